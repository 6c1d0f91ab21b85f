import { patternErrorOf } from '../../format/pattern.js';
import { fieldsOf, slipsIn, unquoted } from '../slips.js';
import { translate, type Reader, type Translation } from './dialect.js';
import { dotNet } from './dot-net.js';
import { excel } from './excel.js';
import { dateFns, javaTime } from './java-time.js';
import { moment } from './moment.js';
import { anyStrftime, mySql, PERCENT_CODE, strftime } from './percent.js';
import { php } from './php.js';
import { sql } from './sql.js';

// Of two that make equal sense of a pattern, the earlier is taken.
const LETTER_DIALECTS = [php, moment, dotNet, javaTime, dateFns, excel, sql];

// What Java accepts, and prints as nonsense.
const FOREIGN_SIGNS = [
  // Brackets around text, elapsed time, or an optional section.
  /\][a-zA-Z]|[Hhms]\[[hms]\]|\[[hHms]+\][:.]|^\[[hms]+\]$|\[[a-zA-Z][au][a-z]+\]|\[[:., ']|\[X+\]/,
  // Other ways to quote, and Excel's and .NET's wrapping.
  /\\[^a-zA-Z]|"[^"]+"|;@|\[\$|^\{0:/,
  /(HH|hh)(24|12)|DDDD|s\.F|^mm:ss\.0+$|\bD[yY]\b|\bDay\b.*DD|\bdd,? D\b/,
];

const ALIKE: Record<string, string> = { Y: 'y', L: 'M', u: 'E', h: 'H', k: 'H', K: 'H', Z: 'X', D: 'd' };

/** One letter for each part of a date that the pattern tells. */
function partsOf(pattern: string): string {
  const withWeekdays = pattern.replace(/'[^']*\{weekday\w+\}[^']*'/g, ' E ');
  return fieldsOf(patternErrorOf(withWeekdays) ? pattern : withWeekdays)
    .map(({ letter }) => ALIKE[letter] ?? letter)
    .join('');
}

/** How much speaks against anyone having meant this Java pattern. A 12-hour clock with no AM or PM counts a half. */
function oddnessOf({ pattern, lost }: Translation): number {
  const parts = partsOf(pattern);
  const has = (letters: string): boolean => [...letters].every((letter) => parts.includes(letter));
  const oddities = [
    !parts && !lost && !pattern.includes('{'),
    /(.).*\1/.test(parts) || /(\{quarter\}).*\1/.test(pattern),
    parts.length > 1 && has('a') && !has('H'),
    parts.length > 1 && has('X') && !has('H') && !has('yd'),
    has('yd') && !has('M') && !pattern.includes('D'),
    has('EM') && !has('d'),
    has('Hs') && !has('m'),
    has('m') && /[yMdE]/.test(parts) && !has('H'),
    has('S') && parts.length > 1 && !has('s'),
  ];
  const slips = slipsIn(pattern).map(({ message }) => (message === 'clockSlip' ? 0.5 : 1));
  return slips.reduce((sum, slip) => sum + slip, oddities.filter(Boolean).length);
}

export function hasPercentCodes(pattern: string): boolean {
  return PERCENT_CODE.test(patternErrorOf(pattern) ? pattern : unquoted(pattern));
}

/** Whether a valid pattern shows signs of having been written for something else. */
export function looksForeign(pattern: string): boolean {
  const hasTwoHours = /H.*H/.test(partsOf(pattern));
  return hasTwoHours || hasPercentCodes(pattern) || FOREIGN_SIGNS.some((sign) => sign.test(unquoted(pattern)));
}

/** The reading in another dialect that makes the most sense of the whole pattern, if any does. */
export function recognize(pattern: string, reader: Reader): Translation | undefined {
  // No Java pattern has a percent sign before a letter, so there the best reading holds, however odd.
  const isCertain = hasPercentCodes(pattern);
  const readings = (isCertain ? [strftime, mySql] : LETTER_DIALECTS)
    .filter(({ mark }) => mark.test(pattern))
    .flatMap((dialect) => translate(pattern, dialect, reader) ?? [])
    .filter((reading) => (reading.lost || reading.pattern !== pattern) && !patternErrorOf(reading.pattern))
    .map((reading) => ({ reading, oddness: oddnessOf(reading) }))
    .filter(({ oddness }) => isCertain || oddness < 1);
  readings.sort((a, b) => Number(a.reading.hasWords) - Number(b.reading.hasWords) || a.oddness - b.oddness);
  return readings[0]?.reading ?? (isCertain ? translate(pattern, anyStrftime, reader) : undefined);
}
