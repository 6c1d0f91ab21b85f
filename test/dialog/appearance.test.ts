import { expect } from '@open-wc/testing';
import { emulateMedia, itExcept, noMediaEmulation, noNarrowViewport, setViewport } from '../support/browser.js';
import { openDateDialog, openTimelineDialog, textOf, useDialogs } from '../support/dialog-harness.js';

const overflows = (element) => element.scrollWidth > element.clientWidth + 1;

function cutOptionsOf(select) {
  const { fontSize, fontFamily, paddingLeft, paddingRight } = getComputedStyle(select);
  const context = Object.assign(new OffscreenCanvas(1, 1).getContext('2d'), { font: `${fontSize} ${fontFamily}` });
  const room = select.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
  return [...select.options].map(({ text }) => text).filter((text) => context.measureText(text).width > room + 1);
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
          .findAll('td.choice, td.number, td.pattern, td.pattern > bdi, td input[type=text]')
          .filter(overflows)
          .map(textOf),
        ...dialog.findAll('select').flatMap(cutOptionsOf),
      ];
      expectToFit(dialog);
      expect([shownColumns(), cutWords()]).to.eql([14, []]);
      await dialog.click(dialog.find('.options input'));
      expectToFit(dialog);
      expect([shownColumns(), cutWords()]).to.eql([19, []]);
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
