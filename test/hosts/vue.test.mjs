import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { assertHydrates } from './support/hydration.mjs';
import { followsAStretch, writeSnippets } from './support/manual.mjs';
import { inDevelopment, useBrowser } from './support/page.mjs';
import { behavesAsThePlan, bindsTheView } from './support/plan.mjs';
import { addFixtures, assertRefusesMarkedLines, install, run } from './support/project.mjs';

const visit = useBrowser();

describe('Vue', () => {
  let folder;
  // Only a development build has Vue's warnings.
  const build = (options) => run(folder, `npx vite build --mode development ${options}`, { NODE_ENV: 'development' });

  before(() => {
    folder = install('demo/vue');
    run(folder, 'npm run build');
    build('--outDir sites/development');
    addFixtures(folder, 'vue');
  });

  it('runs when built for production', () => visit(join(folder, 'dist'), bindsTheView));
  behavesAsThePlan((steps) => visit(join(folder, 'sites/development'), steps, inDevelopment));

  it('refuses wrong values in a template', () =>
    assertRefusesMarkedLines(folder, 'npx vue-tsc -p fixtures', 'fixtures/Types.vue'));

  it('hydrates a page that was rendered in Node', () => {
    build('--ssr fixtures/server.js --outDir sites/server');
    build('--config fixtures/vite.config.js --outDir sites/hydrated');
    return assertHydrates(visit, folder, join(folder, 'sites/hydrated'), 'sites/server/server.js');
  });

  // Last, since it replaces the application.
  it('runs the manual’s component, with the manual’s settings', () => {
    writeSnippets(folder, 'Vue', { js: 'vite.config.js', jsonc: 'manual.json', vue: 'src/App.vue' });
    const config = JSON.parse(readFileSync(join(folder, 'tsconfig.json'), 'utf8'));
    delete config.compilerOptions.types;
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ ...config, extends: './manual.json' }));
    run(folder, 'npm run build');
    return visit(join(folder, 'dist'), followsAStretch);
  });
});
