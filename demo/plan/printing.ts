import type { Chart } from './chart.js';

/** About what a header has on paper. A phone still has its own layout as printing begins, and would measure more. */
const AXIS_WIDTH = 630;

/** Puts the whole plan on paper. A class sets the layout, since not every browser shows a script its print styles. */
export function printWhole(charts: readonly Chart[], onLayout: () => void): void {
  const { classList } = document.documentElement;
  addEventListener('beforeprint', () => {
    const views = charts.map((chart) => [chart, chart.view] as const);
    const scrolled = [...document.querySelectorAll('.scroller')].map(
      (scroller) => [scroller, scroller.scrollTop] as const,
    );
    classList.add('paper');
    onLayout();
    for (const chart of charts) chart.fitProject(AXIS_WIDTH);

    function restore(): void {
      classList.remove('paper');
      onLayout();
      for (const [chart, view] of views) Object.assign(chart.header, view);
      for (const [scroller, scrollTop] of scrolled) scroller.scrollTop = scrollTop;
    }
    addEventListener('afterprint', restore, { once: true });
  });
}
