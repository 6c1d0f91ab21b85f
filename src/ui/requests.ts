import { send, type DetailOf } from './events.js';

export type RequestType = 'date-format-request' | 'timeline-format-request';

/** Marks a dialog that an element made for itself, and that answers no one else. */
export const OWN_DIALOG = 'data-own';

/** Each loads a dialog's module, which registers its tag. The entry points fill it. */
export const dialogLoaders: Partial<Record<RequestType, () => Promise<unknown>>> = {};

/** Who sent each `detail`: from outside a closed shadow root, the event does not tell. */
export const requesters = new WeakMap<object, Element>();

/** Asks the page for a dialog. If nothing answers, asks one in the requester's shadow root, made on first need. */
export async function requestDialog<Type extends RequestType>(
  requester: HTMLElement,
  type: Type,
  detail: DetailOf<Type>,
): Promise<void> {
  requesters.set(detail, requester);
  if (!send(requester, type, detail)) return;
  const tag = type.replace('request', 'dialog');
  if (!customElements.get(tag)) await dialogLoaders[type]?.();
  const root = requester.shadowRoot;
  if (!root || !requester.isConnected) return;
  const dialog = root.querySelector(tag) ?? document.createElement(tag);
  // Or it would open the page-wide service, which a host with its own never asked for.
  Object.assign(dialog, { preferences: detail.settings?.preferences });
  dialog.setAttribute(OWN_DIALOG, '');
  dialog.setAttribute('exportparts', 'dialog, title, table, button');
  if (!dialog.isConnected) root.append(dialog);
  dialog.dispatchEvent(new CustomEvent(type, { detail }));
}

export function removeOwnDialogs(requester: HTMLElement): void {
  for (const dialog of requester.shadowRoot?.querySelectorAll(`[${OWN_DIALOG}]`) ?? []) dialog.remove();
}
