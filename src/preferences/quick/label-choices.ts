import type { LabelName } from '../named-labels.js';
import { layoutOf, withLabel, type Band, type Label, type Row } from './bands.js';
import type { Gauge } from './gauge.js';
import { familyOf, kindOf, type Family } from './kinds.js';
import { joined, partsOf, relabelled, type Target } from './relabel.js';

const MOST_CHOICES = 10;
const MOST_WITHOUT_ROOM = 3;

const CANDIDATES: Record<Family, readonly (LabelName | [LabelName, LabelName])[]> = {
  seconds: ['second', 'clock-seconds'],
  minutes: ['minute', 'clock', 'range', 'weekday-clock', 'day-clock', 'date-clock'],
  hours: ['hour', 'hour-short', 'clock', 'range', 'weekday-clock', 'day-clock', 'date-clock'],
  shifts: ['hour', 'clock', 'range', 'weekday-clock', 'day-clock'],
  days: [
    'day',
    'day-name',
    'weekday-letter',
    'weekday-two-letters',
    'day-count',
    'countdown',
    'day-month',
    'weekday-date',
    'full-date',
    'weekday-short',
    'weekday',
    'day-letter',
    'day-month-number',
    'date-number',
  ],
  weeks: [
    'week-short',
    'week',
    'week-long',
    'week-count',
    'countdown',
    'range',
    'day-month',
    'date',
    'day',
    ['week-short', 'range'],
    'week-iso',
    'day-month-number',
  ],
  sprints: ['sprint', ['sprint', 'range'], 'count', 'range', 'day-month', 'date', 'countdown'],
  thirds: ['name', 'day', 'range', 'day-month', 'date'],
  months: [
    'month-year',
    'month-short-year',
    'month-number-year',
    'month',
    'month-short',
    'month-letter',
    'month-number',
    'month-count',
    'countdown',
  ],
  quarters: ['quarter', 'quarter-year', 'quarter-long', 'quarter-long-year', 'range', 'month-short-year', 'countdown'],
  halves: ['half', 'half-year', 'range', 'month-short-year', 'countdown'],
  'fiscal-quarters': ['fiscal-quarter', 'fiscal-quarter-year', 'fiscal-quarter-span', 'fiscal-quarter-long', 'range'],
  years: ['year', 'year-number', 'year-short', 'range', 'year-count', 'countdown'],
  'fiscal-years': ['fiscal-year', 'fiscal-year-short', 'fiscal-span', 'fiscal-span-number', 'range'],
  periods: ['name', ['name', 'range'], 'range', 'count', 'date'],
};

export interface LabelChoice {
  readonly label: Label;
  /** The tier as it would then be. */
  readonly outcome: Band;
  /** Without room at the present scale, it is for other rows. */
  readonly hasRoom: boolean;
}

function makesSense({ name = '' }: Label, { interval }: Band, { conventions }: Gauge): boolean {
  if (name === 'countdown') return conventions.finish !== undefined;
  if (name === 'year-short') return interval === 1;
  return !name.endsWith('-count') || (interval === 1 && conventions.origin !== undefined);
}

/** Up to ten ways to label a tier that read differently, by `textOf`. Its present label is among them. */
export function labelChoices(
  rows: readonly Row[],
  target: Target,
  gauge: Gauge,
  textOf: (outcome: Band) => string,
): LabelChoice[] {
  const row = rows.find(({ id }) => id === target.rowId);
  const bands = row ? layoutOf(row).bands : [];
  const band = bands[target.index];
  if (!band) return [];
  const scalesOfKind = rows
    .filter((other) => other.enabled && gauge.shown(layoutOf(other).bands).map(kindOf).includes(kindOf(band)))
    .map(({ pixelsPerDay }) => pixelsPerDay);
  const widestScale = Math.max(target.scale, ...scalesOfKind);

  const byText = new Map<string, LabelChoice>();
  for (const candidate of CANDIDATES[familyOf(band)]) {
    const label = Array.isArray(candidate)
      ? joined(gauge.label(candidate[0]), gauge.label(candidate[1]), gauge)
      : gauge.label(candidate);
    if (!makesSense(label, band, gauge)) continue;
    const outcomes = relabelled(label, bands, band, gauge, true);
    const fitting = outcomes.find((outcome) => gauge.fits(outcome, target.scale));
    const outcome = fitting ?? withLabel(band, label);
    // One that this tier would not take, as `21` in place of its only date, is no choice here.
    if (outcome.pattern !== label.pattern && partsOf(outcome)[0]?.pattern !== label.pattern) continue;
    if (!gauge.fits(outcome, widestScale)) continue;
    // `Week 3` of the project and of the year are two choices, as are `May` in full and abbreviated.
    const key = /count|^month/.test(label.name ?? '') ? outcome.pattern : textOf(outcome);
    const isPresent = outcome.pattern === band.pattern;
    if (textOf(outcome) && (isPresent || !byText.has(key))) byText.set(key, { label, outcome, hasRoom: !!fitting });
  }

  const choices = [...byText.values()];
  const isPresent = ({ outcome }: LabelChoice): boolean => outcome.pattern === band.pattern;
  if (!choices.some(isPresent) && textOf(band)) {
    choices.unshift({ label: { name: band.name, pattern: band.pattern }, outcome: band, hasRoom: true });
  }
  const rankOf = (choice: LabelChoice): number => (isPresent(choice) ? 0 : choice.hasRoom ? 1 : 2);
  const count = Math.min(MOST_CHOICES, choices.filter((choice) => rankOf(choice) < 2).length + MOST_WITHOUT_ROOM);
  const kept = [...choices].sort((a, b) => rankOf(a) - rankOf(b)).slice(0, count);
  return choices.filter((choice) => kept.includes(choice));
}
