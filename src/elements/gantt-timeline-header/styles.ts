import { css } from '@lit/reactive-element';
import { axisCanvasStyles } from '../../ui/axis-canvas.js';
import { theme } from '../../ui/theme.js';

export const styles = [
  theme,
  axisCanvasStyles,
  css`
    :host {
      display: block;
      position: relative;
      /* Unlike 100% it leaves room for margins, and unlike auto it fills a flex row. */
      width: -moz-available;
      width: -webkit-fill-available;
      width: stretch;
      min-width: 0;
      height: calc(var(--timeline-font-size, 12px) * 4.5);
      box-sizing: border-box;
      outline: none;
    }
    .axis {
      outline: none;
      -webkit-user-select: none;
      user-select: none;
      -webkit-touch-callout: none;
    }
    .axis:focus-visible::after {
      content: '';
      position: absolute;
      inset: 0;
      border: 2px solid var(--_accent);
    }
    .movable {
      cursor: grab;
      touch-action: pan-y;
    }
    [data-drag='pan'] {
      cursor: grabbing;
    }
    [data-drag='stretch'] {
      cursor: ew-resize;
    }
    .unseen {
      position: absolute;
      top: 0;
      width: 1px;
      height: 1px;
      overflow: hidden;
      clip-path: inset(50%);
    }
    .ladder {
      position: absolute;
      top: 0;
      visibility: hidden;
      contain: strict;
    }
    .ladder,
    .ladder div {
      width: 1px;
      height: 1px;
    }
  `,
];
