import type { WorkingCalendar } from 'gantt-timeline-elements/timeline';
import { PHASES, type Team } from './phases.js';

export const DAY = 86_400_000;
export const WORKING_HOURS = 'Mo-Fr 09:00-17:00';
const WORKING_DAY = DAY / 3;

/** The project began on the Monday three weeks before this one, so that today always finds it under way. */
export function dateAfter(days: number): string {
  const today = new Date();
  const firstMonday = today.getDate() - ((today.getDay() + 6) % 7) - 21;
  return new Date(Date.UTC(today.getFullYear(), today.getMonth(), firstMonday + days)).toISOString().slice(0, 10);
}

const YEARS = [-1, 0, 1, 2].map((offset) => new Date().getFullYear() + offset);

export const HOLIDAYS = [
  ...YEARS.map((year) => ({ date: `${year}-01-01`, name: 'New Year’s Day' })),
  ...YEARS.map((year) => ({ date: `${year}-12-25`, name: 'Christmas Day' })),
  { date: dateAfter(18), name: 'Founders’ Day' },
  { date: dateAfter(44), hours: '09:00-13:00', name: 'Office move' },
  { date: dateAfter(59), until: dateAfter(60), name: 'Company retreat' },
];

export interface Task {
  readonly name: string;
  readonly kind: 'phase' | 'task' | 'milestone';
  /** The place of its phase, which gives it its colour. */
  readonly phase: number;
  readonly team?: Team;
  /** The name of the task that must end first. */
  readonly after?: string;
  /** The working days from the project's start before which it does not begin. */
  firstDay: number;
  days: number;
  start: number;
  end: number;
}

export const tasks: readonly Task[] = Object.entries(PHASES).flatMap(([phaseName, entries], phase): Task[] => [
  { name: phaseName, kind: 'phase', phase, firstDay: 0, days: 0, start: 0, end: 0 },
  ...entries.map(([name, firstDay, days, team, after]): Task => {
    return { name, kind: days ? 'task' : 'milestone', phase, team, after, firstDay, days, start: 0, end: 0 };
  }),
]);

export const project = { start: 0, end: 0, days: 0 };

const listeners: (() => void)[] = [];

export function onPlan(listener: () => void): void {
  listeners.push(listener);
}

export const predecessorOf = ({ after }: Task): Task | undefined => tasks.find(({ name }) => name === after);

function beginningOf(task: Task): number {
  const earlier = predecessorOf(task);
  return Math.max(task.firstDay, earlier ? beginningOf(earlier) + earlier.days : 0);
}

function cover(whole: typeof project, parts: readonly Task[], calendar: WorkingCalendar): void {
  whole.start = Math.min(...parts.map(({ start }) => start));
  whole.end = Math.max(...parts.map(({ end }) => end));
  whole.days = calendar.duration(whole.start, whole.end) / WORKING_DAY;
}

/** Gives every task its times, in the calendar's zone and around its holidays. */
export function schedule(calendar: WorkingCalendar): void {
  const work = tasks.filter(({ kind }) => kind !== 'phase');
  for (const task of work) {
    const before = Math.round(beginningOf(task) * WORKING_DAY);
    task.end = calendar.add(dateAfter(0), before + task.days * WORKING_DAY);
    // Counting back finds the morning, where counting on would stop at the evening before.
    task.start = task.days ? calendar.add(task.end, -task.days * WORKING_DAY) : task.end;
  }
  for (const summary of tasks.filter(({ kind }) => kind === 'phase')) {
    const parts = work.filter(({ phase }) => phase === summary.phase);
    cover(summary, parts, calendar);
  }
  cover(project, work, calendar);
  for (const listener of listeners) listener();
}

/** What depends on the task is pushed along. */
export function moveTask(task: Task, start: number, calendar: WorkingCalendar): void {
  task.firstDay = calendar.duration(dateAfter(0), start) / WORKING_DAY;
  schedule(calendar);
}
