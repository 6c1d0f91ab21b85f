import { createContext, type Context } from '@lit/context';
import { PreferencesService } from '../preferences/service.js';
import type { PreferencesStorage } from '../preferences/storage.js';
import { memoize } from '../time/memoize.js';

/** The `@lit/context` key under which the elements look for their service. */
export const preferencesContext: Context<symbol, PreferencesService> = createContext(
  Symbol.for('gantt-timeline-elements/preferences'),
);

export const DEFAULT_STORAGE_KEY = 'gantt-timeline-elements';

/** Whether it is a service or nothing. Not `instanceof`: the service may come from a second copy of the package. */
export function isUsable(service: PreferencesService | undefined, element: Element): boolean {
  if (!service || service.store) return true;
  console.warn(`<${element.localName}> ignores preferences: it is no PreferencesService`);
  return false;
}

function localStorageAt(key: string): PreferencesStorage {
  return {
    load: () => localStorage.getItem(key),
    save: (text) => localStorage.setItem(key, text),
    setAside: (text) => localStorage.setItem(`${key}:damaged:${Date.now()}`, text),
    subscribe: (listener) => addEventListener('storage', (event) => (event.key ?? key) === key && listener()),
  };
}

/** One service a key: a page hears of other tabs' saves, but not of its own. */
export const serviceAt = memoize(256, (key: string) => new PreferencesService({ storage: localStorageAt(key) }));
