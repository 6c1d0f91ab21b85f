import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { localeOf, systemLocale } from '../locale/locale.js';
import { loadLanguage, onMessagesChange } from '../messages/catalog.js';
import { Subscriptions } from './dom.js';
import { ancestorsOf, isElement, windowOf } from './page.js';

/** The nearest `lang`, else the browser's. */
export function languageOf(node: Node): string {
  const nearest = ancestorsOf(node)
    .map((at) => isElement(at) && at.getAttribute('lang'))
    .find(Boolean);
  for (const candidate of [nearest, windowOf(node).navigator.language]) {
    try {
      if (candidate) return localeOf(candidate).tag;
    } catch {
      // A page's faulty `lang` is no reason to fail.
    }
  }
  return systemLocale();
}

/** Follows an element's language, and tells when that, its direction or a message may have changed. */
export class LanguageController implements ReactiveController {
  readonly #host: HTMLElement;
  readonly #onChange: () => void;
  readonly #subscriptions = new Subscriptions();
  #tag: string | undefined;

  constructor(host: HTMLElement & ReactiveControllerHost, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
    host.addController(this);
  }

  get tag(): string {
    return this.#tag ?? languageOf(this.#host);
  }

  hostConnected(): void {
    const roots = ancestorsOf(this.#host).filter((node) => !isElement(node));
    this.#subscriptions.watchChanges(this.refresh, { attributeFilter: ['lang', 'dir'] }, ...roots);
    this.#subscriptions.add(onMessagesChange(this.#onChange));
    this.refresh();
  }

  hostDisconnected(): void {
    this.#subscriptions.end();
  }

  readonly refresh = (): void => {
    this.#tag = languageOf(this.#host);
    if (this.#host.isConnected) void loadLanguage(this.#tag);
    this.#onChange();
  };
}
