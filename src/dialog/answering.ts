import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { Subscriptions } from '../ui/dom.js';
import { ancestorsOf, isElement, pageOf, windowOf } from '../ui/page.js';
import type { DetailOf } from '../ui/events.js';
import { OWN_DIALOG, requesters, type OwnRequest, type RequestType } from '../ui/requests.js';
import { isHiddenFrom, isShutOut } from './host-modal.js';

interface Candidate {
  readonly dialog: HTMLElement;
  readonly requester: Element;
  readonly distance: number;
}

/** For each request under way, the nearest of the dialogs that it has passed. */
const nearest = new WeakMap<Event, Candidate>();

function distanceBetween(requester: Element, dialog: HTMLElement, isModal: boolean): number {
  const [up, down] = [ancestorsOf(requester), ancestorsOf(dialog)];
  const steps = up.findIndex((node) => down.includes(node));
  // Outside a host's modal dialog, only another modal one can be used.
  if (!isModal && isShutOut(dialog, requester)) return Infinity;
  if (pageOf(dialog).isHidden) return Infinity;
  // First the closest common ancestor counts, then the depth below it.
  return steps + 1 - 1 / down.length;
}

/** Lets a dialog answer the requests to which it is nearest, after every listener of the host has had its turn. */
export class AnsweringController<Type extends RequestType> implements ReactiveController {
  readonly #subscriptions = new Subscriptions();

  constructor(
    private readonly dialog: HTMLElement & ReactiveControllerHost,
    private readonly type: Type,
    private readonly isModal: boolean,
    private readonly answer: (requester: Element, detail: Partial<DetailOf<Type>>) => void,
  ) {
    dialog.addController(this);
  }

  hostConnected(): void {
    const { dialog, type } = this;
    const root = dialog.getRootNode();
    const window = windowOf(dialog);
    const answer = (requester: Element, event: Event): void =>
      this.answer(requester, (event as CustomEvent).detail ?? {});
    if (dialog.hasAttribute(OWN_DIALOG)) {
      this.#subscriptions.listen(dialog, type as string, (event) =>
        answer((event as OwnRequest).opener ?? (root as ShadowRoot).host, event),
      );
      return;
    }
    const offer = (event: Event): void => {
      const requester = requesters.get((event as CustomEvent).detail) ?? event.composedPath()[0];
      if (!isElement(requester)) return;
      // Our own requesters can make a dialog that a screen reader reaches. A host's bare event has no other.
      if (requesters.has((event as CustomEvent).detail) && isHiddenFrom(dialog, requester)) return;
      const distance = distanceBetween(requester, dialog, this.isModal);
      const best = nearest.get(event);
      // An offer to another requester was made from outside a closed shadow root, to its host.
      const toBeat = best?.requester === requester ? best.distance : Infinity;
      if (distance < toBeat) nearest.set(event, { dialog, requester, distance });
    };
    // At its own root too: from the window, a requester in a closed shadow root cannot be seen.
    for (const target of [window, root]) this.#subscriptions.listen(target, type as string, offer, { capture: true });
    this.#subscriptions.listen(window, type as string, (event) => {
      const candidate = nearest.get(event);
      if (candidate?.dialog !== dialog) return;
      nearest.delete(event);
      if (event.defaultPrevented) return;
      event.preventDefault();
      answer(candidate.requester, event);
    });
  }

  hostDisconnected(): void {
    this.#subscriptions.end();
  }
}
