import type { Defaults } from './defaults.js';
import { PreferencesError } from './error.js';
import { weave } from './merge.js';
import { isFields, type Fields, type StoredRow, type TableName } from './rows.js';
import type { Stamped, Stamps } from './stamps.js';
import { attempt, listOf, parse, readData, type Contents, type OnFault } from './stored-form.js';

/** What can still be read of a text that is no longer JSON, such as one cut short. */
function salvage(text: string): Fields {
  // None of these marks can stand inside a JSON string, where a quote is escaped.
  const parts = text.split(/"(version|dateFormats|timelineFormats|removed|settings)":/);
  const after = (key: string): string => parts[parts.indexOf(key) + 1 || -1] ?? '';
  const upTo = (end: number, piece: string): unknown =>
    attempt(Boolean, () => JSON.parse(piece.slice(0, end + 1)) as unknown);
  const flat = (key: string, end: string): unknown => upTo(after(key).indexOf(end), after(key));
  const rowsOf = (name: TableName): unknown[] =>
    after(name)
      .split(/(?=\{\s*"id":)/)
      .flatMap((piece) => upTo(piece.lastIndexOf('}'), piece) ?? []);
  return {
    version: parseInt(after('version')),
    dateFormats: rowsOf('dateFormats'),
    timelineFormats: rowsOf('timelineFormats'),
    removed: flat('removed', ']'),
    settings: flat('settings', '}'),
  };
}

/**
 * Reads what a storage holds. Predefined rows that it neither has nor lists as removed are new, and join it.
 * Where it is damaged, what cannot be read stays as in `known`.
 */
export function readStored(text: string, known: Contents, defaults: Defaults): [Stamped, PreferencesError?] {
  let problem: PreferencesError | undefined;
  const onFault: OnFault = (fault) => {
    if (fault instanceof PreferencesError && fault.reason === 'newerVersion') problem = fault;
    problem ??= new PreferencesError('damaged', {}, fault);
  };
  const data = attempt(onFault, () => parse(text)) ?? salvage(text);
  // Ids that are the same at each reading, or one row would merge as two.
  const read = defaults.follow(readData(data, onFault, (index) => `row-${text.length}-${index}`));
  const complete = (name: TableName): readonly StoredRow[] => {
    const expected = problem || !read[name] ? known[name] : defaults.builtInRows(name);
    return weave(
      read[name] ?? [],
      expected.filter(({ id }) => !listOf(data.removed).includes(id)),
    );
  };
  const fallback = problem ? known : defaults.contents;
  const contents = {
    dateFormats: complete('dateFormats'),
    timelineFormats: complete('timelineFormats'),
    settings: Object.freeze({ ...fallback.settings, ...read.settings }),
    others: { ...fallback.others, ...read.others },
  };
  return [{ contents, stamps: isFields(data.$stamps) ? (data.$stamps as Stamps) : undefined }, problem];
}
