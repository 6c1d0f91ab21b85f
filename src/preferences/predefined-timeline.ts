import { localeOf } from '../locale/locale.js';
import { namesOf } from '../locale/names.js';
import type { Tier, TimelineFormat, Unit } from '../timeline/format.js';
import {
  DAY_AND_MONTH,
  MONTH_AND_YEAR,
  patternFrom,
  WEEKDAY_AND_DAY,
  type PatternSource,
} from '../locale/label-patterns.js';

type Source = PatternSource | ((locale: string) => string);
type TierSource = [interval: number, unit: Unit, pattern: Source, align?: Tier['align']];

const YEAR: Source = { year: 'numeric' };
const DATE: Intl.DateTimeFormatOptions = { ...DAY_AND_MONTH, year: 'numeric' };
const FULL_DATE: Source = { ...DATE, weekday: 'short' };
const CLOCK: Intl.DateTimeFormatOptions = { hour: 'numeric', minute: '2-digit' };
const DAY_AND_CLOCK: Source = { ...DAY_AND_MONTH, ...CLOCK };
const DAY_NAME: Intl.DateTimeFormatOptions = { weekday: 'short', day: 'numeric' };
const QUARTER = "'Q{quarter}'";

// `Intl` gives American English `13 Sun`, which no planner writes.
const dayName = (locale: string): string => patternFrom(DAY_NAME, locale).replace(/^d EEE$/, 'EEE d');
const bareHour = (locale: string): string =>
  /[hHkK]+/.exec(patternFrom(CLOCK, locale).replace(/'.*?'/g, ''))?.[0] ?? 'H';
// Where the clock has 24 hours, `15:00` says more than `15`; where it has 12, `3 PM` is as long.
const hour = (locale: string): string => patternFrom(CLOCK, locale).replace(/([hK]).mm/, '$1');
// Japanese and Korean "letters" are numbers with a suffix, too wide for a letter's place.
const monthLetter = (locale: string): string =>
  /\d/.test(namesOf(locale, localeOf(locale).calendar.type).standaloneMonths('narrow').join())
    ? 'M'
    : "'{monthLetter}'";

/** Stored preferences refer to these ids, so an id and its meaning never change. */
export const PREDEFINED_TIMELINE = {
  centuries: [0.001, [1000, 'years', YEAR], [100, 'years', 'y', 'left']],
  decades: [0.01, [100, 'years', YEAR], [10, 'years', 'y', 'left']],
  'five-years': [0.03, [50, 'years', YEAR], [5, 'years', 'y', 'left']],
  years: [0.1, [10, 'years', YEAR], [1, 'years', 'y']],
  quarters: [0.3, [1, 'years', YEAR], [3, 'months', QUARTER]],
  'month-letters': [0.7, [1, 'years', YEAR], [1, 'months', monthLetter]],
  months: [1.6, [1, 'years', YEAR], [1, 'months', 'LLL']],
  'month-names': [2.6, [3, 'months', `${QUARTER} y`], [1, 'months', 'LLLL']],
  weeks: [4.2, [1, 'months', MONTH_AND_YEAR], [1, 'weeks', 'd', 'left']],
  'week-dates': [10, [1, 'months', MONTH_AND_YEAR], [1, 'weeks', DAY_AND_MONTH, 'left']],
  'day-letters': [19, [1, 'weeks', DATE], [1, 'days', "'{weekdayLetter}'"]],
  days: [24, [1, 'months', MONTH_AND_YEAR], [1, 'days', 'd']],
  'day-names': [75, [1, 'weeks', DATE], [1, 'days', dayName]],
  'six-hours': [115, [1, 'days', WEEKDAY_AND_DAY], [6, 'hours', bareHour, 'left']],
  'three-hours': [500, [1, 'days', FULL_DATE], [3, 'hours', hour, 'left']],
  hours: [1000, [1, 'days', FULL_DATE], [1, 'hours', hour, 'left']],
  'quarter-hours': [4000, [1, 'hours', DAY_AND_CLOCK], [15, 'minutes', 'mm', 'left']],
  'five-minutes': [18_000, [1, 'hours', DAY_AND_CLOCK], [5, 'minutes', CLOCK, 'left']],
  minutes: [60_000, [1, 'hours', DAY_AND_CLOCK], [1, 'minutes', 'mm', 'left']],
  'fifteen-seconds': [250_000, [1, 'minutes', DAY_AND_CLOCK], [15, 'seconds', 'ss', 'left']],
  'five-seconds': [1_000_000, [1, 'minutes', DAY_AND_CLOCK], [5, 'seconds', 'ss', 'left']],
  seconds: [5_000_000, [1, 'minutes', DAY_AND_CLOCK], [1, 'seconds', 'ss', 'left']],
} satisfies Record<string, [pixelsPerDay: number, top: TierSource, bottom: TierSource]>;

export type PredefinedId = keyof typeof PREDEFINED_TIMELINE;

export function timelineFormatFrom(id: PredefinedId, locale: string): TimelineFormat {
  const [pixelsPerDay, top, bottom] = PREDEFINED_TIMELINE[id];
  const tierFrom = ([interval, unit, pattern, align]: TierSource, usualAlign: Tier['align']): Tier =>
    Object.freeze({
      unit,
      interval,
      pattern: typeof pattern === 'function' ? pattern(locale) : patternFrom(pattern, locale),
      align: align ?? usualAlign,
      tickLines: true,
    });
  return { enabled: true, pixelsPerDay, divider: true, top: tierFrom(top, 'left'), bottom: tierFrom(bottom, 'center') };
}
