import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadMachine } from '../../web/bridge/index.ts';
import { readProjectFile } from '../support/project.ts';

const machine = await loadMachine();

function roundTrip(image) {
  const source = machine.disassemble(image);
  const again = machine.assemble(source);
  assert.ok(again.ok, source);
  assert.equal(again.image, image);
}

/** Its statements, without the settings, the addresses and the layout. */
function statementsOf(source) {
  const lines = machine.disassemble(machine.assemble(source).image).split('\n').slice(5);
  return lines.map((line) => line.replace(/;.*/, '').replace(/ +/g, ' ').trim()).filter(Boolean);
}

const positive = fc.integer({ min: 1, max: 255 });
const settings = fc.record({
  isa: fc.constantFrom(1, 2),
  clock: positive,
  clockTicks: positive,
  hull: positive,
  assembler: fc.nat(255),
  disassembler: fc.nat(255),
});
const anyByte = fc.noBias(fc.nat(255));
const BYTES = {
  'any bytes': anyByte,
  'searches, jumps and NOPs': fc.constantFrom(0, 0, 0, 4, 4, 5, 0x80, 0x88, 0x90, 0x60, 0x48, 0xfc),
  'nearly empty memory': fc.oneof({ arbitrary: fc.constant(0), weight: 12 }, anyByte),
};

for (const [title, byte] of Object.entries(BYTES)) {
  test(`${title} come back the same`, () => {
    const bytes = fc.array(byte, { maxLength: 256, size: 'max' });
    fc.assert(
      fc.property(bytes, settings, fc.nat(40), (program, body, spare) => {
        const memory = Math.min(Math.max(program.length + spare, 1), 256);
        roundTrip(machine.imageOf(Uint8Array.from(program), { ...body, memory }));
      }),
      { seed: 2, numRuns: 300, endOnFailure: true },
    );
  });
}

test('every opcode comes back, in the smallest memories too', () => {
  for (let opcode = 0; opcode < 256; opcode++) {
    for (const bytes of [[opcode], [opcode, 0xfe], [opcode, 0x73, 0x1f]]) {
      for (const isa of [1, 2]) roundTrip(machine.imageOf(Uint8Array.from(bytes), { isa }));
    }
  }
});

test('no label, of any kind at any address, is a reserved word', () => {
  for (let address = 0; address < 256; address++) {
    const source = `CALL x\nLOAD_ABS x + 1\nJMP x + 2\n.equ x top + ${Math.min(address, 253)}`;
    roundTrip(machine.assemble(`top: ${source}`).image);
  }
});

test('targets get names that say what they are', () => {
  assert.equal(
    statementsOf(
      'x: SEARCH_F m\nCALL s\nJZ y\nLOAD_A v\ny: JMP x\ns: RET\nm: .template 110\nXCHG\nRET\nv: 0xE0\nRET',
    ),
    [
      'loop_00: SEARCH_F mark_0F',
      'CALL call_0C',
      'JZ to_0A',
      'LOAD_A data_16',
      'to_0A: JMP loop_00',
      'call_0C: RET',
      'mark_0F: .template 110',
      'XCHG',
      'RET',
      'data_16: .byte 0xE0',
      'RET',
    ],
  );
});

test('what runs is shown as code, though data before it would swallow it', () => {
  assert.equal(statementsOf('JMP on\n.byte 0xE0\non: INC_A\nSTORE_A on + 2\nJMP -2'), [
    'JMP to_03',
    '.byte 0xE0',
    'to_03: INC_A',
    'data_04: STORE_A data_04+1',
    'loop_06: JMP loop_06',
  ]);
});

test('a mutant shows its synonyms, its ignored bytes and its lone bytes in empty memory', () => {
  assert.equal(statementsOf('INC_A.1\nLOAD_IMM 5, 8\nRET\n.org 100\nXCHG'), [
    'INC_A.1',
    'LOAD_IMM 5, 0x08',
    'RET',
    '.org 0x64',
    'XCHG',
  ]);
});

test("the ancestor's bus accesses read as they were written", () => {
  const source = readProjectFile('examples/ancestor.syn');
  const accesses = (text) => text.match(/UNIT_\w+ \S+ \S+|LOAD_IMM [A-Z]+/g);
  assert.equal(accesses(statementsOf(source).join('\n')), accesses(source));
});

test.run();
