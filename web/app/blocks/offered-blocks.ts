import * as Blockly from 'blockly/core';

/**
 * The blocks on offer are a list box, which may hold only options. Blockly has each one own its
 * connections, which are figures or do not exist. `blocks.css` hides those that do.
 */
class OfferedBlocks extends Blockly.BlockFlyoutInflater {
  override load(state: object, flyout: Blockly.IFlyout): Blockly.FlyoutItem {
    const item = super.load(state, flyout);
    item.getElement().getFocusableElement().removeAttribute('aria-owns');
    return item;
  }
}

export function mendOfferedBlocks(): void {
  Blockly.registry.register(Blockly.registry.Type.FLYOUT_INFLATER, 'block', OfferedBlocks, true);
}
