import { DAY } from '../time/instant.js';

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
