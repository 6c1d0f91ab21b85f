import { tokenize, type Field } from '../format/pattern.js';

/** What was meant by a field of so many letters. */
const MEANT = {
  weekYearSlip: (count: number) => 'y'.repeat(count),
  yearSlip: (count: number) => 'y'.repeat(count),
  minuteSlip: (count: number) => 'M'.repeat(count),
  weekOfMonthSlip: (count: number) => 'w'.repeat(count),
  dayOfYearSlip: (count: number) => 'd'.repeat(count),
  weekdaySlip: (count: number) => 'E'.repeat(count),
  clockSlip: (count: number) => 'H'.repeat(count),
  monthSlip: (count: number) => 'm'.repeat(count),
  secondSlip: (count: number) => 's'.repeat(count),
  millisecondSlip: () => 'SSS',
  fractionSlip: (count: number) => 'SSS'.padEnd(count, '0'),
};

/** The stretch [start, end) of a valid pattern, which was probably to be `meant`. */
export interface Slip {
  readonly message: keyof typeof MEANT | 'wordSlip';
  readonly start: number;
  readonly end: number;
  readonly meant: string;
}

const HOURS = 'HhKk';
// Words in turn, abbreviations, and words that happen to be made of pattern letters, such as `Day`.
const WORD =
  /\{(?=[^}]*[a-zA-Z])[^{}|]*\|[^{}]*\}|(?<![a-zA-Z])(?:(?:KW|WK|FY)(?![A-Z])|[DFLMSWdw][au][dhkmsy][a-z]*(?![a-zA-Z]))/g;

/** The pattern with its quoted text blanked out. Every other character keeps its place. */
export function unquoted(pattern: string): string {
  return pattern.replace(/'[^']*'/g, (text) => "'".repeat(text.length));
}

export function fieldsOf(pattern: string): (Field & { textBefore: string })[] {
  return tokenize(pattern).flatMap((token, index, tokens) => {
    const before = tokens[index - 1];
    return typeof token === 'string' ? [] : { ...token, textBefore: typeof before === 'string' ? before : '' };
  });
}

function wordSlipsIn(pattern: string): Slip[] {
  return [...unquoted(pattern).matchAll(WORD)].flatMap(({ 0: word, index: start }) => {
    const end = start + word.length;
    const touchesQuote = pattern.slice(Math.max(0, start - 1), end + 1).includes("'");
    return touchesQuote ? [] : { message: 'wordSlip', start, end, meant: `'${word}'` };
  });
}

/** From left to right. */
export function slipsIn(pattern: string): Slip[] {
  const slips = wordSlipsIn(pattern);
  const fields = fieldsOf(pattern).filter(
    ({ index }) => !slips.some(({ start, end }) => index >= start && index < end),
  );

  // Each slip is corrected here as it is found, so that `YYYY-mm-DD` is seen to have a month.
  const letters = fields.map(({ letter }) => letter);
  const is = (at: number, choices: string): boolean => choices.includes(letters[at] ?? '?');
  const has = (choices: string): boolean => letters.some((letter) => choices.includes(letter));
  const follows = (at: number, text: RegExp): boolean => text.test(fields[at]?.textBefore ?? '');
  // A word such as "day" between two fields shows intent; Spanish "de" only joins them.
  const isBeside = (at: number, choices: string): boolean =>
    (is(at - 1, choices) && !follows(at, /[a-z]{3}/i)) || (is(at + 1, choices) && !follows(at + 1, /[a-z]{3}/i));
  const isFraction = (at: number): boolean => is(at - 1, 's') && follows(at, /^[.,]$/);

  const check = (message: keyof typeof MEANT, letter: string, isSlip: (at: number, count: number) => boolean): void =>
    fields.forEach(({ letter: written, count, index: start }, at) => {
      if (written !== letter || !isSlip(at, count)) return;
      const meant = MEANT[message](count);
      letters[at] = meant.charAt(0);
      slips.push({ message, start, end: start + count, meant });
    });

  check('secondSlip', 'S', (at, count) => count < 3 && is(at - 1, 'mM') && follows(at, /^[:.]?$/) && !has('s'));
  check('millisecondSlip', 's', (at, count) => count === 3 && isFraction(at));
  check('fractionSlip', 'S', (at, count) => count !== 3 && isFraction(at));
  check(
    'monthSlip',
    'M',
    (at, count) =>
      count < 3 && ((is(at - 1, HOURS) && follows(at, /^[:.h]?$/)) || (is(at + 1, 's') && follows(at + 1, /^:$/))),
  );
  check('weekdaySlip', 'd', (_, count) => count === 3 || count === 4);
  check(
    'yearSlip',
    'u',
    (at, count) => count > 2 || (!has('yY') && isBeside(at, 'ML') && (count > 1 || follows(at + 1, /^-$/))),
  );
  check(
    'minuteSlip',
    'm',
    (at, count) => !has('ML') && !is(at - 1, HOURS) && !is(at + 1, 's') && (count > 2 || isBeside(at, 'dDyY')),
  );
  check('weekOfMonthSlip', 'W', (_, count) => !has('MLw') && (count > 1 || has('yY')));
  check('dayOfYearSlip', 'D', (at, count) => count < 3 && !has('d') && isBeside(at, 'ML'));
  check('weekYearSlip', 'Y', (at) => has('ML') && !has('y') && !is(at - 1, 'w') && !is(at + 1, 'w'));
  check('clockSlip', 'h', () => fields.length > 1 && !has('aH'));
  return slips.sort((a, b) => a.start - b.start);
}

export function withSlipsCorrected(pattern: string, slips = slipsIn(pattern)): string {
  return slips.reduceRight((text, { start, end, meant }) => text.slice(0, start) + meant + text.slice(end), pattern);
}
