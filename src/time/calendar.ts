export type CalendarType = 'gregory' | 'buddhist' | 'japanese' | 'persian' | 'hebrew' | 'islamic-umalqura';

export interface CalendarDate {
  /** Counts on through every era, and through 0. */
  readonly year: number;
  /** The month's place in its year, from 0. */
  readonly month: number;
  readonly dayOfMonth: number;
}

/** Days are counted from 1970-01-01. */
export interface Calendar {
  readonly type: CalendarType;
  dateOf(day: number): CalendarDate;
  /** `month` lies within the year; `dayOfMonth` may run over either end of the month. */
  dayOf(year: number, month: number, dayOfMonth: number): number;
  /** The months from the start of year 0 to the start of `year`. */
  monthsBefore(year: number): number;
  /** An index into the calendar's era names. */
  eraOf(year: number, day: number): number;
  yearOfEra(year: number, day: number): number;
  /** The first day of the era that holds `day`, in a calendar whose eras may begin within a year. */
  eraStartOf?(day: number): number | undefined;
  /** An index into the calendar's month names. */
  monthNameOf(year: number, month: number): number;
}

/** The first day of a month that is counted from the start of year 0. */
export function startOfMonth(calendar: Calendar, months: number): number {
  let year = Math.floor((months * 19) / calendar.monthsBefore(19)) + 1;
  while (calendar.monthsBefore(year) > months) year--;
  return calendar.dayOf(year, months - calendar.monthsBefore(year), 1);
}
