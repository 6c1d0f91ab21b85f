import { extensionOf, localeOf } from '../../locale/locale.js';
import { isCalendarType } from '../../time/calendars.js';
import { digitsWarning, instantOf } from '../../time/instant-of.js';
import { readHolidays, type Holiday } from '../../time/working/holidays.js';
import { readWeek } from '../../time/working/hours.js';
import { zoneOf, type Zone } from '../../time/zone.js';
import { readPeriods, type Periods, type SortedPeriods } from '../../timeline/periods.js';
import { axisConventionsOf, timeOnAxis } from '../../timeline/settings.js';
import { Markers, type TimelineMarker } from '../../view/markers.js';

export type Holidays = readonly (Holiday | string)[] | string;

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

export const timeInReach: Reader<number> = (input, reading) => timeOnAxis(time(input, reading), reading.name);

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

export const periods: Reader<SortedPeriods> = (input, { zone }) => readPeriods(input as Periods, zone);

export const markers: Reader<Markers> = (input, { zone, warn }) => {
  const read = new Markers(input as TimelineMarker[], zone);
  const [first, ...others] = read.faults;
  if (first) warn(`leaves out ${others.length ? `${others.length + 1} markers` : 'a marker'}. ${first}`);
  return read;
};

export const workingHours: Reader<string> = (input) => {
  readWeek(input as string);
  return input as string;
};

export const holidays: Reader<Holidays> = (input) => {
  readHolidays(input as Holidays);
  // The calendar is made on first need, by when the host may have changed its list.
  return Array.isArray(input) ? [...(input as Holiday[])] : (input as string);
};

export const treatment: Reader<'shade' | 'hide'> = (input) => {
  if (input === 'shade' || input === 'hide') return input;
  throw new RangeError('it is neither "shade" nor "hide"');
};
