import type { ListingProps } from '../listing/listing.tsx';
import type { Debugger } from './use-debugger.ts';

/** Ties a listing to the debugger. Undefined until there is a machine to list. */
export function listingProps(debug: Debugger): ListingProps | undefined {
  const { readableSnapshot: snapshot, selected, actions } = debug;
  return (
    snapshot && {
      snapshot,
      assembly: debug.loaded?.build,
      breakpoints: debug.breakpoints.addresses,
      pointed: debug.pointed,
      selected: selected?.side === 'own' ? selected.address : undefined,
      onPoint: actions.pointAtRow,
      onSelect: actions.selectAddress,
      onToggleBreakpoint: actions.toggleBreakpoint,
    }
  );
}
