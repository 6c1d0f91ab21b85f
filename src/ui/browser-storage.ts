import type { PreferencesStorage } from '../preferences/storage.js';
import { homeWindow } from './page.js';

/** A page gets no `storage` event for its own saves, which a second service on the same key must hear of. */
const SAVED_HERE = 'gantt-timeline-elements-saved';

/** Keeps a service's text in `localStorage` under `key`. Tabs and services with the same key follow each other. */
export function browserStorage(key: string): PreferencesStorage {
  if (typeof key !== 'string' || !key) throw new TypeError(`Invalid storage key: ${key === '' ? 'it is empty' : key}`);

  function listen(type: string, listener: (text: string | null) => void): void {
    // A server that renders the page has no window.
    if (typeof window === 'undefined') return;
    homeWindow().addEventListener(type, (event) => {
      const { key: changed, newValue, storageArea } = event as StorageEvent;
      const isOurs = (changed ?? key) === key && (!storageArea || storageArea === homeWindow().localStorage);
      if (isOurs) listener(newValue);
    });
  }

  return {
    load: () => homeWindow().localStorage.getItem(key),
    save(text) {
      const home = homeWindow();
      home.localStorage.setItem(key, text);
      queueMicrotask(() => home.dispatchEvent(new home.StorageEvent(SAVED_HERE, { key })));
    },
    setAside: (text) => homeWindow().localStorage.setItem(`${key}:damaged:${Date.now()}`, text),
    subscribe(listener) {
      for (const type of ['storage', SAVED_HERE]) listen(type, () => listener());
    },
    overhear: (listener) => listen('storage', (text) => text && listener(text)),
  };
}
