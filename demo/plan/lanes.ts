import type { GanttTimelineHeader } from 'gantt-timeline-elements';
import { spanOf, type Bar } from './bars.js';
import { makeMovable } from './moving.js';
import { onPlan } from './project.js';
import { isRightToLeft } from './settings.js';

/** How far out of view a bar is cut off: enough to hide its corners. */
const OVERHANG = 6;
/** A label follows its bar, and is in view for this long after the bar has left. */
const LABEL_ROOM = 160;
/** A label inside a bar says nothing in less room than this. */
const LEAST_LABEL = 34;

function elementFor({ kind, task, row, drop, turn, label }: Bar): HTMLElement {
  const element = Object.assign(document.createElement('div'), { className: `bar ${kind}` });
  element.dataset.phase = `${task.phase}`;
  element.style.setProperty('--row', `${row}`);
  if (drop) element.style.setProperty('--drop', `${drop}`);
  if (turn) element.style.setProperty('--turn', `${turn}`);
  if (label) {
    const text = Object.assign(document.createElement('bdi'), { textContent: label });
    element.appendChild(document.createElement('span')).append(text);
    element.title = task.name;
  }
  return element;
}

/**
 * Adds the bars, and keeps them under their dates. Returns a function that places them at once.
 *
 * They are placed from the edge of the view, not of the whole range, which at a scale of seconds is wider than a
 * browser can lay out.
 */
export function addBars(lanes: HTMLElement, header: GanttTimelineHeader, bars: readonly Bar[]): () => void {
  const placed = bars.map((bar) => ({ bar, element: lanes.appendChild(elementFor(bar)) }));

  function place(): void {
    const [edge, sign] = [header.timeToX(header.start), isRightToLeft() ? -1 : 1];
    const offsetOf = (time: number): number => (header.timeToX(time) - edge) * sign;
    const width = offsetOf(header.end);
    const limit = width + OVERHANG * 2;
    const cut = (time: number, least: number): number => Math.min(Math.max(offsetOf(time), least), limit);
    for (const { bar, element } of placed) {
      const [start, end] = spanOf(bar);
      const to = cut(end, -LABEL_ROOM);
      const from = cut(start, Math.min(to, -OVERHANG));
      element.style.insetInlineStart = `${from}px`;
      element.style.width = `${to - from}px`;
      element.classList.toggle('narrow', Math.min(to, width) - from < LEAST_LABEL);
      // Right to left, the view's edge would cut off the beginning of an English label.
      const room = width - (bar.kind === 'booking' ? from : to);
      element.querySelector('span')?.style.setProperty('--room', `${Math.min(room, LABEL_ROOM)}px`);
    }
  }

  // It comes before the header paints, so the bars reach the screen in the same frame.
  header.addEventListener('timeline-view-change', place);
  onPlan(() => {
    for (const { bar, element } of placed) {
      const [start, end] = spanOf(bar);
      Object.assign(element.dataset, { start, end });
    }
    place();
  });

  const movable = placed.filter(({ bar }) => bar.kind === 'task' || bar.kind === 'booking');
  makeMovable(new Map(movable.map(({ bar, element }) => [element, bar.task])), header);
  for (const { element } of placed) if (!element.role) element.ariaHidden = 'true';
  return place;
}
