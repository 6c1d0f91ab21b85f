import type { Span } from '../time/working-time.js';
import type { Unit } from './format.js';

export interface Interval {
  readonly start: number;
  readonly end: number;
  readonly label: string;
}

/** Gives a number to the interval that starts at an instant. */
export type Counter = (start: number) => number;

/** The whole intervals that cover [start, end). Periods under `shortest` are left out. The array holds until the next call. */
export type Cover = (start: number, end: number, shortest?: number) => readonly Interval[];

/** How a tier divides time: by a grid of wall times, or by the host's periods. */
export interface Division {
  readonly unit: Unit;
  /** An interval's mean length in milliseconds. */
  readonly length: number;
  /** Whether the intervals are months or longer that begin within a month. */
  readonly isDelayed?: boolean;
  /** The interval that holds `time`. In a gap, the next one, or else the last. */
  spanNear(time: number): Span | undefined;
  /** The last boundary at or before `time`. */
  floor(time: number): number | undefined;
  /** The first boundary at or after `time`. */
  ceil(time: number): number | undefined;
  nameAt?(start: number): string;
  /** 0 for the interval from which `{n}` counts, if there is one. */
  sinceOrigin(): Counter | undefined;
  /** 0 for the project's last interval. */
  sinceFinish(finish: number): Counter;
  /** 0 for the interval that takes the first of the words in turn. */
  places(): Counter;
  coverWith(labelled: (span: Span) => Interval): Cover;
  /** Intervals that between them have about every label's width, whatever is on screen. */
  samples(): Span[];
}
