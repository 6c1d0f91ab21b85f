import 'dhtmlx-gantt/codebase/dhtmlxgantt.css';
import 'uplot/dist/uPlot.min.css';
import { contenders, longTable, WIDTH } from './contenders.js';

const box = document.body.appendChild(document.createElement('div'));
box.style.width = `${WIDTH}px`;

/**
 * Gives `show` a new scale in each frame, from 0.3 to 3,000 pixels a day, or in some of those frames. Resolves to the
 * frames a second.
 */
function sweep(show, frames, from = 0, to = frames) {
  return new Promise((resolve) => {
    let frame = from;
    let began;
    requestAnimationFrame(function step(now) {
      began ??= now;
      if (frame === to) return resolve(((to - from) * 1000) / (now - began));
      show(0.3 * 10_000 ** (frame++ / (frames - 1)));
      requestAnimationFrame(step);
    });
  });
}

window.bench = {
  longTable,
  sweep,
  library: () => import('../../dist/index.js'),
  async mount(name) {
    this.show = await contenders[name](box);
  },
};
