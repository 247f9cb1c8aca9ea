import * as assert from 'uvu/assert';
import { Session } from '../../web/bridge/debug/session.ts';

/** A session for source that must assemble, and the addresses of its labels. */
export function debug(machine, source, options = {}) {
  const { ok, diagnostics, image, definitions } = machine.assemble(source);
  assert.ok(ok, JSON.stringify(diagnostics));
  const labels = Object.fromEntries(definitions.map(({ name, value }) => [name, value]));
  return { session: new Session(machine, image, { definitions, ...options }), labels };
}
