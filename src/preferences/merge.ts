import { isSame, type StoredRow } from './rows.js';

type Rows = readonly StoredRow[];

const byId = (rows: Rows): Map<string, StoredRow> => new Map(rows.map((row) => [row.id, row]));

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

/** Carries the step from `base` to `mine` over to `theirs`, row by row. Where both touched a row, mine wins. */
export function merge(base: Rows, mine: Rows, theirs: Rows): Rows {
  if (isSame(base, theirs)) return mine;
  const [baseRows, myRows, theirRows] = [byId(base), byId(mine), byId(theirs)];
  const orderOf = (rows: Rows): string[] => rows.map(({ id }) => id).filter((id) => baseRows.has(id) && myRows.has(id));
  const hasReordered = !isSame(orderOf(base), orderOf(mine));
  return (hasReordered ? weave(mine, theirs) : weave(theirs, mine)).flatMap(
    ({ id }) => (isSame(baseRows.get(id), myRows.get(id)) ? theirRows : myRows).get(id) ?? [],
  );
}
