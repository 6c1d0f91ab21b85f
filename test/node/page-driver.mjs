// What a user does to a built page, with real mouse and key input.
import assert from 'node:assert/strict';

/** A page with a storage of its own. The test fails if the page throws or logs an error. */
export async function newPage(browser, test) {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  test.after(async () => {
    await context.close();
    assert.deepEqual(errors, []);
  });
  return page;
}

export const named = (role, name) => `::-p-aria([name="${name}"][role="${role}"])`;

export async function click(within, role, name, options) {
  await (await within.waitForSelector(named(role, name))).click(options);
}

export async function typeInto(page, dialog, name, text) {
  await click(dialog, 'textbox', name, { count: 3 });
  await page.keyboard.type(text);
}

export function openDialog(page, title) {
  return page.waitForSelector(named('dialog', title));
}

/** Presses a button that closes the dialog, and waits until it has. */
export async function closeWith(page, dialog, button) {
  await click(dialog, 'button', button);
  await page.waitForFunction((box) => !box.checkVisibility(), {}, dialog);
}

export async function openTimelineDialog(page, header) {
  await page.click(header, { button: 'right' });
  await click(page, 'menuitem', 'TimeLine Format…');
  return openDialog(page, 'TimeLine Format');
}

/** In the time line dialog: `…`, a new row with this pattern, and OK. */
export async function chooseBottomPattern(page, timelineDialog, pattern) {
  await click(timelineDialog, 'button', 'Choose Bottom Date Format');
  await enterPattern(page, pattern);
}

/** In the date dialog: a new row with this pattern, and OK. */
export async function enterPattern(page, pattern) {
  const dialog = await openDialog(page, 'Date Formats');
  await click(dialog, 'button', 'New');
  await typeInto(page, dialog, 'Format String', pattern);
  await closeWith(page, dialog, 'OK');
}

export function nextFrame(page) {
  return page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
}

/** Shift and a right-button drag, from `x` within the header, with a frame for each step. */
export async function stretch(page, header, { x, by, steps = 10 }) {
  const box = await (await page.$(header)).boundingBox();
  const [left, top] = [box.x + x, box.y + 12];
  await page.mouse.move(left, top);
  await page.keyboard.down('Shift');
  await page.mouse.down({ button: 'right' });
  for (let step = 1; step <= steps; step++) {
    await page.mouse.move(left + (by * step) / steps, top);
    await nextFrame(page);
  }
  await page.mouse.up({ button: 'right' });
  await page.keyboard.up('Shift');
}

/** Waits until a tier has labels, and all of them match. */
export function waitForLabels(page, header, tier, expression) {
  return page.waitForFunction(
    (selector, tier, source) => {
      const intervals = document.querySelector(selector)?.intervals?.()[tier] ?? [];
      return intervals.length > 0 && intervals.every(({ label }) => new RegExp(source).test(label));
    },
    {},
    header,
    tier,
    expression.source,
  );
}

/** Drags an element sideways by its middle. `beforeRelease` runs while the button is still down. */
export async function dragBy(page, selector, distance, beforeRelease) {
  const { x, y, width, height } = await (await page.$(selector)).boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + distance, y + height / 2, { steps: 5 });
  await beforeRelease?.();
  await page.mouse.up();
  await nextFrame(page);
}
