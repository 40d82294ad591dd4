// Slide tools hear keys from inside a shadow root. The keys that the focused control uses stop
// here, and all others pass, so that a clicker still works.

const PRESS = [' ', 'Enter'];
const MOVE = ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown', 'Home', 'End'];

function uses(control: Element, key: string): boolean {
  if (control.matches('input[type=text], textarea, select')) return !/^(?:Page|Tab|Escape|F\d)/.test(key);
  if (control.matches('input[type=range], [role=slider], .scroller')) return MOVE.includes(key);
  return control.matches('button, summary, input') && PRESS.includes(key);
}

export function keepOwnKeys(event: KeyboardEvent): void {
  if (uses(event.target as Element, event.key)) event.stopPropagation();
}
