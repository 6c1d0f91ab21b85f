import { createContext, type Context } from '@lit/context';
import { PreferencesService } from '../preferences/service.js';
import { memoize } from '../time/memoize.js';
import { browserStorage } from './browser-storage.js';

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

/** The service that all elements with this key share. */
export const serviceAt = memoize(256, (key: string) => new PreferencesService({ storage: browserStorage(key) }));
