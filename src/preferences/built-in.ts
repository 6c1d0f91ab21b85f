import { PREDEFINED_DATES } from './predefined-dates.js';
import { PREDEFINED_TIMELINE } from './predefined-timeline.js';
import type { StoredTables, TableName } from './rows.js';

export const PREDEFINED_IDS: Record<TableName, readonly string[]> = {
  dateFormats: Object.keys(PREDEFINED_DATES),
  timelineFormats: Object.keys(PREDEFINED_TIMELINE),
};

/** The built-in tables, as they are stored while untouched. */
export const BUILT_IN: StoredTables = {
  dateFormats: PREDEFINED_IDS.dateFormats.map((id) => ({ id })),
  timelineFormats: PREDEFINED_IDS.timelineFormats.map((id) => ({ id })),
};
