import { withAsciiDigits } from '../../locale/numbers.js';
import { isNegative, type Kind, type Meaning, type Slot } from './reading.js';
import type { Setting } from './setting.js';

/** The widths of the fields that a long number may be, as in `20261231`. */
const WIDTHS: Record<number, number[][]> = {
  4: [[2, 2]],
  6: [
    [2, 2, 2],
    [4, 2],
  ],
  7: [[4, 3]],
  8: [
    [4, 2, 2],
    [2, 2, 4],
  ],
  12: [[4, 2, 2, 2, 2]],
  14: [[4, 2, 2, 2, 2, 2]],
  17: [[4, 2, 2, 2, 2, 2, 3]],
};

export interface Cut {
  readonly slots: readonly Slot[];
  readonly cost: number;
}

const valueOf = ({ typed }: Slot): number => Number(withAsciiDigits(typed).replace('−', '-'));

function waysToSplit(slot: Slot, before: Slot | undefined, { thisYear }: Setting): Cut[] {
  const digits = [...slot.typed];
  const whole = { slots: [slot], cost: 0 };
  const isYear =
    digits.length === 4 &&
    [thisYear, 2000].some((year) => Math.abs(valueOf(slot) - year) < 100) &&
    before?.typed !== 'T';
  if (slot.type !== 'number' || isYear || isNegative(slot)) return [whole];
  const splits = (WIDTHS[digits.length] ?? []).map((widths) => {
    const rest = [...digits];
    const slots = widths.map((width) => ({ ...slot, typed: rest.splice(0, width).join('') }));
    return { slots, cost: digits.length === 4 ? 2 : 0 };
  });
  return [whole, ...splits];
}

/** The slots with their long numbers whole, and split in each way. */
export function cutsOf(slots: readonly Slot[], setting: Setting): Cut[] {
  let cuts: Cut[] = [{ slots: [], cost: 0 }];
  slots.forEach((slot, at) => {
    const ways = waysToSplit(slot, slots[at - 1], setting);
    cuts = cuts.flatMap((cut) =>
      ways.map((way) => ({ slots: [...cut.slots, ...way.slots], cost: cut.cost + way.cost })),
    );
    cuts.length = Math.min(cuts.length, 9);
  });
  return cuts;
}

/** All that a number could be by its size alone. Its padding is settled later. */
export function meaningsOfNumber(slot: Slot, hasEnding: boolean, setting: Setting): Meaning[] {
  const { samples, thisYear, fiscalFirst } = setting;
  const { calendar } = samples.conventions;
  const { length } = [...slot.typed];
  const value = valueOf(slot);
  const meanings: Meaning[] = [];
  const add = (kind: Kind, code: string, least: number, most: number, cost = 0): void => {
    if (value >= least && value <= most) meanings.push({ kind, code, value, cost });
  };
  const isPadded = withAsciiDigits(slot.typed).startsWith('0');

  // A count that cannot be printed comes after fixed text, and is kept to say why nothing fits.
  if (length <= 4 && !isPadded) add('count', '{n}', -999, 9999, samples.tokens.includes('n') ? 1 : 4.5);
  if (length <= 3) add('dayOfYear', 'D', 1, 385, 1.2);
  if (length <= 2) {
    add('day', 'd', 1, 31);
    add('week', 'w', 1, calendar.type === 'hebrew' ? 56 : 53);
  }
  if (length === 1) {
    add('weekOfMonth', 'W', 1, 6, 0.8);
    add('quarter', '{quarter}', 1, 4, fiscalFirst ? 1 : 0);
    add('half', '{half}', 1, 2, fiscalFirst ? 1.1 : 0.1);
    add('fiscalQuarter', '{fiscalQuarter}', 1, 4, 0.5);
    add('fiscalHalf', '{fiscalHalf}', 1, 2, 0.6);
  }
  if (length <= 2) add('month', 'M', 1, calendar.type === 'hebrew' ? 13 : 12);
  if (hasEnding) return meanings;

  if (length <= 2) {
    if (!isPadded) add('fiscalMonth', '{fiscalMonth}', 1, 12, 0.5);
    add('hour', 'H', 0, 23);
    add('hour', 'k', 24, 24);
    add('hour', 'h', 1, 12);
    add('hour', 'K', 0, 0);
    add('minute', 'm', 0, 59);
    add('second', 's', 0, 59);
  }
  if (length === 1) add('weekday', 'u', 1, 7);
  add('millisecond', 'SSS'.padEnd(length, '0'), 0, 999_999_999, length === 3 ? 0 : 1);

  const isEraYear = calendar.type === 'japanese' && length <= 2 && !isPadded;
  if (length === 4) add('year', 'yyyy', 1, 9999, Math.abs(value - thisYear) < 100 ? 0 : 1);
  else if (isEraYear) add('year', 'yyyy', 1, 64);
  else if (length === 2) add('year', 'yy', 0, 99);
  if (length < 4 && !isEraYear && !isPadded) add('year', 'y', 1, 999, 0.5);
  if (length === 4 || length === 2 || isEraYear) {
    const digits = length === 4 || isEraYear ? '' : ':2';
    add('fiscalYear', `{fiscalYear${digits}}`, 0, 9999);
    add('fiscalStartYear', `{fiscalStartYear${digits}}`, 0, 9999);
  }
  return meanings;
}
