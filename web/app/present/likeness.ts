/** Shows what memories have in common. Each is a ring, and code may begin anywhere on it. */

export interface LinedUpByte {
  byte: number;
  /** Half of the memories or more have it in this column. */
  shared: boolean;
}

function turnedToMatch(ring: Uint8Array, others: number[][]): number[] {
  const turns = Array.from(ring, (_, by) => [...ring.slice(by), ...ring.slice(0, by)]);
  const matches = turns.map(
    (turn) => others.flatMap((other) => other.filter((byte, at) => byte === turn[at])).length,
  );
  return turns[matches.indexOf(Math.max(...matches))] ?? [];
}

export function linedUp(memories: Uint8Array[]): LinedUpByte[][] {
  const rows: number[][] = [];
  for (const memory of memories) rows.push(turnedToMatch(memory, rows));
  const isShared = (byte: number, at: number): boolean =>
    2 * rows.filter((row) => row[at] === byte).length >= rows.length;
  return rows.map((row) => row.map((byte, at) => ({ byte, shared: isShared(byte, at) })));
}
