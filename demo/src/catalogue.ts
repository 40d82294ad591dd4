// The elements, as the site's build reads them from custom-elements.json.

export interface AttributeInfo {
  readonly name: string;
  readonly description: string;
  readonly type: string;
  readonly choices: readonly string[];
  readonly default?: string;
  /** Whether it is the element's own, one of practice, a policy's option, or one that most elements have. */
  readonly group: 'own' | 'practice' | 'policy' | 'common';
}

export interface ElementInfo {
  readonly tag: string;
  readonly description: string;
  readonly attributes: readonly AttributeInfo[];
}

declare const ELEMENTS: readonly ElementInfo[];

export const catalogue = ELEMENTS;
