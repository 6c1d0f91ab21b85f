import { expect, waitUntil } from '@open-wc/testing';
import {
  dateRows,
  DialogHarness,
  mount,
  NOW,
  openDateDialog,
  serviceWith,
  useDialogs,
} from '../../support/dialog-harness.js';
import { record } from '../../support/header-harness.js';

describe('<date-format-dialog>', () => {
  useDialogs();

  it('is modal, with its title and columns, and selects the row with exactly the pattern', async () => {
    const service = await serviceWith({ dateFormats: dateRows('yy ', 'YY', 'yy') });
    const { dialog } = await openDateDialog('yy', { service });
    expect([dialog.find(':modal h2').textContent, dialog.selectedRow]).to.eql(['Date Formats', 3]);
    expect(dialog.headings).to.eql(['Row', 'Description', 'Format String', 'Result']);
    await dialog.expectAccessible();
  });

  for (const pattern of ['d MMM', '']) {
    it(`adds a row described as unknown for "${pattern}", and applies it on itself after show()`, async () => {
      const { page } = await mount('<date-format-dialog></date-format-dialog>');
      const dialog = new DialogHarness(page.firstElementChild);
      const [applied, bubbled] = [record(dialog.element, 'date-format-apply'), record(page, 'date-format-apply')];
      dialog.element.show(pattern);
      await dialog.keys();
      expect([dialog.value('Row'), dialog.value('Description')]).to.eql(['15 *', 'unknown']);
      await dialog.click('OK');
      expect([applied, bubbled]).to.eql([[{ pattern }], []]);
    });
  }

  it('only manages the table when it is shown with no pattern', async () => {
    const { page, service } = await mount('<date-format-dialog></date-format-dialog>');
    const dialog = new DialogHarness(page.firstElementChild);
    const applied = record(dialog.element, 'date-format-apply');
    dialog.element.show();
    await dialog.keys();
    await dialog.select(1);
    await dialog.fill('Description', 'Mine');
    await dialog.click('OK');
    expect([service.dateFormats.length, service.dateFormats[0].description, applied]).to.eql([14, 'Mine', []]);
  });

  it('shows the current time as the user types, and as the clock goes on', async () => {
    const { dialog } = await openDateDialog('HH');
    await dialog.click('Format String');
    await dialog.type(':mm');
    expect(dialog.value('Result')).to.equal('14:05');
    Date.now = () => NOW + 86_400_000;
    await waitUntil(() => dialog.value('Result', 13) === '2024-03-10', 'the result stood still', { timeout: 10_000 });
  });

  it('uses the opener’s locale and zone, and expands tokens only where the opener does', async () => {
    const pattern = "EEEE HH:mm '{quarter}'";
    const settings = { locale: 'de', timeZone: 'Asia/Kolkata' };
    const plain = await openDateDialog(pattern, { settings });
    expect(plain.dialog.value('Result')).to.equal('Samstag 19:35 {quarter}');
    await plain.dialog.click('Cancel');
    const { dialog } = await openDateDialog(pattern, { settings: { ...settings, expandsTokens: true } });
    expect(dialog.value('Result')).to.equal('Samstag 19:35 1');
  });

  it('says where and why a pattern is invalid, saves it, and never applies it', async () => {
    const { dialog, service, applied } = await openDateDialog('Week w');
    const reason = '“e” at position 2 is no pattern letter. Put words in single quotes.';
    expect(dialog.value('Result')).to.equal(`Date Parse Error ${reason}`);
    expect(dialog.notes).to.eql([`Week w ${reason}`, 'This pattern is invalid: it will be saved, but not applied.']);
    expect(dialog.find('[role=status] mark').textContent).to.equal('ee');
    expect(dialog.control('Format String').getAttribute('aria-invalid')).to.equal('true');
    await dialog.click('Apply');
    expect([service.dateFormats.at(-1).pattern, applied]).to.eql(['Week w', []]);
    await dialog.click("Use 'Week' w");
    expect([dialog.value('Result'), dialog.notes]).to.eql(['Week 10', []]);
  });

  it('says what another dialect has that no pattern can say, and offers nothing', async () => {
    const { dialog } = await openDateDialog('MMMM Do');
    expect(dialog.notes[0]).to.equal(
      'MMMM Do This looks like a pattern for Moment / Day.js. No pattern here can say what its “Do” does.',
    );
    expect(dialog.findAll('.note button')).to.eql([]);
  });

  for (const [slip, fix] of [
    ['MMM YYYY', 'MMM yyyy'],
    ['DD MMM', 'dd MMM'],
    ['yyyy-mm-dd', 'yyyy-MM-dd'],
    ['HH:MM', 'HH:mm'],
    ['hh:mm', 'HH:mm'],
    ['%Y-%m-%d', 'yyyy-MM-dd'],
    ['dddd, MMMM D YYYY', 'EEEE, MMMM d yyyy'],
  ]) {
    it(`warns of ${slip}, allows it, and makes it ${fix} in one click`, async () => {
      const { dialog, applied } = await openDateDialog(slip);
      expect(dialog.findAll('.note.warning')).to.have.length(1);
      await dialog.click('Apply');
      await dialog.click(`Use ${fix}`);
      expect(dialog.notes).to.eql([]);
      await dialog.click('OK');
      expect(applied).to.eql([slip, fix]);
    });
  }
});
