import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { frameworkSnippet } from '../../scripts/examples.mjs';
import { enterPattern, find, press, useBrowser } from './support/page.mjs';
import { bundle, doesTheMainJob, HEADER, installAlone, writePage } from './support/plain.mjs';
import { addFixtures, assertRefusesMarkedLines, run, tarball } from './support/project.mjs';

const visit = useBrowser();
const SINGLE = '<script src="node_modules/gantt-timeline-elements/dist/gantt-timeline-elements.min.js"></script>';
const DIALOGS = '<timeline-format-dialog></timeline-format-dialog><date-format-dialog></date-format-dialog>';
let folder, everything, headerOnly;

before(async () => {
  folder = installAlone('from-tarball', tarball);
  addFixtures(folder, 'plain');
  everything = await bundle(folder, 'all', "import * as all from 'gantt-timeline-elements'; window.all = all;");
  headerOnly = await bundle(folder, 'header', "import 'gantt-timeline-elements/gantt-timeline-header';");
});

function withPage(body, steps = doesTheMainJob) {
  writePage(folder, body);
  return visit(folder, steps);
}

describe('the tarball', () => {
  it('holds source maps, and neither tests nor demos', () => {
    const files = readdirSync(join(folder, 'node_modules/gantt-timeline-elements'), { recursive: true });
    const expected = /^(dist\b|(package|custom-elements|preferences\.schema)\.json$|LICENSE$|README\.md$)/;
    assert.deepEqual(
      files.filter((file) => !expected.test(file) || /\.test\./.test(file)),
      [],
    );
    assert.deepEqual(
      files.filter((file) => file.endsWith('.js') && !files.includes(`${file}.map`)),
      [],
    );
  });

  it('brings neither React nor Vue', () => {
    assert.deepEqual(
      readdirSync(join(folder, 'node_modules')).filter((name) => /^(react|vue)/.test(name)),
      [],
    );
  });

  it('formats a date in Node', () => {
    const script = `import('gantt-timeline-elements/format').then(({ SimpleDateFormat }) =>
      console.log(new SimpleDateFormat('EEEE d MMMM y', 'de').format(0)))`.replace('\n', '');
    assert.equal(run(folder, `node -e "${script}"`, { TZ: 'UTC' }).trim(), 'Donnerstag 1 Januar 1970');
  });

  // With no skipLibCheck, so that the shipped declarations are checked too.
  const tsc = `node "${resolve('node_modules/typescript/bin/tsc')}" --noEmit --strict --module nodenext --target es2022`;
  for (const [file, lib] of [
    ['fixtures/types.ts', 'es2022,dom'],
    ['fixtures/types-without-dom.ts', 'es2022'],
  ]) {
    it(`has sound types that refuse wrong values, with lib ${lib}`, () =>
      assertRefusesMarkedLines(folder, `${tsc} --lib ${lib} ${file}`, file));
  }
});

describe('the main job', () => {
  it('is done with the main entry', () => withPage(HEADER + everything));
  it("is done with the header's entry, which loads the dialogs", () => withPage(HEADER + headerOnly));
  it('is done with the single script, from a file', () =>
    withPage(HEADER + SINGLE, async (page) => {
      await page.goto(pathToFileURL(join(folder, 'index.html')).href);
      await doesTheMainJob(page);
    }));
  it('begins with the manual’s two lines', () =>
    withPage(frameworkSnippet('No framework', 'html'), async (page) => {
      assert.equal((await (await find(page, 'application')).boundingBox()).height, 54);
      assert.equal(await page.evaluate('typeof GanttTimelineElements.linkChart'), 'function');
    }));
});

describe('two copies on one page', () => {
  it('load every entry twice', async () => {
    const entries = [
      '',
      '/format',
      '/timeline',
      '/vue',
      '/timeline-preferences',
      '/gantt-timeline-header',
      '/date-format-dialog',
      '/timeline-format-dialog',
    ];
    const source = entries.map((entry, index) => `export * as e${index} from 'gantt-timeline-elements${entry}';`);
    const copies = [await bundle(folder, 'one', source.join('')), await bundle(folder, 'two', source.join(''))];
    await withPage(HEADER + copies.join('') + SINGLE + SINGLE);
  });

  it("work together: one's header, the other's dialogs, and the page's formats", () =>
    withPage(HEADER + DIALOGS + headerOnly + everything));

  it("work together: one's elements, and the other's service", () =>
    withPage(`${SINGLE}<timeline-preferences>${HEADER}</timeline-preferences>${everything}`, async (page) => {
      await page.evaluate(
        "document.querySelector('timeline-preferences').preferences = own = new all.PreferencesService()",
      );
      await doesTheMainJob(page);
      assert.match(await page.evaluate('own.export()'), /'Plan' y/);
    }));
});

describe('inside a host', () => {
  const modal = (content) => `<dialog style="width: 900px">${content}</dialog>`;
  const places = [
    ['alone', HEADER, ''],
    ['with the dialogs beside it', HEADER + DIALOGS, ''],
    ['with the dialogs in the page', HEADER, DIALOGS],
    ['in a modal dialog, alone', modal(HEADER), ''],
    ['in a modal dialog, with the dialogs beside it', modal(HEADER + DIALOGS), ''],
    ['in a modal dialog, with the dialogs in the page', modal(HEADER), DIALOGS],
  ];
  for (const mode of [undefined, 'open', 'closed']) {
    for (const [place, inside, outside] of places) {
      const script = `<script>
        const host = document.getElementById('host');
        const root = ${mode ? `host.attachShadow({ mode: '${mode}' })` : 'host'};
        root.innerHTML = '${inside}';
        root.querySelector('dialog')?.showModal();
      </script>`;
      const body = `<timeline-preferences storage-key="outer"><div id="host"></div>${outside}</timeline-preferences>`;
      it(`works in ${mode ? `a shadow root (${mode})` : 'the document'}, ${place}`, () =>
        withPage(body + script + everything, async (page) => {
          await doesTheMainJob(page, "root.querySelector('gantt-timeline-header')");
          assert.deepEqual(await page.evaluate('Object.keys(localStorage)'), ['outer']);
          assert.notEqual(await page.evaluate("root.querySelector('dialog')?.open"), false);
        }));
    }
  }

  it("answers a component's own button in its closed shadow root", () => {
    const script = `<script>
      const root = document.getElementById('host').attachShadow({ mode: 'closed' });
      root.innerHTML = '<button>Start</button><date-format-dialog></date-format-dialog>';
      const request = { detail: { pattern: 'y' }, bubbles: true, composed: true, cancelable: true };
      root.firstChild.onclick = ({ target }) => target.dispatchEvent(new CustomEvent('date-format-request', request));
      root.firstChild.addEventListener('date-format-apply', ({ detail }) => (window.applied = detail.pattern));
    </script>`;
    return withPage(`<div id="host"></div>${script}${everything}`, async (page) => {
      await press(page, 'Start');
      await enterPattern(page, 'MM/y');
      assert.equal(await page.evaluate('window.applied'), 'MM/y');
    });
  });
});
