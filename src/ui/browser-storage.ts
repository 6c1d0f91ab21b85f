import type { PreferencesStorage } from '../preferences/storage.js';
import { homeWindow } from './page.js';

/** A page gets no `storage` event for its own saves, which a second service on the same key must hear of. */
const SAVED_HERE = 'gantt-timeline-elements-saved';

/** Keeps a service's text in `localStorage` under `key`. Tabs and services with the same key follow each other. */
export function browserStorage(key: string): PreferencesStorage {
  if (typeof key !== 'string' || !key) throw new TypeError(`Invalid storage key: ${key === '' ? 'it is empty' : key}`);

  function listen(listener: (event: StorageEvent) => void): void {
    // A server that renders the page has no tabs.
    if (typeof StorageEvent === 'undefined') return;
    const hear = (event: Event): void => {
      const { key: changed, storageArea } = event as StorageEvent;
      const isOurs = (changed ?? key) === key && (!storageArea || storageArea === localStorage);
      if (isOurs) listener(event as StorageEvent);
    };
    for (const type of ['storage', SAVED_HERE]) homeWindow().addEventListener(type, hear);
  }

  return {
    load: () => localStorage.getItem(key),
    save(text) {
      localStorage.setItem(key, text);
      queueMicrotask(() => homeWindow().dispatchEvent(new StorageEvent(SAVED_HERE, { key, newValue: text })));
    },
    setAside: (text) => localStorage.setItem(`${key}:damaged:${Date.now()}`, text),
    subscribe: (listener) => listen(() => listener()),
    // Nothing was overwritten unseen by a save in this page, or by the first after the key was cleared.
    overhear: (listener) => listen(({ newValue, oldValue }) => newValue && listener(newValue, !!oldValue)),
  };
}
