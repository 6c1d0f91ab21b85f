import type { CalendarType } from '../time/calendar.js';
import { calendarOf, isCalendarType } from '../time/calendars.js';
import { zoneOf } from '../time/zone.js';
import type { Settings } from './engine.js';

/** Stands in for Java's `Calendar`. */
export interface DateFormatCalendar {
  type: CalendarType;
  /** An IANA id, or an offset such as `GMT+05:30`. */
  timeZone: string;
  lenient: boolean;
  /** 1 for Monday to 7 for Sunday. */
  firstDayOfWeek: number;
  minimalDaysInFirstWeek: number;
}

export function describeCalendar({ calendar, zone, isLenient, week }: Settings): DateFormatCalendar {
  return { type: calendar.type, timeZone: zone.id, lenient: isLenient, ...week };
}

/** What `changes` leaves out stays as it is in `settings`. */
export function applyCalendar(settings: Settings, changes: Partial<DateFormatCalendar>): Partial<Settings> {
  if (typeof changes !== 'object' || !changes) throw new TypeError(`Invalid calendar: ${String(changes)} is no object`);
  const { type = settings.calendar.type, timeZone = settings.zone.id, lenient = settings.isLenient } = changes;
  if (!isCalendarType(type)) throw new RangeError(`Unknown calendar: ${String(type)}`);
  const week = { ...settings.week };
  for (const name of ['firstDayOfWeek', 'minimalDaysInFirstWeek'] as const) {
    const value = (week[name] = changes[name] ?? week[name]);
    if (!(Number.isInteger(value) && value >= 1 && value <= 7)) {
      throw new RangeError(`Invalid ${name}: ${value} is no whole number from 1 to 7`);
    }
  }
  return { calendar: calendarOf(type), zone: zoneOf(timeZone), isLenient: !!lenient, week };
}
