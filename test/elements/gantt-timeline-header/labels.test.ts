import { expect } from '@open-wc/testing';
import { timelineIntervals } from '../../../src/timeline/index.js';
import { at, DAY, format, tier } from '../../support/formats.js';
import {
  canvasPixelsOf,
  marksIn,
  mountHeader,
  PLAIN,
  pointAt,
  record,
  settle,
  textsPaintedDuring,
  warningsDuring,
} from '../../support/header-harness.js';
import { moveMouse, resetInput } from '../../support/input.js';

const ticksOf = (header, fraction) => marksIn(canvasPixelsOf(header), fraction).map(([x]) => x);

describe('<gantt-timeline-header> labels', () => {
  afterEach(resetInput);

  it('writes all whole months in one form, which the scale alone decides', async () => {
    const header = await mountHeader({}, [format(tier('years'), tier('months', 1, 'MMMM y'))]);
    const formsAt = async (scale) => {
      const forms = new Set();
      for (const month of ['01', '04', '08']) {
        const texts = await textsPaintedDuring(() =>
          Object.assign(header, { pixelsPerDay: scale, start: `2024-${month}-01` }),
        );
        for (const text of texts.slice(0, -1).filter((some) => !some.startsWith('May')))
          forms.add(/^\w{3} 2/.test(text) ? 'short' : 'long');
      }
      return [...forms];
    };
    // At this scale June 2024 would fit, but September 2024 would not.
    expect([await formsAt(5), await formsAt(2.3)]).to.eql([['long'], ['short']]);
    await moveMouse(pointAt(100).x, pointAt(100).y);
    expect([header.shadowRoot.querySelector('[part=axis]').title, header.intervals().bottom[1].label]).to.eql(
      Array(2).fill('September 2024'),
    );
  });

  it('gives the hours AM and PM wherever they fit', async () => {
    const header = await mountHeader();
    const hoursAt = async (scale) =>
      (await textsPaintedDuring(() => (header.pixelsPerDay = scale))).filter((text) => /^\d/.test(text)).slice(0, 4);
    expect([await hoursAt(115), await hoursAt(240)]).to.eql([
      ['12', '6', '12', '6'],
      ['12 AM', '6 AM', '12 PM', '6 PM'],
    ]);
  });

  it('gives a lone tier the whole height, and both names', async () => {
    const header = await mountHeader({ style: PLAIN }, [format(tier('years', 1, '', { hidden: true }), tier('weeks'))]);
    expect([ticksOf(header, 0.1)[0], ticksOf(header, 0.5)[0], ticksOf(header, 0.9)[0]]).to.eql([144, 144, 144]);
    expect(header.intervals().top).to.eql(header.intervals().bottom);
  });

  it('counts to the finish', async () => {
    const header = await mountHeader({ finish: '2024-01-03' }, [
      format(tier('years'), tier('days', 1, "'{nToFinish}'")),
    ]);
    expect(
      header
        .intervals()
        .bottom.slice(0, 4)
        .map(({ label }) => label),
    ).to.eql(['3', '2', '1', '-1']);
  });

  it('gives its settings in force, ready for timelineIntervals', async () => {
    const header = await mountHeader({ 'first-day-of-week': '6' }, [format(tier('years'), tier('weeks', 1, 'w'))]);
    const views = record(header, 'timeline-view-change');
    expect(header.settings).to.include({
      locale: 'en-US',
      timeZone: 'UTC',
      firstDayOfWeek: 6,
      minimalDaysInFirstWeek: 1,
      hourCycle: 'h12',
    });
    await header.preferences.update({ settings: { firstDayOfWeek: 1, minimalDaysInFirstWeek: 4 } });
    await settle();
    const { settings, start, end, activeFormat } = header;
    expect(timelineIntervals(activeFormat, { ...settings, start, end }).bottom[0]).to.eql({
      start,
      end: start + 7 * DAY,
      label: '1',
    });
    expect([header.intervals().bottom[0].start, header.firstDayOfWeek, views.length]).to.eql([start, 6, 1]);
  });
});

describe('<gantt-timeline-header> periods', () => {
  const ROWS = [format(tier('years'), tier('periods', 1, "'{name}'", { periods: 'phases' }))];
  const periodsOf = (...list) => ({
    phases: { name: 'Phases', list: list.map(([start, end, name]) => ({ start, end, name })) },
  });
  const GOOD = periodsOf(['2024-01-11', '2024-01-21', '<i>Build</i>'], ['2024-01-02', '2024-01-06', 'Plan']);

  it('draws each with its name, and a line at each side of a gap', async () => {
    const header = await mountHeader({ style: PLAIN }, ROWS);
    expect(await textsPaintedDuring(() => (header.periods = GOOD))).to.eql(['Plan', '<i>Build</i>']);
    expect(ticksOf(header, 0.55)).to.eql([24, 120, 240, 480]);
  });

  it('reads their wall times again in another zone', async () => {
    const header = await mountHeader({}, ROWS);
    Object.assign(header, { periods: GOOD, timeZone: 'Asia/Tokyo' });
    expect([header.intervals().bottom[0].start, header.periods]).to.eql([at('2024-01-01T15:00Z'), GOOD]);
  });

  it('keeps the last good ones, and names those at fault', async () => {
    const header = await mountHeader({}, ROWS);
    header.periods = GOOD;
    const warnings = await warningsDuring(() => {
      header.periods = periodsOf([0, 10, 'A'], [5, 20, 'B']);
      header.periods = periodsOf([10, 0, 'C']);
    });
    expect(warnings.join()).to.match(/"A" and "B" overlap.*"C".*not after/);
    expect([header.intervals().bottom.length, header.periods]).to.eql([2, GOOD]);
  });
});

describe('<gantt-timeline-header> values as hosts give them', () => {
  it('takes Java’s spellings, and the times of date libraries', async () => {
    const header = await mountHeader({ locale: 'de_DE', start: '2027-05-04T02:00+02:00[Europe/Paris]' });
    expect([header.start, header.locale, header.intervals().top[0].label]).to.eql([
      at('2027-05-04'),
      'de-DE',
      'Mai 2027',
    ]);
    const date = new Date('2027-05-05');
    for (const time of [{ toDate: () => date }, { toJSDate: () => date }, { epochMilliseconds: +date }]) {
      expect(header.timeToX(time)).to.equal(24);
      header.origin = time;
      expect(header.origin).to.equal(+date);
    }
  });

  it('keeps digits as milliseconds, but says how to write the date', async () => {
    const header = await mountHeader();
    const warnings = await warningsDuring(() => {
      header.setAttribute('min', '2026');
      header.setAttribute('start', '20270504');
    });
    expect([header.min, header.start]).to.eql([2026, 20_270_504]);
    expect(warnings.join()).to.match(/"2026-01-01".*"2027-05-04"/);
  });
});
