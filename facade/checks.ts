// Checks on options. Each returns the value with its type, or throws a message that says what would be right.

import { grouped, quote, VmError } from './errors.js';
import { MAX_INT } from './limits.js';

export function refuse(name: string, expected: string, value: unknown): never {
  const found = value === undefined ? 'but it is missing' : `not ${quote(value)}`;
  throw new VmError('bad-option', `${name} must be ${expected}, ${found}.`);
}

export function wholeNumber(name: string, value: unknown, least: number, most: number = MAX_INT): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most) return value;
  const unbounded = most === MAX_INT && !(typeof value === 'number' && value > most);
  const range = unbounded ? `${grouped(least)} or more` : `from ${grouped(least)} to ${grouped(most)}`;
  return refuse(name, `a whole number, ${range}`, value);
}

export function numberBetween(name: string, value: unknown, least: number, most: number): number {
  if (typeof value === 'number' && value >= least && value <= most) return value;
  return refuse(name, `a number from ${grouped(least)} to ${grouped(most)}`, value);
}

export function trueOrFalse(name: string, value: unknown): boolean {
  return typeof value === 'boolean' ? value : refuse(name, 'true or false', value);
}

export function oneOf<T extends string>(name: string, value: unknown, choices: readonly T[]): T {
  const choice = choices.find((candidate) => candidate === value);
  return (
    choice ?? refuse(name, choices.length > 2 ? `one of ${choices.join(', ')}` : choices.join(' or '), value)
  );
}

export function seedOf(value: unknown): number {
  return wholeNumber('seed', value ?? 1, 0, 2 ** 32 - 1);
}

export function optionsObject(owner: string, value: unknown): Readonly<Record<string, unknown>> {
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return { ...value };
  return refuse(`The options of ${owner}`, 'an object', value);
}

/** A misspelt option would otherwise be ignored, and give a wrong number. */
export function onlyKnown(owner: string, options: object, known: readonly string[]): void {
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || known.includes(name)) continue;
    throw new VmError('bad-option', `${owner} has no option ${quote(name)}. It takes ${known.join(', ')}.`);
  }
}

export function withinLimit(count: number, limit: number, unit: string, owner: string): number {
  if (count <= limit) return count;
  throw new VmError('limit', `${owner} can have at most ${grouped(limit)} ${unit}, not ${grouped(count)}.`);
}
