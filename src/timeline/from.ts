import type { Calendar } from '../time/calendar.js';
import { gregorian } from '../time/gregorian.js';
import { DAY } from '../time/instant.js';
import type { Unit } from './format.js';

/** A tier's `from`, read. */
export interface From {
  /** Counted from 1970-01-01. A time of day alone has none. */
  readonly day: number | undefined;
  readonly millisOfDay: number;
}

const WALL_TIME = /^(?=.)((?!0000)\d{4}-\d\d-\d\d)?(?:(?:^|(?!^)T)((?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d)?))?$/;

// The last day that every month has.
const LATEST_DAY = 28;

function readWallTime(text: unknown): From | undefined {
  const match = typeof text === 'string' && WALL_TIME.exec(text);
  if (!match) return undefined;
  const [, date, clock = '00:00'] = match;
  const millisOfDay = Date.parse(`1970-01-01T${clock}Z`);
  if (!date) return { day: undefined, millisOfDay };
  const midnight = new Date(date);
  // `Date` lets 30 February run on into March.
  return midnight.getUTCDate() === +date.slice(8) ? { day: +midnight / DAY, millisOfDay } : undefined;
}

/** Nothing where `text` is no wall time, or one at which the unit cannot begin. */
export function readFrom(text: unknown, unit: Unit, calendar: Calendar): From | undefined {
  const from = unit === 'periods' ? undefined : readWallTime(text);
  if (from?.day === undefined) return from;
  const { dayOfMonth } = calendar.dateOf(from.day);
  if (unit === 'thirds') return [1, 11, 21].includes(dayOfMonth) ? from : undefined;
  return dayOfMonth > LATEST_DAY && /months|quarters|years/.test(unit) ? undefined : from;
}

export function isWallTime(text: unknown): boolean {
  return !!readWallTime(text);
}

export function fitsUnit(text: unknown, unit: Unit, calendar = gregorian): boolean {
  return !!readFrom(text, unit, calendar);
}
