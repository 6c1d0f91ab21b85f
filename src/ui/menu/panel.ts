import { floorMod } from '../../time/instant.js';
import { create } from '../dom.js';
import { renderItem, type Groups, type Item } from './items.js';
import { showPopup } from './popup.js';

/** One list of a menu: the first, or a submenu. */
export class Panel {
  readonly element: HTMLElement;
  readonly items = new Map<HTMLElement, Item>();

  /** `opener` is the item of the panel before, if there is one. */
  constructor(
    layer: HTMLElement,
    name: string,
    groups: Groups,
    readonly opener?: HTMLElement,
  ) {
    const children: HTMLElement[] = [];
    for (const group of groups.filter(({ length }) => length)) {
      if (children.length) children.push(create('hr'));
      for (const item of group) {
        const element = renderItem(item);
        this.items.set(element, item);
        children.push(element);
      }
    }
    this.element = showPopup(layer, { role: 'menu', 'aria-label': name }, ...children);
    this.element.classList.toggle('marked', !!this.element.querySelector('[aria-checked]'));
    opener?.setAttribute('aria-expanded', 'true');
  }

  get rows(): HTMLElement[] {
    return [...this.items.keys()];
  }

  /** Counts round: -1 is the last. */
  focus(index: number): void {
    const row = this.rows[floorMod(index, this.items.size)];
    row?.focus({ preventScroll: true });
    if (row) this.#reveal(row);
  }

  /** Moves to the next item after `index` that begins with a letter. */
  focusByLetter(letter: string, index: number): void {
    const labels = [...this.items.values()].map(({ label }) => String(label).toLowerCase());
    const matches = labels.flatMap((label, at) => (label.startsWith(letter.toLowerCase()) ? [at] : []));
    const next = matches.find((at) => at > index) ?? matches[0];
    if (next !== undefined) this.focus(next);
  }

  remove(): void {
    this.opener?.setAttribute('aria-expanded', 'false');
    this.element.remove();
  }

  // Not `scrollIntoView`, which may move the page too.
  #reveal({ offsetTop, offsetHeight }: HTMLElement): void {
    const { element } = this;
    const least = offsetTop + offsetHeight - element.clientHeight;
    element.scrollTop = Math.min(offsetTop, Math.max(element.scrollTop, least));
  }
}
