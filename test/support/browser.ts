import { executeServerCommand } from '@web/test-runner-commands';

export type Engine = 'chromium' | 'firefox' | 'webkit';

export const engine = document.documentElement.dataset.engine as Engine;

/** Calls a method of the engine's driver, in scripts/test-runner/. */
export async function drive<Result = void>(method: string, ...args: unknown[]): Promise<Result> {
  const { value } = await executeServerCommand<{ value: Result }, unknown>('driver', { method, args });
  return value;
}

export async function nextFrame(): Promise<void> {
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

// What the drivers cannot do, as reasons for `itExcept`.
export const noRightButton = { webkit: 'the driver releases only the left button' };
export const noTouch = { webkit: 'the driver has no touch input' };
export const noWheelWithKeys = { webkit: 'the driver sends wheel events without the held keys' };
export const noNonAsciiTyping = { webkit: 'the driver types only what a US keyboard has' };
export const noPixelRatio = { webkit: 'the driver cannot change the pixel ratio' };
export const noNarrowViewport = { webkit: 'the window is at least 450 pixels wide' };
export const noMediaEmulation = {
  firefox: 'the driver cannot emulate media features',
  webkit: 'the driver cannot emulate media features',
};

/** Like `it`, but skips the test in the named engines, and shows the reason in its name. */
export function itExcept(reasons: Partial<Record<Engine, string>>, name: string, test: Mocha.AsyncFunc | Mocha.Func) {
  const reason = reasons[engine];
  if (reason) it.skip(`${name} (skipped in ${engine}: ${reason})`, test);
  else it(name, test);
}

/** What is left out returns to its default: 1280 by 800, at ratio 1. */
export async function setViewport(viewport: { width?: number; height?: number; pixelRatio?: number } = {}) {
  await drive('setViewport', viewport);
  await nextFrame();
}

export interface Media {
  colorScheme?: 'light' | 'dark';
  forcedColors?: 'none' | 'active';
  reducedMotion?: 'no-preference' | 'reduce';
}

/** What is left out returns to its default. Chromium only: see `noMediaEmulation`. */
export async function emulateMedia(media: Media = {}) {
  if (engine === 'chromium') await drive('emulateMedia', media);
  else if (Object.keys(media).length > 0) throw new Error(`The ${engine} driver cannot emulate media features.`);
  await nextFrame();
}

/** What the screen shows in the element's box, in device pixels. */
export async function screenshotPixels(element: Element): Promise<ImageData> {
  await nextFrame();
  const image = new Image();
  image.src = `data:image/png;base64,${await drive<string>('screenshot')}`;
  await image.decode();
  const box = element.getBoundingClientRect();
  const [x, y, width, height] = [box.x, box.y, box.width, box.height].map((css) => Math.round(css * devicePixelRatio));
  const context = new OffscreenCanvas(width, height).getContext('2d')!;
  context.drawImage(image, -x, -y);
  return context.getImageData(0, 0, width, height);
}
