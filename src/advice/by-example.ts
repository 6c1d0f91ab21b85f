import { patternErrorOf } from '../format/pattern.js';
import type { Messages } from '../messages/catalog.js';
import { memoize } from '../time/memoize.js';
import { adviseOn } from './advice.js';
import { patternsOf, rangePattern } from './example/patterns.js';
import { Phrase } from './example/phrase.js';
import { candidatesOf, worthOffering, type Candidate } from './example/ranking.js';
import { isOwnWord, type Slot } from './example/reading.js';
import { settingOf, type Setting } from './example/setting.js';
import { slotsOf } from './example/slots.js';
import type { Samples } from './samples.js';
import { fieldsOf } from './slips.js';

export interface Remark {
  readonly message: keyof Messages;
  readonly values?: Record<string, string | number>;
}

export interface ExampleAnswer {
  /** Up to four, the best first. */
  readonly patterns: readonly string[];
  /** What the user must know about the patterns, or why there are none. */
  readonly remarks: readonly Remark[];
}

const MOST_PATTERNS = 4;
/** No date has more numbers and names, even as a range. */
const MOST_PARTS = 24;

const settingFor = memoize(4, settingOf);

/** People also type `dd/mm/yyyy` to show what they want. */
function answerToPattern(text: string, samples: Samples): ExampleAnswer | undefined {
  if (/\p{Nd}/u.test(text.replace(/HH(12|24)/i, '')) || !/\b(yy|dd|mm|hh)|%[a-z]/i.test(text)) return undefined;
  const [advice] = adviseOn(text, samples.audience);
  if (advice?.message === 'noEquivalent') return { patterns: [], remarks: [advice] };
  const pattern = advice ? advice.fix : text;
  return pattern && fieldsOf(pattern).length ? { patterns: [pattern], remarks: [] } : undefined;
}

/** The numbers, names and words of the user's own that stay as they were typed. */
function fixedTextOf({ slots, parts }: Candidate): string {
  const phrase = new Phrase(slots, parts);
  const isFixed = (slot: Slot, at: number): boolean => {
    const isName = slot.meanings.length > 0 && !slot.joins && !phrase.numbersCuedBy(at).length;
    return (slot.type === 'number' || isName || isOwnWord(slot)) && !phrase.partAt(at);
  };
  const marked = slots.map((slot, at) => (isFixed(slot, at) || slot.typed === ' ' ? slot.typed : '\n')).join('');
  return marked
    .split('\n')
    .map((stretch) => stretch.trim())
    .filter(Boolean)
    .join(' … ');
}

function remarksOn(best: Candidate, { samples }: Setting): Remark[] {
  const remarks: Remark[] = [];
  const text = fixedTextOf(best);
  const ending = best.slots.find(({ type }) => type === 'ending');
  if (text) remarks.push({ message: 'exampleFixedText', values: { text } });
  if (ending && !samples.tokens.includes('ordinal'))
    remarks.push({ message: 'exampleLeftOut', values: { text: ending.typed } });
  if (best.reality === 'mismatched') remarks.push({ message: 'exampleMismatch' });
  return remarks;
}

function reasonAgainst(likeliest: Candidate | undefined, slots: readonly Slot[], samples: Samples): keyof Messages {
  if (likeliest?.lacks && likeliest.reality !== 'impossible') {
    if (likeliest.lacks === 'end' || !samples.audience.expandsTokens) return 'exampleNeedsTimeLine';
    return likeliest.lacks === 'n' ? 'exampleNeedsStart' : 'exampleNeedsFiscalYear';
  }
  return likeliest || slots.some(({ type }) => type === 'number') ? 'noSuchDate' : 'noMatch';
}

/** Each reading's likeliest pattern comes before any reading's other paddings. */
function patternsFor(offered: readonly Candidate[], setting: Setting): string[] {
  const [best] = offered as [Candidate];
  // Of the forms of one name, only the likeliest is worth a place.
  const codesOf = ({ parts }: Candidate): string =>
    parts.map(({ code }) => code.replaceAll('L', 'M').replace('{weekdayShort}', 'EEE').replace('GGGG', 'G')).join();
  const distinct = offered.filter(
    (one, index) =>
      fixedTextOf(one) === fixedTextOf(best) && index === offered.findIndex((other) => codesOf(other) === codesOf(one)),
  );
  const lists = distinct.map((candidate) => patternsOf(candidate.slots, candidate, setting));
  const patterns = [0, 1, 2, 3].flatMap((place) => lists.flatMap((list) => list[place] ?? []));
  if (best.dash !== undefined) {
    // Only `{range}` names both months when they differ, so it is offered even where it reads otherwise.
    const asTyped = rangePattern(best.slots, best, setting);
    if (asTyped) patterns.unshift(asTyped);
    else if (!best.parts.some(({ kind }) => /^(name|count|week)$/.test(kind))) patterns.splice(1, 0, "'{range}'");
  }
  if (setting.samples.tokens.includes('nToFinish') && patterns[0]?.includes('{n}')) {
    patterns.splice(1, 0, patterns[0].replace('{n}', '{nToFinish}'));
  }
  return [...new Set(patterns)].filter((pattern) => !patternErrorOf(pattern)).slice(0, MOST_PATTERNS);
}

/** The patterns that write a date as `text` does. The date may be any that exists. */
export function patternsByExample(typed: string, samples: Samples): ExampleAnswer {
  const text = typed.trim();
  if (!text) return { patterns: [], remarks: [] };
  const pattern = answerToPattern(text, samples);
  if (pattern) return pattern;

  const setting = settingFor(samples);
  const slots = slotsOf(text, setting.lexicon, samples);
  const partCount = slots.filter(({ type, meanings }) => type === 'number' || meanings.length).length;
  const candidates = partCount > MOST_PARTS ? [] : candidatesOf(slots, setting);
  const offered = worthOffering(candidates);
  const [best] = offered;
  if (!best) return { patterns: [], remarks: [{ message: reasonAgainst(candidates[0], slots, samples) }] };
  const patterns = patternsFor(offered, setting);
  return { patterns, remarks: patterns.length ? remarksOn(best, setting) : [{ message: 'patternTooLong' }] };
}
