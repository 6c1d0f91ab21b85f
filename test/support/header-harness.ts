import { fixture, waitUntil } from '@open-wc/testing';
import { PreferencesService } from '../../src/index.js';
import { nextFrame } from './browser.js';

export async function settle() {
  await nextFrame();
  await nextFrame();
}

/** A header 800 px wide with its corner at (40, 40), on 2024-01-01 in UTC, with a service of its own. */
export async function mountHeader(attributes = {}, rows = undefined, after = '') {
  const frame = await fixture(
    `<div lang="en-US" style="position:absolute;left:40px;top:40px;width:800px">${after}</div>`,
  );
  const header = document.createElement('gantt-timeline-header');
  header.preferences = new PreferencesService();
  if (rows) await header.preferences.update({ timelineFormats: rows });
  const all = { start: '2024-01-01', 'pixels-per-day': '24', 'time-zone': 'UTC', ...attributes };
  for (const [name, value] of Object.entries(all)) if (value !== undefined) header.setAttribute(name, value);
  frame.prepend(header);
  await settle();
  return header;
}

/** The point of the window at `x` in the header. */
export const pointAt = (x, y = 40) => ({ x: 40 + x, y: 40 + y });

export function record(target, type) {
  const details = [];
  target.addEventListener(type, (event) => details.push(event.detail));
  return details;
}

export const menuItemsOf = (header) => [...header.shadowRoot.querySelectorAll('[role=menuitem]')];

/** Runs `body` while a method is watched, and gives the arguments of each call. */
export async function callsDuring(owner, method, body, passesOn = true) {
  const original = owner[method];
  const calls = [];
  owner[method] = function (...args) {
    calls.push(args);
    return passesOn ? original.apply(this, args) : undefined;
  };
  try {
    await body();
  } finally {
    owner[method] = original;
  }
  return calls;
}

export const warningsDuring = async (body) => (await callsDuring(console, 'warn', body, false)).map(([text]) => text);

/** The texts that are painted while `body` runs, and just after. */
export async function textsPaintedDuring(body) {
  const calls = await callsDuring(OffscreenCanvasRenderingContext2D.prototype, 'fillText', async () => {
    await body();
    await settle();
  });
  return calls.map(([text]) => text);
}

/** Black lines, blue shading and a red marker for now, on white. */
export const PLAIN =
  '--timeline-background:#fff;--timeline-line-color:#000;--timeline-weekend-color:#00f;--timeline-now-color:#f00';

/** Each pixel that is not white in one row of the image, as [x, 'r,g,b']. */
export function marksIn({ data, width, height }, fraction) {
  const row = Math.floor(height * fraction) * width;
  return Array.from({ length: width }, (_, x) => [x, data.slice((row + x) * 4, (row + x) * 4 + 3).join()]).filter(
    ([, color]) => color !== '255,255,255',
  );
}

/** What an element's canvas holds at this moment, which a screenshot would come too late for. */
export function canvasPixelsOf(element) {
  const canvas = element.shadowRoot.querySelector('canvas');
  const context = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
  context.fillStyle = '#fff';
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(canvas, 0, 0);
  return context.getImageData(0, 0, canvas.width, canvas.height);
}

export const firstTickOf = (element) => marksIn(canvasPixelsOf(element), 0.75)[0]?.[0];

/** The menu's code loads on first need. */
export async function menuOf(header) {
  await waitUntil(() => header.shadowRoot.querySelector('[role=menu]'), 'no menu opened', { timeout: 10_000 });
  return header.shadowRoot.querySelector('[role=menu]');
}
