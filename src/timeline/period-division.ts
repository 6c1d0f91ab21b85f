import { memoize } from '../time/memoize.js';
import type { Counter, Division, Interval } from './division.js';
import type { SortedPeriod } from './periods.js';
import { UNIT_LENGTHS } from './ruler.js';
import type { AxisConventions } from './settings.js';

// More than the widest screen shows.
const REMEMBERED = 16_384;

export function periodDivision(list: readonly SortedPeriod[], { origin, shown }: AxisConventions): Division {
  /** The place of the period that holds `time`, or of the next one. */
  function placeAt(time: number): number {
    let low = 0;
    let high = list.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((list[middle] as SortedPeriod).end > time) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  function floor(time: number): number | undefined {
    const place = placeAt(time);
    const start = list[place]?.start ?? Infinity;
    return start <= time ? start : list[place - 1]?.end;
  }

  function ceil(time: number): number | undefined {
    if (floor(time) === time) return time;
    const period = list[placeAt(time)];
    return period && (period.start > time ? period.start : period.end);
  }

  function sincePlace(place: number): Counter {
    return (start) => placeAt(start) - place;
  }

  const reach = (list.at(-1)?.end ?? 0) - (list[0]?.start ?? 0);
  return {
    unit: 'periods',
    length: reach / list.length || UNIT_LENGTHS.periods,
    spanNear: (time) => list[placeAt(time)] ?? list.at(-1),
    floor,
    ceil,
    nameAt: (start) => list[placeAt(start)]?.name ?? '',
    sinceOrigin: () => sincePlace(placeAt(origin ?? -Infinity)),
    sinceFinish(finish) {
      const place = placeAt(finish);
      const isInGap = (list[place]?.start ?? Infinity) > finish;
      return sincePlace(isInGap ? place - 1 : place);
    },
    places: () => placeAt,
    coverWith(labelled) {
      const intervalOf = memoize(REMEMBERED, labelled);
      return (start, end, shortest = 0) => {
        const intervals: Interval[] = [];
        for (let time = start; (time = shown?.firstWorkingAt(time) ?? time) < end;) {
          const period = list[placeAt(time)];
          if (!period) break;
          if (period.start > time) time = period.start;
          else {
            if (period.end - period.start >= shortest) intervals.push(intervalOf(period));
            // Whatever lies wholly within this step is too short, so a frame takes no more steps than it has pixels.
            time = Math.max(period.end, period.start + shortest);
          }
        }
        return intervals;
      };
    },
    samples: () => [],
  };
}
