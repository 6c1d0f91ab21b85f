import type { Time } from './instant.js';
import { isNumeral, readTime, timeIn } from './iso.js';
import { zoneOf, type Zone } from './zone.js';

/** Reads what a host gives for a time: any `Time`, or milliseconds as text, which is how an attribute holds them. */
export function instantOf(input: unknown, zone: Zone, name: string): number {
  const value = typeof input === 'string' && isNumeral(input) ? Number(input) : input;
  // A bound may lie beyond the reach of a `Date`.
  return Number.isFinite(value) ? (value as number) : timeIn(value as Time, zone, name);
}

/** Says how to write the date, if `input` is a text of digits that looks like one and so is hardly meant as milliseconds. */
export function digitsWarning(input: unknown, name: string): string | undefined {
  if (typeof input !== 'string') return undefined;
  const [digits, year, month = '01', day = '01', hour, minute = '00', second = '00'] =
    /^([12]\d{3})(\d\d)?(\d\d)?(\d\d)?(\d\d)?(\d\d)?$/.exec(input.trim()) ?? [];
  const date = `${year}-${month}-${day}${hour ? `T${hour}:${minute}:${second}` : ''}`;
  if (Number.isNaN(readTime(date, zoneOf('UTC')))) return undefined;
  return `reads ${name} "${digits}" as milliseconds since 1970. For the date, write "${date}"`;
}
