import { expect } from '@open-wc/testing';
import { at, DAY, format, tier } from '../../support/formats.js';
import { firstTickOf, mountHeader, PLAIN, record, settle } from '../../support/header-harness.js';

const START = at('2024-01-01');
const mount = () =>
  mountHeader({ 'pixels-per-day': '2', style: PLAIN }, [format(tier('years'), tier('months'))], '<div></div>');

/** Runs `change` at the start of a frame, and `look` first thing in the next, before which that frame was painted. */
function acrossOnePaint(change, look) {
  return new Promise((resolve) =>
    requestAnimationFrame(() => {
      requestAnimationFrame(() => resolve(look()));
      change();
    }),
  );
}

/** Calls `then` from a resize observer, in the frame under way. */
function onceResized(element, then) {
  const observer = new ResizeObserver(() => (observer.disconnect(), then()));
  observer.observe(element);
}

/** A loop of observers is reported with no error object. */
async function errorsDuring(body) {
  const messages = [];
  const { onerror } = window;
  window.onerror = (message) => messages.push(message);
  try {
    await body();
    await settle();
  } finally {
    window.onerror = onerror;
  }
  return messages;
}

const deepIn = (parent) =>
  Array.from({ length: 20 }).reduce((at) => at.appendChild(document.createElement('div')), parent);

describe('<gantt-timeline-header> frames', () => {
  const places = {
    'an animation frame': (_, set) => set(),
    'a promise in an animation frame': (_, set) => Promise.resolve().then(set),
    'a resize observer': (header, set) => onceResized(header.parentElement, set),
    'the resize observer of something deep': (header, set) => onceResized(deepIn(header.nextElementSibling), set),
  };
  for (const [place, from] of Object.entries(places)) {
    it(`paints and tells once in the same frame, for a view set in ${place}`, async () => {
      const header = await mount();
      const errors = await errorsDuring(async () => {
        for (const day of [1, 2, 3, 4, 5]) {
          await settle();
          const views = record(header, 'timeline-view-change');
          const seen = await acrossOnePaint(
            () => from(header, () => (header.start = START + day * DAY)),
            () => [firstTickOf(header), views.map(({ start }) => start)],
          );
          expect(seen).to.eql([62 - 2 * day, [START + day * DAY]]);
        }
      });
      expect(errors).to.eql([]);
    });
  }

  it('tells once of a view that is set both in an animation frame and in a resize observer', async () => {
    const header = await mount();
    const observer = new ResizeObserver(() => (header.start = START + DAY));
    observer.observe(header.nextElementSibling);
    await settle();
    header.start = START;
    await settle();
    const views = record(header, 'timeline-view-change');
    const change = () => {
      header.start = START - 99 * DAY;
      header.nextElementSibling.style.height = '9px';
    };
    const seen = await acrossOnePaint(change, () => [firstTickOf(header), views.length]);
    observer.disconnect();
    expect(seen).to.eql([60, 1]);
  });

  it('causes no loop error where a view set in a resize observer gives the chart a scroll bar', async () => {
    const chart = `<style>#body::-webkit-scrollbar{height:9px}</style>
      <div id="body" style="overflow:auto;height:50px"><div style="height:9px;width:var(--timeline-width)"></div></div>`;
    const range = { 'scroll-target': 'body', min: '2024-01-01', max: '2024-04-10', 'pixels-per-day': '8' };
    const header = await mountHeader(range, undefined, chart);
    await settle();
    const errors = await errorsDuring(async () => {
      const zoomIn = () => onceResized(header.parentElement, () => (header.pixelsPerDay = 16));
      expect(await acrossOnePaint(zoomIn, () => header.scrollTarget.scrollWidth)).to.equal(1600);
    });
    expect(errors).to.eql([]);
  });

  for (const order of ['before', 'after']) {
    it(`keeps up with an animation that asks for its next frame ${order} it sets the view`, async () => {
      const header = await mount();
      const views = record(header, 'timeline-view-change');
      const seen = [];
      await new Promise((resolve) =>
        requestAnimationFrame(function step() {
          const day = seen.push([firstTickOf(header), views.length]);
          if (day > 10) return resolve();
          if (order === 'before') requestAnimationFrame(step);
          header.start = START + day * DAY;
          if (order === 'after') requestAnimationFrame(step);
        }),
      );
      expect(seen).to.eql(seen.map((_, day) => [62 - 2 * day, day]));
    });
  }

  it('paints at its new width in the frame of a resize', async () => {
    const header = await mount();
    const width = await acrossOnePaint(
      () => (header.parentElement.style.width = '500px'),
      () => header.shadowRoot.querySelector('canvas').width,
    );
    expect(width).to.equal(500);
  });

  it('causes no loop error where a listener resizes what the host observes', async () => {
    const header = await mount();
    const chart = header.nextElementSibling;
    const widths = [];
    const observer = new ResizeObserver(() => widths.push(chart.offsetWidth));
    observer.observe(chart);
    header.addEventListener('timeline-view-change', () => (chart.style.width = '123px'));
    await settle();
    const errors = await errorsDuring(() => acrossOnePaint(() => (header.start = START + DAY), settle));
    observer.disconnect();
    expect([errors, widths]).to.eql([[], [800, 123]]);
  });
});

describe('<gantt-timeline-header> width', () => {
  const layouts = [
    'display:block',
    'display:flex',
    'display:flex;flex-direction:column;align-items:start',
    'display:grid',
  ];
  for (const layout of layouts) {
    it(`fills a parent with ${layout}, less its margins`, async () => {
      const header = await mount();
      header.nextElementSibling.remove();
      header.parentElement.style.cssText += layout;
      expect(header.offsetWidth).to.equal(800);
      header.style.margin = '0 10px 0 60px';
      await settle();
      expect([header.offsetLeft, header.offsetWidth, header.end]).to.eql([60, 730, START + 365 * DAY]);
    });
  }

  it('takes what a column of names leaves of a flex row', async () => {
    const header = await mount();
    header.parentElement.style.display = 'flex';
    header.nextElementSibling.style.flex = '0 0 200px';
    expect(header.offsetWidth).to.equal(600);
  });
});
