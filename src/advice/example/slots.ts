import { withAsciiDigits } from '../../locale/numbers.js';
import { periodListOf } from '../../timeline/periods.js';
import type { Samples } from '../samples.js';
import type { Lexicon } from './lexicon.js';
import { isOwnWord, NO_ENTRY, type Kind, type Meaning, type Slot } from './reading.js';

// A number, a word with its dot or geresh, or one character. Scripts that are written without spaces go letter by letter.
const UNSPACED = /[\u0e00-\u109f\u1780-\u17ff\u3040-\ud7af]/u;
const ATOM = new RegExp(
  `\\p{Nd}+|(?:(?=[\\p{L}\\p{M}])${UNSPACED.source}|(?:(?!${UNSPACED.source}|[ºª])[\\p{L}\\p{M}׳])+)\\.?|[^]`,
  'gu',
);
const LONGEST_NAME = 40;

const NEGATIVE = /^[−-][1-9]\d{0,2}(?![./:-]?\d)/;

const AFTER_CLOCK = /(\d:\d\d|T\d{4,}|\d\.\d\d\.\d\d)([.,]\d+)?\s*([AP]M\s*)?\(?$/i;
const ZONES: [spelling: RegExp, code: string][] = [
  [/^(GMT|UTC)[+−-]\d\d?(:\d\d)?(?!\d)/, 'z'],
  [/^[+−-](0\d|1[0-4]):[034][05]/, 'XXX'],
  [/^[+−-](0\d|1[0-4])[034][05](?!\d)/, 'Z'],
  [/^[+−-](0\d|1[0-4])(?![\d:])/, 'X'],
  [/^Z\b/, 'XXX'],
  [/^(UTC|GMT|ME[SZ]Z?|(?!SAT|OCT|SEPT)[A-Z]{1,3}T)\b/, 'z'],
];

function only(typed: string, kind: Kind, code: string): Slot {
  return { ...NO_ENTRY, type: 'word', typed, meanings: [{ kind, code, value: 0, cost: 0 }] };
}

function zoneAt(before: string, rest: string): Slot | undefined {
  if (/\d.*(GMT|UTC)$/.test(before) && /^[+-]\d{4}/.test(rest)) return only(rest.slice(0, 5), 'zone', 'Z');
  if (!AFTER_CLOCK.test(before) || /^(GMT|UTC)[+-]\d{4}/.test(rest)) return undefined;
  // `09:00-12:00` is a range.
  if (rest.startsWith('-') && !/\dT\d|:\d\d:\d\d|\s$/.test(before)) return undefined;
  for (const [spelling, code] of ZONES) {
    const typed = spelling.exec(rest)?.[0];
    if (typed) return only(typed, 'zone', code);
  }
  return undefined;
}

/** The hyphen of `Day -3` or `D-3` is a sign. Those of `Day-3` and `21 Dec -3 Jan` are not. */
function opensNegative(before: string, rest: string): boolean {
  const opensWord = rest.startsWith('−') || /(^|[\s(第]|\b[DJ])$/.test(before);
  const mayEndRange = /\d[^\s,]*( [^\s,(]+)? ?$/.test(before);
  return opensWord && !mayEndRange && NEGATIVE.test(rest);
}

/** The names of the tier's own intervals that occur in the text, the longest first. */
function intervalNamesIn(text: string, { tier, conventions }: Samples): [name: string, code: string][] {
  const periods = (tier && periodListOf(tier, conventions.periods)?.list) ?? [];
  const [turns, words] = /\{([^{}|']*\|[^{}']*)\}/.exec(tier?.pattern ?? '') ?? ['', ''];
  const names = [
    ...periods.map(({ name }): [string, string] => [name, '{name}']),
    ...words.split('|').map((word): [string, string] => [word, turns]),
  ];
  const lowerCase = text.toLowerCase();
  return names
    .filter(([name]) => name && lowerCase.includes(name.toLowerCase()))
    .sort(([a], [b]) => b.length - a.length);
}

/** Hebrew joins its "of" to the month, and Basque an ending. */
function splitAffixes(atom: string, lexicon: Lexicon): string[] {
  if (lexicon.lookUp(atom)) return [atom];
  const isName = (word: string): boolean =>
    lexicon.affixes.has(word) || !!lexicon.lookUp(word)?.meanings.some(({ cost }) => cost < 1);
  for (const affix of lexicon.affixes) {
    if (atom.startsWith(affix) && isName(atom.slice(affix.length))) return [affix, atom.slice(affix.length)];
    if (atom.endsWith(affix) && isName(atom.slice(0, -affix.length))) return [atom.slice(0, -affix.length), affix];
  }
  return [atom];
}

/** A weekday's or a month's initial, in its own case. */
function initialsOf(typed: string, { conventions: { names } }: Samples): Meaning[] {
  const among = (letters: readonly string[], kind: Kind, code: string): Meaning[] =>
    letters.flatMap((letter, value) => (letter === typed ? { kind, code, value, cost: 0.3 } : []));
  return [
    ...among(names.weekdays('narrow'), 'weekday', '{weekdayLetter}'),
    ...among(names.standaloneMonths('narrow'), 'month', '{monthLetter}'),
  ];
}

function wordSlot(typed: string, earlier: readonly Slot[], lexicon: Lexicon, samples: Samples): Slot {
  const entry = lexicon.lookUp(typed) ?? NO_ENTRY;
  const { tag } = samples.conventions;
  const touchesNumber = earlier.at(-1)?.type === 'number';
  // German `am` joins, but not as `AM` or `9am`, nor after a number in another language.
  const followsNumber = touchesNumber || (earlier.at(-2)?.type === 'number' && !tag.startsWith('de'));
  const isHalfDay = typed === 'AM' || (followsNumber && /^am\.?$/i.test(typed));
  const slot: Slot = { ...entry, type: 'word', typed, joins: entry.joins && !isHalfDay };
  if (touchesNumber) {
    if (/^[ap]$/.test(typed) && tag.startsWith('en')) return { ...slot, ...lexicon.lookUp(`${typed}m`), joins: false };
    const endings = tag.startsWith('fr') ? /^(er|re|ère|e|ème)\.?$/i : /^(st|nd|rd|th)\.?$/i;
    if (endings.test(typed)) return { ...NO_ENTRY, type: 'ending', typed };
    // After a number, 月 is the month and not Monday.
    return entry.cues.length ? { ...slot, meanings: entry.meanings.filter(({ kind }) => kind !== 'weekday') } : slot;
  }
  // The letter of `Team A` is no initial.
  if (earlier.at(-1)?.typed === ' ' && isOwnWord(earlier.at(-2))) return slot;
  return { ...slot, meanings: [...entry.meanings, ...initialsOf(typed, samples)] };
}

/** In a script without spaces, a lone letter beside unknown ones is a part of their word. */
function joinUnspaced(slots: readonly Slot[]): Slot[] {
  const isLetter = (slot: Slot): boolean => slot.typed.length === 1 && UNSPACED.test(slot.typed) && !slot.cues.length;
  const isUnknown = (slot: Slot): boolean => isOwnWord(slot) && UNSPACED.test(slot.typed);
  const joined: Slot[] = [];
  for (const slot of slots) {
    const last = joined.at(-1);
    const joins = last && [last, slot].some(isUnknown) && [last, slot].every((one) => isUnknown(one) || isLetter(one));
    if (joins) joined[joined.length - 1] = { ...NO_ENTRY, type: 'word', typed: last.typed + slot.typed };
    else joined.push(slot);
  }
  return joined;
}

/** Cuts the text from left to right, taking the longest known word each time. */
export function slotsOf(text: string, lexicon: Lexicon, samples: Samples): Slot[] {
  const atoms = (text.match(ATOM) ?? []).flatMap((atom) => splitAffixes(atom, lexicon));
  const intervalNames = intervalNamesIn(text, samples);
  const slots: Slot[] = [];
  let done = '';
  for (let start = 0; start < atoms.length;) {
    const atom = atoms[start] as string;
    const stretches = atoms.slice(start, start + LONGEST_NAME).map((_, last, next) => next.slice(0, last + 1).join(''));
    const named = intervalNames.flatMap(([name, code]) =>
      stretches.filter((one) => one.toLowerCase() === name.toLowerCase()).map((one) => only(one, 'name', code)),
    );
    const [before, rest] = [withAsciiDigits(done), withAsciiDigits(text.slice(done.length))];
    const zone = zoneAt(before, rest);
    const zoneText = stretches.find((one) => one.length === zone?.typed.length);
    let slot = named[0] ?? (zone && zoneText ? { ...zone, typed: zoneText } : undefined);
    if (!slot && /^\p{L}/u.test(atom) && !/^[ºª]/.test(atom)) {
      const known = stretches.filter((one) => /[^\s.]\.?$/.test(one) && lexicon.lookUp(one));
      slot = wordSlot(known.at(-1) ?? atom, slots, lexicon, samples);
    }
    if (opensNegative(before, rest)) slot ??= { ...NO_ENTRY, type: 'number', typed: stretches[1] as string };
    slot ??= { ...NO_ENTRY, type: /^\p{Nd}/u.test(atom) ? 'number' : 'mark', typed: atom };
    slots.push(slot);
    done += slot.typed;
    start += stretches.indexOf(slot.typed) + 1;
  }
  return joinUnspaced(slots);
}
