import { zoneNamer } from '../locale/zone-names.js';
import { MINUTE } from '../time/instant.js';
import type { WallTime } from '../time/wall-time.js';
import type { Conventions } from './conventions.js';
import { FIELD_VALUES, type FieldValue } from './field-values.js';
import { isMonthName, type Field } from './pattern.js';

export type FieldPrinter = (wall: WallTime) => string;

/** What Japanese calls the first year of an era. */
export const FIRST_YEAR = '元';

export function printNumber(value: number, width: number, digits: readonly string[]): string {
  const text = (value < 0 ? '-' : '') + String(Math.abs(value)).padStart(width, '0');
  return digits[0] === '0' ? text : text.replace(/\d/g, (digit) => digits[+digit] ?? digit);
}

function printOffset(minutes: number, { letter, count }: Field): string {
  if (letter === 'X' && !minutes) return 'Z';
  const two = (value: number): string => String(Math.abs(Math.trunc(value))).padStart(2, '0');
  const hours = (minutes < 0 ? '-' : '+') + two(minutes / 60);
  if (letter === 'X' && count === 1) return hours;
  return hours + (letter === 'X' && count === 3 ? ':' : '') + two(minutes % 60);
}

/** How a field's value reads. */
function wordingOf(field: Field, conventions: Conventions, isAlone: boolean): (value: number) => string | undefined {
  const { letter, count } = field;
  const { tag, calendar, names, digits } = conventions;
  const width = count >= 4 ? 'long' : 'short';
  if (isMonthName(field)) {
    const isStandalone = letter === 'L' || (isAlone && !conventions.hasOwnMonths);
    return (name) => (isStandalone ? names.standaloneMonths(width) : names.months(width))[name];
  }
  if (letter === 'G') return (era) => names.eras(calendar.type === 'gregory' ? 'short' : width)[era];
  if (letter === 'E') return (weekday) => names.weekdays(width)[weekday - 1];
  if (letter === 'a') return (half) => names.amPm()[half];
  if (letter === 'Z' || letter === 'X') return (minutes) => printOffset(minutes, field);
  if (letter === 'y' || letter === 'Y') {
    if (calendar.type !== 'japanese') return (year) => printNumber(count === 2 ? year % 100 : year, count, digits);
    if (count >= 4) return (year) => (year === 1 && /^ja\b/.test(tag) ? FIRST_YEAR : printNumber(year, 1, digits));
  }
  return (value) => printNumber(value, count, digits);
}

const monthNameOf: FieldValue = ({ year, month }, { calendar }) => calendar.monthNameOf(year, month);
const offsetMinutesOf: FieldValue = (wall) => Math.trunc(wall.offset / MINUTE);

// A power of two, and more than the values of any field but the year.
const REMEMBERED_TEXTS = 1024;

/**
 * `isAlone`: the pattern has no other field, which makes `M` take the month's stand-alone form.
 * `suffix`: the text that follows the field. Remembered together, the two cost one concatenation.
 */
export function fieldPrinter(field: Field, conventions: Conventions, isAlone: boolean, suffix = ''): FieldPrinter {
  if (field.letter === 'z') {
    const { tag, zone, zoneStrings } = conventions;
    const row = zoneStrings?.find(([id]) => id === zone.id);
    const nameAt = zoneNamer(tag, zone, field.count >= 4 ? 'long' : 'short', row);
    return (wall) => nameAt(wall.time) + suffix;
  }
  const valueOf = isMonthName(field) ? monthNameOf : (FIELD_VALUES[field.letter] ?? offsetMinutesOf);
  const wording = wordingOf(field, conventions, isAlone);
  const values: number[] = [];
  const texts: string[] = [];
  return (wall) => {
    const value = valueOf(wall, conventions);
    const slot = value & (REMEMBERED_TEXTS - 1);
    if (values[slot] !== value) {
      values[slot] = value;
      texts[slot] = (wording(value) ?? '') + suffix;
    }
    return texts[slot] as string;
  };
}
