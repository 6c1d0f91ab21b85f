import { drawScene, type Look, type Scene } from './picture.js';

/** XML has no way at all to write most control characters or half a surrogate pair. */
function escape(text: string): string {
  return text
    .replace(/[\t\n\r]/g, ' ')
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD')
    .replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function paintSvg(scene: Scene, look: Look): string {
  const { theme } = look;
  const width = Math.round(scene.view.width);
  const height = Math.round(scene.height);
  let fill = escape(theme.background);
  let body = '';
  const rect = (x: number, y: number, w: number, h: number): void => {
    body += `<rect x="${x}" y="${y}" width="${w}" height="${h}" fill="${fill}"/>`;
  };
  rect(0, 0, width, height);
  drawScene(
    {
      pixelRatio: 1,
      useColor: (color) => (fill = escape(color)),
      rect,
      text: (text, x, y) => (body += `<text x="${x}" y="${y}" fill="${fill}">${escape(text)}</text>`),
    },
    scene,
    look,
  );
  const direction = scene.view.isRtl ? ' direction="rtl" text-anchor="end"' : '';
  const [, style = '', weight = '', size = '', family = ''] = /^(\S+) (\S+) (\S+) (.*)/.exec(theme.font) ?? [];
  const font = `font-style="${style}" font-weight="${weight}" font-size="${size}" font-family="${escape(family)}"`;
  const box = `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${box} ${font}${direction} xml:space="preserve">${body}</svg>`;
}
