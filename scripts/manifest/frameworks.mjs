// The sources of ./react and ./vue, written from the manifest's elements.
const NOTICE = '// Written by `npm run manifest` from custom-elements.json. Do not edit.';

const handlerOf = (event) => `on-${event}`.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
const lines = (items, write) => items.map(write).join('\n');
const writable = ({ members }) => members.filter(({ kind, readonly }) => kind === 'field' && !readonly);
const eventType = ({ name }) => `HTMLElementEventMap['${name}']`;
const propsImport = (elements, ...kinds) =>
  `import type { ${elements.flatMap(({ name }) => kinds.map((kind) => name + kind))} } from './props.js';`;

/** What a template can give each element. Unlike the class's own type, it has the setters' types. */
export function writeProps(elements, exportedNames) {
  const body = lines(
    elements,
    (element) => `
      export type ${element.name}Props = {
        ${lines(writable(element), ({ name, description, type, writeType = type }) => `/** ${description} */\n${name}?: ${writeType.text};`)}
      };

      export type ${element.name}Handlers = ${
        element.events.length === 0
          ? 'Record<never, never>'
          : `{
        ${lines(element.events, (event) => `/** ${event.description} */\n${handlerOf(event.name)}?: (event: ${eventType(event)}) => void;`)}
      }`
      };`,
  );
  const used = exportedNames
    .filter((name) => new RegExp(`\\?: .*\\b${name}\\b`).test(body))
    // The exported `Time` is only milliseconds or a `Date`.
    .map((name) => (name === 'Time' ? 'TimeLike as Time' : name));
  return `${NOTICE}\nimport type { ${used.sort()} } from '../index.js';\n${body}`;
}

export function writeReact(elements) {
  const wrapper = ({ name, tagName, description, events }) => `
    /** ${description} */
    export const ${name} = /* @__PURE__ */ createComponent({
      react: React,
      tagName: '${tagName}',
      displayName: '${name}',
      elementClass: ${name}Element,
      events: {${lines(events, (event) => `\n${handlerOf(event.name)}: '${event.name}',`).replaceAll('\n\n', '\n')}},
    }) as Wrapper<${name}Element, ${name}Props & ${name}Handlers>;`;
  const tag = ({ name, tagName, description, attributes, events }) => {
    const extras = [
      ...attributes
        .filter((attribute) => attribute.name !== attribute.fieldName)
        .map((attribute) => `'${attribute.name}'?: ${attribute.type.text};`),
      ...events.map((event) => `'on${event.name}'?: ${name}Handlers['${handlerOf(event.name)}'];`),
    ];
    return `/** ${description} */\n'${tagName}': TagProps<${name}Element, ${name}Props & {\n${extras.join('\n')}}>;`;
  };
  return `${NOTICE}
    import { createComponent } from '@lit/react';
    import * as React from 'react';
    import { ${elements.map(({ name }) => `${name} as ${name}Element`)} } from '../index.js';
    ${propsImport(elements, 'Handlers', 'Props')}

    type TagProps<Element, Own> = Omit<React.HTMLAttributes<Element>, keyof Own> & Own & React.RefAttributes<Element>;
    type Wrapper<Element, Own> = React.ForwardRefExoticComponent<TagProps<Element, Own>>;
    ${lines(elements, wrapper)}

    // React 19 needs no wrapper: it sets properties, and listens to the event whose name follows \`on\`.
    declare module 'react' {
      // eslint-disable-next-line @typescript-eslint/no-namespace -- where React looks for tags
      namespace JSX {
        interface IntrinsicElements {
          ${lines(elements, tag)}
        }
      }
    }`;
}

export function writeVue(elements) {
  const events = new Map(elements.flatMap((element) => element.events).map((event) => [event.name, event]));
  const ownEvents = [...events.values()].filter(({ type }) => type.text !== 'Event');
  const tag = ({ name, tagName, description }) =>
    `/** ${description} */\n'${tagName}': Tag<${name}, ${name}Props & ${name}Handlers>;`;
  return `${NOTICE}
    import type { HTMLAttributes, PublicProps } from 'vue';
    import type { ${elements.map(({ name }) => name)} } from '../index.js';
    ${propsImport(elements, 'Handlers', 'Props')}

    /** Vue checks a template against \`$props\`, and gives a template ref the type of the instance. */
    type Tag<Element, Own> = new () => Element & { $props: Omit<HTMLAttributes, keyof Own> & PublicProps & Own };

    declare module 'vue' {
      interface GlobalComponents {
        ${lines(elements, tag)}
      }

      // These events also reach a host's own elements: they bubble, or answer its request.
      interface HTMLAttributes {
        ${lines(ownEvents, (event) => `${handlerOf(event.name)}?: (event: ${eventType(event)}) => void;`)}
      }
    }`;
}
