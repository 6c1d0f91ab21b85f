import type { Tier } from '../../timeline/format.js';

export type Step = Pick<Tier, 'unit' | 'interval' | 'from' | 'periods'>;

/** Tiers of one family can wear the same labels. */
export type Family = Tier['unit'] | 'quarters' | 'halves' | 'sprints' | 'shifts';

export function familyOf({ unit, interval, from }: Step): Family {
  if (unit === 'months' && interval === 3) return 'quarters';
  if (unit === 'months' && interval === 6) return 'halves';
  if (unit === 'weeks' && from?.includes('-')) return 'sprints';
  if (unit === 'hours' && interval > 1 && from?.includes(':')) return 'shifts';
  return unit;
}

const ANY_INTERVAL: readonly Family[] = ['seconds', 'minutes', 'hours', 'shifts', 'sprints', 'quarters', 'halves'];

/**
 * What a planner takes for the same tier in another row: hours are hours in steps of one or of six, but decades are
 * not years. Rows keep notes by these names, so they never change.
 */
export function kindOf(step: Step): string {
  const family = familyOf(step);
  if (family === 'periods') return `periods:${step.periods}`;
  return step.interval === 1 || ANY_INTERVAL.includes(family) ? family : `${family}:${step.interval}`;
}
