import { patternErrorOf, type PatternError } from '../format/pattern.js';
import type { Messages } from '../messages/catalog.js';
import type { Reader, Translation } from './dialects/dialect.js';
import { hasPercentCodes, looksForeign, recognize } from './dialects/recognize.js';
import { repair } from './repair.js';
import { slipsIn, withSlipsCorrected, type Slip } from './slips.js';

export interface Advice {
  isError: boolean;
  message: keyof Messages;
  values: Record<string, string | number>;
  /** The stretch at fault is [start, end). */
  start: number;
  end: number;
  /** The whole corrected pattern, which is valid. */
  fix?: string;
}

/** For whom a pattern is. Where something is not told, no advice counts on it. */
export interface Audience extends Reader {
  readonly hasIsoWeeks?: boolean;
}

const ERRORS = { letter: 'badLetter', quote: 'openQuote', offset: 'tooManyX', length: 'patternTooLong' } as const;

const ifValid = (fix: string | undefined): { fix?: string } => (fix && !patternErrorOf(fix) ? { fix } : {});

function explainError(pattern: string, { fault, errorOffset: start }: PatternError, fix?: string): Advice {
  const letter = pattern.charAt(start);
  let end = fault === 'quote' || fault === 'length' ? pattern.length : start;
  while (pattern[end] === letter) end++;
  const values = { ...(fault === 'letter' && { letter }), ...(fault !== 'length' && { position: start + 1 }) };
  return { isError: true, message: ERRORS[fault], values, start, end, ...ifValid(fix) };
}

function explainDialect(pattern: string, translation: Translation, { hasIsoWeeks }: Audience): Advice {
  const { dialect, lost, changed = { start: 0, end: pattern.length }, countsIsoWeeks } = translation;
  const isError = !!patternErrorOf(pattern);
  const values = { dialect: dialect.name };
  if (lost) {
    const code = pattern.slice(lost.start, lost.end);
    return { isError, message: 'noEquivalent', values: { ...values, code }, ...lost };
  }
  const message = countsIsoWeeks && !hasIsoWeeks ? 'otherDialectWeeks' : 'otherDialect';
  return { isError, message, values, ...changed, ...ifValid(translation.pattern) };
}

function adviseOnInvalid(pattern: string, error: PatternError, audience: Audience): Advice {
  if (error.fault === 'length') return explainError(pattern, error);
  const repaired = hasPercentCodes(pattern) ? undefined : repair(pattern);
  // A quote that opens the pattern begins Java's fixed text, unless it stands for a century.
  const isUnfinished = error.fault === 'quote' && /^'(?!yy)[^']*$/i.test(pattern);
  const translation = isUnfinished ? undefined : recognize(pattern, audience);
  // Unquoted words are as wrong in the other dialects, and a plain mistake is best told as one.
  const isPlain =
    repaired && translation && (translation.hasWords || (!translation.lost && translation.pattern === repaired));
  if (translation && !isPlain) return explainDialect(pattern, translation, audience);
  const slips = repaired ? slipsIn(repaired).filter(({ message }) => message !== 'clockSlip') : [];
  return explainError(pattern, error, repaired && withSlipsCorrected(repaired, slips));
}

/** One wrong letter or word is best told as that, unless a dialect has more to say about the rest. */
function saysMore({ pattern }: Translation, fix: string, [slip]: Slip[]): boolean {
  const withOneYear = (text: string): string => text.replaceAll('Y', 'y');
  return slip?.message !== 'wordSlip' && withOneYear(pattern) !== withOneYear(fix) && !slipsIn(pattern).length;
}

/** A pattern that was copied from a program with the quotes of its string. */
function adviseOnQuoted(pattern: string, audience: Audience): Advice | undefined {
  const inner = /^'([^'{]*(?:\b(?:yy|dd|mm|hh)|%[a-z])[^'{]*)'$/i.exec(pattern)?.[1];
  if (!inner) return undefined;
  const [advice] = adviseOn(inner, audience);
  return {
    isError: false,
    message: 'quotedSlip',
    values: {},
    start: 0,
    end: 1,
    ...ifValid(advice ? advice.fix : inner),
  };
}

function adviseOnValid(pattern: string, audience: Audience): Advice[] {
  const quoted = adviseOnQuoted(pattern, audience);
  if (quoted) return [quoted];
  const slips = slipsIn(pattern);
  const isForeign = looksForeign(pattern);
  if (!slips.length && !isForeign) return [];
  const fix = withSlipsCorrected(pattern, slips);
  const translation = recognize(pattern, audience);
  const isOneSlip = slips.length === 1 && !isForeign && translation && !saysMore(translation, fix, slips);
  if (translation && !isOneSlip) return [explainDialect(pattern, translation, audience)];
  if (hasPercentCodes(pattern)) return [];
  return slips.map(({ message, start, end }) => ({ isError: false, message, values: {}, start, end, ...ifValid(fix) }));
}

/** The one error of an invalid pattern, or the warnings about a valid one, from left to right. */
export function adviseOn(pattern: string, audience: Audience = { expandsTokens: true }): Advice[] {
  const error = patternErrorOf(pattern);
  return error ? [adviseOnInvalid(pattern, error, audience)] : adviseOnValid(pattern, audience);
}
