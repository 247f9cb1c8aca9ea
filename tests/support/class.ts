/** A class of 25, each with one change to the ancestor in one of the three languages. */
import { programLink } from '../../web/bridge/links/link.ts';
import { readProjectFile } from './project.ts';

const asm = readProjectFile('examples/ancestor.syn');
const c = readProjectFile('examples/ancestor-c.c');
const blocks = readProjectFile('examples/ancestor-blocks.blocks');
const ANCESTORS = { asm, c, blocks };

const SIZE = 'LOAD_IMM 32 ';
const MEMORY = 'LOAD_IMM 160 ';
const CLOCK = 'LOAD_IMM 1              ; clock';

function student(
  sender: string,
  name: string,
  language: 'asm' | 'c' | 'blocks',
  ...edits: string[][]
) {
  let source = ANCESTORS[language];
  for (const [from = '', to = ''] of edits) {
    if (!source.includes(from)) throw new Error(`The ancestor has no "${from}".`);
    source = source.replace(from, to);
  }
  const program = { machine: 'synthetica', name, source, ...(language !== 'asm' && { language }) };
  return { sender, program };
}

export const STUDENTS = [
  student('Aiko Tanaka', 'Big bud', 'asm', [SIZE, 'LOAD_IMM 96 ']),
  student('Ben Carter', 'Speedy', 'asm', [CLOCK, 'LOAD_IMM 3 ; clock']),
  student('Chen Wei', 'Lean', 'asm', [MEMORY, 'LOAD_IMM 128 ']),
  student('Dara Okafor', 'Lean', 'asm', [MEMORY, 'LOAD_IMM 128 ']),
  student('佐藤 絵里', 'まんぷく', 'blocks', ['"buildHull",32', '"buildHull",96']),
  student('Femi Adeyemi', 'Strong', 'asm', ['LOAD_IMM 4 ', 'LOAD_IMM 8 ']),
  student('Gus Lindqvist', 'The ancestor in C', 'c'),
  student('Hana Kim', 'Hana’s hive', 'c', ['build_hull(0, 32)', 'build_hull(0, 64)']),
  student('Ivan Petrov', 'Tiny', 'asm', [MEMORY, 'LOAD_IMM 100 ']),
  student('鈴木 純', 'はやぶさ', 'blocks', ['"buildComputer",1', '"buildComputer",3']),
  student('Kofi Mensah', 'Typo', 'asm', ['CALL build', 'CALL biuld']),
  student('Lena Vogel', 'Big and lean', 'asm', [SIZE, 'LOAD_IMM 96 '], [MEMORY, 'LOAD_IMM 128 ']),
  student('Mateo Ruiz', 'Rocket', 'c', ['build_computer(1, 1,', 'build_computer(1, 2,']),
  student('Nia Brown', 'Nia', 'asm', [MEMORY, 'LOAD_IMM 0x80 '], ['; The ancestor', '; By Nia']),
  student('Omar Haddad', 'Semicolon', 'c', ['park(1);', 'park(1)']),
  student('Priya Nair', 'Slim', 'blocks', ['"born",160', '"born",128']),
  student('Quinn Murphy', 'Clingy', 'blocks', [',\n ["letGo",1]', '']),
  student('高橋 蓮', 'ちびすけ', 'blocks', ['"born",160', '"born",16']),
  student('Sara Cohen', 'Giant', 'asm', [SIZE, 'LOAD_IMM 200 ']),
  student('Tom Baker', 'Turbo', 'asm', [CLOCK, 'LOAD_IMM 8 ; clock']),
  student('Uma Shah', 'Builder', 'blocks', ['"buildAssembler",4', '"buildAssembler",6']),
  student('Vik Sandhu', 'Thrifty', 'c', ['memory 160', 'memory 128'], ['hull(0, 32', 'hull(0, 80']),
  student('Wen Li', 'Weak', 'asm', ['LOAD_IMM 4 ', 'LOAD_IMM 2 ']),
];

/**
 * 25 links as a chat program copies them: name, time, link. Of these 19 can run, 1 is repeated,
 * 4 are broken (3 have errors and 1 is cut), and 1 is the address of a page.
 */
export function classChat(site: string): string {
  const sent = STUDENTS.map(({ sender, program }) => [sender, programLink(program, site)]);
  const [aiko = [], last = []] = [sent[0], sent.pop()];
  sent.push([last[0], last[1]?.slice(0, 200)], aiko, ['山本 陽菜', `${site}#/start/finish`]);
  const messages = sent.map(([sender = '', link], at) => {
    const clock = `10:${41 + Math.floor(at / 4)}`;
    return `${sender}\n${/^\w/.test(sender) ? `${clock} AM` : `午前${clock}`}\n${link}\n`;
  });
  return `Ms Ito\n10:40 AM\nPlease send your links now!\n\n${messages.join('\n')}`;
}
