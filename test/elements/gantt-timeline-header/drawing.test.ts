import { expect, waitUntil } from '@open-wc/testing';
import 'axe-core/axe.min.js';
import {
  emulateMedia,
  itExcept,
  noMediaEmulation,
  noPixelRatio,
  screenshotPixels,
  setViewport,
} from '../../support/browser.js';
import { at, DAY, format, HOUR, tier } from '../../support/formats.js';
import {
  callsDuring,
  marksIn,
  menuOf,
  mountHeader,
  PLAIN,
  settle,
  textsPaintedDuring,
  warningsDuring,
} from '../../support/header-harness.js';
import { press } from '../../support/input.js';

const MONTHS = [format(tier('years'), tier('months'))];

const svgOf = (header) => new DOMParser().parseFromString(header.toSVG(), 'image/svg+xml');
const textsOf = (header) => [...svgOf(header).querySelectorAll('text')].map((text) => text.textContent);

describe('<gantt-timeline-header> drawing', () => {
  afterEach(async () => {
    await setViewport();
    await emulateMedia();
  });

  it('puts month ticks at 62, 120 and 182 px, and mirrors them right to left', async () => {
    const header = await mountHeader({ 'pixels-per-day': '2', style: PLAIN }, MONTHS);
    expect(marksIn(await screenshotPixels(header), 0.75).slice(0, 3)).to.eql([62, 120, 182].map((x) => [x, '0,0,0']));
    header.parentElement.dir = 'rtl';
    await settle();
    expect(marksIn(await screenshotPixels(header), 0.75).slice(-3)).to.eql([617, 679, 737].map((x) => [x, '0,0,0']));
  });

  itExcept(noPixelRatio, 'keeps lines one sharp device pixel as the pixel ratio changes', async () => {
    const header = await mountHeader({ 'pixels-per-day': '2.03', style: PLAIN }, MONTHS);
    for (const pixelRatio of [1.25, 1.5, 2, 3, 1]) {
      // A zoom changes the window's size in CSS pixels too.
      await setViewport({ pixelRatio, width: 1000 + 40 * pixelRatio });
      await settle();
      const ticks = [31, 60, 91].map((days) => [Math.round(days * 2.03 * pixelRatio), '0,0,0']);
      expect(marksIn(await screenshotPixels(header), 0.75).slice(0, 3), `at ${pixelRatio}`).to.eql(ticks);
    }
  });

  itExcept(noPixelRatio, 'leaves nothing of the last frame at a pixel ratio below 1', async () => {
    await setViewport({ pixelRatio: 0.8 });
    for (const ground of ['#fff', 'transparent']) {
      const header = await mountHeader(
        { 'pixels-per-day': '2', style: `${PLAIN};--timeline-background:${ground}` },
        MONTHS,
      );
      header.pixelsPerDay = 20;
      await settle();
      const canvas = header.shadowRoot.querySelector('canvas');
      const { data } = canvas.getContext('2d').getImageData(0, canvas.height - 3, canvas.width, 1);
      const pixels = new Uint32Array(data.buffer);
      expect(pixels.filter((pixel) => pixel !== pixels[0])).to.have.length(1);
    }
  });

  it('shows the ground that the host gives it, solid or not, as that changes', async () => {
    const header = await mountHeader({ 'pixels-per-day': '2' }, MONTHS, '<style></style>');
    header.parentElement.style.background = '#f00';
    header.style.setProperty('--timeline-line-color', '#000');
    const grounds = [
      ['--timeline-background:#00f', '', '0,0,255'],
      ['--timeline-background:transparent', '', '255,0,0'],
      ['--timeline-background:rgb(0 0 255/0.2)', '', '204,0,51'],
      ['--timeline-background:color-mix(in srgb,#00f 60%,transparent)', '', '102,0,153'],
      ['', 'background:#0f0', '0,255,0'],
      ['', 'background:#0f0 linear-gradient(#ff0,#ff0)', '255,255,0'],
      ['', 'background:#0f0', '0,255,0'],
      ['', 'background:#0f0;box-shadow:inset 50px 0 #0ff', '0,255,255'],
    ];
    for (const [own, ofPart, color] of grounds) {
      header.nextElementSibling.textContent = `gantt-timeline-header{${own}}::part(axis){${ofPart}}`;
      for (let frames = 0; frames < 3; frames++) await settle();
      const marks = marksIn(await screenshotPixels(header), 0.75);
      expect([marks[30][1], marks[62][1]], own || ofPart).to.eql([color, '0,0,0']);
    }
    expect(header.shadowRoot.querySelectorAll('canvas')).to.have.length(1);
  });

  it('paints again when a lost context returns', async () => {
    const header = await mountHeader({ 'pixels-per-day': '2', style: PLAIN }, MONTHS);
    const canvas = header.shadowRoot.querySelector('canvas');
    canvas.getContext('2d').reset();
    canvas.dispatchEvent(new Event('contextrestored'));
    await settle();
    expect(marksIn(await screenshotPixels(header), 0.75)[0]).to.eql([62, '0,0,0']);
  });

  it('warns once where it is too wide for a canvas', async () => {
    const header = await mountHeader({}, MONTHS);
    const warnings = await warningsDuring(async () => {
      for (const width of [8000, 40_000, 41_000]) {
        header.style.width = `${width}px`;
        await settle();
        await settle();
      }
    });
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain('too wide for a canvas');
  });

  it('draws the divider only where the row asks for it', async () => {
    for (const divider of [true, false]) {
      const header = await mountHeader({ style: PLAIN }, [format(tier('years'), tier('years'), { divider })]);
      expect(marksIn(await screenshotPixels(header), 0.5)).to.have.length(divider ? 800 : 0);
    }
  });

  it('shades the locale’s weekend', async () => {
    const bare = [format(tier('years'), tier('days', 1, '', { tickLines: false }))];
    const header = await mountHeader({ 'shade-weekends': '', 'pixels-per-day': '100', style: PLAIN }, bare);
    const span = async () => {
      await settle();
      const marks = marksIn(await screenshotPixels(header), 0.75);
      return [marks[0][0], marks.length];
    };
    expect(await span()).to.eql([500, 200]);
    header.locale = 'he-IL';
    expect(await span()).to.eql([400, 200]);
  });

  it('marks now', async () => {
    const header = await mountHeader({ 'show-now': '', start: `${Date.now() - 10 * DAY}`, style: PLAIN }, MONTHS);
    const red = marksIn(await screenshotPixels(header), 0.95).filter(([, color]) => color === '255,0,0');
    expect(red.map(([x]) => x))
      .to.contain(240)
      .and.have.length.below(12);
  });

  it('repaints when the theme or the font changes', async () => {
    const header = await mountHeader({ 'pixels-per-day': '2', style: PLAIN }, MONTHS);
    header.style.setProperty('--timeline-line-color', '#0f0');
    await waitUntil(() => header.toSVG().includes('rgb(0, 255, 0)'));
    await settle();
    expect(marksIn(await screenshotPixels(header), 0.75)[0]).to.eql([62, '0,255,0']);
    header.parentElement.style.fontFamily = 'monospace';
    await waitUntil(() => svgOf(header).documentElement.getAttribute('font-family') === 'monospace');
  });

  itExcept(noMediaEmulation, 'follows a dark page, and forced colours over the host’s own', async () => {
    const header = await mountHeader(
      { style: 'color-scheme:light dark;--timeline-line-color:#0f0', 'pixels-per-day': '2' },
      MONTHS,
    );
    await emulateMedia({ colorScheme: 'dark' });
    await waitUntil(() => header.toSVG().match(/fill="rgb\((\d+)/)[1] < 40);
    await emulateMedia({ forcedColors: 'active' });
    await waitUntil(() => !header.toSVG().includes('rgb(0, 255, 0)'));
    await settle();
    expect(marksIn(await screenshotPixels(header), 0.75)[0]).to.eql([62, '0,0,0']);
  });

  it('paints once a frame, and nothing while idle', async () => {
    const header = await mountHeader({}, [format(tier('years', 1, 'y'), tier('years'))]);
    await settle();
    expect(await textsPaintedDuring(() => [25, 26, 27].forEach((scale) => (header.pixelsPerDay = scale)))).to.eql([
      '2024',
    ]);
    const idle = () => new Promise((resolve) => setTimeout(resolve, 300));
    expect(await callsDuring(window, 'requestAnimationFrame', idle)).to.eql([]);
  });

  it('draws when a hidden tab is shown, with the range that it was told to fit', async () => {
    const header = await mountHeader({ hidden: '' });
    header.fit(at('2030-06-01'), at('2030-07-01'));
    expect(await textsPaintedDuring(() => (header.hidden = false))).to.contain('June 2030');
    expect([header.start, header.end]).to.eql([at('2030-06-01'), at('2030-07-01')]);
  });

  it('keeps working after a move in the DOM', async () => {
    const [header, other] = [await mountHeader(), await mountHeader()];
    other.parentElement.lang = 'de';
    expect(await textsPaintedDuring(() => other.replaceWith(header))).to.contain('Januar 2024');
    header.focus();
    await press('+');
    expect(header.pixelsPerDay).to.equal(36);
  });

  it('leaves no listener, observer, timer or dialog behind', async () => {
    const { parentElement } = await mountHeader({}, undefined, '<div id="body"></div>');
    const live = new Set();
    const watched = [
      [
        EventTarget.prototype,
        'addEventListener',
        (target, [, listener]) => [window, document, document.fonts].includes(target ?? window) && live.add(listener),
      ],
      [EventTarget.prototype, 'removeEventListener', (_, [, listener]) => live.delete(listener)],
      ...[ResizeObserver, MutationObserver].flatMap(({ prototype }) => [
        [prototype, 'observe', (observer) => live.add(observer)],
        [prototype, 'disconnect', (observer) => live.delete(observer)],
      ]),
      [window, 'setTimeout', (_, [, delay], id) => delay >= 1000 && live.add(id)],
      [window, 'clearTimeout', (_, [id]) => live.delete(id)],
    ];
    const restorers = watched.map(([owner, method, note]) => {
      const original = owner[method];
      owner[method] = function (...args) {
        const result = original.apply(this, args);
        note(this, args, result);
        return result;
      };
      return () => (owner[method] = original);
    });
    try {
      const header = document.createElement('gantt-timeline-header');
      const { preferences } = parentElement.firstElementChild;
      Object.assign(header, {
        preferences,
        showNow: true,
        scrollTarget: 'body',
        min: Date.now() - DAY,
        max: Date.now() + DAY,
      });
      parentElement.append(header);
      header.openFormatDialog();
      await settle();
      expect(live.size).to.be.above(5);
      header.remove();
      await settle();
      expect([live.size, header.shadowRoot.querySelector('timeline-format-dialog')]).to.eql([0, null]);
      expect(document.getElementById('body').style).to.have.length(0);
    } finally {
      for (const restore of restorers) restore();
    }
  });

  it('has a name with its range, and nothing that axe finds, menu open or not', async () => {
    const header = await mountHeader({ 'pixels-per-day': '40' });
    expect(header.shadowRoot.querySelector('[role=application]').getAttribute('aria-label')).to.equal(
      'Time line: January 1, 2024 to January 20, 2024',
    );
    header.focus();
    for (const key of ['Shift+F10', 'Escape']) {
      await press(key);
      if (key !== 'Escape') await menuOf(header);
      expect((await globalThis.axe.run(header)).violations.map(({ id }) => id)).to.eql([]);
    }
  });
});

describe('<gantt-timeline-header> exports', () => {
  it('gives an SVG with the labels of the screen', async () => {
    const header = await mountHeader();
    expect(await textsPaintedDuring(() => (header.pixelsPerDay = 30)))
      .to.eql(textsOf(header))
      .and.contain('January 2024');
  });

  it('keeps a label text in the SVG, whatever it holds', async () => {
    const header = await mountHeader({}, [
      format(tier('years', 1, `'<img src=x onerror="a()"> ]]> & \u0001\ud800'`), tier('years')),
    ]);
    expect(textsOf(header)).to.eql(['<img src=x onerror="a()"> ]]> & \ufffd\ufffd']);
    expect(svgOf(header).querySelector('parsererror, img')).to.equal(null);
  });

  it('refuses where there is nothing on screen', async () => {
    const header = await mountHeader({ hidden: '' });
    expect(() => header.toSVG()).to.throw('not on screen');
  });

  it('gives a PNG with the ticks of the screen', async () => {
    const header = await mountHeader({ 'pixels-per-day': '2', style: PLAIN }, MONTHS);
    const blob = await header.toBlob(2);
    const image = await createImageBitmap(blob);
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    expect([blob.type, image.width, image.height]).to.eql(['image/png', 1600, 108]);
    expect(marksIn(context.getImageData(0, 0, 1600, 108), 0.75).slice(0, 2)).to.eql([
      [124, '0,0,0'],
      [240, '0,0,0'],
    ]);
  });
});

describe('the predefined table', () => {
  for (const font of ['Liberation Sans', 'Noto Sans']) {
    for (const locale of ['en-US', 'en-GB', 'de-DE', 'ru-RU', 'ja-JP', 'ar-EG', 'ar']) {
      it(`cuts no label in ${locale} in ${font}`, async function () {
        if (!(await new FontFace('probe', `local("${font}"), local("${font} Regular")`).load().catch(() => false)))
          this.skip();
        const header = await mountHeader({
          locale,
          'time-zone': 'Europe/Berlin',
          style: `font-family:"${font}";width:3000px`,
        });
        const cut = [];
        for (const { id, pixelsPerDay } of header.preferences.timelineFormats) {
          header.pixelsPerDay = pixelsPerDay;
          // The last days of each month, clock changes among them, at hours with one digit and with two.
          for (let month = 0; month < 12; month++) {
            header.start = Date.UTC(2026, month, 24 + (month % 5)) + (month % 3) * 11 * HOUR - HOUR;
            const drawn = new Set(Array.from(header.toSVG().matchAll(/>([^<]+)<\/text/g), ([, text]) => text));
            const { top, bottom } = header.intervals();
            // Six hours have AM and PM only where those fit.
            const isDrawn = (label) =>
              drawn.has(label) || (id === 'six-hours' && drawn.has(/^(\p{Nd}+) \p{L}+$/u.exec(label)?.[1]));
            const cutNow = [...top, ...bottom].filter(
              ({ start, end, label }) => start >= header.start && end <= header.end && !isDrawn(label),
            );
            if (cutNow.length) cut.push(`${id}: ${cutNow[0].label}`);
          }
        }
        expect([...new Set(cut)].join('; ')).to.equal('');
      });
    }
  }
});
