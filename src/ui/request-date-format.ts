import { ContextEvent } from '@lit/context';
import type { WithAnyTimes } from '../timeline/settings.js';
import { preferencesContext } from './context.js';
import type { OpenerSettings } from './events.js';
import { languageOf } from './language-controller.js';
import { ancestorsOf, isElement, pageOf } from './page.js';
import { askOwnDialog, isAnswered, makeOwnDialog } from './requests.js';

const THEME = ['background', 'color', 'accent', 'line-color', 'radius'].map((name) => `--timeline-${name}`);
const INHERITED = [...THEME, 'color-scheme', 'font-family'];

/** Not beside the opener, whose parents would hear the dialog's clicks; but inside a modal, which shuts the rest out. */
function homeFor(opener: Element): Element {
  const modal = ancestorsOf(opener)
    .filter(isElement)
    .find((element) => element.matches('dialog, [role=dialog], [role=alertdialog], [aria-modal=true]'));
  return modal ?? opener.ownerDocument.body;
}

function dressLike(opener: Element, dialog: HTMLElement): void {
  const { style } = pageOf(opener);
  dialog.lang = languageOf(opener);
  dialog.dir = style.direction;
  for (const name of INHERITED) dialog.style.setProperty(name, style.getPropertyValue(name));
}

/**
 * Lets the user choose a pattern, which comes back as `date-format-apply` on `opener`. If no dialog in the page answers
 * the request, it makes one for as long as it is needed.
 */
export function requestDateFormat(opener: Element, pattern: string, settings?: WithAnyTimes<OpenerSettings>): void {
  if (!isElement(opener) || !opener.isConnected) throw new TypeError('Invalid opener: it is no element in a page');
  if (typeof pattern !== 'string') throw new TypeError(`Invalid pattern: ${String(pattern)} is no string`);
  const detail = { pattern, settings: settings as OpenerSettings | undefined };
  if (isAnswered(opener, 'date-format-request', detail)) return;

  let preferences = settings?.preferences;
  opener.dispatchEvent(new ContextEvent(preferencesContext, opener, (service) => (preferences ??= service)));
  const dialog = makeOwnDialog('date-format-dialog', preferences);
  dressLike(opener, dialog);
  dialog.addEventListener('close', () => dialog.remove());
  homeFor(opener).append(dialog);
  askOwnDialog(dialog, opener, 'date-format-request', detail);
  // Bad settings have been reported, and it never opened.
  if (!dialog.hasAttribute('open')) dialog.remove();
}
