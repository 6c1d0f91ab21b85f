import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer from 'puppeteer-core';

export const defaultViewport = { width: 1280, height: 800 };

function findProgram(variable, names, places) {
  const chosen = process.env[variable];
  if (chosen && !existsSync(chosen)) throw new Error(`${variable} names ${chosen}, which does not exist.`);
  const onPath = names.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)));
  return chosen || [...onPath, ...places].find((file) => existsSync(file));
}

async function findChromium() {
  const executablePath = findProgram(
    'CHROME_PATH',
    ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'],
    [
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
      'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
    ],
  );
  if (executablePath) return { executablePath };
  if (process.platform !== 'linux') throw new Error('Found no Chrome or Chromium. Install one, or set CHROME_PATH.');
  const { default: packaged } = await import('@sparticuz/chromium');
  return { executablePath: await packaged.executablePath(), headless: 'shell' };
}

/** Starts headless Chromium. Takes Puppeteer's launch options; `args` add to the usual ones. */
export async function launchBrowser({ args = [], ...options } = {}) {
  return puppeteer.launch({
    ...(await findChromium()),
    defaultViewport,
    pipe: true,
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--no-pings',
      // Chromium refuses to start its sandbox as root.
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
      ...args,
    ],
    ...options,
  });
}

/** Starts headless Firefox. */
export async function launchFirefox() {
  const executablePath = findProgram(
    'FIREFOX_PATH',
    ['firefox-esr', 'firefox'],
    ['/Applications/Firefox.app/Contents/MacOS/firefox', 'C:\\Program Files\\Mozilla Firefox\\firefox.exe'],
  );
  if (!executablePath) throw new Error('Found no Firefox. Install it, or set FIREFOX_PATH.');
  return puppeteer.launch({ browser: 'firefox', executablePath, defaultViewport });
}
