import type { TimelineFormat } from '../timeline/format.js';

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

export const MAX_ROWS = 2000;

export type Fields = Readonly<Record<string, unknown>>;

/** A user's row whole; a predefined one as its id and what the user changed. */
export type StoredRow = Fields & { readonly id: string };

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

export function newId(): string {
  // `randomUUID` is missing on plain HTTP pages.
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (word) => word.toString(36)).join('-');
}
