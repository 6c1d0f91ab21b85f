import type { Calendar, CalendarType } from './calendar.js';
import { gregorian } from './gregorian.js';
import { DAY } from './instant.js';
import { memoize } from './memoize.js';

/**
 * A calendar whose month starts are read from `Intl`, a year at a time. Years are numbered from one known New Year's
 * Day, because engines disagree on how to number those before year 1.
 */
function intlCalendar(type: CalendarType, knownYear: number, knownStart: number, meanYear: number): Calendar {
  const format = new Intl.DateTimeFormat('en', { calendar: type, timeZone: 'UTC', month: 'long', day: 'numeric' });
  const monthHolding = (day: number): { start: number; name?: string } => {
    const parts = format.formatToParts(day * DAY);
    const valueOf = (field: string): string | undefined => parts.find((part) => part.type === field)?.value;
    return { start: day + 1 - Number(valueOf('day')), name: valueOf('month') };
  };
  const firstMonth = monthHolding(knownStart).name;

  /** The starts of the months after the one that holds `day`, up to the next first month of a year. */
  const startsUntilNewYear = (day: number): number[] => {
    const starts: number[] = [];
    let month = monthHolding(day);
    do {
      month = monthHolding(month.start + 31);
      starts.push(month.start);
    } while (month.name !== firstMonth && starts.length < 13);
    return starts;
  };
  const yearStart = memoize(8192, (year: number) =>
    Math.max(...startsUntilNewYear(Math.round(knownStart + (year - knownYear) * meanYear) - 45)),
  );
  const monthStarts = memoize(2048, (year: number) => [yearStart(year), ...startsUntilNewYear(yearStart(year))]);

  return {
    ...gregorian,
    type,
    dateOf(day) {
      let year = knownYear + Math.floor((day + 45 - knownStart) / meanYear);
      while (yearStart(year) > day) year--;
      // A zoomed-out axis asks only for New Year's Days, which need none of the other months.
      const month = day === yearStart(year) ? 0 : monthStarts(year).findIndex((start) => start > day) - 1;
      return { year, month, dayOfMonth: day - this.dayOf(year, month, 0) };
    },
    dayOf: (year, month, dayOfMonth) =>
      ((month ? monthStarts(year)[month] : undefined) ?? yearStart(year)) + dayOfMonth - 1,
    eraOf: () => 1,
    yearOfEra: (year) => year,
  };
}

export const persian = (): Calendar => intlCalendar('persian', 1404, 20_168, 365 + 8 / 33);

export const ummAlQura = (): Calendar => intlCalendar('islamic-umalqura', 1447, 20_265, 354 + 11 / 30);

export function hebrew(): Calendar {
  // Seven years in nineteen have a thirteenth month.
  const monthsBefore = (year: number): number => Math.floor((235 * year + 13) / 19);
  return {
    ...intlCalendar('hebrew', 5786, 20_354, 365.24682),
    monthsBefore,
    // Names 0 to 11 are a common year's; 12 and 13 are Adar I and Adar II.
    monthNameOf(year, month) {
      if (month < 5 || monthsBefore(year + 1) - monthsBefore(year) === 12) return month;
      return month < 7 ? month + 7 : month - 1;
    },
  };
}
