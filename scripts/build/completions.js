// Writes, from the manifest, the types of our tags for JSX and Vue, and the completion data for editors.

import { writeFileSync } from 'node:fs';
import project from '../../package.json' with { type: 'json' };
import { choicesOf, elements } from './elements.js';

const all = elements();
const IMPORTS = "import type * as Vm from './components/index.js';\n";

const typeOf = (element, { fieldName }) => `Vm.${element.name}['${fieldName}']`;
const field = (name, type, description) => `/** ${description} */ '${name}'?: ${type};`;
const handler = (name) => `(event: Vm.VmEvents['${name}']) => void`;
const tags = (type) =>
  all.map((element) => `/** ${element.description} */ '${element.tagName}': ${type(element)};`).join('\n');

/** React 18 sets only attributes, so they have their own names, and may be text. React 19 hears events too. */
function reactProps(element) {
  const attributes = element.attributes.map((attribute) => {
    const asText =
      { number: ' | `${number}`', boolean: " | '' | 'true' | 'false'" }[attribute.type.text] ?? '';
    return field(
      attribute.name,
      typeOf(element, attribute) + asText + (attribute.name === 'step' ? " | 'last'" : ''),
      attribute.description,
    );
  });
  const events = element.events.map(({ name, description }) =>
    field(`on${name}`, handler(name), description),
  );
  return `DetailedHTMLProps<HTMLAttributes<Vm.${element.name}>, Vm.${element.name}> & {\n${[...attributes, ...events].join('\n')}\n}`;
}

/** Vue looks attributes and events up in camel case. */
function vueProps(element) {
  const attributes = element.attributes.map((attribute) =>
    field(
      attribute.fieldName,
      typeOf(element, attribute) + (attribute.type.text === 'number' ? ' | `${number}`' : ''),
      attribute.description,
    ),
  );
  const events = element.events.map(({ name, description }) =>
    field(`onVm${name[3].toUpperCase()}${name.slice(4)}`, handler(name), description),
  );
  return `new () => Vm.${element.name} & { $props: HTMLAttributes & PublicProps & {\n${[...attributes, ...events].join('\n')}\n} }`;
}

const files = {
  'types/react.d.ts': `${IMPORTS}import type { DetailedHTMLProps, HTMLAttributes } from 'react';
declare module 'react' { namespace JSX { interface IntrinsicElements {\n${tags(reactProps)}\n} } }`,
  'types/vue.d.ts': `${IMPORTS}import type { HTMLAttributes, PublicProps } from 'vue';
declare module 'vue' { interface GlobalComponents {\n${tags(vueProps)}\n} }`,
  'html-custom-data.json': JSON.stringify({
    version: 1.1,
    tags: all.map(({ tagName, description, attributes }) => ({
      name: tagName,
      description,
      attributes: attributes.map((attribute) => ({
        name: attribute.name,
        description: attribute.description,
        ...(attribute.type.text === 'boolean'
          ? { valueSet: 'v' }
          : { values: choicesOf(attribute).map((name) => ({ name })) }),
      })),
    })),
  }),
  'web-types.json': JSON.stringify({
    name: project.name,
    version: project.version,
    'js-types-syntax': 'typescript',
    contributions: {
      html: {
        elements: all.map(({ tagName, description, attributes, events }) => ({
          name: tagName,
          description,
          attributes: attributes.map(({ name, description, type }) => ({
            name,
            description,
            value: { type: type.text },
          })),
          js: { events: events.map(({ name, description }) => ({ name, description })) },
        })),
      },
    },
  }),
};

for (const [name, text] of Object.entries(files)) writeFileSync(`dist/${name}`, text);
