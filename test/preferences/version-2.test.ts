import { expect } from '@open-wc/testing';
import fixture from '../fixtures/preferences/version-2.json';
import { failureOf, idsOf, rowOf, serviceOn, syncStorage, tier, timelineRow } from './support.js';

// Users' files depend on all of this: add to it, but never change the fixture or what is expected of it.
const text = JSON.stringify(fixture);

describe('a version 2 file', () => {
  for (const way of ['stored', 'imported']) {
    it(`opens whole when ${way}`, async () => {
      const service = serviceOn(syncStorage(way === 'stored' ? text : undefined));
      if (way === 'imported') await service.import(text);
      const [months, weeks, thirds, days, shifts] = service.timelineFormats;
      expect(service.store.problem).to.equal(undefined);
      expect(idsOf(service.dateFormats)).to.deep.equal(['iso-date', '1k3f9z-8a2mq']);
      expect(service.settings).to.deep.equal(fixture.settings);
      expect(months.top).to.include({ unit: 'years', hidden: true });
      expect(weeks.bottom).to.deep.equal(tier({ unit: 'weeks', pattern: "'CW' w" }));
      expect(thirds.bottom).to.include({ unit: 'thirds', interval: 1, pattern: "'{name}'" });
      expect(days.middle).to.deep.equal(fixture.timelineFormats[3].middle);
      expect(shifts).to.deep.equal(fixture.timelineFormats[4]);
      expect(JSON.parse(service.export())).to.deep.equal(fixture);
    });
  }
});

describe('the version of the stored text', () => {
  it('is 2 only while some tier has a new unit', async () => {
    const storage = syncStorage();
    const service = serviceOn(storage);
    const versionWith = async (changes) => {
      await service.update({ timelineFormats: [timelineRow('a', changes)], settings: { hourCycle: 'h23' } });
      return JSON.parse(storage.text).version;
    };
    for (const name of ['top', 'middle', 'bottom']) {
      for (const unit of ['thirds', 'periods']) expect(await versionWith({ [name]: tier({ unit }) })).to.equal(2);
      expect(await versionWith({ [name]: tier({ from: '06:00', hidden: true, pattern: "'{range}'" }) })).to.equal(1);
    }
  });

  it('takes neither a `from` that does not fit nor a row of hidden tiers for damage', async () => {
    const row = timelineRow('a', {
      top: tier({ from: '2027-01-31', hidden: true }),
      bottom: tier({ from: 'soon', hidden: true }),
    });
    const service = serviceOn(syncStorage(JSON.stringify({ version: 1, timelineFormats: [row] })));
    expect([service.store.problem, rowOf(service.timelineFormats, 'a')]).to.deep.equal([undefined, row]);
    await service.update({ timelineFormats: service.timelineFormats });
    const failure = await failureOf(service.update({ timelineFormats: [{ ...row, top: tier({ from: '6am' }) }] }));
    expect(failure.message).to.match(/row 1: top.from must be .*HH:mm.*, not "6am"/);
  });
});
