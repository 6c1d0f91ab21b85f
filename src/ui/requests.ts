import type { PreferencesService } from '../preferences/service.js';
import { send, type DetailOf } from './events.js';
import { homeWindow } from './page.js';

export type RequestType = 'date-format-request' | 'timeline-format-request';

/** Marks a dialog that an element made for itself, and that answers no one else. */
export const OWN_DIALOG = 'data-own';

/** In a header's request, the key of a function that gives the time which it shows. Hosts only pass it on. */
export const SHOWN_TIME = Symbol.for('gantt-timeline-elements/shown-time');

/** Each loads a dialog's module, which registers its tag. The entry points fill it. */
export const dialogLoaders: Partial<Record<RequestType, () => Promise<unknown>>> = {};

/** Who sent each `detail`: from outside a closed shadow root, the event does not tell. */
export const requesters = new WeakMap<object, Element>();

/** A request made straight to an own dialog. It names the opener itself, which a second copy of the package can read. */
export type OwnRequest = CustomEvent & { readonly opener?: Element };

/** Asks the page for a dialog. */
export function isAnswered<Type extends RequestType>(requester: Element, type: Type, detail: DetailOf<Type>): boolean {
  requesters.set(detail, requester);
  return !send(requester, type, detail);
}

export function makeOwnDialog(tag: string, preferences: PreferencesService | undefined): HTMLElement {
  // In the document that knows the tag: an iframe or a pop-out window has a registry of its own.
  const dialog = homeWindow().document.createElement(tag);
  dialog.setAttribute(OWN_DIALOG, '');
  dialog.setAttribute('exportparts', 'dialog, title, table, button');
  // Or it would open the page-wide service, which a host with its own never asked for.
  return Object.assign(dialog, { preferences });
}

export function askOwnDialog(dialog: Element, opener: Element, type: RequestType, detail: object): void {
  dialog.dispatchEvent(Object.assign(new CustomEvent(type, { detail }), { opener }));
}

/** Asks the page for a dialog. If nothing answers, asks one in the requester's shadow root, made on first need. */
export async function requestDialog<Type extends RequestType>(
  requester: HTMLElement,
  type: Type,
  detail: DetailOf<Type>,
): Promise<void> {
  if (isAnswered(requester, type, detail)) return;
  const tag = type.replace('request', 'dialog');
  if (!homeWindow().customElements.get(tag)) await dialogLoaders[type]?.();
  const root = requester.shadowRoot;
  if (!root || !requester.isConnected) return;
  const preferences = detail.settings?.preferences;
  const dialog = root.querySelector(tag) ?? root.appendChild(makeOwnDialog(tag, preferences));
  askOwnDialog(Object.assign(dialog, { preferences }), requester, type, detail);
}

export function removeOwnDialogs(requester: HTMLElement): void {
  for (const dialog of requester.shadowRoot?.querySelectorAll(`[${OWN_DIALOG}]`) ?? []) dialog.remove();
}
