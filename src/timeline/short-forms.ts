import { labelWords } from '../messages/labels.js';
import { WEEK } from '../time/instant.js';
import { lengthOf, type Tier } from './format.js';
import type { Rewrite } from './labels.js';
import { hasKind, joinTexts, kindOf, splitAtEnd, type Piece } from './pieces.js';
import type { AxisConventions } from './settings.js';

type Shortening = (pieces: Piece[], tier: Tier, conventions: AxisConventions) => Piece[];

/** The numbers that the word before them names, wherever they stand. Before a day or a year there may be `of` or `de`. */
const COUNTS = /^([wWD]|n|nToFinish|quarter|half|fiscal(Quarter|Half|Month))$/;
const OTHER_NUMBERS = /^([yYMLd]|fiscal.*Year)$/;
// In a script with no capitals, only a space tells where a word ends.
const LAST_WORDS = /[\p{Lu}\p{Ll}][\p{Lu}\p{Ll}\p{M}.\s]*#?$|\p{Lo}[\p{Lo}\p{M}\s]*\s$/u;
const SEPARATOR = /\s*(?:[-–—~～〜→/…]+|\s\p{L}+\s)\s*$/u;

const valuesIn = (pieces: Piece[]): Piece[] => pieces.filter(kindOf);
const hasLetters = (piece: Piece | undefined): boolean => typeof piece === 'string' && /\p{L}/u.test(piece);
const isNumber = (piece: Piece): boolean =>
  typeof piece === 'object' && (piece.letter === 'y' || piece.letter === 'Y' || (piece.count ?? 1) < 3);

/** `November` to `Nov`. */
const abbreviate: Shortening = (pieces, _tier, { names }) =>
  pieces.map((piece, index) => {
    if (typeof piece === 'string' || !/^[MLEGz]$/.test(kindOf(piece)) || (piece.count ?? 0) < 4) return piece;
    // Where a month's abbreviation has a number, as in `11月`, that must not run into another.
    const month = /[ML]/.test(kindOf(piece)) ? (names.months('short')[0] ?? '') : '';
    if (kindOf(pieces[index - 1]) && /^\p{Nd}/u.test(month)) return piece;
    if (kindOf(pieces[index + 1]) && /\p{Nd}$/u.test(month)) return piece;
    return { ...piece, count: 3 };
  });

/** `Fiscal Quarter ` to `FQ`. What is in capitals is short already, and an Arabic article is no initial. */
function initialsOf(words: string, tag: string): string {
  const initialOf = (word: string): string =>
    /^\p{Lu}+$/u.test(word) ? word : (word.replace(/^ال(?=.)/, '')[0] ?? '').toLocaleUpperCase(tag);
  return (words.match(/[\p{L}\p{M}]+/gu) ?? []).map(initialOf).join('');
}

/** Before the number of one of the tier's intervals. `S3` is a week in French, so there a sprint is `Sp3`. */
function countWordOf(words: string, tier: Tier, tag: string): string {
  const initials = initialsOf(words, tag);
  return lengthOf(tier) !== WEEK && initials === labelWords(tag)('weekShort') ? words.slice(0, 2).trim() : initials;
}

/** `Week 52` to `W52`. */
const shrinkWords: Shortening = (pieces, tier, { tag }) => {
  const [lone, ...others] = valuesIn(pieces);
  const week = labelWords(tag)('weekShort');
  if (week && lone && kindOf(lone) === 'w' && !others.length && pieces.some(hasLetters)) return [week, lone];
  return pieces.map((piece, index) => {
    const next = pieces[index + 1];
    if (typeof piece !== 'string' || !next) return piece;
    const kind = kindOf(next);
    // `Week of 21` must not become week 21.
    const isName = /^\S+\s*$/.test(piece) || (/^fiscal.*Year$/.test(kind) && /\p{L}{4}\s*$/u.test(piece));
    const isNamed = !others.length && isName && (kind !== 'd' || tier.unit === 'days');
    if (!COUNTS.test(kind) && !(isNamed && OTHER_NUMBERS.test(kind) && isNumber(next))) return piece;
    return piece.replace(LAST_WORDS, (words, at: number) => {
      // Straight after a value, a word with no capital belongs to that value, as in `3 of 12`.
      if (index && !piece.slice(0, at).trim() && !/^\p{Lu}/u.test(words)) return words;
      if (kind === 'w' && week) return week.length < words.length ? week : words;
      return kind === 'n' || kind === 'nToFinish' ? countWordOf(words, tier, tag) : initialsOf(words, tag);
    });
  });
};

/** `21 – 27 Dec` to `21 Dec`: the first date takes over what it shared with the last. */
const keepFirstDate: Shortening = (pieces, tier) => {
  const [head, tail] = splitAtEnd(pieces);
  const fieldsIn = (list: Piece[]): string[] => valuesIn(list).map((piece) => kindOf(piece).replace('L', 'M'));
  const tailFields = fieldsIn(tail);
  const from = head.findIndex((piece) => fieldsIn([piece]).some((field) => tailFields.includes(field)));
  if (from < 0) return pieces;
  const tailSaysAll = fieldsIn(head.slice(from)).every((field) => tailFields.includes(field));
  const separator = head.at(-1);
  const first = tailSaysAll
    ? [...head.slice(0, from), ...tail]
    : [...head.slice(0, -1), typeof separator === 'string' ? separator.replace(SEPARATOR, '') : (separator as Piece)];
  const isBareNumber = valuesIn(first).length === 1 && first.every((piece) => !hasLetters(piece));
  return tier.unit === 'weeks' && isBareNumber && valuesIn(first).every(isNumber) ? pieces : first;
};

/** `6 AM` to `6`. */
const dropHalfOfDay: Shortening = (pieces) => {
  if (!hasKind(pieces, /^[hHkK]$/)) return pieces;
  const kept = [...pieces];
  pieces.forEach((piece, index) => {
    const [before, after] = [kept[index - 1], kept[index + 1]];
    // It may be all that keeps two numbers apart.
    if (kindOf(piece) !== 'a' || (kindOf(before) && kindOf(after))) return;
    kept[index] = '';
    if (typeof before === 'string' && !kindOf(after)) kept[index - 1] = before.trimEnd();
    else if (typeof after === 'string') kept[index + 1] = before ? after : after.trimStart();
  });
  return kept;
};

/** `Wed` to `We`. */
const shortenWeekday: Shortening = (pieces) =>
  pieces.map((piece) => (kindOf(piece) === 'E' ? { token: 'weekdayShort' } : piece));

/** `KW52` to ISO 8601's `W52`. */
const useIsoLetter: Shortening = (pieces) => {
  const [word, number, ...rest] = pieces;
  const isLongWord = typeof word === 'string' && word.length > 1 && hasLetters(word);
  return isLongWord && number && kindOf(number) === 'w' && !rest.length ? ['W', number] : pieces;
};

const SHORTENINGS = [abbreviate, shrinkWords, keepFirstDate, dropHalfOfDay, shortenWeekday, useIsoLetter];

/** Each goes one step further than the one before it. */
export function rewritesFor(tier: Tier, conventions: AxisConventions): Rewrite[] {
  return SHORTENINGS.map(
    (_, last) => (pieces) =>
      SHORTENINGS.slice(0, last + 1).reduce((form, shorten) => joinTexts(shorten(form, tier, conventions)), pieces),
  );
}

/** `Sprint 12` to `S12`, for a period's name. `March 27` is left alone. */
export function shrinkName(name: string, tier: Tier, { tag, names }: AxisConventions): string {
  const [, word = '', number] = /^(\p{Lu}\p{Ll}+) (\d{1,3})$/u.exec(name) ?? [];
  const isMonth = (month: string): boolean => month.toLowerCase().startsWith(word.toLowerCase());
  return !number || names.standaloneMonths('long').some(isMonth) ? name : countWordOf(word, tier, tag) + number;
}
