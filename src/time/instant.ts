/** Milliseconds since 1970-01-01T00:00Z, or a `Date`. */
export type NativeTime = number | Date;

/** Milliseconds since 1970-01-01T00:00Z, a `Date`, ISO 8601 text, or a value of Day.js, moment, Luxon or Temporal. */
export type Time =
  | NativeTime
  | string
  | { toDate(): Date }
  | { toJSDate(): Date }
  | { readonly epochMilliseconds: number }
  | { toZonedDateTime(timeZone: string): unknown };

/** What the kinds of `Time` have, by which each is known. */
interface TimeObject {
  readonly epochMilliseconds?: unknown;
  getTime?(): unknown;
  toDate?(): TimeObject;
  toJSDate?(): TimeObject;
}

export const SECOND = 1000;
export const MINUTE = 60_000;
export const HOUR = 3_600_000;
export const DAY = 86_400_000;
export const WEEK = 7 * DAY;

/** The years that a time line covers: 1 to 9999. */
export const FIRST_TIME = -719_162 * DAY;
export const LAST_TIME = 2_932_897 * DAY;

/** How far from 1970 a `Date` reaches. */
export const DATE_LIMIT = 8.64e15;

export function floorMod(value: number, divisor: number): number {
  return value - Math.floor(value / divisor) * divisor;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

/** Reads the times that need no zone. `timeIn` reads text and wall times too. */
export function toMillis(time: Time, name = 'time'): number {
  let millis: unknown = time;
  if (time && typeof time === 'object') {
    const value = time as TimeObject;
    millis = value.epochMilliseconds ?? (value.toDate?.() ?? value.toJSDate?.() ?? value).getTime?.();
  }
  if (typeof millis === 'number' && Math.abs(millis) <= DATE_LIMIT) return millis;
  throw new RangeError(`Invalid ${name}: ${String(time)}`);
}

/** For a day counted from 1970-01-01: 1 for Monday to 7 for Sunday. */
export function weekdayOf(day: number): number {
  return floorMod(day + 3, 7) + 1;
}
