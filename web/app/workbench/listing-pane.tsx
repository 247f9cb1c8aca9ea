import type { JSX } from 'preact';
import { listingProps } from '../debugger/listing-props.ts';
import type { Debugger } from '../debugger/use-debugger.ts';
import { useMessages } from '../i18n/language.ts';
import { EnergyColumns, Listing } from '../listing/listing.tsx';
import { messages } from '../listing/messages.ts';
import { Panel } from '../ui/index.ts';

export function ListingPane({ debug }: { debug: Debugger }): JSX.Element {
  const listing = listingProps(debug);
  return (
    <Panel
      flush
      class="workbench-listing"
      title={useMessages(messages).listing}
      actions={debug.machine.description.has.energy && <EnergyColumns />}
    >
      {listing && <Listing {...listing} />}
    </Panel>
  );
}
