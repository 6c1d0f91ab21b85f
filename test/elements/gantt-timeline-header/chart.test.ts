import { expect, waitUntil } from '@open-wc/testing';
import { itExcept, noTouch, noWheelWithKeys } from '../../support/browser.js';
import { at, DAY, format, HOUR, tier } from '../../support/formats.js';
import {
  canvasPixelsOf,
  marksIn,
  menuOf,
  mountHeader,
  PLAIN,
  pointAt,
  record,
  settle,
  warningsDuring,
} from '../../support/header-harness.js';
import {
  click,
  doubleClick,
  keyDown,
  mouseDown,
  mouseUp,
  moveMouse,
  resetInput,
  touch,
  wheel,
} from '../../support/input.js';

const START = at('2024-01-01');
const moveTo = (x, y) => moveMouse(pointAt(x, y).x, pointAt(x, y).y);
const axisOf = (header) => header.shadowRoot.querySelector('[part=axis]');

describe('<gantt-timeline-header> snap', () => {
  it('gives a boundary of the active format, on screen or off', async () => {
    const header = await mountHeader({ 'time-zone': 'Europe/Berlin' });
    const time = at('2031-03-30T10:45Z');
    const snapped = [
      undefined,
      { round: 'floor' },
      { round: 'ceil' },
      { tier: 'top' },
      { tier: 'top', round: 'floor' },
    ];
    // That day has 23 hours, so its middle is at 10:30 UTC.
    expect(snapped.map((options) => header.snap(time, options))).to.eql(
      ['2031-03-30T22:00Z', '2031-03-29T23:00Z', '2031-03-30T22:00Z', '2031-03-31T22:00Z', '2031-02-28T23:00Z'].map(at),
    );
    expect(header.snap('2031-04-02', { round: 'ceil' })).to.equal(at('2031-04-01T22:00Z'));
  });

  it('takes a lone tier for both, and the edges of periods', async () => {
    const sprints = tier('periods', 1, "'{name}'", { periods: 'sprints' });
    const header = await mountHeader({}, [format(sprints, tier('days', 1, 'd', { hidden: true }))]);
    header.periods = { sprints: { name: 'Sprints', list: [{ start: '2024-01-03', end: '2024-01-13', name: 'One' }] } };
    expect(['2020-01-01', '2024-01-07', '2024-01-09', '2030-01-01'].map((day) => header.snap(day))).to.eql(
      ['2024-01-03', '2024-01-03', '2024-01-13', '2024-01-13'].map(at),
    );
  });

  it('names what it cannot take', async () => {
    const header = await mountHeader();
    expect(() => header.snap(NaN)).to.throw(RangeError, 'time');
    expect(() => header.snap(0, { tier: 'lowest' })).to.throw(RangeError, 'lowest');
    expect(() => header.snap(0, { round: 'up' })).to.throw(RangeError, 'up');
  });
});

describe('<gantt-timeline-header> clicks', () => {
  afterEach(resetInput);

  it('tells of the interval that was clicked, but of no drag', async () => {
    const header = await mountHeader();
    const clicks = record(header.parentElement, 'timeline-interval-click');
    await click(pointAt(60));
    await click(pointAt(160, 10));
    await moveTo(300);
    await mouseDown();
    for (const x of [200, 300]) await moveTo(x);
    await mouseUp();
    expect(clicks).to.eql([
      { tier: 'bottom', start: START + 2 * DAY, end: START + 3 * DAY, label: '3' },
      { tier: 'top', start: START, end: START + 31 * DAY, label: 'January 2024' },
    ]);
  });

  it('does not tell of the click that closes the menu', async () => {
    const header = await mountHeader();
    const clicks = record(header, 'timeline-interval-click');
    header.openMenu();
    await menuOf(header);
    await click(pointAt(10));
    await click(pointAt(60));
    expect(clicks.map(({ label }) => label)).to.eql(['3']);
  });

  itExcept(noTouch, 'tells of a tap', async () => {
    const header = await mountHeader();
    const clicks = record(header, 'timeline-interval-click');
    await touch([[pointAt(60)], []]);
    await waitUntil(() => clicks.length);
    expect(clicks.map(({ label }) => label)).to.eql(['3']);
  });

  it('zooms to the interval on a double click, as the user', async () => {
    const header = await mountHeader();
    const views = record(header, 'timeline-view-change');
    await doubleClick(pointAt(85));
    await settle();
    expect(views).to.eql([{ start: START + 3 * DAY, end: START + 4 * DAY, pixelsPerDay: 800, source: 'user' }]);
  });

  it('does not zoom where the host cancels the click, or has turned gestures off', async () => {
    const header = await mountHeader();
    header.addEventListener('timeline-interval-click', (event) => event.preventDefault(), { once: true });
    await doubleClick(pointAt(400));
    header.noGestures = true;
    await doubleClick(pointAt(600));
    expect(header.pixelsPerDay).to.equal(24);
  });
});

describe('<gantt-timeline-header> gesture target', () => {
  afterEach(resetInput);
  const mount = () =>
    mountHeader({ 'gesture-target': 'chart' }, undefined, '<div id="chart" style="height:200px;overflow:auto"></div>');

  itExcept(
    noWheelWithKeys,
    'zooms on Ctrl with the wheel about the pointer, and leaves a plain wheel alone',
    async () => {
      const header = await mount();
      const views = record(header, 'timeline-view-change');
      await wheel({ ...pointAt(240, 150), deltaX: 50 });
      expect(views).to.eql([]);
      await keyDown('Control');
      await wheel({ ...pointAt(240, 150), deltaY: -35 });
      expect(header.pixelsPerDay).to.be.above(24);
      expect(header.timeToX(START + 10 * DAY)).to.be.closeTo(240, 0.01);
      expect(views[0].source).to.equal('user');
    },
  );

  itExcept(noWheelWithKeys, 'zooms once, not twice, over a header that is inside it', async () => {
    const [inside, plain] = [await mount(), await mountHeader()];
    inside.gestureTarget = inside.parentElement;
    plain.parentElement.style.top = '440px';
    await keyDown('Control');
    for (const y of [20, 420]) await wheel({ ...pointAt(240, y), deltaY: -20 });
    expect(inside.pixelsPerDay).to.equal(plain.pixelsPerDay).and.be.above(24);
  });

  itExcept(noTouch, 'zooms on a pinch', async () => {
    const header = await mount();
    const fingers = (reach) => [pointAt(240 - reach, 150), pointAt(240 + reach, 150)];
    await touch([fingers(40), fingers(70), fingers(80), []]);
    expect(header.pixelsPerDay).to.be.closeTo(48, 1e-6);
    expect(header.timeToX(START + 10 * DAY)).to.be.closeTo(240, 0.01);
  });

  it('warns once of an id that names nothing', async () => {
    const warnings = await warningsDuring(() => mountHeader({ 'gesture-target': 'nowhere' }));
    expect(warnings).to.eql(['<gantt-timeline-header> finds no gesture target "nowhere"']);
  });
});

describe('<gantt-timeline-header> markers', () => {
  afterEach(resetInput);
  const MARKERS = [
    { start: '2024-01-11', end: '2024-01-16', name: 'Freeze', color: '#00f' },
    { start: new Date('2024-01-06'), name: '<b>Launch</b>', color: 'var(--mine)' },
  ];
  const columnsOf = (header, color) =>
    marksIn(canvasPixelsOf(header), 52.5 / 54).flatMap(([x, found]) => (found === color ? x : []));

  it('paints a span as a bar and a deadline as a peak, in their colours', async () => {
    const header = await mountHeader({ style: `${PLAIN};--mine:#0f0` });
    header.markers = MARKERS;
    await settle();
    const [bar, peak] = [columnsOf(header, '0,0,255'), columnsOf(header, '0,255,0')];
    expect([bar[0], bar.length, peak[peak.length >> 1]]).to.eql([240, 120, 120]);
    expect(header.markers).to.equal(MARKERS);
  });

  it('covers no label of three tiers, nor does the marker for now', async () => {
    const days = tier('days', 1, "'gy'd", { align: 'center', tickLines: false });
    const header = await mountHeader({ 'pixels-per-day': '40', style: `${PLAIN};--timeline-color:#000` }, [
      format(tier('months'), days, { middle: tier('weeks') }),
    ]);
    const rowsWith = (isColor) =>
      Array.from({ length: 16 }, (_, row) => row + 37).filter((y) =>
        marksIn(canvasPixelsOf(header), (y + 0.5) / 54).some(([, color]) => isColor(color.split(',').map(Number))),
      );
    header.start = Date.now() - 5 * DAY;
    header.showNow = true;
    header.markers = [{ start: Date.now() - DAY, name: '', color: 'red' }];
    await settle();
    const [ink, red] = [rowsWith(([r]) => r < 128), rowsWith(([r, g]) => r === 255 && g === 0)];
    expect(red.length).to.be.at.least(3);
    expect(ink.at(-1)).to.be.within(45, red[0] - 1);
  });

  it('gives their names to hovering and to a screen reader, as text', async () => {
    const header = await mountHeader();
    header.markers = [...MARKERS, { start: '2030-01-01', name: 'Far off' }];
    const titles = [];
    for (const x of [123, 300, 500]) {
      await moveTo(x, 50);
      titles.push(axisOf(header).title);
    }
    expect(titles).to.eql(['<b>Launch</b>', 'Freeze', '']);
    await waitUntil(() => axisOf(header).getAttribute('aria-description').includes('Freeze'), '', { timeout: 3000 });
    expect(axisOf(header).getAttribute('aria-description')).to.match(
      /^<b>Launch<\/b>: January 6, 2024\. Freeze: January 11, 2024 to January 15, 2024\. Arrow keys/,
    );
  });

  it('are in an SVG with their names, where neither name nor colour is more than text', async () => {
    const header = await mountHeader({ style: '--timeline-accent:#123456' });
    header.markers = [{ start: '2024-01-06', name: '</title><script>a()</script>', color: 'url(a.svg)" onload="a()' }];
    const svg = new DOMParser().parseFromString(header.toSVG(), 'image/svg+xml');
    expect(svg.querySelector('parsererror, script, [onload], [fill*=url]')).to.equal(null);
    expect(svg.querySelector('g > title').textContent).to.equal('</title><script>a()</script>');
    expect(svg.querySelector('g > rect').getAttribute('fill').replaceAll(' ', '')).to.equal('rgb(18,52,86)');
  });

  it('leaves out those with no valid time, with one warning, and refuses too many', async () => {
    const header = await mountHeader({ style: PLAIN });
    const warnings = await warningsDuring(async () => {
      header.markers = [{ start: 'soon', name: 'Vague' }, MARKERS[0], { start: 5, end: 4, name: 'Backwards' }, null];
      header.markers = Array(100_001).fill(MARKERS[0]);
      await settle();
    });
    expect(warnings).to.have.length(2);
    expect(warnings[0]).to.match(/3 markers.*"Vague".*soon/);
    expect(warnings[1]).to.contain('100,000');
    expect(columnsOf(header, '0,0,255')).to.have.length(120);
  });
});

describe('<gantt-timeline-header> exports of a range', () => {
  const range = { start: '2030-01-01', end: new Date('2031-01-01'), width: 730 };

  it('gives the format that suits it, and leaves the view alone', async () => {
    const header = await mountHeader({ style: PLAIN });
    const views = record(header, 'timeline-view-change');
    const svg = new DOMParser().parseFromString(header.toSVG(range), 'image/svg+xml');
    expect([...svg.querySelectorAll('text')].map((text) => text.textContent).join()).to.equal(
      '2030,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec',
    );
    const image = await createImageBitmap(await header.toBlob(2, range));
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    expect([image.width, marksIn(context.getImageData(0, 0, 1460, 108), 0.55)[0]]).to.eql([1460, [124, '0,0,0']]);
    await settle();
    expect([header.start, header.intervals().bottom[0].label, views]).to.eql([START, '1', []]);
  });

  it('needs no width of the header’s own', async () => {
    expect((await mountHeader({ hidden: '' })).toSVG(range)).to.contain('width="730" height="54"');
  });

  it('refuses what is too large or no range, and says why', async () => {
    const header = await mountHeader();
    expect(await header.toBlob(2, { ...range, width: 20_000 }).catch(String)).to.contain('32,767');
    expect(await header.toBlob(400, { ...range, width: 80 }).catch(String)).to.contain('268,435,456');
    expect(await header.toBlob(range).catch(String)).to.contain('second argument');
    expect(() => header.toSVG({ ...range, end: range.start })).to.throw(RangeError, 'no time');
    expect(() => header.toSVG({ ...range, width: NaN })).to.throw(RangeError, 'width');
  });
});

describe('<gantt-timeline-header> panning a scrolling chart', () => {
  for (const [scale, kind] of [
    [24, 'a plain range'],
    [24_000, 'a compressed one'],
  ]) {
    it(`restyles no bar, and keeps them within half a pixel, in ${kind}`, async () => {
      const chart =
        '<div id="body" style="overflow:auto"><div style="height:9px;width:var(--timeline-width)"></div></div>';
      const view = { 'scroll-target': 'body', min: '2024-01-01', max: '2025-01-01', start: '2024-07-01T00:20' };
      const header = await mountHeader({ ...view, 'pixels-per-day': scale }, undefined, chart);
      await settle();
      const body = header.scrollTarget;
      const style = body.getAttribute('style');
      const offset = parseFloat(body.style.getPropertyValue('--timeline-offset'));
      for (const pixels of [0.3, 0.3, 0.3, 17.45, -40.2, 0]) {
        if (pixels) header.start += (pixels * 24 * HOUR) / scale;
        else body.scrollLeft += 30;
        await settle();
        expect(body.getAttribute('style')).to.equal(style);
        // Firefox holds a scroll position in single precision, so far out it cannot reach every whole pixel.
        const coarseness = Math.abs(body.scrollLeft - Math.round(body.scrollLeft));
        expect(-offset - body.scrollLeft).to.be.closeTo(header.timeToX(header.min), 0.51 + coarseness);
      }
    });
  }
});
