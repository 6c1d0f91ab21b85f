import { css } from 'lit';

export const tableStyles = css`
  .scroller {
    flex: 1;
    min-height: 130px;
    overflow: auto;
    overflow-anchor: none;
    overscroll-behavior: contain;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    scrollbar-width: thin;
  }
  table {
    width: 100%;
    border-spacing: 0;
    table-layout: fixed;
    color: inherit;
    font: inherit;
  }
  thead {
    position: sticky;
    top: 0;
    z-index: 1;
    background: var(--_raised);
  }
  th,
  td {
    padding: 0 7px;
    overflow: hidden;
    border-bottom: 1px solid color-mix(in srgb, var(--_line) 50%, transparent);
    text-align: start;
    text-overflow: ellipsis;
  }
  th {
    padding-block: 5px;
    padding-inline-end: 0;
    border-color: var(--_line);
    font-size: 12px;
    font-weight: 600;
    line-height: 1.2;
    vertical-align: bottom;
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
    clip-path: inset(50%);
  }
  td {
    height: 32px;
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
    padding: 0 2px;
  }
  table :focus-visible:not(dialog, [type='checkbox']) {
    outline-offset: -2px;
  }
  [aria-selected='false'] td:is(.warning, .error, .blocker) {
    background: color-mix(in srgb, var(--_tone) 9%, transparent);
    color: var(--_tone);
    text-decoration: underline wavy;
  }
  td:is(.warning, .error, .blocker) input {
    border-color: var(--_tone);
    outline-color: var(--_tone);
    box-shadow: inset 0 0 0 1px var(--_tone);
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
  td select {
    padding: 0;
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
  .dense,
  .dense th {
    font-size: 11.5px;
  }
  .dense :is(th, td) {
    padding-inline: 4px 0;
  }

  /* Too narrow for every column: each row shows its summary, and the selected one opens into a form. */
  .narrow,
  .narrow :is(thead, tbody) {
    display: block;
  }
  .narrow tr {
    display: flex;
  }
  .narrow :is(th, td) {
    flex: 1 1 0;
    border-inline: 0;
  }
  .narrow .row {
    flex: 0 0 50px;
  }
  .narrow :is(thead, [aria-selected='false']) :is(th, td):not(.summary) {
    display: none;
  }
  .narrow [aria-selected='false'] td {
    height: 36px;
    line-height: 35px;
  }
  .narrow [aria-selected='true'] {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(140px, 1fr));
    align-items: end;
    gap: 6px;
    padding: 8px;
  }
  .narrow [aria-selected='true'] td {
    height: auto;
    padding: 2px;
    border: 0;
    box-shadow: none;
    white-space: normal;
  }
  .narrow [aria-selected='true'] td::before {
    content: attr(data-name);
    display: block;
    margin-bottom: 2px;
    color: var(--_muted);
    font-size: 11px;
  }
  .narrow [aria-selected='true'] .opens-group {
    grid-column-start: 1;
  }
  .narrow td :is(select, [type='text'], button) {
    min-width: 32px;
    min-height: 32px;
    /* Below this size, iOS zooms the page when a field takes the focus. */
    font-size: 16px;
  }
  .narrow [type='checkbox'] {
    width: 22px;
    height: 22px;
    margin-block: 5px;
  }
  @media (forced-colors: active) {
    [aria-selected='true'] {
      outline: 2px solid Highlight;
      outline-offset: -2px;
    }
  }
`;
