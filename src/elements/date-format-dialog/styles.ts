import { css } from 'lit';
import { dialogStyles } from '../../ui/dialog/styles.js';

export const styles = [
  dialogStyles,
  css`
    dialog {
      width: 780px;
      height: 700px;
    }
    td.pattern {
      font-family: ui-monospace, Menlo, Consolas, 'Liberation Mono', monospace;
      font-size: 12px;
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
    label bdi {
      white-space: normal;
    }
    label input {
      flex: 1 1 160px;
      min-width: 0;
      padding: 0 8px;
    }
    .suggestions:has(*) {
      margin-top: 6px;
    }
    summary {
      width: fit-content;
      margin-top: 4px;
      padding-block: 4px;
      cursor: pointer;
    }
    .guide {
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(290px, 1fr));
      gap: 4px 12px;
      max-height: 200px;
      padding: 3px;
      overflow: auto;
      scrollbar-width: thin;
    }
    .guide > div {
      display: grid;
      grid-template-columns: 96px 1fr;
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
    .help code {
      color: var(--_accent);
      font-weight: 700;
    }
  `,
];
