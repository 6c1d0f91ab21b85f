/* global bench */
import { fileURLToPath } from 'node:url';
import { serve } from '../scripts/serve.mjs';
import { median, report, round, withBrowser } from './harness.mjs';

const FRAMES = 240;
const KEYS = 40;

async function openDialog(rowCount) {
  await bench.mount('Ours');
  const header = document.querySelector('gantt-timeline-header');
  const { preferences } = header;
  if (rowCount) await preferences.update({ timelineFormats: bench.longTable(preferences.timelineFormats, rowCount) });
  header.openFormatDialog();
  await bench.sweep(() => {}, 10);
}

/** Stretches the page's first header back and forth across every row from months to hours. */
function stretch(frames) {
  const header = document.querySelector('gantt-timeline-header');
  return new Promise((resolve) => {
    const times = [];
    requestAnimationFrame(function step(now) {
      if (times.push(now) > frames) return resolve((frames * 1000) / (now - times[0]));
      header.zoomTo(2 * 1500 ** (times.length / frames));
      requestAnimationFrame(step);
    });
  });
}

await withBrowser(async ({ open, cost }) => {
  const stretching = async (page) => {
    await page.evaluate(stretch, 60);
    const { main, result } = await cost(page, () => page.evaluate(stretch, FRAMES));
    return { 'stretching, ms a frame': round(main / FRAMES), 'frames a second': round(result, 0) };
  };
  const perKey = async (page, keyAt) => {
    const costs = [];
    for (let index = 0; index < KEYS; index++) {
      const pressAndPaint = async () => {
        await page.keyboard.press(keyAt(index));
        await page.evaluate(() => bench.sweep(() => {}, 1));
      };
      costs.push((await cost(page, pressAndPaint)).main);
    }
    return round(median(costs));
  };

  const rows = {};
  for (const rowCount of [0, 200, 2000]) {
    const page = await open({ height: 800 });
    await page.evaluate(openDialog, rowCount);
    const following = await stretching(page);
    const selecting = await perKey(page, () => 'ArrowUp');
    const field = await page.$('pierce/input[aria-label="Top Date Format"]');
    await field.click();
    const typing = await perKey(page, (index) => (index % 2 ? 'Backspace' : 'y'));
    rows[`Dialog, ${rowCount || 'predefined'} rows`] = {
      ...following,
      'selecting, ms': selecting,
      'typing, ms': typing,
    };
    await page.close();
  }

  const demo = await serve(fileURLToPath(new URL('../site', import.meta.url)));
  rows['The demo'] = await stretching(await open({ url: demo.url, width: 1440, height: 900 }));
  await demo.close();
  report('Main-thread time with the dialog open, and in the demo', rows);
});
