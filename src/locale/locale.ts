import type { Calendar } from '../time/calendar.js';
import { calendarOf, isCalendarType } from '../time/calendars.js';
import { memoize } from '../time/memoize.js';
import type { WeekRule } from '../time/week.js';
import { readSystemOptions } from '../time/zone.js';
import { weekendOf, weekRuleOf } from './regions.js';

/** What a BCP 47 tag means for dates, its extensions included. */
export interface LocaleInfo {
  readonly tag: string;
  /** The tag with the region that `rg` names, from which Java takes names and patterns too. */
  readonly regionalTag: string;
  readonly calendar: Calendar;
  readonly week: WeekRule;
  /** 1 for Monday to 7 for Sunday. */
  readonly weekend: readonly number[];
  /** The ten digits, from zero. */
  readonly digits: readonly string[];
}

const WEEKDAY_KEYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];

/** The value of one key of a canonical tag's Unicode extension. */
export function extensionOf(tag: string, key: string): string | undefined {
  return new RegExp(`-u(?:-\\w{2,8})*?-${key}-(\\w{3,8}(?:-\\w{3,8})*)`).exec(tag)?.[1];
}

export function digitsOf(tag: string, numberingSystem?: string): string[] {
  return [...new Intl.NumberFormat(tag, { numberingSystem, useGrouping: false }).format(9_876_543_210)].reverse();
}

// Java's three old variants that mean something for dates.
const LEGACY: Record<string, string> = {
  ja_JP_JP: 'ja-JP-u-ca-japanese',
  th_TH_TH: 'th-TH-u-nu-thai',
  no_NO_NY: 'nn-NO',
};

/** Turns what Java's `Locale.toString` writes, such as `sr_RS_#Latn_u-fw-sun`, into a tag. A tag stays as it is. */
function tagOf(text: string): string {
  if (Object.hasOwn(LEGACY, text)) return LEGACY[text] as string;
  return (
    text
      // A variant as short as `EURO` or `JP` has no place in a tag.
      .replace(/(_[A-Z]{2})_[A-Z]{2,4}(?=_#|$)/, '$1')
      .replace(/(_.*)#([A-Z][a-z]{3})-?/, '_$2$1')
      .replace(/[_#]+$/, '')
      .replace(/_[_#]*/g, '-')
  );
}

export const localeOf = memoize(32, (text: string): LocaleInfo => {
  let locale: Intl.Locale;
  try {
    locale = new Intl.Locale(typeof text === 'string' ? tagOf(text) : text);
  } catch (cause) {
    throw new RangeError(`Invalid locale: ${String(text)}`, { cause });
  }
  const tag = locale.toString();
  const regional = new Intl.Locale(tag, { region: extensionOf(tag, 'rg')?.match(/^[a-z]{2}/)?.[0] });
  const regionalTag = regional.toString();
  const region = regional.maximize().region ?? '001';
  // Java's default, not that of `Intl`, which gives Iran the Persian calendar.
  const type = extensionOf(tag, 'ca') ?? (locale.language === 'th' && locale.region === 'TH' ? 'buddhist' : '');
  const week = weekRuleOf(type === 'iso8601' ? 'DE' : region);
  const firstDayOfWeek = WEEKDAY_KEYS.indexOf(extensionOf(tag, 'fw') ?? '') + 1 || week.firstDayOfWeek;
  return {
    tag,
    regionalTag,
    calendar: calendarOf(isCalendarType(type) ? type : 'gregory'),
    week: { ...week, firstDayOfWeek },
    weekend: weekendOf(region),
    digits: digitsOf(regionalTag),
  };
});

export function systemLocale(): string {
  return readSystemOptions().locale;
}
