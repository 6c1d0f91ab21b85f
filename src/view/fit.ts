import { DAY, HOUR } from '../time/instant.js';
import type { Form, Track } from '../timeline/track.js';
import { scaleForForm, type TextMeasurer } from './label-text.js';
import { ALL_TIME } from './measure.js';

// Runs of intervals all round a year meet every month's name, every weekday and every hour.
const RUNS = 24;
const RUN_SPACING = 15 * DAY + 5 * HOUR;
const RUN_LENGTH = 16;

/** The least scale at which no label of the year from `start` is cut, rounded up to two digits. */
export function fittingScale(
  tracks: readonly Track[],
  start: number,
  measurer: TextMeasurer,
  measure = ALL_TIME,
): number {
  let scale = 0;
  for (const track of tracks.filter(({ errorLabel }) => !errorLabel)) {
    const shortest = track.forms().at(-1) as Form;
    for (let run = 0; run < RUNS; run++) {
      const from = start + run * RUN_SPACING;
      const intervals = track.cover(from, from + Math.min(RUN_LENGTH * track.length, 3650 * DAY));
      scale = Math.max(scale, scaleForForm(shortest, intervals, measure, measurer));
    }
  }
  const step = 10 ** (Math.floor(Math.log10(scale || 1)) - 1);
  return Number((Math.ceil(scale / step) * step).toPrecision(2));
}
