import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { activeFormatFinder, servingScale } from '../../src/timeline/format.js';
import { tracksOf } from '../../src/timeline/track.js';
import { at, DAY, format, HOUR, tier } from '../support/formats.js';
import { alone, conventionsFor, labelAt, labels, starts, trackFor } from './tracks.js';

const OFFICE = { workingHours: 'Mo-Fr 08:00-17:00' };
const cover = (one, start, end, settings: object = OFFICE) => trackFor(one, settings).cover(at(start), at(end));

describe('a track, while non-working time is hidden', () => {
  it('names a day whose midnight is hidden, keeps its true ends, and leaves out the weekend', () => {
    expect(cover(tier('days', 1, 'EEE H'), '2027-01-08', '2027-01-12')).to.eql([
      { start: at('2027-01-08'), end: at('2027-01-09'), label: 'Fri 8' },
      { start: at('2027-01-11'), end: at('2027-01-12'), label: 'Mon 8' },
    ]);
    expect(trackFor(tier('days'), OFFICE).intervalAt(at('2027-01-09T12:00Z'))).to.equal(undefined);
  });

  it('names a month that begins on a Sunday', () => {
    expect(labelAt(tier('months', 1, 'MMM d'), '2026-11-10', OFFICE)).to.equal('Nov 2');
  });

  it('names no hidden hour', () => {
    const found = cover(tier('hours', 4, 'HH:mm'), '2027-01-08', '2027-01-09', { workingHours: 'Mo-Fr 10:00-24:00' });
    expect(labels(found)).to.eql(['10:00', '12:00', '16:00', '20:00']);
    expect(starts(found)[0]).to.equal('2027-01-08T08:00');
  });

  it('ends a range with the last that is shown', () => {
    expect(labelAt(tier('weeks', 1, "'{range}'"), '2027-01-06', OFFICE)).to.equal('Jan 4 – 8');
    expect(labelAt(tier('hours', 4, "H'–{end}'H"), '2027-01-06T16:30Z', OFFICE)).to.equal('16–17');
    expect(labelAt(tier('days', 1, "HH:mm'–{end}'HH:mm"), '2027-01-06', OFFICE)).to.equal('08:00–17:00');
  });

  it('leaves a week, a month and a shift their own number and name', () => {
    const german = { ...OFFICE, locale: 'de' };
    expect(labelAt(tier('weeks', 1, "w '{n}' d", { from: '2027-01-10' }), '2027-01-12', german)).to.equal('1 1 11');
    // 28 February 2027 is a Sunday.
    expect(labelAt(tier('months', 1, 'MMM', { from: '2027-01-28' }), '2027-03-10', OFFICE)).to.equal('Feb');
    const shifts = tier('hours', 8, "'{Early|Late|Night} {n}'", { from: '2027-01-08T06:00' });
    expect(labels(cover(shifts, '2027-01-08', '2027-01-12'))).to.eql(['Early 1', 'Late 2', 'Early 10', 'Late 11']);
  });

  it('keeps a night shift’s hours across a change at midnight', () => {
    const nights = { workingHours: 'Mo-Su 22:00-06:00', timeZone: 'America/Sao_Paulo' };
    const hours = (start, end) => labels(cover(tier('hours', 1, 'H'), start, end, nights)).join(' ');
    expect(hours('2012-10-20T15:00Z', '2012-10-21T15:00Z')).to.equal('22 23 1 2 3 4 5');
    expect(hours('2013-02-16T15:00Z', '2013-02-17T15:00Z')).to.equal('22 23 23 0 1 2 3 4 5');
  });

  it('jumps over a long holiday', () => {
    const closed = { ...OFFICE, holidays: [{ date: '2027-01-09', until: '2036-12-31' }] };
    const seconds = tier('seconds', 1, 'y H:mm:ss');
    expect(labels(cover(seconds, '2027-01-08T16:59:59Z', '2037-01-01T08:00:01Z', closed))).to.eql([
      '2027 16:59:59',
      '2037 8:00:00',
    ]);
  });

  it('leaves out a period that is wholly hidden', () => {
    const list = [
      { start: '2027-01-09', end: '2027-01-10', name: 'Move' },
      { start: '2027-01-10', end: '2027-01-17', name: 'Test' },
    ];
    const phases = tier('periods', 1, "'{name} {n} {range}'", { periods: 'p' });
    const settings = { ...OFFICE, periods: { p: { name: 'P', list } } };
    expect(labels(cover(phases, '2027-01-01', '2027-02-01', settings))).to.eql(['Test 2 Jan 11 – 15']);
  });

  it('covers, in any order of views, just the intervals with working time in view', () => {
    const settings = {
      workingHours: 'Mo-Fr 08:00-12:00,13:00-17:30; Sa 22:00-06:00',
      holidays: [{ date: '2026-10-23', until: '2026-10-24' }],
      timeZone: 'Europe/Berlin',
    };
    const conventions = conventionsFor(settings);
    const anyTier = fc.constantFrom(tier('hours'), tier('hours', 5), tier('days'), tier('weeks'), tier('thirds'));
    const anyView = fc.tuple(fc.integer({ min: 0, max: 600 }), fc.integer({ min: 0, max: 300 }));
    const property = fc.property(anyTier, fc.array(anyView, { minLength: 5 }), (one, views) => {
      const [track] = tracksOf(alone(one), conventions, '');
      for (const [offset, size] of views) {
        const start = at('2026-10-20') + (offset * HOUR) / 2;
        const end = start + (size * HOUR) / 2;
        const isShown = (interval) =>
          conventions.shown!.duration(Math.max(start, interval.start), Math.min(end, interval.end)) > 0;
        const all = trackFor(one, { timeZone: settings.timeZone }).cover(start, end);
        expect(track!.cover(start, end)).to.eql(all.filter(isShown));
      }
    });
    fc.assert(property, { seed: 20, numRuns: 60 });
  });

  it('samples no interval that is partly hidden', () => {
    const samples = trackFor(tier('hours', 4), OFFICE).samples();
    expect(new Set(samples.map(({ start }) => (start % DAY) / HOUR))).to.have.keys([8, 12]);
  });
});

describe('the active row, while non-working time is hidden', () => {
  const { shown } = conventionsFor(OFFICE);
  const row = (pixelsPerDay, bottom) => format(tier('years'), bottom, { pixelsPerDay });
  const rows = [row(2, tier('months')), row(10, tier('weeks')), row(15, tier('weeks')), row(19, tier('days'))];

  it('needs seven fifths of the scale for weeks and longer units', () => {
    expect(rows.map((one) => servingScale(one, shown))).to.eql([2.8, 14, 21, 19]);
    expect(servingScale(rows[1]!)).to.equal(10);
    expect(servingScale(row(10, tier('days', 1, '', { hidden: true })), shown)).to.equal(14);
  });

  it('is the greatest of those that serve', () => {
    const find = activeFormatFinder(rows, shown);
    expect([1, 13.9, 14, 18.9, 19, 22].map((scale) => find(scale)!.pixelsPerDay)).to.eql([2, 2, 10, 10, 19, 19]);
  });
});
