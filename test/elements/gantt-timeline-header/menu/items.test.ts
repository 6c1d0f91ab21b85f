import { expect, waitUntil } from '@open-wc/testing';
import { settle, record } from '../../../support/header-harness.js';
import { resetInput } from '../../../support/input.js';
import { mountPlanner, TIME } from './planner.js';

const VIEW_ITEMS = ['Zoom In', 'Zoom Out', 'Zoom To', 'Go to Today', 'Go to Date…'];

describe("the header's menu items", () => {
  afterEach(resetInput);

  it('begin with the dialog, and with no-quick-formats save nothing', async () => {
    const planner = await mountPlanner();
    await planner.rightClick();
    expect(planner.labels).to.eql([
      'TimeLine Format…',
      'Labels',
      'Tiers',
      'Week Numbers',
      ...VIEW_ITEMS,
      'ISO 8601 Weeks',
      '24-Hour Clock',
      'Undo',
    ]);
    expect(planner.item('Undo').getAttribute('aria-disabled')).to.equal('true');
    await planner.keys('Escape');
    planner.header.setAttribute('no-quick-formats', '');
    await planner.rightClick();
    expect(planner.labels).to.eql(['TimeLine Format…', ...VIEW_ITEMS]);
  });

  it("end with the host's, which may be checkboxes and stay text", async () => {
    const planner = await mountPlanner();
    const times = [];
    const action = (time) => times.push(time);
    planner.header.menuItems = [
      { label: '<b>On</b>', checked: true, action },
      { label: 'Off', checked: false, action },
      { label: 'Plain', action },
    ];
    await planner.rightClick();
    expect(
      planner.items.slice(-3).map((item) => [item.getAttribute('role'), item.getAttribute('aria-checked')]),
    ).to.eql([
      ['menuitemcheckbox', 'true'],
      ['menuitemcheckbox', 'false'],
      ['menuitem', null],
    ]);
    await planner.click('<b>On</b>');
    expect(times).to.have.length(1);
    expect(times[0]).to.be.closeTo(TIME, 3_600_000);
  });

  it('offer the labels of the interval under the pointer, and by keyboard those of each tier', async () => {
    const planner = await mountPlanner();
    await planner.rightClick('top');
    await planner.click('Labels');
    expect(planner.labels).to.eql(['December 2026', 'Dec 2026', '12/2026', 'December', 'Dec', 'Custom…']);
    expect(planner.checked).to.eql(['December 2026']);
    await planner.keys('Tab');
    await planner.openByKey();
    await planner.keys('ArrowDown', 'ArrowRight');
    expect(planner.labels).to.eql(['Months', 'Days']);
    await planner.keys('ArrowRight', 'ArrowDown', 'Enter');
    expect(planner.line).to.equal('Dec 2026 / 23');
  });

  it('name the tier that makes room for a fourth', async () => {
    const planner = await mountPlanner();
    await planner.choose('Tiers', 'Weeks');
    expect(planner.popups).to.eql([]);
    await planner.choose('Tiers', 'Quarters');
    expect(planner.line).to.equal('Q4 2026 / Dec 20 / 23');
    expect(planner.popups[0].textContent).to.contain('this zoom level leaves out Months.');
  });

  it('offer the tiers that make sense at this scale, and untick them', async () => {
    const planner = await mountPlanner();
    const list = [
      { start: '2026-12-01', end: '2026-12-20', name: 'Design' },
      { start: '2026-12-20', end: '2027-01-20', name: 'Build' },
    ];
    planner.header.periods = { phases: { name: 'Phases', list } };
    await planner.choose('Tiers');
    expect(planner.labels).to.eql([
      'Quarters',
      'Months',
      'Phases',
      'Thirds of Months',
      'Weeks',
      'Days',
      'Sprints…',
      'Shifts…',
    ]);
    expect(planner.checked).to.eql(['Months', 'Days']);
    await planner.click('Phases');
    expect(planner.line).to.equal('December 2026 / Build / 23');
    await planner.choose('Tiers', 'Phases');
    await planner.choose('Tiers', 'Days');
    expect(planner.header.activeFormat.bottom.hidden).to.equal(true);
    await planner.choose('Tiers');
    expect(planner.item('Months').getAttribute('aria-disabled')).to.equal('true');
  });

  it('take a pattern from the date dialog for every row of that kind, and star those rows', async () => {
    const planner = await mountPlanner({ scale: 14 });
    await planner.header.preferences.update({ dateFormats: [{ description: 'Mine', pattern: "'Wk' w" }] });
    await planner.choose('Labels', 'Custom…');
    const dates = await planner.dialog('date-format-dialog');
    expect(dates.value('Format String')).to.equal('MMM d');
    await dates.select(dates.column('Description').indexOf('Mine') + 1);
    await dates.click('OK');
    await settle();
    expect(planner.line).to.equal('December 2026 / Wk 52');
    await planner.choose('TimeLine Format…');
    const table = await planner.dialog('timeline-format-dialog');
    expect(table.column('Row').filter((text) => /\D/.test(text))).to.have.length(4);
  });

  it('say where a change can be seen, if not here', async () => {
    const planner = await mountPlanner({ scale: 1.6 });
    await planner.choose('Week Numbers');
    expect([planner.message, planner.header.pixelsPerDay]).to.eql(['This shows at another zoom level.', 1.6]);
    await planner.click('Show');
    expect([planner.line, planner.popups]).to.eql(['December 2026 / W52', []]);
  });

  it('say so too for a range that is shortened to what was there before', async () => {
    const planner = await mountPlanner({ scale: 10 });
    await planner.choose('Labels', 'Dec 20 – 26', 'Show');
    expect(planner.header.toSVG()).to.match(/Dec 27\s–\sJan 2/);
  });

  it('switch ISO weeks off where they are the custom too, and otherwise give the choice back to the host', async () => {
    const german = await mountPlanner({ attributes: 'locale="de-DE"' });
    await german.rightClick();
    expect(german.checked).to.eql(['ISO 8601 Weeks', '24-Hour Clock']);
    await german.click('ISO 8601 Weeks');
    await german.choose('24-Hour Clock');
    expect(german.header.preferences.settings).to.eql({
      firstDayOfWeek: 7,
      minimalDaysInFirstWeek: 1,
      hourCycle: 'h12',
    });

    const planner = await mountPlanner({ attributes: 'locale="de-DE" first-day-of-week="6"' });
    await planner.choose('ISO 8601 Weeks');
    await planner.choose('ISO 8601 Weeks');
    expect(planner.header.preferences.settings).to.eql({});
  });

  it('hide non-working time where the host allows it, and zoom to weeks as they then are', async () => {
    const planner = await mountPlanner({ attributes: 'allow-hiding' });
    await planner.choose('Hide Non-Working Time');
    expect(planner.header.preferences.settings).to.eql({ hideNonWorkingTime: true });
    expect(
      planner.header
        .intervals()
        .bottom.map(({ label }) => label)
        .join(),
    ).to.contain('24,25,28');
    await planner.choose('Zoom To', 'Weeks');
    expect(planner.header.pixelsPerDay).to.be.closeTo((10 * 7) / 5, 1e-9);
    await planner.rightClick();
    expect(planner.checked).to.eql(['Hide Non-Working Time']);
  });

  it('refuse a date outside the limits, and names that cannot share a day', async () => {
    const planner = await mountPlanner({ attributes: 'min="2026-01-01" max="2028-01-01"' });
    const { start } = planner.header;
    await planner.choose('Go to Date…');
    await planner.typeDate('2028-05-03');
    await planner.keys('Enter');
    expect([planner.message, planner.header.start]).to.eql(['Enter a date from Jan 1, 2026 to Dec 31, 2027.', start]);
    await planner.click('Cancel');
    await planner.choose('Tiers', 'Shifts…');
    await planner.fill('[type=text]', 'a, b, c, d, e');
    await planner.click('OK');
    expect([planner.focused.value, planner.focused.getAttribute('aria-invalid')]).to.eql(['a, b, c, d, e', 'true']);
    expect(planner.message).to.contain('2, 3, 4 or 6');
  });

  it('show the shifts that there are when asked again', async () => {
    const planner = await mountPlanner({ scale: 500 });
    await planner.choose('Tiers', 'Shifts…');
    await planner.fill('[type=text]', "Day, Joe's");
    await planner.keys('Enter');
    await planner.choose('Tiers');
    expect(planner.checked).to.eql(['Days', 'Shifts', 'Hours']);
    await planner.click('Shifts…');
    expect(planner.findAll('input').map(({ value }) => value)).to.eql(['06:00', "Day, Joe's"]);
  });

  it('tell of a failed save, fire preferences-error, and keep the change', async () => {
    const storage = { load: () => '', save: () => Promise.reject(new Error('The disk is full.')) };
    const planner = await mountPlanner({ storage });
    const errors = record(planner.header.parentElement, 'preferences-error');
    await planner.choose('Week Numbers');
    await waitUntil(() => planner.message);
    expect(planner.message).to.match(/^The changes were not saved.*The disk is full\.$/);
    expect(errors.map(({ error }) => error.message)).to.eql([planner.message]);
    expect(planner.line).to.equal('December 2026 / W52 / 23');
    await planner.click('Close');
    expect([planner.popups, planner.focused.getAttribute('part')]).to.eql([[], 'axis']);
  });
});
