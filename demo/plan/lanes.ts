import type { GanttTimelineHeader } from 'gantt-timeline-elements';
import type { Bar } from './bars.js';
import { DAY } from './project.js';

/** How far out of view a bar is cut off: enough to hide its corners. */
const OVERHANG = 6;
/** A label follows its bar, and is in view for this long after the bar has left. */
const LABEL_ROOM = 160;
/** A label inside a bar says nothing in less room than this. */
const LEAST_LABEL = 34;

function elementFor({ kind, start, end, row, drop, phase, label }: Bar): HTMLElement {
  const element = Object.assign(document.createElement('div'), { className: `bar ${kind}` });
  Object.assign(element.dataset, { start, end, phase: phase ?? '' });
  element.style.setProperty('--row', `${row}`);
  if (drop) element.style.setProperty('--drop', `${drop}`);
  if (label) element.append(Object.assign(document.createElement('span'), { textContent: label, title: label }));
  return element;
}

/**
 * Adds the bars and the line for now. Returns a function that lines them up with the header.
 *
 * They are placed from the edge of the view, not of the whole range, which at a scale of seconds is wider than a
 * browser can lay out.
 */
export function addBars(lanes: HTMLElement, header: GanttTimelineHeader, bars: readonly Bar[]): () => void {
  const placed = bars.map((bar) => ({ ...bar, element: lanes.appendChild(elementFor(bar)) }));
  const nowLine = lanes.appendChild(Object.assign(document.createElement('div'), { className: 'now' }));

  return () => {
    const { start: viewStart, end: viewEnd, pixelsPerDay } = header;
    const offsetOf = (time: number): number => ((time - viewStart) * pixelsPerDay) / DAY;
    const limit = offsetOf(viewEnd) + OVERHANG * 2;
    const cut = (time: number, least: number): number => Math.min(Math.max(offsetOf(time), least), limit);
    for (const { start, end, element } of placed) {
      const to = cut(end, -LABEL_ROOM);
      const from = cut(start, Math.min(to, -OVERHANG));
      element.style.insetInlineStart = `${from}px`;
      element.style.width = `${to - from}px`;
      element.classList.toggle('narrow', to - from < LEAST_LABEL);
    }
    nowLine.style.insetInlineStart = `${cut(Date.now(), -OVERHANG)}px`;
  };
}
