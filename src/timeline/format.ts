export const UNITS = [
  'seconds',
  'minutes',
  'hours',
  'days',
  'weeks',
  'months',
  'fiscal-quarters',
  'years',
  'fiscal-years',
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

/** Sorts a table once, so that finding the row for a scale costs next to nothing however long the table is. */
export function activeFormatFinder<Row extends TimelineFormat>(
  table: readonly Row[],
): (scale: number) => Row | undefined {
  const rows = table
    .filter((row) => row.enabled)
    .sort((a, b) => a.pixelsPerDay - b.pixelsPerDay)
    .filter((row, index, sorted) => row.pixelsPerDay !== sorted[index - 1]?.pixelsPerDay);
  return (scale) => {
    let low = 0;
    let high = rows.length;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((rows[middle]?.pixelsPerDay ?? Infinity) <= scale) low = middle;
      else high = middle;
    }
    return rows[low];
  };
}
