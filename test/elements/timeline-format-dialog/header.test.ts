import { expect, waitUntil } from '@open-wc/testing';
import { itExcept, nextFrame, noRightButton, setViewport } from '../../support/browser.js';
import {
  DialogHarness,
  mount,
  openFormatDialog,
  openTimelineDialog,
  serviceWith,
  timelineRows,
  useDialogs,
} from '../../support/dialog-harness.js';
import { record, settle } from '../../support/header-harness.js';
import { centreOf, click, keyDown, keyUp, mouseDown, mouseUp, moveMouse, press } from '../../support/input.js';

const HEADER = '<gantt-timeline-header start="2024-01-01" pixels-per-day="30" time-zone="UTC"></gantt-timeline-header>';
const openWith = async (...scales) =>
  openTimelineDialog({ service: await serviceWith({ timelineFormats: timelineRows(...scales) }) });

async function startDrag({ x, y }, to, button = 'left') {
  await moveMouse(x, y);
  await mouseDown(button);
  await moveMouse(to.x ?? x, to.y ?? y);
  await settle();
}

/** 100 px doubles the scale. */
async function stretch(header, pixels, button = 'left') {
  const from = centreOf(header);
  await keyDown('Shift');
  await startDrag(from, { x: from.x + pixels }, button);
  await mouseUp(button);
  await keyUp('Shift');
  await settle();
}

describe('<timeline-format-dialog> and its header', () => {
  useDialogs();

  it('opens from the menu on the active row, and gives the header the focus back', async () => {
    const { page } = await mount(`${HEADER}<timeline-format-dialog></timeline-format-dialog>`);
    const [header, element] = page.children;
    const dialog = new DialogHarness(element);
    header.focus();
    await dialog.keys('Shift+F10');
    await waitUntil(() => header.shadowRoot.querySelector('[role=menu]'), 'no menu', { timeout: 10_000 });
    await dialog.keys('Enter');
    expect([dialog.value('Pixels per day'), dialog.focus]).to.eql(['24', '12: Row']);
    expect(header.shadowRoot.querySelector('timeline-format-dialog')).to.equal(null);
    await dialog.keys('Escape', '+');
    expect(header.pixelsPerDay).to.be.above(30);
  });

  it('gives the header the focus also when its own dialog was opened by script', async () => {
    const { dialog, header } = await openTimelineDialog();
    await dialog.click('Cancel');
    await dialog.keys('+');
    expect(header.pixelsPerDay).to.be.above(30);
  });

  for (const [button, reasons] of [
    ['left', {}],
    ['right', noRightButton],
  ]) {
    itExcept(reasons, `follows a stretch with the ${button} button by id, and keeps what was being typed`, async () => {
      const { dialog, header } = await openWith(25, 50, 100);
      await dialog.click('Down');
      await dialog.fill('Top Date Format', 'MMM');
      await stretch(header, 100, button);
      expect([dialog.selectedRow, dialog.value('Pixels per day')]).to.eql([1, '50']);
      expect(dialog.value('Top Date Format', 2)).to.equal('MMM');
    });
  }

  it('leaves the user’s selection alone while the active row stays the same', async () => {
    const { dialog, header } = await openWith(25, 50, 100);
    await dialog.select(3);
    await stretch(header, 30);
    expect([header.activeFormat.id, dialog.selectedRow]).to.eql(['t1', 3]);
  });

  it('ends an edit when it follows, and shows each row’s own values', async () => {
    const { dialog, header } = await openWith(25, 50, 100);
    const shown = () => ['Row', 'Top Units', 'Top Tick Lines', 'Top Date Format'].map((name) => dialog.value(name));
    const shownAt = async (scale) => {
      header.zoomTo(scale);
      await waitUntil(() => dialog.value('Pixels per day') === `${scale}`);
      return shown();
    };
    await dialog.choose('Top Units', 'Years');
    await dialog.click('Top Tick Lines');
    await dialog.fill('Top Date Format', 'y');
    await shownAt(50);
    expect(dialog.focus).to.equal('2: Top Date Format');
    expect(await shownAt(25)).to.eql(['1 *', 'Years', 'No', 'y']);
    expect(await shownAt(50)).to.eql(['2 *', 'Months', 'Yes', 'MMMM y']);
  });

  it('ends on the last row of a stretch that reaches a new one in every frame', async () => {
    const { dialog, header } = await openWith(...Array.from({ length: 200 }, (_, index) => index + 1));
    for (const frames of [4, 5]) {
      for (let frame = 1; frame <= frames; frame++) {
        header.zoomTo(10 * frames + frame);
        await nextFrame();
      }
      await waitUntil(() => dialog.selectedRow === 11 * frames);
    }
  });

  it('scrolls a long table to the row that it follows', async () => {
    const { dialog, header } = await openWith(...Array.from({ length: 2000 }, (_, index) => index + 1));
    header.zoomTo(1500);
    await settle();
    const { x, y } = dialog.cell('Row').getBoundingClientRect();
    expect(dialog.element.shadowRoot.elementFromPoint(x + 20, y + 16).textContent).to.contain('1500');
  });

  it('ends a stretch at the first Escape, and itself at the second', async () => {
    const { dialog, header } = await openWith(25, 50);
    const from = centreOf(header);
    await keyDown('Shift');
    await startDrag(from, { x: from.x + 100 });
    await keyUp('Shift');
    await press('Escape');
    await mouseUp();
    await settle();
    expect([header.pixelsPerDay, dialog.selectedRow]).to.eql([30, 1]);
    await dialog.keys('Shift+F10', 'Escape');
    expect(dialog.isShowing).to.equal(true);
    await dialog.keys('Escape');
    expect(dialog.isShowing).to.equal(false);
  });

  it('applies the row’s scale about the middle, while other headers take only the table', async () => {
    const { page } = await mount(HEADER + HEADER, {
      service: await serviceWith({ timelineFormats: timelineRows(25, 50) }),
    });
    const [other, header] = page.children;
    const middle = () => (header.start + header.end) / 2;
    const [before, applied] = [middle(), record(header, 'timeline-format-apply')];
    const dialog = await openFormatDialog(header);
    await dialog.fill('Bottom Date Format', 'dd');
    await dialog.select(2);
    await dialog.click('Apply');
    expect(applied).to.eql([{ format: timelineRows(25, 50)[1], pixelsPerDay: 50 }]);
    expect([header.pixelsPerDay, other.pixelsPerDay, other.activeFormat.bottom.pattern]).to.eql([50, 30, 'dd']);
    expect(middle()).to.be.closeTo(before, 1);
  });

  it('only saves with no selection, and keeps the selection on a disabled row that it applies', async () => {
    const { dialog, header, service } = await openWith(25, 50, 100);
    await dialog.click('Delete');
    await dialog.click('Apply');
    expect([header.pixelsPerDay, service.timelineFormats.length, dialog.selectedRow]).to.eql([30, 2, undefined]);
    await dialog.select(2);
    await dialog.click('Enabled');
    await dialog.click('Apply');
    await settle();
    expect([header.activeFormat.id, dialog.selectedRow]).to.eql(['t2', 2]);
  });

  it('keeps its draft when a second header asks for it, and applies to that one', async () => {
    const { page } = await mount(`${HEADER}${HEADER}<timeline-format-dialog></timeline-format-dialog>`);
    const [first, second, element] = page.children;
    const dialog = new DialogHarness(element);
    first.openFormatDialog();
    await settle();
    await dialog.fill('Pixels per day', '40');
    second.openFormatDialog();
    await settle();
    await dialog.click('OK');
    expect([first.pixelsPerDay, second.pixelsPerDay]).to.eql([30, 40]);
  });
});

describe('the place of <timeline-format-dialog>', () => {
  useDialogs();

  for (const [height, top, headerHeight] of [
    [800, 0, 54],
    [800, 370, 54],
    [800, 740, 54],
    [800, 0, 450],
    [400, 170, 54],
  ]) {
    it(`is clear of a header ${headerHeight} px high at ${top} px of ${height}, also with a third tier`, async () => {
      await setViewport({ height });
      const attributes = `style="position:fixed;left:0;right:0;top:${top}px;height:${headerHeight}px"`;
      const { dialog } = await openTimelineDialog({ attributes });
      for (const act of [nextFrame, () => dialog.click('Middle tier')]) {
        await act();
        const { box } = dialog;
        expect(box.bottom <= top || box.top >= top + headerHeight, JSON.stringify(box)).to.equal(true);
        expect(Math.min(box.top, box.left, innerHeight - box.bottom, innerWidth - box.right)).to.be.at.least(0);
      }
    });
  }

  it('moves with its title, and goes back at Escape', async () => {
    const { dialog } = await openTimelineDialog();
    const { x, y } = dialog.box;
    const from = { x: 400, y: Math.round(y) + 20 };
    await startDrag(from, { x: 430, y: from.y + 50 });
    expect([dialog.box.x - x, dialog.box.y - y].map(Math.round)).to.eql([30, 50]);
    await press('Escape');
    await mouseUp();
    expect([dialog.box.x - x, dialog.box.y - y].map(Math.round)).to.eql([0, 0]);
  });

  it('moves with the arrow keys on its grip', async () => {
    const { dialog } = await openTimelineDialog();
    const { x, y } = dialog.box;
    await click(dialog.control('Move the dialog'));
    dialog.control('Move the dialog').focus();
    await dialog.keys('ArrowDown', 'ArrowLeft');
    expect([Math.sign(dialog.box.x - x), Math.sign(dialog.box.y - y)]).to.eql([-1, 1]);
  });

  it('keeps its title in reach, however far it is dragged or the window shrinks', async () => {
    const { dialog } = await openTimelineDialog();
    const expectInReach = () => {
      const { left, top, bottom } = dialog.find('h2').getBoundingClientRect();
      const right = dialog.find('.tools button').getBoundingClientRect().left;
      expect(Math.min(right, innerWidth) - Math.max(left, 0)).to.be.above(40);
      expect(Math.min(top, innerHeight - bottom)).to.be.at.least(0);
    };
    await startDrag({ x: 900, y: dialog.box.y + 40 }, { x: 1, y: 1 });
    await mouseUp();
    expectInReach();
    await startDrag({ x: 5, y: 5 }, { x: innerWidth - 20, y: innerHeight - 2 });
    await mouseUp();
    expect(dialog.box.y).to.be.above(700);
    expectInReach();
    await setViewport({ width: 640, height: 400 });
    await settle();
    expectInReach();
  });
});
