import { wallTimeOf } from '../../time/wall-time.js';
import type { Conventions } from '../conventions.js';
import { fieldValue } from './field-values.js';
import { tokenize } from '../pattern.js';
import type { Printer } from './printer.js';

/** The fields that print one number, at one width in the years 1 to 9999. */
const FIXED_WIDTH = /^(yyyy|MM|dd|HH|hh|mm|ss|SSS)$/;

const ZERO = 48;

interface Hole {
  readonly letter: string;
  readonly start: number;
  readonly end: number;
}

/**
 * Speeds up a pattern such as `yyyy-MM-dd HH:mm:ss`, whose every character has a fixed place: digits are written into
 * the holes of one array, which spares the joining of strings. Any other pattern, or year, is left to `print`.
 */
export function withStencil(print: Printer, pattern: string, conventions: Conventions): Printer {
  const { zone, calendar, digits } = conventions;
  if (digits[0] !== '0' || calendar.eraStartOf) return print;
  const codes: number[] = [];
  const holes: Hole[] = [];
  for (const token of tokenize(pattern)) {
    const text = typeof token === 'string' ? token : token.letter.repeat(token.count);
    if (typeof token !== 'string') {
      if (!FIXED_WIDTH.test(text)) return print;
      holes.push({ letter: token.letter, start: codes.length, end: codes.length + token.count });
    }
    for (let at = 0; at < text.length; at++) codes.push(text.charCodeAt(at));
  }

  return (time) => {
    const wall = wallTimeOf(time, zone, calendar);
    for (let index = 0; index < holes.length; index++) {
      const { letter, start, end } = holes[index] as Hole;
      let value = fieldValue(letter, wall, conventions) | 0;
      if (value < 0) return print(time);
      for (let at = end - 1; at >= start; at--) {
        const tens = (value / 10) | 0;
        codes[at] = ZERO + value - 10 * tens;
        value = tens;
      }
      if (value) return print(time);
    }
    return String.fromCharCode(...codes);
  };
}
