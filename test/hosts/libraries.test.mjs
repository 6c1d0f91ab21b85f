// The elements among other libraries: test runners, modals and hotkeys.
import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { writeSnippets } from './support/manual.mjs';
import {
  enterPattern,
  find,
  focusOf,
  frames,
  isOpen,
  keys,
  openFormatDialog,
  press,
  useBrowser,
} from './support/page.mjs';
import { bundle, HEADER, writePage } from './support/plain.mjs';
import { install, run } from './support/project.mjs';

const visit = useBrowser();
const TAGS = '<timeline-format-dialog></timeline-format-dialog><date-format-dialog></date-format-dialog>';
const exampleField = (page) => page.waitForSelector('pierce/.help input');
let folder;
before(() => (folder = install('test/hosts/libraries')));

describe('a host’s unit tests, and the manual’s', () => {
  before(() => writeSnippets(folder, 'In your unit tests', { js: 'src/manual.test.js' }));

  for (const environment of ['jsdom', 'happy-dom']) {
    it(`pass under Vitest with ${environment}, and no stub`, () => {
      assert.match(run(folder, `npx vitest run --environment ${environment} --testTimeout 60000`), /Tests +8 passed/);
    });
  }
});

describe('a host’s modal', () => {
  let script;
  before(async () => (script = await bundle(folder, 'modals', "import './src/modals.jsx';")));

  const topLabel = (page) => page.$eval('gantt-timeline-header', (header) => header.intervals().top[0].label);
  const isModalOpen = async (page) => !!(await page.$('gantt-timeline-header'));

  for (const modal of ['bootstrap', 'mui-dialog', 'mui-modal', 'radix']) {
    const inModal = (tags, steps) => {
      writePage(folder, `<main></main>${tags}${script}`);
      // As it closes, Bootstrap hides its own modal with the focus still inside, whatever that holds.
      return visit(folder, steps, { path: `#${modal}`, allowed: ['Ancestor with aria-hidden: <div.modal>'] });
    };

    for (const [where, tags] of [
      ['outside it', TAGS],
      ['nowhere', ''],
    ]) {
      it(`${modal}: both dialogs take typing and the wheel, with their tags ${where}`, () =>
        inModal(tags, async (page) => {
          await openFormatDialog(page);
          await (await find(page, 'textbox', 'Top Date Format')).click({ count: 3 });
          await page.keyboard.type('yy');
          const scroller = await (await find(page, 'grid')).evaluateHandle((table) => table.parentElement);
          await page.mouse.wheel({ deltaY: -2000 });
          await page.waitForFunction((element) => element.scrollTop === 0, {}, scroller);
          await press(page, 'Apply');
          assert.equal(await topLabel(page), '26');
          await press(page, 'Choose Top Date Format');
          await enterPattern(page, "'Plan' y");
          await press(page, 'OK');
          assert.equal(await topLabel(page), 'Plan 2026');

          await press(page, 'Due date');
          await enterPattern(page, 'd/M');
          assert.equal(await page.$eval('output', (output) => output.textContent), 'd/M');
          assert.equal(await focusOf(page), 'Due date');
        }));
    }

    it(`${modal}: Escape ends one thing at a time, from the innermost`, () =>
      inModal(TAGS, async (page) => {
        const escape = async (what) => {
          await keys(page, 'Escape');
          assert.ok(await isModalOpen(page), `the modal outlives ${what}`);
        };
        await openFormatDialog(page);
        await press(page, 'Choose Top Date Format');
        await (await exampleField(page)).type('31');
        await escape('an example');
        await escape('the date dialog');
        assert.equal(await focusOf(page), 'Choose Top Date Format');

        await (await find(page, 'textbox', 'Top Date Format')).type('x');
        await escape('a cell');
        const axis = await find(page, 'application');
        await axis.click({ button: 'right' });
        await find(page, 'menu');
        await escape('the menu');
        assert.deepEqual([await isOpen(page, 'menu'), await isOpen(page, 'grid')], [false, true]);

        await axis.hover();
        await page.mouse.down();
        await escape('a drag');
        await page.mouse.up();
        assert.ok(await isOpen(page, 'grid'));
        await escape('the header’s dialog');
        assert.equal(await isOpen(page, 'grid'), false);
        await keys(page, 'Escape');
        await page.waitForSelector('p::-p-text(Closed)');
      }));
  }
});

describe('@github/hotkey', () => {
  it('gets nothing that is typed in a field of the dialogs or the menu', async () => {
    writePage(folder, HEADER + (await bundle(folder, 'hotkeys', "import './src/hotkeys.js';")));
    await visit(folder, async (page) => {
      const valueOf = async (name) => (await find(page, 'textbox', name)).evaluate(({ value }) => value);
      await openFormatDialog(page);
      await keys(page, ...Array(5).fill('ArrowRight'));
      await page.keyboard.type('dd/MM/yyyy');
      assert.equal(await valueOf('Top Date Format'), 'dd/MM/yyyy');
      await press(page, 'Choose Top Date Format');
      await (await exampleField(page)).type('31/12');
      assert.equal(await (await exampleField(page)).evaluate(({ value }) => value), '31/12');
      await press(page, 'Format String', 'textbox');
      await keys(page, 'Control+a', 'd', '/', 'M');
      assert.equal(await valueOf('Format String'), 'd/M');
      await press(page, 'Cancel');
      await press(page, 'Cancel');

      await press(page, undefined, 'application', { button: 'right' });
      await press(page, 'Go to Date…', 'menuitem');
      await page.keyboard.type('12/22/2028');
      await keys(page, 'Enter');
      const [start, end] = await page.$eval('gantt-timeline-header', (header) => [header.start, header.end]);
      assert.ok(start <= Date.UTC(2028, 11, 22) && Date.UTC(2028, 11, 22) < end, new Date(start).toISOString());
      assert.deepEqual(await page.evaluate('fired'), []);

      await page.keyboard.type('/');
      await frames(page);
      assert.deepEqual(await page.evaluate('fired'), ['/']);
    });
  });
});
