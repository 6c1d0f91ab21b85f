import { DAY } from '../../time/instant.js';
import { Subscriptions } from '../../ui/dom.js';
import type { ViewControl } from './view-control.js';

// Engines stop at 18 to 33 million device pixels, and place things coarsely well before that.
const WIDEST = 4_000_000;
/** At each end of a range that is wider still, this much scrolls one to one; the middle is compressed. */
const EXACT_END = 1_000_000;

const PROPERTIES = ['pixels-per-day', 'day-width', 'width', 'offset'].map((name) => `--timeline-${name}`);

/** Carries a position on a track of one length over to a track of another. */
function rescale(position: number, from: number, to: number): number {
  if (from === to || position <= EXACT_END) return position;
  if (position >= from - EXACT_END) return to - (from - position);
  return EXACT_END + ((position - EXACT_END) * (to - 2 * EXACT_END)) / (from - 2 * EXACT_END);
}

/** Ties the view to the sideways scroll position of a chart body, and publishes the scale to it. */
export class ScrollLink {
  readonly #control: ViewControl;
  readonly #onResize: () => void;
  readonly #subscriptions = new Subscriptions();
  #target: HTMLElement | undefined;
  /** The scroll position, from the leading edge, that the view is known to match. */
  #scrolled = 0;
  /** The view's distance from `min` in pixels, less `#scrolled`. */
  #offset = 0;
  #published: string[] = [];

  constructor(control: ViewControl, onResize: () => void) {
    this.#control = control;
    this.#onResize = onResize;
  }

  get target(): HTMLElement | undefined {
    return this.#target;
  }

  set target(target: HTMLElement | undefined) {
    if (target === this.#target) return;
    const { viewport } = this.#control;
    const subscriptions = this.#subscriptions;
    subscriptions.end();
    this.#target = target;
    this.#published = [];
    viewport.boundedWidth = target?.clientWidth || Infinity;
    if (!target) return;
    this.#scrolled = Math.abs(target.scrollLeft);
    subscriptions.listen(target, 'scroll', () => this.#followTarget(target), { passive: true });
    subscriptions.watchSize(() => {
      viewport.boundedWidth = target.clientWidth || Infinity;
      this.#onResize();
    }, target);
    subscriptions.add(() => PROPERTIES.forEach((name) => target.style.removeProperty(name)));
  }

  /** Brings the target to the view. */
  lead(): void {
    const target = this.#target;
    if (!target) return;
    const { start, scale, min, isRtl } = this.#control.viewport;
    const { range, travel, fullTravel } = this.#lengths();
    this.#publish(target, 0, `${scale}`);
    this.#publish(target, 1, `${scale}px`);
    this.#publish(target, 2, `${Math.min(range, WIDEST)}px`);

    const position = ((start - min) * scale) / DAY;
    const isInStep = Math.abs(position - this.#offset - Math.abs(target.scrollLeft)) < 0.01;
    if (!isInStep || (this.#offset > 1 && travel === fullTravel)) {
      target.scrollTo({ left: rescale(position, fullTravel, travel) * (isRtl ? -1 : 1), behavior: 'instant' });
    }
    this.#scrolled = Math.abs(target.scrollLeft);
    // Also takes up the fraction of a pixel that a scroll position cannot hold.
    this.#offset = position - this.#scrolled;
    this.#publish(target, 3, `${Math.round(this.#offset * 100) / 100}px`);
  }

  #followTarget(target: HTMLElement): void {
    const scrolled = Math.max(0, this.#control.viewport.isRtl ? -target.scrollLeft : target.scrollLeft);
    if (scrolled === this.#scrolled) return;
    const { travel, fullTravel } = this.#lengths();
    // In a compressed range a wheel or key still moves by its own pixels; only the thumb, and the ends, jump.
    const isStep = Math.abs(scrolled - this.#scrolled) <= target.clientWidth && scrolled > 0 && scrolled < travel - 1;
    const position = isStep && travel < fullTravel ? scrolled + this.#offset : rescale(scrolled, travel, fullTravel);
    this.#scrolled = scrolled;
    this.#offset = position - scrolled;
    this.#control.move((viewport) => (viewport.wantedStart = viewport.min + (position * DAY) / viewport.scale));
  }

  #lengths(): { range: number; travel: number; fullTravel: number } {
    const { min, max, scale, width, boundedWidth } = this.#control.viewport;
    const range = ((max - min) * scale) / DAY;
    const inView = Math.min(width, boundedWidth);
    return { range, travel: Math.min(range, WIDEST) - inView, fullTravel: range - inView };
  }

  // Each write restyles the whole chart.
  #publish(target: HTMLElement, index: number, value: string): void {
    if (this.#published[index] !== value)
      target.style.setProperty(PROPERTIES[index] ?? '', (this.#published[index] = value));
  }
}
