import { expect, fixture, html } from '@open-wc/testing';
import {
  emulateMedia,
  engine,
  itExcept,
  noMediaEmulation,
  noNarrowViewport,
  noNonAsciiTyping,
  noPixelRatio,
  noRightButton,
  noTouch,
  noWheelWithKeys,
  screenshotPixels,
  setViewport,
} from './browser.js';
import {
  click,
  doubleClick,
  keyDown,
  mouseDown,
  mouseUp,
  moveMouse,
  press,
  resetInput,
  touch,
  type,
  wheel,
} from './input.js';

const pad = () =>
  fixture<HTMLElement>(html`
    <div
      tabindex="0"
      style="position: fixed; left: 100px; top: 100px; width: 400px; height: 200px; touch-action: none; background: #08f"
      @contextmenu=${(event: Event) => event.preventDefault()}
    ></div>
  `);

/** Collects the named properties of each trusted event. */
function record(target: EventTarget, types: string[], properties: string[]) {
  const seen: unknown[][] = [];
  const note = (event: Event) => event.isTrusted && seen.push(properties.map((name) => Reflect.get(event, name)));
  for (const type of types) target.addEventListener(type, note);
  return seen;
}

describe('real input', () => {
  afterEach(resetInput);

  it('clicks the centre of an element', async () => {
    const element = await pad();
    const seen = record(element, ['click'], ['clientX', 'clientY']);
    await click(element);
    expect(seen).to.eql([[300, 200]]);
  });

  it('double-clicks', async () => {
    const seen = record(await pad(), ['dblclick'], ['clientX', 'clientY']);
    await doubleClick({ x: 410, y: 210 });
    expect(seen).to.eql([[410, 210]]);
  });

  it('scrolls to an element to click it', async () => {
    const button = await fixture(html`<button style="margin-top: 3000px">Far</button>`);
    const seen = record(button, ['click'], ['type']);
    await click(button);
    expect(seen).to.eql([['click']]);
  });

  itExcept(noRightButton, 'asks for a context menu with the right button', async () => {
    const seen = record(await pad(), ['contextmenu'], ['clientX', 'clientY', 'button']);
    await click({ x: 120, y: 130 }, 'right');
    expect(seen).to.eql([[120, 130, 2]]);
  });

  for (const [button, buttons] of [
    ['left', 1],
    ['right', 2],
    ['middle', 4],
  ] as const) {
    itExcept(button === 'left' ? {} : noRightButton, `drags with Shift and the ${button} button`, async () => {
      const element = await pad();
      await moveMouse(150, 150);
      const seen = record(
        element,
        ['pointerdown', 'pointermove', 'pointerup'],
        ['type', 'clientX', 'buttons', 'shiftKey'],
      );
      await keyDown('Shift');
      await mouseDown(button);
      await moveMouse(200, 150);
      await mouseUp(button);
      expect(seen).to.eql([
        ['pointerdown', 150, buttons, true],
        ['pointermove', 200, buttons, true],
        ['pointerup', 200, 0, true],
      ]);
    });
  }

  it('presses keys and chords', async () => {
    const element = await pad();
    element.focus();
    element.addEventListener('keydown', (event) => event.preventDefault());
    const seen = record(element, ['keydown'], ['key', 'shiftKey', 'ctrlKey']);
    await press('Shift+F10');
    await press('Control+a');
    expect(seen).to.eql([
      ['Shift', true, false],
      ['F10', true, false],
      ['Control', false, true],
      ['a', false, true],
    ]);
    const keys = 'Enter Escape Tab Backspace Delete Insert Home End PageUp PageDown F2 + - 0'.split(' ');
    keys.push(' ', 'ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown');
    seen.length = 0;
    for (const key of keys) await press(key);
    expect(seen.map(([key]) => key).filter((key) => key !== 'Shift')).to.eql(keys);
  });

  it('types, selects and moves the focus', async () => {
    const [first, second] = (await fixture(html`<p><input value="old" /><input /></p>`)).querySelectorAll('input');
    await click(first);
    await press('Control+a');
    await type("EEE d 'of' MMMM, {w}: (#)");
    await press('Tab');
    expect(first.value).to.equal("EEE d 'of' MMMM, {w}: (#)");
    expect(document.activeElement === second).to.equal(true);
    await press('Shift+Tab');
    expect(document.activeElement === first).to.equal(true);
  });

  itExcept(noNonAsciiTyping, 'types any character', async () => {
    const input = await fixture<HTMLInputElement>(html`<input />`);
    await click(input);
    await type('é 年');
    expect(input.value).to.equal('é 年');
  });

  it('turns the wheel', async () => {
    const element = await pad();
    element.addEventListener('wheel', (event) => event.preventDefault(), { passive: false });
    const seen = record(element, ['wheel'], ['clientX', 'deltaX', 'deltaY']);
    await wheel({ x: 150, y: 150, deltaX: 40 });
    await wheel({ x: 160, y: 150, deltaY: -120 });
    await wheel({ x: 160, y: 150, deltaY: -120 });
    expect(seen.map((values) => values.join())).to.eql(['150,40,0', '160,0,-120', '160,0,-120']);
  });

  itExcept(noWheelWithKeys, 'turns the wheel, with the keys that are held', async () => {
    const element = await pad();
    element.addEventListener('wheel', (event) => event.preventDefault(), { passive: false });
    const seen = record(element, ['wheel'], ['clientX', 'deltaX', 'deltaY', 'ctrlKey']);
    await wheel({ x: 150, y: 150, deltaX: 40 });
    await keyDown('Control');
    await wheel({ x: 160, y: 150, deltaY: -120 });
    expect(seen.map((values) => values.join())).to.eql(['150,40,0,false', '160,0,-120,true']);
  });

  itExcept(noTouch, 'pinches with two fingers', async () => {
    const seen = record(await pad(), ['pointerdown', 'pointerup'], ['type', 'pointerType', 'clientX']);
    const at = (x: number) => ({ x, y: 150 });
    await touch([[at(250), at(300)], [at(200), at(350)], []]);
    expect(seen).to.eql([
      ['pointerdown', 'touch', 250],
      ['pointerdown', 'touch', 300],
      ['pointerup', 'touch', 200],
      ['pointerup', 'touch', 350],
    ]);
  });

  itExcept(noTouch, 'holds a finger down until it is lifted', async () => {
    const seen = record(await pad(), ['pointerdown', 'pointerup', 'pointercancel'], ['type', 'pointerType']);
    await touch([[{ x: 150, y: 150 }], 700]);
    expect(seen).to.eql([['pointerdown', 'touch']]);
    await touch([[]]);
    expect(seen[1]).to.eql(['pointerup', 'touch']);
  });

  it('lets go of buttons and keys on a reset', async () => {
    const element = await pad();
    await moveMouse(150, 150);
    await keyDown('Shift');
    await mouseDown();
    await resetInput();
    const seen = record(element, ['pointermove'], ['buttons', 'shiftKey']);
    await moveMouse(160, 160);
    expect(seen.at(-1)).to.eql([0, false]);
  });
});

describe('the browser', () => {
  afterEach(async () => {
    await setViewport();
    await emulateMedia();
  });

  it('is the engine that was asked for, with the focus, at 1280 by 800', () => {
    const vendor = { chromium: 'Google Inc.', firefox: '', webkit: 'Apple Computer, Inc.' }[engine];
    expect([navigator.vendor, document.hasFocus(), innerWidth, innerHeight]).to.eql([vendor, true, 1280, 800]);
  });

  it('changes its size', async () => {
    await setViewport({ width: 1920, height: 500 });
    expect([innerWidth, innerHeight, document.hasFocus()]).to.eql([1920, 500, true]);
  });

  itExcept(noNarrowViewport, 'is as narrow as a phone', async () => {
    await setViewport({ width: 360, height: 640 });
    expect([innerWidth, innerHeight]).to.eql([360, 640]);
  });

  itExcept(noPixelRatio, 'changes its pixel ratio', async () => {
    await setViewport({ pixelRatio: 2 });
    expect(devicePixelRatio).to.equal(2);
    expect((await screenshotPixels(await pad())).width).to.equal(800);
  });

  itExcept(noMediaEmulation, 'emulates media features', async () => {
    const queries = ['(prefers-color-scheme: dark)', '(forced-colors: active)', '(prefers-reduced-motion: reduce)'];
    const matches = () => queries.map((query) => matchMedia(query).matches);
    await emulateMedia({ colorScheme: 'dark', forcedColors: 'active', reducedMotion: 'reduce' });
    expect(matches()).to.eql([true, true, true]);
    await emulateMedia();
    expect(matches()).to.eql([false, false, false]);
  });

  it("gives an element's pixels", async () => {
    const { width, height, data } = await screenshotPixels(await pad());
    expect([width, height]).to.eql([400, 200]);
    expect([...data.slice(0, 4), ...data.slice(-4)]).to.eql([0, 136, 255, 255, 0, 136, 255, 255]);
  });
});
