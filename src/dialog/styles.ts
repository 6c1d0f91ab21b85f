import { css } from 'lit';
import { theme } from '../ui/theme.js';
import { narrowStyles } from './narrow-styles.js';
import { tableStyles } from './table-styles.js';

const frameStyles = css`
  :host {
    position: absolute;
    --_monospace: ui-monospace, Menlo, Consolas, 'Liberation Mono', monospace;
    --_error: color-mix(in srgb, #e5242a 64%, var(--_color));
    --_warning: color-mix(in srgb, #d98200 62%, var(--_color));
    --_selected: color-mix(in srgb, var(--_accent) 13%, var(--_background));
  }
  * {
    box-sizing: border-box;
  }
  dialog {
    /* Also outside the top layer, where only its size tells that a hidden view is back. */
    position: fixed;
    inset: 0;
    flex-direction: column;
    gap: 10px;
    max-width: calc(100% - 16px);
    /* Not in viewport units, which CSS zoom multiplies. */
    max-height: calc(100% - 16px);
    container-type: inline-size;
    padding: 0 14px;
    overflow: auto;
    scroll-padding-bottom: 90px;
    overscroll-behavior: contain;
    border: 1px solid var(--_line);
    border-radius: calc(var(--_radius) * 1.6);
    outline: none;
    background: var(--_background);
    color: var(--_color);
    box-shadow: 0 16px 48px #0004;
    font-size: 13px;
    font-style: normal;
    font-weight: 400;
    line-height: 1.35;
    text-align: start;
    text-transform: none;
    white-space: normal;
    cursor: auto;
    pointer-events: auto;
    accent-color: var(--_accent);
  }
  dialog:is([open], :popover-open) {
    display: flex;
  }
  dialog > * {
    flex: none;
  }
  :modal::backdrop {
    background: #0005;
  }
  /* Unlike hiding, this keeps the focus and the table's scroll position. */
  @media print {
    dialog,
    ::backdrop {
      opacity: 0;
    }
  }
  .bar,
  .tools,
  .buttons,
  .buttons > div {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 6px;
  }
  .bar {
    margin-bottom: -10px;
    padding-block: 8px;
    -webkit-user-select: none;
    user-select: none;
  }
  [popover] .bar {
    cursor: move;
    touch-action: none;
  }
  #keys {
    flex: 1 1 0;
    margin-inline-start: 10px;
    overflow: hidden;
    font-size: 12px;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  h2 {
    margin: 0;
    font-size: 15px;
    font-weight: 600;
  }
  .tools {
    gap: 2px;
  }
  .buttons {
    position: sticky;
    bottom: 0;
    z-index: 2;
    justify-content: space-between;
    margin-top: -6px;
    padding: 6px 0 12px;
    background: inherit;
  }
  .buttons > :last-child {
    margin-inline-start: auto;
  }
  button,
  input,
  select {
    margin: 0;
    color: inherit;
    font: inherit;
  }
  button,
  select,
  [type='text'] {
    min-height: 28px;
    border: 1px solid color-mix(in srgb, var(--_color) 32%, var(--_background));
    border-radius: var(--_radius);
    background: var(--_background);
  }
  button {
    padding: 0 12px;
    cursor: pointer;
  }
  .buttons button {
    min-width: 64px;
    min-height: 30px;
  }
  button:enabled:hover {
    background: var(--_raised);
  }
  button:disabled {
    opacity: 0.45;
    cursor: default;
  }
  .primary {
    border-width: 2px;
    font-weight: 600;
  }
  @media (forced-colors: none) {
    .primary,
    button.primary:enabled:hover {
      border-color: var(--_accent);
      background: var(--_accent);
      color: var(--_background);
    }
  }
  .tools button,
  .link,
  .grip {
    padding: 0 8px;
    border-color: transparent;
    background: none;
  }
  .grip {
    width: 24px;
    margin-inline: -7px -4px;
    padding: 6px;
    background: radial-gradient(var(--_muted) 1px, transparent 1.4px) content-box 0 0 / 5px 5px;
    cursor: inherit;
    forced-color-adjust: none;
  }
  .grip:enabled:hover {
    background: radial-gradient(var(--_color) 1px, transparent 1.4px) content-box 0 0 / 5px 5px;
  }
  :focus-visible:not(dialog) {
    outline: 2px solid var(--_accent);
    outline-offset: 1px;
  }
  #notes {
    display: grid;
    gap: 4px;
  }
  #notes:not(:has(p)) {
    margin-top: -10px;
  }
  .note {
    --_tone: var(--_accent);
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 4px;
    min-height: 30px;
    margin: 0;
    padding: 3px 10px;
    border-inline-start: 3px solid var(--_tone);
    border-radius: 3px;
    background: color-mix(in srgb, var(--_tone) 8%, var(--_background));
    overflow-wrap: anywhere;
  }
  :is(.note, td, .tier):is(.error, .blocker) {
    --_tone: var(--_error);
  }
  :is(.note, td, .tier).warning {
    --_tone: var(--_warning);
  }
  .link {
    min-height: 24px;
    color: var(--_accent);
    font-weight: 600;
    text-decoration: underline;
    unicode-bidi: plaintext;
  }
  code {
    font: 12px var(--_monospace);
    white-space: pre-wrap;
  }
  .note code {
    margin-inline-end: 6px;
  }
  .note:dir(rtl) code {
    margin-inline: 6px 0;
  }
  mark {
    background: none;
    color: var(--_tone);
    font-weight: 700;
    text-decoration: underline wavy;
  }
  .muted {
    color: var(--_muted);
  }
  /* On a phone a modal dialog is the whole screen, or the one below it would show a second OK. */
  @media (max-width: 700px) {
    dialog:modal {
      width: 100%;
      max-width: none;
      height: 100%;
      max-height: none;
      border: 0;
      border-radius: 0;
    }
  }
  @container (max-width: 670px) {
    #keys {
      display: none;
    }
    .bar {
      justify-content: flex-end;
      gap: 0 4px;
    }
    h2 {
      flex: auto;
    }
    /* They flow on from the title, which saves a line. */
    .tools {
      display: contents;
    }
    .buttons > div {
      flex: auto;
      gap: 4px;
    }
    .buttons > :last-child {
      min-width: 200px;
    }
    .tools button {
      padding: 0 4px;
      font-size: 12px;
    }
    .buttons button {
      flex: auto;
      min-width: 0;
      min-height: 36px;
      padding: 0 4px;
    }
  }
  @media (max-height: 320px) {
    .buttons {
      position: static;
    }
  }
`;

export const dialogStyles = [theme, frameStyles, tableStyles, narrowStyles];
