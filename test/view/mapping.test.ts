import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { workingTimeOf } from '../../src/timeline/working-calendar.js';
import { Mapping } from '../../src/view/mapping.js';
import { measureOf } from '../../src/view/measure.js';
import { at, DAY } from '../support/formats.js';

const holidays = Array.from({ length: 300 }, (_, index) =>
  new Date(at('2020-01-01') + index * 11 * DAY).toISOString().slice(0, 10),
);
const calendars = ['Mo-Fr 08:00-12:00,13:00-17:00; Sa 09:00-13:00', 'Mo-Su 22:00-06:00', 'Su 01:30-03:30'].flatMap(
  (workingHours) =>
    ['Europe/Berlin', 'America/Santiago', 'Australia/Lord_Howe'].map((timeZone) =>
      workingTimeOf({ workingHours, holidays, timeZone }),
    ),
);
const anyMapping = fc
  .record({
    working: fc.nat(calendars.length - 1),
    start: fc.integer({ min: at('2019-01-01'), max: at('2031-01-01') }),
    power: fc.integer({ min: -20, max: 70 }),
    isRtl: fc.boolean(),
  })
  .map(({ working, start, power, isRtl }) => ({
    working: calendars[working],
    mapping: new Mapping({
      start,
      scale: 10 ** (power / 10),
      width: 1000,
      isRtl,
      measure: measureOf(calendars[working]),
    }),
  }));

describe('a mapping that hides time', () => {
  it('never goes back as time goes on', () => {
    const steps = fc.array(fc.double({ min: 3, max: 12.3, noNaN: true }), { maxLength: 20 });
    const property = fc.property(anyMapping, steps, ({ mapping }, powers) => {
      let time = mapping.start - 40 * DAY;
      for (const power of powers)
        expect(mapping.offsetOf(time)).to.be.at.most(mapping.offsetOf((time += Math.round(10 ** power))));
    });
    fc.assert(property, { seed: 5, numRuns: 200 });
  });

  it('has an xToTime that undoes timeToX on working time, to a hundredth of a pixel', () => {
    const property = fc.property(anyMapping, fc.nat(1000), fc.nat(DAY), ({ working, mapping }, x, later) => {
      expect(mapping.timeToX(mapping.xToTime(x))).to.be.closeTo(x, 0.01);
      if (mapping.end - mapping.start > 50 * 365 * DAY) return;
      const time = working.firstWorkingAt(Math.round(mapping.xToTime(x)) + later);
      expect(mapping.xToTime(mapping.timeToX(time))).to.be.closeTo(time, 1);
    });
    fc.assert(property, { seed: 6, numRuns: 500 });
  });
});
