import { TIER_NAMES, type TierName } from '../timeline/format.js';
import { isWallTime } from '../timeline/from.js';
import { BUILT_IN, PREDEFINED_IDS } from './built-in.js';
import { PreferencesError } from './error.js';
import { numberOf, readRow, readSettings, refuse } from './read-row.js';
import {
  frozenCopy,
  isFields,
  MAX_ROWS,
  newId,
  TABLE_NAMES,
  type Fields,
  type StoredRow,
  type StoredTables,
  type TableName,
} from './rows.js';
import type { UserSettings } from './settings.js';

const NEWEST_VERSION = 2;

/** A reader of version 1 would take a row with one of these for damage, and drop it. */
const VERSION_2_UNITS: unknown[] = ['thirds', 'periods'];

/** Both tables, the settings, and whatever else the stored text held. */
export interface Contents extends StoredTables {
  readonly settings: UserSettings & Fields;
  readonly others: Fields;
}

export type Changes = { -readonly [Key in keyof Contents]?: Contents[Key] };

/** Hears of one fault. If it throws, the reading ends; if not, the reading goes on without the faulty part. */
export type OnFault = (error: unknown) => void;

export const refuseWhole: OnFault = (error) => {
  throw error;
};

export const DEFAULTS: Contents = { ...BUILT_IN, settings: Object.freeze({}), others: {} };

export function withChanges(contents: Contents, changes: Partial<Contents>): Contents {
  return { ...contents, ...changes, others: { ...contents.others, ...changes.others } };
}

export function attempt<Result>(onFault: OnFault, read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    onFault(error);
    return undefined;
  }
}

function inRow(table: TableName, index: number, onFault: OnFault): OnFault {
  return (cause) => onFault(new PreferencesError('inRow', { table, row: index + 1 }, cause));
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
    const read = (): StoredRow => {
      const row = readRow(table, value);
      // A second row with the same id is a copy, and must stand on its own.
      return (row.id && !ids.has(row.id) ? row : readRow(table, { ...row, id: idFor(index) })) as StoredRow;
    };
    const row = attempt(inRow(table, index, onFault), read);
    if (row) ids.add(row.id);
    return row ?? [];
  });
}

/** Refuses a `from` that is no wall time, unless it is `present`: in stored text such a one is ignored, and kept. */
export function checkFroms(rows: readonly StoredRow[] = [], present: readonly StoredRow[] = []): void {
  const fromOf = (row: StoredRow, name: TierName): unknown => (row[name] as Fields | undefined)?.from;
  const known = present.flatMap((row) => TIER_NAMES.map((name) => fromOf(row, name)));
  for (const [index, row] of rows.entries()) {
    for (const name of TIER_NAMES) {
      const from = fromOf(row, name);
      if (!from || isWallTime(from) || known.includes(from)) continue;
      attempt(inRow('timelineFormats', index, refuseWhole), () =>
        refuse('notOneOf', `${name}.from`, from, 'yyyy-MM-dd, HH:mm, yyyy-MM-ddTHH:mm'),
      );
    }
  }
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

function readGoodSettings(settings: unknown, onFault: OnFault): Fields {
  if (!isFields(settings)) refuse('notObject', 'settings', settings);
  const isGood = ([key, value]: [string, unknown]): unknown => attempt(onFault, () => readSettings({ [key]: value }));
  return readSettings(Object.fromEntries(Object.entries(settings).filter(isGood)));
}

/** The tables and settings that parsed text holds, and its other fields. */
export function readData(data: Fields, onFault: OnFault, idFor?: (index: number) => string): Partial<Contents> {
  const { version, dateFormats, timelineFormats, settings, $stamps, ...others } = data;
  const number = numberOf(version);
  if (number > NEWEST_VERSION) onFault(new PreferencesError('newerVersion', { version: number }));
  else if (![1, 2].includes(number)) attempt(onFault, () => refuse('notOneOf', 'version', version, '1, 2'));
  if (!Array.isArray(others.removed ?? [])) attempt(onFault, () => refuse('notList', 'removed', others.removed));

  const rowsOf = (table: TableName, rows: unknown): StoredRow[] | undefined =>
    rows === undefined ? undefined : attempt(onFault, () => readRows(table, rows, onFault, idFor));
  return {
    dateFormats: rowsOf('dateFormats', dateFormats),
    timelineFormats: rowsOf('timelineFormats', timelineFormats),
    settings:
      settings === undefined || settings === null
        ? undefined
        : attempt(onFault, () => readGoodSettings(settings, onFault)),
    others: attempt(onFault, () => frozenCopy(others) as Fields),
  };
}

export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

function needsVersion2(row: StoredRow): boolean {
  return TIER_NAMES.some((name) => VERSION_2_UNITS.includes((row[name] as Fields | undefined)?.unit));
}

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
  const version = contents.timelineFormats.some(needsVersion2) ? 2 : 1;
  const settings = Object.keys(contents.settings).length ? contents.settings : undefined;
  const data = { version, dateFormats, timelineFormats, removed: [...removed], settings, ...others };
  const text = JSON.stringify(data, null, indent);
  // Escaped, so that a bare one in a file can only mean a wrong decoding.
  return text.replaceAll('\uFFFD', '\\ufffd');
}
