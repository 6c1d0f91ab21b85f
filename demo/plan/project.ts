export const DAY = 86_400_000;
export const TEAMS = ['Product', 'Design', 'Platform', 'Mobile', 'Quality', 'Operations'] as const;

type Team = (typeof TEAMS)[number];

/** Days are working days from the project's start. A milestone lasts none, and falls at the end of its day. */
type Entry = [name: string, firstDay: number, days: number, team?: Team, after?: string];

const PHASES: Record<string, Entry[]> = {
  Discovery: [
    ['Site visits', 0, 5, 'Product'],
    ['Systems audit', 1, 7, 'Platform'],
    ['Requirements', 5, 5, 'Product', 'Site visits'],
    ['Scope agreed', 10, 0, undefined, 'Requirements'],
  ],
  Design: [
    ['Job flows', 6, 7, 'Design'],
    ['Data model', 10, 8, 'Platform', 'Systems audit'],
    ['Prototype', 13, 8, 'Design', 'Job flows'],
    ['Offline trial', 12, 11, 'Mobile'],
    ['Usability study', 21, 6, 'Product', 'Prototype'],
    ['Design signed off', 27, 0, undefined, 'Usability study'],
  ],
  Build: [
    ['Dispatch API', 18, 13, 'Platform'],
    ['Build pipeline', 15, 10, 'Operations'],
    ['Job list and map', 25, 10, 'Mobile'],
    ['Design system', 28, 12, 'Design', 'Design signed off'],
    ['Sync service', 31, 12, 'Platform', 'Dispatch API'],
    ['Work reports', 35, 10, 'Mobile', 'Job list and map'],
    ['Feature complete', 45, 0, undefined, 'Work reports'],
  ],
  Verification: [
    ['Test automation', 27, 15, 'Quality'],
    ['Load tests', 43, 7, 'Operations', 'Sync service'],
    ['Field pilot', 46, 9, 'Quality', 'Feature complete'],
    ['Pilot fixes', 48, 8, 'Mobile'],
    ['Release candidate', 56, 0, undefined, 'Pilot fixes'],
  ],
  Launch: [
    ['Crew training', 50, 10, 'Product'],
    ['Data migration', 52, 8, 'Platform'],
    ['Staged rollout', 57, 7, 'Operations', 'Release candidate'],
    ['Go live', 64, 0, undefined, 'Staged rollout'],
  ],
};

export interface Task {
  readonly name: string;
  readonly kind: 'phase' | 'task' | 'milestone';
  /** The place of its phase, which gives it its colour. */
  readonly phase: number;
  readonly start: number;
  readonly end: number;
  readonly days: number;
  readonly team?: Team;
  /** The name of the task that must end first. */
  readonly after?: string;
}

/** The project began on the Monday three weeks before this one, so that today always finds it under way. */
function workingTime(day: number, hour: number): number {
  const date = new Date();
  const firstMonday = date.getDate() - ((date.getDay() + 6) % 7) - 21;
  date.setDate(firstMonday + Math.floor(day / 5) * 7 + (day % 5));
  return date.setHours(hour, 0, 0, 0);
}

function spanOf(firstDay: number, days: number): Pick<Task, 'start' | 'end' | 'days'> {
  const end = workingTime(firstDay + Math.max(days, 1) - 1, 17);
  return { start: days ? workingTime(firstDay, 9) : end, end, days };
}

export const tasks: readonly Task[] = Object.entries(PHASES).flatMap(([phaseName, entries], phase): Task[] => {
  const first = Math.min(...entries.map(([, firstDay]) => firstDay));
  const last = Math.max(...entries.map(([, firstDay, days]) => firstDay + Math.max(days, 1)));
  return [
    { name: phaseName, kind: 'phase', phase, ...spanOf(first, last - first) },
    ...entries.map(([name, firstDay, days, team, after]): Task => {
      return { name, kind: days ? 'task' : 'milestone', phase, team, after, ...spanOf(firstDay, days) };
    }),
  ];
});

export const project = {
  start: workingTime(0, 0),
  end: Math.max(...tasks.map(({ end }) => end)),
  workingDays: 65,
};
