// Written by `npm run manifest` from custom-elements.json. Do not edit.
import type { HTMLAttributes, PublicProps } from 'vue';
import type {
  GanttTimelineHeader,
  DateFormatDialog,
  TimelineFormatDialog,
  TimelinePreferences,
  TimelineGrid,
} from '../index.js';
import type {
  GanttTimelineHeaderHandlers,
  GanttTimelineHeaderProps,
  DateFormatDialogHandlers,
  DateFormatDialogProps,
  TimelineFormatDialogHandlers,
  TimelineFormatDialogProps,
  TimelinePreferencesHandlers,
  TimelinePreferencesProps,
  TimelineGridHandlers,
  TimelineGridProps,
} from './props.js';

/** Vue checks a template against `$props`, and gives a template ref the type of the instance. */
type Tag<Element, Own> = new () => Element & { $props: Omit<HTMLAttributes, keyof Own> & PublicProps & Own };

declare module 'vue' {
  interface GlobalComponents {
    /** A time axis that stretches from centuries to seconds, and changes its format as it goes. */
    'gantt-timeline-header': Tag<GanttTimelineHeader, GanttTimelineHeaderProps & GanttTimelineHeaderHandlers>;
    /** A modal dialog in which users pick and edit date patterns. It answers `date-format-request`. */
    'date-format-dialog': Tag<DateFormatDialog, DateFormatDialogProps & DateFormatDialogHandlers>;
    /** A movable dialog in which users edit the table that says which format serves at which scale. It answers `timeline-format-request`. */
    'timeline-format-dialog': Tag<TimelineFormatDialog, TimelineFormatDialogProps & TimelineFormatDialogHandlers>;
    /** Gives one service to every header and dialog inside it. It takes no room of its own. */
    'timeline-preferences': Tag<TimelinePreferences, TimelinePreferencesProps & TimelinePreferencesHandlers>;
    /** Continues a header's lines, shading and markers behind a chart's bars. Make it as wide as the header, and as high as you like. */
    'timeline-grid': Tag<TimelineGrid, TimelineGridProps & TimelineGridHandlers>;
  }

  // These events also reach a host's own elements: they bubble, or answer its request.
  interface HTMLAttributes {
    onTimelineViewChange?: (event: HTMLElementEventMap['timeline-view-change']) => void;
    onTimelineFormatChange?: (event: HTMLElementEventMap['timeline-format-change']) => void;
    onTimelineIntervalClick?: (event: HTMLElementEventMap['timeline-interval-click']) => void;
    onTimelineFormatRequest?: (event: HTMLElementEventMap['timeline-format-request']) => void;
    onTimelineFormatApply?: (event: HTMLElementEventMap['timeline-format-apply']) => void;
    onPreferencesError?: (event: HTMLElementEventMap['preferences-error']) => void;
    onDateFormatApply?: (event: HTMLElementEventMap['date-format-apply']) => void;
    onDateFormatRequest?: (event: HTMLElementEventMap['date-format-request']) => void;
  }
}
