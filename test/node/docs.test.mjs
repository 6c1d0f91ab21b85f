// Runs the manual's examples. A script runs in the page of the HTML example before it, or beside a bare header.
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { build } from 'esbuild';
import { launchBrowser } from '../../scripts/browser.mjs';
import { examplesIn, needsLibrary } from '../../scripts/examples.mjs';
import { serve } from '../../scripts/serve.mjs';

const SCRIPT = 'dist/gantt-timeline-elements.min.js';
const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/** The frameworks' examples need their compilers, and the charts' their libraries: the host tests run those. */
function runnableExamplesIn(path) {
  return path.endsWith('frameworks.md') ? [] : examplesIn(path).filter(({ js }) => !needsLibrary(js));
}

/** As GitHub makes them from the headings. */
function anchorsIn(path) {
  const headings = readFileSync(path, 'utf8')
    .toLowerCase()
    .match(/(?<=^#+ ).*/gm);
  return headings.map((heading) => heading.replace(/[^\w -]/g, '').replaceAll(' ', '-'));
}

describe('the manual', () => {
  const folder = mkdtempSync(join(tmpdir(), 'timeline-docs-'));
  let browser, server;

  before(async () => {
    cpSync(SCRIPT, join(folder, SCRIPT));
    [browser, server] = [await launchBrowser(), await serve(folder)];
  });

  after(async () => {
    await browser?.close();
    await server?.close();
    rmSync(folder, { recursive: true });
  });

  async function open({ html, js }) {
    const checked = js.replace(/^(.+); \/\/ → (.+)$/gm, 'window.claims.push([$1, $2]);');
    const contents = `${html.includes(SCRIPT) ? '' : "import 'gantt-timeline-elements';"} window.claims = []; ${checked}`;
    await build({
      stdin: { contents, resolveDir: '.' },
      bundle: true,
      format: 'esm',
      outfile: join(folder, 'example.js'),
    });
    writeFileSync(join(folder, 'index.html'), `<!doctype html><meta charset="utf-8">${html}`);
    const page = await (await browser.createBrowserContext()).newPage();
    const complaints = [];
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => message.type() !== 'log' && complaints.push(message.text()));
    await page.goto(server.url);
    await page.evaluate(async () => {
      await import('/example.js');
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    });
    return { page, complaints };
  }

  for (const path of pages) {
    for (const [index, example] of runnableExamplesIn(path).entries()) {
      it(`runs example ${index + 1} of ${path}`, async () => {
        const { page, complaints } = await open(example);
        const claims = await page.evaluate(() => window.claims);
        assert.equal(claims.length, example.js.split('// →').length - 1);
        for (const [actual, expected] of claims) assert.deepEqual(actual, expected);
        const widths = await page.$$eval('gantt-timeline-header', (all) =>
          all.map((one) => one.shadowRoot.querySelector('canvas').width),
        );
        assert.ok(
          widths.every((width) => width > 0),
          'every header is painted',
        );
        assert.deepEqual(complaints, []);
        await page.browserContext().close();
      });
    }

    it(`has no dead link in ${path}`, () => {
      for (const [, target, anchor] of readFileSync(path, 'utf8').matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)) {
        const file = target ? join(dirname(path), target) : path;
        assert.ok(existsSync(file), `${target} exists`);
        if (anchor) assert.ok(anchorsIn(file).includes(anchor), `${file} has #${anchor}`);
      }
    });
  }

  it('has a scrolling chart whose bars stand under their dates', async () => {
    const { page } = await open(examplesIn('docs/header.md').find(({ html }) => html.includes('scroll-target')));
    await page.mouse.move(400, 30);
    await page.keyboard.down('Shift');
    await page.mouse.down();
    await page.mouse.move(500, 30);
    await page.waitForFunction(() => document.querySelector('#chart').scrollLeft > 0);
    const [bar, date] = await page.evaluate(() => {
      const header = document.querySelector('gantt-timeline-header');
      return [
        document.querySelector('.bar + .bar').getBoundingClientRect().x,
        header.offsetLeft + header.timeToX(Date.UTC(2027, 0, 14)),
      ];
    });
    assert.ok(Math.abs(bar - date) < 0.5, `the bar is at ${bar}, its date at ${date}`);
  });
});
