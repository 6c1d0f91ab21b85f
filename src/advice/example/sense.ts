import { clockCost } from './clock-sense.js';
import { dateCost, fiscalCost } from './date-sense.js';
import type { Phrase } from './phrase.js';
import { isNegative, type Kind, type Part, type Slot } from './reading.js';
import type { Setting } from './setting.js';

const NEVER = Infinity;

/** What a number with nothing around it costs as each kind. */
const BARE: Partial<Record<Kind, number>> = { day: 2.5, month: 3, week: 3.5 };

export interface Sense {
  readonly cost: number;
  readonly needsKnownDate: boolean;
  /** Whether a number was guessed at. */
  readonly hasGuess: boolean;
}

function isCued(phrase: Phrase, { at, kind }: Part, { tierKinds }: Setting): boolean {
  return phrase.cuesOf(at).some((cue) => {
    const { cues, typed } = cue;
    if (!cues.includes(kind)) return false;
    // `Week 3` counts from the start only on a tier of weeks.
    if (kind === 'count') return cues[0] === 'count' || /^[sp]$/i.test(typed) || tierKinds[0] === cues[0];
    if (/half/i.test(kind)) return typed !== 'h';
    if (kind !== 'hour' && kind !== 'minute' && kind !== 'second') return true;
    const isUnit = (phrase.slots.indexOf(cue) > at && typed !== 'M') || typed.length > 2;
    return isUnit && (kind === 'hour' || !cues.includes('hour'));
  });
}

/** Whether what stands around a number shows that it is of its kind. */
function isBorneOut(phrase: Phrase, part: Part, setting: Setting): boolean {
  const joins = (...kinds: Kind[]): boolean => kinds.some((kind) => phrase.joins(part, phrase.part(kind)));
  const follows = (kind: Kind): boolean => phrase.beside(part, -1)?.kind === kind && joins(kind);
  const { length } = [...(phrase.slots[part.at]?.typed ?? '')];
  const hasApostrophe = /['’]/.test(phrase.slots[part.at - 1]?.typed ?? '');
  if (isCued(phrase, part, setting)) return true;
  switch (part.kind) {
    case 'year':
      if (length === 4 || joins('era')) return true;
      return hasApostrophe || joins('month', 'day', 'quarter', 'half') || (joins('week') && !phrase.part('month'));
    case 'month':
      return joins('day', 'year');
    case 'day':
      return joins('month', 'weekday') || phrase.slots[part.at + 1]?.type === 'ending';
    case 'dayOfYear':
      return length === 3 && follows('year');
    case 'weekday':
      return follows('week') && /^[-.]$/.test(phrase.gap(part, phrase.part('week') as Part));
    case 'hour':
      return (
        !!phrase.part('minute') || joins('halfDay') || (follows('day') && phrase.slots[part.at - 1]?.typed === 'T')
      );
    case 'minute':
      return !!phrase.part('hour');
    case 'second':
    case 'millisecond':
      return phrase.parts.length > 1;
    case 'fiscalYear':
    case 'fiscalStartYear':
      return !!phrase.part('fiscalYear') && !!phrase.part('fiscalStartYear');
    case 'count':
      if (isNegative(phrase.slots[part.at])) return !phrase.cuesOf(part.at).length || !setting.samples.tier;
      return phrase.isLabelled(part.at) && setting.samples.tokens.includes('n');
    default:
      return false;
  }
}

/** A number may stay as text only where it is plainly no part of the date, as in `Room 101, 3 May`. */
function fixedNumberCost(phrase: Phrase, at: number): number {
  const { slots } = phrase;
  const isGlued = ([-1, 1] as const).some((step) => {
    const [next, afterNext] = [slots[at + step], slots[at + 2 * step]];
    if (next?.type === 'number' || next?.type === 'ending') return true;
    if (phrase.partAt(at + 2 * step)?.kind === 'month' && next?.typed !== ':') return true;
    return afterNext?.type === 'number' && /^[./:-]$/.test(next?.typed ?? '');
  });
  const cues = phrase.cuesOf(at);
  const isNamed = phrase.isLabelled(at) || cues.length > 0;
  const isYear = /^(19|20)\d\d$/.test(slots[at]?.typed ?? '');
  if (isGlued || isYear || cues.some((cue) => cue.cues[0] !== 'count')) return NEVER;
  const hasDate = !!(phrase.part('month') ?? phrase.part('week') ?? phrase.part('hour'));
  const hasWholeDate = phrase.part('day') && phrase.part('month') && phrase.part('year');
  return (isNamed && hasDate) || hasWholeDate ? 4 : NEVER;
}

/** A word such as `Week` must be borne out by the number beside it. Nothing if there is none. */
function cueCost(phrase: Phrase, at: number, { cues, joins, typed }: Slot): number | undefined {
  const numbers = phrase.numbersCuedBy(at);
  const kinds = numbers.map((index) => phrase.partAt(index)?.kind);
  const touches = numbers.some((index) => Math.abs(index - at) === 1);
  // The `M` of `M 1/28` is Monday.
  if (typed === 'M' && !touches && phrase.part('day')) return undefined;
  if (kinds.some((kind) => (kind ? cues.includes(kind) : cues[0] === 'count'))) return 0;
  if (typed === 'T' && kinds.includes('hour')) return 0;
  if (!numbers.length || (joins && !touches)) return undefined;
  // `Week 21 Dec` is the week of that day.
  const isDate = kinds.some((kind) => kind === 'day' || kind === 'month') && phrase.part('day') && phrase.part('month');
  // The `h` of `06-14h` is no word about a date.
  if (touches && cues.includes('hour')) return NEVER;
  return !joins && (isDate || numbers.every((index) => index < at - 1)) ? 3 : NEVER;
}

function fixedNameCost(phrase: Phrase, at: number, { meanings, joins }: Slot): number {
  const followsNumber = phrase.slots[phrase.neighbour(at, -1) ?? -1]?.type === 'number';
  const isBareNumber = phrase.parts.length === 1 && phrase.isNumber(phrase.parts[0]);
  const costs = meanings.map(({ kind, code }) => {
    if (kind === 'halfDay' && followsNumber && (!joins || phrase.neighbour(at, 1) === undefined)) return NEVER;
    if (code.endsWith('Letter}')) return 3;
    if (joins) return 0.2;
    // A month or a weekday stays as text only where the date has another.
    return kind === 'era' || kind === 'halfDay' || (phrase.part(kind) && !isBareNumber) ? 3 : NEVER;
  });
  return Math.max(0, ...costs);
}

/** What a number costs that nothing bears out. Nothing if only today or the sample could. */
function guessCost(phrase: Phrase, { at, kind }: Part, { tierKinds }: Setting): number | undefined {
  const isAlone = phrase.parts.length === 1;
  const isAmongWords = phrase.isLabelled(at) || phrase.isLabelled(at, 1);
  if (tierKinds.includes(kind) && !isAmongWords) return tierKinds.indexOf(kind) + (isAlone ? 0.5 : 3);
  if (!/^(year|month|week|day|dayOfYear|hour|minute|second)$/.test(kind)) return NEVER;
  if (isAmongWords) return isAlone ? undefined : NEVER;
  if (isAlone || kind === 'day') return BARE[kind];
  return kind === 'hour' && phrase.part('year') && phrase.parts.at(-1)?.at === at ? 3 : undefined;
}

/** How much speaks against a reading of the slots [from, to), beyond what its meanings cost by themselves. */
export function senseOf(phrase: Phrase, from: number, to: number, setting: Setting): Sense {
  const isRangeEnd = to - from < phrase.slots.length;
  let cost = clockCost(phrase, setting) + dateCost(phrase, setting, isRangeEnd) + fiscalCost(phrase, setting);
  if (cost === NEVER) return { cost, needsKnownDate: false, hasGuess: false };

  for (let at = from; at < to; at++) {
    const slot = phrase.slots[at] as Slot;
    if (phrase.partAt(at)) continue;
    if (slot.type === 'number') cost += fixedNumberCost(phrase, at);
    if (slot.type === 'word') cost += cueCost(phrase, at, slot) ?? fixedNameCost(phrase, at, slot);
  }
  const initials = phrase.parts.filter(({ code }) => code.endsWith('Letter}'));
  for (const { at, kind } of initials) {
    if (phrase.slots[at + 1]?.type === 'number') cost += 2;
    if (setting.tierKinds.includes(kind === 'weekday' ? 'day' : kind)) cost -= 0.2;
  }

  // Only the sample shows that `3:45` is a time of the afternoon.
  let needsKnownDate = phrase.part('hour')?.code === 'h' && !phrase.part('halfDay') && !isRangeEnd;
  if (needsKnownDate) cost += 1.5;
  const [guess, ...more] = phrase.parts.filter((part) => phrase.isNumber(part) && !isBorneOut(phrase, part, setting));
  if (more.length) cost = NEVER;
  else if (guess && isRangeEnd) {
    // The other end may bear it out, as in `21 – 27 Dec`.
    if (!/^(day|hour)$/.test(guess.kind) && phrase.parts.length > 1) cost = NEVER;
  } else if (guess) {
    const usual = guessCost(phrase, guess, setting);
    needsKnownDate ||= usual === undefined;
    cost += usual ?? 3.2;
  }
  return { cost, needsKnownDate, hasGuess: !!guess };
}
