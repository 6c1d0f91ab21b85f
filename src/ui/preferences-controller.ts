import { ContextEvent, ContextRoot } from '@lit/context';
import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { PreferencesService } from '../preferences/service.js';
import { DEFAULT_STORAGE_KEY, preferencesContext, serviceAt } from './context.js';
import { send } from './events.js';

let contextRoot: ContextRoot | undefined;

/** Finds an element's service (its own, else the context's, else the page's) and tells of its changes. */
export class PreferencesController implements ReactiveController {
  readonly #host: HTMLElement;
  readonly #onChange: () => void;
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
    if (service && !service.store) {
      console.warn(`<${this.#host.localName}> ignores preferences: it is no PreferencesService`);
    } else if (service !== this.#own) {
      this.#own = service;
      this.#follow();
    }
  }

  hostConnected(): void {
    // It repeats a request for a provider that upgrades later.
    if (!contextRoot) (contextRoot = new ContextRoot()).attach(document.documentElement);
    this.#provided = undefined;
    this.#host.dispatchEvent(new ContextEvent(preferencesContext, this.#host, this.#receive, true));
    this.#follow();
  }

  hostDisconnected(): void {
    this.#leaveService?.();
    this.#leaveProvider?.();
  }

  readonly #receive = (service: PreferencesService, leave?: () => void): void => {
    if (leave !== this.#leaveProvider) this.#leaveProvider?.();
    this.#leaveProvider = leave;
    this.#provided = service;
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
