import { ContextProvider } from '@lit/context';
import { css, ReactiveElement, type PropertyDeclarations } from '@lit/reactive-element';
import type { PreferencesService } from '../../preferences/service.js';
import { DEFAULT_STORAGE_KEY, isUsable, preferencesContext, serviceAt } from '../../ui/context.js';
import { create } from '../../ui/dom.js';

/**
 * Gives one service to every header and dialog inside it. It takes no room of its own.
 *
 * @tag timeline-preferences
 * @slot - Any content.
 */
export class TimelinePreferences extends ReactiveElement {
  static override styles = css`
    :host {
      display: contents;
    }
    :host([hidden]) {
      display: none;
    }
  `;
  static override properties: PropertyDeclarations = {
    storageKey: { attribute: 'storage-key', noAccessor: true },
    preferences: { attribute: false, noAccessor: true },
  };

  readonly #provider = new ContextProvider(this, { context: preferencesContext });
  #storageKey: string | undefined;
  #own: PreferencesService | undefined;

  /** The key in `localStorage` under which the formats are kept. By default the page-wide one. */
  get storageKey(): string {
    return this.#storageKey || DEFAULT_STORAGE_KEY;
  }
  set storageKey(key: string | undefined) {
    this.#storageKey = key;
    this.#provide();
  }

  /** The service that it provides: the one set here, else the one for `storageKey`. */
  get preferences(): PreferencesService {
    return this.#own ?? serviceAt(this.storageKey);
  }
  set preferences(service: PreferencesService | undefined) {
    if (isUsable(service, this)) this.#own = service;
    this.#provide();
  }

  /** @internal */
  override connectedCallback(): void {
    this.#provide();
    super.connectedCallback();
  }

  /** @internal */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(create('slot'));
    return root;
  }

  #provide(): void {
    if (this.isConnected) this.#provider.setValue(this.preferences);
  }
}
