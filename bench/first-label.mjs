// The time from the start of a page's script to its first label, each in a new browser context, where `Intl` is cold.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { build } from 'esbuild';
import { launchBrowser } from '../scripts/browser.mjs';
import { serve } from '../scripts/serve.mjs';
import { baseline, median, report, round } from './harness.mjs';

const ROUNDS = Number(process.env.ROUNDS ?? 21);

const header = (dist) => `import ${JSON.stringify(`${dist}/define/gantt-timeline-header.js`)};
  document.body.append(document.createElement('gantt-timeline-header'));`;
const scripts = {
  Ours: header('../dist'),
  ...(baseline && { Baseline: header(baseline) }),
  uPlot: `import uPlot from 'uplot';
    const now = Date.now() / 1000;
    const axes = [{ size: 50, grid: { show: false } }, { show: false }];
    const options = { width: 1280, height: 54, legend: { show: false }, cursor: { show: false }, axes, series: [{}, {}] };
    new uPlot(options, [[now - 2.3e6, now + 2.3e6], [null, null]], document.body);`,
};

/** Runs in the page. Notes when a label is first drawn, and when the frame that shows it has been painted. */
function watchForLabel() {
  window.firstLabel = new Promise((resolve) => {
    for (const { prototype } of [CanvasRenderingContext2D, OffscreenCanvasRenderingContext2D]) {
      const { fillText } = prototype;
      prototype.fillText = function (...text) {
        prototype.fillText = fillText;
        this.fillText(...text);
        const drawn = performance.now() - window.began;
        // Unlike a requested frame, a new observer reports in the frame that is under way.
        const afterPaint = () => window.setTimeout(() => resolve({ drawn, painted: performance.now() - window.began }));
        new ResizeObserver(afterPaint).observe(
          document.body.lastElementChild.shadowRoot?.querySelector('canvas') ?? document.body,
        );
      };
    }
  });
}

const folder = mkdtempSync(join(tmpdir(), 'timeline-first-label-'));
writeFileSync(
  join(folder, 'index.html'),
  '<!doctype html><html lang="en-US"><body style="margin:0;font-family:sans-serif">',
);
for (const [name, script] of Object.entries(scripts)) {
  await build({
    stdin: { contents: script, resolveDir: import.meta.dirname },
    banner: { js: 'window.began ??= performance.now();' },
    outdir: join(folder, name),
    bundle: true,
    splitting: true,
    format: 'esm',
    minify: !process.env.PROFILE,
    logLevel: 'error',
  });
}

const [server, browser] = [await serve(folder), await launchBrowser()];
const times = Object.fromEntries(Object.keys(scripts).map((name) => [name, []]));
try {
  for (let index = 0; index < ROUNDS; index++) {
    for (const name of Object.keys(scripts)) {
      const context = await browser.createBrowserContext();
      const page = await context.newPage();
      await page.emulateTimezone('America/New_York');
      await page.goto(server.url);
      await page.evaluate(watchForLabel);
      // Opening a window keeps the browser busy for a while.
      await setTimeout(500);
      times[name].push(await page.evaluate((url) => import(url).then(() => window.firstLabel), `/${name}/stdin.js`));
      await context.close();
    }
  }
} finally {
  await Promise.all([browser.close(), server.close()]);
  rmSync(folder, { recursive: true });
}

const medianOf = (name, key) => median(times[name].map((time) => time[key]));
const rowOf = (name) => ({
  'drawn, ms': round(medianOf(name, 'drawn'), 1),
  'painted, ms': round(medianOf(name, 'painted'), 1),
  'painted, × uPlot': round(medianOf(name, 'painted') / medianOf('uPlot', 'painted')),
});
report(
  'From the start of the script to the first label',
  Object.fromEntries(Object.keys(scripts).map((name) => [name, rowOf(name)])),
);
