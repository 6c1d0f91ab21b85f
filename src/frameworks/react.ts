// Written by `npm run manifest` from custom-elements.json. Do not edit.
import { createComponent } from '@lit/react';
import * as React from 'react';
import {
  GanttTimelineHeader as GanttTimelineHeaderElement,
  DateFormatDialog as DateFormatDialogElement,
  TimelineFormatDialog as TimelineFormatDialogElement,
  TimelinePreferences as TimelinePreferencesElement,
  TimelineGrid as TimelineGridElement,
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

type TagProps<Element, Own> = Omit<React.HTMLAttributes<Element>, keyof Own> & Own & React.RefAttributes<Element>;
type Wrapper<Element, Own> = React.ForwardRefExoticComponent<TagProps<Element, Own>>;

/** A time axis that stretches from centuries to seconds, and changes its format as it goes. */
export const GanttTimelineHeader = /* @__PURE__ */ createComponent({
  react: React,
  tagName: 'gantt-timeline-header',
  displayName: 'GanttTimelineHeader',
  elementClass: GanttTimelineHeaderElement,
  events: {
    onTimelineViewChange: 'timeline-view-change',
    onTimelineFormatChange: 'timeline-format-change',
    onTimelineIntervalClick: 'timeline-interval-click',
    onTimelineFormatRequest: 'timeline-format-request',
    onTimelineFormatApply: 'timeline-format-apply',
    onPreferencesError: 'preferences-error',
  },
}) as Wrapper<GanttTimelineHeaderElement, GanttTimelineHeaderProps & GanttTimelineHeaderHandlers>;

/** A modal dialog in which users pick and edit date patterns. It answers `date-format-request`. */
export const DateFormatDialog = /* @__PURE__ */ createComponent({
  react: React,
  tagName: 'date-format-dialog',
  displayName: 'DateFormatDialog',
  elementClass: DateFormatDialogElement,
  events: {
    onDateFormatApply: 'date-format-apply',
    onClose: 'close',
    onPreferencesError: 'preferences-error',
  },
}) as Wrapper<DateFormatDialogElement, DateFormatDialogProps & DateFormatDialogHandlers>;

/** A movable dialog in which users edit the table that says which format serves at which scale. It answers `timeline-format-request`. */
export const TimelineFormatDialog = /* @__PURE__ */ createComponent({
  react: React,
  tagName: 'timeline-format-dialog',
  displayName: 'TimelineFormatDialog',
  elementClass: TimelineFormatDialogElement,
  events: {
    onTimelineFormatApply: 'timeline-format-apply',
    onDateFormatRequest: 'date-format-request',
    onClose: 'close',
    onPreferencesError: 'preferences-error',
  },
}) as Wrapper<TimelineFormatDialogElement, TimelineFormatDialogProps & TimelineFormatDialogHandlers>;

/** Gives one service to every header and dialog inside it. It takes no room of its own. */
export const TimelinePreferences = /* @__PURE__ */ createComponent({
  react: React,
  tagName: 'timeline-preferences',
  displayName: 'TimelinePreferences',
  elementClass: TimelinePreferencesElement,
  events: {},
}) as Wrapper<TimelinePreferencesElement, TimelinePreferencesProps & TimelinePreferencesHandlers>;

/** Continues a header's lines, shading and markers behind a chart's bars. Make it as wide as the header, and as high as you like. */
export const TimelineGrid = /* @__PURE__ */ createComponent({
  react: React,
  tagName: 'timeline-grid',
  displayName: 'TimelineGrid',
  elementClass: TimelineGridElement,
  events: {},
}) as Wrapper<TimelineGridElement, TimelineGridProps & TimelineGridHandlers>;

// React 19 needs no wrapper: it sets properties, and listens to the event whose name follows `on`.
declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- where React looks for tags
  namespace JSX {
    interface IntrinsicElements {
      /** A time axis that stretches from centuries to seconds, and changes its format as it goes. */
      'gantt-timeline-header': TagProps<
        GanttTimelineHeaderElement,
        GanttTimelineHeaderProps & {
          'show-now'?: boolean;
          'shade-weekends'?: boolean;
          'no-gestures'?: boolean;
          'no-menu'?: boolean;
          'no-quick-formats'?: boolean;
          'pixels-per-day'?: number;
          'scroll-target'?: string;
          'gesture-target'?: string;
          'min-pixels-per-day'?: number;
          'max-pixels-per-day'?: number;
          'time-zone'?: string;
          'fiscal-year-start'?: number;
          'first-day-of-week'?: number;
          'minimal-days-in-first-week'?: number;
          'working-hours'?: string;
          'non-working-time'?: 'shade' | 'hide';
          'allow-hiding'?: boolean;
          'ontimeline-view-change'?: GanttTimelineHeaderHandlers['onTimelineViewChange'];
          'ontimeline-format-change'?: GanttTimelineHeaderHandlers['onTimelineFormatChange'];
          'ontimeline-interval-click'?: GanttTimelineHeaderHandlers['onTimelineIntervalClick'];
          'ontimeline-format-request'?: GanttTimelineHeaderHandlers['onTimelineFormatRequest'];
          'ontimeline-format-apply'?: GanttTimelineHeaderHandlers['onTimelineFormatApply'];
          'onpreferences-error'?: GanttTimelineHeaderHandlers['onPreferencesError'];
        }
      >;
      /** A modal dialog in which users pick and edit date patterns. It answers `date-format-request`. */
      'date-format-dialog': TagProps<
        DateFormatDialogElement,
        DateFormatDialogProps & {
          'ondate-format-apply'?: DateFormatDialogHandlers['onDateFormatApply'];
          onclose?: DateFormatDialogHandlers['onClose'];
          'onpreferences-error'?: DateFormatDialogHandlers['onPreferencesError'];
        }
      >;
      /** A movable dialog in which users edit the table that says which format serves at which scale. It answers `timeline-format-request`. */
      'timeline-format-dialog': TagProps<
        TimelineFormatDialogElement,
        TimelineFormatDialogProps & {
          'ontimeline-format-apply'?: TimelineFormatDialogHandlers['onTimelineFormatApply'];
          'ondate-format-request'?: TimelineFormatDialogHandlers['onDateFormatRequest'];
          onclose?: TimelineFormatDialogHandlers['onClose'];
          'onpreferences-error'?: TimelineFormatDialogHandlers['onPreferencesError'];
        }
      >;
      /** Gives one service to every header and dialog inside it. It takes no room of its own. */
      'timeline-preferences': TagProps<
        TimelinePreferencesElement,
        TimelinePreferencesProps & {
          'storage-key'?: string;
        }
      >;
      /** Continues a header's lines, shading and markers behind a chart's bars. Make it as wide as the header, and as high as you like. */
      'timeline-grid': TagProps<TimelineGridElement, TimelineGridProps & {}>;
    }
  }
}
