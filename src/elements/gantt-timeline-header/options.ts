import { extensionOf, localeOf } from '../../locale/locale.js';
import { isCalendarType } from '../../time/calendars.js';
import { readTime } from '../../time/iso.js';
import { systemZone, zoneOf, type Zone } from '../../time/zone.js';
import { axisConventionsOf, timeOnAxis, type CalendarSettings } from '../../timeline/settings.js';
import type { Bounds } from '../../timeline/viewport.js';

interface Values extends Bounds, CalendarSettings {
  readonly start?: number;
  readonly pixelsPerDay?: number;
  readonly origin?: number;
}

export type OptionName = keyof Values;

type Reader = (input: unknown, zone: Zone, name: string) => number | string;

function time(input: unknown, zone: Zone): number {
  const millis = typeof input === 'string' ? readTime(input, zone) : input instanceof Date ? +input : input;
  if (typeof millis !== 'number' || !Number.isFinite(millis)) throw new RangeError('it is neither a time nor ISO 8601');
  return millis;
}

function scale(input: unknown): number {
  if (Number(input) > 0 && Number(input) < Infinity) return Number(input);
  throw new RangeError('it is no positive number');
}

const count: Reader = (input, _zone, name) => {
  axisConventionsOf({ [name]: Number(input) });
  return Number(input);
};

const READERS: Record<OptionName, Reader> = {
  start: time,
  min: time,
  max: time,
  origin: (input, zone) => timeOnAxis(time(input, zone), 'origin'),
  pixelsPerDay: scale,
  minPixelsPerDay: scale,
  maxPixelsPerDay: scale,
  locale(input) {
    const calendar = extensionOf(localeOf(String(input)).tag, 'ca') ?? 'gregory';
    if (!isCalendarType(calendar) && calendar !== 'iso8601') throw new RangeError(`it has no ${calendar} calendar`);
    return String(input);
  },
  timeZone: (input) => zoneOf(String(input)) && String(input),
  fiscalYearStart: count,
  firstDayOfWeek: count,
  minimalDaysInFirstWeek: count,
};

const PAIRS = [
  ['min', 'max'],
  ['minPixelsPerDay', 'maxPixelsPerDay'],
] as const;

/** Reads what a host sets. A value that makes no sense gets one warning, and the last good one stays. */
export class Options {
  values: Values = {};
  /** The last bounds that were in order. */
  bounds: Bounds = {};
  readonly #inputs = new Map<OptionName, unknown>();
  readonly #warnings = new Map<string, string>();

  get zone(): Zone {
    return this.values.timeZone ? zoneOf(this.values.timeZone) : systemZone();
  }

  /** Tells whether the input was good. Nothing at all is good, and stands for the default. */
  set(name: OptionName, input: unknown): boolean {
    const isBlank = input === undefined || input === null || input === '';
    try {
      this.#store(name, isBlank ? undefined : input);
    } catch (error) {
      this.#warn(name, `ignores ${name} "${String(input)}": ${(error as Error).message}`);
      return false;
    }
    // A time with no offset is wall time, whichever of the two attributes came first.
    if (name === 'timeZone')
      for (const [other, text] of this.#inputs) if (typeof text === 'string') this.#store(other, text);
    for (const [least, most] of PAIRS) {
      if (!this.#isReversed(least, most))
        this.bounds = { ...this.bounds, [least]: this.values[least], [most]: this.values[most] };
    }
    return true;
  }

  /** Called later than `set`: a host that sets several properties may pass through a conflict on its way. */
  warnOfConflicts(wantedTarget: unknown, target: Element | undefined): void {
    if (wantedTarget && document.readyState !== 'loading') {
      if (!target) this.#warn('scrollTarget', `finds no scroll target "${String(wantedTarget)}"`);
      else if (this.bounds.min === undefined || this.bounds.max === undefined)
        this.#warn('scrollTarget', 'needs min and max for its scroll target');
    }
    for (const [least, most] of PAIRS) {
      if (!this.#isReversed(least, most)) continue;
      this.#warn(
        `${least}, ${most}`,
        `keeps its last bounds: ${least} ${this.values[least]} is not below ${most} ${this.values[most]}`,
      );
    }
  }

  #warn(topic: string, text: string): void {
    if (this.#warnings.get(topic) !== text) console.warn(`<gantt-timeline-header> ${text}`);
    this.#warnings.set(topic, text);
  }

  #store(name: OptionName, input: unknown): void {
    const value = input === undefined ? undefined : READERS[name](input, this.zone, name);
    if (value !== this.values[name]) this.values = { ...this.values, [name]: value };
    this.#inputs.set(name, input);
  }

  #isReversed(least: keyof Bounds, most: keyof Bounds): boolean {
    const difference = (this.values[most] ?? Infinity) - (this.values[least] ?? -Infinity);
    // One fixed scale makes sense; a range of no length does not.
    return least === 'min' ? difference <= 0 : difference < 0;
  }
}
