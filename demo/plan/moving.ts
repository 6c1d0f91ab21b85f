import type { GanttTimelineHeader } from 'gantt-timeline-elements';
import { moveTask, onPlan, schedule, type Task } from './project.js';
import { isRightToLeft } from './settings.js';

/** A press that moves less than this many pixels is a click. */
const SLOP = 4;

/** Each moved task with the day that it had before, the latest last. */
const moves: [task: Task, firstDay: number][] = [];

function remember(task: Task, firstDay: number): void {
  if (task.firstDay !== firstDay) moves.push([task, firstDay]);
}

function drag(press: PointerEvent, element: HTMLElement, task: Task, header: GanttTimelineHeader): void {
  const { firstDay } = task;
  const grip = press.clientX - header.timeToX(task.start);
  const whileDragging = new AbortController();
  const { signal } = whileDragging;

  function follow({ clientX }: PointerEvent): void {
    if (Math.abs(clientX - press.clientX) >= SLOP) element.classList.add('dragged');
    if (element.matches('.dragged'))
      moveTask(task, header.snap(header.xToTime(clientX - grip)), header.workingCalendar);
  }

  function finish(): void {
    whileDragging.abort();
    element.classList.remove('dragged');
    remember(task, firstDay);
  }

  function cancel(): void {
    task.firstDay = firstDay;
    finish();
    schedule(header.workingCalendar);
  }

  element.setPointerCapture(press.pointerId);
  element.addEventListener('pointermove', follow, { signal });
  element.addEventListener('pointerup', finish, { signal });
  element.addEventListener('pointercancel', cancel, { signal });
  addEventListener('keydown', ({ key }) => key === 'Escape' && cancel(), { signal });
}

/** To the next boundary of the finest tier that lies a moment of work away. */
function step(task: Task, header: GanttTimelineHeader, isLater: boolean): void {
  const calendar = header.workingCalendar;
  const { firstDay } = task;
  const beyond = calendar.add(task.start, isLater ? 1 : -1);
  moveTask(task, header.snap(beyond, { round: isLater ? 'ceil' : 'floor' }), calendar);
  remember(task, firstDay);
}

function reveal({ start, end }: Task, header: GanttTimelineHeader): void {
  if (end < header.start || start > header.end) header.start = start - (header.end - header.start) / 4;
}

/** Bars are dragged, or moved with ← and →. They are one stop for Tab, within which ↑ and ↓ choose. */
export function makeMovable(bars: ReadonlyMap<HTMLElement, Task>, header: GanttTimelineHeader): void {
  const elements = [...bars.keys()];
  for (const [index, [element, task]] of [...bars].entries()) {
    Object.assign(element, { role: 'slider', ariaLabel: task.name, tabIndex: index ? -1 : 0 });
    element.addEventListener('pointerdown', (event) => event.button === 0 && drag(event, element, task, header));
    element.addEventListener('focus', () => {
      for (const other of elements) other.tabIndex = other === element ? 0 : -1;
      if (element.matches(':focus-visible')) reveal(task, header);
    });
    element.addEventListener('keydown', (event) => {
      const { key } = event;
      if (!key.startsWith('Arrow') || event.altKey || event.metaKey) return;
      event.preventDefault();
      if (key === 'ArrowUp' || key === 'ArrowDown') return elements[index + (key === 'ArrowUp' ? -1 : 1)]?.focus();
      step(task, header, (key === 'ArrowRight') !== isRightToLeft());
      reveal(task, header);
    });
  }

  onPlan(() => {
    const dates = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeZone: header.timeZone });
    for (const [element, { start, end }] of bars) {
      const [ariaValueMin, ariaValueMax] = [header.min, header.max];
      const ariaValueText = dates.formatRange(start, end);
      Object.assign(element, { ariaValueMin, ariaValueMax, ariaValueNow: start, ariaValueText });
    }
  });
}

/** Ctrl/⌘+Z takes back the last move, except in a field or a dialog, which has an undo of its own. */
export function undoByKey(header: GanttTimelineHeader): void {
  addEventListener('keydown', (event) => {
    const isUndo = (event.ctrlKey || event.metaKey) && !event.shiftKey && event.key.toLowerCase() === 'z';
    const isElsewhere = (event.composedPath()[0] as Element).closest('input, dialog');
    const move = isUndo && !isElsewhere && moves.pop();
    if (!move) return;
    event.preventDefault();
    const [task, firstDay] = move;
    task.firstDay = firstDay;
    schedule(header.workingCalendar);
  });
}
