import { Subscriptions } from './dom.js';
import { isElement } from './page.js';

/** Finds an element that is given itself or by its id, even if it is parsed or rendered after the host. */
export class ElementFinder {
  readonly #host: HTMLElement;
  readonly #onChange: () => void;
  readonly #subscriptions = new Subscriptions();
  #wanted: HTMLElement | string | undefined;

  constructor(host: HTMLElement, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
  }

  get found(): HTMLElement | undefined {
    const wanted = this.#wanted;
    if (isElement(wanted)) return wanted;
    const root = wanted && this.#host.isConnected ? (this.#host.getRootNode() as Document) : undefined;
    return root?.getElementById(String(wanted)) ?? undefined;
  }

  /** The id that names nothing, once the whole page has been parsed. */
  get missing(): string | undefined {
    const isMissing = this.#wanted && !this.found && this.#host.ownerDocument.readyState !== 'loading';
    return isMissing ? String(this.#wanted) : undefined;
  }

  /** To be called again when the host has moved. */
  seek(wanted: HTMLElement | string | undefined): void {
    this.#subscriptions.end();
    this.#wanted = wanted;
    if (typeof wanted !== 'string' || !this.#host.isConnected) return;
    let { found } = this;
    const check = (): void => {
      if (found === this.found) return;
      found = this.found;
      this.#onChange();
    };
    this.#subscriptions.watchChanges(check, { childList: true }, this.#host.getRootNode());
    if (!found) this.#subscriptions.listen(this.#host.ownerDocument, 'DOMContentLoaded', this.#onChange);
  }
}
