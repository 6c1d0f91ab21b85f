import { patternErrorOf } from '../format/pattern.js';
import { TIER_NAMES } from '../timeline/format.js';
import { followHost } from './host-rows.js';
import type { NotedTier } from './label-note.js';
import { weave } from './merge.js';
import { refuse } from './read-row.js';
import { byId, isFields, TABLE_NAMES, withoutNotes, type StoredRow, type TableName } from './rows.js';
import { checkFroms, DEFAULTS, listOf, readRows, refuseWhole, type Changes, type Contents } from './stored-form.js';
import { tableOf, tablesWith, type TableOf } from './table.js';

/** The stored field that lists the host's rows which the user has had. One that is listed and gone was deleted. */
const offeredIn = (name: TableName): string => `${name}Offered`;

const tiersOf = (row: StoredRow): [string, NotedTier][] =>
  TIER_NAMES.flatMap((name) => (row[name] ? [[name, row[name] as NotedTier]] : []));

function checkPatterns(row: StoredRow): void {
  for (const { pattern } of [row, ...tiersOf(row).map(([, tier]) => tier)]) {
    const error = typeof pattern === 'string' && patternErrorOf(pattern);
    if (error) throw new RangeError(`Invalid default row "${row.id}": ${error.message}`, { cause: error });
  }
}

/** A pattern that a host has kept from the built-in row of the same id goes on following the locale and the clock. */
function withBuiltInLabels(row: StoredRow, locale: string): StoredRow {
  const builtIn = tableOf('timelineFormats', locale).noted({ id: row.id });
  const labelled = tiersOf(builtIn).map(([, tier]) => tier);
  const tiers = tiersOf(row).map(([name, tier]) => {
    const $label = labelled.find(({ pattern }) => pattern === tier.pattern)?.$label;
    return [name, $label ? { ...tier, $label } : tier];
  });
  return { ...row, ...Object.fromEntries(tiers) };
}

function readHostRows(name: TableName, rows: unknown, locale: string): StoredRow[] {
  const refuseId = (): never => {
    throw new TypeError('a default row needs an id of its own');
  };
  return readRows(name, rows, refuseWhole, refuseId).map((row) => {
    const whole = withoutNotes(tableOf(name, locale).filled(row));
    checkPatterns(whole);
    const { id, ...fields } = name === 'timelineFormats' ? withBuiltInLabels(whole, locale) : whole;
    // The id comes last: in a broken text, one that comes first begins a row.
    return { id, ...fields, $default: { ...fields, id } };
  });
}

/** What a service begins with: for each table, the host's rows or the built-in ones. */
export class Defaults {
  readonly contents: Contents;
  readonly table: TableOf;
  readonly #locale: string;
  readonly #hostTables: TableName[];

  constructor(given: unknown = {}, locale = 'en') {
    if (!isFields(given)) refuse('notObject', 'defaults', given);
    this.#locale = locale;
    this.#hostTables = TABLE_NAMES.filter((name) => given[name] !== undefined);
    const contents = { ...DEFAULTS };
    for (const name of this.#hostTables) {
      contents[name] = readHostRows(name, given[name], locale);
      checkFroms(contents[name]);
      contents.others = { ...contents.others, [offeredIn(name)]: contents[name].map(({ id }) => id) };
    }
    this.contents = contents;
    this.table = this.#hostTables.length ? tablesWith(contents) : tableOf;
  }

  builtInRows(name: TableName): readonly StoredRow[] {
    return this.#hostTables.includes(name) ? [] : DEFAULTS[name];
  }

  /** What was read, with the host's rows as they are now, and with `addsNew` those that it has never had. */
  follow(read: Changes, addsNew = true): Changes {
    const followed = { ...read };
    for (const name of this.#hostTables) {
      const stored = read[name];
      if (!stored) continue;
      const rows = followHost(this.table(name, this.#locale), stored);
      const present = byId([...stored, ...rows]);
      const deleted = listOf(read.others?.[offeredIn(name)]).filter((id) => !present.has(id as string));
      const wanted = this.contents[name].filter(({ id }) => !deleted.includes(id));
      followed[name] = addsNew ? weave(rows, wanted) : rows;
      followed.others = { ...followed.others, [offeredIn(name)]: [...wanted.map(({ id }) => id), ...deleted] };
    }
    return followed;
  }
}
