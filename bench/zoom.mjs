/* global bench */
import { contenders } from './pages/contenders.js';
import { median, report, round, withBrowser } from './harness.mjs';

const FRAMES = 240;
const ROUNDS = Number(process.env.ROUNDS ?? 5);
const names = Object.keys(contenders).filter((name) => new RegExp(process.env.ONLY ?? '').test(name));

/** A contender that skips its work would win, so each must show another picture at each of a few close scales. */
async function checkRepaints(page, name) {
  const pictures = new Set();
  for (const scale of [2.1, 2.15, 30, 30.75]) {
    await page.evaluate((to) => bench.sweep(() => bench.show(to), 2), scale);
    pictures.add(await page.screenshot({ encoding: 'base64', captureBeyondViewport: false }));
  }
  if (pictures.size < 4 && name !== 'An empty frame') throw new Error(`${name} does not repaint.`);
}

await withBrowser(async ({ open, cost }) => {
  for (const ratio of [1, 2]) {
    const samples = Object.fromEntries(names.map((name) => [name, []]));
    // Round by round, so that a slow spell of the machine falls on all alike.
    for (let turn = 0; turn < ROUNDS; turn++) {
      for (const name of names) {
        const page = await open({ ratio });
        await page.evaluate((contender) => bench.mount(contender), name);
        const sweep = (frames) => page.evaluate((count) => bench.sweep(bench.show, count), frames);
        await sweep(60);
        samples[name].push(await cost(page, () => sweep(FRAMES)));
        if (!turn) await checkRepaints(page, name);
        await page.close();
      }
    }
    const perFrame = (name, key) => median(samples[name].map((sample) => sample[key])) / FRAMES;
    const rowOf = (name) => ({
      'main thread, ms': round(perFrame(name, 'main')),
      '× floor': round(perFrame(name, 'main') / perFrame('The floor', 'main')),
      'all processes, ms': round(perFrame(name, 'cpu')),
      'all, × floor': round(perFrame(name, 'cpu') / perFrame('The floor', 'cpu')),
      'frames a second': round(median(samples[name].map(({ result }) => result)), 0),
    });
    report(
      `Zoom at pixel ratio ${ratio}: the cost of a frame`,
      Object.fromEntries(names.map((name) => [name, rowOf(name)])),
    );
  }
});
