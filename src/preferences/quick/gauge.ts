import { DAY } from '../../time/instant.js';
import type { Tier } from '../../timeline/format.js';
import { UNIT_LENGTHS } from '../../timeline/ruler.js';
import type { AxisConventions } from '../../timeline/settings.js';
import { tracksOf, type Track } from '../../timeline/track.js';
import { LEAST_PADDING } from '../../view/label-text.js';
import { labelPattern, type LabelName } from '../named-labels.js';
import type { Band, Label } from './bands.js';
import type { Step } from './kinds.js';

/** Periods differ in length, and each shortens its own name, so a mean width must serve. */
const LEAST_PERIOD_WIDTH = 24;

/** Measures tiers for one header: how long their intervals are, and from which scale their labels fit. */
export class Gauge {
  readonly conventions: AxisConventions;
  readonly #widthOf: (text: string) => number;
  readonly #leastScales = new Map<string, number>();

  constructor(conventions: AxisConventions, widthOf: (text: string) => number) {
    // A row's own scale is that of a whole week, whatever is hidden.
    this.conventions = { ...conventions, shown: undefined };
    this.#widthOf = widthOf;
  }

  label(name: LabelName): Label {
    return { name, pattern: labelPattern(name, this.conventions.tag) };
  }

  /** An interval's mean length in milliseconds. 0 for periods that this header lacks. */
  lengthOf(step: Step): number {
    if (step.unit !== 'periods') return UNIT_LENGTHS[step.unit] * step.interval;
    return this.#trackOf({ ...step, pattern: '' })?.length ?? 0;
  }

  /** The tiers that this header shows, the coarsest first. */
  shown(bands: readonly Band[]): Band[] {
    return bands
      .filter((band) => !band.hidden && this.lengthOf(band))
      .sort((a, b) => this.lengthOf(b) - this.lengthOf(a));
  }

  isCoarsest(step: Step, bands: readonly Band[]): boolean {
    return this.shown(bands).every((band) => this.lengthOf(band) <= this.lengthOf(step));
  }

  pixelsOf(step: Step, scale: number): number {
    return (this.lengthOf(step) * scale) / DAY;
  }

  /** Whether the labels are whole at a scale, if need be in a short form. */
  fits({ unit, interval, from, periods, pattern }: Step & Pick<Tier, 'pattern'>, scale: number): boolean {
    const tier = { unit, interval, from, periods, pattern };
    const key = JSON.stringify(tier);
    const leastScale = this.#leastScales.get(key) ?? this.#leastScaleOf(tier);
    this.#leastScales.set(key, leastScale);
    return scale >= leastScale;
  }

  #leastScaleOf(tier: Step & Pick<Tier, 'pattern'>): number {
    const track = this.#trackOf(tier);
    if (!track) return Infinity;
    if (tier.unit === 'periods') return (LEAST_PERIOD_WIDTH * DAY) / track.length;
    const scales = track.forms().map((form) => {
      const needs = track.samples().map((sample) => {
        return ((this.#widthOf(form(sample)) + LEAST_PADDING) * DAY) / (sample.end - sample.start);
      });
      return Math.max(...needs);
    });
    return Math.min(...scales);
  }

  #trackOf(step: Step & Pick<Tier, 'pattern'>): Track | undefined {
    const bottom: Tier = { ...step, align: 'left', tickLines: true, hidden: false };
    return tracksOf({ top: { ...bottom, hidden: true }, bottom }, this.conventions, '')[0];
  }
}
