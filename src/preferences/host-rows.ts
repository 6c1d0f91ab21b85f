import { PREDEFINED_IDS } from './built-in.js';
import { mergeValue } from './merge.js';
import { frozenCopy, isSame, KEY_FIELDS, overlay, withoutNotes, type StoredRow, type TableName } from './rows.js';
import type { Table } from './table.js';

/** Brings stored rows up to date with the host's defaults, which are `table`'s. Rows that no one wants drop out. */
export function followHost(table: Table<TableName>, rows: readonly StoredRow[]): StoredRow[] {
  const key = KEY_FIELDS[table.name];
  const ids = new Set(rows.map(({ id }) => id));
  const isBuiltIn = (id: unknown): id is string => PREDEFINED_IDS[table.name].includes(id as string);

  /** The first release copies a row with its note, and renames one that has a built-in id but another key. */
  function identified(row: StoredRow): StoredRow {
    const { $default, ...copy } = row;
    if (!$default || $default.id === row.id) return row;
    if (!isBuiltIn($default.id) || ids.has($default.id) || $default[key] !== row[key]) return copy;
    ids.add($default.id);
    return { ...row, id: $default.id };
  }

  function withoutDefault(row: StoredRow): StoredRow | [] {
    if (row.$own || !(row.$default ?? isBuiltIn(row.id))) return row;
    return isSame(withoutNotes(row), row.$default ?? { id: row.id }) ? [] : { ...row, $own: true };
  }

  /** A built-in row from before the host gave one of its own the same id. */
  function namesake(row: StoredRow, predefined: StoredRow): StoredRow | [] {
    if (table.filled(row)[key] === predefined[key]) return overlay(predefined, withoutNotes(row)) as StoredRow;
    if (isSame(row, { id: row.id })) return predefined;
    let id = row.id;
    while (ids.has(id)) id = `own-${id}`;
    return { ...withoutNotes(table.noted(row)), id };
  }

  function updated(row: StoredRow): StoredRow | [] {
    const predefined = table.defaultRow(row.id);
    if (!predefined) return withoutDefault(row);
    if (!row.$default && isBuiltIn(row.id)) return namesake(row, predefined);
    const { $default } = predefined;
    const merged = mergeValue(row.$default ?? $default, withoutNotes(table.filled(row)), $default) as StoredRow;
    return frozenCopy({ ...merged, $default, $notes: row.$notes }) as StoredRow;
  }

  return rows.map(identified).flatMap(updated);
}
