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
  return /^[a-z]+$/i.test(word) && !patternErrorOf(word) && /^(.|ha|[yMd]+)$|(.)\2/.test(word);
}

function readWord(word: string, isAfterQuote: boolean, hasClock: boolean): Piece[] {
  if (isAfterQuote && word === 'yy') return ["'", { letters: word }];
  const shortened = word.replace(/X{4,}|(?<=ss|SSS|fff)x{3}$/, 'XXX').replace(/^fff(?!f)/, 'SSS');
  // Other libraries write the half of the day in these ways.
  const letters = hasClock ? shortened.replace(/(?<=^|[hms])(A|[AP]M|tt)$/, 'a') : shortened;
  if (!isAfterQuote && isFields(letters)) return [{ letters }];
  // Capitals among fields: `ddTHH`, `CWww`.
  const [, before = '', capitals = '', after = ''] = /^(.*dd|)([A-Z]+?)(w+|(?:HH|hh|yy).*)$/.exec(word) ?? [];
  return isFields(before + after) ? [{ letters: before }, capitals, { letters: after }] : [word];
}

/** What the author of an invalid pattern most likely meant, unless that is invalid too. */
export function repair(pattern: string): string | undefined {
  const hasClock = /\bhh?(\b|mm|A)/.test(pattern);
  const plain = hasClock ? pattern.replace(/AM\/PM(?=([^']*'[^']*')*[^']*$)/i, 'a') : pattern;
  const pieces: Piece[] = [];
  for (const [stretch, quoted, openQuote, word] of plain.matchAll(STRETCH)) {
    if (word) {
      const read = readWord(word, !!openQuote, hasClock);
      if (read[0] === word && !openQuote && isCode(word, pattern)) return undefined;
      pieces.push(...read);
    } else if (stretch !== "'") pieces.push((quoted ?? stretch).replaceAll("''", "'"));
  }
  const fix = writePattern(pieces.filter((piece) => typeof piece === 'string' || piece.letters));
  return fix && !patternErrorOf(fix) ? fix : undefined;
}
