import type { Width } from '../../locale/names.js';
import { wallTimeOf } from '../../time/wall-time.js';
import type { Conventions } from '../conventions.js';
import { valueLetterOf } from '../print/field-values.js';
import { FIRST_YEAR } from '../print/fields.js';
import { isMonthName, tokenize, type Field, type PatternToken } from '../pattern.js';
import type { ParsePosition } from '../positions.js';
import type { Reading } from './resolve-day.js';
import { compileResolver } from './resolve.js';
import { isSpace, Scanner } from './scanner.js';
import { readZone, type ZoneReading } from './zone-reader.js';

export interface ParseSettings {
  readonly isLenient: boolean;
  /** The start of the hundred years in which a two-digit year falls. */
  readonly centuryStart: number;
}

/** Gives the time, or NaN, and tells `position` where it ended or failed. */
export type Parser = (text: string, position: ParsePosition) => number;

class Progress extends Scanner {
  readonly reading: Reading = {};
  zone: ZoneReading | undefined = undefined;
  /** A two-digit year fits both ends of the hundred years. */
  isYearAmbiguous = false;
}

/** On failure it leaves the index at the fault. */
type Step = (progress: Progress) => boolean;

const countOf = (digits: string): number => [...digits].length;
const isZone = ({ letter }: Field): boolean => 'zZX'.includes(letter);
const isNumber = (token: PatternToken | undefined): boolean =>
  typeof token === 'object' && !'GEazZX'.includes(token.letter) && !isMonthName(token);

/** The letter under which a field's value is kept. */
function keyOf(field: Field, { calendar }: Conventions): string {
  const keys: Record<string, string> = { E: 'u', k: 'H', h: 'K', Y: calendar.eraStartOf ? 'y' : 'Y' };
  return keys[field.letter] ?? valueLetterOf(field);
}

function literalStep(literal: string, isLenient: boolean): Step {
  return (progress) => {
    for (let at = 0; at < literal.length; at++, progress.index++) {
      const found = progress.text[progress.index];
      if (found !== literal[at] && !(isLenient && isSpace(found) && isSpace(literal[at]))) return false;
    }
    return true;
  };
}

/** The forms of one width in which a field's name is read. */
function formsOf(
  { letter }: Field,
  width: Width,
  { names, calendar, hasOwnMonths }: Conventions,
): (readonly string[])[] {
  if (letter === 'G') return [names.eras(calendar.type === 'gregory' ? 'short' : width)];
  if (letter === 'a') return [names.amPm()];
  if (letter === 'E') return [names.weekdays(width), names.standaloneWeekdays(width)];
  if (!hasOwnMonths) return [names.months(width), names.standaloneMonths(width)];
  return [letter === 'M' ? names.months(width) : names.standaloneMonths(width)];
}

function nameStep(field: Field, conventions: Conventions): Step {
  const { calendar } = conventions;
  const key = keyOf(field, conventions);
  const lists = [...formsOf(field, 'long', conventions), ...formsOf(field, 'short', conventions)];
  // `Intl` gives the other calendars one era.
  const hasOneEra = key === 'G' && calendar.type !== 'gregory' && !calendar.eraStartOf;
  const values = lists.flatMap((list) => list.map((_, index) => (hasOneEra ? 1 : key === 'u' ? index + 1 : index)));
  // A word that repeats an earlier one could never win, so it need not be tried.
  const words = lists.flat().map((word, index, all) => (all.indexOf(word) < index ? '' : word));
  return (progress) => (progress.reading[key] = values[progress.name(words)]) !== undefined;
}

function numberStep(field: Field, length: number, conventions: Conventions, settings: ParseSettings): Step {
  const { letter, count } = field;
  const { calendar, zone } = conventions;
  const key = keyOf(field, conventions);
  const isYear = letter === 'y' || letter === 'Y';
  const firstYear =
    isYear && count <= 2 && !calendar.eraStartOf && wallTimeOf(settings.centuryStart, zone, calendar).year;
  const hours = letter === 'k' ? 24 : letter === 'h' ? 12 : 0;
  return (progress) => {
    const end = progress.index + length;
    progress.skipBlanks();
    const start = progress.index;
    if (end > progress.text.length && end < Infinity) return false;
    let value = isYear && calendar.eraStartOf && progress.take(FIRST_YEAR) ? 1 : progress.number(end - start);
    if (firstYear !== false && value >= 0 && value < 100 && countOf(progress.text.slice(start, progress.index)) === 2) {
      progress.isYearAmbiguous = value === firstYear % 100;
      value = firstYear + ((value - (firstYear % 100) + 100) % 100);
    }
    if (hours && !settings.isLenient && (value < 1 || value > hours)) return false;
    progress.reading[key] = hours && value === hours ? 0 : value;
    return !Number.isNaN(value);
  };
}

function fieldStep(
  field: Field,
  next: PatternToken | undefined,
  conventions: Conventions,
  settings: ParseSettings,
): Step {
  // A number that another follows directly takes only as many characters as it has letters.
  if (isNumber(field)) return numberStep(field, isNumber(next) ? field.count : Infinity, conventions, settings);
  if (!isZone(field)) return nameStep(field, conventions);
  return (progress) => {
    const zone = readZone(progress, field, conventions);
    // A name that says nothing of summer time leaves an earlier offset in force.
    const isWeak = typeof zone === 'object' && zone.isSummer === undefined;
    if (!isWeak || typeof progress.zone !== 'number') progress.zone = zone;
    return zone !== undefined;
  };
}

export function compileParser(pattern: string, conventions: Conventions, settings: ParseSettings): Parser {
  const tokens = tokenize(pattern);
  const steps = tokens.map((token, index) =>
    typeof token === 'string'
      ? literalStep(token, settings.isLenient)
      : fieldStep(token, tokens[index + 1], conventions, settings),
  );
  const keys = tokens.map((token) => (typeof token === 'string' || isZone(token) ? '' : keyOf(token, conventions)));
  const resolve = compileResolver(keys.join(''), conventions, settings.isLenient);

  return (text, position) => {
    const progress = new Progress(text, position.index, conventions.digits);
    let time = NaN;
    const failed = steps.findIndex((step, index) => {
      const start = progress.index;
      if (step(progress)) return false;
      if (typeof tokens[index] === 'object') progress.index = faultOf(progress, start);
      return true;
    });
    if (failed < 0) {
      const { reading, zone } = progress;
      time = resolve(reading, zone);
      if (progress.isYearAmbiguous && time < settings.centuryStart) {
        const { y, Y } = reading;
        time = resolve({ ...reading, y: y && y + 100, Y: Y && Y + 100 }, zone);
      }
    }
    if (Number.isNaN(time)) position.errorIndex = progress.index;
    else position.index = progress.index;
    return time;
  };
}

/** A field fails after the blanks before it, unless nothing but blanks is left. */
function faultOf({ text, index }: Scanner, start: number): number {
  const rest = new Scanner(text, start);
  rest.skipBlanks();
  return rest.index < text.length ? Math.max(index, rest.index) : start;
}
