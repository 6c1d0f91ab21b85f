import { create } from '../dom.js';

interface Entry {
  readonly label: string;
  /** A muted remark at the end of the line. */
  readonly detail?: string | undefined;
  readonly disabled?: boolean | undefined;
}

export interface Command extends Entry {
  /** Makes it a checkbox, or with `isChoice` one of a group's alternatives. */
  readonly checked?: boolean | undefined;
  readonly isChoice?: boolean;
  run(): void;
}

export interface Submenu extends Entry {
  /** Called when it opens. */
  groups(): Groups;
}

export type Item = Command | Submenu;

/** A line runs between two groups. */
export type Groups = readonly (readonly Item[])[];

export const isSubmenu = (item: Item): item is Submenu => 'groups' in item;

export function renderItem(item: Item): HTMLElement {
  const element = create(
    'div',
    { role: 'menuitem', part: 'menu-item', class: 'item', tabindex: '-1', 'aria-disabled': `${!!item.disabled}` },
    // A date may run the other way than the interface does.
    create('span', {}, create('bdi', {}, item.label)),
  );
  if (item.detail) element.append(create('small', { 'data-text': item.detail }));
  if (isSubmenu(item)) {
    element.setAttribute('aria-haspopup', 'menu');
    element.setAttribute('aria-expanded', 'false');
  } else if (item.checked !== undefined) {
    element.setAttribute('role', item.isChoice ? 'menuitemradio' : 'menuitemcheckbox');
    element.setAttribute('aria-checked', `${!!item.checked}`);
  }
  return element;
}
