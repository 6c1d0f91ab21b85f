import { expect } from '@open-wc/testing';
import { browserStorage } from '../../src/ui/browser-storage.js';
import { add, ownIn, serviceOn, settle } from '../preferences/support.js';

describe('browserStorage', () => {
  let key;
  beforeEach(() => (key = `test-${crypto.randomUUID()}`));
  afterEach(() => localStorage.removeItem(key));

  it('lets two services on one key in one page follow each other, and no third', async () => {
    const [a, b, other] = [key, key, `${key}-other`].map((each) => serviceOn(browserStorage(each)));
    await Promise.all([add(a, 'a'), add(b, 'b'), b.update({ settings: { hourCycle: 'h23' } })]);
    await settle();
    expect([a, b, other, localStorage.getItem(key)].map(ownIn)).to.deep.equal([['a', 'b'], ['a', 'b'], [], ['a', 'b']]);
    expect(a.settings).to.deep.equal({ hourCycle: 'h23' });
    expect(a.export()).not.to.include('$stamps');
  });

  it('brings no row back after the page has cleared the key', async () => {
    const first = serviceOn(browserStorage(key));
    await add(first, 'before');
    await settle();
    localStorage.removeItem(key);
    await add(serviceOn(browserStorage(key)), 'after');
    await settle();
    expect([ownIn(first), ownIn(localStorage.getItem(key))]).to.deep.equal([['after'], ['after']]);
  });

  it('forgets the time of a change after a week', async () => {
    const days = (count) => Date.now() - count * 86_400_000;
    localStorage.setItem(
      key,
      JSON.stringify({ version: 1, $stamps: { paths: { 'dateFormats/x': days(8), 'dateFormats/y': days(6) } } }),
    );
    await add(serviceOn(browserStorage(key)), 'z');
    expect(JSON.parse(localStorage.getItem(key)).$stamps.paths).to.have.keys('dateFormats/y', 'dateFormats/z');
  });

  it('refuses a key that is no text', () => {
    for (const bad of [undefined, '', 5]) expect(() => browserStorage(bad)).to.throw(TypeError, 'Invalid storage key');
  });
});
