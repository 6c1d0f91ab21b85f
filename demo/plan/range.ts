import type { GanttTimelineHeader } from 'gantt-timeline-elements';
import { dateAfter, DAY } from './project.js';

/** The years around the project, which can always be scrolled to. */
const NEAR = { min: Date.parse(dateAfter(-364)), max: Date.parse(dateAfter(728)) };
/** In lengths of the view. Not 1, with which the step from quarters to years would look like Fit All. */
const MARGIN = 1.2;
const CENTURIES = 500 * 365 * DAY;

/**
 * A header's `min` and `max` are both the ends of its scroll bar and the limits of its zoom. A range of centuries would
 * make the scroll bar useless among days, so this one grows and shrinks with the zoom.
 */
export class ZoomRange {
  readonly #header: GanttTimelineHeader;
  #ends = NEAR;
  #scale = 0;
  #isMenuOpen = false;

  /** `onFitAll` stands in for the menu's Fit All, which would show the whole range and so make it grow again. */
  constructor(header: GanttTimelineHeader, onFitAll: () => void) {
    this.#header = Object.assign(header, NEAR);
    // Not on scrolling, or the scroll bar's ends would flee from its thumb.
    header.addEventListener('timeline-view-change', () => header.pixelsPerDay !== this.#scale && this.follow());

    // Zoom To offers only the scales that the range allows.
    const parts = header.shadowRoot as ShadowRoot;
    new MutationObserver(() => {
      const wasOpen = this.#isMenuOpen;
      this.#isMenuOpen = !!parts.querySelector('[part~=menu]');
      if (this.#isMenuOpen) this.open();
      else if (wasOpen && this.#isFilled()) onFitAll();
      else if (wasOpen) this.follow();
    }).observe(parts, { childList: true, subtree: true });
  }

  /** Allows any view, until the next `follow`. */
  open(): void {
    Object.assign(this.#header, { min: this.#ends.min - CENTURIES, max: this.#ends.max + CENTURIES });
  }

  /** Leaves room to scroll, and to zoom out further, on each side of the view. */
  follow(): void {
    if (this.#isMenuOpen) return;
    const { start, end, pixelsPerDay } = this.#header;
    const margin = MARGIN * (end - start);
    this.#scale = pixelsPerDay;
    this.#ends = {
      min: Math.min(NEAR.min, Math.floor(start - margin)),
      max: Math.max(NEAR.max, Math.ceil(end + margin)),
    };
    Object.assign(this.#header, this.#ends);
  }

  #isFilled(): boolean {
    const header = this.#header;
    const isAt = (edge: number, time: number): boolean => Math.abs(header.timeToX(edge) - header.timeToX(time)) < 0.01;
    return isAt(header.start, this.#ends.min) && isAt(header.end, this.#ends.max);
  }
}
