import { expect } from '@open-wc/testing';
import { textMeasurer } from '../../src/paint/measurer.js';

const FONT = '12px sans-serif';
const context = Object.assign(new OffscreenCanvas(1, 1).getContext('2d'), { font: FONT });
const widthOf = (text) => context.measureText(text).width;

/** Every form that a text takes as its room grows, with the least room for each. */
function cutsOf(text) {
  const measurer = textMeasurer(FONT, new OffscreenCanvas(1, 1));
  const cuts = new Map();
  for (let room = 0; room < 2 * widthOf(text); room += 0.5) {
    const cut = measurer.shorten(text, room);
    if (cut && !cuts.has(cut)) cuts.set(cut, room);
  }
  return cuts;
}

describe('cutting a label', () => {
  it('keeps two characters or more, and ends neither in a space nor inside a number', () => {
    expect([...cutsOf('June 2026 W24').keys()]).to.eql(['Ju…', 'Jun…', 'June…', 'June 2026…', 'June 2026 W…']);
    expect([...cutsOf('Jan. 2027').keys()]).to.eql(['Ja…', 'Jan…']);
    expect([...cutsOf('2026').keys()]).to.eql([]);
  });

  it('keeps accents and emoji whole', () => {
    const family = '👩\u200D👩\u200D👦';
    expect([...cutsOf(`ae\u0301${family}b`).keys()]).to.eql(['ae\u0301…', `ae\u0301${family}…`]);
  });

  for (const text of [
    'Wednesday, September 30',
    'AVATAR To Ty',
    '2026年12月21日(月)',
    'الأربعاء، ٣٠ سبتمبر',
    'сентябрь',
  ]) {
    it(`never overflows with ${text}, and leaves less than a character’s room unused`, () => {
      const cuts = cutsOf(text);
      expect(cuts.size).to.be.above(3);
      for (const [cut, room] of cuts) expect(room - widthOf(cut), cut).to.be.within(0, 12);
    });
  }
});
