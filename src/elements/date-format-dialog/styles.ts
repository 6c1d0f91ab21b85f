import { css } from 'lit';
import { dialogStyles } from '../../dialog/styles.js';

export const styles = [
  dialogStyles,
  css`
    dialog {
      width: 830px;
      height: 700px;
    }
    /* The form of a narrow table. */
    .text {
      grid-column: 2 / -1;
    }
    .opens-group {
      grid-column: 1 / -1;
    }
    .pattern :is(bdi, input) {
      font-family: var(--_monospace);
    }
    strong {
      color: var(--_error);
      font-weight: 600;
    }
    label,
    .suggestions,
    .guide div div {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: 4px;
    }
    label > span {
      display: grid;
      margin-inline-end: 8px;
    }
    .muted span {
      display: inline-block;
    }
    label bdi {
      white-space: normal;
    }
    label input {
      flex: 1 1 160px;
      min-width: 0;
      padding: 0 8px;
    }
    .suggestions,
    .help .note {
      margin-top: 6px;
    }
    .help [aria-expanded] {
      margin-block: 6px 2px;
      padding: 0;
      border: 0;
      text-align: start;
    }
    [aria-expanded]::before {
      content: '';
      display: inline-block;
      margin: 0 5px 2px 2px;
      padding: 2px;
      border: solid;
      border-width: 0 2px 2px 0;
      rotate: 45deg;
    }
    [aria-expanded='true']::before {
      margin-bottom: 0;
      rotate: 225deg;
    }
    .guide {
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(min(330px, 100%), 1fr));
      gap: 4px 12px;
      max-height: 186px;
      padding: 6px 8px;
      border: 1px solid var(--_line);
      border-radius: var(--_radius);
      overflow: auto;
      scrollbar-width: thin;
    }
    .guide > div {
      display: grid;
      grid-template-columns: 110px 1fr;
      align-items: baseline;
      gap: 4px;
      font-size: 12px;
    }
    .help button {
      max-width: 100%;
      min-height: 24px;
      padding: 0 6px;
      overflow: hidden;
      border-color: var(--_line);
    }
    .help [aria-current='true'] {
      border-color: var(--_accent);
      box-shadow: inset 0 0 0 1px var(--_accent);
    }
    .help input[aria-invalid='true'] {
      border-color: var(--_error);
      outline-color: var(--_error);
    }
    .help code {
      color: var(--_accent);
      font-weight: 700;
    }
  `,
];
