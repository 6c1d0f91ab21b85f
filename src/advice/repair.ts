import { PATTERN_LETTERS, patternErrorOf } from '../format/pattern.js';
import { isCode, TOKEN } from './dialects/dialect.js';
import { writePattern, type Piece } from './write-pattern.js';

// Quoted text, a token, a word (with its apostrophe, and any quote left open before it), or one character.
const STRETCH = new RegExp(
  `''|'((?:[^']|'')*)'(?!')|${TOKEN.source}|('?)(\\p{sc=Latin}+(?:(?<![${PATTERN_LETTERS}])'\\p{sc=Latin}+|'s\\b)?)|[^]`,
  'gu',
);

/** `yyyyMMdd` and `ha` are fields, while `Day` is a word that happens to be made of pattern letters. */
function isFields(word: string): boolean {
  return /^[a-z]+$/i.test(word) && !patternErrorOf(word) && /^(.|ha|ah|[yMd]+)$|(.)\2/.test(word);
}

function readWord(word: string, isAfterQuote: boolean, hasClock: boolean): Piece[] {
  if (isAfterQuote && word === 'yy') return ["'", { letters: word }];
  const shortened = word.replace(/X{4,}|(?<=ss|SSS|fff)x{3}$/, 'XXX').replace(/^fff(?!f)/, 'SSS');
  // Other libraries write the half of the day in these ways.
  const letters = hasClock ? shortened.replace(/(?<=^|[hms])(A|[AP]M|tt)$|^A(?=h)/, 'a') : shortened;
  if (!isAfterQuote && isFields(letters)) return [{ letters }];
  // Capitals among fields: `ddTHH`, `CWww`.
  const [, before = '', capitals = '', after = ''] = /^(.*dd|)([A-Z]+?)(w+|(?:HH|hh|yy).*)$/.exec(word) ?? [];
  return isFields(before + after) ? [{ letters: before }, capitals, { letters: after }] : [word];
}

/** `AM/PM`, and words in another dialect's quotes or brackets. */
function withJavaSpellings(pattern: string, hasClock: boolean): string {
  const text = hasClock ? pattern.replace(/AM\/PM(?=([^']*'[^']*')*[^']*$)/i, 'a') : pattern;
  if (text.includes("'")) return text;
  return text.replace(/["[](\p{L}[\p{L} .]*)["\]]/gu, (whole, words: string) =>
    patternErrorOf(words) && !isCode(words, pattern) ? `'${words}'` : whole,
  );
}

/** What the author of an invalid pattern most likely meant, unless that is invalid too. */
export function repair(pattern: string): string | undefined {
  const hasClock = /\bA?hh?(\b|mm|A)/.test(pattern);
  const plain = withJavaSpellings(pattern, hasClock);
  const pieces: Piece[] = [];
  for (const [stretch, quoted, openQuote, word] of plain.matchAll(STRETCH)) {
    if (word) {
      const read = readWord(word, !!openQuote, hasClock);
      if (read[0] === word && !openQuote && isCode(word, pattern)) return undefined;
      pieces.push(...read);
    } else if (stretch !== "'") pieces.push((quoted ?? stretch).replaceAll("''", "'"));
  }
  const fix = writePattern(pieces.filter((piece) => typeof piece === 'string' || piece.letters));
  // A lone letter was meant as a code.
  return fix && pattern.length > 1 && !patternErrorOf(fix) ? fix : undefined;
}
