import type { CalendarType } from '../time/calendar.js';
import { calendarOf } from '../time/calendars.js';
import { JAPANESE_ERA_STARTS } from '../time/gregorian.js';
import { DAY, HOUR } from '../time/instant.js';
import { memoize } from '../time/memoize.js';

export type Width = 'long' | 'short' | 'narrow';

/** A locale's words for one calendar. Each list is read from `Intl` when it is first asked for. */
export interface Names {
  eras(width: Width): readonly string[];
  /** The form used inside a date: Czech `ledna`. */
  months(width: Width): readonly string[];
  standaloneMonths(width: Width): readonly string[];
  /** Monday first. */
  weekdays(width: Width): readonly string[];
  amPm(): readonly string[];
}

/** One day in each month that has a name of its own, in the order of `Calendar.monthNameOf`. */
function monthSamples(type: CalendarType): number[] {
  const calendar = calendarOf(type);
  // Early 2023 lies in a common Hebrew year, and a leap year follows it.
  const { year } = calendar.dateOf(19_400);
  const days = Array.from({ length: 12 }, (_, month) => calendar.dayOf(year, month, 15));
  return type === 'hebrew' ? [...days, calendar.dayOf(year + 1, 5, 15), calendar.dayOf(year + 1, 6, 15)] : days;
}

function readNames(tag: string, calendar: CalendarType): Names {
  const formatOf = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(tag, { calendar, timeZone: 'UTC', ...options });
  const read = (type: string, options: Intl.DateTimeFormatOptions, days: number[]): string[] => {
    const format = formatOf(options);
    return days.map((day) => format.formatToParts(day * DAY).find((part) => part.type === type)?.value ?? '');
  };
  const standaloneMonths = memoize(3, (month: Width) => {
    const format = formatOf({ month });
    return monthSamples(calendar).map((day) => format.format(day * DAY));
  });
  const eraSamples = calendar === 'japanese' ? [-40_000, ...JAPANESE_ERA_STARTS.map((day) => day + 365)] : [-1e6, 0];
  return {
    eras: memoize(3, (era: Width) => read('era', { era }, eraSamples)),
    months: memoize(3, (month: Width) => {
      const names = read('month', { month, day: 'numeric' }, monthSamples(calendar));
      // Where a date holds the month as a number, its name is the number with its word: `1月`.
      return /^\p{Nd}+$/u.test(names[0] ?? '') ? standaloneMonths(month) : names;
    }),
    standaloneMonths,
    weekdays: memoize(3, (weekday: Width) =>
      read('weekday', { weekday, month: 'long', day: 'numeric' }, [4, 5, 6, 7, 8, 9, 10]),
    ),
    amPm: memoize<void, string[]>(1, () =>
      read('dayPeriod', { hour: 'numeric', hourCycle: 'h12' }, [(9 * HOUR) / DAY, (15 * HOUR) / DAY]),
    ),
  };
}

const namesByLocale = memoize(32, (tag: string) => memoize(8, (calendar: CalendarType) => readNames(tag, calendar)));

export function namesOf(tag: string, calendar: CalendarType): Names {
  return namesByLocale(tag)(calendar);
}
