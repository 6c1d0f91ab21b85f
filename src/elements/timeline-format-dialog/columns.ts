import type { Messages, Translate } from '../../messages/catalog.js';
import type { TimelineFormatRow } from '../../preferences/rows.js';
import { ALIGNMENTS, UNITS, type Tier, type TierName, type Unit } from '../../timeline/format.js';
import type { Cell, Column } from '../../dialog/column.js';

type Row = TimelineFormatRow;

export interface ColumnOptions {
  readonly translate: Translate<Messages>;
  readonly hasMiddle: boolean;
  readonly hasFiscalYear: boolean;
  choosePattern(tier: TierName): void;
}

export function withTier(row: Row, name: TierName, changes: Partial<Tier>): Row {
  return { ...row, [name]: { ...row[name], ...changes } };
}

// Patterns that suit a unit in any locale.
export const PATTERNS: Record<Unit, string> = {
  seconds: 'ss',
  minutes: 'mm',
  hours: 'HH',
  days: 'd',
  weeks: "'W'w",
  months: 'LLL',
  years: 'y',
  'fiscal-quarters': "'Q{fiscalQuarter}'",
  'fiscal-years': "'{fiscalYear}'",
};

/** Adds a middle tier, by default one unit above the bottom one, or with `false` removes it. */
export function withMiddle(row: Row, wanted: Unit | boolean): Row {
  const { middle, ...rest } = row;
  if (wanted === false) return rest;
  const above = UNITS.slice(UNITS.indexOf(row.bottom.unit) + 1).find((unit) => !unit.startsWith('fiscal'));
  const unit = wanted === true ? (above ?? 'years') : wanted;
  return {
    ...rest,
    middle: middle
      ? { ...middle, unit }
      : { unit, interval: 1, pattern: PATTERNS[unit], align: 'center', tickLines: true },
  };
}

function tierColumns(name: TierName, { translate, hasFiscalYear, choosePattern }: ColumnOptions): Column<Row>[] {
  const nameOf = (title: keyof Messages): string =>
    translate('tierColumn', { tier: translate(name), column: translate(title) });
  const column = (
    field: keyof Tier,
    title: keyof Messages,
    width: number,
    cell: (tier: Tier, row: Row) => Cell<Row>,
  ): Column<Row> => ({
    key: `${name}.${field}`,
    name: nameOf(title),
    heading: [translate(name), translate(title)],
    width,
    isFirm: field === 'unit' || field === 'align',
    isSummary: field === 'pattern' && name !== 'middle',
    cell: (row) => (row[name] ? cell(row[name], row) : { kind: 'output', value: '' }),
  });
  const unitCell = (row: Row): Cell<Row> => {
    const value = row[name]?.unit ?? '';
    // A row that has a fiscal unit already, from another page, must still show it.
    const units = UNITS.filter((unit) => hasFiscalYear || !unit.startsWith('fiscal') || unit === value);
    const options = units.map((unit): [string, string] => [unit, translate(unit)]);
    return name === 'middle'
      ? {
          kind: 'choice',
          value,
          options: [['', translate('none')], ...options],
          set: (unit) => withMiddle(row, (unit as Unit) || false),
        }
      : { kind: 'choice', value, options, set: (unit) => withTier(row, name, { unit: unit as Unit }) };
  };
  const chooser = { name: translate('choose', { column: nameOf('dateFormat') }), open: () => choosePattern(name) };
  return [
    { ...column('unit', 'units', 80, (_tier, row) => unitCell(row)), opensGroup: true, cell: unitCell },
    column('interval', 'interval', 46, (tier, row) => ({
      kind: 'number',
      value: tier.interval,
      set: (interval) => withTier(row, name, { interval }),
    })),
    column('pattern', 'dateFormat', 100, (tier, row) => ({
      kind: 'pattern',
      value: tier.pattern,
      chooser,
      set: (pattern) => withTier(row, name, { pattern }),
    })),
    column('align', 'dateAlignment', 74, (tier, row) => ({
      kind: 'choice',
      value: tier.align,
      options: ALIGNMENTS.map((align) => [align, translate(align)]),
      set: (align) => withTier(row, name, { align: align as Tier['align'] }),
    })),
    column('tickLines', 'tickLines', 34, (tier, row) => ({
      kind: 'flag',
      value: tier.tickLines,
      set: (tickLines) => withTier(row, name, { tickLines }),
    })),
  ];
}

export function timelineColumns(options: ColumnOptions): Column<Row>[] {
  const { translate, hasMiddle } = options;
  const flag = (key: 'enabled' | 'divider', name: keyof Messages, width: number): Column<Row> => ({
    key,
    name: translate(name),
    width,
    opensGroup: key === 'divider',
    cell: (row) => ({ kind: 'flag', value: row[key], set: (value) => ({ ...row, [key]: value }) }),
  });
  const columns: Column<Row>[] = [
    flag('enabled', 'enabled', 46),
    {
      key: 'pixelsPerDay',
      name: translate('pixelsPerDay'),
      width: 68,
      isFirm: true,
      isSummary: true,
      cell: (row) => ({ kind: 'number', value: row.pixelsPerDay, set: (pixelsPerDay) => ({ ...row, pixelsPerDay }) }),
    },
    ...tierColumns('top', options),
    flag('divider', 'scaleDivisor', 42),
    ...(hasMiddle ? tierColumns('middle', options) : []),
    ...tierColumns('bottom', options),
  ];
  // With two tiers there is room to spare, and patterns need it most.
  return hasMiddle
    ? columns
    : columns.map((column) => (column.key.endsWith('pattern') ? { ...column, width: 140 } : column));
}
