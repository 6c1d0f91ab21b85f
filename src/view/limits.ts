import { clamp, DAY, FIRST_TIME, LAST_TIME } from '../time/instant.js';
import type { Zone } from '../time/zone.js';
import { MAX_SCALE, MIN_SCALE } from '../timeline/format.js';
import { scaleFor } from './mapping.js';
import { ALL_TIME, type Measure } from './measure.js';

/** What a host has asked for. */
export interface Bounds {
  readonly min?: number;
  readonly max?: number;
  readonly minPixelsPerDay?: number;
  readonly maxPixelsPerDay?: number;
}

/** The times and scales that a view can reach. */
export interface Limits {
  readonly min: number;
  readonly max: number;
  readonly measure: Measure;
  /** The nearest scale that is allowed, where `width` must lie between `min` and `max`. */
  boundScale(scale: number, width: number): number;
}

/** Where year 9999 ends depends on the zone. */
export function limitsOf(bounds: Bounds, zone: Zone, measure: Measure = ALL_TIME): Limits {
  const { minPixelsPerDay = MIN_SCALE, maxPixelsPerDay = MAX_SCALE } = bounds;
  const min = clamp(bounds.min ?? FIRST_TIME, FIRST_TIME, LAST_TIME - DAY);
  const max = clamp(bounds.max ?? LAST_TIME, min + 1, LAST_TIME - Math.max(0, zone.offsetAt(LAST_TIME)));
  // A range that is all hidden time has no length.
  const length = measure.distance(min, max) || measure.day;
  return {
    min,
    max,
    measure,
    boundScale(scale, width) {
      const raised = Math.max(scale, minPixelsPerDay, scaleFor(width, length, measure));
      return clamp(Math.min(maxPixelsPerDay, raised), MIN_SCALE, MAX_SCALE);
    },
  };
}
