import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { after, before, describe, it } from 'node:test';
import axe from 'axe-core';
import { launchBrowser } from '../../scripts/browser.mjs';
import { serve } from '../../scripts/serve.mjs';
import {
  chooseBottomPattern,
  click,
  closeWith,
  enterPattern,
  named,
  newPage,
  nextFrame,
  openDialog,
  openTimelineDialog,
  stretch,
  typeInto,
  waitForLabels,
} from './page-driver.mjs';

const DAY = 86_400_000;
const GANTT = '#gantt gantt-timeline-header';
const SCHEDULE = '#schedule gantt-timeline-header';
const PHONE = { width: 390, height: 844, isMobile: true, hasTouch: true };

const viewOf = (page, header) => page.$eval(header, ({ start, pixelsPerDay }) => ({ start, pixelsPerDay }));
const intervalsOf = (page) => page.$eval(GANTT, (header) => header.intervals());
const textsOf = (page, selector) => page.$$eval(selector, (all) => all.map((element) => element.textContent));
const valueOf = async (dialog, name) => (await dialog.$(named('textbox', name))).evaluate(({ value }) => value);

/** The start or end of each task, in the table's order. */
const timesOf = (page, edge) =>
  page.$$eval('#gantt .bar:is(.phase, .task, .milestone)', (bars, edge) => bars.map((bar) => +bar.dataset[edge]), edge);

/** Runs in the page: after each paint of a header, compares the bars and the grid with it. */
function watchAlignment() {
  const seen = (window.seen = { frames: 0, edges: 0, lines: 0, worst: 0, missedLines: 0, finestEdge: 0 });
  const firstRowOf = (canvas) => canvas.getContext('2d').getImageData(0, 0, canvas.width, 1).data;

  function compare(header, { start, end, pixelsPerDay }) {
    const chart = header.closest('.chart');
    const box = header.getBoundingClientRect();
    const isRtl = document.dir === 'rtl';
    const xOf = (time) => (isRtl ? box.right : box.left) + ((isRtl ? -1 : 1) * (time - start) * pixelsPerDay) / 864e5;
    seen.frames++;
    for (const bar of chart.querySelectorAll('.bar')) {
      const { left, right } = bar.getBoundingClientRect();
      for (const [time, x] of [
        [+bar.dataset.start, isRtl ? right : left],
        [+bar.dataset.end, isRtl ? left : right],
      ]) {
        // An edge out of view may be anywhere out of view on that side.
        const inView = (at) => Math.min(Math.max(at, box.left), box.right);
        seen.worst = Math.max(seen.worst, Math.abs(inView(x) - inView(xOf(time))));
        if (time < start || time > end) continue;
        seen.edges++;
        seen.finestEdge = Math.max(seen.finestEdge, pixelsPerDay);
      }
    }
    // Each tick in the header's first row of pixels must go on as a darker pixel of the grid.
    const grid = chart.querySelector('.lanes canvas');
    const shift = Math.round(box.left - grid.getBoundingClientRect().left);
    const lines = firstRowOf(grid).filter((_, index) => index % 4 === 3);
    const pixels = new Uint32Array(firstRowOf(header.shadowRoot.querySelector('canvas')).buffer);
    // Most of the row is ground.
    const ground = pixels.toSorted()[pixels.length >> 1];
    pixels.forEach((pixel, x) => {
      if (pixel === ground) return;
      seen.lines++;
      if (!(lines[x + shift] > 60)) seen.missedLines++;
    });
  }
  document.addEventListener('timeline-view-change', ({ target, detail }) =>
    queueMicrotask(() => compare(target, detail)),
  );
}

describe('the demo', () => {
  let browser, server;

  before(async () => {
    execFileSync(process.execPath, ['scripts/build/demo.mjs']);
    server = await serve('site');
    browser = await launchBrowser({ ignoreDefaultArgs: ['--hide-scrollbars'] });
  });

  after(async () => {
    await browser?.close();
    await server?.close();
  });

  async function visit(test, { viewport, beforeLoad } = {}) {
    const page = await newPage(browser, test);
    await page.emulateTimezone('UTC');
    if (viewport) await page.setViewport(viewport);
    if (beforeLoad) await page.evaluateOnNewDocument(beforeLoad);
    await page.goto(server.url);
    await page.waitForSelector('#markup code');
    await nextFrame(page);
    return page;
  }

  it('shows both charts whole, each at its own scale', async (test) => {
    const page = await visit(test);
    assert.ok(await page.$eval('#schedule', (chart) => chart.getBoundingClientRect().bottom <= innerHeight));
    const schedule = await viewOf(page, SCHEDULE);
    const { pixelsPerDay } = await viewOf(page, GANTT);
    await stretch(page, GANTT, { x: 300, by: 100 });
    assert.ok(Math.abs((await viewOf(page, GANTT)).pixelsPerDay - 2 * pixelsPerDay) < 1e-6);
    assert.deepEqual(await viewOf(page, SCHEDULE), schedule);
  });

  it('carries a format from the menu, through both dialogs, to both charts and past a reload', async (test) => {
    const page = await visit(test);
    const activeRow = (header) => page.$eval(header, ({ activeFormat }) => activeFormat);
    const [first, shared] = [await activeRow(GANTT), await activeRow(SCHEDULE)];
    assert.notEqual(first.id, shared.id);
    const schedule = await viewOf(page, SCHEDULE);

    const dialog = await openTimelineDialog(page, GANTT);
    assert.equal(Number(await valueOf(dialog, 'Pixels per day')), first.pixelsPerDay);

    const by = Math.round(100 * Math.log2(schedule.pixelsPerDay / (await viewOf(page, GANTT)).pixelsPerDay));
    await stretch(page, GANTT, { x: 400, by });
    assert.equal(Number(await valueOf(dialog, 'Pixels per day')), shared.pixelsPerDay);

    await chooseBottomPattern(page, dialog, "'w'ww");
    assert.equal(await valueOf(dialog, 'Bottom Date Format'), "'w'ww");
    assert.deepEqual(await activeRow(GANTT), shared);

    await click(dialog, 'button', 'Apply');
    for (const header of [GANTT, SCHEDULE]) await waitForLabels(page, header, 'bottom', /^w\d\d$/);
    assert.equal((await viewOf(page, GANTT)).pixelsPerDay, shared.pixelsPerDay);
    assert.deepEqual(await viewOf(page, SCHEDULE), schedule);

    await typeInto(page, dialog, 'Bottom Date Format', "'dropped'");
    await closeWith(page, dialog, 'Cancel');
    const gantt = await viewOf(page, GANTT);

    await page.reload();
    for (const header of [GANTT, SCHEDULE]) await waitForLabels(page, header, 'bottom', /^w\d\d$/);
    await nextFrame(page);
    assert.deepEqual([await viewOf(page, GANTT), await viewOf(page, SCHEDULE)], [gantt, schedule]);
  });

  it('gives each date column its own format, by mouse and by keyboard, and keeps them', async (test) => {
    const page = await visit(test);
    const medium = new Intl.DateTimeFormat('en-US', { dateStyle: 'medium', timeZone: 'UTC' });
    const [starts, ends] = [await timesOf(page, 'start'), await timesOf(page, 'end')];
    const iso = (length) => (time) => new Date(time).toISOString().slice(0, length);
    const columns = async () => [await textsOf(page, 'td.start'), await textsOf(page, 'td.end')];
    assert.ok(starts.length >= 30);

    await page.click('th.start button', { button: 'right' });
    await click(page, 'menuitem', 'Date Format…');
    const dialog = await openDialog(page, 'Date Formats');
    assert.equal(await valueOf(dialog, 'Description'), 'Medium date');
    await enterPattern(page, 'yyyy-MM');
    assert.deepEqual(await columns(), [starts.map(iso(7)), ends.map(medium.format)]);

    for (const key of ['Tab', 'Enter', 'Enter']) await page.keyboard.press(key);
    await enterPattern(page, "yyyy-MM-dd'T'HH:mm");
    assert.equal(await page.evaluate(() => document.activeElement.textContent.trim()), 'Finish');

    await page.reload();
    await page.waitForSelector('td.end');
    assert.deepEqual(await columns(), [starts.map(iso(7)), ends.map(iso(16))]);
  });

  it('manages the date formats from the Tools menu, and leaves the columns alone', async (test) => {
    const page = await visit(test);
    const before = await textsOf(page, 'td');
    await click(page, 'button', 'Tools');
    await click(page, 'menuitem', 'Date Formats…');
    await enterPattern(page, 'EEEE');
    assert.ok(
      await page.$eval(GANTT, ({ preferences }) => preferences.dateFormats.some((row) => row.pattern === 'EEEE')),
    );
    assert.deepEqual(await textsOf(page, 'td'), before);
  });

  for (const direction of ['ltr', 'rtl']) {
    it(`keeps bars and grid on the header's pixels in every frame down to seconds, ${direction}`, async (test) => {
      const page = await visit(test);
      const view = await viewOf(page, GANTT);
      await page.select('#direction', direction);
      await nextFrame(page);
      assert.deepEqual(await viewOf(page, GANTT), view);

      await page.evaluate(watchAlignment);
      await page.hover('#gantt .lanes');
      await page.mouse.wheel({ deltaX: direction === 'rtl' ? -60 : 60 });
      await page.waitForFunction(() => window.seen.frames > 0);

      const time = (await timesOf(page, 'start')).findLast((start) => start < view.start + 20 * DAY);
      while ((await viewOf(page, GANTT)).pixelsPerDay < 5_000_000) {
        const x = await page.$eval(GANTT, (header, time) => Math.round(header.timeToX(time)), time);
        await stretch(page, GANTT, { x, by: 300 });
      }
      const seen = await page.evaluate(() => window.seen);
      assert.ok(seen.frames >= 60 && seen.lines >= 60 && seen.finestEdge >= 5_000_000, JSON.stringify(seen));
      assert.ok(seen.worst < 0.1, `a bar was ${seen.worst} px off`);
      assert.equal(seen.missedLines, 0);
    });
  }

  it('shows a middle tier, fiscal years, project weeks and ISO weeks, and keeps the rows of the user', async (test) => {
    const page = await visit(test);
    const dialog = await openTimelineDialog(page, GANTT);
    await typeInto(page, dialog, 'Top Date Format', "'Edited'");
    await click(dialog, 'button', 'Copy');
    await typeInto(page, dialog, 'Pixels per day', '50');
    await closeWith(page, dialog, 'OK');
    const rows = () => page.$eval(GANTT, ({ preferences }) => preferences.timelineFormats);
    const own = await rows();

    await click(page, 'button', 'Three tiers');
    await waitForLabels(page, GANTT, 'middle', /^Week \d+$/);

    await click(page, 'button', 'Fiscal years');
    await waitForLabels(page, GANTT, 'top', /^FY/);
    for (const { start, label } of (await intervalsOf(page)).top) assert.equal(start, Date.UTC(label.slice(3) - 1, 9));

    await click(page, 'button', 'Project weeks');
    await waitForLabels(page, GANTT, 'bottom', /^Week -?\d+$/);
    const [projectStart] = await timesOf(page, 'start');
    const weeks = (await intervalsOf(page)).bottom.filter(({ end }) => end > projectStart);
    assert.deepEqual([weeks[0].label, weeks[1].label], ['Week 1', 'Week 2']);

    await click(page, 'button', 'ISO weeks');
    await waitForLabels(page, GANTT, 'bottom', /^\d{4}-W\d\d$/);
    for (const { start, label } of (await intervalsOf(page)).bottom) {
      const thursday = new Date(start + 3 * DAY);
      const year = thursday.getUTCFullYear();
      assert.equal(thursday.getUTCDay(), 4);
      assert.deepEqual(label.split('-W').map(Number), [year, 1 + Math.floor((thursday - Date.UTC(year)) / (7 * DAY))]);
    }

    await click(page, 'button', 'Standard');
    await waitForLabels(page, GANTT, 'top', /^Edited$/);
    assert.deepEqual(
      (await rows()).filter(({ id }) => !id.startsWith('demo-')),
      own,
    );
    // The predefined rows went through `update` too, and must still follow the locale.
    await page.select('#locale', 'ja-JP');
    await waitForLabels(page, SCHEDULE, 'top', /^\d{4}年\d+月$/);
  });

  it('follows the calendar and zone of the panel, and shows HTML that gives the same header', async (test) => {
    const page = await visit(test);
    await click(page, 'button', 'Three tiers');
    await page.select('#timeZone', 'Asia/Tokyo');
    for (const calendar of ['persian', 'hebrew', 'islamic-umalqura']) {
      await page.select('#calendar', calendar);
      const day = new Intl.DateTimeFormat('en-US', { calendar, day: 'numeric', timeZone: 'Asia/Tokyo' });
      for (const { start } of (await intervalsOf(page)).top) {
        assert.equal(day.format(start), '1');
        assert.notEqual(day.format(start - 1), '1');
      }
    }
    const [shown, copied] = await page.$eval(GANTT, (header) => {
      const box = header.closest('main').appendChild(document.createElement('div'));
      box.style.width = `${header.offsetWidth}px`;
      box.innerHTML = document.querySelector('#markup code').textContent;
      return [header.intervals(), box.firstElementChild.intervals()];
    });
    assert.deepEqual(copied, shown);
  });

  it('works where storage is blocked, and says that changes will be lost', async (test) => {
    const page = await visit(test, {
      beforeLoad: () =>
        Object.defineProperty(window, 'localStorage', {
          get() {
            throw new DOMException('Blocked', 'SecurityError');
          },
        }),
    });
    await click(page, 'button', 'Fiscal years');
    await waitForLabels(page, GANTT, 'top', /^FY/);
    await page.waitForSelector('#notice:not(:empty)');
  });

  it('starts afresh from damaged storage', async (test) => {
    const stateOf = async (page) => [
      await viewOf(page, GANTT),
      await viewOf(page, SCHEDULE),
      await textsOf(page, 'td'),
    ];
    const damaged = await visit(test, {
      beforeLoad: () =>
        Object.assign(localStorage, {
          'gantt-demo-formats': '{"version":1,"timelineFo',
          'gantt-demo-settings': '{"locale":"no such locale","timeZone":7,"calendar":null}',
          'gantt-demo-columns': '{"start":"\'open quote","end":[]}',
          'gantt-demo-gantt': '{"start":"soon","pixelsPerDay":-1}',
          'gantt-demo-schedule': 'not JSON',
        }),
    });
    assert.deepEqual(await stateOf(damaged), await stateOf(await visit(test)));
  });

  it('fits a phone, and opens a column format by touch', async (test) => {
    const page = await visit(test, { viewport: PHONE });
    await page.tap('#panel-toggle');
    await page.waitForSelector('#calendar', { visible: true });
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.width);
    await page.tap('th.end button');
    await page.tap('[role=menuitem]');
    await openDialog(page, 'Date Formats');
  });

  for (const [name, viewport, theme, direction] of [
    ['light', undefined, 'light', 'ltr'],
    ['dark and right to left', undefined, 'dark', 'rtl'],
    ['on a phone', PHONE, 'light', 'ltr'],
  ]) {
    it(`gives axe-core nothing to report, ${name}`, async (test) => {
      const page = await visit(test, { viewport });
      await page.select('#theme', theme);
      await page.select('#direction', direction);
      await page.click('th.start button');
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() => window.axe.run());
      assert.deepEqual(
        violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`)),
        [],
      );
    });
  }
});
