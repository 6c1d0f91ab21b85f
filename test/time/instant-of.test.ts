import { expect } from '@open-wc/testing';
import { digitsWarning, instantOf } from '../../src/time/instant-of.js';
import { timeIn } from '../../src/time/iso.js';
import { zoneOf } from '../../src/time/zone.js';

const tokyo = zoneOf('Asia/Tokyo');
const read = (input: unknown): string => new Date(instantOf(input, tokyo, 'start')).toISOString();
const plain = (text: string): object => ({ toZonedDateTime() {}, toString: () => text });

describe('instantOf', () => {
  const TEXTS = {
    '2027-05-04T02:00+02:00[Europe/Paris]': '2027-05-04T00:00:00.000Z',
    '2027-05-04T02:00+05:00[Europe/Paris]': '2027-05-03T21:00:00.000Z',
    '2027-10-31T02:30+01:00[Europe/Paris]': '2027-10-31T01:30:00.000Z',
    '2027-10-31T02:30[Europe/Paris]': '2027-10-31T00:30:00.000Z',
    '2027-03-28T02:30[Europe/Paris]': '2027-03-28T01:30:00.000Z',
    '2027-03-28T03:00[Europe/Paris]': '2027-03-28T01:00:00.000Z',
    '1900-01-01T00:00+00:09:21[Europe/Paris]': '1899-12-31T23:50:39.000Z',
    '2027-05-04T02:00:01.123456789Z[UTC]': '2027-05-04T02:00:01.123Z',
    '2027-05-04T02:00+01:00[UTC+01:00]': '2027-05-04T01:00:00.000Z',
    '2027-05-04T02:00[-03:30]': '2027-05-04T05:30:00.000Z',
    '2027-05-04T02:00:00+02:00[!Europe/Paris][u-ca=islamic-umalqura]': '2027-05-04T00:00:00.000Z',
    '2027-05-04[u-ca=hebrew]': '2027-05-03T15:00:00.000Z',
    '2027-05-04[Europe/Paris]': '2027-05-03T22:00:00.000Z',
    '2026': '1970-01-01T00:00:02.026Z',
  };
  for (const [text, instant] of Object.entries(TEXTS)) it(`reads ${text}`, () => expect(read(text)).to.equal(instant));

  it('reads the values of Day.js and moment, Luxon and Temporal', () => {
    const date = new Date(5);
    const values = [5, date, { toDate: () => date }, { toJSDate: () => date }, { epochMilliseconds: 5 }];
    for (const value of values) expect(instantOf(value, tokyo, 'start')).to.equal(5);
  });

  it('takes a plain date or time for wall time', () => {
    expect(read(plain('2027-05-04'))).to.equal('2027-05-03T15:00:00.000Z');
    expect(read(plain('2027-05-04T09:30:00[u-ca=japanese]'))).to.equal('2027-05-04T00:30:00.000Z');
  });

  it('takes a bound beyond the reach of a Date', () => {
    expect(instantOf(Number.MAX_SAFE_INTEGER, tokyo, 'max')).to.equal(Number.MAX_SAFE_INTEGER);
  });

  it('names what it cannot read', () => {
    const invalid = { toDate: () => new Date(NaN), toString: () => 'Invalid date' };
    expect(() => read(invalid)).to.throw(RangeError, 'Invalid start: Invalid date');
    expect(() => read('2027-05-04T02:00+02:00[Europe/Pariss]')).to.throw(RangeError, 'Europe/Pariss');
    for (const input of [null, undefined, NaN, Infinity, {}, true, '', '2027-02-30[UTC]', '2027-05-04T02:00+25:00'])
      expect(() => read(input), String(input)).to.throw(RangeError, 'Invalid start');
  });

  it('is alone in taking digits for milliseconds', () => {
    expect(() => timeIn('2026', tokyo)).to.throw(RangeError, 'Invalid time: 2026 is no ISO 8601 date');
  });
});

describe('digitsWarning', () => {
  it('says how to write the date', () => {
    const DATES = {
      '2026': '2026-01-01',
      '202705': '2027-05-01',
      ' 20270504 ': '2027-05-04',
      '202705041530': '2027-05-04T15:30:00',
    };
    for (const [text, date] of Object.entries(DATES)) expect(digitsWarning(text, 'min')).to.contain(`write "${date}"`);
  });

  it('has nothing to say of other times', () => {
    for (const input of [2026, '0', '86400000', '1809396000000', '20271304', '-2026', '2026-05', undefined])
      expect(digitsWarning(input, 'min'), String(input)).to.equal(undefined);
  });
});
