import { zoneNamer } from '../locale/zone-names.js';
import { HOUR, MINUTE, SECOND, weekdayOf } from '../time/instant.js';
import type { WallTime } from '../time/wall-time.js';
import { weekNumber, weekYearOf } from '../time/week.js';
import type { Conventions } from './conventions.js';
import type { Field } from './pattern.js';

export type FieldPrinter = (wall: WallTime) => string;

export function printNumber(value: number, width: number, digits: readonly string[]): string {
  const text = (value < 0 ? '-' : '') + String(Math.abs(value)).padStart(width, '0');
  return digits[0] === '0' ? text : text.replace(/\d/g, (digit) => digits[+digit] ?? digit);
}

function printOffset(offset: number, { letter, count }: Field): string {
  if (letter === 'X' && !offset) return 'Z';
  const minutes = Math.trunc(offset / MINUTE);
  const two = (value: number): string => String(Math.abs(Math.trunc(value))).padStart(2, '0');
  const hours = (minutes < 0 ? '-' : '+') + two(minutes / 60);
  if (letter === 'X' && count === 1) return hours;
  return hours + (letter === 'X' && count === 3 ? ':' : '') + two(minutes % 60);
}

const hourOf = (wall: WallTime): number => (wall.millisOfDay / HOUR) | 0;

const NUMBERS: Record<string, (wall: WallTime, conventions: Conventions) => number> = {
  y: ({ year, day }, { calendar }) => calendar.yearOfEra(year, day),
  Y: ({ day }, { calendar, week }) => weekYearOf(day, calendar, week),
  M: (wall) => wall.month + 1,
  L: (wall) => wall.month + 1,
  w: ({ day }, { calendar, week }) => weekNumber(day, calendar.dayOf(weekYearOf(day, calendar, week), 0, 1), week),
  W: ({ day, year, month }, { calendar, week }) => weekNumber(day, calendar.dayOf(year, month, 1), week),
  D: ({ day, year }, { calendar }) => day - calendar.dayOf(year, 0, 1) + 1,
  d: (wall) => wall.dayOfMonth,
  F: ({ day, year, month }, { calendar }) => Math.floor((day - calendar.dayOf(year, month, 1)) / 7) + 1,
  u: (wall) => weekdayOf(wall.day),
  H: hourOf,
  k: (wall) => hourOf(wall) || 24,
  K: (wall) => hourOf(wall) % 12,
  h: (wall) => hourOf(wall) % 12 || 12,
  m: (wall) => ((wall.millisOfDay / MINUTE) | 0) % 60,
  s: (wall) => ((wall.millisOfDay / SECOND) | 0) % 60,
  S: (wall) => wall.millisOfDay % SECOND,
};

/** `isAlone`: the pattern has no other field, which makes `M` take the month's stand-alone form. */
export function fieldPrinter(field: Field, conventions: Conventions, isAlone: boolean): FieldPrinter {
  const { letter, count } = field;
  const { tag, zone, calendar, names, digits } = conventions;
  const width = count >= 4 ? 'long' : 'short';
  const named =
    (list: readonly string[], indexOf: (wall: WallTime) => number): FieldPrinter =>
    (wall) =>
      list[indexOf(wall)] ?? '';

  if ((letter === 'M' || letter === 'L') && count >= 3) {
    const list = letter === 'L' || isAlone ? names.standaloneMonths(width) : names.months(width);
    return named(list, (wall) => calendar.monthNameOf(wall.year, wall.month));
  }
  if (letter === 'G') return named(names.eras('short'), (wall) => calendar.eraOf(wall.year, wall.day));
  if (letter === 'E') return named(names.weekdays(width), (wall) => weekdayOf(wall.day) - 1);
  if (letter === 'a') return named(names.amPm(), (wall) => (hourOf(wall) < 12 ? 0 : 1));
  if (letter === 'z') {
    const nameAt = zoneNamer(tag, zone, width);
    return (wall) => nameAt(wall.time);
  }
  const valueOf = NUMBERS[letter];
  if (!valueOf) return (wall) => printOffset(wall.offset, field);
  const isShortYear = count === 2 && (letter === 'y' || letter === 'Y');
  return (wall) =>
    printNumber(isShortYear ? valueOf(wall, conventions) % 100 : valueOf(wall, conventions), count, digits);
}
