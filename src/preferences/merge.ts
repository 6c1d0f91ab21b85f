import { byId, isFields, isSame, type Fields, type StoredRow } from './rows.js';

type Rows = readonly StoredRow[];

/** Stands for the order of the rows, among the ids of those that changed. No row has this id. */
const ORDER = '';

/** `rows`, and each row of `others` that it lacks, placed after the row that it follows in `others`. */
export function weave(rows: Rows, others: Rows): StoredRow[] {
  const followers = new Map<string | undefined, StoredRow[]>(rows.map((row) => [row.id, []]));
  const leading: StoredRow[] = [];
  let place = leading;
  for (const row of others) {
    const own = followers.get(row.id);
    if (own) place = own;
    else place.push(row);
  }
  // Rows with nothing known before them stand just ahead of the first known row after them.
  const anchor = others[leading.length]?.id;
  const woven = rows.flatMap((row) => [...(row.id === anchor ? leading : []), row, ...(followers.get(row.id) ?? [])]);
  return anchor === undefined ? [...woven, ...leading] : woven;
}

export function changedKeys(before: Fields, after: Fields): string[] {
  return Object.keys({ ...before, ...after }).filter((key) => !isSame(before[key], after[key]));
}

/** The ids of the rows that were added, edited or deleted, and `ORDER` if any moved. */
export function changedIds(before: Rows, after: Rows): string[] {
  const [old, now] = [byId(before), byId(after)];
  const orderOf = (rows: Rows): string[] => rows.map(({ id }) => id).filter((id) => old.has(id) && now.has(id));
  const ids = [...new Set([...old.keys(), ...now.keys()])].filter((id) => !isSame(old.get(id), now.get(id)));
  return isSame(orderOf(before), orderOf(after)) ? ids : [...ids, ORDER];
}

/** Their rows, but for those that `isMine` names: these are as in `mine`, or gone as there. */
export function carryRows(isMine: (id: string) => boolean, mine: Rows, theirs: Rows): Rows {
  const [myRows, theirRows] = [byId(mine), byId(theirs)];
  const woven = isMine(ORDER) ? weave(mine, theirs) : weave(theirs, mine);
  return woven.flatMap(({ id }) => (isMine(id) ? myRows : theirRows).get(id) ?? []);
}

export function carryFields(isMine: (key: string) => boolean, mine: Fields, theirs: Fields): Fields {
  const entries = [
    ...Object.entries(theirs).filter(([key]) => !isMine(key)),
    ...Object.entries(mine).filter(([key]) => isMine(key)),
  ];
  return Object.freeze(Object.fromEntries(entries));
}

/** Carries the step from `base` to `mine` over to `theirs`, field by field. A field that is gone is left `undefined`. */
export function mergeValue(base: unknown, mine: unknown, theirs: unknown): unknown {
  if (isSame(base, mine)) return theirs;
  if (!isFields(base) || !isFields(mine) || !isFields(theirs)) return mine;
  const keys = Object.keys({ ...theirs, ...mine });
  return Object.fromEntries(keys.map((key) => [key, mergeValue(base[key], mine[key], theirs[key])]));
}
