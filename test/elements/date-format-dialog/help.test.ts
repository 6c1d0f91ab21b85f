import { expect } from '@open-wc/testing';
import { insertInto } from '../../../src/elements/date-format-dialog/guide.js';
import { openDateDialog, textOf, useDialogs } from '../../support/dialog-harness.js';

const codesIn = (dialog, selector) => dialog.findAll(`${selector} code`).map(textOf);
const EXAMPLE = 'Type this date';
const forTier = (unit, tier = {}) => ({ expandsTokens: true, tier: { unit, interval: 1, pattern: 'd', ...tier } });

describe('the guide to the letters', () => {
  useDialogs();
  async function openGuide(pattern, settings = {}) {
    const { dialog } = await openDateDialog(pattern, { settings });
    await dialog.click('Pattern letters');
    return dialog;
  }

  it('has every letter, with a live example', async () => {
    const dialog = await openGuide('y');
    expect([...new Set(codesIn(dialog, '.guide').join(''))]).to.have.members([...'GyYMLwWDdFEuaHkKhmsSzZX']);
    expect(dialog.findAll('.guide button').map(textOf)).to.include.members(['EEEE Saturday', 'D 69', 'hh 02']);
  });

  it('inserts at the caret, and leaves the caret after it', async () => {
    const dialog = await openGuide('d  y');
    await dialog.click('Format String');
    await dialog.keys('Home', 'ArrowRight', 'ArrowRight');
    await dialog.click('MMMM March');
    await dialog.type(',');
    expect(dialog.value('Format String')).to.equal('d MMMM, y');
  });

  it('adds to the end of a pattern that has had no caret, and starts a row where none is selected', async () => {
    const dialog = await openGuide('d ');
    await dialog.click('MMMM March');
    expect(dialog.value('Format String')).to.equal('d MMMM');
    await dialog.click('Delete');
    await dialog.click('yy 24');
    expect([dialog.value('Description'), dialog.value('Format String')]).to.eql(['New format', 'yy']);
  });

  it('is one tab stop, with arrows inside', async () => {
    const dialog = await openGuide('y');
    dialog.control('Pattern letters').focus();
    await dialog.keys('Tab');
    expect(dialog.focus).to.equal('yyyy 2024');
    await dialog.keys('ArrowRight');
    expect(dialog.focus).to.equal('yy 24');
    await dialog.keys('Tab');
    expect(dialog.focus).to.equal('Up');
  });

  const always = ['{quarter}', '{half}', '{weekdayShort}', '{weekdayLetter}', '{monthLetter}', '{ordinal}'];
  const ofTiers = [...always, '{range}', '{end}', '{Early|Late|Night}'];
  const fiscal = ['Year', 'Year:2', 'StartYear', 'StartYear:2', 'Half', 'Quarter', 'Month'].map(
    (name) => `{fiscal${name}}`,
  );
  for (const [settings, tokens] of [
    [{}, []],
    [{ expandsTokens: true }, always],
    [{ expandsTokens: true, fiscalYearStart: 10, origin: 0, finish: 0 }, [...always, ...fiscal, '{n}', '{nToFinish}']],
    [forTier('weeks'), ofTiers],
    [forTier('thirds'), [...ofTiers, '{name}']],
    [forTier('weeks', { from: '2024-01-03' }), [...ofTiers, '{n}']],
  ]) {
    it(`offers ${tokens.length} tokens for ${JSON.stringify(settings)}`, async () => {
      const dialog = await openGuide('y', settings);
      expect(codesIn(dialog, '.guide').filter((code) => code[0] === '{')).to.have.members(tokens);
    });
  }

  it('shows the tokens for the tier, and inserts only the token', async () => {
    const dialog = await openGuide('d', forTier('weeks'));
    const buttons = dialog.findAll('.guide button').map(textOf);
    expect(buttons).to.include.members(['{range} Mar 3 – 9', '{end} 3–9', '{ordinal} 3rd', '{weekdayShort} Su', 'd 9']);
    await dialog.click('{ordinal}');
    expect([dialog.value('Format String'), dialog.value('Result')]).to.eql(["d'{ordinal}'", '3rd']);
  });

  it('steps out of quoted text for letters, and joins it for tokens', () => {
    expect(insertInto("'Week of'", 6, 6, 'w').pattern).to.equal("'Week 'w'of'");
    expect(insertInto("'Q'", 3, 3, "'{quarter}'").pattern).to.equal("'Q{quarter}'");
    expect(insertInto("'Q'", 2, 2, "'{quarter}'").pattern).to.equal("'Q{quarter}'");
    expect(insertInto('d MMM y', 2, 5, 'MM')).to.eql({ pattern: 'd MM y', caret: 4 });
  });
});

describe('format by example', () => {
  useDialogs();

  it('offers the choices, each on another day, and adds the chosen one as a row', async () => {
    const { dialog, applied } = await openDateDialog('y', { lang: 'en-GB' });
    await dialog.fill(EXAMPLE, 'Thu 31 Dec 2026');
    expect([...dialog.find('.suggestions').children].map(textOf).slice(1)).to.eql([
      'EEE d MMM yyyy Mon 4 Jan 2027',
      'EEE dd MMM yyyy Mon 04 Jan 2027',
    ]);
    expect(textOf(dialog.find('.suggestions span'))).to.match(/^Another date, 4 Jan 2027/);
    await dialog.click('EEE dd MMM yyyy');
    expect(dialog.column('Format String')).to.include('y');
    await dialog.click('OK');
    expect(applied).to.eql(['EEE dd MMM yyyy']);
  });

  it('reads the user’s language, and takes the best at Enter', async () => {
    const { dialog } = await openDateDialog('y', { lang: 'de' });
    await dialog.fill('Dieses Datum', 'Donnerstag, KW 53');
    await dialog.keys('Enter');
    expect(dialog.value('Ergebnis')).to.equal('Samstag, KW 10');
  });

  it('fills a row that New has just made, but no saved row like it', async () => {
    const { dialog } = await openDateDialog('MMM d, y');
    await dialog.fill('Description', 'Mine');
    await dialog.fill(EXAMPLE, 'Dec');
    await dialog.keys('Enter');
    await dialog.click('New');
    await dialog.fill(EXAMPLE, 'Thu');
    await dialog.keys('Enter');
    expect([dialog.value('Format String', 2), ...dialog.column('Format String').slice(14)]).to.eql([
      'MMM d, y',
      'EEE',
      'MMM',
    ]);
  });

  for (const [lang, week] of [
    ['en-US', '(week 1 of 2027)'],
    ['en-GB', '(week 53 of 2026)'],
  ]) {
    it(`says in ${lang} that the sample lies in ${week}`, async () => {
      const { dialog } = await openDateDialog('y', { lang });
      expect(textOf(dialog.control(EXAMPLE))).to.contain(week);
    });
  }

  for (const typed of ['Week 1, 2027', 'Week 1, 2026']) {
    it(`gives "${typed}" the year of the week, which is right around New Year`, async () => {
      const { dialog } = await openDateDialog('y');
      await dialog.fill(EXAMPLE, typed);
      expect(codesIn(dialog, '.suggestions')).to.eql(["'Week' w, YYYY"]);
    });
  }

  it('reads the date that the Result column shows, and freezes none of it', async () => {
    const { dialog } = await openDateDialog('y');
    await dialog.fill(EXAMPLE, 'Sat 09.03.24');
    await dialog.keys('Enter');
    expect([dialog.value('Format String'), dialog.notes]).to.eql(['EEE dd.MM.yy', []]);
  });

  for (const button of ['OK', 'Apply']) {
    it(`takes the best suggestion at ${button}`, async () => {
      const { dialog, applied, service } = await openDateDialog('y');
      await dialog.fill(EXAMPLE, '4 July 1976');
      await dialog.click(button);
      expect([applied, service.dateFormats.at(-1).pattern]).to.eql([['d MMMM yyyy'], 'd MMMM yyyy']);
      expect(dialog.isShowing).to.equal(button === 'Apply');
    });

    it(`stays open at ${button} if there is none, says why, and saves nothing`, async () => {
      const { dialog, applied, service } = await openDateDialog('d y');
      await dialog.fill(EXAMPLE, '31 Feb 2026');
      await dialog.click(button);
      expect([dialog.isShowing, applied, service.dateFormats.length]).to.eql([true, [], 14]);
      expect(dialog.notes).to.eql([
        'This could not be read as a real date or time. Nothing was applied. Change the example, or clear it to use the selected row.',
      ]);
      await dialog.expectAccessible();
      await dialog.keys('Escape');
      await dialog.click(button);
      expect(applied).to.eql(['d y']);
    });
  }

  it('applies a row that was chosen after the example was typed', async () => {
    const { dialog, applied } = await openDateDialog('y');
    await dialog.fill(EXAMPLE, '4 July 1976');
    await dialog.select(13);
    await dialog.click('OK');
    expect(applied).to.eql(['yyyy-MM-dd']);
  });

  it('says what will stay as it was typed', async () => {
    const { dialog } = await openDateDialog('y');
    await dialog.fill(EXAMPLE, 'Room 101, 3 Dec');
    expect(dialog.notes).to.eql(['“Room 101” is fixed text: it will read the same on every date.']);
  });

  it('finds a token for a tier, and prints it for the interval that holds today', async () => {
    const { dialog } = await openDateDialog('y', { settings: { ...forTier('fiscal-years'), fiscalYearStart: 4 } });
    await dialog.fill(EXAMPLE, 'FY26/27');
    await dialog.keys('Enter');
    expect(dialog.value('Result')).to.equal('FY23/24');
  });

  it('follows the user’s settings, also while it is open', async () => {
    const { dialog, service } = await openDateDialog('w');
    expect(textOf(dialog.control(EXAMPLE))).to.match(/3:45:09 PM \(week 1 of 2027\)/);
    await service.update({ settings: { firstDayOfWeek: 1, minimalDaysInFirstWeek: 4, hourCycle: 'h23' } });
    await dialog.keys();
    expect(textOf(dialog.control(EXAMPLE))).to.match(/15:45:09 \(week 53 of 2026\)/);
  });

  it('leaves alone the Enter and Escape with which Safari ends a composition', async () => {
    const { dialog } = await openDateDialog('y');
    await dialog.fill(EXAMPLE, 'Dec');
    const field = dialog.find('.help input');
    // No driver has an IME.
    for (const key of ['Enter', 'Escape']) {
      field.dispatchEvent(
        new KeyboardEvent('keydown', { key, keyCode: 229, cancelable: true, bubbles: true, composed: true }),
      );
    }
    await dialog.keys();
    expect([field.value, dialog.value('Format String')]).to.eql(['Dec', 'y']);
  });

  it('says when nothing matches, and empties the field at Escape without closing', async () => {
    const { dialog } = await openDateDialog('y');
    await dialog.fill(EXAMPLE, 'soon');
    expect(textOf(dialog.find('#suggestions'))).to.equal('No part of that date was found in this text.');
    await dialog.keys('Escape');
    expect([dialog.find('.help input').value, textOf(dialog.find('#suggestions'))]).to.eql(['', '']);
    await dialog.keys('Escape');
    expect(dialog.isShowing).to.equal(false);
  });
});
