import { PreferencesError } from './error.js';
import { merge } from './merge.js';
import { frozenCopy, numberOf, readRow, refuse } from './read-row.js';
import {
  isFields,
  MAX_ROWS,
  newId,
  TABLE_NAMES,
  type Fields,
  type StoredRow,
  type StoredTables,
  type TableName,
} from './rows.js';
import { PREDEFINED_IDS } from './table.js';

const VERSION = 1;

/** Both tables, and whatever else the stored text held. */
export interface Contents extends StoredTables {
  readonly others: Fields;
}

/** Hears of one fault. If it throws, the reading ends; if not, the reading goes on without the faulty part. */
export type OnFault = (error: unknown) => void;

export const refuseWhole: OnFault = (error) => {
  throw error;
};

export const predefinedRows = (name: TableName): StoredRow[] => PREDEFINED_IDS[name].map((id) => ({ id }));

export const DEFAULTS: Contents = {
  dateFormats: predefinedRows('dateFormats'),
  timelineFormats: predefinedRows('timelineFormats'),
  others: {},
};

export function withChanges(contents: Contents, changes: Partial<Contents>): Contents {
  return { ...contents, ...changes, others: { ...contents.others, ...changes.others } };
}

/** Carries the step from `base` to `mine` over to `theirs`. */
export function mergeContents(base: Contents, mine: Contents, theirs: Contents): Contents {
  const myFields = Object.entries(mine.others).filter(([key, value]) => value !== base.others[key]);
  return {
    dateFormats: merge(base.dateFormats, mine.dateFormats, theirs.dateFormats),
    timelineFormats: merge(base.timelineFormats, mine.timelineFormats, theirs.timelineFormats),
    others: { ...theirs.others, ...Object.fromEntries(myFields) },
  };
}

export function attempt<Result>(onFault: OnFault, read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    onFault(error);
    return undefined;
  }
}

export function readRows(
  table: TableName,
  rows: unknown,
  onFault: OnFault,
  idFor: (index: number) => string = newId,
): StoredRow[] {
  if (!Array.isArray(rows)) refuse('notList', table, rows);
  if (rows.length > MAX_ROWS) attempt(onFault, () => refuse('tooManyRows', table));
  const ids = new Set<string>();
  return Array.from(rows.slice(0, MAX_ROWS)).flatMap((value: unknown, index) => {
    const inRow: OnFault = (cause) => onFault(new PreferencesError('inRow', { table, row: index + 1 }, cause));
    const read = (): StoredRow => {
      const row = readRow(table, value);
      // A second row with the same id is a copy, and must stand on its own.
      return (row.id && !ids.has(row.id) ? row : readRow(table, { ...row, id: idFor(index) })) as StoredRow;
    };
    const row = attempt(inRow, read);
    if (row) ids.add(row.id);
    return row ?? [];
  });
}

export function parse(text: string): Fields {
  let value: unknown;
  try {
    // Trimming also takes a byte-order mark.
    value = JSON.parse(text.trim());
  } catch (cause) {
    throw new PreferencesError('notJson', {}, cause);
  }
  return isFields(value) ? value : refuse('notObject', 'JSON', value);
}

/** The tables that parsed text holds, and its other fields. */
export function readData(data: Fields, onFault: OnFault, idFor?: (index: number) => string): Partial<Contents> {
  const { version, dateFormats, timelineFormats, ...others } = data;
  if (numberOf(version) > VERSION) onFault(new PreferencesError('newerVersion', { version: numberOf(version) }));
  else if (numberOf(version) !== VERSION) attempt(onFault, () => refuse('notOneOf', 'version', version, `${VERSION}`));
  if (!Array.isArray(others.removed ?? [])) attempt(onFault, () => refuse('notList', 'removed', others.removed));

  const rowsOf = (table: TableName, rows: unknown): StoredRow[] | undefined =>
    rows === undefined ? undefined : attempt(onFault, () => readRows(table, rows, onFault, idFor));
  return {
    dateFormats: rowsOf('dateFormats', dateFormats),
    timelineFormats: rowsOf('timelineFormats', timelineFormats),
    others: attempt(onFault, () => frozenCopy(others) as Fields),
  };
}

export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

export function writeText(contents: Contents, indent?: number): string {
  const { removed: listed, ...others } = contents.others;
  // Ids that this release does not know may be a later one's predefined rows.
  const removed = new Set(listOf(listed));
  const [dateFormats, timelineFormats] = TABLE_NAMES.map((name) => {
    for (const id of PREDEFINED_IDS[name]) {
      removed.delete(id);
      if (!contents[name].some((row) => row.id === id)) removed.add(id);
    }
    // The id comes first: that is how rows are found in a broken text.
    return contents[name].map(({ id, ...fields }) => ({ id, ...fields }));
  });
  const data = { version: VERSION, dateFormats, timelineFormats, removed: [...removed], ...others };
  const text = JSON.stringify(data, null, indent);
  // Escaped, so that a bare one in a file can only mean a wrong decoding.
  return text.replaceAll('\uFFFD', '\\ufffd');
}
