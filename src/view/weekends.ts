import { localeOf } from '../locale/locale.js';
import { DAY, weekdayOf } from '../time/instant.js';
import { firstInstantOf } from '../time/zone.js';
import type { View } from './layout.js';
import type { AxisConventions } from '../timeline/settings.js';

// Below this scale the shading is a pattern of stripes that tells nothing.
const LEAST_SCALE = 3;

/** The locale's weekend days in view. */
export function weekendsIn(view: View, { tag, zone }: AxisConventions): [start: number, end: number][] {
  if (view.scale < LEAST_SCALE) return [];
  const { weekend } = localeOf(tag);
  const spans: [number, number][] = [];
  for (let day = Math.floor(view.start / DAY) - 1; day <= view.end / DAY + 1; day++) {
    if (weekend.includes(weekdayOf(day)))
      spans.push([firstInstantOf(day * DAY, zone), firstInstantOf((day + 1) * DAY, zone)]);
  }
  return spans;
}
