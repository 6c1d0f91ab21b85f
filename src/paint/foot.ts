import type { Marker } from '../view/markers.js';
import { lineAt, type Picture, type Surface } from './picture.js';

/** In CSS pixels. Low tiers take the least. */
const [LEAST_HEIGHT, MOST_HEIGHT] = [4, 6];

/** The device pixels at the foot of the axis that its markers take. They stand there, since a line would strike through a label. */
export function footHeightOf({ scene, height, look, pixelRatio }: Picture): number {
  if (!scene.hasFoot) return 0;
  const belowLabels = height / (scene.tiers.length || 1) / 2 - 0.6 * look.theme.fontSize;
  return Math.round(Math.max(LEAST_HEIGHT, Math.min(MOST_HEIGHT, belowLabels)) * pixelRatio);
}

/** A span is a bar, a deadline a peak, and now a pointer to the chart. */
export function drawFoot(surface: Surface, picture: Picture): void {
  const { scene, look, pixelRatio, lineWidth } = picture;
  const bottom = Math.round(picture.height * pixelRatio);
  const rows = footHeightOf(picture);
  const drawTriangle = (x: number, isPeak: boolean): void => {
    for (let row = 0; row < rows; row++) {
      const half = isPeak ? rows - 1 - row : row;
      surface.rect(lineAt(x, picture) - half, bottom - 1 - row, 2 * half + lineWidth, 1);
    }
  };

  const barHeight = Math.round(rows / 2);
  const drawMarker = ({ name, color }: Pick<Marker, 'name' | 'color'>, draw: () => void): void => {
    surface.useColor(look.colorOf(color));
    if (surface.named) surface.named(name, draw);
    else draw();
  };
  for (const span of scene.spans) {
    const from = Math.round(span.left * pixelRatio);
    const width = Math.max(lineWidth, Math.round(span.right * pixelRatio) - from);
    drawMarker(span, () => surface.rect(from, bottom - barHeight, width, barHeight));
  }
  for (const deadline of scene.deadlines) drawMarker(deadline, () => drawTriangle(deadline.x, true));
  if (scene.now === undefined) return;
  surface.useColor(look.theme.now);
  drawTriangle(scene.now, false);
}
