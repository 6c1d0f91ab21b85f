import type { Defaults } from './defaults.js';
import { PreferencesError } from './error.js';
import { Mender } from './mender.js';
import { carry, changedPaths } from './paths.js';
import { readStored } from './read-stored.js';
import { isSame, TABLE_NAMES } from './rows.js';
import { restamped } from './stamps.js';
import type { PreferencesStorage } from './storage.js';
import { readRows, refuseWhole, withChanges, writeText, type Contents } from './stored-form.js';

/** The parts of the contents whose change listeners hear of. */
export const SHOWN_PARTS = [...TABLE_NAMES, 'settings'] as const;

/** How often one save gives way to other writers. */
const MAX_TRIES = 8;

const UNHEEDED = { resolve: () => undefined, reject: () => undefined };

function isPromise<Value>(value: Value | PromiseLike<Value>): value is PromiseLike<Value> {
  return typeof (value as PromiseLike<Value> | undefined)?.then === 'function';
}

/** Keeps the contents in step with a storage. Every save first reads it, and lays the unsaved changes over that. */
export class Store {
  contents: Contents;
  readonly defaults: Defaults;
  /** What was wrong at the last reading. Assigned here, since the service forbids new properties. */
  problem: PreferencesError | undefined = undefined;
  readonly ready: Promise<void>;

  readonly #storage: PreferencesStorage;
  readonly #listeners = new Set<() => void>();
  readonly #mender = new Mender();
  #seen: Contents;
  /** More than what differs from `#seen`: a save that seemed to fail may have landed, and a return must undo it. */
  #unsavedPaths = new Set<string>();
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

  constructor(storage: PreferencesStorage, defaults: Defaults) {
    this.defaults = defaults;
    this.contents = this.#seen = defaults.contents;
    this.#storage = storage;
    this.ready = new Promise((resolve) => (this.#markReady = resolve));
    storage.overhear?.((text, mayBeStale) => this.#overhear(text, mayBeStale));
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
      const contents = withChanges(this.contents, changes);
      for (const path of changedPaths(this.contents, contents)) this.#unsavedPaths.add(path);
      this.#publish(contents, this.problem);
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

  #overhear(text: string, mayBeStale: boolean): void {
    if (text === this.#seenText) return;
    const [saved, problem] = readStored(text, this.#seen, this.defaults);
    if (!problem) this.#mender.overhear(saved, mayBeStale);
  }

  #accept(text: string): void {
    if (typeof text !== 'string') throw new TypeError('load() must give text');
    if (text === this.#seenText && !this.#mender.hasNews) return;
    // A storage that turns up empty just before a save must not take the user's earlier rows with it.
    const whenEmpty = { contents: this.#waiting.length ? this.#seen : this.defaults.contents };
    const [stored, problem] = text ? readStored(text, this.#seen, this.defaults) : [whenEmpty];
    const theirs = problem || !this.#storage.overhear ? stored : this.#mender.mend(stored);
    const contents = carry(this.#unsavedPaths, this.contents, theirs.contents);
    this.#unsavedPaths = changedPaths(theirs.contents, contents);
    [this.#seen, this.#seenText] = [theirs.contents, text];
    // One save has overwritten another. No caller waits for the repair, and the next save would make it too.
    if (theirs !== stored) this.#waiting.push(UNHEEDED);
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
    const stamps = this.#storage.overhear && restamped(this.#mender.last?.stamps, this.#unsavedPaths);
    const text = writeText(withChanges(contents, { others: { $stamps: stamps } }));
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
    this.#mender.noteOwnSave({ contents, stamps });
    this.#unsavedPaths = changedPaths(contents, this.contents);
    this.#publish(this.contents, undefined);
  }

  #setAside(text: string): unknown {
    if (this.#storage.setAside) return this.#storage.setAside(text);
    const { others } = this.contents;
    const setAside = [others.setAside ?? [], text].flat();
    this.contents = { ...this.contents, others: { ...others, setAside } };
    this.#unsavedPaths.add('others/setAside');
    return undefined;
  }

  #publish(contents: Contents, problem: PreferencesError | undefined): void {
    const old = this.contents;
    // An unchanged part keeps its identity, which spares every element the work.
    const unchanged = SHOWN_PARTS.filter((part) => isSame(old[part], contents[part]));
    const isChanged = unchanged.length < SHOWN_PARTS.length || problem !== this.problem;
    this.contents = { ...contents, ...Object.fromEntries(unchanged.map((part) => [part, old[part]])) };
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
