import { DAY } from '../time/instant.js';
import { carry } from './paths.js';
import type { Contents } from './stored-form.js';

/**
 * When each path was last saved. Tabs write over each other in `localStorage`, and without these a row that one of them
 * never saw looks just like a row that it deleted.
 */
export type Stamps = Readonly<Record<string, number>>;

export interface Stamped {
  readonly contents: Contents;
  readonly stamps?: Stamps;
}

/** Far longer than a tab stays unaware of a save, even behind a prompt. */
const LIFETIME = 7 * DAY;

const liveEntries = (stamps: Stamps): [string, number][] =>
  Object.entries(stamps).filter(([, time]) => Number.isFinite(time) && time > Date.now() - LIFETIME);

export function restamped(stamps: Stamps = {}, paths: Iterable<string>): Stamps {
  const next = Object.fromEntries(liveEntries(stamps));
  // A change comes after the one that it replaces, whatever the clock says.
  for (const path of paths) next[path] = Math.max(Date.now(), (next[path] ?? 0) + 1);
  return next;
}

/** `stored`, with whatever `other` saved later. It is `stored` itself if there is no such thing. */
export function joined(stored: Stamped, { contents, stamps = {} }: Stamped): Stamped {
  const later = liveEntries(stamps).filter(([path, time]) => time > (stored.stamps?.[path] ?? 0));
  if (!later.length) return stored;
  return {
    contents: carry(new Set(later.map(([path]) => path)), contents, stored.contents),
    stamps: { ...stored.stamps, ...Object.fromEntries(later) },
  };
}
