import type { GanttTimelineHeader } from '../elements/gantt-timeline-header/gantt-timeline-header.js';
import type { Time } from '../time/instant.js';
import { Link } from './link.js';

/** What `linkChart` asks of a chart. */
export interface LinkedChart {
  /** The `[start, end]` that the plot shows. */
  range(): readonly (Time | null | undefined)[];
  /** Shows this range, with no animation. */
  setRange(start: number, end: number): void;
  /** Where the plot lies, in the viewport's pixels. Without it, the header stays where the page puts it. */
  plotArea?(): { readonly left: number; readonly width: number };
}

export interface ChartLink {
  /** To be called when the chart has moved or changed its size. A needless call changes nothing. */
  readonly update: () => void;
  /** Parts the two, and gives the header its own width back. */
  readonly end: () => void;
}

/** Ties a header to a chart both ways, starting from the chart's range. */
export function linkChart(header: GanttTimelineHeader, chart: LinkedChart): ChartLink {
  if (typeof header?.keepLinear !== 'function') {
    throw new TypeError('Invalid header: it is no <gantt-timeline-header>, or that tag is not registered yet');
  }
  for (const name of ['range', 'setRange'] as const) {
    if (typeof chart?.[name] !== 'function') throw new TypeError(`Invalid chart: ${name} is no function`);
  }
  const { update, end } = new Link(header, chart);
  try {
    update();
  } catch (error) {
    end();
    throw error;
  }
  return { update, end };
}
