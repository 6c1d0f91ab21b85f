import { DAY } from '../time/instant.js';
import type { TierSteps, Unit } from './format.js';
import { readFrom, type From } from './from.js';
import { rulerOf, UNIT_LENGTHS, type Marks, type Ruler } from './ruler.js';
import type { AxisConventions } from './settings.js';

// Any longer interval divides years 1 to 9999 in the same way, and would reach past what a calendar can count.
const LONGEST = 16_000 * UNIT_LENGTHS.years;

/** One tier's boundaries in wall time. */
export class Grid {
  readonly unit: Unit;
  readonly ruler: Ruler;
  readonly interval: number;
  /** An interval's mean length in milliseconds. */
  readonly length: number;
  /** The grid at whose boundaries this one starts its count again. */
  readonly parent: Grid | undefined;
  /** The tier's `from`, where it fits the unit. */
  readonly from: From | undefined;

  constructor({ unit, interval, from }: TierSteps, conventions: AxisConventions, coarser?: Grid) {
    this.unit = unit;
    this.from = readFrom(from, unit, conventions.calendar);
    this.ruler = rulerOf(unit, conventions, this.from);
    this.interval = Math.min(interval, Math.ceil(LONGEST / UNIT_LENGTHS[unit]));
    this.length = this.interval * UNIT_LENGTHS[unit];
    // Where the coarser boundaries are among this grid's own anyway, starting again changes nothing.
    const isAligned = coarser?.fallsOn({ ...this.ruler, size: this.ruler.size * this.interval });
    const hasLeapMonths = this.ruler.inMonths && conventions.calendar.type === 'hebrew' && interval > 1;
    this.parent = !this.from && coarser?.fallsOn(this.ruler) && (!isAligned || hasLeapMonths) ? coarser : undefined;
  }

  /** Whether every boundary lies on one of `marks`. */
  fallsOn(marks: Marks): boolean {
    const { inMonths, size, phase, delay } = this.ruler;
    if (inMonths !== marks.inMonths) return inMonths && DAY % marks.size === 0 && delay % marks.size === 0;
    if (delay || (size * this.interval) % marks.size) return false;
    return this.parent ? this.parent.fallsOn(marks) : (phase - marks.phase) % marks.size === 0;
  }

  /** The last boundary at or before `wall`. */
  floor(wall: number): number {
    return Math.max(this.ruler.wallAt(this.#firstUnitAt(wall)), this.parent?.floor(wall) ?? -Infinity);
  }

  /** The first boundary after `wall`. */
  next(wall: number): number {
    return Math.min(this.ruler.wallAt(this.#firstUnitAt(wall) + this.interval), this.parent?.next(wall) ?? Infinity);
  }

  #firstUnitAt(wall: number): number {
    const { ruler, interval, parent } = this;
    const base = parent ? ruler.indexAt(parent.floor(wall)) : 0;
    return base + Math.floor((ruler.indexAt(wall) - base) / interval) * interval;
  }
}
