import { compilePrinter } from '../../format/print/printer.js';
import { patternFrom, type PatternSource } from '../../locale/label-patterns.js';
import { DAY } from '../../time/instant.js';
import type { Mapping } from '../../view/mapping.js';
import type { Content } from '../../view/scene.js';
import { create, Subscriptions } from '../../ui/dom.js';
import type { AxisModel } from './axis-model.js';

const DATE: PatternSource = { dateStyle: 'long' };
const DATE_AND_TIME: PatternSource = { dateStyle: 'medium', timeStyle: 'medium' };
const QUIET_MILLIS = 400;
const MOST_MARKERS = 20;

/** Tells a screen reader what the canvas shows. */
export class Narrator {
  readonly status = create('div', { role: 'status', class: 'unseen' });
  /** Whether the next view is to be spoken at once, as after a key. */
  speaksNext = false;
  readonly #surface: HTMLElement;
  #latest: { view: Mapping; model: AxisModel; content: Content } | undefined;
  readonly #untilRest = new Subscriptions();
  #isWaiting = false;

  constructor(surface: HTMLElement) {
    this.#surface = surface;
  }

  describe(view: Mapping, model: AxisModel, content: Content): void {
    const before = this.#latest;
    this.#latest = { view, model, content };
    if (this.speaksNext) this.#write();
    else if (model !== before?.model || !content.markers !== !before.content.markers) this.#wait(0, this.#write);
    else if (!this.#isWaiting) this.#writeAtRest();
  }

  /** While the view glides no one could follow the name, and writing it would take time from the frames. */
  #writeAtRest(): void {
    const latest = this.#latest;
    this.#wait(QUIET_MILLIS, () => (latest === this.#latest ? this.#write() : this.#writeAtRest()));
  }

  /** Even no wait at all lets the frame be painted first. */
  #wait(millis: number, then: () => void): void {
    this.stop();
    this.#isWaiting = true;
    this.#untilRest.wait(this.#surface, millis, then);
  }

  stop(): void {
    this.#untilRest.end();
    this.#isWaiting = false;
  }

  readonly #write = (): void => {
    this.stop();
    if (!this.#latest) return;
    const { view, model, content } = this.#latest;
    const { conventions, translate } = model;
    const print = compilePrinter(
      patternFrom(view.end - view.start > 10 * DAY ? DATE : DATE_AND_TIME, conventions.tag),
      conventions,
    );
    const rangeOf = (start: number, end: number): string =>
      translate('rangeInView', { from: print(Math.floor(start)), to: print(Math.ceil(end) - 1) });
    // The view may begin at a seam, in time that is hidden.
    const range = rangeOf(view.timeAt(0), view.end);
    this.#surface.setAttribute(
      'aria-label',
      `${translate('timeLine')}: ${content.tracks.length ? range : translate('noFormatEnabled')}`,
    );
    const markers = (content.markers ?? []).slice(0, MOST_MARKERS).map(({ name, start, end }) => {
      return `${name}: ${start < end ? rangeOf(start, end) : print(start)}.`;
    });
    this.#surface.setAttribute('aria-description', [...markers, translate('keyHint')].join(' '));
    if (this.speaksNext) this.status.textContent = markers.length ? [`${range}.`, ...markers].join(' ') : range;
    this.speaksNext = false;
  };
}
