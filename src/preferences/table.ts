import { patternFrom } from '../locale/label-patterns.js';
import { messagesRevision, translator } from '../messages/catalog.js';
import { coreMessages } from '../messages/core.js';
import { memoize, remembered } from '../time/memoize.js';
import { TIER_NAMES, type TierName } from '../timeline/format.js';
import { BUILT_IN, PREDEFINED_IDS } from './built-in.js';
import { labelOf, storedTier, withLabel, type NotedTier, type StoredTier } from './label-note.js';
import { PREDEFINED_DATES } from './predefined-dates.js';
import { PREDEFINED_TIMELINE, timelineFormatFrom, type PredefinedId } from './predefined-timeline.js';
import {
  byId,
  frozenCopy,
  isFields,
  isSame,
  KEY_FIELDS,
  newId,
  overlay,
  withoutNotes,
  type Fields,
  type RowOf,
  type StoredRow,
  type StoredTables,
  type TableName,
} from './rows.js';

/** A change in `earlier` stays one even where it equals `base`: in another locale it would not. So does a label. */
function changesOf(whole: Fields, base: Fields, earlier?: unknown): Fields {
  const entries = Object.entries(whole).flatMap(([key, value]) => {
    const before = isFields(earlier) ? earlier[key] : undefined;
    if (isFields(value) && isFields(base[key])) {
      const changes = changesOf(value, base[key], before);
      return Object.keys(changes).length ? [[key, changes]] : [];
    }
    const isChange = !isSame(value, base[key]) || isSame(value, before) || (key === 'pattern' && whole.$label);
    return isChange ? [[key, value]] : [];
  });
  return Object.fromEntries(entries) as Fields;
}

function builtInLabel(id: string, tier: TierName): string | undefined {
  if (tier === 'middle' || !PREDEFINED_IDS.timelineFormats.includes(id)) return undefined;
  return PREDEFINED_TIMELINE[id as PredefinedId][tier === 'top' ? 1 : 2][2];
}

/** Turns one table's stored rows into whole ones and back, for one locale and one language of descriptions. */
export class Table<Name extends TableName> {
  readonly name: Name;
  /** The predefined rows of both tables: the host's, or the built-in ones. */
  readonly defaults: StoredTables;
  readonly #locale: string;
  readonly #language: string;
  readonly #defaultRows: Map<string, StoredRow>;

  /** A row as hosts see it. */
  readonly whole = remembered((stored: StoredRow) => {
    const row = this.#mapTiers(withoutNotes(this.noted(stored)), ({ $label, ...tier }) => tier);
    return frozenCopy(row) as RowOf[Name];
  });

  /** The same array until the table changes, as frameworks expect of a snapshot. */
  readonly wholeRows = remembered((rows: readonly StoredRow[]) => Object.freeze(rows.map(this.whole)));

  constructor(name: Name, locale: string, language: string, defaults: StoredTables) {
    this.name = name;
    this.defaults = defaults;
    this.#locale = locale;
    this.#language = language;
    this.#defaultRows = byId(defaults[name]);
  }

  defaultRow(id: string): StoredRow | undefined {
    return this.#defaultRows.get(id);
  }

  /** A whole row with its notes, and one on each tier that is a named label. */
  noted(stored: StoredRow): StoredRow {
    return this.#mapTiers(this.filled(stored), (tier, name) => {
      const label = labelOf(stored[name] as StoredTier, builtInLabel(stored.id, name));
      return label ? withLabel(tier, label, this.#locale) : tier;
    });
  }

  /** A stored row with what it leaves to a built-in row filled in. */
  filled(stored: StoredRow): StoredRow {
    return overlay(this.#builtIn(stored.id) ?? {}, stored) as StoredRow;
  }

  /** The stored form of a whole row, which takes the notes that it lacks from `earlier`. */
  stored(whole: RowOf[Name] | StoredRow, earlier?: StoredRow): StoredRow {
    const { id, $default: given, $own, $notes } = { ...earlier, ...whole } as StoredRow;
    const predefined = this.defaultRow(id);
    const $default = predefined?.$default ?? given;
    const builtIn = $default ? undefined : this.#builtIn(id);
    const row = this.#mapTiers(withoutNotes(whole as StoredRow), (tier, name) =>
      storedTier(tier, earlier?.[name] as StoredTier, builtIn && builtInLabel(id, name), this.#locale),
    );
    const notes = { $default, $own: builtIn && !predefined ? true : $own, $notes };
    return frozenCopy({ id, ...(builtIn ? changesOf(row, builtIn, earlier) : row), ...notes }) as StoredRow;
  }

  /** A predefined row whose key was edited becomes the user's, under a new id. */
  settled(stored: StoredRow): StoredRow {
    const key = KEY_FIELDS[this.name];
    const predefined = key in stored && (stored.$default ?? this.#builtIn(stored.id));
    const isRekeyed = predefined && stored[key] !== predefined[key];
    return isRekeyed ? { ...withoutNotes(this.noted(stored)), id: newId() } : stored;
  }

  /** The stored form of rows from outside, which may be whole or in that form already. */
  adopt(rows: readonly StoredRow[], present: readonly StoredRow[] = []): StoredRow[] {
    const earlier = byId(present);
    return rows.map((row) => {
      if (KEY_FIELDS[this.name] in row) return this.settled(this.stored(this.filled(row), earlier.get(row.id)));
      const given = overlay(this.defaultRow(row.id) ?? {}, row) as StoredRow;
      return this.stored(this.noted(given), given);
    });
  }

  #builtIn(id: string): Fields | undefined {
    if (!PREDEFINED_IDS[this.name].includes(id)) return undefined;
    const date = this.name === 'dateFormats' && PREDEFINED_DATES[id];
    if (!date) return { id, ...timelineFormatFrom(id as PredefinedId, this.#locale) };
    const description = translator(coreMessages, this.#language)(date[0]);
    return { id, description, pattern: patternFrom(date[1], this.#locale) };
  }

  #mapTiers(row: StoredRow, change: (tier: NotedTier, name: TierName) => StoredTier): StoredRow {
    const names = this.name === 'dateFormats' ? [] : TIER_NAMES.filter((name) => row[name]);
    return { ...row, ...Object.fromEntries(names.map((name) => [name, change(row[name] as NotedTier, name)])) };
  }
}

export type TableOf = <Name extends TableName>(name: Name, locale: string, language?: string) => Table<Name>;

export function tablesWith(defaults: StoredTables): TableOf {
  const tables = memoize(32, (key: string) => {
    const [name, locale = '', language = ''] = key.split(' ');
    return new Table(name as TableName, locale, language, defaults);
  });
  return <Name extends TableName>(name: Name, locale: string, language = locale) => {
    const wording = name === 'dateFormats' ? `${language} ${messagesRevision()}` : '';
    return tables(`${name} ${locale} ${wording}`) as Table<Name>;
  };
}

/** A table with the built-in defaults. An element asks its service instead, whose host may have others. */
export const tableOf = tablesWith(BUILT_IN);
