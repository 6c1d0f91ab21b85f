// What each of the three applications must do.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { assertNear, chooseTopPattern, drag, enterPattern, find, frames, press } from './page.mjs';

const DAY = 86_400_000;
const MARCH_1 = Date.UTC(2026, 2, 1);
// The second task runs from 6 to 17 March.
const [DAYS_BEFORE, DAYS_LONG] = [5, 11];

const textOf = (page, selector) => page.$eval(selector, (element) => element.textContent.trim());
const topLabel = (page) => page.$eval('gantt-timeline-header', (header) => header.intervals().top[0].label);

/** The header, the second bar and the readout all show this scale, with 1 March at `x`. */
async function assertView(page, x, scale) {
  await find(page, 'application');
  const shown = await page.$eval('gantt-timeline-header', (header) => {
    const { left, width } = document.querySelectorAll('.bar')[1].getBoundingClientRect();
    return { start: header.start, scale: header.pixelsPerDay, left: left - header.getBoundingClientRect().left, width };
  });
  assertNear(shown.scale, scale);
  assertNear(((MARCH_1 - shown.start) / DAY) * scale, x);
  assertNear(shown.left, x + DAYS_BEFORE * scale);
  assertNear(shown.width, DAYS_LONG * scale);
  assert.equal(await textOf(page, 'output'), `${scale.toFixed(1)} pixels a day`);
}

export async function bindsTheView(page) {
  await assertView(page, 0, 20);
  await drag(page, -60);
  await assertView(page, -60, 20);
  // 100 px doubles the scale about x = 300.
  await drag(page, 100, { stretch: true });
  await assertView(page, 300 - 2 * 360, 40);
  await press(page, 'Reset view');
  await assertView(page, 0, 20);
}

async function movesBarsInTheSameFrame(page) {
  await assertView(page, 0, 20);
  const gaps = await page.evaluateHandle(
    (time) => {
      const [header, bar] = [document.querySelector('gantt-timeline-header'), document.querySelectorAll('.bar')[1]];
      const gaps = [];
      const measure = () =>
        gaps.push(bar.getBoundingClientRect().left - header.getBoundingClientRect().left - header.timeToX(time));
      // A microtask is after the host's listener, and before the frame is painted.
      document.addEventListener('timeline-view-change', () => queueMicrotask(measure));
      return gaps;
    },
    MARCH_1 + DAYS_BEFORE * DAY,
  );
  await drag(page, -60);
  await drag(page, 50, { stretch: true });
  const measured = await gaps.jsonValue();
  assert.ok(measured.length >= 2);
  for (const gap of measured) assertNear(gap, 0);
}

async function hasAGridThatZooms(page) {
  await assertView(page, 0, 20);
  const axis = await (await find(page, 'application')).boundingBox();
  await page.mouse.move(axis.x + 300, axis.y + 100);
  await page.keyboard.down('Control');
  await page.mouse.wheel({ deltaY: -35 });
  await page.keyboard.up('Control');
  await page.waitForSelector('output::-p-text(28.3)');
  await assertView(page, 300 - 300 * Math.SQRT2, 20 * Math.SQRT2);

  const grid = await (await page.$('timeline-grid')).boundingBox();
  assertNear(grid.x, axis.x);
  assertNear(grid.width, axis.width);
  const [line, beside] = await page.$eval('timeline-grid >>> canvas', (canvas) => {
    const x = Math.round(document.querySelector('#axis').timeToX('2026-03-18'));
    return [...new Uint32Array(canvas.getContext('2d').getImageData(x, 0, 2, 1).data.buffer)];
  });
  assert.notEqual(line, beside);
  assert.deepEqual(await page.$eval('#axis', ({ markers }) => markers.map(({ name }) => name)), ['Release']);
}

async function takesAPatternBack(page) {
  await press(page, 'Start…');
  assert.equal(await textOf(page, '.date'), 'Mar 2, 2026');
  assert.equal(await (await find(page, 'textbox', 'Format String')).evaluate(({ value }) => value), 'MMM d, y');
  await enterPattern(page, 'EEE dd.MM.');
  assert.equal(await textOf(page, '.date'), 'Mon 02.03.');
  assert.equal(await textOf(page, ':focus'), 'Start…');
}

async function usesItsOwnService(page) {
  await chooseTopPattern(page, "'Plan' y");
  assert.equal(await topLabel(page), 'Plan 2026');
  assert.match(await page.evaluate(() => sessionStorage.getItem('plan-formats')), /'Plan' y/);
  assert.equal(await page.evaluate(() => localStorage.length), 0);
  await page.reload();
  await assertView(page, 0, 20);
  assert.equal(await topLabel(page), 'Plan 2026');
}

async function unmountsCleanly(page) {
  const session = await page.createCDPSession();
  const listeners = async (expression) => {
    const { result } = await session.send('Runtime.evaluate', { expression });
    const { listeners } = await session.send('DOMDebugger.getEventListeners', { objectId: result.objectId });
    return listeners.map(({ type }) => type).sort();
  };
  const pageListeners = async () => [await listeners('window'), await listeners('document')];
  await press(page, 'Hide chart');
  const before = await pageListeners();

  await press(page, 'Show chart');
  await drag(page, -60);
  await (await find(page, 'application')).click({ button: 'right' });
  await press(page, 'TimeLine Format…', 'menuitem');
  await find(page, 'button', 'Restore');
  assert.notDeepEqual(await pageListeners(), before);
  await press(page, 'Hide chart');
  await frames(page);
  assert.equal(await page.$('>>> dialog'), null);
  assert.deepEqual(await pageListeners(), before);

  await press(page, 'Show chart');
  await assertView(page, -60, 20);
}

/** Declares the tests of one build. `open` runs steps on a fresh page of it. */
export function behavesAsThePlan(open) {
  it('binds the view both ways, with its bars aligned', () => open(bindsTheView));
  it('moves its bars in the frame in which the header moves', () => open(movesBarsInTheSameFrame));
  it('has a grid and a marker, and zooms by the wheel over its bars', () => open(hasAGridThatZooms));
  it('opens the date dialog from its column header, and takes the pattern back', () => open(takesAPatternBack));
  it('keeps the formats in its own service', () => open(usesItsOwnService));
  it('unmounts with a dialog open, leaves no listener, and mounts again', () => open(unmountsCleanly));
}
