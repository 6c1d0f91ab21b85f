// What a page looks like in print, read back with poppler-utils.
import { execFileSync } from 'node:child_process';

function pictureOf(pdf, number) {
  const file = execFileSync('pdftoppm', ['-r', '96', '-f', `${number}`, '-l', `${number}`], {
    input: pdf,
    maxBuffer: 1e8,
  });
  const [head, width, height] = /^P6\s(\d+) (\d+)\s255\s/.exec(file.toString('latin1', 0, 30));
  return { width: Number(width), height: Number(height), data: file.subarray(head.length) };
}

/** Prints as a browser does by default, with no backgrounds. Gives the text, and a picture of each page. */
export async function printed(page) {
  const margin = { top: '10mm', right: '10mm', bottom: '10mm', left: '10mm' };
  const pdf = await page.pdf({ format: 'A4', margin, preferCSSPageSize: true });
  const text = execFileSync('pdftotext', ['-layout', '-', '-'], { input: pdf, encoding: 'utf8' });
  return { text, pages: text.match(/\f/g).map((_, index) => pictureOf(pdf, index + 1)) };
}

/** How many pixels pass `test`, within edges that are given as shares of the page. */
export function countPixels({ width, height, data }, test, { left = 0, right = 1, bottom = 1 } = {}) {
  let count = 0;
  for (let y = 0; y < height * bottom; y++) {
    for (let x = Math.round(width * left); x < width * right; x++) {
      const at = (y * width + x) * 3;
      if (test(data[at], data[at + 1], data[at + 2])) count++;
    }
  }
  return count;
}

/** Where each run of pixels that pass `test` begins, in one row. */
export function linesIn({ width, data }, y, test) {
  const passes = (x) => test(...data.subarray((y * width + x) * 3, (y * width + x + 1) * 3));
  return Array.from({ length: width - 1 }, (_, x) => x + 1).filter((x) => passes(x) && !passes(x - 1));
}
