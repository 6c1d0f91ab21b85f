import { DAY, WEEK } from '../time/instant.js';
import type { WorkingTime } from '../time/working-time.js';

/** Which time takes room on the axis. Its lengths are milliseconds of that time. */
export interface Measure {
  /** The length that is as wide as the scale says. */
  readonly day: number;
  /** Negative backwards. */
  distance(from: number, to: number): number;
  /** The time that far on. Where time is left out there, give or take `tolerance`, the first after it. */
  advance(time: number, length: number, tolerance?: number): number;
  /** What is usually left of a stretch of real time. */
  usualLength(millis: number): number;
  /** The measure for a view of this length, which may be coarser and quicker. */
  over(length: number): Measure;
}

export const ALL_TIME: Measure = {
  day: DAY,
  distance: (from, to) => to - from,
  advance: (time, length) => time + length,
  usualLength: (millis) => millis,
  over: () => ALL_TIME,
};

/** Beyond this a clock change is far less than a pixel, and finding them all would take many frames. */
const EXACT_WEEKS = 200 * 52.2;

function workingMeasure(working: WorkingTime, isExact: boolean): Measure {
  const { longestDay, week, firstWorkingAt } = working;
  const { duration, add } = isExact ? working : working.rough;
  const rough = isExact ? workingMeasure(working, false) : undefined;
  const measure: Measure = {
    day: longestDay,
    distance: duration,
    advance(time, length, tolerance) {
      const reached = add(time, length);
      if (tolerance === undefined) return reached;
      const next = firstWorkingAt(reached + tolerance);
      return next > reached + tolerance ? next : firstWorkingAt(reached);
    },
    usualLength(millis) {
      // A week or a day with a clock change still counts as one.
      if (millis > 6.5 * DAY) return (millis * week) / WEEK;
      return millis > 0.9 * DAY ? Math.min((millis * longestDay) / DAY, week) : Math.min(millis, longestDay);
    },
    over: (length) => (rough && length > EXACT_WEEKS * week ? rough : measure),
  };
  return measure;
}

/** `shown` is the time that takes room, where the rest is hidden. */
export function measureOf(shown: WorkingTime | undefined): Measure {
  return shown ? workingMeasure(shown, true) : ALL_TIME;
}
