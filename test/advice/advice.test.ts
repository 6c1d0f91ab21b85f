import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { patternErrorOf } from '../../src/format/pattern.js';
import { availableLocales } from '../../src/locale/available.js';
import { intlPattern } from '../../src/locale/intl-pattern.js';
import { PREDEFINED_TIMELINE, timelineFormatFrom } from '../../src/preferences/predefined-timeline.js';
import { adviseOn } from '../../src/advice/advice.js';

describe('advice on an invalid pattern', () => {
  it('says where and why', () => {
    const error = (message: string, values: object, start: number, end: number, fix?: string) => [
      { isError: true, message, values, start, end, ...(fix && { fix }) },
    ];
    expect(adviseOn('Week w')).to.deep.equal(error('badLetter', { letter: 'e', position: 2 }, 1, 3, "'Week' w"));
    expect(adviseOn("y 'year")).to.deep.equal(error('openQuote', { position: 3 }, 2, 7, "y 'year'"));
    expect(adviseOn("'w")).to.deep.equal(error('openQuote', { position: 1 }, 0, 2, "'w'"));
    expect(adviseOn('H XXXX s')).to.deep.equal(error('tooManyX', { position: 3 }, 2, 6, 'H XXX s'));
    expect(adviseOn('y'.repeat(1005))).to.deep.equal(error('patternTooLong', {}, 1000, 1005));
  });

  for (const [pattern, fix] of Object.entries({
    'yyyy-MM-ddTHH:mm': "yyyy-MM-dd'T'HH:mm",
    yyyyMMddTHHmmss: "yyyyMMdd'T'HHmmss",
    'Woche w von yyyy': "'Woche' w 'von' yyyy",
    'Day D of yyyy': "'Day' D 'of' yyyy",
    'd de MMMM del año y': "d 'de' MMMM 'del año' y",
    'Q{quarter} yyyy': "'Q{quarter}' yyyy",
    '{n}': "'{n}'",
    '{Early|Late|Night} d': "'{Early|Late|Night}' d",
    '{a|b}': "'{a|b}'",
    '{Day|Dusk}': "'{Day|Dusk}'",
    '{Früh|Spät|夜} HH': "'{Früh|Spät|夜}' HH",
    'FY{fiscalStartYear:2}/{fiscalYear:2}': "'FY{fiscalStartYear:2}/{fiscalYear:2}'",
    'd{ordinal} MMM': "d'{ordinal}' MMM",
    'd.M.–{end}d.M.': "d.M.–'{end}'d.M.",
    'Sprint {n}': "'Sprint {n}'",
    CWww: "'CW'ww",
    "h o'clock": "h 'o''clock'",
    "Today's date: d": "'Today''s date': d",
    "'Week w": "'Week' w",
    "Week' w": "'Week' w",
    "YYYY-'Www": "YYYY-'W'ww",
    "MMM 'yy": "MMM ''yy",
    "'No'x d": "'Nox' d",
    'HH:mm:ssXXXXX': 'HH:mm:ssXXX',
    'h:mm A': 'h:mm a',
    'h:mmA': 'h:mma',
    'hh:mm tt': 'hh:mm a',
    'Plan A: d': "'Plan A': d",
    'y年M月 Rev': "y年M月 'Rev'",
  })) {
    it(`fixes ${pattern}`, () => expect(adviseOn(pattern).map((advice) => advice.fix)).to.deep.equal([fix]));
  }

  it('offers no fix that would be over the limit', () => {
    expect(adviseOn('b'.repeat(1000))[0])
      .to.include({ message: 'badLetter' })
      .and.not.to.have.property('fix');
  });
});

describe('advice on a valid pattern', () => {
  for (const [pattern, slips] of Object.entries({
    'd MMM YYYY': ['weekYearSlip d MMM yyyy'],
    'MMM d, YY': ['weekYearSlip MMM d, yy'],
    'yyyy-MM-DD': ['dayOfYearSlip yyyy-MM-dd'],
    "D 'de' MMMM": ["dayOfYearSlip d 'de' MMMM"],
    'yyyy-mm-dd': ['minuteSlip yyyy-MM-dd'],
    'dd/mm/yy': ['minuteSlip dd/MM/yy'],
    'd-mmm-yy': ['minuteSlip d-MMM-yy'],
    'dd/mm HH:mm': ['minuteSlip dd/MM HH:mm'],
    'HH:MM': ['monthSlip HH:mm'],
    'MM:ss': ['monthSlip mm:ss'],
    'hh:mm': ['clockSlip HH:mm'],
    'HH:mm:SS': ['secondSlip HH:mm:ss'],
    'ss.sss': ['millisecondSlip ss.SSS'],
    'mm:ss.SS': ['fractionSlip mm:ss.SSS'],
    'uuuu-MM-dd': ['yearSlip yyyy-MM-dd'],
    'dddd, MMMM d': ['weekdaySlip EEEE, MMMM d'],
    'YYYY-mm-DD': ['otherDialect yyyy-MM-dd'],
    'EEE d/mm h:MM': ['minuteSlip EEE d/MM H:mm', 'clockSlip EEE d/MM H:mm', 'monthSlip EEE d/MM H:mm'],
  })) {
    it(`warns of ${pattern}`, () => {
      expect(adviseOn(pattern).map(({ message, fix }) => `${message} ${fix}`)).to.deep.equal(slips);
    });
  }

  it('marks the field, and leaves quoted text alone', () => {
    expect(adviseOn("'YY' MMM YY")).to.deep.equal([
      { isError: false, message: 'weekYearSlip', values: {}, start: 9, end: 11, fix: "'YY' MMM yy" },
    ]);
  });

  it('is silent where the pattern may be meant', () => {
    const meant = "|h|hh|mm|mm:ss|YYYY|YYYY-'W'ww|YYYY-'W'ww, MMM d|yyyy-DDD|MMM d (D)|MMMM, 'day' D|HH MM/dd|HH:mm d";
    for (const pattern of meant.split('|')) expect(adviseOn(pattern), pattern).to.deep.equal([]);
  });

  it('is silent on the style patterns of every locale', () => {
    for (const tag of availableLocales()) {
      for (const style of ['full', 'long', 'medium', 'short'] as const) {
        for (const options of [{ dateStyle: style }, { timeStyle: style }, { dateStyle: style, timeStyle: style }]) {
          const pattern = intlPattern(tag, options);
          expect(adviseOn(pattern), `${tag} ${pattern}`).to.deep.equal([]);
        }
      }
    }
  });

  it('is silent on the predefined labels', () => {
    for (const tag of ['en-US', 'en-GB', 'de', 'fi', 'ru', 'ja', 'ko', 'zh-TW', 'ar-EG', 'hi']) {
      for (const id of Object.keys(PREDEFINED_TIMELINE)) {
        const { top, bottom } = timelineFormatFrom(id, tag)!;
        expect([...adviseOn(top.pattern), ...adviseOn(bottom.pattern)], `${tag} ${id}`).to.deep.equal([]);
      }
    }
  });
});

describe('advice on any text', () => {
  it('is one error exactly when it is invalid, with stretches inside it and valid fixes', () => {
    const bits = "YYYY|y|MM|mm|DD|d|hh|H|ss|a|A|T|XX|Week|é|{n}|'|''|:|-| |年|😀|%|[|]|S|Do|Day|u|\\|\"".split('|');
    const patterns = fc.array(fc.constantFrom(...bits), { maxLength: 9 }).map((parts) => parts.join(''));
    const property = fc.property(patterns, (pattern) => {
      const advice = adviseOn(pattern);
      if (patternErrorOf(pattern)) expect(advice.map(({ isError }) => isError)).to.deep.equal([true]);
      else
        expect(
          advice.filter(({ isError, message, fix }) => isError || !fix !== (message === 'noEquivalent')),
        ).to.deep.equal([]);
      for (const { start, end, fix = '' } of advice) {
        expect(end).to.be.within(start + 1, pattern.length);
        expect(patternErrorOf(fix)).to.equal(undefined);
        expect(fix).not.to.equal(pattern);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });
});
