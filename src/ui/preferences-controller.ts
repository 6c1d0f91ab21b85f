import { ContextEvent } from '@lit/context';
import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { PreferencesService } from '../preferences/service.js';
import { DEFAULT_STORAGE_KEY, isUsable, preferencesContext, serviceAt } from './context.js';
import { Subscriptions } from './dom.js';
import { send } from './events.js';

/** Finds an element's service (its own, else the context's, else the page's) and tells of its changes. */
export class PreferencesController implements ReactiveController {
  readonly #host: HTMLElement;
  readonly #onChange: () => void;
  readonly #subscriptions = new Subscriptions();
  #own: PreferencesService | undefined;
  #provided: PreferencesService | undefined;
  #reportedProblem: Error | undefined;
  #leaveService?: () => void;
  #leaveProvider?: () => void;

  constructor(host: HTMLElement & ReactiveControllerHost, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
    host.addController(this);
  }

  get service(): PreferencesService {
    return this.#own ?? this.#provided ?? serviceAt(DEFAULT_STORAGE_KEY);
  }

  set service(service: PreferencesService | undefined) {
    if (service !== this.#own && isUsable(service, this.#host)) {
      this.#own = service;
      this.#follow();
    }
  }

  hostConnected(): void {
    this.#provided = undefined;
    // A provider that upgrades later announces itself.
    this.#subscriptions.listen(this.#host.ownerDocument, 'context-provider', this.#ask);
    this.#ask();
    this.#follow();
  }

  hostDisconnected(): void {
    this.#subscriptions.end();
    this.#leaveService?.();
    this.#leaveProvider?.();
    // Called again after a return to the same provider, it would end the new subscription.
    this.#leaveProvider = undefined;
  }

  readonly #ask = (): void => {
    if (!this.#provided)
      this.#host.dispatchEvent(new ContextEvent(preferencesContext, this.#host, this.#receive, true));
  };

  readonly #receive = (service: PreferencesService, leave?: () => void): void => {
    if (leave !== this.#leaveProvider) this.#leaveProvider?.();
    this.#leaveProvider = leave;
    if (isUsable(service, this.#host)) this.#provided = service;
    this.#follow();
  };

  #follow(): void {
    this.#leaveService?.();
    if (this.#host.isConnected) this.#leaveService = this.service.store.subscribe(this.#hear);
    this.#hear();
  }

  readonly #hear = (): void => {
    this.#onChange();
    // Later, so that a host which has only just added the element is listening.
    queueMicrotask(() => {
      const error = this.#host.isConnected ? this.service.store.problem : undefined;
      if (error && error !== this.#reportedProblem) send(this.#host, 'preferences-error', { error });
      this.#reportedProblem = error;
    });
  };
}
