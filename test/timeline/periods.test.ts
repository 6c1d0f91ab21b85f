import { expect } from '@open-wc/testing';
import { zoneOf } from '../../src/time/zone.js';
import { readPeriods } from '../../src/timeline/periods.js';
import { at, DAY, format, HOUR, tier } from '../support/formats.js';
import { alone, intervalsOf, labelAt, labels, starts, trackFor } from './tracks.js';

const UTC = zoneOf('UTC');
const listOf = (list) => ({ phases: { name: 'Phases', list } });
const periods = listOf([
  { start: '2027-02-01', end: new Date(at('2027-03-01')), name: '<b>{n}</b>' },
  { start: at('2027-01-04'), end: '2027-01-11', name: 'Plan' },
  { start: '2027-01-11', end: '2027-01-20', name: 'Design' },
]);
const phases = (pattern = "'{name}'") => tier('periods', 1, pattern, { periods: 'phases' });

describe('periods', () => {
  const run = (pattern, more = {}) =>
    labels(intervalsOf(alone(phases(pattern)), '2020-01-01', '2030-01-01', { periods, ...more }).top);

  it('come in order, with gaps, and with their names as text', () => {
    expect(intervalsOf(format(tier('years'), phases()), '2027-01-11', '2027-02-02', { periods }).bottom).to.eql([
      { start: at('2027-01-11'), end: at('2027-01-20'), label: 'Design' },
      { start: at('2027-02-01'), end: at('2027-03-01'), label: '<b>{n}</b>' },
    ]);
    expect(intervalsOf(alone(phases()), '2027-01-20', '2027-02-01', { periods }).top).to.eql([]);
  });

  it('read wall times in the zone', () => {
    const { top } = intervalsOf(alone(phases()), '2027-01-05', '2027-01-15', { periods, timeZone: 'Asia/Tokyo' });
    expect(starts(top)).to.eql(['2027-01-04', '2027-01-10T15:00']);
  });

  it('are counted and ranged', () => {
    expect(run("'{n} {A|B} {range}'")).to.eql(['1 A Jan 4 – 10', '2 B Jan 11 – 19', '3 A Feb 1 – 28']);
    const inGap = { origin: '2027-01-25', finish: '2027-01-25' };
    expect(run("'{n} {nToFinish}'", inGap)).to.eql(['-2 2', '-1 1', '1 -1']);
    const shift = listOf([{ start: '2027-01-04T16:00', end: '2027-01-05', name: 'Late' }]);
    expect(run("'{range}', HH'–{end}'HH", { periods: shift })).to.eql(['4:00 PM – 12:00 AM, 16–00']);
  });

  it('have boundaries at both ends, and no interval in a gap', () => {
    const track = trackFor(phases(), { periods });
    const round = (day) => [track.floor(at(day)), track.intervalAt(at(day))?.label, track.ceil(at(day))];
    expect(round('2027-01-01')).to.eql([undefined, undefined, at('2027-01-04')]);
    expect(round('2027-01-12')).to.eql([at('2027-01-11'), 'Design', at('2027-01-20')]);
    expect(round('2027-01-20')).to.eql([at('2027-01-20'), undefined, at('2027-01-20')]);
    expect(round('2027-01-25')).to.eql([at('2027-01-20'), undefined, at('2027-02-01')]);
    expect(round('2027-04-01')).to.eql([at('2027-03-01'), undefined, undefined]);
    expect(labelAt(phases(), '2020-01-01', { periods })).to.equal('Plan');
  });

  it('are refused with the names of those at fault', () => {
    const read = (list) => () => readPeriods(listOf(list), UTC);
    const plan = { start: '2027-01-01', end: '2027-02-01', name: 'Plan' };
    expect(read([{ start: '2027-01-31', end: '2027-03-01', name: 'Build' }, plan])).to.throw(/"Plan" and "Build"/);
    expect(read([{ ...plan, end: '2026-12-01' }])).to.throw(RangeError, /"Plan".*end/);
    expect(read([{ ...plan, start: 'soon' }])).to.throw(RangeError, /start.*"Plan".*soon/);
    expect(read([{ ...plan, end: 1e18 }])).to.throw(RangeError, /"Plan".*9999/);
    expect(read([null])).to.throw(RangeError, 'phases');
    expect(read('Plan')).to.throw(TypeError, 'phases has no list');
    expect(read(Array(100_001).fill(plan))).to.throw(RangeError, '100,000');
    expect(() => readPeriods([plan] as never, UTC)).to.throw(TypeError, 'periods');
  });

  it('are read once, into a copy', () => {
    const read = readPeriods(periods, UTC);
    expect(readPeriods(read, UTC)).to.equal(read);
    expect(periods.phases.list[1].name).to.equal('Plan');
  });

  it('give a far view only those wide enough to see, however many the others are', () => {
    const list = Array.from({ length: 99_999 }, (_, hour) => ({
      start: hour * HOUR,
      end: (hour + 1) * HOUR,
      name: '',
    }));
    list.splice(50_000, 240, { start: 50_000 * HOUR, end: 50_240 * HOUR, name: 'Shutdown' });
    const track = trackFor(phases(), { periods: listOf(list) });
    expect(labels(track.cover(-1000 * DAY, 9000 * DAY, 10 * DAY))).to.eql(['Shutdown']);
    expect(track.cover(0, DAY, HOUR)).to.have.length(24);
  });
});

describe('the tiers that are shown', () => {
  const [years, months, days] = [tier('years', 1, 'y'), tier('months', 1, 'MMM'), tier('days', 1, 'd')];
  const hide = (one) => ({ ...one, hidden: true });
  const run = (top, middle, bottom) => {
    const found = intervalsOf(format(top, bottom, { middle }), '2027-01-05', '2027-01-06');
    return Object.fromEntries(Object.entries(found).map(([name, intervals]) => [name, labels(intervals).join()]));
  };

  it('are top and bottom where they are outermost, and a lone one is both', () => {
    expect(run(hide(years), months, days)).to.eql({ top: 'Jan', bottom: '5' });
    expect(run(years, months, hide(days))).to.eql({ top: '2027', bottom: 'Jan' });
    expect(run(hide(years), months, hide(days))).to.eql({ top: 'Jan', bottom: 'Jan' });
  });

  it('are all where all are hidden', () => {
    expect(run(hide(years), hide(months), hide(days))).to.eql({ top: '2027', middle: 'Jan', bottom: '5' });
  });

  it('leave out one whose periods the host lacks', () => {
    expect(run(phases(), months, days)).to.eql({ top: 'Jan', bottom: '5' });
    expect(run(years, undefined, { ...phases(), periods: 'toString' })).to.eql({ top: '2027', bottom: '2027' });
    expect(run(phases(), undefined, phases())).to.eql({ top: '', bottom: '' });
  });

  it('do not restart under a hidden one', () => {
    const { top } = intervalsOf(format(hide(months), tier('days', 10)), '1970-01-31', '1970-02-11');
    expect(starts(top)).to.eql(['1970-01-31', '1970-02-10']);
  });
});
