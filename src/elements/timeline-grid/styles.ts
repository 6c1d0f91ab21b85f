import { css } from '@lit/reactive-element';
import { probeStyles } from '../../ui/probe.js';
import { theme } from '../../ui/theme.js';

export const styles = [
  theme,
  probeStyles,
  css`
    :host {
      display: block;
      position: relative;
      overflow: hidden;
      pointer-events: none;
    }
    div,
    canvas {
      position: absolute;
      top: 0;
      height: 100%;
    }
    /* As wide as the header, so that the two begin together from the right too. */
    div {
      inset-inline-start: 0;
    }
    canvas {
      left: 0;
      image-rendering: pixelated;
    }
  `,
];
