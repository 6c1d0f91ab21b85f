import { css } from '@lit/reactive-element';

/** Every colour is mixed from the text and the background, so that setting those two makes a whole theme. */
export const theme = css`
  :host {
    --_background: var(--timeline-background, Canvas);
    --_color: var(--timeline-color, CanvasText);
    --_accent: var(--timeline-accent, color-mix(in srgb, #2b6ef2 78%, var(--_color)));
    --_line: var(--timeline-line-color, color-mix(in srgb, var(--_color) 20%, var(--_background)));
    --_weekend: var(--timeline-weekend-color, color-mix(in srgb, var(--_color) 7%, transparent));
    --_now: var(--timeline-now-color, #e5484d);
    --_band: var(--timeline-background, color-mix(in srgb, var(--_color) 3%, Canvas));
    --_muted: color-mix(in srgb, var(--_color) 68%, var(--_background));
    --_raised: color-mix(in srgb, var(--_color) 5%, var(--_background));
    --_radius: var(--timeline-radius, 6px);
  }
  :host([hidden]) {
    display: none;
  }
  @media (forced-colors: active) {
    :host {
      --_background: Canvas;
      --_band: Canvas;
      --_color: CanvasText;
      --_line: CanvasText;
      --_accent: Highlight;
      --_now: Highlight;
      --_weekend: color-mix(in srgb, CanvasText 18%, transparent);
    }
  }
`;
