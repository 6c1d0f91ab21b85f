import { expect } from '@open-wc/testing';
import { addMessages } from '../../src/messages/catalog.js';
import { format, tier } from '../support/formats.js';
import { alone, intervalsOf, labelAt, labels } from './tracks.js';

describe('the labels of Microsoft Project’s Timescale dialog', () => {
  const project = { origin: '2026-11-02T00:00', finish: '2027-03-31T12:00', fiscalYearStart: 7 };
  // A Thursday, 87 days after the start and 62 before the finish.
  const time = '2027-01-28T11:35Z';
  const KINDS = [
    ['years', 1, { yyyy: '2027', "''yy": "'27", yy: '27', "'Year {n}'": 'Year 2', "'Y{nToFinish}'": 'Y1' }],
    ['fiscal-years', 1, { "'FY{fiscalStartYear:2}/{fiscalYear:2}'": 'FY26/27', "'{fiscalYear}'": '2027' }],
    [
      'months',
      6,
      {
        "'{half}{ordinal} Half'": '1st Half',
        "'Half {half}', yyyy": 'Half 1, 2027',
        "'{half}H'yy": '1H27',
        "'H{fiscalHalf}'": 'H2',
        "'Half {n}'": 'Half 2',
        "'H{nToFinish}'": 'H1',
      },
    ],
    [
      'months',
      3,
      {
        "'{quarter}{ordinal} Quarter'": '1st Quarter',
        "'{fiscalQuarter}{ordinal} Quarter'": '3rd Quarter',
        "'Qtr {quarter}', yyyy": 'Qtr 1, 2027',
        "'Q{quarter}' ''yy": "Q1 '27",
        "'{quarter}Q'yy": '1Q27',
        "'Quarter {n}'": 'Quarter 2',
        "'Q{nToFinish}'": 'Q1',
      },
    ],
    [
      'months',
      1,
      {
        'MMMM yyyy': 'January 2027',
        "MMM ''yy": "Jan '27",
        "'{monthLetter}'": 'J',
        'M/yy': '1/27',
        "'{fiscalMonth}'": '7',
        "'Month {n}'": 'Month 3',
        "'M{nToFinish}'": 'M3',
      },
    ],
    [
      'thirds',
      1,
      {
        d: '21',
        'M/d/yy': '1/21/27',
        "'{B|M|E}'": 'E',
        "MMMM '{Beginning|Middle|End}', yyyy": 'January End, 2027',
        "M'/{B|M|E}/'yy": '1/E/27',
        "'{name}' MMM": 'Late Jan',
        "'{n}'": '9',
        "'{nToFinish}'": '7',
      },
    ],
    [
      'weeks',
      1,
      {
        'MMMM d, yyyy': 'January 24, 2027',
        'EEE M/d/yy': 'Sun 1/24/27',
        "'{weekdayShort}' MMM d": 'Su Jan 24',
        "'{weekdayLetter}' M/d": 'S 1/24',
        'EEE w': 'Sun 5',
        'u w': '7 5',
        "'Week {n}'": 'Week 13',
        "'W{nToFinish}'": 'W10',
      },
    ],
    [
      'days',
      1,
      {
        "EEE MMM d, ''yy": "Thu Jan 28, '27",
        EEEE: 'Thursday',
        "'{weekdayShort}'": 'Th',
        "'{weekdayShort}' M/d": 'Th 1/28',
        "'{weekdayLetter}'d": 'T28',
        "d'{ordinal}'": '28th',
        'D yyyy': '28 2027',
        "'Day {n}'": 'Day 88',
        "'D{nToFinish}'": 'D63',
      },
    ],
    [
      'hours',
      1,
      {
        'EEE MMM d, h a': 'Thu Jan 28, 11 AM',
        'h:mm a': '11:00 AM',
        ha: '11AM',
        H: '11',
        "'Hour {n}'": `Hour ${87 * 24 + 12}`,
        "'H{nToFinish}'": `H${62 * 24 + 2}`,
      },
    ],
    [
      'minutes',
      1,
      {
        'h:mm a': '11:35 AM',
        m: '35',
        "'Minute {n}'": `Minute ${(87 * 24 + 11) * 60 + 36}`,
        "'M{nToFinish}'": `M${62 * 24 * 60 + 26}`,
      },
    ],
  ] as const;

  for (const [unit, interval, kinds] of KINDS) {
    it(`can all be written for ${interval} ${unit}`, () => {
      const written = Object.keys(kinds).map((pattern) => labelAt(tier(unit, interval, pattern), time, project));
      expect(written).to.eql(Object.values(kinds));
    });
  }
});

describe('tokens', () => {
  const run = (one, start, end, settings?) => labels(intervalsOf(alone(one), start, end, settings).bottom);

  it('count down to the finish, with no 0', () => {
    const weeks = tier('weeks', 1, "'{nToFinish}'");
    expect(run(weeks, '2027-01-03', '2027-02-01', { finish: '2027-01-20' })).to.eql(['3', '2', '1', '-1', '-2']);
    expect(labelAt(weeks, '2027-01-03')).to.equal('?');
  });

  it('name fiscal years by both ends, in the locale’s digits and years', () => {
    const months = tier('months', 1, "'{fiscalStartYear}/{fiscalYear:2} {fiscalHalf} {fiscalMonth}'");
    expect(run(months, '2000-03-01', '2000-05-01', { fiscalYearStart: 4 })).to.eql(['1999/00 2 12', '2000/01 1 1']);
    expect(labelAt(months, '2026-08-01')).to.equal('2026/26 2 8');
    expect(labelAt(months, '2026-11-01', { fiscalYearStart: 10, locale: 'th-TH' })).to.equal('2569/70 1 2');
    expect(labelAt(months, '2026-11-01', { fiscalYearStart: 10, locale: 'ar-EG' })).to.equal('٢٠٢٦/٢٧ ١ ٢');
  });

  it('end ordinals as each language does, and not at all in others', () => {
    const days = tier('days', 1, "d'{ordinal}'");
    const january = (locale) => run(days, '2027-01-01', '2027-01-24', { locale });
    expect([0, 1, 2, 3, 10, 11, 12, 20, 21, 22].map((day) => january('en-GB')[day]).join(' ')).to.equal(
      '1st 2nd 3rd 4th 11th 12th 13th 21st 22nd 23rd',
    );
    expect(['fr', 'de', 'sv', 'en-u-nu-arab'].map((locale) => january(locale).slice(0, 2).join(' '))).to.eql([
      '1er 2e',
      '1. 2.',
      '1 2',
      '١st ٢nd',
    ]);
    expect(labelAt(tier('days', 1, "MMM'{ordinal}'"), '2027-01-01')).to.equal('Jan');
  });

  it('take their words from the locale of the dates, or fall back on what Intl has', () => {
    const words = tier('thirds', 1, "'{name} {weekdayShort}'");
    const italian = new Intl.DateTimeFormat('it', { weekday: 'short', timeZone: 'UTC' }).format(Date.UTC(2027, 1, 21));
    expect(['de-AT', 'ja', 'it'].map((locale) => labelAt(words, '2027-02-25', { locale }))).to.eql([
      'Ende So',
      '下旬 日',
      `21–28 ${italian}`,
    ]);
  });

  it('take words that a host adds or overrides', () => {
    addMessages('nl', { weekdaysShort: 'Ma|Di|Wo|Do|Vr|Za|Zo', ordinalEndings: 'e' });
    addMessages('de-LU', { ordinalEndings: 'ter' });
    const days = tier('days', 1, "'{weekdayShort}' d'{ordinal}'");
    expect(labelAt(days, '2027-01-01', { locale: 'nl-BE', hourCycle: 'h12' })).to.equal('Vr 1e');
    expect(labelAt(days, '2027-01-01', { locale: 'de-LU' })).to.equal('Fr 1ter');
  });

  it('take words in turn from the unit’s origin, and on through restarts', () => {
    expect(run(tier('hours', 8, "'{A|B|C}'"), '1969-12-31T16:00Z', '1970-01-01T09:00Z')).to.eql(['C', 'A', 'B']);
    const row = format(tier('days'), tier('hours', 10, "'{A|B}'"));
    expect(labels(intervalsOf(row, '1970-01-01', '1970-01-03').bottom).join('')).to.equal('ABABAB');
  });

  it('print the last day after {end}, or the end for a clock unit', () => {
    expect(labelAt(tier('weeks', 1, "d.M.'–{end}'d.M."), '2026-12-30', { locale: 'de' })).to.equal('28.12.–3.1.');
    expect(labelAt(tier('hours', 8, "HH'–{end}'HH"), '2026-12-30T17:00Z')).to.equal('16–00');
    expect(labelAt(tier('years', 10, "y'–{end}'yy"), '2026-12-30')).to.equal('2020–29');
    expect(labelAt(tier('months', 3, "MMMM'–{end}'MMMM"), '2026-12-30', { locale: 'pl' })).to.equal(
      'październik–grudzień',
    );
  });

  it('leave other braces alone', () => {
    expect(labelAt(tier('days', 1, "'{quarter:2} {} {one}'"), '2027-01-01')).to.equal('{quarter:2} {} {one}');
  });
});
