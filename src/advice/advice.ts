import { patternErrorOf, tokenize, type Field, type PatternError } from '../format/pattern.js';
import type { dialogMessages } from '../messages/dialogs.js';
import { repair } from './repair.js';

export interface Advice {
  isError: boolean;
  message: keyof typeof dialogMessages;
  values: Record<string, string | number>;
  /** The stretch at fault is [start, end). */
  start: number;
  end: number;
  /** The whole corrected pattern, which is valid. */
  fix?: string;
}

const ERRORS = { letter: 'badLetter', quote: 'openQuote', offset: 'tooManyX', length: 'patternTooLong' } as const;
const MEANT = { weekYearSlip: 'y', dayOfYearSlip: 'd', minuteSlip: 'M', monthSlip: 'm', clockSlip: 'H' };
const HOURS = 'HhKk';

function explain(pattern: string, { fault, errorOffset: start }: PatternError): Advice {
  const letter = pattern.charAt(start);
  let end = fault === 'quote' || fault === 'length' ? pattern.length : start;
  while (pattern[end] === letter) end++;
  const values = { ...(fault === 'letter' && { letter }), ...(fault !== 'length' && { position: start + 1 }) };
  const fix = fault !== 'length' && repair(pattern);
  return { isError: true, message: ERRORS[fault], values, start, end, ...(fix && { fix }) };
}

function slipsIn(pattern: string): Advice[] {
  const fields: (Field & { textBefore: string })[] = [];
  tokenize(pattern).forEach((token, index, tokens) => {
    const before = tokens[index - 1];
    if (typeof token !== 'string') fields.push({ ...token, textBefore: typeof before === 'string' ? before : '' });
  });

  // Each slip is corrected here as it is found, so that `YYYY-mm-DD` is seen to have a month.
  const letters = fields.map(({ letter }) => letter);
  const is = (at: number, choices: string): boolean => choices.includes(letters[at] ?? '?');
  const has = (choices: string): boolean => letters.some((letter) => choices.includes(letter));
  const follows = (at: number, text: RegExp): boolean => text.test(fields[at]?.textBefore ?? '');
  // A word such as "day" between two fields shows intent; Spanish "de" only joins them.
  const isBeside = (at: number, choices: string): boolean =>
    (is(at - 1, choices) && !follows(at, /[a-z]{3}/i)) || (is(at + 1, choices) && !follows(at + 1, /[a-z]{3}/i));

  const advice: Advice[] = [];
  const check = (message: keyof typeof MEANT, letter: string, isSlip: (at: number, count: number) => boolean): void =>
    fields.forEach(({ letter: written, count, index: start }, at) => {
      if (written !== letter || !isSlip(at, count)) return;
      const end = start + count;
      const fix = pattern.slice(0, start) + MEANT[message].repeat(count) + pattern.slice(end);
      letters[at] = MEANT[message];
      advice.push({ isError: false, message, values: {}, start, end, fix });
    });

  check(
    'monthSlip',
    'M',
    (at, count) =>
      count < 3 && ((is(at - 1, HOURS) && follows(at, /^[:.h]?$/)) || (is(at + 1, 's') && follows(at + 1, /^:$/))),
  );
  check('minuteSlip', 'm', (at) => !has('ML') && !is(at - 1, HOURS) && !is(at + 1, 's') && isBeside(at, 'dDyY'));
  check('dayOfYearSlip', 'D', (at, count) => count < 3 && !has('d') && isBeside(at, 'ML'));
  check('weekYearSlip', 'Y', (at) => has('ML') && !has('y') && !is(at - 1, 'w') && !is(at + 1, 'w'));
  check('clockSlip', 'h', () => fields.length > 1 && !has('aH'));
  return advice.sort((a, b) => a.start - b.start);
}

/** The one error of an invalid pattern, or the warnings about a valid one, from left to right. */
export function adviseOn(pattern: string): Advice[] {
  const error = patternErrorOf(pattern);
  return error ? [explain(pattern, error)] : slipsIn(pattern);
}
