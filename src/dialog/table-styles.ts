import { css } from 'lit';

export const tableStyles = css`
  .scroller {
    flex: 1;
    min-height: max(140px, var(--_form, 0px));
    overflow: auto;
    contain: strict;
    overflow-anchor: none;
    outline: none !important;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    scrollbar-width: thin;
  }
  table {
    width: 100%;
    border-spacing: 0;
    color: inherit;
    font: inherit;
  }
  thead {
    position: sticky;
    top: 0;
    z-index: 2;
    background: var(--_raised);
  }
  th,
  td {
    padding: 0 7px;
    border-bottom: 1px solid color-mix(in srgb, var(--_line) 50%, transparent);
    text-align: start;
  }
  th {
    padding-block: 5px;
    padding-inline-end: 3px;
    border-color: var(--_line);
    font-size: 12px;
    font-weight: 600;
    line-height: 1.2;
    vertical-align: bottom;
    word-break: keep-all;
  }
  th:has(small) {
    position: relative;
    padding-top: 21px;
  }
  /* Every heading names its group, but the eye needs that only once. */
  small {
    position: absolute;
    top: 5px;
    color: var(--_accent);
    font-size: inherit;
    white-space: nowrap;
  }
  table:not(.narrow) th:not(.opens-group) small {
    width: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
  /* Only headings widen a column, so that none is cut and nothing shifts with the selection. */
  td {
    max-width: 0;
    /* Clear of the headings, which stay in view. */
    scroll-margin-top: 56px;
    height: 32px;
    overflow: clip;
    text-overflow: ellipsis;
    white-space: nowrap;
    cursor: default;
  }
  bdi {
    white-space: pre;
  }
  td.row,
  .off {
    color: var(--_muted);
  }
  td.off:not(:has(input, select)) {
    text-decoration: line-through;
  }
  abbr {
    color: var(--_accent);
    font-weight: 700;
    text-decoration: none;
  }
  .opens-group {
    border-inline-start: 1px solid var(--_line);
  }
  [aria-selected='false']:hover {
    background: var(--_raised);
  }
  [aria-selected='true'] {
    background: var(--_selected);
  }
  [aria-selected='true'] .row {
    box-shadow: inset 3px 0 var(--_accent);
    color: inherit;
  }
  [aria-selected='true'] .row:dir(rtl) {
    box-shadow: inset -3px 0 var(--_accent);
  }
  [aria-selected='true'] td:is(.text, .pattern, .number, .choice) {
    padding-inline: 2px;
  }
  table :focus-visible:not(dialog, [type='checkbox']) {
    outline-offset: -2px;
  }
  [aria-selected='false'] td:is(.warning, .error, .blocker) {
    background: color-mix(in srgb, var(--_tone) 9%, transparent);
    color: var(--_tone);
    text-decoration: underline wavy;
  }
  :is(td, .tier):is(.warning, .error, .blocker) [type='text'] {
    border-color: var(--_tone);
    outline-color: var(--_tone);
    box-shadow: inset 0 0 0 1px var(--_tone);
  }
  td[contenteditable]:not(.composing) {
    caret-color: transparent;
  }
  /* Not hidden: the caret stands beside them, and would lose its place. */
  .composing :is(input, button) {
    position: absolute;
    opacity: 0;
  }
  .editor {
    display: flex;
    gap: 2px;
  }
  td :is(select, [type='text'], button) {
    min-height: 26px;
    border-radius: calc(var(--_radius) - 2px);
  }
  td select,
  td [type='text'] {
    width: 100%;
    min-width: 0;
    padding: 0 4px;
    text-overflow: ellipsis;
  }
  /* The browser's own arrow takes twice the room. */
  td select {
    padding-inline-end: 12px;
    appearance: none;
  }
  [aria-selected='true'] .choice {
    position: relative;
  }
  [aria-selected='true'] .choice::after {
    content: '';
    position: absolute;
    inset-inline-end: 8px;
    bottom: 14px;
    padding: 2px;
    border: solid;
    border-width: 0 1.5px 1.5px 0;
    rotate: 45deg;
    pointer-events: none;
  }
  .editor:dir(rtl) input {
    text-align: right;
  }
  td button {
    flex: 0 0 24px;
    padding: 0;
  }
  .number,
  .row {
    font-variant-numeric: tabular-nums;
  }
  [type='checkbox'] {
    width: 15px;
    height: 15px;
    vertical-align: middle;
  }
  span.flag {
    display: inline-block;
    width: 7px;
    margin-inline: 4px;
    border: solid var(--_muted);
    border-width: 0 0 1px;
    vertical-align: 3px;
  }
  span.on {
    width: 6px;
    height: 11px;
    border-width: 0 2px 2px 0;
    rotate: 45deg;
    vertical-align: 0;
  }
  .empty {
    margin: 24px;
    color: var(--_muted);
    text-align: center;
  }
  .dense {
    font-size: 12px;
  }
  .dense th {
    font-size: 11px;
    font-weight: 500;
  }
  .dense small {
    font-weight: 600;
  }
  .dense :is(th, td):where(:not(.row)) {
    padding-inline: 4px 2px;
  }
  .dense td button {
    flex-basis: 20px;
  }
  @media (forced-colors: active) {
    [aria-selected='true'] {
      outline: 2px solid Highlight;
      outline-offset: -2px;
    }
  }
`;
