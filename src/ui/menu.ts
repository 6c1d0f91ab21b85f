import { css } from '@lit/reactive-element';
import { clamp, floorMod } from '../time/instant.js';
import { consume, create, Subscriptions } from './dom.js';

export const menuStyles = css`
  [role='menu'] {
    inset: auto;
    min-width: 180px;
    max-height: 90vh;
    margin: 0;
    padding: 4px;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    background: var(--_background);
    color: var(--_color);
    font-size: 13px;
    box-shadow: 0 6px 24px #0003;
  }
  [role='menuitem'] {
    padding: 0.45em 0.9em;
    border-radius: calc(var(--_radius) - 2px);
    line-height: 1.4;
    white-space: nowrap;
    cursor: default;
    user-select: none;
  }
  [role='menuitem']:focus {
    background: color-mix(in srgb, var(--_accent) 16%, transparent);
    outline: 1px solid transparent;
  }
  [aria-disabled='true'] {
    color: GrayText;
  }
  hr {
    margin: 4px -4px;
    border: solid var(--_line);
    border-width: 1px 0 0;
  }
`;

export interface Command {
  readonly label: string;
  readonly disabled?: boolean;
  run(): void;
}

/** A context menu in the top layer, which exists only while it is open. */
export class Menu {
  readonly #subscriptions = new Subscriptions();
  #owner: HTMLElement | undefined;

  /** Opens at a point of the viewport. Focus returns to `owner`, and `name` is what a screen reader calls it. */
  open(owner: HTMLElement, name: string, groups: readonly (readonly Command[])[], x: number, y: number): void {
    this.close();
    this.#owner = owner;
    // Not `auto`: where the menu opens on the press, the release would dismiss it.
    const menu = create('div', { role: 'menu', part: 'menu', popover: 'manual', 'aria-label': name });
    const items: HTMLElement[] = [];
    for (const group of groups.filter(({ length }) => length)) {
      if (items.length) menu.append(create('hr'));
      for (const command of group) items.push(menu.appendChild(this.#itemFor(command)));
    }
    owner.after(menu);
    menu.showPopover();

    const { clientWidth } = document.documentElement;
    const { offsetWidth: width, offsetHeight: height } = menu;
    const left = getComputedStyle(menu).direction === 'rtl' ? x - width - 2 : x + 2;
    menu.style.left = `${clamp(left, 0, clientWidth - width)}px`;
    menu.style.top = `${clamp(y + 2, 0, innerHeight - height)}px`;
    items[0]?.focus({ preventScroll: true });

    const subscriptions = this.#subscriptions;
    subscriptions.add(() => menu.remove());
    subscriptions.listen(menu, 'contextmenu', consume);
    subscriptions.listen(menu, 'keydown', (event: KeyboardEvent) => this.#onKey(event, items));
    subscriptions.listen(window, 'resize', () => this.close());
    const onPress = ({ clientX, clientY }: PointerEvent): void => {
      if ((menu.getRootNode() as ShadowRoot).elementFromPoint(clientX, clientY)?.closest('[role=menu]') !== menu)
        this.close();
    };
    subscriptions.listen<'pointerdown'>(window, 'pointerdown', onPress, { capture: true });
  }

  close(): void {
    this.#owner?.focus({ preventScroll: true });
    this.#owner = undefined;
    this.#subscriptions.end();
  }

  #itemFor(command: Command): HTMLElement {
    const attributes = {
      role: 'menuitem',
      part: 'menu-item',
      tabindex: '-1',
      'aria-disabled': `${!!command.disabled}`,
    };
    const item = create('div', attributes, command.label);
    item.onpointermove = () => item.focus();
    item.onclick = () => {
      if (command.disabled) return;
      this.close();
      command.run();
    };
    return item;
  }

  #onKey(event: KeyboardEvent, items: HTMLElement[]): void {
    const { key } = event;
    const at = items.indexOf(event.target as HTMLElement);
    const next = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: -1 }[key];
    if (next !== undefined) items[floorMod(next, items.length)]?.focus();
    else if (key === 'Enter' || key === ' ') items[at]?.click();
    else if (key === 'Escape' || key === 'Tab') this.close();
    else return;
    consume(event);
  }
}
