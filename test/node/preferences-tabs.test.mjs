import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { it } from 'node:test';
import { build } from 'esbuild';
import { launchBrowser } from '../../scripts/browser.mjs';
import { serve } from '../../scripts/serve.mjs';

it("tabs follow each other's saves", async (test) => {
  const folder = mkdtempSync(join(tmpdir(), 'preferences-tabs-'));
  test.after(() => rmSync(folder, { recursive: true }));
  await build({ entryPoints: ['dist/index.js'], bundle: true, format: 'esm', outdir: folder });
  writeFileSync(
    join(folder, 'index.html'),
    `<!doctype html><meta charset="utf-8"><script type="module" src="index.js"></script>
    <gantt-timeline-header id="shared"></gantt-timeline-header>
    <timeline-preferences storage-key="other"><gantt-timeline-header id="other"></gantt-timeline-header></timeline-preferences>`,
  );
  const server = await serve(folder);
  test.after(() => server.close());
  const browser = await launchBrowser();
  test.after(() => browser.close());
  const tabs = [await browser.newPage(), await browser.newPage()];
  for (const tab of tabs) await tab.goto(server.url);

  const add = (tab, selector, pattern) =>
    tab.$eval(
      selector,
      ({ preferences }, pattern) => {
        const tier = { unit: 'years', interval: 1, pattern, align: 'left', tickLines: true };
        const row = { id: `own-${pattern}`, enabled: true, pixelsPerDay: 1, divider: true, top: tier, bottom: tier };
        const own = preferences.timelineFormats.filter(({ id }) => id.startsWith('own-'));
        return preferences.update({ timelineFormats: [row, ...own] });
      },
      pattern,
    );
  const shows = async (tab, selector, pattern) =>
    tab.waitForFunction(
      (header, pattern) => (header.activeFormat.id.startsWith('own-') && header.activeFormat.top.pattern) === pattern,
      { polling: 20 },
      await tab.$(selector),
      pattern,
    );
  const idsIn = (tab, selector) =>
    tab.$eval(selector, (header) => header.preferences.timelineFormats.map(({ id }) => id));

  await add(tabs[0], '#shared', 'y');
  await shows(tabs[1], '#shared', 'y');
  await add(tabs[1], '#shared', 'yy');
  await add(tabs[1], '#other', 'G');
  await shows(tabs[0], '#shared', 'yy');
  await shows(tabs[0], '#other', 'G');
  await tabs[1].reload();
  for (const tab of tabs) {
    assert.deepEqual(await idsIn(tab, '#shared'), ['own-yy', 'own-y']);
    assert.deepEqual(await idsIn(tab, '#other'), ['own-G']);
  }

  await tabs[1].evaluate('localStorage.clear()');
  await shows(tabs[0], '#shared', false);
});
