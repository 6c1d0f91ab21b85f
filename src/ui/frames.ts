type Task = () => void;

/** The tasks of the coming frame, or of the one under way. */
let queue: Task[] = [];
/** Tasks that were asked for again after they had run in this frame. */
let later: Task[] = [];
let next = 0;
let request = 0;

function runFrame(): void {
  while (next < queue.length) {
    try {
      queue[next++]?.();
    } catch (error) {
      reportError(error);
    }
  }
  queue = later;
  later = [];
  next = 0;
  request = queue.length && requestAnimationFrame(runFrame);
}

/**
 * Runs `task` before the next paint, once however often it is asked for. A task that another asks for joins that one's
 * frame, so that headers which a host ties together move as one.
 */
export function requestFrame(task: Task): void {
  const place = queue.indexOf(task);
  if (place < 0) queue.push(task);
  else if (place < next && !later.includes(task)) later.push(task);
  request ||= requestAnimationFrame(runFrame);
}
