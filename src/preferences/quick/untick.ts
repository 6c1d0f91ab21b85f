import { layoutOf, rowWith, withLabel, type Band, type Layout, type Row } from './bands.js';
import { tellsDate } from './facts.js';
import type { Gauge } from './gauge.js';
import { kindOf } from './kinds.js';
import { suitableLabel } from './suitable-label.js';
import { inserted, tick, withSteadyHours, type Active, type Offer } from './tick.js';

const withHidden = (bands: readonly Band[], kind: string): Band[] =>
  bands.map((band) => (kindOf(band) === kind ? { ...band, hidden: true } : band));

/** Takes back what ticking a kind of tier did to a row. */
export function withoutTick(layout: Layout, kind: string, gauge: Gauge): Layout {
  const { bands, notes } = layout;
  if (!notes.ticked.includes(kind)) return layout;
  // A later tick may have pushed it out. An earlier one may have pushed out the row's own tier of that kind.
  const brought = [...notes.spare, ...bands].filter((band) => kindOf(band) === kind).at(-1);
  const without = (list: readonly Band[]): Band[] =>
    notes.revealed.includes(kind) ? withHidden(list, kind) : list.filter((band) => band !== brought);
  let kept = without(bands);
  const lacking = without(notes.spare).filter((band) => !kept.map(kindOf).includes(kindOf(band)));
  const returning = kept.length < bands.length ? lacking.at(-1) : undefined;
  const spare = without(notes.spare).filter((band) => band !== returning);
  if (returning) kept = inserted(kept, returning, bands, gauge);
  if (kept.length < 2) kept = withHidden(bands, kind);
  if (!gauge.shown(kept).length) kept = kept.map(({ hidden, ...band }) => band);

  const isOther = (other: string): boolean => other !== kind;
  const beforeNumbers = kind === 'weeks' ? undefined : notes.beforeNumbers;
  const [ticked, revealed] = [notes.ticked.filter(isOther), notes.revealed.filter(isOther)];
  return { bands: withSteadyHours(kept), notes: { ticked, revealed, spare, beforeNumbers } };
}

/** Hides a tier that was there anyway. If it told the date, the next takes that on where it has room. */
function hide({ bands, notes }: Layout, kind: string, { pixelsPerDay }: Row, gauge: Gauge): Layout {
  const kept = withHidden(bands, kind);
  const shown = gauge.shown(kept);
  const [coarsest] = shown;
  if (!coarsest) return { bands, notes };
  if (shown.some(tellsDate) || !bands.some(tellsDate)) return { bands: kept, notes };
  const dated = withLabel(coarsest, gauge.label(suitableLabel(coarsest, { isCoarsest: true, pixelsPerDay })));
  // The user's own pattern, or a name, says what no date could.
  const isPlain = !!coarsest.name && !/week(?!day)|count|sprint|^name/.test(coarsest.name);
  const takesDate = isPlain && gauge.fits(dated, pixelsPerDay);
  return { bands: kept.map((band) => (band === coarsest && takesDate ? dated : band)), notes };
}

/** Takes a ticked tier from every row. One that was there anyway goes from the active row alone. */
export function untick(rows: readonly Row[], kind: string, activeId: string, gauge: Gauge): Row[] {
  const active = rows.find(({ id }) => id === activeId);
  if (active && !layoutOf(active).notes.ticked.includes(kind)) {
    return rows.map((row) => (row === active ? rowWith(row, hide(layoutOf(row), kind, row, gauge)) : row));
  }
  return rows.map((row) => rowWith(row, withoutTick(layoutOf(row), kind, gauge)));
}

/** Ticks sprints or shifts in place of those that the table has, so that it never holds two sorts. */
export function retick(rows: readonly Row[], offer: Offer, active: Active | undefined, gauge: Gauge): Row[] {
  const [step] = offer.steps;
  const kind = kindOf(step);
  const update = (band: Band): Band => {
    if (kindOf(band) !== kind) return band;
    // The names of shifts are their label, while a sprint's label suits any sprint.
    return kind === 'shifts' && offer.label ? withLabel({ ...band, ...step }, offer.label) : { ...band, ...step };
  };
  const updated = rows.map((row) => {
    const { bands, notes } = layoutOf(row);
    const layout = { bands: bands.map(update), notes: { ...notes, spare: notes.spare.map(update) } };
    const isLegible = layout.bands.some((band) => kindOf(band) === kind && gauge.fits(band, row.pixelsPerDay));
    return rowWith(row, isLegible ? layout : withoutTick(layout, kind, gauge));
  });
  return tick(updated, offer, active, gauge);
}
