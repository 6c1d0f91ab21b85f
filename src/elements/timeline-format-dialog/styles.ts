import { css } from 'lit';
import { axisCanvasStyles } from '../../ui/axis-canvas.js';
import { dialogStyles } from '../../dialog/styles.js';

export const styles = [
  dialogStyles,
  axisCanvasStyles,
  css`
    dialog {
      width: 1200px;
      height: 560px;
    }
    dialog:has(.dense) {
      width: 1320px;
    }
    dialog:has(.narrow) {
      width: 720px;
      height: 720px;
    }
    /* The form of a narrow table: a tier takes one line, or two on a phone. */
    .number,
    .choice {
      grid-column: span 2;
    }
    .pattern {
      grid-column: span 3;
    }
    .choice.opens-group {
      grid-column: 1 / span 4;
    }
    .flag.opens-group {
      grid-column: 1 / -1;
    }
    .row + .flag {
      grid-column: span 2;
    }
    .summary.number {
      grid-column: span 3;
    }
    .preview {
      height: calc(var(--timeline-font-size, 12px) * 4.5);
      box-sizing: content-box;
      overflow: hidden;
      border: solid var(--_line);
      border-width: 1px 1px 0;
      border-radius: var(--_radius) var(--_radius) 0 0;
    }
    .options,
    label {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: 4px 14px;
    }
    label {
      gap: 6px;
      min-height: 28px;
    }
    .options .muted {
      margin-inline-start: auto;
    }
  `,
];
