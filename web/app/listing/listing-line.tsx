import type { JSX } from 'preact';
import { useMessages } from '../i18n/language.ts';
import { formatEnergy } from '../registers/energy.ts';
import { classes, Icon } from '../ui/index.ts';
import { pure } from '../ui/pure.ts';
import { messages } from './messages.ts';
import type { ShownRow } from './rows.ts';

interface ListingLineProps extends Pick<ShownRow, 'address' | 'text' | 'origin' | 'cost'> {
  id: string;
  addressText: string;
  bytes: string;
  /** In compiled code: the source's line, or nothing where that goes on from the row above. */
  sourceLine?: string;
  class?: string;
  /** Undefined on a machine without energy. */
  spent?: number;
  /** Of what the hungriest row has spent, in percent. */
  share: number;
  isPc: boolean;
  pointed: boolean;
  selected: boolean;
  breakpoint: boolean;
}

/** A shorter bar would look like a speck of dirt. */
const LEAST_BAR = 8;

export const ListingLine = pure((props: ListingLineProps): JSX.Element => {
  const { origin, cost, spent } = props;
  const text = useMessages(messages);
  const note = origin === 'rewritten' || origin === 'shifted' ? text.origins[origin] : undefined;
  const [mnemonic = ''] = props.text.split(' ');
  const unseen = [props.isPc && text.next, props.breakpoint && text.breakpoint, note]
    .filter(Boolean)
    .join(', ');
  return (
    // biome-ignore lint/a11y/useFocusableInteractive: the list keeps the focus and names this row
    <div
      id={props.id}
      role="option"
      aria-selected={props.selected}
      data-address={props.address}
      class={classes(
        'listing-row',
        `is-${origin}`,
        props.class,
        props.isPc && 'is-pc',
        props.pointed && 'is-pointed',
        props.breakpoint && 'has-breakpoint',
      )}
    >
      <span class="listing-margin" />
      {props.sourceLine !== undefined && <span class="listing-line">{props.sourceLine}</span>}
      <span class="listing-address">{props.addressText}</span>
      <span class="listing-bytes" title={props.bytes}>
        {props.bytes}
      </span>
      <span class="listing-rest">
        <span class="listing-text" title={note ? `${props.text}\n${note}` : props.text}>
          {note && <Icon name={origin === 'rewritten' ? 'edit' : 'warning'} />}
          {mnemonic ? (
            <b>{mnemonic}</b>
          ) : (
            <i class="muted">
              {text.data} {props.bytes}
            </i>
          )}
          {props.text.slice(mnemonic.length)}
        </span>
        {spent !== undefined && (
          <span class="listing-energy">
            <span class="listing-cost">{cost !== undefined && formatEnergy(cost, true)}</span>
            <span
              class="listing-spent"
              style={{ '--share': `${props.share < LEAST_BAR ? 0 : props.share}%` }}
            >
              {spent > 0 && formatEnergy(spent, true)}
            </span>
          </span>
        )}
      </span>
      {unseen && <span class="visually-hidden">{unseen}</span>}
    </div>
  );
});
