import type { DateFormatDialog as DialogElement } from 'gantt-timeline-elements';
import { SimpleDateFormat } from 'gantt-timeline-elements/format';
import {
  DateFormatDialog,
  GanttTimelineHeader,
  TimelineGrid,
  TimelinePreferences,
} from 'gantt-timeline-elements/react';
import { useMemo, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { barStyle, createPreferences, firstView, markers, tasks } from './plan';

export function App() {
  const [preferences] = useState(createPreferences);
  const [view, setView] = useState(firstView);
  const [pattern, setPattern] = useState('MMM d, y');
  const [isShown, setShown] = useState(true);
  const format = useMemo(() => new SimpleDateFormat(pattern, 'en'), [pattern]);
  const dialog = useRef<DialogElement>(null);

  return (
    <>
      <header>
        <h1>A plan in React</h1>
        <output>{`${view.pixelsPerDay.toFixed(1)} pixels a day`}</output>
        <button onClick={() => setView(firstView)}>Reset view</button>
        <button onClick={() => setShown(!isShown)}>{isShown ? 'Hide chart' : 'Show chart'}</button>
      </header>
      {isShown && (
        <TimelinePreferences preferences={preferences}>
          <div id="chart" className="chart">
            <div className="row">
              <span>Task</span>
              <span>
                <button onClick={() => dialog.current?.show(pattern)}>Start…</button>
              </span>
              <GanttTimelineHeader
                id="axis"
                gestureTarget="chart"
                markers={markers}
                start={view.start}
                pixelsPerDay={view.pixelsPerDay}
                shadeWeekends
                // Without flushSync, the bars would follow a frame late.
                onTimelineViewChange={({ detail }) => flushSync(() => setView(detail))}
              />
            </div>
            <TimelineGrid for="axis" />
            {tasks.map((task) => (
              <div className="row" key={task.name}>
                <span>{task.name}</span>
                <span className="date">{format.format(task.start)}</span>
                <div className="lane">
                  <div className="bar" style={barStyle(task, view)} />
                </div>
              </div>
            ))}
          </div>
          <DateFormatDialog ref={dialog} onDateFormatApply={({ detail }) => setPattern(detail.pattern)} />
        </TimelinePreferences>
      )}
    </>
  );
}
