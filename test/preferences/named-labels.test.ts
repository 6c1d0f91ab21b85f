import { expect } from '@open-wc/testing';
import { timelineFormatFrom } from '../../src/preferences/predefined-timeline.js';
import { labelPattern } from '../../src/preferences/named-labels.js';
import { PREDEFINED_DATES } from '../../src/preferences/predefined-dates.js';
import { PreferencesService } from '../../src/preferences/service.js';
import { axisConventionsOf } from '../../src/timeline/settings.js';
import { labelPrinter } from '../../src/timeline/track.js';

const TIME = Date.UTC(2026, 11, 23, 18);
const LOCALES = [
  'en-US',
  'en-GB',
  'de-DE',
  'fr-FR',
  'fr-CA',
  'es-MX',
  'pt-BR',
  'ja-JP',
  'zh-CN',
  'zh-TW',
  'ko-KR',
  'ar-EG',
  'fi-FI',
  'hi-IN',
];

function textOf(name, locale, unit = 'weeks') {
  const conventions = axisConventionsOf({
    locale,
    timeZone: 'UTC',
    fiscalYearStart: 4,
    origin: Date.UTC(2026, 11, 14),
  });
  return labelPrinter({ unit, interval: 1, pattern: labelPattern(name, locale) }, conventions)(TIME);
}

describe('named labels', () => {
  for (const [name, locale, unit, text] of [
    ['week', 'en-GB', 'weeks', 'CW 52'],
    ['week', 'de-AT', 'weeks', 'KW 52'],
    ['week-short', 'fr-FR', 'weeks', 'S52'],
    ['week-long', 'ja-JP', 'weeks', '第52週'],
    ['week-long', 'nl-NL', 'weeks', 'Week 52'],
    ['week-count', 'de-DE', 'weeks', 'Woche 2'],
    ['week-short+date', 'en-US', 'weeks', 'W52 · Dec 20, 2026'],
    ['week+day-month', 'ar-EG', 'weeks', 'أسبوع ٥٢ | ١٩ ديسمبر'],
    ['quarter-year', 'es-ES', 'months', 'T4 2026'],
    ['quarter-long-year', 'zh-CN', 'months', '2026 第4季度'],
    ['quarter-long', 'de-DE', 'months', '4. Quartal'],
    ['fiscal-span', 'en-US', 'fiscal-years', 'FY26/27'],
    ['fiscal-year', 'en-US', 'fiscal-years', 'FY2027'],
    ['fiscal-year', 'ja-JP', 'fiscal-years', '2026年度'],
    ['hour-short', 'en-US', 'hours', '6 PM'],
    ['hour-short', 'de-DE', 'hours', '18'],
  ]) {
    it(`write ${name} in ${locale} as ${text}`, () => expect(textOf(name, locale, unit)).to.equal(text));
  }

  it('have no pattern for a name that this release does not know', () => {
    for (const name of ['later', 'week+later', 'toString', ''])
      expect(labelPattern(name, 'en'), name).to.equal(undefined);
  });

  for (const [hourCycle, hours, hasHalfOfDay] of [
    ['h12', /^[hK]+$/, true],
    ['h23', /^H+$/, false],
  ]) {
    it(`give every predefined pattern the clock ${hourCycle}`, async () => {
      for (const locale of LOCALES) {
        const service = new PreferencesService({ locale });
        await service.update({ settings: { hourCycle } });
        const patterns = [
          ...service.timelineFormats.flatMap(({ top, bottom }) => [top.pattern, bottom.pattern]),
          ...service.dateFormats
            .filter(({ id }) => typeof PREDEFINED_DATES[id][1] !== 'string')
            .map((row) => row.pattern),
        ];
        const clocks = patterns.map((pattern) => pattern.replace(/'.*?'/g, '')).filter((bare) => /[hHkK]/.test(bare));
        // Four bottom tiers, six top ones, and two date formats.
        expect(clocks, locale).to.have.length(12);
        for (const clock of clocks) {
          expect(clock.replace(/[^hHkK]/g, ''), `${locale} ${clock}`).to.match(hours);
          expect(clock.includes('a'), `${locale} ${clock}`).to.equal(hasHalfOfDay);
        }
      }
    });
  }
});

describe('the predefined quarters', () => {
  it('keep the patterns that were released, in any language', () => {
    for (const locale of ['en-US', 'fr', 'es', 'pt', 'ja', 'zh']) {
      const patterns = [timelineFormatFrom('quarters', locale).bottom, timelineFormatFrom('month-names', locale).top];
      expect(
        patterns.map(({ pattern }) => pattern),
        locale,
      ).to.eql(["'Q{quarter}'", "'Q{quarter}' y"]);
    }
  });
});
