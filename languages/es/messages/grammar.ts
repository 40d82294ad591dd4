// The facade's messages are English. These tables take one apart and put it together in Spanish.
//
// A hole such as {subject} is filled from the table of that name, or by one of `TOKENS`. A digit tells
// two holes of a kind apart. A | marks where the facade joins two pieces of text, and matches nothing.

import { number } from '../format.js';
import { expected, optionSentences, subject, unit, value } from './options.js';
import { complaint, item, refsSentences } from './refs.js';
import { scriptSentences } from './scripts.js';
import { choice, foreign, lines, traceSentences, unfetched } from './traces.js';

/** English templates, and the Spanish for each. The first that fits is used. */
export type Templates = Readonly<Record<string, string>>;

const kept = (pattern: RegExp) => (text: string) => (pattern.test(text) ? text : undefined);

/** The holes that hold no English. */
export const TOKENS: Readonly<Record<string, (text: string) => string | undefined>> = {
  number: (text) =>
    /^-?\d[\d,]*(?:\.\d+)?$/.test(text) ? number(Number(text.replaceAll(',', ''))) : undefined,
  /** An option, an address, a format. */
  word: kept(/^[^\s"]+$/),
  words: kept(/^[^\s"]+(?:, [^\s"]+)*$/),
  /** The user's own text, which the facade cuts after 40 characters. */
  quoted: kept(/^"[^]{0,41}"$/),
  columns: kept(/^1 \(?"[^]*(?:"\)?|\u2026)$/),
  /** A file's name, a command's syntax or the browser's own words. */
  text: kept(/^[^]+$/),
};

export const TABLES: Readonly<Record<string, Templates>> = {
  message: {
    '{sentence}': '{sentence}',
    '{sentence} {message}': '{sentence} {message}',
    'Line {number}: {message}': 'Línea {number}: {message}',
    'In initial, {message}': 'En initial: {message}',
    'The file is not a trace or a reference string: {message}':
      'El archivo no es una traza ni una cadena de referencias: {message}',
  },
  sentence: { ...optionSentences, ...refsSentences, ...scriptSentences, ...traceSentences },
  subject,
  expected,
  value,
  unit,
  item,
  complaint,
  choice,
  foreign,
  lines,
  unfetched,
};
