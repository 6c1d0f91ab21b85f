import { tasks, TEAMS } from './project.js';

/** Anything that spans a time in a row. `kind` is its class in chart.css. */
export interface Bar {
  readonly kind: 'phase' | 'task' | 'milestone' | 'progress' | 'link' | 'booking';
  readonly start: number;
  readonly end: number;
  readonly row: number;
  /** How many rows a link drops. */
  readonly drop?: number;
  readonly phase?: number;
  readonly label?: string;
}

export function ganttBars(): Bar[] {
  const now = Date.now();
  return tasks.flatMap(({ name, kind, phase, start, end, team, after }, row) => {
    const bars: Bar[] = [{ kind, start, end, row, phase, label: team ?? name }];
    if (kind === 'task' && start < now) bars.push({ kind: 'progress', start, end: Math.min(end, now), row, phase });
    const from = tasks.findIndex((task) => task.name === after);
    const earlier = tasks[from];
    if (earlier) bars.push({ kind: 'link', start: earlier.end, end: start, row: from, drop: row - from });
    return bars;
  });
}

export function scheduleBars(): Bar[] {
  return tasks.flatMap(({ name, phase, start, end, team }): Bar[] =>
    team ? [{ kind: 'booking', start, end, row: TEAMS.indexOf(team), phase, label: name }] : [],
  );
}
