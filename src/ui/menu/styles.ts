import { css } from '@lit/reactive-element';

export const styles = css`
  .popups {
    display: contents;
    --_error: color-mix(in srgb, #e5242a 64%, var(--_color));
  }
  .popup {
    position: fixed;
    inset: 0 auto auto 0;
    z-index: 2147483647;
    box-sizing: border-box;
    width: max-content;
    margin: 0;
    padding: 4px;
    overflow: auto;
    overscroll-behavior: contain;
    border: 1px solid var(--_line);
    border-radius: calc(var(--_radius) + 2px);
    outline: none;
    background: var(--_background);
    color: var(--_color);
    box-shadow: 0 6px 24px #0003;
    font-size: 13px;
    font-style: normal;
    font-weight: 400;
    line-height: 1.4;
    text-align: start;
    text-transform: none;
    white-space: normal;
    cursor: default;
    pointer-events: auto;
    -webkit-user-select: none;
    user-select: none;
    -webkit-touch-callout: none;
  }
  @media print {
    .popup {
      opacity: 0;
    }
  }
  .popup[role='menu'] {
    min-width: 180px;
  }
  .covered {
    visibility: hidden;
  }
  .popup hr {
    margin: 4px -4px;
    border: solid var(--_line);
    border-width: 1px 0 0;
  }

  .item {
    position: relative;
    display: flex;
    align-items: center;
    gap: 1.6em;
    padding: 0.4em 0.9em;
    border-radius: max(0px, var(--_radius) - 2px);
    white-space: nowrap;
  }
  .marked .item {
    padding-inline-start: 2.1em;
  }
  .item:focus,
  .item[aria-expanded='true'] {
    background: color-mix(in srgb, var(--_accent) 16%, transparent);
  }
  .item:focus {
    outline: 1px solid transparent;
  }
  .item[aria-expanded='true']:not(:focus) {
    background: color-mix(in srgb, var(--_color) 9%, transparent);
  }
  .item[aria-disabled='true'] {
    color: GrayText;
  }
  .item span {
    align-self: baseline;
    margin-inline-end: auto;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .item small {
    flex: 0 1000 auto;
    align-self: baseline;
    max-width: 14em;
    overflow: hidden;
    color: var(--_muted);
    font-size: 0.92em;
    font-weight: 400;
    text-overflow: ellipsis;
  }
  .item small::after {
    content: attr(data-text);
  }

  /* The marks are borders, which forced colours keep. */
  .item[aria-checked='true']::before,
  .item.back::before {
    content: '';
    position: absolute;
    inset-inline-start: 0.9em;
  }
  .item[aria-checked='true']::before {
    width: 0.28em;
    height: 0.62em;
    margin-top: -0.2em;
    border: solid var(--_accent);
    border-width: 0 2px 2px 0;
    transform: rotate(45deg);
  }
  .item[aria-haspopup]::after,
  .item.back::before {
    border-block: 4px solid transparent;
    forced-color-adjust: none;
  }
  .item[aria-haspopup]::after {
    content: '';
    border-inline-start: 5px solid;
    opacity: 0.7;
  }
  .item.back {
    font-weight: 600;
  }
  .item.back::before {
    border-inline-end: 5px solid;
  }

  .popup.form {
    display: grid;
    width: 20em;
    padding: 12px 14px 14px;
  }
  .form strong {
    font-size: 14px;
    font-weight: 600;
  }
  .form label {
    display: grid;
    gap: 3px;
    margin-top: 10px;
  }
  .popup :is(input, select, button) {
    box-sizing: border-box;
    min-width: 0;
    min-height: 30px;
    margin: 0;
    padding: 0 8px;
    border: 1px solid color-mix(in srgb, var(--_color) 32%, var(--_background));
    border-radius: var(--_radius);
    background: var(--_background);
    color: inherit;
    font: inherit;
  }
  .popup input {
    -webkit-user-select: text;
    user-select: text;
  }
  .popup :is(input, select, button):is(:focus-visible, input:focus-within) {
    outline: 2px solid var(--_accent);
    outline-offset: -1px;
  }
  .popup [aria-invalid='true'] {
    --_accent: var(--_error);
    border-color: var(--_error);
  }
  .popup p {
    margin: 0;
  }
  .popup .fault:not(:empty) {
    margin-top: 6px;
    color: var(--_error);
  }
  .actions {
    display: flex;
    justify-content: end;
    gap: 6px;
    margin-top: 14px;
  }
  .popup button {
    flex: none;
    min-width: 64px;
    padding: 0 12px;
    cursor: pointer;
  }
  .popup button:hover {
    background: var(--_raised);
  }
  .popup button.primary {
    font-weight: 600;
  }
  .popup button.primary:focus-visible {
    outline-offset: 1px;
  }
  @media (forced-colors: none) {
    .popup button.primary {
      border-color: var(--_accent);
      background: var(--_accent);
      color: var(--_background);
    }
  }

  .popup.notice {
    display: flex;
    align-items: center;
    gap: 6px;
    padding: 8px;
  }
  .notice p {
    max-width: 32em;
    padding-inline: 6px;
    overflow-wrap: anywhere;
  }
  .notice.error {
    border-inline-start: 4px solid var(--_error);
  }

  @media (pointer: coarse) {
    .popup,
    .form strong {
      font-size: 15px;
    }
    .item {
      padding-block: 0.6em;
    }
    /* iOS zooms in on a field with smaller text. */
    .popup :is(input, select, button) {
      min-height: 40px;
      font-size: 16px;
    }
  }
`;
