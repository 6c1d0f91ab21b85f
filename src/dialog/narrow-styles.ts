import { css } from 'lit';

/** Too narrow for every column: each row shows its summary, and the selected one opens into a form. */
export const narrowStyles = css`
  .narrow,
  .narrow :is(thead, tbody) {
    display: block;
  }
  .narrow thead {
    position: static;
  }
  .narrow tr {
    display: flex;
  }
  .narrow :is(th, td) {
    flex: 1 1 0;
    border-inline: 0;
  }
  .narrow .row {
    flex: 0 0 42px;
    padding-inline-end: 0;
  }
  .narrow :is(thead, [aria-selected='false']) :is(th, td):not(.summary) {
    display: none;
  }
  .narrow [aria-selected='false'] td {
    height: 36px;
    line-height: 35px;
  }
  /* The samples that do not fit fall to a line that is not shown. */
  .narrow td:has(.sample) {
    padding-inline: 4px 0;
    white-space: normal;
  }
  .sample {
    display: inline-block;
    max-width: calc(100% - 3px);
    margin: 6px 0;
    margin-inline-end: 3px;
    padding: 0 5px;
    overflow: hidden;
    border: 1px solid color-mix(in srgb, var(--_line) 60%, transparent);
    border-radius: 3px;
    background: var(--_raised);
    font-size: 12px;
    line-height: 21px;
    text-overflow: ellipsis;
    vertical-align: top;
  }
  .narrow td {
    min-width: 0;
    max-width: none;
  }
  .narrow [aria-selected='true'] td:focus-visible {
    outline-offset: 2px;
  }
  .narrow [aria-selected='true'] {
    display: grid;
    grid-template-columns: repeat(6, 1fr);
    align-items: end;
    gap: 2px;
    padding: 6px;
  }
  @container (min-width: 554px) {
    .narrow [aria-selected='true'] {
      grid-template-columns: repeat(12, 1fr);
    }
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
    line-height: 1.2;
  }
  .narrow [aria-selected='true'] td.row {
    align-self: stretch;
    box-shadow: none;
    line-height: 32px;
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
  .narrow .choice::after {
    margin: 3px;
  }
`;
