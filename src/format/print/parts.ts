import { wallTimeOf } from '../../time/wall-time.js';
import type { Conventions } from '../conventions.js';
import { fieldStep } from './fields.js';
import { hasOneField, PATTERN_LETTERS, tokenize } from '../pattern.js';
import type { FieldPosition } from '../positions.js';

// In the order of the field constants, with `Intl`'s name where it has one.
const PART_TYPES = [
  'era',
  'year',
  'month',
  'day',
  'hour',
  'hour',
  'minute',
  'second',
  'fractionalSecond',
  'weekday',
  'dayOfYear',
  'dayOfWeekInMonth',
  'weekOfYear',
  'weekOfMonth',
  'dayPeriod',
  'hour',
  'hour',
  'timeZoneName',
] as const;

/** A field of a formatted date, or the text between two fields. */
export interface DateFormatPart {
  type: (typeof PART_TYPES)[number] | 'literal';
  value: string;
  /** One of `DateFormat`'s field constants. Literal text has none. */
  field?: number;
}

/** The letters that have no constant of their own. */
const COUNTED_AS: Record<string, string> = { Z: 'z', X: 'z', Y: 'y', u: 'E', L: 'M' };

export function compileParts(pattern: string, conventions: Conventions): (time: number) => DateFormatPart[] {
  const tokens = tokenize(pattern);
  const isAlone = hasOneField(tokens);
  const steps = tokens.map((token) =>
    typeof token === 'string' ? { print: () => token } : fieldStep(token, conventions, isAlone),
  );
  return (time) => {
    const wall = wallTimeOf(time, conventions.zone, conventions.calendar);
    return steps.map((step, index) => {
      const token = tokens[index];
      const field = typeof token === 'object' ? PATTERN_LETTERS.indexOf(COUNTED_AS[token.letter] ?? token.letter) : -1;
      const type = PART_TYPES[field];
      return type ? { type, value: step.print(wall), field } : { type: 'literal', value: step.print(wall) };
    });
  };
}

/** Tells `position` where its field first occurs among `parts`. */
export function locate(position: FieldPosition, parts: readonly DateFormatPart[]): void {
  const found = parts.findIndex(({ field }) => field === position.field);
  const lengthOf = (count: number): number => parts.slice(0, count).reduce((sum, { value }) => sum + value.length, 0);
  position.beginIndex = found < 0 ? 0 : lengthOf(found);
  position.endIndex = lengthOf(found + 1);
}
