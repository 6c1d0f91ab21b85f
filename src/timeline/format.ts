import { DAY, WEEK } from '../time/instant.js';
import type { WorkingTime } from '../time/working-time.js';
import { periodListOf, type SortedPeriods } from './periods.js';
import { UNIT_LENGTHS } from './ruler.js';

export const UNITS = [
  'seconds',
  'minutes',
  'hours',
  'days',
  'weeks',
  'thirds',
  'months',
  'fiscal-quarters',
  'years',
  'fiscal-years',
  'periods',
] as const;
export type Unit = (typeof UNITS)[number];

export const ALIGNMENTS = ['left', 'center', 'right'] as const;

export const TIER_NAMES = ['top', 'middle', 'bottom'] as const;
export type TierName = (typeof TIER_NAMES)[number];

export const MIN_SCALE = 0.001;
export const MAX_SCALE = 100_000_000;

/** One band of the axis. */
export interface Tier {
  readonly unit: Unit;
  /** How many units make one interval. */
  readonly interval: number;
  readonly pattern: string;
  readonly align: (typeof ALIGNMENTS)[number];
  readonly tickLines: boolean;
  /** The wall time from which the intervals and `{n}` count: `2027-01-13`, `06:00`, or both with a `T`. */
  readonly from?: string;
  /** Leaves the tier out, so that the others share its height. */
  readonly hidden?: boolean;
  /** For the unit `periods`, the key of their list in the `periods` setting. */
  readonly periods?: string;
}

/** How the axis reads from one scale upwards. */
export interface TimelineFormat {
  readonly enabled: boolean;
  readonly pixelsPerDay: number;
  /** Whether a line runs between the tiers. */
  readonly divider: boolean;
  /** Counts ISO 8601 weeks, whatever the locale's or the host's rule. */
  readonly isoWeeks?: boolean;
  readonly top: Tier;
  readonly middle?: Tier;
  readonly bottom: Tier;
}

/** The part of a format that decides its intervals. */
export type Tiers = Pick<TimelineFormat, TierName | 'isoWeeks'>;

/** The part of a tier that decides its boundaries. */
export type TierSteps = Pick<Tier, 'unit' | 'interval' | 'from' | 'periods'>;

export function isClockUnit(unit: Unit): boolean {
  return UNIT_LENGTHS[unit] < DAY;
}

/** An interval's mean length in milliseconds. */
export function lengthOf({ unit, interval }: TierSteps): number {
  return UNIT_LENGTHS[unit] * interval;
}

/** From top to bottom. Given `periods`, those that lack theirs are left out too. Hiding never leaves nothing. */
export function shownTiers(format: Tiers, periods?: SortedPeriods): { name: TierName; tier: Tier }[] {
  const present = TIER_NAMES.flatMap((name) => {
    const tier = format[name];
    const lacksPeriods = periods && tier?.unit === 'periods' && !periodListOf(tier, periods);
    return tier && !lacksPeriods ? [{ name, tier }] : [];
  });
  const shown = present.filter(({ tier }) => tier.hidden !== true);
  return shown.length ? shown : present;
}

/** The scale from which a row serves. While only `shown` time is, weeks and longer units are narrower and need more. */
export function servingScale(format: TimelineFormat, shown?: WorkingTime): number {
  if (!shown || shownTiers(format).some(({ tier }) => lengthOf(tier) < WEEK)) return format.pixelsPerDay;
  return (format.pixelsPerDay * 7) / (shown.week / shown.longestDay);
}

/** Sorts a table once, so that finding the row for a scale costs next to nothing however long the table is. */
export function activeFormatFinder<Row extends TimelineFormat>(
  table: readonly Row[],
  shown?: WorkingTime,
): (scale: number) => Row | undefined {
  const enabled = table.filter((row) => row.enabled).sort((a, b) => b.pixelsPerDay - a.pixelsPerDay);
  const lowest = enabled.find((row) => row.pixelsPerDay === enabled.at(-1)?.pixelsPerDay);
  // A row is never active if one before it serves from the same scale or less.
  const steps: { from: number; row: Row }[] = [];
  for (const row of enabled) {
    const from = servingScale(row, shown);
    if (from < (steps.at(-1)?.from ?? Infinity)) steps.push({ from, row });
  }
  return (scale) => {
    let low = 0;
    let high = steps.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((steps[middle]?.from ?? 0) <= scale) high = middle;
      else low = middle + 1;
    }
    return steps[low]?.row ?? lowest;
  };
}
