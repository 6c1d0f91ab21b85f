import type { ClockChange, Zone } from '../zone.js';

interface ZonedDateTime {
  readonly epochMilliseconds: number;
  readonly offsetNanoseconds: number;
  getTimeZoneTransition(direction: 'next'): ZonedDateTime | null;
}

declare const Temporal: { ZonedDateTime: new (epochNanoseconds: bigint, timeZone: string) => ZonedDateTime };

/** The first change in (from, to]. `Temporal` knows it at once, where `Intl` takes a hundred questions a year. */
export function nextChange(from: number, to: number, zone: Zone): ClockChange | undefined {
  try {
    const last = new Temporal.ZonedDateTime(BigInt(Math.floor(from)) * 1_000_000n, zone.id);
    const next = last.getTimeZoneTransition('next');
    if (!next || next.epochMilliseconds > to) return undefined;
    return { at: next.epochMilliseconds, before: last.offsetNanoseconds / 1e6, after: next.offsetNanoseconds / 1e6 };
  } catch {
    // The engine has no `Temporal`, or that does not know the zone's id.
    return zone.changeBetween(from, to);
  }
}
