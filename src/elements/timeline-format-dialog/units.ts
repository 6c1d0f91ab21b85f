import type { Messages, Translate } from '../../messages/catalog.js';
import {
  lengthOf,
  UNITS,
  type Tier,
  type TierName,
  type TierSteps,
  type Tiers,
  type Unit,
} from '../../timeline/format.js';
import type { Periods } from '../../timeline/periods.js';

/** What the Units column offers: a unit, quarters, or one list of the host's periods. */
export type UnitChoice = Exclude<Unit, 'periods'> | 'quarters' | `periods:${string}`;

export const MONTHS_A_QUARTER = 3;
const PERIODS = 'periods:';

const CHOICES = UNITS.flatMap((unit): UnitChoice[] => {
  if (unit === 'periods') return [];
  return unit === 'months' ? [unit, 'quarters'] : [unit];
});

/** What a new tier may be, from the shortest. Not thirds: a table that has them cannot be saved by older releases. */
const FOR_NEW_TIER = ['seconds', 'minutes', 'hours', 'days', 'weeks', 'months', 'quarters', 'years'] as const;

const isPeriods = (choice: UnitChoice): choice is `periods:${string}` => choice.startsWith(PERIODS);

export function choiceOf({ unit, interval, periods = '' }: TierSteps): UnitChoice {
  if (unit === 'periods') return `${PERIODS}${periods}`;
  return unit === 'months' && interval === MONTHS_A_QUARTER ? 'quarters' : unit;
}

export function stepsOf(choice: UnitChoice, count = 1): Pick<Tier, 'unit' | 'interval' | 'periods'> {
  if (isPeriods(choice)) return { unit: 'periods', interval: 1, periods: choice.slice(PERIODS.length) };
  if (choice === 'quarters') return { unit: 'months', interval: count * MONTHS_A_QUARTER };
  return { unit: choice, interval: count };
}

export function nameOfChoice(choice: UnitChoice, periods: Periods, translate: Translate<Messages>): string {
  if (!isPeriods(choice)) return translate(choice);
  const key = choice.slice(PERIODS.length);
  return (Object.hasOwn(periods, key) && periods[key]?.name) || key || translate('periods');
}

/** A tier from another page may have a fiscal unit or periods that this one lacks, and must still show its `own`. */
export function unitChoices(own: UnitChoice | undefined, hasFiscalYear: boolean, periods: Periods): UnitChoice[] {
  const choices = [
    ...CHOICES.filter((choice) => hasFiscalYear || !choice.startsWith('fiscal') || choice === own),
    ...Object.keys(periods).map((key): UnitChoice => `${PERIODS}${key}`),
  ];
  return own && !choices.includes(own) ? [...choices, own] : choices;
}

export interface ThirdTier {
  readonly choice: UnitChoice;
  /** Where it keeps the tiers in the order of their lengths. */
  readonly name: TierName;
}

/** A unit that the row lacks: between its two if there is one, else the nearest that is longer, or else shorter. */
export function thirdTierFor(row: Tiers): ThirdTier {
  const long = lengthOf(row.bottom) > lengthOf(row.top) ? 'bottom' : 'top';
  const short = long === 'top' ? 'bottom' : 'top';
  const free = FOR_NEW_TIER.filter((choice) => choice !== choiceOf(row.top) && choice !== choiceOf(row.bottom));
  const next = free.find((choice) => lengthOf(stepsOf(choice)) > lengthOf(row[short]));
  if (!next) {
    // Under years over years, anything shorter may be too fine to read, and must not become the lowest tier.
    const name = choiceOf(row.top) === choiceOf(row.bottom) ? 'middle' : short;
    return { choice: free.includes('quarters') ? 'quarters' : 'months', name };
  }
  return { choice: next, name: lengthOf(stepsOf(next)) < lengthOf(row[long]) ? 'middle' : long };
}
