import { patternFrom } from '../locale/label-patterns.js';
import { messagesRevision, translator } from '../messages/catalog.js';
import { coreMessages } from '../messages/core.js';
import { memoize } from '../time/memoize.js';
import { PREDEFINED_DATES } from './predefined-dates.js';
import { PREDEFINED_TIMELINE, timelineFormatFrom, type PredefinedId } from './predefined-timeline.js';
import { isFields, isSame, newId, type Fields, type RowOf, type StoredRow, type TableName } from './rows.js';

export const PREDEFINED_IDS: Record<TableName, readonly string[]> = {
  dateFormats: Object.keys(PREDEFINED_DATES),
  timelineFormats: Object.keys(PREDEFINED_TIMELINE),
};

/** The field whose change makes a predefined row the user's own. */
const KEY_FIELDS = { dateFormats: 'pattern', timelineFormats: 'pixelsPerDay' } as const;

function overlay(base: Fields, changes: Fields): Fields {
  const whole = { ...base, ...changes };
  for (const [key, value] of Object.entries(changes)) {
    if (isFields(value) && isFields(base[key])) whole[key] = overlay(base[key], value);
  }
  return Object.freeze(whole);
}

/** A change in `earlier` stays one even where it equals `base`: in another locale it would not. */
function changesOf(whole: Fields, base: Fields, earlier?: unknown): Fields {
  const entries = Object.entries(whole).flatMap(([key, value]) => {
    const before = isFields(earlier) ? earlier[key] : undefined;
    if (isFields(value) && isFields(base[key])) {
      const changes = changesOf(value, base[key], before);
      return Object.keys(changes).length ? [[key, changes]] : [];
    }
    return isSame(value, base[key]) && !isSame(value, before) ? [] : [[key, value]];
  });
  return Object.fromEntries(entries) as Fields;
}

function remembered<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const answers = new WeakMap<Key, Value>();
  return (key) => {
    const answer = answers.get(key) ?? compute(key);
    answers.set(key, answer);
    return answer;
  };
}

/** Turns one table's stored rows into whole ones and back, for one locale and one language of descriptions. */
export class Table<Name extends TableName> {
  readonly name: Name;
  readonly #predefined: (id: string) => Fields | undefined;

  readonly whole = remembered(
    (stored: StoredRow) => overlay(this.#predefined(stored.id) ?? {}, stored) as unknown as RowOf[Name],
  );

  /** The same array until the table changes, as frameworks expect of a snapshot. */
  readonly wholeRows = remembered((rows: readonly StoredRow[]) => Object.freeze(rows.map(this.whole)));

  constructor(name: Name, locale: string, language: string) {
    this.name = name;
    const translate = translator(coreMessages, language);
    this.#predefined = (id) => {
      if (!PREDEFINED_IDS[name].includes(id)) return undefined;
      const date = name === 'dateFormats' && PREDEFINED_DATES[id];
      return date
        ? { id, description: translate(date[0]), pattern: patternFrom(date[1], locale) }
        : { id, ...timelineFormatFrom(id as PredefinedId, locale) };
    };
  }

  stored(row: RowOf[Name], earlier?: StoredRow): StoredRow {
    const fields = row as unknown as StoredRow;
    const predefined = this.#predefined(row.id);
    return predefined ? { id: row.id, ...changesOf(fields, predefined, earlier) } : fields;
  }

  /** A predefined row whose key was edited becomes the user's, under a new id. */
  settled(stored: StoredRow): StoredRow {
    const key = KEY_FIELDS[this.name];
    const predefined = key in stored && this.#predefined(stored.id);
    const isRekeyed = predefined && stored[key] !== predefined[key];
    return isRekeyed ? { ...(this.whole(stored) as object), id: newId() } : stored;
  }

  /** The stored form of rows from outside, which may be whole or in that form already. */
  adopt(rows: readonly StoredRow[], present: readonly StoredRow[] = []): StoredRow[] {
    const earlier = new Map(present.map((row) => [row.id, row]));
    return rows.map((row) =>
      KEY_FIELDS[this.name] in row ? this.settled(this.stored(this.whole(row), earlier.get(row.id))) : row,
    );
  }
}

const tables = memoize(32, (key: string) => {
  const [name, locale = '', language = ''] = key.split(' ');
  return new Table(name as TableName, locale, language);
});

export function tableOf<Name extends TableName>(name: Name, locale: string, language = locale): Table<Name> {
  const wording = name === 'dateFormats' ? `${language} ${messagesRevision()}` : '';
  return tables(`${name} ${locale} ${wording}`) as Table<Name>;
}
