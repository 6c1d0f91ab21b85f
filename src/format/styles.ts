import { intlPattern, quote } from '../locale/intl-pattern.js';
import { localeOf } from '../locale/locale.js';
import { monthCalendarOf } from '../locale/names.js';
import { HOUR } from '../time/instant.js';

const STYLES = ['full', 'long', 'medium', 'short'] as const;

function nameOf(style: number): (typeof STYLES)[number] {
  const name = typeof style === 'number' ? STYLES[style] : undefined;
  if (name) return name;
  throw new RangeError(`Invalid style: ${String(style)}`);
}

export function timePattern(locale: string, style: number): string {
  return intlPattern(locale, { timeStyle: nameOf(style) });
}

export function datePattern(locale: string, style: number): string {
  const pattern = intlPattern(locale, { dateStyle: nameOf(style) });
  const { type } = localeOf(locale).calendar;
  if (style === 3 || monthCalendarOf(type) === type) return pattern;
  // Java spells out Buddhist and Japanese eras, and with four letters has a word for a Japanese era's first year.
  const year = type === 'japanese' && style < 2 ? 'yyyy' : 'y';
  return pattern.replace(/'[^']*'|G|y+/g, (piece) => (piece === 'G' ? 'GGGG' : piece === 'y' ? year : piece));
}

const DATE_MARK = '\ue000';
const TIME_MARK = '\ue001';

/** What `Intl` puts around a date and a time, or a span of time, with a mark in the place of each. */
function frameOf(locale: string, date: Intl.DateTimeFormatOptions, time: Intl.DateTimeFormatOptions, span = 0): string {
  const print = (options: Intl.DateTimeFormatOptions, length = span): string => {
    const format = new Intl.DateTimeFormat(localeOf(locale).regionalTag, {
      ...options,
      calendar: 'gregory',
      timeZone: 'UTC',
    });
    return (length ? format.formatRange(0, length) : format.format(0)).replace(/\s/g, ' ');
  };
  return print({ ...date, ...time })
    .replace(print(date, 0), DATE_MARK)
    .replace(print(time), TIME_MARK);
}

/**
 * Java joins a date to a time plainly, by the shorter of the two styles. `Intl` has a word such as "at" there, and
 * shows the plain way only for a span of time.
 */
export function dateTimePattern(locale: string, dateStyle: number, timeStyle: number): string {
  const date = datePattern(locale, dateStyle);
  const time = timePattern(locale, timeStyle);
  const short = frameOf(locale, { dateStyle: 'short' }, { timeStyle: 'short' });
  const plain = frameOf(
    locale,
    { year: 'numeric', month: 'long', day: 'numeric' },
    { hour: 'numeric', minute: 'numeric' },
    HOUR,
  );
  const isWhole = (frame: string): boolean => frame.includes(DATE_MARK) && frame.includes(TIME_MARK);
  const isBareShort = Math.max(dateStyle, timeStyle) === 3 && /^. .$/.test(short);
  const frame = [isBareShort ? short : plain, short].find(isWhole) ?? `${DATE_MARK} ${TIME_MARK}`;
  return frame.replace(/[^\ue000\ue001]+|./g, (piece) =>
    piece === DATE_MARK ? date : piece === TIME_MARK ? time : quote(piece),
  );
}
