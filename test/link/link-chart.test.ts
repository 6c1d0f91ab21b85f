import { expect } from '@open-wc/testing';
import { linkChart, type LinkedChart } from '../../src/link/index.js';
import { nextFrame } from '../support/browser.js';
import { mountHeader, pointAt, record, settle, warningsDuring } from '../support/header-harness.js';
import { mouseDown, mouseUp, moveMouse, resetInput } from '../support/input.js';

const DAY = 86_400_000;
const day = (count: number) => Date.UTC(2027, 2, 1) + count * DAY;
const PLOT = '<div id="plot" style="margin:0 140px 0 60px;height:20px"></div>';

/** A chart of 30 days, whose plot is 600 px wide and begins 60 px in. `answer` stands for its way with a new range. */
async function mountChart({ attributes = {}, frameStyle = '', answer = undefined, ...overrides } = {}) {
  const header = await mountHeader(attributes, undefined, PLOT);
  const frame = header.parentElement!;
  frame.style.cssText += frameStyle;
  const plot = frame.querySelector<HTMLElement>('#plot')!;
  const chart = {
    shown: [day(0), day(30)],
    sent: [] as number[][],
    moveTo(start: number, end: number) {
      chart.shown = [start, end];
      link.update();
    },
  };
  const link = linkChart(header, {
    range: () => chart.shown,
    setRange(start, end) {
      chart.sent.push([start, end]);
      if (answer) answer(chart, start, end);
      else chart.moveTo(start, end);
    },
    plotArea: () => plot.getBoundingClientRect(),
    ...overrides,
  });
  await settle();
  return { header, frame, plot, chart, link };
}

function expectDays([start, end]: number[], from: number, to: number) {
  expect((start - day(0)) / DAY).to.be.closeTo(from, 0.002);
  expect((end - day(0)) / DAY).to.be.closeTo(to, 0.002);
}

const viewOf = ({ start, end }) => [start, end];

function expectOver(header: HTMLElement, plot: HTMLElement) {
  const axis = header.shadowRoot!.querySelector('[part=axis]')!.getBoundingClientRect();
  const { left, width } = plot.getBoundingClientRect();
  expect(axis.left).to.be.closeTo(left, 0.1);
  expect(axis.width).to.be.closeTo(width, 0.1);
}

async function dragBy(...distances: number[]) {
  const { x, y } = pointAt(400, 20);
  await moveMouse(x, y);
  await mouseDown();
  for (const distance of distances) {
    await moveMouse(x + distance, y);
    await nextFrame();
  }
  await mouseUp();
  await settle();
}

async function until(holds: () => boolean) {
  while (!holds()) await nextFrame();
}

describe('linkChart', () => {
  afterEach(resetInput);

  it("starts from the chart's range, and sends nothing back", async () => {
    const { header, chart } = await mountChart();
    expectDays(viewOf(header), 0, 30);
    expect(header.pixelsPerDay).to.be.closeTo(20, 1e-6);
    for (let step = 1; step <= 5; step++) {
      chart.moveTo(day(step), day(30 - step));
      expectDays(viewOf(header), step, 30 - step);
      await nextFrame();
    }
    await settle();
    expect(chart.sent).to.deep.equal([]);
  });

  for (const frameStyle of [
    'direction:ltr',
    'direction:rtl',
    'zoom:1.25',
    'transform:scale(0.5)',
    'display:grid',
    'display:flex;flex-direction:column;direction:rtl',
  ]) {
    it(`lines the header up with the plot and keeps the range on a resize, under ${frameStyle}`, async () => {
      const { header, frame, plot, chart } = await mountChart({ frameStyle });
      expectOver(header, plot);
      frame.style.width = '500px';
      await settle();
      expectOver(header, plot);
      expect(header.pixelsPerDay).to.be.closeTo(10, 0.01);
      expectDays(viewOf(header), 0, 30);
      expect(chart.sent).to.deep.equal([]);
    });
  }

  it('lines up the axis of a header that has a border and margins, and gives them back', async () => {
    const { header, plot, link, chart } = await mountChart({ attributes: { style: 'border:3px solid;margin:0 9px' } });
    expectOver(header, plot);
    link.end();
    expect([header.style.margin, header.offsetWidth]).to.deep.equal(['0px 9px', 782]);
    await settle();
    chart.moveTo(day(100), day(101));
    await dragBy(-40);
    expect(header.start).to.be.closeTo(day(2), 1000);
    expect(chart.sent).to.deep.equal([]);
  });

  it('keeps the range of a header that it does not place', async () => {
    const { header, frame, chart } = await mountChart({ plotArea: undefined });
    frame.style.width = '300px';
    await settle();
    expectDays(viewOf(header), 0, 30);
    expect([header.pixelsPerDay, header.style.width, chart.sent]).to.deep.equal([10, '', []]);
  });

  it('waits for a hidden chart to be shown', async () => {
    const { header, frame, plot, chart } = await mountChart({ frameStyle: 'display:none' });
    frame.style.display = '';
    await settle();
    expectOver(header, plot);
    expectDays(viewOf(header), 0, 30);
    expect(chart.sent).to.deep.equal([]);
  });

  it("moves the chart with the user's drag and with the host's calls", async () => {
    const { header, chart } = await mountChart();
    const events = record(header, 'timeline-view-change');
    await dragBy(-20, -60);
    expectDays(chart.shown, 3, 33);
    expect(events.map(({ source }) => source)).to.deep.equal(['user', 'user']);
    header.zoomTo(40);
    await settle();
    expectDays(chart.shown, 10.5, 25.5);
  });

  it('loses no move of the header to a needless update', async () => {
    const { header, chart, link } = await mountChart();
    header.start = day(5);
    link.update();
    await settle();
    expectDays(chart.shown, 5, 35);
  });

  it('is not pulled back by a chart that renders late', async () => {
    const { header, chart } = await mountChart({ answer: () => undefined });
    for (const count of [1, 2, 3]) {
      header.start = day(count);
      await settle();
    }
    expect(chart.sent).to.have.length(3);
    for (const [start, end] of chart.sent) {
      chart.moveTo(start, end);
      expectDays(viewOf(header), 3, 33);
    }
    chart.moveTo(day(1), day(31));
    expectDays(viewOf(header), 1, 31);
  });

  it('follows a chart that has limits of its own', async () => {
    const answer = (chart, start) => chart.moveTo(Math.min(start, day(2)), Math.min(start, day(2)) + 30 * DAY);
    const { header } = await mountChart({ answer });
    await dragBy(-20, -100, -200);
    expectDays(viewOf(header), 2, 32);
  });

  it('comes back to a chart that refuses without a word', async () => {
    const { header, chart } = await mountChart({ answer: () => undefined });
    header.start = day(9);
    await until(() => chart.sent.length > 0 && header.start < day(1));
    expectDays(viewOf(header), 0, 30);
  });

  it("brings the chart back inside the header's bounds before a paint, each time", async () => {
    const { header, chart } = await mountChart({ attributes: { max: '2027-04-05' } });
    for (const count of [20, 20, 21]) {
      chart.moveTo(day(count), day(count + 30));
      await Promise.resolve();
      expectDays(chart.shown, 5, 35);
      expectDays(viewOf(header), 5, 35);
    }
  });

  it('stops a zoom at the limit, about the time on which it turned', async () => {
    const { chart } = await mountChart({ attributes: { 'max-pixels-per-day': '40' } });
    // Day 6 lies a fifth of the way along each of these ranges.
    for (const length of [10, 5, 5]) {
      chart.moveTo(day(6 - length / 5), day(6 + (length * 4) / 5));
      await settle();
      expectDays(chart.shown, 3, 18);
    }
  });

  it('shows what both allow where each has a bound on another side', async () => {
    const answer = (chart, start, end) => chart.moveTo(Math.max(start, day(0)), Math.max(start, day(0)) + end - start);
    const { header, chart } = await mountChart({ answer });
    header.max = day(20);
    await settle();
    expectDays(viewOf(header), 0, 20);
    expectDays(chart.shown, 0, 20);
  });

  it('gives up with one warning where the two have no range in common', async () => {
    const answer = (chart, start, end) => chart.moveTo(start - DAY, end + DAY);
    const warnings = await warningsDuring(async () => {
      const { chart } = await mountChart({ attributes: { min: '2027-03-05' }, answer });
      await settle();
      expect(chart.sent).to.have.length(2);
    });
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain('limits');
  });

  it("takes text, as wall time in the header's zone, and Temporal's instants", async () => {
    const instant = { epochMilliseconds: day(7), valueOf: () => expect.fail('an instant has no number') };
    const attributes = { 'time-zone': 'GMT+06:00' };
    const { header } = await mountChart({ attributes, range: () => ['2027-03-02T06:00', instant] });
    expectDays(viewOf(header), 1, 7);
  });

  it('takes dates', async () => {
    const { header } = await mountChart({ range: () => [new Date(day(1)), new Date(day(7))] });
    expectDays(viewOf(header), 1, 7);
  });

  it('shades time that would be hidden, with one warning, until it ends', async () => {
    let mounted;
    const warnings = await warningsDuring(async () => {
      mounted = await mountChart({ attributes: { 'non-working-time': 'hide' } });
    });
    const { header, link } = mounted;
    const weekend = () => header.timeToX(day(7)) - header.timeToX(day(5));
    expect(warnings).to.have.length(1);
    expect(weekend()).to.be.closeTo(40, 0.01);
    link.end();
    expect(weekend()).to.equal(0);
  });

  for (const [cause, ranges] of Object.entries({
    empty: [
      [day(1), day(1)],
      [day(2), day(1)],
    ],
    'not finite': [[NaN, day(1)], [day(1), Infinity], [null, null], [new Date(NaN), day(1)], []],
    'no [start, end]': [undefined, { min: 1, max: 2 }],
  })) {
    it(`warns once of a range that is ${cause}, keeps the view, and goes on`, async () => {
      const { header, chart, link } = await mountChart();
      const warnings = await warningsDuring(async () => {
        for (const range of ranges) {
          chart.shown = range as number[];
          link.update();
        }
      });
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.contain('range()').and.contain(cause);
      expectDays(viewOf(header), 0, 30);
      chart.moveTo(day(1), day(2));
      expectDays(viewOf(header), 1, 2);
    });
  }

  it('warns once of a plot area that is not finite, and still follows the range', async () => {
    const warnings = await warningsDuring(async () => {
      const { header } = await mountChart({ plotArea: () => ({ left: NaN, width: 5 }) });
      expectDays(viewOf(header), 0, 30);
      expect(header.offsetWidth).to.equal(800);
    });
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain('plotArea()');
  });

  it('names an argument that is wrong', async () => {
    const header = await mountHeader();
    const chart: LinkedChart = { range: () => [0, 1], setRange() {} };
    expect(() => linkChart(null as never, chart)).to.throw(TypeError, 'Invalid header');
    expect(() => linkChart(header, { ...chart, setRange: undefined as never })).to.throw(TypeError, 'setRange');
    expect(() => linkChart(header, undefined as never)).to.throw(TypeError, 'range');
  });
});
