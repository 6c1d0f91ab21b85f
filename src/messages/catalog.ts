import { localeOf } from '../locale/locale.js';
import type { adviceMessages } from './advice.js';
import type { coreMessages } from './core.js';
import type { dialogMessages } from './dialogs.js';
import type { fileMessages } from './files.js';
import type { labelMessages } from './labels.js';
import type { menuMessages } from './menu.js';

/** The texts that the dialogs have. A `{name}` in one is replaced by a value. */
export type Messages = typeof coreMessages & typeof dialogMessages & typeof adviceMessages & typeof fileMessages;

/** What a shipped language holds. Its words for labels are in labels.ts, since those cannot wait for a download. */
export type Translation = Messages & typeof menuMessages;

/** Every text that a host can add or override. */
export type Catalog = Translation & typeof labelMessages;

export type Translate<Table> = (key: keyof Table, values?: Record<string, string | number>) => string;

const LOADERS: Record<string, () => Promise<{ messages: Translation }>> = {
  ar: () => import('./ar.js'),
  de: () => import('./de.js'),
  es: () => import('./es.js'),
  fr: () => import('./fr.js'),
  ja: () => import('./ja.js'),
  pt: () => import('./pt.js'),
  zh: () => import('./zh.js'),
};

const shipped = new Map<string, Partial<Catalog>>();
const added = new Map<string, Partial<Catalog>>();
const listeners = new Set<() => void>();
let revision = 0;

function announce(): void {
  revision++;
  for (const listener of [...listeners]) listener();
}

/** Changes whenever any message does. */
export function messagesRevision(): number {
  return revision;
}

export function onMessagesChange(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Adds a language, or overrides some messages of one. `de` serves `de-AT` too, unless that has its own. */
export function addMessages(language: string, messages: Partial<Catalog>): void {
  const { tag } = localeOf(language);
  added.set(tag, { ...added.get(tag), ...messages });
  announce();
}

export async function loadLanguage(tag: string): Promise<void> {
  const [language = ''] = tag.split('-');
  if (shipped.has(language) || !Object.hasOwn(LOADERS, language)) return;
  // English serves where the download fails; the next element to ask tries again.
  const module = await LOADERS[language]?.().catch(() => undefined);
  if (!module || shipped.has(language)) return;
  shipped.set(language, module.messages);
  announce();
}

function lookUp(tag: string, key: keyof Catalog): string | undefined {
  const text = added.get(tag)?.[key] ?? shipped.get(tag)?.[key];
  return text ?? (tag.includes('-') ? lookUp(tag.slice(0, tag.lastIndexOf('-')), key) : undefined);
}

export function translator<Table extends Partial<Catalog>>(english: Table, tag: string): Translate<Table> {
  return (key, values = {}) =>
    (lookUp(tag, key as keyof Catalog) ?? String(english[key])).replace(/\{(\w+)\}/g, (whole, name: string) =>
      Object.hasOwn(values, name) ? String(values[name]) : whole,
    );
}
