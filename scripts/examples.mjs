// Reads the manual's examples, for the tests, the benchmarks and the pictures that run them.
import { readFileSync } from 'node:fs';

const BARE_HEADER = '<gantt-timeline-header></gantt-timeline-header>';
const CHARTS = new URL('../docs/charts.md', import.meta.url);
const FRAMEWORKS = new URL('../docs/frameworks.md', import.meta.url);

/** Each `{ heading, html, js }` of a page. A script has the HTML example before it, or a bare header. */
export function examplesIn(path) {
  const examples = [];
  let [heading, html] = ['', BARE_HEADER];
  for (const [, title, language, code] of readFileSync(path, 'utf8').matchAll(/^#+ ([^\n]+)|^```(\w*)\n(.*?)^```/gms)) {
    if (title) heading = title;
    if (language === 'html') html = code;
    if (language === 'html' || language === 'js') examples.push({ heading, html, js: language === 'js' ? code : '' });
  }
  return examples;
}

/** The first example in a language under a heading of the frameworks' page. */
export function frameworkSnippet(heading, language) {
  const section = readFileSync(FRAMEWORKS, 'utf8').split(`\n## ${heading}\n`)[1];
  return section.split(`\n\`\`\`${language}\n`)[1].split('\n```')[0];
}

export const needsLibrary = (js) => /^import .*'(?!gantt-timeline-elements)[^']+';$/m.test(js);

const chartScript = (title) => examplesIn(CHARTS).find(({ heading, js }) => js && heading === title);

export const ganttRecipe = () => chartScript('A whole Gantt chart');

/** For each library by its name, the lines that all share as `setup`, and its own as `js`. */
export function libraryRecipes() {
  const setup = chartScript('linkChart').js;
  const recipes = examplesIn(CHARTS).filter(({ js }) => needsLibrary(js));
  return Object.fromEntries(recipes.map(({ heading, html, js }) => [heading, { html, setup, js }]));
}

/** Replaces a part of an example, which must be there. */
export function edit(code, part, replacement) {
  const edited = code.replace(part, replacement);
  if (edited === code) throw new Error(`The example no longer has ${part}`);
  return edited;
}
