/* global chart, header, tasks */
// The whole Gantt chart of docs/charts.md, as it stands there, under real input.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { build } from 'esbuild';
import { launchBrowser } from '../../scripts/browser.mjs';
import { edit, ganttRecipe } from '../../scripts/examples.mjs';
import { serve } from '../../scripts/serve.mjs';
import { click, dragBy, named, newPage, nextFrame, openDialog, openTimelineDialog } from './page-driver.mjs';
import { countPixels, linesIn, printed } from './paper.mjs';

const january = (day) => Date.UTC(2027, 0, day);
const BAR = '.row:nth-child(2) .bar';

/** Runs in the page: how far the worst edge of any bar is from its date, and whether the frozen parts are in place. */
function measure() {
  const [axis, frame] = [header.getBoundingClientRect(), chart.getBoundingClientRect()];
  const grid = document.querySelector('timeline-grid').getBoundingClientRect();
  const gaps = [axis.top - frame.top, grid.left - axis.left, grid.right - axis.right];
  gaps.push(axis.width + 160 - chart.clientWidth);
  const inView = [];
  for (const row of document.querySelectorAll('.row')) {
    const { start, end } = tasks[row.textContent.split(' ')[1] - 1];
    const [name, bar] = [...row.querySelectorAll('.name, .bar')].map((part) => part.getBoundingClientRect());
    const [left, right] = [start, end].map((time) => axis.left + header.timeToX(time)).sort((a, b) => a - b);
    gaps.push(bar.left - left, bar.right - right, document.dir ? name.left - axis.right : name.right - axis.left);
    if (name.bottom > axis.bottom && name.top < frame.top + chart.clientHeight) inView.push(row.textContent);
  }
  const room = (chart.clientHeight - axis.height) / 28;
  return { worst: Math.max(...gaps.map(Math.abs)), inView, room, made: document.querySelectorAll('.row').length };
}

describe("the manual's Gantt chart", () => {
  const folder = mkdtempSync(join(tmpdir(), 'timeline-gantt-'));
  let browser, server;

  before(async () => {
    [browser, server] = [await launchBrowser({ ignoreDefaultArgs: ['--hide-scrollbars'] }), await serve(folder)];
  });

  after(async () => {
    await browser?.close();
    await server?.close();
    rmSync(folder, { recursive: true });
  });

  async function visit(test, { rowCount = 5000, root = '' } = {}) {
    const { html, js } = ganttRecipe();
    const contents = `import 'gantt-timeline-elements'; ${edit(js, /length: \d+/, `length: (${rowCount})`)}
      Object.assign(window, { chart, header, tasks });`;
    await build({ stdin: { contents, resolveDir: '.' }, bundle: true, format: 'esm', outdir: folder });
    writeFileSync(
      join(folder, 'index.html'),
      `<!doctype html><html lang="en-US" ${root}>${html}<script type="module" src="stdin.js"></script>`,
    );
    const page = await newPage(browser, test);
    await page.emulateTimezone('UTC');
    await page.goto(server.url);
    await page.waitForSelector('.bar');
    return page;
  }

  async function assertLinedUp(page) {
    await nextFrame(page);
    await nextFrame(page);
    const seen = await page.evaluate(measure);
    assert.ok(seen.worst < 0.6, `something is ${seen.worst} px off`);
    assert.ok(seen.inView.length >= Math.floor(seen.room) && seen.made < 40, JSON.stringify(seen));
    return seen.inView;
  }

  const spanOfSecond = (page) => page.evaluate(() => [tasks[1].start, tasks[1].end]);

  for (const [root, sign] of [
    ['', 1],
    ['dir="rtl"', -1],
  ]) {
    it(`scrolls both ways and zooms about the pointer, with only the rows in view ${root}`, async (test) => {
      const page = await visit(test, { rowCount: 100_000, root });
      assert.equal((await assertLinedUp(page))[0], 'Task 1');
      await page.mouse.move(600, 300);
      await page.mouse.wheel({ deltaX: 240 * sign, deltaY: 2800 });
      await page.waitForFunction(() => chart.scrollTop === 2800 && Math.abs(chart.scrollLeft) === 240);
      assert.equal((await assertLinedUp(page))[0], 'Task 101');
      assert.equal(await page.evaluate(() => header.start), january(11));

      const underPointer = () => page.evaluate(() => header.xToTime(600 - header.getBoundingClientRect().left));
      const time = await underPointer();
      await page.keyboard.down('Control');
      await page.mouse.wheel({ deltaY: -100 });
      await page.keyboard.up('Control');
      await page.waitForFunction(() => header.pixelsPerDay > 30);
      assert.equal((await assertLinedUp(page))[0], 'Task 101');
      assert.ok(Math.abs((await underPointer()) - time) < 60_000);

      await page.mouse.wheel({ deltaY: 3_000_000 });
      await page.waitForSelector('.name::-p-text(Task 100000)');
      assert.equal((await assertLinedUp(page)).at(-1), 'Task 100000');
    });

    it(`snaps a dragged bar to days, with weekends shown or hidden ${root}`, async (test) => {
      const page = await visit(test, { root });
      // Three working days from a Wednesday. A day is 24 px wide.
      await dragBy(page, BAR, sign * (6 * 24 + 9));
      assert.deepEqual(await spanOfSecond(page), [january(12), january(15)]);
      await assertLinedUp(page);

      await page.click('#axis', { button: 'right' });
      await click(page, 'menuitemcheckbox', 'Hide Non-Working Time');
      await page.waitForFunction(() => header.dayOf('2027-01-11') === 6);
      await assertLinedUp(page);
      await page.evaluate(() => (header.start = header.min));
      await nextFrame(page);
      await dragBy(page, BAR, sign * (3 * 24 - 9));
      assert.deepEqual(await spanOfSecond(page), [january(15), january(20)]);
      await assertLinedUp(page);
    });
  }

  it('prints every row of the whole year, under the axis on each page, and comes back', async (test) => {
    const page = await visit(test, { rowCount: 170, root: 'style="color-scheme: dark"' });
    await page.mouse.move(600, 300);
    await page.mouse.wheel({ deltaX: 240, deltaY: 280 });
    await page.waitForFunction(() => chart.scrollTop === 280 && header.start > header.min);
    const { text, pages } = await printed(page);
    assert.deepEqual(
      text.match(/Task \d+/g),
      Array.from({ length: 170 }, (_, index) => `Task ${index + 1}`),
    );
    const isBar = (red, green, blue) => red === 65 && green === 105 && blue === 225;
    const isDark = (red, green, blue) => red + green + blue < 300;
    for (const picture of pages) {
      assert.ok(countPixels(picture, isBar) > 200, 'bars');
      assert.ok(countPixels(picture, isDark, { left: 0.3, bottom: 0.15 }) > 50, "the axis's labels");
      assert.ok(countPixels(picture, isDark) < 0.02 * picture.width * picture.height, 'light colours');
    }
    assert.ok(countPixels(pages.at(-1), isBar, { left: 0.85 }) > 200, "December's bars");
    assert.equal((await assertLinedUp(page))[0], 'Task 11');
    assert.deepEqual(await page.evaluate(() => [header.start, header.pixelsPerDay]), [january(11), 24]);
  });

  for (const root of ['', 'dir="rtl"']) {
    it(`prints the grid's lines under the axis's, and not over it ${root}`, async (test) => {
      const page = await visit(test, { rowCount: 60, root });
      await page.addStyleTag({
        content: `body { margin: 0 24px } .bar { visibility: hidden }
          #axis { --timeline-line-color: red } timeline-grid { --timeline-line-color: blue }`,
      });
      const { pages } = await printed(page);
      const isRed = (red, green, blue) => red > green + 60 && red > blue + 60;
      const isBlue = (red, green, blue) => blue > green + 60 && blue > red + 60;
      assert.ok(pages.length > 1);
      for (const picture of pages) {
        const axisRows = Array.from({ length: 150 }, (_, y) => y).filter((y) => linesIn(picture, y, isRed).length > 9);
        const ticks = linesIn(picture, axisRows.at(-3), isRed);
        const lines = linesIn(picture, axisRows.at(-1) + 10, isBlue);
        assert.ok(ticks.length >= 11, 'the months');
        for (const x of ticks)
          assert.ok(
            lines.some((other) => Math.abs(other - x) <= 1),
            `${x} is not in ${lines}`,
          );
        assert.deepEqual(linesIn(picture, axisRows[0] - 10, isBlue), []);
      }
    });
  }

  it('prints no dialog or menu that is open', async (test) => {
    const page = await visit(test, { rowCount: 10 });
    const { text, pages } = await printed(page);
    const assertUnchanged = async () => {
      const now = await printed(page);
      const isWhite = (red, green, blue) => red + green + blue === 765;
      assert.equal(now.text, text);
      assert.ok(countPixels(now.pages[0], isWhite) > 0.99 * countPixels(pages[0], isWhite));
    };
    await page.click('#axis', { button: 'right' });
    await page.waitForSelector(named('menuitem', 'TimeLine Format…'));
    await assertUnchanged();
    await page.keyboard.press('Escape');
    await click(await openTimelineDialog(page, '#axis'), 'button', 'Choose Top Date Format');
    await openDialog(page, 'Date Formats');
    await assertUnchanged();
  });
});
