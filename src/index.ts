// The provider comes first, so that elements already in the page find it as they upgrade.
export { TimelinePreferences } from './define/timeline-preferences.js';
export { GanttTimelineHeader } from './define/gantt-timeline-header.js';
export { TimelineGrid } from './define/timeline-grid.js';
export { DateFormatDialog, requestDateFormat } from './define/date-format-dialog.js';
export { TimelineFormatDialog } from './define/timeline-format-dialog.js';

export { linkChart, type ChartLink, type LinkedChart } from './link/index.js';
export { addMessages } from './messages/catalog.js';
export { PreferencesService, type PreferencesOptions, type PreferencesUpdate } from './preferences/service.js';
export { browserStorage } from './ui/browser-storage.js';
export { preferencesContext } from './ui/context.js';

export type { SettingsInForce } from './elements/gantt-timeline-header/axis-model.js';
export type { SnapOptions } from './elements/gantt-timeline-header/gantt-timeline-header.js';
export type { ExportRange } from './elements/gantt-timeline-header/pictures.js';
export type { TimelineMenuItem } from './elements/gantt-timeline-header/menu/request.js';
export type { Messages } from './messages/public.js';
export type { DateFormatRow, TimelineFormatRow } from './preferences/rows.js';
export type { UserSettings } from './preferences/settings.js';
export type { PreferencesStorage } from './preferences/storage.js';
export type { NativeTime as Time, Time as TimeLike } from './time/instant.js';
export type { Tier, TimelineFormat, Unit } from './timeline/format.js';
export type { Period, PeriodList, Periods } from './timeline/periods.js';
export type { CalendarSettings } from './timeline/settings.js';
export type { Interval, Intervals } from './timeline/track.js';
export type { Holiday, WorkingCalendar } from './timeline/working-calendar.js';
export type { OpenerSettings, TimelineEventMap } from './ui/events.js';
export type { TimelineMarker } from './view/markers.js';
