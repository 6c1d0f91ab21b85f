import { expect } from '@open-wc/testing';
import {
  mount,
  openFormatDialog,
  openTimelineDialog,
  serviceWith,
  timelineRows,
  useDialogs,
} from '../../support/dialog-harness.js';
import { textsPaintedDuring } from '../../support/header-harness.js';

const openOn = async (timelineFormats) => openTimelineDialog({ service: await serviceWith({ timelineFormats }) });

function firstLabels(header, start = '2024-01-01') {
  header.start = start;
  const { top, middle, bottom } = header.intervals();
  return [top, middle, bottom].filter(Boolean).map(([{ label }]) => label);
}

describe('a tier’s unit', () => {
  useDialogs();

  it('brings labels that suit three months, months and weeks, with one note', async () => {
    const { dialog, header } = await openTimelineDialog();
    await dialog.click('Middle tier');
    await dialog.fill('Top Interval', '3');
    await dialog.choose('Middle Units', 'Months');
    await dialog.choose('Bottom Units', 'Weeks');
    expect(dialog.notes).to.have.length(1);
    await dialog.click('OK');
    expect(firstLabels(header)).to.eql(['Q1 2024', 'January', 'W1']);
  });

  it('can be quarters, which are three months each', async () => {
    const { dialog, header } = await openTimelineDialog();
    await dialog.choose('Top Units', 'Quarters');
    await dialog.click('Apply');
    expect(dialog.value('Top Interval')).to.equal('1');
    expect(header.activeFormat.top).to.include({ unit: 'months', interval: 3 });
    await dialog.fill('Top Interval', '2');
    await dialog.click('OK');
    expect([header.activeFormat.top.interval, firstLabels(header)[0]]).to.eql([6, 'H1 2024']);
  });

  it('stays months while 30 is typed', async () => {
    const { dialog } = await openTimelineDialog();
    await dialog.fill('Top Interval', '30');
    expect(['Top Units', 'Top Interval', 'Top Date Format'].map((name) => dialog.value(name))).to.eql([
      'Months',
      '30',
      'MMMM y',
    ]);
  });

  it('leaves a row as it was after a look through the list', async () => {
    const { dialog } = await openTimelineDialog();
    for (const unit of ['Years', 'Hours', 'Days']) await dialog.choose('Bottom Units', unit);
    expect(dialog.value('Row')).to.equal('12');
  });

  it('keeps a pattern that the user wrote, and offers one', async () => {
    const { dialog } = await openTimelineDialog();
    await dialog.fill('Bottom Date Format', "d'.'");
    await dialog.click('Apply');
    await dialog.choose('Bottom Units', 'Weeks');
    expect([dialog.value('Bottom Date Format'), dialog.notes]).to.eql(["d'.'", ['Weeks can read like this: W10']]);
    await dialog.click('Use');
    expect(dialog.value('Bottom Date Format')).to.equal("'W'w");
  });

  it('is none of the row’s own in a new middle tier, in any predefined row', async () => {
    const { dialog, service } = await openTimelineDialog();
    for (let row = 1; row <= service.timelineFormats.length; row++) {
      await dialog.select(row);
      await dialog.click('Middle tier');
      expect([dialog.value('Top Units'), dialog.value('Bottom Units'), 'None']).not.to.include(
        dialog.value('Middle Units'),
      );
      expect(dialog.value('Middle Date Format')).not.to.equal('');
    }
    expect((await dialog.export()).version).to.equal(1);
  });

  for (const [row, units, labels] of [
    [5, ['Years', 'Quarters', 'Months'], ['2024', 'Q1', 'J']],
    [9, ['Quarters', 'Months', 'Weeks'], ['Q1 2024', 'January 2024', '31']],
    [11, ['Months', 'Weeks', 'Days'], ['January 2024', 'Dec 31, 2023', 'M']],
  ]) {
    it(`gives ${units.join(', ')} where no unit lies between a row’s two, and takes that back`, async () => {
      const { dialog, header } = await openTimelineDialog();
      await dialog.select(row);
      await dialog.click('Middle tier');
      expect(['Top', 'Middle', 'Bottom'].map((tier) => dialog.value(`${tier} Units`))).to.eql(units);
      await dialog.click('Apply');
      expect(firstLabels(header)).to.eql(labels);
      await dialog.click('Middle tier');
      expect(dialog.value('Row')).to.equal(`${row}`);
    });
  }

  it('keeps the user’s pattern with a tier that moves to the middle', async () => {
    const { dialog } = await openTimelineDialog();
    await dialog.select(9);
    await dialog.fill('Top Date Format', 'MM/yy');
    await dialog.click('Middle tier');
    expect(dialog.value('Middle Date Format')).to.equal('MM/yy');
  });

  it('can be thirds, or any of the host’s periods, whose names stay text', async () => {
    const { page } = await mount('<gantt-timeline-header start="2024-01-01" pixels-per-day="30" time-zone="UTC">');
    const listOf = (name) => [{ start: '2024-01-01', end: '2024-06-01', name }];
    const periods = { a: { name: 'Terms', list: listOf('Spring') }, b: { name: '<b>Phases', list: listOf('Design') } };
    const header = Object.assign(page.firstElementChild, { periods });
    const dialog = await openFormatDialog(header);
    await dialog.choose('Top Units', '<b>Phases');
    await dialog.choose('Bottom Units', 'Thirds');
    await dialog.click('Apply');
    expect(firstLabels(header)[0]).to.equal('Design');
    expect(header.intervals().bottom[1].start).to.equal(Date.UTC(2024, 0, 11));
    await dialog.choose('Top Units', 'Years');
    await dialog.click('OK');
    expect(header.activeFormat.top).not.to.have.property('periods');
  });

  it('shows periods that this header lacks, and says so', async () => {
    const [row] = timelineRows(30);
    const { dialog } = await openOn([{ ...row, top: { ...row.top, unit: 'periods', periods: 'terms' } }]);
    expect([dialog.value('Top Units'), dialog.notes]).to.eql([
      'terms',
      ['This time line does not have these periods, and leaves the tier out.'],
    ]);
  });
});

describe('a tier’s rarer fields', () => {
  useDialogs();
  const BAD_FROM = 'Enter a day such as 2027-01-13, a time such as 06:00, or both.';

  for (const [typed, from] of [
    ['2024-01-03', '2024-01-03'],
    ['6:00', '06:00'],
    [' 2024-1-3 6:30', '2024-01-03T06:30'],
  ]) {
    it(`reads "${typed}" as from ${from}, and leaves none when it is emptied`, async () => {
      const { dialog, header } = await openTimelineDialog();
      await dialog.fill('Bottom From', typed);
      expect(dialog.control('Bottom From').value).to.equal(typed);
      await dialog.click('Apply');
      expect(header.activeFormat.bottom.from).to.equal(from);
      await dialog.fill('Bottom From', '');
      await dialog.click('Apply');
      expect(dialog.value('Row')).to.equal('12');
    });
  }

  it('marks a from that is no wall time, blocks saving, and leads back to it', async () => {
    const { dialog } = await openOn(timelineRows(30, 60));
    for (const text of ['soon', '2027-02-30', '25:00', '06:00Z']) {
      await dialog.fill('Top From', text);
      expect([dialog.notes, dialog.control('Top From').getAttribute('aria-invalid')]).to.eql([[BAD_FROM], 'true']);
      expect(dialog.disabledButtons).to.include.members(['OK', 'Apply']);
    }
    await dialog.select(2);
    expect(dialog.notes).to.eql([`Row 1, Top From: ${BAD_FROM}`]);
    await dialog.click('Show');
    expect([dialog.selectedRow, dialog.focus]).to.eql([1, 'Top From']);
  });

  it('warns of a day on which the unit cannot begin, and takes it back at Escape', async () => {
    const { dialog } = await openTimelineDialog();
    await dialog.fill('Top From', '2024-01-31');
    expect(dialog.notes).to.eql(['This day is ignored: months and years can begin up to the 28th.']);
    await dialog.keys('Escape');
    expect([dialog.isShowing, dialog.control('Top From').value, dialog.notes]).to.eql([true, '', []]);
  });

  it('hides a tier, in the preview too, but never the last', async () => {
    const { dialog, header } = await openOn(timelineRows(30));
    expect(await textsPaintedDuring(() => dialog.click('Bottom Hidden')))
      .to.include('March 2024')
      .and.not.include('9');
    expect(dialog.control('Top Hidden').disabled).to.equal(true);
    await dialog.click('OK');
    expect(firstLabels(header)).to.eql(['January 2024', 'January 2024']);
  });
});
