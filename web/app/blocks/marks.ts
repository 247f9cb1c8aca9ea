/** What is drawn over blocks: the one that runs, breakpoints, problems and values. */
import * as Blockly from 'blockly/core';

const { dom, Svg } = Blockly.utils;

export interface Mark {
  block: Blockly.BlockSvg;
  kind: 'current' | 'marked' | 'error' | 'warning' | 'breakpoint' | 'value';
  /** A problem's sentence, or a variable's value. */
  text?: string;
}

function badge(group: SVGElement, x: number, y: number, text: string): void {
  const width = 14 + 10 * text.length;
  dom.createSvgElement(Svg.RECT, { x: x - width / 2, y: y - 12, width, height: 24, rx: 12 }, group);
  dom.createSvgElement(Svg.TEXT, { x, y }, group).textContent = text;
}

function draw({ block, kind, text = '' }: Mark): SVGElement {
  const group = dom.createSvgElement(Svg.G, { class: `block-mark is-${kind}` }, block.getSvgRoot());
  group.ariaHidden = 'true';
  const { width } = (block.pathObject.svgPath as SVGPathElement).getBBox();
  if (kind === 'breakpoint') dom.createSvgElement(Svg.CIRCLE, { cx: -2, cy: 24, r: 9 }, group);
  else if (kind === 'value') badge(group, width - 6, 0, text);
  else
    dom.createSvgElement(Svg.PATH, { d: block.pathObject.svgPath.getAttribute('d') ?? '' }, group);
  if (kind === 'error' || kind === 'warning') {
    badge(group, width, 4, '!');
    block.setTooltip(text);
  }
  return group;
}

/** Gives what takes them away again. */
export function drawMarks(marks: Mark[]): () => void {
  const drawn = marks.map(draw);
  return () => {
    for (const element of drawn) element.remove();
    for (const { block } of marks) if (!block.isDeadOrDying()) block.setTooltip('');
  };
}
