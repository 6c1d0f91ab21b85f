import { isClock } from './clock-sense.js';
import { meaningsOfNumber } from './numbers.js';
import { Phrase } from './phrase.js';
import { find, isNegative, KINDS, type Kind, type Meaning, type Part, type Reading, type Slot } from './reading.js';
import { senseOf, type Sense } from './sense.js';
import type { Setting } from './setting.js';

/** No reading that costs more is worth offering. */
const MOST_COST = 7.5;
/** Bounds the search in a text of many numbers. */
const MOST_CHOICES = 4000;

/** Outweighs a hyphen's cost, and that the two numbers may be today's date. */
const CLOCK_RANGE_GAIN = 5;

const DASH = /^([–—~〜～→]|to|until|till|bis|au|al|至|到)$/i;
const NEEDS_CUE = /^(weekOfMonth|quarter|half|fiscal(Month|Quarter|Half)|count)$/;

/** Rules out what the slots on either side do not allow, before any reading is built. */
function meaningsAt(phrase: Phrase, at: number, setting: Setting): readonly Meaning[] {
  const { slots } = phrase;
  const slot = slots[at] as Slot;
  if (slot.type !== 'number') return slot.meanings;
  const cues = phrase.cuesOf(at).flatMap((cue) => cue.cues);
  const isInClock = (step: number): boolean =>
    slots[at + step]?.typed === ':' && slots[at + 2 * step]?.type === 'number';
  const has = (kind: Kind): boolean => slots.some(({ meanings }) => meanings.some((one) => one.kind === kind));
  const isAlone = slots.filter(({ type }) => type === 'number').length < 3;
  return meaningsOfNumber(slot, slots[at + 1]?.type === 'ending', setting).filter(({ kind, code }) => {
    if (isNegative(slot)) return true;
    if (isInClock(-1) || isInClock(1)) return /^(hour|minute|(milli)?second)$/.test(kind) || code === 'yyyy';
    if (/['’]/.test(slots[at - 1]?.typed ?? '') && slot.typed.length === 2)
      return /year$/i.test(kind) && kind !== 'dayOfYear';
    if (code === 'y') return has('era');
    if (/^[hK]$/.test(code)) return has('halfDay') || isAlone;
    if (kind === 'count' && !setting.samples.tokens.includes('n')) return cues[0] === 'count';
    if (cues.includes(kind) || (isAlone && setting.tierKinds.includes(kind))) return true;
    if (kind.startsWith('fiscal') && kind.endsWith('Year'))
      return [-1, 1].some((step) => /[/–-]/.test(slots[at + step]?.typed ?? ''));
    if (kind === 'count') return phrase.isLabelled(at);
    return !NEEDS_CUE.test(kind) && (isAlone || !/^(week|dayOfYear)$/.test(kind) || slot.typed.length === 3);
  });
}

/** The order that every reading keeps. Checked early, it spares most of the search. */
function mayFollow({ kind, code }: Meaning, parts: readonly Part[]): boolean {
  const last = parts.at(-1)?.kind;
  if (find(parts, kind) && kind !== 'zone') return false;
  if (code === 'u') return last === 'week';
  if (kind === 'millisecond') return last === 'second';
  if (kind === 'second') return !last || last === 'minute';
  if (kind === 'minute') return !last || last === 'hour';
  if (kind === 'fiscalStartYear') return !find(parts, 'fiscalYear');
  return true;
}

function choicesIn(slots: readonly Slot[], from: number, to: number, setting: Setting): Part[][] {
  const blank = new Phrase(slots, []);
  let choices: { parts: Part[]; fixedNumbers: number }[] = [{ parts: [], fixedNumbers: 0 }];
  for (let at = from; at < to; at++) {
    const meanings = meaningsAt(blank, at, setting);
    const isNumber = slots[at]?.type === 'number';
    const isSplit = slots[at - 1]?.type === 'number' || slots[at + 1]?.type === 'number';
    choices = choices.flatMap(({ parts, fixedNumbers }) => {
      const read = meanings.filter((meaning) => mayFollow(meaning, parts));
      const extended = read.map((meaning) => ({ parts: [...parts, { ...meaning, at }], fixedNumbers }));
      if (isNumber && (fixedNumbers || isSplit)) return extended;
      return [...extended, { parts, fixedNumbers: fixedNumbers + Number(isNumber) }];
    });
    choices.length = Math.min(choices.length, MOST_CHOICES);
  }
  return choices.map(({ parts }) => parts).filter((parts) => parts.length);
}

function readingsIn(slots: readonly Slot[], from: number, to: number, setting: Setting): (Reading & Sense)[] {
  return choicesIn(slots, from, to, setting).flatMap((parts) => {
    const sense = senseOf(new Phrase(slots, parts), from, to, setting);
    const cost = parts.reduce((sum, part) => sum + part.cost, sense.cost);
    return cost > MOST_COST ? [] : { ...sense, parts, cost };
  });
}

/** An hour stands for its minutes, which one end may do without: `9:30am-5pm`. */
function finestOf({ parts }: Reading): Part {
  return find(parts, 'hour') ?? parts.reduce((a, b) => (KINDS.indexOf(a.kind) > KINDS.indexOf(b.kind) ? a : b));
}

/** The two ends of a range tell the same things in the same order, but either may leave the coarser to the other. */
function pairCost(first: Reading & Sense, last: Reading & Sense, { tierKinds }: Setting): number {
  const [from, to] = [finestOf(first), finestOf(last)];
  const shared = (a: Reading, b: Reading): Kind[] =>
    a.parts.map(({ kind }) => kind).filter((kind) => find(b.parts, kind));
  const kinds = shared(first, last);
  if (from.kind !== to.kind || kinds.join() !== shared(last, first).join()) return Infinity;
  if (/^(count|name|zone|fiscal(Start)?Year)$/.test(from.kind)) return Infinity;

  const parts = [...first.parts, ...last.parts];
  const hasHalfDay = !!find(parts, 'halfDay');
  if (parts.some(({ kind, code }) => kind === 'hour' && (code === 'h') !== hasHalfDay)) return Infinity;
  if (find(parts, 'day') && find(parts, 'year') && !find(parts, 'month')) return Infinity;
  const endsInClock = last.parts.every((part) => isClock(part) || part.kind === 'halfDay');
  if (endsInClock && tierKinds[0] === from.kind) return -CLOCK_RANGE_GAIN;
  const isBackwards = kinds.length === 1 && from.value % 100 >= to.value % 100;
  if (isBackwards && from.kind === 'year') return Infinity;
  const cost = isBackwards && from.kind === 'day' ? 2 : 0;
  if (!first.hasGuess || !last.hasGuess) return cost;
  if (tierKinds.includes(from.kind)) return cost + (from.kind === 'day' ? 0.5 : 1);
  return from.kind === 'day' ? cost + 2 : Infinity;
}

/** Where the text may part into the ends of a range, and what that costs. */
function dashesIn(slots: readonly Slot[]): [at: number, cost: number][] {
  const hyphens = slots.filter(({ typed }) => typed === '-').length;
  return slots.flatMap(({ typed }, at): [number, number][] => {
    const isSpaced = !slots[at - 1]?.typed.trim() && !slots[at + 1]?.typed.trim();
    // French `à` parts two times, but joins a time to a date.
    const partsTimes = typed === 'à' && slots.slice(0, at).some(({ cues }) => cues.includes('hour'));
    if (DASH.test(typed) || partsTimes || (typed === '-' && isSpaced)) return [[at, 0]];
    return typed === '-' && hyphens === 1 ? [[at, 2.7]] : [];
  });
}

/** Every way to understand the slots that makes some sense, whether or not its date exists. */
export function readingsOf(slots: readonly Slot[], setting: Setting): Reading[] {
  const ranges = dashesIn(slots)
    .slice(0, 3)
    .flatMap(([dash, dashCost]) => {
      const lasts = readingsIn(slots, dash + 1, slots.length, setting);
      return readingsIn(slots, 0, dash, setting).flatMap((first) =>
        lasts.map((last) => ({
          parts: [...first.parts, ...last.parts],
          // Both ends have their day and month in one order, which is paid for once.
          cost:
            dashCost +
            Math.max(first.cost, last.cost) +
            Math.min(first.cost, last.cost) / 10 +
            pairCost(first, last, setting),
          dash,
        })),
      );
    });
  return [...readingsIn(slots, 0, slots.length, setting), ...ranges.filter(({ cost }) => cost <= MOST_COST)];
}
