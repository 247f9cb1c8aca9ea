/** What `run` prints about a machine's state. */

import type { Snapshot } from '../../bridge/debug/snapshot-types.ts';
import { noticeText } from '../../bridge/program/machine-texts.ts';
import { describeBirth } from '../../experiments/diagnosis/birth-messages.ts';
import { reportFirstBirth } from '../../experiments/diagnosis/birth-report.ts';
import { remarkOn } from '../io/diagnostics.ts';
import { formatCount, hex, printable, table } from '../io/terminal.ts';
import { formatAddress, formatEnergy } from './listing.ts';
import type { Program } from './program.ts';

const BYTES_A_ROW = 16;

function pcOf(snapshot: Snapshot): number {
  return snapshot.memories[0]?.pc ?? 0;
}

function stopMessage({ machine }: Program, { stopped }: Snapshot): string | undefined {
  return stopped && noticeText(machine.texts.en, stopped.notice);
}

/** Flags are booleans. A register of over 32 bits is decimal text, since JSON would round it. */
export function stateAsJson(program: Program, snapshot: Snapshot): Record<string, unknown> {
  const { registers, has } = program.machine.description;
  const values = registers.map(({ name, bits }, index) => {
    const value = snapshot.registers[index];
    return [name.toLowerCase(), bits === 1 ? value === '1' : bits > 32 ? value : Number(value)];
  });
  const { step, tick, energy, memories, body, stopped } = snapshot;
  return {
    ...Object.fromEntries(values),
    energy: energy?.spent,
    memory: has.console ? undefined : hex(memories[0]?.bytes ?? []),
    tick,
    births: has.births ? (body?.births ?? 0) : undefined,
    steps: step,
    stopped: stopped && { reason: stopped.reason, message: stopMessage(program, snapshot) },
  };
}

function firstChildOf(
  { machine, image, assembly }: Program,
  { body, step }: Snapshot,
): string | undefined {
  const report = body?.births ? reportFirstBirth(machine, image, step, assembly.debug) : undefined;
  return report && describeBirth(report, 'en');
}

export function stateAsText(program: Program, snapshot: Snapshot): string {
  const { step, tick, energy, body, registers, memories } = snapshot;
  const facts = {
    steps: formatCount(step),
    tick: tick === undefined ? undefined : formatCount(tick),
    energy: energy && formatEnergy(energy.spent),
    births: body && formatCount(body.births),
    'child #1': firstChildOf(program, snapshot),
    registers: program.machine.description.registers
      .map(({ name }, index) => `${name}=${registers[index]}`)
      .join(' '),
    stopped: stopMessage(program, snapshot),
  };
  const rows = Object.entries(facts).flatMap(([name, value]) => (value ? [[name, value]] : []));
  const bytes = memories[0]?.bytes ?? [];
  for (let at = 0; at < bytes.length; at += BYTES_A_ROW) {
    const row = hex(bytes.slice(at, at + BYTES_A_ROW), ' ');
    rows.push([at === 0 ? 'memory' : '', `${formatAddress(at, bytes.length)}: ${row}`]);
  }
  return table(rows);
}

/** The instruction is taken from before the step, which may have overwritten it. */
export function traceLine(
  { machine, assembly }: Program,
  before: Snapshot,
  after: Snapshot,
): string {
  const pc = pcOf(before);
  const text = before.listing.find(({ address }) => address === pc)?.text ?? '';
  const what = after.last ? noticeText(machine.texts.en, after.last.explanation) : '';
  const place = `${String(after.step).padStart(6)}  ${formatAddress(pc, assembly.capacity)}`;
  return printable(`${place}  ${text.padEnd(36)}  ${what}\n`);
}

/** A faulting instruction leaves the PC on itself, which gives its line. */
export function faultReport(program: Program, snapshot: Snapshot): string {
  const { file, raw, assembly } = program;
  const pc = pcOf(snapshot);
  const message = stopMessage(program, snapshot) ?? '';
  const span = assembly.sourceMap.find(
    ({ address, length }) => pc >= address && pc < address + length,
  );
  if (span && !raw) return remarkOn(program, { ...span, severity: 'error', message });
  return `${file}: error: at address 0x${formatAddress(pc, assembly.capacity)}: ${message}`;
}
