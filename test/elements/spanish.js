import '../../dist/modules/es.js';
import { mount, until } from './harness.js';

export const inSpanish = (markup) => mount(markup.replace(/^<[\w-]+/, '$& lang="es"'));
export const settled = (widget) =>
  until(() => widget.alert || (widget.element.result && !widget.one('progress')));

export async function labWith(content, attributes = '', name = 'x.dat') {
  const widget = await inSpanish(`<vm-trace-lab ${attributes}></vm-trace-lab>`);
  const before = widget.element.result;
  widget.element.file = new File([content], name);
  await until(
    () => widget.alert || (widget.element.result !== before && widget.text('figure')?.includes(name)),
  );
  await settled(widget);
  return widget;
}
