import { PREDEFINED_IDS } from './built-in.js';
import { PREDEFINED_TIMELINE, type PredefinedId } from './predefined-timeline.js';
import { overlay, type StoredRow, type TimelineFormatRow } from './rows.js';

/**
 * Enough of a time line format to choose the active one: its scale, whether it is enabled, and its tiers' units. The
 * patterns, which are slow to make, come only from `table.whole(outline.stored)`.
 */
export interface Outline extends TimelineFormatRow {
  readonly stored: StoredRow;
}

export function outlineOf(stored: StoredRow): Outline {
  if (!PREDEFINED_IDS.timelineFormats.includes(stored.id)) return { ...stored, stored } as unknown as Outline;
  const [pixelsPerDay, ...tiers] = PREDEFINED_TIMELINE[stored.id as PredefinedId];
  const [top, bottom] = tiers.map(([interval, unit]) => ({ interval, unit, pattern: '' }));
  return { ...overlay({ enabled: true, pixelsPerDay, top, bottom }, stored), stored } as unknown as Outline;
}
