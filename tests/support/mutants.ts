/** One-change mutants of a program, drawn from a seed, and the rule for pointing to the change. */
import { diceFrom } from '../../web/experiments/exercise/drawn.ts';

const LABEL = /^\s*\w+:/;
const WORD = /-?\b(?:0x[\dA-F]+|\d+)\b|\b[A-Za-z_]\w*|[<>!=]=|\+\+|[<>*+]/g;

/** A word may become another of its row. */
const KINDRED = [
  ['HULL', 'ASSEMBLER', 'DISASSEMBLER', 'COMPUTER'],
  ['KIND', 'PARAM1', 'PARAM2', 'PLACE', 'START', 'STATUS'],
  ['DETACH', 'INTAKE'],
  ['MOV_AB', 'MOV_BA', 'MOV_AD', 'MOV_DA', 'XCHG'],
  ['INC_A', 'DEC_A', 'INC_D', 'DEC_D'],
  ['ADD_AB', 'SUB_AB', 'MUL_AB', 'CMP_AB'],
  ['JMP', 'JZ', 'JNZ', 'JC', 'JNC'],
  ['LOAD_A', 'STORE_A', 'LOAD_IMM'],
  ['LOAD_IND', 'STORE_IND'],
  ['UNIT_MEM_READ', 'UNIT_MEM_WRITE'],
  ['ADD', 'SUB', 'LOAD'],
  ['PROGRAM_START', 'PROGRAM_END', 'MEMORY_SIZE'],
  ['programStart', 'programEnd', 'memorySize'],
  ['build_hull', 'build_assembler'],
  ['buildHull', 'buildAssembler'],
  ['park', 'unpark', 'lock'],
  ['<', '<=', '>', '!=', '=='],
  ['+', '*'],
];

/** What leaving out such a line is, by construction. */
const OMISSIONS = [
  [/, START|CALL build/, ['neverStarted']],
  [/build_?hull/i, ['noBud', 'missingUnit']],
  [/build_?(assembler|computer)/i, ['missingUnit']],
  [/\bpark\b/, ['ranEarly']],
  [/\bunpark\b/, ['leftParked']],
  [/\block\b|WRITABLE/, ['notLocked']],
  [/detach|letGo|CALL release/i, ['neverLetGo']],
  [/CALL copy|\.memory\[i\] =|setMemoryOf/, ['nothingCopied']],
];

const codeOf = (line) => line.replace(LABEL, '').trim();

function isStatement(line, language) {
  const code = codeOf(line);
  if (language === 'c') return /^\s/.test(line) && /\w/.test(code);
  if (language === 'blocks') return /^\s*\["/.test(line);
  return /^[A-Z]/.test(code) && code !== 'MARK';
}

function changedWord(code, names, { pick }) {
  const options = [...code.matchAll(WORD)].flatMap(({ 0: word, index }) => {
    const value = word.startsWith('-') ? -Number(word.slice(1)) : Number(word);
    const numbers = [value + 1, value - 1, value * 2, Math.floor(value / 2), 0];
    const kin = [names, ...KINDRED].find((row) => row.includes(word)) ?? [];
    const others = (Number.isNaN(value) ? kin : numbers.map(String)).filter(
      (other) => other !== word,
    );
    return others.length > 0 ? [{ word, index, others }] : [];
  });
  if (options.length === 0) return code;
  const { word, index, others } = pick(options);
  return code.slice(0, index) + pick(others) + code.slice(index + word.length);
}

/** In blocks a line ends with the brackets of those around it, which stay where they are. */
function split(line, language) {
  const label = language === 'asm' ? (line.match(LABEL)?.[0] ?? '') : '';
  const rest = line.slice(label.length).trim();
  if (language !== 'blocks') return { label, code: rest, tail: '' };
  let depth = 0;
  const end = [...rest].findIndex((letter) => {
    depth += { '[': 1, ']': -1 }[letter] ?? 0;
    return depth === 0;
  });
  return end < 0
    ? { label, code: rest, tail: '' }
    : { label, code: rest.slice(0, end + 1), tail: rest.slice(end + 1) };
}

/**
 * Endless. A mutant has its `source`, the `lines` that count as the change, and the `causes` that
 * do. Comments are dropped first; labels, directives, declarations and data stay as they are.
 */
export function* mutantsOf(written, language, lineComment, seed) {
  const dice = diceFrom(seed);
  const random = { pick: (items) => items[dice(items.length)] };
  const bare =
    language === 'blocks' ? written : written.replace(new RegExp(` *${lineComment}.*`, 'g'), '');
  const lines = bare.split('\n');
  const parts = lines.map((line) => split(line, language));
  const statements = lines.flatMap((line, at) => (isStatement(line, language) ? [at] : []));
  const declared = language === 'c' ? /\b(?:int|unsigned) (?!main)(\w+)/g : /^\s*(\w+):/gm;
  const names = [...bare.matchAll(declared)].map(([, name]) => name);
  const withCode = (codes) =>
    lines
      .map((line, at) => (at in codes ? `${parts[at].label} ${codes[at]}${parts[at].tail}` : line))
      .join('\n');
  for (;;) {
    const at = random.pick(statements);
    const [before, after] = [-1, 1].map((way) => statements[statements.indexOf(at) + way]);
    const { code } = parts[at];
    const kind = random.pick(['delete', 'change', 'swap']);
    const mutant = (source, changed, causes = []) => ({
      kind,
      code,
      source,
      lines: changed.filter((line) => line !== undefined).map((line) => line + 1),
      causes,
    });
    if (kind === 'change') yield mutant(withCode({ [at]: changedWord(code, names, random) }), [at]);
    if (kind === 'swap' && after !== undefined) {
      yield mutant(withCode({ [at]: parts[after].code, [after]: code }), [at, after]);
    }
    if (kind !== 'delete') continue;
    const causes = OMISSIONS.find(([pattern]) => pattern.test(code))?.[1];
    // A block's number is its line, so a note takes its place.
    yield mutant(
      withCode({ [at]: language === 'blocks' ? '["note",""]' : '' }),
      [before, after],
      causes,
    );
  }
}

/** The rule that docs/debugger.md states. */
export function pointsToChange(cause, { lines, causes }) {
  return cause !== undefined && (lines.includes(cause.line) || causes.includes(cause.code));
}
