import * as assert from 'uvu/assert';

export const hexOf = (bytes) => Buffer.from(bytes).toString('hex');

/** The image of source that must assemble without a remark. */
export function cleanImage(machine, source) {
  const { diagnostics, image } = machine.assemble(source);
  assert.equal(diagnostics, [], `${source}\n${JSON.stringify(diagnostics)}`);
  return image;
}

export function applyFix(source, { fix }) {
  return source.slice(0, fix.from) + fix.insert + source.slice(fix.to);
}
