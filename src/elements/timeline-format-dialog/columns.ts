import type { Cell, Column } from '../../dialog/column.js';
import type { Messages, Translate } from '../../messages/catalog.js';
import type { TimelineFormatRow } from '../../preferences/rows.js';
import { ALIGNMENTS, type Tier, type TierName } from '../../timeline/format.js';
import type { Periods } from '../../timeline/periods.js';
import type { Samples } from './sample-labels.js';
import { withTier, type TierEdits } from './tier-edits.js';
import { nameOfChoice, unitChoices, type UnitChoice } from './units.js';

type Row = TimelineFormatRow;

export interface ColumnOptions {
  readonly translate: Translate<Messages>;
  readonly edits: TierEdits;
  readonly hasMiddle: boolean;
  readonly hasFiscalYear: boolean;
  readonly periods: Periods;
  choosePattern(tier: TierName): void;
  samplesOf(row: Row): Samples;
}

const EMPTY = { kind: 'output', value: '' } as const;

/** With two tiers there is room to spare, and patterns need it most. */
const PATTERN_WIDTHS = { ofTwo: 140, ofThree: 116 };

function unitCell(row: Row, name: TierName, { translate, edits, hasFiscalYear, periods }: ColumnOptions): Cell<Row> {
  const value = edits.choiceAt(row, name);
  const options = unitChoices(value, hasFiscalYear, periods).map((choice): [string, string] => [
    choice,
    nameOfChoice(choice, periods, translate),
  ]);
  if (name === 'middle') options.unshift(['', translate('none')]);
  const set = (choice: string): Row =>
    choice ? edits.withSteps(row, name, choice as UnitChoice, edits.countAt(row, name)) : edits.withoutMiddle(row);
  return { kind: 'choice', value: value ?? '', options, set };
}

function intervalCell(row: Row, name: TierName, { edits }: ColumnOptions): Cell<Row> {
  const choice = edits.choiceAt(row, name);
  if (!choice || row[name]?.unit === 'periods') return EMPTY;
  return { kind: 'number', value: edits.countAt(row, name), set: (count) => edits.withSteps(row, name, choice, count) };
}

function tierColumns(name: TierName, options: ColumnOptions): Column<Row>[] {
  const { translate, hasMiddle, choosePattern, samplesOf } = options;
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
    isOff: (row) => !!row[name]?.hidden,
    cell: (row) => (row[name] ? cell(row[name], row) : EMPTY),
  });
  const alignmentWidth = ALIGNMENTS.some((align) => translate(align).length > 'Center'.length) ? 74 : 67;
  const chooser = { name: translate('choose', { column: nameOf('dateFormat') }), open: () => choosePattern(name) };
  return [
    { ...column('unit', 'units', 80, () => EMPTY), opensGroup: true, cell: (row) => unitCell(row, name, options) },
    column('interval', 'interval', 40, (_tier, row) => intervalCell(row, name, options)),
    {
      ...column('pattern', 'dateFormat', PATTERN_WIDTHS[hasMiddle ? 'ofThree' : 'ofTwo'], (tier, row) => ({
        kind: 'pattern',
        value: tier.pattern,
        chooser,
        set: (pattern) => withTier(row, name, { pattern }),
      })),
      isSummary: name !== 'middle',
      sample: (row) => samplesOf(row).byTier[name],
      samples: name === 'middle' ? undefined : (row) => samplesOf(row)[name === 'top' ? 'upper' : 'lowest'],
    },
    column('align', 'dateAlignment', alignmentWidth, (tier, row) => ({
      kind: 'choice',
      value: tier.align,
      options: ALIGNMENTS.map((align) => [align, translate(align)]),
      set: (align) => withTier(row, name, { align: align as Tier['align'] }),
    })),
    column('tickLines', 'tickLines', 30, (tier, row) => ({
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
  return [
    flag('enabled', 'enabled', 40),
    {
      key: 'pixelsPerDay',
      name: translate('pixelsPerDay'),
      width: 68,
      isFirm: true,
      isSummary: true,
      cell: (row) => ({ kind: 'number', value: row.pixelsPerDay, set: (pixelsPerDay) => ({ ...row, pixelsPerDay }) }),
    },
    ...tierColumns('top', options),
    flag('divider', 'scaleDivisor', 36),
    ...(hasMiddle ? tierColumns('middle', options) : []),
    ...tierColumns('bottom', options),
  ];
}
