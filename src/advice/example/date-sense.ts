import type { Phrase } from './phrase.js';
import type { Part } from './reading.js';
import type { Setting } from './setting.js';

/** What day and month cost in the order that is not the locale's. */
export const SWAP_COST = 2.5;
const NEVER = Infinity;

const orderIn = (phrase: Phrase, { order, weekdayOrder }: Setting): string =>
  phrase.part('weekday') && phrase.isNumber(phrase.part('month')) ? weekdayOrder : order;

/** A year of two digits at the end at which the locale does not have it. */
export function yearPlaceCost(phrase: Phrase, setting: Setting): number {
  const [year, month] = [phrase.part('year'), phrase.part('month')];
  if (!year || !month || year.value > 99 || phrase.cuesOf(year.at).length || phrase.part('era')) return 0;
  const isFirst = year.at < month.at;
  if (isFirst === orderIn(phrase, setting).startsWith('y')) return 0;
  // Swedes write `26-12-21`, but also `21/12/26`.
  const looksLocal =
    phrase.part('day') && phrase.isNumber(month) && phrase.gap(year, month).startsWith(setting.separator);
  return isFirst || looksLocal ? 3.5 : 1.5;
}

function orderCost(phrase: Phrase, day: Part, month: Part, setting: Setting): number {
  const year = phrase.part('year');
  const order = orderIn(phrase, setting);
  const isDayFirst = year && !order.startsWith('y') ? order.startsWith('d') : setting.isDayFirst;
  const hasDayFirst = day.at < month.at;
  if (year && phrase.joins(year, hasDayFirst ? day : month) && year.at < Math.min(day.at, month.at)) {
    // Nearly everyone who begins with the year goes on with the month.
    if (!hasDayFirst || order === 'ydM') return hasDayFirst || order !== 'ydM' ? 0 : 1;
    return phrase.isNumber(month) || year.value < 100 ? NEVER : 1;
  }
  if (phrase.isNumber(month) && day.value <= 12) return hasDayFirst === isDayFirst ? 0 : SWAP_COST;
  // `Jan-27` is likelier a month and a year, and so is `1/27` where the day comes first.
  const mayBeYear = !hasDayFirst && phrase.parts.length === 2;
  return mayBeYear && (phrase.isNumber(month) ? isDayFirst : phrase.gap(day, month) === '-') ? 1.6 : 0;
}

function separatorCost(phrase: Phrase, parts: Part[]): number {
  const gaps = parts.slice(1).map((part, index) => phrase.gap(parts[index] as Part, part));
  const dashes = gaps.filter((gap) => /[–—~〜]| - /.test(gap)).length;
  const isAllNumbers = parts.every((part) => phrase.isNumber(part) && !phrase.cuesOf(part.at).length);
  const isUneven = isAllNumbers && new Set(gaps.map((gap) => gap.trim())).size > 1;
  return 2 * dashes + (isUneven ? 1.5 : 0);
}

function weekdayCost(phrase: Phrase, { monthSide }: Setting, isCoarseTier: boolean): number {
  const [weekday, month, day] = [phrase.part('weekday'), phrase.part('month'), phrase.part('day')];
  if (!weekday) return 0;
  if (!day && month) return 3;
  const mayBeMonth = phrase.slots[weekday.at]?.meanings.some(({ code }) => /^[ML]/.test(code));
  if (!mayBeMonth) return 0;
  // Spanish `mar` is March where a month would stand, even if today is a Tuesday.
  if (!day) return isCoarseTier || (phrase.part('year') && !phrase.part('week')) ? SWAP_COST : 0;
  if (month && weekday.at > month.at === weekday.at < day.at) return SWAP_COST;
  if (!month || !phrase.isNumber(month)) return phrase.beside(day, monthSide) === weekday ? SWAP_COST : 0;
  // `1-7 mar` is a range of days.
  const endsRange = phrase.gap(day, month) === '-' && weekday.at === Math.max(day.at, month.at) + 2;
  return endsRange && !phrase.part('year') ? 2 * SWAP_COST : 0;
}

/** How oddly a reading has its year, month and day. One end of a range may leave some to the other. */
export function dateCost(phrase: Phrase, setting: Setting, isRangeEnd: boolean): number {
  const [year, month, day] = [phrase.part('year'), phrase.part('month'), phrase.part('day')];
  if (phrase.part('era') && !year && phrase.parts.length > 1) return NEVER;
  if (phrase.part('weekOfMonth') && (!month || day || phrase.part('week'))) return NEVER;
  if (year?.code === 'y' && !phrase.part('era')) return NEVER;
  if (day && year && !month && (!isRangeEnd || year.code === 'yy')) return NEVER;
  if (phrase.part('hour') && (year ?? month) && !day && !phrase.part('dayOfYear')) return NEVER;
  if (day && month && !phrase.joins(day, month)) return NEVER;

  let cost = yearPlaceCost(phrase, setting);
  if (day && month) cost += orderCost(phrase, day, month, setting);
  const joined = phrase.parts.filter((part) => [year, month, day].includes(part));
  cost += separatorCost(phrase, joined);
  // `Dec 21` is a day, unless the tier has none.
  const isCoarseTier = setting.tierKinds.some((kind) => /month|year|quarter/i.test(kind));
  const isMarkedYear = year && (phrase.cuesOf(year.at).length || /['’]/.test(phrase.slots[year.at - 1]?.typed ?? ''));
  if (year?.code === 'yy' && month && !day && !isMarkedYear && !isCoarseTier) cost += 1.5;
  if (day && !year && isCoarseTier) cost += 1.5;
  cost += weekdayCost(phrase, setting, isCoarseTier);
  // A month has one form inside a date and another on its own.
  if (day && month?.code.startsWith('L')) cost += 0.5;
  // An era stands beside its year. Elsewhere Vietnamese `CN` is Sunday.
  const era = phrase.part('era');
  if (era && year && Math.abs(phrase.parts.indexOf(era) - phrase.parts.indexOf(year)) > 1) cost += 0.5;
  // `Mon 3 May` is abbreviated throughout.
  if (month?.code === 'MMMM' && phrase.part('weekday')?.code === 'EEE') cost += 0.1;
  if (month?.code === 'MMM' && phrase.part('weekday')?.code === 'EEEE') cost += 0.1;
  return cost;
}

/** `FY26/27` is two years in a row. With a fiscal year, a quarter is that year's. */
export function fiscalCost(phrase: Phrase, { samples, fiscalFirst }: Setting): number {
  const [first, last] = [phrase.part('fiscalStartYear'), phrase.part('fiscalYear')];
  const year = first ?? last;
  if (!year) return !fiscalFirst && (phrase.part('fiscalQuarter') ?? phrase.part('fiscalHalf')) ? 1.7 : 0;
  const calendarParts = (phrase.part('quarter') ?? phrase.part('half')) ? 3 : 0;
  const cue = phrase.cuesOf(year.at).find(({ cues }) => cues.includes('fiscalYear'));
  if (first && last) {
    const isPair = first.at < last.at && /^\s*[/–-]\s*$/.test(phrase.gap(first, last));
    if (!isPair || (first.value + 1) % 100 !== last.value % 100) return NEVER;
    // On a fiscal tier, `2011/12` is no December.
    const hasDate = phrase.part('day') ?? phrase.part('year') ?? phrase.isNumber(phrase.part('month'));
    if (fiscalFirst && !hasDate) return calendarParts - SWAP_COST;
    return calendarParts + (cue ? 0 : phrase.parts.length > 2 && !phrase.part('fiscalQuarter') ? 3 : 1);
  }
  // Japan names a fiscal year after the year in which it begins.
  const isNamedByStart = cue?.typed === '年度' && samples.conventions.tag.startsWith('ja');
  return calendarParts + (!!first === isNamedByStart ? 0 : 2.5);
}
