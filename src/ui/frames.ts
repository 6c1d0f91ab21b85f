type Task = () => void;

const waiting = new Set<Task>();
let request = 0;

function runFrame(): void {
  // A task that another asks for joins this frame, so that headers which a host ties together move as one.
  const done = new Set<Task>();
  for (const task of waiting) {
    if (done.has(task)) continue;
    done.add(task);
    waiting.delete(task);
    try {
      task();
    } catch (error) {
      reportError(error);
    }
  }
  request = waiting.size ? requestAnimationFrame(runFrame) : 0;
}

/** Runs `task` before the next paint, once however often it is asked for. */
export function requestFrame(task: Task): void {
  waiting.add(task);
  request ||= requestAnimationFrame(runFrame);
}

export function cancelFrame(task: Task): void {
  if (!waiting.delete(task) || waiting.size) return;
  cancelAnimationFrame(request);
  request = 0;
}
