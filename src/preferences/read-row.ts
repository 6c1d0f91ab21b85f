import { MAX_PATTERN_LENGTH } from '../format/pattern.js';
import { ALIGNMENTS, UNITS } from '../timeline/format.js';
import { PreferencesError } from './error.js';
import { PREDEFINED_IDS } from './built-in.js';
import { frozenCopy, isFields, type Fields, type TableName } from './rows.js';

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

const optional =
  (read: Reader): Reader =>
  (value, field) =>
    value === undefined || value === null ? undefined : read(value, field, false);

const tier = object({
  unit: oneOf(UNITS),
  interval: number(isInterval, 'notWhole'),
  pattern: text,
  align: oneOf(ALIGNMENTS),
  tickLines: flag,
  from: optional((value, field) => (text(value, field, false) as string).trim().replace(/(\d) (\d)/, '$1T$2')),
  hidden: optional(flag),
  periods: optional(text),
});
const id = optional((value, field) => text(typeof value === 'number' ? String(value) : value, field, false));
const description: Reader = (value, field, isPartial) =>
  optional(text)(value, field, isPartial) ?? (isPartial ? undefined : '');

const ROW_READERS: Record<TableName, Reader> = {
  dateFormats: object({ id, description, pattern: text }),
  timelineFormats: object({
    id,
    enabled: flag,
    pixelsPerDay: number(isScale, 'notPositive'),
    divider: flag,
    isoWeeks: optional(flag),
    top: tier,
    // No predefined row has a middle tier to fill in a partial one.
    middle: optional(tier),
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

const oneToSeven: Reader = (value, field) =>
  isInterval(numberOf(value)) && numberOf(value) <= 7 ? numberOf(value) : refuse('notOneOf', field, value, '1–7');

/** Checks the user's settings and tidies their values. Unknown keys are kept. */
export const readSettings = (settings: unknown): Fields =>
  frozenCopy(
    object({
      firstDayOfWeek: optional(oneToSeven),
      minimalDaysInFirstWeek: optional(oneToSeven),
      hourCycle: optional(oneOf(['h12', 'h23'])),
      hideNonWorkingTime: optional(flag),
    })(settings, 'settings', true),
  ) as Fields;
