import { localeOf, systemLocale } from '../locale/locale.js';
import { loadLanguage } from '../messages/catalog.js';
import type { TimelineFormat } from '../timeline/format.js';
import { refuse } from './read-row.js';
import {
  isFields,
  TABLE_NAMES,
  type DateFormatRow,
  type StoredRow,
  type TableName,
  type TimelineFormatRow,
} from './rows.js';
import { memoryStorage, type PreferencesStorage } from './storage.js';
import { Store } from './store.js';
import { readRows, refuseWhole, writeText } from './stored-form.js';
import { tableOf } from './table.js';

export interface PreferencesOptions {
  /** Without one, the tables last as long as the service. */
  readonly storage?: PreferencesStorage;
  /** The locale of the predefined patterns in `dateFormats` and `timelineFormats`. By default the system's. */
  readonly locale?: string;
}

/** Each table given is the whole table. A row without an `id` gets one. */
export interface PreferencesUpdate {
  readonly dateFormats?: readonly (Omit<DateFormatRow, 'id'> & { readonly id?: string })[];
  readonly timelineFormats?: readonly (TimelineFormat & { readonly id?: string })[];
}

/**
 * Holds the date formats and the time line formats, and keeps them in a storage.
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

  constructor({ storage = memoryStorage(), locale = systemLocale() }: PreferencesOptions = {}) {
    if (typeof storage?.load !== 'function' || typeof storage.save !== 'function') {
      throw new TypeError('Invalid storage: it needs load() and save(text)');
    }
    this.locale = localeOf(locale).tag;
    this.store = new Store(storage);
    this.ready = loadLanguage(this.locale).then(() => this.store.ready);
    // Vue leaves an object unwrapped that cannot be extended.
    Object.preventExtensions(this.store);
  }

  get dateFormats(): readonly DateFormatRow[] {
    return tableOf('dateFormats', this.locale).wholeRows(this.store.contents.dateFormats);
  }

  get timelineFormats(): readonly TimelineFormatRow[] {
    return tableOf('timelineFormats', this.locale).wholeRows(this.store.contents.timelineFormats);
  }

  /** Replaces tables. Bad rows change nothing; a change that cannot be saved holds in memory. Both reject. */
  async update(tables: PreferencesUpdate): Promise<void> {
    if (!isFields(tables)) refuse('notObject', 'update', tables);
    const changes: Partial<Record<TableName, StoredRow[]>> = {};
    for (const name of TABLE_NAMES) {
      if (tables[name] === undefined) continue;
      changes[name] = tableOf(name, this.locale).adopt(
        readRows(name, tables[name], refuseWhole),
        this.store.contents[name],
      );
    }
    await this.store.commit(changes);
  }

  /** Both tables as JSON text. */
  export(): string {
    return writeText(this.store.contents, 2);
  }

  /** Replaces the tables that an exported text or file holds. A bad one is refused whole. */
  async import(textOrFile: string | Blob): Promise<void> {
    const { readFile } = await import('./read-file.js');
    const changes = await readFile(textOrFile, this.locale);
    await this.store.ready;
    await this.store.commit(changes);
  }

  /** Calls `listener` after each change of a table. Returns a function that ends this. */
  subscribe(listener: () => void): () => void {
    let seen = this.store.contents;
    return this.store.subscribe(() => {
      const before = seen;
      seen = this.store.contents;
      if (TABLE_NAMES.some((name) => seen[name] !== before[name])) listener();
    });
  }
}
