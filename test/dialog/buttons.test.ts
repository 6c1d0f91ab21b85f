import { expect } from '@open-wc/testing';
import { dateRows, focusedElement, openDateDialog, serviceWith, useDialogs } from '../support/dialog-harness.js';
import { record } from '../support/header-harness.js';
import { keyDown, keyUp } from '../support/input.js';

const openThree = async (pattern = 'MM') =>
  openDateDialog(pattern, { service: await serviceWith({ dateFormats: dateRows('yy', 'MM', 'dd') }) });
const patternsOf = (service) => service.dateFormats.map(({ pattern }) => pattern);

describe('the table of a dialog', () => {
  useDialogs();

  it('has the nine buttons, and editors named after their columns in the selected row alone', async () => {
    const { dialog } = await openThree();
    expect(dialog.findAll('.buttons button').map((button) => button.innerText)).to.eql(
      'Up Down Copy New Restore Delete OK Apply Cancel'.split(' '),
    );
    expect(dialog.findAll('td input').map((input) => [input.getAttribute('aria-label'), input.value])).to.eql([
      ['Description', 'Format 2'],
      ['Format String', 'MM'],
    ]);
  });

  it('only selects at a click on another row, and selects none at a Ctrl+click or a click below the rows', async () => {
    const { dialog } = await openThree();
    await dialog.click(dialog.cell('Format String', 3));
    expect(dialog.focus).to.equal('3: Format String');
    await keyDown('Control');
    await dialog.select(3);
    await keyUp('Control');
    expect(dialog.selectedRow).to.equal(undefined);
    await dialog.select(1);
    await dialog.click(dialog.find('.scroller'));
    expect(dialog.selectedRow).to.equal(undefined);
  });

  it('numbers rows from 1, and stars one only while it differs from its predefined self', async () => {
    const { dialog } = await openDateDialog('M/d/yy');
    expect(dialog.column('Row').slice(0, 2)).to.eql(['1', '2']);
    await dialog.fill('Description', 'Mine');
    expect(dialog.column('Row').slice(0, 2)).to.eql(['1 *', '2']);
    await dialog.fill('Description', 'Short date');
    expect(dialog.value('Row')).to.equal('1');
  });

  it('moves the selected row with Up and Down, and keeps the focus when the button can no longer act', async () => {
    const { dialog } = await openThree();
    await dialog.click('Up');
    expect([dialog.column('Format String'), dialog.selectedRow]).to.eql([['MM', 'yy', 'dd'], 1]);
    expect([dialog.disabledButtons, dialog.focus]).to.eql([['Up'], '1: Row']);
    await dialog.click('Down');
    await dialog.click('Down');
    expect([dialog.column('Format String'), dialog.selectedRow]).to.eql([['yy', 'dd', 'MM'], 3]);
    expect(dialog.disabledButtons).to.eql(['Down']);
  });

  it('puts a copy at the selected position, and selects it', async () => {
    const { dialog } = await openThree();
    await dialog.click('Copy');
    await dialog.fill('Format String', 'MMM');
    expect([dialog.column('Format String'), dialog.selectedRow]).to.eql([['yy', 'MMM', 'MM', 'dd'], 2]);
  });

  it('adds a valid row above the selected one, or last, ready for typing', async () => {
    const { dialog } = await openThree();
    await dialog.click('New');
    await dialog.type('Mine');
    expect(dialog.column('Description')).to.eql(['Format 1', 'Mine', 'Format 2', 'Format 3']);
    expect(dialog.value('Result')).to.equal('Mar 9, 2024');
    await dialog.click('Delete');
    await dialog.click('New');
    expect([dialog.selectedRow, dialog.focus]).to.eql([4, 'Description']);
  });

  it('leaves no selection after Delete, so that OK applies nothing', async () => {
    const { dialog, service, applied } = await openThree();
    await dialog.click('Delete');
    expect(dialog.disabledButtons).to.eql(['Up', 'Down', 'Copy', 'Delete']);
    await dialog.click('OK');
    expect([patternsOf(service), applied]).to.eql([['yy', 'dd'], []]);
  });

  it('says what to do with an empty table, and keeps the focus', async () => {
    const { dialog } = await openDateDialog('yy', { service: await serviceWith({ dateFormats: dateRows('yy') }) });
    await dialog.click('Delete');
    expect(dialog.find('.scroller').innerText).to.contain('No rows. Choose New or Restore.');
    await dialog.expectAccessible();
    await dialog.keys('Escape');
    expect(dialog.isShowing).to.equal(false);
  });

  it('restores predefined rows, beside their neighbours, and never touches the user’s', async () => {
    const { dialog, service } = await openDateDialog('M/d/yy');
    const original = dialog.column('Description');
    expect(dialog.disabledButtons).to.include('Restore');
    await dialog.fill('Description', 'Renamed');
    await dialog.select(2);
    await dialog.click('Delete');
    await dialog.select(2);
    await dialog.fill('Format String', 'QQ');
    await dialog.select(3);
    await dialog.click('Copy');
    await dialog.click('Restore');
    const starred = dialog.column('Row').map((text) => text.endsWith('*'));
    expect(dialog.column('Description').filter((_, at) => !starred[at])).to.eql(original);
    expect(dialog.column('Format String').filter((_, at) => starred[at])).to.eql(['QQ', 'EEEE, MMMM d, y']);
    expect(dialog.disabledButtons).to.include('Restore');
    await dialog.click('OK');
    expect(service.dateFormats.find(({ id }) => id === 'long-date').pattern).to.equal('MMMM d, y');
  });

  it('gives a predefined row whose key was edited a new id when it is saved, and keeps it selected', async () => {
    const { dialog, service } = await openDateDialog('M/d/yy');
    await dialog.fill('Format String', 'M/d');
    await dialog.click('Apply');
    expect(service.dateFormats[0]).to.include({ pattern: 'M/d' }).and.not.to.include({ id: 'short-date' });
    expect(dialog.value('Row')).to.equal('1 *');
  });

  it('saves and applies at Apply, and at Cancel drops only what came after', async () => {
    const { dialog, service, applied } = await openThree();
    await dialog.fill('Format String', 'MMM');
    expect(patternsOf(service)).to.eql(['yy', 'MM', 'dd']);
    await dialog.click('Apply');
    await dialog.fill('Format String', 'MMMM');
    await dialog.click('Cancel');
    expect([patternsOf(service), applied, dialog.isShowing]).to.eql([['yy', 'MMM', 'dd'], ['MMM'], false]);
    dialog.element.show();
    await dialog.keys();
    expect(dialog.column('Format String')).to.eql(['yy', 'MMM', 'dd']);
  });

  for (const [way, close, patterns] of [
    ['OK', (dialog) => dialog.click('OK'), ['MM']],
    ['Cancel', (dialog) => dialog.click('Cancel'), []],
    ['Escape', (dialog) => dialog.keys('Escape'), []],
    ['close()', (dialog) => dialog.element.close(), []],
    ['open = false', (dialog) => (dialog.element.open = false), []],
  ]) {
    it(`closes by ${way} with one event that does not bubble, and gives the opener the focus`, async () => {
      const { dialog, opener, applied, page } = await openThree();
      const [closings, bubbled] = [record(dialog.element, 'close'), record(page, 'close')];
      await close(dialog);
      await dialog.keys();
      expect([closings.length, bubbled.length, applied]).to.eql([1, 0, patterns]);
      expect([dialog.isShowing, dialog.element.open, dialog.element.hasAttribute('open')]).to.eql([
        false,
        false,
        false,
      ]);
      expect(focusedElement() === opener).to.equal(true);
    });
  }

  it('undoes and redoes a cell’s typing, Delete and Restore, a step each', async () => {
    const { dialog } = await openThree();
    const states = [dialog.column('Format String')];
    for (const act of [
      () => dialog.fill('Format String', 'MMMM'),
      () => dialog.click('Delete'),
      () => dialog.click('Restore'),
    ]) {
      await act();
      states.push(dialog.column('Format String'));
    }
    expect(states.map(({ length }) => length)).to.eql([3, 3, 2, 16]);
    for (const [undo, at] of [
      [() => dialog.click('Undo'), 2],
      [() => dialog.keys('Control+z'), 1],
      [() => dialog.click('Undo'), 0],
    ]) {
      await undo();
      expect(dialog.column('Format String')).to.eql(states[at]);
    }
    expect(dialog.control('Undo').disabled).to.equal(true);
    await dialog.keys('Control+y', 'Control+Shift+Z');
    expect(dialog.column('Format String')).to.eql(states[2]);
    await dialog.click('Redo');
    expect([dialog.column('Format String'), dialog.control('Redo').disabled]).to.eql([states[3], true]);
  });
});
