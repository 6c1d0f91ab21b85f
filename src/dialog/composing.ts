import { Subscriptions } from '../ui/dom.js';
import { pageOf } from '../ui/page.js';

/**
 * A dead key or an IME composes only where text can be edited, and breaks off if the focus moves. So a text cell is
 * itself editable while it has the focus, and hands what was composed in it to `onText`, which must render it anew.
 */
export function composeIn(cell: HTMLElement, onText: (text: string) => void): void {
  const { window, hasLayout } = pageOf(cell);
  // A touch screen would bring up its keyboard.
  if (!hasLayout || cell.isContentEditable || window.matchMedia('(pointer: coarse)').matches) return;
  const subscriptions = new Subscriptions();
  const finish = (text: string): void => {
    subscriptions.end();
    onText(text);
  };
  cell.contentEditable = 'true';
  window.getSelection()?.setBaseAndExtent(cell, 0, cell, 0);
  subscriptions.add(() => cell.removeAttribute('contenteditable'));

  subscriptions.listen(cell, 'compositionstart', () => cell.classList.add('composing'));
  subscriptions.listen<'compositionend'>(cell, 'compositionend', ({ data }) => finish(data));
  subscriptions.listen<'beforeinput'>(cell, 'beforeinput', (event) => {
    if (event.isComposing) return;
    event.preventDefault();
    if (event.inputType === 'insertText' && event.data) finish(event.data);
  });
  // The field inside must not be part of editable text when the focus comes to it.
  for (const type of ['blur', 'pointerdown']) subscriptions.listen(cell, type, () => subscriptions.end());
  subscriptions.listen<'keydown'>(cell, 'keydown', ({ key }) => key === 'Tab' && subscriptions.end());
}
