import { firstInstantOf, type Zone } from './zone.js';

const ISO =
  /^(\d{4})-(\d\d)(?:-(\d\d)(?:[T ](\d\d)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)? ?(Z|[+-]\d\d(?::?\d\d)?)?)?)?$/i;

/** Reads milliseconds or ISO 8601, which without an offset is wall time in `zone`. Gives NaN for anything else. */
export function readTime(text: string, zone: Zone): number {
  if (/^\s*-?\d+(\.\d+)?(e[+-]?\d+)?\s*$/.test(text)) return Number(text);
  const [, year, month, day = '01', hour = '00', minute = '00', second = '00', fraction = '', offset] =
    ISO.exec(text.trim()) ?? [];
  const midnight = year ? Date.parse(`${year}-${month}-${day}T00:00Z`) : NaN;
  // `Date` lets 30 February run on into March.
  if (new Date(midnight).getUTCDate() !== +day) return NaN;
  const clock = `1970-01-01T${hour}:${minute}:${second}.${fraction.padEnd(3, '0').slice(0, 3)}`;
  const suffix = offset && offset.length > 1 ? `${offset.slice(0, 3)}:${offset.slice(3).slice(-2) || '00'}` : 'Z';
  const time = midnight + Date.parse(clock + suffix);
  return offset || Number.isNaN(time) ? time : firstInstantOf(time, zone);
}
