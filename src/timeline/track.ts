import { patternErrorOf } from '../format/pattern.js';
import { memoize } from '../time/memoize.js';
import { boundaryAfter, boundaryBefore } from './boundaries.js';
import { TIER_NAMES, UNITS, type Tier, type TierName, type TimelineFormat } from './format.js';
import { Grid } from './grid.js';
import { compileLabel } from './labels.js';
import { UNIT_LENGTHS } from './ruler.js';
import type { AxisConventions } from './settings.js';

export interface Interval {
  readonly start: number;
  readonly end: number;
  readonly label: string;
}

/** A tier made ready for one locale and zone. */
export interface Track {
  readonly name: TierName;
  readonly tier: Tier;
  /** An interval's mean length in milliseconds. */
  readonly length: number;
  /** What every label reads, where the pattern is invalid. */
  readonly errorLabel: string | undefined;
  /** The whole intervals that cover [start, end). */
  cover(start: number, end: number): Interval[];
}

export type Intervals = { top: Interval[]; middle?: Interval[]; bottom: Interval[] };

function trackOf(name: TierName, tier: Tier, grid: Grid, conventions: AxisConventions, errorLabel: string): Track {
  const { zone } = conventions;
  const hasInvalidPattern = !!patternErrorOf(tier.pattern);
  const labelAt = hasInvalidPattern ? (): string => errorLabel : compileLabel(tier.pattern, conventions, grid);
  // From one frame to the next nearly every interval is the same.
  const intervalFrom = memoize(2048, (start: number) => ({
    start,
    end: boundaryAfter(start, grid, zone),
    label: labelAt(start),
  }));
  return {
    name,
    tier,
    length: grid.length,
    errorLabel: hasInvalidPattern ? errorLabel : undefined,
    cover(start, end) {
      const intervals: Interval[] = [];
      for (let at = start < end ? boundaryBefore(Math.floor(start), grid, zone) : end; at < end;) {
        const interval = intervalFrom(at);
        intervals.push(interval);
        at = interval.end;
      }
      return intervals;
    },
  };
}

/** A format's tracks from top to bottom. */
export function tracksOf(format: TimelineFormat, conventions: AxisConventions, errorLabel: string): Track[] {
  const lengthOf = ({ unit, interval }: Tier): number => UNIT_LENGTHS[unit] * interval;
  let coarser: Grid | undefined;
  return TIER_NAMES.flatMap((name) => (format[name] ? [{ name, tier: format[name] }] : []))
    .sort((a, b) => lengthOf(b.tier) - lengthOf(a.tier) || UNITS.indexOf(b.tier.unit) - UNITS.indexOf(a.tier.unit))
    .map(({ name, tier }) => {
      coarser = new Grid(tier, conventions, coarser);
      return trackOf(name, tier, coarser, conventions, errorLabel);
    })
    .sort((a, b) => TIER_NAMES.indexOf(a.name) - TIER_NAMES.indexOf(b.name));
}

export function byTier(tracks: readonly Track[], intervalsOf: (track: Track) => Interval[]): Intervals {
  const intervals: Intervals = { top: [], bottom: [] };
  for (const track of tracks) intervals[track.name] = intervalsOf(track);
  return intervals;
}
