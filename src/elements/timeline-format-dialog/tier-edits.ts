import type { Session } from '../../dialog/session.js';
import { withLabel, type NotedTier } from '../../preferences/label-note.js';
import type { LabelName } from '../../preferences/named-labels.js';
import { familyOf } from '../../preferences/quick/kinds.js';
import { suitableLabel } from '../../preferences/quick/suitable-label.js';
import { isInterval } from '../../preferences/read-row.js';
import type { TimelineFormatRow } from '../../preferences/rows.js';
import { lengthOf, shownTiers, TIER_NAMES, type Tier, type TierName } from '../../timeline/format.js';
import { choiceOf, MONTHS_A_QUARTER, stepsOf, thirdTierFor, type ThirdTier, type UnitChoice } from './units.js';

type Row = TimelineFormatRow;

/** A change to `undefined` takes the field away. */
export function withTier(row: Row, name: TierName, changes: Partial<Tier>): Row {
  const fields = Object.entries({ ...row[name], ...changes }).filter(([, value]) => value !== undefined);
  return { ...row, [name]: Object.fromEntries(fields) };
}

/** The longer of the outer tiers tells the date, whatever stands between them. */
function isCoarsest(row: Row, name: TierName): boolean {
  const shown = shownTiers(row);
  const [first, last] = [shown[0], shown.at(-1)];
  return !!first && !!last && (lengthOf(last.tier) > lengthOf(first.tier) ? last : first).name === name;
}

/** Tiers of one kind are suited by the same labels. */
function kindOf(row: Row, name: TierName): string | undefined {
  const tier = row[name];
  return tier && `${familyOf(tier)} ${isCoarsest(row, name)}`;
}

export function labelFor(row: Row, name: TierName, tier: Tier): LabelName {
  const place = { isCoarsest: isCoarsest(row, name), pixelsPerDay: row.pixelsPerDay };
  // Who chooses weeks under a longer tier is mostly after their numbers.
  const isNumbered = tier.unit === 'weeks' && tier.interval === 1 && !tier.from && !place.isCoarsest;
  return isNumbered ? 'week-short' : suitableLabel(tier, place);
}

/** Changes of the selected row's units and intervals, which the labels that the user did not write follow. */
export class TierEdits {
  /** Months or quarters, as the user last counted a tier: `3` on the way to `30` must not turn into one quarter. */
  readonly #countedIn = new Map<string, UnitChoice>();
  /** By row, so that unticking takes away the tier that ticking added. */
  readonly #added = new Map<string, ThirdTier>();
  #original: Row | undefined;
  #originalLabels: Partial<Record<TierName, Partial<NotedTier>>> = {};

  constructor(private readonly session: Session<'timelineFormats'>) {}

  /** The selected row as it was when it was selected or applied. */
  get original(): Row | undefined {
    return this.#original;
  }

  startFromSelection(): void {
    const { draft } = this.session;
    const row = draft.selected;
    this.#original = row;
    this.#originalLabels = {};
    if (!row) return;
    for (const name of TIER_NAMES.filter((each) => row[each] && !draft.isWritten(row.id, each)))
      this.#originalLabels[name] = this.#labelAt(name);
  }

  choiceAt(row: Row, name: TierName): UnitChoice | undefined {
    const tier = row[name];
    const counted = this.#countedIn.get(`${row.id} ${name}`);
    if (tier?.unit !== 'months' || !counted) return tier && choiceOf(tier);
    // What is no number is still being typed.
    return counted === 'quarters' && !(tier.interval % MONTHS_A_QUARTER) ? counted : 'months';
  }

  /** The interval, in the unit that the Units column shows. */
  countAt(row: Row, name: TierName): number {
    return (row[name]?.interval ?? 1) / (this.choiceAt(row, name) === 'quarters' ? MONTHS_A_QUARTER : 1);
  }

  withSteps(row: Row, name: TierName, choice: UnitChoice, count: number): Row {
    if (choice === 'months' || choice === 'quarters') this.#countedIn.set(`${row.id} ${name}`, choice);
    const steps = stepsOf(choice, choice === 'quarters' && !isInterval(count) ? NaN : count);
    const fresh = row[name] ? {} : ({ pattern: '', align: 'center', tickLines: true } as const);
    return this.#relabelled(withTier(row, name, { periods: undefined, ...steps, ...fresh }), row);
  }

  /** A new tier that belongs at the top or the bottom moves the one that was there to the middle. */
  withThirdTier(row: Row): Row {
    const { choice, name } = thirdTierFor(row);
    this.#added.set(row.id, { choice, name });
    if (name === 'middle') return this.withSteps(row, name, choice, 1);
    const tier = { ...stepsOf(choice), pattern: '', align: row[name].align, tickLines: true };
    const moved = { ...row, middle: this.#movable(row, name), [name]: tier };
    return { ...moved, [name]: withLabel(tier, labelFor(moved, name, tier), this.session.conventions.tag) };
  }

  withoutThirdTier(row: Row): Row {
    const added = this.#added.get(row.id);
    if (!added || added.name === 'middle' || choiceOf(row[added.name]) !== added.choice) return this.withoutMiddle(row);
    const { middle, ...rest } = row;
    return { ...rest, [added.name]: this.#movable(row, 'middle') };
  }

  withoutMiddle(row: Row): Row {
    const { middle, ...rest } = row;
    return this.#relabelled(rest, row);
  }

  /** A tier with the note of its label, without which it would count as written by the user in another place. */
  #movable(row: Row, name: TierName): NotedTier {
    return { ...row[name], ...this.#labelAt(name) } as NotedTier;
  }

  #labelAt(name: TierName): Partial<NotedTier> {
    const { draft } = this.session;
    const stored = draft.storedRows[draft.selectedIndex];
    const tier = stored && (draft.table.noted(stored) as Partial<Record<TierName, NotedTier>>)[name];
    return { pattern: tier?.pattern, $label: tier?.$label };
  }

  #relabelled(row: Row, before: Row): Row {
    if (TIER_NAMES.some((name) => row[name] && !isInterval(row[name].interval))) return row;
    const { draft, conventions } = this.session;
    const original = this.#original?.id === row.id ? this.#original : undefined;
    let result = row;
    for (const name of TIER_NAMES) {
      const [tier, kind] = [row[name], kindOf(row, name)];
      const wasReadable = isInterval(before[name]?.interval ?? NaN);
      if (!tier || draft.isWritten(row.id, name) || (wasReadable && kind === kindOf(before, name))) continue;
      // Back at its first unit, as after a look through the list, a tier has its first label again.
      const first = original && kind === kindOf(original, name) ? this.#originalLabels[name] : undefined;
      result = withTier(result, name, first ?? withLabel(tier, labelFor(row, name, tier), conventions.tag));
    }
    return result;
  }
}
