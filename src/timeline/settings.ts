import { conventionsOf, type Conventions } from '../format/conventions.js';
import { systemLocale } from '../locale/locale.js';
import { DAY, FIRST_TIME, LAST_TIME, toMillis, type Time } from '../time/instant.js';
import { systemZone, zoneOf } from '../time/zone.js';

/** What decides where intervals begin and how they read. */
export interface CalendarSettings {
  /** A BCP 47 tag. By default the system's. */
  readonly locale?: string;
  /** An IANA id, or an offset such as `GMT+05:30`. By default the system's. */
  readonly timeZone?: string;
  /** The project's start, from which days, weeks and `{n}` count. */
  readonly origin?: Time;
  /** The month, 1 to 12, in which a fiscal year begins. */
  readonly fiscalYearStart?: number;
  /** 1 for Monday to 7 for Sunday. */
  readonly firstDayOfWeek?: number;
  readonly minimalDaysInFirstWeek?: number;
}

export interface AxisConventions extends Conventions {
  readonly origin: number | undefined;
  /** The months of a calendar year that pass before the fiscal year begins. */
  readonly fiscalOffset: number;
}

function counted(name: string, value: number | undefined, most: number, fallback: number): number {
  if (value === undefined || value === null) return fallback;
  if (Number.isInteger(value) && value >= 1 && value <= most) return value;
  throw new RangeError(`Invalid ${name}: ${value} is no whole number from 1 to ${most}`);
}

// Room for the first Julian days of year 1, and for any zone's offset.
const LEEWAY = 3 * DAY;

export function timeOnAxis(time: Time, name: string): number {
  const millis = toMillis(time, name);
  if (millis >= FIRST_TIME - LEEWAY && millis <= LAST_TIME + LEEWAY) return millis;
  throw new RangeError(`Invalid ${name}: ${millis} is outside the limit of years 1 to 9999`);
}

export function axisConventionsOf(settings: CalendarSettings): AxisConventions {
  const { locale, timeZone, origin, fiscalYearStart, firstDayOfWeek, minimalDaysInFirstWeek } = settings;
  const conventions = conventionsOf(locale ?? systemLocale(), timeZone === undefined ? systemZone() : zoneOf(timeZone));
  const { week } = conventions;
  return {
    ...conventions,
    week: {
      firstDayOfWeek: counted('firstDayOfWeek', firstDayOfWeek, 7, week.firstDayOfWeek),
      minimalDaysInFirstWeek: counted('minimalDaysInFirstWeek', minimalDaysInFirstWeek, 7, week.minimalDaysInFirstWeek),
    },
    origin: origin === undefined || origin === null ? undefined : timeOnAxis(origin, 'origin'),
    fiscalOffset: counted('fiscalYearStart', fiscalYearStart, 12, 1) - 1,
  };
}
