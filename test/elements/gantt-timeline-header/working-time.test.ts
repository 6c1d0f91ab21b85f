import { expect } from '@open-wc/testing';
import { at, DAY, format, HOUR, tier } from '../../support/formats.js';
import {
  canvasPixelsOf,
  marksIn,
  mountHeader,
  PLAIN,
  pointAt,
  record,
  settle,
  warningsDuring,
} from '../../support/header-harness.js';
import { mouseDown, mouseUp, moveMouse, press, resetInput } from '../../support/input.js';

// 1 January 2024 is a Monday.
const START = at('2024-01-01');
const OFFICE = { 'working-hours': 'Mo-Fr 08:00-16:00', 'pixels-per-day': '80' };
const HIDDEN = { ...OFFICE, 'non-working-time': 'hide' };
const BARE = [format(tier('years'), tier('days', 1, '', { tickLines: false }))];
const DAYS = [format(tier('months', 1, 'MMM'), tier('days', 1, 'E d'))];
const labelsOf = (intervals) => intervals.map(({ label }) => label);
const moveTo = (x, y) => moveMouse(pointAt(x, y).x, pointAt(x, y).y);

/** The blue stretches of the bottom tier, as [from, to]. */
function shadesOf(header) {
  const blue = marksIn(canvasPixelsOf(header), 0.75).flatMap(([x, color]) => (color === '0,0,255' ? x : []));
  const ends = blue.filter((x) => !blue.includes(x + 1));
  return blue.filter((x) => !blue.includes(x - 1)).map((from, index) => [from, ends[index] + 1]);
}

describe('<gantt-timeline-header> shading non-working time', () => {
  afterEach(resetInput);
  const mount = (scale) =>
    mountHeader({ ...OFFICE, 'non-working-time': 'shade', 'pixels-per-day': scale, style: PLAIN }, BARE);

  it('shades the hours off', async () => {
    expect(shadesOf(await mount(240)).slice(0, 2)).to.eql([
      [0, 80],
      [160, 320],
    ]);
  });

  it('shades a night off, which holds no whole date', async () => {
    const header = await mount(24);
    Object.assign(header, { workingHours: 'Mo-Su 22:00-06:00', holidays: '2024-01-03' });
    await settle();
    expect(shadesOf(header)).to.eql([[2 * 24 + 6, 3 * 24 + 22]]);
  });

  it('shows a span that is wholly hidden as a deadline on its seam', async () => {
    const header = await mountHeader({ ...HIDDEN, style: PLAIN }, BARE);
    const footWith = async (end) => {
      header.markers = [{ start: '2024-01-06T12:00', end, name: 'Move', color: 'lime' }];
      await settle();
      return marksIn(canvasPixelsOf(header), 0.97).filter(([, color]) => color === '0,255,0');
    };
    const foot = await footWith('2024-01-07T12:00');
    expect(foot.map(([x]) => x)).to.include.members([398, 400, 402]);
    expect(foot).to.eql(await footWith(undefined));
  });

  it('shades whole days off where hours are too narrow, and names a holiday on hover', async () => {
    const header = await mount(20);
    header.holidays = [
      { date: '2024-01-03', name: '<b>Feast</b>' },
      { date: '2024-01-06', hours: '09:00-12:00' },
    ];
    await settle();
    expect(shadesOf(header).slice(0, 3)).to.eql([
      [40, 60],
      [120, 140],
      [240, 280],
    ]);
    await moveTo(50);
    expect(header.shadowRoot.querySelector('[part=axis]').title).to.equal('<b>Feast</b>');
  });

  it('leaves shade-weekends to the locale', async () => {
    const header = await mountHeader(
      { 'working-hours': 'We-Su', 'shade-weekends': '', 'pixels-per-day': '100', style: PLAIN },
      BARE,
    );
    expect(shadesOf(header)).to.eql([[500, 700]]);
  });
});

describe('<gantt-timeline-header> hiding non-working time', () => {
  afterEach(resetInput);

  it('makes the longest working day as wide as the scale, and maps hidden time to its seam', async () => {
    const header = await mountHeader({ ...HIDDEN, min: '2024-01-01', holidays: '2024-01-05 2024-01-06' }, DAYS);
    const times = ['01T08:00', '01T12:00', '01T23:00', '05T12:00', '07T12:00', '08T10:00'].map((time) =>
      at(`2024-01-${time}Z`),
    );
    expect(times.map((time) => header.timeToX(time))).to.eql([0, 40, 80, 320, 320, 340]);
    expect(times.map((time) => header.dayOf(time))).to.eql([0, 0.5, 1, 4, 4, 4.25]);
    expect([0, 80, 320].map((x) => header.xToTime(x))).to.eql(
      ['01', '02', '08'].map((day) => at(`2024-01-${day}T08:00Z`)),
    );
    expect(header.start).to.equal(START);
  });

  it('names a day whose midnight is hidden, and a month that begins on a Sunday', async () => {
    const header = await mountHeader({ ...HIDDEN, start: '2024-08-29' }, DAYS);
    const { top, bottom } = header.intervals();
    expect([labelsOf(top), labelsOf(bottom).slice(0, 3)]).to.eql([
      ['Aug', 'Sep'],
      ['Thu 29', 'Fri 30', 'Mon 2'],
    ]);
    expect([top[1].start, bottom[1].end]).to.eql([at('2024-09-01'), at('2024-08-31')]);
    expect(header.toSVG()).to.match(/>Sep<.*>Mon 2</);
  });

  it('names no hidden hour', async () => {
    const attributes = { ...HIDDEN, 'working-hours': 'Mo-Su 10:00-24:00', 'pixels-per-day': '700' };
    const header = await mountHeader(attributes, [format(tier('days'), tier('hours', 4, 'HH:mm'))]);
    expect(labelsOf(header.intervals().bottom).slice(0, 4)).to.eql(['10:00', '12:00', '16:00', '20:00']);
  });

  it('draws a night shift across a clock change seven hours wide', async () => {
    const shift = { 'working-hours': 'Mo-Su 22:00-06:00', 'time-zone': 'America/Santiago', start: '2024-09-06T12:00' };
    const header = await mountHeader({ ...HIDDEN, ...shift }, DAYS);
    expect(['07', '08', '09'].map((day) => header.timeToX(`2024-09-${day}T12:00`))).to.eql([80, 150, 230]);
  });

  it('marks the seams', async () => {
    const header = await mountHeader({ ...HIDDEN, 'pixels-per-day': '40', style: PLAIN }, BARE);
    expect(shadesOf(header).slice(0, 2)).to.eql([
      [199, 202],
      [399, 402],
    ]);
  });

  it('pans at one scale, and zooms about the pointer', async () => {
    const header = await mountHeader(HIDDEN, DAYS);
    await moveTo(500);
    await mouseDown();
    await moveTo(80);
    await mouseUp();
    expect([header.start, header.pixelsPerDay]).to.eql([at('2024-01-08T10:00Z'), 80]);
    const time = header.xToTime(333);
    for (const scale of [7, 0.02, 5000, 80]) {
      header.zoomTo(scale, 333);
      expect(header.timeToX(time), `at ${scale}`).to.be.closeTo(333, 0.01);
    }
  });

  it('fits, keeps within its bounds and runs right to left', async () => {
    const header = await mountHeader({ ...HIDDEN, min: '2024-01-01', max: '2024-01-29', dir: 'rtl' }, DAYS);
    header.fit('2024-01-06', '2024-01-14');
    expect([header.pixelsPerDay, header.timeToX('2024-01-09')]).to.eql([160, 640]);
    header.zoomTo(1);
    expect([header.pixelsPerDay, header.timeToX(header.min), header.timeToX(header.max)]).to.eql([40, 800, 0]);
  });

  it('scrolls with a chart whose bars are placed by dayOf', async () => {
    const chart =
      '<div id="body" style="overflow:auto"><div style="height:9px;width:var(--timeline-width)"></div></div>';
    const header = await mountHeader(
      { ...HIDDEN, 'scroll-target': 'body', min: '2024-01-01', max: '2024-01-29' },
      DAYS,
      chart,
    );
    await settle();
    header.scrollTarget.scrollLeft = 440;
    await settle();
    expect([header.scrollTarget.scrollWidth, header.start]).to.eql([1600, at('2024-01-08T12:00Z')]);
  });

  it('snaps to the day after a weekend, from either side', async () => {
    const header = await mountHeader(HIDDEN, DAYS);
    const snapped = ['05T11:00', '05T15:00', '06T12:00', '08T09:00'].map((time) => header.snap(`2024-01-${time}`));
    expect(snapped).to.eql(['05', '08', '08', '08'].map((day) => at(`2024-01-${day}`)));
  });

  it('lets a row of weeks serve from where its weeks are as wide as before', async () => {
    const header = await mountHeader(HIDDEN);
    const idAt = (scale) => Object.assign(header, { pixelsPerDay: scale }).activeFormat.id;
    expect([idAt(13.9), idAt(14), idAt(19)]).to.eql(['weeks', 'week-dates', 'day-letters']);
  });

  it('tells a screen reader only of what is shown', async () => {
    const header = await mountHeader({ ...HIDDEN, start: '2024-01-06', 'pixels-per-day': '40' });
    header.focus();
    for (const key of ['PageDown', 'PageUp']) await press(key);
    await settle();
    expect(header.shadowRoot.querySelector('[role=status]').textContent).to.equal(
      'January 8, 2024 to February 2, 2024',
    );
  });

  it('follows the user only where the host allows it, and then keeps the time in the middle', async () => {
    const header = await mountHeader({ ...OFFICE, start: '2024-01-03T12:00' }, DAYS);
    const views = record(header, 'timeline-view-change');
    const choose = (hideNonWorkingTime) => header.preferences.update({ settings: { hideNonWorkingTime } });
    await choose(true);
    expect(header.settings.hideNonWorkingTime).to.equal(false);
    await choose(false);
    Object.assign(header, { allowHiding: true, nonWorkingTime: 'hide' });
    await choose(true);
    await settle();
    expect([header.xToTime(400), header.start, header.pixelsPerDay]).to.eql([
      at('2024-01-08T12:00Z'),
      START + 12 * HOUR,
      80,
    ]);
    expect(views.map(({ source }) => source)).to.eql(['user']);
    header.allowHiding = false;
    header.nonWorkingTime = undefined;
    expect([header.start, header.end]).to.eql([START + 12 * HOUR, START + 12 * HOUR + 10 * DAY]);
  });

  for (const [name, value, cause] of [
    ['working-hours', 'Mo-Fr 8 till late', 'till late'],
    ['working-hours', 'Mo-Su off', 'no working time'],
    ['holidays', '2024-01-02 2024-02-30', '2024-02-30'],
    ['non-working-time', 'skip', 'shade'],
  ]) {
    it(`warns once of ${name}="${value}", and keeps the last good one`, async () => {
      const header = await mountHeader({ ...HIDDEN, holidays: '2024-01-03' });
      const before = header.intervals();
      const warnings = await warningsDuring(() => [1, 2].forEach(() => header.setAttribute(name, value)));
      expect(warnings).to.have.length(1);
      expect(warnings[0].split('": ').at(-1)).to.contain(cause);
      expect(header.intervals()).to.eql(before);
      expect(header.workingCalendar.duration('2024-01-01', '2024-01-08')).to.equal(32 * HOUR);
    });
  }
});
