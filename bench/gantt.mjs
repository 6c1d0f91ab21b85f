// The Gantt chart of docs/charts.md, as it stands there, beside its peers with the same tasks.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { edit, ganttRecipe } from '../scripts/examples.mjs';
import { serve } from '../scripts/serve.mjs';
import { median, report, round, withBrowser } from './harness.mjs';

const FRAMES = 40;
const ROUNDS = Number(process.env.ROUNDS ?? 5);
const DAY = 86_400_000;
const CENTRE = Date.UTC(2027, 1, 1);

const recipe = ganttRecipe();

const ours = (rowCount) => ({
  html: `${recipe.html}<style>#gantt { height: 100vh }</style>`,
  js: `import '../dist/index.js';
    ${edit(recipe.js, /length: \d+/, `length: (${rowCount})`)}
    window.show = (start, pixelsPerDay) => Object.assign(header, { pixelsPerDay, start });`,
});

const peer = (name) => ({
  html: '<link rel="stylesheet" href="stdin.css"><div id="box" style="height: 100vh"></div>',
  js: `import { peers } from './pages/gantt-peers.js';
    ${/^const tasks = .*?^}\);/ms.exec(recipe.js)[0]}
    window.show = await peers['${name}'](document.querySelector('#box'), tasks);`,
});

const contenders = Object.entries({
  'Ours, 5,000 rows': ours(5000),
  'Ours, 100,000 rows': ours(100_000),
  'vis-timeline, 5,000 rows': peer('vis-timeline'),
  'dhtmlx-gantt, 5,000 rows': peer('dhtmlx-gantt'),
}).filter(([name]) => new RegExp(process.env.ONLY ?? '').test(name));

/** A view for each frame, as its start and its scale. */
const MOVES = {
  Zooming: Array.from({ length: FRAMES }, (_, frame) => {
    const scale = 20 * 5 ** (frame / FRAMES);
    return [CENTRE - (560 * DAY) / scale, scale];
  }),
  'Panning by 2.3 px': Array.from({ length: FRAMES }, (_, frame) => [CENTRE + ((frame * 2.3 - 560) * DAY) / 20, 20]),
};

/** Runs in the page. Resolves to the frames a second. */
async function play(views) {
  const began = await new Promise(requestAnimationFrame);
  let now;
  for (const view of views) {
    window.show(...view);
    now = await new Promise(requestAnimationFrame);
  }
  return (views.length * 1000) / (now - began);
}

/** A contender that skips its work would win, so its rows must look different after each step. */
async function checkRepaints(page, name) {
  for (const [move, views] of Object.entries(MOVES)) {
    const pictures = new Set();
    for (const view of views.slice(0, 3)) {
      await page.evaluate(play, [view, view, view]);
      const clip = { x: 200, y: 100, width: 1000, height: 500 };
      pictures.add(await page.screenshot({ clip, encoding: 'base64', captureBeyondViewport: false }));
    }
    if (pictures.size < 3) throw new Error(`${name} does not repaint. ${move}`);
  }
}

const folder = mkdtempSync(join(tmpdir(), 'timeline-gantt-'));
const server = await serve(folder);
try {
  await withBrowser(async ({ open, cost }) => {
    const runners = [];
    for (const [index, [name, { html, js }]] of contenders.entries()) {
      const outdir = join(folder, `${index}`);
      const stdin = { contents: js, resolveDir: 'bench' };
      await build({ stdin, outdir, bundle: true, splitting: true, format: 'esm', minify: true, logLevel: 'error' });
      const start = '<!doctype html><html lang="en-US"><body style="margin: 0; font: 13px sans-serif">';
      writeFileSync(join(outdir, 'index.html'), start + html);
      const page = await open({ url: `${server.url}${index}/`, width: 1280, height: 700 });
      await page.evaluate(() => import('./stdin.js').then(() => {}));
      await checkRepaints(page, name);
      runners.push({ name, page });
    }

    for (const [move, views] of Object.entries(MOVES)) {
      const turns = new Map(runners.map(({ name }) => [name, []]));
      // They take turns, so that a slow spell falls on all alike.
      for (let turn = 0; turn < ROUNDS; turn++) {
        for (const { name, page } of runners) {
          await page.evaluate(play, views.slice(0, 3));
          turns.get(name).push(await cost(page, () => page.evaluate(play, views)));
        }
      }
      const rowOf = (costs) => ({
        'main thread, ms': round(median(costs.map(({ main }) => main / FRAMES))),
        'least to most': [Math.min, Math.max]
          .map((pick) => round(pick(...costs.map(({ main }) => main / FRAMES))))
          .join(' to '),
        'all processes, ms': round(median(costs.map(({ renderer, shared }) => (renderer + shared) / FRAMES))),
        'frames a second': round(median(costs.map(({ result }) => result)), 0),
      });
      const rows = Object.fromEntries([...turns].map(([name, costs]) => [name, rowOf(costs)]));
      report(`${move}: a frame of a Gantt chart at 1280 × 700`, rows);
    }
  });
} finally {
  await server.close();
  rmSync(folder, { recursive: true });
}
