export const TEAMS = ['Product', 'Design', 'Platform', 'Mobile', 'Quality', 'Operations'] as const;

export type Team = (typeof TEAMS)[number];

/** Days are working days from the project's start. A milestone lasts none. */
type Entry = [name: string, firstDay: number, days: number, team?: Team, after?: string];

export const PHASES: Record<string, Entry[]> = {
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
