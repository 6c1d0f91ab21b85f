import { extensionOf, localeOf } from '../../locale/locale.js';
import { isCalendarType } from '../../time/calendars.js';
import { digitsWarning, instantOf } from '../../time/instant-of.js';
import { zoneOf, type Zone } from '../../time/zone.js';
import { axisConventionsOf, timeOnAxis } from '../../timeline/settings.js';

export interface Reading {
  readonly name: string;
  readonly zone: Zone;
  /** For input that is taken, but is hardly what was meant. */
  warn(text: string): void;
}

/** Checks what a host has set, and throws where it makes no sense. */
export type Reader<Value> = (input: unknown, reading: Reading) => Value;

export const asGiven = <Value>(input: unknown): Value => input as Value;

export const flag: Reader<boolean> = (input) => !!input;

export const time: Reader<number> = (input, { name, zone, warn }) => {
  const doubt = digitsWarning(input, name);
  if (doubt) warn(doubt);
  return instantOf(input, zone, name);
};

export const origin: Reader<number> = (input, reading) => timeOnAxis(time(input, reading), reading.name);

export const scale: Reader<number> = (input) => {
  if (Number(input) > 0 && Number(input) < Infinity) return Number(input);
  throw new RangeError('it is no positive number');
};

export const count: Reader<number> = (input, { name }) => {
  axisConventionsOf({ [name]: Number(input) });
  return Number(input);
};

export const locale: Reader<string> = (input) => {
  const { tag } = localeOf(String(input));
  const calendar = extensionOf(tag, 'ca') ?? 'gregory';
  if (!isCalendarType(calendar) && calendar !== 'iso8601') throw new RangeError(`it has no ${calendar} calendar`);
  // A host hands the property on to `Intl`, which cannot read Java's spelling.
  return String(input).includes('_') ? tag : String(input);
};

export const timeZone: Reader<string> = (input) => {
  zoneOf(String(input));
  return String(input);
};
