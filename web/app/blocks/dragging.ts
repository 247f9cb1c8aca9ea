import * as Blockly from 'blockly/core';

/** The socket of the number, or other default, that the pointer is on. */
function holeUnder({ clientX, clientY }: PointerEvent, dragged: Blockly.BlockSvg) {
  const filler = dragged.workspace.getAllBlocks().find((block) => {
    if (!block.isShadow() || block.getRootBlock() === dragged) return false;
    const { left, right, top, bottom } = block.getSvgRoot().getBoundingClientRect();
    return left < clientX && clientX < right && top < clientY && clientY < bottom;
  });
  return filler?.outputConnection?.targetConnection;
}

/** Blockly aims a value by its left end. A beginner holds it anywhere, and aims with the pointer. */
export class ValueDrag extends Blockly.dragging.BlockDragStrategy {
  override drag(place: Blockly.utils.Coordinate, event?: PointerEvent | KeyboardEvent): void {
    const hole = event instanceof PointerEvent && holeUnder(event, this.block);
    const plug = this.block.outputConnection?.getOffsetInBlock();
    if (!hole || !plug) {
      super.drag(place, event);
      return;
    }
    super.drag(new Blockly.utils.Coordinate(hole.x - plug.x, hole.y - plug.y), event);
    this.block.moveDuringDrag(place);
  }
}
