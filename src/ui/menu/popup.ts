import { clamp } from '../../time/instant.js';
import { adoptStyles } from '../adopt-styles.js';
import { closingPresses, consume, create, type Subscriptions } from '../dom.js';
import { holdsFocus } from '../keys.js';
import { isShadowRoot, pageOf, windowOf, type Box } from '../page.js';
import { styles } from './styles.js';

/** In the window's pixels. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Origin extends Point {
  /** What opened it, if that is not its owner. */
  readonly anchor?: Element | undefined;
}

const MARGIN = 4;
// So that the release of the button that opened it lands on no item.
const POINTER_GAP = 2;

/** The window without its scroll bar. */
export function roomAround(element: Element): { width: number; height: number } {
  const { document, window } = pageOf(element);
  return { width: document.documentElement.clientWidth || window.innerWidth, height: window.innerHeight };
}

export const isRtl = (element: Element): boolean => pageOf(element).style.direction === 'rtl';

/** Gives the focus to the anchor, or to the owner where that cannot take it. */
export function returnFocus(owner: HTMLElement, { anchor }: Origin): void {
  (anchor as Partial<HTMLElement> | undefined)?.focus?.({ preventScroll: true });
  if (!anchor || !holdsFocus(anchor)) owner.focus({ preventScroll: true });
}

/** Adds the parent of some popups beside their owner, until `subscriptions` end. */
export function addLayer(owner: HTMLElement, subscriptions: Subscriptions): HTMLElement {
  const root = owner.getRootNode();
  if (isShadowRoot(root)) adoptStyles(root, [styles]);
  const layer = create('div', { class: 'popups' });
  owner.after(layer);
  subscriptions.add(() => layer.remove());
  return layer;
}

/** Adds a box in the top layer, where there is one. */
export function showPopup(layer: HTMLElement, attributes: Record<string, string>, ...children: Node[]): HTMLElement {
  const popup = layer.appendChild(create('div', { part: 'menu', tabindex: '-1', ...attributes }, ...children));
  popup.classList.add('popup');
  popup.addEventListener('contextmenu', (event) => {
    if (!(event.target as Element).matches('input')) consume(event);
  });
  if (typeof popup.showPopover === 'function') {
    // Not `auto`: where the menu opens on the press, the release would dismiss it.
    popup.popover = 'manual';
    popup.showPopover();
  }
  return popup;
}

/** Puts a popup's upper left corner where `cornerFor` says, or as near as the window allows. */
export function place(popup: HTMLElement, cornerFor: (size: Box) => Point): void {
  const page = pageOf(popup);
  const room = roomAround(popup);
  // The lengths that are set here are multiplied by CSS zoom, while those measured already are.
  const length = (pixels: number): string => `${pixels / page.zoom}px`;
  popup.style.maxWidth = length(room.width - 2 * MARGIN);
  popup.style.maxHeight = length(room.height - 2 * MARGIN);
  const size = page.box;
  const { x, y } = cornerFor(size);
  popup.style.left = length(Math.round(clamp(x, MARGIN, room.width - size.width - MARGIN)));
  popup.style.top = length(Math.round(clamp(y, MARGIN, room.height - size.height - MARGIN)));
}

export function placeAt(popup: HTMLElement, { x, y }: Point): void {
  place(popup, ({ width }) => ({ x: isRtl(popup) ? x - width - POINTER_GAP : x + POINTER_GAP, y: y + POINTER_GAP }));
}

/** Places a submenu level with its item, on the trailing side of its parent if it has room there. */
export function placeBeside(popup: HTMLElement, item: HTMLElement, parent: HTMLElement): void {
  const { left, right } = pageOf(parent).box;
  const overlap = 3;
  place(popup, ({ width, top }) => {
    const [leftOf, rightOf] = [left - width + overlap, right - overlap];
    const [spareLeft, spareRight] = [leftOf - MARGIN, roomAround(popup).width - MARGIN - rightOf - width];
    const fitsTrailing = (isRtl(popup) ? spareLeft : spareRight) >= 0;
    const goesLeft = fitsTrailing ? isRtl(popup) : spareLeft > spareRight;
    const inset = popup.firstElementChild ? pageOf(popup.firstElementChild).box.top - top : 0;
    return { x: goesLeft ? leftOf : rightOf, y: pageOf(item).box.top - inset };
  });
}

/** At a press outside its layer, or when the host hides the view that holds it, to come back perhaps much later. */
export function closeOnceLeft(popup: HTMLElement, subscriptions: Subscriptions, close: () => void): void {
  subscriptions.watchSize(() => pageOf(popup).isHidden && close(), popup);
  onPressOutside(popup.parentElement as HTMLElement, subscriptions, (press) => {
    closingPresses.add(press);
    close();
  });
}

export function onPressOutside(
  layer: HTMLElement,
  subscriptions: Subscriptions,
  listener: (press: Event) => void,
): void {
  const onPress = (event: PointerEvent): void => {
    // From the window, the path stops at a closed shadow root.
    const hit = (layer.getRootNode() as Partial<ShadowRoot>).elementFromPoint?.(event.clientX, event.clientY);
    if (!event.composedPath().includes(layer) && !layer.contains(hit ?? null)) listener(event);
  };
  subscriptions.listen<'pointerdown'>(windowOf(layer), 'pointerdown', onPress, { capture: true });
}
