// Slide tools hear keys from inside a shadow root. The keys that the focused control uses stop
// here, and all others pass, so that a clicker still works.

import { isShown } from './presence.js';

/** An arrow that can move a control no further passes too, or a clicker that sends arrows would be stuck. */
function moves(key: string, at: number, least: number, most: number): boolean {
  if (key === 'ArrowLeft') return at > least;
  return key === 'ArrowRight' ? at < most : /^(?:Arrow|Home|End)/.test(key);
}

function uses({ target, key, defaultPrevented }: KeyboardEvent): boolean {
  const control = target as HTMLInputElement;
  if (control.matches('[type=text], textarea, select')) return !/^(?:Page|Tab|Escape|F\d)/.test(key);
  if (control.matches('[type=range]'))
    return moves(key, Number(control.value), Number(control.min), Number(control.max));
  if (control.matches('.scroller'))
    return moves(key, control.scrollLeft, 0, control.scrollWidth - control.clientWidth - 1);
  return defaultPrevented || (control.matches('button, summary, input') && (key === ' ' || key === 'Enter'));
}

/** The focus may stay behind on a slide that has been left. */
export function keepOwnKeys(event: KeyboardEvent): void {
  if (uses(event) && isShown(event.currentTarget as Element)) event.stopPropagation();
}
