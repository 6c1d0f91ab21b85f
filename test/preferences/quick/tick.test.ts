import { expect } from '@open-wc/testing';
import { layoutOf } from '../../../src/preferences/quick/bands.js';
import { kindOf } from '../../../src/preferences/quick/kinds.js';
import { readShiftNames, shiftOffer, sprintOffer } from '../../../src/preferences/quick/offers.js';
import { retick } from '../../../src/preferences/quick/untick.js';
import { hasWeekNumbers, withoutWeekNumbers, withWeekNumbers } from '../../../src/preferences/quick/week-numbers.js';
import { reachableScales, scaleFor } from '../../../src/preferences/quick/zoom-scales.js';
import { tracksOf } from '../../../src/timeline/track.js';
import { Plan, row, tier, TIME } from './support.js';

const HOUR = 3_600_000;
const numberWeeks = (rows, gauge) => withWeekNumbers(rows, undefined, gauge);
const sprints = (firstDay, weeks) => (rows, gauge) =>
  retick(rows, sprintOffer(firstDay, weeks, gauge), undefined, gauge);
const shifts = (hour, names) => (rows, gauge) => retick(rows, shiftOffer(hour, names), undefined, gauge);

const hostRows = () => [
  row('far', 1, tier('years', 'y'), tier('months', 'MMM')),
  row('three', 6, tier('years', 'y'), tier('months', 'MMMM'), tier('weeks', 'd')),
  row('lone', 12, tier('months', 'MMMM y', { hidden: true }), tier('weeks', 'd MMM')),
  row('upturned', 22, tier('days', 'd'), tier('months', 'MMMM y')),
];

describe('ticking a tier', () => {
  it('puts it into every row in which it is legible and not too wide, in order of length', () => {
    expect(new Plan().changedBy((plan) => plan.tick('quarters'))).to.eql({
      'month-letters': '2026 / Q4 / D',
      months: '2026 / Q4 / Dec',
      weeks: 'Q4 2026 / December 2026 / 20',
      'week-dates': 'Q4 2026 / December 2026 / Dec 20',
      'day-letters': 'Q4 2026 / Dec 20, 2026 / W',
      days: 'Q4 2026 / December 2026 / 23',
    });
  });

  it('lets the labels that it moves follow the locale', () => {
    expect(new Plan().tick('quarters').read({ locale: 'fr-FR' }).days).to.equal('T4 2026 / décembre 2026 / 23');
  });

  it('goes by the present scale in the active row', () => {
    expect(new Plan().tick('days').read()['week-dates']).to.equal('December 2026 / Dec 20');
    expect(new Plan().tick('days', { rowId: 'week-dates', scale: 18 }).read()['week-dates']).to.equal(
      'December 2026 / Dec 20 / 23',
    );
  });

  it("has a host's full row give up what it misses least, and keeps an upturned one so", () => {
    expect(new Plan({}, hostRows()).tick('quarters').read()).to.eql({
      far: '2026 / Q4 / Dec',
      three: 'Q4 2026 / December / 20',
      lone: 'Q4 2026 / 20 Dec',
      upturned: '23 / December 2026 / Q4 2026',
    });
  });

  it('shows a hidden tier as it was, and hides it again', () => {
    const plan = new Plan({}, hostRows());
    const before = plan.stored;
    expect(plan.tick('months').read().lone).to.equal('December 2026 / 20 Dec');
    expect(plan.untick('months', 'lone').stored).to.eql(before);
  });

  it("offers the host's periods by their mean length", () => {
    const list = [0, 1, 2].map((n) => ({
      start: TIME + (n - 1) * 480 * HOUR,
      end: TIME + n * 480 * HOUR,
      name: `Phase ${n}`,
    }));
    const plan = new Plan({ periods: { phases: { name: 'Phases', list } } });
    const changed = plan.changedBy(() => plan.tick('periods:phases'));
    expect(Object.keys(changed)).to.eql([
      'months',
      'month-names',
      'weeks',
      'week-dates',
      'day-letters',
      'days',
      'day-names',
    ]);
    expect(changed.days).to.equal('December 2026 / Phase 1 / 23');
    expect(plan.read({ locale: 'en-US' }).days).to.equal('December 2026 / 23');
  });

  it('ignores notes that make no sense', () => {
    const plan = new Plan().tick('quarters');
    const $notes = {
      ticked: ['quarters', 7],
      revealed: 'x',
      spare: [null, { unit: 'eons' }],
      beforeNumbers: { pattern: 3 },
    };
    plan.edit((rows) => rows.map((format) => (format.id === 'days' ? { ...format, $notes } : format)));
    expect(plan.untick('quarters', 'days').stored).to.eql(new Plan().stored);
  });
});

describe('unticking a tier', () => {
  it('changes the active row alone for one that was there anyway, which still tells the date if it can', () => {
    expect(new Plan().changedBy((plan) => plan.untick('months', 'days'))).to.eql({ days: '23' });
    expect(new Plan().changedBy((plan) => plan.untick('days', 'days'))).to.eql({ days: 'December 2026' });
    expect(new Plan().changedBy((plan) => plan.untick('years', 'years'))).to.eql({ years: '2020' });
    const plan = new Plan({}, [row('wide', 150, tier('months', 'MMMM y'), tier('days', 'd'))]);
    expect(plan.label('wide', 'bottom', 'day-name').untick('months', 'wide').read().wide).to.equal('Wed, Dec 23, 2026');
  });

  it('never takes the last', () => {
    expect(new Plan().untick('months', 'days').untick('days', 'days').read().days).to.equal('23');
  });

  it('keeps a label that was chosen meanwhile', () => {
    const plan = new Plan().tick('quarters').label('weeks', 'bottom', 'week').untick('quarters', 'weeks');
    expect(plan.read().weeks).to.equal('December 2026 / CW 52');
  });

  for (const [name, table] of [
    ['the predefined', undefined],
    ["a host's", hostRows()],
  ]) {
    it(`gives ${name} table back after any ticks in any order, and no row loses its finest tier on the way`, () => {
      const kinds = [
        'years',
        'fiscal-years',
        'halves',
        'quarters',
        'fiscal-quarters',
        'months',
        'thirds',
        'weeks',
        'hours',
        'sprints',
        'shifts',
      ];
      let seed = 18;
      const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
      const shuffled = (list) =>
        list
          .map((item) => [random(), item])
          .sort(([a], [b]) => a - b)
          .map(([, item]) => item);
      const plan = new Plan({ fiscalYearStart: 4 }, table);
      const before = plan.stored;
      const finestOf = (format) => kindOf(plan.gauge.shown(layoutOf(format).bands).at(-1));
      for (let round = 0; round < 25; round++) {
        const ticks = shuffled(kinds).slice(0, 4);
        for (const kind of ticks) {
          const finest = plan.rows.map(finestOf);
          if (kind === 'sprints') plan.edit(sprints('2026-12-02', 2));
          else if (kind === 'shifts') plan.edit(shifts('06:00', ['A', 'B', 'C']));
          else plan.tick(kind);
          plan.rows.forEach((format, at) =>
            expect(layoutOf(format).bands.map(kindOf), `${ticks}`).to.include(finest[at]),
          );
        }
        for (const kind of shuffled(ticks)) {
          const ticked = plan.rows.find((format) => layoutOf(format).notes.ticked.includes(kind));
          if (ticked) plan.untick(kind, ticked.id);
        }
        expect(plan.stored, `${ticks}`).to.eql(before);
      }
    });
  }
});

describe('week numbers', () => {
  it('come to every row that shows weeks or days', () => {
    const plan = new Plan();
    expect(hasWeekNumbers(plan.rows, plan.gauge)).to.equal(false);
    expect(plan.changedBy(() => plan.edit(numberWeeks))).to.eql({
      weeks: 'December 2026 / W52',
      'week-dates': 'December 2026 / W52',
      'day-letters': 'W52 · Dec 20, 2026 / W',
      days: 'December 2026 / W52 / 23',
      'day-names': 'W52 · Dec 20, 2026 / Wed 23',
      'six-hours': 'W52 / Wed, Dec 23 / 12 PM',
      'three-hours': 'W52 / Wed, Dec 23, 2026 / 3 PM',
      hours: 'W52 / Wed, Dec 23, 2026 / 3 PM',
    });
    expect(hasWeekNumbers(plan.rows, plan.gauge)).to.equal(true);
  });

  for (const table of [undefined, hostRows()]) {
    it(`go without a trace from ${table ? "a host's" : 'the predefined'} table`, () => {
      const plan = new Plan({}, table);
      const before = plan.stored;
      expect(plan.edit(numberWeeks).stored).not.to.eql(before);
      expect(plan.edit(withoutWeekNumbers).stored).to.eql(before);
    });
  }

  it('give back the label that weeks had, and leave weeks that were ticked', () => {
    const plan = new Plan().tick('weeks').label('week-dates', 'bottom', 'range');
    const before = plan.read();
    expect(plan.edit(numberWeeks).edit(withoutWeekNumbers).read()).to.eql(before);
  });

  it("are written in the user's way, and go even where Labels brought them", () => {
    const plan = new Plan().label('weeks', 'bottom', 'week');
    expect(hasWeekNumbers(plan.rows, plan.gauge)).to.equal(false);
    expect(plan.edit(numberWeeks).read().days).to.equal('December 2026 / CW 52 / 23');
    expect(plan.edit(withoutWeekNumbers).read()).to.eql(new Plan().read());
  });

  it('share a row with sprints, but never push out the days above hours', () => {
    const plan = new Plan().edit(sprints('2026-12-02', 2)).edit(numberWeeks);
    expect(plan.read().days).to.equal('Sprint 2 / W52 · Dec 20, 2026 / 23');
    expect(plan.read()['six-hours']).to.equal('W52 / Wed, Dec 23 / 12 PM');
  });
});

describe('sprints and shifts', () => {
  it('replace the earlier ones', () => {
    const plan = new Plan().edit(sprints('2026-12-02', 2)).edit(sprints('2026-12-09', 1));
    expect(plan.read().days).to.equal('December 2026 / Sprint 3 / 23');
    expect(plan.untick('sprints', 'days').stored).to.eql(new Plan().stored);
  });

  it('leave the hours below shifts whole', () => {
    const plan = new Plan().edit(shifts('06:00', ['Early', "Joe's", 'Night']));
    expect(plan.read()['six-hours']).to.equal("Wed, Dec 23 / Joe's / 12 PM");
    const format = plan.rows.find(({ id }) => id === 'six-hours');
    const hours = tracksOf(format, plan.conventions, '')[2].cover(TIME, TIME + 24 * HOUR);
    expect(hours.map(({ start, end }) => (end - start) / HOUR)).to.eql([6, 6, 6, 6, 6]);
  });

  it('take names with any comma, as many as share a day', () => {
    expect(readShiftNames(' Day ,Night, ')).to.eql(['Day', 'Night']);
    expect(readShiftNames('早番、遅番，夜勤')).to.eql(['早番', '遅番', '夜勤']);
    for (const text of ['', 'One', 'a,b,c,d,e', 'a|b, c', '{n}, b'])
      expect(readShiftNames(text), text).to.equal(undefined);
  });
});

describe('the scale for a unit', () => {
  const scalesOf = (plan, boundScale = (scale) => scale) => {
    const scales = reachableScales(plan.rows, { shown: undefined, boundScale });
    return ['years', 'quarters', 'months', 'weeks', 'days', 'hours'].map((unit) => scaleFor(unit, scales, plan.gauge));
  };

  it('is that of a row in which it is the finest', () => {
    expect(scalesOf(new Plan())).to.eql([0.1, 0.3, 1.6, 10, 24, 1000]);
    expect(scalesOf(new Plan({}, hostRows()))).to.eql([undefined, undefined, 1, 12, 22, undefined]);
  });

  it("keeps within the header's limits", () => {
    const bound = (scale) => Math.min(200, Math.max(3, scale));
    expect(scalesOf(new Plan(), bound)).to.eql([undefined, undefined, 3, 10, 24, 115]);
  });
});
