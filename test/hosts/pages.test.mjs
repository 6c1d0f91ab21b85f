// The elements in pages that are not bare: other documents, CSS zoom, and drags that lose their pointer.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { assertNear, find, frames, keys, openFormatDialog, press, useBrowser } from './support/page.mjs';
import { bundle, doesTheMainJob, HEADER, installAlone, writePage } from './support/plain.mjs';
import { tarball } from './support/project.mjs';

/* global header -- set in the page */
const visit = useBrowser();
let folder, script;
before(async () => {
  folder = installAlone('pages', tarball);
  script = await bundle(folder, 'header', "import 'gantt-timeline-elements/gantt-timeline-header';");
  writeFileSync(join(folder, 'other.html'), '<!doctype html><html lang="en"><meta charset="utf-8"><body>');
});

function inPage(markup, steps) {
  writePage(folder, markup + script);
  return visit(folder, async (page) => {
    await find(page, 'application');
    await page.evaluate(() => (window.header = document.querySelector('gantt-timeline-header')));
    await steps(page);
  });
}

const pixelsOf = (page) => page.evaluate(() => header.shadowRoot.querySelector('canvas').toDataURL());

describe('another document', () => {
  /** Each opens `other`, a window with no script of its own, and gives what to work it through. */
  const places = {
    'an iframe': async (page) => {
      await page.evaluate(async () => {
        const frame = Object.assign(document.createElement('iframe'), { src: 'other.html' });
        frame.style = 'position: fixed; inset: 0; width: 100%; height: 100%; border: 0';
        await new Promise((resolve) => (document.body.appendChild(frame).onload = resolve));
        window.other = frame.contentWindow;
      });
      const frame = page.frames()[1];
      return {
        mouse: page.mouse,
        keyboard: page.keyboard,
        $: frame.$.bind(frame),
        evaluate: frame.evaluate.bind(frame),
      };
    },
    'a pop-out window': async (page) => {
      const opened = new Promise((resolve) => page.once('popup', resolve));
      await page.evaluate(() => void (window.other = open('other.html')));
      const popup = await opened;
      await popup.waitForFunction(() => location.pathname === '/other.html' && document.readyState === 'complete');
      await popup.bringToFront();
      await page.waitForFunction(() => document.hidden, { polling: 50 });
      return popup;
    },
  };

  for (const [name, open] of Object.entries(places)) {
    it(`${name} takes a new header, with its gestures, menu and dialogs`, () =>
      inPage(HEADER, async (page) => {
        const other = await open(page);
        await page.evaluate(() => {
          const old = header;
          window.header = old.cloneNode();
          old.remove();
          other.document.body.append(header);
        });
        await doesTheMainJob(other);
      }));

    it(`${name} takes a header that has been used, which paints there and works again after the move back`, () =>
      inPage(HEADER, async (page) => {
        const heightOf = () => page.evaluate(() => header.offsetHeight);
        const [height, pixels] = [await heightOf(), await pixelsOf(page)];
        await openFormatDialog(page);
        const other = await open(page);
        await page.evaluate(() => other.document.body.append(header));
        // Puppeteer cannot click a node that it has met in another document.
        await other.mouse.click(600, 30, { button: 'right' });
        await press(other, 'TimeLine Format…', 'menuitem');
        await find(other, 'grid');
        await keys(other, 'Escape', 'PageDown');
        assert.notEqual(await pixelsOf(page), pixels);
        assert.equal(await heightOf(), height);

        await page.evaluate(() => {
          document.body.append(Object.assign(header, { start: '2026-03-01' }));
          if (other.frameElement) other.frameElement.remove();
          else other.close();
        });
        await page.bringToFront();
        await doesTheMainJob(page);
        assert.equal(await heightOf(), height);
      }));
  }
});

describe('CSS zoom of 1.5 on an ancestor', () => {
  const inZoom = (steps) => inPage(`<div style="zoom: 1.5">${HEADER}</div>`, steps);
  const boxOf = async (page, role, name) => (await find(page, role, name)).boundingBox();

  it('has a sharp header that stays under the pointer', () =>
    inZoom(async (page) => {
      const [pixels, { width }] = await page.evaluate(() => {
        const canvas = header.shadowRoot.querySelector('canvas');
        return [canvas.width, canvas.getBoundingClientRect().toJSON()];
      });
      assertNear(pixels, width, 1);
      await page.mouse.move(600, 40);
      await page.mouse.down();
      await page.mouse.move(540, 40, { steps: 3 });
      await page.mouse.up();
      assertNear(await page.evaluate(() => header.start), Date.UTC(2026, 2, 3), 60_000);
    }));

  it('opens the menu at the pointer, and a submenu beside it', () =>
    inZoom(async (page) => {
      await page.mouse.click(600, 40, { button: 'right' });
      const menu = await boxOf(page, 'menu');
      assertNear(menu.x, 600, 6);
      assertNear(menu.y, 40, 6);
      await press(page, 'Zoom To', 'menuitem');
      assertNear((await boxOf(page, 'menu', 'Zoom To')).x, menu.x + menu.width, 15);
    }));

  it('keeps both dialogs’ OK on screen, and the dragged one under the pointer', () =>
    inZoom(async (page) => {
      const assertOkOnScreen = async () => {
        const { x, y, width, height } = await boxOf(page, 'button', 'OK');
        assert.ok(x > 0 && y > 0 && x + width < 1280 && y + height < 800, `OK is at ${x}, ${y}`);
      };
      await openFormatDialog(page);
      await assertOkOnScreen();
      await press(page, 'Choose Top Date Format');
      await find(page, 'textbox', 'Format String');
      await assertOkOnScreen();
      await keys(page, 'Escape');
      const title = await boxOf(page, 'heading');
      await page.mouse.move(title.x + 5, title.y + 5);
      await page.mouse.down();
      await page.mouse.move(title.x + 45, title.y + 35, { steps: 3 });
      const moved = await boxOf(page, 'heading');
      assertNear(moved.x, title.x + 40, 2);
      assertNear(moved.y, title.y + 30, 2);
    }));
});

describe('a drag with no pointerup', () => {
  for (const [name, role, read] of [
    ['the header', 'application', (page) => page.evaluate(() => header.start)],
    ['the dialog', 'heading', async (page) => (await (await find(page, 'heading')).boundingBox()).x],
  ]) {
    it(`lets go of ${name} once the mouse moves with no button down`, () =>
      inPage(HEADER, async (page) => {
        await openFormatDialog(page);
        const { x, y } = await (await find(page, role)).clickablePoint();
        const before = await read(page);
        await page.mouse.move(x, y);
        await page.mouse.down();
        await page.mouse.move(x + 20, y);
        const dragged = await read(page);
        // As after a browser's own menu, which took the release.
        const driver = await page.createCDPSession();
        for (const step of [25, 40])
          await driver.send('Input.dispatchMouseEvent', { type: 'mouseMoved', x: x + step, y });
        await frames(page);
        assert.notEqual(dragged, before);
        assert.equal(await read(page), dragged);
      }));
  }
});
