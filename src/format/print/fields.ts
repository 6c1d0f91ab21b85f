import { zoneNamer } from '../../locale/zone-names.js';
import type { WallTime } from '../../time/wall-time.js';
import type { Conventions } from '../conventions.js';
import { fieldValue, valueLetterOf } from './field-values.js';
import { isMonthName, type Field } from '../pattern.js';

export type FieldPrinter = (wall: WallTime) => string;

/** One piece of a compiled pattern. */
export interface Step {
  readonly print: FieldPrinter;
}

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

// A power of two, and enough for every minute of an hour.
const SLOTS = 64;

/** A field, with the texts of the values that it last printed. */
class RememberingStep implements Step {
  private readonly letter: string;
  private readonly conventions: Conventions;
  private readonly wording: (value: number) => string;
  // Each slot starts with a value that cannot fall in it.
  private readonly values = new Int32Array(SLOTS).map((_, slot) => slot + 1);
  private readonly texts = Array.from(this.values, () => '');

  constructor(letter: string, conventions: Conventions, wording: (value: number) => string) {
    this.letter = letter;
    this.conventions = conventions;
    this.wording = wording;
  }

  print(wall: WallTime): string {
    const value = fieldValue(this.letter, wall, this.conventions);
    const slot = value & (SLOTS - 1);
    if (this.values[slot] !== value) {
      this.texts[slot] = this.wording(value);
      this.values[slot] = value;
    }
    return this.texts[slot] as string;
  }
}

/**
 * `isAlone`: the pattern has no other field, which makes `M` take the month's stand-alone form.
 * `suffix`: the text that follows the field. Remembered together, the two cost one concatenation.
 */
export function fieldStep(field: Field, conventions: Conventions, isAlone: boolean, suffix = ''): Step {
  if (field.letter === 'z') {
    const { tag, zone, zoneStrings } = conventions;
    const row = zoneStrings?.find(([id]) => id === zone.id);
    const nameAt = zoneNamer(tag, zone, field.count >= 4 ? 'long' : 'short', row);
    return { print: (wall) => nameAt(wall.time) + suffix };
  }
  const wording = wordingOf(field, conventions, isAlone);
  return new RememberingStep(valueLetterOf(field), conventions, (value) => (wording(value) ?? '') + suffix);
}
