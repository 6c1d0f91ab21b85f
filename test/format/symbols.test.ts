import { expect } from '@open-wc/testing';
import { DateFormatSymbols, SimpleDateFormat } from '../../src/format/index.js';

// A Wednesday afternoon.
const TIME = Date.UTC(2001, 6, 4, 15);

function changed(pattern: string, change: (symbols: DateFormatSymbols) => void, locale = 'en-US') {
  const format = new SimpleDateFormat(pattern, locale);
  const symbols = format.getDateFormatSymbols();
  change(symbols);
  format.setDateFormatSymbols(symbols);
  format.setTimeZone('Europe/Paris');
  return format;
}

const numbered = (prefix: string, length: number) => Array.from({ length }, (_, index) => `${prefix}${index}`);

describe('DateFormatSymbols', () => {
  it("lays out its lists as Java's", () => {
    const symbols = DateFormatSymbols.getInstance('cs-CZ');
    expect([symbols.getMonths()[0], symbols.getMonths()[12]]).to.deep.equal(['ledna', '']);
    expect(symbols.getWeekdays().slice(0, 3)).to.deep.equal(['', 'neděle', 'pondělí']);
    expect(symbols.getLocalPatternChars()).to.equal('GyMdkHmsSEDFwWahKzZ');
  });

  it('gives and takes copies', () => {
    const symbols = new DateFormatSymbols('en-US');
    const eras = ['BCE', 'CE'];
    symbols.setEras(eras);
    const format = new SimpleDateFormat('G', symbols);
    eras[1] = symbols.getEras()[1] = 'changed';
    expect(symbols.getEras()).to.deep.equal(['BCE', 'CE']);
    symbols.setEras(eras);
    format.getDateFormatSymbols().setEras(eras);
    expect(format.format(TIME)).to.equal('CE');
  });

  it('changes what a formatter prints and reads', () => {
    const format = changed('G y MMMM MMM d EEEE E h a zzzz z', (symbols) => {
      symbols.setEras(numbered('era', 2));
      symbols.setMonths(numbered('month', 12));
      symbols.setShortMonths(numbered('m', 12));
      symbols.setWeekdays(numbered('day', 8));
      symbols.setShortWeekdays(numbered('d', 8));
      symbols.setAmPmStrings(numbered('half', 2));
      symbols.setZoneStrings([['Europe/Paris', 'Winter', 'W', 'Summer', 'S']]);
    });
    const text = 'era1 2001 month6 m6 4 day4 d4 5 half1 Summer S';
    expect(format.format(TIME)).to.equal(text);
    expect(format.parse(text).getTime()).to.equal(TIME);
  });

  it('gives a month that stands alone the changed name', () => {
    expect(changed('MMMM', (symbols) => symbols.setMonths(numbered('month', 12))).format(TIME)).to.equal('month6');
  });

  it('leaves a Buddhist formatter its era when only the months change', () => {
    expect(changed('G', (symbols) => symbols.setMonths(numbered('month', 12)), 'th-TH').format(TIME)).to.equal('พ.ศ.');
  });

  it('lists the names of the zones', () => {
    const row = new DateFormatSymbols('en-US').getZoneStrings().find(([id]) => id === 'America/Los_Angeles');
    expect(row).to.deep.equal(['America/Los_Angeles', 'Pacific Standard Time', 'PST', 'Pacific Daylight Time', 'PDT']);
  });

  it('translates the letters of a pattern, but not its quoted text', () => {
    const format = changed("dd.MM.yyyy 'day'", (symbols) => symbols.setLocalPatternChars('GjMtkHmsSEDFwWahKzZ'));
    expect(format.toLocalizedPattern()).to.equal("tt.MM.jjjj 'day'");
    format.applyLocalizedPattern("t 'jt' j X");
    expect(format.toPattern()).to.equal("d 'jt' y X");
  });

  it('equals its clone until either changes', () => {
    const symbols = new DateFormatSymbols('en-US');
    const clone = symbols.clone();
    expect([clone.equals(symbols), clone.hashCode()]).to.deep.equal([true, symbols.hashCode()]);
    clone.setZoneStrings([]);
    expect(clone.equals(symbols)).to.equal(false);
    expect(symbols.equals(new DateFormatSymbols('de-DE'))).to.equal(false);
  });

  it('refuses what a formatter could not use', () => {
    const symbols = new DateFormatSymbols('en-US');
    expect(() => symbols.setZoneStrings([['UTC', 'a', 'b', 'c']])).to.throw(RangeError, 'zoneStrings');
    expect(() => symbols.setMonths('January')).to.throw(TypeError, 'months');
    symbols.setWeekdays(numbered('day', 7));
    expect(() => new SimpleDateFormat('E', symbols)).to.throw(RangeError, 'weekdays');
  });
});
