import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { Subscriptions } from '../../ui/dom.js';
import { gripOf, pinch, type Grip } from './pointer.js';
import type { HeaderState } from './state.js';
import { listenToWheel } from './wheel.js';

/** Lets Ctrl with the wheel, and a pinch, zoom over an element of the host's. */
export class GestureTarget implements ReactiveController {
  readonly #host: HTMLElement;
  readonly #state: HeaderState;
  readonly #subscriptions = new Subscriptions();
  #target: HTMLElement | undefined;
  #grip: Grip | undefined;

  constructor(host: HTMLElement & ReactiveControllerHost, state: HeaderState) {
    this.#host = host;
    this.#state = state;
    host.addController(this);
  }

  hostDisconnected(): void {
    this.attach(undefined);
  }

  attach(target: HTMLElement | undefined): void {
    if (target === this.#target) return;
    const subscriptions = this.#subscriptions;
    subscriptions.end();
    this.#target = target;
    if (!target) return;
    // The header may stand inside the target, and has its own gestures.
    const isOurs = (event: Event): boolean =>
      !this.#state.values.noGestures && !event.composedPath().includes(this.#host);
    listenToWheel(subscriptions, target, this.#state, isOurs);
    // Touch events, since the browser ends the pointers of fingers that it may scroll with.
    for (const type of ['touchstart', 'touchmove', 'touchend', 'touchcancel']) {
      subscriptions.listen<'touchmove'>(target, type, (event) => isOurs(event) && this.#onTouch(event), {
        passive: false,
      });
    }
  }

  #onTouch(event: TouchEvent): void {
    const fingers = [...event.touches];
    if (fingers.length !== 2) this.#grip = undefined;
    else if (event.type !== 'touchmove') this.#grip = gripOf(this.#state, fingers);
    else if (this.#grip) this.#state.move(pinch(this.#grip, gripOf(this.#state, fingers)), 'user');
    if (this.#grip && event.cancelable) event.preventDefault();
  }
}
