import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import * as api from 'gantt-timeline-elements/format';
import { missesOf, questionsFor, rowsOf } from '../fixtures/java/questions.js';

const { ParseError, ParsePosition, PatternError, SimpleDateFormat } = api;
const answers = readFileSync(new URL('../fixtures/java/answers.jsonl', import.meta.url), 'utf8');

describe("Java's answers, in Node", () => {
  for (const [group, ask] of Object.entries(questionsFor(api))) {
    it(`agree for ${group}`, () => {
      assert.ok(rowsOf(answers, group).length > 0);
      assert.deepEqual(missesOf(rowsOf(answers, group), ask), []);
    });
  }
});

describe("the system's zone", () => {
  const code = `import { SimpleDateFormat } from 'gantt-timeline-elements/format';
    const dates = [new Date('2026-01-15'), new Date('2026-07-15')];
    const ours = dates.map((date) => new SimpleDateFormat('Z', 'en').format(date));
    console.log(JSON.stringify([ours, dates.map((date) => /GMT(.{5})/.exec(date)[1])]));`;

  for (const TZ of ['JST-9', 'GMT+3', 'GMT-3', 'UTC+3', 'EST5EDT', 'Europe/Paris', 'Nowhere', '']) {
    it(`agrees with Date under TZ=${TZ}`, () => {
      const output = execFileSync(process.execPath, ['--input-type=module', '-e', code], {
        env: { ...process.env, TZ },
      });
      assert.deepEqual(...JSON.parse(output));
    });
  }
});

describe('date patterns, on random input', () => {
  const holds = (...property) => fc.assert(fc.property(...property), { seed: 1582, numRuns: 1000 });
  const oneOf = (words) => fc.constantFrom(...words.split(' '));
  const between = (from, to) => fc.integer({ min: Date.parse(from), max: Date.parse(to) });
  const locales = oneOf(
    'en-US de-DE fr-FR da-DK cs-CZ el-GR tr-TR fi-FI he-IL ar-EG fa-IR hi-IN-u-nu-deva zh-CN-u-nu-hanidec ko-KR th-TH ' +
      'ja-JP-u-ca-japanese fa-IR-u-ca-persian he-IL-u-ca-hebrew en-US-u-ca-hebrew ar-SA-u-ca-islamic-umalqura',
  );
  const zones = oneOf(
    'UTC GMT-03:30 America/New_York America/Sao_Paulo Europe/Dublin Asia/Kathmandu Australia/Lord_Howe',
  );

  function formatterOf(pattern, locale, zone, isLenient = true) {
    const format = new SimpleDateFormat(pattern, locale);
    format.setTimeZone(zone);
    format.setLenient(isLenient);
    return format;
  }

  it('parses what it formats', () => {
    const dates = fc.constantFrom(
      'G y-M-d',
      'EEEE d MMMM y G',
      'G y LLL d',
      'G yyy DDD',
      'G y M F E',
      'G y M W u',
      'G yyy/MMdd',
    );
    const clocks = fc.constantFrom('HH:mm:ss.SSS', 'h:m:s.S a', 'a K m s S', 'kkmmssSSS');
    const times = between('1975-01-01', '2037-01-01');
    holds(dates, clocks, oneOf('z zzzz Z XXX'), locales, zones, times, fc.boolean(), (...drawn) => {
      const [date, clock, offset, locale, zone, time, isLenient] = drawn;
      const format = formatterOf(`${date} ${clock} ${offset}`, locale, zone, isLenient);
      assert.equal(format.parse(format.format(time)).getTime(), time);
    });
  });

  it('parses the week dates and the ancient dates that it formats', () => {
    const drawn = fc.oneof(
      fc.tuple(fc.constant('YYYY-ww-u'), between('0002-01-01', '9999-01-01')),
      fc.tuple(fc.constant('G yyyy-MM-dd'), between('-003000-01-01', '1700-01-01')),
    );
    holds(drawn, oneOf('en-US de-DE ar-EG'), ([date, time], locale) => {
      const format = formatterOf(`${date} HH:mm:ss.SSS`, locale, 'GMT+05:30', false);
      assert.equal(format.parse(format.format(time)).getTime(), time);
    });
  });

  it('prints the same text whole as in parts', () => {
    const patterns = fc.array(oneOf("yyyy MM dd HH hh mm ss SSS - : 'T' 年"), { maxLength: 9 });
    holds(patterns, locales, zones, between('-020000-01-01', '+020000-01-01'), (pieces, locale, zone, time) => {
      const format = formatterOf(pieces.join(' '), locale, zone);
      assert.equal(
        format.format(time),
        format
          .formatToParts(time)
          .map(({ value }) => value)
          .join(''),
      );
    });
  });

  it('takes any pattern, or throws a PatternError that points into it', () => {
    const patterns = fc.string({ unit: fc.constantFrom(..."GyYMLwWDdFEuaHkKhmsSzZXXq''' -年😀"), maxLength: 12 });
    holds(patterns, locales, zones, between('0001-01-01', '9999-12-31'), (pattern, locale, zone, time) => {
      try {
        assert.doesNotMatch(formatterOf(pattern, locale, zone).format(time), /undefined|NaN/);
      } catch (error) {
        if (!(error instanceof PatternError)) throw error;
        assert.match(pattern[error.errorOffset], /[qX']/);
      }
    });
  });

  it('reads any text as a date, or throws a ParseError', () => {
    const patterns = fc.array(oneOf('G y yy Y M MMM w W D d F E u a H k K h m s S Z X'), { maxLength: 5 });
    const words = fc.oneof(
      { arbitrary: fc.integer().map(String), weight: 3 },
      { arbitrary: fc.integer({ min: -40, max: 400 }).map(String), weight: 6 },
      oneOf('Jan Mon PM BC GMT+1:00 +0100 Z ٣ 99999999999999'),
      fc.string({ unit: 'binary', maxLength: 3 }),
    );
    const texts = fc.array(words, { minLength: 4, maxLength: 6 });
    holds(
      patterns,
      texts,
      oneOf('en-US ja-JP-u-ca-japanese en-US-u-ca-hebrew en-US-u-ca-persian'),
      zones,
      fc.boolean(),
      (...drawn) => {
        const [letters, pieces, ...settings] = drawn;
        const format = formatterOf(letters.join(' '), ...settings);
        const text = pieces.join(' ');
        const at = new ParsePosition(0);
        const date = format.parse(text, at);
        if (date) return assert.ok(Number.isFinite(date.getTime()) && at.index <= text.length && at.errorIndex === -1);
        assert.equal(at.index, 0);
        assert.throws(
          () => format.parse(text),
          (error) => error instanceof ParseError && error.errorOffset === at.errorIndex,
        );
      },
    );
  });
});
