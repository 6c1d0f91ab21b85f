import { expect, waitUntil } from '@open-wc/testing';
import { itExcept, noPixelRatio, screenshotPixels, setViewport } from '../../support/browser.js';
import { at, DAY, format, tier } from '../../support/formats.js';
import { firstTickOf, marksIn, mountHeader, PLAIN, settle, warningsDuring } from '../../support/header-harness.js';

const ROWS = [format(tier('years'), tier('weeks'))];

/** `body` shows 100 px of the grid. */
async function mount(attributes = {}, height = 100) {
  const header = await mountHeader(
    { id: 'axis', 'pixels-per-day': '7.13', style: PLAIN, ...attributes },
    ROWS,
    `<div style="height:100px;overflow:hidden"><timeline-grid style="height:${height}px"></timeline-grid></div>`,
  );
  const body = header.nextElementSibling;
  body.firstElementChild.setAttribute('for', 'axis');
  await settle();
  const marksOf = async (element, fraction) => marksIn(await screenshotPixels(element), fraction);
  const expectContinued = async () => {
    const marks = await marksOf(header, 0.6);
    expect(await marksOf(body, 0.5))
      .to.eql(marks)
      .and.have.length.above(10);
  };
  return { header, body, grid: body.firstElementChild, marksOf, expectContinued };
}

describe('<timeline-grid>', () => {
  afterEach(() => setViewport());

  it('continues the lines and the shading on the same pixels, either way round', async () => {
    const { header, expectContinued } = await mount({ 'shade-weekends': '' });
    await expectContinued();
    header.parentElement.dir = 'rtl';
    await settle();
    await expectContinued();
    Object.assign(header, { nonWorkingTime: 'hide', shadeWeekends: false, workingHours: 'Tu-Th' });
    await settle();
    await expectContinued();
  });

  itExcept(noPixelRatio, 'does so at any pixel ratio', async () => {
    const { expectContinued } = await mount();
    for (const pixelRatio of [1.25, 2]) {
      await setViewport({ pixelRatio, width: 1000 + 40 * pixelRatio });
      await settle();
      await expectContinued();
    }
  });

  it('does so far down a chart of 100,000 rows, with a canvas one pixel high', async () => {
    const { body, grid, expectContinued } = await mount({}, 3_000_000);
    body.scrollTop = 2_900_000;
    await expectContinued();
    expect(grid.shadowRoot.querySelector('canvas').height).to.equal(1);
  });

  it('moves in the frame of the header', async () => {
    const { header, grid } = await mount({ 'pixels-per-day': '10' });
    const ticks = await new Promise((resolve) =>
      requestAnimationFrame(() => {
        requestAnimationFrame(() => resolve([firstTickOf(header), firstTickOf(grid)]));
        header.start += DAY;
      }),
    );
    expect(ticks).to.eql([50, 50]);
  });

  it('draws a line for now and for a deadline, and a tint for a span', async () => {
    const start = Date.now() - 10 * DAY;
    const { header, body, marksOf } = await mount({ start, 'pixels-per-day': '1', 'show-now': '' });
    await header.preferences.update({ timelineFormats: [format(tier('years', 1000), tier('years', 1000))] });
    header.markers = [
      { start: start + 20 * DAY, name: '', color: '#0f0' },
      { start: start + 30 * DAY, end: start + 32 * DAY, name: '', color: '#000' },
    ];
    await settle();
    const marks = await marksOf(body, 0.5);
    expect(marks.slice(0, 2)).to.eql([
      [10, '255,0,0'],
      [20, '0,255,0'],
    ]);
    expect(marks.slice(2).map(([x, color]) => [x, parseInt(color) > 200])).to.eql([30, 31].map((x) => [x, true]));
  });

  it('takes colours of its own, and no input', async () => {
    const { grid, body, marksOf } = await mount();
    grid.style.setProperty('--timeline-line-color', '#0f0');
    await waitUntil(async () => (await marksOf(body, 0.5))[0][1] === '0,255,0', '', { timeout: 5000 });
    expect(document.elementFromPoint(100, 120)).to.equal(body);
  });

  it('follows a header that is given, that comes late, or that takes another’s place', async () => {
    const { header, grid } = await mount({ 'pixels-per-day': '10' });
    const other = await mountHeader({ start: '2024-01-03', 'pixels-per-day': '10', style: PLAIN }, ROWS);
    grid.header = other;
    expect(firstTickOf(grid)).to.equal(40);
    grid.header = undefined;
    expect([firstTickOf(grid), grid.header]).to.eql([60, header]);
    other.id = 'axis';
    header.replaceWith(other);
    other.start = at('2024-01-04');
    await settle();
    expect(firstTickOf(grid)).to.equal(30);
  });

  it('warns once of an id that names nothing, or no header', async () => {
    const { grid, body } = await mount();
    body.id = 'body';
    const warnings = await warningsDuring(async () => {
      for (const id of ['nowhere', 'body']) {
        grid.setAttribute('for', id);
        await settle();
        body.append(grid);
        await settle();
      }
    });
    expect(warnings).to.eql([
      '<timeline-grid> finds no header "nowhere"',
      '<timeline-grid> needs a header, not a <div>',
    ]);
  });
});
