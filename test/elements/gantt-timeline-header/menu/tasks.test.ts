import { expect } from '@open-wc/testing';
import { at } from '../../../support/formats.js';
import { settle } from '../../../support/header-harness.js';
import { resetInput } from '../../../support/input.js';
import { mountPlanner } from './planner.js';

const WEEK_ROWS = ['weeks', 'week-dates', 'day-letters', 'day-names'];

describe("a planner's tasks, and the actions that they take", function () {
  this.timeout(60_000);
  afterEach(resetInput);

  let usual;
  before(async () => {
    const planner = await mountPlanner();
    usual = await planner.survey();
    planner.header.remove();
  });

  /** Stretches through all the scales: these rows read anew, no other does, and none has lost a label to a cut. */
  async function expectRows(planner, expected) {
    const { lines, cut } = await planner.survey();
    expect(lines).to.eql({ ...usual.lines, ...expected });
    expect(cut.filter((id) => !usual.cut.includes(id))).to.eql([]);
  }

  it('weeks read CW 52 at every scale that has weeks: 3', async () => {
    const planner = await mountPlanner({ scale: 14 });
    await planner.choose('Labels', 'CW 52');
    expect([planner.actions, planner.header.pixelsPerDay]).to.eql([3, 14]);
    await expectRows(planner, {
      weeks: 'December 2026 / CW 52',
      'week-dates': 'December 2026 / CW 52',
      'day-letters': 'CW 52 · Dec 20, 2026 / W',
      'day-names': 'CW 52 · Dec 20, 2026 / Wed 23',
    });
  });

  it('weeks read as a range: 3', async () => {
    const planner = await mountPlanner({ scale: 14, attributes: 'first-day-of-week="1"' });
    await planner.choose('Labels', 'Dec 21 – 27');
    expect(planner.actions).to.equal(3);
    await expectRows(planner, {
      weeks: 'December 2026 / 21',
      'week-dates': 'December 2026 / Dec 21 – 27',
      'day-letters': 'Dec 21 – 27 / W',
      'day-names': 'Dec 21 – 27 / Wed 23',
    });
  });

  it('week numbers at every scale that shows weeks or days: 2', async () => {
    const planner = await mountPlanner();
    await planner.choose('Week Numbers');
    expect(planner.actions).to.equal(2);
    await expectRows(planner, {
      weeks: 'December 2026 / W52',
      'week-dates': 'December 2026 / W52',
      'day-letters': 'W52 · Dec 20, 2026 / W',
      days: 'December 2026 / W52 / 23',
      'day-names': 'W52 · Dec 20, 2026 / Wed 23',
      'six-hours': 'W52 / Wed, Dec 23 / 12 PM',
      'three-hours': 'W52 / Wed, Dec 23, 2026 / 3 PM',
      hours: 'W52 / Wed, Dec 23, 2026 / 3 PM',
    });
  });

  it('week numbers in German, as KW, at every such scale too', async () => {
    const planner = await mountPlanner({ lang: 'de-DE' });
    await planner.choose('Kalenderwochen');
    const { lines, cut } = await planner.survey();
    const numbered = Object.keys(lines).filter((id) => lines[id].includes('KW 52'));
    expect(numbered).to.have.members([...WEEK_ROWS, 'days', 'six-hours', 'three-hours', 'hours']);
    expect(cut.filter((id) => numbered.includes(id))).to.eql([]);
  });

  it('quarters above the months and weeks: 3', async () => {
    const planner = await mountPlanner({ scale: 6 });
    await planner.choose('Tiers', 'Quarters');
    expect(planner.actions).to.equal(3);
    await expectRows(planner, {
      'month-letters': '2026 / Q4 / D',
      months: '2026 / Q4 / Dec',
      weeks: 'Q4 2026 / December 2026 / 20',
      'week-dates': 'Q4 2026 / December 2026 / Dec 20',
      'day-letters': 'Q4 2026 / Dec 20, 2026 / W',
      days: 'Q4 2026 / December 2026 / 23',
    });
  });

  it('ISO weeks everywhere: 2', async () => {
    const planner = await mountPlanner();
    await planner.choose('ISO 8601 Weeks');
    expect(planner.actions).to.equal(2);
    await expectRows(planner, Object.fromEntries(WEEK_ROWS.map((id) => [id, usual.lines[id].replace(/\b20\b/, '21')])));
    await planner.show(10);
    await planner.choose('Week Numbers');
    const week = planner.header.intervals().bottom.find(({ start }) => start === at('2026-12-28'));
    expect(week.label).to.equal('W53');
  });

  it('a 24-hour clock everywhere: 2', async () => {
    const planner = await mountPlanner();
    await planner.choose('24-Hour Clock');
    expect(planner.actions).to.equal(2);
    const lines = Object.entries(usual.lines).map(([id, line]) => [
      id,
      line.replace(/3(:00)? PM/g, '15:00').replace('12 PM', '12'),
    ]);
    await expectRows(planner, Object.fromEntries(lines));
  });

  it('two-week sprints from a day that I pick: 5', async () => {
    const planner = await mountPlanner();
    await planner.choose('Tiers', 'Sprints…');
    await planner.typeDate('2026-11-18');
    await planner.click('OK');
    expect(planner.actions).to.equal(5);
    const sprint = planner.header.intervals().middle.find(({ label }) => label === 'Sprint 3');
    expect([sprint.start, sprint.end]).to.eql([at('2026-12-16'), at('2026-12-30')]);
    const { lines, cut } = await planner.survey();
    expect(lines).to.include({
      weeks: 'December 2026 / Sprint 3 / 20',
      'day-names': 'Sprint 3 / Dec 20, 2026 / Wed 23',
      quarters: usual.lines.quarters,
      hours: usual.lines.hours,
    });
    expect(cut).to.eql(usual.cut);
  });

  it('three named shifts from 06:00, and a scale that shows them: 6', async () => {
    const planner = await mountPlanner();
    await planner.choose('Tiers', 'Shifts…');
    await planner.fill('[type=text]', 'Dawn, Day, Dusk');
    await planner.click('OK', 'Show');
    await settle();
    expect(planner.actions).to.equal(6);
    const shift = planner.header.intervals().middle.find(({ start }) => start === at('2026-12-23T06:00Z'));
    expect([shift.label, shift.end]).to.eql(['Dawn', at('2026-12-23T14:00Z')]);
    await expectRows(planner, {
      'six-hours': 'Wed, Dec 23 / Day / 12 PM',
      'three-hours': 'Wed, Dec 23, 2026 / Day / 3 PM',
      hours: 'Wed, Dec 23, 2026 / Day / 3 PM',
      'quarter-hours': 'Day / Dec 23, 3:00 PM / 00',
    });
  });

  it('FY26/27, where the host has a fiscal year: 6', async () => {
    const planner = await mountPlanner({ scale: 2, attributes: 'fiscal-year-start="4"' });
    await planner.choose('Tiers', 'Fiscal Years');
    await planner.rightClick('top');
    await planner.click('Labels', 'FY26/27');
    expect(planner.actions).to.equal(6);
    const rows = ['quarters', 'month-letters', 'months', 'month-names', 'weeks'];
    const lines = rows.map((id) => [id, `FY26/27 / ${usual.lines[id]}`]);
    await expectRows(planner, { years: '2020 / FY27 / 2026', ...Object.fromEntries(lines) });
  });

  it('go to 3 May 2028: 4', async () => {
    const planner = await mountPlanner();
    await planner.choose('Go to Date…');
    await planner.typeDate('2028-05-03');
    await planner.click('Go');
    const { start, end, pixelsPerDay } = planner.header;
    expect([planner.actions, pixelsPerDay]).to.eql([4, 24]);
    expect((start + end) / 2).to.be.closeTo(at('2028-05-03T12:00Z'), 1000);
  });

  it('zoom to months: 3', async () => {
    const planner = await mountPlanner();
    await planner.choose('Zoom To', 'Months');
    expect([planner.actions, planner.line]).to.eql([3, '2026 / Dec']);
  });

  it('take back my last change: 2', async () => {
    const planner = await mountPlanner();
    await planner.choose('24-Hour Clock');
    const before = planner.header.preferences.export();
    await planner.choose('Tiers', 'Quarters');
    planner.actions = 0;
    await planner.choose('Undo');
    expect([planner.actions, planner.header.preferences.export()]).to.eql([2, before]);
    await planner.choose('Undo');
    await expectRows(planner, {});
  });

  it('get back to the defaults: 4', async () => {
    const planner = await mountPlanner();
    const before = planner.header.preferences.export();
    for (const label of ['Week Numbers', 'ISO 8601 Weeks', '24-Hour Clock']) await planner.choose(label);
    planner.actions = 0;
    await planner.choose('TimeLine Format…');
    const dialog = await planner.dialog('timeline-format-dialog');
    for (const label of ['Reset All', 'OK']) {
      planner.actions++;
      await dialog.click(label);
    }
    expect([planner.actions, planner.header.preferences.export()]).to.eql([4, before]);
    await expectRows(planner, {});
  });
});
