import { layoutOf, rowWith, withLabel, type Band, type Label, type Layout, type Row } from './bands.js';
import { factsOf } from './facts.js';
import type { Gauge } from './gauge.js';
import { kindOf } from './kinds.js';
import { partsOf, relabelled } from './relabel.js';
import { suitableLabel } from './suitable-label.js';
import { withTier, type Active } from './tick.js';
import { withoutTick } from './untick.js';

const isWeeks = (band: Band): boolean => kindOf(band) === 'weeks';
const isNumbered = (band: Band): boolean => band.unit === 'weeks' && factsOf(band).has('week');
const shownIn = (row: Row, gauge: Gauge): Band[] => gauge.shown(layoutOf(row).bands);

/** The way in which the user numbers weeks already, or else the shortest. */
function numberLabelOf(rows: readonly Row[], gauge: Gauge): Label {
  const parts = rows.flatMap((row) => shownIn(row, gauge).filter(isWeeks)).flatMap(partsOf);
  return parts.find(({ name }) => name === 'week' || name === 'week-long') ?? gauge.label('week-short');
}

function numbered(row: Row, label: Label, scale: number, gauge: Gauge): Layout | undefined {
  const shown = shownIn(row, gauge);
  const hadWeeks = shown.some(isWeeks);
  const hasDays = shown.some(({ unit, interval }) => unit === 'days' && interval < 7);
  const offer = { steps: [{ unit: 'weeks', interval: 1 }], label } as const;
  const layout = withTier(row, offer, scale, gauge, hasDays ? Infinity : undefined);
  const weeks = layout?.bands.find((band) => isWeeks(band) && !band.hidden);
  if (!layout || !weeks) return undefined;
  if (isNumbered(weeks)) return hadWeeks ? layout : { ...layout, notes: { ...layout.notes, beforeNumbers: 'absent' } };

  const outcome = relabelled(label, layout.bands, weeks, gauge).find((band) => gauge.fits(band, scale));
  return (
    outcome && {
      bands: layout.bands.map((band) => (band === weeks ? outcome : band)),
      notes: { ...layout.notes, beforeNumbers: { name: weeks.name, pattern: weeks.pattern } },
    }
  );
}

/** Numbers the weeks in every row that shows weeks or days, or has room for weeks. */
export function withWeekNumbers(rows: readonly Row[], active: Active | undefined, gauge: Gauge): Row[] {
  const label = numberLabelOf(rows, gauge);
  return rows.map((row) => {
    const layout = numbered(row, label, row.id === active?.rowId ? active.scale : row.pixelsPerDay, gauge);
    return layout ? rowWith(row, layout) : row;
  });
}

export function withoutWeekNumbers(rows: readonly Row[], gauge: Gauge): Row[] {
  return rows.map((row) => {
    const layout = layoutOf(row);
    const { beforeNumbers, ...notes } = layout.notes;
    if (beforeNumbers === 'absent' && notes.ticked.includes('weeks')) {
      return rowWith(row, withoutTick(layout, 'weeks', gauge));
    }
    const unnumbered = (band: Band): Band => {
      const isCoarsest = gauge.isCoarsest(band, layout.bands);
      const label =
        (beforeNumbers === 'absent' ? undefined : beforeNumbers) ??
        partsOf(band).find((part) => !isNumbered(withLabel(band, part))) ??
        gauge.label(suitableLabel(band, { isCoarsest, pixelsPerDay: row.pixelsPerDay }));
      return withLabel(band, label);
    };
    const bands = layout.bands.map((band) => (isWeeks(band) && isNumbered(band) ? unnumbered(band) : band));
    // Weeks that another tier pushed out must not come back with their numbers.
    const spare = notes.spare.map((band) => (isWeeks(band) && isNumbered(band) ? unnumbered(band) : band));
    const revealedByNumbers = beforeNumbers && notes.revealed.includes('weeks');
    const plain = { bands, notes: { ...notes, spare, beforeNumbers: undefined } };
    return rowWith(row, revealedByNumbers ? withoutTick(plain, 'weeks', gauge) : plain);
  });
}

/**
 * Whether each row that shows weeks or days numbers its weeks, as far as it can. One that has given them up for a
 * later tick does not count against that.
 */
export function hasWeekNumbers(rows: readonly Row[], gauge: Gauge): boolean {
  const enabled = rows.filter((row) => row.enabled);
  const lacksThem = (row: Row): boolean => {
    const shown = shownIn(row, gauge);
    if (!shown.some((band) => isWeeks(band) || kindOf(band) === 'days')) return false;
    if ([...shown, ...layoutOf(row).notes.spare].some(isNumbered)) return false;
    return !!numbered(row, gauge.label('week-short'), row.pixelsPerDay, gauge);
  };
  return enabled.some((row) => shownIn(row, gauge).some(isNumbered)) && !enabled.some(lacksThem);
}
