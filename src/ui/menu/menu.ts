import { consume, Subscriptions } from '../dom.js';
import { takeEscape } from '../keys.js';
import { pageOf, windowOf } from '../page.js';
import { isSubmenu, type Command, type Groups, type Submenu } from './items.js';
import { Panel } from './panel.js';
import {
  addLayer,
  isRtl,
  closeOnceLeft,
  place,
  placeAt,
  placeBeside,
  roomAround,
  returnFocus,
  type Origin,
} from './popup.js';

/** Long enough to cross other items on the way to a submenu. */
const HOVER_DELAY = 220;
/** In a narrower window, a submenu takes the place of its parent. */
const SIDE_BY_SIDE_WIDTH = 560;
/** How soon after a finger lifts the browser sends its click. */
const TAP_DELAY = 350;

export interface MenuOptions extends Origin {
  /** What a screen reader calls it. */
  readonly name: string;
  /** What a screen reader calls the item that leaves a submenu, in a narrow window. */
  readonly backName: string;
  readonly groups: Groups;
}

/** A context menu with submenus. It opens as it is made, beside `owner` in its shadow root. */
export class Menu {
  readonly #subscriptions = new Subscriptions();
  readonly #layer: HTMLElement;
  readonly #backName: string;
  readonly #isNarrow: boolean;
  /** The first list, and then each open submenu. */
  readonly #panels: Panel[] = [];
  #hovered: HTMLElement | undefined;
  #hoverTimer: number | undefined;
  #wasPressed = false;
  #liftedAt = -Infinity;

  constructor(owner: HTMLElement, options: MenuOptions) {
    const subscriptions = this.#subscriptions;
    const window = windowOf(owner);
    subscriptions.add(() => returnFocus(owner, options));
    const layer = (this.#layer = addLayer(owner, subscriptions));
    this.#backName = options.backName;
    this.#isNarrow = roomAround(owner).width / pageOf(owner).zoom < SIDE_BY_SIDE_WIDTH;

    const panel = this.#add(new Panel(layer, options.name, options.groups));
    placeAt(panel.element, options);
    panel.focus(0);

    takeEscape(subscriptions, layer, () => (this.#panels.length > 1 ? this.#back() : this.close()));
    closeOnceLeft(panel.element, subscriptions, () => this.close());
    subscriptions.listen(window, 'resize', () => this.close());
    subscriptions.listen(layer, 'pointerdown', () => (this.#wasPressed = true));
    const onLift = ({ pointerType, timeStamp }: PointerEvent): void => {
      if (pointerType === 'touch') this.#liftedAt = timeStamp;
    };
    subscriptions.listen<'pointerup'>(window, 'pointerup', onLift, { capture: true });
    subscriptions.add(() => window.clearTimeout(this.#hoverTimer));
  }

  close(): void {
    this.#subscriptions.end();
  }

  #add(panel: Panel): Panel {
    this.#panels.push(panel);
    panel.element.addEventListener('keydown', (event) => this.#onKey(event, panel));
    for (const row of panel.rows) {
      row.addEventListener('pointermove', ({ pointerType }) => {
        if (pointerType !== 'touch') this.#hover(row, panel);
      });
      row.addEventListener('click', ({ timeStamp }) => {
        // The finger whose long press opened the menu may lift over an item.
        if (this.#wasPressed || timeStamp - this.#liftedAt > TAP_DELAY) this.#activate(row, panel);
      });
    }
    return panel;
  }

  #hover(row: HTMLElement, panel: Panel): void {
    if (row === this.#hovered) return;
    this.#hovered = row;
    row.focus({ preventScroll: true });
    if (this.#isNarrow) return;
    const window = windowOf(row);
    window.clearTimeout(this.#hoverTimer);
    this.#hoverTimer = window.setTimeout(() => this.#expand(row, panel), HOVER_DELAY);
  }

  #activate(row: HTMLElement, panel: Panel): void {
    const item = panel.items.get(row);
    if (!item || item.disabled) return;
    if (isSubmenu(item)) this.#expand(row, panel)?.focus(this.#isNarrow ? 1 : 0);
    else if (row.classList.contains('back')) item.run();
    else {
      this.close();
      item.run();
    }
  }

  /** Leaves open the submenu of this row, if it has one, and no other. */
  #expand(row: HTMLElement, parent: Panel): Panel | undefined {
    windowOf(row).clearTimeout(this.#hoverTimer);
    const open = this.#panels[this.#panels.indexOf(parent) + 1];
    if (open?.opener === row) return open;
    this.#closeAfter(parent);
    const item = parent.items.get(row);
    if (!item || item.disabled || !isSubmenu(item)) return undefined;
    if (this.#isNarrow) return this.#openInPlace(item, row, parent);
    const panel = this.#add(new Panel(this.#layer, item.label, item.groups(), row));
    placeBeside(panel.element, row, parent.element);
    return panel;
  }

  #openInPlace(item: Submenu, row: HTMLElement, parent: Panel): Panel {
    const back: Command = { label: item.label, detail: item.detail, run: () => this.#back() };
    const panel = this.#add(new Panel(this.#layer, item.label, [[back], ...item.groups()], row));
    panel.element.classList.add('marked');
    panel.rows[0]?.classList.add('back');
    panel.rows[0]?.setAttribute('aria-label', this.#backName);
    const { box, zoom } = pageOf(parent.element);
    panel.element.style.minWidth = `${box.width / zoom}px`;
    place(panel.element, ({ width }) => ({ x: isRtl(row) ? box.right - width : box.left, y: box.top }));
    parent.element.classList.add('covered');
    return panel;
  }

  #closeAfter(panel: Panel): void {
    for (const later of this.#panels.splice(this.#panels.indexOf(panel) + 1)) later.remove();
    panel.element.classList.remove('covered');
  }

  /** Closes a submenu, by default the innermost. */
  #back(panel = this.#panels.at(-1)): void {
    const parent = panel && this.#panels[this.#panels.indexOf(panel) - 1];
    if (!parent) return;
    windowOf(this.#layer).clearTimeout(this.#hoverTimer);
    // Focus moves first, or a host's modal would see it fall to the body and take it.
    parent.element.classList.remove('covered');
    panel.opener?.focus({ preventScroll: true });
    this.#closeAfter(parent);
  }

  #onKey(event: KeyboardEvent, panel: Panel): void {
    const { key } = event;
    const row = event.target as HTMLElement;
    const index = panel.rows.indexOf(row);
    const [inwards, outwards] = isRtl(panel.element) ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft'];
    const next = { ArrowDown: index + 1, ArrowUp: Math.max(index, 0) - 1, Home: 0, End: -1 }[key];
    const isLetter = [...key].length === 1 && !event.metaKey && (!event.ctrlKey || event.altKey);
    windowOf(row).clearTimeout(this.#hoverTimer);
    this.#hovered = undefined;

    if (key === 'Tab') this.close();
    else if (key === outwards) this.#back(panel);
    else if (key === 'Enter' || key === ' ') this.#activate(row, panel);
    else if (key === inwards) {
      if (row.hasAttribute('aria-haspopup')) this.#activate(row, panel);
    } else if (next !== undefined || isLetter) {
      this.#closeAfter(panel);
      if (next === undefined) panel.focusByLetter(key, index);
      else panel.focus(next);
    } else return;
    consume(event);
  }
}
