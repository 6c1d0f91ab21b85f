import { withAsciiDigits } from '../../locale/numbers.js';
import { lengthOf } from '../../timeline/format.js';
import { writePattern, type Piece } from '../write-pattern.js';
import { hasWeekYear, isToken, type Part, type Reading, type Slot } from './reading.js';
import type { Setting } from './setting.js';
import { slotsOf } from './slots.js';

const PADDABLE = /^[MdDwHkhKms]$/;

const isDateNumber = ({ code }: Part): boolean => /^[Mdw]$/.test(code);

/** Nothing where the number has two digits anyway. */
function shownPadding({ typed }: Slot): boolean | undefined {
  const digits = withAsciiDigits(typed);
  return digits.length === 1 ? false : digits.startsWith('0') || undefined;
}

/** Whether a date's numbers are padded, the likelier first. Those that do not show it follow one that does. */
function datePaddings(slots: readonly Slot[], { parts }: Reading, text: string, { padsDates }: Setting): boolean[] {
  const shown = parts.filter(isDateNumber).flatMap(({ at }) => shownPadding(slots[at] as Slot) ?? []);
  if (shown.length) return [shown.includes(true)];
  const isPadded =
    /\d-W?\d|\dW\d|\d-?[a-z]{3}-?\d/i.test(text) ||
    (/\d[./]\d/.test(text) && padsDates && parts.some(({ code }) => code === 'M'));
  return [isPadded, !isPadded];
}

function lettersOf(
  part: Part,
  slots: readonly Slot[],
  { parts }: Reading,
  padsDate: boolean,
  padsHour: boolean,
): string {
  const { kind, code, at } = part;
  if (kind === 'year') return hasWeekYear(parts) ? code.toUpperCase() : code;
  if (!PADDABLE.test(code)) return code;
  const slot = slots[at] as Slot;
  const touchesNumber = slots[at - 1]?.type === 'number' || slots[at + 1]?.type === 'number';
  if (kind === 'dayOfYear')
    return shownPadding(slot) || /^\p{Nd}{4}$/u.test(slots[at - 2]?.typed ?? '') || touchesNumber ? 'DDD' : 'D';
  const hasEnding = slots[at + 1]?.type === 'ending';
  const usual = isDateNumber(part) ? padsDate && !hasEnding : kind === 'hour' ? padsHour && /[Hk]/.test(code) : true;
  return (shownPadding(slot) ?? (touchesNumber || usual)) ? code + code : code;
}

/** One list of pieces for each slot. */
function piecesOf(
  slots: readonly Slot[],
  reading: Reading,
  setting: Setting,
  padsDate: boolean,
  padsHour: boolean,
): Piece[][] {
  const { samples, lexicon } = setting;
  const firstOfEnd = reading.parts.find(({ at }) => at > (reading.dash ?? Infinity));
  return slots.map(({ type, typed }, at): Piece[] => {
    const part = reading.parts.find((one) => one.at === at);
    if (type === 'ending')
      return [samples.tokens.includes('ordinal') ? '{ordinal}' : '', typed.endsWith('.') ? '.' : ''];
    if (!part) return [typed];
    // The dot of `Dec.` is wanted as text, those of `p.m.` are not.
    const dot = /^[^.]+\.$/.test(typed) && !lexicon.printsDot(typed, part.code) ? '.' : '';
    const field = isToken(part) ? part.code : { letters: lettersOf(part, slots, reading, padsDate, padsHour) };
    return [part === firstOfEnd ? '{end}' : '', field, dot];
  });
}

/** The reading's patterns, which differ in their padding, the likeliest first. */
export function patternsOf(slots: readonly Slot[], reading: Reading, setting: Setting): string[] {
  const text = withAsciiDigits(slots.map(({ typed }) => typed).join(''));
  const hours = reading.parts.filter(({ kind }) => kind === 'hour');
  const [shown] = hours.flatMap(({ at }) => shownPadding(slots[at] as Slot) ?? []);
  const padsHour = shown ?? /\d[:.hT-]\d|\d{4}/.test(text);
  const write = (date: boolean, hour: boolean): string =>
    writePattern(piecesOf(slots, reading, setting, date, hour).flat());
  const patterns = datePaddings(slots, reading, text, setting).map((date) => write(date, padsHour));
  // Beside a date, the hour's other padding is not worth a place.
  return shown === undefined && !reading.parts.some(isDateNumber) ? [...patterns, write(false, !padsHour)] : patterns;
}

function shapeOf({ type, typed, meanings: [meaning] }: Slot): string {
  if (type === 'number') return '0';
  return meaning ? meaning.kind + meaning.code.length : typed.trim().replace(/[–—~〜～]/, '-');
}

/** The range with `{range}` in it, if the locale writes some of the tier's intervals as it was typed. */
export function rangePattern(slots: readonly Slot[], reading: Reading, setting: Setting): string | undefined {
  const { samples, lexicon } = setting;
  const length = samples.tier ? lengthOf(samples.tier) : 0;
  const times = Array.from({ length: 14 }, (_, index) => samples.time + (index - 7) * Math.min(length, 1e12));
  const shapes = times.map((time) =>
    slotsOf(samples.print("'{range}'", time) ?? '', lexicon, samples)
      .map(shapeOf)
      .join(''),
  );
  const [padsDate = false] = datePaddings(slots, reading, '', setting);
  const end = (reading.parts.at(-1)?.at ?? 0) + 1;
  // Only what comes before it may stay: a year after it would be that of its first day.
  for (const { at } of reading.parts.filter((part) => part.at < (reading.dash ?? 0))) {
    const last = [end + 1, end].find(
      (to) => shapes.includes(slots.slice(at, to).map(shapeOf).join('')) && slots[to - 1]?.typed.trim(),
    );
    const pieces = piecesOf(slots, reading, setting, padsDate, true);
    if (last) return writePattern([...pieces.slice(0, at).flat(), '{range}', ...pieces.slice(last).flat()]);
  }
  return undefined;
}
