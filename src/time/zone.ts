import { clamp, DATE_LIMIT, DAY, HOUR, MINUTE, SECOND } from './instant.js';
import { memoize } from './memoize.js';

/** A change of a zone's offset from UTC. */
export interface ClockChange {
  readonly at: number;
  readonly before: number;
  readonly after: number;
}

/** A wall time is what the zone's clocks show, counted like an instant: the instant plus the offset. */
export interface Zone {
  readonly id: string;
  offsetAt(time: number): number;
  /** The first change in (from, to]. Meant for spans of a few days. */
  changeBetween(from: number, to: number): ClockChange | undefined;
}

// 6.2 days. No zone has changed its offset and changed it back in less, so equal ends mean no change between.
export const BLOCK = 2 ** 29;
const SLOTS = 1024;

/** The offset in `text`, or else 0. */
export function readOffset(text: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] = /([+−-])(\d\d):?(\d\d)?:?(\d\d)?/.exec(text) ?? [];
  const size = +hours * HOUR + +minutes * MINUTE + +seconds * SECOND;
  return sign === '+' ? size : 0 - size;
}

function fixedZone(id: string, offset: number): Zone {
  return { id, offsetAt: () => offset, changeBetween: () => undefined };
}

function namedZone(id: string): Zone {
  const format = new Intl.DateTimeFormat('en-US', { timeZone: id, timeZoneName: 'longOffset', second: 'numeric' });
  const ask = (time: number): number => readOffset(format.format(clamp(time, -DATE_LIMIT, DATE_LIMIT)));
  const offsetAtBlock = memoize(16_384, (block: number) => ask(block * BLOCK));

  // A block is its one offset, or its changes.
  const blockAt = memoize(16_384, (block: number): number | ClockChange[] => {
    const last = offsetAtBlock(block + 1);
    const changes: ClockChange[] = [];
    let before = offsetAtBlock(block);
    let low = block * BLOCK;
    while (before !== last) {
      let at = (block + 1) * BLOCK;
      while (at - low > 1) {
        const middle = low + Math.floor((at - low) / 2);
        if (ask(middle) === before) low = middle;
        else at = middle;
      }
      const after = ask(at);
      changes.push({ at, before, after });
      [low, before] = [at, after];
    }
    return changes.length ? changes : last;
  });

  // Recent blocks with no change, each in the slot that its low bits name: quicker than the map behind `blockAt`.
  const steadyBlocks = new Int32Array(SLOTS).fill(2 ** 30);
  const steadyOffsets = new Int32Array(SLOTS);
  const lookUp = (time: number, index: number, slot: number): number => {
    const block = blockAt(index);
    if (typeof block === 'number') {
      steadyBlocks[slot] = index;
      return (steadyOffsets[slot] = block);
    }
    let offset = 0;
    for (const change of block) {
      if (time < change.at) return change.before;
      offset = change.after;
    }
    return offset;
  };

  return {
    id,
    offsetAt(time) {
      const index = Math.floor(time / BLOCK) | 0;
      const slot = index & (SLOTS - 1);
      return steadyBlocks[slot] === index ? (steadyOffsets[slot] as number) : lookUp(time, index, slot);
    },
    changeBetween(from, to) {
      for (let index = Math.floor(from / BLOCK) | 0; index * BLOCK < to; index++) {
        const block = blockAt(index);
        const change = typeof block === 'number' ? undefined : block.find(({ at }) => at > from && at <= to);
        if (change) return change;
      }
      return undefined;
    },
  };
}

/** Takes an IANA id, or Java's form of a fixed offset: `GMT+05:30`, `GMT-8`, `GMT+0100`. */
export const zoneOf = memoize(32, (id: string): Zone => {
  if (id === 'UTC' || id === 'GMT') return fixedZone(id, 0);
  const [, sign, hours, minutes = '00'] = /^GMT([+-])([01]?\d|2[0-3])(?::?([0-5]\d))?$/.exec(id) ?? [];
  if (hours) {
    const normalId = `GMT${sign}${hours.padStart(2, '0')}:${minutes}`;
    return fixedZone(normalId, readOffset(normalId));
  }
  try {
    return namedZone(String(id));
  } catch (cause) {
    throw new RangeError(`Unknown time zone: ${String(id)}`, { cause });
  }
});

let system: Zone | undefined;
let systemOptions: Intl.ResolvedDateTimeFormatOptions | undefined;

/** The system's zone and locale. A formatter is slow to make, so both come from one. */
export function readSystemOptions(isAfresh = false): Intl.ResolvedDateTimeFormatOptions {
  if (!systemOptions || isAfresh) systemOptions = new Intl.DateTimeFormat().resolvedOptions();
  return systemOptions;
}

/** The zone of `Date`'s local time. */
export function systemZone(): Zone {
  const now = new Date();
  const agrees = (zone?: Zone): zone is Zone => zone?.offsetAt(+now) === -now.getTimezoneOffset() * MINUTE;
  if (agrees(system)) return system;
  try {
    system = zoneOf(readSystemOptions(!!system).timeZone);
  } catch {
    // Under `TZ=JST-9`, `Intl` has no id. Under `TZ=GMT+3` it has one, with the wrong sign.
  }
  if (agrees(system)) return system;
  return (system = zoneOf(/GMT[+-](?!0000)\d{4}/.exec(String(now))?.[0] ?? 'UTC'));
}

/** When the clocks first show `wall`. If a change skips it, the first instant after the gap. */
export function firstInstantOf(wall: number, zone: Zone): number {
  const change = zone.changeBetween(wall - DAY, wall + DAY);
  if (!change) return wall - zone.offsetAt(wall);
  return wall - change.before < change.at ? wall - change.before : Math.max(change.at, wall - change.after);
}
