import { property } from 'lit/decorators.js';
import type { Options, TieBreak } from '../../../facade/paging/options.js';
import { flag, numeric, text } from '../attributes.js';
import { numberField, textField } from '../fields.js';
import { wordsFor } from '../language.js';
import { SteppingElement } from '../stepping.js';
import type { Stepped } from '../stepping.js';
import { paging } from './words.js';
import type { PagingWords } from './words.js';
import type { PolicyEntry } from '../../../facade/paging/catalogue.js';
import type { Refs } from '../../../facade/refs/sequence.js';

/** An element that steps through a reference string under a replacement policy. */
export abstract class PagingElement<Model extends Stepped> extends SteppingElement<Model> {
  /** The reference string. The property also takes a list or a short trace. */
  abstract refs: Refs;

  /** The size of memory. */
  abstract frames: number;

  /** If given, the numbers in `refs` are addresses, and this is the size of a page. */
  @property(numeric('page-size')) pageSize?: number;

  /** Whether the clock family loads a page with its use bit set. Default true. */
  @property(flag('use-bit-on-load')) useBitOnLoad?: boolean;

  /** Which of several equally good victims leaves. */
  @property(text('tie-break')) tieBreak?: TieBreak;

  /** Seeds every random choice. */
  @property(numeric('seed')) seed?: number;

  protected get paging(): PagingWords {
    return wordsFor(this, 'paging', paging);
  }

  protected override recordedInputs(): readonly unknown[] {
    return [this.refs, this.frames, this.pageSize, this.useBitOnLoad, this.tieBreak, this.seed];
  }

  /** The options that apply to `policy`. The others wait, in case the learner switches. */
  protected optionsFor(policy: PolicyEntry): Options {
    const own = policy.options.map(({ name }) => [name, this[name as keyof this] ?? undefined]);
    const { frames, pageSize, tieBreak, seed } = this;
    return {
      policy: policy.name,
      frames,
      pageSize: pageSize ?? undefined,
      tieBreak,
      seed,
      ...Object.fromEntries(own),
    };
  }

  protected stringFields(): unknown[] {
    const { paging: words, refs } = this;
    const typed = typeof refs === 'string' ? refs : Array.isArray(refs) ? refs.join(' ') : '';
    return [
      textField(words.refs, typed, (value) => this.edit({ refs: value })),
      numberField(words.frames, this.frames, (frames) => this.edit({ frames })),
    ];
  }
}
