import type { Chart } from './chart.js';

/** Puts the whole plan on paper. A class sets the layout, since not every browser shows a script its print styles. */
export function printWhole(charts: readonly Chart[], onLayout: () => void): void {
  const { classList } = document.documentElement;
  addEventListener('beforeprint', () => {
    const views = charts.map(({ header }) => ({ pixelsPerDay: header.pixelsPerDay, start: header.start }));
    const scrolled = [...document.querySelectorAll('.scroller')].map(
      (scroller) => [scroller, scroller.scrollTop] as const,
    );
    classList.add('paper');
    onLayout();
    for (const chart of charts) chart.fitProject();

    function restore(): void {
      classList.remove('paper');
      onLayout();
      charts.forEach(({ header }, index) => Object.assign(header, views[index]));
      for (const [scroller, scrollTop] of scrolled) scroller.scrollTop = scrollTop;
    }
    addEventListener('afterprint', restore, { once: true });
  });
}
