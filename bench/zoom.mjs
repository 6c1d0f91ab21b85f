/* global bench */
import { contenders } from './pages/contenders.js';
import { baseline, median, report, round, untilQuiet, withBrowser } from './harness.mjs';

const FRAMES = 240;
const FRAMES_A_TURN = 30;
const ROUNDS = Number(process.env.ROUNDS ?? 9);
const names = Object.keys(contenders).filter(
  (name) => new RegExp(process.env.ONLY ?? '').test(name) && (baseline || name !== 'Baseline'),
);

/** A contender that skips its work would win, so each must show another picture at each of a few close scales. */
async function checkRepaints(page, name) {
  const pictures = new Set();
  for (const scale of [2.1, 2.15, 30, 30.75]) {
    await page.evaluate((to) => bench.sweep(() => bench.show(to), 2), scale);
    pictures.add(await page.screenshot({ encoding: 'base64', captureBeyondViewport: false }));
  }
  if (pictures.size < 4 && name !== 'An empty frame') throw new Error(`${name} does not repaint.`);
}

/** One sweep of each contender, on fresh pages. They take short turns, so that a slow spell falls on all alike. */
async function race({ open, clocks, cost }, ratio, isChecked) {
  const runners = [];
  for (const name of names) {
    const page = await open({ ratio });
    await page.evaluate((contender) => bench.mount(contender), name);
    await page.evaluate(() => bench.sweep(bench.show, 60));
    runners.push({ name, page, main: 0, thread: 0, cpu: 0, seconds: 0 });
  }
  await untilQuiet(cost, runners.at(-1).page);
  // A renderer counts from first to last, so that work which a page puts off until after its turn is still its own.
  for (const runner of runners) runner.cpu -= (await clocks(runner.page)).renderer / FRAMES;
  for (let from = 0; from < FRAMES; from += FRAMES_A_TURN) {
    for (const runner of runners) {
      const part = [FRAMES, from, from + FRAMES_A_TURN];
      const takeTurn = () => runner.page.evaluate((frames) => bench.sweep(bench.show, ...frames), part);
      const { main, thread, shared, result } = await cost(runner.page, takeTurn);
      runner.main += main / FRAMES;
      runner.thread += thread / FRAMES;
      runner.cpu += shared / FRAMES;
      runner.seconds += FRAMES_A_TURN / result;
    }
    runners.push(runners.shift());
  }
  for (const runner of runners) runner.cpu += (await clocks(runner.page)).renderer / FRAMES;
  for (const { name, page } of runners) {
    if (isChecked) await checkRepaints(page, name);
    await page.close();
  }
  return Object.fromEntries(runners.map((runner) => [runner.name, runner]));
}

await withBrowser(async (tools) => {
  for (const ratio of [1, 2]) {
    const races = [];
    for (let index = 0; index < ROUNDS; index++) races.push(await race(tools, ratio, !index));
    const timesFloor = (name, key) => races.map((costs) => costs[name][key] / costs['The floor'][key]);
    const aheadOfUPlot = (name, key) =>
      `${races.filter((costs) => costs[name][key] < costs.uPlot?.[key]).length} of ${ROUNDS}`;
    const rowOf = (name) => ({
      'main thread, ms': round(median(races.map((costs) => costs[name].main))),
      '× floor': round(median(timesFloor(name, 'main'))),
      'least to most': [Math.min, Math.max].map((pick) => round(pick(...timesFloor(name, 'main')))).join(' to '),
      'ahead of uPlot': aheadOfUPlot(name, 'main'),
      'its CPU, × floor': round(median(timesFloor(name, 'thread'))),
      'all processes, ms': round(median(races.map((costs) => costs[name].cpu))),
      'all, × floor': round(median(timesFloor(name, 'cpu'))),
      'all, ahead': aheadOfUPlot(name, 'cpu'),
      'frames a second': round(median(races.map((costs) => FRAMES / costs[name].seconds)), 0),
    });
    report(
      `Zoom at pixel ratio ${ratio}: the cost of a frame`,
      Object.fromEntries(names.map((name) => [name, rowOf(name)])),
    );
  }
});
