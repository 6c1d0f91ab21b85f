/* global bench */
import { report, round, withBrowser } from './harness.mjs';

async function heapKB(page) {
  const session = await page.createCDPSession();
  for (let time = 0; time < 3; time++) await session.send('HeapProfiler.collectGarbage');
  const { JSHeapUsedSize, Nodes, JSEventListeners } = await page.metrics();
  return { 'heap, kB': round(JSHeapUsedSize / 1000, 0), nodes: Nodes, listeners: JSEventListeners };
}

/** Runs the frames back to back: at 60 a second they would take half an hour. */
async function wander(from, to) {
  const header = document.querySelector('gantt-timeline-header');
  const { requestAnimationFrame: real } = window;
  await new Promise(real);
  const callbacks = [];
  window.requestAnimationFrame = (callback) => callbacks.push(callback);
  for (let frame = from; frame < to; frame++) {
    header.pixelsPerDay = 10 ** (2 + 4.9 * Math.sin(frame / 300));
    header.start = Date.UTC(1000, 0) + frame * 2e9;
    for (const callback of callbacks.splice(0)) callback(performance.now());
    if (frame % 20 === 0) await new Promise((resolve) => setTimeout(resolve));
  }
  window.requestAnimationFrame = real;
}

async function addAndRemove(count) {
  for (let added = 0; added < count; added += 10) {
    const box = document.body.appendChild(document.createElement('div'));
    box.innerHTML = '<gantt-timeline-header show-now></gantt-timeline-header>'.repeat(10);
    await bench.sweep(() => {}, 1);
    box.remove();
  }
}

await withBrowser(async ({ open, cost }) => {
  const page = await open();
  await page.evaluate(() => bench.mount('Ours'));
  const rows = {};
  for (let frames = 0; frames < 100_000; frames += 20_000) {
    await page.evaluate(wander, frames, frames + 20_000);
    rows[`${frames + 20_000} frames`] = await heapKB(page);
  }
  for (const total of [1000, 2000, 3000]) {
    await page.evaluate(addAndRemove, 1000);
    rows[`${total} headers added and removed`] = await heapKB(page);
  }
  report('Memory after a collection', rows);

  const pause = (millis) => new Promise((resolve) => setTimeout(resolve, millis));
  await pause(1000);
  const before = await page.metrics();
  const { main } = await cost(page, () => pause(3000));
  const script = ((await page.metrics()).ScriptDuration - before.ScriptDuration) * 1000;
  report('Idle for 3 seconds', { Ours: { 'script, ms': round(script), 'main thread, ms': round(main) } });
});
