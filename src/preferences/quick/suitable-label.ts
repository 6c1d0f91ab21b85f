import { DAY } from '../../time/instant.js';
import { UNIT_LENGTHS } from '../../timeline/ruler.js';
import type { LabelName } from '../named-labels.js';
import { familyOf, type Family, type Step } from './kinds.js';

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
  shifts: ['day-clock', 'hour-short', [40, 'hour']],
  days: ['full-date', 'day', [60, 'day-name']],
  weeks: ['date', 'day', [60, 'day-month']],
  sprints: ['date', 'sprint'],
  thirds: ['range', 'day', [70, 'range']],
  months: ['month-year', 'month-letter', [36, 'month-short'], [75, 'month']],
  quarters: ['quarter-year', 'quarter'],
  halves: ['half-year', 'half'],
  'fiscal-quarters': ['fiscal-quarter-year', 'fiscal-quarter', [56, 'fiscal-quarter-year']],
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
