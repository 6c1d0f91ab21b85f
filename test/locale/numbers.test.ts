import { expect } from '@open-wc/testing';
import { availableLocales } from '../../src/locale/available.js';
import { printDecimal, readDecimal, withAsciiDigits } from '../../src/locale/numbers.js';

describe('readDecimal', () => {
  const cases: [string, string, number][] = [
    ['0,5', 'de', 0.5],
    ['0.5', 'de', 0.5],
    ['0,5', 'en', 0.5],
    [',5', 'de', 0.5],
    ['5.', 'en', 5],
    ['1.000', 'de', 1000],
    ['1.000', 'en', 1],
    ['1,000', 'de', 1],
    ['1,000', 'en', 1000],
    ['0.001', 'de', 0.001],
    ['1.234.567,5', 'de', 1_234_567.5],
    ['12,34,567', 'en-IN', 1_234_567],
    ["1'000.5", 'de-CH', 1000.5],
    [' 1 000,5\u00a0', 'fr', 1000.5],
    ['١٢٫٥', 'en', 12.5],
    ['١٫٠٠٠', 'de', 1],
    ['۱۲۳', 'fa', 123],
    ['१२', 'hi', 12],
    ['１２。５', 'ja', 12.5],
    ['−3', 'sv', -3],
    ['1e3', 'en', 1000],
  ];
  for (const [text, tag, value] of cases) {
    it(`reads "${text}" in ${tag} as ${value}`, () => expect(readDecimal(text, tag)).to.equal(value));
  }

  it('gives NaN for what is no number', () => {
    for (const text of ['', ' ', '.', '-', 'abc', '12px', '1.2.3', '1,2,3', '0x10', 'Infinity']) {
      for (const tag of ['en', 'de']) expect(readDecimal(text, tag), `${text} in ${tag}`).to.be.NaN;
    }
  });

  it('undoes printDecimal in every locale', () => {
    for (const tag of [...availableLocales(), 'ar-u-nu-arab', 'de-u-nu-arab', 'th-u-nu-thai', 'ff-Adlm']) {
      for (const value of [0.001, 0.5, 1.125, 24, 1000, 1234.567, 60_000, 100_000_000, -12_345.5]) {
        expect(readDecimal(printDecimal(value, tag), tag), tag).to.equal(value);
      }
    }
  });
});

describe('printDecimal', () => {
  it('uses the separators of the locale, and rounds only the noise of binary fractions', () => {
    expect(printDecimal(1234.56789, 'de')).to.equal('1.234,56789');
    expect(printDecimal(0.1 + 0.2, 'en')).to.equal('0.3');
  });
});

describe('withAsciiDigits', () => {
  it('knows the digits of every script, and leaves other text alone', () => {
    for (const numberingSystem of Intl.supportedValuesOf('numberingSystem')) {
      const digits = new Intl.NumberFormat('en', { numberingSystem, useGrouping: false }).format(9_876_543_210);
      if (/^\p{Nd}+$/u.test(digits)) expect(withAsciiDigits(`é ${digits}`), numberingSystem).to.equal('é 9876543210');
    }
  });
});
