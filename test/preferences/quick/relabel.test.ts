import { expect } from '@open-wc/testing';
import { Plan, row, tier } from './support.js';

describe('choosing a label', () => {
  it('holds in every row of that kind, and is joined to the date of a coarsest tier', () => {
    expect(new Plan().changedBy((plan) => plan.label('week-dates', 'bottom', 'week'))).to.eql({
      weeks: 'December 2026 / CW 52',
      'week-dates': 'December 2026 / CW 52',
      'day-letters': 'CW 52 · Dec 20, 2026 / W',
      'day-names': 'CW 52 · Dec 20, 2026 / Wed 23',
    });
  });

  it('replaces the first part of a joined label, and all of it with a date', () => {
    const plan = new Plan().label('weeks', 'bottom', 'week').label('weeks', 'bottom', 'week-long');
    expect(plan.read()['day-names']).to.equal('Week 52 · Dec 20, 2026 / Wed 23');
    expect(plan.label('day-names', 'top', 'date').read()['day-names']).to.equal('Dec 20, 2026 / Wed 23');
  });

  it('leaves a row without room, unless the user sees it where it has room', () => {
    expect(new Plan().label('week-dates', 'bottom', 'range').read().weeks).to.equal('December 2026 / 20');
    expect(new Plan().label('weeks', 'bottom', 'range', 9).read().weeks).to.match(/^December 2026 \/ Dec 20\s–\s26$/);
  });

  it('keeps the year of a coarsest tier, unless it was taken from one', () => {
    expect(new Plan().label('month-names', 'bottom', 'month-short').read().days).to.equal('Dec 2026 / 23');
    expect(new Plan().label('weeks', 'top', 'month-short').read().days).to.equal('Dec / 23');
    expect(new Plan().label('quarters', 'bottom', 'quarter-long').read()['month-names']).to.equal(
      'Quarter 4 2026 / December',
    );
  });

  it('says nothing twice', () => {
    expect(new Plan().label('day-names', 'bottom', 'day').read()['six-hours']).to.equal('Wed, Dec 23 / 12 PM');
    expect(new Plan().label('day-names', 'bottom', 'weekday').read()['six-hours']).to.equal(
      'Wednesday · Dec 23 / 12 PM',
    );
  });

  it('tells years from decades', () => {
    const changed = new Plan().changedBy((plan) => plan.label('years', 'bottom', 'year-short'));
    expect(Object.keys(changed)).to.eql(['years', 'quarters', 'month-letters', 'months']);
    expect(changed.years).to.equal('2020 / ’26');
  });

  it("follows the locale and the clock, but the user's own pattern does not", () => {
    const plan = new Plan().label('weeks', 'bottom', 'week').label('three-hours', 'bottom', 'clock');
    expect(plan.read({ locale: 'de-DE' })['day-names']).to.match(/^KW 52 · 21\. Dez\. 2026 /);
    expect(plan.read({ locale: 'en-US', hourCycle: 'h23' })['three-hours']).to.match(/ 15:00$/);
    plan.label('week-dates', 'bottom', { pattern: "'Wk' w" });
    expect(plan.read({ locale: 'de-DE' })['week-dates']).to.equal('Dezember 2026 / Wk 52');
    expect(plan.read()['day-names']).to.equal('Wk 52 · Dec 20, 2026 / Wed 23');
  });

  it("joins a host's own pattern, and minds hidden tiers and rows of three", () => {
    const plan = new Plan({}, [
      row('own', 20, tier('weeks', 'd.M.yy'), tier('days', 'd')),
      row('three', 30, tier('months', 'MMMM y'), tier('weeks', 'd'), tier('days', 'd')),
      row('lone', 40, tier('months', 'MMMM y', { hidden: true }), tier('weeks', 'd MMM')),
    ]);
    expect(plan.label('three', 'middle', 'week-short').read()).to.eql({
      own: 'W52 · 20.12.26 / 23',
      three: 'December 2026 / W52 / 23',
      lone: 'W52 · 20 Dec',
    });
  });
});

describe('the labels on offer', () => {
  for (const locale of ['en-US', 'de-DE', 'ja-JP', 'ar-EG', 'th-TH', 'he-IL-u-ca-hebrew']) {
    it(`are at most ten in ${locale}, hold the present one, and each does what it shows`, () => {
      const settings = { locale, origin: Date.UTC(2026, 0, 5), finish: Date.UTC(2027, 5, 1) };
      const plan = new Plan(settings);
      for (const format of plan.rows) {
        for (const [index, slot] of ['top', 'bottom'].entries()) {
          const choices = plan.choices(format.id, slot);
          expect(choices.length).to.be.within(1, 10);
          expect(choices.filter(({ outcome }) => outcome.pattern === format[slot].pattern)).to.have.length(1);
          for (const { label, text } of choices.filter(({ hasRoom }) => hasRoom)) {
            const rows = plan.relabelled(format.id, slot, label);
            expect(plan.lineOf(rows.find(({ id }) => id === format.id))[index], `${format.id} ${label.name}`).to.equal(
              text,
            );
          }
        }
      }
    });
  }

  it('count from the start or to the finish only where the host gives one', () => {
    const namesIn = (settings) => new Plan(settings).choices('day-names', 'top').map(({ label }) => label.name);
    expect(namesIn({})).not.to.include.members(['week-count']).and.not.to.include('countdown');
    expect(namesIn({ origin: 0, finish: Date.UTC(2027, 5, 1) })).to.include.members(['week-count', 'countdown']);
  });
});
