/* global bench */
// A first zoom from days out to millennia, when no cache has seen those years.
import { median, report, round, untilQuiet, withBrowser } from './harness.mjs';

const FRAMES = 240;
const ROUNDS = Number(process.env.ROUNDS ?? 9);
const names = ['Ours', 'Ours, time hidden', 'Ours, time hidden, in year 9000'];

/** Runs in the page. Resolves to the milliseconds that each frame kept the thread, those between frames, and the years shown. */
async function zoomOut(frames) {
  const [busy, gaps] = [[], []];
  let last = await new Promise(requestAnimationFrame);
  for (let frame = 1; frame <= frames; frame++) {
    const began = performance.now();
    bench.show(100 * 1e-5 ** (frame / frames));
    window.setTimeout(() => busy.push(performance.now() - began));
    const now = await new Promise(requestAnimationFrame);
    gaps.push(now - last);
    last = now;
  }
  const { start, end } = document.querySelector('gantt-timeline-header');
  return { busy, gaps, years: (end - start) / (365.25 * 86_400_000) };
}

await withBrowser(async ({ open, cost }) => {
  const zooms = new Map(names.map((name) => [name, []]));
  for (let index = 0; index < ROUNDS; index++) {
    for (const name of names) {
      const page = await open();
      await page.evaluate((contender) => bench.mount(contender), name);
      await page.evaluate(() => bench.show(100));
      await untilQuiet(cost, page);
      zooms.get(name).push(await page.evaluate(zoomOut, FRAMES));
      await page.close();
    }
  }
  const droppedIn = ({ gaps }) => gaps.reduce((count, gap) => count + Math.round(gap / median(gaps)) - 1, 0);
  const rowOf = (runs) => ({
    'years in view': round(runs[0].years, 0),
    'longest frame, ms': round(median(runs.map(({ busy }) => Math.max(...busy))), 1),
    'frames dropped, each round': runs.map(droppedIn).join(' '),
  });
  report(
    `Zooming out to millennia in ${FRAMES} frames`,
    Object.fromEntries([...zooms].map(([name, runs]) => [name, rowOf(runs)])),
  );
});
