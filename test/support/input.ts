// Trusted input, the same in every engine. Points are CSS pixels from the viewport's corner, rounded to whole ones.
import { drive, nextFrame } from './browser.js';

export interface Point {
  x: number;
  y: number;
}
export type Button = 'left' | 'middle' | 'right';

const heldButtons = new Set<Button>();
const heldKeys = new Set<string>();
let fingers: (Point | null)[] = [];

/** Scrolls an element into view, and gives its centre. */
export function centreOf(element: Element): Point {
  element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  const { x, y, width, height } = element.getBoundingClientRect();
  if (width === 0 && height === 0) throw new Error(`<${element.localName}> is not on the screen.`);
  return { x: x + width / 2, y: y + height / 2 };
}

export async function moveMouse(x: number, y: number) {
  await drive('moveMouse', Math.round(x), Math.round(y));
}

export async function mouseDown(button: Button = 'left') {
  await drive('mouseDown', button);
  heldButtons.add(button);
}

export async function mouseUp(button: Button = 'left') {
  heldButtons.delete(button);
  await drive('mouseUp', button);
}

export async function click(target: Element | Point, button: Button = 'left') {
  const { x, y } = target instanceof Element ? centreOf(target) : target;
  await moveMouse(x, y);
  await mouseDown(button);
  await mouseUp(button);
}

/** WebKit goes by time, so there any two quick clicks on one point are a double click too. */
export async function doubleClick(target: Element | Point) {
  const { x, y } = target instanceof Element ? centreOf(target) : target;
  await drive('doubleClick', Math.round(x), Math.round(y));
}

/** `key` is a `KeyboardEvent.key`, such as `Enter`, `ArrowUp`, `Control`, `a` or a space. */
export async function keyDown(key: string) {
  await drive('keyDown', key);
  heldKeys.add(key);
}

export async function keyUp(key: string) {
  heldKeys.delete(key);
  await drive('keyUp', key);
}

/** Presses a key or a chord: `Escape`, `Shift+F10`, `Control++`. */
export async function press(chord: string) {
  const keys = chord.split(/(?<=[^+])\+/);
  for (const key of keys) await keyDown(key);
  for (const key of keys.reverse()) await keyUp(key);
}

export async function type(text: string) {
  await drive('type', text);
}

/** Turns the wheel by so many pixels, with whatever keys are held. */
export async function wheel({ x, y, deltaX = 0, deltaY = 0 }: Point & { deltaX?: number; deltaY?: number }) {
  // An engine hears of a new wheel listener with the next frame.
  await nextFrame();
  await nextFrame();
  await drive('wheel', Math.round(x), Math.round(y), deltaX, deltaY);
  // Engines deliver the event with a later frame.
  await nextFrame();
  await nextFrame();
}

/**
 * Plays a gesture. A step lists where each finger is now (`null` or missing: lifted), or is a wait in milliseconds.
 * A tap is `[[a], []]`, a long press `[[a], 700, []]`, a pinch `[[a, b], [c, d], []]`. Fingers stay down between calls.
 */
export async function touch(steps: ((Point | null)[] | number)[]) {
  for (const step of steps) {
    if (typeof step === 'number') await new Promise((resolve) => setTimeout(resolve, step));
    else await placeFingers(step);
  }
}

async function placeFingers(next: (Point | null)[]) {
  const previous = fingers;
  for (let id = 0; id < Math.max(previous.length, next.length); id++) {
    const point = next[id];
    if (point) await drive(previous[id] ? 'moveFinger' : 'fingerDown', id, Math.round(point.x), Math.round(point.y));
    else if (previous[id]) await drive('fingerUp', id);
  }
  fingers = next;
  await nextFrame();
}

/** Lets go of every finger, button and key, and parks the mouse in the corner. */
export async function resetInput() {
  if (fingers.length > 0) await placeFingers([]);
  for (const button of heldButtons) await mouseUp(button);
  for (const key of heldKeys) await keyUp(key);
  await moveMouse(0, 0);
}
