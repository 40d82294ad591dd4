// The words of a step: its moves one by one, and the sentence that sums it up.

import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import type { Move, Recording, Step } from '../../facade/paging/results.js';
import type { ClockWords } from './words.js';

/** The list never grows past this. A long sweep shows the moves around the current one. */
export const MOST_LINES = 6;

function line(words: ClockWords, step: Step, move: Move): string {
  switch (move.kind) {
    case 'hit':
      return words.hitMove(move.frame, step.write);
    case 'clear':
      return words.clearMove(move.frame);
    case 'evict':
      return words.evictMove(move.frame, move.page, move.dirty);
    case 'load':
      return step.victim === null
        ? words.fillMove(move.frame, move.page, move.use)
        : words.loadMove(move.page, move.use);
  }
}

export function story(
  words: ClockWords,
  step: Step | undefined,
  beat: number,
  lines: number,
): TemplateResult {
  const moves = step?.moves ?? [];
  const room = moves.length > lines ? lines - 1 : lines;
  const skipped = Math.max(0, Math.min(beat + 1, moves.length) - room);
  const later = moves.length - skipped - room;
  const state = (index: number): string => (index >= beat ? 'ahead' : index === beat - 1 ? 'current' : '');
  const title = step ? (step.hit ? words.hitTitle(step.page) : words.faultTitle(step.page)) : words.ruleTitle;
  return html`<div class="story" part="story" .style=${`--_lines:${lines}`}>
    <b>${title}</b>
    <ol>
      ${step ? nothing : words.rule.map((rule) => html`<li class="ahead"><span>${rule}</span></li>`)}
      ${skipped ? html`<li class="more"><span>${words.earlierMoves(skipped)}</span></li>` : nothing}
      ${
        step &&
        moves.slice(skipped, skipped + room).map(
          (move, offset) =>
            html`<li class="${state(skipped + offset)} is-${move.kind}">
              <span>${line(words, step, move)}</span>
            </li>`,
        )
      }
      ${!skipped && later > 0 ? html`<li class="more"><span>${words.laterMoves(later)}</span></li>` : nothing}
    </ol>
  </div>`;
}

export function why(words: ClockWords, { start, steps }: Recording, taken: number): string {
  const step = steps[taken - 1];
  if (taken === 0) return words.start(start.frames.length, steps[0].page);
  if (step.hit) return words.hit(step.page, (steps[taken - 2] ?? start).use[step.frame], step.write);
  if (step.victim === null) return words.fill(step.page, step.frame);
  const cleared = step.moves.filter(({ kind }) => kind === 'clear').length;
  const dirty = step.moves.some((move) => move.kind === 'evict' && move.dirty);
  const reason = cleared === step.frames.length ? words.lap(step.victim) : words.victim(step.victim, cleared);
  return `${reason} ${words.replaced(step.page, dirty)}`;
}
