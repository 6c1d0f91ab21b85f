import type { Zone } from '../time/zone.js';

/** Prints the name that `zone` bears at an instant. */
export function zoneNamer(tag: string, zone: Zone, width: 'long' | 'short'): (time: number) => string {
  if (zone.id.startsWith('GMT')) return () => zone.id;
  const format = new Intl.DateTimeFormat(tag, { timeZone: zone.id, timeZoneName: width });
  return (time) => format.formatToParts(time).find((part) => part.type === 'timeZoneName')?.value ?? zone.id;
}
