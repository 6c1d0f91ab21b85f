import type { GanttTimelineHeader, Interval, Tier } from 'gantt-timeline-elements';
import { timelineIntervals } from 'gantt-timeline-elements/timeline';

// Translucent greys suit either theme.
const WEEKEND = '#8590a612';
const MINOR_LINE = '#8590a620';
const MAJOR_LINE = '#8590a648';
/** In pixels per day: the header too shades no narrower weekends. */
const WEEKENDS_FROM = 3;

/** The weekend days between a header's bounds, in its locale and zone. */
export function weekendsOf({ min = 0, max = 0, locale, timeZone }: GanttTimelineHeader): Interval[] {
  // Not every browser has week info.
  const weekend = new Intl.Locale(locale).getWeekInfo?.().weekend ?? [6, 7];
  const days: Tier = { unit: 'days', interval: 1, pattern: 'u', align: 'left', tickLines: false };
  const format = { enabled: true, pixelsPerDay: 1, divider: false, top: days, bottom: days };
  const { bottom } = timelineIntervals(format, { start: min, end: max, locale: 'en', timeZone });
  return bottom.filter(({ label }) => weekend.includes(Number(label)));
}

/** Continues the header's tick lines down the chart. The canvas is one pixel high, and CSS stretches it. */
export function drawGrid(canvas: HTMLCanvasElement, header: GanttTimelineHeader, weekends: readonly Interval[]): void {
  const { start, end, pixelsPerDay } = header;
  const pixelAt = (time: number): number => Math.round(header.timeToX(time) * devicePixelRatio);
  const context = canvas.getContext('2d');
  if (!context) return;
  canvas.width = Math.max(pixelAt(start), pixelAt(end));
  canvas.style.width = `${canvas.width / devicePixelRatio}px`;

  context.fillStyle = WEEKEND;
  for (const day of pixelsPerDay < WEEKENDS_FROM ? [] : weekends) {
    if (day.end < start || day.start > end) continue;
    const [from, to] = [pixelAt(Math.max(day.start, start)), pixelAt(Math.min(day.end, end))];
    context.fillRect(from, 0, to - from, 1);
  }

  const { top, bottom } = header.intervals();
  // A line takes the first pixel of its interval.
  const shift = pixelAt(start) > pixelAt(end) ? -1 : 0;
  const drawLines = (intervals: readonly Interval[], color: string): void => {
    context.fillStyle = color;
    for (const interval of intervals.slice(1)) context.fillRect(pixelAt(interval.start) + shift, 0, 1, 1);
  };
  drawLines(bottom, MINOR_LINE);
  drawLines(top, MAJOR_LINE);
}
