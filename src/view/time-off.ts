import { localeOf } from '../locale/locale.js';
import { DAY, weekdayOf } from '../time/instant.js';
import type { Span, WorkingTime } from '../time/working-time.js';
import { firstInstantOf, type Zone } from '../time/zone.js';
import type { AxisConventions } from '../timeline/settings.js';
import type { Mapping } from './mapping.js';

// Below these scales, marks for days and for hours are a pattern of stripes that tells nothing.
export const LEAST_SCALE_FOR_DAYS = 3;
const LEAST_SCALE_FOR_HOURS = 48;
const LEAST_SCALE_FOR_SEAMS = 6;

/** The locale's weekend days in view. */
export function weekendsIn({ start, end, scale }: Mapping, { tag, zone }: AxisConventions): Span[] {
  if (scale < LEAST_SCALE_FOR_DAYS) return [];
  const { weekend } = localeOf(tag);
  const spans: Span[] = [];
  for (let day = Math.floor(start / DAY) - 1; day <= end / DAY + 1; day++) {
    if (!weekend.includes(weekdayOf(day))) continue;
    spans.push({ start: firstInstantOf(day * DAY, zone), end: firstInstantOf((day + 1) * DAY, zone) });
  }
  return spans;
}

/** The breaks between the working time of a range: at a small scale, only those that are about a day or longer. */
function breaksIn(start: number, end: number, scale: number, working: WorkingTime): Span[] {
  const shortest = scale < LEAST_SCALE_FOR_HOURS ? 0.95 * DAY : 0;
  const breaks: Span[] = [];
  let from = start;
  for (const span of [...working.spans(start, end), { start: end, end }]) {
    if (span.start - from > shortest) breaks.push({ start: from, end: span.start });
    from = span.end;
  }
  return breaks;
}

/** Between night shifts, a day off may hold no whole date. Such a break stays as it is. */
function wholeDaysOf(span: Span, zone: Zone): Span {
  const midnight = (time: number, round: (days: number) => number): number =>
    firstInstantOf(round((time + zone.offsetAt(time)) / DAY) * DAY, zone);
  const [start, end] = [midnight(span.start, Math.ceil), midnight(span.end, Math.floor)];
  return start < end ? { start, end } : span;
}

/** The non-working time to shade: where hours are too narrow to tell, the days off. */
export function timeOffIn({ start, end, scale }: Mapping, working: WorkingTime, zone: Zone): Span[] {
  if (scale < LEAST_SCALE_FOR_DAYS) return [];
  if (scale >= LEAST_SCALE_FOR_HOURS) return breaksIn(start, end, scale, working);
  return breaksIn(start - 2 * DAY, end + 2 * DAY, scale, working).map((span) => wholeDaysOf(span, zone));
}

/** The times in view at which time is left out. */
export function seamsIn({ start, end, scale }: Mapping, working: WorkingTime): number[] {
  return scale < LEAST_SCALE_FOR_SEAMS ? [] : breaksIn(start, end, scale, working).map((span) => span.start);
}
