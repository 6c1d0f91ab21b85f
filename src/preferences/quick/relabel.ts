import { patternErrorOf } from '../../format/pattern.js';
import { jointOf, NAME_JOINT, type LabelName } from '../named-labels.js';
import { layoutOf, rowWith, withLabel, type Band, type Label, type Row } from './bands.js';
import { factsOf, lostFacts, tellsDate } from './facts.js';
import type { Gauge } from './gauge.js';
import { kindOf } from './kinds.js';

/** The tier at which the user pointed, and the scale at which they see it. */
export interface Target {
  readonly rowId: string;
  /** Its place among the row's tiers, hidden ones too. */
  readonly index: number;
  readonly scale: number;
}

const WITH_YEAR: Record<string, LabelName> = {
  half: 'half-year',
  quarter: 'quarter-year',
  'quarter-long': 'quarter-long-year',
  'fiscal-quarter': 'fiscal-quarter-year',
  'fiscal-quarter-long': 'fiscal-quarter-year',
  month: 'month-year',
  'month-short': 'month-short-year',
  'month-number': 'month-number-year',
  'day-month': 'date',
  'day-month-number': 'date-number',
  'weekday-date': 'full-date',
};

const WITHOUT_WEEKDAY: Record<string, LabelName> = { 'full-date': 'date', 'weekday-date': 'day-month' };

export function joined(first: Label, second: Label, { conventions }: Gauge): Label {
  const name = first.name && second.name && first.name + NAME_JOINT + second.name;
  return { name, pattern: first.pattern + jointOf(conventions.tag) + second.pattern };
}

/** The labels that were joined to make this one. */
export function partsOf({ name, pattern }: Label): Label[] {
  const patterns = pattern.split(/ [·|] /);
  // The user's own pattern may have the joint between quotes.
  if (patterns.some(patternErrorOf)) return [{ name, pattern }];
  return patterns.map((part, index) => ({ name: name?.split(NAME_JOINT)[index], pattern: part }));
}

function datePartOf(band: Band): Label | undefined {
  return partsOf(band).find(({ pattern }) => tellsDate({ ...band, pattern }));
}

/** What a tier may read for a choice, the best first, so that its row goes on telling the date. */
function outcomesOf(choice: Label, band: Band, others: readonly Band[], gauge: Gauge, isExact: boolean): Label[] {
  const date = datePartOf(band);
  const chosen = withLabel(band, choice);
  const isCoarsest = gauge.isCoarsest(band, others);
  const lost = lostFacts([band], [chosen, ...others]);
  if (!date || !lost.length || (!isCoarsest && others.some(tellsDate))) return [choice];

  const withYear = WITH_YEAR[choice.name ?? ''];
  if (tellsDate(chosen) && (isExact || !withYear || !lost.includes('year'))) return [choice];
  if (withYear) return [gauge.label(withYear)];

  // `21 · Dec 21` would say it twice, and so would `M · Mon, Dec 21`.
  const facts = factsOf(chosen);
  const repeats = [...factsOf(withLabel(band, date))].some((fact) => facts.has(fact));
  if (repeats && choice.name && choice.name !== 'weekday') return [date];

  const withoutWeekday = facts.has('weekday') && WITHOUT_WEEKDAY[date.name ?? ''];
  const shorter = date.name === 'date' || date.name === 'full-date' ? [gauge.label('day-month')] : [];
  return [withoutWeekday ? gauge.label(withoutWeekday) : date, ...shorter].map((part) => joined(choice, part, gauge));
}

/** The ways in which one tier of a row can take a choice, the best first. `isExact` adds no year unasked. */
export function relabelled(choice: Label, bands: readonly Band[], band: Band, gauge: Gauge, isExact = false): Band[] {
  const others = gauge.shown(bands).filter((other) => other !== band);
  return outcomesOf(choice, band, others, gauge, isExact).map((label) => withLabel(band, label));
}

/** Gives a label to the tier pointed at, and to each of its kind that has room for it. */
export function relabel(rows: readonly Row[], target: Target, choice: Label, gauge: Gauge): Row[] {
  const targetRow = rows.find(({ id }) => id === target.rowId);
  const targetBands = targetRow ? layoutOf(targetRow).bands : [];
  const pointed = targetBands[target.index];
  if (!pointed) return [...rows];
  // One who takes the year from a coarsest tier means it.
  const isExact = gauge.isCoarsest(pointed, targetBands);

  return rows.map((row) => {
    const layout = layoutOf(row);
    const bands = layout.bands.map((band, index) => {
      if (kindOf(band) !== kindOf(pointed)) return band;
      const isPointed = row === targetRow && index === target.index;
      if (row === targetRow && !isPointed) return band;
      const outcomes = relabelled(choice, layout.bands, band, gauge, isExact);
      const fitting = outcomes.find((outcome) => gauge.fits(outcome, isPointed ? target.scale : row.pixelsPerDay));
      // A pattern of the user's own must be seen to have arrived, even if it is cut.
      return fitting ?? (isPointed && !choice.name ? outcomes[0] : undefined) ?? band;
    });
    return rowWith(row, { ...layout, bands });
  });
}
