import { RangeSet, type RangeValue, type Text } from '@codemirror/state';
import { GutterMarker } from '@codemirror/view';

/** Gives a line's cells in the margin a class. */
export class ClassMarker extends GutterMarker {
  constructor(name: string) {
    super();
    this.elementClass = name;
  }

  override eq(other: GutterMarker): boolean {
    return other.elementClass === this.elementClass;
  }
}

/** Puts marks at the starts of lines, leaving out lines that the document does not have. */
export function markLines<Mark extends RangeValue>(
  doc: Text,
  marks: [line: number | null | undefined, mark: Mark][],
): RangeSet<Mark> {
  const ranges = marks.flatMap(([line, mark]) =>
    line && line >= 1 && line <= doc.lines ? [mark.range(doc.line(line).from)] : [],
  );
  return RangeSet.of(ranges, true);
}
