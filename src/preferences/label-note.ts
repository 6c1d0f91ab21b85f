import type { Tier } from '../timeline/format.js';
import { labelPattern } from './named-labels.js';

/**
 * A tier whose pattern may be a named label, and so follow the locale. The note repeats the pattern and counts only
 * while the two agree: any edit ends it, even by a release that knows nothing of notes.
 */
export interface NotedTier extends Tier {
  readonly $label?: { readonly name: string; readonly pattern: string };
}

/** As a built-in row stores a tier: only what the user changed. */
export type StoredTier = Partial<NotedTier>;

/** The name of the label that a tier is. `builtIn` is for a stored tier that leaves its pattern to a built-in row. */
export function labelOf({ pattern, $label }: StoredTier = {}, builtIn?: string): string | undefined {
  if (pattern === undefined) return builtIn;
  return $label?.pattern === pattern && typeof $label.name === 'string' ? $label.name : undefined;
}

/** A name from a later release leaves the pattern as it is. */
export function withLabel(tier: Omit<Tier, 'pattern'> & StoredTier, name: string, locale: string): NotedTier {
  const pattern = labelPattern(name, locale) ?? tier.pattern ?? '';
  return { ...tier, pattern, $label: { name, pattern } };
}

/** A tier that comes back with no `$label` key keeps its label as long as its pattern reads the same. */
export function storedTier(
  tier: NotedTier,
  earlier: StoredTier = {},
  builtIn: string | undefined,
  locale: string,
): StoredTier {
  const { pattern, $label, ...rest } = tier;
  const earlierName = labelOf(earlier, builtIn);
  const isUnedited = earlierName && pattern === (labelPattern(earlierName, locale) ?? earlier.pattern);
  const name = '$label' in tier ? labelOf(tier) : isUnedited && earlierName;
  if (!name) return { ...rest, pattern };
  if (name === builtIn) return rest;
  return name === earlierName ? { ...rest, pattern: earlier.pattern, $label: earlier.$label } : tier;
}
