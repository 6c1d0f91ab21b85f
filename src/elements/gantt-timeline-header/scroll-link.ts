import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { DAY } from '../../time/instant.js';
import { Subscriptions } from '../../ui/dom.js';
import type { ViewControl } from './view-control.js';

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

/** Ties the view to the sideways scroll position of a chart body, and publishes the scale to it. */
export class ScrollLink implements ReactiveController {
  readonly #control: ViewControl;
  readonly #onChange: () => void;
  readonly #subscriptions = new Subscriptions();
  readonly #published = new Map<string, string>();
  #target: HTMLElement | undefined;
  /** The scroll position, from the leading edge, that the view is known to match. */
  #scrolled = 0;
  /** The view's distance from `min` in pixels, less `#scrolled`. */
  #offset = 0;
  /** The scale, range and direction for which that match holds. */
  #matchedFor = '';
  #direction = '';

  constructor(host: ReactiveControllerHost, control: ViewControl, onChange: () => void) {
    this.#control = control;
    this.#onChange = onChange;
    host.addController(this);
  }

  hostDisconnected(): void {
    this.attach(undefined);
  }

  attach(target: HTMLElement | undefined): void {
    if (target === this.#target) return;
    const { viewport } = this.#control;
    for (const name of this.#published.keys()) this.#target?.style.removeProperty(name);
    this.#published.clear();
    this.#subscriptions.end();
    this.#target = target;
    const measure = (): void => {
      viewport.boundedWidth = target?.clientWidth || Infinity;
      this.#matchedFor = '';
    };
    measure();
    if (!target) return;
    viewport.wantedStart ??= viewport.bounds.min;
    this.#subscriptions.listen(target, 'scroll', () => this.#follow(target), { passive: true });
    const resync = (): void => {
      measure();
      this.#onChange();
    };
    this.#subscriptions.watchSize(resync, target);
    // Content that was too narrow for the view may have grown.
    this.#subscriptions.watchChanges(() => this.#matchedFor || this.#onChange(), { childList: true }, target);
    // A framework that writes the whole `style` attribute takes the properties with it.
    const restore = (): void => {
      if (!this.#published.size || target.style.getPropertyValue('--timeline-width')) return;
      for (const [name, value] of this.#published) target.style.setProperty(name, value);
      this.#scrolled = Math.abs(target.scrollLeft);
      resync();
    };
    this.#subscriptions.watchChanges(restore, { attributeFilter: ['style'], subtree: false }, target);
  }

  /** Brings the target to the view. */
  lead(): void {
    const target = this.#target;
    if (!target) return;
    const { start, scale, min, isRtl } = this.#control.viewport;
    const { range, travel, fullTravel } = this.#lengths();
    const position = ((start - min) * scale) / DAY;
    const layout = [scale, range, isRtl].join();
    // Where the target led, scrolling it again would end its glide.
    const isInStep = layout === this.#matchedFor && Math.abs(position - this.#offset - this.#scrolled) < 0.01;
    if (!isInStep) {
      const wanted = Math.round(rescale(position, fullTravel, travel));
      this.#publish('pixels-per-day', `${scale}`);
      this.#publish('day-width', `${scale}px`);
      this.#publish('width', `${Math.min(range, WIDEST)}px`);
      // Before scrolling lays the chart out, which it then need not do twice.
      this.#publishOffset(position - wanted);
      target.scrollTo({ left: isRtl ? -wanted : wanted, behavior: 'instant' });
      this.#scrolled = Math.abs(target.scrollLeft);
      this.#direction = getComputedStyle(target).direction;
      // A host that sizes its own content may not have done so yet.
      this.#matchedFor = Math.abs(this.#scrolled - wanted) <= 1 ? layout : '';
    }
    this.#publishOffset(position - this.#scrolled);
  }

  #follow(target: HTMLElement): void {
    const scrolled = Math.max(0, this.#control.viewport.isRtl ? -target.scrollLeft : target.scrollLeft);
    // A browser resets the position of a target that is hidden or changes direction, and that is no scrolling.
    if (scrolled === this.#scrolled || !target.clientWidth || getComputedStyle(target).direction !== this.#direction)
      return;
    const { travel, fullTravel } = this.#lengths();
    // In a compressed range a wheel or key still moves by its own pixels; only the thumb, and the ends, jump.
    const isStep = Math.abs(scrolled - this.#scrolled) <= target.clientWidth && scrolled > 0 && scrolled < travel - 1;
    const position = isStep && travel < fullTravel ? scrolled + this.#offset : rescale(scrolled, travel, fullTravel);
    this.#scrolled = scrolled;
    this.#offset = position - scrolled;
    this.#control.move((viewport) => (viewport.wantedStart = viewport.min + (position * DAY) / viewport.scale));
  }

  #lengths(): { range: number; travel: number; fullTravel: number } {
    const { min, max, scale, innerWidth } = this.#control.viewport;
    const range = ((max - min) * scale) / DAY;
    return { range, travel: Math.min(range, WIDEST) - innerWidth, fullTravel: range - innerWidth };
  }

  /** It also takes up the fraction of a pixel that a scroll position cannot hold. */
  #publishOffset(offset: number): void {
    this.#offset = offset;
    this.#publish('offset', `${Math.round(offset * 100) / 100}px`);
  }

  // Each write restyles the whole chart.
  #publish(suffix: string, value: string): void {
    const name = `--timeline-${suffix}`;
    if (this.#published.get(name) !== value) this.#target?.style.setProperty(name, value);
    this.#published.set(name, value);
  }
}
