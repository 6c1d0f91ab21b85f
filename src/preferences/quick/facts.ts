import { patternErrorOf } from '../../format/pattern.js';
import { DAY } from '../../time/instant.js';
import type { Tier } from '../../timeline/format.js';
import { kindOf, piecesOf } from '../../timeline/pieces.js';
import { UNIT_LENGTHS } from '../../timeline/ruler.js';

/**
 * What a label tells of its place in time. `monthHint` is a letter or a bare number, which alone names no month.
 * `eachDay` is the day of a tier that names every one, unlike the first day of a week.
 */
export type Fact = 'year' | 'month' | 'monthHint' | 'week' | 'day' | 'eachDay' | 'weekday' | 'hour' | 'minute';

type Labelled = Pick<Tier, 'unit' | 'pattern'>;

const FACTS: Record<string, Fact> = {
  y: 'year',
  Y: 'year',
  fiscalYear: 'year',
  fiscalStartYear: 'year',
  M: 'monthHint',
  L: 'monthHint',
  monthLetter: 'monthHint',
  w: 'week',
  d: 'day',
  E: 'weekday',
  weekdayShort: 'weekday',
  weekdayLetter: 'weekday',
  H: 'hour',
  h: 'hour',
  K: 'hour',
  k: 'hour',
  m: 'minute',
};

function factsOfRange({ unit }: Labelled): Fact[] {
  const length = UNIT_LENGTHS[unit];
  if (length < DAY) return ['hour'];
  return length < UNIT_LENGTHS.months || unit === 'periods' ? ['month', 'day'] : ['year', 'month'];
}

export function factsOf(tier: Labelled): Set<Fact> {
  const facts = new Set<Fact>();
  if (patternErrorOf(tier.pattern)) return facts;
  for (const piece of piecesOf(tier.pattern)) {
    if (typeof piece === 'string') continue;
    const key = kindOf(piece);
    const fact = FACTS[key];
    if (key === 'range') for (const part of factsOfRange(tier)) facts.add(part);
    else if (fact === 'monthHint' && (piece.count ?? 0) >= 3) facts.add('month');
    else if (fact) facts.add(fact);
  }
  // `12/21` and `12月` need no name.
  const hasCompany = facts.has('year') || facts.has('day') || /[月월]/.test(tier.pattern);
  if (facts.has('monthHint') && hasCompany) facts.add('month');
  if (facts.has('month')) facts.add('monthHint');
  if (facts.has('day') && UNIT_LENGTHS[tier.unit] <= DAY) facts.add('eachDay');
  return facts;
}

/** Whether a label alone says which interval it is: `Dec 21` and `Q4 2026` do, `W52` and `Q4` do not. */
export function tellsDate(tier: Labelled): boolean {
  const facts = factsOf(tier);
  if (UNIT_LENGTHS[tier.unit] >= UNIT_LENGTHS.months) return facts.has('year') || facts.has('month');
  return (facts.has('month') && facts.has('day')) || (facts.has('week') && facts.has('year'));
}

/** What the tiers `before` tell of the date and the time, and those `after` do not. */
export function lostFacts(before: readonly Labelled[], after: readonly Labelled[]): Fact[] {
  const tell = (tiers: readonly Labelled[], fact: Fact): boolean => tiers.some((tier) => factsOf(tier).has(fact));
  const needed: Fact[] = ['year', 'month', 'day', 'eachDay', 'hour', 'minute'];
  return needed.filter((fact) => tell(before, fact) && !tell(after, fact));
}
