import { css } from 'lit';
import { axisCanvasStyles } from '../../ui/axis-canvas.js';
import { dialogStyles } from '../../dialog/styles.js';

export const styles = [
  dialogStyles,
  axisCanvasStyles,
  css`
    dialog {
      width: 1200px;
      height: 600px;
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
    .narrow [aria-selected='true'] td.flag.opens-group {
      display: flex;
      grid-column: 1 / -1;
      align-items: center;
      gap: 8px;
      padding-block: 0;
    }
    .narrow :is(thead, [aria-selected='false']) .summary:nth-child(3) {
      flex: 0 0 58px;
      padding-inline: 2px 0;
      color: var(--_muted);
      font-size: 12px;
    }
    .row + .flag {
      grid-column: span 2;
    }
    .summary.number {
      grid-column: span 3;
    }
    /* A box of its own, so that it loses its end and not its beginning in a right-to-left table too. */
    .pattern > bdi {
      display: inline-block;
      max-width: 100%;
      overflow: hidden;
      text-overflow: ellipsis;
      vertical-align: top;
    }
    /* A long pattern takes more lines. */
    .dense .pattern > bdi {
      display: -webkit-inline-box;
      -webkit-box-orient: vertical;
      -webkit-line-clamp: 4;
      margin-block: 1px;
      padding-block: 1px;
      font-size: 11px;
      line-height: 1.2;
      vertical-align: middle;
      white-space: pre-wrap;
      overflow-wrap: anywhere;
    }
    .dense [aria-selected='false'] .pattern {
      padding-inline-end: 1px;
    }
    .dense [aria-selected='false'] .choice {
      line-height: 1.2;
      white-space: normal;
    }
    /* A table that leaves rows out counts on their being equally high. */
    .dense:has(tr[aria-hidden]) .pattern > bdi {
      -webkit-line-clamp: 2;
    }
    /* No column can hold the longest patterns, so their fields have a line of their own, as wide as the tier. */
    .dense [aria-selected='true'] td {
      padding-block: 4px;
      line-height: 26px;
      vertical-align: top;
    }
    .dense [aria-selected='true'] :is(select, [type='text'], button) {
      height: 26px;
      line-height: normal;
      vertical-align: top;
    }
    .dense [aria-selected='true'] .choice::after {
      inset-inline-end: calc(8px - var(--_borrowed, 0px));
      top: 13px;
      bottom: auto;
    }
    .dense [aria-selected='true'] .pattern {
      overflow: visible;
    }
    .dense .pattern .editor {
      position: relative;
      z-index: 1;
      margin-top: 3px;
      margin-inline: calc(1px - var(--_before, 0px)) calc(1px - var(--_after, 0px));
    }
    .dense .pattern input {
      font-size: 11px;
    }
    /* Clear of a scroll bar that lies over the table. */
    .dense .pattern:nth-last-child(3) .editor {
      margin-inline-end: calc(14px - var(--_after, 0px));
    }
    /* A fiscal unit's long name borrows from its interval, which has one digit. */
    .dense td.choice:has([value^='fiscal']:checked) {
      --_borrowed: 24px;
      overflow: visible;
    }
    .dense td.choice:has([value^='fiscal']:checked) + td.number {
      padding-inline-start: 25px;
    }
    .dense td.choice:has([value^='fiscal']:checked) + td.number input {
      padding: 0;
      text-align: center;
    }
    .dense .choice select {
      width: calc(100% + var(--_borrowed, 0px));
      padding-inline: 3px 11px;
    }
    /* The column itself shows how the pattern reads. */
    .dense [aria-selected='true'] .pattern:not(.composing)::before {
      content: attr(data-sample);
      display: flex;
      align-items: safe center;
      height: 26px;
      padding-inline-start: 2px;
      overflow: hidden;
      color: var(--_muted);
      font-size: 11px;
      line-height: 13px;
      white-space: normal;
    }
    /* Where a field stays in its column, it spreads as far as it must while it is typed in. */
    @supports (field-sizing: content) {
      table:not(.narrow, .dense) .pattern:has(input:focus) {
        overflow: visible;
      }
      table:not(.narrow, .dense) .pattern:not(.composing) .editor {
        justify-content: flex-end;
      }
      table:not(.narrow, .dense) .pattern input:focus {
        position: relative;
        flex: 1 0 auto;
        width: auto;
        max-width: 240px;
        field-sizing: content;
      }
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
    .options + .options {
      margin-top: -4px;
    }
    .tier {
      display: flex;
      align-items: center;
      gap: 10px;
      padding-inline-start: 14px;
      border-inline-start: 1px solid var(--_line);
      white-space: nowrap;
    }
    .tier b {
      color: var(--_accent);
      font-size: 12px;
      font-weight: 600;
    }
    .tier label {
      flex-wrap: nowrap;
    }
    .tier [type='text'] {
      width: 10em;
      padding: 0 6px;
    }
    .tier :disabled {
      opacity: 0.45;
    }
    ::placeholder {
      color: var(--_muted);
      opacity: 0.8;
    }
    @container (max-width: 700px) {
      .tier {
        flex: 1 0 100%;
        padding: 0;
        border: 0;
      }
      .tier b {
        min-width: 4.5em;
      }
      .tier label:last-child,
      .tier [type='text'] {
        flex: 1;
        width: 0;
      }
      .tier [type='text'] {
        font-size: 16px;
      }
    }
    .options .muted {
      margin-inline-start: auto;
    }
  `,
];
