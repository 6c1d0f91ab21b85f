import { PreferencesService } from '../../src/preferences/service.js';

export const settle = () => new Promise((resolve) => setTimeout(resolve));

export const serviceOn = (storage?, locale = 'en-US') => new PreferencesService({ storage, locale });

export const dateRow = (id: string) => ({ id, description: `About ${id}`, pattern: `'${id}' y` });

export const tier = (changes = {}) =>
  ({ unit: 'months', interval: 1, pattern: 'MMM', align: 'left', tickLines: true, ...changes }) as const;

export const timelineRow = (id: string, changes = {}) => ({
  ...{ id, enabled: true, pixelsPerDay: 7, divider: false, top: tier(), bottom: tier({ unit: 'days' }) },
  ...changes,
});

export const fileWith = (fields: object) => JSON.stringify({ version: 1, ...fields });

export const idsOf = (rows) => rows.map(({ id }) => id);

export const rowOf = (rows, id: string) => rows.find((row) => row.id === id);

/** The ids, sorted, of the rows that `dateRow` made. */
export const ownIn = (source) =>
  idsOf(
    (typeof source === 'string' ? JSON.parse(source) : source).dateFormats.filter((row) =>
      row.description?.startsWith('About '),
    ),
  ).sort();

export const add = (service, id: string) => service.update({ dateFormats: [...service.dateFormats, dateRow(id)] });

export const failureOf = (promise: Promise<unknown>) =>
  promise.then(
    () => Promise.reject(new Error('It was not refused.')),
    (error) => error,
  );

/** Answers at once. Others hear of a save only through `notify`. */
export function syncStorage(text?: string) {
  const listeners = [];
  const storage = {
    text,
    load: () => storage.text,
    save: (text) => void (storage.text = text),
    subscribe: (listener) => listeners.push(listener),
    notify: () => listeners.forEach((listener) => listener()),
  };
  return storage;
}

/** The test answers each call, in any order. */
export function manualStorage() {
  const call = (calls, text?) => new Promise((resolve, reject) => calls.push({ text, resolve, reject }));
  const storage = { ...syncStorage(), loads: [], saves: [] };
  return Object.assign(storage, { load: () => call(storage.loads), save: (text) => call(storage.saves, text) });
}
