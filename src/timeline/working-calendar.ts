import { localeOf, systemLocale } from '../locale/locale.js';
import type { Time } from '../time/instant.js';
import { timeIn } from '../time/iso.js';
import type { Span, WorkingTime } from '../time/working-time.js';
import { readHolidays, type Holiday } from '../time/working/holidays.js';
import { DAY_OFF, readWeek, WHOLE_DAY } from '../time/working/hours.js';
import { scheduleOf } from '../time/working/schedule.js';
import { systemZone, zoneOf, type Zone } from '../time/zone.js';

export type { Holiday };

export interface WorkingCalendarOptions {
  /** Rules such as `Mo-Fr 08:00-12:00,13:00-17:00; Sa 09:00-13:00`. By default, whole days outside the locale's weekend. */
  readonly workingHours?: string;
  /** Where they overlap, the later wins. Text is a list of ISO dates. */
  readonly holidays?: readonly (Holiday | string)[] | string;
  /** A BCP 47 tag. By default the system's. */
  readonly locale?: string;
  /** An IANA id, or an offset such as `GMT+05:30`. By default the system's. */
  readonly timeZone?: string;
}

/** Tells when work is done. Its answers are in milliseconds. */
export interface WorkingCalendar {
  /** The working time in a range: merged, and cut to the range. */
  spans(start: Time, end: Time): Span[];
  /** The working time between two times. It is negative backwards. */
  duration(from: Time, to: Time): number;
  /** Forwards, the earliest instant that is `millis` of working time on; backwards, the latest. */
  add(time: Time, millis: number): number;
}

const zoneFor = ({ timeZone }: WorkingCalendarOptions): Zone =>
  timeZone === undefined ? systemZone() : zoneOf(timeZone);

/** @internal */
export function workingTimeOf(options: WorkingCalendarOptions): WorkingTime {
  const { workingHours, holidays, locale } = options;
  const { weekend } = localeOf(locale ?? systemLocale());
  const week =
    workingHours === undefined || workingHours === null
      ? [1, 2, 3, 4, 5, 6, 7].map((weekday) => (weekend.includes(weekday) ? DAY_OFF : WHOLE_DAY))
      : readWeek(workingHours);
  return scheduleOf(week, readHolidays(holidays ?? []), zoneFor(options));
}

/** @internal The face that a host sees: it takes any `Time`, and checks what it is given. */
export function calendarOver(working: WorkingTime, zone: Zone): WorkingCalendar {
  return {
    spans(start, end) {
      const [from, to] = [timeIn(start, zone, 'start'), timeIn(end, zone, 'end')];
      if (to < from) throw new RangeError(`Invalid range: end ${String(end)} is before start ${String(start)}`);
      return working.spans(from, to);
    },
    duration: (from, to) => working.duration(timeIn(from, zone, 'from'), timeIn(to, zone, 'to')),
    add(time, millis) {
      if (!Number.isFinite(millis)) throw new RangeError(`Invalid millis: ${String(millis)} is no finite number`);
      return working.add(timeIn(time, zone), millis);
    },
  };
}

/** Reckons with working hours and holidays. Throws a `RangeError` that quotes what it cannot read. */
export function workingCalendar(options: WorkingCalendarOptions = {}): WorkingCalendar {
  return calendarOver(workingTimeOf(options), zoneFor(options));
}
