import { clamp } from '../time/instant.js';
import { pageOf } from '../ui/page.js';

/** Up to this many rows are all in the DOM, where the browser's search and screen readers can reach them. */
const MOST_IN_FULL = 100;
/** Rows rendered beyond each end of the view. */
const MARGIN = 3;

/** Decides which rows of a long table are rendered, so that the work does not grow with its length. */
export class RowWindow {
  rowHeight = 32;
  #first = 0;
  #count = 0;

  /** The indexes to render, in order: those near the view, and `kept`, which may hold the focus. */
  indexes(length: number, kept: number): number[] {
    const [first, count] = length > MOST_IN_FULL ? [this.#first, this.#count] : [0, length];
    const near = Array.from({ length: count }, (_, offset) => first + offset);
    return [...new Set([...near, kept])].filter((index) => index >= 0 && index < length).sort((a, b) => a - b);
  }

  /** Moves at once to a row that is about to be scrolled into view, which spares a second rendering. */
  approach(index: number): void {
    this.#first = clamp(this.#first, index + 1 + MARGIN - this.#count, index - MARGIN);
  }

  /** Tells whether other rows are now needed. */
  follow(scroller: HTMLElement, length: number): boolean {
    if (length <= MOST_IN_FULL) return false;
    const before = [this.rowHeight, this.#first, this.#count].join();
    const heightOf = (isSelected: boolean): number | undefined => {
      const row = scroller.querySelector(`[aria-selected=${isSelected}]`);
      return row ? pageOf(row).box.height / pageOf(row).zoom : undefined;
    };
    // Rounded, since far down the table a box's height wavers in its last digits.
    const rowHeight = (this.rowHeight = Math.round((heightOf(false) || this.rowHeight) * 16) / 16);
    // In a narrow table the selected row is a form, as high as many rows.
    const slack = Math.round((heightOf(true) || rowHeight) / rowHeight);
    const { scrollTop, clientHeight } = scroller;
    const headingHeight = scroller.querySelector('thead')?.offsetHeight ?? 0;
    const [top, bottom] = [scrollTop / rowHeight - slack + 1, (scrollTop + clientHeight - headingHeight) / rowHeight];
    this.#count = Math.ceil((clientHeight - headingHeight) / rowHeight) + slack + 2 * MARGIN;
    // Only when the view nears an end of the rows, so that most scroll events and moves render nothing new.
    if (top - 1 < this.#first || bottom + 1 > this.#first + this.#count) this.#first = Math.floor(top) - MARGIN;
    return before !== [rowHeight, this.#first, this.#count].join();
  }
}
