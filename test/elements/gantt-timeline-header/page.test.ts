import { expect, fixture, waitUntil } from '@open-wc/testing';
import { itExcept, noRightButton, screenshotPixels } from '../../support/browser.js';
import { at, DAY, format, tier } from '../../support/formats.js';
import {
  canvasPixelsOf,
  firstTickOf,
  marksIn,
  menuOf,
  mountHeader,
  PLAIN,
  record,
  settle,
} from '../../support/header-harness.js';
import { click, mouseDown, mouseUp, moveMouse, press, resetInput } from '../../support/input.js';

const START = at('2024-01-01');
const MONTHS = [format(tier('years'), tier('months'))];
const mount = () => mountHeader({ 'pixels-per-day': '2', style: PLAIN }, MONTHS);

async function drag(from, to, y) {
  await moveMouse(from, y);
  await mouseDown();
  await moveMouse(to, y);
  await mouseUp();
  await settle();
}

describe('<gantt-timeline-header> in another document', () => {
  afterEach(resetInput);

  async function frameBody() {
    const frame = await fixture(
      '<iframe style="position:absolute;left:40px;top:200px;width:600px;height:400px;border:0"></iframe>',
    );
    frame.srcdoc = '<!doctype html><html lang="de"><body style="margin:0">';
    await new Promise((resolve) => frame.addEventListener('load', resolve));
    return frame.contentDocument.body;
  }

  it('has its styles, its language and its picture when it is first shown there', async () => {
    const header = document.createElement('gantt-timeline-header');
    Object.assign(header, { start: START, timeZone: 'UTC', pixelsPerDay: 2 });
    header.style.cssText = PLAIN;
    (await frameBody()).append(header);
    await waitUntil(() => header.shadowRoot.querySelector('canvas'));
    expect([header.offsetWidth, header.offsetHeight, header.locale]).to.eql([600, 54, 'de']);
    expect(marksIn(canvasPixelsOf(header), 0.55)[0]).to.eql([62, '0,0,0']);
  });

  it('takes gestures and keys there, and again after a move back', async () => {
    const header = await mount();
    const home = header.parentElement;
    (await frameBody()).append(header);
    await settle();
    await drag(340, 320, 240);
    expect([header.start, firstTickOf(header), header.offsetHeight]).to.eql([START + 10 * DAY, 42, 54]);
    await press('+');
    expect(header.pixelsPerDay).to.equal(3);
    home.append(header);
    Object.assign(header, { start: START, pixelsPerDay: 2 });
    await settle();
    await drag(340, 300, 80);
    expect([firstTickOf(header), header.offsetWidth, header.offsetHeight]).to.eql([22, 800, 54]);
  });

  it('paints by the frames of the window that it is in, since those of a hidden opener stop', async () => {
    const header = await mount();
    const body = await frameBody();
    body.append(header);
    await settle();
    const own = window.requestAnimationFrame;
    window.requestAnimationFrame = () => 0;
    try {
      header.parentElement.style.width = '400px';
      const views = record(header, 'timeline-view-change');
      await waitUntil(() => views.length);
      expect(canvasPixelsOf(header).width).to.equal(400);
    } finally {
      window.requestAnimationFrame = own;
    }
  });
});

describe('<gantt-timeline-header> under CSS zoom', () => {
  afterEach(resetInput);

  async function mountZoomed() {
    const header = await mount();
    header.parentElement.style.cssText += 'left:0;top:0;zoom:1.5';
    await waitUntil(() => canvasPixelsOf(header).width === 1200, 'no repaint for the zoom');
    return header;
  }

  it('has a pixel for each of the screen’s', async () => {
    await mountZoomed();
    const screen = await fixture('<div style="position:fixed;left:0;top:0;width:400px;height:81px"></div>');
    expect(marksIn(await screenshotPixels(screen), 0.75).slice(0, 2)).to.eql([93, 180].map((x) => [x, '0,0,0']));
  });

  it('keeps the time under the pointer', async () => {
    const header = await mountZoomed();
    await drag(600, 570, 60);
    expect(header.start).to.be.closeTo(START + 10 * DAY, 1);
  });

  itExcept(noRightButton, 'gives the host’s items the time under the pointer', async () => {
    const header = await mountZoomed();
    const times = [];
    header.menuItems = [{ label: 'Mine', action: (time) => times.push(time) }];
    await click({ x: 600, y: 60 }, 'right');
    await menuOf(header);
    for (const key of ['End', 'Enter']) await press(key);
    expect(times).to.eql([START + 200 * DAY]);
  });
});

describe('<gantt-timeline-header> with what else a page may do', () => {
  it('exports any colour in sRGB', async () => {
    const theme =
      '--timeline-background:oklch(0.627955 0.257683 29.2339);--timeline-color:color(display-p3 0 0 1);--timeline-line-color:lab(100 0 0/0.5)';
    const header = await mountHeader({ style: theme });
    header.markers = [{ start: '2024-01-05', name: 'Due', color: 'oklab(0 0 0)' }];
    const fills = Array.from(header.toSVG().matchAll(/fill="(.*?)"/g), ([, fill]) => fill.replaceAll(' ', ''));
    expect([...new Set(fills)]).to.eql(['rgb(255,0,0)', 'rgba(255,255,255,0.5)', 'rgb(0,0,0)', 'rgb(0,0,255)']);
  });

  it('paints again when a font for its own script comes late', async function () {
    const source = 'local("Liberation Mono"), local("LiberationMono")';
    if (!(await new FontFace('probe', source).load().catch(() => false))) this.skip();
    const style = `${PLAIN};--timeline-color:#000;font-family:Late,serif`;
    const header = await mountHeader(
      { locale: 'ru', style },
      [format(tier('years'), tier('years', 1, 'LLLL'))],
      '<style></style>',
    );
    await settle();
    const labelEnd = () => marksIn(canvasPixelsOf(header), 0.75).at(-1)[0];
    const before = labelEnd();
    header.nextElementSibling.textContent = `@font-face{font-family:Late;src:${source};unicode-range:U+400-4FF;size-adjust:150%}`;
    await waitUntil(() => labelEnd() > before + 3, 'the label kept its old font', { timeout: 5000 });
  });

  it('paints a label in its own direction', async () => {
    const rows = [format(tier('years'), tier('years', 1, "yyyy-'W'ww", { align: 'center' }))];
    const header = await mountHeader({ style: PLAIN, 'pixels-per-day': `${800 / 366}` }, rows);
    const inkOf = () => {
      const marks = marksIn(canvasPixelsOf(header), 0.75);
      return marks.map(([x, color]) => [x - marks[0][0], color]);
    };
    const leftToRight = inkOf();
    header.dir = 'rtl';
    await settle();
    expect(inkOf()).to.eql(leftToRight).and.have.length.above(9);
  });
});
