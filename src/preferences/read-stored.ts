import { PreferencesError } from './error.js';
import { weave } from './merge.js';
import type { Fields, StoredRow, TableName } from './rows.js';
import { attempt, DEFAULTS, listOf, parse, readData, type Contents, type OnFault } from './stored-form.js';

/** What can still be read of a text that is no longer JSON, such as one cut short. */
function salvage(text: string): Fields {
  // None of these marks can stand inside a JSON string, where a quote is escaped.
  const parts = text.split(/"(version|dateFormats|timelineFormats|removed)":/);
  const after = (key: string): string => parts[parts.indexOf(key) + 1 || -1] ?? '';
  const upTo = (end: string, piece: string): unknown =>
    attempt(Boolean, () => JSON.parse(piece.slice(0, piece.lastIndexOf(end) + 1)) as unknown);
  const rowsOf = (name: TableName): unknown[] =>
    after(name)
      .split(/(?=\{\s*"id":)/)
      .flatMap((piece) => upTo('}', piece) ?? []);
  return {
    version: parseInt(after('version')),
    dateFormats: rowsOf('dateFormats'),
    timelineFormats: rowsOf('timelineFormats'),
    removed: upTo(']', after('removed')),
  };
}

/**
 * Reads what a storage holds. Predefined rows that it neither has nor lists as removed are new, and join it.
 * Where it is damaged, what cannot be read stays as in `known`.
 */
export function readStored(text: string, known: Contents): [Contents, PreferencesError?] {
  let problem: PreferencesError | undefined;
  const onFault: OnFault = (fault) => {
    if (fault instanceof PreferencesError && fault.reason === 'newerVersion') problem = fault;
    problem ??= new PreferencesError('damaged', {}, fault);
  };
  const data = attempt(onFault, () => parse(text)) ?? salvage(text);
  // Ids that are the same at each reading, or one row would merge as two.
  const read = readData(data, onFault, (index) => `row-${text.length}-${index}`);
  const fallback = problem ? known : DEFAULTS;
  const complete = (name: TableName): readonly StoredRow[] =>
    weave(
      read[name] ?? [],
      (read[name] ? fallback : known)[name].filter(({ id }) => !listOf(data.removed).includes(id)),
    );
  const others = { ...fallback.others, ...read.others };
  return [{ dateFormats: complete('dateFormats'), timelineFormats: complete('timelineFormats'), others }, problem];
}
