/** Which part of the workspace is in view, and how large. */
import type * as Blockly from 'blockly/core';

const MARGIN = 14;
/** Below this the words are too small to read, so the rest must be scrolled to. */
const SMALLEST_FIT = 0.55;

export function overflows(workspace: Blockly.WorkspaceSvg): boolean {
  const view = workspace.getMetricsManager().getViewMetrics(true);
  const { left, top, right, bottom } = workspace.getBlocksBoundingBox();
  if (left < view.left || top < view.top) return true;
  return right > view.left + view.width || bottom > view.top + view.height;
}

/** Puts the blocks at the top left, as large as fits. */
export function fit(workspace: Blockly.WorkspaceSvg, largest: number): void {
  const view = workspace.getMetricsManager().getViewMetrics();
  const box = workspace.getBlocksBoundingBox();
  const across = (view.width - 2 * MARGIN) / box.getWidth();
  const down = (view.height - 2 * MARGIN) / box.getHeight();
  // What is far too tall is scrolled anyway, and may as well be easy to read.
  const wanted = Math.min(across, down < SMALLEST_FIT - 0.1 ? 0.7 : down);
  const scale = Math.min(largest, Math.max(SMALLEST_FIT, wanted));
  workspace.setScale(scale);
  workspace.scroll(MARGIN - box.left * scale, MARGIN - box.top * scale);
}

export function reveal(block: Blockly.BlockSvg): void {
  const { left, top } = block.getBoundingRectangle();
  const box = block.getBoundingRectangle();
  [box.right, box.bottom] = [left + 100, top + 48];
  block.workspace.scrollBoundsIntoView(box, MARGIN);
}
