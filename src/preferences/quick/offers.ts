import type { Gauge } from './gauge.js';
import type { Step } from './kinds.js';
import type { Offer } from './tick.js';

function offerOf(unit: Step['unit'], first = 1, ...others: number[]): Offer {
  return { steps: [{ unit, interval: first }, ...others.map((interval) => ({ unit, interval }))] };
}

/** The tiers that a header can offer without asking anything. */
export function standingOffers({ conventions }: Gauge, hasFiscalYear: boolean): Offer[] {
  const periods = Object.keys(conventions.periods).map((key): Offer => {
    return { steps: [{ unit: 'periods', interval: 1, periods: key }] };
  });
  return [
    ...(hasFiscalYear ? [offerOf('fiscal-years'), offerOf('fiscal-quarters')] : []),
    offerOf('years'),
    offerOf('months', 6),
    offerOf('months', 3),
    offerOf('months'),
    offerOf('thirds'),
    offerOf('weeks'),
    offerOf('days'),
    offerOf('hours', 1, 3, 6, 12),
    offerOf('minutes', 1, 5, 15, 30),
    offerOf('seconds', 1, 5, 15, 30),
    ...periods,
  ];
}

/** `firstDay` is an ISO date. */
export function sprintOffer(firstDay: string, weeks: number, gauge: Gauge): Offer {
  return { steps: [{ unit: 'weeks', interval: weeks, from: firstDay }], label: gauge.label('sprint') };
}

/** The names in a list as a user types it, or none if they cannot share a day between them in whole hours. */
export function readShiftNames(text: string): string[] | undefined {
  const names = text
    .split(/[,;،؛、，；]/)
    .map((name) => name.trim())
    .filter(Boolean);
  return [2, 3, 4, 6].includes(names.length) && !/[{|}]/.test(text) ? names : undefined;
}

/** `firstHour` is a wall time such as `06:00`. */
export function shiftOffer(firstHour: string, names: readonly string[]): Offer {
  return {
    steps: [{ unit: 'hours', interval: 24 / names.length, from: firstHour }],
    label: { pattern: `'{${names.join('|').replaceAll("'", "''")}}'` },
  };
}
