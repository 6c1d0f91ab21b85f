import { expect } from '@open-wc/testing';
import { PreferencesService } from '../../src/preferences/service.js';
import {
  add,
  dateRow,
  failureOf,
  fileWith,
  idsOf,
  rowOf,
  serviceOn,
  syncStorage,
  tier,
  timelineRow,
} from './support.js';

const withDays = (service, change) => ({
  timelineFormats: service.timelineFormats.map((row) => (row.id === 'days' ? { ...row, ...change(row) } : row)),
});
const isDeeplyFrozen = (value) =>
  typeof value !== 'object' || (Object.isFrozen(value) && Object.values(value).every(isDeeplyFrozen));

describe('PreferencesService', () => {
  it('refuses a storage or a locale that it cannot use', () => {
    expect(() => serviceOn(localStorage)).to.throw(TypeError, 'load() and save(text)');
    expect(() => new PreferencesService({ locale: 'no such' })).to.throw(RangeError, 'no such');
  });

  it('gives whole, frozen rows, which a caller cannot change afterwards', async () => {
    const service = serviceOn();
    const row = timelineRow('mine', { tags: ['a'] });
    await service.update(withDays(service, ({ top }) => ({ top: { ...top, pattern: 'y' } })));
    await service.update({ timelineFormats: [...service.timelineFormats, row] });
    row.top.pattern = row.tags[0] = 'changed';
    expect(service.timelineFormats.at(-1)).to.deep.equal(timelineRow('mine', { tags: ['a'] }));
    expect(isDeeplyFrozen(service.timelineFormats) && isDeeplyFrozen(service.dateFormats)).to.equal(true);
    for (const { top, bottom, ...rest } of service.timelineFormats) {
      expect(rest).to.include.keys('id', 'enabled', 'pixelsPerDay', 'divider');
      for (const each of [top, bottom]) expect(each).to.have.keys(Object.keys(tier()));
    }
  });

  for (const locale of ['en-US', 'de', 'ja', 'ar-EG']) {
    it(`changes nothing when given its own rows, in ${locale}`, async () => {
      const service = serviceOn(undefined, locale);
      await service.ready;
      await service.update(withDays(service, () => ({ divider: false })));
      await add(service, 'mine');
      const [text, dateFormats, timelineFormats] = [service.export(), service.dateFormats, service.timelineFormats];
      let calls = 0;
      service.subscribe(() => calls++);
      await service.update(structuredClone({ dateFormats, timelineFormats }));
      await service.import(text);
      expect([service.export(), calls]).to.deep.equal([text, 0]);
      expect(service.dateFormats).to.equal(dateFormats);
      expect(service.timelineFormats).to.equal(timelineFormats);
    });
  }

  it('stores only what changed in a predefined row, and lists the deleted ones', async () => {
    const storage = syncStorage();
    const service = serviceOn(storage);
    await service.update(withDays(service, ({ bottom }) => ({ bottom: { ...bottom, pattern: 'dd' } })));
    await service.update({ dateFormats: service.dateFormats.filter(({ id }) => id !== 'time') });
    const stored = JSON.parse(storage.text);
    expect(Object.keys(stored)).to.deep.equal(['version', 'dateFormats', 'timelineFormats', 'removed']);
    expect(rowOf(stored.timelineFormats, 'days')).to.deep.equal({ id: 'days', bottom: { pattern: 'dd' } });
    expect(rowOf(stored.timelineFormats, 'weeks')).to.deep.equal({ id: 'weeks' });
    expect(stored.removed).to.deep.equal(['time']);
    expect(idsOf(serviceOn(storage).dateFormats)).not.to.include('time');
  });

  it('adds a predefined row that the stored text has never heard of, beside its neighbour', () => {
    const stored = JSON.parse(serviceOn().export());
    stored.dateFormats = stored.dateFormats.filter(({ id }) => id !== 'long-date').reverse();
    const ids = idsOf(serviceOn(syncStorage(JSON.stringify(stored))).dateFormats);
    expect(ids.slice(-3)).to.deep.equal(['medium-date', 'long-date', 'short-date']);
  });

  it('keeps a predefined pattern in step with the locale until that pattern is edited', async () => {
    const storage = syncStorage();
    const english = serviceOn(storage);
    const topIn = (locale) => rowOf(serviceOn(storage, locale).timelineFormats, 'days').top.pattern;
    await english.update(withDays(english, ({ top }) => ({ top: { ...top, align: 'right' } })));
    expect(['en-US', 'ru', 'ja'].map(topIn)).to.deep.equal(['MMMM y', 'LLLL y', 'y年M月']);
    await english.update(withDays(english, ({ top }) => ({ top: { ...top, pattern: 'y年M月' } })));
    // The edit happens to be Japanese's own pattern, and must outlast a save from there.
    const japanese = serviceOn(storage, 'ja');
    await japanese.update({ timelineFormats: japanese.timelineFormats });
    expect(['en-US', 'ru', 'ja'].map(topIn)).to.deep.equal(['y年M月', 'y年M月', 'y年M月']);
  });

  it('gives a new id to a row without one, to a second row with the same one, and to a changed key', async () => {
    const service = serviceOn();
    const year = rowOf(service.dateFormats, 'year');
    const rows = [{ description: '', pattern: '' }, dateRow('a'), dateRow('a'), year, year];
    await service.update({ dateFormats: [...rows, { id: 'time', description: 'Mine', pattern: 'H' }] });
    const ids = idsOf(service.dateFormats);
    expect([new Set(ids.filter(Boolean)).size, ids[1], ids[3]]).to.deep.equal([6, 'a', 'year']);
    expect(ids).not.to.include('time');
    expect(service.dateFormats[5]).to.include({ description: 'Mine', pattern: 'H' });
  });

  it('changes neither table if one is bad', async () => {
    const service = serviceOn();
    const before = service.export();
    const bad = { dateFormats: [], timelineFormats: [timelineRow('a', { pixelsPerDay: NaN })] };
    expect((await failureOf(service.update(bad))).message).to.include('row 1: pixelsPerDay');
    for (const input of [null, undefined, [], 'text'])
      expect((await failureOf(service.update(input))).message).to.match(/^update /);
    expect(service.export()).to.equal(before);
  });

  it('tells subscribers until they leave, and saves even if one throws', async () => {
    const storage = syncStorage();
    const service = serviceOn(storage);
    const [heard, logged, { error }] = [[], [], console];
    service.subscribe(() => JSON.parse('{'));
    const leave = service.subscribe(() => heard.push(service.dateFormats.at(-1).id));
    console.error = (fault) => logged.push(fault.name);
    await add(service, 'a');
    leave();
    await add(service, 'b').finally(() => (console.error = error));
    expect([heard, logged]).to.deep.equal([['a'], ['SyntaxError', 'SyntaxError']]);
    expect(JSON.parse(storage.text).dateFormats.at(-1).id).to.equal('b');
  });

  it('keeps unknown fields at every level, through an edit, a save and an export', async () => {
    const days = { id: 'days', colour: 'red', top: { bold: true } };
    const text = fileWith({ owner: { team: [1, null] }, timelineFormats: [days], removed: ['fortnights'] });
    const imported = serviceOn();
    await imported.import(text);
    for (const service of [serviceOn(syncStorage(text)), imported]) {
      await service.update(withDays(service, () => ({ enabled: false })));
      const { owner, timelineFormats, removed } = JSON.parse(service.export());
      expect(owner).to.deep.equal({ team: [1, null] });
      expect(rowOf(timelineFormats, 'days')).to.deep.equal({ ...days, enabled: false });
      expect(removed).to.include('fortnights');
    }
  });

  it('lets a __proto__ key change nothing', async () => {
    const bad = '"__proto__":{"polluted":true,"enabled":false}';
    const text = `{${bad},"version":1,"timelineFormats":[{"id":"days",${bad},"top":{${bad}}}]}`;
    const [imported, updated] = [serviceOn(), serviceOn()];
    await imported.import(text);
    await updated.update(JSON.parse(text));
    for (const service of [serviceOn(syncStorage(text)), imported, updated]) {
      const days = rowOf(service.timelineFormats, 'days');
      expect(days).to.deep.equal(rowOf(serviceOn().timelineFormats, 'days'));
      expect([days.polluted, days.top.polluted, {}.polluted]).to.deep.equal([undefined, undefined, undefined]);
      expect(service.export()).not.to.include('polluted');
    }
  });

  it('takes any text as an id, a description or a pattern', async () => {
    const texts = [
      '__proto__',
      'constructor',
      '<img src=x onerror=alert(1)>',
      ']]>&',
      '\0\n\u001b',
      '\ud800',
      '\uFFFD',
    ];
    const dateFormats = texts.map((text) => ({ id: text, description: text, pattern: text }));
    const [storage, copy] = [syncStorage(), serviceOn()];
    await serviceOn(storage).update({ dateFormats });
    await copy.import(new Blob([serviceOn(storage).export()]));
    await copy.import(copy.export());
    expect(copy.dateFormats).to.deep.equal(dateFormats);
  });
});
