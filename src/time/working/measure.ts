import { clamp, DATE_LIMIT } from '../instant.js';
import type { Measure } from '../working-time.js';
import type { ZonedCounter } from './zoned-counter.js';

type Counters = (from: number, to: number) => ZonedCounter;

const limited = (time: number): number => clamp(time, -DATE_LIMIT, DATE_LIMIT);

/** How much of the millisecond that holds `time` has been worked by then. Counts are too large to keep a fraction. */
function fractionAt(time: number, counter: ZonedCounter): number {
  const whole = Math.floor(time);
  return time > whole && counter.countAt(whole + 1) > counter.countAt(whole) ? time - whole : 0;
}

/** When a working millisecond begins: number 0 is the first at or after the whole millisecond `time`. */
export function nthFrom(time: number, nth: number, counterFor: Counters): number {
  let found = time;
  let counter: ZonedCounter;
  do {
    counter = counterFor(time, found);
    found = counter.timeOf(counter.countAt(time) + nth);
  } while (found < counter.start || found > counter.end);
  return found;
}

export function measureOf(counterFor: Counters): Measure {
  // An axis measures all its ticks from one time.
  let origin: { time: number; counter: ZonedCounter; count: number; fraction: number } | undefined;
  return {
    duration(from, to) {
      const counter = counterFor(from, to);
      if (origin?.time !== from || origin.counter !== counter) {
        const count = counter.countAt(Math.floor(limited(from)));
        origin = { time: from, counter, count, fraction: fractionAt(from, counter) };
      }
      return counter.countAt(Math.floor(limited(to))) - origin.count + (fractionAt(to, counter) - origin.fraction);
    },
    add(time, millis) {
      if (!millis) return time;
      const amount = limited(millis) + fractionAt(time, counterFor(time, time));
      // Forwards it ends in the last millisecond that it uses, and so before a break, not after it.
      const nth = millis > 0 ? Math.ceil(amount) - 1 : Math.floor(amount);
      return limited(nthFrom(Math.floor(limited(time)), nth, counterFor) - nth + amount);
    },
  };
}
