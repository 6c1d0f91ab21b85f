import { DAY, HOUR } from '../time/instant.js';
import { scaleFor } from './mapping.js';
import { LEAST_PADDING, type TextMeasurer } from './layout.js';
import type { Track } from '../timeline/track.js';

// Runs of intervals all round a year meet every month's name, every weekday and every hour.
const RUNS = 24;
const RUN_SPACING = 15 * DAY + 5 * HOUR;
const RUN_LENGTH = 16;

/** The least scale at which the labels of the year from `start` fit their intervals, rounded up to two digits. */
export function fittingScale(tracks: readonly Track[], start: number, measurer: TextMeasurer): number {
  let scale = 0;
  for (const track of tracks.filter(({ errorLabel }) => !errorLabel)) {
    for (let run = 0; run < RUNS; run++) {
      const from = start + run * RUN_SPACING;
      for (const interval of track.cover(from, from + Math.min(RUN_LENGTH * track.length, 3650 * DAY))) {
        const width = interval.label ? measurer.widthOf(interval.label) + LEAST_PADDING : 0;
        scale = Math.max(scale, scaleFor(width, interval.end - interval.start));
      }
    }
  }
  const step = 10 ** (Math.floor(Math.log10(scale || 1)) - 1);
  return Number((Math.ceil(scale / step) * step).toPrecision(2));
}
