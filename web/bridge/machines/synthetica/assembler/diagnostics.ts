/** The sentences for the codes in c-core/asm/describe.c. */
import { catalog } from '../../../../i18n/language.ts';

export const diagnosticTexts = catalog(
  {
    'unknown-directive': (word: string, ...nearest: string[]) =>
      `There is no directive called ${word}. ${
        nearest.length > 0
          ? `Did you mean ${nearest.join(' or ')}?`
          : 'The reference lists them; for data use .byte, and for a constant .equ.'
      }`,
    'number-sign': () =>
      'Only LOAD_IMM takes a value with "#". Remove the "#", or load the value with LOAD_IMM first.',
    'other-isa': (mnemonic: string, other: string, isa: string) =>
      `${mnemonic} exists only in ISA ${other}, and this program is for ISA ${isa}. Use another instruction, or choose ".isa ${other}".`,
    'needs-isa-2': (operand: string) =>
      `"${operand}" needs ISA 2: ISA 1 cannot add a register to a bus operand. Write a fixed number, or choose ".isa 2".`,
    'no-such-opcode': (mnemonic: string, last: string) =>
      `${mnemonic} has no such opcode. The number after the dot goes from 0 to ${last}.`,
    'misplaced-register': (name: string) =>
      `The register ${name} cannot be named here; most instructions have their registers built in. Only "JMP_IND ${name}", a unit like HULL[D] and a bus address like B+1 name one.`,
    'bad-template': () => 'A template is made of 0s and 1s. Write one like ".template 1100".',
    'search-needs-label': (mnemonic: string, operand: string) =>
      `${mnemonic} looks for a label, and "${operand}" is not one. Name a label, or write the pattern as NOPs or with .template.`,
    'label-without-template': (label: string) =>
      `A search cannot find ${label}, because no NOPs mark it. Put some there, such as "${label}: .template 1100".`,
    'circular-constant': (name: string) =>
      `${name} is defined in terms of itself. Give one of the constants in the circle a value of its own.`,
    'division-by-zero': (text: string) => `"${text}" divides by zero. Change the divisor.`,
    'number-too-large': (text: string, limit: string) =>
      `"${text}" is too large to calculate with: the limit is ${limit}, and a byte holds -128 to 255. Use a smaller number.`,
    'nested-too-deeply': (limit: string) =>
      `Brackets may go only ${limit} deep. Name part of the value with .equ.`,
    'label-not-placed': (label: string) =>
      `.org cannot use ${label}, whose address depends on it. Use a number or an earlier label.`,
    overlap: (address: string, mnemonic: string, start: string, length: string, free: string) =>
      `Address ${address} is taken: ${mnemonic} at ${start} is ${length} ${length === '1' ? 'byte' : 'bytes'} long. The next free address is ${free}.`,
    'address-behind': (address: string, free: string) =>
      `Address ${address} has already been passed. Addresses must rise, and the next free one is ${free}.`,
    'greedy-sign': (text: string) =>
      `"${text}" is read as one value. For two, put a comma between them; for one, put a space after the sign too.`,
    'extra-operand': (mnemonic: string, operand: string) =>
      `${mnemonic} has no room for "${operand}", which becomes a byte of its own and may run as an instruction. Remove it, or write .byte before it.`,
    'repeated-setting': (name: string, line: string) =>
      `.${name} was already given on line ${line}. The last one counts; remove the other.`,
    'empty-template': (mnemonic: string) =>
      `${mnemonic} has no template of its own. Name a label after it, or write the NOPs to look for.`,
    'search-finds-nothing': () =>
      'This search finds nothing, so B becomes 0xFF. Check that the inverse of its NOPs is in the program, and within any limit. A forward search passes over the byte just after itself.',
    'search-finds-other': (label: string, meant: string, found: string) =>
      `This search stops at ${found}, which has the same pattern, before it reaches ${label} at ${meant}. Give ${label} a longer or different template.`,
    'template-joins-label': (label: string) =>
      `The NOPs at ${label} follow this search directly, so they become part of its template. Put another instruction between them.`,
    'template-joins-empty': () =>
      'The empty memory after this search reads as NOP0, and becomes part of its template. Put another instruction after it.',
    'template-joins-bytes': (count: string) =>
      `What follows this search reads as NOPs, and makes its template longer by ${count}. Put another instruction between them.`,
    'jump-into-instruction': (target: string, mnemonic: string, start: string) =>
      `This jumps to ${target}, the middle of ${mnemonic} at ${start}. An offset counts from the next instruction; a label does the counting for you.`,
    'no-such-register': (kind: string, address: string) =>
      `${kind} has no register at ${address}: it reads 0 and ignores writes. The reference lists its registers.`,
    'register-of-other-unit': (name: string, owner: string, kind: string) =>
      `${name} is a register of ${owner}, not of ${kind}. Change the unit or the register.`,
    'read-only-register': (name: string) =>
      `${name} can only be read, so this write does nothing. Choose another register, or use UNIT_MEM_READ.`,
    'label-hides-register': (name: string, address: string) =>
      `${name} here means your label, not the bus register. Rename the label, or write ${address}.`,
    'register-as-label': (name: string, ...nearest: string[]) =>
      `There is no label called ${name}, so this means the bus register of that name. ${
        nearest.length > 0
          ? `Did you mean ${nearest.join(' or ')}?`
          : `Add "${name}:" where it belongs.`
      }`,
    'offset-leaves-program': (offset: string, target: string) =>
      `${offset} is an offset from the next instruction, not an address, so it leads to ${target}, outside the program. A label does the counting for you.`,
    'ignored-operand': (mnemonic: string, operand: string, effect: string) =>
      `The machine ignores "${operand}": all that ${mnemonic} does is ${effect}. Remove it; to use a number, load it with LOAD_IMM first.`,
    'label-as-register': (label: string) =>
      `JMP_IND takes a register, A to D, so it does not go to ${label}. Use JMP for a label.`,
  },
  {
    'unknown-directive': (word, ...nearest) =>
      `${word} というディレクティブはありません。${
        nearest.length > 0
          ? `${nearest.join('、')} の間違いではありませんか？`
          : '一覧はリファレンスにあります。データには .byte、定数には .equ を使います。'
      }`,
    'number-sign': () =>
      '「#」を付けた値を書けるのは LOAD_IMM だけです。「#」を削除するか、先に LOAD_IMM で値を読み込んでください。',
    'other-isa': (mnemonic, other, isa) =>
      `${mnemonic} は ISA ${other} だけの命令ですが、このプログラムは ISA ${isa} 用です。別の命令を使うか、「.isa ${other}」を指定してください。`,
    'needs-isa-2': (operand) =>
      `「${operand}」には ISA 2 が必要です。ISA 1 ではバスのオペランドにレジスタを足せません。数を直接書くか、「.isa 2」を指定してください。`,
    'no-such-opcode': (mnemonic, last) =>
      `${mnemonic} にそのオペコードはありません。ドットの後ろの数は 0 から ${last} までです。`,
    'misplaced-register': (name) =>
      `ここにレジスタ ${name} は書けません。ほとんどの命令は使うレジスタが決まっています。レジスタを書けるのは「JMP_IND ${name}」、HULL[D] のようなユニット、B+1 のようなバスの番地だけです。`,
    'bad-template': () =>
      'テンプレートは 0 と 1 の並びです。「.template 1100」のように書いてください。',
    'search-needs-label': (mnemonic, operand) =>
      `${mnemonic} が探すのはラベルですが、「${operand}」はラベルではありません。ラベルを書くか、パターンを NOP または .template で書いてください。`,
    'label-without-template': (label) =>
      `${label} には目印の NOP がないので、検索では見つけられません。「${label}: .template 1100」のように目印を置いてください。`,
    'circular-constant': (name) =>
      `${name} の定義が循環しています。循環している定数のどれかに、具体的な値を与えてください。`,
    'division-by-zero': (text) => `「${text}」は 0 で割っています。割る数を変えてください。`,
    'number-too-large': (text, limit) =>
      `「${text}」は大きすぎて計算できません（上限は ${limit}、1 バイトに入るのは -128 から 255 まで）。もっと小さい数にしてください。`,
    'nested-too-deeply': (limit) =>
      `かっこの入れ子は ${limit} 段までです。式の一部に .equ で名前を付けてください。`,
    'label-not-placed': (label) =>
      `${label} の番地はこの .org で決まるので、ここでは使えません。数か、これより前のラベルを使ってください。`,
    overlap: (address, mnemonic, start, length, free) =>
      `${address} 番地はすでに使われています。${start} 番地の ${mnemonic} は ${length} バイトの命令です。次に空いているのは ${free} 番地です。`,
    'address-behind': (address, free) =>
      `${address} 番地はすでに通り過ぎています。番地は小さい順に書いてください。次に空いているのは ${free} 番地です。`,
    'greedy-sign': (text) =>
      `「${text}」は 1 つの値として計算されます。2 つの値ならカンマで区切り、1 つなら符号の後ろにも空白を入れてください。`,
    'extra-operand': (mnemonic, operand) =>
      `「${operand}」は ${mnemonic} のオペランドには入らず、独立した 1 バイトになって命令として実行されることがあります。削除するか、前に .byte を付けてください。`,
    'repeated-setting': (name, line) =>
      `.${name} は ${line} 行目でも指定されています。有効なのは最後の指定です。どちらかを削除してください。`,
    'empty-template': (mnemonic) =>
      `${mnemonic} にテンプレートがありません。後ろにラベルを書くか、探すパターンを NOP で書いてください。`,
    'search-finds-nothing': () =>
      'この検索では何も見つからず、B は 0xFF になります。NOP を反転したパターンがプログラムの中にあり、距離の上限以内にあるか確かめてください。前方への検索は、直後の 1 バイトを飛ばします。',
    'search-finds-other': (label, meant, found) =>
      `この検索は ${meant} 番地の ${label} に届く前に、同じパターンのある ${found} 番地で止まります。${label} のテンプレートを長くするか、別のパターンにしてください。`,
    'template-joins-label': (label) =>
      `この検索の直後に ${label} の NOP が続くため、それもテンプレートの一部になります。あいだに別の命令を入れてください。`,
    'template-joins-empty': () =>
      'この検索の後ろの空きメモリは NOP0 として読まれ、テンプレートの一部になります。後ろに別の命令を置いてください。',
    'template-joins-bytes': (count) =>
      `この検索の後ろのバイトが NOP として読まれ、テンプレートが ${count} ビット長くなります。あいだに別の命令を入れてください。`,
    'jump-into-instruction': (target, mnemonic, start) =>
      `ジャンプ先の ${target} 番地は、${start} 番地の ${mnemonic} の途中です。オフセットは次の命令から数えます。ラベルを使えば数える必要はありません。`,
    'no-such-register': (kind, address) =>
      `${kind} の ${address} 番地にレジスタはありません。読むと 0 になり、書き込みは無視されます。レジスタの一覧はリファレンスにあります。`,
    'register-of-other-unit': (name, owner, kind) =>
      `${name} は ${kind} ではなく ${owner} のレジスタです。ユニットかレジスタを変えてください。`,
    'read-only-register': (name) =>
      `${name} は読み取り専用なので、書き込んでも何も起きません。別のレジスタを選ぶか、UNIT_MEM_READ を使ってください。`,
    'label-hides-register': (name, address) =>
      `ここの ${name} は、バスのレジスタではなく同じ名前のラベルを指します。ラベルの名前を変えるか、${address} と書いてください。`,
    'register-as-label': (name, ...nearest) =>
      `${name} というラベルはないため、同じ名前のバスのレジスタとして読まれます。${
        nearest.length > 0
          ? `${nearest.join('、')} の間違いではありませんか？`
          : `指したい場所に「${name}:」を書いてください。`
      }`,
    'offset-leaves-program': (offset, target) =>
      `${offset} は番地ではなく、次の命令から数えたオフセットです。そのため、プログラムの外の ${target} 番地を指します。ラベルを使えば数える必要はありません。`,
    'ignored-operand': (mnemonic, operand, effect) =>
      `「${operand}」は無視されます。${mnemonic} の動作は ${effect} だけです。削除してください。数を使うには、先に LOAD_IMM で読み込みます。`,
    'label-as-register': (label) =>
      `JMP_IND に書けるのはレジスタ（A から D）なので、${label} へはジャンプしません。ラベルには JMP を使ってください。`,
  },
);

const addEn = (insert: string): string => `Add "${insert}"`;
const addJa = (insert: string): string => `「${insert}」を追加する`;

/** Where "Change to …" would not say what happens. */
export const fixTexts = catalog(
  {
    'unfinished-line': addEn,
    'greedy-sign': addEn,
    'template-joins-label': addEn,
    'template-joins-empty': addEn,
    'template-joins-bytes': addEn,
    'other-isa': (insert: string) => `Use ${insert}`,
    'program-too-large': (size: string) => `Set .memory to ${size}`,
  },
  {
    'unfinished-line': addJa,
    'greedy-sign': addJa,
    'template-joins-label': addJa,
    'template-joins-empty': addJa,
    'template-joins-bytes': addJa,
    'other-isa': (insert) => `${insert} を使う`,
    'program-too-large': (size) => `.memory を ${size} にする`,
  },
);
