import { expect } from '@open-wc/testing';
import { defaultZoneOf } from '../../src/locale/default-zone.js';
import { intlPattern, quote } from '../../src/locale/intl-pattern.js';
import { localeOf } from '../../src/locale/locale.js';
import { systemZone } from '../../src/time/zone.js';

describe('a locale', () => {
  const weekOf = (tag: string) => Object.values(localeOf(tag).week);

  it('takes its weeks from its region, or from its likely one', () => {
    expect(['en-US', 'de', 'ar-EG'].map(weekOf)).to.deep.equal([
      [7, 1],
      [1, 4],
      [6, 1],
    ]);
  });

  it('lets fw and ca win over rg', () => {
    expect(['en-US-u-rg-gbzzzz', 'en-US-u-fw-sat-rg-gbzzzz'].map(weekOf)).to.deep.equal([
      [1, 4],
      [6, 4],
    ]);
    expect(localeOf('en-u-ca-japanese-rg-thzzzz').calendar.type).to.equal('japanese');
  });

  it("has Java's default calendar", () => {
    expect(['th-TH', 'th', 'fa-IR'].map((tag) => localeOf(tag).calendar.type)).to.deep.equal([
      'buddhist',
      'gregory',
      'gregory',
    ]);
  });

  it("may be in Java's spelling", () => {
    const TAGS = {
      de_DE: 'de-DE',
      es_419: 'es-419',
      'sr_RS_#Latn': 'sr-Latn-RS',
      'sr__#Latn': 'sr-Latn',
      'zh_TW_#Hant': 'zh-Hant-TW',
      'sr_RS_#Latn_u-fw-sun': 'sr-Latn-RS-u-fw-sun',
      'sr_RS_#Latn-u-fw-sun': 'sr-Latn-RS-u-fw-sun',
      'de__#u-ca-buddhist': 'de-u-ca-buddhist',
      'ja_JP_JP_#u-ca-japanese': 'ja-JP-u-ca-japanese',
      ja_JP_JP: 'ja-JP-u-ca-japanese',
      'th_TH_TH_#u-nu-thai': 'th-TH-u-nu-thai',
      th_TH_TH: 'th-TH-u-nu-thai',
      no_NO_NY: 'nn-NO',
      ca_ES_VALENCIA: 'ca-ES-valencia',
      de_DE_EURO: 'de-DE',
    };
    expect(Object.keys(TAGS).map((text) => localeOf(text).tag)).to.deep.equal(Object.values(TAGS));
  });

  const zonesOf = (ids: string[]) => ids.map((id) => defaultZoneOf(`en-u-tz-${id}`).id);

  it('takes its zone from tz, unless that is unknown', () => {
    expect(zonesOf(['uslax', 'utcw05', 'utc', 'nowhere', 'valueof'])).to.deep.equal([
      'America/Los_Angeles',
      'GMT-05:00',
      'UTC',
      systemZone().id,
      systemZone().id,
    ]);
  });

  it('works out a zone from its country and city', () => {
    expect(zonesOf(['jptyo', 'deber', 'brsao'])).to.deep.equal(['Asia/Tokyo', 'Europe/Berlin', 'America/Sao_Paulo']);
  });
});

describe('a pattern from Intl', () => {
  it('has the form of the month that Intl printed', () => {
    const patterns = ['en-US', 'ru', 'ja'].map((tag) => intlPattern(tag, { month: 'long', year: 'numeric' }));
    expect(patterns.map((pattern) => pattern.replace(/\sг\./, ''))).to.deep.equal(['MMMM y', 'LLLL y', 'y年M月']);
  });

  it('keeps a numeric month numeric', () => {
    expect(intlPattern('lt-LT', { dateStyle: 'short' })).to.equal('y-MM-dd');
  });

  it('is a Hebrew date in Hebrew, in every style', () => {
    for (const dateStyle of ['short', 'medium', 'long', 'full'] as const) {
      expect(intlPattern('he-u-ca-hebrew', { dateStyle })).to.match(
        dateStyle === 'full' ? /^EEEE, d בM{4} y$/ : /^d ב[ML]{3,4} y$/,
      );
      for (const timeStyle of ['short', 'medium'] as const) {
        expect(intlPattern('he-u-ca-hebrew', { dateStyle, timeStyle })).to.match(/d ב[ML]{3,4} y\P{Ll}+mm(:ss)?$/u);
      }
    }
  });

  it('quotes letters', () => {
    expect([' de ', "o'clock", '年'].map(quote)).to.deep.equal([" 'de' ", "'o''clock'", '年']);
  });
});
