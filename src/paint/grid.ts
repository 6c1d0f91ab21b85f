import { drawShades, lineAt, type Picture, type Theme } from './picture.js';

/** A span's tint lies behind the host's bars. */
const SPAN_OPACITY = 0.12;

/** Draws what continues below an axis, on a canvas one pixel high. `theme` gives the grid's own colours. */
export function drawGrid(context: CanvasRenderingContext2D, ofAxis: Picture, theme: Theme): void {
  const picture = { ...ofAxis, look: { ...ofAxis.look, theme } };
  const { scene, look, pixelRatio, lineWidth } = picture;
  const useColor = (color: string): string => (context.fillStyle = color);
  const drawLine = (x: number): void => context.fillRect(lineAt(x, picture), 0, lineWidth, 1);

  context.clearRect(0, 0, context.canvas.width, 1);
  drawShades({ useColor, rect: (...box) => context.fillRect(...box) }, picture, 0, 1);

  context.globalAlpha = SPAN_OPACITY;
  for (const { left, right, color } of scene.spans) {
    const from = Math.round(left * pixelRatio);
    useColor(look.colorOf(color));
    context.fillRect(from, 0, Math.max(lineWidth, Math.round(right * pixelRatio) - from), 1);
  }
  context.globalAlpha = 1;

  useColor(theme.line);
  for (const { ticks } of scene.tiers) ticks.forEach(drawLine);
  for (const { x, color } of scene.deadlines) {
    useColor(look.colorOf(color));
    drawLine(x);
  }
  useColor(theme.now);
  if (scene.now !== undefined) drawLine(scene.now);
}
