import { floorMod } from '../../time/instant.js';
import { consume, create, Subscriptions } from '../dom.js';
import { isImeKey, keepTypingIn, takeEscape } from '../keys.js';
import { windowOf } from '../page.js';
import { addLayer, closeOnceLeft, placeAt, showPopup, returnFocus, type Origin } from './popup.js';

export interface Field {
  readonly label: string;
  readonly control: HTMLInputElement | HTMLSelectElement;
  /** What is wrong with a value, if anything. */
  readonly faultOf?: (value: string) => string | undefined;
}

export interface FormOptions extends Origin {
  readonly title: string;
  readonly fields: readonly Field[];
  readonly submitLabel: string;
  readonly cancelLabel: string;
  submit(): void;
}

/** Shows what is wrong with the first faulty field, and tells whether there is none. */
function check(fields: readonly Field[], message: HTMLElement): boolean {
  const faults = fields.map(({ control, faultOf }) => faultOf?.(control.value));
  fields.forEach(({ control }, index) => control.setAttribute('aria-invalid', `${!!faults[index]}`));
  message.textContent = faults.find(Boolean) ?? '';
  fields[faults.findIndex(Boolean)]?.control.focus();
  return !message.textContent;
}

/** Asks for a few values where the menu was. The result closes it. */
export function openForm(owner: HTMLElement, options: FormOptions): () => void {
  const { title, fields } = options;
  const subscriptions = new Subscriptions();
  const close = (): void => subscriptions.end();
  subscriptions.add(() => returnFocus(owner, options));
  const layer = addLayer(owner, subscriptions);

  const message = create('p', { role: 'alert', class: 'fault' });
  const submitButton = create('button', { type: 'button', class: 'primary' }, options.submitLabel);
  const cancelButton = create('button', { type: 'button' }, options.cancelLabel);
  // Focus that reaches one of these goes round. Tab itself must stay the browser's, for the parts of a date field.
  const [before, after] = [create('span', { tabindex: '0' }), create('span', { tabindex: '0' })];
  const popup = showPopup(
    layer,
    { role: 'dialog', class: 'form', 'aria-label': title },
    before,
    create('strong', {}, title),
    ...fields.map(({ label, control }) => create('label', {}, label, control)),
    message,
    create('div', { class: 'actions' }, submitButton, cancelButton),
    after,
  );
  const stops = [...fields.map(({ control }) => control), cancelButton];
  const focus = (index: number): void => stops[floorMod(index, stops.length)]?.focus({ preventScroll: true });

  const submit = (): void => {
    if (!check(fields, message)) return placeAt(popup, options);
    close();
    options.submit();
  };
  submitButton.addEventListener('click', submit);
  cancelButton.addEventListener('click', close);
  before.addEventListener('focus', () => focus(-1));
  after.addEventListener('focus', () => focus(0));
  popup.addEventListener('keydown', (event) => {
    // A host's modal, which cannot see into a shadow root, would take Tab for its own round.
    if (event.key === 'Tab') event.stopPropagation();
    if (event.key !== 'Enter' || isImeKey(event) || !(event.target as Element).matches('input')) return;
    consume(event);
    submit();
  });
  keepTypingIn(popup);
  takeEscape(subscriptions, layer, close);
  closeOnceLeft(popup, subscriptions, close);
  // A phone's keyboard resizes the window.
  subscriptions.listen(windowOf(layer), 'resize', () => placeAt(popup, options));

  placeAt(popup, options);
  focus(0);
  return close;
}
