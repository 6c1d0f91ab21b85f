import { DAY } from '../../time/instant.js';
import { memoize } from '../../time/memoize.js';
import type { Tier } from '../../timeline/format.js';
import { UNIT_LENGTHS } from '../../timeline/ruler.js';
import type { AxisConventions } from '../../timeline/settings.js';
import { tracksOf, type Interval, type Track } from '../../timeline/track.js';
import { LEAST_PADDING } from '../../view/label-text.js';
import { labelPattern, type LabelName } from '../named-labels.js';
import type { Band, Label } from './bands.js';
import { factsOf } from './facts.js';
import type { Step } from './kinds.js';

/** Periods differ in length, and each shortens its own name, so a mean width must serve. */
const LEAST_PERIOD_WIDTH = 24;
/** `W52` only just fits the narrowest predefined weeks. A wide font must not cost that whole row its numbers. */
const WEEK_NUMBER_LEEWAY = 1.25;

type LabelledStep = Step & Pick<Tier, 'pattern'>;

/** Measures tiers for one header: how long their intervals are, and from which scale their labels fit. */
export class Gauge {
  readonly conventions: AxisConventions;
  readonly #widthOf: (text: string) => number;
  readonly #measured = new Map<string, number[]>();
  readonly #periodLengthOf = memoize(32, (periods: string | undefined) => {
    return this.#trackOf({ unit: 'periods', interval: 1, periods, pattern: '' })?.length ?? 0;
  });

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
    return this.#periodLengthOf(step.periods);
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
  fits(tier: LabelledStep, scale: number): boolean {
    const facts = factsOf(tier);
    const isWeekNumber = facts.has('week') && facts.size === 1;
    return scale * (isWeekNumber ? WEEK_NUMBER_LEEWAY : 1) >= Math.min(...this.#scalesOfForms(tier));
  }

  /** Which of a track's forms is painted at a scale: 0 for the full label. */
  formAt(tier: LabelledStep, scale: number): number {
    const scales = this.#scalesOfForms(tier);
    const index = scales.findIndex((least) => scale >= least);
    return index < 0 ? scales.length - 1 : index;
  }

  /** The least scale at which the full label fits. */
  fullScaleOf(tier: LabelledStep): number {
    return this.#scalesOfForms(tier)[0] ?? Infinity;
  }

  /** The least scale at which each form fits. */
  #scalesOfForms({ unit, interval, from, periods, pattern }: LabelledStep): number[] {
    const tier = { unit, interval, from, periods, pattern };
    const key = JSON.stringify(tier);
    const scales = this.#measured.get(key) ?? this.#measure(tier);
    this.#measured.set(key, scales);
    return scales;
  }

  #measure(tier: LabelledStep): number[] {
    const track = this.#trackOf(tier);
    if (!track) return [Infinity];
    if (tier.unit === 'periods') return [(LEAST_PERIOD_WIDTH * DAY) / track.length];
    const scaleFor = (text: string, { start, end }: Interval): number =>
      ((this.#widthOf(text) + LEAST_PADDING) * DAY) / (end - start);
    return track.forms().map((form) => Math.max(...track.samples().map((sample) => scaleFor(form(sample), sample))));
  }

  #trackOf(step: LabelledStep): Track | undefined {
    const bottom: Tier = { ...step, align: 'left', tickLines: true, hidden: false };
    return tracksOf({ top: { ...bottom, hidden: true }, bottom }, this.conventions, '')[0];
  }
}
