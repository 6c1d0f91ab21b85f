import { expect } from '@open-wc/testing';
import { nextChange } from '../../src/time/working/clock-changes.js';
import { zoneOf } from '../../src/time/zone.js';

describe('the next clock change', () => {
  for (const id of ['America/Recife', 'Africa/Monrovia', 'Pacific/Apia', 'Europe/Dublin', 'GMT+05:30', 'UTC']) {
    it(`is the one that Intl shows in ${id}`, () => {
      const end = Date.parse('2015-01-01');
      for (let time: number | undefined = Date.parse('1970-06-01') + 0.5; time;) {
        const change = zoneOf(id).changeBetween(time, end);
        expect(nextChange(time, end, zoneOf(id))).to.deep.equal(change);
        time = change?.at;
      }
    });
  }
});
