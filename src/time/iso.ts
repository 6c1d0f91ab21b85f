import { toMillis, type Time } from './instant.js';
import { firstInstantOf, readOffset, zoneOf, type Zone } from './zone.js';

const ISO =
  /^(\d{4}-\d\d)(?:-(\d\d)(?:[T ](\d\d)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)? ?(Z|[+-](?:[01]\d|2[0-3])(?::?[0-5]\d){0,2})?)?)?(?:\[!?([^\]=]+)\])?(?:\[!?u-ca=[\w-]+\])?$/i;

/** Reads ISO 8601, with the zone and calendar that Java and Temporal add in brackets. Throws for an unknown zone. */
function readIso(text: string, zone: Zone): number {
  const [, month, day = '01', hour = '00', minute = '00', second = '00', fraction = '', offset, zoneId] =
    ISO.exec(text.trim()) ?? [];
  const midnight = month ? Date.parse(`${month}-${day}T00:00Z`) : NaN;
  const wall = midnight + Date.parse(`1970-01-01T${hour}:${minute}:${second}.${fraction.padEnd(3, '0').slice(0, 3)}Z`);
  // `Date` lets 30 February run on into March.
  if (Number.isNaN(wall) || new Date(midnight).getUTCDate() !== +day) return NaN;

  const ownZone = zoneId ? zoneOf(zoneId.replace(/^(UTC?)?(?=[+-]|$)/, 'GMT')) : undefined;
  // As in Java, the offset wins where the zone's rules have another.
  if (offset) return wall - readOffset(offset);
  const time = firstInstantOf(wall, ownZone ?? zone);
  // Java and Temporal move a skipped time on by the length of the gap.
  return ownZone && time + ownZone.offsetAt(time) !== wall ? wall - ownZone.offsetAt(time - 1) : time;
}

export const isNumeral = (text: string): boolean => /^\s*-?\d+(\.\d+)?(e[+-]?\d+)?\s*$/.test(text);

/** Reads milliseconds or ISO 8601, which without an offset is wall time in `zone`. Gives NaN for anything else. */
export function readTime(text: string, zone: Zone): number {
  try {
    return isNumeral(text) ? Number(text) : readIso(text, zone);
  } catch {
    return NaN;
  }
}

/** Text, and Temporal's plain dates and times, may mean another instant in another zone. */
export function dependsOnZone(input: unknown): boolean {
  return typeof input === 'string' || (typeof input === 'object' && !!input && 'toZonedDateTime' in input);
}

/** Reads any `Time`. One that names neither an offset nor a zone is wall time in `zone`. */
export function timeIn(time: Time, zone: Zone, name = 'time'): number {
  if (!dependsOnZone(time)) return toMillis(time, name);
  const millis = readIso(String(time), zone);
  if (Number.isNaN(millis)) throw new RangeError(`Invalid ${name}: ${String(time)} is no ISO 8601 date`);
  return millis;
}
