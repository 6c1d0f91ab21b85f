import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { after, before, describe, it } from 'node:test';
import axe from 'axe-core';
import { launchBrowser } from '../../scripts/browser.mjs';
import { setClock } from '../../scripts/clock.mjs';
import { serve } from '../../scripts/serve.mjs';
import {
  chooseBottomPattern,
  click,
  closeWith,
  dragBy,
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
import { countPixels, printed } from './paper.mjs';

const DAY = 86_400_000;
const GANTT = '#gantt gantt-timeline-header';
const SCHEDULE = '#schedule gantt-timeline-header';
const PHONE = { width: 390, height: 844, isMobile: true, hasTouch: true };

const isPink = (red, green, blue) => red > 220 && red - green > 30 && blue - green > 15;
const viewOf = (page, header) => page.$eval(header, ({ start, pixelsPerDay }) => ({ start, pixelsPerDay }));
const intervalsOf = (page) => page.$eval(GANTT, (header) => header.intervals());
const textsOf = (page, selector) => page.$$eval(selector, (all) => all.map((element) => element.textContent));
const valueOf = async (dialog, name) => (await dialog.$(named('textbox', name))).evaluate(({ value }) => value);

/** The start or end of each task, in the table's order. */
const timesOf = (page, edge) =>
  page.$$eval('#gantt .bar:is(.phase, .task, .milestone)', (bars, edge) => bars.map((bar) => +bar.dataset[edge]), edge);

/** The demo is visited on 24 March 2027, so its project begins on Monday the 1st. */
const march = (day, hour) => Date.UTC(2027, 2, day, hour);
const FIRST_TASK = '#gantt .bar.task';
const spanOfFirst = (page) => page.$eval(FIRST_TASK, ({ dataset }) => [+dataset.start, +dataset.end]);

async function chooseFromMenu(page, name) {
  await click(await page.$('#gantt'), 'button', 'Time line');
  await click(page, 'menuitemcheckbox', name);
  await nextFrame(page);
}

async function chooseFromSubmenu(page, submenu, name, role = 'menuitem') {
  await click(await page.$('#gantt'), 'button', 'Time line');
  await click(page, 'menuitem', submenu);
  await click(page, role, name);
  await nextFrame(page);
}

async function pressUndo(page, modifier = 'Control') {
  await page.keyboard.down(modifier);
  await page.keyboard.press('z');
  await page.keyboard.up(modifier);
}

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
    // Each tick in the header's first row of pixels must go on as a line of one pixel in the grid.
    const grid = chart.querySelector('timeline-grid').shadowRoot.querySelector('canvas');
    const shift = Math.round(box.left - grid.getBoundingClientRect().left);
    const lines = new Uint32Array(firstRowOf(grid).buffer);
    const pixels = new Uint32Array(firstRowOf(header.shadowRoot.querySelector('canvas')).buffer);
    // Most of the row is ground.
    const ground = pixels.toSorted()[pixels.length >> 1];
    pixels.forEach((pixel, x) => {
      if (pixel === ground) return;
      seen.lines++;
      if ([-1, 1].some((side) => lines[x + shift + side] === lines[x + shift])) seen.missedLines++;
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
    await page.evaluateOnNewDocument(setClock, march(24, 11));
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

  it("opens the header's menu from a button, and its columns follow the user's weeks", async (test) => {
    const page = await visit(test);
    await page.click('th.start button');
    await click(page, 'menuitem', 'Date Format…');
    await enterPattern(page, 'YYYY-w');
    // 1 January 2027 is a Friday, so ISO weeks run one behind the American ones.
    const secondWeek = async () => (await textsOf(page, 'td.start'))[3];
    assert.equal(await secondWeek(), '2027-11');
    await chooseFromMenu(page, 'ISO 8601 Weeks');
    assert.equal(await secondWeek(), '2027-10');
  });

  it('lets any month start the fiscal year, and keeps the view', async (test) => {
    const page = await visit(test);
    assert.equal((await textsOf(page, '#fiscalStart option')).length, 13);
    const view = await viewOf(page, SCHEDULE);
    await page.select('#fiscalStart', '5');
    await click(await page.$('#schedule'), 'button', 'Time line');
    await click(page, 'menuitem', 'Tiers');
    await click(page, 'menuitemcheckbox', 'Fiscal Quarters');
    await waitForLabels(page, SCHEDULE, 'top', /Q\d/);
    const starts = await page.$eval(SCHEDULE, (header) => header.intervals().top.map(({ start }) => start));
    assert.deepEqual(starts, [Date.UTC(2027, 1), Date.UTC(2027, 4)]);
    assert.deepEqual(await viewOf(page, SCHEDULE), view);
  });

  it('tells the way to fiscal years and quarters', async (test) => {
    const page = await visit(test);
    await page.select('#fiscalStart', '4');
    assert.match((await textsOf(page, '#notice'))[0], /Zoom To › Months.*Tiers.*Fiscal Years and Fiscal Quarters/);
    await chooseFromSubmenu(page, 'Zoom To', 'Months');
    for (const name of ['Fiscal Years', 'Fiscal Quarters'])
      await chooseFromSubmenu(page, 'Tiers', name, 'menuitemcheckbox');
    const units = await page.$eval(GANTT, ({ activeFormat: { top, middle } }) => [top.unit, middle.unit]);
    assert.deepEqual(units, ['fiscal-years', 'fiscal-quarters']);
  });

  it('zooms out to quarters and years, and prints the plan from there', async (test) => {
    const page = await visit(test);
    for (const name of ['Quarters', 'Years']) {
      await chooseFromSubmenu(page, 'Zoom To', name);
      assert.equal(await page.$eval(GANTT, ({ activeFormat }) => activeFormat.id), name.toLowerCase());
    }
    const [picture] = (await printed(page)).pages;
    assert.ok(countPixels(picture, isPink, { left: 0.75 }) > 300, 'the last bars');
  });

  it('keeps the charts still while the HTML in the footer grows', async (test) => {
    const page = await visit(test);
    const footerTop = () => page.$eval('footer', ({ offsetTop }) => offsetTop);
    const before = await footerTop();
    await stretch(page, GANTT, { x: 300, by: 37 });
    await page.waitForFunction(() => /T\d\d:/.test(document.querySelector('#markup').textContent));
    assert.equal(await footerTop(), before);
    await page.select('#calendar', 'islamic-umalqura');
    await page.select('#timeZone', 'America/Los_Angeles');
    assert.equal(await footerTop(), before);
  });

  it('takes back moves of bars one by one, but not from within a dialog', async (test) => {
    const page = await visit(test);
    const starts = await timesOf(page, 'start');
    await dragBy(page, FIRST_TASK, 33);
    const dragged = await timesOf(page, 'start');
    await page.keyboard.press('ArrowRight');
    const stepped = await timesOf(page, 'start');
    assert.notDeepEqual(stepped, dragged);
    await dragBy(page, FIRST_TASK, 60, () => page.keyboard.press('Escape'));

    const dialog = await openTimelineDialog(page, GANTT);
    await pressUndo(page);
    await closeWith(page, dialog, 'Cancel');
    assert.deepEqual(await timesOf(page, 'start'), stepped);
    await pressUndo(page);
    assert.deepEqual(await timesOf(page, 'start'), dragged);
    await pressUndo(page, 'Meta');
    assert.deepEqual(await timesOf(page, 'start'), starts);
  });

  it('keeps the beginnings of English names in view on a phone in Arabic', async (test) => {
    const page = await visit(test, { viewport: PHONE });
    await page.select('#locale', 'ar-EG');
    await nextFrame(page);
    const cut = await page.$$eval(':is(.name, .bar:not(.narrow)) bdi', (names) =>
      names
        .filter((name) => {
          const { left, right, width } = name.getBoundingClientRect();
          const edge = name.closest('.lanes, .name').getBoundingClientRect().left;
          return getComputedStyle(name).direction !== 'ltr' || (width && right > edge && left < edge);
        })
        .map(({ textContent }) => textContent),
    );
    assert.deepEqual(cut, []);
  });

  it('hides nights, weekends and holidays from the menu, with the bars in step', async (test) => {
    const page = await visit(test);
    await chooseFromMenu(page, 'Hide Non-Working Time');
    await click(await page.$('#gantt'), 'button', 'Fit');
    await nextFrame(page);
    const { pixelsPerDay } = await viewOf(page, GANTT);
    const widths = await page.$$eval('#gantt .bar.task', (bars) =>
      bars.map((bar) => bar.getBoundingClientRect().width),
    );
    const days = await textsOf(page, '#gantt tr.task .number');
    assert.deepEqual(
      widths.map((width) => (width / pixelsPerDay).toFixed(1)),
      days.map((count) => `${count}.0`),
    );
    // The 19th is Founders' Day.
    const xs = await page.$eval(GANTT, (header) =>
      ['2027-03-18T17:00', '2027-03-22T09:00'].map((time) => header.timeToX(time)),
    );
    assert.equal(xs[0], xs[1]);
  });

  for (const [direction, sign] of [
    ['ltr', 1],
    ['rtl', -1],
  ]) {
    it(`snaps a dragged bar to a working day, and moves what follows it, ${direction}`, async (test) => {
      const page = await visit(test);
      await page.select('#direction', direction);
      await nextFrame(page);
      const scopeAgreed = () =>
        page.$eval(GANTT, ({ markers }) => markers.find(({ name }) => name === 'Scope agreed').start);
      await dragBy(page, FIRST_TASK, sign * 60, () => page.keyboard.press('Escape'));
      assert.deepEqual(await spanOfFirst(page), [march(1, 9), march(5, 17)]);
      assert.equal(await scopeAgreed(), march(12, 17));

      // A day is 19 px wide.
      await dragBy(page, FIRST_TASK, sign * 33);
      assert.deepEqual(await spanOfFirst(page), [march(3, 9), march(9, 17)]);
      assert.equal((await textsOf(page, 'td.start'))[1], 'Mar 3, 2027');
      assert.equal(await scopeAgreed(), march(16, 17));
    });
  }

  it('is reached and edited by the keyboard', async (test) => {
    const page = await visit(test);
    const focused = () => page.evaluate(() => document.activeElement.id || document.activeElement.ariaLabel);
    const stops = [];
    while (stops.length < 7) stops.push(await page.keyboard.press('Tab').then(focused));
    assert.deepEqual([stops[2], stops[5], stops[6]], ['gantt-body', 'gantt-axis', 'Site visits']);
    for (let count = 0; count < 6; count++) await page.keyboard.press('ArrowRight');
    assert.deepEqual(await spanOfFirst(page), [march(9, 9), march(15, 17)]);
    for (let count = 0; count < 2; count++) await page.keyboard.press('ArrowLeft');
    assert.deepEqual(await spanOfFirst(page), [march(5, 9), march(11, 17)]);
    await page.keyboard.press('ArrowDown');
    assert.equal(await focused(), 'Systems audit');
  });

  for (const [where, viewport] of [['a desk'], ['a phone', PHONE]]) {
    it(`prints every row and the whole plan in light colours from ${where}, and comes back`, async (test) => {
      const page = await visit(test, { viewport });
      await page.select('#theme', 'dark');
      const views = async () => [await viewOf(page, GANTT), await viewOf(page, SCHEDULE)];
      const before = await views();
      const { text, pages } = await printed(page);
      assert.equal(pages.length, 1);
      for (const name of await textsOf(page, 'tbody .name')) assert.ok(text.includes(name), name);
      const schedule = text.slice(text.indexOf('Schedule'));
      for (const name of await textsOf(page, '.booking')) assert.ok(schedule.includes(name), `${name} in the schedule`);
      assert.doesNotMatch(text, /…/);
      assert.match(text, /Go live.*Go live/, "the last milestone's label");
      assert.doesNotMatch(text, /Tools|Today|Locale|Shift/);
      const [picture] = pages;
      const isDark = (red, green, blue) => red + green + blue < 300;
      assert.ok(countPixels(picture, isDark) < 0.02 * picture.width * picture.height, 'light colours');
      const isViolet = (red, green, blue) => red === 0x6f && green === 0x62 && blue === 0xd4;
      assert.ok(countPixels(picture, isViolet, { left: 0.35, right: 0.6 }) > 300, 'the first bars');
      assert.ok(countPixels(picture, isPink, { left: 0.75 }) > 300, 'the last bars');
      await nextFrame(page);
      assert.deepEqual(await views(), before);
    });
  }

  it('follows the calendar and zone of the panel, and shows HTML that gives the same header', async (test) => {
    const page = await visit(test);
    await click(await page.$('#gantt'), 'button', 'Fit');
    await page.select('#timeZone', 'Asia/Tokyo');
    for (const calendar of ['persian', 'hebrew', 'islamic-umalqura']) {
      await page.select('#calendar', calendar);
      const day = new Intl.DateTimeFormat('en-US', { calendar, day: 'numeric', timeZone: 'Asia/Tokyo' });
      for (const { start } of (await intervalsOf(page)).top) {
        assert.equal(day.format(start), '1');
        assert.notEqual(day.format(start - 1), '1');
      }
    }
    await page.$eval(GANTT, (header) => Object.assign(header, { pixelsPerDay: 10, start: '2027-03-01' }));
    await page.waitForFunction(() => document.querySelector('#markup').textContent.includes('pixels-per-day="10"'));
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
    await chooseFromMenu(page, 'ISO 8601 Weeks');
    assert.equal(await page.$eval(GANTT, ({ settings }) => settings.firstDayOfWeek), 1);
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
