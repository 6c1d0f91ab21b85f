import { drawAxis } from './axis.js';
import { directionOf } from './direction.js';
import type { Picture } from './picture.js';

/** XML has no way at all to write most control characters or half a surrogate pair. */
function escape(text: string): string {
  return text
    .replace(/[\t\n\r]/g, ' ')
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD')
    .replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function paintSvg(picture: Picture): string {
  const { theme } = picture.look;
  const { mapping } = picture.scene;
  const width = Math.round(mapping.width);
  const height = Math.round(picture.height);
  let fill = escape(theme.background);
  let body = '';
  const rect = (x: number, y: number, w: number, h: number): void => {
    body += `<rect x="${x}" y="${y}" width="${w}" height="${h}" fill="${fill}"/>`;
  };
  rect(0, 0, width, height);
  drawAxis(
    {
      useColor: (color) => (fill = escape(color)),
      rect,
      named(name, draw) {
        body += `<g><title>${escape(name)}</title>`;
        draw();
        body += '</g>';
      },
      text(text, x, y) {
        const direction = directionOf(text, mapping.isRtl) === 'rtl' ? ' direction="rtl" text-anchor="end"' : '';
        body += `<text x="${x}" y="${y}" fill="${fill}"${direction}>${escape(text)}</text>`;
      },
    },
    picture,
  );
  const [, style = '', weight = '', size = '', family = ''] = /^(\S+) (\S+) (\S+) (.*)/.exec(theme.font) ?? [];
  const font = `font-style="${style}" font-weight="${weight}" font-size="${size}" font-family="${escape(family)}"`;
  const box = `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${box} ${font} xml:space="preserve">${body}</svg>`;
}
