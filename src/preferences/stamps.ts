import { DAY } from '../time/instant.js';
import { carry } from './paths.js';
import type { Contents } from './stored-form.js';

/**
 * Tabs write over each other in `localStorage`. Without these times, a row that one of them never saw looks just like a
 * row that it deleted.
 */
export interface Stamps {
  /** When the text was written, with a random fraction that tells it from any other. */
  readonly text?: number;
  /** When each path last changed. */
  readonly paths?: Readonly<Record<string, number>>;
}

export interface Stamped {
  readonly contents: Contents;
  readonly stamps?: Stamps;
}

/** Far longer than a tab stays unaware of a save, even behind a prompt. */
const LIFETIME = 7 * DAY;

const liveEntries = (stamps?: Stamps): [string, number][] =>
  Object.entries(stamps?.paths ?? {}).filter(([, time]) => Number.isFinite(time) && time > Date.now() - LIFETIME);

export function restamped(stamps: Stamps | undefined, changed: Iterable<string>): Stamps {
  const paths = Object.fromEntries(liveEntries(stamps));
  // A change comes after the one that it replaces, whatever the clock says.
  for (const path of changed) paths[path] = Math.max(Date.now(), (paths[path] ?? 0) + 1);
  return { text: Date.now() + Math.random(), paths };
}

/** `stored`, with whatever `other` saved later. It is `stored` itself if there is no such thing. */
export function joined(stored: Stamped, other: Stamped): Stamped {
  const paths = stored.stamps?.paths;
  const later = liveEntries(other.stamps).filter(([path, time]) => time > (paths?.[path] ?? 0));
  if (!later.length) return stored;
  return {
    contents: carry(new Set(later.map(([path]) => path)), other.contents, stored.contents),
    stamps: { paths: { ...paths, ...Object.fromEntries(later) } },
  };
}
