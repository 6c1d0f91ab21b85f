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

function mappingAt(start: number, scale: number, { width, innerWidth, isRtl }: Room, limits: Limits): Mapping {
  return new Mapping({ start, scale: limits.boundScale(scale, innerWidth), width, isRtl, measure: limits.measure });
}

function fittedMapping(from: number, to: number, room: Room, limits: Limits): Mapping {
  const { measure } = limits;
  const filling = scaleFor(room.innerWidth, measure.distance(from, to) || measure.day, measure);
  const mapping = mappingAt(from, filling, room, limits);
  if (mapping.scale === filling) return mapping;
  return mapping.with({ start: mapping.timeAt((mapping.offsetOf(to) - room.width) / 2) });
}

function wishedMapping({ scale, start, centre = 0, range }: Wish, room: Room, limits: Limits): Mapping {
  if (range && room.width) return fittedMapping(...range, room, limits);
  if (start !== undefined || room.scrolls) return mappingAt(start ?? limits.min, scale, room, limits);
  const mapping = mappingAt(centre, scale, room, limits);
  return mapping.with({ start: mapping.timeAt(-room.width / 2) });
}

export function viewOf(wish: Wish, room: Room, limits: Limits): View {
  const { min, max } = limits;
  let mapping = wishedMapping(wish, room, limits);
  if (mapping.start < min) mapping = mapping.with({ start: min });
  if (mapping.end > max)
    mapping = mapping.with({ start: clamp(mapping.shift(max, -room.innerWidth), min, mapping.start) });
  return { wish, room, limits, mapping };
}
