import assert from 'node:assert/strict';
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { launchBrowser } from '../../scripts/browser.mjs';
import { serve } from '../../scripts/serve.mjs';
import {
  chooseBottomPattern,
  click,
  closeWith,
  named,
  newPage,
  nextFrame,
  openDialog,
  openTimelineDialog,
  waitForLabels,
} from './page-driver.mjs';

const HEADER = 'gantt-timeline-header';
const SCRIPT = 'gantt-timeline-elements.min.js';
const POLICY = "default-src 'self'; require-trusted-types-for 'script'";

describe('a page with one script and a bare header', () => {
  let folder, browser, server;
  /** For each file of the split bundle, the modules in it. */
  const modulesIn = new Map();

  before(async () => {
    folder = mkdtempSync(join(tmpdir(), 'gantt-page-'));
    const writePage = (name, script) =>
      writeFileSync(join(folder, name), `<!doctype html><html lang="en">${script}<${HEADER}></${HEADER}>`);
    copyFileSync(`dist/${SCRIPT}`, join(folder, SCRIPT));
    writePage('single.html', `<meta charset="utf-8"><script src="${SCRIPT}"></script>`);
    writePage('no-charset.html', `<script src="${SCRIPT}"></script>`);
    writePage('split.html', '<script type="module" src="header.js"></script>');
    const { metafile } = await build({
      entryPoints: { header: 'dist/define/gantt-timeline-header.js' },
      outdir: folder,
      bundle: true,
      splitting: true,
      format: 'esm',
      metafile: true,
      tsconfigRaw: {},
    });
    for (const [file, { inputs }] of Object.entries(metafile.outputs))
      modulesIn.set(basename(file), Object.keys(inputs));
    server = await serve(folder, { headers: { 'Content-Security-Policy': POLICY } });
    browser = await launchBrowser();
  });

  after(async () => {
    await browser?.close();
    await server?.close();
    rmSync(folder, { recursive: true });
  });

  async function visit(test, url) {
    const page = await newPage(browser, test);
    const [requests, violations] = [[], []];
    page.on('request', (request) => request.url().endsWith('/favicon.ico') || requests.push(request.url()));
    await page.exposeFunction('noteViolation', (text) => violations.push(text));
    await page.evaluateOnNewDocument(() =>
      addEventListener('securitypolicyviolation', (event) => window.noteViolation(event.effectiveDirective)),
    );
    await page.goto(url);
    await waitForLabels(page, HEADER, 'bottom', /^\d\d?$/);
    return { page, requests, violations };
  }

  async function editAndReload(page) {
    const dialog = await openTimelineDialog(page, HEADER);
    await chooseBottomPattern(page, dialog, "'#'dd");
    await closeWith(page, dialog, 'OK');
    await waitForLabels(page, HEADER, 'bottom', /^#\d\d$/);
    await page.reload();
    await waitForLabels(page, HEADER, 'bottom', /^#\d\d$/);
    const patterns = await page.$eval(HEADER, ({ preferences }) => preferences.dateFormats.map((row) => row.pattern));
    assert.ok(patterns.includes("'#'dd"));
  }

  it('paints, opens its menu and both dialogs, and keeps formats, from file://', async (test) => {
    const { page } = await visit(test, pathToFileURL(join(folder, 'single.html')).href);
    await nextFrame(page);
    const colors = await page.$eval(`${HEADER} >>> canvas`, (canvas) => {
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      return new Set(new Uint32Array(data.buffer)).size;
    });
    assert.ok(colors >= 3, 'a ground, lines and text');
    await editAndReload(page);
  });

  it('keeps its text whole in a file that names no charset', async (test) => {
    const { page } = await visit(test, pathToFileURL(join(folder, 'no-charset.html')).href);
    await page.click(HEADER, { button: 'right' });
    assert.equal(await page.$eval(`${HEADER} >>> [role=menuitem]`, (item) => item.textContent), 'TimeLine Format…');
    await page.keyboard.press('Enter');
    const chooser = await page.waitForSelector(named('button', 'Choose Top Date Format'));
    assert.equal(await chooser.evaluate((button) => button.textContent.trim()), '…');
  });

  it('works under a strict policy, and fetches only its script', async (test) => {
    const { page, requests, violations } = await visit(test, `${server.url}single.html`);
    await editAndReload(page);
    await page.evaluate(() => (document.documentElement.lang = 'de'));
    await page.click(HEADER, { button: 'right' });
    await page.keyboard.press('Enter');
    await click(page, 'button', 'Abbrechen');
    assert.deepEqual(violations, []);
    assert.deepEqual(new Set(requests), new Set([`${server.url}single.html`, server.url + SCRIPT]));
  });

  it('works as a split bundle, and fetches only its own files', async (test) => {
    const { page, requests, violations } = await visit(test, `${server.url}split.html`);
    await editAndReload(page);
    assert.deepEqual(violations, []);
    const own = ['split.html', ...modulesIn.keys()].map((file) => server.url + file);
    assert.deepEqual(
      requests.filter((url) => !own.includes(url)),
      [],
    );
  });

  it('fetches each dialog and language of a split bundle on first use', async (test) => {
    const { page, requests, violations } = await visit(test, `${server.url}split.html`);
    const fetched = () => {
      const modules = requests.flatMap((url) => modulesIn.get(basename(url)) ?? []).join('\n');
      return [...new Set(modules.match(/(?<=elements\/)[a-z-]+-dialog(?=\/)|(?<=messages\/)[a-z]{2}(?=\.js)/g))];
    };
    await page.click(HEADER, { button: 'right' });
    await page.waitForNetworkIdle({ idleTime: 100 });
    assert.deepEqual(fetched(), []);

    await click(page, 'menuitem', 'TimeLine Format…');
    const dialog = await openDialog(page, 'TimeLine Format');
    assert.deepEqual(fetched(), ['timeline-format-dialog']);

    await click(dialog, 'button', 'Choose Top Date Format');
    await closeWith(page, await openDialog(page, 'Date Formats'), 'Cancel');
    assert.deepEqual(fetched(), ['timeline-format-dialog', 'date-format-dialog']);

    await page.evaluate(() => (document.documentElement.lang = 'de'));
    await closeWith(page, dialog, 'Abbrechen');
    assert.deepEqual(fetched(), ['timeline-format-dialog', 'date-format-dialog', 'de']);
    assert.deepEqual(violations, []);
  });

  it('is served under a policy whose violations the tests would see', async (test) => {
    const context = await browser.createBrowserContext();
    test.after(() => context.close());
    const page = await context.newPage();
    await page.goto(`${server.url}single.html`);
    await assert.rejects(
      page.evaluate(() => (document.body.innerHTML = '<p></p>')),
      /TrustedHTML/,
    );
  });
});
