import { expect } from '@open-wc/testing';
import { DAY, HOUR, MINUTE } from '../../src/time/instant.js';
import { readTime } from '../../src/time/iso.js';
import { firstInstantOf, zoneOf } from '../../src/time/zone.js';

const newYork = zoneOf('America/New_York');

describe('a zone', () => {
  for (const timeZone of ['America/New_York', 'Australia/Lord_Howe', 'Pacific/Apia', 'Africa/Casablanca']) {
    it(`shows the clocks of ${timeZone} as Intl does, in any order of asking`, () => {
      const intl = new Intl.DateTimeFormat('en-GB', { timeZone, timeStyle: 'medium' });
      for (let step = 0; step < 2000; step++) {
        const time = ((step * 7919) % 2000) * 11.3 * DAY;
        const wall = new Date(time + zoneOf(timeZone).offsetAt(time));
        expect(wall.toISOString().slice(11, 19)).to.equal(intl.format(time));
      }
    });
  }

  it('finds a change to the millisecond', () => {
    const at = Date.parse('2024-03-10T07:00Z');
    expect(newYork.changeBetween(at - DAY, at + DAY)).to.deep.equal({ at, before: -5 * HOUR, after: -4 * HOUR });
    expect([newYork.offsetAt(at - 1), newYork.offsetAt(at)]).to.deep.equal([-5 * HOUR, -4 * HOUR]);
  });

  it('moves a skipped wall time to the end of the gap, and takes the first of a repeated one', () => {
    expect(firstInstantOf(Date.parse('2024-03-10T02:30Z'), newYork)).to.equal(Date.parse('2024-03-10T07:00Z'));
    expect(firstInstantOf(Date.parse('2024-11-03T01:30Z'), newYork)).to.equal(Date.parse('2024-11-03T05:30Z'));
  });

  it("takes Java's forms of an offset", () => {
    const zones = ['GMT+5:30', 'GMT-8', 'GMT+0100'].map((id) => zoneOf(id));
    expect(zones.map(({ id }) => id)).to.deep.equal(['GMT+05:30', 'GMT-08:00', 'GMT+01:00']);
    expect(zones.map((zone) => zone.offsetAt(0) / MINUTE)).to.deep.equal([330, -480, 60]);
  });
});

describe('readTime', () => {
  it('reads milliseconds, wall time and an offset', () => {
    const times = ['-5', '2024-07-01', '2024-07-01T12:30+0200'].map((text) => readTime(text, newYork));
    expect(times).to.deep.equal([-5, Date.parse('2024-07-01T04:00Z'), Date.parse('2024-07-01T10:30Z')]);
  });

  it('gives NaN for anything else', () => {
    for (const text of ['', 'tomorrow', '2023-02-29', '2024-01-01T25:00'])
      expect(readTime(text, newYork), text).to.be.NaN;
  });
});
