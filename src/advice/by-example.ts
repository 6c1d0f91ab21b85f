import type { Conventions } from '../format/conventions.js';
import { MAX_PATTERN_LENGTH, patternErrorOf } from '../format/pattern.js';
import { compilePrinter } from '../format/print/printer.js';
import { intlPattern } from '../locale/intl-pattern.js';
import { firstInstantOf } from '../time/zone.js';
import { fold, slotsOf, type Reading, type Slot } from './example-slots.js';
import { writePattern, type Piece } from './write-pattern.js';

// Of two that print the same, the earlier is the likelier.
const NUMBERS = 'YYYY YY yyyy yy y M MM d dd H HH h hh mm s ss w ww D SSS'.split(' ');
const WORDS = 'MMMM MMM LLLL LLL EEEE EEE G GGGG a z zzzz XXX Z'.split(' ');

/** Thursday 31 December 2026, 15:45:09, in which no two fields look alike. */
export function sampleTime({ zone }: Conventions): number {
  return firstInstantOf(Date.UTC(2026, 11, 31, 15, 45, 9), zone);
}

function fieldReadings(conventions: Conventions): Reading[] {
  const time = sampleTime(conventions);
  // With a second field, `M` prints the form that a month has inside a date.
  const print = (code: string): string => compilePrinter(`${code}|s`, conventions)(time).replace(/\|.*/, '');
  const readings: Reading[] = [];
  for (const code of [...NUMBERS, ...WORDS]) {
    const text = print(code);
    const twin = code === 'y' ? 'yyyy' : code.replaceAll('L', 'M').replace('GGGG', 'G');
    const isNeedless = (twin !== code && print(twin) === text) || (WORDS.includes(code) && /^\d/.test(fold(text)));
    if (!isNeedless) readings.push({ code, text });
  }
  return readings;
}

const isToken = ({ code }: Reading): boolean => code[0] === '{';
const kindOf = ({ code }: Reading): string => code.replace(/^(\w).*/, '$1').replace('L', 'M');

/** Drops the readings that the rest of the text speaks against. */
function narrow(slots: Slot[]): Slot[] {
  const has = (kinds: string): boolean => slots.some(({ readings: [first] }) => first && kinds.includes(kindOf(first)));
  const [isDate, hasWeek, hasHour] = [has('Md'), has('w'), has('Hh')];
  return slots.map((slot) => {
    let readings = slot.readings.filter(({ code }) => code[0] !== 'Y' || (hasWeek && !isDate));
    const prefer = (isBetter: (reading: Reading) => boolean): void => {
      if (readings.some(isBetter)) readings = readings.filter(isBetter);
    };
    prefer(({ code }) => code[0] === 'Y');
    if (isDate && !slots.every((other) => other === slot || !other.readings[0])) prefer((one) => !isToken(one));
    // Arabic has one abbreviation for both PM and AD.
    prefer(({ code }) => (code === 'a') === hasHour);
    prefer(({ text }) => text.endsWith('.') === slot.typed.endsWith('.'));
    return { ...slot, readings };
  });
}

/** The sample cannot show padding, so it follows a field that does, or else custom. The likelier comes first. */
function datePaddings(slots: Slot[], text: string, tag: string): boolean[] {
  const shown = slots.find(({ readings: [only, other] }) => only && !other && /^(MM?|dd?)$/.test(only.code));
  if (shown) return [shown.readings[0]?.code.length === 2];
  const isPadded =
    /\p{Nd}-W?\p{Nd}/u.test(text) ||
    (/\p{Nd}[./]\p{Nd}/u.test(text) && intlPattern(tag, { dateStyle: 'short' }).includes('dd'));
  return [isPadded, !isPadded];
}

/** `choice` says which reading to take where several remain. */
function patternOf(slots: Slot[], padsDate: boolean, padsHour: boolean, choice: number): string {
  const certain = slots.filter(({ readings }) => new Set(readings.map(kindOf)).size === 1);
  const taken = new Set(certain.flatMap(({ readings }) => readings.map(kindOf)));
  const pieces = slots.flatMap(({ typed, readings }): Piece[] => {
    const fitting = readings.filter(({ code }) => {
      const isPadded = code[0] === 'H' ? padsHour : padsDate;
      const rival = isPadded ? code + code : code.length === 2 && code[0];
      return !/^(.)\1?$/.test(code) || !readings.some((other) => other.code === rival);
    });
    const unused = fitting.filter((reading) => !taken.has(kindOf(reading)));
    const reading = unused[choice] ?? unused[0] ?? fitting[choice] ?? fitting[0];
    if (!reading) return [typed];
    taken.add(kindOf(reading));
    // The dot of `Dec.` is wanted as text, those of `p.m.` are not.
    const dot = /^[^.]+\.$/.test(typed) && !reading.text.endsWith('.') ? '.' : '';
    return [isToken(reading) ? reading.code : { letters: reading.code }, dot];
  });
  return writePattern(pieces);
}

/**
 * Up to four patterns, best first, that print the sample as it was typed.
 * `tokens`: those that apply, each with what it prints for the sample.
 */
export function patternsByExample(
  text: string,
  conventions: Conventions,
  tokens: { name: string; text: string }[] = [],
): string[] {
  if (text.length > MAX_PATTERN_LENGTH) return [];
  // With no origin, `{n}` prints a question mark, which is no part of a date.
  const tokenReadings = tokens.flatMap(({ name, text }) => (text === '?' ? [] : { code: `{${name}}`, text }));
  const slots = narrow(slotsOf(text, [...fieldReadings(conventions), ...tokenReadings]));
  if (!slots.some(({ readings }) => readings[0])) return [];

  const paddings = datePaddings(slots, text, conventions.tag);
  const padsHour = /\p{Nd}[:.]\p{Nd}/u.test(text);
  const patterns = [padsHour, !padsHour].flatMap((hour) =>
    [0, 1, 2].flatMap((choice) => paddings.map((date) => patternOf(slots, date, hour, choice))),
  );

  // Fields can run together, and a month changes its form when alone, so each pattern is tried.
  const expand = (literal: string): string[] => [
    tokenReadings.reduce((result, token) => result.replaceAll(token.code, token.text), literal),
  ];
  const printsText = (pattern: string): boolean =>
    !patternErrorOf(pattern) &&
    fold(compilePrinter(pattern, conventions, expand)(sampleTime(conventions))) === fold(text);
  return [...new Set(patterns)].filter(printsText).slice(0, 4);
}
