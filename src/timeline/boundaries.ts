import { DAY } from '../time/instant.js';
import { firstInstantOf, type Zone } from '../time/zone.js';
import type { Grid } from './grid.js';

/** The first of the grid's boundaries after `time`, as an instant. */
export function boundaryAfter(time: number, grid: Grid, zone: Zone): number {
  const offset = zone.offsetAt(time);
  let wall = grid.next(time + offset);
  const change = grid.length <= DAY ? zone.changeBetween(time - DAY, wall - offset) : undefined;
  // Clocks that go back by a whole interval or more pass each boundary a second time.
  if (change && change.before - change.after >= grid.length) {
    return time < change.at ? grid.next(change.at + change.after - 1) - change.after : wall - offset;
  }
  while (firstInstantOf(wall, zone) <= time) wall = grid.next(wall);
  return firstInstantOf(wall, zone);
}

/** The last of the grid's boundaries at or before `time`, as an instant. */
export function boundaryBefore(time: number, grid: Grid, zone: Zone): number {
  let boundary = firstInstantOf(grid.floor(time + zone.offsetAt(time)), zone);
  // Only in wall time that occurs twice can there be later ones.
  for (let next; (next = boundaryAfter(boundary, grid, zone)) <= time;) boundary = next;
  return boundary;
}
