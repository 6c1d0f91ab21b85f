import assert from 'node:assert/strict';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { build } from 'esbuild';
import { assertHydrates } from './support/hydration.mjs';
import { followsAStretch, writeSnippets } from './support/manual.mjs';
import { drag, inDevelopment, useBrowser } from './support/page.mjs';
import { behavesAsThePlan, bindsTheView } from './support/plan.mjs';
import { addFixtures, assertRefusesMarkedLines, install, run } from './support/project.mjs';

const visit = useBrowser();

/** Bundles one file for development, in which React warns and StrictMode mounts twice. Returns its site. */
async function bundle(folder, entry, name) {
  const site = join(folder, 'sites', name);
  const options = { absWorkingDir: folder, bundle: true, format: 'esm', jsx: 'automatic', conditions: ['development'] };
  await build({ ...options, entryPoints: [entry], outfile: join(site, 'client.js') });
  cpSync(join(folder, 'src/style.css'), join(site, 'style.css'));
  writeFileSync(
    join(site, 'index.html'),
    `<!doctype html><html lang="en"><meta charset="utf-8"><link rel="stylesheet" href="style.css">
    <main id="app"></main><script type="module" src="client.js"></script>`,
  );
  return site;
}

function compilesAndHydrates(folderOf) {
  it('refuses wrong values in JSX', () =>
    assertRefusesMarkedLines(folderOf(), 'npx tsc -p fixtures', 'fixtures/types.tsx'));

  it('hydrates a page that was rendered in Node', async () => {
    const folder = folderOf();
    const options = { absWorkingDir: folder, bundle: true, format: 'esm', jsx: 'automatic', packages: 'external' };
    await build({ ...options, entryPoints: ['fixtures/server.jsx'], outfile: 'sites/server.js' });
    await assertHydrates(visit, folder, await bundle(folder, 'fixtures/client.jsx', 'hydrated'), 'sites/server.js');
  });
}

describe('React 19', () => {
  let folder;
  before(() => {
    folder = install('demo/react');
    run(folder, 'npm run build');
    run(folder, 'npx vite build --mode development --outDir sites/development', { NODE_ENV: 'development' });
    addFixtures(folder, 'react');
  });

  it('runs when built for production', () => visit(join(folder, 'dist'), bindsTheView));
  behavesAsThePlan((steps) => visit(join(folder, 'sites/development'), steps, inDevelopment));
  compilesAndHydrates(() => folder);

  it('binds the bare tag', async () => {
    const steps = async (page) => {
      await drag(page, -60);
      await page.waitForSelector('output::-p-text(2026-03-04T00:00:00.000Z)');
      const flags = await page.$eval('gantt-timeline-header', (header) => [header.showNow, header.shadeWeekends]);
      assert.deepEqual(flags, [false, true]);
    };
    await visit(await bundle(folder, 'fixtures/tags.jsx', 'tags'), steps, inDevelopment);
  });

  // Last, since it replaces the application.
  it('runs the manual’s component', () => {
    writeSnippets(folder, 'React', { tsx: 'src/App.tsx' });
    run(folder, 'npm run build');
    return visit(join(folder, 'dist'), followsAStretch);
  });
});

describe('React 18, with the same source', () => {
  let folder, site;
  before(async () => {
    folder = install('test/hosts/react-18');
    for (const path of ['src', 'tsconfig.json']) cpSync(`demo/react/${path}`, join(folder, path), { recursive: true });
    addFixtures(folder, 'react');
    site = await bundle(folder, 'src/main.tsx', 'development');
  });

  behavesAsThePlan((steps) => visit(site, steps, inDevelopment));
  compilesAndHydrates(() => folder);
});
