// Each peer shows `tasks` in `box`, and gives a function that sets its view: a start, and a scale in pixels a day.
import 'dhtmlx-gantt/codebase/dhtmlxgantt.css';

const DAY = 86_400_000;
const NAMES = 160;

export const peers = {
  async 'vis-timeline'(box, tasks) {
    const { Timeline } = await import('vis-timeline/standalone');
    const groups = tasks.map(({ name }, id) => ({ id, content: name }));
    const items = tasks.map(({ start, end }, id) => ({ id, group: id, start, end, content: '' }));
    const options = {
      start: tasks[0].start,
      end: tasks[0].start + 60 * DAY,
      height: box.clientHeight,
      orientation: 'top',
      verticalScroll: true,
      showCurrentTime: false,
      // Its quickest settings for many rows.
      stack: false,
      groupHeightMode: 'fixed',
    };
    let timeline;
    await new Promise((onInitialDrawComplete) => {
      timeline = new Timeline(box, items, groups, { ...options, onInitialDrawComplete });
    });
    const width = box.querySelector('.vis-center').clientWidth;
    return (start, scale) => timeline.setWindow(start, start + (width * DAY) / scale, { animation: false });
  },

  async 'dhtmlx-gantt'(box, tasks) {
    const { gantt } = await import('dhtmlx-gantt');
    Object.assign(gantt.config, {
      start_date: new Date(2027, 0, 1),
      end_date: new Date(2028, 0, 1),
      columns: [{ name: 'text', label: 'Task', width: NAMES }],
      grid_width: NAMES,
      row_height: 28,
      scale_height: 54,
    });
    gantt.init(box);
    const row = ({ name, start, end }, index) => ({
      id: index + 1,
      text: name,
      start_date: new Date(start),
      end_date: new Date(end),
    });
    gantt.parse({ data: tasks.map(row) });
    let shownScale;
    return (start, scale) => {
      if (scale !== shownScale) {
        const [unit, days] = scale < 24 ? ['week', 7] : ['day', 1];
        const scales = [
          { unit: 'month', step: 1, format: '%F %Y' },
          { unit, step: 1, format: '%j' },
        ];
        Object.assign(gantt.config, { scales, min_column_width: scale * days });
        gantt.render();
      }
      shownScale = scale;
      gantt.scrollTo(gantt.posFromDate(new Date(start)), null);
    };
  },
};
