// Functions that run in a page with a chart. Its line rises straight up at one time, where the header has its only tick.

/** Notes in `window.seen` where both are painted at the very end of each frame, in device pixels. */
export function watchFrames() {
  const header = document.querySelector('gantt-timeline-header');
  const isLine = (red, green, blue, alpha) => (blue - red > 60 ? alpha : 0);
  const isTick = (red, green, blue) => (red - blue > 100 ? 1 : 0);

  /** The middle of what is painted in one row, from its left edge. */
  function middleIn({ data, width }, weigh) {
    let [sum, weights] = [0, 0];
    for (let x = 0; x < width; x++) {
      const weight = weigh(...data.subarray(x * 4, x * 4 + 4));
      sum += weight * (x + 0.5);
      weights += weight;
    }
    return sum / weights;
  }

  function rowOf(image, y) {
    const context = new OffscreenCanvas(image.width, 1).getContext('2d', { willReadFrequently: true });
    context.drawImage(image, 0, -Math.round(y));
    return context.getImageData(0, 0, image.width, 1);
  }

  function inCanvas(canvas, share, weigh) {
    const { left, width } = canvas.getBoundingClientRect();
    const middle = middleIn(rowOf(canvas, canvas.height * share), weigh);
    return (left + (middle * width) / canvas.width) * devicePixelRatio;
  }

  /** A script cannot read an SVG's pixels, so between screenshots its geometry stands for them. */
  function inPath(path) {
    const rise = Number(path.getAttribute('d').split('L')[1].split(',')[0]);
    const { left, width } = path.ownerSVGElement.getBoundingClientRect();
    const zoom = width / document.querySelector('#chart').offsetWidth;
    return (left + rise * zoom) * devicePixelRatio;
  }

  // A tick takes the first pixel of its interval, so its time is at its edge.
  const tickEdge = (middle) => middle + (getComputedStyle(header).direction === 'rtl' ? 0.5 : -0.5);

  function look() {
    const canvas = document.querySelector('#chart canvas');
    const line = canvas ? inCanvas(canvas, 0.45, isLine) : inPath(document.querySelector('#chart path'));
    window.seen.push({ line, tick: tickEdge(inCanvas(header.shadowRoot.querySelector('canvas'), 0.1, isTick)) });
  }

  window.readScreenshot = async (base64) => {
    const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${base64}`)).blob());
    const across = (selector, share, weigh) => {
      const { top, height } = document.querySelector(selector).getBoundingClientRect();
      return middleIn(rowOf(image, (top + height * share) * devicePixelRatio), weigh);
    };
    const line = across('#chart', 0.45, (red, green, blue) => (blue - red > 50 ? blue - red : 0));
    return { line, tick: tickEdge(across('gantt-timeline-header', 0.1, isTick)) };
  };

  // Resize observers run in rounds, each deeper than the last, and nothing comes between the last round and the paint.
  const rungs = [document.body.appendChild(document.createElement('div'))];
  rungs[0].style.cssText = 'position: fixed; width: 1px';
  while (rungs.length < 90) rungs.push(rungs.at(-1).appendChild(document.createElement('div')));
  const observer = new ResizeObserver(([{ target }]) => {
    observer.unobserve(target);
    if (target.firstChild) observer.observe(target.firstChild);
    else look();
  });
  window.seen = [];
  requestAnimationFrame(function step() {
    observer.observe(rungs.at(-12));
    requestAnimationFrame(step);
  });
}

/** Calls `step` in each of some frames, with the share of them that has passed. */
export async function animate(step, frames = 15) {
  for (let frame = 1; frame <= frames; frame++) {
    await new Promise((resolve) => requestAnimationFrame(() => resolve(step(frame / frames))));
  }
}
