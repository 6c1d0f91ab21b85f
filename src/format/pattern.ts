/** In the order of Java's field constants. */
export const PATTERN_LETTERS = 'GyMdkHmsSEDFwWahKzZYuXL';

export const MAX_PATTERN_LENGTH = 1000;

/** A run of one letter. */
export interface Field {
  readonly letter: string;
  readonly count: number;
  /** Where it starts in the pattern. */
  readonly index: number;
}

/** A field, or the literal text between two fields with its quotes removed. */
export type PatternToken = Field | string;

export type PatternFault = 'letter' | 'quote' | 'offset' | 'length';

/** A pattern that Java would refuse too, or one that is over the length limit. */
export class PatternError extends Error {
  override readonly name = 'PatternError';
  /** The index in the pattern at which the fault lies. */
  readonly errorOffset: number;
  /** @internal */
  readonly fault: PatternFault;

  /** @internal */
  constructor(fault: PatternFault, pattern: string, errorOffset: number) {
    const reason = {
      letter: `"${pattern[errorOffset]}" is no pattern letter`,
      quote: 'a quote is not closed',
      offset: 'X may stand at most three times',
      length: 'it is over the limit of 1,000 characters',
    }[fault];
    super(
      `Invalid pattern "${fault === 'length' ? `${pattern.slice(0, 20)}…` : pattern}" at ${errorOffset}: ${reason}`,
    );
    this.fault = fault;
    this.errorOffset = errorOffset;
  }
}

export function tokenize(pattern: string): PatternToken[] {
  if (typeof pattern !== 'string') throw new TypeError(`Invalid pattern: ${String(pattern)} is no string`);
  if (pattern.length > MAX_PATTERN_LENGTH) throw new PatternError('length', pattern, MAX_PATTERN_LENGTH);
  const tokens: PatternToken[] = [];
  let text = '';
  for (const { 0: run, 1: letter, 2: quoted, index } of pattern.matchAll(
    /([a-zA-Z])\1*|''|'((?:[^']|'')*)'(?!')|[^]/g,
  )) {
    if (letter) {
      if (!PATTERN_LETTERS.includes(letter)) throw new PatternError('letter', pattern, index);
      if (letter === 'X' && run.length > 3) throw new PatternError('offset', pattern, index);
      if (text) tokens.push(text);
      tokens.push({ letter, count: run.length, index });
      text = '';
    } else if (run === "'") throw new PatternError('quote', pattern, index);
    else text += (quoted ?? run).replaceAll("''", "'");
  }
  return text ? [...tokens, text] : tokens;
}

export function patternErrorOf(pattern: string): PatternError | undefined {
  try {
    tokenize(pattern);
    return undefined;
  } catch (error) {
    if (error instanceof PatternError) return error;
    throw error;
  }
}

export function isMonthName({ letter, count }: Field): boolean {
  return (letter === 'M' || letter === 'L') && count >= 3;
}

export function hasOneField(tokens: readonly PatternToken[]): boolean {
  return tokens.filter((token) => typeof token !== 'string').length === 1;
}
