import { systemZone, zoneOf, type Zone } from '../time/zone.js';
import { extensionOf, localeOf } from './locale.js';

/** Newer engines have the method, older ones the property or neither. */
interface ZoneLister {
  readonly region?: string;
  readonly timeZones?: string[];
  getTimeZones?(): string[] | undefined;
}

// The widely used ids that the rule below cannot work out, and those that it would get wrong.
const IRREGULAR: Record<string, string> = {
  utc: 'UTC',
  gmt: 'GMT',
  brmao: 'America/Manaus',
  clscl: 'America/Santiago',
  mxmty: 'America/Monterrey',
  uslax: 'America/Los_Angeles',
  usnyc: 'America/New_York',
  gazastrp: 'Asia/Gaza',
  jeruslm: 'Asia/Jerusalem',
  uaiev: 'Europe/Kiev',
};

/**
 * `Intl` does not know CLDR's short zone ids. Most are a country and a few letters of a city, `usden` or `brsao`,
 * and `Intl` does know a country's zones.
 */
function zoneIdOf(shortId: string): string | undefined {
  if (Object.hasOwn(IRREGULAR, shortId)) return IRREGULAR[shortId];
  const [, side, hours] = /^utc([ew])([01]\d)$/.exec(shortId) ?? [];
  if (hours) return `GMT${side === 'e' ? '+' : '-'}${hours}`;
  const [, country, letters = ''] = /^([a-z]{2})([a-z]+)$/.exec(shortId) ?? [];
  const locale: ZoneLister = new Intl.Locale('und', { region: country ?? 'ZZ' });
  const ids = locale.getTimeZones?.() ?? locale.timeZones ?? [];
  const spelling = (gap: string): string | undefined =>
    ids.find((id) => new RegExp(`/${[...letters].join(gap)}[^/]*$`, 'i').test(id));
  return ids.length === 1 && letters.length === 3 ? ids[0] : (spelling('') ?? spelling('[^/]*'));
}

/** The zone that a locale's `tz` extension names. As in Java, with none or an unknown one it is the system's. */
export function defaultZoneOf(locale: string): Zone {
  const shortId = extensionOf(localeOf(locale).tag, 'tz');
  const id = shortId && zoneIdOf(shortId);
  return id ? zoneOf(id) : systemZone();
}
