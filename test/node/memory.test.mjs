import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { launchBrowser } from '../../scripts/browser.mjs';
import { serve } from '../../scripts/serve.mjs';

/** Runs in the page. */
async function addAndRemove(hasFrames) {
  if (!hasFrames) window.requestAnimationFrame = () => 0;
  const box = document.body.appendChild(document.createElement('div'));
  box.innerHTML = `<gantt-timeline-header id="axis" show-now></gantt-timeline-header><timeline-grid for="axis"></timeline-grid>
    <timeline-format-dialog></timeline-format-dialog><date-format-dialog></date-format-dialog>`;
  window.removed = [...box.children].map((element) => new WeakRef(element));
  box.firstElementChild.zoomTo(50);
  await new Promise((resolve) => setTimeout(resolve, 100));
  box.replaceChildren();
  await new Promise((resolve) => setTimeout(resolve, 100));
}

describe('elements that a page removes', () => {
  const folder = mkdtempSync(join(tmpdir(), 'gantt-memory-'));
  let browser, server;

  before(async () => {
    writeFileSync(join(folder, 'index.html'), '<!doctype html><html lang="en">');
    [browser, server] = [await launchBrowser(), await serve(folder)];
  });
  after(async () => {
    await Promise.all([browser.close(), server.close()]);
    rmSync(folder, { recursive: true });
  });

  for (const hasFrames of [true, false]) {
    it(`are collected, ${hasFrames ? 'in a page that is shown' : 'while no frames come'}`, async () => {
      const page = await browser.newPage();
      await page.goto(server.url);
      await page.addScriptTag({ path: 'dist/gantt-timeline-elements.min.js' });
      await page.evaluate(addAndRemove, hasFrames);
      const session = await page.createCDPSession();
      let kept;
      // The browser itself lets go only with its next frame.
      for (let tries = 0; tries < 20 && kept?.length !== 0; tries++) {
        await session.send('HeapProfiler.collectGarbage');
        kept = await page.evaluate(() => window.removed.flatMap((element) => element.deref()?.localName ?? []));
      }
      assert.deepEqual(kept, []);
    });
  }
});
