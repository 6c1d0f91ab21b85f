import type { NativeTime } from '../time/instant.js';
import { timeIn } from '../time/iso.js';
import { TIER_NAMES, UNITS, type TimelineFormat } from './format.js';
import { isWallTime } from './from.js';
import { axisConventionsOf, timeOnAxis, type CalendarSettings, type WithAnyTimes } from './settings.js';
import { byTier, tracksOf, type Intervals } from './track.js';

export interface IntervalOptions extends CalendarSettings {
  readonly start: NativeTime;
  readonly end: NativeTime;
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
    if (tier.from && !isWallTime(tier.from)) {
      throw new RangeError(`Invalid ${name} from: ${tier.from} is no wall time such as 2027-01-13T06:00`);
    }
  }
}

/** For each tier of `format`, the whole intervals that cover [start, end). */
export function timelineIntervals(format: TimelineFormat, options: WithAnyTimes<IntervalOptions>): Intervals {
  checkTiers(format);
  const conventions = axisConventionsOf(options);
  const start = timeOnAxis(timeIn(options.start, conventions.zone, 'start'), 'start');
  const end = timeOnAxis(timeIn(options.end, conventions.zone, 'end'), 'end');
  if (end < start)
    throw new RangeError(`Invalid range: end ${String(options.end)} is before start ${String(options.start)}`);

  const tracks = tracksOf(format, conventions, 'Date Parse Error');
  const checkCount = (name: string, count: number): void => {
    if (count > MAX_INTERVALS) throw new RangeError(`The ${name} tier is over the limit of 1,000,000 intervals`);
  };
  for (const { name, tier, length } of tracks) {
    if (tier.unit !== 'periods') checkCount(name, (end - start) / length);
  }
  return byTier(tracks, (track) => {
    const intervals = track.cover(start, end);
    checkCount(track.name, intervals.length);
    return [...intervals];
  });
}
