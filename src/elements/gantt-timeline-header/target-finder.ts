import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { Subscriptions } from '../../ui/dom.js';

/** Finds an element that is given itself or by its id, even if it is parsed or rendered after the host. */
export class TargetFinder implements ReactiveController {
  readonly #host: HTMLElement;
  readonly #onChange: () => void;
  readonly #subscriptions = new Subscriptions();
  #wanted: HTMLElement | string | undefined;

  constructor(host: HTMLElement & ReactiveControllerHost, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
    host.addController(this);
  }

  get wanted(): HTMLElement | string | undefined {
    return this.#wanted;
  }

  set wanted(wanted: HTMLElement | string | undefined) {
    if (wanted === this.#wanted) return;
    this.#wanted = wanted;
    this.hostConnected();
    this.#onChange();
  }

  find(): HTMLElement | undefined {
    const wanted = this.#wanted;
    if (wanted instanceof HTMLElement) return wanted;
    const root = wanted && this.#host.isConnected ? (this.#host.getRootNode() as Document) : undefined;
    return root?.getElementById(String(wanted)) ?? undefined;
  }

  hostConnected(): void {
    this.#subscriptions.end();
    if (typeof this.#wanted !== 'string' || !this.#host.isConnected) return;
    let found = this.find();
    const check = (): void => {
      if (found === this.find()) return;
      found = this.find();
      this.#onChange();
    };
    this.#subscriptions.watchChanges(check, { childList: true }, this.#host.getRootNode());
  }

  hostDisconnected(): void {
    this.#subscriptions.end();
  }
}
