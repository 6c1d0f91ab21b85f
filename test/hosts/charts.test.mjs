/* global header, chart, box, svg, zoom, d3, animate, DAY, RISE */
// Runs the recipes of docs/charts.md against the real libraries. Only their data is the test's own.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { build } from 'esbuild';
import { edit, libraryRecipes } from '../../scripts/examples.mjs';
import * as inPage from './support/alignment.mjs';
import { assertNear, drag, frames, useBrowser } from './support/page.mjs';
import { install } from './support/project.mjs';

const visit = useBrowser();
const recipes = libraryRecipes();

const DATA = `
  const [DAY, RISE] = [86_400_000, Date.UTC(2027, 0, 1)];
  const times = [RISE - 30 * DAY, RISE, RISE + 1, RISE + 30 * DAY];
  const values = [1, 1, 9, 9];
  const years = { unit: 'years', interval: 1, pattern: 'y', align: 'center', tickLines: true };
  header.style.setProperty('--timeline-line-color', 'red');
  await header.preferences.update({ timelineFormats: [{ enabled: true, pixelsPerDay: 0.01, divider: false, top: years, bottom: years }] });`;

async function dragChart(page, from, to) {
  await page.mouse.move(from, 150);
  await page.mouse.down();
  for (let step = 1; step <= 6; step++) {
    await page.mouse.move(from + ((to - from) * step) / 6, 150);
    await frames(page);
  }
  await page.mouse.up();
}

async function turnWheel(page) {
  await page.mouse.move(520, 150);
  for (let notch = 0; notch < 5; notch++) {
    await page.mouse.wheel({ deltaY: -120 });
    await frames(page);
  }
}

/** How each library's user zooms and pans it, how its own code shows a range, and how its axis is turned round. */
const LIBRARIES = {
  uPlot: {
    names: 'chart',
    zoomIn: (page) => dragChart(page, 450, 1000),
    show: (min, max) => chart.setScale('x', { min, max }),
    reversal: ['ms: 1,', '$& scales: { x: { dir: -1 } },'],
  },
  'Chart.js': {
    names: 'chart',
    zoomIn: turnWheel,
    pan: dragChart,
    show: (min, max) => chart.zoomScale('x', { min, max }),
    reversal: ["type: 'linear',", '$& reverse: true,'],
  },
  ECharts: {
    names: 'chart',
    zoomIn: turnWheel,
    pan: dragChart,
    show: (startValue, endValue) => chart.dispatchAction({ type: 'dataZoom', startValue, endValue }),
    reversal: ["type: 'time',", '$& inverse: true,'],
  },
  D3: {
    names: 'd3, svg, zoom, setRange',
    zoomIn: turnWheel,
    pan: dragChart,
    show: (start, end) => window.setRange(start, end),
    reversal: ['[0, box.clientWidth]', '[box.clientWidth, 0]'],
  },
};

const SETTINGS = {
  'as it stands': {},
  'at pixel ratio 2': { ratio: 2 },
  'under CSS zoom': { body: 'style="zoom: 1.25"' },
  'right to left': { body: 'dir="rtl"', isReversed: true },
};

const daysInView = (page) => page.evaluate(() => [header.start, header.end].map((time) => (time - RISE) / DAY));

/** Every frame of `action` must have the two together, as must a screenshot after it. They must have moved, too. */
async function assertInStep(page, what, action, leastPlaces = 3) {
  await page.evaluate(() => (window.seen.length = 0));
  await frames(page);
  await action();
  await frames(page);
  await frames(page);
  const seen = await page.evaluate(() => window.seen);
  const screenshot = await page.screenshot({ encoding: 'base64', captureBeyondViewport: false });
  seen.push(await page.evaluate((base64) => window.readScreenshot(base64), screenshot));
  const pixel = await page.evaluate(() => devicePixelRatio * box.currentCSSZoom);
  const apart = seen.filter(({ line, tick }) => !(line && tick && Math.abs(line - tick) <= pixel));
  assert.deepEqual(apart, [], `${what}: ${apart.length} of ${seen.length} frames are apart: ${JSON.stringify(apart)}`);
  assert.ok(new Set(seen.map(({ tick }) => Math.round(tick))).size >= leastPlaces, `${what}: too little moved`);
}

describe('the recipes for chart libraries', () => {
  let folder;
  before(() => (folder = install('test/hosts/charts')));

  it('are those that are tested here', () => assert.deepEqual(Object.keys(recipes), Object.keys(LIBRARIES)));

  async function open(name, { ratio = 1, body = '', isReversed }, steps) {
    const { html, setup, js } = recipes[name];
    const { names, show, reversal } = LIBRARIES[name];
    const site = join(folder, 'site');
    const contents = `import 'gantt-timeline-elements/gantt-timeline-header';
      ${edit(setup, /^const times.*/ms, DATA)}
      ${isReversed ? edit(js, ...reversal) : js}
      Object.assign(window, { header, box, DAY, RISE, ${names}, show: ${show}, animate: ${inPage.animate} });`;
    await build({ stdin: { contents, resolveDir: folder }, outdir: site, bundle: true, format: 'esm', minify: true });
    const styles = js.includes('.css') ? '<link rel="stylesheet" href="stdin.css">' : '';
    writeFileSync(join(site, 'index.html'), `<!doctype html><html lang="en">${styles}<body ${body}>${html}`);
    await visit(site, async (page) => {
      await page.setViewport({ width: 1200, height: 360, deviceScaleFactor: ratio });
      await page.evaluate(() => import('/stdin.js').then(() => {}));
      await frames(page);
      await page.evaluate(inPage.watchFrames);
      await steps(page);
    });
  }

  for (const [name, { zoomIn, pan }] of Object.entries(LIBRARIES)) {
    for (const [setting, options] of Object.entries(SETTINGS)) {
      it(`keep ${name} within a pixel in every frame, ${setting}`, () =>
        open(name, options, async (page) => {
          const check = (...parts) => assertInStep(page, ...parts);
          const assertDays = async (from, to) => {
            const [start, end] = await daysInView(page);
            assertNear(start, from, 0.001);
            assertNear(end, to, 0.001);
          };
          await assertDays(-30, 30);
          await check('Zooming the chart', () => zoomIn(page), 2);
          if (pan) await check('Panning the chart', () => pan(page, 600, 540));
          await check('Panning the header', () => drag(page, 60), 2);
          await check('Stretching the header', () => drag(page, 30, { stretch: true }), 2);
          await check('Animating the header', () =>
            page.evaluate(() => animate((part) => header.fit(RISE - (20 - 15 * part) * DAY, RISE + 10 * DAY))),
          );
          await assertDays(-5, 10);
          await check('Animating the chart', () =>
            page.evaluate(() => animate((part) => window.show(RISE - (5 + 7 * part) * DAY, RISE + 10 * DAY))),
          );
          await check('Resizing', () =>
            page.evaluate(() => animate((part) => (document.body.style.margin = `8px ${8 + 11 * 15 * part}px 0 8px`))),
          );
          await assertDays(-12, 10);
        }));
    }

    it(`bring ${name} back where the header's limits refuse a view`, () =>
      open(name, {}, async (page) => {
        const limit = await page.evaluate(() => (header.maxPixelsPerDay = header.pixelsPerDay * 1.2));
        await assertInStep(page, 'Zooming too far', () => zoomIn(page), 2);
        assertNear(await page.evaluate(() => header.pixelsPerDay), limit);

        await page.evaluate(() => Object.assign(header, { maxPixelsPerDay: undefined, max: RISE + 12 * DAY }));
        await assertInStep(page, 'Panning too far', () =>
          page.evaluate(() =>
            animate((part) => window.show(RISE + (15 * part - 18) * DAY, RISE + (15 * part + 2) * DAY)),
          ),
        );
        const [start, end] = await daysInView(page);
        assertNear(start, -8, 0.001);
        assertNear(end, 12, 0.001);
      }));
  }

  it('keep the header with ECharts where that refuses to leave its data', () =>
    open('ECharts', {}, async (page) => {
      await assertInStep(page, 'Panning too far', () => drag(page, 200), 1);
      assertNear((await daysInView(page))[0], -30, 0.001);
    }));

  it('let a transition of D3 run to its end', () =>
    open('D3', {}, async (page) => {
      const transition = () => svg.transition().duration(1000).call(zoom.transform, d3.zoomIdentity.scale(1.5)).end();
      await assertInStep(page, 'The transition', () => page.evaluate(transition));
      assertNear((await daysInView(page))[1], 10, 0.001);
    }));
});
