import { DAY, floorMod } from '../instant.js';
import { memoize } from '../memoize.js';
import type { Season } from './holidays.js';
import { merged, type Hours } from './hours.js';
import { finderOf } from './search.js';

/** Numbers the working milliseconds in order, from an arbitrary one. Both functions take and give whole numbers. */
export interface Counter {
  /** The number of the first working millisecond at or after `time`. */
  countAt(time: number): number;
  /** When the working millisecond with this number begins. */
  timeOf(count: number): number;
}

/** The working time between a day's two midnights: its own, and what the evening before runs over. */
function withOverrun(eve: Hours, hours: Hours): Hours {
  const overrun = { start: 0, end: (eve.at(-1)?.end ?? 0) - DAY };
  return merged([overrun, ...hours.map(({ start, end }) => ({ start, end: Math.min(end, DAY) }))]);
}

/** Counts through days that repeat for ever, the first of them on day 0. */
function cycleOf(days: readonly Hours[]): Counter {
  const period = days.length * DAY;
  let total = 0;
  const spans = [{ start: 0, length: 0, count: 0 }];
  for (const [day, hours] of days.entries()) {
    for (const { start, end } of hours) {
      spans.push({ start: day * DAY + start, length: end - start, count: total });
      total += end - start;
    }
  }
  const spanAt = finderOf(spans, (span) => span.start);
  const spanOf = finderOf(spans, (span) => span.count);
  return {
    countAt(wall) {
      const turns = Math.floor(wall / period);
      const rest = wall - turns * period;
      const span = spanAt(rest);
      return turns * total + span.count + Math.min(rest - span.start, span.length);
    },
    timeOf(count) {
      const rest = floorMod(count, total);
      const span = spanOf(rest);
      return Math.floor(count / total) * period + span.start + rest - span.count;
    },
  };
}

/** Counts from 0 at the start of day 0. `weekOn` gives a day's hours by the week's rules. */
export function weeklyOf(weekOn: (day: number) => Hours): Counter {
  return cycleOf([0, 1, 2, 3, 4, 5, 6].map((day) => withOverrun(weekOn(day - 1), weekOn(day))));
}

/** Counts in wall time, which has no clock changes. */
export function wallCounterOf(weekOn: (day: number) => Hours, seasons: readonly Season[]): Counter {
  const weekly = weeklyOf(weekOn);
  const dailyOf = memoize(64, (eve: Hours) => memoize(64, (hours: Hours) => cycleOf([withOverrun(eve, hours)])));

  // In each run one cycle holds, and `lead` makes its count go on from that of the run before.
  let last = { start: -Infinity, count: -Infinity, cycle: weekly, lead: 0 };
  const runs = [last];
  const begin = (day: number, cycle: Counter): void => {
    if (cycle === last.cycle) return;
    const start = day * DAY;
    const count = last.lead + last.cycle.countAt(start);
    last = { start, count, cycle, lead: count - cycle.countAt(start) };
    runs.push(last);
  };
  for (let index = 1; index < seasons.length; index++) {
    const { firstDay, hours } = seasons[index] as Season;
    const eve = seasons[index - 1]?.hours ?? weekOn(firstDay - 1);
    // A season's first day is apart, because the night before it belongs to another season.
    begin(firstDay, dailyOf(eve)(hours ?? weekOn(firstDay)));
    if (seasons[index + 1]?.firstDay !== firstDay + 1) begin(firstDay + 1, hours ? dailyOf(hours)(hours) : weekly);
  }

  const runAt = finderOf(runs, (run) => run.start);
  const runOf = finderOf(runs, (run) => run.count);
  return {
    countAt(wall) {
      const { cycle, lead } = runAt(wall);
      return lead + cycle.countAt(wall);
    },
    timeOf(count) {
      const { cycle, lead } = runOf(count);
      return cycle.timeOf(count - lead);
    },
  };
}
