import { latestTimeOf, zoneName } from '../locale/zone-names.js';
import { lazy, memoize } from '../time/memoize.js';
import { zoneOf } from '../time/zone.js';

// Where zones share a name, Java reads it as that of the first of these. The others are here as the usual bearers of theirs.
const FIRST_ZONES = [
  'UTC',
  'GMT',
  ...['Los_Angeles', 'Denver', 'Chicago', 'New_York', 'Halifax'].map((city) => `America/${city}`),
  ...['Paris', 'London', 'Bucharest', 'Moscow'].map((city) => `Europe/${city}`),
  ...['Jerusalem', 'Tokyo', 'Shanghai', 'Makassar'].map((city) => `Asia/${city}`),
  'Australia/Sydney',
];

export const zoneIds = lazy(() => [...new Set([...FIRST_ZONES, ...Intl.supportedValuesOf('timeZone')])]);

/** By locale and id: the id, the long and short standard name, the long and short summer name. */
export const zoneStringsOf = memoize(8, (tag: string) =>
  memoize(1024, (id: string): readonly string[] => {
    const zone = zoneOf(id);
    const namesAt = (isSummer: boolean): string[] | undefined => {
      const time = latestTimeOf(zone, isSummer);
      if (time === undefined) return undefined;
      return [zoneName(tag, zone, 'long', time, isSummer), zoneName(tag, zone, 'short', time, isSummer)];
    };
    const standard = namesAt(false) ?? [id, id];
    return [id, ...standard, ...(namesAt(true) ?? standard)];
  }),
);
