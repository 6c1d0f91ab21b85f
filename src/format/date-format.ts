import { systemLocale } from '../locale/locale.js';
import { toMillis, type Time } from '../time/instant.js';
import { systemZone, zoneOf } from '../time/zone.js';
import { conventionsOf, type Conventions } from './conventions.js';
import { compilePrinter, type Printer } from './printer.js';

/** Formats dates by a pattern, as `java.text.SimpleDateFormat` does. */
export class SimpleDateFormat {
  private readonly pattern: string;
  private conventions: Conventions;
  private print: Printer;

  constructor(pattern: string, locale = systemLocale()) {
    this.pattern = pattern;
    this.conventions = conventionsOf(locale, systemZone());
    this.print = compilePrinter(pattern, this.conventions);
  }

  format(time: Time): string {
    return this.print(toMillis(time));
  }

  toPattern(): string {
    return this.pattern;
  }

  setTimeZone(id: string): void {
    this.conventions = { ...this.conventions, zone: zoneOf(id) };
    this.print = compilePrinter(this.pattern, this.conventions);
  }
}
