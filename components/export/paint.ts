// The boxes of HTML, as the shapes of SVG. It knows the kinds of CSS that the elements use, and no others.

export interface Area {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

const SIDES = ['top', 'right', 'bottom', 'left'];
const COLOUR = /(?:rgba?|color)\([^)]*\)/g;

export function shape(name: string, attributes: object, ...children: (Node | string)[]): Element {
  const node = document.createElementNS('http://www.w3.org/2000/svg', name);
  for (const [key, value] of Object.entries(attributes))
    node.setAttribute(key, String(typeof value === 'number' ? Number(value.toFixed(2)) : value));
  node.append(...children);
  return node;
}

const isClear = (colour: string): boolean => /^rgba\(.*, 0\)$/.test(colour);

function length(text: string, whole: number): number {
  return text === 'auto' ? whole : parseFloat(text) * (text.endsWith('%') ? whole / 100 : 1);
}

/** A linear gradient is a bar, in one colour or in two that meet at a stop. The conic one is the hand's wedge. */
function gradients(style: CSSStyleDeclaration, area: Area): Element[] {
  const [sizes, places] = [style.backgroundSize, style.backgroundPosition].map((list) => list.split(', '));
  return style.backgroundImage.split(/, (?=\w+-gradient)/).flatMap((layer, index) => {
    const [first, second] = layer.match(COLOUR) ?? [];
    if (!first) return [];
    if (layer.startsWith('conic')) {
      const reach = parseFloat(layer.split(' at ')[1]);
      return shape('path', {
        d: `M${area.x} ${area.y + area.height / 2 - 0.7 * reach}v${1.4 * reach}l${reach} ${-0.7 * reach}z`,
        fill: first,
      });
    }
    const [[across, down = 'auto'], [left, top]] = [sizes, places].map((list) => list[index].split(' '));
    const [width, height] = [length(across, area.width), length(down, area.height)];
    const bar = {
      x: area.x + length(left, area.width - width),
      y: area.y + length(top, area.height - height),
      width,
      height,
    };
    const stop = length(/\) ([\d.]+%)/.exec(layer)?.[1] ?? '0', width);
    return [shape('rect', { ...bar, fill: second }), shape('rect', { ...bar, width: stop, fill: first })];
  });
}

function frame(area: Area, rx: number, width: number, colour: string, dashed: boolean): Element[] {
  if (!width || isClear(colour)) return [];
  const inner = {
    x: area.x + width / 2,
    y: area.y + width / 2,
    width: area.width - width,
    height: area.height - width,
  };
  const dashes = dashed ? { 'stroke-dasharray': 3 * width } : {};
  return [
    shape('rect', {
      ...inner,
      rx: Math.max(0, rx - width / 2),
      fill: 'none',
      stroke: colour,
      'stroke-width': width,
      ...dashes,
    }),
  ];
}

/** Sides that differ meet on the diagonal, which is how a corner's triangle is made. */
function borders(style: CSSStyleDeclaration, area: Area, rx: number): Element[] {
  const [widths, colours] = ['width', 'color'].map((name) =>
    SIDES.map((side) => style.getPropertyValue(`border-${side}-${name}`)),
  );
  const [top, right, bottom, left] = widths.map(parseFloat);
  if (new Set(widths).size === 1 && new Set(colours).size === 1)
    return frame(area, rx, top, colours[0], style.borderTopStyle === 'dashed');
  const corners = (x: number, y: number, farX: number, farY: number): string[] => [
    `${x},${y}`,
    `${farX},${y}`,
    `${farX},${farY}`,
    `${x},${farY}`,
  ];
  const outer = corners(area.x, area.y, area.x + area.width, area.y + area.height);
  const inner = corners(
    area.x + left,
    area.y + top,
    area.x + area.width - right,
    area.y + area.height - bottom,
  );
  return colours.flatMap((fill, side) => {
    const points = [outer[side], outer[(side + 1) % 4], inner[(side + 1) % 4], inner[side]].join(' ');
    return parseFloat(widths[side]) && !isClear(fill) ? shape('polygon', { points, fill }) : [];
  });
}

export function paintBox(style: CSSStyleDeclaration, area: Area): Element[] {
  const rx = Math.min(length(style.borderTopLeftRadius, area.width), area.height / 2);
  const outline = style.outlineStyle === 'none' ? 0 : parseFloat(style.outlineWidth);
  const shadow = style.boxShadow.includes('inset') ? style.boxShadow.match(COLOUR)?.[0] : undefined;
  return [
    ...(isClear(style.backgroundColor) ? [] : [shape('rect', { ...area, rx, fill: style.backgroundColor })]),
    ...gradients(style, area),
    ...borders(style, area, rx),
    ...frame(area, rx, outline, style.outlineColor, style.outlineStyle === 'dashed'),
    ...(shadow ? frame(area, rx, 1, shadow, false) : []),
  ];
}

/** A pseudo-element has no rectangle to ask for. It is either placed, or first in a centred row. */
export function paintPseudo(element: Element, which: string, { x, y, height: whole }: Area): Element[] {
  const [style, owner] = [getComputedStyle(element, which), getComputedStyle(element)];
  if (style.content !== '""' || style.display === 'none') return [];
  const [width, height, left, top] = [style.width, style.height, style.left, style.top].map(parseFloat);
  const place =
    style.position === 'absolute'
      ? { x: x + element.clientLeft + left, y: y + element.clientTop + top }
      : { x: x + parseFloat(owner.paddingLeft), y: y + (whole - height) / 2 };
  return paintBox(style, { ...place, width, height });
}
