import { extensionOf, localeOf } from '../../locale/locale.js';
import { isCalendarType } from '../../time/calendars.js';
import { readTime } from '../../time/iso.js';
import { systemZone, zoneOf, type Zone } from '../../time/zone.js';
import { axisConventionsOf, timeOnAxis, type CalendarSettings } from '../../timeline/settings.js';
import type { Bounds } from '../../view/viewport.js';

interface Values extends Bounds, CalendarSettings {
  readonly start?: number;
  readonly pixelsPerDay?: number;
  readonly origin?: number;
}

export type OptionName = keyof Values;

type Reader = (input: unknown, zone: Zone, name: string) => number | string;

function time(input: unknown, zone: Zone): number {
  const millis = typeof input === 'string' ? readTime(input, zone) : ((input as Partial<Date>).getTime?.() ?? input);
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

const TIMES = ['start', 'min', 'max', 'origin'] as const;

const PAIRS = [
  ['min', 'max'],
  ['minPixelsPerDay', 'maxPixelsPerDay'],
] as const;

/** Reads what a host sets. A value that makes no sense gets one warning, and the last good one stays. */
export class Options {
  readonly values: { -readonly [Name in OptionName]?: Values[Name] } = {};
  /** The last bounds that were in order. */
  bounds: Bounds = {};
  /** Times given as text, which mean other instants in another zone. */
  readonly #texts: Partial<Record<OptionName, string>> = {};
  readonly #warnings = new Map<string, string>();
  #zone = systemZone();
  #conflict: string | undefined;

  get zone(): Zone {
    return this.#zone;
  }

  /** Tells whether the input was good. Nothing at all is good, and stands for the default. */
  set(name: OptionName, input: unknown): boolean {
    try {
      this.#store(name, input === null || input === '' ? undefined : input);
    } catch (error) {
      this.warn(name, `ignores ${name} "${String(input)}": ${(error as Error).message}`);
      return false;
    }
    if (name === 'timeZone') {
      this.#zone = this.values.timeZone ? zoneOf(this.values.timeZone) : systemZone();
      for (const other of TIMES) if (this.#texts[other]) this.#store(other, this.#texts[other]);
    }
    if (name !== 'start' && name !== 'pixelsPerDay') this.#adoptBounds();
    return true;
  }

  /** Called later than `set`: a host that sets both bounds may pass through a reversed pair on its way. */
  warnOfConflict(): void {
    if (this.#conflict) this.warn('bounds', `keeps its last bounds: ${this.#conflict}`);
  }

  warn(topic: string, text: string): void {
    if (this.#warnings.get(topic) !== text) console.warn(`<gantt-timeline-header> ${text}`);
    this.#warnings.set(topic, text);
  }

  #store(name: OptionName, input: unknown): void {
    (this.values as Record<OptionName, unknown>)[name] =
      input === undefined ? input : READERS[name](input, this.#zone, name);
    this.#texts[name] = typeof input === 'string' ? input : undefined;
  }

  #adoptBounds(): void {
    this.#conflict = undefined;
    for (const [least, most] of PAIRS) {
      const [low, high] = [this.values[least], this.values[most]];
      const difference = (high ?? Infinity) - (low ?? -Infinity);
      // One fixed scale makes sense; a range of no length does not.
      if (difference < 0 || (!difference && least === 'min'))
        this.#conflict = `${least} ${low} is not below ${most} ${high}`;
      else this.bounds = { ...this.bounds, [least]: low, [most]: high };
    }
  }
}
