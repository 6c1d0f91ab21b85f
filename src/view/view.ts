import { clamp } from '../time/instant.js';
import type { Limits } from './limits.js';
import { Mapping, scaleFor } from './mapping.js';

/** What the page gives the axis. */
export interface Room {
  readonly width: number;
  /** The part that must lie within the limits: a chart's scroll bar takes some of the width. */
  readonly innerWidth: number;
  readonly isRtl: boolean;
  /** Whether a chart scrolls with it, and so begins at `min`. */
  readonly scrolls?: boolean;
}

/** What was asked for. It is kept apart from what the limits allow, so that the order of a host's settings is no matter. */
export interface Wish {
  readonly scale: number;
  readonly start?: number;
  /** The time in the middle, until there is a start. */
  readonly centre?: number;
  /** A range to fill the width with, which stands above the rest once there is a width. */
  readonly range?: readonly [from: number, to: number];
}

export interface View {
  readonly wish: Wish;
  readonly room: Room;
  readonly limits: Limits;
  readonly mapping: Mapping;
}

function wishedMapping({ scale, start, centre = 0, range }: Wish, room: Room, limits: Limits): Mapping {
  const { width, innerWidth, isRtl } = room;
  const { measure } = limits;
  const mappingAt = (time: number, wanted: number): Mapping =>
    new Mapping({ start: time, scale: limits.boundScale(wanted, innerWidth), width, isRtl, measure });

  if (range && width) {
    const filling = scaleFor(innerWidth, measure.distance(...range) || measure.day, measure);
    const mapping = mappingAt(range[0], filling);
    if (mapping.scale === filling) return mapping;
    return mapping.with({ start: mapping.timeAt((mapping.offsetOf(range[1]) - width) / 2) });
  }
  if (start !== undefined || room.scrolls) return mappingAt(start ?? limits.min, scale);
  const mapping = mappingAt(centre, scale);
  return mapping.with({ start: mapping.timeAt(-width / 2) });
}

export function viewOf(wish: Wish, room: Room, limits: Limits): View {
  const { min, max } = limits;
  let mapping = wishedMapping(wish, room, limits);
  if (mapping.start < min) mapping = mapping.with({ start: min });
  if (mapping.end > max)
    mapping = mapping.with({ start: clamp(mapping.shift(max, -room.innerWidth), min, mapping.start) });
  return { wish, room, limits, mapping };
}
