import { TIER_NAMES, type TierName } from '../timeline/format.js';
import { labelOf, type NotedTier, type StoredTier } from './label-note.js';
import { readSettings } from './read-row.js';
import { byId, type RowNotes, type StoredRow, type TimelineFormatRow } from './rows.js';
import type { PreferencesService } from './service.js';
import type { UserSettings } from './settings.js';
import type { Changes } from './stored-form.js';

/** A whole time line format with what hosts never see: its tiers' labels, and the menu's `$notes`. */
export interface NotedRow extends TimelineFormatRow, RowNotes {
  readonly top: NotedTier;
  readonly middle?: NotedTier;
  readonly bottom: NotedTier;
}

export interface Saving {
  /** The change holds at once. This tells whether it was also saved. */
  readonly saved: Promise<void>;
}

export function notedRows(service: PreferencesService, locale: string): NotedRow[] {
  const table = service.table('timelineFormats', locale);
  return service.store.contents.timelineFormats.map((row) => table.noted(row) as unknown as NotedRow);
}

/** A noted row or tier that lacks a note has lost it on purpose. */
function inheritingNothing(row: NotedRow): NotedRow {
  const tiers = TIER_NAMES.map((name) => [name, row[name] && { $label: undefined, ...row[name] }]);
  return { $notes: undefined, ...row, ...(Object.fromEntries(tiers) as object) };
}

/** Replaces the time line formats, the settings or both, in one save. `locale` is the one that the rows were read in. */
export function saveNoted(
  service: PreferencesService,
  locale: string,
  { rows, settings }: { rows?: readonly NotedRow[]; settings?: UserSettings },
): Saving {
  const { store } = service;
  const table = service.table('timelineFormats', locale);
  const earlier = byId(store.contents.timelineFormats);
  const changes: Changes = {};
  const storedFrom = (row: NotedRow): StoredRow => table.stored(inheritingNothing(row), earlier.get(row.id));
  if (rows) changes.timelineFormats = rows.map((row) => table.settled(storedFrom(row)));
  if (settings) changes.settings = readSettings(settings);
  return { saved: store.commit(changes) };
}

/** Whether the user wrote that tier's pattern: it is neither a named label nor the host's. */
export function isPatternWritten(row: NotedRow | StoredRow, name: TierName): boolean {
  const tier = row[name] as StoredTier | undefined;
  return !!tier && !labelOf(tier) && tier.pattern !== (row.$default?.[name] as StoredTier | undefined)?.pattern;
}
