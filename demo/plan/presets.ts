import type { PreferencesService, Tier, TimelineFormatRow, Unit } from 'gantt-timeline-elements';
import type { Settings } from './settings.js';

/** A ready-made row for the time line table, such as a user could enter in the dialog. */
export interface Preset {
  readonly name: string;
  /** A scale that shows it well. */
  readonly pixelsPerDay: number;
  readonly row?: TimelineFormatRow;
  readonly settings?: Partial<Settings>;
}

function tier(unit: Unit, pattern: string, align: Tier['align'] = 'center', interval = 1): Tier {
  return { unit, interval, pattern, align, tickLines: true };
}

function row(id: string, pixelsPerDay: number, tiers: Pick<TimelineFormatRow, 'top' | 'middle' | 'bottom'>) {
  return { id: `demo-${id}`, enabled: true, pixelsPerDay, divider: true, ...tiers };
}

export const STANDARD: Preset = { name: 'Standard', pixelsPerDay: 19 };

export const FISCAL_YEARS: Preset = {
  name: 'Fiscal years',
  pixelsPerDay: 2,
  settings: { fiscalStart: '10' },
  row: row('fiscal-years', 1.6, {
    top: tier('fiscal-years', "'FY {fiscalYear}'", 'left'),
    middle: tier('fiscal-quarters', "'Q{fiscalQuarter}'"),
    bottom: tier('months', 'LLL'),
  }),
};

export const PRESETS: readonly Preset[] = [
  STANDARD,
  {
    name: 'Three tiers',
    pixelsPerDay: 23,
    row: row('three-tiers', 20, {
      top: tier('months', 'LLLL y', 'left'),
      middle: tier('weeks', "'Week' w"),
      bottom: tier('days', 'd'),
    }),
  },
  FISCAL_YEARS,
  {
    name: 'Project weeks',
    pixelsPerDay: 11,
    row: row('project-weeks', 10, {
      top: tier('weeks', "'Sprint {n}'", 'center', 2),
      bottom: tier('weeks', "'Week {n}'"),
    }),
  },
  {
    name: 'ISO weeks',
    pixelsPerDay: 12,
    settings: { weekRule: '1/4' },
    row: row('iso-weeks', 10, { top: tier('months', 'LLLL y', 'left'), bottom: tier('weeks', "YYYY-'W'ww") }),
  },
];

export function presetInUse({ timelineFormats }: PreferencesService): Preset {
  const isInUse = ({ row }: Preset): boolean => timelineFormats.some(({ id, enabled }) => enabled && id === row?.id);
  return PRESETS.find(isInUse) ?? STANDARD;
}

/** Enables the preset's row and disables those of the others. No row is removed, so no edit of the user's is lost. */
export function applyPreset(service: PreferencesService, { row: wanted }: Preset): Promise<void> {
  const rows = service.timelineFormats.map((row) =>
    PRESETS.some((preset) => preset.row?.id === row.id) ? { ...row, enabled: row.id === wanted?.id } : row,
  );
  if (wanted && !rows.some(({ id }) => id === wanted.id)) {
    // Of rows with one scale the first serves, so it goes in ahead of them.
    const place = rows.findIndex(({ pixelsPerDay }) => pixelsPerDay >= wanted.pixelsPerDay);
    rows.splice(place < 0 ? rows.length : place, 0, wanted);
  }
  return service.update({ timelineFormats: rows });
}
