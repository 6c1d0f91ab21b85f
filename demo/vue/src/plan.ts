import { PreferencesService } from 'gantt-timeline-elements';

const DAY = 86_400_000;
const march = (day: number): number => new Date(2026, 2, day).getTime();

export interface View {
  start: number;
  pixelsPerDay: number;
}

export const firstView: View = { start: march(1), pixelsPerDay: 20 };

export const tasks = [
  { name: 'Research', start: march(2), end: march(9) },
  { name: 'Design', start: march(6), end: march(17) },
  { name: 'Build', start: march(12), end: march(28) },
  { name: 'Test', start: march(23), end: march(35) },
  { name: 'Launch', start: march(35), end: march(39) },
];

export const markers = [{ start: march(35), name: 'Release' }];

export function barStyle(task: { start: number; end: number }, view: View): { left: string; width: string } {
  const pixels = (duration: number): string => `${(duration / DAY) * view.pixelsPerDay}px`;
  return { left: pixels(task.start - view.start), width: pixels(task.end - task.start) };
}

/** Keeps the formats for as long as the tab lives. `load` and `save` could as well call a server. */
export function createPreferences(): PreferencesService {
  return new PreferencesService({
    storage: {
      load: async () => sessionStorage.getItem('plan-formats'),
      save: async (text) => sessionStorage.setItem('plan-formats', text),
    },
  });
}
