import assert from 'node:assert/strict';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { followsAStretch, writeSnippets } from './support/manual.mjs';
import { inDevelopment, useBrowser } from './support/page.mjs';
import { behavesAsThePlan, bindsTheView } from './support/plan.mjs';
import { addFixtures, assertRefusesMarkedLines, install, run } from './support/project.mjs';

const visit = useBrowser();

describe('Angular', () => {
  let folder, log;
  before(() => {
    folder = install('demo/angular');
    log = run(folder, 'npm run build');
    // Only a development build has Angular's run-time checks.
    run(folder, 'npx ng build --configuration development --output-path sites/development');
    addFixtures(folder, 'angular');
  });

  it('builds with no warning', () => assert.doesNotMatch(log, /warning/i));
  it('runs when built for production', () => visit(join(folder, 'dist'), bindsTheView));
  behavesAsThePlan((steps) => visit(join(folder, 'sites/development/browser'), steps, inDevelopment));

  it('refuses wrong uses of events and template references', () =>
    assertRefusesMarkedLines(folder, 'npx ngc -p fixtures/tsconfig.json', 'fixtures/types.ts'));

  // Last, since it replaces the application.
  it('runs the manual’s component', () => {
    writeSnippets(folder, 'Angular', { ts: 'src/app.ts' });
    run(folder, 'npm run build');
    return visit(join(folder, 'dist'), followsAStretch);
  });
});
