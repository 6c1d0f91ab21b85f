import type { Time } from '../time/instant.js';
import { TIER_NAMES, UNITS, type TimelineFormat } from './format.js';
import { axisConventionsOf, timeOnAxis, type CalendarSettings } from './settings.js';
import { byTier, tracksOf, type Intervals } from './track.js';

export interface IntervalOptions extends CalendarSettings {
  readonly start: Time;
  readonly end: Time;
}

const MAX_INTERVALS = 1_000_000;

function checkTiers(format: TimelineFormat): void {
  for (const name of TIER_NAMES) {
    const tier = format?.[name];
    if (!tier && name === 'middle') continue;
    if (!tier) throw new TypeError(`Invalid format: it has no ${name} tier`);
    if (!UNITS.includes(tier.unit)) throw new RangeError(`Invalid ${name} unit: ${tier.unit}`);
    if (!Number.isInteger(tier.interval) || tier.interval < 1) {
      throw new RangeError(`Invalid ${name} interval: ${tier.interval} is no positive whole number`);
    }
  }
}

/** For each tier of `format`, the whole intervals that cover [start, end). */
export function timelineIntervals(format: TimelineFormat, options: IntervalOptions): Intervals {
  checkTiers(format);
  const start = timeOnAxis(options.start, 'start');
  const end = timeOnAxis(options.end, 'end');
  if (end < start) throw new RangeError(`Invalid range: end ${end} is before start ${start}`);

  const tracks = tracksOf(format, axisConventionsOf(options), 'Date Parse Error');
  const checkCount = (name: string, count: number): void => {
    if (count > MAX_INTERVALS) throw new RangeError(`The ${name} tier is over the limit of 1,000,000 intervals`);
  };
  for (const { name, length } of tracks) checkCount(name, (end - start) / length);
  return byTier(tracks, (track) => {
    const intervals = track.cover(start, end);
    checkCount(track.name, intervals.length);
    return [...intervals];
  });
}
