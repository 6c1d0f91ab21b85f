/** Where a service keeps its text. Each method may answer at once or with a promise. */
export interface PreferencesStorage {
  /** The text last saved, or nothing if there is none. */
  load(): string | null | undefined | PromiseLike<string | null | undefined>;
  save(text: string): unknown;
  /** Calls `listener` whenever someone else has saved. Returns a function that ends this. */
  subscribe?(listener: () => void): unknown;
  /** Keeps damaged text before it is overwritten. Without this, it is kept inside the next saved text. */
  setAside?(text: string): unknown;
}

export function memoryStorage(): PreferencesStorage {
  let saved: string | undefined;
  return { load: () => saved, save: (text) => (saved = text) };
}
