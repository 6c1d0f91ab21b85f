import type { CalendarType } from '../time/calendar.js';
import { calendarOf } from '../time/calendars.js';
import { JAPANESE_ERA_STARTS } from '../time/gregorian.js';
import { DAY, HOUR } from '../time/instant.js';
import { lazy, memoize } from '../time/memoize.js';

export type Width = 'long' | 'short' | 'narrow';

/** A locale's words for one calendar. Each list is read from `Intl` when it is first asked for. */
export interface Names {
  eras(width: Width): readonly string[];
  /** The form used inside a date: Czech `ledna`. */
  months(width: Width): readonly string[];
  standaloneMonths(width: Width): readonly string[];
  /** Monday first. */
  weekdays(width: Width): readonly string[];
  standaloneWeekdays(width: Width): readonly string[];
  amPm(): readonly string[];
}

// Java prints the wide names of the two halves of a day, and no option of `Intl` reaches those.
const WIDE_AM_PM: Record<string, string> = {
  bg: 'пр.об.|сл.об.',
  bs: 'prijepodne|popodne',
  cy: 'yb|yh',
  'en-IE': 'a.m.|p.m.',
  fa: 'قبل\u200cازظهر|بعدازظهر',
  ko: '오전|오후',
  lv: 'priekšpusdienā|pēcpusdienā',
  'pt-PT': 'da manhã|da tarde',
  sq: 'e paradites|e pasdites',
  th: 'ก่อนเที่ยง|หลังเที่ยง',
};

// The languages in which Java's Japanese calendar has a word for the common era.
const NAMES_COMMON_ERA = /^(ar|ast|el|fa|hi|ja|ko|lo|lt|ru|sr|th|uk|yue|zh)$/;

/** The Buddhist and Japanese calendars differ from the Gregorian only in their years. */
export function monthCalendarOf(type: CalendarType): CalendarType {
  return type === 'buddhist' || type === 'japanese' ? 'gregory' : type;
}

/** One day in each month that has a name of its own, in the order of `Calendar.monthNameOf`. */
function monthSamples(type: CalendarType): number[] {
  const calendar = calendarOf(type);
  // Early 2023 lies in a common Hebrew year, and a leap year follows it.
  const { year } = calendar.dateOf(19_400);
  const days = Array.from({ length: 12 }, (_, month) => calendar.dayOf(year, month, 15));
  return type === 'hebrew' ? [...days, calendar.dayOf(year + 1, 5, 15), calendar.dayOf(year + 1, 6, 15)] : days;
}

function readNames(tag: string, type: CalendarType): Names {
  const { language, baseName } = new Intl.Locale(tag);
  /** One part of each day's text, or all of it. */
  const read = (options: Intl.DateTimeFormatOptions, days: number[], part?: string): string[] => {
    const format = new Intl.DateTimeFormat(tag, { calendar: type, timeZone: 'UTC', ...options });
    return days.map((day) =>
      part
        ? (format.formatToParts(day * DAY).find(({ type }) => type === part)?.value ?? '')
        : format.format(day * DAY),
    );
  };

  // Where a locale's pattern has a number for the month, that of a calendar with the same months may have the name.
  const kindred = monthCalendarOf(type) === 'gregory' ? ['gregory', 'buddhist', 'iso8601'] : [type];
  const readMonths = (
    calendars: string[],
    options: Intl.DateTimeFormatOptions,
    part?: string,
  ): string[] | undefined => {
    for (const calendar of calendars) {
      const names = read({ ...options, calendar }, monthSamples(type), part);
      if (/\p{L}/u.test(names[0] ?? '')) return names;
    }
    return undefined;
  };
  const standaloneMonths = memoize(3, (month: Width) => {
    // Greek's Gregorian pattern for a month alone has the genitive.
    const calendars = language === 'el' ? kindred.slice(1) : kindred;
    return (month !== 'narrow' && readMonths(calendars, { month })) || read({ month }, monthSamples(type));
  });

  const week = [4, 5, 6, 7, 8, 9, 10];
  const readEras = (era: Width): string[] => {
    if (type !== 'japanese') return read({ era }, [-1e6, 0], 'era');
    // Before Meiji `Intl` has short eras of its own, where Java counts the years of the common era.
    const common = NAMES_COMMON_ERA.test(language) ? read({ era, calendar: 'gregory' }, [0], 'era') : ['CE'];
    const samples = JAPANESE_ERA_STARTS.map((day) => day + 365);
    return [...common, ...read({ era }, samples, 'era')];
  };
  return {
    eras: memoize(3, readEras),
    months: memoize(
      3,
      (month: Width) =>
        readMonths(kindred.slice(0, 2), { month, day: 'numeric', year: 'numeric' }, 'month') ?? standaloneMonths(month),
    ),
    standaloneMonths,
    weekdays: memoize(3, (weekday: Width) =>
      // Java abbreviates Thai weekdays, which newer engines spell out.
      language === 'th' && weekday === 'short'
        ? read({ weekday: 'narrow' }, week).map((letters) => `${letters}.`)
        : read({ weekday, day: 'numeric' }, week, 'weekday'),
    ),
    standaloneWeekdays: memoize(3, (weekday: Width) => read({ weekday }, week)),
    amPm: lazy(
      () =>
        (WIDE_AM_PM[baseName] ?? WIDE_AM_PM[language])?.split('|') ??
        read({ hour: 'numeric', hourCycle: 'h12' }, [(9 * HOUR) / DAY, (15 * HOUR) / DAY], 'dayPeriod'),
    ),
  };
}

const namesByLocale = memoize(32, (tag: string) => memoize(8, (calendar: CalendarType) => readNames(tag, calendar)));

export function namesOf(tag: string, calendar: CalendarType): Names {
  return namesByLocale(tag)(calendar);
}
