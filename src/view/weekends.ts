import { localeOf } from '../locale/locale.js';
import { DAY, weekdayOf } from '../time/instant.js';
import { firstInstantOf } from '../time/zone.js';
import type { Span } from '../time/working-time.js';
import type { Mapping } from './mapping.js';
import type { AxisConventions } from '../timeline/settings.js';

// Below this scale the shading is a pattern of stripes that tells nothing.
const LEAST_SCALE = 3;

/** The locale's weekend days in view. */
export function weekendsIn(view: Mapping, { tag, zone }: AxisConventions): Span[] {
  if (view.scale < LEAST_SCALE) return [];
  const { weekend } = localeOf(tag);
  const spans: Span[] = [];
  for (let day = Math.floor(view.start / DAY) - 1; day <= view.end / DAY + 1; day++) {
    if (weekend.includes(weekdayOf(day)))
      spans.push({ start: firstInstantOf(day * DAY, zone), end: firstInstantOf((day + 1) * DAY, zone) });
  }
  return spans;
}
