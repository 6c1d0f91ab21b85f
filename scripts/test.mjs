// Runs the Node tests, then the browser tests, and adds up both.
import { readdirSync } from 'node:fs';
import { finished } from 'node:stream/promises';
import { run } from 'node:test';
import { spec } from 'node:test/reporters';
import { startTestRunner } from '@web/test-runner';

const total = { passed: 0, failed: 0, skipped: 0 };

async function runNodeTests() {
  const files = readdirSync('test/node')
    .filter((name) => name.endsWith('.test.mjs'))
    .map((name) => `test/node/${name}`);
  const report = run({ files })
    .on('test:pass', ({ details, skip, todo }) => {
      if (details.type !== 'suite') total[skip || todo ? 'skipped' : 'passed']++;
    })
    .on('test:fail', ({ details }) => {
      if (details.error.failureType !== 'subtestsFailed') total.failed++;
    })
    .compose(new spec());
  report.pipe(process.stdout, { end: false });
  await finished(report);
}

function countSuite({ tests, suites }) {
  for (const test of tests) total[test.skipped ? 'skipped' : test.passed ? 'passed' : 'failed']++;
  suites.forEach(countSuite);
}

async function runBrowserTests() {
  const runner = await startTestRunner({ autoExitProcess: false, readCliArgs: false });
  const passed = await new Promise((resolve) => runner.on('stopped', resolve));
  const failedBefore = total.failed;
  for (const { testResults, errors } of runner.sessions.all()) {
    if (testResults) countSuite(testResults);
    // A file that does not load, or whose hook throws, has an error and no failed test.
    if (errors.length > 0) total.failed++;
  }
  if (!passed && total.failed === failedBefore) total.failed++;
}

await runNodeTests();
await runBrowserTests();
console.log(`${total.passed} passed, ${total.failed} failed${total.skipped ? `, ${total.skipped} skipped` : ''}`);
process.exit(total.failed > 0 ? 1 : 0);
