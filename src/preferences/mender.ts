import { joined, type Stamped } from './stamps.js';

/** Remembers what a storage should hold, so that what a stale save overwrote can be put back. */
export class Mender {
  /** The last state that was loaded or saved here. */
  #last: Stamped | undefined;
  #overheard: Stamped[] = [];
  readonly #knownTexts = new Set<number | undefined>();
  readonly #startedAt = Date.now();

  get last(): Stamped | undefined {
    return this.#last;
  }

  get hasNews(): boolean {
    return this.#overheard.length > 0;
  }

  noteOwnSave(saved: Stamped): void {
    this.#last = saved;
    this.#knownTexts.add(saved.stamps?.text);
  }

  overhear(saved: Stamped, mayBeStale: boolean): void {
    const writtenAt = saved.stamps?.text ?? 0;
    // A text that comes a second time, or from before the start, was put back on purpose.
    const isPutBack = writtenAt < this.#startedAt || this.#knownTexts.has(writtenAt);
    if (isPutBack || !mayBeStale) this.#last = undefined;
    this.#knownTexts.add(writtenAt);
    this.#overheard.push(saved);
  }

  /** `stored` itself if it lacks nothing. Text without stamps came by other means, and is meant as it is. */
  mend(stored: Stamped): Stamped {
    const expected = this.#overheard.splice(0).concat(this.#last ?? []);
    this.#last = stored.stamps ? expected.reduce(joined, stored) : stored;
    return this.#last;
  }
}
