import { css } from '@lit/reactive-element';
import type { Theme } from '../paint/picture.js';
import { clamp } from '../time/instant.js';
import { create, type Subscriptions } from './dom.js';
import { pageOf, windowOf } from './page.js';

export const probeStyles = css`
  .probe {
    position: absolute;
    visibility: hidden;
    white-space: nowrap;
    forced-color-adjust: none;
    color: var(--_color);
    background: inherit;
    box-shadow: inherit;
    border-color: var(--_line) var(--_weekend) var(--_now) var(--_accent);
    padding-inline-start: 1px;
    transition: 1ms;
    transition-behavior: allow-discrete;
  }
  .probe i {
    color: var(--_accent);
  }
  .probe::before {
    content: 'Wed0' attr(data-letters);
  }
  @media (forced-colors: active) {
    .probe {
      background: Canvas;
    }
  }
`;

/** For a page with no layout. */
const PLAIN_THEME: Theme = {
  font: 'normal 400 12px sans-serif',
  fontSize: 12,
  background: '#fff',
  isSolid: true,
  text: '#000',
  line: '#ccc',
  weekend: '#eee',
  now: '#e5484d',
};

/** Enough to meet every script that the labels use. */
const MOST_LETTERS = 200;

/** Holds the theme as real properties. Its transition reports a change of colour, and its size one of font. */
export class Probe {
  readonly #swatch = create('b');
  readonly element = create('span', { class: 'probe' }, create('i', {}, this.#swatch));
  #letters = '';

  watch(subscriptions: Subscriptions, onChange: () => void): void {
    subscriptions.watchSize(onChange, this.element);
    subscriptions.listen(this.element, 'transitionend', (event) => {
      event.stopPropagation();
      onChange();
    });
  }

  /** A font for another script loads only for its own letters, and WebKit tells of that by no event. */
  readonly showLettersOf = (text: string): void => {
    // Preparing the next expression takes longer than all else that a Latin label needs.
    if (!/[\u0100-\uffff]/.test(text)) return;
    const known = this.#letters;
    for (const [letter] of text.matchAll(/(?![\0-\xff])[\p{L}\p{N}]/gu)) {
      if (this.#letters.length < MOST_LETTERS && !this.#letters.includes(letter)) this.#letters += letter;
    }
    // Later, since this may be the time of the resize observers.
    if (this.#letters !== known)
      windowOf(this.element).setTimeout(() => (this.element.dataset.letters = this.#letters));
  };

  readTheme(): Theme {
    const page = pageOf(this.element);
    if (!page.hasLayout) return PLAIN_THEME;
    // One that is under way still has the old colours.
    for (const transition of this.element.getAnimations()) transition.finish();
    const { style } = page;
    const background = this.#srgbOf(style.backgroundColor);
    return {
      font: `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`,
      fontSize: parseFloat(style.fontSize),
      background,
      isSolid: !background.startsWith('rgba') && style.backgroundImage === 'none' && !style.boxShadow.includes('inset'),
      text: this.#srgbOf(style.color),
      line: this.#srgbOf(style.borderTopColor),
      weekend: this.#srgbOf(style.borderRightColor),
      now: this.#srgbOf(style.borderBottomColor),
    };
  }

  /** What is no colour gives the accent, which the swatch inherits. */
  colorOf(color = ''): string {
    const page = pageOf(this.element);
    if (!page.hasLayout) return PLAIN_THEME.text;
    return this.#srgbOf(page.window.CSS.supports('color', color) ? color : 'currentcolor');
  }

  /** A canvas is slow to read `color(srgb …)`, and drawing programs can read neither that nor `oklch()`. */
  #srgbOf(color: string): string {
    if (/^rgba?\([\d., ]+\)$/.test(color)) return color;
    let computed = color;
    if (!/^color\(srgb [\d./ ]+\)$/.test(color)) {
      this.#swatch.style.color = '';
      this.#swatch.style.color = `color-mix(in srgb,${color},${color})`;
      computed = pageOf(this.#swatch).style.color;
    }
    if (computed.startsWith('rgb')) return computed;
    const [red, green, blue, alpha] = computed.match(/-?[\d.]+(e-\d+)?|none/g)?.map((part) => Number(part) || 0) ?? [];
    const channels = [red, green, blue].map((part = 0) => clamp(Math.round(part * 255), 0, 255)).join();
    return alpha === undefined ? `rgb(${channels})` : `rgba(${channels},${alpha})`;
  }
}
