import { DAY, HOUR, MINUTE } from '../instant.js';
import type { Span } from '../working-time.js';

/** One day's working time, counted from its midnight: sorted and merged. The last span may end in the next day. */
export type Hours = readonly Span[];

export const WHOLE_DAY: Hours = [{ start: 0, end: DAY }];
export const DAY_OFF: Hours = [];

const MAX_LENGTH = 1000;
const WEEKDAYS = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'];
const DASH = /[-\u2010-\u2015−]/;

/** Sorts spans, joins those that touch, and drops the empty ones. */
export function merged(spans: readonly Span[]): Span[] {
  const result: { start: number; end: number }[] = [];
  for (const { start, end } of [...spans].sort((one, other) => one.start - other.start)) {
    const last = result.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else if (start < end) result.push({ start, end });
  }
  return result;
}

export const lengthOf = (spans: readonly Span[]): number => spans.reduce((sum, { start, end }) => sum + end - start, 0);

export function refuse(name: string, part: unknown, reason: string): never {
  const text = String(part) === '[object Object]' ? JSON.stringify(part) : String(part);
  throw new RangeError(`Invalid ${name}: "${text.trim()}" ${reason}`);
}

function checkText(text: string, name: string): void {
  if (typeof text !== 'string') refuse(name, text, 'is no string');
  if (text.length > MAX_LENGTH) throw new RangeError(`Invalid ${name}: over the limit of 1,000 characters`);
}

function readClock(text: string): number {
  const [, hours, minutes] = /^\s*(\d\d?)\s*:\s*([0-5]\d)\s*$/.exec(text) ?? [];
  return Number(hours) * HOUR + Number(minutes) * MINUTE;
}

/** Reads `08:00-12:00,13:00-17:00`, or `off`. */
export function readHours(text: string, name: string): Hours {
  checkText(text, name);
  if (/^\s*(off)?\s*$/i.test(text)) return DAY_OFF;
  const spans = text.split(',').map((part) => {
    const edges = part.split(DASH).map(readClock);
    const start = edges[0] as number;
    const end = edges.at(-1) as number;
    const isSpan = edges.length === 2 && start < DAY && end <= DAY;
    const hint = /^\s*[a-z]{2}.*\d/i.test(part) ? '. Between rules, write ";"' : '';
    if (!isSpan) refuse(name, part.trim() || text, `is no span of hours such as 08:00-17:00${hint}`);
    return { start, end: end > start ? end : end + DAY };
  });
  return merged(spans);
}

/** 0 for Monday, or -1. */
function readWeekday(text: string): number {
  const letters = text.trim().toLowerCase();
  return letters.length < 2 ? -1 : WEEKDAYS.findIndex((weekday) => weekday.startsWith(letters));
}

/** Reads rules such as `Mo-Fr 08:00-17:00; Sa; We off` into the hours of seven days, from Monday. */
export function readWeek(text: string): Hours[] {
  const name = 'workingHours';
  checkText(text, name);
  const week = WEEKDAYS.map(() => DAY_OFF);
  for (const rule of text.split(';')) {
    if (!rule.trim()) continue;
    const [, days = '', clocks] = /^(\D*?)(\d.*|off\s*)?$/is.exec(rule) ?? [];
    const hours = clocks ? readHours(clocks, name) : WHOLE_DAY;
    for (const part of days.split(',')) {
      // WebKit's optimizer can throw where an array of changing length is destructured past its end.
      const ends = part.split(DASH).map(readWeekday);
      const first = ends[0] as number;
      const last = ends.at(-1) as number;
      if (ends.length > 2 || ends.includes(-1)) refuse(name, part.trim() || rule, 'needs days such as Mo-Fr');
      for (let step = 0; step <= (last - first + 7) % 7; step++) week[(first + step) % 7] = hours;
    }
  }
  if (!week.some(lengthOf)) refuse(name, text, 'leaves a week with no working time');
  return week;
}
