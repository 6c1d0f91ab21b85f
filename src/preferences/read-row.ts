import { MAX_PATTERN_LENGTH } from '../format/pattern.js';
import { ALIGNMENTS, UNITS } from '../timeline/format.js';
import { PreferencesError } from './error.js';
import { isFields, type Fields, type TableName } from './rows.js';
import { PREDEFINED_IDS } from './table.js';

export const MAX_DEPTH = 32;

/** Checks one value and gives its clean form. A partial value may leave fields out. */
type Reader = (value: unknown, field: string, isPartial: boolean) => unknown;

export function refuse(reason: PreferencesError['reason'], field: string, value?: unknown, choices = ''): never {
  const shown = Array.isArray(value)
    ? '[…]'
    : isFields(value)
      ? '{…}'
      : typeof value === 'string'
        ? `"${value.slice(0, 40)}"`
        : String(value);
  const cause = new PreferencesError(value === undefined && reason.startsWith('not') ? 'isMissing' : reason, {
    value: shown,
    choices,
  });
  throw new PreferencesError('inField', { field }, cause);
}

/** A frozen copy of unknown data, which the caller can no longer change. */
export function frozenCopy(value: unknown, depth = 0): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (depth >= MAX_DEPTH) throw new PreferencesError('tooDeep');
  if (Array.isArray(value)) return Object.freeze(value.map((item) => frozenCopy(item, depth + 1)));
  const entries = Object.entries(value).filter(([key, item]) => key !== '__proto__' && item !== undefined);
  return Object.freeze(Object.fromEntries(entries.map(([key, item]) => [key, frozenCopy(item, depth + 1)])));
}

const wordOf = (value: unknown): unknown => (typeof value === 'string' ? value.trim().toLowerCase() : value);

export function numberOf(value: unknown): number {
  if (typeof value === 'string' && /^\d+(\.\d+)?(e[+-]?\d+)?$/i.test(value.trim())) return Number(value);
  return typeof value === 'number' ? value : NaN;
}

export const isScale = (value: number): boolean => value > 0 && value < Infinity;
export const isInterval = (value: number): boolean => value > 0 && Number.isSafeInteger(value);

const text: Reader = (value, field) => {
  if (typeof value !== 'string') refuse('notText', field, value);
  return value.length > MAX_PATTERN_LENGTH ? refuse('tooLong', field) : value;
};
const flag: Reader = (value, field) => {
  const word = wordOf(value);
  if (word === true || word === 'true') return true;
  return word === false || word === 'false' ? false : refuse('notBoolean', field, value);
};
const number =
  (isValid: (value: number) => boolean, reason: 'notPositive' | 'notWhole'): Reader =>
  (value, field) =>
    isValid(numberOf(value)) ? numberOf(value) : refuse(reason, field, value);
const oneOf =
  (choices: readonly string[]): Reader =>
  (value, field) =>
    choices.find((choice) => [choice, choice.replace(/s$/, '')].includes(wordOf(value) as string)) ??
    refuse('notOneOf', field, value, choices.join(', '));
const object =
  (readers: Record<string, Reader>): Reader =>
  (value, field, isPartial) => {
    if (!isFields(value)) refuse('notObject', field || 'row', value);
    const fields: Record<string, unknown> = { ...value };
    for (const [key, read] of Object.entries(readers)) {
      if (!isPartial || value[key] !== undefined)
        fields[key] = read(value[key], field ? `${field}.${key}` : key, isPartial);
    }
    return fields;
  };

const tier = object({
  unit: oneOf(UNITS),
  interval: number(isInterval, 'notWhole'),
  pattern: text,
  align: oneOf(ALIGNMENTS),
  tickLines: flag,
});
const id: Reader = (value, field) =>
  value === undefined || value === null
    ? undefined
    : text(typeof value === 'number' ? String(value) : value, field, false);

const ROW_READERS: Record<TableName, Reader> = {
  dateFormats: object({ id, description: text, pattern: text }),
  timelineFormats: object({
    id,
    enabled: flag,
    pixelsPerDay: number(isScale, 'notPositive'),
    divider: flag,
    isoWeeks: (value, field) => (value === undefined || value === null ? undefined : flag(value, field, false)),
    top: tier,
    // No predefined row has a middle tier to fill in a partial one.
    middle: (value, field) => (value === undefined || value === null ? undefined : tier(value, field, false)),
    bottom: tier,
  }),
};

/** Checks a row and tidies its values. Unknown fields are kept. */
export function readRow(table: TableName, row: unknown): Fields & { id?: string } {
  const word = isFields(row) && typeof row.id === 'string' ? row.id.trim() : '';
  const isPredefined = PREDEFINED_IDS[table].includes(word);
  return frozenCopy(
    ROW_READERS[table](isPredefined ? { ...(row as Fields), id: word } : row, '', isPredefined),
  ) as Fields;
}
