// The components of the manual's page on frameworks, each in the place of its host application's own.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { frameworkSnippet } from '../../../scripts/examples.mjs';
import { assertNear, drag, find } from './page.mjs';

/** Writes the examples under a heading to files, given by language. */
export function writeSnippets(folder, heading, files) {
  for (const [language, file] of Object.entries(files)) {
    writeFileSync(join(folder, file), frameworkSnippet(heading, language));
  }
}

export async function followsAStretch(page) {
  const shown = () => page.$eval('output', (output) => Number(output.textContent));
  await find(page, 'application');
  assertNear(await page.$eval('gantt-timeline-header', (header) => header.timeToX('2027-03-11')), 200);
  await drag(page, 100, { stretch: true });
  assertNear(await shown(), 40);
}
