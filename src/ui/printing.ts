import type { Subscriptions } from './dom.js';
import type { PageWindow } from './page.js';

/**
 * Tells when a page begins to be laid out for paper, when its print style applies, and when that is over. No animation
 * frame or resize observer runs in between.
 */
export function watchPrinting(
  subscriptions: Subscriptions,
  window: PageWindow,
  onChange: (isPrinting: boolean) => void,
): void {
  const query = window.matchMedia?.('print');
  subscriptions.listen(window, 'beforeprint', () => onChange(true));
  subscriptions.listen(window, 'afterprint', () => onChange(!!query?.matches));
  // Hosts' tests stub this with less.
  if (query && 'addEventListener' in query) subscriptions.listen(query, 'change', () => onChange(query.matches));
}
