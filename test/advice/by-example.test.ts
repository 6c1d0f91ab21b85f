import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { patternErrorOf } from '../../src/format/pattern.js';
import { availableLocales } from '../../src/locale/available.js';
import { intlPattern } from '../../src/locale/intl-pattern.js';
import { axisConventionsOf } from '../../src/timeline/settings.js';
import { patternsByExample } from '../../src/advice/by-example.js';
import { Samples } from '../../src/advice/samples.js';

const TODAY = Date.parse('2026-12-21T11:04:07Z');
const settingsIn = (locale: string, more = {}) => axisConventionsOf({ locale, timeZone: 'Europe/Berlin', ...more });
const forDates = (locale: string) => new Samples({}, settingsIn(locale));
const forTier = (locale: string, unit: string, tier = {}, settings = {}) =>
  new Samples(
    { expandsTokens: true, tier: { unit, interval: 1, pattern: 'd', ...tier } },
    settingsIn(locale, settings),
  );

const linesOf = (text: string) => text.trim().split(/\s*\n\s*/);
const messagesOf = (text: string, samples: Samples) =>
  patternsByExample(text, samples).remarks.map(({ message }) => message);

/** Each line is what is typed, an arrow, and the first patterns. */
function itReads(title: string, samplesOf: () => Samples, lines: string): void {
  it(`reads ${title}`, () => {
    const samples = samplesOf();
    const answers = linesOf(lines).map((line) => {
      const [text, best] = line.split(' → ') as [string, string];
      return `${text} → ${patternsByExample(text, samples).patterns.slice(0, best.split(' ¦ ').length).join(' ¦ ')}`;
    });
    expect(answers.filter((answer) => !linesOf(lines).includes(answer))).to.eql([]);
  });
}

describe('format by example', () => {
  const { now } = Date;
  beforeEach(() => (Date.now = () => TODAY));
  afterEach(() => (Date.now = now));

  itReads(
    'today, the sample, and any other date',
    () => forDates('en-US'),
    `
    Mon 21.12.26 → EEE d.M.yy ¦ EEE dd.MM.yy
    4 July 1976 → d MMMM yyyy
    14 October 1066 → d MMMM yyyy
    44 BC → y G
    THURSDAY, december 31 → EEEE, MMMM d
    Dec. '26 → MMM. ''yy
    Dec 26 → MMM yy ¦ MMM d
    Mar 15 → MMM d ¦ MMM yy
    Mon 3 May → EEE d MMM
    Sept 3, 2027 → MMM d, yyyy
    Tues 22 Dec → EEE d MMM
    Mo 7 → EEE d
    21 Dezember 2026 → d MMMM yyyy
    21-DEC-26 → dd-MMM-yy
    12/31/26 → M/d/yy ¦ MM/dd/yy
    2/29/2028 → M/d/yyyy
    26-12-21 → yy-MM-dd
    2026-03-04 → yyyy-MM-dd
    19760704 → yyyyMMdd
    202612 → yyyyMM
    1999 → yyyy
    Day 365 → 'Day' D
    2026-355 → yyyy-DDD
    dd/mm/yyyy → dd/MM/yyyy`,
  );

  itReads(
    'day and month both ways, the American first',
    () => forDates('en-US'),
    `
    3/4/2027 → M/d/yyyy ¦ d/M/yyyy
    03/04/05 → MM/dd/yy ¦ dd/MM/yy
    12/11/2026 → M/d/yyyy ¦ d/M/yyyy
    07041976 → MMddyyyy ¦ ddMMyyyy
    Fri 3/4/2026 → EEE d/M/yyyy
    Sun 7/4/76 → EEE M/d/yy`,
  );

  itReads(
    'day and month both ways, the British first',
    () => forDates('en-GB'),
    `
    3/4/2027 → d/M/yyyy ¦ M/d/yyyy
    5/5 → d/M ¦ M/d
    1/27 → M/yy ¦ M/d
    Jan-27 → MMM-yy
    Weds 23 → EEE d
    12/21/26 → MM/dd/yy`,
  );

  itReads(
    'times and zones',
    () => forDates('en-US'),
    `
    3 p.m. → h a
    03:45pm → hh:mma
    9.30 am → h.mm a
    9:05 → H:mm
    3:45 → h:mm ¦ H:mm
    15:45:09 → HH:mm:ss ¦ H:mm:ss
    24:00 → kk:mm
    15h45 → HH'h'mm
    0930 hrs → HHmm 'hrs'
    Dec 21 at 3 PM → MMM d 'at' h a
    2026-12-31T15:45:09.000+01:00 → yyyy-MM-dd'T'HH:mm:ss.SSSXXX
    2027-05-04T02:00-05:00 → yyyy-MM-dd'T'HH:mmXXX
    20261231T154509Z → yyyyMMdd'T'HHmmssXXX
    Mon Dec 21 15:45:09 EST 2026 → EEE MMM d HH:mm:ss z yyyy
    Sun, 04 Jul 1976 11:04:07 +0000 → EEE, dd MMM yyyy HH:mm:ss Z`,
  );

  itReads(
    'weeks, with the year of the week',
    () => forDates('en-US'),
    `
    Week 1, 2027 → 'Week' w, YYYY
    Week 1, 2026 → 'Week' w, YYYY
    CW 52 → 'CW' w ¦ 'CW' ww
    W07 → 'W'ww
    2026-W52-1 → YYYY-'W'ww-u
    21 Dec 2026, week 52 → d MMM yyyy, 'week' w
    Week 3 of December → 'Week' W 'of' MMMM
    Week 21 Dec → 'Week' d MMM
    w/c 21 Dec → 'w/c' d MMM`,
  );

  for (const [locale, lines] of Object.entries({
    de: `31.12.26 → dd.MM.yy ¦ d.M.yy
      Do., 31. Dez. 2026 → EEE, d. MMM yyyy
      Do 31. Dezember → EEE d. MMMM
      Mon 21.12.26 → EEE dd.MM.yy
      Sonnabend, 2. Jänner → EEEE, d. MMMM
      52. KW → w. 'KW'
      am 3. Oktober um 9:45 Uhr → 'am' d. MMMM 'um' H:mm 'Uhr'`,
    fr: `Jeudi 31 dec → EEEE d MMM
      mar. 3 mars → EEE d MMM
      le 14 juillet 1789 à 15h30 → 'le' d MMMM yyyy à HH'h'mm`,
    es: `mar 22 dic → EEE d MMM
      22 mar 2027 → d MMM yyyy
      3:45 pm → h:mm a`,
    tr: '31 ARALIK → d MMMM',
    ru: `9 мая 1945 г. → d MMMM yyyy г.
      Декабрь 2026 → LLLL yyyy`,
    ja: `2026年12月31日(木) → yyyy年M月d日(EEE)
      １２月３１日木曜日 → M月d日EEEE
      27/03/04 → yy/MM/dd
      午後3時45分 → ah時mm分`,
    zh: '12月31日周四下午3:45 → M月d日EEEah:mm',
    ko: '2026년 12월 21일 월요일 → yyyy년 M월 d일 EEEE',
    'ar-EG': `٣١ ديسمبر ٢٠٢٦ م → d MMMM yyyy G
      3:45 م → h:mm a`,
    'th-TH': '31 ธ.ค. 2569 → d MMM yyyy',
    'ja-u-ca-japanese': `昭和51年7月4日 → Gyyyy年M月d日
      平成元年1月8日 → Gyyyy年M月d日`,
    'fa-u-ca-persian': `۱۰ دی ۱۴۰۵ → d MMMM yyyy
      1405/2/31 → yyyy/M/d`,
    'he-u-ca-hebrew': '11 בטבת 5787 → d בMMMM yyyy',
  })) {
    itReads(`the dates of ${locale}`, () => forDates(locale), lines);
  }

  const project = { fiscalYearStart: 4, origin: Date.parse('2026-10-05'), finish: Date.parse('2028-01-01') };
  itReads(
    'any interval of a tier of weeks',
    () => forTier('en-GB', 'weeks', {}, project),
    `
    21 – 27 Dec → '{range}' ¦ d – '{end}'d MMM
    28 Dec – 3 Jan → '{range}'
    W52: 21 – 27 Dec → 'W'w: '{range}'
    Dec 21 – 27 → MMM d – '{end}'d ¦ '{range}'
    28.12.–3.1. → d.M.–'{end}'d.M.
    Mon 21 - Sun 27 → EEE d - '{end}'EEE d
    7 → w
    Week 3 → 'Week' w ¦ 'Week {n}'
    Sprint 4 → 'Sprint {n}' ¦ 'Sprint {nToFinish}'
    FY26/27 → 'FY{fiscalStartYear:2}/{fiscalYear:2}'
    FY2029/30 → 'FY{fiscalStartYear}/{fiscalYear:2}'
    FY30 → 'FY{fiscalYear:2}'
    Q3 FY27 → 'Q{fiscalQuarter} FY{fiscalYear:2}'
    FY27 P9 → 'FY{fiscalYear:2} P{fiscalMonth}'
    3rd Quarter → '{quarter}{ordinal} Quarter' ¦ '{fiscalQuarter}{ordinal} Quarter'
    Q1 2031 → 'Q{quarter}' yyyy
    1H27 → '{half}H'yy
    21st → d'{ordinal}'
    Mo → '{weekdayShort}'
    Mo 7 → '{weekdayShort}' d
    M 28/12 → '{weekdayLetter}' dd/MM
    M 1/28 → '{weekdayLetter}' M/d
    28 M → d '{weekdayLetter}'
    T 31 → '{weekdayLetter}' d`,
  );

  itReads(
    'quarters',
    () => forTier('en-US', 'months', { interval: 3 }),
    `
    Mar 27 → MMM yy
    Oct – Dec 2026 → '{range}'
    3 → '{quarter}'
    J → '{monthLetter}'`,
  );

  itReads('fiscal quarters', () => forTier('en-US', 'fiscal-quarters', {}, project), `Q1 → 'Q{fiscalQuarter}'`);

  itReads(
    'shifts',
    () => forTier('en-US', 'hours', { interval: 8, from: '06:00', pattern: "'{Early|Late|Night}'" }),
    `
    22:00–06:00 → HH:mm–'{end}'HH:mm
    6 AM – 2 PM → h a – '{end}'h a
    Mon Night → EEE '{Early|Late|Night}'
    Shift 2 → 'Shift {n}'`,
  );

  const periods = { phases: { name: 'Phases', list: [{ start: 0, end: TODAY, name: 'Go-live 2' }] } };
  itReads(
    'periods',
    () => forTier('en-US', 'periods', { periods: 'phases' }, { periods }),
    `Go-live 2, Dec 21 → '{name}', MMM d`,
  );
  itReads('thirds', () => forTier('ja', 'thirds'), `3月中旬 → M月'{name}'`);

  for (const locale of ['es', 'it', 'ro']) {
    itReads(
      `a word of ${locale} that is a month and a weekday by its place`,
      () => forDates(locale),
      `15 mar → d MMM
      mar 15 → EEE d
      mar 2027 → MMM yyyy
      2 mar 27 → d MMM yy
      mar 2/3 → EEE d/M
      mar, 2 mar 2027 → EEE, d MMM yyyy`,
    );
  }
  itReads('such a word as the tier suggests', () => forTier('es', 'months'), 'mar → MMM\nmar 2027 → MMM yyyy');
  itReads('such a word in a range', () => forTier('it', 'days'), `1-7 mar → d-'{end}'d MMM`);
  itReads('a month cut down to a weekday', () => forDates('fr'), '15 mar → d MMM\nmar 2027 → MMM yyyy');

  it('reads `15 mar` as March on a Tuesday the 15th too', () => {
    Date.now = () => Date.parse('2026-12-15T12:00Z');
    expect(patternsByExample('15 mar', forDates('es')).patterns[0]).to.equal('d MMM');
  });

  const swept = 'es es-MX it ro gl fil ceb cy sq br rw tk fr pt de nl sv fi pl tr hu ru he ja ko vi en-GB en-US';
  for (const tag of swept.split(' ').filter((one) => Intl.DateTimeFormat.supportedLocalesOf(one).length)) {
    it(`puts first what Intl means by each month and weekday of ${tag}`, () => {
      const samples = forDates(tag);
      const other = Date.UTC(2028, 10, 24, 12);
      const plain = (text: string) => text.replace(/\s/g, ' ');
      const forms = ([{ dateStyle: 'full' }, { month: 'short' }, { month: 'long' }] as const).map(
        (options) => new Intl.DateTimeFormat(tag, { ...options, timeZone: 'UTC' }),
      );
      const nameOf = (form: Intl.DateTimeFormat, time: number, { type }: Intl.DateTimeFormatPart) =>
        form.formatToParts(time).find((part) => part.type === type)?.value;
      const named = { day: 'numeric', month: 'short' } as const;
      for (const options of [
        named,
        { month: 'short', year: 'numeric' },
        { ...named, weekday: 'short' },
        { ...named, weekday: 'short', year: 'numeric' },
      ] as const) {
        const intl = new Intl.DateTimeFormat(tag, { ...options, timeZone: 'UTC' });
        const isNamed = ({ type }: Intl.DateTimeFormatPart) => type === 'month' || type === 'weekday';
        for (let index = 0; index < 12 * 7; index++) {
          const time = Date.UTC(2027, index % 12, 2 + (index % 7), 12);
          const [pattern = ''] = patternsByExample(intl.format(time), samples).patterns;
          let right = [''];
          for (const part of intl.formatToParts(other)) {
            // A name such as `May` does not show its width, so each form that spells it so is right.
            const alike = isNamed(part)
              ? [intl, ...forms].filter((form) => nameOf(form, time, part) === nameOf(intl, time, part))
              : [intl];
            const texts = alike.map((form) => (form === intl ? part.value : nameOf(form, other, part)));
            right = right.flatMap((start) => texts.map((text) => plain(start + text)));
          }
          expect(plain(samples.print(pattern, other)!), `${intl.format(time)} → ${pattern}`).to.be.oneOf(right);
        }
      }
    }).timeout(20_000);
  }

  for (const unit of ['hours', 'days']) {
    itReads(
      `ranges of hours on a tier of ${unit}`,
      () => forTier('en-US', unit, { interval: 8 }),
      `9am-5pm → ha-'{end}'ha
      6am-2pm → ha-'{end}'ha
      8am-4pm → ha-'{end}'ha
      12am-8am → ha-'{end}'ha
      9a-5p → ha-'{end}'ha
      9-5pm → h-'{end}'ha
      9:30am-5pm → h:mma-'{end}'ha
      Mon 9am-5pm → EEE ha-'{end}'ha
      06-14h → HH-'{end}'HH'h'`,
    );
  }
  itReads(
    'two bare numbers as hours on a tier of hours',
    () => forTier('fr', 'hours', { interval: 8 }),
    `6-14 → H-'{end}'H
    22-06 → HH-'{end}'HH
    12-21 → HH-'{end}'HH
    4 mars 6-14 → d MMMM H-'{end}'H
    de 6h à 14h → 'de' H'h à {end}'H'h'
    21-12 14:00 → dd-MM HH:mm`,
  );

  it('never keeps the `am` of an hour as text', () => {
    for (const samples of [forDates('en-US'), forTier('en-GB', 'hours'), forTier('en-US', 'days')]) {
      for (const text of ['9am-5pm', '9 am - 5 pm', '9am to 5pm', '9am-5', '9am Tue', 'May 4 9am-5pm']) {
        expect(patternsByExample(text, samples).patterns.join(), text).not.to.match(/am|[dM]a/);
      }
    }
    for (const text of ['9am-5pm', '9am-5', '06-14h']) {
      expect(messagesOf(text, forDates('en-US')), text).to.eql(['exampleNeedsTimeLine']);
    }
  });

  it('keeps the order of the locale when the weekday is off by one, and says so', () => {
    for (const [locale, pattern] of [
      ['de', 'EEE dd.MM.yy'],
      ['en-GB', 'EEE dd.MM.yy'],
      ['en-GB', 'EEE dd MMM yy'],
      ['en-US', 'EEE MM/dd/yy'],
      ['sv', 'EEE yy-MM-dd'],
      ['ja', 'yy/MM/dd(EEE)'],
    ] as const) {
      const samples = forDates(locale);
      for (let day = 1; day < 60; day++) {
        for (const step of [-1, 1]) {
          const weekday = new Intl.DateTimeFormat(locale, { weekday: 'short', timeZone: 'UTC' });
          const typed = pattern.replace('EEE', `'${weekday.format(Date.UTC(2026, 9, day + step))}'`);
          const text = samples.print(typed, Date.UTC(2026, 9, day, 12))!;
          const [first = ''] = patternsByExample(text, samples).patterns;
          const other = Date.UTC(2031, 10, 24, 12);
          expect(samples.print(first, other)?.match(/\d+/g), text).to.eql(samples.print(pattern, other)!.match(/\d+/g));
          expect(messagesOf(text, samples), text).to.eql(['exampleMismatch']);
        }
      }
    }
  }).timeout(20_000);
  itReads('a wrong weekday', () => forDates('de'), 'Mo 22.12.26 → EEE dd.MM.yy ¦ EEE yy.MM.dd');
  itReads(
    'both orders where the weekday chooses',
    () => forDates('en-GB'),
    'Mon 22.12.26 → EEE dd.MM.yy\nThu 3/4/27 → EEE M/d/yy ¦ EEE d/M/yy',
  );

  for (const unit of ['fiscal-years', 'fiscal-quarters']) {
    itReads(
      `two years in a row on a tier of ${unit}`,
      () => forTier('en-GB', unit, {}, project),
      `2011/12 → '{fiscalStartYear}/{fiscalYear:2}'
      2010-11 → '{fiscalStartYear}-{fiscalYear:2}'
      2011–12 → '{fiscalStartYear}–{fiscalYear:2}'
      11/12 → '{fiscalStartYear:2}/{fiscalYear:2}'
      Q1 2011/12 → 'Q{fiscalQuarter} {fiscalStartYear}/{fiscalYear:2}'
      2011/05 → yyyy/MM
      11/12/2026 → dd/MM/yyyy`,
    );
  }

  itReads(
    'a number below zero as a count',
    () => forTier('en-GB', 'days', {}, project),
    `Day -3 → 'Day {n}' ¦ 'Day {nToFinish}'
    Day −3 → 'Day {n}'
    Day -120 → 'Day {n}'
    -3 → '{n}'
    Day -3, 4 Jan → 'Day {n}', d MMM
    4 Jan (Day -3) → d MMM ('Day {n}')
    D-3 → 'D{n}'
    Day-3 → 'Day'-d`,
  );
  itReads('weeks before the start', () => forTier('en-GB', 'weeks', {}, project), `Week -2 → 'Week {n}'`);

  it('asks for a start to count back from', () => {
    expect(messagesOf('Day -3', forTier('en-GB', 'days'))).to.eql(['exampleNeedsStart']);
    expect(messagesOf('Day -3', forDates('en-GB'))).to.eql(['exampleNeedsTimeLine']);
  });

  it('follows the order that a locale has beside a weekday', () => {
    const options = { weekday: 'short', year: '2-digit', month: 'numeric', day: 'numeric', timeZone: 'UTC' } as const;
    const other = Date.UTC(2028, 10, 24, 12);
    for (const tag of Intl.DateTimeFormat.supportedLocalesOf(['kn', 'mt', 'ti', 'oc', 'os', 'de', 'sv', 'ja'])) {
      const [intl, samples] = [new Intl.DateTimeFormat(tag, options), forDates(tag)];
      for (let month = 0; month < 12; month++) {
        const text = intl.format(Date.UTC(2027, month, 2 + 2 * month));
        const [first = ''] = patternsByExample(text, samples).patterns;
        expect(samples.print(first, other), `${tag} ${text}`).to.equal(intl.format(other));
      }
    }
  });

  it('offers nothing for a date or a time that does not exist, and says so', () => {
    const impossible = `31 Feb 2026|Feb 30|2/29/2027|31/02/26|4/31/2026|13/13/2026|21.13.26|32 Dec 2026|Dec 32, 2026|2026-13-01|
      20261332|00/12/2026|10 Oct 1582|25:00|12:60|13:00 AM|21 Dec 2026 25:00|Week 60|21 Dezmber 2026|312|Q5 2026|30 – 36 Dec`;
    for (const samples of [forDates('en-US'), forDates('en-GB'), forTier('en-US', 'days')]) {
      for (const text of impossible.split(/\|\s*/)) {
        expect(patternsByExample(text, samples), text).to.eql({ patterns: [], remarks: [{ message: 'noSuchDate' }] });
      }
    }
    expect(messagesOf('1405/8/31', forDates('fa-u-ca-persian'))).to.eql(['noSuchDate']);
    expect(messagesOf('2月30日', forDates('ja'))).to.eql(['noSuchDate']);
  });

  it('says what the opener lacks, rather than freeze it', () => {
    const answers = (samples: Samples, ...texts: string[]) => texts.map((text) => patternsByExample(text, samples));
    const refusal = (message: string) => ({ patterns: [], remarks: [{ message }] });
    for (const answer of answers(
      forDates('en-US'),
      'FY26/27',
      'Q4 2026',
      'Sprint 12',
      '21 – 27 Dec',
      '09:00-17:00',
      'M 21',
    )) {
      expect(answer).to.eql(refusal('exampleNeedsTimeLine'));
    }
    expect(answers(forTier('en-US', 'weeks'), 'FY26/27', 'Sprint 4', 'soon')).to.eql(
      ['exampleNeedsFiscalYear', 'exampleNeedsStart', 'noMatch'].map(refusal),
    );
  });

  it('tells what stays fixed, what is left out, and what does not fit the date', () => {
    const told = (text: string) => {
      const { patterns, remarks } = patternsByExample(text, forDates('en-US'));
      return [patterns[0], ...remarks.flatMap(({ message, values }) => [message, values?.text])];
    };
    expect(told('Room 101, 3 Dec')).to.eql(["'Room' 101, d MMM", 'exampleFixedText', 'Room 101']);
    expect(told('Mon Tue 21')).to.eql(["EEE 'Tue' d", 'exampleFixedText', 'Tue']);
    expect(told('December 21st')).to.eql(['MMMM d', 'exampleLeftOut', 'st']);
    expect(told('Tue 21 Dec 2026')).to.eql(['EEE d MMM yyyy', 'exampleMismatch', undefined]);
    expect(told('Week 52 of 2026')).to.eql(["'Week' w 'of' YYYY"]);
  });

  // Dzongkha's word for "month" is its Monday too, and its times name each unit before the number.
  for (const tag of availableLocales().filter((one) => !one.includes('-') && one !== 'dz')) {
    it(`recovers the patterns of ${tag} from a day that is not the sample, and freezes no English name there`, () => {
      const samples = forDates(tag);
      const [typed, other] = [Date.parse('1987-03-24T17:08:05Z'), Date.parse('2031-10-14T09:20:30Z')];
      for (const style of [
        { dateStyle: 'full' },
        { dateStyle: 'medium' },
        { dateStyle: 'short', timeStyle: 'short' },
      ]) {
        const own = intlPattern(tag, style);
        const { patterns } = patternsByExample(samples.print(own, typed)!, samples);
        expect(
          patterns.map((pattern) => samples.print(pattern, other)),
          own,
        ).to.include(samples.print(own, other));
      }
      for (const text of ['Mon 21.12.26', 'Tue 22 Dec', 'Sat 2 Jan', 'Sun 7 Mar', 'Wed 5 May']) {
        const isFrozen = patternsByExample(text, samples).patterns.some((pattern) => pattern.includes("'"));
        if (isFrozen) expect(messagesOf(text, samples), text).to.include('exampleFixedText');
      }
    });
  }

  it('never leaves a number or a name fixed without saying so', () => {
    const bits = "3|04|12|21|26|31|52|99|1976|2026|20261221|Mon|Friday|Dec|May|PM|W|Q|FY|st|of|Due|'|{|😀".split('|');
    const marks = [' ', ' ', ', ', '.', '/', '-', ':', ' – ', ''];
    const texts = fc.array(fc.tuple(fc.constantFrom(...marks), fc.constantFrom(...bits)), {
      minLength: 1,
      maxLength: 4,
    });
    const openers = [forDates('en-US'), forDates('en-GB'), forTier('en-GB', 'weeks', {}, project)];
    let answered = 0;
    const property = fc.property(fc.constantFrom(0, 1, 2), texts, (opener, parts) => {
      const { patterns, remarks } = patternsByExample(parts.flat().slice(1).join(''), openers[opener]!);
      expect(patterns.length || remarks.length).to.be.within(1, 4);
      for (const pattern of patterns) {
        expect(patternErrorOf(pattern)).to.equal(undefined);
        const isFrozen = /\d|Mon|Friday|Dec|May/.test(pattern.replace(/:2\}|SSS0+/g, ''));
        if (isFrozen) expect(remarks[0]?.message, pattern).to.equal('exampleFixedText');
      }
      if (patterns.length) answered++;
    });
    fc.assert(property, { seed: 1, numRuns: 800 });
    expect(answered).to.be.above(100);
  });

  it('answers a very long text', () => {
    expect(messagesOf('31 '.repeat(333), forDates('en'))).to.eql(['noSuchDate']);
    expect(messagesOf(`Dec ${"' ".repeat(495)}`, forDates('en'))).to.eql(['patternTooLong']);
  });
});
