import { expect, fixture, waitUntil } from '@open-wc/testing';
import { itExcept, nextFrame, noNarrowViewport, noTouch, setViewport } from '../../../support/browser.js';
import { textOf } from '../../../support/dialog-harness.js';
import { settle } from '../../../support/header-harness.js';
import { centreOf, click, moveMouse, resetInput, touch, type } from '../../../support/input.js';
import { mountPlanner } from './planner.js';

const hover = (element) => moveMouse(centreOf(element).x, centreOf(element).y);
const boxOf = (element) => element.getBoundingClientRect();

function expectInside(popup, { innerWidth, innerHeight } = window) {
  const { left, top, right, bottom } = boxOf(popup);
  expect(Math.min(left, top, innerWidth - right, innerHeight - bottom)).to.be.at.least(0);
}

async function keysSeenDuring(body, options = {}) {
  const keys = [];
  const listener = ({ key }) => keys.push(key);
  document.addEventListener('keydown', listener, options);
  await body();
  document.removeEventListener('keydown', listener, options);
  return keys;
}

describe("working the header's menu", () => {
  afterEach(async () => {
    await resetInput();
    if (innerWidth !== 1280 || innerHeight !== 800) await setViewport();
  });

  it('goes by the keys of the ARIA pattern, and gives the focus back', async () => {
    const planner = await mountPlanner();
    await planner.openByKey();
    const steps = [
      ['ArrowUp', 'Undo', 1],
      ['ArrowDown', 'TimeLine Format…', 1],
      ['ArrowRight', 'TimeLine Format…', 1],
      ['t', 'Tiers', 1],
      ['ArrowRight', 'Quarters', 2],
      ['End', 'Shifts…', 2],
      ['ArrowLeft', 'Tiers', 1],
      ['ArrowLeft', 'Tiers', 1],
      ['z', 'Zoom In', 1],
      ['z', 'Zoom Out', 1],
      ['z', 'Zoom To', 1],
      [' ', 'Years', 2],
      ['Escape', 'Zoom To', 1],
      ['Enter', 'Years', 2],
      ['w', 'Weeks', 2],
    ];
    for (const [key, label, depth] of steps) {
      await planner.keys(key);
      expect([textOf(planner.focused), planner.popups.length], key).to.eql([label, depth]);
      expect(planner.findAll('[aria-expanded=true]')).to.have.length(depth - 1);
    }
    await planner.keys('Enter');
    expect([planner.header.pixelsPerDay, planner.popups, planner.focused.getAttribute('part')]).to.eql([
      10,
      [],
      'axis',
    ]);
  });

  it('opens a submenu under a resting pointer, and closes all on a click elsewhere', async () => {
    const planner = await mountPlanner();
    await planner.rightClick();
    const [tiers, zoomIn] = [planner.item('Tiers'), planner.item('Zoom In')];
    await hover(tiers);
    await waitUntil(() => planner.popups.length === 2);
    expect(boxOf(planner.items[0]).top).to.be.closeTo(boxOf(tiers).top, 1);
    await hover(zoomIn);
    await waitUntil(() => planner.popups.length === 1);
    await click({ x: 1200, y: 700 });
    expect(planner.popups).to.eql([]);
  });

  it('mirrors its submenus and its arrow keys right to left', async () => {
    const planner = await mountPlanner({ lang: 'ar-EG', dir: 'rtl' });
    await planner.openByKey();
    await planner.keys('ArrowDown', 'ArrowDown', 'ArrowLeft');
    const [menu, submenu] = planner.popups.map(boxOf);
    expect(submenu.right).to.be.closeTo(menu.left, 4);
    await planner.keys('ArrowRight');
    expect([planner.popups.length, textOf(planner.focused)]).to.eql([1, 'الطبقات']);
  });

  it('stays inside the window from its corner, with the submenu on the side that has room', async () => {
    const planner = await mountPlanner({ style: 'position:fixed;right:0;bottom:0;width:900px' });
    await planner.rightClick('bottom', { x: innerWidth - 10, y: innerHeight - 10 });
    await planner.click('Zoom To');
    planner.popups.forEach((popup) => expectInside(popup));
    expect(boxOf(planner.popups[1]).right).to.be.closeTo(boxOf(planner.popups[0]).left, 4);
  });

  it('scrolls to the focused item in a low window', async () => {
    const planner = await mountPlanner();
    planner.header.menuItems = Array.from({ length: 40 }, (_, n) => ({ label: `Item ${n}`, action() {} }));
    await planner.openByKey();
    await planner.keys('End');
    expectInside(planner.popups[0]);
    expectInside(planner.item('Item 39'));
  });

  it('opens at the pointer under CSS zoom', async () => {
    const planner = await mountPlanner({ style: 'width:800px;zoom:1.5' });
    await planner.rightClick('bottom', { x: 600, y: 70 });
    // Not by its box, which older engines give in its own pixels.
    const hitAt = (x, y) => !!planner.header.shadowRoot.elementFromPoint(x, y)?.closest('[role=menu]');
    expect([hitAt(598, 100), hitAt(606, 100), hitAt(650, 68), hitAt(650, 76)]).to.eql([false, true, false, true]);
  });

  itExcept(
    { ...noTouch, ...noNarrowViewport },
    'works by touch at 390 px, where a submenu takes the place of its parent',
    async () => {
      await setViewport({ width: 390, height: 700 });
      const planner = await mountPlanner({ style: '', scale: 14 });
      const tap = (label) => touch([[centreOf(planner.item(label))], [], 50]);
      await touch([[planner.pointIn('bottom')], 800, [], 50]);
      await planner.opened();
      await tap('Tiers');
      expect(planner.popups.map((popup) => getComputedStyle(popup).visibility)).to.eql(['hidden', 'visible']);
      await tap('Tiers');
      await tap('Labels');
      expectInside(planner.popups[1]);
      await tap('CW 52');
      expect([planner.line, planner.popups]).to.eql(['December 2026 / CW 52', []]);
    },
  );

  it("keeps Escape from a host's modal while there is something of its own to end", async () => {
    const planner = await mountPlanner();
    await planner.choose('Tiers');
    const escapes = async (count) =>
      keysSeenDuring(() => planner.keys(...Array(count).fill('Escape')), { capture: true });
    expect([await escapes(1), planner.popups.length]).to.eql([[], 1]);
    expect([await escapes(1), planner.popups.length]).to.eql([[], 0]);
    await planner.choose('Go to Date…');
    expect([await escapes(1), planner.popups.length]).to.eql([[], 0]);
    expect(await escapes(1)).to.eql(['Escape']);
  });

  it("keeps typing from the page's hotkeys, Tab within a form, and an IME's Enter from submitting it", async () => {
    const planner = await mountPlanner();
    await planner.choose('Tiers', 'Shifts…');
    await planner.fill('[type=text]', 'a');
    const field = planner.focused;
    expect([await keysSeenDuring(() => type('/b, c')), field.value]).to.eql([[], 'a/b, c']);
    field.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', keyCode: 229, bubbles: true, composed: true }));
    await planner.keys('Tab', 'Tab', 'Tab');
    expect(planner.focused.type).to.equal('time');
    await planner.keys('Shift+Tab');
    expect(textOf(planner.focused)).to.equal('Cancel');
  });

  it('works in another document', async () => {
    const planner = await mountPlanner();
    const frame = await fixture('<iframe style="position:fixed;inset:0;width:900px;height:500px;border:0"></iframe>');
    // Firefox replaces a new frame's first document.
    await new Promise((resolve) =>
      Object.assign(frame, { onload: resolve, srcdoc: '<!doctype html><html lang="en-US"><body>' }),
    );
    frame.contentDocument.body.append(planner.header);
    await planner.show(24);
    await planner.choose('Tiers');
    expect(getComputedStyle(planner.items[0]).display).to.equal('flex');
    planner.popups.forEach((popup) => expectInside(popup, frame.contentWindow));
    await planner.click('Quarters');
    await settle();
    expect(planner.line).to.equal('Q4 2026 / December 2026 / 23');
  });

  it("gives the focus back to the host's button that opened it, after a form too", async () => {
    const planner = await mountPlanner();
    const button = await fixture('<button>Time line</button>');
    button.onclick = () => planner.header.openMenu(button);
    for (const labels of [['Zoom In'], ['Go to Date…', 'Cancel']]) {
      await click(button);
      await planner.opened();
      await planner.click(...labels);
      expect(document.activeElement === button, labels[0]).to.equal(true);
    }
  });

  it('leaves nothing behind when its header goes', async () => {
    const planner = await mountPlanner();
    await planner.choose('Go to Date…');
    planner.header.remove();
    await nextFrame();
    expect([planner.popups, await keysSeenDuring(() => planner.keys('Escape'))]).to.eql([[], ['Escape']]);
  });

  for (const label of ['Labels', 'Go to Date…']) {
    it(`closes from ${label} when the host hides its view`, async () => {
      const planner = await mountPlanner();
      await planner.choose(label);
      planner.header.parentElement.hidden = true;
      await waitUntil(() => !planner.popups.length);
      expect(await keysSeenDuring(() => planner.keys('Escape'))).to.eql(['Escape']);
    });
  }

  it('drops its news when the host hides its view', async () => {
    const planner = await mountPlanner({ scale: 1.6 });
    await planner.choose('Week Numbers');
    expect(planner.message).to.equal('This shows at another zoom level.');
    planner.header.parentElement.hidden = true;
    await waitUntil(() => !planner.popups.length);
  });

  it('keeps an error while its view is hidden, and shows it below the header again', async () => {
    const storage = { load: () => '', save: () => Promise.reject(new Error('The disk is full.')) };
    const planner = await mountPlanner({ storage });
    await planner.choose('Week Numbers');
    await waitUntil(() => planner.message);
    const view = planner.header.parentElement;
    view.hidden = true;
    await settle();
    view.style.translate = '0 100px';
    view.hidden = false;
    await settle();
    expect(planner.message).to.contain('The disk is full.');
    expect(boxOf(planner.popups[0]).top - boxOf(planner.header).bottom).to.be.closeTo(8, 1);
  });

  it('has no text to select, and nothing that axe objects to', async () => {
    const planner = await mountPlanner();
    const faults = async () =>
      (await globalThis.axe.run(planner.header)).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
    await planner.choose('Labels');
    const style = getComputedStyle(planner.popups[1]);
    expect(style.userSelect ?? style.webkitUserSelect).to.equal('none');
    expect(await faults()).to.eql([]);
    await planner.keys('Tab');
    await planner.choose('Tiers', 'Sprints…');
    expect(await faults()).to.eql([]);
  });
});
