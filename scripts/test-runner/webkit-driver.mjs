import { setTimeout } from 'node:timers/promises';
import { defaultViewport } from '../browser.mjs';
import { screen, startWebKitSession } from './webdriver.mjs';

// The WebDriver standard's codes for keys that are not characters.
const keyCodes = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Insert: '\uE016',
  Delete: '\uE017',
  Meta: '\uE03D',
  ...Object.fromEntries(
    Array.from({ length: 12 }, (_, index) => [`F${index + 1}`, String.fromCharCode(0xe031 + index)]),
  ),
};

const needsShift = /^[A-Z~!@#$%^&*()_+{}|:"<>?]$/;

function keyAction(type, key) {
  const value = /^[ -~]$/.test(key) ? key : keyCodes[key];
  if (!value) refuse(`press "${key}", which is not on a US keyboard`);
  return { type, value };
}

function refuse(what) {
  throw new Error(`The webkit driver cannot ${what}. Skip the test with itExcept.`);
}

class WebKitDriver {
  heldKeys = new Set();
  wheelTurns = 0;

  constructor({ send, quit }) {
    this.send = send;
    this.quit = quit;
  }

  run = (script) => this.send('execute/sync', { script, args: [] });
  act = (type, actions, id = type) => this.send('actions', { actions: [{ type, id, actions }] });

  async open(url) {
    // With no window manager, the focus is with the window under the screen's own pointer, which rests in the middle.
    await this.send('window/rect', { x: screen.width / 2 - 2, y: screen.height / 2 - 2 });
    await this.setViewport({});
    await this.send('url', { url });
  }

  async leave() {
    for (const key of this.heldKeys) await this.keyUp(key);
    await this.send('actions', undefined, 'DELETE');
    await this.run('localStorage.clear(); sessionStorage.clear();');
    await this.send('url', { url: 'about:blank' });
  }

  moveMouse = (x, y) => this.act('pointer', [{ type: 'pointerMove', x, y, duration: 0 }]);
  mouseDown = (button) => this.useButton('pointerDown', button);
  mouseUp = (button) => this.useButton('pointerUp', button);
  fingerDown = () => refuse('touch');
  screenshot = () => this.send('screenshot');

  /** WebKitWebDriver 2.50 answers every release with the left button, so another would stay down for all later tests. */
  useButton(type, button) {
    if (button !== 'left') refuse(`release the ${button} button`);
    return this.act('pointer', [{ type, button: 0 }]);
  }

  async doubleClick(x, y) {
    const click = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
    await this.moveMouse(x, y);
    await this.act('pointer', [...click, ...click]);
  }

  async keyDown(key) {
    const addsShift = needsShift.test(key) && !this.heldKeys.has('Shift');
    const down = keyAction('keyDown', key);
    this.heldKeys.add(key);
    await this.act('key', addsShift ? [keyAction('keyDown', 'Shift'), down, keyAction('keyUp', 'Shift')] : [down]);
  }

  async keyUp(key) {
    this.heldKeys.delete(key);
    await this.act('key', [keyAction('keyUp', key)]);
  }

  async type(text) {
    for (const key of text) {
      await this.keyDown(key);
      await this.keyUp(key);
    }
  }

  /** Each turn has a source of its own, because the driver subtracts a source's last deltas from the next. */
  wheel(x, y, deltaX, deltaY) {
    if (this.heldKeys.size > 0) refuse('hold a key while the wheel turns');
    return this.act('wheel', [{ type: 'scroll', x, y, deltaX, deltaY, duration: 0 }], `wheel${this.wheelTurns++}`);
  }

  /** WebDriver sizes the window, which is larger than the page by the browser's toolbar. */
  async setViewport({ width = defaultViewport.width, height = defaultViewport.height, pixelRatio = 1 }) {
    if (pixelRatio !== 1) refuse('change the pixel ratio');
    for (let attempt = 0; attempt < 10; attempt++) {
      const [pageWidth, pageHeight] = await this.run('return [innerWidth, innerHeight]');
      if (pageWidth === width && pageHeight === height) return;
      const frame = await this.send('window/rect');
      await this.send('window/rect', {
        width: frame.width + width - pageWidth,
        height: frame.height + height - pageHeight,
      });
      await setTimeout(200);
    }
    refuse(`show a page of ${width} by ${height}`);
  }
}

export const startWebKit = async () => new WebKitDriver(await startWebKitSession());
