import type { Calendar } from '../../time/calendar.js';
import { HOUR, MINUTE, SECOND, weekdayOf } from '../../time/instant.js';
import type { WallTime } from '../../time/wall-time.js';
import { startOfWeek, weekNumber, weekYearOf } from '../../time/week.js';
import type { Conventions } from '../conventions.js';
import { isMonthName, type Field } from '../pattern.js';

/** The first day of a month, unless the era of `day` began later: Java counts days and weeks from there. */
function periodStart(calendar: Calendar, year: number, month: number, day: number): number {
  return Math.max(calendar.dayOf(year, month, 1), calendar.eraStartOf?.(day) ?? -Infinity);
}

/** The number behind a letter. `L` stands here for the month's name and `M` for its number, whichever letter prints it. */
export function fieldValue(letter: string, wall: WallTime, conventions: Conventions): number {
  // The usual letters stand apart so that this function is inlined, and divide by literals, which is faster.
  switch (letter) {
    case 'y':
      return conventions.calendar.yearOfEra(wall.year, wall.day);
    case 'M':
      return wall.month + 1;
    case 'd':
      return wall.dayOfMonth;
    case 'H':
      return (wall.millisOfDay / 3_600_000) | 0;
    case 'm':
      return ((wall.millisOfDay / 60_000) | 0) % 60;
    case 's':
      return ((wall.millisOfDay / 1000) | 0) % 60;
    default:
      return rarerValue(letter, wall, conventions);
  }
}

function rarerValue(letter: string, wall: WallTime, { calendar, week }: Conventions): number {
  const { day, year, month } = wall;
  const hour = (wall.millisOfDay / HOUR) | 0;
  switch (letter) {
    case 'L':
      return calendar.monthNameOf(year, month);
    case 'E':
    case 'u':
      return weekdayOf(day);
    case 'a':
      return hour < 12 ? 0 : 1;
    case 'h':
      return hour % 12 || 12;
    case 'K':
      return hour % 12;
    case 'k':
      return hour || 24;
    case 'S':
      return wall.millisOfDay % SECOND;
    case 'G':
      return calendar.eraOf(year, day);
    case 'Y':
      // Java's Japanese calendar has no week years.
      return calendar.eraStartOf ? calendar.yearOfEra(year, day) : weekYearOf(day, calendar, week);
    case 'w': {
      const decidingDay = startOfWeek(day, week) + 7 - week.minimalDaysInFirstWeek;
      return weekNumber(day, periodStart(calendar, weekYearOf(day, calendar, week), 0, decidingDay), week);
    }
    case 'W':
      return weekNumber(day, periodStart(calendar, year, month, day), week);
    case 'D':
      return day - periodStart(calendar, year, 0, day) + 1;
    case 'F':
      return Math.floor((day - calendar.dayOf(year, month, 1)) / 7) + 1;
    default:
      return Math.trunc(wall.offset / MINUTE);
  }
}

/** The letter by which `fieldValue` knows a field. */
export function valueLetterOf(field: Field): string {
  return isMonthName(field) ? 'L' : field.letter === 'L' ? 'M' : field.letter;
}
