import { PreferencesError } from './error.js';
import { isSame, TABLE_NAMES } from './rows.js';
import type { PreferencesStorage } from './storage.js';
import { readStored } from './read-stored.js';
import {
  DEFAULTS,
  mergeContents,
  readRows,
  refuseWhole,
  withChanges,
  writeText,
  type Contents,
} from './stored-form.js';

/** How often one save gives way to other writers. */
const MAX_TRIES = 8;

function isPromise<Value>(value: Value | PromiseLike<Value>): value is PromiseLike<Value> {
  return typeof (value as PromiseLike<Value> | undefined)?.then === 'function';
}

/**
 * Keeps the tables in step with a storage. Every save first reads the storage and merges, and what is not yet saved is
 * simply the difference between `contents` and the last state seen there.
 */
export class Store {
  contents = DEFAULTS;
  /** What was wrong at the last reading. Assigned here, since the service forbids new properties. */
  problem: PreferencesError | undefined = undefined;
  readonly ready: Promise<void>;

  readonly #storage: PreferencesStorage;
  readonly #listeners = new Set<() => void>();
  #seen = DEFAULTS;
  #seenText: string | undefined;
  #asideText: string | undefined;
  readonly #waiting: { resolve(): void; reject(error: unknown): void }[] = [];
  #markReady?: () => void;
  /** Loads are numbered, so that a late answer cannot replace a newer one. */
  #asked = 0;
  #answered = 0;
  #tries = 0;
  #isWriting = false;
  #mustReadAgain = false;

  constructor(storage: PreferencesStorage) {
    this.#storage = storage;
    this.ready = new Promise((resolve) => (this.#markReady = resolve));
    storage.subscribe?.(() => void this.#sync());
    void this.#sync();
  }

  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** Takes effect at once. The promise tells whether it was also saved. */
  commit(changes: Partial<Contents>): Promise<void> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ resolve, reject });
      this.#publish(withChanges(this.contents, changes), this.problem);
      if (this.#answered === this.#asked) void this.#sync();
    });
  }

  async #sync(): Promise<void> {
    this.#mustReadAgain = this.#isWriting;
    if (this.#isWriting) return;
    const turn = ++this.#asked;
    try {
      // A synchronous storage is read and written with no pause in which another service could write.
      const answer = this.#storage.load();
      const text = isPromise(answer) ? await answer : answer;
      if (turn > this.#answered) this.#accept(text ?? '');
    } catch (cause) {
      if (turn <= this.#answered) return;
      this.#seenText = undefined;
      this.#publish(this.contents, new PreferencesError('notLoaded', {}, cause));
    }
    if (turn <= this.#answered) return;
    this.#answered = turn;
    this.#markReady?.();
    // A save waits for the newest load, but not for ever: polling may always have one under way.
    if (this.#waiting.length && (turn === this.#asked || ++this.#tries >= MAX_TRIES)) await this.#write();
  }

  #accept(text: string): void {
    if (typeof text !== 'string') throw new TypeError('load() must give text');
    if (text === this.#seenText) return;
    // A storage that turns up empty just before a save must not take the user's earlier rows with it.
    const [theirs, problem] = text ? readStored(text, this.#seen) : [this.#waiting.length ? this.#seen : DEFAULTS];
    const contents = mergeContents(this.#seen, this.contents, theirs);
    [this.#seen, this.#seenText] = [theirs, text];
    this.#publish(contents, problem);
  }

  async #write(): Promise<void> {
    const count = this.#waiting.length;
    let failure: PreferencesError | undefined;
    this.#mustReadAgain = this.#answered < this.#asked;
    this.#answered = this.#asked;
    this.#isWriting = true;
    try {
      await this.#save();
    } catch (cause) {
      failure = new PreferencesError('notSaved', {}, cause);
    }
    this.#isWriting = false;
    this.#tries = 0;
    for (const { resolve, reject } of this.#waiting.splice(0, count)) {
      if (failure) reject(failure);
      else resolve();
    }
    if (this.#mustReadAgain) void this.#sync();
  }

  async #save(): Promise<void> {
    const before = this.#seenText;
    if (this.problem && this.problem.reason !== 'damaged') throw this.problem;
    if (this.problem && before !== this.#asideText) {
      const settingAside = this.#setAside(before ?? '');
      if (isPromise(settingAside)) await settingAside;
      this.#asideText = before;
    }
    const { contents } = this;
    // What the next load would call damaged is never written.
    for (const name of TABLE_NAMES) readRows(name, contents[name], refuseWhole);
    const text = writeText(contents);
    try {
      const saving = this.#storage.save(text);
      if (isPromise(saving)) await saving;
    } catch (cause) {
      // A storage may refuse because someone else saved first. Then their text is merged in, and the save repeated.
      const answer = this.#storage.load();
      this.#accept((isPromise(answer) ? await answer : answer) ?? '');
      if (this.#seenText === before || ++this.#tries >= MAX_TRIES) throw cause;
      return this.#save();
    }
    [this.#seen, this.#seenText, this.#asideText] = [contents, text, undefined];
    this.#publish(this.contents, undefined);
  }

  #setAside(text: string): unknown {
    if (this.#storage.setAside) return this.#storage.setAside(text);
    const { others } = this.contents;
    const setAside = [others.setAside ?? [], text].flat();
    this.contents = { ...this.contents, others: { ...others, setAside } };
    return undefined;
  }

  #publish(contents: Contents, problem: PreferencesError | undefined): void {
    const old = this.contents;
    // An unchanged table keeps its identity, which spares every element the work.
    const keep = <Rows>(before: Rows, after: Rows): Rows => (isSame(before, after) ? before : after);
    const dateFormats = keep(old.dateFormats, contents.dateFormats);
    const timelineFormats = keep(old.timelineFormats, contents.timelineFormats);
    const isChanged =
      dateFormats !== old.dateFormats || timelineFormats !== old.timelineFormats || problem !== this.problem;
    this.contents = { dateFormats, timelineFormats, others: contents.others };
    this.problem = problem;
    if (!isChanged) return;
    for (const listener of [...this.#listeners]) {
      try {
        listener();
      } catch (error) {
        // One host's faulty listener must not stop a save.
        console.error(error);
      }
    }
  }
}
