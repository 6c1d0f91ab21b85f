import { withAsciiDigits } from '../../locale/numbers.js';

/** The parts of a date, from the coarsest to the finest. */
export const KINDS = [
  'zone',
  'era',
  'fiscalStartYear',
  'fiscalYear',
  'year',
  'fiscalHalf',
  'half',
  'fiscalQuarter',
  'quarter',
  'fiscalMonth',
  'month',
  'name',
  'count',
  'weekOfMonth',
  'week',
  'weekday',
  'dayOfYear',
  'day',
  'halfDay',
  'hour',
  'minute',
  'second',
  'millisecond',
] as const;
export type Kind = (typeof KINDS)[number];

/** One thing for which a number or a word may stand. */
export interface Meaning {
  readonly kind: Kind;
  /** Pattern letters or a `{token}`. */
  readonly code: string;
  /** As typed for a number; for a name, its place in its list. */
  readonly value: number;
  /** How unlikely it is. All costs are on one scale, on which 1 is a mild doubt and 5 a last resort. */
  readonly cost: number;
}

/** What a word may be. */
export interface Entry {
  readonly meanings: readonly Meaning[];
  /** What the number beside it is, as in `Week 52`. */
  readonly cues: readonly Kind[];
  /** Whether it only joins the parts of a date, as `of` does. */
  readonly joins: boolean;
}

/** A stretch of the typed text. An ending is the `st` of `21st`. */
export interface Slot extends Entry {
  readonly type: 'number' | 'ending' | 'word' | 'mark';
  readonly typed: string;
}

/** The meaning that a reading gives to the slot `at`. */
export interface Part extends Meaning {
  readonly at: number;
}

/** One way to understand the text. A slot that has no part is fixed text. */
export interface Reading {
  readonly parts: readonly Part[];
  readonly cost: number;
  /** Whether it makes sense only if the text is today or the sample. */
  readonly needsKnownDate?: boolean;
  /** In a range, the slot of the dash. */
  readonly dash?: number;
}

export const NO_ENTRY: Entry = { meanings: [], cues: [], joins: false };

export const find = (parts: readonly Part[], kind: Kind): Part | undefined => parts.find((part) => part.kind === kind);

export const isToken = ({ code }: Meaning): boolean => code.startsWith('{');

export const isNegative = (slot: Slot | undefined): boolean => slot?.type === 'number' && /^[−-]/.test(slot.typed);

/** A word of the user's own, such as `Due`. */
export function isOwnWord(slot: Slot | undefined): boolean {
  return slot?.type === 'word' && !slot.joins && !slot.cues.length && !slot.meanings.length;
}

/** Leaves out what people do not type alike: case, accents, the script of digits, dots and spaces. */
export function fold(text: string): string {
  return withAsciiDigits(text)
    .normalize('NFKD')
    .toUpperCase()
    .replace(/[.\s\p{Cf}\u0300-\u036f]/gu, '')
    .replaceAll('’', "'");
}

/** Beside a week, and with no month of its own, a year is the week's: they differ around New Year. */
export function hasWeekYear(parts: readonly Part[]): boolean {
  const place = parts.findIndex(({ kind }) => kind === 'year');
  const beside = [parts[place - 1]?.kind, parts[place + 1]?.kind];
  const hasDate = !!(find(parts, 'month') ?? find(parts, 'quarter'));
  if (!find(parts, 'week')) return false;
  return !hasDate || (beside.includes('week') && !beside.some((kind) => /^(month|day|quarter)$/.test(kind ?? '')));
}
