export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Measures in working milliseconds. */
export interface Measure {
  /** Negative backwards. */
  duration(from: number, to: number): number;
  /** Forwards, the earliest instant that far on; backwards, the latest. */
  add(time: number, millis: number): number;
}

/** When work is done, on plain numbers. No function here needs a `this`. */
export interface WorkingTime extends Measure {
  /** The working milliseconds of the week's longest day, holidays apart. */
  readonly longestDay: number;
  /** The working milliseconds of a week, holidays apart. */
  readonly week: number;
  /** Ignores clock changes, and costs the same at any distance. */
  readonly rough: Measure;
  /** Merged, and cut to the range. */
  spans(start: number, end: number): Span[];
  /** `time` itself, or the first working instant after it. */
  firstWorkingAt(time: number): number;
  /** The end of the last working time at or before `time`: `time` itself, if work went on just before it. */
  lastWorkingBefore(time: number): number;
  /** The name of the holiday on the day of `time`. */
  holidayAt(time: number): string | undefined;
}
