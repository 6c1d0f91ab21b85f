import type { Messages, Translate } from '../../messages/catalog.js';
import { lengthOf, UNITS, type Tier, type TierSteps, type Tiers, type Unit } from '../../timeline/format.js';
import type { Periods } from '../../timeline/periods.js';

/** What the Units column offers: a unit, quarters, or one list of the host's periods. */
export type UnitChoice = Exclude<Unit, 'periods'> | 'quarters' | `periods:${string}`;

export const MONTHS_A_QUARTER = 3;
const PERIODS = 'periods:';

const CHOICES = UNITS.flatMap((unit): UnitChoice[] => {
  if (unit === 'periods') return [];
  return unit === 'months' ? [unit, 'quarters'] : [unit];
});

/** The order in which a new middle tier tries them: from the shortest, but the unusual one last. */
const FOR_MIDDLE = ['seconds', 'minutes', 'hours', 'days', 'weeks', 'months', 'quarters', 'years', 'thirds'] as const;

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

/** A unit that the row lacks: between its two if there is one, else the nearest that is longer, or else shorter. */
export function choiceForMiddle({ top, bottom }: Tiers): UnitChoice {
  const free = FOR_MIDDLE.filter((choice) => choice !== choiceOf(top) && choice !== choiceOf(bottom));
  const lengths = [lengthOf(top), lengthOf(bottom)];
  const longer = free.filter((choice) => lengthOf(stepsOf(choice)) > Math.min(...lengths));
  const between = longer.find((choice) => lengthOf(stepsOf(choice)) < Math.max(...lengths));
  return between ?? longer[0] ?? (free.includes('quarters') ? 'quarters' : 'months');
}
