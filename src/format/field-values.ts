import type { Calendar } from '../time/calendar.js';
import { HOUR, MINUTE, SECOND, weekdayOf } from '../time/instant.js';
import type { WallTime } from '../time/wall-time.js';
import { startOfWeek, weekNumber, weekYearOf } from '../time/week.js';
import type { Conventions } from './conventions.js';

export type FieldValue = (wall: WallTime, conventions: Conventions) => number;

const hourOf = (wall: WallTime): number => (wall.millisOfDay / HOUR) | 0;
const monthOf = (wall: WallTime): number => wall.month + 1;
const weekday = (wall: WallTime): number => weekdayOf(wall.day);
const yearOf: FieldValue = ({ year, day }, { calendar }) => calendar.yearOfEra(year, day);

/** The first day of a month, unless the era of `day` began later: Java counts days and weeks from there. */
function periodStart(calendar: Calendar, year: number, month: number, day: number): number {
  return Math.max(calendar.dayOf(year, month, 1), calendar.eraStartOf?.(day) ?? -Infinity);
}

/** The number behind each letter but those of the zone. */
export const FIELD_VALUES: Record<string, FieldValue> = {
  G: ({ year, day }, { calendar }) => calendar.eraOf(year, day),
  y: yearOf,
  Y(wall, conventions) {
    const { calendar, week } = conventions;
    // Java's Japanese calendar has no week years.
    return calendar.eraStartOf ? yearOf(wall, conventions) : weekYearOf(wall.day, calendar, week);
  },
  M: monthOf,
  L: monthOf,
  w({ day }, { calendar, week }) {
    const decidingDay = startOfWeek(day, week) + 7 - week.minimalDaysInFirstWeek;
    return weekNumber(day, periodStart(calendar, calendar.dateOf(decidingDay).year, 0, decidingDay), week);
  },
  W: ({ day, year, month }, { calendar, week }) => weekNumber(day, periodStart(calendar, year, month, day), week),
  D: ({ day, year }, { calendar }) => day - periodStart(calendar, year, 0, day) + 1,
  d: (wall) => wall.dayOfMonth,
  F: ({ day, year, month }, { calendar }) => Math.floor((day - calendar.dayOf(year, month, 1)) / 7) + 1,
  E: weekday,
  u: weekday,
  a: (wall) => (hourOf(wall) < 12 ? 0 : 1),
  H: hourOf,
  k: (wall) => hourOf(wall) || 24,
  K: (wall) => hourOf(wall) % 12,
  h: (wall) => hourOf(wall) % 12 || 12,
  m: (wall) => ((wall.millisOfDay / MINUTE) | 0) % 60,
  s: (wall) => ((wall.millisOfDay / SECOND) | 0) % 60,
  S: (wall) => wall.millisOfDay % SECOND,
};
