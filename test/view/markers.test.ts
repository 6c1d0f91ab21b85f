import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { zoneOf } from '../../src/time/zone.js';
import { Markers } from '../../src/view/markers.js';

const UTC = zoneOf('UTC');

describe('Markers', () => {
  it('finds those that a walk over all would', () => {
    const anyList = fc.array(fc.tuple(fc.nat(1000), fc.oneof(fc.constant(0), fc.nat(400))), { maxLength: 60 });
    const property = fc.property(anyList, fc.nat(1000), fc.nat(200), (list, from, length) => {
      const markers = list.map(([start, reach], index) => ({ start, end: start + reach, name: `${index}` }));
      const touching = markers.filter(({ start, end }) => end >= from && start <= from + length);
      const namesOf = (some) => some.map(({ name }) => name).sort();
      expect(namesOf(new Markers(markers, UTC).within(from, from + length, 0))).to.eql(namesOf(touching));
    });
    fc.assert(property, { seed: 8, numRuns: 300 });
  });

  it('thins out a crowd, but leaves no gap in it', () => {
    const markers = new Markers(
      Array.from({ length: 100_000 }, (_, start) => ({ start, name: '' })),
      UTC,
    );
    const starts = markers.within(0, 100_000, 100).map(({ start }) => start);
    expect(starts.length).to.be.below(5000);
    expect(Math.max(...starts.map((start, index) => start - (starts[index - 1] ?? 0)))).to.be.at.most(100);
  });
});
