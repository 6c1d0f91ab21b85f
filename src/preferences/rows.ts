import type { TimelineFormat } from '../timeline/format.js';
import { PreferencesError } from './error.js';

export interface DateFormatRow {
  readonly id: string;
  readonly description: string;
  readonly pattern: string;
}

export interface TimelineFormatRow extends TimelineFormat {
  readonly id: string;
}

export interface RowOf {
  dateFormats: DateFormatRow;
  timelineFormats: TimelineFormatRow;
}

export type TableName = keyof RowOf;

export const TABLE_NAMES: readonly TableName[] = ['dateFormats', 'timelineFormats'];

/** The field whose change makes a predefined row the user's own. */
export const KEY_FIELDS = { dateFormats: 'pattern', timelineFormats: 'pixelsPerDay' } as const;

export const MAX_ROWS = 2000;
export const MAX_DEPTH = 32;

export type Fields = Readonly<Record<string, unknown>>;

/** What a stored row says about itself. Hosts never see it, and the first release keeps it as unknown fields. */
export interface RowNotes {
  /** The host's row that this one began as. Whatever differs from it is the user's change. */
  readonly $default?: Fields;
  /** Among a host's rows, marks one that was predefined once and is now the user's. */
  readonly $own?: true;
  /** The menu's memory of what it did to the row. */
  readonly $notes?: Fields;
}

/** A built-in row as its id and what the user changed; any other row whole. */
export type StoredRow = Fields & RowNotes & { readonly id: string };

export type StoredTables = Readonly<Record<TableName, readonly StoredRow[]>>;

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Whether two JSON values are the same, whatever the order of their keys. */
export function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object') return false;
  const entries = Object.entries(a);
  return entries.length === Object.keys(b).length && entries.every(([key, value]) => isSame(value, (b as Fields)[key]));
}

export const byId = (rows: readonly StoredRow[]): Map<string, StoredRow> => new Map(rows.map((row) => [row.id, row]));

export function withoutNotes({ $default, $own, $notes, ...row }: StoredRow): StoredRow {
  return row;
}

export function overlay(base: Fields, changes: Fields): Fields {
  const whole = { ...base, ...changes };
  for (const [key, value] of Object.entries(changes)) {
    if (isFields(value) && isFields(base[key])) whole[key] = overlay(base[key], value);
  }
  return whole;
}

/** A frozen copy of unknown data, which the caller can no longer change. */
export function frozenCopy(value: unknown, depth = 0): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (depth >= MAX_DEPTH) throw new PreferencesError('tooDeep');
  if (Array.isArray(value)) return Object.freeze(value.map((item) => frozenCopy(item, depth + 1)));
  const entries = Object.entries(value).filter(([key, item]) => key !== '__proto__' && item !== undefined);
  return Object.freeze(Object.fromEntries(entries.map(([key, item]) => [key, frozenCopy(item, depth + 1)])));
}

export function newId(): string {
  // `randomUUID` is missing on plain HTTP pages.
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (word) => word.toString(36)).join('-');
}
