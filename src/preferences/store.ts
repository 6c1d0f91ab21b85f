import { PreferencesError } from './error.js';
import { merge } from './merge.js';
import { isSame, TABLE_NAMES } from './rows.js';
import type { PreferencesStorage } from './storage.js';
import { checkRowCount, DEFAULTS, readStored, withChanges, writeText, type Contents } from './stored-form.js';

function isPromise<Value>(value: Value | PromiseLike<Value>): value is PromiseLike<Value> {
  return typeof (value as PromiseLike<Value> | undefined)?.then === 'function';
}

function mergeContents(base: Contents, mine: Contents, theirs: Contents): Contents {
  return {
    dateFormats: merge(base.dateFormats, mine.dateFormats, theirs.dateFormats),
    timelineFormats: merge(base.timelineFormats, mine.timelineFormats, theirs.timelineFormats),
    others: mine.others === base.others ? theirs.others : { ...theirs.others, ...mine.others },
  };
}

/**
 * Keeps the tables in step with a storage. Every save first reads the storage and merges, and what is not yet saved is
 * simply the difference between `contents` and the last state seen there.
 */
export class Store {
  contents = DEFAULTS;
  /** What was wrong at the last reading. */
  problem: PreferencesError | undefined;
  readonly ready: Promise<void>;

  readonly #storage: PreferencesStorage;
  readonly #listeners = new Set<() => void>();
  #seen = DEFAULTS;
  #seenText: string | undefined;
  #waiting: { resolve(): void; reject(error: unknown): void }[] = [];
  #markReady?: () => void;
  #latestRead = 0;
  #activity: 'idle' | 'reading' | 'writing' = 'idle';
  #changedWhileWriting = false;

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
    const contents = withChanges(this.contents, changes);
    for (const name of TABLE_NAMES) checkRowCount(name, contents[name]);
    return new Promise((resolve, reject) => {
      this.#waiting.push({ resolve, reject });
      this.#publish(contents, this.problem);
      if (this.#activity !== 'reading') void this.#sync();
    });
  }

  async #sync(): Promise<void> {
    this.#changedWhileWriting = this.#activity === 'writing';
    if (this.#changedWhileWriting) return;
    const turn = ++this.#latestRead;
    this.#activity = 'reading';
    try {
      // A synchronous storage is read and written with no pause in which another service could write.
      const answer = this.#storage.load();
      const text = isPromise(answer) ? await answer : answer;
      if (turn !== this.#latestRead) return;
      this.#accept(text ?? '');
    } catch (cause) {
      if (turn !== this.#latestRead) return;
      this.#seenText = undefined;
      this.#publish(this.contents, new PreferencesError('notLoaded', {}, cause));
    }
    this.#markReady?.();
    if (turn !== this.#latestRead) return;
    this.#activity = 'idle';
    if (this.#waiting.length) await this.#write();
  }

  #accept(text: string): void {
    if (typeof text !== 'string') throw new TypeError('load() must give text');
    if (text === this.#seenText) return;
    let problem: PreferencesError | undefined;
    const onFault = (fault: unknown): void => {
      const isNewer = fault instanceof PreferencesError && fault.reason === 'newerVersion';
      problem ??= isNewer ? fault : new PreferencesError('damaged', {}, fault);
    };
    // A storage that turns up empty just before a save must not take the user's earlier rows with it.
    const theirs = text ? readStored(text, this.#seen, onFault) : this.#waiting.length ? this.#seen : DEFAULTS;
    const contents = mergeContents(this.#seen, this.contents, theirs);
    [this.#seen, this.#seenText] = [theirs, text];
    this.#publish(contents, problem);
  }

  async #write(): Promise<void> {
    const waiting = this.#waiting.splice(0);
    this.#activity = 'writing';
    try {
      if (this.problem && this.problem.reason !== 'damaged') throw this.problem;
      const settingAside = this.problem && this.#setAside(this.#seenText ?? '');
      if (isPromise(settingAside)) await settingAside;
      const { contents } = this;
      for (const name of TABLE_NAMES) checkRowCount(name, contents[name]);
      const text = writeText(contents);
      const saving = this.#storage.save(text);
      if (isPromise(saving)) await saving;
      [this.#seen, this.#seenText] = [contents, text];
      this.#publish(this.contents, undefined);
      for (const { resolve } of waiting) resolve();
    } catch (cause) {
      for (const { reject } of waiting) reject(new PreferencesError('notSaved', {}, cause));
    }
    this.#activity = 'idle';
    if (this.#changedWhileWriting) void this.#sync();
  }

  #setAside(text: string): unknown {
    if (this.#storage.setAside) return this.#storage.setAside(text);
    const { others } = this.contents;
    const setAside = [...new Set([others.setAside ?? [], text].flat())];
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
