import { expect } from '@open-wc/testing';
import {
  dateRows,
  openDateDialog,
  openTimelineDialog,
  serviceWith,
  timelineRows,
  useDialogs,
} from '../support/dialog-harness.js';
import { record } from '../support/header-harness.js';

const patternsOf = (rows) => rows.map(({ pattern }) => pattern);
const stored = (tables) => JSON.stringify({ version: 1, ...tables });

function sharedStorage(text = undefined) {
  const listeners = [];
  return {
    load: () => text,
    save(saved) {
      text = saved;
      for (const listener of listeners) queueMicrotask(listener);
    },
    subscribe: (listener) => listeners.push(listener),
  };
}

describe('a dialog and its storage', () => {
  useDialogs();

  it('merges by row with what another tab saves under the open draft', async () => {
    const storage = sharedStorage();
    const service = await serviceWith({ dateFormats: dateRows('yy', 'MM', 'dd') }, storage);
    const otherTab = await serviceWith(undefined, storage);
    const { dialog } = await openDateDialog('MM', { service });
    await dialog.fill('Format String', 'MMM');
    await otherTab.update({ dateFormats: dateRows('yyyy', 'M', 'dd', 'HH') });
    await dialog.type('M');
    expect(dialog.column('Format String')).to.eql(['yyyy', 'MMMM', 'dd', 'HH']);
    await dialog.click('OK');
    expect(patternsOf(otherTab.dateFormats)).to.eql(['yyyy', 'MMMM', 'dd', 'HH']);
  });

  it('stays open when saving fails, says why, offers the export and tells the host', async () => {
    let isFull = true;
    const save = () => {
      if (isFull) throw new Error('The disk is full.');
    };
    const service = await serviceWith(undefined, { load: () => undefined, save });
    const { dialog, header, page } = await openTimelineDialog({ service });
    const errors = record(page, 'preferences-error');
    await dialog.fill('Bottom Date Format', 'dd');
    await dialog.click('OK');
    expect(dialog.notes).to.eql([
      'The changes were not saved, and last only until this page is closed. The disk is full.',
    ]);
    expect(errors.map(({ error }) => error.cause.message)).to.eql(['The disk is full.']);
    expect(header.activeFormat.bottom.pattern).to.equal('dd');
    const file = await dialog.export(dialog.find('#notes button'));
    expect(file.timelineFormats).to.deep.include({ id: 'days', bottom: { pattern: 'dd' } });
    await dialog.expectAccessible();
    isFull = false;
    await dialog.click('OK');
    expect(dialog.isShowing).to.equal(false);
  });

  it('closes at OK only once a slow save has ended', async () => {
    let finish;
    const save = () => new Promise((resolve) => (finish = resolve));
    const { dialog } = await openDateDialog('yy', { service: await serviceWith(undefined, { load: () => '', save }) });
    await dialog.click('OK');
    expect(dialog.isShowing).to.equal(true);
    finish();
    await dialog.keys();
    expect(dialog.isShowing).to.equal(false);
  });

  it('adds no second row for a pattern that a slow load brings', async () => {
    let finish;
    const loading = new Promise((resolve) => (finish = resolve));
    const { dialog } = await openDateDialog('yy', {
      service: await serviceWith(undefined, { load: () => loading, save() {} }),
    });
    finish(stored({ dateFormats: dateRows('yy') }));
    await dialog.keys();
    expect(dialog.column('Description')).not.to.include('unknown');
    expect(dialog.value('Description')).to.equal('Format 1');
  });

  it('selects the active row of the table that a slow load brings', async () => {
    let finish;
    const loading = new Promise((resolve) => (finish = resolve));
    const { dialog } = await openTimelineDialog({
      service: await serviceWith(undefined, { load: () => loading, save() {} }),
    });
    finish(stored({ timelineFormats: timelineRows(29) }));
    await dialog.keys();
    expect(dialog.value('Pixels per day')).to.equal('29');
  });

  it('keeps an edit made before a slow load ends', async () => {
    let finish;
    const loading = new Promise((resolve) => (finish = resolve));
    const { dialog } = await openDateDialog('yy', {
      service: await serviceWith(undefined, { load: () => loading, save() {} }),
    });
    await dialog.fill('Description', 'Mine');
    finish(stored({ dateFormats: dateRows('MM') }));
    await dialog.keys();
    expect(dialog.column('Description')).to.include.members(['Mine', 'Format 1']);
  });

  it('tells the user of damaged stored text', async () => {
    const service = await serviceWith(undefined, sharedStorage(stored({ dateFormats: [...dateRows('yy'), 7] })));
    const { dialog } = await openDateDialog('yy', { service });
    expect(dialog.notes[0]).to.contain('Some saved formats could not be read').and.to.contain('row 2');
    expect(dialog.value('Description')).to.equal('Format 1');
  });

  it('exports both tables, its own as the draft has it', async () => {
    const service = await serviceWith({ dateFormats: dateRows('yy'), timelineFormats: timelineRows(5) });
    const { dialog } = await openDateDialog('yy', { service });
    await dialog.fill('Format String', 'yyyy');
    expect(await dialog.export()).to.deep.include({
      version: 1,
      dateFormats: dateRows('yyyy'),
      timelineFormats: timelineRows(5),
    });
  });

  it('imports into the draft as one step, and saves both tables at Apply', async () => {
    const { dialog, service } = await openDateDialog('M/d/yy');
    const before = service.export();
    await dialog.import(stored({ dateFormats: dateRows('yy', 'MM'), timelineFormats: timelineRows(5) }));
    expect([dialog.column('Format String'), service.export()]).to.eql([['yy', 'MM'], before]);
    await dialog.click('Undo');
    expect([dialog.column('Row').length, dialog.notes]).to.eql([14, []]);
    await dialog.click('Redo');
    await dialog.click('Apply');
    expect([service.dateFormats, service.timelineFormats]).to.eql([dateRows('yy', 'MM'), timelineRows(5)]);
  });

  it('refuses a bad file whole, with the row, the field and the cause', async () => {
    const { dialog } = await openTimelineDialog();
    const [good, bad] = timelineRows(5, 6);
    await dialog.import(stored({ timelineFormats: [good, { ...bad, top: { ...bad.top, interval: 0.3 } }] }));
    expect(dialog.notes[0]).to.match(/^Nothing was imported.*row 2.*interval must be a positive whole number, not 0.3/);
    expect([dialog.column('Row').length, dialog.control('Undo').disabled]).to.eql([22, true]);
  });

  it('shows markup as text, in cells, notes and suggestions', async () => {
    const text = '<img src=x onerror=alert(1)> ]]> &amp;';
    const dateFormats = [`'${text}'`, text].map((pattern) => ({ description: text, pattern }));
    const { dialog } = await openDateDialog(text, { service: await serviceWith({ dateFormats }) });
    await dialog.paste('Type this date', `${text} 2026`);
    expect([dialog.value('Description', 1), dialog.value('Result', 1)]).to.eql([text, text]);
    expect(dialog.notes[0]).to.contain('<img src');
    expect(dialog.find('.suggestions button').textContent).to.contain('&amp;');
    expect(dialog.findAll('img')).to.have.length(0);
  });

  for (const name of ['Description', 'Format String']) {
    it(`takes a ${name} of 1,000 characters, and names the limit at 1,001`, async () => {
      const { dialog } = await openDateDialog('MMM d, y');
      await dialog.paste(name, '.'.repeat(1000));
      expect(dialog.notes).to.eql([]);
      await dialog.type('.');
      expect(dialog.notes).to.eql(['The limit is 1,000 characters.']);
      expect(dialog.disabledButtons).to.include.members(['OK', 'Apply']);
      expect(dialog.find('dialog').scrollWidth).to.equal(dialog.find('dialog').clientWidth);
    });
  }
});
