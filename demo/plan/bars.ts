import { TEAMS } from './phases.js';
import { predecessorOf, tasks, type Task } from './project.js';

/** Anything that spans a time in a row. `kind` is its class in chart.css. */
export interface Bar {
  readonly kind: 'phase' | 'task' | 'milestone' | 'progress' | 'link' | 'booking';
  readonly task: Task;
  readonly row: number;
  /** How many rows a link drops. */
  readonly drop?: number;
  /** 0 and 1 by turns along a team's row. */
  readonly turn?: number;
  readonly label?: string;
}

export const ganttBars = tasks.flatMap((task, row) => {
  const bars: Bar[] = [{ kind: task.kind, task, row, label: task.team ?? task.name }];
  if (task.kind === 'task') bars.push({ kind: 'progress', task, row });
  const from = tasks.findIndex(({ name }) => name === task.after);
  if (from >= 0) bars.push({ kind: 'link', task, row: from, drop: row - from });
  return bars;
});

export const scheduleBars = tasks.flatMap((task): Bar[] => {
  if (!task.team) return [];
  const turn = tasks.filter(({ team }) => team === task.team).indexOf(task) % 2;
  return [{ kind: 'booking', task, row: TEAMS.indexOf(task.team), turn, label: task.name }];
});

export function spanOf({ kind, task }: Bar): [start: number, end: number] {
  if (kind === 'link') return [predecessorOf(task)?.end ?? task.start, task.start];
  if (kind === 'progress') return [task.start, Math.max(task.start, Math.min(task.end, Date.now()))];
  return [task.start, task.end];
}
