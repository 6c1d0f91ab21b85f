import { localeOf, systemLocale } from '../locale/locale.js';
import { loadLanguage } from '../messages/catalog.js';
import type { TimelineFormat } from '../timeline/format.js';
import { Defaults } from './defaults.js';
import { readSettings, refuse } from './read-row.js';
import {
  isFields,
  TABLE_NAMES,
  type DateFormatRow,
  type StoredRow,
  type TableName,
  type TimelineFormatRow,
} from './rows.js';
import type { UserSettings } from './settings.js';
import { memoryStorage, type PreferencesStorage } from './storage.js';
import { SHOWN_PARTS, Store } from './store.js';
import { checkFroms, readRows, refuseWhole, writeText, type Changes } from './stored-form.js';
import type { Table } from './table.js';

export interface PreferencesOptions {
  /** Without one, the tables last as long as the service. */
  readonly storage?: PreferencesStorage;
  /** The locale of the predefined patterns in `dateFormats` and `timelineFormats`. By default the system's. */
  readonly locale?: string;
  /** Tables of your own, in place of the built-in ones. Each row needs an `id` that it keeps in later versions. */
  readonly defaults?: {
    readonly dateFormats?: readonly DateFormatRow[];
    readonly timelineFormats?: readonly TimelineFormatRow[];
  };
}

/** Each table given is the whole table. A row without an `id` gets one. */
export interface PreferencesUpdate {
  readonly dateFormats?: readonly (Omit<DateFormatRow, 'id'> & { readonly id?: string })[];
  readonly timelineFormats?: readonly (TimelineFormat & { readonly id?: string })[];
  /** All the settings: one that is left out follows the locale and the attributes again. */
  readonly settings?: UserSettings;
}

function clockLocaleOf({ locale, settings }: PreferencesService, { hourCycle }: UserSettings = settings): string {
  return hourCycle ? new Intl.Locale(locale, { hourCycle }).toString() : locale;
}

/** Rows that come with another clock were read under that one or the present one: whichever makes fewer of them edits. */
function adopted(
  service: PreferencesService,
  name: TableName,
  rows: StoredRow[],
  settings?: UserSettings,
): StoredRow[] {
  const under = (locale: string): StoredRow[] => service.table(name, locale).adopt(rows, service.store.contents[name]);
  const [present, coming] = [clockLocaleOf(service), clockLocaleOf(service, settings)];
  if (present === coming) return under(present);
  const [one, other] = [under(present), under(coming)];
  return JSON.stringify(other).length < JSON.stringify(one).length ? other : one;
}

/**
 * Holds the date formats, the time line formats and the user's settings, and keeps them in a storage.
 *
 * It has no private members: Vue's `ref` wraps it in a proxy and maps its type, and they would survive neither.
 */
export class PreferencesService {
  /** Resolves when the first load has ended, well or not. */
  readonly ready: Promise<void>;
  /** @internal */
  readonly store: Store;
  /** @internal */
  readonly locale: string;

  constructor({ storage = memoryStorage(), locale = systemLocale(), defaults }: PreferencesOptions = {}) {
    if (typeof storage?.load !== 'function' || typeof storage.save !== 'function') {
      throw new TypeError('Invalid storage: it needs load() and save(text)');
    }
    this.locale = localeOf(locale).tag;
    this.store = new Store(storage, new Defaults(defaults, this.locale));
    this.ready = loadLanguage(this.locale).then(() => this.store.ready);
    // Vue leaves an object unwrapped that cannot be extended.
    Object.preventExtensions(this.store);
  }

  get dateFormats(): readonly DateFormatRow[] {
    return this.table('dateFormats').wholeRows(this.store.contents.dateFormats);
  }

  get timelineFormats(): readonly TimelineFormatRow[] {
    return this.table('timelineFormats').wholeRows(this.store.contents.timelineFormats);
  }

  get settings(): UserSettings {
    return this.store.contents.settings;
  }

  /**
   * Reads and writes this service's rows in an element's locale, whose tag has the hour cycle in force.
   *
   * @internal
   */
  table<Name extends TableName>(name: Name, locale = clockLocaleOf(this), language = locale): Table<Name> {
    return this.store.defaults.table(name, locale, language);
  }

  /** Replaces tables or the settings. Bad values change nothing; a change that cannot be saved holds in memory. Both reject. */
  async update(tables: PreferencesUpdate): Promise<void> {
    if (!isFields(tables)) refuse('notObject', 'update', tables);
    const changes: Changes = {};
    if (tables.settings !== undefined) changes.settings = readSettings(tables.settings);
    for (const name of TABLE_NAMES) {
      if (tables[name] === undefined) continue;
      changes[name] = adopted(this, name, readRows(name, tables[name], refuseWhole), changes.settings);
    }
    checkFroms(changes.timelineFormats, this.store.contents.timelineFormats);
    await this.store.commit(changes);
  }

  /** Both tables and the settings as JSON text. */
  export(): string {
    return writeText(this.store.contents, 2);
  }

  /** Replaces the tables and settings that an exported text or file holds. A bad one is refused whole. */
  async import(textOrFile: string | Blob): Promise<void> {
    const { readFile } = await import('./read-file.js');
    const changes = await readFile(textOrFile, clockLocaleOf(this), this.store.defaults);
    await this.store.ready;
    await this.store.commit(changes);
  }

  /** Calls `listener` after each change of a table or a setting. Returns a function that ends this. */
  subscribe(listener: () => void): () => void {
    let seen = this.store.contents;
    return this.store.subscribe(() => {
      const before = seen;
      seen = this.store.contents;
      if (SHOWN_PARTS.some((name) => seen[name] !== before[name])) listener();
    });
  }
}
