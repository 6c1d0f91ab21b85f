import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { layOutTier } from '../../src/view/layout.js';
import { axisConventionsOf } from '../../src/timeline/settings.js';
import { tracksOf } from '../../src/timeline/track.js';
import { Mapping } from '../../src/view/mapping.js';
import { at, DAY, format, tier } from '../support/formats.js';

const measurer = {
  widthOf: (text) => text.length * 10,
  shorten: (text, room) => (room < 30 ? '' : `${text.slice(0, Math.floor(room / 10) - 1)}…`),
};

function layOut(top, start, scale, isRtl = false) {
  const [track] = tracksOf(
    format(top, tier('seconds')),
    axisConventionsOf({ locale: 'en-US', timeZone: 'UTC' }),
    'Date Parse Error',
  );
  return layOutTier(track, new Mapping({ start, scale, width: 600, isRtl }), measurer);
}

describe('label layout', () => {
  const newYear = at('2024-01-01');

  it('aligns a label in its interval, mirrored when time runs right to left', () => {
    const leftOf = (align, isRtl) => layOut(tier('days', 1, 'dd', { align }), newYear, 100, isRtl).labels[0].left;
    expect(['left', 'center', 'right'].map((align) => leftOf(align, false))).to.eql([6, 40, 74]);
    expect(['left', 'center', 'right'].map((align) => leftOf(align, true))).to.eql([574, 540, 506]);
  });

  it('keeps a label in view while its interval is partly scrolled out', () => {
    expect(layOut(tier('months', 1, 'MMM'), at('2024-01-20'), 20).labels[0]).to.eql({ text: 'Jan', left: 6 });
    expect(layOut(tier('years', 1, 'y', { align: 'center' }), newYear, 20).labels).to.eql([
      { text: '2024', left: 554 },
    ]);
  });

  it('lets no edge of the view cut a label', () => {
    const textsFrom = (day) => layOut(tier('months', 1, 'MMMM y'), at(day), 10).labels.map(({ text }) => text);
    expect(textsFrom('2024-01-26')).to.eql(['Jan …', 'February 2024', 'March 2024']);
    expect(textsFrom('2024-01-31')).to.eql(['February 2024', 'March 2024']);
    expect(textsFrom('2024-01-07')).to.eql(['January 2024', 'February 2024', 'Mar …']);
    expect(textsFrom('2024-01-10')).to.eql(['January 2024', 'February 2024', 'Mar 2024']);
  });

  it('shortens a label that cannot fit, else cuts it, else leaves it out', () => {
    expect(layOut(tier('days', 1, 'EEEE'), newYear, 50).labels[0].text).to.equal('Mon');
    expect(layOut(tier('days', 1, "'Market'"), newYear, 50).labels[0].text).to.equal('Mar…');
    expect(layOut(tier('days', 1, 'EEEE'), newYear, 20).labels).to.eql([]);
  });

  it('draws no ticks where they are off, or under 2 px apart', () => {
    expect(layOut(tier('days', 1, '', { tickLines: false }), newYear, 50).ticks).to.eql([]);
    expect(layOut(tier('days'), newYear, 1.99).ticks).to.eql([]);
    expect(layOut(tier('days'), newYear, 2).ticks).to.have.length(299);
  });

  it('runs the error across intervals that are too narrow for it', () => {
    const { labels } = layOut(tier('days', 1, 'Q'), newYear, 10);
    expect(labels.map(({ text }) => text)).to.eql(Array(3).fill('Date Parse Error'));
  });

  it('never lets a label leave its interval, and moves it no faster than the view', () => {
    const anyView = [
      fc.double({ min: 25, max: 900, noNaN: true }),
      fc.nat(DAY - 1),
      fc.constantFrom('left', 'center', 'right'),
    ];
    const property = fc.property(...anyView, (scale, offset, align) => {
      const labelsAt = (start) => layOut(tier('days', 1, 'dd', { align }), start, scale).labels;
      const onePixelLater = labelsAt(newYear + offset + DAY / scale);
      for (const { text, left } of labelsAt(newYear + offset)) {
        const from = (+text - 1 - offset / DAY) * scale;
        expect(left).to.be.within(from, from + scale - 20);
        expect(left - (onePixelLater.find((label) => label.text === text)?.left ?? left)).to.be.within(-1e-4, 1 + 1e-4);
      }
    });
    fc.assert(property, { seed: 2, numRuns: 300 });
  });
});

describe('Mapping', () => {
  it('has an xToTime that undoes timeToX, to the millisecond', () => {
    const anyView = [
      fc.integer({ min: at('0001-01-02'), max: at('4000-01-01') }),
      fc.integer({ min: -30, max: 80 }),
      fc.boolean(),
      fc.nat(1000),
    ];
    const property = fc.property(...anyView, (wantedStart, exponent, isRtl, x) => {
      const mapping = new Mapping({ width: 1000, start: wantedStart, scale: 10 ** (exponent / 10), isRtl });
      const time = Math.round(mapping.xToTime(x));
      expect(mapping.xToTime(mapping.timeToX(time))).to.be.closeTo(time, 0.1);
      expect(mapping.xToTime(isRtl ? 1000 : 0)).to.equal(wantedStart);
    });
    fc.assert(property, { seed: 3, numRuns: 300 });
  });
});
