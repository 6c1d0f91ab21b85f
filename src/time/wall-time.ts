import type { Calendar } from './calendar.js';
import { DAY } from './instant.js';
import type { Zone } from './zone.js';

/** An instant as one zone's clocks and one calendar show it. */
export interface WallTime {
  readonly time: number;
  readonly offset: number;
  /** Counted from 1970-01-01. */
  readonly day: number;
  readonly millisOfDay: number;
  readonly year: number;
  readonly month: number;
  readonly dayOfMonth: number;
}

export function wallTimeOf(time: number, zone: Zone, calendar: Calendar): WallTime {
  const offset = zone.offsetAt(time);
  const day = Math.floor((time + offset) / DAY) | 0;
  const { year, month, dayOfMonth } = calendar.dateOf(day);
  return { time, offset, day, millisOfDay: (time + offset - day * DAY) | 0, year, month, dayOfMonth };
}
