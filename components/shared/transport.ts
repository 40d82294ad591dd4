import { html } from 'lit';
import type { TemplateResult } from 'lit';
import { slider } from './fields.js';
import { icon } from './icons.js';
import type { IconName } from './icons.js';
import { steady } from './text.js';
import type { CommonWords } from './words.js';

interface Transport {
  readonly step: number;
  readonly steps: number;
  readonly playing: boolean;
  readonly goTo: (step: number) => void;
  readonly toggle: () => void;
}

export function transport(
  words: CommonWords,
  { step, steps, playing, goTo, toggle }: Transport,
): TemplateResult {
  // `aria-disabled`, because a disabled button would drop the keyboard's focus.
  const button = (name: IconName & keyof CommonWords, press: () => void, off: boolean): TemplateResult =>
    html`<button
      part="button"
      class=${press === toggle ? 'primary' : ''}
      aria-label=${words[name]}
      title=${words[name]}
      aria-disabled=${off}
      @click=${press}
    >
      ${icon(name)}
    </button>`;
  const count = (at: number): string => `${words.number(at)} / ${words.number(steps)}`;
  return html`<div class="transport" part="transport" data-prevent-swipe>
    ${button('first', () => goTo(0), step === 0)} ${button('previous', () => goTo(step - 1), step === 0)}
    ${button(playing ? 'pause' : 'play', toggle, false)}
    ${button('next', () => goTo(step + 1), step === steps)}
    ${slider({ label: words.step, value: step, min: 0, max: steps, spoken: words.stepOf(step, steps), onInput: goTo })}
    <span class="muted" aria-hidden="true">${steady(count(step), count(steps))}</span>
  </div>`;
}
