import { defaultViewport, launchBrowser, launchFirefox } from '../browser.mjs';

class PuppeteerDriver {
  fingers = new Map();

  constructor(browser) {
    this.browser = browser;
  }

  /** A context of its own gives each test file empty storage. */
  async open(url) {
    this.context = await this.browser.createBrowserContext();
    this.page = await this.context.newPage();
    this.fingers.clear();
    await this.page.goto(url, { waitUntil: 'domcontentloaded', timeout: 0 });
  }

  leave = () => this.context.close();
  quit = () => this.browser.close();

  moveMouse = (x, y) => this.page.mouse.move(x, y);
  mouseDown = (button) => this.page.mouse.down({ button });
  mouseUp = (button) => this.page.mouse.up({ button });
  doubleClick = (x, y) => this.page.mouse.click(x, y, { count: 2 });
  keyDown = (key) => this.page.keyboard.down(key);
  keyUp = (key) => this.page.keyboard.up(key);
  type = (text) => this.page.keyboard.type(text);
  screenshot = () => this.page.screenshot({ encoding: 'base64', captureBeyondViewport: false });

  async wheel(x, y, deltaX, deltaY) {
    await this.page.mouse.move(x, y);
    await this.page.mouse.wheel({ deltaX, deltaY });
  }

  async fingerDown(id, x, y) {
    this.fingers.set(id, await this.page.touchscreen.touchStart(x, y));
  }

  moveFinger = (id, x, y) => this.fingers.get(id).move(x, y);
  fingerUp = (id) => this.fingers.get(id).end();

  setViewport({ width = defaultViewport.width, height = defaultViewport.height, pixelRatio = 1 }) {
    return this.page.setViewport({ width, height, deviceScaleFactor: pixelRatio });
  }
}

class ChromiumDriver extends PuppeteerDriver {
  async open(url) {
    this.devTools = undefined;
    await super.open(url);
  }

  // Puppeteer's own method refuses `forced-colors`.
  async emulateMedia({ colorScheme = '', forcedColors = '', reducedMotion = '' }) {
    this.devTools ??= await this.page.createCDPSession();
    await this.devTools.send('Emulation.setEmulatedMedia', {
      features: [
        { name: 'prefers-color-scheme', value: colorScheme },
        { name: 'forced-colors', value: forcedColors },
        { name: 'prefers-reduced-motion', value: reducedMotion },
      ],
    });
  }
}

export const startChromium = async () => new ChromiumDriver(await launchBrowser());
export const startFirefox = async () => new PuppeteerDriver(await launchFirefox());
