import { esbuildPlugin } from '@web/dev-server-esbuild';
import { freePort } from './scripts/serve.mjs';
import { connectDriver } from './scripts/test-runner/launcher.mjs';
import { startChromium, startFirefox } from './scripts/test-runner/puppeteer-driver.mjs';
import { startWebKit } from './scripts/test-runner/webkit-driver.mjs';

const drivers = { chromium: startChromium, firefox: startFirefox, webkit: startWebKit };
const engine = process.env.ENGINE || 'chromium';
if (!Object.hasOwn(drivers, engine)) {
  throw new Error(`ENGINE is "${engine}", but must be one of ${Object.keys(drivers).join(', ')}.`);
}
const { launcher, plugin } = connectDriver(engine, drivers[engine]);

export default {
  files: 'test/**/*.test.ts',
  browsers: [launcher],
  // Short for 127.0.0.1. Given the long form or `localhost`, the server listens on every interface.
  hostname: '127.1',
  port: await freePort(),
  // Without the `development` condition, Lit resolves to the build that users get.
  nodeResolve: { exportConditions: ['browser', 'production'] },
  plugins: [esbuildPlugin({ ts: true, json: true, target: 'es2022', tsconfig: 'tsconfig.json' }), plugin],
  testRunnerHtml: (framework) => `<!doctype html>
    <html lang="en" data-engine="${engine}">
      <head><meta charset="utf-8"><title>Tests</title><link rel="icon" href="data:,"></head>
      <body>
        <script type="module" src="/scripts/test-runner/page-setup.js"></script>
        <script type="module" src="${framework}"></script>
      </body>
    </html>`,
  testFramework: { config: { timeout: 60_000 } },
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
};
