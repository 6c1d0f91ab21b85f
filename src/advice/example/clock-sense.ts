import type { Phrase } from './phrase.js';
import type { Part } from './reading.js';
import type { Setting } from './setting.js';

const NEVER = Infinity;

export const isClock = (part: Part | undefined): boolean => !!part && /^(hour|minute|(milli)?second)$/.test(part.kind);

/** What it costs that `part` follows `before` in one time of day. */
function stepCost(phrase: Phrase, before: Part | undefined, part: Part, { hasDottedClock }: Setting): number {
  if (!before || phrase.beside(part, -1) !== before) return NEVER;
  const gap = phrase.gap(before, part);
  const isCued = phrase.parts.some(
    (one) => isClock(one) && phrase.cuesOf(one.at).some(({ cues }) => cues.includes('hour')),
  );
  const isAfterDate = (phrase.part('day')?.at ?? Infinity) < before.at && !!phrase.part('month');
  const hasTwoDigits = [...(phrase.slots[part.at]?.typed ?? '')].length === 2;
  if (part.kind === 'millisecond') {
    const isPlain = /^[.,]$/.test(gap) && part.cost === 0;
    return isPlain || (phrase.part('minute') && /^[.,:]?$/.test(gap)) ? 0 : NEVER;
  }
  if (gap === ':') return 0;
  // `1H27` is a half year sooner than a time.
  const unit = phrase.cuesOf(before.at).find(({ cues }) => cues.includes(before.kind));
  if (!gap.trim() && unit && part.at > before.at + 1) return unit.typed === 'H' ? 2.8 : 0;
  if (!hasTwoDigits) return NEVER;
  if (gap === '.' && (isCued || isAfterDate || phrase.part('halfDay'))) return 0;
  if (gap === '.' && hasDottedClock) return 0.5;
  if (gap === '.') return part.kind === 'minute' ? 2.7 : NEVER;
  if (gap === '') return isAfterDate || isCued || phrase.part('zone') ? 0 : 0.5;
  return isAfterDate && phrase.part('year') && /^[-_]$/.test(gap) ? 0.5 : NEVER;
}

function halfDayCost(phrase: Phrase, hour: Part | undefined): number {
  const halfDay = phrase.part('halfDay');
  if (!halfDay) return hour?.code === 'K' ? NEVER : 0;
  const followsNumber = phrase.isNumber(phrase.partAt(phrase.neighbour(halfDay.at, -1) ?? -1));
  // Neither number of `9am-5` is a day.
  const touched = /^[ap]/i.test(phrase.slots[halfDay.at]?.typed ?? '') && phrase.partAt(halfDay.at - 1);
  if (touched && !isClock(touched)) return NEVER;
  const isBeforeDash = /^[–-]$/.test(phrase.slots[halfDay.at + 1]?.typed ?? '');
  if (isBeforeDash && phrase.partAt(halfDay.at + 2)?.kind === 'day' && !phrase.part('month')) return NEVER;
  if (!hour && followsNumber) return phrase.part('month') ? 3 : NEVER;
  // German `am 21. Dezember` tells no half of the day.
  if (!hour) return phrase.beside(halfDay, 1) ? 3 : 0;
  if (!isClock(phrase.beside(halfDay, -1)) && !isClock(phrase.beside(halfDay, 1))) return 3;
  return /[hK]/.test(hour.code) || (hour.value > 12 && halfDay.value === 1) ? 0 : NEVER;
}

/** `21.13.26` is a wrong date and `9-5pm` a range: neither is a time and a day. */
function runsIntoDate(phrase: Phrase, part: Part): boolean {
  const next = phrase.partAt(part.at + 2);
  if (!next || !phrase.isNumber(part) || !phrase.isNumber(next)) return false;
  const marks = phrase.part('month') ? /^[./h]$/ : /^[./h–-]$/;
  return isClock(part) !== isClock(next) && marks.test(phrase.slots[part.at + 1]?.typed ?? '');
}

/** How oddly a reading has its time of day. */
export function clockCost(phrase: Phrase, setting: Setting): number {
  const [hour, minute, second] = [phrase.part('hour'), phrase.part('minute'), phrase.part('second')];
  const millisecond = phrase.part('millisecond');
  const hasDate = phrase.parts.some((part) => !isClock(part));
  if (!hour && (minute ?? second) && hasDate) return NEVER;
  if (hour?.code === 'k' && (minute?.value || second?.value)) return NEVER;
  if (phrase.parts.some((part) => runsIntoDate(phrase, part))) return NEVER;

  let cost = halfDayCost(phrase, hour);
  if (minute && hour) cost += stepCost(phrase, hour, minute, setting);
  if (second && (minute ?? hour)) cost += stepCost(phrase, minute, second, setting);
  if (millisecond) cost += stepCost(phrase, second, millisecond, setting);
  return cost;
}
