import { ContextProvider } from '@lit/context';
import { expect } from '@open-wc/testing';
import { preferencesContext } from '../../src/index.js';
import { addMessages } from '../../src/messages/catalog.js';
import { nextFrame } from '../support/browser.js';
import {
  dateRows,
  DialogHarness,
  focusedElement,
  mount,
  openDateDialog,
  openTimelineDialog,
  request,
  serviceWith,
  uncaughtDuring,
  useDialogs,
} from '../support/dialog-harness.js';
import { record } from '../support/header-harness.js';

const DATE_DIALOG = '<date-format-dialog></date-format-dialog>';

describe('opening a dialog', () => {
  useDialogs();

  for (const tag of ['date-format-dialog', 'timeline-format-dialog']) {
    it(`<${tag}> opens by open = true, and gives the focus back to what had it`, async () => {
      const { page } = await mount(`<button>Tools</button><${tag}></${tag}>`);
      const dialog = new DialogHarness(page.lastElementChild);
      page.firstElementChild.focus();
      dialog.element.open = true;
      await nextFrame();
      dialog.element.show();
      await nextFrame();
      expect([dialog.isShowing, dialog.selectedRow, dialog.focus]).to.eql([true, undefined, '1: Row']);
      await dialog.click('Cancel');
      expect(focusedElement()?.textContent).to.equal('Tools');
    });

    it(`<${tag}> waits until it is in a page, and closes when it is taken out`, async () => {
      const { page, service } = await mount('');
      const dialog = new DialogHarness(
        Object.assign(document.createElement(tag), { open: true, preferences: service }),
      );
      const closings = record(dialog.element, 'close');
      page.append(dialog.element);
      await nextFrame();
      expect(dialog.isShowing).to.equal(true);
      dialog.element.remove();
      page.append(dialog.element);
      await nextFrame();
      expect([dialog.isShowing, dialog.element.open, closings.length]).to.eql([false, false, 1]);
    });
  }

  it('takes the context’s service when it is open from the markup on', async () => {
    const { page } = await mount('');
    const initialValue = await serviceWith({ dateFormats: dateRows('yy') });
    new ContextProvider(page, { context: preferencesContext, initialValue });
    page.innerHTML = '<date-format-dialog open></date-format-dialog>';
    await nextFrame();
    expect(new DialogHarness(page.firstElementChild).column('Format String')).to.eql(['yy']);
  });

  it('lets only the nearest dialog answer, and cancels the request to say so', async () => {
    const { page } = await mount(`${DATE_DIALOG}<div><button></button>${DATE_DIALOG}</div>${DATE_DIALOG}`);
    expect(request(page.querySelector('button'), 'date-format-request', { pattern: 'y' })).to.equal(false);
    expect([...page.querySelectorAll('date-format-dialog')].map(({ open }) => open)).to.eql([false, true, false]);
  });

  it('leaves a request that the host has cancelled', async () => {
    const { page } = await mount(`<button></button>${DATE_DIALOG}`);
    page.addEventListener('date-format-request', (event) => event.preventDefault());
    request(page.firstElementChild, 'date-format-request', { pattern: 'y' });
    expect(page.lastElementChild.open).to.equal(false);
  });

  for (const [name, detail, cause] of [
    ['date-format', { pattern: 'y', settings: { timeZone: 'Mars/Olympus' } }, 'Mars/Olympus'],
    ['date-format', { pattern: 7 }, 'Invalid pattern: 7'],
    ['date-format', { pattern: 'y', settings: { preferences: {} } }, 'no PreferencesService'],
    ['timeline-format', { pixelsPerDay: 24, settings: { fiscalYearStart: 13 } }, 'fiscalYearStart'],
    ['timeline-format', { pixelsPerDay: 0 }, 'Invalid pixelsPerDay: 0'],
  ]) {
    it(`names what is wrong with ${JSON.stringify(detail)}, stays shut, and opens the next time`, async () => {
      const { page } = await mount(`<button></button><${name}-dialog></${name}-dialog>`);
      const dialog = new DialogHarness(page.lastElementChild);
      const errors = await uncaughtDuring(() => request(page.firstElementChild, `${name}-request`, detail));
      expect(errors.join()).to.contain(cause);
      expect([dialog.isShowing, dialog.element.open, dialog.element.hasAttribute('open')]).to.eql([
        false,
        false,
        false,
      ]);
      request(page.firstElementChild, `${name}-request`, { settings: null });
      await nextFrame();
      expect(dialog.isShowing).to.equal(true);
    });
  }

  it('closes, and frees the page, if rendering throws', async () => {
    const { dialog, opener } = await openDateDialog('y');
    const { now } = Date;
    Date.now = () => {
      Date.now = now;
      throw new Error('No clock');
    };
    const rendering = dialog.element.requestUpdate() ?? dialog.element.updateComplete;
    await uncaughtDuring(async () => expect(await rendering.catch(({ message }) => message)).to.equal('No clock'));
    expect([dialog.isShowing, dialog.element.open, focusedElement() === opener]).to.eql([false, false, true]);
    await uncaughtDuring(() => dialog.click(opener));
    expect(dialog.value('Result')).to.equal('2024');
  });
});

describe('a dialog’s words', () => {
  useDialogs();

  it('follow the nearest lang while it is open, predefined descriptions and reasons included', async () => {
    await mount('', { lang: 'de' });
    const { dialog, page } = await openDateDialog('q');
    page.lang = 'de-AT';
    await nextFrame();
    expect([dialog.headings, dialog.value('Beschreibung', 1)]).to.eql([
      ['Zeile', 'Beschreibung', 'Muster', 'Ergebnis'],
      'Kurzes Datum',
    ]);
    expect(dialog.value('Ergebnis')).to.contain('Datumsformatfehler „q“ an Position 1');
  });

  it('are the host’s where it adds some, in every row', async () => {
    const { dialog } = await openTimelineDialog({ lang: 'nl' });
    addMessages('nl', { years: 'Jaren', cancel: 'Annuleren' });
    await nextFrame();
    expect(dialog.value('Top Units', 1)).to.equal('Jaren');
    await dialog.click('Annuleren');
    expect(dialog.isShowing).to.equal(false);
  });
});
