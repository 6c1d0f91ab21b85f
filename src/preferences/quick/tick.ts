import { layoutOf, rowWith, withLabel, type Band, type Label, type Layout, type Row } from './bands.js';
import { lostFacts } from './facts.js';
import type { Gauge } from './gauge.js';
import { kindOf, type Step } from './kinds.js';
import { joined } from './relabel.js';
import { suitableLabel } from './suitable-label.js';

/** A tier that the user can tick. */
export interface Offer {
  /** One kind of tier, the shortest step first: a row takes the first that is legible in it. */
  readonly steps: readonly [Step, ...Step[]];
  /** By default, what suits each row. */
  readonly label?: Label;
}

/** The row that the user sees, and at which scale. */
export interface Active {
  readonly rowId: string;
  readonly scale: number;
}

// A quarter at the default scale is just within it.
const WIDEST = 2200;
const NARROWEST = 14;
const MOST_TIERS = 3;

/** In order of length, which is from the finest where `former`, the row as it was, is upside down. */
export function inserted(bands: readonly Band[], band: Band, former: readonly Band[], gauge: Gauge): Band[] {
  const lengths = bands.map((other) => gauge.lengthOf(other));
  const known = former.map((other) => gauge.lengthOf(other)).filter(Boolean);
  const direction = (known[0] ?? 0) < (known.at(-1) ?? 0) ? -1 : 1;
  // Of two that are as long, the fiscal one is the outer.
  const length = gauge.lengthOf(band) + (band.unit.startsWith('fiscal') ? 1 : -1);
  const index = lengths.findIndex((other) => other && direction * (length - other) > 0);
  return index < 0 ? [...bands, band] : [...bands.slice(0, index), band, ...bands.slice(index)];
}

/** Any date would do. A time would make the tier one of shifts. */
const MIDNIGHT = '2000-01-01';

/** Hours would start again with each shift, and leave slivers. With a `from` of their own they keep to the clock. */
export function withSteadyHours(bands: readonly Band[]): Band[] {
  const hasShifts = bands.some((band) => kindOf(band) === 'shifts');
  return bands.map((band) => {
    const { from, ...free } = band;
    if (kindOf(band) !== 'hours' || band.interval === 1) return band;
    if (hasShifts) return { ...band, from: from ?? MIDNIGHT };
    return from === MIDNIGHT ? free : band;
  });
}

/** The tiers that a step may become beside `others`, the best first. */
function bandsFor(step: Step, label: Label | undefined, others: readonly Band[], row: Row, gauge: Gauge): Band[] {
  const { pixelsPerDay } = row;
  const isCoarsest = gauge.isCoarsest(step, others);
  const suitable = (isCoarsest: boolean, scale = pixelsPerDay): Label =>
    gauge.label(suitableLabel(step, { isCoarsest, pixelsPerDay: scale }));
  const labels = label ? [label] : [suitable(isCoarsest), suitable(false), suitable(false, 0)];
  if (step.unit === 'weeks') {
    const dates = [gauge.label('date'), gauge.label('day-month')];
    labels.push(...dates.map((date) => (label ? joined(label, date, gauge) : date)));
  }
  // A label that names the first instant stands at it.
  const namesStart = ['seconds', 'minutes', 'hours', 'weeks', 'thirds'].includes(step.unit) && !step.from;
  const align = isCoarsest || namesStart ? 'left' : 'center';
  return labels.map((each) => withLabel({ ...step, align, tickLines: true }, each));
}

interface Arrangement {
  readonly band: Band;
  readonly givenUp: Band | undefined;
  readonly cost: number;
}

/** Where a row is full, it gives up the tier that it misses least: first for its date, then for the user's ticks. */
function arrange(
  row: Row,
  { bands, notes }: Layout,
  step: Step,
  offer: Offer,
  scale: number,
  gauge: Gauge,
): Arrangement | undefined {
  const shown = gauge.shown(bands);
  const finest = shown.at(-1);
  const dispensable = bands.length < MOST_TIERS ? [undefined] : bands.filter((band) => band !== finest);
  const arrangements = dispensable.flatMap((givenUp) => {
    const others = shown.filter((band) => band !== givenUp);
    const worth = !givenUp || !shown.includes(givenUp) ? 0 : notes.ticked.includes(kindOf(givenUp)) ? 2 : 1;
    return bandsFor(step, offer.label, others, row, gauge)
      .filter((band) => gauge.fits(band, scale))
      .map((band) => {
        const lost = lostFacts(shown, [band, ...others]);
        return { band, givenUp, cost: worth + lost.reduce((sum, fact) => sum + (fact === 'year' ? 10 : 100), 0) };
      });
  });
  return arrangements.sort((a, b) => a.cost - b.cost)[0];
}

/** A row's layout with the tier, or none where it is not legible at `scale`. */
export function withTier(row: Row, offer: Offer, scale: number, gauge: Gauge, widest = WIDEST): Layout | undefined {
  const layout = layoutOf(row);
  const { bands, notes } = layout;
  const kind = kindOf(offer.steps[0]);
  const ticked = [...notes.ticked.filter((other) => other !== kind), kind];
  const own = bands.filter((band) => kindOf(band) === kind);
  if (own.some((band) => !band.hidden)) return layout;
  if (own[0]) {
    const { hidden, ...revealed } = own[0];
    return {
      bands: bands.map((band) => (band === own[0] ? revealed : band)),
      notes: { ...notes, ticked, revealed: [...notes.revealed, kind] },
    };
  }
  for (const step of offer.steps) {
    if (gauge.pixelsOf(step, scale) < NARROWEST || gauge.pixelsOf(step, row.pixelsPerDay) > widest) continue;
    // Labels that fit the whole of the row's range are better than those that fit only where the user is.
    const best =
      arrange(row, layout, step, offer, row.pixelsPerDay, gauge) ?? arrange(row, layout, step, offer, scale, gauge);
    if (!best) continue;
    const kept = bands.filter((band) => band !== best.givenUp);
    const pushedOut = notes.ticked.includes(kind) && notes.spare.filter((band) => kindOf(band) === kind).at(-1);
    const spare = [...notes.spare.filter((band) => band !== pushedOut), ...(best.givenUp ? [best.givenUp] : [])];
    return { bands: withSteadyHours(inserted(kept, best.band, bands, gauge)), notes: { ...notes, ticked, spare } };
  }
  return undefined;
}

/** Puts a tier into every row in which it is legible and not too wide. */
export function tick(rows: readonly Row[], offer: Offer, active: Active | undefined, gauge: Gauge): Row[] {
  return rows.map((row) => {
    const layout = withTier(row, offer, row.id === active?.rowId ? active.scale : row.pixelsPerDay, gauge);
    return layout ? rowWith(row, layout) : row;
  });
}
