import { expect } from '@open-wc/testing';
import { openTimelineDialog, serviceWith, timelineRows, useDialogs } from '../../support/dialog-harness.js';
import { textsPaintedDuring } from '../../support/header-harness.js';

const tierHeadings = (tier) =>
  ['Units', 'Interval', 'Date Format', 'Date Alignment', 'Tick Lines'].map((name) => `${tier} ${name}`);
const openWith = async (...scales) =>
  openTimelineDialog({ service: await serviceWith({ timelineFormats: timelineRows(...scales) }) });

/** Applying a row moves the view, so it is set again. */
function labelsOf(header, tier, start = '2024-01-01') {
  header.start = start;
  return header.intervals()[tier].map(({ label }) => label);
}

describe('editing in <timeline-format-dialog>', () => {
  useDialogs();

  it('has its title, columns and hint, and an editor named after each column', async () => {
    const { dialog } = await openTimelineDialog();
    const columns = ['Enabled', 'Pixels per day', ...tierHeadings('Top'), 'Scale Divisor', ...tierHeadings('Bottom')];
    expect([dialog.find('h2').textContent, ...dialog.headings]).to.eql(['TimeLine Format', 'Row', ...columns]);
    expect(dialog.findAll('td :is(input, select)').map((editor) => editor.getAttribute('aria-label'))).to.eql(columns);
    expect(dialog.find('dialog').innerText).to.contain('Disabling a row is easier to undo than deleting it.');
    await dialog.expectAccessible();
  });

  it('saves what each editor sets', async () => {
    const { dialog, service } = await openWith(30);
    await dialog.fill('Pixels per day', '45.5');
    await dialog.choose('Top Units', 'Weeks');
    await dialog.fill('Top Interval', '2');
    await dialog.fill('Top Date Format', 'd MMM');
    await dialog.choose('Top Date Alignment', 'Right');
    for (const name of ['Top Tick Lines', 'Scale Divisor', 'Enabled', 'OK']) await dialog.click(name);
    const top = { unit: 'weeks', interval: 2, pattern: 'd MMM', align: 'right', tickLines: false };
    expect(service.timelineFormats).to.eql([{ ...timelineRows(45.5)[0], enabled: false, divider: false, top }]);
  });

  it('chooses a pattern through …, into the draft alone, as a string and not a link', async () => {
    const { dialog, header, service } = await openTimelineDialog();
    const chooser = await dialog.openChooser('Choose Top Date Format');
    expect(chooser.value('Description')).to.equal('Month and year');
    await chooser.select(13);
    await chooser.click('OK');
    expect([dialog.value('Top Date Format'), dialog.focus]).to.eql(['yyyy-MM-dd', 'Choose Top Date Format']);
    expect(header.activeFormat.top.pattern).to.equal('MMMM y');
    await dialog.click('OK');
    await service.update({ dateFormats: [] });
    expect(labelsOf(header, 'top')[0]).to.equal('2024-01-01');
  });

  it('keeps its pattern when the chosen one is invalid, and stays open at the other dialog’s Escape', async () => {
    const { dialog } = await openTimelineDialog();
    const chooser = await dialog.openChooser('Choose Top Date Format');
    await chooser.fill('Format String', 'q');
    await chooser.click('Apply');
    await chooser.keys('Escape');
    expect([chooser.isShowing, dialog.isShowing, dialog.value('Top Date Format')]).to.eql([false, true, 'MMMM y']);
  });

  for (const [name, text, values] of [
    ['Pixels per day', 'Enter a positive number.', ['0', '-1', 'abc', '']],
    ['Bottom Interval', 'Enter a positive whole number.', ['0', '-1', '0.3', '']],
  ]) {
    it(`marks a bad ${name}, announces it and blocks saving`, async () => {
      const { dialog } = await openWith(30);
      for (const value of values) {
        await dialog.fill(name, value);
        expect([dialog.value(name), dialog.notes, dialog.control(name).getAttribute('aria-invalid')]).to.eql([
          value,
          [text],
          'true',
        ]);
        expect(dialog.disabledButtons).to.include.members(['OK', 'Apply']);
      }
      await dialog.fill(name, '30');
      expect(dialog.disabledButtons).not.to.include('OK');
    });
  }

  it('leads back to a row that blocks saving', async () => {
    const { dialog } = await openWith(30, 60);
    await dialog.fill('Top Interval', 'x');
    await dialog.select(2);
    expect([dialog.value('Top Interval', 1), dialog.notes]).to.eql([
      'x',
      ['Row 1, Top Interval: Enter a positive whole number.'],
    ]);
    await dialog.click('Show');
    await dialog.type('2');
    expect([dialog.value('Top Interval', 1), dialog.notes]).to.eql(['2', []]);
  });

  for (const [lang, typed, scale] of [
    ['de', '0,5', 0.5],
    ['de', '1.000', 1000],
    ['en-US', ' 1 200.5 ', 1200.5],
    ['ar', '٣٠٫٥', 30.5],
    ['ja', '４８', 48],
  ]) {
    it(`reads "${typed}" in ${lang} as ${scale}`, async () => {
      const { dialog, header } = await openTimelineDialog({ lang });
      const input = dialog.find('td.number input');
      await dialog.paste(input, typed);
      expect(input.value).to.equal(typed);
      await dialog.click(dialog.find('.primary'));
      expect(header.pixelsPerDay).to.equal(scale);
    });
  }

  it('makes 4,000 ten times as much when a 0 is typed after it', async () => {
    const { dialog } = await openWith(4000, 30);
    await dialog.select(1);
    await dialog.keys('ArrowRight', 'ArrowRight', 'Enter', '0', 'ArrowDown');
    expect(dialog.value('Pixels per day', 1)).to.equal('40,000');
  });

  it('warns of a row hidden by an earlier enabled one, and saves it all the same', async () => {
    const { dialog } = await openWith(30, 30);
    expect(dialog.cell('Pixels per day', 2).title).to.equal('Row 1 has the same scale and hides this row.');
    await dialog.click('Enabled');
    expect(dialog.cell('Pixels per day', 2).title).to.equal('');
    await dialog.click('Enabled');
    await dialog.select(2);
    expect(dialog.notes).to.eql(['Row 1 has the same scale and hides this row.']);
    expect(dialog.disabledButtons).not.to.include('OK');
  });

  it('warns where labels will not fit, with a scale at which they do', async () => {
    const { dialog, header } = await openWith(30);
    // Quoted text has no shorter form.
    await dialog.fill('Bottom Date Format', "'Wednesday'");
    const scale = Number(/They fit from (\d+) pixels per day/.exec(dialog.notes[0])[1]);
    const context = Object.assign(new OffscreenCanvas(1, 1).getContext('2d'), { font: '12px sans-serif' });
    expect(scale - context.measureText('Wednesday').width).to.be.within(0, 12);
    await dialog.click(`Use ${scale}`);
    expect(dialog.notes).to.eql([]);
    expect(await textsPaintedDuring(() => dialog.click('OK'))).to.include('Wednesday');
    expect(header.pixelsPerDay).to.equal(scale);
  });

  it('previews the draft at the row’s scale before anything is applied', async () => {
    const { dialog, header } = await openWith(30);
    await dialog.fill('Bottom Date Format', "d'");
    expect(await textsPaintedDuring(() => dialog.type("!'"))).to.include.members(['March 2024', '9!']);
    await dialog.fill('Pixels per day', '10');
    const days = (await textsPaintedDuring(() => dialog.type('0'))).filter((text) => text.endsWith('!'));
    expect(new Set(days).size).to.be.closeTo(dialog.find('.preview').clientWidth / 100, 2);
    expect(header.activeFormat).to.eql(timelineRows(30)[0]);
    expect(await textsPaintedDuring(() => dialog.click('Delete'))).to.include('Select a row to see it here.');
  });

  it('sorts by scale in one action, and keeps the selection', async () => {
    const { dialog } = await openWith(100, 5, 30, 9);
    await dialog.click('Sort by scale');
    expect([dialog.column('Pixels per day'), dialog.selectedRow]).to.eql([['5', '9', '30', '100'], 3]);
    expect(dialog.control('Sort by scale').disabled).to.equal(true);
  });

  it('starts a new row from the header’s scale and format, at a scale of its own', async () => {
    const { dialog } = await openTimelineDialog();
    await dialog.select(10);
    await dialog.click('New');
    const values = ['Row', 'Pixels per day', 'Top Units', 'Bottom Units'].map((name) => dialog.value(name));
    expect([...values, dialog.focus]).to.eql(['10 *', '30', 'Months', 'Days', 'Pixels per day']);
    await dialog.click('New');
    expect(Number(dialog.value('Pixels per day')))
      .to.be.above(30)
      .and.below(31);
  });

  it('shows the middle tier’s columns only while a row has one', async () => {
    const { dialog, header } = await openTimelineDialog();
    await dialog.click('Middle tier');
    expect(dialog.headings.slice(9, 14)).to.eql(tierHeadings('Middle'));
    expect(dialog.column('Middle Units').slice(10, 12)).to.eql(['None', 'Weeks']);
    await dialog.click('Apply');
    expect(labelsOf(header, 'middle').slice(1, 3)).to.eql(['W2', 'W3']);
    await dialog.click('Middle tier');
    await dialog.click('Apply');
    expect([dialog.headings.length, dialog.value('Row'), header.intervals().middle]).to.eql([14, '12', undefined]);
  });

  it('offers no fiscal units without a start', async () => {
    const { dialog } = await openTimelineDialog();
    expect(dialog.control('Top Units').textContent).to.contain('Years').and.not.to.contain('Fiscal');
  });

  it('offers fiscal units with a start, and a pattern for them', async () => {
    const { dialog, header } = await openTimelineDialog({ attributes: 'fiscal-year-start="10"' });
    await dialog.choose('Top Units', 'Fiscal quarters');
    await dialog.click('OK');
    expect(labelsOf(header, 'top')).to.eql(['Q2 FY24']);
  });
});

describe('showing ISO week numbers under the months', () => {
  useDialogs();
  // In ISO week 53, and the first day of American week 2.
  const SUNDAY = '2021-01-03';
  const ISO = 'These are ISO 8601 weeks.';

  for (const [lang, attributes, verdict, first] of [
    ['en-GB', '', ISO, 'W53'],
    ['en-US', 'first-day-of-week="1" minimal-days-in-first-week="4"', ISO, 'W53'],
    ['en-US', '', 'begin on Sunday, and week 1 holds January 1. These are not ISO 8601 weeks.', 'W2'],
  ]) {
    it(`takes a unit and OK in ${lang} ${attributes}, and says which rule counts`, async () => {
      const { dialog, header } = await openTimelineDialog({ lang, attributes });
      await dialog.choose('Bottom Units', 'Weeks');
      expect(dialog.notes).to.have.length(1);
      expect(dialog.notes[0]).to.contain(verdict);
      await dialog.click('OK');
      expect(['top', 'bottom'].map((tier) => labelsOf(header, tier, SUNDAY)[0])).to.eql(['January 2021', first]);
    });
  }

  it('takes one click more where the locale counts otherwise, and one to go back', async () => {
    const { dialog, header, service } = await openTimelineDialog({ lang: 'en-US' });
    await dialog.choose('Bottom Units', 'Weeks');
    for (const button of ['Use ISO 8601', 'Apply']) await dialog.click(button);
    expect(dialog.notes[0]).to.contain(ISO);
    expect(service.settings).to.eql({ firstDayOfWeek: 1, minimalDaysInFirstWeek: 4 });
    expect(service.timelineFormats.filter((row) => row.isoWeeks)).to.eql([]);
    expect(labelsOf(header, 'bottom', SUNDAY).slice(0, 2)).to.eql(['W53', 'W1']);
    expect(new Date(header.intervals().bottom[1].start).getUTCDay()).to.equal(1);
    for (const button of ['Use Sunday', 'OK']) await dialog.click(button);
    expect(labelsOf(header, 'bottom', SUNDAY)[0]).to.equal('W2');
    expect(service.settings).to.eql({});
  });

  it('works in German from the list of date formats', async () => {
    const { dialog, header } = await openTimelineDialog({ lang: 'de' });
    await dialog.choose('Einheit (Unten)', 'Wochen');
    const chooser = await dialog.openChooser('Format (Unten) wählen');
    await chooser.select(chooser.column('Beschreibung').indexOf('Kalenderwoche') + 1);
    await chooser.click('OK');
    expect(dialog.notes).to.eql([
      'Wochen beginnen hier am Montag; Woche 1 enthält den 4. Januar. Das sind Wochen nach ISO 8601.',
    ]);
    await dialog.click('OK');
    expect(labelsOf(header, 'bottom', SUNDAY).slice(0, 2)).to.eql(['W53', 'W1']);
  });
});
