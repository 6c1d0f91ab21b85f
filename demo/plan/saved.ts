// What the page itself keeps. The two tables of formats are kept by <timeline-preferences>.
const PREFIX = 'gantt-demo-';

/** Storage may be blocked, and may hold anything: the caller checks each value. */
export function load(key: string): Record<string, unknown> {
  try {
    return { ...JSON.parse(localStorage.getItem(PREFIX + key) ?? '{}') };
  } catch {
    return {};
  }
}

export function save(key: string, values: object): void {
  try {
    localStorage.setItem(PREFIX + key, JSON.stringify(values));
  } catch {
    // The page works without it, and only forgets.
  }
}
