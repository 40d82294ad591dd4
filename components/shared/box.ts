import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { Directive, directive } from 'lit/directive.js';
import type { ElementPart } from 'lit/directive.js';

/** Lit's own `ref` would bring all that asynchronous directives need. */
class Found extends Directive {
  render(_take: (element: Element) => void): void {}

  override update({ element }: ElementPart, [take]: [(element: Element) => void]): void {
    take(element);
  }
}

const found = directive(Found);

/** Measures one element of the host's template, in ems. A slide's transform does not change them. */
export class Box implements ReactiveController {
  element?: HTMLElement;
  private observer?: ResizeObserver;

  /** `width` and `height` serve until the element is laid out, which a distant slide never is. */
  constructor(
    private readonly host: ReactiveControllerHost,
    public width: number,
    public height: number,
  ) {
    host.addController(this);
  }

  private readonly attach = (element: Element): void => {
    if (element === this.element) return;
    this.hostDisconnected();
    this.element = element as HTMLElement;
    this.hostConnected();
  };

  /** Put it in the element's tag. */
  get ref(): unknown {
    return found(this.attach);
  }

  /** Pixels in an em. */
  get em(): number {
    return this.element?.isConnected ? parseFloat(getComputedStyle(this.element).fontSize) : 16;
  }

  hostConnected(): void {
    if (!this.element) return;
    this.observer ??= new ResizeObserver(([{ contentRect }]) => {
      if (contentRect.width === 0) return;
      const { em } = this;
      this.width = contentRect.width / em;
      this.height = contentRect.height / em;
      this.host.requestUpdate();
    });
    this.observer.observe(this.element);
  }

  hostDisconnected(): void {
    this.observer?.disconnect();
  }
}
