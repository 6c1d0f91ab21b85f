/** Where a service keeps its text. Each method may answer at once or with a promise. */
export interface PreferencesStorage {
  /** The text last saved, or nothing if there is none. */
  load(): string | null | undefined | PromiseLike<string | null | undefined>;
  /** Throws or rejects if it fails. If `load` then gives another text, that is merged in and the save repeated. */
  save(text: string): unknown;
  /** Calls `listener` whenever someone else has saved. */
  subscribe?(listener: () => void): unknown;
  /** Keeps damaged text before it is overwritten. Without this, it is kept inside the next saved text. */
  setAside?(text: string): unknown;
  /**
   * For a storage that cannot refuse a stale save: gives each text that someone else saved, even one that has been
   * overwritten since, and whether it may have overwritten one unseen.
   *
   * @internal
   */
  overhear?(listener: (text: string, mayBeStale: boolean) => void): void;
}

export function memoryStorage(): PreferencesStorage {
  let saved: string | undefined;
  return { load: () => saved, save: (text) => (saved = text) };
}
