import { availableLocales } from '../locale/available.js';
import { defaultZoneOf } from '../locale/default-zone.js';
import { digitsOf, systemLocale } from '../locale/locale.js';
import type { Time } from '../time/instant.js';
import { timeIn } from '../time/iso.js';
import { zoneOf } from '../time/zone.js';
import { applyCalendar, describeCalendar, type DateFormatCalendar } from './calendar-settings.js';
import { conventionsOf } from './conventions.js';
import { engineOf, type Engine, type Settings } from './engine.js';
import { hashOf } from './hash.js';
import { delocalizePattern, localizePattern } from './localized-pattern.js';
import { locate, type DateFormatPart } from './print/parts.js';
import { ParseError, ParsePosition, type FieldPosition } from './positions.js';
import { datePattern, dateTimePattern, timePattern } from './styles.js';
import { DateFormatSymbols, wordsOf } from './symbols.js';

// The two classes share a file because each needs the other.

let defaultCenturyStart: number | undefined;

/** Fixed at first use, so that two formatters made alike are equal. */
function eightyYearsAgo(): number {
  const now = new Date();
  return (defaultCenturyStart ??= now.setFullYear(now.getFullYear() - 80));
}

/** Formats and parses dates as `java.text.DateFormat` does. */
export abstract class DateFormat {
  static readonly FULL = 0;
  static readonly LONG = 1;
  static readonly MEDIUM = 2;
  static readonly SHORT = 3;
  static readonly DEFAULT = 2;

  static readonly ERA_FIELD = 0;
  static readonly YEAR_FIELD = 1;
  static readonly MONTH_FIELD = 2;
  static readonly DATE_FIELD = 3;
  static readonly HOUR_OF_DAY1_FIELD = 4;
  static readonly HOUR_OF_DAY0_FIELD = 5;
  static readonly MINUTE_FIELD = 6;
  static readonly SECOND_FIELD = 7;
  static readonly MILLISECOND_FIELD = 8;
  static readonly DAY_OF_WEEK_FIELD = 9;
  static readonly DAY_OF_YEAR_FIELD = 10;
  static readonly DAY_OF_WEEK_IN_MONTH_FIELD = 11;
  static readonly WEEK_OF_YEAR_FIELD = 12;
  static readonly WEEK_OF_MONTH_FIELD = 13;
  static readonly AM_PM_FIELD = 14;
  static readonly HOUR1_FIELD = 15;
  static readonly HOUR0_FIELD = 16;
  static readonly TIMEZONE_FIELD = 17;

  /** @internal */
  protected engine: Engine;

  /** @internal */
  protected constructor(pattern: string, locale: string, symbols?: DateFormatSymbols) {
    const conventions = conventionsOf(locale, defaultZoneOf(locale));
    this.engine = engineOf({ ...conventions, pattern, symbols, isLenient: true, centuryStart: eightyYearsAgo() });
  }

  /** A short date and a short time, in the system's locale. */
  static getInstance(): SimpleDateFormat {
    return DateFormat.getDateTimeInstance(DateFormat.SHORT, DateFormat.SHORT);
  }

  static getDateInstance(style: number = DateFormat.DEFAULT, locale: string = systemLocale()): SimpleDateFormat {
    return new SimpleDateFormat(datePattern(locale, style), locale);
  }

  static getTimeInstance(style: number = DateFormat.DEFAULT, locale: string = systemLocale()): SimpleDateFormat {
    return new SimpleDateFormat(timePattern(locale, style), locale);
  }

  static getDateTimeInstance(
    dateStyle: number = DateFormat.DEFAULT,
    timeStyle: number = DateFormat.DEFAULT,
    locale: string = systemLocale(),
  ): SimpleDateFormat {
    return new SimpleDateFormat(dateTimePattern(locale, dateStyle, timeStyle), locale);
  }

  static getAvailableLocales(): string[] {
    return [...availableLocales()];
  }

  /** `position` learns where its field first occurs. */
  format(time: Time, position?: FieldPosition): string {
    // `times.map(format.format, format)` passes an index here.
    if (typeof position === 'object' && position) locate(position, this.formatToParts(time));
    return this.engine.print(timeIn(time, this.engine.settings.zone));
  }

  formatToParts(time: Time): DateFormatPart[] {
    return this.engine.split(timeIn(time, this.engine.settings.zone));
  }

  /** Reads a date from the start of `text`, and ignores what follows it. Throws a `ParseError`. */
  parse(text: string): Date;
  /** Reads a date from `position.index` and moves that past it; or sets `position.errorIndex` and returns `null`. */
  parse(text: string, position: ParsePosition): Date | null;
  parse(text: string, position?: ParsePosition): Date | null {
    if (typeof text !== 'string') throw new TypeError(`Invalid text: ${String(text)} is no string`);
    const at = position ?? new ParsePosition(0);
    if (!(Number.isInteger(at.index) && at.index >= 0)) throw new RangeError(`Invalid position index: ${at.index}`);
    const time = this.engine.parse(text, at);
    if (!Number.isNaN(time)) return new Date(time);
    if (position) return null;
    throw new ParseError(text, this.engine.settings.pattern, at.errorIndex);
  }

  /** The same as `parse`. */
  parseObject(text: string): Date;
  parseObject(text: string, position: ParsePosition): Date | null;
  parseObject(text: string, position?: ParsePosition): Date | null {
    return this.parse(text, position as ParsePosition);
  }

  getTimeZone(): string {
    return this.engine.settings.zone.id;
  }

  /** Takes an IANA id, or an offset such as `GMT+05:30`. */
  setTimeZone(id: string): void {
    this.change({ zone: zoneOf(id) });
  }

  getCalendar(): DateFormatCalendar {
    return describeCalendar(this.engine.settings);
  }

  /** What `calendar` leaves out stays as it is. */
  setCalendar(calendar: Partial<DateFormatCalendar>): void {
    this.change(applyCalendar(this.engine.settings, calendar));
  }

  getNumberFormat(): Intl.NumberFormat {
    const { numberFormat, tag } = this.engine.settings;
    return numberFormat ?? new Intl.NumberFormat(tag, { useGrouping: false });
  }

  /** Numbers take the digits of `numberFormat`. */
  setNumberFormat(numberFormat: Intl.NumberFormat): void {
    const numberingSystem = numberFormat?.resolvedOptions?.().numberingSystem;
    if (!numberingSystem) throw new TypeError(`Invalid number format: ${String(numberFormat)}`);
    this.change({ numberFormat, digits: digitsOf('en', numberingSystem) });
  }

  isLenient(): boolean {
    return this.engine.settings.isLenient;
  }

  /** A lenient parser, the default, reads 32 January as 1 February; a strict one refuses it. */
  setLenient(lenient: boolean): void {
    this.change({ isLenient: !!lenient });
  }

  clone(): this {
    return Object.assign(Object.create(Object.getPrototypeOf(this)), this);
  }

  equals(other: unknown): boolean {
    return other instanceof DateFormat && this.key() === other.key() && this.symbols().equals(other.symbols());
  }

  hashCode(): number {
    return hashOf(this.key());
  }

  /** @internal */
  protected change(changes: Partial<Settings>): void {
    this.engine = engineOf({ ...this.engine.settings, ...changes });
  }

  /** @internal */
  protected symbols(): DateFormatSymbols {
    const { symbols, tag, calendar } = this.engine.settings;
    return symbols?.clone() ?? Object.assign(new DateFormatSymbols(tag), { words: wordsOf(tag, calendar.type) });
  }

  private key(): string {
    const { pattern, tag, digits, centuryStart } = this.engine.settings;
    return JSON.stringify([pattern, tag, digits, centuryStart, this.getCalendar()]);
  }
}

/** Formats and parses dates by a pattern, as `java.text.SimpleDateFormat` does. */
export class SimpleDateFormat extends DateFormat {
  /** With no pattern, a short date and a short time. Throws a `PatternError`. */
  constructor(pattern?: string, localeOrSymbols: string | DateFormatSymbols = systemLocale()) {
    const symbols = localeOrSymbols instanceof DateFormatSymbols ? localeOrSymbols.clone() : undefined;
    const locale = symbols ? systemLocale() : (localeOrSymbols as string);
    super(
      pattern === undefined ? dateTimePattern(locale, DateFormat.SHORT, DateFormat.SHORT) : pattern,
      locale,
      symbols,
    );
  }

  toPattern(): string {
    return this.engine.settings.pattern;
  }

  applyPattern(pattern: string): void {
    this.change({ pattern });
  }

  /** The pattern in the letters of the symbols' `getLocalPatternChars()`. */
  toLocalizedPattern(): string {
    return localizePattern(this.toPattern(), this.symbols().getLocalPatternChars());
  }

  applyLocalizedPattern(pattern: string): void {
    this.applyPattern(
      typeof pattern === 'string' ? delocalizePattern(pattern, this.symbols().getLocalPatternChars()) : pattern,
    );
  }

  get2DigitYearStart(): Date {
    return new Date(this.engine.settings.centuryStart);
  }

  /** A two-digit year is read as falling in the hundred years from `start`: by default, from 80 years ago. */
  set2DigitYearStart(start: Time): void {
    this.change({ centuryStart: timeIn(start, this.engine.settings.zone) });
  }

  getDateFormatSymbols(): DateFormatSymbols {
    return this.symbols();
  }

  setDateFormatSymbols(symbols: DateFormatSymbols): void {
    if (!(symbols instanceof DateFormatSymbols)) throw new TypeError(`Invalid symbols: ${String(symbols)}`);
    this.change({ symbols: symbols.clone() });
  }
}
