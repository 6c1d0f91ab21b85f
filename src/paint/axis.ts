import { drawFoot, footHeightOf } from './foot.js';
import { drawShades, lineAt, type Picture, type Surface } from './picture.js';

// As parts of the font's size: what puts the middle of digits on the middle of a tier, and how far a `y` hangs down.
const BASELINE_DROP = 0.36;
const DESCENT = 0.22;

/** Draws everything but the background. The screen, paper and both exports all come through here. */
export function drawAxis(surface: Surface, picture: Picture): void {
  const { scene, pixelRatio, lineWidth } = picture;
  const { theme } = picture.look;
  const { tiers, shadedTier, hint } = scene;
  const snap = (length: number): number => Math.round(length * pixelRatio);
  const width = snap(scene.mapping.width);
  const height = snap(picture.height);
  const topOf = (tier: number): number => Math.round((height * tier) / tiers.length);
  const heightOf = (tier: number): number => topOf(tier + 1) - topOf(tier);
  const lowestBaseline = scene.hasFoot ? height - footHeightOf(picture) - snap(DESCENT * theme.fontSize) : Infinity;
  const baselineAt = (middle: number): number =>
    Math.min(lowestBaseline, Math.round(middle + theme.fontSize * BASELINE_DROP * pixelRatio));

  if (shadedTier !== undefined) drawShades(surface, picture, topOf(shadedTier), heightOf(shadedTier));

  surface.useColor(theme.line);
  tiers.forEach(({ ticks }, tier) => {
    const [top, tierHeight] = [topOf(tier), heightOf(tier)];
    for (const x of ticks) surface.rect(lineAt(x, picture), top, lineWidth, tierHeight);
    if (tier && scene.divider) surface.rect(0, top, width, lineWidth);
  });
  surface.rect(0, height - lineWidth, width, lineWidth);

  if (scene.hasFoot) drawFoot(surface, picture);

  surface.useColor(theme.text);
  tiers.forEach(({ labels }, tier) => {
    const baseline = baselineAt(topOf(tier) + heightOf(tier) / 2);
    for (const { text, left } of labels) surface.text(text, snap(left), baseline);
  });
  if (hint) surface.text(hint.text, snap(hint.left), baselineAt(height / 2));
}
