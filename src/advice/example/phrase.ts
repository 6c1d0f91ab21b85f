import { find, isOwnWord, type Kind, type Part, type Slot } from './reading.js';

/** Some slots with the parts that one reading gives them, and what stands beside what. */
export class Phrase {
  constructor(
    readonly slots: readonly Slot[],
    readonly parts: readonly Part[],
  ) {}

  part(kind: Kind): Part | undefined {
    return find(this.parts, kind);
  }

  partAt(at: number): Part | undefined {
    return this.parts.find((part) => part.at === at);
  }

  isNumber(part: Part | undefined): boolean {
    return this.slots[part?.at ?? -1]?.type === 'number';
  }

  /** The part before or after another. */
  beside(part: Part, step: -1 | 1): Part | undefined {
    return this.parts[this.parts.indexOf(part) + step];
  }

  /** What was typed between two parts, without the words that belong in a date. */
  gap(a: Part, b: Part): string {
    const between = this.slots.slice(Math.min(a.at, b.at) + 1, Math.max(a.at, b.at));
    const others = between.filter((slot) => slot.type === 'mark' || slot.type === 'number' || isOwnWord(slot));
    return others.map(({ typed }) => typed.replace(/[ºª\p{Cf}]/gu, '').normalize('NFKC')).join('');
  }

  /** Whether two parts read as parts of one date. A weekday or an era may stand between them. */
  joins(a: Part | undefined, b: Part | undefined): boolean {
    if (!a || !b) return false;
    const between = this.parts.filter(({ at }) => at > Math.min(a.at, b.at) && at < Math.max(a.at, b.at));
    if (between.some(({ kind }) => kind !== 'weekday' && kind !== 'era')) return false;
    return /^[^\p{L}\p{N}:;#+]*$/u.test(this.gap(a, b));
  }

  /** The index of the number or word next to the slot `at`, if only light punctuation lies between. */
  neighbour(at: number, step: -1 | 1): number | undefined {
    for (let index = at + step; this.slots[index]; index += step) {
      const { type, typed } = this.slots[index] as Slot;
      if (type === 'number' || type === 'word') return index;
      if (type === 'mark' && !/[\s.#:'’ºª°\p{Cf}-]/u.test(typed)) break;
    }
    return undefined;
  }

  /** The numbers that the word at `at` may tell about. One that it touches shuts the other out. */
  numbersCuedBy(at: number): number[] {
    const slot = this.slots[at];
    if (!slot?.cues.length || this.partAt(at)) return [];
    const numbers = [this.neighbour(at, -1), this.neighbour(at, 1)].filter(
      (index): index is number => this.slots[index ?? -1]?.type === 'number',
    );
    const touching = numbers.filter((index) => Math.abs(index - at) === 1 && !(index > at && slot.typed.endsWith('.')));
    // Chinese, Japanese and Korean put the unit after its number.
    if (/[\u3040-\ud7af]/.test(slot.typed))
      return this.partAt(at - 1) && numbers[0] !== at - 1 ? [] : numbers.slice(0, 1);
    return touching.length ? touching : numbers;
  }

  /** The words that tell about the number at `at`. */
  cuesOf(at: number): Slot[] {
    return [this.neighbour(at, -1), this.neighbour(at, 1)].flatMap((index) =>
      index !== undefined && this.numbersCuedBy(index).includes(at) ? (this.slots[index] as Slot) : [],
    );
  }

  /** Whether a word of the user's own comes before it, as in `Room 12`, or after it. */
  isLabelled(at: number, side: -1 | 1 = -1): boolean {
    return isOwnWord(this.slots[this.neighbour(at, side) ?? -1]);
  }
}
