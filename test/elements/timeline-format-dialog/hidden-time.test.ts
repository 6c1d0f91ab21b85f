import { expect } from '@open-wc/testing';
import { nextFrame } from '../../support/browser.js';
import { openTimelineDialog, serviceWith, timelineRows, useDialogs } from '../../support/dialog-harness.js';
import { textsPaintedDuring } from '../../support/header-harness.js';

/** Weeks from 10 pixels per day, and named days from 60. Of a week, five days are worked. */
async function openWith(attributes) {
  const [weeks, days] = timelineRows(10, 60);
  const timelineFormats = [
    { ...weeks, bottom: { ...weeks.bottom, unit: 'weeks', pattern: "'Day' d" } },
    { ...days, bottom: { ...days.bottom, pattern: 'EEE' } },
  ];
  return openTimelineDialog({ attributes, service: await serviceWith({ timelineFormats }) });
}

describe('<timeline-format-dialog> with time hidden', () => {
  useDialogs();

  it('previews only working time', async () => {
    const { dialog } = await openWith('non-working-time="hide"');
    expect(await textsPaintedDuring(() => dialog.select(2)))
      .to.include('Fri')
      .and.not.include('Sat');
  });

  it('applies the scale from which the row serves, so that it is the active one', async () => {
    const { dialog, header } = await openWith('non-working-time="hide"');
    await dialog.click('Apply');
    expect(header.pixelsPerDay).to.be.closeTo((10 * 7) / 5, 1e-9);
    await dialog.click('New');
    expect(dialog.value('Pixels per day')).to.equal('10.1');
    await dialog.fill('Pixels per day', '20');
    await dialog.click('Apply');
    expect([header.pixelsPerDay, header.activeFormat.pixelsPerDay]).to.eql([28, 20]);
    header.pixelsPerDay = 27;
    await nextFrame();
    await nextFrame();
    expect([header.activeFormat.pixelsPerDay, dialog.value('Pixels per day')]).to.eql([10, '10']);
  });

  it('follows the user’s switch while it is open', async () => {
    const { dialog, service } = await openWith('allow-hiding');
    expect(await textsPaintedDuring(() => dialog.select(2))).to.include('Sat');
    const hide = () => service.update({ settings: { hideNonWorkingTime: true } });
    expect(await textsPaintedDuring(hide))
      .to.include('Fri')
      .and.not.include('Sat');
  });
});
