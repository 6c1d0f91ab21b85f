import { expect } from '@open-wc/testing';
import { itExcept, noRightButton, noTouch, noWheelWithKeys } from '../../support/browser.js';
import { at, DAY, format, tier } from '../../support/formats.js';
import { menuItemsOf, menuOf, mountHeader, pointAt, record, settle } from '../../support/header-harness.js';
import {
  click,
  keyDown,
  keyUp,
  mouseDown,
  mouseUp,
  moveMouse,
  press,
  resetInput,
  touch,
  wheel,
} from '../../support/input.js';

const START = at('2024-01-01');
const moveTo = (x, y) => moveMouse(pointAt(x, y).x, pointAt(x, y).y);
const labelsOf = (header) => menuItemsOf(header).map((item) => item.textContent);
const noShiftedRightButton = {
  ...noRightButton,
  firefox: 'Firefox keeps Shift with the right button for its own menu',
};

describe('<gantt-timeline-header> gestures', () => {
  afterEach(resetInput);

  for (const [button, reasons] of [
    ['right', noShiftedRightButton],
    ['left', {}],
  ]) {
    itExcept(reasons, `stretches on Shift with a ${button} drag, about the point of the press`, async () => {
      const header = await mountHeader();
      const views = record(header, 'timeline-view-change');
      await moveTo(240);
      await keyDown('Shift');
      await mouseDown(button);
      for (const [x, scale] of [
        [340, 48],
        [440, 96],
        [140, 12],
      ]) {
        await moveTo(x, 120);
        await settle();
        expect(header.pixelsPerDay).to.be.closeTo(scale, 1e-9);
        expect(header.timeToX(START + 10 * DAY)).to.be.closeTo(240, 0.01);
      }
      await mouseUp(button);
      expect([header.activeFormat.id, views.at(-1).source, labelsOf(header)]).to.eql(['week-dates', 'user', []]);
    });
  }

  itExcept(
    noShiftedRightButton,
    'swallows the menu that Windows asks for on the release, but not the next one',
    async () => {
      const header = await mountHeader();
      await moveTo(240);
      await keyDown('Shift');
      await mouseDown('right');
      await keyUp('Shift');
      await mouseUp('right');
      expect(document.body.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true }))).to.equal(
        false,
      );
      await click(pointAt(100), 'right');
      await menuOf(header);
      expect(labelsOf(header)).to.contain('TimeLine Format…');
    },
  );

  it('pans on a plain drag, and Escape takes the drag back', async () => {
    const header = await mountHeader();
    await moveTo(300);
    await mouseDown();
    await moveTo(252);
    await settle();
    expect(header.start).to.equal(START + 2 * DAY);
    await press('Escape');
    await moveTo(100);
    await settle();
    expect(header.start).to.equal(START);
  });

  it('pans on a sideways wheel, and leaves a vertical one to the page', async () => {
    const header = await mountHeader();
    const wheels = [];
    header.parentElement.addEventListener('wheel', (event) => wheels.push(event));
    await wheel({ ...pointAt(300), deltaX: 120 });
    expect(header.start)
      .to.be.closeTo(START + (wheels[0].deltaX / 24) * DAY, 1)
      .and.above(START);
    const { start } = header;
    await wheel({ ...pointAt(300), deltaY: 120 });
    expect([header.start, wheels[0].defaultPrevented, wheels.at(-1).defaultPrevented]).to.eql([start, true, false]);
  });

  itExcept(noWheelWithKeys, 'zooms on Ctrl with the wheel about the pointer, at most twofold an event', async () => {
    const header = await mountHeader();
    await keyDown('Control');
    await wheel({ ...pointAt(240), deltaY: -3000 });
    expect(header.pixelsPerDay).to.be.above(24).and.at.most(48);
    for (const deltaY of [-7, -100, -100, 13, 100, 100, 100, 100]) await wheel({ ...pointAt(240), deltaY });
    expect(header.pixelsPerDay).to.be.below(24);
    expect(header.timeToX(START + 10 * DAY)).to.be.closeTo(240, 0.01);
  });

  itExcept(noTouch, 'pans with one finger and pinches with two', async () => {
    const header = await mountHeader();
    await touch([[pointAt(300)], [pointAt(270)], [pointAt(252)], []]);
    expect(header.start).to.be.closeTo(START + 2 * DAY, 1);
    await touch([[pointAt(200), pointAt(280)], [pointAt(180), pointAt(300)], [pointAt(160), pointAt(320)], []]);
    expect(header.pixelsPerDay).to.be.closeTo(48, 1e-6);
    expect(header.timeToX(START + 12 * DAY)).to.be.closeTo(240, 0.01);
  });

  it('pans and zooms by key, and says where it is', async () => {
    const header = await mountHeader({ 'pixels-per-day': '40' });
    header.focus();
    const after = async (key) => (await press(key), (header.start - START) / DAY);
    expect([
      await after('ArrowRight'),
      await after('PageDown'),
      await after('ArrowLeft'),
      await after('PageUp'),
    ]).to.eql([2, 20, 18, 0]);
    await settle();
    expect(header.shadowRoot.querySelector('[role=status]').textContent).to.equal(
      'January 1, 2024 to January 20, 2024',
    );
    await press('+');
    expect([header.pixelsPerDay, header.xToTime(400)]).to.eql([60, START + 10 * DAY]);
    await press('-');
    expect(header.pixelsPerDay).to.equal(40);
    await press('Home');
    expect(header.timeToX(Date.now())).to.be.closeTo(400, 1);
  });

  it('runs from right to left under dir="rtl"', async () => {
    const header = await mountHeader({ 'pixels-per-day': '40' });
    header.dir = 'rtl';
    expect([header.timeToX(START), header.xToTime(760)]).to.eql([800, START + DAY]);
    header.focus();
    await press('ArrowLeft');
    expect(header.start).to.equal(START + 2 * DAY);
  });

  it('keeps the time under the pointer inside a scaled container', async () => {
    const header = await mountHeader();
    header.parentElement.style.cssText += 'transform:scale(0.5);transform-origin:0 0';
    await moveTo(200, 10);
    await mouseDown();
    await moveTo(176, 10);
    await settle();
    expect(header.start).to.equal(START + 2 * DAY);
  });

  it('stands still with no-gestures', async () => {
    const header = await mountHeader({ 'no-gestures': '' });
    await moveTo(300);
    await mouseDown();
    await moveTo(200);
    await mouseUp();
    await wheel({ ...pointAt(300), deltaX: 120 });
    await press('+');
    expect([header.start, header.pixelsPerDay]).to.eql([START, 24]);
  });

  it('shows a cut label whole on hover, as text', async () => {
    const header = await mountHeader({}, [format(tier('months', 1, 'MMM'), tier('days', 1, "'<b>' EEEE"))]);
    const axis = header.shadowRoot.querySelector('[part=axis]');
    await moveTo(30, 40);
    expect(axis.title).to.equal('<b> Tuesday');
    await moveTo(30, 10);
    expect(axis.title).to.equal('');
  });
});

describe('<gantt-timeline-header> menu', () => {
  afterEach(resetInput);

  itExcept(noRightButton, 'opens on a right click and closes on a click elsewhere', async () => {
    const header = await mountHeader();
    await click(pointAt(300), 'right');
    await menuOf(header);
    expect(labelsOf(header).join()).to.equal(
      'TimeLine Format…,Labels,Tiers,Zoom In,Zoom Out,Zoom To,Go to Today,Go to Date…,Undo',
    );
    await click({ x: 900, y: 500 });
    expect(labelsOf(header)).to.eql([]);
  });

  itExcept(noTouch, 'opens on a long press, and stays open when the finger lifts', async () => {
    const header = await mountHeader();
    await touch([[pointAt(300)], 700, []]);
    await menuOf(header);
    await settle();
    expect(labelsOf(header)).to.contain('TimeLine Format…');
  });

  const noMenuKey = { firefox: 'the driver has no Menu key', webkit: 'the driver has no Menu key' };
  for (const [key, reasons] of [
    ['Shift+F10', {}],
    ['ContextMenu', noMenuKey],
  ]) {
    itExcept(reasons, `opens on ${key}, works by key, and gives the focus back`, async () => {
      const header = await mountHeader({ 'no-quick-formats': '' });
      header.focus();
      await press(key);
      await menuOf(header);
      for (const each of ['ArrowDown', 'Enter', key, 'Escape', '-']) await press(each);
      expect([header.pixelsPerDay, labelsOf(header)]).to.eql([24, []]);
      expect(document.activeElement).to.equal(header);
    });
  }

  it('fits the range, disables what cannot act, and runs the host’s items', async () => {
    const header = await mountHeader({ min: '2024-01-01', max: '2024-04-10', 'no-quick-formats': '' });
    const times = [];
    header.menuItems = [{ label: '<i>Add</i>', action: (time) => times.push(time) }];
    const choose = async (label) => {
      header.focus();
      await press('Shift+F10');
      await menuOf(header);
      await click(menuItemsOf(header).find((item) => item.textContent === label));
    };
    await choose('Fit All');
    expect([header.start, header.end]).to.eql([START, at('2024-04-10')]);
    await choose('<i>Add</i>');
    expect(times).to.eql([START + 50 * DAY]);
    await choose('Zoom Out');
    expect(
      menuItemsOf(header)
        .filter((item) => item.getAttribute('aria-disabled') === 'true')
        .map((item) => item.textContent),
    ).to.eql(['Zoom Out', 'Go to Today']);
  });

  it('still works where no row is enabled, and not with no-menu', async () => {
    const header = await mountHeader({}, [format(tier('months'), tier('days'), { enabled: false })]);
    expect([header.activeFormat, header.intervals()]).to.eql([undefined, { top: [], bottom: [] }]);
    expect(header.toSVG()).to.contain('No time line format is enabled');
    header.focus();
    await press('Shift+F10');
    await menuOf(header);
    expect(labelsOf(header)).to.contain('TimeLine Format…');
    await press('Escape');
    header.noMenu = true;
    const event = new MouseEvent('contextmenu', { cancelable: true });
    expect([header.shadowRoot.querySelector('[part=axis]').dispatchEvent(event), labelsOf(header)]).to.eql([true, []]);
  });
});
