import { expect } from '@open-wc/testing';
import { at, DAY, format, tier } from '../../support/formats.js';
import { mountHeader, record, settle, warningsDuring } from '../../support/header-harness.js';

describe('<gantt-timeline-header> view', () => {
  it('shows the weeks around today with no attribute', async () => {
    const header = await mountHeader({ start: undefined, 'pixels-per-day': undefined, 'time-zone': undefined });
    expect(header.timeToX(Date.now())).to.be.closeTo(400, 1);
    expect((header.end - header.start) / DAY).to.be.within(14, 70);
    expect(header.timeZone).to.equal(new Intl.DateTimeFormat().resolvedOptions().timeZone);
  });

  it('has a list of menu items of its own', async () => {
    const [one, other] = [await mountHeader(), await mountHeader()];
    one.menuItems.push({ label: 'Mine', action() {} });
    expect([one.menuItems.length, other.menuItems.length]).to.eql([1, 0]);
  });

  it('draws a 23-hour day 23 hours wide', async () => {
    const header = await mountHeader({ start: '2021-03-28', 'pixels-per-day': '240', 'time-zone': 'Europe/Berlin' });
    const [day] = header.intervals().top;
    expect([header.timeToX(day.start), header.timeToX(day.end)]).to.eql([0, 230]);
  });

  it('reads start as milliseconds or ISO 8601', async () => {
    const header = await mountHeader({ 'time-zone': 'Asia/Tokyo' });
    const cases = {
      '86400000': DAY,
      '2024-03-05': at('2024-03-04T15:00Z'),
      '2024-03-05T10:30': at('2024-03-05T01:30Z'),
      '2024-03-05T10:30:15.5Z': at('2024-03-05T10:30:15.500Z'),
      '2024-03-05T10:30-0530': at('2024-03-05T16:00Z'),
      '0050-06-01T00:00Z': at('0050-06-01'),
    };
    for (const [text, time] of Object.entries(cases)) {
      header.setAttribute('start', text);
      expect(header.start, text).to.equal(time);
    }
  });

  it('is right at once after a property is set, and keeps start when the scale is', async () => {
    const header = await mountHeader();
    header.start = new Date(at('2030-01-01'));
    header.pixelsPerDay = 2;
    expect([header.start, header.end, header.activeFormat.id]).to.eql([
      at('2030-01-01'),
      at('2030-01-01') + 400 * DAY,
      'months',
    ]);
    header.locale = 'de-DE';
    expect(header.intervals().bottom[2].label).to.equal('Mär');
  });

  it('zooms about an anchor, and fits a range', async () => {
    const header = await mountHeader();
    header.zoomTo(48, 240);
    expect(header.xToTime(240)).to.equal(at('2024-01-11'));
    header.fit(new Date(at('2025-01-01')), at('2025-01-11'));
    expect([header.start, header.end, header.pixelsPerDay]).to.eql([at('2025-01-01'), at('2025-01-11'), 80]);
    expect(() => header.fit(5, 5)).to.throw(RangeError, 'not before');
    expect(() => header.zoomTo(NaN)).to.throw(RangeError, 'pixelsPerDay');
  });

  it('lets a later start or scale override only its own half of a fit', async () => {
    const [shown, hidden] = [await mountHeader(), await mountHeader({ hidden: '' })];
    for (const header of [shown, hidden]) header.fit(at('2025-01-01'), at('2025-01-11'));
    shown.start = at('2026-01-01');
    Object.assign(hidden, { pixelsPerDay: 100, hidden: false });
    await settle();
    expect([shown.start, shown.pixelsPerDay]).to.eql([at('2026-01-01'), 80]);
    expect([hidden.start, hidden.pixelsPerDay]).to.eql([at('2025-01-01'), 100]);
  });

  it('stays on today under a scale set just after insertion, unless its start was read', async () => {
    const { parentElement, preferences } = await mountHeader();
    const insert = () =>
      parentElement.appendChild(Object.assign(document.createElement('gantt-timeline-header'), { preferences }));
    const [unread, read] = [insert(), insert()];
    const { start } = read;
    unread.pixelsPerDay = read.pixelsPerDay = 300;
    expect(unread.timeToX(Date.now())).to.be.closeTo(400, 1);
    expect(read.start).to.equal(start);
  });

  it('stays within its bounds, in whatever order they and the view are set', async () => {
    const header = await mountHeader({ min: '2024-01-01', max: '2024-04-10', 'max-pixels-per-day': '100' });
    header.start = at('2024-03-31');
    header.pixelsPerDay = 80;
    expect([header.start, header.end]).to.eql([at('2024-03-31'), at('2024-04-10')]);
    header.pixelsPerDay = 1;
    expect([header.start, header.pixelsPerDay]).to.eql([at('2024-01-01'), 8]);
    header.zoomTo(1000);
    expect(header.pixelsPerDay).to.equal(100);
    const warnings = await warningsDuring(async () => {
      Object.assign(header, { min: at('2030-01-01'), max: at('2031-01-01') });
      await settle();
    });
    expect([header.start, warnings]).to.eql([at('2030-01-01'), []]);
  });

  it('clamps to years 1 to 9999 and to the limits of scale', async () => {
    const header = await mountHeader({ 'pixels-per-day': '1e-9' });
    expect(header.pixelsPerDay).to.equal(0.001);
    header.start = -1e15;
    expect(header.start).to.equal(at('0001-01-01'));
    Object.assign(header, { pixelsPerDay: 1e12, start: 1e15 });
    expect([header.pixelsPerDay, Math.round(header.end)]).to.eql([1e8, at('+010000-01-01')]);
  });

  it('has an empty tier, and no work, for seconds across ten centuries', async () => {
    const header = await mountHeader({ 'pixels-per-day': '0.002' }, [
      format(tier('years', 100), tier('seconds', 1, 'ss')),
    ]);
    expect(header.intervals().bottom).to.eql([]);
    expect(header.intervals().top).to.have.length(12);
  });

  it('keeps its height across rows of two and three tiers', async () => {
    const three = format(tier('months'), tier('days'), { middle: tier('weeks'), pixelsPerDay: 50 });
    const header = await mountHeader({}, [format(tier('months'), tier('days')), three]);
    const before = header.offsetHeight;
    header.pixelsPerDay = 50;
    await settle();
    expect([header.offsetHeight, Object.keys(header.intervals()).sort()]).to.eql([before, ['bottom', 'middle', 'top']]);
  });

  it('takes its calendar settings from attributes', async () => {
    const attributes = {
      start: '2021-01-03',
      origin: '2020-12-21',
      'fiscal-year-start': '10',
      'first-day-of-week': '1',
      'minimal-days-in-first-week': '4',
    };
    const header = await mountHeader(attributes, [
      format(tier('fiscal-quarters', 1, "'{fiscalQuarter}'"), tier('weeks', 1, "w '{n}'")),
    ]);
    const { top, bottom } = header.intervals();
    expect([top[0].label, bottom[0].label]).to.eql(['2', '53 2']);
  });

  it('follows the nearest lang, and predefined patterns with it', async () => {
    const header = await mountHeader();
    const views = record(header, 'timeline-view-change');
    header.parentElement.lang = 'ja';
    await settle();
    expect([header.locale, header.activeFormat.top.pattern, views.length]).to.eql(['ja', 'y年M月', 1]);
    header.lang = 'ru';
    expect(header.activeFormat.top.pattern).to.equal('LLLL y');
  });

  for (const [name, value, cause] of [
    ['pixels-per-day', 'abc', 'positive number'],
    ['pixels-per-day', '-1', 'positive number'],
    ['time-zone', 'Mars/Base', 'Unknown time zone'],
    ['locale', 'not a tag', 'Invalid locale'],
    ['locale', 'zh-u-ca-chinese', 'chinese'],
    ['start', '2024-02-30', 'ISO 8601'],
    ['origin', 'soon', 'ISO 8601'],
    ['fiscal-year-start', '13', '1 to 12'],
    ['first-day-of-week', '0', '1 to 7'],
    ['min', '2031-01-01', 'is not below max'],
    ['scroll-target', 'nowhere', 'nowhere'],
  ]) {
    it(`warns once of ${name}="${value}", and goes on as before`, async () => {
      const header = await mountHeader({ max: '2030-01-01' });
      const before = header.intervals();
      const warnings = await warningsDuring(async () => {
        for (let time = 0; time < 2; time++) {
          header.setAttribute(name, value);
          await settle();
        }
      });
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.contain(cause);
      expect(header.intervals()).to.eql(before);
    });
  }
});

describe('<gantt-timeline-header> events', () => {
  it('sends one view change a frame, with its source, and none for an equal value', async () => {
    const header = await mountHeader();
    const views = record(header.parentElement, 'timeline-view-change');
    header.pixelsPerDay = 30;
    header.pixelsPerDay = 40;
    await settle();
    Object.assign(header, { pixelsPerDay: 40, start: new Date(header.start), timeZone: 'UTC' });
    await settle();
    header.parentElement.style.width = '400px';
    await settle();
    const start = at('2024-01-01');
    expect(views).to.eql([
      { start, end: start + 20 * DAY, pixelsPerDay: 40, source: 'host' },
      { start, end: start + 10 * DAY, pixelsPerDay: 40, source: 'resize' },
    ]);
  });

  it('tells of a change of the active row, by scale or by edit', async () => {
    const header = await mountHeader();
    const changes = record(header, 'timeline-format-change');
    for (const scale of [25, 20]) {
      header.pixelsPerDay = scale;
      await settle();
    }
    await header.preferences.update({
      timelineFormats: header.preferences.timelineFormats.map((row) => ({ ...row, divider: false })),
    });
    await settle();
    expect(changes.map(({ format: { id, divider } }) => [id, divider])).to.eql([
      ['day-letters', true],
      ['day-letters', false],
    ]);
  });

  it('moves a header that the host ties to it in the same frame', async () => {
    const [leader, follower] = [await mountHeader(), await mountHeader()];
    leader.addEventListener('timeline-view-change', ({ detail }) => (follower.start = detail.start));
    const views = record(follower, 'timeline-view-change');
    leader.start = at('2025-01-01');
    await new Promise(requestAnimationFrame);
    expect(views.map(({ start }) => start)).to.eql([at('2025-01-01')]);
  });

  it('lets a host cancel the request for its dialog', async () => {
    const header = await mountHeader({ locale: 'de-AT' });
    const requests = record(header, 'timeline-format-request');
    header.addEventListener('timeline-format-request', (event) => event.preventDefault());
    header.openFormatDialog();
    await settle();
    expect(requests[0].pixelsPerDay).to.equal(24);
    expect(requests[0].settings).to.include({ locale: 'de-AT', timeZone: 'UTC', preferences: header.preferences });
    expect(header.shadowRoot.querySelector('timeline-format-dialog')).to.equal(null);
  });
});
