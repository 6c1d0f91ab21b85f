import { clamp, DATE_LIMIT, DAY } from '../time/instant.js';
import { memoize } from '../time/memoize.js';
import { BLOCK, type Zone } from '../time/zone.js';

// Java's abbreviations by how the English name begins, standard and summer. `Intl` has those of the United States.
const ABBREVIATIONS =
  'Central Eu:CET:CEST,Eastern Eu:EET:EEST,Western Eu:WET:WEST,Moscow:MSK,Hong:HKT:HKST,Pakistan:PKT:PKST,' +
  'Western Ind:WIB,Central Ind:WITA,Eastern Ind:WIT,West Af:WAT,Chamorro:ChST,Yukon:MST,Mexican:MST:MDT,' +
  'Taipei:CST:CDT,Taiwan:CST:CDT,American:SST,Korean:KST,Phil:PST:PDT';
const NAMED_BY_INITIALS =
  /^(Australian \w+ [SD]|(Central|East|South) Af|British|China|Cuba|Greenw|India |Irish|Israel|Japan|New ?[Zf])/;

const formatOf = memoize(64, (key: string) => {
  const [tag, timeZone, timeZoneName] = key.split(' ');
  return new Intl.DateTimeFormat(tag, { timeZone, timeZoneName } as Intl.DateTimeFormatOptions);
});

function intlName(tag: string, zone: Zone, style: string, time: number): string {
  // `Intl` has no name for these islands' summer time, and takes GMT for UTC.
  const id = zone.id.replace(/Guernsey|Jersey|Isle_of_Man/, 'London').replace(/^(Etc\/)?GMT$/, 'Africa/Abidjan');
  const parts = formatOf(`${tag} ${id} ${style}`).formatToParts(clamp(time, -DATE_LIMIT, DATE_LIMIT));
  return parts.find((part) => part.type === 'timeZoneName')?.value ?? id;
}

/** Nothing where `Intl` has only an offset to offer. */
function properName(tag: string, zone: Zone, width: string, time: number): string | undefined {
  const name = intlName(tag, zone, width, time);
  return name === intlName(tag, zone, `${width}Offset`, time) ? undefined : name;
}

const isOffset = (zone: Zone): boolean => /^GMT[+-]\d\d:/.test(zone.id);

function askSummer(zone: Zone, time: number): boolean {
  if (isOffset(zone)) return false;
  const name = intlName('en', zone, 'long', time);
  if (!/^GMT/.test(name)) return /Summer|Daylight|Irish/.test(name);
  // With no name to tell, it is summer if the clocks are further back both in the year before and in the year after.
  const isBackWithinYear = (step: number): boolean =>
    Array.from({ length: 13 }, (_, steps) => zone.offsetAt(time + (steps + 1) * step)).some(
      (offset) => offset < zone.offsetAt(time),
    );
  return isBackWithinYear(28 * DAY) && isBackWithinYear(-28 * DAY);
}

/** Tells whether a zone keeps summer time at an instant. */
export const summerTestOf = memoize(32, (zone: Zone): ((time: number) => boolean) => {
  const isSummerAt = memoize(16_384, (block: number) => askSummer(zone, block * BLOCK));
  return (time) => {
    const block = Math.floor(time / BLOCK);
    const isSummer = isSummerAt(block);
    return isSummer === isSummerAt(block + 1) ? isSummer : askSummer(zone, time);
  };
});

/** A late instant of summer time, or of standard time: in a month of this year, else in a January or July since 1970. */
export function latestTimeOf(zone: Zone, isSummer: boolean): number | undefined {
  const thisJanuary = 12 * (new Date().getFullYear() - 1970);
  for (let month = thisJanuary + 11; month >= 0; month -= month > thisJanuary ? 1 : 6) {
    const time = Date.UTC(1970, month, 15);
    if (askSummer(zone, time) === isSummer) return time;
  }
  return undefined;
}

function abbreviation(tag: string, zone: Zone, time: number, isSummer: boolean): string | undefined {
  // The English of other countries has withdrawn the American abbreviations.
  const american = properName('en', zone, 'short', time);
  if (american && american !== 'GMT') return /^en\b/.test(tag) ? undefined : american;
  const name = intlName('en', zone, 'long', time);
  if (NAMED_BY_INITIALS.test(name)) return name.replace(/[^A-Z]/g, '');
  const rows = ABBREVIATIONS.split(',').map((row) => row.split(':'));
  const [, standard, summer = standard] = rows.find(([start = '']) => name.startsWith(start)) ?? [];
  return isSummer ? summer : standard;
}

/** Like Java, it gives a zone today's two names at any date. */
export function zoneName(tag: string, zone: Zone, width: 'long' | 'short', time: number, isSummer: boolean): string {
  if (isOffset(zone)) return zone.id;
  const today = latestTimeOf(zone, isSummer) ?? time;
  const city = /^en\b/.test(tag) && /^(?!Etc).*\/(.*)/.exec(zone.id)?.[1]?.replaceAll('_', ' ');
  return (
    properName(tag, zone, width, today) ??
    (width === 'short'
      ? abbreviation(tag, zone, today, isSummer)
      : city
        ? `${city} ${isSummer ? 'Daylight' : 'Standard'} Time`
        : undefined) ??
    // Engines disagree on whether to spell out an offset of zero.
    intlName(tag, zone, 'longOffset', time).replace(/[+−-](\p{Nd})\1.?\1\1$/u, (text) =>
      zone.offsetAt(time) ? text : '',
    )
  );
}

/** Prints the name that `zone` bears at an instant. `row` overrides the names, as in `DateFormatSymbols`. */
export function zoneNamer(
  tag: string,
  zone: Zone,
  width: 'long' | 'short',
  row?: readonly string[],
): (time: number) => string {
  const isSummerAt = summerTestOf(zone);
  // Bounded by the offsets that the zone has ever had.
  const names = new Map<number, string>();
  return (time) => {
    const isSummer = isSummerAt(time);
    const key = zone.offsetAt(time) + +isSummer;
    let name = row?.[(isSummer ? 3 : 1) + +(width === 'short')] ?? names.get(key);
    if (name === undefined) names.set(key, (name = zoneName(tag, zone, width, time, isSummer)));
    return name;
  };
}
