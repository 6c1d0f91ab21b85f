import { DAY, WEEK, weekdayOf } from '../instant.js';
import type { Span, WorkingTime } from '../working-time.js';
import { firstInstantOf, type Zone } from '../zone.js';
import type { Season } from './holidays.js';
import { lengthOf, merged, type Hours } from './hours.js';
import { measureOf, nthFrom } from './measure.js';
import { finderOf } from './search.js';
import { wallCounterOf, weeklyOf } from './wall-counter.js';
import { countersOf, roughCounterOf } from './zoned-counter.js';

const MAX_SPANS = 1_000_000;

/** `week` has the hours of seven days, from Monday. */
export function scheduleOf(week: readonly Hours[], seasons: readonly Season[], zone: Zone): WorkingTime {
  const weekOn = (day: number): Hours => week[weekdayOf(day) - 1] as Hours;
  const seasonOn = finderOf(seasons, (season) => season.firstDay);
  const dayOf = (time: number): number => Math.floor((time + zone.offsetAt(time)) / DAY);
  const wall = wallCounterOf(weekOn, seasons);
  const rough = roughCounterOf(wall, zone);
  const counterFor = countersOf(wall, zone, rough);

  function spans(from: number, to: number): Span[] {
    if (((to - from) / DAY) * Math.max(1, week.flat().length / 7) > MAX_SPANS) {
      throw new RangeError('The range is over the limit of 1,000,000 spans or days');
    }
    const found: Span[] = [];
    // Hours may run over from the day before, and clocks that go back may show the day before again.
    const lastDay = dayOf(to) + 1;
    for (let day = dayOf(from) - 1; day <= lastDay; day++) {
      for (const { start, end } of seasonOn(day).hours ?? weekOn(day)) {
        found.push({
          start: Math.max(from, firstInstantOf(day * DAY + start, zone)),
          end: Math.min(to, firstInstantOf(day * DAY + end, zone)),
        });
      }
    }
    return merged(found);
  }

  return {
    ...measureOf(counterFor),
    rough: measureOf(() => rough),
    longestDay: Math.min(DAY, Math.max(...week.map(lengthOf))),
    week: weeklyOf(weekOn).countAt(WEEK),
    spans,
    firstWorkingAt: (time) => Math.max(time, nthFrom(Math.floor(time), 0, counterFor)),
    lastWorkingBefore: (time) => Math.min(time, nthFrom(Math.ceil(time), -1, counterFor) + 1),
    holidayAt: (time) => seasonOn(dayOf(time)).name,
  };
}
