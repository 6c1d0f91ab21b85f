import { create, Subscriptions } from '../dom.js';
import { holdsFocus, takeEscape } from '../keys.js';
import { pageOf, windowOf } from '../page.js';
import type { Command } from './items.js';
import { addLayer, onPressOutside, place, showPopup } from './popup.js';

export interface NoticeOptions {
  readonly text: string;
  /** An error stays until it is closed; other news goes when the user does something else. */
  readonly isError: boolean;
  readonly closeLabel: string;
  readonly action?: Command;
  /** Where its middle is, in the window's pixels. */
  readonly x: number;
}

const GAP = 8;

/** Tells something below `owner`, and leaves the focus where it is. The result closes it. */
export function showNotice(owner: HTMLElement, { text, isError, closeLabel, action, x }: NoticeOptions): () => void {
  const subscriptions = new Subscriptions();
  const layer = addLayer(owner, subscriptions);
  const close = (): void => {
    if (holdsFocus(layer)) owner.focus({ preventScroll: true });
    subscriptions.end();
  };
  const button = (label: string, run?: () => void): HTMLElement => {
    const element = create('button', { type: 'button' }, label);
    element.addEventListener('click', () => {
      close();
      run?.();
    });
    return element;
  };
  const popup = showPopup(
    layer,
    { class: isError ? 'notice error' : 'notice' },
    // Not `status`, which is not read out when it arrives together with its text.
    create('p', { role: 'alert' }, text),
    ...(action ? [button(action.label, () => action.run())] : []),
    button(closeLabel),
  );
  const follow = (): void => place(popup, ({ width }) => ({ x: x - width / 2, y: pageOf(owner).box.bottom + GAP }));
  follow();
  subscriptions.listen(windowOf(owner), 'resize', follow);
  subscriptions.listen(windowOf(owner), 'scroll', follow, { capture: true, passive: true });
  takeEscape(subscriptions, layer, close, () => holdsFocus(owner) || holdsFocus(layer));
  // The host may hide the view that holds it, and show it again elsewhere.
  subscriptions.watchSize(() => (!isError && pageOf(popup).isHidden ? close() : follow()), popup);
  if (!isError) onPressOutside(layer, subscriptions, close);
  return close;
}
