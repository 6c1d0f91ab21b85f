import { remembered } from '../time/memoize.js';
import type { Division, Interval } from './division.js';
import type { Tier } from './format.js';
import { labellerOf, type Labeller } from './labels.js';
import { hasKind, piecesOf } from './pieces.js';
import type { AxisConventions } from './settings.js';
import { rewritesFor, shrinkName } from './short-forms.js';

/** One way to write a tier's intervals. */
export type Form = (interval: Interval) => string;

export const fullForm: Form = (interval) => interval.label;

/** Longest first. A form is kept only if it saves something on `samples`, or where there are none to tell. */
export function formsOf(
  tier: Tier,
  division: Division,
  conventions: AxisConventions,
  samples: () => readonly Interval[],
): Form[] {
  const pieces = piecesOf(tier.pattern);
  const hasRange = hasKind(pieces, /^range$/);
  const forms = [fullForm];
  const sizeOf = (form: Form): number => samples().reduce((sum, sample) => sum + form(sample).length, 0);
  let lastPieces = pieces;
  const add = (labelOf: Labeller): void => {
    const form: Form = remembered(labelOf);
    if (!samples().length || sizeOf(form) < sizeOf(forms.at(-1) as Form)) forms.push(form);
  };

  const rewrites = rewritesFor(tier, conventions);
  for (const rewrite of rewrites) {
    const rewritten = rewrite(pieces);
    const isNew = hasRange || JSON.stringify(rewritten) !== JSON.stringify(lastPieces);
    if (isNew) add(labellerOf(pieces, division, conventions, rewrite));
    lastPieces = rewritten;
  }
  const { nameAt } = division;
  if (nameAt && hasKind(pieces, /^name$/)) {
    const shortNameAt = (start: number): string => shrinkName(nameAt(start), tier, conventions);
    add(labellerOf(pieces, { ...division, nameAt: shortNameAt }, conventions, rewrites.at(-1)));
  }
  return forms;
}
