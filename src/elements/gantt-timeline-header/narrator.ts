import { compilePrinter } from '../../format/print/printer.js';
import { patternFrom, type PatternSource } from '../../locale/label-patterns.js';
import { DAY } from '../../time/instant.js';
import type { Mapping } from '../../view/mapping.js';
import { create, Subscriptions } from '../../ui/dom.js';
import type { AxisModel } from './axis-model.js';

const DATE: PatternSource = { dateStyle: 'long' };
const DATE_AND_TIME: PatternSource = { dateStyle: 'medium', timeStyle: 'medium' };
const QUIET_MILLIS = 400;

/** Tells a screen reader what the canvas shows. */
export class Narrator {
  readonly status = create('div', { role: 'status', class: 'unseen' });
  /** Whether the next view is to be spoken at once, as after a key. */
  speaksNext = false;
  readonly #surface: HTMLElement;
  #latest: { view: Mapping; model: AxisModel; hasFormat: boolean } | undefined;
  readonly #untilRest = new Subscriptions();
  #isWaiting = false;

  constructor(surface: HTMLElement) {
    this.#surface = surface;
  }

  describe(view: Mapping, model: AxisModel, hasFormat: boolean): void {
    const isUrgent = this.speaksNext || model !== this.#latest?.model;
    this.#latest = { view, model, hasFormat };
    if (isUrgent) this.#write();
    else if (!this.#isWaiting) this.#writeAtRest();
  }

  /** While the view glides no one could follow the name, and writing it would take time from the frames. */
  #writeAtRest(): void {
    const latest = this.#latest;
    this.stop();
    this.#isWaiting = true;
    this.#untilRest.wait(this.#surface, QUIET_MILLIS, () =>
      latest === this.#latest ? this.#write() : this.#writeAtRest(),
    );
  }

  stop(): void {
    this.#untilRest.end();
    this.#isWaiting = false;
  }

  readonly #write = (): void => {
    this.stop();
    if (!this.#latest) return;
    const { view, model, hasFormat } = this.#latest;
    const { conventions, translate } = model;
    const print = compilePrinter(
      patternFrom(view.end - view.start > 10 * DAY ? DATE : DATE_AND_TIME, conventions.tag),
      conventions,
    );
    const range = translate('rangeInView', { from: print(Math.floor(view.start)), to: print(Math.ceil(view.end) - 1) });
    this.#surface.setAttribute(
      'aria-label',
      `${translate('timeLine')}: ${hasFormat ? range : translate('noFormatEnabled')}`,
    );
    this.#surface.setAttribute('aria-description', translate('keyHint'));
    if (this.speaksNext) this.status.textContent = range;
    this.speaksNext = false;
  };
}
