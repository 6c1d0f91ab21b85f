import { availableLocales } from '../locale/available.js';
import { localeOf, systemLocale } from '../locale/locale.js';
import { monthCalendarOf, namesOf } from '../locale/names.js';
import type { CalendarType } from '../time/calendar.js';
import type { Conventions } from './conventions.js';
import { hashOf } from './hash.js';
import { PATTERN_LETTERS } from './pattern.js';
import { zoneIds, zoneStringsOf } from './zone-strings.js';

type List = readonly string[];

/** Never changed in place, so copies can share it. */
interface Words {
  readonly eras: List;
  readonly months: List;
  readonly shortMonths: List;
  readonly weekdays: List;
  readonly shortWeekdays: List;
  readonly amPmStrings: List;
  readonly localPatternChars: string;
  readonly zoneStrings?: readonly List[];
}

export function wordsOf(tag: string, calendar: CalendarType): Words {
  const names = namesOf(tag, monthCalendarOf(calendar));
  // As in Java, an empty name stands for the thirteenth month, and for weekday 0.
  const months = (list: List): List => (list.length > 12 ? list : [...list, '']);
  const weekdays = (list: List): List => ['', ...list.slice(6), ...list.slice(0, 6)];
  return {
    eras: names.eras('short'),
    months: months(names.months('long')),
    shortMonths: months(names.months('short')),
    weekdays: weekdays(names.weekdays('long')),
    shortWeekdays: weekdays(names.weekdays('short')),
    amPmStrings: names.amPm(),
    localPatternChars: PATTERN_LETTERS.slice(0, 19),
  };
}

function copyOf(list: List, name: string, least = 0): string[] {
  if (!Array.isArray(list) || [...list].some((word) => typeof word !== 'string')) {
    throw new TypeError(`Invalid ${name}: ${String(list)} is no array of strings`);
  }
  if (list.length < least) throw new RangeError(`Invalid ${name}: [${list}] has fewer than ${least} entries`);
  return [...list];
}

/** The words that a formatter prints and reads, as in `java.text.DateFormatSymbols`. Arrays go in and out as copies. */
export class DateFormatSymbols {
  /** @internal */
  tag: string;
  /** @internal */
  words: Words;

  constructor(locale: string = systemLocale()) {
    const { regionalTag, calendar } = localeOf(locale);
    this.tag = regionalTag;
    this.words = wordsOf(regionalTag, calendar.type);
  }

  static getInstance(locale?: string): DateFormatSymbols {
    return new DateFormatSymbols(locale);
  }

  static getAvailableLocales(): string[] {
    return [...availableLocales()];
  }

  getEras(): string[] {
    return [...this.words.eras];
  }

  setEras(eras: readonly string[]): void {
    this.setList('eras', eras);
  }

  /** The form used inside a date: Czech `ledna`. January is at index 0. */
  getMonths(): string[] {
    return [...this.words.months];
  }

  setMonths(months: readonly string[]): void {
    this.setList('months', months);
  }

  getShortMonths(): string[] {
    return [...this.words.shortMonths];
  }

  setShortMonths(shortMonths: readonly string[]): void {
    this.setList('shortMonths', shortMonths);
  }

  /** Sunday is at index 1. */
  getWeekdays(): string[] {
    return [...this.words.weekdays];
  }

  setWeekdays(weekdays: readonly string[]): void {
    this.setList('weekdays', weekdays);
  }

  getShortWeekdays(): string[] {
    return [...this.words.shortWeekdays];
  }

  setShortWeekdays(shortWeekdays: readonly string[]): void {
    this.setList('shortWeekdays', shortWeekdays);
  }

  getAmPmStrings(): string[] {
    return [...this.words.amPmStrings];
  }

  setAmPmStrings(amPmStrings: readonly string[]): void {
    this.setList('amPmStrings', amPmStrings);
  }

  /** A row a zone: its id, its long and short standard name, its long and short summer name. */
  getZoneStrings(): string[][] {
    return (this.words.zoneStrings ?? zoneIds().map(zoneStringsOf(this.tag))).map((row) => [...row]);
  }

  setZoneStrings(rows: readonly (readonly string[])[]): void {
    if (!Array.isArray(rows)) throw new TypeError(`Invalid zoneStrings: ${String(rows)} is no array`);
    this.words = { ...this.words, zoneStrings: Array.from(rows, (row) => copyOf(row, 'zoneStrings', 5)) };
  }

  getLocalPatternChars(): string {
    return this.words.localPatternChars;
  }

  /** The characters that stand for `GyMdkHmsSEDFwWahKzZYuXL` in a localized pattern. */
  setLocalPatternChars(characters: string): void {
    if (typeof characters !== 'string')
      throw new TypeError(`Invalid localPatternChars: ${String(characters)} is no string`);
    this.words = { ...this.words, localPatternChars: characters };
  }

  clone(): DateFormatSymbols {
    return Object.assign(Object.create(Object.getPrototypeOf(this)), this);
  }

  equals(other: unknown): boolean {
    if (!(other instanceof DateFormatSymbols) || this.key() !== other.key()) return false;
    // Zone strings are slow to compute, and need not be where both are one locale's own.
    if (this.tag === other.tag && this.words.zoneStrings === other.words.zoneStrings) return true;
    return JSON.stringify(this.getZoneStrings()) === JSON.stringify(other.getZoneStrings());
  }

  hashCode(): number {
    return hashOf(this.key());
  }

  private key(): string {
    return JSON.stringify({ ...this.words, zoneStrings: undefined });
  }

  private setList(name: keyof Words, list: List): void {
    this.words = { ...this.words, [name]: copyOf(list, name) };
  }
}

/** Puts the words of `symbols` in place of the locale's. As in Java, `L` keeps the locale's. */
export function withSymbols(conventions: Conventions, symbols: DateFormatSymbols): Conventions {
  const { tag, words } = symbols;
  const { names, calendar } = conventions;
  const checked = (name: Exclude<keyof Words, 'localPatternChars' | 'zoneStrings'>, least: number): List =>
    copyOf(words[name], name, least);
  const byWidth = (long: List, short: List) => (width: string) => (width === 'long' ? long : short);
  const fromMonday = (list: List): List => [...list.slice(2, 8), ...list.slice(1, 2)];
  const weekdays = byWidth(fromMonday(checked('weekdays', 8)), fromMonday(checked('shortWeekdays', 8)));
  const eras = checked('eras', 2);
  const amPm = checked('amPmStrings', 2);
  // Symbols hold the Gregorian eras, which must not displace the Buddhist or Japanese ones unless they were changed.
  const keepsEras = String(eras) === String(wordsOf(conventions.tag, calendar.type).eras);
  return {
    ...conventions,
    tag,
    zoneStrings: words.zoneStrings,
    names: {
      ...names,
      eras: keepsEras ? names.eras : () => eras,
      months: byWidth(checked('months', 12), checked('shortMonths', 12)),
      weekdays,
      standaloneWeekdays: weekdays,
      amPm: () => amPm,
    },
    hasOwnMonths: true,
  };
}
