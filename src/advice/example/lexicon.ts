import { tokenize } from '../../format/pattern.js';
import { patternFrom } from '../../locale/label-patterns.js';
import { namesOf, type Names } from '../../locale/names.js';
import { labelWords } from '../../messages/labels.js';
import { DAY } from '../../time/instant.js';
import type { Samples } from '../samples.js';
import { cuesOf, JOINING_WORDS } from './cues.js';
import { fold, NO_ENTRY, type Entry, type Kind, type Meaning } from './reading.js';

const STYLES = [
  { dateStyle: 'full', timeStyle: 'short' },
  { dateStyle: 'long' },
  { dateStyle: 'medium', timeStyle: 'medium' },
] as const;

// A name in one of these is still a name, though the pattern will print it in the locale's language.
const OTHER_LANGUAGES = ['de', 'fr', 'es', 'pt', 'it', 'nl'];

const OTHER_SPELLINGS: [word: string, kind: Kind, code: string, value: number][] = [
  ['Weds', 'weekday', 'EEE', 2],
  ['Sonnabend', 'weekday', 'EEEE', 5],
  ['Jänner', 'month', 'MMMM', 0],
  ['Mrz', 'month', 'MMM', 2],
  ['Maerz', 'month', 'MMMM', 2],
];

/** What the words of an example may be, in one locale and for one opener. */
export class Lexicon {
  readonly #entries = new Map<string, Entry>();
  /** How the locale spells each meaning. */
  readonly #spellings = new WeakMap<Meaning, string>();
  /** The words in the locale's own patterns, which may cling to a name. */
  readonly affixes = new Set<string>();

  constructor(samples: Samples) {
    const { tag, names, calendar } = samples.conventions;
    for (const [word, cues] of cuesOf(tag)) this.#change(word, (entry) => ({ cues: [...entry.cues, ...cues] }));
    for (const style of STYLES) {
      const texts = tokenize(patternFrom(style, tag)).filter((token) => typeof token === 'string');
      // Mongolian's `3-р сар` is a number and words.
      const numbered = names.months('short').filter((name) => /^\p{Nd}/u.test(name));
      for (const word of [...texts, ...numbered].join(' ').match(/[\p{L}\p{M}]+/gu) ?? []) this.affixes.add(word);
    }
    for (const word of [...JOINING_WORDS.split(' '), ...this.affixes]) this.#change(word, () => ({ joins: true }));

    this.#addOwnNames(names);
    if (samples.tokens.includes('weekdayShort')) {
      this.#addList(labelWords(tag)('weekdaysShort').split('|'), 'weekday', '{weekdayShort}', 0.2);
    }
    if (samples.tier?.unit === 'thirds') this.#addList(labelWords(tag)('monthThirds').split('|'), 'name', '{name}');
    for (const time of [samples.time, samples.time + 180 * DAY]) {
      for (const code of ['z', 'zzzz']) this.#addList([samples.printDate(code, time)], 'zone', code);
    }
    if (calendar.type === 'japanese') this.#addList(['', '元'], 'year', 'yyyy');

    this.#addList(['AM', 'PM'], 'halfDay', 'a', 0.5);
    this.#addList(['BC', 'AD'], 'era', 'G', 0.5);
    this.#addNearNames(names, 2);
    this.#addNearNames(namesOf('en', calendar.type), 3);
    this.#addNearNames(namesOf('en', 'gregory'), 3);
    for (const language of OTHER_LANGUAGES) this.#addNearNames(namesOf(language, 'gregory'), Infinity);
    for (const spelling of OTHER_SPELLINGS) this.#add(...spelling, 1);
  }

  /** Of two forms that differ by a dot, or of a month's two that differ by a capital, that which was typed is the likelier. */
  lookUp(typed: string): Entry | undefined {
    const entry = this.#entries.get(fold(typed));
    if (!entry) return undefined;
    const months = entry.meanings.filter(({ kind }) => kind === 'month');
    const inOtherCase = months.filter((month) => this.#spellings.get(month)?.[0] !== typed[0]);
    const meanings = entry.meanings.map((meaning) => {
      const dotCost = this.#hasDot(meaning) === typed.endsWith('.') ? 0 : 0.6;
      const caseCost = inOtherCase.length < months.length && inOtherCase.includes(meaning) ? 0.2 : 0;
      return { ...meaning, cost: meaning.cost + dotCost + caseCost };
    });
    return { ...entry, meanings };
  }

  /** Whether the word that this meaning stands for prints its own dot. */
  printsDot(typed: string, code: string): boolean {
    return !!this.#entries.get(fold(typed))?.meanings.some((one) => one.code === code && this.#hasDot(one));
  }

  #hasDot(meaning: Meaning): boolean {
    return !!this.#spellings.get(meaning)?.endsWith('.');
  }

  #addOwnNames(names: Names): void {
    for (const [width, count] of [
      ['long', 4],
      ['short', 3],
    ] as const) {
      const [inDate, alone] = [names.months(width), names.standaloneMonths(width)];
      const cost = count === 4 ? 0 : 0.05;
      const hasOwnMonths = count === 4 || inDate.join() !== names.months('long').join();
      if (hasOwnMonths) this.#addList(inDate, 'month', 'M'.repeat(count), cost + 0.1);
      if (alone.join() !== inDate.join()) this.#addList(alone, 'month', 'L'.repeat(count), cost);
      this.#addList(names.weekdays(width), 'weekday', 'E'.repeat(count), cost);
      this.#addList(names.standaloneWeekdays(width), 'weekday', 'E'.repeat(count), cost + 0.5);
    }
    this.#addList(names.eras('short'), 'era', 'G');
    this.#addList(names.eras('long'), 'era', 'GGGG', 0.5);
    this.#addList(names.amPm(), 'halfDay', 'a');
  }

  /** Names that no pattern prints just so, such as `Sept`, `Tues` or those of another language. */
  #addNearNames(names: Names, shortest: number): void {
    const add = (name: string, kind: Kind, letter: string, value: number): void => {
      for (let length = Math.min(shortest, name.length); length <= name.length; length++) {
        const word = name.slice(0, length);
        const known = this.#entries.get(fold(word));
        const isShort = length < name.length;
        // French `mar` may be short for `mars`, though it is Tuesday too.
        const rivals = known?.meanings.filter((one) => kind !== 'month' || one.kind !== 'weekday');
        const isTaken = known?.joins || (length > 3 && known?.cues.length) || rivals?.some(({ cost }) => cost < 1);
        if (isTaken || (isShort && (length > 5 || !/^[\p{sc=Latin}\p{sc=Cyrillic}]+$/u.test(word)))) continue;
        if (length > 2 || kind === 'weekday') this.#add(word, kind, letter.repeat(isShort ? 3 : 4), value, 1);
      }
    };
    names.standaloneMonths('long').forEach((name, index) => add(name, 'month', 'M', index));
    names.standaloneWeekdays('long').forEach((name, index) => {
      // Portuguese `segunda-feira` is `segunda` too.
      for (const word of [name, name.replace(/-.*/, '')]) add(word, 'weekday', 'E', index);
    });
  }

  #addList(words: readonly string[], kind: Kind, code: string, cost = 0): void {
    words.forEach((word, index) => this.#add(word, kind, code, index, cost));
  }

  #add(word: string, kind: Kind, code: string, value: number, cost: number): void {
    // `12月` is a number and a word.
    if (!/^\p{L}/u.test(word.replace(/\p{Cf}/gu, ''))) return;
    const isKnown = this.#entries.get(fold(word))?.meanings.some((one) => one.code === code && one.value === value);
    if (isKnown) return;
    const meaning = { kind, code, value, cost };
    this.#spellings.set(meaning, word);
    // German `Do` is Thursday, whatever it joins in Portuguese, and `Mo` is Monday rather than short for "month".
    const isName = (kind === 'month' || kind === 'weekday') && word.length > 1 && !this.affixes.has(word);
    this.#change(word, (entry) => ({ ...(isName && NO_ENTRY), meanings: [...entry.meanings, meaning] }));
  }

  #change(word: string, change: (entry: Entry) => Partial<Entry>): void {
    const entry = this.#entries.get(fold(word)) ?? NO_ENTRY;
    this.#entries.set(fold(word), { ...entry, ...change(entry) });
  }
}
