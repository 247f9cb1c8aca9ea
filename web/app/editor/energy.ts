/** A column in the margin with the energy that each line has spent. */
import { type Extension, StateEffect, StateField } from '@codemirror/state';
import { GutterMarker, gutter } from '@codemirror/view';
import { currentMessages, formatNumber } from '../i18n/language.ts';
import { messages } from './messages.ts';

type EnergyByLine = ReadonlyMap<number, number>;

export const setEnergy = StateEffect.define<EnergyByLine>();

const energy = StateField.define<{ byLine: EnergyByLine; most: number }>({
  create: () => ({ byLine: new Map(), most: 0 }),
  update(value, { effects }) {
    const byLine: EnergyByLine | undefined = effects.findLast((effect) =>
      effect.is(setEnergy),
    )?.value;
    return byLine ? { byLine, most: Math.max(0, ...byLine.values()) } : value;
  },
});

// In English whatever the language, since the column has room for four characters.
const compact = new Intl.NumberFormat('en', { notation: 'compact' });

class EnergyMarker extends GutterMarker {
  readonly spent: number;
  readonly percent: number;

  constructor(hundredths: number, most: number) {
    super();
    this.spent = hundredths / 100;
    this.percent = Math.round((100 * hundredths) / most);
  }

  override eq(other: EnergyMarker): boolean {
    return other.spent === this.spent && other.percent === this.percent;
  }

  override toDOM(): Node {
    const cell = document.createElement('span');
    cell.textContent = compact.format(this.spent);
    cell.title = currentMessages(messages).lineEnergy(formatNumber(this.spent, 2));
    cell.style.setProperty('--share', `${this.percent}%`);
    return cell;
  }
}

export function energyColumn(): Extension {
  return [
    energy,
    gutter({
      class: 'editor-energy',
      lineMarker({ state }, { from }) {
        const { byLine, most } = state.field(energy);
        const spent = byLine.get(state.doc.lineAt(from).number);
        return spent ? new EnergyMarker(spent, most) : null;
      },
      lineMarkerChange: ({ state, startState }) =>
        state.field(energy) !== startState.field(energy, false),
    }),
  ];
}
