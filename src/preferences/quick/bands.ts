import { TIER_NAMES, type Tier, type TierName } from '../../timeline/format.js';
import { labelOf, type NotedTier } from '../label-note.js';
import type { NotedRow } from '../noted-rows.js';
import { readRow } from '../read-row.js';
import { isFields, isSame } from '../rows.js';

export type Row = NotedRow;

/** A pattern, and the name by which it follows the locale, if it has one. */
export interface Label {
  readonly name?: string | undefined;
  readonly pattern: string;
}

/** A tier, free of its place in a row. */
export interface Band extends Tier, Label {}

/** What a row remembers of the menu's ticks, so that they can be taken back in any order and on any later day. */
export interface Notes {
  /** The kinds of tier that a tick brought. */
  readonly ticked: readonly string[];
  /** Those of them that the row had, but hidden. */
  readonly revealed: readonly string[];
  /** The tiers that it gave up for them. */
  readonly spare: readonly Band[];
  /** How its weeks read until they were numbered. */
  readonly beforeNumbers?: Label | 'absent' | undefined;
}

export interface Layout {
  /** From the top, hidden ones too. */
  readonly bands: readonly Band[];
  readonly notes: Notes;
}

export const slotsOf = (row: Row): TierName[] => TIER_NAMES.filter((name) => row[name]);

export function withLabel(band: Omit<Band, 'pattern'>, { name, pattern }: Label): Band {
  const { name: old, ...tier } = band;
  return name ? { ...tier, pattern, name } : { ...tier, pattern };
}

function bandOf(noted: NotedTier): Band {
  const { $label, ...tier } = noted;
  return withLabel(tier, { name: labelOf(noted), pattern: tier.pattern });
}

function tierOf({ name, ...tier }: Band): NotedTier {
  return name ? { ...tier, $label: { name, pattern: tier.pattern } } : tier;
}

// Nothing has checked the notes, which may come from a file.
function notesOf({ $notes }: Row): Notes {
  const {
    ticked,
    revealed,
    spare,
    beforeNumbers: before,
  } = isFields($notes) ? $notes : ({} as Record<string, unknown>);
  const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
  const texts = (value: unknown): string[] => listOf(value).filter((item) => typeof item === 'string');
  const label = isFields(before) && typeof before.pattern === 'string' ? { pattern: before.pattern } : undefined;
  const name = isFields(before) && typeof before.name === 'string' ? { name: before.name } : {};
  return {
    ticked: texts(ticked),
    revealed: texts(revealed),
    spare: listOf(spare).flatMap(readBand),
    beforeNumbers: before === 'absent' ? before : label && { ...label, ...name },
  };
}

function readBand(tier: unknown): Band[] {
  try {
    const row = { enabled: true, pixelsPerDay: 1, divider: true, top: tier, bottom: tier };
    return [bandOf(readRow('timelineFormats', row).top as NotedTier)];
  } catch {
    return [];
  }
}

export function layoutOf(row: Row): Layout {
  const bands = TIER_NAMES.flatMap((name) => (row[name] ? [bandOf(row[name])] : []));
  // A row that hides every tier shows them all.
  const isAllHidden = bands.every(({ hidden }) => hidden);
  return { bands: isAllHidden ? bands.map(({ hidden, ...band }) => band) : bands, notes: notesOf(row) };
}

/** The row with two or three other tiers; the very same row if nothing differs. */
export function rowWith(row: Row, layout: Layout): Row {
  const { bands, notes } = layout;
  if (isSame(layout, layoutOf(row))) return row;
  const { middle, $notes, ...rest } = row;
  const [top = row.top, second = row.bottom, third] = bands.map(tierOf);
  const kept = Object.entries({ ...notes, spare: notes.spare.map(tierOf) }).filter(([, note]) =>
    Array.isArray(note) ? note.length : note,
  );
  return {
    ...rest,
    top,
    ...(third ? { middle: second, bottom: third } : { bottom: second }),
    ...(kept.length ? { $notes: Object.fromEntries(kept) } : {}),
  };
}
