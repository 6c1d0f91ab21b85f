import type { View } from './view.js';

// Engines stop at 18 to 33 million device pixels, and place things coarsely well before that.
const WIDEST = 4_000_000;
/** At each end of a range that is wider still, this much scrolls one to one; the middle is compressed. */
const EXACT_END = 1_000_000;

/** Carries a position on a track of one length over to a track of another. */
function rescale(position: number, from: number, to: number): number {
  if (from === to || position <= EXACT_END) return position;
  if (position >= from - EXACT_END) return to - (from - position);
  return EXACT_END + ((position - EXACT_END) * (to - 2 * EXACT_END)) / (from - 2 * EXACT_END);
}

/** A view as the scroll position of a chart that runs from `min` to `max`. A position is a distance from `min` in pixels. */
export class ScrollRange {
  /** The width to give the chart. */
  readonly width: number;
  readonly position: number;
  readonly #view: View;
  /** How far the chart can scroll, and how far the view can. */
  readonly #travel: number;
  readonly #fullTravel: number;

  constructor(view: View) {
    const { mapping, limits, room } = (this.#view = view);
    const fullWidth = mapping.widthBetween(limits.min, limits.max);
    this.width = Math.min(fullWidth, WIDEST);
    this.position = mapping.widthBetween(limits.min, mapping.start);
    this.#travel = this.width - room.innerWidth;
    this.#fullTravel = fullWidth - room.innerWidth;
  }

  /** The scroll position that stands for the view. */
  get scroll(): number {
    return Math.round(rescale(this.position, this.#fullTravel, this.#travel));
  }

  /** A scroll position that needs no other `offset`, if one leaves the scroll bar's thumb about where it belongs. */
  scrollKeeping(offset: number): number | undefined {
    const scroll = Math.round(this.position - offset);
    const leeway = this.#travel < this.#fullTravel ? WIDEST / 1000 : 1;
    return scroll >= 0 && Math.abs(scroll - this.scroll) <= leeway ? scroll : undefined;
  }

  /** After a scroll from `before`. A wheel or key moves by its own pixels; only the thumb, and the ends, jump. */
  positionAt(scroll: number, before: number, offset: number): number {
    const isStep = Math.abs(scroll - before) <= this.#view.room.innerWidth && scroll > 0 && scroll < this.#travel - 1;
    const isOffsetKept = isStep && (this.#travel < this.#fullTravel || Math.abs(offset) <= 1);
    return isOffsetKept ? scroll + offset : rescale(scroll, this.#travel, this.#fullTravel);
  }

  timeAt(position: number): number {
    return this.#view.mapping.shift(this.#view.limits.min, position);
  }
}
