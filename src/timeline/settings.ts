import { conventionsOf, type Conventions } from '../format/conventions.js';
import { localeOf, systemLocale } from '../locale/locale.js';
import { DAY, FIRST_TIME, LAST_TIME, toMillis, type NativeTime, type Time } from '../time/instant.js';
import { timeIn } from '../time/iso.js';
import type { WorkingTime } from '../time/working-time.js';
import { systemZone, zoneOf } from '../time/zone.js';
import { readPeriods, type Periods, type SortedPeriods } from './periods.js';

/** What decides where intervals begin and how they read. */
export interface CalendarSettings {
  /** A BCP 47 tag. By default the system's. */
  readonly locale?: string;
  /** An IANA id, or an offset such as `GMT+05:30`. By default the system's. */
  readonly timeZone?: string;
  /** The project's start, from which days, weeks and `{n}` count. */
  readonly origin?: NativeTime;
  /** The project's end, to which `{nToFinish}` counts. */
  readonly finish?: NativeTime;
  /** The host's own named spans, for tiers of the unit `periods`. */
  readonly periods?: Periods;
  /** The month, 1 to 12, in which a fiscal year begins. */
  readonly fiscalYearStart?: number;
  /** 1 for Monday to 7 for Sunday. */
  readonly firstDayOfWeek?: number;
  readonly minimalDaysInFirstWeek?: number;
  /** The clock of the predefined patterns and of `{range}`. By default the locale's. */
  readonly hourCycle?: 'h12' | 'h23';
}

/** Settings as a function takes them. The named types hold only native times, since hosts read them too. */
export type WithAnyTimes<Settings> = {
  readonly [Key in keyof Settings]: Key extends 'start' | 'end' | 'origin' | 'finish' ? Time : Settings[Key];
};

export interface AxisConventions extends Conventions {
  readonly origin: number | undefined;
  readonly finish: number | undefined;
  readonly periods: SortedPeriods;
  /** The time that is shown, while the rest is hidden. */
  readonly shown?: WorkingTime;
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

function withHourCycle(locale: string, hourCycle: CalendarSettings['hourCycle']): string {
  if (!hourCycle) return locale;
  if (hourCycle === 'h12' || hourCycle === 'h23') return String(new Intl.Locale(localeOf(locale).tag, { hourCycle }));
  throw new RangeError(`Invalid hourCycle: ${String(hourCycle)} is neither h12 nor h23`);
}

export function axisConventionsOf(settings: WithAnyTimes<CalendarSettings>, shown?: WorkingTime): AxisConventions {
  const { locale, timeZone, hourCycle, fiscalYearStart, firstDayOfWeek, minimalDaysInFirstWeek } = settings;
  const zone = timeZone === undefined ? systemZone() : zoneOf(timeZone);
  const conventions = conventionsOf(withHourCycle(locale ?? systemLocale(), hourCycle), zone);
  const { week } = conventions;
  const instant = (name: 'origin' | 'finish'): number | undefined => {
    const time = settings[name];
    return time === undefined || time === null ? undefined : timeOnAxis(timeIn(time, zone, name), name);
  };
  return {
    ...conventions,
    week: {
      firstDayOfWeek: counted('firstDayOfWeek', firstDayOfWeek, 7, week.firstDayOfWeek),
      minimalDaysInFirstWeek: counted('minimalDaysInFirstWeek', minimalDaysInFirstWeek, 7, week.minimalDaysInFirstWeek),
    },
    origin: instant('origin'),
    finish: instant('finish'),
    periods: readPeriods(settings.periods ?? {}, zone),
    shown,
    fiscalOffset: counted('fiscalYearStart', fiscalYearStart, 12, 1) - 1,
  };
}
