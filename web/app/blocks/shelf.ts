import * as Blockly from 'blockly/core';

const GAP = 12;
const LARGEST_SCALE = 0.7;

/** A flyout whose blocks lie in rows, like words, so that none is out of sight to one side. */
export class Shelf extends Blockly.HorizontalFlyout {
  #width(): number {
    return this.targetWorkspace.getCachedParentSvgSize().width;
  }

  #blocks(): Blockly.BlockSvg[] {
    const elements = this.getContents().map((item) => item.getElement());
    return elements.filter((element) => element instanceof Blockly.BlockSvg);
  }

  /** The widest block fits, whatever the program's zoom. */
  override getFlyoutScale(): number {
    const widest = Math.max(0, ...this.#blocks().map((block) => block.getHeightWidth().width));
    return Math.min(LARGEST_SCALE, Math.max(this.#width(), 200) / (widest + 2 * GAP));
  }

  /** Reflowing does it. */
  protected override layout_(): void {}

  protected override reflowInternal_(): void {
    const scale = this.getFlyoutScale();
    this.workspace_.scale = scale;
    let [x, y, bottom] = [GAP, GAP, 0];
    for (const block of this.#blocks()) {
      const { width, height } = block.getHeightWidth();
      if (x > GAP && x + width + GAP > this.#width() / scale) [x, y] = [GAP, bottom];
      const corner = block.getBoundingRectangle();
      block.moveBy(x - corner.left, y - corner.top);
      x += width + GAP;
      bottom = Math.max(bottom, y + height + GAP);
    }
    this.height_ = Math.ceil(bottom * scale);
    this.position();
    this.workspace_.translate(0, 0);
    this.targetWorkspace.resizeContents();
    this.targetWorkspace.recordDragTargets();
  }
}
