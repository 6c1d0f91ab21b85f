import { patternErrorOf } from '../format/pattern.js';
import type { Printer } from '../format/print/printer.js';
import { lazy } from '../time/memoize.js';
import { ISO_WEEK } from '../time/week.js';
import type { Span } from '../time/working-time.js';
import type { Cover, Division, Interval } from './division.js';
import {
  lengthOf,
  shownTiers,
  TIER_NAMES,
  UNITS,
  type Tier,
  type TierName,
  type Tiers,
  type TierSteps,
} from './format.js';
import { formsOf, fullForm, type Form } from './forms.js';
import { Grid } from './grid.js';
import { gridDivision } from './grid-division.js';
import { labellerOf } from './labels.js';
import { periodDivision } from './period-division.js';
import { periodListOf } from './periods.js';
import { piecesOf } from './pieces.js';
import type { AxisConventions } from './settings.js';

export type { Form, Interval };

/** A tier made ready for one locale and zone. */
export interface Track extends Pick<Division, 'length' | 'floor' | 'ceil'> {
  /** Its place in the format, which a hidden tier does not change. */
  readonly name: TierName;
  readonly tier: Tier;
  /** What every label reads, where the pattern is invalid. */
  readonly errorLabel: string | undefined;
  readonly cover: Cover;
  /** Nothing between two periods, or where the interval is wholly hidden. */
  intervalAt(time: number): Interval | undefined;
  /** The ways to write an interval, from the full label to the shortest. */
  forms(): readonly Form[];
  /** Whole intervals by which to measure the forms, the same at any scroll position. Periods have none. */
  samples(): readonly Interval[];
}

export type Intervals = { top: Interval[]; middle?: Interval[]; bottom: Interval[] };

function trackOf(name: TierName, tier: Tier, division: Division, conventions: AxisConventions, error: string): Track {
  const errorLabel = patternErrorOf(tier.pattern) ? error : undefined;
  const labelOf = labellerOf(errorLabel === undefined ? piecesOf(tier.pattern) : [error], division, conventions);
  const labelled = (span: Span): Interval => ({ start: span.start, end: span.end, label: labelOf(span) });
  const samples = lazy(() => division.samples().map(labelled));
  const { length, floor, ceil } = division;
  return {
    name,
    tier,
    length,
    errorLabel,
    floor,
    ceil,
    cover: division.coverWith(labelled),
    intervalAt(time) {
      const span = division.spanNear(time);
      if (!span || time < span.start || time >= span.end) return undefined;
      return (conventions.shown?.firstWorkingAt(span.start) ?? time) < span.end ? labelled(span) : undefined;
    },
    forms: lazy(() => (errorLabel === undefined ? formsOf(tier, division, conventions, samples) : [fullForm])),
    samples,
  };
}

/** The tracks of the tiers that are shown, from top to bottom. */
export function tracksOf(format: Tiers, usual: AxisConventions, errorLabel: string): Track[] {
  const conventions = format.isoWeeks ? { ...usual, week: ISO_WEEK } : usual;
  let coarser: Grid | undefined;
  return shownTiers(format, conventions.periods)
    .sort((a, b) => lengthOf(b.tier) - lengthOf(a.tier) || UNITS.indexOf(b.tier.unit) - UNITS.indexOf(a.tier.unit))
    .map(({ name, tier }) => {
      const periods = periodListOf(tier, conventions.periods);
      if (periods) return trackOf(name, tier, periodDivision(periods.list, conventions), conventions, errorLabel);
      coarser = new Grid(tier, conventions, coarser);
      return trackOf(name, tier, gridDivision(coarser, conventions), conventions, errorLabel);
    })
    .sort((a, b) => TIER_NAMES.indexOf(a.name) - TIER_NAMES.indexOf(b.name));
}

/** `top` and `bottom` are the outermost tiers shown, and a lone one is both. */
export function trackAt(tracks: readonly Track[], name: TierName): Track | undefined {
  if (name === 'middle') return tracks.length > 2 ? tracks[1] : undefined;
  return tracks.at(name === 'top' ? 0 : -1);
}

export function byTier(tracks: readonly Track[], intervalsOf: (track: Track) => Interval[]): Intervals {
  const intervals: Intervals = { top: [], bottom: [] };
  for (const name of TIER_NAMES) {
    const track = trackAt(tracks, name);
    if (track) intervals[name] = intervalsOf(track);
  }
  return intervals;
}

/**
 * Prints the label of the interval that holds a time, for a tier on its own. Between periods it is the next one's, or
 * else the last's; with no periods at all, a month stands in. Throws a `PatternError`.
 */
export function labelPrinter(tier: TierSteps & Pick<Tier, 'pattern'>, conventions: AxisConventions): Printer {
  const list = periodListOf(tier, conventions.periods)?.list;
  const steps: TierSteps = tier.unit === 'periods' ? { unit: 'months', interval: 1 } : tier;
  const division = list?.length
    ? periodDivision(list, conventions)
    : gridDivision(new Grid(steps, conventions), conventions);
  const labelOf = labellerOf(piecesOf(tier.pattern), division, conventions);
  return (time) => labelOf(division.spanNear(time) as Span);
}
