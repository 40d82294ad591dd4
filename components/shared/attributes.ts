// How attributes become properties. Text that does not convert is passed on as it is, so that the
// facade can refuse it by name. Properties reflect, so a clone shows what the learner has changed.

import type { PropertyDeclaration } from 'lit';

const DECIMAL = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$|^0x[\da-f]+$/i;
const GROUPED = /^[1-9]\d{0,2}(?:[,_ \u00a0]\d{3})+$/;

export function toNumber(text: string): number | string {
  const trimmed = text.trim();
  if (GROUPED.test(trimmed)) return Number(trimmed.replace(/\D/g, ''));
  return DECIMAL.test(trimmed) ? Number(trimmed) : text;
}

/** React 18 and LMS editors cannot leave an attribute out, so "false" is false. */
function toFlag(text: string, name: string): boolean | string {
  const word = text.trim().toLowerCase();
  if (['', 'true', '1', name].includes(word)) return true;
  return ['false', '0'].includes(word) ? false : text;
}

function toAttribute(value: unknown): string | null {
  if (Array.isArray(value) && value.length > 1 && value.every((item) => typeof item !== 'object')) {
    return value.join(' ');
  }
  if (typeof value === 'bigint') return `0x${value.toString(16)}`;
  return typeof value === 'object' || value === undefined ? null : String(value);
}

/** Lit takes a property's first change as its default. For an optional one, that must be its `= undefined`. */
const hasChanged = (value: unknown, old: unknown): boolean => value === undefined || !Object.is(value, old);

export function converted(attribute: string, convert: (text: string) => unknown): PropertyDeclaration {
  const fromAttribute = (text: string | null): unknown => (text === null ? undefined : convert(text));
  return {
    attribute,
    reflect: true,
    useDefault: true,
    hasChanged,
    converter: { fromAttribute, toAttribute },
  };
}

export const text = (attribute: string): PropertyDeclaration => converted(attribute, (value) => value);
export const numeric = (attribute: string): PropertyDeclaration => converted(attribute, toNumber);
export const flag = (attribute: string): PropertyDeclaration =>
  converted(attribute, (value) => toFlag(value, attribute));
