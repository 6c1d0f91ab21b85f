import { startOfMonth } from '../time/calendar.js';
import { DAY, floorMod, HOUR, MINUTE, SECOND } from '../time/instant.js';
import type { Span } from '../time/working-time.js';
import { firstInstantOf } from '../time/zone.js';
import { boundaryAfter, boundaryBefore } from './boundaries.js';
import type { Counter, Cover, Division, Interval } from './division.js';
import type { Grid } from './grid.js';
import { distancesFrom, placesOn } from './numbering.js';
import { originDayOf } from './ruler.js';
import type { AxisConventions } from './settings.js';

// Late 2026, which begins a Hebrew leap year, so that even that calendar shows all its months.
const SAMPLE_DAY = 20_720;
const SAMPLE_MONTHS = 13;
// A last third of February is whole; an interval that a restart or hidden time cuts by more is not.
const WHOLE = 0.7;

/** The last week of each of thirteen months meets every pair of month and weekday, and on the way every hour. */
function sampleTimes(firstDay: number, { calendar }: AxisConventions): number[] {
  const { year, month } = calendar.dateOf(firstDay);
  const firstMonth = calendar.monthsBefore(year) + month;
  return Array.from({ length: 7 * SAMPLE_MONTHS }, (_, index) => {
    const day = startOfMonth(calendar, firstMonth + Math.floor(index / 7)) + 21 + (index % 7);
    return day * DAY + (index % 24) * HOUR + (index % 60) * (MINUTE + SECOND);
  });
}

export function gridDivision(grid: Grid, conventions: AxisConventions): Division {
  const { zone, origin, shown } = conventions;
  const { unit, from, length } = grid;
  const floor = (time: number): number => boundaryBefore(Math.floor(time), grid, zone);
  const spanFrom = (start: number): Span => ({ start, end: boundaryAfter(start, grid, zone) });
  const spanNear = (time: number): Span => spanFrom(floor(time));
  const firstShownAt = (time: number): number => shown?.firstWorkingAt(time) ?? time;
  const firstDay = from?.day ?? (origin === undefined ? undefined : originDayOf(conventions));

  function sinceOrigin(): Counter | undefined {
    if (firstDay !== undefined) {
      const first = from ? firstInstantOf(firstDay * DAY + from.millisOfDay, zone) : (origin as number);
      return distancesFrom(first, grid, conventions);
    }
    if (!from || length >= DAY || DAY % length) return undefined;
    // Shifts with no first day count from their first hour on each.
    const placeAt = placesOn(grid, conventions);
    return (start) => floorMod(placeAt(start), DAY / length);
  }

  function coverWith(labelled: (span: Span) => Interval): Cover {
    const shownAfter = ({ end }: Span): Interval => {
      const time = firstShownAt(end);
      return labelled(time === end ? spanFrom(end) : spanNear(time));
    };
    // From one frame to the next nearly every interval is the same, so only the ends of the last answer are changed.
    let known: Interval[] = [];
    return (rangeStart, rangeEnd) => {
      const start = firstShownAt(rangeStart);
      const end = shown?.lastWorkingBefore(rangeEnd) ?? rangeEnd;
      while ((known.at(-1)?.start ?? -Infinity) >= end) known.pop();
      const first = known.findIndex((interval) => interval.end > start);
      if (first) known.splice(0, first < 0 ? known.length : first);
      if (start >= end) return [];

      const knownStart = known[0]?.start ?? end;
      if (start < knownStart) {
        let last = labelled(spanNear(start));
        const before = [last];
        while (firstShownAt(last.end) < knownStart) before.push((last = shownAfter(last)));
        known = before.concat(known);
      }
      for (let last; (last = known.at(-1)) && last.end < end;) known.push(shownAfter(last));
      return known;
    };
  }

  function samples(): Span[] {
    const spans: Span[] = [];
    for (const time of sampleTimes(firstDay ?? SAMPLE_DAY, conventions).map(firstShownAt)) {
      if (time >= (spans.at(-1)?.end ?? time)) spans.push(spanNear(time));
    }
    const sizes = spans.map(({ start, end }) => shown?.duration(start, end) ?? end - start);
    const least = WHOLE * Math.max(...sizes);
    return spans.filter((_, index) => (sizes[index] as number) >= least);
  }

  return {
    unit,
    length,
    isDelayed: grid.ruler.delay >= DAY,
    spanNear,
    floor,
    ceil: (time) => (floor(time) === time ? time : spanNear(time).end),
    sinceOrigin,
    sinceFinish: (finish) => distancesFrom(finish, grid, conventions),
    places: () => placesOn(grid, conventions),
    coverWith,
    samples,
  };
}
