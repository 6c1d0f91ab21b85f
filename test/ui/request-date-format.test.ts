import { ContextProvider } from '@lit/context';
import { expect } from '@open-wc/testing';
import { preferencesContext } from '../../src/index.js';
import { requestDateFormat } from '../../src/ui/request-date-format.js';
import { nextFrame } from '../support/browser.js';
import {
  dateRows,
  DialogHarness,
  focusedElement,
  mount,
  serviceWith,
  uncaughtDuring,
  useDialogs,
} from '../support/dialog-harness.js';
import { record } from '../support/header-harness.js';

const dialogs = () => [...document.querySelectorAll('date-format-dialog')];

async function ask(opener, pattern, settings = undefined) {
  requestDateFormat(opener, pattern, settings);
  await nextFrame();
  return new DialogHarness(dialogs()[0]);
}

describe('requestDateFormat', () => {
  useDialogs();

  for (const [name, openerIn] of [
    ['a button', (page) => page.querySelector('button')],
    ['an input, which can have no children', (page) => page.querySelector('input')],
    ['an element in a closed shadow root', (page) => inShadowOf(page.querySelector('p'))],
  ]) {
    it(`makes a dialog for ${name}, answers on it, and leaves nothing behind`, async () => {
      const { page } = await mount('<button>Due</button><input aria-label="Due"><p></p>');
      const opener = openerIn(page);
      const [applied, clicks] = [record(opener, 'date-format-apply'), record(page, 'click')];
      const dialog = await ask(opener, 'yy', { preferences: await serviceWith({ dateFormats: dateRows('yy', 'MM') }) });
      await dialog.select(2);
      await dialog.click('OK');
      expect([applied, clicks, dialogs()]).to.eql([[{ pattern: 'MM' }], [], []]);
      expect(opener.getRootNode().activeElement === opener).to.equal(true);
    });
  }

  function inShadowOf(host) {
    return host.attachShadow({ mode: 'closed' }).appendChild(document.createElement('button'));
  }

  it('gives it the opener’s service, language, direction and theme', async () => {
    const { page } = await mount('<button>Due</button>', { lang: 'ar', dir: 'rtl' });
    const initialValue = await serviceWith({ dateFormats: dateRows('yy') });
    new ContextProvider(page, { context: preferencesContext, initialValue });
    page.style.setProperty('--timeline-background', 'rgb(1, 2, 3)');
    const dialog = await ask(page.firstElementChild, 'yy');
    const { direction, backgroundColor } = getComputedStyle(dialog.find('dialog'));
    expect([direction, backgroundColor, dialog.element.preferences === initialValue]).to.eql([
      'rtl',
      'rgb(1, 2, 3)',
      true,
    ]);
    expect(dialog.headings[0]).to.match(/\p{Script=Arabic}/u);
    await dialog.keys('Escape');
    expect(focusedElement().textContent).to.equal('Due');
  });

  it('makes none where the page’s own answers, or the host cancels', async () => {
    const { page } = await mount('<button>Due</button><date-format-dialog></date-format-dialog>');
    await ask(page.firstElementChild, 'yy');
    expect(dialogs().map(({ open }) => open)).to.eql([true]);
    page.lastElementChild.remove();
    page.addEventListener('date-format-request', (event) => event.preventDefault());
    await ask(page.firstElementChild, 'yy');
    expect(dialogs()).to.eql([]);
  });

  it('names what is wrong, and leaves nothing behind', async () => {
    const opener = (await mount('<button>Due</button>')).page.firstElementChild;
    expect(() => requestDateFormat(null, 'y')).to.throw(TypeError, 'Invalid opener');
    expect(() => requestDateFormat(opener, 7)).to.throw(TypeError, 'Invalid pattern: 7');
    const errors = await uncaughtDuring(() => requestDateFormat(opener, 'y', { timeZone: 'Mars/Olympus' }));
    expect(errors.join()).to.contain('Mars/Olympus');
    expect(dialogs()).to.eql([]);
  });
});
