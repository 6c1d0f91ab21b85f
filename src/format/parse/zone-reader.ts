import { MINUTE } from '../../time/instant.js';
import { systemZone, zoneOf, type Zone } from '../../time/zone.js';
import type { Conventions } from '../conventions.js';
import type { Field } from '../pattern.js';
import type { Scanner } from './scanner.js';
import { zoneIds, zoneStringsOf } from '../zone-strings.js';

/** An offset, or a zone with what its name says of summer time. */
export type ZoneReading = number | { readonly zone: Zone; readonly isSummer: boolean | undefined };

/** Two digits up to `most`, or NaN with the scanner at the fault. */
function readPair(scanner: Scanner, most: number, isOneEnough = false): number {
  const tens = scanner.digit();
  if (tens < 0) return NaN;
  const ones = scanner.digit();
  if (ones < 0) return isOneEnough ? tens : NaN;
  if (10 * tens + ones <= most) return 10 * tens + ones;
  scanner.index--;
  return NaN;
}

/** Reads `+hh`, `+hhmm` or `+hh:mm`, by the count of `X` that prints it. After `GMT` the hour may have one digit. */
function readOffset(scanner: Scanner, form: number, isAfterGmt = false): number | undefined {
  const sign = scanner.text[scanner.index++] === '+' ? 1 : -1;
  const hours = readPair(scanner, 23, isAfterGmt);
  if (Number.isNaN(hours) || (form === 3 && !scanner.take(':'))) return undefined;
  const minutes = form === 1 ? 0 : readPair(scanner, 59);
  return Number.isNaN(minutes) ? undefined : sign * (hours * 60 + minutes) * MINUTE;
}

/** Reads an offset in the locale's own form, where that is not Java's: French `UTC−03:00`, Danish `GMT+01.00`. */
function readLocalOffset(scanner: Scanner, tag: string): number | undefined {
  const start = scanner.index;
  // The signs in these ids are reversed.
  for (const [id, sign] of [
    ['Etc/GMT-11', 1],
    ['Etc/GMT+11', -1],
  ] as const) {
    const [before = '', between = '', after = ''] = zoneStringsOf(tag)(id)[2]?.split(/\p{Nd}+/u) ?? [];
    if (/^GMT[+-]:$/.test(before + between + after) || scanner.name([before]) < 0) continue;
    const hours = readPair(scanner, 23);
    scanner.name([between]);
    const minutes = 60 * hours + readPair(scanner, 59);
    scanner.name([after]);
    if (minutes >= 0) return sign * minutes * MINUTE;
    scanner.index = start;
  }
  return undefined;
}

function readName(scanner: Scanner, { tag, zone, zoneStrings }: Conventions): ZoneReading | undefined {
  const rowOf = (id: string): readonly string[] => zoneStrings?.find((row) => row[0] === id) ?? zoneStringsOf(tag)(id);
  for (const id of [zone.id, systemZone().id, ...(zoneStrings?.map(([id = '']) => id) ?? zoneIds())]) {
    const names = /^GMT[+-]/.test(id) ? [] : rowOf(id).slice(1, 5);
    const found = scanner.name(names);
    if (found >= 0) return { zone: zoneOf(id), isSummer: names[found] === names[found ^ 2] ? undefined : found >= 2 };
  }
  return undefined;
}

export function readZone(
  scanner: Scanner,
  { letter, count }: Field,
  conventions: Conventions,
): ZoneReading | undefined {
  const start = scanner.index;
  scanner.skipBlanks();
  const isAtSign = (): boolean => /[+-]/.test(scanner.text[scanner.index] ?? '');
  if (letter === 'X') {
    if (isAtSign()) return readOffset(scanner, count);
    // Java reports a wrong first character at the index after it.
    return scanner.text[scanner.index++] === 'Z' ? 0 : undefined;
  }
  const local = readLocalOffset(scanner, conventions.tag);
  if (local !== undefined) return local;
  if (isAtSign()) return readOffset(scanner, 2);
  // After a surplus blank Java takes `GMT` for a name, and reads no offset behind it.
  if (scanner.index > start || scanner.name(['GMT']) < 0) return readName(scanner, conventions);
  return isAtSign() ? readOffset(scanner, 3, true) : 0;
}
