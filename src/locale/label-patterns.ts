import { intlPattern } from './intl-pattern.js';
import { memoize } from '../time/memoize.js';

type Options = Intl.DateTimeFormatOptions;

/** A fixed pattern, or the options whose pattern each locale supplies. */
export type PatternSource = string | Options;

export const MONTH_AND_YEAR: Options = { year: 'numeric', month: 'long' };
export const DAY_AND_MONTH: Options = { month: 'short', day: 'numeric' };
export const WEEKDAY_AND_DAY: Options = { ...DAY_AND_MONTH, weekday: 'short' };

const patternsOf = memoize(16, (locale: string) =>
  memoize(32, (options: Options) => {
    // An ordinary space is one that a user can type again.
    const pattern = intlPattern(locale, options).replace(/\s/g, ' ');
    // Cyrillic dates end in an abbreviation of "year" that a heading does without.
    return options.dateStyle ? pattern : pattern.replace(/ [гр]\.$/, '');
  }),
);

export function patternFrom(source: PatternSource, locale: string): string {
  return typeof source === 'string' ? source : patternsOf(locale)(source);
}
