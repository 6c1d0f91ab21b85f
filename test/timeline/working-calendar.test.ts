import { expect } from '@open-wc/testing';
import { DAY, HOUR } from '../../src/time/instant.js';
import { workingCalendar, workingTimeOf, type WorkingCalendarOptions } from '../../src/timeline/working-calendar.js';

const at = (text: string): number => Date.parse(`${text}Z`);
const OFFICE = { workingHours: 'Mo-Fr 08:00-12:00,13:00-17:00', timeZone: 'UTC' };
const MONDAY = at('2027-01-04T00:00');

/** The working hours of each day in the week of `MONDAY`. */
function hoursByDay(options: WorkingCalendarOptions): number[] {
  const calendar = workingCalendar({ timeZone: 'UTC', ...options });
  return [0, 1, 2, 3, 4, 5, 6].map((day) => calendar.duration(MONDAY + day * DAY, MONDAY + (day + 1) * DAY) / HOUR);
}

describe('a working calendar', () => {
  it('agrees with Java', async () => {
    const text = await (await fetch(new URL('../fixtures/java/working-time.jsonl', import.meta.url))).text();
    for (const line of text.trim().split('\n')) {
      const { workingHours, holidays, zone, start, end, far, amount, ...java } = JSON.parse(line);
      const calendar = workingCalendar({ workingHours, holidays, timeZone: zone });
      const ours = {
        spans: calendar.spans(start, end).map((span) => [span.start, span.end]),
        durationToFar: calendar.duration(start, far),
        afterStart: calendar.add(start, amount),
        beforeEnd: calendar.add(end, -amount),
      };
      expect(ours, line).to.deep.equal(java);
    }
  });

  it("works whole days outside the locale's weekend by default", () => {
    expect(hoursByDay({ locale: 'de_DE' })).to.deep.equal([24, 24, 24, 24, 24, 0, 0]);
    expect(hoursByDay({ locale: 'he-IL' })).to.deep.equal([24, 24, 24, 24, 0, 0, 24]);
  });

  it('reads rules in any letter case and spacing', () => {
    for (const workingHours of [
      'Mo-Fr 08:00-12:00,13:00-17:00; Sa 09:00-13:00; We off',
      ' mon – FRI  8:00 – 12:00 , 13:00–17:00 ;saturday9:00-13:00;WEOFF; ',
      'Mo,Tues,Thurs-Fr 13:00-17:00,08:00-11:00,10:00-12:00;\nSa 09:00-13:00',
    ]) {
      expect(hoursByDay({ workingHours }), workingHours).to.deep.equal([8, 8, 0, 8, 8, 4, 0]);
    }
  });

  it('says how to mend the easy slips', () => {
    for (const [options, message] of [
      [{ workingHours: 'Mo-Fr 08:00-17:00, Sa 09:00-12:00' }, 'Between rules, write ";"'],
      [{ holidays: [{ date: '2027-12-24', end: '2027-12-31' }] }, '"end":"2027-12-31"}" needs until'],
      [{ holidays: [{ start: '2027-12-24' }] }, '{"start":"2027-12-24"}" has no date'],
      [{ holidays: { date: '2027-12-24' } }, '{"date":"2027-12-24"}" is no list'],
    ]) {
      expect(() => workingCalendar(options)).to.throw(RangeError, message);
    }
  });

  it('takes holidays as a list of dates', () => {
    for (const holidays of ['2027-01-05, 2027-01-07\n2027-01-08', ['2027-01-08', '2027-01-07', '2027-01-05']]) {
      expect(hoursByDay({ ...OFFICE, holidays })).to.deep.equal([8, 0, 8, 0, 0, 0, 0]);
    }
  });

  it('gives a night shift 7 or 9 hours across a clock change', () => {
    const calendar = workingCalendar({ workingHours: 'Sa 22:00-06:00', timeZone: 'Europe/Berlin' });
    expect(calendar.duration('2027-03-27', '2027-03-29')).to.equal(7 * HOUR);
    expect(calendar.duration('2027-10-30', '2027-11-01')).to.equal(9 * HOUR);
  });

  it('keeps fractions of a millisecond', () => {
    const { duration, add } = workingCalendar(OFFICE);
    const noon = MONDAY + 12 * HOUR;
    expect(duration(noon - 0.75, noon + HOUR + 0.5)).to.equal(1.25);
    expect(duration(noon + 0.5, noon + 0.75)).to.equal(0);
    expect([0.5, 0.75, 1].map((millis) => add(noon - 0.75, millis))).to.deep.equal([
      noon - 0.25,
      noon,
      noon + HOUR + 0.25,
    ]);
    expect([-0.25, -0.5].map((millis) => add(noon + HOUR + 0.25, millis))).to.deep.equal([noon + HOUR, noon - 0.25]);
    expect(add(noon + 0.5, 0)).to.equal(noon + 0.5);
    expect(workingCalendar({ workingHours: 'Th', timeZone: 'GMT+01:00' }).duration(0.1, 0.3)).to.equal(0.3 - 0.1);
  });

  it('reaches from year 1 to year 9999, and does not stall beyond', () => {
    const { duration, add } = workingCalendar({ ...OFFICE, timeZone: 'Europe/Berlin' });
    // Both are Mondays.
    const weeks = (at('9999-12-27T00:00') - at('0001-01-01T00:00')) / (7 * DAY);
    expect(duration('0001-01-01', '9999-12-27')).to.equal(weeks * 40 * HOUR);
    expect(add('0001-01-01', weeks * 40 * HOUR)).to.equal(at('9999-12-24T16:00'));
    expect([add(0, 1e300), add(0, -1e300)].map((time) => new Date(time).getUTCFullYear())).to.deep.equal([
      275_760, -271_821,
    ]);
  });

  it('takes 100,000 holidays, however they overlap', () => {
    const dateOf = (day: number): string => new Date(MONDAY + day * DAY).toISOString().slice(0, 10);
    const holidays = Array.from({ length: 100_000 }, (_, day) => ({ date: dateOf(day), until: dateOf(day + 40_000) }));
    const calendar = workingCalendar({ workingHours: 'Mo-Su', holidays, timeZone: 'UTC' });
    expect(calendar.add(MONDAY, 1)).to.equal(MONDAY + 140_000 * DAY + 1);
  });

  describe('refuses', () => {
    const REFUSALS: [options: unknown, message: string][] = [
      [{ workingHours: 'Mo-Fr 08:00-17:00; Sx 09:00-13:00' }, '"Sx"'],
      [{ workingHours: 'Mo-We-Fr' }, '"Mo-We-Fr"'],
      [{ workingHours: 'Mo-' }, '"Mo-"'],
      [{ workingHours: '08:00-17:00' }, '"08:00-17:00" needs days'],
      [{ workingHours: 'Mo 08:00-12:00,13:00-25:00' }, '"13:00-25:00"'],
      [{ workingHours: 'Mo 08:60-12:00' }, '"08:60-12:00"'],
      [{ workingHours: 'Mo 24:00-06:00' }, '"24:00-06:00"'],
      [{ workingHours: 'Mo 9-5' }, '"9-5"'],
      [{ workingHours: 'Mo 08:00' }, '"08:00"'],
      [{ workingHours: 'Mo-Fr; Mo-Su off' }, 'no working time'],
      [{ workingHours: 5 }, '"5" is no string'],
      [{ workingHours: 'Mo;'.repeat(334) }, '1,000 characters'],
      [{ holidays: '2027-01-01 2027-02-30' }, '"2027-02-30"'],
      [{ holidays: [{ date: '20270101' }] }, '"20270101"'],
      [{ holidays: [{ name: 'Easter' }] }, 'Easter'],
      [{ holidays: [null] }, '"null"'],
      [{ holidays: [new Date(MONDAY)] }, '2027'],
      [{ holidays: [{ date() {}, toString: () => 'Tue, 04 May 2027' }] }, '"Tue, 04 May 2027"'],
      [{ holidays: {} }, 'no list'],
      [{ holidays: [{ date: '2027-01-02', until: '2027-01-01' }] }, '"2027-01-01" is before 2027-01-02'],
      [{ holidays: [{ date: '2027-01-02', hours: 'mornings' }] }, '"mornings"'],
      [{ holidays: new Array(100_001).fill('2027-01-01') }, '100,000'],
      [{ timeZone: 'Mars' }, 'Mars'],
    ];
    for (const [options, message] of REFUSALS) {
      it(`with ${message}`, () => {
        expect(() => workingCalendar(options as WorkingCalendarOptions)).to.throw(RangeError, message);
      });
    }

    it('questions that make no sense', () => {
      const calendar = workingCalendar(OFFICE);
      expect(() => calendar.add(0, NaN)).to.throw(RangeError, 'Invalid millis: NaN');
      expect(() => calendar.duration(0, 'soon')).to.throw(RangeError, 'Invalid to: soon');
      expect(() => calendar.spans(1, 0)).to.throw(RangeError, 'end 0 is before start 1');
      expect(() => calendar.spans(0, 8e15)).to.throw(RangeError, '1,000,000');
    });
  });
});

describe('working time', () => {
  it('knows its longest day and its week', () => {
    const { longestDay, week } = workingTimeOf({
      workingHours: 'Mo 20:00-06:00; Tu 04:00-09:00',
      holidays: '1970-01-05',
    });
    expect([longestDay / HOUR, week / HOUR]).to.deep.equal([10, 13]);
  });

  it('names the later holiday, on the days of its zone', () => {
    const holidays = [
      { date: '2027-12-24', until: '2027-12-31', name: 'Shutdown' },
      { date: '2027-12-25', name: 'Christmas' },
    ];
    const { holidayAt } = workingTimeOf({ holidays, timeZone: 'Asia/Tokyo' });
    const times = ['23T14:59', '23T15:00', '24T15:00', '25T15:00', '31T15:00'].map((text) => at(`2027-12-${text}`));
    expect(times.map(holidayAt)).to.deep.equal([undefined, 'Shutdown', 'Christmas', 'Shutdown', undefined]);
  });

  it('leaves out clock changes when it is rough', () => {
    const { rough } = workingTimeOf({ workingHours: 'Mo-Su', timeZone: 'Europe/Berlin' });
    const [winter, summer] = [at('2027-01-01T11:00'), at('2027-07-01T10:00')];
    expect(rough.duration(winter, summer)).to.equal(181 * DAY);
    expect(rough.add(winter, 181 * DAY)).to.equal(summer);
  });
});
