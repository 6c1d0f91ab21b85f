import { carryRows, changedIds } from './merge.js';
import { carry, changedPaths } from './paths.js';
import { isSame, type StoredRow } from './rows.js';
import { withChanges, type Changes, type Contents } from './stored-form.js';

type Rows = readonly StoredRow[];

/** Carries the step from `base` to `mine` over to `theirs`, row by row. Where both touched a row, mine wins. */
export function rebaseRows(base: Rows, mine: Rows, theirs: Rows): Rows {
  if (isSame(base, theirs)) return mine;
  const changed = new Set(changedIds(base, mine));
  return carryRows((id) => changed.has(id), mine, theirs);
}

/** The same for whole parts of the contents. It gives the parts that `changes` has. */
export function rebaseChanges(base: Contents, changes: Changes, theirs: Contents): Changes {
  if (base === theirs) return changes;
  const mine = withChanges(base, changes);
  const merged = carry(changedPaths(base, mine), mine, theirs);
  return Object.fromEntries(Object.keys(changes).map((part) => [part, merged[part as keyof Contents]]));
}
