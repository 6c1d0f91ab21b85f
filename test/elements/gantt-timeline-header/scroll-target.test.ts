import { expect } from '@open-wc/testing';
import { itExcept, nextFrame, noWheelWithKeys } from '../../support/browser.js';
import { at, DAY } from '../../support/formats.js';
import { mountHeader, pointAt, record, settle, warningsDuring } from '../../support/header-harness.js';
import { keyDown, resetInput, wheel } from '../../support/input.js';

const MIN = at('2024-01-01');
const BODY = `<div id="body" style="overflow:auto;height:100px">
  <div style="position:relative;overflow:clip;height:300px;width:var(--timeline-width)">
    <div id="bar" style="position:absolute;height:9px;width:9px;inset-inline-start:calc(var(--day, 20) * var(--timeline-day-width) - var(--timeline-offset))"></div>
  </div></div>`;

async function mountChart(attributes = {}) {
  const header = await mountHeader(
    { 'scroll-target': 'body', min: '2024-01-01', max: '2025-01-01', ...attributes },
    undefined,
    BODY,
  );
  await settle();
  const [body, bar] = ['body', 'bar'].map((id) => document.getElementById(id));
  const misalignment = (day = 20, side = 'left') =>
    Math.abs(bar.getBoundingClientRect()[side] - 40 - header.timeToX(MIN + day * DAY));
  return { header, body, bar, misalignment };
}

describe('<gantt-timeline-header> on a scrolling chart', () => {
  afterEach(resetInput);

  it('sizes the body, and moves it in the frame of its own change', async () => {
    const { header, body, misalignment } = await mountChart();
    expect([header.scrollTarget, body.scrollWidth]).to.eql([body, 366 * 24]);
    Object.assign(header, { start: MIN + 10.01 * DAY, pixelsPerDay: 30 });
    await new Promise(requestAnimationFrame);
    expect(body.scrollLeft).to.be.closeTo(300, 1);
    expect(misalignment()).to.be.below(0.1);
    await settle();
    expect(header.start).to.equal(MIN + 10.01 * DAY);
  });

  it('follows the body in the frame of the scroll event, to its very end', async () => {
    const { header, body, misalignment } = await mountChart();
    const views = record(header, 'timeline-view-change');
    body.scrollLeft = 240;
    await new Promise((resolve) =>
      body.addEventListener('scroll', () => requestAnimationFrame(resolve), { once: true }),
    );
    expect(views.map(({ start, source }) => [start, source])).to.eql([[MIN + 10 * DAY, 'user']]);
    body.scrollLeft = 1e6;
    await settle();
    expect(header.timeToX(at('2025-01-01'))).to.be.closeTo(body.clientWidth, 0.01);
    expect(misalignment()).to.be.below(0.1);
  });

  itExcept(noWheelWithKeys, 'keeps the time under the pointer while zooming in and out', async () => {
    const { header, misalignment } = await mountChart({ start: '2024-11-01' });
    const time = header.xToTime(300);
    await keyDown('Control');
    for (const deltaY of [-100, -100, -100, 100, 100, 100]) {
      await wheel({ ...pointAt(300), deltaY });
      expect(header.timeToX(time)).to.be.closeTo(300, 0.01);
      expect(misalignment()).to.be.below(0.1);
    }
  });

  it('works where the range is wider than an element can be', async () => {
    const { header, body } = await mountChart({ start: '2024-07-01', 'pixels-per-day': '5000000' });
    // By arithmetic: at this size Firefox's own `calc()` is too coarse to place a bar.
    const misalignment = (day) =>
      Math.abs(
        day * 5e6 -
          parseFloat(body.style.getPropertyValue('--timeline-offset')) -
          body.scrollLeft -
          header.timeToX(MIN + day * DAY),
      );
    expect(body.scrollWidth).to.be.at.most(8e6);
    expect(body.scrollLeft / body.scrollWidth).to.be.closeTo(0.5, 0.01);
    expect(misalignment(182)).to.be.below(1);
    body.scrollLeft += 100;
    await settle();
    expect(header.timeToX(at('2024-07-01'))).to.be.closeTo(-100, 0.5);
    expect(misalignment(182)).to.be.below(1);
    body.scrollLeft = 0;
    await settle();
    expect(header.start).to.equal(MIN);
    body.scrollLeft = 1e9;
    await settle();
    expect(header.timeToX(at('2025-01-01'))).to.be.closeTo(body.clientWidth, 1);
  });

  it('keeps a bar in place by CSS alone in a compressed range', async () => {
    const { body, bar, misalignment } = await mountChart({ start: '2024-07-01', 'pixels-per-day': '40000' });
    bar.style.setProperty('--day', '182');
    expect(body.scrollWidth).to.be.below(366 * 40_000);
    expect(misalignment(182)).to.be.below(1);
  });

  it('scrolls from the right under dir="rtl"', async () => {
    const { header, body, misalignment } = await mountChart();
    header.parentElement.dir = 'rtl';
    await settle();
    body.scrollLeft = -240;
    await settle();
    expect(header.start).to.equal(MIN + 10 * DAY);
    header.start = MIN + 5 * DAY;
    await settle();
    expect(body.scrollLeft).to.equal(-120);
    expect(misalignment(20, 'right')).to.be.below(0.1);
  });

  it('keeps its view when the direction changes', async () => {
    const { header, body } = await mountChart({ start: '2024-01-11' });
    for (const [dir, scrollLeft] of [
      ['rtl', -240],
      ['ltr', 240],
    ]) {
      header.parentElement.dir = dir;
      // A layout before the next frame makes the browser's own scroll event come first.
      body.getBoundingClientRect();
      await settle();
      expect([header.start, body.scrollLeft]).to.eql([MIN + 10 * DAY, scrollLeft]);
    }
  });

  it('keeps its view when the host rewrites the body’s style', async () => {
    const { header, body } = await mountChart({ start: '2024-01-11' });
    body.setAttribute('style', 'overflow:auto;height:120px');
    body.getBoundingClientRect();
    await settle();
    expect([header.start, body.scrollLeft]).to.eql([MIN + 10 * DAY, 240]);
  });

  it('scrolls to its view when the content comes late', async () => {
    const attributes = { 'scroll-target': 'body', min: '2024-01-01', max: '2025-01-01', start: '2024-01-11' };
    const header = await mountHeader(attributes, undefined, '<div id="body" style="overflow:auto;height:100px"></div>');
    await settle();
    header.scrollTarget.innerHTML = '<div style="height:9px;width:var(--timeline-width)"></div>';
    await settle();
    expect(header.scrollTarget.scrollLeft).to.equal(240);
  });

  it('fits a range to the body as soon as it is told of one', async () => {
    const header = await mountHeader(
      {},
      undefined,
      '<div id="body" style="overflow:auto;width:600px;height:9px"></div>',
    );
    Object.assign(header, { scrollTarget: 'body', min: MIN, max: MIN + 100 * DAY });
    header.fit(header.min, header.max);
    expect(header.pixelsPerDay).to.equal(6);
  });

  it('warns, and leaves the body alone, without a range', async () => {
    const [warning] = await warningsDuring(() => mountChart({ max: undefined }));
    expect(warning).to.contain('min and max');
    expect(document.getElementById('body').style.getPropertyValue('--timeline-width')).to.equal('');
  });

  it('finds a body that replaces the first, and takes one as an element', async () => {
    const { header, body } = await mountChart({ start: '2024-01-11' });
    body.outerHTML = BODY;
    await settle();
    const second = document.getElementById('body');
    expect([second.scrollLeft, body.style.getPropertyValue('--timeline-width')]).to.eql([240, '']);
    header.scrollTarget = undefined;
    header.start = MIN;
    await settle();
    expect(second.style.getPropertyValue('--timeline-width')).to.equal('');
    header.scrollTarget = second;
    await nextFrame();
    expect(second.style.getPropertyValue('--timeline-pixels-per-day')).to.equal('24');
  });
});
