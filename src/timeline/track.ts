import { patternErrorOf } from '../format/pattern.js';
import { ISO_WEEK } from '../time/week.js';
import { boundaryAfter, boundaryBefore } from './boundaries.js';
import { TIER_NAMES, UNITS, type Tier, type TierName, type Tiers } from './format.js';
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
  /** The whole intervals that cover [start, end). The array holds only until the next call. */
  cover(start: number, end: number): readonly Interval[];
}

export type Intervals = { top: Interval[]; middle?: Interval[]; bottom: Interval[] };

function trackOf(name: TierName, tier: Tier, grid: Grid, conventions: AxisConventions, errorLabel: string): Track {
  const { zone } = conventions;
  const hasInvalidPattern = !!patternErrorOf(tier.pattern);
  const labelAt = hasInvalidPattern ? (): string => errorLabel : compileLabel(tier.pattern, conventions, grid);
  const intervalFrom = (start: number): Interval => ({
    start,
    end: boundaryAfter(start, grid, zone),
    label: labelAt(start),
  });
  const intervalAt = (time: number): Interval => intervalFrom(boundaryBefore(Math.floor(time), grid, zone));

  // From one frame to the next nearly every interval is the same, so only the ends of the last answer are changed.
  let known: Interval[] = [];
  const cover = (start: number, end: number): readonly Interval[] => {
    while ((known.at(-1)?.start ?? -Infinity) >= end) known.pop();
    const first = known.findIndex((interval) => interval.end > start);
    if (first) known.splice(0, first < 0 ? known.length : first);
    if (start >= end) return [];

    const before: Interval[] = [];
    for (let at = start; at < (known[0]?.start ?? end);) {
      const interval = before.length ? intervalFrom(at) : intervalAt(at);
      before.push(interval);
      at = interval.end;
    }
    if (before.length) known = before.concat(known);
    for (let last; (last = known.at(-1)) && last.end < end;) known.push(intervalFrom(last.end));
    return known;
  };
  return { name, tier, length: grid.length, errorLabel: hasInvalidPattern ? errorLabel : undefined, cover };
}

/** A format's tracks from top to bottom. */
export function tracksOf(format: Tiers, usual: AxisConventions, errorLabel: string): Track[] {
  const conventions = format.isoWeeks ? { ...usual, week: ISO_WEEK } : usual;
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
