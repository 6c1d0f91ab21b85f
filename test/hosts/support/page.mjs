import assert from 'node:assert/strict';
import { after, before } from 'node:test';
import { launchBrowser } from '../../../scripts/browser.mjs';
import { serve } from '../../../scripts/serve.mjs';

/** One browser for a test file. Returns a function that runs steps on a folder's page, and fails on any warning. */
export function useBrowser() {
  let browser;
  before(async () => (browser = await launchBrowser()));
  after(() => browser.close());

  return async function visit(folder, steps, { path = '', allowed = [] } = {}) {
    const [server, context] = [await serve(folder), await browser.createBrowserContext()];
    const warnings = [];
    try {
      const page = await context.newPage();
      await page.emulateTimezone('UTC');
      page.on('pageerror', (error) => warnings.push(error.message));
      page.on('console', (message) => {
        const isAllowed = allowed.some((part) => message.text().includes(part));
        if (['warn', 'error'].includes(message.type()) && !isAllowed) warnings.push(message.text());
      });
      await page.goto(server.url + path);
      await steps(page).catch((cause) => {
        throw warnings.length > 0 ? new Error(`${cause.message}\nThe page said: ${warnings}`, { cause }) : cause;
      });
      assert.deepEqual(warnings, []);
    } finally {
      await Promise.all([context.close(), server.close()]);
    }
  };
}

/** Lit says this wherever a bundler picks its development build, whose other warnings do count. */
export const inDevelopment = { allowed: ['Lit is in dev mode.'] };

export function frames(page) {
  return page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
}

/** Finds a control as a screen reader does: through closed shadow roots too, and never behind a modal dialog. */
export async function find(page, role, name) {
  const deadline = Date.now() + 20_000;
  // Puppeteer's own waiting wakes only on changes that it can see.
  while (Date.now() < deadline) {
    await frames(page);
    const found = await page.$(`aria/${name ?? ''}[role="${role}"]`);
    if (found) return found;
  }
  assert.fail(`Found no ${role} named "${name}".`);
}

export async function press(page, name, role = 'button', options = undefined) {
  await (await find(page, role, name)).click(options);
  await frames(page);
}

export async function isOpen(page, role) {
  return !!(await page.$(`aria/[role="${role}"]`));
}

/** Presses keys or chords: `Escape`, `Control+a`. */
export async function keys(page, ...chords) {
  for (const chord of chords.map((text) => text.split('+'))) {
    for (const key of chord) await page.keyboard.down(key);
    for (const key of chord.reverse()) await page.keyboard.up(key);
  }
  await frames(page);
}

/** The name of the control that has the focus. */
export function focusOf(page) {
  return page.evaluate(() => {
    let focused = document.activeElement;
    while (focused.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
    return focused.ariaLabel ?? focused.textContent.trim();
  });
}

export async function openFormatDialog(page) {
  await press(page, undefined, 'application', { button: 'right' });
  await press(page, 'TimeLine Format…', 'menuitem');
  await find(page, 'grid');
}

/** Drags sideways from a point 300 px into the axis. */
export async function drag(page, distance, { stretch = false } = {}) {
  const box = await (await find(page, 'application')).boundingBox();
  const button = stretch ? 'right' : 'left';
  await page.mouse.move(box.x + 300, box.y + 20);
  if (stretch) await page.keyboard.down('Shift');
  await page.mouse.down({ button });
  for (let step = 1; step <= 5; step++) await page.mouse.move(box.x + 300 + (distance * step) / 5, box.y + 20);
  await page.mouse.up({ button });
  if (stretch) await page.keyboard.up('Shift');
  await frames(page);
}

/** In the open date format dialog, rewrites the selected row's pattern and presses OK. */
export async function enterPattern(page, pattern) {
  const input = await find(page, 'textbox', 'Format String');
  await input.click({ count: 3 });
  await page.keyboard.type(pattern);
  await press(page, 'OK');
}

/** From the header's menu through both dialogs, gives the top tier a pattern. */
export async function chooseTopPattern(page, pattern) {
  await openFormatDialog(page);
  await press(page, 'Choose Top Date Format');
  await enterPattern(page, pattern);
  await press(page, 'OK');
}

export function assertNear(actual, expected, tolerance = 0.05) {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not within ${tolerance} of ${expected}`);
}
