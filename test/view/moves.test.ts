import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { zoneOf } from '../../src/time/zone.js';
import { limitsOf } from '../../src/view/limits.js';
import { centreOn, fit, pan, place, settle, zoom, zoomBy } from '../../src/view/moves.js';
import { viewOf } from '../../src/view/view.js';
import { at, DAY } from '../support/formats.js';

const START = at('2024-01-01');
const viewWith = (bounds = {}, room = {}) =>
  viewOf(
    { start: START, scale: 20 },
    { width: 800, innerWidth: 800, isRtl: false, ...room },
    limitsOf(bounds, zoneOf('UTC')),
  );
const daysOf = ({ mapping }) => [(mapping.start - START) / DAY, (mapping.end - START) / DAY];

describe('the moves', () => {
  it('give a new view, and leave the old one as it was', () => {
    const view = viewWith();
    expect(
      [pan(100), zoom(40), zoomBy(2, 0), centreOn(START), fit(START + DAY, START + 9 * DAY)].map((move) =>
        daysOf(move(view)),
      ),
    ).to.eql([
      [5, 45],
      [10, 30],
      [0, 20],
      [-20, 20],
      [1, 9],
    ]);
    expect(daysOf(view)).to.eql([0, 40]);
  });

  it('count x from the left edge where time runs right to left', () => {
    const view = viewWith({}, { isRtl: true });
    expect([pan(100), zoom(40, 0), place(START, 600)].map((move) => daysOf(move(view)))).to.eql([
      [-5, 35],
      [20, 40],
      [-10, 30],
    ]);
  });

  it('centre a range that the limits of scale do not let fill the width', () => {
    expect(daysOf(fit(START, START + 2 * DAY)(viewWith({ maxPixelsPerDay: 100 })))).to.eql([-3, 5]);
  });

  it('leave the width of a scroll bar beyond max', () => {
    expect(daysOf(pan(1e6)(viewWith({ max: START + 100 * DAY }, { innerWidth: 780 })))).to.eql([61, 101]);
  });

  it('remember what the limits refuse, until the view is settled', () => {
    const refused = pan(-100)(viewWith({ min: START }));
    const freed = ({ wish, room }) => viewOf(wish, room, viewWith().limits);
    expect([refused, freed(refused), freed(settle(refused))].map((view) => daysOf(view)[0])).to.eql([0, -5, 0]);
  });

  it('never leave the limits', () => {
    const bounds = { min: START, max: START + 400 * DAY, maxPixelsPerDay: 900 };
    const anyMove = fc.oneof(
      fc.integer({ min: -9000, max: 9000 }).map(pan),
      fc.tuple(fc.integer({ min: -8, max: 8 }), fc.nat(800)).map(([power, x]) => zoomBy(2 ** power, x)),
      fc
        .tuple(fc.nat(900), fc.nat(900))
        .map(([from, days]) => fit(START + from * DAY, START + (from + days + 1) * DAY)),
    );
    const property = fc.property(fc.array(anyMove), fc.boolean(), (moves, isRtl) => {
      const { mapping } = moves.reduce((view, move) => move(view), viewWith(bounds, { isRtl }));
      expect(mapping.start).to.be.at.least(bounds.min);
      expect(mapping.end).to.be.at.most(bounds.max + 0.01);
      expect(mapping.scale).to.be.within(2, 900);
    });
    fc.assert(property, { seed: 4, numRuns: 300 });
  });
});
