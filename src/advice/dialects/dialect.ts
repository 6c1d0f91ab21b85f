import { tokenize } from '../../format/pattern.js';
import { patternFrom, type PatternSource } from '../../locale/label-patterns.js';
import { writePattern, type Piece } from '../write-pattern.js';

/** What Java cannot say. `like` is the nearest field, by which the pattern's sense is judged. */
export interface Unsayable {
  readonly like: string;
}
export const unsayable = (like = ''): Unsayable => ({ like });

export type Meaning = PatternSource | Unsayable;
export type Codes = Readonly<Record<string, Meaning>>;

/** Another program's way to write patterns. */
export interface Dialect {
  readonly name: string;
  /** What every pattern of it has. */
  readonly mark: RegExp;
  /** Sticky. Its first group is a code and any other is text. What it does not match is text too. */
  readonly syntax: RegExp;
  /** Whether people leave plain words unquoted among its codes. */
  readonly allowsWords?: boolean;
  /** The codes that count ISO 8601 weeks. */
  readonly isoWeekCodes?: RegExp;
  /** Nothing for a code that it does not have. */
  meaningOf(code: string, before: string, after: string): Meaning | undefined;
}

export interface Stretch {
  readonly start: number;
  readonly end: number;
}

export interface Translation {
  readonly dialect: Dialect;
  /** With stand-ins for what Java cannot say. */
  readonly pattern: string;
  /** The first code that Java writes differently. */
  readonly changed?: Stretch;
  /** The first code that Java cannot say. */
  readonly lost?: Stretch;
  readonly hasWords: boolean;
  readonly countsIsoWeeks: boolean;
}

/** For whom a pattern is. */
export interface Reader {
  readonly tag?: string;
  readonly expandsTokens?: boolean;
}

/** One of our tokens, `{n}`, `{fiscalYear:2}` or `{Early|Late}`. */
export const TOKEN = /\{(?:[a-zA-Z]+(?::\d)?|[^{}|]*\|[^{}]*)\}/;
const WORD_OR_TOKEN = new RegExp(`${TOKEN.source}|(?<!\\p{L})\\p{sc=Latin}+`, 'uy');

export const lookUp = (codes: Codes, code: string): Meaning | undefined =>
  Object.hasOwn(codes, code) ? codes[code] : undefined;

/** Another dialect's code, such as `QQQ`, `Do` or `MON`, which as fixed text would make a false date. */
export function isCode(word: string, pattern: string): boolean {
  const isBesideCodes = /DD|YY|HH|MMM/.test(pattern);
  return /([^I])\1\1|^([^I])\2$/.test(word) || (isBesideCodes && /^([Dd]o|MON|MI)$/.test(word));
}

/** Codes come in runs, as in `YYYYMMDDTHHmmZ`, while a word has one letter after another. */
function isWord(letters: string): boolean {
  const singles = letters.replace(/(?<=..)[aAKXxZz]$|(?<=^h)[aA]$|^[aA](?=h)|(?<=[Dd])T|(.)\1+/g, '');
  return singles.length > 1 || /[^a-z]/i.test(letters);
}

function fragmentOf(meaning: Meaning, { tag, expandsTokens }: Reader): { fragment: string; isLost: boolean } {
  if (typeof meaning === 'string') return { fragment: meaning, isLost: meaning.includes('{') && !expandsTokens };
  if ('like' in meaning) return { fragment: meaning.like, isLost: true };
  return { fragment: patternFrom(meaning, tag ?? 'en'), isLost: !tag };
}

const piecesOf = (fragment: string): Piece[] =>
  tokenize(fragment).map((token) =>
    typeof token === 'string' ? token : { letters: token.letter.repeat(token.count) },
  );

/** Java reads two fields of one letter as one. */
function runTogether(left: Piece | undefined, right: Piece | undefined): boolean {
  return typeof left === 'object' && typeof right === 'object' && left.letters[0] === right.letters[0];
}

function matchAt(expression: RegExp, text: string, index: number): RegExpExecArray | null {
  expression.lastIndex = index;
  return expression.exec(text);
}

/** Nothing if the text has a code that the dialect lacks. */
export function translate(text: string, dialect: Dialect, reader: Reader): Translation | undefined {
  const pieces: Piece[] = [];
  let changed: Stretch | undefined;
  let lost: Stretch | undefined;
  let hasWords = false;
  let countsIsoWeeks = false;
  for (let start = 0, end; start < text.length; start = end) {
    const word = dialect.allowsWords && matchAt(WORD_OR_TOKEN, text, start)?.[0];
    if (word && isWord(word) && !isCode(word, text) && !dialect.meaningOf(word, '', '')) {
      end = start + word.length;
      pieces.push(word);
      hasWords = true;
      continue;
    }
    const [whole = text.charAt(start), code, ...texts] = matchAt(dialect.syntax, text, start) ?? [];
    end = start + whole.length;
    if (code === undefined) {
      pieces.push(texts.find((group) => group !== undefined) ?? whole);
      continue;
    }
    const meaning = dialect.meaningOf(code, text.slice(0, start), text.slice(end));
    if (meaning === undefined) return undefined;
    const { fragment, isLost } = fragmentOf(meaning, reader);
    const added = piecesOf(fragment);
    if (runTogether(pieces.at(-1), added[0])) return undefined;
    pieces.push(...added);
    if (fragment !== code) changed ??= { start, end };
    if (isLost) lost ??= { start, end };
    if (dialect.isoWeekCodes?.test(code)) countsIsoWeeks = true;
  }
  return { dialect, pattern: writePattern(pieces), changed, lost, hasWords, countsIsoWeeks };
}

/** A fraction of a second in so many digits. Times are whole milliseconds, so every further digit is 0. */
export function fraction(digits: number): Meaning {
  return digits < 3 ? unsayable('SSS') : 'SSS'.padEnd(digits, '0');
}

/** Codes that mean what they mean to Java. */
export function asInJava(codes: string): Codes {
  return Object.fromEntries(codes.split(' ').map((code) => [code, code]));
}
