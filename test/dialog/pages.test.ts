import { expect, waitUntil } from '@open-wc/testing';
import { pageOf } from '../../src/ui/page.js';
import { itExcept, nextFrame, noRightButton } from '../support/browser.js';
import {
  dateRows,
  DialogHarness,
  mount,
  openDateDialog,
  openTimelineDialog,
  request,
  serviceWith,
  uncaughtDuring,
  useDialogs,
} from '../support/dialog-harness.js';
import { centreOf, click, mouseDown, mouseUp, moveMouse, press } from '../support/input.js';

async function grabTitle(dialog) {
  // Under CSS zoom, WebKit's own rectangles are not in the pointer's pixels.
  const { left, top, width, height } = pageOf(dialog.find('h2')).box;
  const [x, y] = [Math.round(left + width / 2), Math.round(top + height / 2)];
  await moveMouse(x, y);
  await mouseDown();
  return (right, down) => moveMouse(x + right, y + down);
}

function expectInWindow({ left, top, right, bottom }) {
  expect(Math.min(left, top, innerWidth - right, innerHeight - bottom)).to.be.at.least(0);
}

describe('a dialog under CSS zoom', () => {
  useDialogs();
  afterEach(() => (document.body.style.zoom = ''));

  for (const zoom of ['1.5', '0.75']) {
    it(`stands clear of its header, in the window, and follows the pointer at ${zoom}`, async () => {
      document.body.style.zoom = zoom;
      const { dialog, header } = await openTimelineDialog();
      const boxOf = (element) => pageOf(element).box;
      const before = boxOf(dialog.find('dialog'));
      expectInWindow(before);
      expectInWindow(boxOf(dialog.control('OK')));
      expect(before.top - boxOf(header).bottom).to.be.closeTo(8 * zoom, 2);
      const moveBy = await grabTitle(dialog);
      await moveBy(30, 45);
      await mouseUp();
      const after = boxOf(dialog.find('dialog'));
      expect(after.left - before.left).to.be.closeTo(30, 2);
      expect(after.top - before.top).to.be.closeTo(45, 2);
    });

    it(`shows the selected one of 2,000 rows at ${zoom}`, async () => {
      document.body.style.zoom = zoom;
      const patterns = Array.from({ length: 2000 }, (_, index) => `d ${index + 1}`);
      const service = await serviceWith({ dateFormats: dateRows(...patterns) });
      const { dialog } = await openDateDialog('d 1500', { service });
      expectInWindow(pageOf(dialog.find('dialog')).box);
      for (const chord of ['ArrowDown', 'Control+End', 'PageUp']) {
        await dialog.keys(chord);
        const [row, frame] = [dialog.cell('Row'), dialog.find('.scroller')].map((one) => pageOf(one).box);
        expect(Math.min(row.top - frame.top, frame.bottom - row.bottom)).to.be.at.least(-1);
      }
    });
  }
});

describe('a dialog in another document', () => {
  useDialogs();

  for (const name of ['date-format', 'timeline-format']) {
    it(`<${name}-dialog> has its styles and answers in an iframe, and after the move back`, async () => {
      const markup = `<div><button>Open</button><${name}-dialog></${name}-dialog></div>`;
      const { page } = await mount(`<iframe style="position:fixed;inset:0;width:100%;height:100%;border:0"></iframe>`);
      const frame = page.firstElementChild;
      await new Promise((resolve) => Object.assign(frame, { onload: resolve, srcdoc: '<html lang="en">' }));
      const box = (await mount(markup)).page.firstElementChild;
      const dialog = new DialogHarness(box.lastElementChild);
      for (const parent of [frame.contentDocument.body, page]) {
        frame.hidden = parent === page;
        parent.append(box);
        box.firstElementChild.focus();
        request(box.firstElementChild, `${name}-request`, {});
        await waitUntil(() => dialog.isShowing);
        expect(getComputedStyle(dialog.find('dialog')).display).to.equal('flex');
        await dialog.keys('ArrowDown');
        expect(dialog.selectedRow).to.equal(2);
        await press('Escape');
        expect([dialog.element.open, box.ownerDocument.activeElement.localName]).to.eql([false, 'button']);
      }
    });
  }
});

describe('dragging the title bar', () => {
  useDialogs();

  it('selects no text', async () => {
    const { dialog } = await openTimelineDialog();
    const style = getComputedStyle(dialog.find('.bar'));
    expect(style.userSelect ?? style.webkitUserSelect).to.equal('none');
  });

  it('ends when the capture is lost', async () => {
    const { dialog } = await openTimelineDialog();
    const bar = dialog.find('.bar');
    let id;
    bar.addEventListener('pointerdown', ({ pointerId }) => (id = pointerId));
    const { top } = dialog.box;
    const moveBy = await grabTitle(dialog);
    await moveBy(0, 20);
    bar.releasePointerCapture(id);
    await moveBy(0, 25);
    await moveBy(0, 28);
    expect(dialog.box.top - top).to.be.closeTo(20, 1);
  });

  itExcept(noRightButton, 'ends when its button is released while another is down', async () => {
    const { dialog, page } = await openTimelineDialog();
    page.addEventListener('contextmenu', (event) => event.preventDefault());
    const { top } = dialog.box;
    const moveBy = await grabTitle(dialog);
    await moveBy(0, 20);
    await mouseDown('right');
    await mouseUp('left');
    await moveBy(0, 28);
    expect(dialog.box.top - top).to.be.closeTo(20, 1);
  });
});

// No driver has another layout or an IME, so these are the events that they send.
describe('a dialog on other keyboards', () => {
  useDialogs();
  async function send(dialog, { keyCode = 0, ...init }) {
    const event = new KeyboardEvent('keydown', { bubbles: true, composed: true, cancelable: true, ...init });
    dialog.element.shadowRoot.activeElement.dispatchEvent(Object.defineProperty(event, 'keyCode', { value: keyCode }));
    await nextFrame();
  }

  for (const [layout, key, undoes] of [
    ['Russian', { key: 'я', code: 'KeyZ', keyCode: 90 }, true],
    ['Hebrew', { key: 'ז', code: 'KeyZ' }, true],
    ['Arabic', { key: 'ئ', code: 'KeyZ', keyCode: 90 }, true],
    ['German', { key: 'z', code: 'KeyY', keyCode: 90 }, true],
    ['French', { key: 'w', code: 'KeyZ', keyCode: 87 }, false],
    ['Dvorak', { key: ';', code: 'KeyZ', keyCode: 186 }, false],
    ['Polish, with AltGr', { key: 'ż', code: 'KeyZ', keyCode: 90, altKey: true }, false],
  ]) {
    it(`${undoes ? 'undoes' : 'does not undo'} at Ctrl+${key.key} in ${layout}`, async () => {
      const { dialog } = await openDateDialog('MMM d, y');
      await dialog.fill('Format String', 'yy');
      await send(dialog, { ...key, ctrlKey: true });
      expect(dialog.value('Format String')).to.equal(undoes ? 'MMM d, y' : 'yy');
    });
  }

  for (const [name, key, opens] of [
    ['a dead key', { key: 'Dead' }, true],
    ['a dead key with Option', { key: 'Dead', altKey: true }, true],
    ['AltGr on Windows', { key: '{', ctrlKey: true, altKey: true }, true],
    ['Option', { key: '|', altKey: true }, true],
    ['an IME', { key: 'Process', keyCode: 229 }, true],
    ['Alt+D', { key: 'd', altKey: true }, false],
    ['Ctrl+C', { key: 'c', ctrlKey: true }, false],
  ]) {
    it(`${opens ? 'types over' : 'leaves'} a cell at ${name}`, async () => {
      const { dialog } = await openDateDialog('MMM d, y');
      await dialog.keys('ArrowRight', 'ArrowRight');
      await send(dialog, key);
      expect(dialog.focus).to.equal(opens ? 'Format String' : '2: Format String');
      await dialog.type('w');
      expect(dialog.value('Format String')).to.equal('w');
    });
  }

  it('leaves an IME its Enter, Escape and arrows, also as Safari sends them', async () => {
    const { dialog } = await openDateDialog('MMM d, y');
    await dialog.fill('Description', 'Kana');
    for (const key of ['Enter', 'Escape', 'ArrowDown']) {
      await send(dialog, { key, keyCode: 229 });
      await send(dialog, { key, isComposing: true });
    }
    expect([dialog.focus, dialog.value('Description')]).to.eql(['Description', 'Kana']);
  });
});

describe('a dialog in a view that the host hides', () => {
  useDialogs();

  it('leaves the page its mouse and its Escape, and comes back with its draft', async () => {
    const { dialog, opener, page, applied } = await openDateDialog('yyyy');
    await dialog.fill('Format String', 'yy');
    const link = page.parentElement.appendChild(
      Object.assign(document.createElement('button'), { textContent: 'Back' }),
    );
    const errors = await uncaughtDuring(async () => {
      page.hidden = true;
      await waitUntil(() => !dialog.find('dialog').matches(':modal'));
      await press('Escape');
      link.onclick = () => (page.hidden = false);
      await click(centreOf(link));
      await waitUntil(() => dialog.find('dialog').matches(':modal'));
    });
    link.remove();
    await dialog.click('OK');
    expect([errors, applied]).to.eql([[], ['yy']]);
    expect(document.activeElement === opener).to.equal(true);
  });
});
