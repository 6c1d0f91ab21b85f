import type { TokenName } from '../../timeline/tokens.js';
import { SWAP_COST, yearPlaceCost } from './date-sense.js';
import { cutsOf } from './numbers.js';
import { Phrase } from './phrase.js';
import { find, isToken, type Reading, type Slot } from './reading.js';
import { readingsOf } from './readings.js';
import { isKnownDate, isOffByOne, realityOf } from './reality.js';
import type { Setting } from './setting.js';

// Less than `SWAP_COST`: that a date is today's must not put day and month against the locale's order.
const KNOWN_DATE_GAIN = 2;
// A weekday fits a wrong order one time in seven. So it never moves the year, and a near miss swaps nothing.
const MISMATCH_COST = 3;
const OFF_BY_ONE_COST = 2;
/** How many of the likeliest readings are held against the calendar. */
const MOST_TRIED = 40;

export interface Candidate extends Reading {
  readonly slots: readonly Slot[];
  readonly isKnown: boolean;
  /** Its cost, were the date neither today nor the sample. */
  readonly plainCost: number;
  readonly reality: ReturnType<typeof realityOf>;
  /** A token that it needs, and that means nothing to the opener. */
  readonly lacks: TokenName | undefined;
}

function lackOf({ parts, dash }: Reading, { samples }: Setting): TokenName | undefined {
  const names = parts.filter(isToken).flatMap(({ code }) => /^\{(\w+)(:2)?\}/.exec(code)?.[1] ?? []) as TokenName[];
  if (dash !== undefined) names.push('end');
  return names.find((name) => !samples.tokens.includes(name));
}

/** All readings of the text, the likeliest first. */
export function candidatesOf(typedSlots: readonly Slot[], setting: Setting): Candidate[] {
  const readings = cutsOf(typedSlots, setting).flatMap(({ slots, cost: cutCost }) =>
    readingsOf(slots, setting).flatMap((reading) => {
      const isKnown = isKnownDate(reading, setting);
      if (reading.needsKnownDate && !isKnown) return [];
      const plainCost = reading.cost + cutCost;
      const yearGain = find(reading.parts, 'day') ? yearPlaceCost(new Phrase(slots, reading.parts), setting) : 0;
      return {
        ...reading,
        slots,
        isKnown,
        plainCost,
        cost: isKnown ? plainCost - KNOWN_DATE_GAIN - yearGain : plainCost,
      };
    }),
  );
  return readings
    .sort((a, b) => a.cost - b.cost)
    .slice(0, MOST_TRIED)
    .map((reading) => {
      const reality = realityOf(reading, setting);
      let extra = 0;
      if (reality === 'mismatched') extra = isOffByOne(reading, setting) ? OFF_BY_ONE_COST : MISMATCH_COST;
      const costs = { cost: reading.cost + extra, plainCost: reading.plainCost + extra };
      return { ...reading, ...costs, reality, lacks: lackOf(reading, setting) };
    })
    .sort((a, b) => a.cost - b.cost);
}

const kindsOf = ({ parts }: Reading): string =>
  parts
    .map(({ kind }) => kind)
    .sort()
    .join();

/**
 * The candidates to offer. There are none if the plain reading is impossible or cannot be printed:
 * `31/02/26` is a mistake, and not the year 2031.
 */
export function worthOffering(candidates: readonly Candidate[]): Candidate[] {
  const usable = candidates.filter(({ reality, lacks }) => reality !== 'impossible' && !lacks);
  const [best] = usable;
  if (!best || best.cost > (candidates[0] as Candidate).cost + 1.2) return [];
  const least = Math.min(...usable.map(({ plainCost }) => plainCost));
  return usable.filter((other) => {
    if (other.dash !== best.dash) return false;
    const isRival = !best.isKnown || other.isKnown || kindsOf(other) === kindsOf(best);
    return other === best || other.plainCost <= Math.min(least + SWAP_COST + 0.1, isRival ? Infinity : best.plainCost);
  });
}
