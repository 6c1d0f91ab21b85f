import { timelineIntervals } from '../../src/timeline/index.js';
import { axisConventionsOf } from '../../src/timeline/settings.js';
import { labelPrinter, tracksOf } from '../../src/timeline/track.js';
import { workingTimeOf } from '../../src/timeline/working-calendar.js';
import { at, format } from '../support/formats.js';

const USUAL = { locale: 'en-US', timeZone: 'UTC' };

/** Hides non-working time where the settings have `workingHours`. */
export function conventionsFor(more = {}) {
  const settings = { ...USUAL, ...more };
  return axisConventionsOf(settings, 'workingHours' in settings ? workingTimeOf(settings) : undefined);
}

export const alone = (tier) => format({ ...tier, hidden: true }, tier);
export const trackFor = (tier, settings = {}) => tracksOf(alone(tier), conventionsFor(settings), 'Error')[0]!;
export const labelAt = (tier, time, settings = {}) => labelPrinter(tier, conventionsFor(settings))(at(time));

export const intervalsOf = (row, start, end, settings = {}) =>
  timelineIntervals(row, { start: at(start), end: at(end), ...USUAL, ...settings });

export const labels = (intervals) => intervals.map(({ label }) => label);
export const starts = (intervals) =>
  intervals.map(({ start }) => new Date(start).toISOString().slice(0, 16).replace('T00:00', ''));
