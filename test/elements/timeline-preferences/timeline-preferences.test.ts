import { ContextProvider } from '@lit/context';
import { expect, fixture } from '@open-wc/testing';
import { GanttTimelineHeader } from '../../../src/define/gantt-timeline-header.js';
import { TimelinePreferences } from '../../../src/define/timeline-preferences.js';
import { preferencesContext } from '../../../src/ui/context.js';
import {
  add,
  dateRow,
  failureOf,
  fileWith,
  ownIn,
  serviceOn,
  settle,
  syncStorage,
  timelineRow,
} from '../../preferences/support.js';

const HEADER = '<gantt-timeline-header></gantt-timeline-header>';
let count = 0;
const unique = () => `preferences-test-${Date.now()}-${count++}`;
const provider = (key, content = HEADER) =>
  `<timeline-preferences storage-key="${key}">${content}</timeline-preferences>`;

/** A service whose only format is named, so that a header shows which service it uses. */
function named(id) {
  const service = serviceOn();
  service.update({ timelineFormats: [timelineRow(id)] });
  return service;
}

async function page(html) {
  const root = await fixture('<div></div>');
  const errors = [];
  root.addEventListener('preferences-error', (event) => errors.push(event.detail.error.message));
  root.innerHTML = html;
  await settle();
  const headers = [...root.querySelectorAll('gantt-timeline-header')];
  const providers = [...root.querySelectorAll('timeline-preferences')];
  return { root, errors, headers, providers, header: headers[0] };
}

afterEach(() => localStorage.clear());

describe('where an element gets its service', () => {
  it('is the page-wide default in localStorage, with no provider or no key', async () => {
    const { headers } = await page(`${HEADER}${HEADER}<timeline-preferences>${HEADER}</timeline-preferences>`);
    expect(new Set(headers.map((header) => header.preferences)).size).to.equal(1);
    await add(headers[0].preferences, 'a');
    expect(ownIn(localStorage.getItem('gantt-timeline-elements'))).to.deep.equal(['a']);
  });

  it('is the nearest provider, and providers with one key share a service', async () => {
    const [outer, inner] = [unique(), unique()];
    const { headers } = await page(provider(outer, HEADER + provider(inner)) + provider(inner));
    await add(headers[0].preferences, 'outer');
    await add(headers[1].preferences, 'inner');
    expect([outer, inner].map((key) => ownIn(localStorage.getItem(key)))).to.deep.equal([['outer'], ['inner']]);
    expect(headers[2].preferences === headers[1].preferences).to.equal(true);
  });

  it('follows a change of the key', async () => {
    const key = unique();
    localStorage.setItem(key, fileWith({ dateFormats: [dateRow('stored')] }));
    const { header, providers } = await page(provider(unique()));
    providers[0].setAttribute('storage-key', key);
    expect(ownIn(header.preferences)).to.deep.equal(['stored']);
  });

  it('is its own property before the context, until that is unset', async () => {
    const { header, providers } = await page(provider(unique()));
    header.preferences = named('own');
    providers[0].preferences = named('provided');
    expect(header.activeFormat.id).to.equal('own');
    header.preferences = null;
    expect(header.activeFormat.id).to.equal('provided');
  });

  it('is any @lit/context provider, across shadow roots, even one whose value comes later', async () => {
    const { root } = await page('');
    const context = new ContextProvider(root, { context: preferencesContext });
    const header = root.attachShadow({ mode: 'closed' }).appendChild(new GanttTimelineHeader());
    expect(header.activeFormat).to.have.property('id');
    context.setValue(named('later'));
    expect(header.activeFormat.id).to.equal('later');
  });

  for (const [place, wrap] of [
    ['alone', (html) => html],
    ['inside another', (html) => provider(unique(), html)],
  ]) {
    it(`is a provider that upgrades late, ${place}, with a property set before`, async () => {
      const tag = unique();
      const { root, headers } = await page(wrap(`<${tag}>${HEADER}</${tag}>${HEADER}`));
      const outside = headers[1].preferences;
      root.querySelector(tag).preferences = named('late');
      customElements.define(tag, class extends TimelinePreferences {});
      await settle();
      expect([headers[0].activeFormat.id, headers[1].preferences === outside]).to.deep.equal(['late', true]);
    });
  }

  it('is a property set before the element itself upgrades', async () => {
    const tag = unique();
    const { root } = await page(provider(unique(), `<${tag}></${tag}>`));
    root.querySelector(tag).preferences = named('early');
    customElements.define(tag, class extends GanttTimelineHeader {});
    await settle();
    expect(root.querySelector(tag).activeFormat.id).to.equal('early');
  });

  it('changes when it moves, and no longer follows the provider that it left', async () => {
    const { root, header, headers, providers } = await page(provider(unique()) + provider(unique(), '') + HEADER);
    providers[1].preferences = named('second');
    providers[1].append(header);
    providers[0].preferences = named('first');
    expect(header.activeFormat.id).to.equal('second');
    root.append(header);
    expect(header.preferences === headers[1].preferences).to.equal(true);
  });

  it('still follows a provider that it left and came back to', async () => {
    const { header, providers } = await page(provider(unique()));
    providers[0].append(header);
    providers[0].preferences = named('replaced');
    expect(header.activeFormat.id).to.equal('replaced');
    header.remove();
    await header.preferences.update({ timelineFormats: [timelineRow('while away')] });
    providers[0].append(header);
    expect(header.activeFormat.id).to.equal('while away');
  });

  it('is never something that is no service', async () => {
    const { root, header, providers } = await page(HEADER + provider(unique(), ''));
    const [warnings, { warn }, before] = [[], console, header.preferences];
    console.warn = (text) => warnings.push(text);
    try {
      header.preferences = providers[0].preferences = {};
      new ContextProvider(root, { context: preferencesContext, initialValue: 'text' }).hostConnected();
    } finally {
      console.warn = warn;
    }
    expect(header.preferences === before).to.equal(true);
    expect(warnings).to.have.length(3);
    for (const warning of warnings) expect(warning).to.include('no PreferencesService');
  });
});

describe('headers that share a service', () => {
  it('each show a predefined pattern in their own locale, until it is edited', async () => {
    const html = ['en-US', 'ru', 'ja'].map((tag) => HEADER.replace('>', ` locale="${tag}">`));
    const { headers } = await page(provider(unique(), html.join('')));
    const patterns = () => headers.map((header) => header.activeFormat.top.pattern);
    await headers[0].preferences.update({ timelineFormats: [{ id: 'days', divider: false }] });
    expect(patterns()).to.deep.equal(['MMMM y', 'LLLL y', 'y年M月']);
    await headers[0].preferences.update({ timelineFormats: [{ id: 'days', top: { pattern: 'MM' } }] });
    expect(patterns()).to.deep.equal(['MM', 'MM', 'MM']);
  });

  it('take the table when a slow load ends', async () => {
    const { header } = await page(HEADER);
    const storage = syncStorage(named('slow').export());
    header.preferences = serviceOn({ ...storage, load: () => settle().then(storage.load) });
    expect(header.activeFormat.id).not.to.equal('slow');
    await header.preferences.ready;
    expect(header.activeFormat.id).to.equal('slow');
  });
});

describe('localStorage', () => {
  it('with damaged text is reported once, and the text is set aside', async () => {
    const key = unique();
    localStorage.setItem(key, '{oops');
    const { header, errors } = await page(provider(key));
    await add(header.preferences, 'a');
    await settle();
    expect(errors).to.have.length(1);
    expect(errors[0]).to.include('could not be read');
    const aside = Object.keys(localStorage).filter((name) => name.startsWith(`${key}:damaged:`));
    expect(aside.map((name) => localStorage.getItem(name))).to.deep.equal(['{oops']);
  });

  it('that is blocked is reported, and the header works from memory', async () => {
    const descriptor = Object.getOwnPropertyDescriptor(window, 'localStorage');
    const get = () => {
      throw new DOMException('Access is denied', 'SecurityError');
    };
    Object.defineProperty(window, 'localStorage', { get, configurable: true });
    try {
      const { header, errors } = await page(provider(unique()));
      expect(errors).to.deep.equal(['The saved formats could not be loaded. Access is denied']);
      const error = await failureOf(header.preferences.update({ timelineFormats: [timelineRow('kept')] }));
      expect(error.message).to.include('not saved');
      expect(header.activeFormat.id).to.equal('kept');
    } finally {
      Object.defineProperty(window, 'localStorage', descriptor);
    }
  });

  it('that is full leaves the change in memory, until there is room', async () => {
    const key = unique();
    const { header } = await page(provider(key));
    for (let size = 2 ** 22, n = 0; size >= 1; n++) {
      try {
        localStorage.setItem(`filler${n}`, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
    const error = await failureOf(add(header.preferences, 'kept'));
    expect([error.cause.name, localStorage.getItem(key)]).to.deep.equal(['QuotaExceededError', null]);
    for (const name of Object.keys(localStorage)) localStorage.removeItem(name);
    await header.preferences.update({});
    expect(ownIn(localStorage.getItem(key))).to.deep.equal(['kept']);
  });
});
