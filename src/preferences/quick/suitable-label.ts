import { DAY } from '../../time/instant.js';
import type { Tier } from '../../timeline/format.js';
import { UNIT_LENGTHS } from '../../timeline/ruler.js';
import type { LabelName } from '../named-labels.js';

export type Step = Pick<Tier, 'unit' | 'interval'>;

/** Tiers of one family can wear the same labels. */
export type Family = Tier['unit'] | 'thirds' | 'periods' | 'quarters' | 'halves';

export function familyOf({ unit, interval }: Step): Family {
  if (unit === 'months' && interval === 3) return 'quarters';
  if (unit === 'months' && interval === 6) return 'halves';
  return unit;
}

export interface Place {
  /** Whether no longer tier stands in the row, so that this one must tell the date. */
  readonly isCoarsest: boolean;
  /** The scale from which the row serves. */
  readonly pixelsPerDay: number;
}

type Suitable = [coarsest: LabelName, narrow: LabelName, ...wider: [leastPixels: number, LabelName][]];

const SUITABLE: Record<Family, Suitable> = {
  seconds: ['clock-seconds', 'second'],
  minutes: ['day-clock', 'minute', [60, 'clock']],
  hours: ['day-clock', 'hour-short', [40, 'hour']],
  days: ['full-date', 'day', [60, 'day-name']],
  weeks: ['date', 'day', [60, 'day-month']],
  thirds: ['date', 'day', [60, 'day-month']],
  months: ['month-year', 'month-letter', [36, 'month-short'], [75, 'month']],
  quarters: ['quarter-year', 'quarter'],
  halves: ['half-year', 'half'],
  'fiscal-quarters': ['fiscal-quarter-year', 'fiscal-quarter'],
  years: ['year', 'year-number'],
  'fiscal-years': ['fiscal-year', 'fiscal-year-short', [60, 'fiscal-year']],
  periods: ['name', 'name'],
};

/** The label that a tier gets where the user has chosen none. */
export function suitableLabel(step: Step, { isCoarsest, pixelsPerDay }: Place): LabelName {
  const [coarsest, narrow, ...wider] = SUITABLE[familyOf(step)];
  if (isCoarsest) return coarsest;
  const pixels = (UNIT_LENGTHS[step.unit] * step.interval * pixelsPerDay) / DAY;
  return wider.filter(([leastPixels]) => pixels >= leastPixels).at(-1)?.[1] ?? narrow;
}
