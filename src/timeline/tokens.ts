import { printNumber } from '../format/print/fields.js';
import { labelWords } from '../messages/labels.js';
import { floorMod, weekdayOf } from '../time/instant.js';
import { wallTimeOf, type WallTime } from '../time/wall-time.js';
import type { Span } from '../time/working-time.js';
import type { Division } from './division.js';
import { thirdOf } from './ruler.js';
import type { AxisConventions } from './settings.js';

/** `wall` is the instant that the label's fields print, and `before` what the label reads so far. */
type TokenValue = (wall: WallTime, span: Span, before: string) => string | number;

type Token = (conventions: AxisConventions, division: Division) => TokenValue;

// A thirteenth month counts with the twelfth.
const monthOf = (wall: WallTime): number => Math.min(wall.month, 11);

/** Numbers the parts of a year that are `months` long. */
function yearPart(months: number, isFiscal = false): Token {
  return ({ fiscalOffset }) =>
    (wall) =>
      Math.floor(floorMod(monthOf(wall) - (isFiscal ? fiscalOffset : 0), 12) / months) + 1;
}

/** The year of the month that lies `months` after the fiscal year's first. */
function fiscalYearAt(months: number): Token {
  return ({ fiscalOffset, calendar }) =>
    (wall) => {
      const month = fiscalOffset + months;
      const year = wall.year - (wall.month < fiscalOffset ? 1 : 0) + Math.floor(month / 12);
      return calendar.yearOfEra(year, calendar.dayOf(year, month % 12, months ? 28 : 1));
    };
}

function thirdNames({ tag, zone, calendar, digits }: AxisConventions): TokenValue {
  const names = labelWords(tag)('monthThirds').split('|');
  const dayAt = (time: number): number => wallTimeOf(time, zone, calendar).dayOfMonth;
  return (_wall, { start, end }) =>
    names[thirdOf(dayAt(start))] || [start, end - 1].map((time) => printNumber(dayAt(time), 1, digits)).join('–');
}

function ordinalEndings({ tag, digits }: AxisConventions): TokenValue {
  const endings = labelWords(tag)('ordinalEndings').split('|');
  const usual = endings.find((ending) => !ending.includes(':')) ?? '';
  const rules = new Intl.PluralRules(tag, { type: 'ordinal' });
  return (_wall, _span, before) => {
    const number = before.match(/\p{Nd}+$/u)?.[0].replace(/\D/gu, (digit) => String(digits.indexOf(digit)));
    if (!number) return '';
    const category = `${rules.select(+number)}:`;
    return endings.find((ending) => ending.startsWith(category))?.slice(category.length) ?? usual;
  };
}

const nothing: Token = () => () => '';

export const TOKENS = {
  quarter: yearPart(3),
  half: yearPart(6),
  fiscalQuarter: yearPart(3, true),
  fiscalHalf: yearPart(6, true),
  fiscalMonth: yearPart(1, true),
  fiscalYear: fiscalYearAt(11),
  fiscalStartYear: fiscalYearAt(0),
  weekdayLetter:
    ({ names }) =>
    (wall) =>
      names.weekdays('narrow')[weekdayOf(wall.day) - 1] ?? '',
  weekdayShort({ tag, names }) {
    const words = labelWords(tag)('weekdaysShort').split('|');
    return (wall) => words[weekdayOf(wall.day) - 1] || (names.weekdays('short')[weekdayOf(wall.day) - 1] ?? '');
  },
  monthLetter:
    ({ names, calendar }) =>
    (wall) =>
      names.standaloneMonths('narrow')[calendar.monthNameOf(wall.year, wall.month)] ?? '',
  ordinal: ordinalEndings,
  name(conventions, { unit, nameAt }) {
    return unit === 'thirds' ? thirdNames(conventions) : (_wall, { start }) => nameAt?.(start) ?? '';
  },
  n(_conventions, division) {
    const distanceAt = division.sinceOrigin();
    if (!distanceAt) return () => '?';
    return (_wall, { start }) => {
      const distance = distanceAt(start);
      return distance < 0 ? distance : distance + 1;
    };
  },
  nToFinish({ finish }, division) {
    if (finish === undefined) return () => '?';
    const distanceAt = division.sinceFinish(finish);
    return (_wall, { start }) => {
      const distance = distanceAt(start);
      return distance > 0 ? -distance : 1 - distance;
    };
  },
  // These two shape the label around them, which is the compiler's work.
  range: nothing,
  end: nothing,
} satisfies Record<string, Token>;

export type TokenName = keyof typeof TOKENS;

export const TOKEN_NAMES = Object.keys(TOKENS) as TokenName[];
