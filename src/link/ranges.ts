import { instantOf } from '../time/instant-of.js';
import { zoneOf } from '../time/zone.js';

export type Range = readonly [start: number, end: number];

/** As a share of the range: a hundredth of a pixel in a plot of 1,000. */
const TOLERANCE = 1e-5;
/** In milliseconds: what arithmetic on times is off by, however short the range. */
const NOISE = 0.01;

const lengthOf = ([start, end]: Range): number => end - start;

const isNegligible = (millis: number, range: Range): boolean => Math.abs(millis) <= lengthOf(range) * TOLERANCE + NOISE;

export function isSameRange(one: Range, other: Range | undefined): boolean {
  return !!other && isNegligible(one[0] - other[0], one) && isNegligible(one[1] - other[1], one);
}

export function overlapOf(one: Range, other: Range): Range | undefined {
  const [start, end] = [Math.max(one[0], other[0]), Math.min(one[1], other[1])];
  return start < end ? [start, end] : undefined;
}

/** What a chart's `range()` gave, or else what is wrong with it. */
export function readRange(given: unknown, timeZone: string): Range | string {
  if (!Array.isArray(given)) return 'no [start, end]';
  try {
    const [start, end] = [instantOf(given[0], zoneOf(timeZone), 'start'), instantOf(given[1], zoneOf(timeZone), 'end')];
    return start < end ? [start, end] : 'an empty range';
  } catch {
    return 'a range that is not finite';
  }
}

/**
 * Where a zoom from `before` to `wanted` ends if it may go only as far as the length of `allowed`. The time about which it
 * turned stays put, or a wheel that turns on at the limit would slide the chart sideways.
 */
export function cutZoomShort(before: Range, wanted: Range, allowed: Range): Range {
  const share = (wanted[0] - before[0]) / (lengthOf(before) - lengthOf(wanted));
  const isZoom = share >= 0 && share <= 1;
  if (!isZoom || isNegligible(lengthOf(wanted) - lengthOf(allowed), allowed)) return allowed;
  const start = before[0] + share * (lengthOf(before) - lengthOf(allowed));
  return [start, start + lengthOf(allowed)];
}
