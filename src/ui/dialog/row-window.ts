/** Up to this many rows are all in the DOM, where the browser's search and screen readers can reach them. */
const MOST_IN_FULL = 100;
const MARGIN = 8;

/** Decides which rows of a long table are rendered, so that the work does not grow with its length. */
export class RowWindow {
  rowHeight = 30;
  #first = 0;
  #count = 2 * MARGIN;

  /** The indexes to render, in order: those near the view, and `kept`, which may hold the focus. */
  indexes(length: number, kept: number): number[] {
    if (length <= MOST_IN_FULL) return Array.from({ length }, (_, index) => index);
    const near = Array.from({ length: this.#count }, (_, offset) => this.#first + offset);
    return [...new Set([...near, kept])].filter((index) => index >= 0 && index < length).sort((a, b) => a - b);
  }

  /** Tells whether other rows are now needed. */
  follow(scroller: HTMLElement, length: number): boolean {
    if (length <= MOST_IN_FULL) return false;
    const before = [this.rowHeight, this.#first, this.#count].join();
    this.rowHeight = scroller.querySelector<HTMLElement>('[aria-selected=false]')?.offsetHeight || this.rowHeight;
    // In steps, so that most scroll events and most moves of the selection render nothing new.
    this.#first = (Math.floor(scroller.scrollTop / this.rowHeight / MARGIN) - 1) * MARGIN;
    this.#count = Math.ceil(scroller.clientHeight / this.rowHeight) + 3 * MARGIN;
    return before !== [this.rowHeight, this.#first, this.#count].join();
  }
}
