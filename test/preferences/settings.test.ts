import { expect } from '@open-wc/testing';
import { Draft } from '../../src/preferences/draft.js';
import { settingsInForce } from '../../src/preferences/settings.js';
import { add, failureOf, fileWith, ownIn, rowOf, serviceOn, syncStorage, timelineRow } from './support.js';

const ISO = { firstDayOfWeek: 1, minimalDaysInFirstWeek: 4 };

describe("the user's settings", () => {
  it('are replaced whole, told once, stored, and gone from the text when there are none', async () => {
    const storage = syncStorage();
    const service = serviceOn(storage);
    const heard = [];
    service.subscribe(() => heard.push(service.settings));
    await service.update({ settings: ISO });
    await service.update({ settings: { ...ISO } });
    await service.update({ settings: { hourCycle: 'h23', firstDayOfWeek: undefined } });
    expect(heard).to.deep.equal([ISO, { hourCycle: 'h23' }]);
    expect(serviceOn(storage).settings).to.be.frozen.and.deep.equal({ hourCycle: 'h23' });
    await service.update({ settings: {} });
    expect(JSON.parse(storage.text)).not.to.have.property('settings');
  });

  it('may come with rows that were read under the clock before or after, which are then no edits', async () => {
    const service = serviceOn();
    const { dateFormats, timelineFormats, settings } = service;
    const untouched = service.export();
    await service.update({ dateFormats, timelineFormats, settings: { hourCycle: 'h23' } });
    expect(rowOf(service.timelineFormats, 'hours').bottom.pattern).to.equal('HH:mm');
    await service.update({ dateFormats, timelineFormats, settings });
    expect(service.export()).to.equal(untouched);
  });

  it('are checked, and a bad one changes nothing', async () => {
    const service = serviceOn();
    const before = service.export();
    for (const [settings, message] of [
      [{ firstDayOfWeek: 0 }, 'settings.firstDayOfWeek must be one of 1–7, not 0'],
      [{ minimalDaysInFirstWeek: 1.5 }, 'settings.minimalDaysInFirstWeek must be one of 1–7, not 1.5'],
      [{ hourCycle: 'h24' }, 'settings.hourCycle must be one of h12, h23, not "h24"'],
      [{ hideNonWorkingTime: 1 }, 'settings.hideNonWorkingTime must be true or false, not 1'],
      [[], 'settings must be an object, not […]'],
    ])
      expect((await failureOf(service.update({ dateFormats: [], settings }))).message).to.equal(message);
    expect(service.export()).to.equal(before);
  });

  it('merge key by key', async () => {
    const storage = syncStorage(fileWith({ settings: { hideNonWorkingTime: true, hourCycle: 'h12', theme: 'dark' } }));
    const [a, b] = [serviceOn(storage), serviceOn(storage)];
    await a.update({ settings: { ...a.settings, ...ISO, hideNonWorkingTime: undefined } });
    await b.update({ settings: { ...b.settings, hourCycle: 'h23' } });
    storage.notify();
    for (const { settings } of [a, b]) expect(settings).to.deep.equal({ ...ISO, hourCycle: 'h23', theme: 'dark' });
  });

  it('travel with an export, and stay through the import of a file without any', async () => {
    const [from, to] = [serviceOn(), serviceOn()];
    await from.update({ settings: ISO });
    await to.update({ settings: { hourCycle: 'h23' } });
    await to.import(from.export());
    await to.import(serviceOn().export());
    expect(to.settings).to.deep.equal(ISO);
  });

  it('outlast damage beside them', () => {
    const text = fileWith({ dateFormats: [], removed: [], settings: { ...ISO, hourCycle: 'h23' }, more: {} });
    expect(serviceOn(syncStorage(text.replace('h23', 'h99'))).settings).to.deep.equal(ISO);
    expect(serviceOn(syncStorage(text.slice(0, -3))).settings).to.deep.equal({ ...ISO, hourCycle: 'h23' });
  });

  it('change the clock of the predefined patterns, which stay predefined', async () => {
    const service = serviceOn();
    const clocks = () => [rowOf(service.dateFormats, 'time'), rowOf(service.timelineFormats, 'five-minutes').bottom];
    const { dateFormats, timelineFormats } = service;
    await service.update({ dateFormats, timelineFormats, settings: { hourCycle: 'h23' } });
    expect(clocks().map(({ pattern }) => pattern)).to.deep.equal(['HH:mm', 'HH:mm']);
    await service.update({ dateFormats: service.dateFormats, timelineFormats: service.timelineFormats, settings: {} });
    expect(clocks().map(({ pattern }) => pattern)).to.deep.equal(['h:mm a', 'h:mm a']);
    expect(service.export()).to.equal(serviceOn().export());
  });

  it("lie over a host's, but for hiding", () => {
    const host = { locale: 'de', firstDayOfWeek: 7, minimalDaysInFirstWeek: 1 };
    const inForce = settingsInForce(host, { firstDayOfWeek: 2, hourCycle: undefined, hideNonWorkingTime: true });
    expect(inForce).to.deep.equal({ ...host, firstDayOfWeek: 2 });
  });
});

describe('a draft, beside its own table', () => {
  let service, draft;
  beforeEach(async () => {
    service = serviceOn();
    await add(service, 'mine');
    await service.update({ timelineFormats: [timelineRow('t')], settings: { hourCycle: 'h23' } });
    const { contents } = service.store;
    draft = new Draft(service.table('dateFormats'), contents.dateFormats, contents);
  });

  it('holds settings until it is saved, and keeps those that were saved elsewhere', async () => {
    draft.setSettings(ISO);
    expect([draft.settings, service.settings]).to.deep.equal([{ hourCycle: 'h23', ...ISO }, { hourCycle: 'h23' }]);
    await service.update({ settings: { hourCycle: 'h12' } });
    draft.rebase(service.store.contents.dateFormats, service.store.contents);
    expect(draft.settings).to.equal(draft.settings);
    await service.store.commit(draft.finish());
    expect(service.settings).to.deep.equal({ hourCycle: 'h12', ...ISO });
  });

  it('resets both tables and the settings in one step, which Undo takes back', async () => {
    draft.resetAll();
    expect([ownIn({ dateFormats: draft.rows }), draft.settings, draft.canResetAll]).to.deep.equal([[], {}, false]);
    draft.undo();
    expect(draft.changes()).to.deep.equal({ dateFormats: service.store.contents.dateFormats });
    expect([draft.settings, draft.canResetAll, draft.canUndo]).to.deep.equal([{ hourCycle: 'h23' }, true, false]);
    draft.redo();
    await service.store.commit(draft.finish());
    expect(service.export()).to.equal(serviceOn().export());
  });
});
