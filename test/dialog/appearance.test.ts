import { expect } from '@open-wc/testing';
import { labelPattern } from '../../src/preferences/named-labels.js';
import { emulateMedia, itExcept, noMediaEmulation, noNarrowViewport, setViewport } from '../support/browser.js';
import {
  openDateDialog,
  openTimelineDialog,
  serviceWith,
  textOf,
  timelineRows,
  useDialogs,
} from '../support/dialog-harness.js';

const overflows = (element) => element.scrollWidth > element.clientWidth + 1;

function cutOptionsOf(select) {
  const { fontSize, fontFamily, paddingLeft, paddingRight } = getComputedStyle(select);
  const context = Object.assign(new OffscreenCanvas(1, 1).getContext('2d'), { font: `${fontSize} ${fontFamily}` });
  const room = select.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
  return [...select.options].map(({ text }) => text).filter((text) => context.measureText(text).width > room + 1);
}

/** The words and tokens of a pattern that run over two lines. */
function brokenWordsOf(pattern) {
  const texts = document.createTreeWalker(pattern, NodeFilter.SHOW_TEXT);
  const broken = [];
  while (texts.nextNode()) {
    for (const { 0: word, index } of texts.currentNode.data.matchAll(/'?\{.*?\}'?|\w+/g)) {
      const range = new Range();
      range.setStart(texts.currentNode, index);
      range.setEnd(texts.currentNode, index + word.length);
      const tops = [...range.getClientRects()].filter(({ width }) => width).map(({ top }) => top);
      if (new Set(tops).size > 1) broken.push(word);
    }
  }
  return broken;
}

function expectWholePatterns(dialog) {
  const patterns = dialog.findAll('td.pattern > bdi');
  expect(patterns.flatMap(brokenWordsOf)).to.eql([]);
  expect(patterns.filter((one) => one.scrollHeight > one.clientHeight + 2).map(textOf)).to.eql([]);
  const fields = dialog.findAll('td.pattern input');
  expect(fields.filter(overflows).map(({ value }) => value)).to.eql([]);
}

function expectToFit(dialog) {
  const { left, right, top, bottom } = dialog.box;
  expect(Math.min(left, top, innerWidth - right, innerHeight - bottom)).to.be.at.least(0);
  expect(dialog.findAll('dialog, .scroller, th, .buttons button, .guide').filter(overflows).map(textOf)).to.eql([]);
}

function expectOnTop(dialog, control) {
  const { x, y, width, height } = control.getBoundingClientRect();
  const hit = dialog.element.shadowRoot.elementFromPoint(x + width / 2, y + height / 2);
  expect(control.contains(hit), control.outerHTML).to.equal(true);
}

/** With a warning, an error, a blocker, a disabled row and three tiers. */
async function troubledTimelineDialog(options = {}) {
  const { dialog } = await openTimelineDialog(options);
  await dialog.click('Enabled');
  await dialog.fill('Top Date Format', 'MMM YYYY');
  await dialog.fill('Bottom Date Format', 'q');
  await dialog.select(11);
  await dialog.click('Middle tier');
  await dialog.fill('Top Interval', '0');
  await dialog.fill('Top Date Format', 'MMM YYYY');
  return dialog;
}

/** With an error, suggestions and the guide. */
async function busyDateDialog(options = {}) {
  const { dialog } = await openDateDialog('Week w', { settings: { expandsTokens: true }, ...options });
  await dialog.click('Pattern letters');
  await dialog.fill('Type this date', '31 Dec');
  return dialog;
}

describe('how the dialogs look', function () {
  // axe takes seconds over a table of 19 columns.
  this.timeout(90_000);
  useDialogs();

  for (const lang of ['en', 'de', 'fr', 'es', 'pt', 'ja', 'zh', 'ar']) {
    it(`shows every column in ${lang} at 1280 px, with two tiers and with three`, async () => {
      const { dialog } = await openTimelineDialog({ lang, dir: lang === 'ar' ? 'rtl' : 'ltr' });
      const shownColumns = () => dialog.findAll('th').filter(({ offsetWidth }) => offsetWidth >= 30).length;
      const cutWords = () => [
        ...dialog
          .findAll('td.choice, td.number, [aria-selected=false] td.pattern, td.pattern > bdi, td input[type=text]')
          .filter(overflows)
          .map(textOf),
        ...dialog.findAll('select').flatMap(cutOptionsOf),
      ];
      expectToFit(dialog);
      expect([shownColumns(), cutWords()]).to.eql([14, []]);
      await dialog.click(dialog.find('.options input'));
      expectToFit(dialog);
      expect([shownColumns(), cutWords()]).to.eql([19, []]);
      // A pattern's field reaches beyond its cell, and nothing may cover or clip it there.
      for (const control of dialog.findAll('td.pattern :is(input, button)')) expectOnTop(dialog, control);
    });
  }

  for (const lang of ['en', 'de']) {
    it(`shows the predefined patterns whole beside a third tier in ${lang}, in their fields too`, async () => {
      const { dialog } = await openTimelineDialog({ lang });
      await dialog.click(dialog.find('.options input'));
      for (const row of [6, 11, 15, 17]) {
        await dialog.select(row);
        expectWholePatterns(dialog);
      }
    });
  }

  it('shows the menu’s longest labels whole in each of three tiers', async () => {
    const names = ['fiscal-quarter-span', 'fiscal-span', 'sprint+range', 'date-clock', 'weekday-letter', 'countdown'];
    const timelineFormats = timelineRows(30, 40, 50, 60, 70, 80).map((row, index) => {
      const tier = { ...row.top, unit: 'fiscal-quarters', pattern: labelPattern(names[index], 'en-US') };
      return { ...row, top: tier, middle: tier, bottom: tier };
    });
    const service = await serviceWith({ timelineFormats });
    const { dialog } = await openTimelineDialog({ service, attributes: 'fiscal-year-start="4"' });
    for (let row = 1; row <= names.length; row++) {
      await dialog.select(row);
      expectWholePatterns(dialog);
      expect(dialog.findAll('select').flatMap(cutOptionsOf)).to.eql([]);
      expect(
        dialog
          .findAll('[aria-selected=false] td, td input')
          .filter(overflows)
          .map(({ outerHTML }) => outerHTML),
      ).to.eql([]);
    }
  });

  for (const [lang, dir] of [
    ['de', 'ltr'],
    ['ar', 'rtl'],
  ]) {
    itExcept(noNarrowViewport, `shows all of the preview or none of it on a phone in ${lang}`, async () => {
      const [row] = timelineRows(30);
      const service = await serviceWith({
        timelineFormats: [{ ...row, middle: { ...row.bottom, unit: 'weeks', pattern: 'd' } }],
      });
      await setViewport({ width: 390, height: 700 });
      const { dialog } = await openTimelineDialog({ lang, dir, service });
      for (let height = 660; height <= 820; height += 20) {
        await setViewport({ width: 390, height });
        await dialog.keys();
        const preview = dialog.find('.preview').getBoundingClientRect();
        const { top } = dialog.find('.buttons').getBoundingClientRect();
        expect(preview.top >= top || preview.bottom <= top, `at a height of ${height}`).to.equal(true);
      }
      // The form's number has no room for the bar that marks a selected row.
      expect(getComputedStyle(dialog.find('[aria-selected=true] .row')).boxShadow).to.equal('none');
    });
  }

  itExcept(
    noNarrowViewport,
    'shows a row’s whole form on a phone in German, and the others by their labels',
    async () => {
      await setViewport({ width: 390, height: 700 });
      const { dialog } = await openTimelineDialog({ lang: 'de' });
      expectToFit(dialog);
      for (const control of dialog.findAll('td :is(input, select, button), .buttons button'))
        expectOnTop(dialog, control);
      const samples = dialog.findAll('[aria-rowindex="12"] .sample').map(textOf);
      expect([samples[0], samples.length]).to.eql(['4. März 2024', 4]);
      const { width, height } = (await dialog.openChooser('Format (Oben) wählen')).box;
      expect([width, height]).to.eql([390, 700]);
    },
  );

  for (const [reasons, size] of [
    [noNarrowViewport, { width: 390, height: 760 }],
    [{}, { width: 640, height: 400 }],
  ]) {
    for (const [name, open] of [
      ['time line', troubledTimelineDialog],
      ['date', busyDateDialog],
    ]) {
      itExcept(
        reasons,
        `keeps every control of the ${name} dialog in reach at ${size.width} by ${size.height}`,
        async () => {
          await setViewport(size);
          const dialog = await open();
          expectToFit(dialog);
          for (const control of dialog.findAll('button, select, input:not([hidden])')) {
            control.scrollIntoView({ block: 'nearest' });
            expectOnTop(dialog, control);
          }
          await dialog.expectAccessible();
        },
      );
    }
  }

  for (const [name, open] of [
    ['time line', troubledTimelineDialog],
    ['date', busyDateDialog],
  ]) {
    it(`gives axe nothing to find in the ${name} dialog, light or dark`, async () => {
      const dialog = await open();
      await dialog.expectAccessible();
      dialog.element.style.colorScheme = 'dark';
      await dialog.keys();
      const [red] = getComputedStyle(dialog.find('dialog')).backgroundColor.match(/\d+/);
      expect(Number(red)).to.be.below(64);
      await dialog.expectAccessible();
    });
  }

  it('keeps the field and its error in view in a low window', async () => {
    await setViewport({ width: 640, height: 400 });
    const { dialog } = await openTimelineDialog();
    await dialog.fill('Bottom Interval', 'x');
    expectOnTop(dialog, dialog.control('Bottom Interval'));
    expectOnTop(dialog, dialog.find('.note'));
  });

  it('gives axe nothing to find in Arabic, or in one dialog over the other', async () => {
    const { dialog } = await openTimelineDialog({ lang: 'ar', dir: 'rtl' });
    await dialog.expectAccessible();
    await (await dialog.openChooser(dialog.find('td button'))).expectAccessible();
  });

  itExcept(noMediaEmulation, 'outlines the selected row in forced colours, and keeps OK legible', async () => {
    await emulateMedia({ forcedColors: 'active' });
    try {
      const dialog = await troubledTimelineDialog();
      expect(getComputedStyle(dialog.find('[aria-selected=true]')).outlineStyle).to.equal('solid');
      const colourOf = (name) => getComputedStyle(dialog.control(name)).color;
      expect(colourOf('OK')).to.equal(colourOf('Apply'));
      await dialog.expectAccessible();
    } finally {
      await emulateMedia();
    }
  });
});
