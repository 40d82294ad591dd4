// Keeps the Spanish templates in step with the English messages that they take apart.

import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { VmError } from '../../facade/errors.ts';
import { TABLES, TOKENS } from '../../languages/es/messages/grammar.ts';
import { error, warning } from '../../languages/es/messages/translate.ts';

const HOLE = /\{[a-z]+\d?\}/g;
const templates = Object.values(TABLES).flatMap(Object.entries);

/** The fixed text of a file's strings, without its tagged templates and its lists of names. */
function stringsIn(file) {
  const found = [];
  const visit = (node) => {
    if (ts.isTaggedTemplateExpression(node))
      return node.template.templateSpans?.forEach(({ expression }) => visit(expression));
    if (
      ts.isPropertyAccessExpression(node) &&
      node.name.text === 'split' &&
      ts.isStringLiteral(node.expression)
    )
      return;
    if (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)) found.push(node.text);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest));
  return found;
}

const sources = ['facade', 'components']
  .flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name.replaceAll('\\', '/')}`),
  )
  .filter((file) => file.endsWith('.ts') && !/\/(?:words|reasons|workloads)\.ts$/.test(file))
  .map((file) => ({ file, strings: stringsIn(file) }));

/** Files whose messages reach only a program that calls the facade itself. */
const UNSHOWN_FILES = /practice\/grade|worker\/open-trace|traces\/source/;

const UNSHOWN = [
  // Only a program can pass the values that these refuse.
  "A file's name",
  'A word of a file',
  'An address in memory',
  'The bytes',
  'a bigint',
  'a workload',
  'an AbortSignal',
  'a Map from physical addresses to words, both bigint',
  'a list of sizes, such as [1, 2, 3]',
  'a multiple of 8',
  "a pattern, such as { kind: 'uniform', pages: 50 }",
  'one that a process made, or its saved image',
  'of the image is damaged, or lies in none of its regions.',
  // The syntax of commands.
  'A: checkpoint first [incremental]',
  'A: read data 0x10000 [pages=2] [offset=1]',
  'A: write data 0x10000 [pages=2] [offset=1]',
  'B: restart first',
  'file data pages=2 [11 22]',
  // Templates take these apart.
  'hand of initial',
  'pages of initial',
  'time of initial',
  'true or false',
];

describe('the Spanish templates', () => {
  it('have only text that the source has', () => {
    const strings = sources.flatMap(({ strings }) => strings);
    const fragments = templates.flatMap(([english]) =>
      english.split(HOLE).flatMap((text) => text.split('|')),
    );
    expect(fragments.filter((fragment) => !strings.some((text) => text.includes(fragment)))).toEqual([]);
  });

  it('have every phrase of the facade that an element can show', () => {
    const known = templates.map(([english]) => english.replaceAll('|', '')).join('\n');
    const phrases = sources
      .filter(({ file }) => file.startsWith('facade') && !UNSHOWN_FILES.test(file))
      .flatMap(({ strings }) => strings.flatMap((text) => text.split(/(?<=\.) |pageSize/)))
      .map((text) => text.replace(/^[ .]+| $/g, ''))
      .filter((text) => /\b[A-Za-z]+ [A-Za-z]{2,}\b/.test(text) && !known.includes(text));
    expect([...new Set(phrases)].sort()).toEqual(UNSHOWN.toSorted());
  });

  it('have the same holes as the English, each of a known kind', () => {
    const holes = (text) => (text.match(HOLE) ?? []).sort();
    for (const [english, spanish] of templates) {
      expect(holes(spanish), english).toEqual(holes(english));
      expect(new Set(holes(english)).size, english).toBe(holes(english).length);
      for (const hole of holes(english))
        expect({ ...TABLES, ...TOKENS }).toHaveProperty(hole.match(/[a-z]+/));
    }
  });
});

describe('a message in Spanish', () => {
  const translated = (message, cause) => error(new VmError('bad-option', message, { cause }), message);

  it('is put together from its parts, with Spanish numbers', () => {
    expect(
      translated('Line 12: The count must be a whole number, from 1 to 65,536, not an empty list.'),
    ).toBe('Línea 12: La cantidad debe ser un número entero entre 1 y 65\u00a0536, y no una lista vacía.');
  });

  it('keeps the user’s text, even where that looks like a message', () => {
    for (const text of ['a list', 'x must be text, not "y".', '$& {value} 1,000']) {
      expect(translated(`seed must be a power of two, not "${text}".`)).toBe(
        `seed debe ser una potencia de dos, y no "${text}".`,
      );
    }
  });

  it('keeps a file’s name', () => {
    const cause = new VmError('bad-trace', 'The file is empty.');
    expect(translated(`The file: a list.txt: ${cause.message}`, cause)).toBe(
      'The file: a list.txt: El archivo está vacío.',
    );
  });

  it('says how to write a decimal', () => {
    expect(translated('alpha must be a number from 0 to 1, not "0,5".')).toMatch(/decimales con punto\.$/);
  });

  it('is never half translated', () => {
    const message = 'Line 2: frames must be a prime, not 4.';
    expect(translated(message)).toBe(`Una opción no es válida. En inglés: ${message}`);
    expect(warning('Mind the gap.')).toBe('Aviso, en inglés: Mind the gap.');
  });
});
