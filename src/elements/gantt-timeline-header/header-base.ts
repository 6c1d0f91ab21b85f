import { ReactiveElement, type PropertyDeclarations } from '@lit/reactive-element';
import type { Time } from '../../time/instant.js';

import { Options, type OptionName } from './options.js';

/** The header's bounds and calendar settings: properties that are checked as they are set, and take effect at once. */
export class HeaderBase extends ReactiveElement {
  static override properties: PropertyDeclarations = {
    min: { noAccessor: true },
    max: { noAccessor: true },
    minPixelsPerDay: { attribute: 'min-pixels-per-day', noAccessor: true },
    maxPixelsPerDay: { attribute: 'max-pixels-per-day', noAccessor: true },
    timeZone: { attribute: 'time-zone', noAccessor: true },
    origin: { noAccessor: true },
    fiscalYearStart: { attribute: 'fiscal-year-start', noAccessor: true },
    firstDayOfWeek: { attribute: 'first-day-of-week', noAccessor: true },
    minimalDaysInFirstWeek: { attribute: 'minimal-days-in-first-week', noAccessor: true },
  };

  /** @internal */
  protected readonly options = new Options();

  /** The earliest time that panning and zooming can show. */
  get min(): number | undefined {
    return this.options.bounds.min;
  }
  set min(time: Time | string | undefined) {
    this.setOption('min', time);
  }

  /** The latest time that panning and zooming can show. */
  get max(): number | undefined {
    return this.options.bounds.max;
  }
  set max(time: Time | string | undefined) {
    this.setOption('max', time);
  }

  /** The smallest scale that zooming can reach. */
  get minPixelsPerDay(): number | undefined {
    return this.options.bounds.minPixelsPerDay;
  }
  set minPixelsPerDay(scale: number | undefined) {
    this.setOption('minPixelsPerDay', scale);
  }

  /** The largest scale that zooming can reach. */
  get maxPixelsPerDay(): number | undefined {
    return this.options.bounds.maxPixelsPerDay;
  }
  set maxPixelsPerDay(scale: number | undefined) {
    this.setOption('maxPixelsPerDay', scale);
  }

  /** An IANA id, or an offset such as `GMT+05:30`. By default the browser's zone. */
  get timeZone(): string {
    return this.options.values.timeZone ?? this.options.zone.id;
  }
  set timeZone(id: string | undefined) {
    this.setOption('timeZone', id);
  }

  /** The project's start, from which days, weeks and `{n}` count. */
  get origin(): number | undefined {
    return this.options.values.origin;
  }
  set origin(time: Time | string | undefined) {
    this.setOption('origin', time);
  }

  /** The month, 1 to 12, in which the fiscal year begins. Setting it offers the fiscal units and tokens to users. */
  get fiscalYearStart(): number | undefined {
    return this.options.values.fiscalYearStart;
  }
  set fiscalYearStart(month: number | undefined) {
    this.setOption('fiscalYearStart', month);
  }

  /** 1 for Monday to 7 for Sunday. By default the locale's. */
  get firstDayOfWeek(): number | undefined {
    return this.options.values.firstDayOfWeek;
  }
  set firstDayOfWeek(day: number | undefined) {
    this.setOption('firstDayOfWeek', day);
  }

  /** How many of a year's days, 1 to 7, its week 1 must hold. By default the locale's. */
  get minimalDaysInFirstWeek(): number | undefined {
    return this.options.values.minimalDaysInFirstWeek;
  }
  set minimalDaysInFirstWeek(days: number | undefined) {
    this.setOption('minimalDaysInFirstWeek', days);
  }

  /** @internal */
  protected setOption(name: OptionName, input: unknown): void {
    this.options.set(name, input);
  }
}
