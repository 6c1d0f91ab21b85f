import type { Tier, TimelineFormat, Unit } from '../timeline/format.js';
import { labelPattern, type LabelName } from './named-labels.js';

type TierSource = [interval: number, unit: Unit, label: LabelName, align?: Tier['align']];

/** Stored preferences refer to these ids, so an id and its meaning never change. */
export const PREDEFINED_TIMELINE = {
  centuries: [0.001, [1000, 'years', 'year'], [100, 'years', 'year-number', 'left']],
  decades: [0.01, [100, 'years', 'year'], [10, 'years', 'year-number', 'left']],
  'five-years': [0.03, [50, 'years', 'year'], [5, 'years', 'year-number', 'left']],
  years: [0.1, [10, 'years', 'year'], [1, 'years', 'year-number']],
  quarters: [0.3, [1, 'years', 'year'], [3, 'months', 'q']],
  'month-letters': [0.7, [1, 'years', 'year'], [1, 'months', 'month-letter']],
  months: [1.6, [1, 'years', 'year'], [1, 'months', 'month-short']],
  'month-names': [2.6, [3, 'months', 'q-year'], [1, 'months', 'month']],
  weeks: [4.2, [1, 'months', 'month-year'], [1, 'weeks', 'day', 'left']],
  'week-dates': [10, [1, 'months', 'month-year'], [1, 'weeks', 'day-month', 'left']],
  'day-letters': [19, [1, 'weeks', 'date'], [1, 'days', 'weekday-letter']],
  days: [24, [1, 'months', 'month-year'], [1, 'days', 'day']],
  'day-names': [75, [1, 'weeks', 'date'], [1, 'days', 'day-name']],
  'six-hours': [115, [1, 'days', 'weekday-date'], [6, 'hours', 'hour-short', 'left']],
  'three-hours': [500, [1, 'days', 'full-date'], [3, 'hours', 'hour', 'left']],
  hours: [1000, [1, 'days', 'full-date'], [1, 'hours', 'hour', 'left']],
  'quarter-hours': [4000, [1, 'hours', 'day-clock'], [15, 'minutes', 'minute', 'left']],
  'five-minutes': [18_000, [1, 'hours', 'day-clock'], [5, 'minutes', 'clock', 'left']],
  minutes: [60_000, [1, 'hours', 'day-clock'], [1, 'minutes', 'minute', 'left']],
  'fifteen-seconds': [250_000, [1, 'minutes', 'day-clock'], [15, 'seconds', 'second', 'left']],
  'five-seconds': [1_000_000, [1, 'minutes', 'day-clock'], [5, 'seconds', 'second', 'left']],
  seconds: [5_000_000, [1, 'minutes', 'day-clock'], [1, 'seconds', 'second', 'left']],
} satisfies Record<string, [pixelsPerDay: number, top: TierSource, bottom: TierSource]>;

export type PredefinedId = keyof typeof PREDEFINED_TIMELINE;

export function timelineFormatFrom(id: PredefinedId, locale: string): TimelineFormat {
  const [pixelsPerDay, top, bottom] = PREDEFINED_TIMELINE[id];
  const tierFrom = ([interval, unit, label, align]: TierSource, usualAlign: Tier['align']): Tier =>
    Object.freeze({
      unit,
      interval,
      pattern: labelPattern(label, locale),
      align: align ?? usualAlign,
      tickLines: true,
    });
  return { enabled: true, pixelsPerDay, divider: true, top: tierFrom(top, 'left'), bottom: tierFrom(bottom, 'center') };
}
