import ts from 'typescript';

// Stands for a `${…}` while the text around it is minified as a whole.
const HOLE = '\uE000';
const STRING = String.raw`"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'`;

function replaceOutsideStrings(text, pattern, replace) {
  return text.replace(new RegExp(`(${STRING})|${pattern.source}`, 'gs'), (match, string) => string ?? replace(match));
}

/** A space before `:` stays, since `a :hover` is not `a:hover`; so do those that `calc()` needs. */
export function minifyCss(text) {
  const spaced = replaceOutsideStrings(text, /(?:\s|\/\*.*?\*\/)+/, () => ' ');
  const tight = replaceOutsideStrings(spaced, / ?[{};,>] ?|[:(] | [)!]/, (match) => match.trim());
  return replaceOutsideStrings(tight, /;\}/, () => '}').trim();
}

/** Drops indentation only. The line break stays, because white space between inline elements shows. */
export function minifyHtml(text) {
  return /<(pre|textarea)\b/.test(text) ? text : text.replace(/\n\s+/g, '\n');
}

const minifiers = new Map([
  ['css', minifyCss],
  ['html', minifyHtml],
  ['svg', minifyHtml],
]);

/** A TypeScript transformer, so that source maps stay exact. */
export function minifyTemplates(context) {
  const visit = (original) => {
    const node = ts.visitEachChild(original, visit, context);
    const minify = ts.isTaggedTemplateExpression(node) && minifiers.get(node.tag.text);
    if (!minify) return node;
    const template = minifyTemplate(node.template, minify, context.factory);
    return context.factory.updateTaggedTemplateExpression(node, node.tag, node.typeArguments, template);
  };
  return visit;
}

function minifyTemplate(template, minify, factory) {
  if (ts.isNoSubstitutionTemplateLiteral(template)) {
    return factory.createNoSubstitutionTemplateLiteral(minify(template.text));
  }
  const spans = template.templateSpans;
  const text = [template.head, ...spans.map((span) => span.literal)].map((part) => part.text).join(HOLE);
  const [head, ...rest] = minify(text).split(HOLE);
  // An expression inside a comment went with the comment.
  if (rest.length !== spans.length) return template;
  const literal = (index) =>
    index === spans.length - 1 ? factory.createTemplateTail(rest[index]) : factory.createTemplateMiddle(rest[index]);
  return factory.createTemplateExpression(
    factory.createTemplateHead(head),
    spans.map((span, index) => factory.createTemplateSpan(span.expression, literal(index))),
  );
}
