import type { TextMeasurer } from '../timeline/layout.js';
import { contextOf } from './measurer.js';
import { drawScene, type Scene, type Theme } from './picture.js';

/** Sizes `canvas` to the scene and paints it, over a clear ground unless a `background` is given. */
export function paintCanvas(
  canvas: OffscreenCanvas,
  scene: Scene,
  theme: Theme,
  measurer: TextMeasurer,
  pixelRatio: number,
  background?: string,
): void {
  const width = Math.max(1, Math.round(scene.view.width * pixelRatio));
  const height = Math.max(1, Math.round(scene.height * pixelRatio));
  if (canvas.width !== width) canvas.width = width;
  if (canvas.height !== height) canvas.height = height;

  const context = contextOf(canvas);
  context.clearRect(0, 0, width, height);
  if (background) {
    context.fillStyle = background;
    context.fillRect(0, 0, width, height);
  }
  // Text is drawn at the size at which it was measured, and scaled: hinting makes other sizes other widths.
  context.save();
  context.scale(pixelRatio, pixelRatio);
  context.font = theme.font;
  context.textAlign = 'left';
  context.direction = scene.view.isRtl ? 'rtl' : 'ltr';
  drawScene(
    {
      pixelRatio,
      useColor: (color) => (context.fillStyle = color),
      rect: (x, y, w, h) => context.fillRect(x / pixelRatio, y / pixelRatio, w / pixelRatio, h / pixelRatio),
      text: (text, left, baseline) => context.fillText(text, left / pixelRatio, baseline / pixelRatio),
    },
    scene,
    theme,
    measurer,
  );
  context.restore();
}
