import { Subscriptions } from '../../ui/dom.js';
import { pageOf } from '../../ui/page.js';
import { moveTo } from '../../view/moves.js';
import { ScrollRange } from '../../view/scroll-range.js';
import type { HeaderState } from './state.js';

/** Ties the view to the sideways scroll position of a chart body, and publishes the scale to it. */
export class ScrollLink {
  readonly #state: HeaderState;
  readonly #subscriptions = new Subscriptions();
  readonly #sizeWatch = new Subscriptions();
  readonly #published = new Map<string, string>();
  #target: HTMLElement | undefined;
  /** The scroll position, from the leading edge, that the view is known to match. */
  #scrolled = 0;
  /** The view's distance from `min` in pixels, less `#scrolled`, to within half a pixel. */
  #offset = 0;
  /** The scale, range and direction for which that match holds. */
  #matchedFor = '';
  #direction = '';
  #clientWidth = 0;

  constructor(state: HeaderState) {
    this.#state = state;
  }

  attach(target: HTMLElement | undefined): void {
    if (target === this.#target) return;
    for (const name of this.#published.keys()) this.#target?.style.removeProperty(name);
    this.#published.clear();
    this.#subscriptions.end();
    this.#sizeWatch.end();
    this.#target = target;
    this.#matchedFor = '';
    if (!target) return;
    this.#subscriptions.listen(target, 'scroll', () => this.#follow(target), { passive: true });
    this.#watchSize(target);
    // Content that was too narrow for the view may have grown.
    this.#subscriptions.watchChanges(() => this.#matchedFor || this.#resync(), { childList: true }, target);
    // A framework that writes the whole `style` attribute takes the properties with it.
    const restore = (): void => {
      if (!this.#published.size || target.style.getPropertyValue('--timeline-width')) return;
      for (const [name, value] of this.#published) target.style.setProperty(name, value);
      this.#scrolled = Math.abs(target.scrollLeft);
      this.#resync();
    };
    this.#subscriptions.watchChanges(restore, { attributeFilter: ['style'], subtree: false }, target);
  }

  /** Until the next frame. Among the resize observers, a scroll bar that comes or goes would count as a loop. */
  lookAway(): void {
    const target = this.#target;
    this.#sizeWatch.end();
    if (target) this.#sizeWatch.nextFrame(target, () => this.#watchSize(target));
  }

  /** Brings the target to the view. Paper may be wider than the chart can scroll for, so there the offset does it all. */
  lead(isOnPaper: boolean): void {
    const target = this.#target;
    if (!target) return;
    const { view } = this.#state;
    const { scale, isRtl } = view.mapping;
    const range = new ScrollRange(view);
    const layout = [scale, range.width, isRtl, isOnPaper].join();
    const isPan = layout === this.#matchedFor && !isOnPaper;
    // Where the target led, scrolling it again would end its glide.
    if (isPan && Math.abs(range.position - this.#offset - this.#scrolled) <= 0.5) return;

    const kept = isPan ? range.scrollKeeping(this.#offset) : undefined;
    const wanted = isOnPaper ? 0 : (kept ?? range.scroll);
    this.#publish('pixels-per-day', `${scale}`);
    this.#publish('day-width', `${scale}px`);
    this.#publish('width', `${range.width}px`);
    // Before scrolling lays the chart out, which it then need not do twice.
    if (kept === undefined) this.#publishOffset(range.position - wanted);
    const left = isRtl ? -wanted : wanted;
    // A test's stand-in for a browser has only the property.
    if (target.scrollTo) target.scrollTo({ left, behavior: 'instant' });
    else target.scrollLeft = left;
    this.#scrolled = Math.abs(target.scrollLeft);
    this.#direction = pageOf(target).style.direction;
    // A host that sizes its own content may not have done so yet.
    const isReached = Math.abs(this.#scrolled - wanted) <= 1;
    this.#matchedFor = isReached ? layout : '';
    if (kept === undefined || !isReached) this.#publishOffset(range.position - this.#scrolled);
  }

  #watchSize(target: HTMLElement): void {
    this.#sizeWatch.watchSize(() => {
      if (target.clientWidth !== this.#clientWidth) this.#resync();
      this.#clientWidth = target.clientWidth;
    }, target);
  }

  #resync(): void {
    this.#matchedFor = '';
    this.#state.remeasure();
  }

  #follow(target: HTMLElement): void {
    const { view } = this.#state;
    const scrolled = Math.max(0, view.mapping.isRtl ? -target.scrollLeft : target.scrollLeft);
    // A browser resets the position of a target that is hidden or changes direction, and that is no scrolling.
    const isReset = !target.clientWidth || pageOf(target).style.direction !== this.#direction;
    if (scrolled === this.#scrolled || isReset) return;
    const range = new ScrollRange(view);
    const position = range.positionAt(scrolled, this.#scrolled, this.#offset);
    this.#scrolled = scrolled;
    this.#publishOffset(position - scrolled);
    this.#state.move(moveTo({ start: range.timeAt(position), scale: view.mapping.scale }), 'user');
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
