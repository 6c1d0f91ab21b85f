import { DAY, HOUR, MINUTE, SECOND } from '../time/instant.js';
import { localeOf } from './locale.js';
import { namesOf, type Width } from './names.js';

const HOUR_LETTERS: Record<string, string> = { h11: 'K', h12: 'h', h23: 'H', h24: 'k' };

/** Writes text so that a pattern prints it as it is. */
export function quote(text: string): string {
  return text.replaceAll("'", "''").replace(/[a-z](?:.*[a-z])?/is, "'$&'");
}

/** The pattern that prints what `Intl` prints for these options, inferred from the parts of a sample date. */
export function intlPattern(tag: string, options: Intl.DateTimeFormatOptions): string {
  const { calendar, regionalTag, digits } = localeOf(tag);
  const names = namesOf(regionalTag, calendar.type);
  const format = new Intl.DateTimeFormat(regionalTag, { ...options, calendar: calendar.type, timeZone: 'UTC' });
  // Every number has one digit, so that padding shows.
  const day = calendar.dayOf(calendar.dateOf(19_400).year, 1, 3);
  const parts = format.formatToParts(day * DAY + 4 * HOUR + 5 * MINUTE + 6 * SECOND);
  // Where ICU lacks a style, as Chromium's does for Hebrew dates in Hebrew, it falls back on `yMMdd hh:mm a`.
  if (options.dateStyle && !options.timeStyle && parts.some(({ type }) => type === 'hour')) {
    const weekday = options.dateStyle === 'full' ? 'long' : undefined;
    return intlPattern(tag, { weekday, day: 'numeric', month: 'long', year: 'numeric' });
  }

  const monthLetters = (value: string): string => {
    if ([...value].every((digit) => digits.includes(digit))) return 'M'.repeat([...value].length);
    const isNamed = (list: (width: Width) => readonly string[], width: Width): boolean => list(width)[1] === value;
    const widths: Width[] =
      options.month === 'short' || options.dateStyle === 'medium' ? ['short', 'long'] : ['long', 'short'];
    for (const width of widths) {
      const count = width === 'long' ? 4 : 3;
      if (isNamed(names.months, width)) return 'M'.repeat(count);
      if (isNamed(names.standaloneMonths, width)) return 'L'.repeat(count);
    }
    return 'MMM';
  };

  const lettersOf = ({ type, value }: Intl.DateTimeFormatPart): string => {
    const padded = (letter = 'H'): string => letter.repeat([...value][0] === digits[0] ? 2 : 1);
    switch (type) {
      case 'era':
        return 'G';
      case 'year':
        return [...value].length === 2 && !calendar.eraStartOf ? 'yy' : 'y';
      case 'month':
        return monthLetters(value);
      case 'day':
        return padded('d');
      case 'weekday':
        return options.weekday === 'short' ? 'EEE' : 'EEEE';
      case 'dayPeriod':
        return 'a';
      case 'hour':
        return padded(HOUR_LETTERS[format.resolvedOptions().hourCycle ?? '']);
      case 'minute':
        return padded('m');
      case 'second':
        return padded('s');
      case 'timeZoneName':
        return options.timeStyle === 'full' ? 'zzzz' : 'z';
      default:
        return quote(value);
    }
  };
  return parts.map(lettersOf).join('');
}
