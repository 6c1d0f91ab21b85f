import { expect } from '@open-wc/testing';
import { PreferencesService } from '../../src/index.js';
import { nextFrame } from '../support/browser.js';
import {
  dateRows,
  openDateDialog,
  openTimelineDialog,
  serviceWith,
  timelineRows,
  useDialogs,
} from '../support/dialog-harness.js';
import { textsPaintedDuring } from '../support/header-harness.js';

const ISO = { firstDayOfWeek: 1, minimalDaysInFirstWeek: 4 };
const contentsOf = ({ dateFormats, timelineFormats, settings }) => ({ dateFormats, timelineFormats, settings });

function weekRows() {
  const [row] = timelineRows(30);
  return [{ ...row, bottom: { ...row.bottom, unit: 'weeks', pattern: "'W'w EEE" } }];
}

describe('the user’s settings in a dialog', () => {
  useDialogs();

  it('win over the opener’s, also when they change while it is open', async () => {
    // A week from Saturday makes 9 March 2024 the first day of week 11.
    const { dialog, service } = await openDateDialog('w', { settings: { firstDayOfWeek: 6 } });
    expect(dialog.value('Result')).to.equal('11');
    await service.update({ settings: { ...ISO, hourCycle: 'h23' } });
    await nextFrame();
    expect(dialog.value('Result')).to.equal('10');
    expect(dialog.column('Result')).to.include('14:05');
  });

  it('reach the preview and the predefined patterns', async () => {
    const { dialog, service } = await openTimelineDialog();
    expect(dialog.column('Top Date Format').join()).to.contain('h:mm');
    await service.update({ settings: { hourCycle: 'h23' } });
    await nextFrame();
    expect(dialog.column('Top Date Format').join()).to.contain('H:mm').and.not.contain('h:mm');
  });

  it('take the ISO link in the draft alone, where the date dialog sees it and Undo takes it back', async () => {
    const { dialog, service } = await openTimelineDialog({
      service: await serviceWith({ timelineFormats: weekRows() }),
    });
    expect(await textsPaintedDuring(() => dialog.click('Use ISO 8601'))).to.include('W10 Mon');
    expect([service.settings, dialog.value('Row')]).to.eql([{}, '1 *']);
    const chooser = await dialog.openChooser('Choose Bottom Date Format');
    await chooser.fill('Format String', 'W');
    expect(chooser.value('Result')).to.equal('1');
    await chooser.click('Cancel');
    expect(await textsPaintedDuring(() => dialog.click('Undo'))).to.include('W10 Sun');
  });

  it('leave a row its own ISO weeks, until the link takes them away', async () => {
    const timelineFormats = [{ ...weekRows()[0], isoWeeks: true }];
    const { dialog, service } = await openTimelineDialog({ service: await serviceWith({ timelineFormats }) });
    for (const button of ['Use Sunday', 'OK']) await dialog.click(button);
    expect(service.timelineFormats).to.eql(weekRows());
  });
});

describe('Reset All', () => {
  useDialogs();

  for (const [name, open] of [
    ['time line', (service) => openTimelineDialog({ service })],
    ['date', (service) => openDateDialog('yy', { service })],
  ]) {
    it(`takes both tables and the settings back from the ${name} dialog, in the draft`, async () => {
      const service = await serviceWith({ dateFormats: dateRows('yy'), timelineFormats: weekRows(), settings: ISO });
      const before = contentsOf(service);
      const { dialog } = await open(service);
      await dialog.click('Reset All');
      expect([contentsOf(service), dialog.control('Reset All').disabled]).to.eql([before, true]);
      expect(dialog.notes[0]).to.contain('back at their defaults');
      for (const button of ['Undo', 'Apply']) await dialog.click(button);
      expect(contentsOf(service)).to.eql(before);
      for (const button of ['Reset All', 'OK']) await dialog.click(button);
      expect(contentsOf(service)).to.eql(contentsOf(await serviceWith()));
    });
  }

  it('goes back to a host’s defaults, as Restore does', async () => {
    const service = new PreferencesService({
      locale: 'en-US',
      defaults: { timelineFormats: timelineRows(5, 10, 30, 60) },
    });
    const { dialog } = await openTimelineDialog({ service });
    for (const button of ['Delete', 'Restore']) await dialog.click(button);
    expect(dialog.column('Row')).to.eql(['1', '2', '3', '4']);
    await dialog.select(1);
    await dialog.click('Copy');
    expect(dialog.column('Row')).to.eql(['1 *', '2', '3', '4', '5']);
    await dialog.click('Reset All');
    expect(dialog.column('Pixels per day')).to.eql(['5', '10', '30', '60']);
  });
});
