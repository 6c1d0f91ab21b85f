// Written by `npm run manifest` from custom-elements.json. Do not edit.
import type {
  GanttTimelineHeader,
  Holiday,
  Periods,
  PreferencesService,
  TimeLike as Time,
  TimelineMarker,
  TimelineMenuItem,
} from '../index.js';

export type GanttTimelineHeaderProps = {
  /** Marks the present moment. */
  showNow?: boolean;
  /** Shades the locale's weekend days. */
  shadeWeekends?: boolean;
  /** Turns off panning and zooming by pointer, wheel and key. */
  noGestures?: boolean;
  /** Turns off the menu. */
  noMenu?: boolean;
  /** Leaves out the menu's items that save something. */
  noQuickFormats?: boolean;
  /** The host's own items, shown at the end of the menu. */
  menuItems?: readonly TimelineMenuItem[];
  /** The time at the leading edge. Text is milliseconds or ISO 8601, which without an offset is wall time in `timeZone`. */
  start?: Time | undefined;
  /** The scale: CSS pixels for 86,400,000 ms. Setting it keeps `start`. */
  pixelsPerDay?: number | undefined;
  /** A BCP 47 tag for dates. By default the nearest `lang`, then the browser's. */
  locale?: string | undefined;
  /** The service in use: the one set here, else the context's, else the page's. */
  preferences?: PreferencesService | undefined;
  /** A chart body, or its id, that scrolls with the header between `min` and `max`. */
  scrollTarget?: HTMLElement | string | null | undefined;
  /** An element, or its id, over which Ctrl or ⌘ with the wheel, and a pinch, zoom as on the header. */
  gestureTarget?: HTMLElement | string | null | undefined;
  /** The earliest time that panning and zooming can show. */
  min?: Time | undefined;
  /** The latest time that panning and zooming can show. */
  max?: Time | undefined;
  /** The smallest scale that zooming can reach. */
  minPixelsPerDay?: number | undefined;
  /** The largest scale that zooming can reach. */
  maxPixelsPerDay?: number | undefined;
  /** An IANA id, or an offset such as `GMT+05:30`. By default the browser's zone. */
  timeZone?: string | undefined;
  /** The project's start, from which days, weeks and `{n}` count. */
  origin?: Time | undefined;
  /** The project's end, to which `{nToFinish}` counts. */
  finish?: Time | undefined;
  /** The host's own named spans, such as sprints or terms, which users can choose as a tier. */
  periods?: Periods | undefined;
  /** Deadlines and spans, shown at the foot of the axis. */
  markers?: readonly TimelineMarker[];
  /** The month, 1 to 12, in which the fiscal year begins. Setting it offers the fiscal units and tokens to users. */
  fiscalYearStart?: number | undefined;
  /** 1 for Monday to 7 for Sunday. By default the locale's. */
  firstDayOfWeek?: number | undefined;
  /** How many of a year's days, 1 to 7, its week 1 must hold. By default the locale's. */
  minimalDaysInFirstWeek?: number | undefined;
  /** Rules such as `Mo-Fr 08:00-12:00,13:00-17:00; Sa 09:00-13:00`. By default, whole days outside the locale's weekend. */
  workingHours?: string | undefined;
  /** Days with other hours than the week's: by default none. Text is a list of ISO dates. */
  holidays?: readonly (Holiday | string)[] | string | undefined;
  /** What to do with the time outside the working hours. */
  nonWorkingTime?: 'shade' | 'hide' | undefined;
  /** Says that the chart follows either way, so that the user may hide non-working time from the menu. */
  allowHiding?: boolean;
};

export type GanttTimelineHeaderHandlers = {
  /** The view changed, by `'user'`, `'host'` or `'resize'`. Once a frame at most, before that frame is painted. */
  onTimelineViewChange?: (event: HTMLElementEventMap['timeline-view-change']) => void;
  /** The active row changed. */
  onTimelineFormatChange?: (event: HTMLElementEventMap['timeline-format-change']) => void;
  /** A click or tap that was no drag. Cancel it, and a double click does not zoom to the interval. */
  onTimelineIntervalClick?: (event: HTMLElementEventMap['timeline-interval-click']) => void;
  /** Asks for the dialog. Cancel it to show your own. */
  onTimelineFormatRequest?: (event: HTMLElementEventMap['timeline-format-request']) => void;
  /** The dialog applied a row to this header. It does not bubble. */
  onTimelineFormatApply?: (event: HTMLElementEventMap['timeline-format-apply']) => void;
  /** The formats could not be loaded or saved. */
  onPreferencesError?: (event: HTMLElementEventMap['preferences-error']) => void;
};

export type DateFormatDialogProps = {
  /** Whether it is showing. Setting it is `show()` or `close()`. */
  open?: boolean;
  /** The service in use: the opener's while it is open, else the one set here, else the context's, else the page's. */
  preferences?: PreferencesService | undefined;
};

export type DateFormatDialogHandlers = {
  /** The user applied a valid pattern after `show(pattern)`. After a request, the requester gets it instead. It does not bubble. */
  onDateFormatApply?: (event: HTMLElementEventMap['date-format-apply']) => void;
  /** It closed, however that came about. It does not bubble. */
  onClose?: (event: HTMLElementEventMap['close']) => void;
  /** The formats could not be loaded or saved. */
  onPreferencesError?: (event: HTMLElementEventMap['preferences-error']) => void;
};

export type TimelineFormatDialogProps = {
  /** Whether it is showing. Setting it is `show()` or `close()`. */
  open?: boolean;
  /** The service in use: the opener's while it is open, else the one set here, else the context's, else the page's. */
  preferences?: PreferencesService | undefined;
};

export type TimelineFormatDialogHandlers = {
  /** The user applied a row after `show()`. After a request, the requester gets it instead. It does not bubble. */
  onTimelineFormatApply?: (event: HTMLElementEventMap['timeline-format-apply']) => void;
  /** Asks for a pattern. Cancel it to show your own dialog. */
  onDateFormatRequest?: (event: HTMLElementEventMap['date-format-request']) => void;
  /** It closed, however that came about. It does not bubble. */
  onClose?: (event: HTMLElementEventMap['close']) => void;
  /** The formats could not be loaded or saved. */
  onPreferencesError?: (event: HTMLElementEventMap['preferences-error']) => void;
};

export type TimelinePreferencesProps = {
  /** The key in `localStorage` under which the formats are kept. By default the page-wide one. */
  storageKey?: string | undefined;
  /** The service that it provides: the one set here, else the one for `storageKey`. */
  preferences?: PreferencesService | undefined;
};

export type TimelinePreferencesHandlers = Record<never, never>;

export type TimelineGridProps = {
  /** The id of the header, in the same document or shadow root. */
  for?: string | undefined;
  /** The header that it continues: the one set here, else the one that `for` names. */
  header?: GanttTimelineHeader | null | undefined;
};

export type TimelineGridHandlers = Record<never, never>;
