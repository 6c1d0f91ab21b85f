import type { Subscriptions } from './dom.js';
import { isShadowRoot, windowOf } from './page.js';

const IME_KEY_CODE = 229;

/** Safari sends the key that ends a composition after its end, and only the key's code tells. */
export function isImeKey(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === IME_KEY_CODE;
}

/** What has the focus in the node's own tree, which may be that of a closed shadow root. */
export function focusBeside(node: Node): Element | null {
  const root = node.getRootNode();
  // happy-dom throws if a shadow root is asked while the focus is in another.
  if (isShadowRoot(root) && focusBeside(root.host) !== root.host) return null;
  return (root as Document).activeElement ?? null;
}

/** Whether the keyboard types at the element or inside it. */
export function holdsFocus(element: Element): boolean {
  return element.contains(focusBeside(element));
}

interface Claim {
  readonly window: Window;
  readonly applies: () => boolean;
}

/** The innermost first: it is the one that began last. */
const claims: Claim[] = [];

/**
 * Until `subscriptions` end, Escape in the element's window calls `end` and does nothing else, unless something that
 * began later takes it. It listens at the window, since a host's modal may capture the key at the document.
 */
export function takeEscape(
  subscriptions: Subscriptions,
  element: Element,
  end: () => void,
  applies = (): boolean => true,
): void {
  const claim = { window: windowOf(element), applies };
  claims.unshift(claim);
  subscriptions.add(() => claims.splice(claims.indexOf(claim), 1));
  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    if (claims.find((other) => other.window === claim.window && other.applies()) !== claim) return;
    event.stopImmediatePropagation();
    // An IME has had the key by now, and WebKit would close a modal dialog for it.
    event.preventDefault();
    if (!isImeKey(event)) end();
  };
  subscriptions.listen<'keydown'>(claim.window, 'keydown', onKey, { capture: true });
}

/** From outside a shadow root, a page's hotkeys cannot tell that a key was typed in a field, and would take it. */
export function keepTypingIn(container: EventTarget): void {
  const keep = (event: Event): void => {
    if ((event.target as Element).matches('input, select, textarea')) event.stopPropagation();
  };
  for (const type of ['keydown', 'keypress', 'keyup']) container.addEventListener(type, keep);
}
