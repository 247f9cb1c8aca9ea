/** Gives each line that became code its colour, and its bytes in the margin. */
import { type Extension, RangeSet, StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, GutterMarker, gutter } from '@codemirror/view';
import { markLines } from '../editor/gutter-marks.ts';
import { currentMessages } from '../i18n/language.ts';
import { messages } from './messages.ts';
import { tintsOf } from './tints.ts';

export const setBytes = StateEffect.define<ReadonlyMap<number, number>>();

class BytesMarker extends GutterMarker {
  readonly bytes: number;

  constructor(bytes: number) {
    super();
    this.bytes = bytes;
  }

  override eq(other: BytesMarker): boolean {
    return other.bytes === this.bytes;
  }

  override toDOM(): Node {
    const text = currentMessages(messages);
    const cell = document.createElement('span');
    cell.textContent = `${this.bytes} ${text.byteUnit}`;
    cell.title = text.lineBytes(this.bytes);
    return cell;
  }
}

const marks = StateField.define<{ tints: DecorationSet; sizes: RangeSet<BytesMarker> }>({
  create: () => ({ tints: Decoration.none, sizes: RangeSet.empty }),
  update(value, { effects, changes, newDoc, docChanged }) {
    const bytes: ReadonlyMap<number, number> | undefined = effects.findLast((effect) =>
      effect.is(setBytes),
    )?.value;
    if (!bytes) {
      return docChanged
        ? { tints: value.tints.map(changes), sizes: value.sizes.map(changes) }
        : value;
    }
    return {
      tints: markLines(
        newDoc,
        [...tintsOf(bytes)].map(([line, tint]) => [line, Decoration.line({ class: tint })]),
      ),
      sizes: markLines(
        newDoc,
        [...bytes].map(([line, count]) => [line, new BytesMarker(count)]),
      ),
    };
  },
});

export function lineBytes(): Extension {
  return [
    marks,
    EditorView.decorations.from(marks, ({ tints }) => tints),
    gutter({ class: 'c-bytes', markers: ({ state }) => state.field(marks).sizes }),
  ];
}
