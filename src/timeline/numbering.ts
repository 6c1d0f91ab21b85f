import { CUTOVER_DAY } from '../time/gregorian.js';
import { DAY } from '../time/instant.js';
import { boundaryBefore } from './boundaries.js';
import type { Grid } from './grid.js';
import { MONTH } from './ruler.js';
import type { AxisConventions } from './settings.js';

/** How many of the grid's intervals lie between two of its boundaries. */
function countBetween(grid: Grid, from: number, to: number): number {
  const { ruler, interval, parent } = grid;
  let count = 0;
  for (let start = from; start < to;) {
    const end = Math.min(to, parent?.next(start) ?? to);
    count += Math.ceil((ruler.indexAt(end) - ruler.indexAt(start)) / interval);
    start = end;
  }
  return count;
}

// The months after which a calendar's month lengths repeat. The Hebrew and Umm al-Qura ones have no such cycle.
const CYCLES: Record<string, number> = { gregory: 4800, buddhist: 4800, japanese: 4800, persian: 396 };

/** Gives a wall time the place of its interval among the grid's, counted from near `originWall`. */
function ordinalsOf(grid: Grid, originWall: number, { calendar }: AxisConventions): (wall: number) => number {
  const root = grid.parent?.parent ?? grid.parent ?? grid;
  const rootIndexAt = (wall: number): number => Math.floor(root.ruler.indexAt(wall) / root.interval);
  if (root === grid) return rootIndexAt;

  const wallAt = (index: number): number => root.ruler.wallAt(index * root.interval);
  const isUniform = !root.ruler.inMonths || (grid.ruler.inMonths && calendar.type !== 'hebrew');
  const cycle = isUniform ? 1 : ((CYCLES[calendar.type] ?? Infinity) * MONTH) / root.ruler.size;
  const cutover = rootIndexAt(CUTOVER_DAY * DAY);

  // Whole cycles are counted once and multiplied, so that the cost stops growing with the distance.
  const countIn = (from: number, to: number): number => {
    if (from >= to) return from > to ? -countIn(to, from) : 0;
    if (to - from <= cycle) return countBetween(grid, wallAt(from), wallAt(to));
    if (from <= cutover && cutover < to)
      return countIn(from, cutover) + countIn(cutover, cutover + 1) + countIn(cutover + 1, to);
    const cycles = Math.floor((to - from) / cycle);
    return cycles * countIn(from, from + cycle) + countIn(from + cycles * cycle, to);
  };

  let known = { index: rootIndexAt(originWall), count: 0 };
  return (wall) => {
    const index = rootIndexAt(wall);
    known = { index, count: known.count + countIn(known.index, index) };
    return known.count + countBetween(grid, wallAt(index), grid.floor(wall));
  };
}

/** Gives an interval's start its distance, in intervals, from the one that holds `time`. */
export function distancesFrom(time: number, grid: Grid, conventions: AxisConventions): (start: number) => number {
  const { zone } = conventions;
  const first = boundaryBefore(Math.floor(time), grid, zone);
  const firstOffset = zone.offsetAt(first);
  const ordinalAt = ordinalsOf(grid, first + firstOffset, conventions);
  const firstOrdinal = ordinalAt(first + firstOffset);
  return (start) => {
    const offset = zone.offsetAt(start);
    // Intervals that the clocks skipped or repeated on the way are not in the wall clock's count.
    const skipped = Math.trunc((offset - firstOffset) / grid.length);
    return ordinalAt(start + offset) - firstOrdinal - skipped;
  };
}

/** Counts from the grid's own origin by the wall clock, so that a shift keeps its name across a clock change. */
export function placesOn(grid: Grid, conventions: AxisConventions): (start: number) => number {
  const originWall = grid.ruler.wallAt(0);
  const ordinalAt = ordinalsOf(grid, originWall, conventions);
  const originOrdinal = ordinalAt(originWall);
  return (start) => ordinalAt(start + conventions.zone.offsetAt(start)) - originOrdinal;
}
