import { PreferencesError } from './error.js';
import { weave } from './merge.js';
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
  return {
    ...contents,
    ...changes,
    others: changes.others ? { ...contents.others, ...changes.others } : contents.others,
  };
}

function attempt<Result>(onFault: OnFault, read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    onFault(error);
    return undefined;
  }
}

export function checkRowCount(table: TableName, rows: readonly unknown[]): void {
  if (rows.length > MAX_ROWS) refuse('tooManyRows', table);
}

export function readRows(
  table: TableName,
  rows: unknown,
  onFault: OnFault,
  idFor: (index: number) => string = newId,
): StoredRow[] {
  if (!Array.isArray(rows)) refuse('notList', table, rows);
  attempt(onFault, () => checkRowCount(table, rows));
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

/** The tables that a text holds, and its other fields. */
export function readText(text: string, onFault: OnFault, idFor?: (index: number) => string): Partial<Contents> {
  const data = attempt(onFault, (): Fields => {
    let value: unknown;
    try {
      value = JSON.parse(text.replace(/^\uFEFF/, ''));
    } catch (cause) {
      throw new PreferencesError('notJson', {}, cause);
    }
    return isFields(value) ? value : refuse('notObject', 'JSON', value);
  });
  if (!data) return {};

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

const removedIn = ({ removed }: Fields): unknown[] => (Array.isArray(removed) ? removed : []);

/**
 * Reads what a storage holds. Predefined rows that it neither has nor lists as removed are new, and join it.
 * A table that cannot be read at all stays as in `known`.
 */
export function readStored(text: string, known: Contents, onFault: OnFault): Contents {
  // Ids that are the same at each reading, or one row would merge as two.
  const { others = known.others, ...tables } = readText(text, onFault, (index) => `row-${text.length}-${index}`);
  const removed = new Set(removedIn(others));
  const complete = (name: TableName): readonly StoredRow[] =>
    tables[name]
      ? weave(
          tables[name],
          DEFAULTS[name].filter(({ id }) => !removed.has(id)),
        )
      : known[name];
  return { dateFormats: complete('dateFormats'), timelineFormats: complete('timelineFormats'), others };
}

export function writeText(contents: Contents, indent?: number): string {
  const { dateFormats, timelineFormats, others } = contents;
  const known = TABLE_NAMES.flatMap((name) => PREDEFINED_IDS[name]);
  const removed = [
    ...TABLE_NAMES.flatMap((name) => PREDEFINED_IDS[name].filter((id) => !contents[name].some((row) => row.id === id))),
    ...removedIn(others).filter((id) => !known.includes(id as string)),
  ];
  const text = JSON.stringify({ version: VERSION, dateFormats, timelineFormats, ...others, removed }, null, indent);
  // Escaped, so that a bare one in a file can only mean a wrong decoding.
  return text.replaceAll('\uFFFD', '\\ufffd');
}
