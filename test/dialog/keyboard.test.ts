import { expect } from '@open-wc/testing';
import {
  dateRows,
  DialogHarness,
  openDateDialog,
  openTimelineDialog,
  serviceWith,
  useDialogs,
} from '../support/dialog-harness.js';

async function focusAfterEach(dialog, ...chords) {
  const places = [];
  for (const chord of chords) {
    await dialog.keys(chord);
    places.push(dialog.focus);
  }
  return places;
}

describe('a dialog by keyboard', () => {
  useDialogs();

  it('moves through the grid by the ARIA pattern, the selection with it', async () => {
    const { dialog } = await openDateDialog('MMM d, y');
    expect(dialog.focus).to.equal('2: Row');
    const keys = 'ArrowRight ArrowDown End ArrowRight PageDown Home PageUp Control+End ArrowLeft Control+Home ArrowUp';
    expect((await focusAfterEach(dialog, ...keys.split(' '))).join()).to.equal(
      '2: Description,3: Description,3: Result,3: Result,13: Result,13: Row,3: Row,14: Result,14: Format String,1: Row,1: Row',
    );
    expect(dialog.selectedRow).to.equal(1);
  });

  it('mirrors the arrows right to left', async () => {
    const { dialog } = await openDateDialog('MMM d, y', { dir: 'rtl' });
    expect(await focusAfterEach(dialog, 'ArrowLeft', 'ArrowRight')).to.eql(['2: Description', '2: Row']);
  });

  it('opens a cell by Enter or F2 to add to it, and by typing to replace it', async () => {
    const { dialog } = await openDateDialog('MMM d, y');
    await dialog.keys('ArrowRight', 'Enter');
    await dialog.type('s');
    await dialog.keys('Enter', 'F2');
    await dialog.type('!');
    await dialog.keys('ArrowDown');
    await dialog.type('Other');
    expect(dialog.column('Description').slice(1, 3)).to.eql(['Medium dates!', 'Other']);
  });

  it('ends only the edit at the first Escape, and the dialog at the second', async () => {
    const { dialog } = await openDateDialog('MMM d, y');
    await dialog.fill('Description', 'Kept');
    await dialog.fill('Format String', 'yy');
    await dialog.keys('Escape');
    expect([dialog.value('Description'), dialog.value('Format String')]).to.eql(['Kept', 'MMM d, y']);
    expect(dialog.focus).to.equal('2: Format String');
    await dialog.keys('Escape');
    expect(dialog.isShowing).to.equal(false);
  });

  it('goes by Tab through the selected row’s fields and no other’s, and tells of the arrow keys', async () => {
    const { dialog } = await openTimelineDialog();
    expect(await focusAfterEach(dialog, 'Shift+Tab', 'Tab')).to.eql(['Export', '12: Row']);
    const fields = dialog.findAll('td :is(input, select, button)').map((field) => field.getAttribute('aria-label'));
    expect(fields).to.have.length(15);
    expect(await focusAfterEach(dialog, ...Array(16).fill('Tab'))).to.eql([...fields, 'Middle tier']);
    expect(dialog.find('dialog').innerText).to.contain('Arrow keys move between rows and cells.');
  });

  it('works checkboxes, selects and the … button, and comes back from the second dialog', async () => {
    const { dialog, header } = await openTimelineDialog();
    await dialog.keys('ArrowRight', ' ');
    expect(dialog.value('Enabled')).to.equal('No');
    await dialog.keys(' ', 'ArrowRight', 'ArrowRight', 'Enter', 'ArrowDown', 'ArrowDown');
    expect(await focusAfterEach(dialog, 'Tab', 'Tab', 'Tab')).to.eql([
      'Top Interval',
      'Top Date Format',
      'Choose Top Date Format',
    ]);
    await dialog.keys('Enter');
    await dialog.keys();
    const chooser = new DialogHarness(dialog.find('date-format-dialog'));
    await chooser.keys('ArrowUp');
    await chooser.tabTo('OK');
    await chooser.keys('Enter');
    expect([dialog.focus, dialog.value('Top Date Format')]).to.eql(['Choose Top Date Format', 'MMMM y']);
    await dialog.click('OK');
    expect(header.activeFormat.top).to.include({ unit: 'years', pattern: 'MMMM y' });
  });

  it('selects the row under the cursor again after Delete', async () => {
    const service = await serviceWith({ dateFormats: dateRows('yy', 'MM', 'dd') });
    const { dialog } = await openDateDialog('MM', { service });
    await dialog.click('Delete');
    await dialog.keys('Enter');
    expect(dialog.value('Format String')).to.equal('dd');
  });
});

describe('a table of 2,000 rows', () => {
  useDialogs();
  const openFull = async (pattern) => {
    const patterns = Array.from({ length: 2000 }, (_, index) => `d ${index + 1}`);
    return openDateDialog(pattern, { service: await serviceWith({ dateFormats: dateRows(...patterns) }) });
  };
  const rowAt = (dialog, y) =>
    dialog.element.shadowRoot
      .elementFromPoint(dialog.box.x + 40, y)
      .closest('tr')
      ?.getAttribute('aria-rowindex') - 1;

  it('renders few of them, shows the selected one, and reaches both ends', async () => {
    const { dialog } = await openFull('d 1500');
    const isInView = () => rowAt(dialog, dialog.cell('Row').getBoundingClientRect().y + 16) === dialog.selectedRow;
    expect([dialog.selectedRow, isInView()]).to.eql([1500, true]);
    expect(dialog.findAll('tr').length).to.be.below(40);
    expect(dialog.find('table').getAttribute('aria-rowcount')).to.equal('2001');
    for (const [chord, row] of [
      ['Control+End', 2000],
      ['PageUp', 1990],
      ['Control+Home', 1],
    ]) {
      await dialog.keys(chord);
      expect([dialog.value('Format String'), isInView()]).to.eql([`d ${row}`, true]);
    }
    await dialog.expectAccessible();
  });

  it('fills the view wherever it is scrolled, while typing goes on in a row far away', async () => {
    const { dialog } = await openFull('d 1000');
    const scroller = dialog.find('.scroller');
    const { top, bottom } = scroller.getBoundingClientRect();
    const rowHeight = dialog.cell('Row', 1001).getBoundingClientRect().height;
    await dialog.fill('Description', 'a');
    for (const above of [1500, 1503, 1497, 300]) {
      scroller.scrollTop = above * rowHeight;
      await dialog.keys();
      await dialog.keys();
      expect(rowAt(dialog, top + 40)).to.equal(above + 1);
      expect(rowAt(dialog, bottom - 8)).to.be.above(above + 5);
      expect(dialog.value('Format String', above + 1)).to.equal(`d ${above + 1}`);
    }
    await dialog.type('b');
    expect(dialog.value('Description', 1000)).to.equal('ab');
  });

  it('names the limit, and adds no row past it', async () => {
    const { dialog } = await openFull('d 5');
    expect([dialog.notes, dialog.disabledButtons]).to.eql([['A table holds at most 2,000 rows.'], ['Copy', 'New']]);
    await dialog.click('Restore');
    expect(dialog.disabledButtons).to.include.members(['OK', 'Apply']);
    await dialog.click('Undo');
    expect(dialog.disabledButtons).not.to.include('OK');
  });
});
