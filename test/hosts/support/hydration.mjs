import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inDevelopment } from './page.mjs';
import { bindsTheView } from './plan.mjs';
import { run } from './project.mjs';

/** Renders the application in Node with fixtures/server.js, and has `site`/client.js take that page over. */
export async function assertHydrates(visit, folder, site, server) {
  const markup = run(folder, `node ${server}`, { TZ: 'UTC' }).trim();
  assert.match(markup, /^<.*<gantt-timeline-header.*Mar 2, 2026.*>$/s);
  writeFileSync(
    join(site, 'index.html'),
    `<!doctype html><html lang="en"><meta charset="utf-8"><style>${readFileSync(join(folder, 'src/style.css'))}</style>
    <main id="app">${markup}</main>
    <script>const fromServer = document.querySelector('gantt-timeline-header');</script>
    <script type="module" src="client.js"></script>`,
  );
  const steps = async (page) => {
    await page.waitForFunction('fromServer.pixelsPerDay === 20');
    await bindsTheView(page);
    assert.ok(await page.evaluate('fromServer.isConnected'), "The server's element was replaced.");
  };
  await visit(site, steps, inDevelopment);
}
