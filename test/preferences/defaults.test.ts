import { expect } from '@open-wc/testing';
import { Draft } from '../../src/preferences/draft.js';
import { PreferencesService } from '../../src/preferences/service.js';
import { dateRow, fileWith, idsOf, rowOf, serviceOn, syncStorage, tier, timelineRow } from './support.js';

const [a, b, c, d] = [...'abcd'].map((id, index) => timelineRow(id, { pixelsPerDay: index + 1 }));
const hostOn = (storage, timelineFormats) =>
  new PreferencesService({ storage, locale: 'en-US', defaults: { timelineFormats } });
const draftOn = (service) =>
  new Draft(service.table('timelineFormats'), service.store.contents.timelineFormats, service.store.contents);
const starredIn = (draft) => idsOf(draft.rows.filter((_, index) => draft.isChanged(index)));
const change = (service, id, changes) =>
  service.update({
    timelineFormats: service.timelineFormats.flatMap((row) =>
      row.id !== id ? row : changes ? { ...row, ...changes } : [],
    ),
  });

describe("a host's defaults", () => {
  let storage, service;
  beforeEach(() => (service = hostOn((storage = syncStorage()), [a, b, c, d])));

  it('are the table, unstarred, and leave the other table built in', () => {
    expect([service.timelineFormats, service.dateFormats]).to.deep.equal([[a, b, c, d], serviceOn().dateFormats]);
    const draft = draftOn(service);
    expect([starredIn(draft), draft.canRestore, draft.canResetAll]).to.deep.equal([[], false, false]);
  });

  it("follow the locale and the clock where they keep a built-in row's pattern, and only there", async () => {
    const hours = serviceOn().timelineFormats.find(({ id }) => id === 'hours');
    const rows = [
      { ...hours, middle: tier({ pattern: 'h:mm a' }) },
      { ...hours, id: 'own' },
    ];
    storage = syncStorage();
    await hostOn(storage, rows).update({ settings: { hourCycle: 'h23' } });
    service = hostOn(storage, rows);
    await service.update({ timelineFormats: service.timelineFormats });
    const [copy, own] = service.timelineFormats;
    expect([copy.middle, copy.bottom, own.bottom].map(({ pattern }) => pattern)).to.eql(['h:mm a', 'HH:mm', 'h a']);
    expect(starredIn(draftOn(service))).to.eql([]);
    const inGerman = service.table('timelineFormats', 'de').whole(service.store.contents.timelineFormats[0]);
    expect(inGerman.top.pattern).to.equal('EEE, d. MMM y');
  });

  it('are checked', () => {
    for (const [rows, message] of [
      [[a, { ...b, id: undefined }], 'timelineFormats, row 2: a default row needs an id of its own'],
      [[a, a], 'row 2: a default row needs an id of its own'],
      [[{ ...a, pixelsPerDay: 0 }], 'row 1: pixelsPerDay must be a positive number'],
      [[{ ...a, top: { ...a.top, pattern: "'Week w" } }], 'Invalid default row "a": '],
      [{}, 'timelineFormats must be a list'],
    ])
      expect(() => hostOn(undefined, rows)).to.throw(message);
    expect(() => new PreferencesService({ defaults: [a] })).to.throw('defaults must be an object');
  });

  it('come back with Restore, beside the rows of the user, and alone with Reset All', async () => {
    await change(service, 'b', null);
    await change(service, 'c', { enabled: false });
    await change(service, 'd', { pixelsPerDay: 50 });
    const draft = draftOn(hostOn(storage, [a, b, c, d]));
    const own = draft.rows.at(-1);
    expect([idsOf(draft.rows), starredIn(draft)]).to.deep.equal([
      ['a', 'c', own.id],
      ['c', own.id],
    ]);
    draft.restore();
    expect(draft.rows).to.deep.equal([a, b, c, d, { ...d, id: own.id, pixelsPerDay: 50 }]);
    expect([starredIn(draft), draft.canRestore]).to.deep.equal([[own.id], false]);
    draft.resetAll();
    await service.store.commit(draft.finish());
    expect(hostOn(storage, [a, b, c, d]).timelineFormats).to.deep.equal([a, b, c, d]);
  });

  it('are stored whole, and change in nothing when given back', async () => {
    await change(service, 'b', { divider: true });
    const [text, rows] = [storage.text, service.timelineFormats];
    expect(rowOf(JSON.parse(text).timelineFormats, 'a')).to.deep.include(a);
    await service.update({ timelineFormats: structuredClone(rows) });
    await service.import(service.export());
    expect(storage.text).to.equal(text);
    expect(service.timelineFormats).to.equal(rows);
  });

  it('bring a later version to every field that the user left alone', async () => {
    const withMiddle = { ...c, middle: tier() };
    service = hostOn(storage, [a, b, withMiddle, d]);
    await change(service, 'b', { top: tier({ pattern: 'mine' }) });
    await change(service, 'c', { middle: undefined });
    await change(service, 'd', null);
    const added = timelineRow('added');
    const later = [a, b, withMiddle, d].map((row) => ({
      ...row,
      pixelsPerDay: row.pixelsPerDay * 10,
      top: tier({ pattern: 'y', align: 'right' }),
    }));
    const updated = hostOn(storage, [later[0], added, ...later.slice(1)]);
    const { middle, ...withoutMiddle } = later[2];
    const expected = [later[0], added, { ...later[1], top: tier({ pattern: 'mine', align: 'right' }) }, withoutMiddle];
    expect([updated.timelineFormats, starredIn(draftOn(updated))]).to.deep.equal([expected, ['b', 'c']]);
  });

  it('leave a withdrawn row to a user who changed it, for good', async () => {
    await change(service, 'b', { divider: true });
    const later = hostOn(storage, [c]);
    expect(later.timelineFormats).to.deep.equal([{ ...b, divider: true }, c]);
    await change(later, 'b', { divider: false });
    const draft = draftOn(hostOn(storage, [c]));
    draft.restore();
    expect([draft.rows, starredIn(draft)]).to.deep.equal([[b, c], ['b']]);
  });

  it("lose nothing to a tab that has the host's earlier version", async () => {
    const earlier = hostOn(storage, [a]);
    await change(service, 'c', { divider: true });
    await change(service, 'd', null);
    await change(earlier, 'a', { enabled: false });
    storage.notify();
    expect(service.timelineFormats).to.deep.equal([{ ...a, enabled: false }, b, { ...c, divider: true }]);
    expect(starredIn(draftOn(service))).to.deep.equal(['a', 'c']);
  });

  it('are kept by a service that has none', async () => {
    await change(service, 'd', null);
    const bare = serviceOn(storage);
    expect(bare.timelineFormats).to.deep.equal([a, b, c]);
    await change(bare, 'a', { divider: true });
    expect(starredIn(draftOn(hostOn(storage, [a, { ...b, enabled: false }, c, d])))).to.deep.equal(['a']);
  });

  for (const way of ['stored', 'imported']) {
    it(`drop the untouched built-in rows that were ${way}, and leave the changed ones to the user`, async () => {
      const bare = serviceOn(way === 'stored' ? storage : undefined);
      await change(bare, 'weeks', { divider: false });
      await bare.update({ timelineFormats: [...bare.timelineFormats, timelineRow('mine')] });
      service = hostOn(storage, [a, b]);
      if (way === 'imported') await service.import(bare.export());
      const own = ['weeks', 'mine'].map((id) => rowOf(bare.timelineFormats, id));
      const draft = draftOn(service);
      draft.restore();
      expect([draft.rows, starredIn(draft)]).to.deep.equal([
        [...own, a, b],
        ['weeks', 'mine'],
      ]);
      await change(service, 'weeks', { divider: true });
      expect(idsOf(hostOn(storage, [a, b]).timelineFormats)).to.deep.equal(['weeks', 'mine', 'a', 'b']);
    });
  }

  it('may have the ids of built-in rows', async () => {
    const bare = serviceOn(storage);
    await change(bare, 'weeks', { divider: false });
    await change(bare, 'days', { enabled: false });
    await change(bare, 'years', null);
    const days = { ...rowOf(serviceOn().timelineFormats, 'days'), top: tier() };
    const rows = [{ ...a, id: 'years' }, { ...b, id: 'months' }, { ...c, id: 'weeks' }, days];
    const own = { ...rowOf(bare.timelineFormats, 'weeks'), id: 'own-weeks' };
    for (let load = 0; load < 2; load++) {
      service = hostOn(storage, rows);
      expect(service.timelineFormats).to.have.deep.members([...rows.slice(0, 3), own, { ...days, enabled: false }]);
      await service.update({});
    }
  });

  it('take over the rows that the host once saved by itself', async () => {
    await serviceOn(storage).update({ timelineFormats: [a, { ...b, divider: true }] });
    expect(starredIn(draftOn(hostOn(storage, [a, b, c])))).to.deep.equal(['b']);
  });

  it('give way to a file that lists rows of its own', async () => {
    await service.import(fileWith({ timelineFormats: [timelineRow('mine')] }));
    expect(idsOf(hostOn(storage, [a, b, c, d]).timelineFormats)).to.deep.equal(['mine']);
  });

  it("keep the user's changes when the text is cut short", async () => {
    await change(service, 'a', { divider: true });
    const cut = hostOn(syncStorage(storage.text.slice(0, storage.text.indexOf('{"id":"c"') + 20)), [a, b, c, d]);
    expect(cut.timelineFormats).to.deep.equal([{ ...a, divider: true }, b, c, d]);
  });

  it('serve the date formats too', async () => {
    const on = (dateFormats) => new PreferencesService({ storage, defaults: { dateFormats } });
    const [x, y] = [dateRow('x'), dateRow('y')];
    await on([x, y]).update({ dateFormats: [{ ...x, description: 'Mine' }] });
    expect(on([{ ...x, pattern: 'G' }, y]).dateFormats).to.deep.equal([{ id: 'x', description: 'Mine', pattern: 'G' }]);
  });
});
