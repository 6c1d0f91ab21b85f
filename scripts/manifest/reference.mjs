// docs/elements.md, written from the manifest's elements.
const code = (text) => (text ? `\`${text}\`` : '');
const defined = (text) => text.replace(/ \| (undefined|null)\b/g, '');

function table(headings, rows) {
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return rows.length > 0 ? [headings, headings.map(() => '---'), ...rows].map(line).join('\n') : '';
}

function propertyRow({ name, attribute, description, readonly, type, writeType = type }) {
  const [read, written] = [defined(type.text), defined(writeType.text)];
  const notes = readonly ? ', read only' : read === written ? '' : `, reads as ${code(read)}`;
  return [code(name), code(attribute), code(written) + notes, description];
}

function methodRow({ name, parameters, description, return: { type } }) {
  const list = parameters.map(
    (parameter) => `${parameter.name}${parameter.optional ? '?' : ''}: ${parameter.type.text}`,
  );
  return [code(`${name}(${list.join(', ')})${type.text === 'void' ? '' : `: ${type.text}`}`), description];
}

function section({ tagName, name, description, members, events, slots, cssParts }) {
  const ofKind = (kind) => members.filter((member) => member.kind === kind);
  const detailOf = ({ text }) => code(/^CustomEvent<(.*)>$/.exec(text)?.[1]);
  return [
    `## \`<${tagName}>\``,
    `${description} Class: ${code(name)}.`,
    table(['Property', 'Attribute', 'Type', 'Meaning'], ofKind('field').map(propertyRow)),
    table(['Method', 'Meaning'], ofKind('method').map(methodRow)),
    table(
      ['Event', '`detail`', 'Meaning'],
      events.map((event) => [code(event.name), detailOf(event.type), event.description]),
    ),
    table(
      ['Slot', 'Meaning'],
      slots.map((slot) => [code(slot.name) || 'Default', slot.description]),
    ),
    table(
      ['Part', 'Meaning'],
      cssParts.map((part) => [code(part.name), part.description]),
    ),
  ];
}

function cssTable(elements) {
  const all = elements.flatMap(({ cssProperties }) => cssProperties);
  const firsts = all.filter((property) => property === all.find(({ name }) => name === property.name));
  return table(
    ['Property', 'Default', 'Meaning'],
    firsts.map((property) => [code(property.name), code(property.default), property.description]),
  );
}

export function writeReference(elements) {
  return [
    '<!-- Written by `npm run manifest` from custom-elements.json. Do not edit. -->',
    '# Element reference',
    '`Time` is [any time](patterns.md#times), and exported as `TimeLike`. `undefined` unsets a property that is no flag or list. ' +
      'For how the parts work together, see [the header](header.md), [time line formats](timeline-formats.md), ' +
      '[patterns](patterns.md), [preferences](preferences.md) and [frameworks](frameworks.md).',
    ...elements.flatMap(section),
    '## CSS properties',
    'Set them on an element or on any ancestor. See [theming](theming.md).',
    cssTable(elements),
  ].join('\n\n');
}
