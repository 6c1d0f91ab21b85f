import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { launchBrowser } from '../scripts/browser.mjs';
import { serve } from '../scripts/serve.mjs';

/** The `dist` folder of another build, such as the last release's, to measure beside this one. */
export const baseline = process.env.BASELINE && resolve(process.env.BASELINE);

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
export const round = (value, digits = 2) => Number(value.toFixed(digits));

export function report(title, rows) {
  console.log(`\n${title}`);
  console.table(rows);
}

/** Opening a window keeps the browser busy for a while, which would count against whoever ran first. */
export async function untilQuiet(cost, page) {
  for (let tries = 0; tries < 40; tries++) {
    const { shared, renderer } = await cost(page, () => setTimeout(300));
    if (shared + renderer < 25) return;
  }
}

/** Bundles the bench page, and runs `body` with a browser. Each page is in New York, so no peer pays for a zone. */
export async function withBrowser(body) {
  const outdir = mkdtempSync(join(tmpdir(), 'timeline-bench-'));
  const entryPoints = [fileURLToPath(new URL('pages/main.js', import.meta.url))];
  await build({
    entryPoints,
    outdir,
    alias: { baseline: join(baseline || resolve('dist'), 'index.js') },
    bundle: true,
    splitting: true,
    format: 'esm',
    minify: !process.env.PROFILE,
    logLevel: 'error',
  });
  writeFileSync(
    join(outdir, 'index.html'),
    '<!doctype html><html lang="en-US"><link rel="stylesheet" href="main.css"><body style="margin:0;font-family:sans-serif"><script type="module" src="main.js"></script>',
  );
  const server = await serve(outdir);
  const browser = await launchBrowser();
  const system = await browser.target().createCDPSession();

  const sessions = new WeakMap();

  async function open({ url = server.url, width = 1920, height = 200, ratio = 1 } = {}) {
    // A window of its own keeps each page visible, so that several can take turns.
    const page = await browser.newPage({ type: 'window' });
    page.on('pageerror', (error) => {
      throw error;
    });
    await page.setViewport({ width, height, deviceScaleFactor: ratio });
    await page.emulateTimezone('America/New_York');
    await page.goto(url);
    sessions.set(page, await page.createCDPSession());
    await sessions.get(page).send('Performance.enable');
    return page;
  }

  /**
   * Milliseconds so far: of the page's main-thread tasks, of that thread's CPU, of its renderer's CPU, and of the CPU of
   * the processes that pages share. A task's time includes any for which another thread took its core.
   */
  async function clocks(page) {
    const { processInfo } = await system.send('SystemInfo.getProcessInfo');
    const { metrics } = await sessions.get(page).send('Performance.getMetrics');
    const metric = (wanted) => metrics.find(({ name }) => name === wanted).value * 1000;
    const shared = processInfo.reduce((sum, { type, cpuTime }) => sum + (type === 'renderer' ? 0 : cpuTime * 1000), 0);
    return { main: metric('TaskDuration'), thread: metric('ThreadTime'), renderer: metric('ProcessTime'), shared };
  }

  /** How far each of the `clocks` moves during `work`. */
  async function cost(page, work) {
    const before = await clocks(page);
    const result = await work();
    const after = await clocks(page);
    return { result, ...Object.fromEntries(Object.keys(after).map((key) => [key, after[key] - before[key]])) };
  }

  try {
    console.log(await browser.version());
    await body({ open, clocks, cost });
  } finally {
    await browser.close();
    await server.close();
    rmSync(outdir, { recursive: true });
  }
}
