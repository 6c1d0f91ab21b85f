import { css } from '@lit/reactive-element';
import type { Theme } from '../paint/picture.js';

/** A probe holds the theme as real properties. Its transition reports a change of colour, and its size one of font. */
export const probeStyles = css`
  .probe {
    position: absolute;
    visibility: hidden;
    forced-color-adjust: none;
    color: var(--_color);
    background: inherit;
    box-shadow: inherit;
    border-color: var(--_line) var(--_weekend) var(--_now);
    padding-inline-start: 1px;
    transition: 1ms;
    transition-behavior: allow-discrete;
  }
  .probe::before {
    content: 'Wed0';
  }
  @media (forced-colors: active) {
    .probe {
      background: Canvas;
    }
  }
`;

/** Browsers compute a mixed colour as `color(srgb …)`, which a canvas is slow to read, and drawing programs cannot. */
function plain(color: string): string {
  if (!color.startsWith('color(srgb ')) return color;
  const [red, green, blue, alpha] = color.match(/-?[\d.]+(e-\d+)?/g)?.map(Number) ?? [];
  const channels = [red, green, blue].map((part = 0) => Math.round(part * 255)).join();
  return alpha === undefined ? `rgb(${channels})` : `rgba(${channels},${alpha})`;
}

export function themeOf(probe: HTMLElement): Theme {
  const style = getComputedStyle(probe);
  const isTranslucent = /^rgba|\//.test(style.backgroundColor);
  return {
    font: `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`,
    fontSize: parseFloat(style.fontSize),
    background: plain(style.backgroundColor),
    isSolid: !isTranslucent && style.backgroundImage === 'none' && !style.boxShadow.includes('inset'),
    text: plain(style.color),
    line: plain(style.borderTopColor),
    weekend: plain(style.borderRightColor),
    now: plain(style.borderBottomColor),
  };
}
