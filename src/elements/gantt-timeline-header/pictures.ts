import { CanvasPainter } from '../../paint/canvas.js';
import type { Scene } from '../../paint/picture.js';
import { paintSvg } from '../../paint/svg.js';
import type { Presenter } from './presenter.js';

function sceneOnScreen({ scene, canvas }: Presenter): Scene {
  if (!canvas.width || !canvas.element.isConnected) throw new Error('The header has no picture: it is not on screen');
  return scene;
}

export function svgOf(presenter: Presenter): string {
  return paintSvg(sceneOnScreen(presenter), presenter.canvas.look);
}

export async function pngOf(presenter: Presenter, pixelRatio: number): Promise<Blob> {
  if (!(pixelRatio > 0)) throw new RangeError(`Invalid pixelRatio: ${pixelRatio} is no positive number`);
  const scene = sceneOnScreen(presenter);
  const { look } = presenter.canvas;
  const painter = new CanvasPainter();
  painter.paint(scene, look, pixelRatio, look.theme.background);
  return painter.canvas.convertToBlob();
}
