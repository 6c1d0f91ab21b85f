import { withAsciiDigits } from '../locale/numbers.js';

/** A field or a `{token}`, with what it prints for the sample. */
export interface Reading {
  readonly code: string;
  readonly text: string;
}

/** A stretch of the typed text, with all that it could stand for. */
export interface Slot {
  readonly typed: string;
  readonly readings: readonly Reading[];
}

// A number, a word with its dot, or one character. Scripts that are written without spaces go letter by letter.
const UNSPACED = '[\\u0e00-\\u109f\\u1780-\\u17ff\\u3040-\\ud7af]';
const ATOM = new RegExp(`\\p{Nd}+|(?:${UNSPACED}|(?:(?!${UNSPACED})[\\p{L}\\p{M}])+)\\.?|[^]`, 'gu');

/** Leaves out what people do not type alike: case, accents, the script of digits, dots and spaces. */
export function fold(text: string): string {
  return withAsciiDigits(text)
    .normalize('NFD')
    .toUpperCase()
    .replace(/[.\s\p{Cf}\u0300-\u036f]/gu, '');
}

/** Cuts the text from left to right, taking the longest reading each time. */
export function slotsOf(text: string, all: readonly Reading[]): Slot[] {
  const byKey = new Map<string, Reading[]>();
  for (const reading of all) {
    const key = fold(reading.text);
    byKey.set(key, [...(byKey.get(key) ?? []), reading]);
  }
  const keys = [...byKey.keys()].sort((a, b) => b.length - a.length);
  const longNumbers = new RegExp(`${keys.filter((key) => /^\d\d+$/.test(key)).join('|')}|.`, 'g');

  /** `20261231` is fields of fixed width, if they account for every digit. */
  const splitNumber = (typed: string): Slot[] => {
    const parts = (fold(typed).match(longNumbers) ?? []).map((part) => ({
      typed: part,
      readings: byKey.get(part)?.filter(({ code }) => /^\d\d/.test(part) && /^\w\w/.test(code)) ?? [],
    }));
    return parts[0] && parts.every(({ readings }) => readings[0]) ? parts : [{ typed, readings: [] }];
  };

  const atoms = text.match(ATOM) ?? [];
  const folded = atoms.map(fold);
  const slots: Slot[] = [];
  for (let start = 0, end; start < atoms.length; start = end) {
    let readings: Reading[] | undefined;
    end = start + 1;
    // The dot in `3.1` folds to nothing, but must not join two numbers into one.
    for (let at = start, key = ''; folded[start] && at < atoms.length && !/^\d+$/.test(key); at++) {
      key += folded[at];
      if (!keys.some((known) => known.startsWith(key))) break;
      if (folded[at] && byKey.has(key)) [readings, end] = [byKey.get(key), at + 1];
    }
    const typed = atoms.slice(start, end).join('');
    // The T of `T15:45` or `T4` is no weekday's letter.
    if (/^\d/.test(folded[end] ?? '')) readings = readings?.filter(({ code }) => !code.endsWith('Letter}'));
    slots.push(...(readings ? [{ typed, readings }] : splitNumber(typed)));
  }
  return slots;
}
