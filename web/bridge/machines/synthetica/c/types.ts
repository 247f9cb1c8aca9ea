/** The sentences for mistakes of type, and for the parts of C that are left out. */
import { catalog } from '../../../../i18n/language.ts';

export const typeTexts = catalog(
  {
    'two-types': (word: string) =>
      `"${word}" does not go with the rest of this type. Remove one, or check for a missing ;.`,
    'incomplete-type': (type: string) =>
      `The size of ${type} is not known here. A variable needs a type with a size: an array needs its length, and a struct its members.`,
    'no-members': (word: string) => `A ${word} needs at least one member.`,
    'misplaced-open-array': () =>
      'No member may follow an array that has no length. Give that array a length.',
    'bad-array-length': (length: string) =>
      `An array cannot have ${length} elements. It needs at least 1.`,
    'bad-return-type': () =>
      'A function cannot return an array or a function. Return a pointer to the array’s first element.',
    'return-in-void': (name: string) =>
      `${name} is void, so it returns no value. Remove the value, or change void to int.`,
    'void-value': () => 'This is void: it gives no value to use.',
    'cannot-convert': (from: string, to: string) => `This is ${from}, and cannot be used as ${to}.`,
    'bad-operand': (operator: string, type: string) =>
      `"${operator}" does not work on ${type} here.`,
    'argument-count': (name: string, wanted: string, given: string) =>
      `${name} takes ${wanted} ${wanted === '1' ? 'argument' : 'arguments'}, but is given ${given}.`,
    'not-a-function': () =>
      'This is not a function, so it cannot be called. To multiply, write *; for an element, use [ ].',
    'not-a-pointer': (type: string) =>
      `This is ${type}, and only an array or a pointer works with [ ] or *.`,
    'not-a-struct': (type: string) => `This is ${type}, and only a struct or a union has members.`,
    'wrong-member-operator': (operator: string) =>
      `Write "${operator}" here. A struct takes ".", and a pointer to one takes "->".`,
    'not-assignable': () =>
      'This is not a variable, so it cannot be changed. To compare, write ==.',
    'array-assignment': () =>
      'A whole array cannot be assigned. Set its elements one by one, in a loop.',
    'const-assignment': () =>
      'This is const, so it cannot be changed. Remove const from its declaration if it should be.',
    'no-address': () => 'This has no address. & works only on something stored in memory.',
    'not-constant': () =>
      'This must be a constant number, known before the program runs. Use a number, a #define or an enum.',
    'initialiser-not-constant': () =>
      'A global or static variable must start with a constant. Assign this value inside a function.',
    'too-many-initialisers': (type: string) =>
      `There are more values here than ${type} has room for. Remove some, or make it larger.`,
    'bad-designator': (type: string) => `${type} has no such element or member to set.`,
    'array-needs-braces': () => 'Put an array’s values in braces, as in {1, 2, 3}.',
    'no-console': (name: string) =>
      `An organism has no console, so there is no ${name}. To see a value, put it in a variable, step through the program, and watch it under Variables.`,
    'type-too-wide': (name: string) =>
      `There is no ${name}: every number here is 8 bits. Use int (-128 to 127) or unsigned (0 to 255).`,
    'no-floating-point': (text: string) =>
      `There are no floating-point numbers here, so ${text} cannot be used. Work with whole numbers.`,
    'no-function-pointers': () =>
      'There are no function pointers here. Call the function by name, with ( ), or choose one with a switch.',
    'no-variadic-functions': () =>
      'There are no variadic functions here. List every parameter in place of "...".',
    'no-bit-fields': () =>
      'There are no bit-fields here. Remove the width, so that the member is a whole byte.',
    'no-variable-length-arrays': () =>
      'There are no variable-length arrays here. Give the length as a number, a #define or an enum.',
    'no-struct-values': () =>
      'A struct or union cannot be passed or returned by value here. Pass a pointer to it.',
    'no-bus-pointers': () =>
      'A unit is on the bus and not in memory, so it cannot be pointed to or copied whole. Use one register at a time, as in hull[0].energy.',
    'not-c99': (what: string) => `${what} is not part of C99, and is not supported here.`,
  },
  {
    'two-types': (word) =>
      `「${word}」はこの型の残りの部分と一緒には書けません。どちらかを削除するか、; の書き忘れを確かめてください。`,
    'incomplete-type': (type) =>
      `ここでは ${type} の大きさが分かりません。変数には大きさの決まった型が必要です（配列には要素数、構造体にはメンバー）。`,
    'no-members': (word) => `${word} には少なくとも 1 つのメンバーが必要です。`,
    'misplaced-open-array': () =>
      '要素数のない配列の後ろには、メンバーを置けません。その配列に要素数を書いてください。',
    'bad-array-length': (length) =>
      `配列の要素数を ${length} にはできません。1 以上にしてください。`,
    'bad-return-type': () =>
      '関数は配列や関数を返せません。配列の先頭へのポインターを返してください。',
    'return-in-void': (name) =>
      `${name} は void なので値を返せません。値を削除するか、void を int に変えてください。`,
    'void-value': () => 'これは void なので、値として使えません。',
    'cannot-convert': (from, to) => `これは ${from} 型なので、${to} 型としては使えません。`,
    'bad-operand': (operator, type) => `ここでは「${operator}」を ${type} 型に使えません。`,
    'argument-count': (name, wanted, given) =>
      `${name} の引数は ${wanted} 個ですが、${given} 個渡されています。`,
    'not-a-function': () =>
      'これは関数ではないので呼び出せません。掛け算には * を、配列の要素には [ ] を使います。',
    'not-a-pointer': (type) =>
      `これは ${type} 型です。[ ] や * が使えるのは、配列とポインターだけです。`,
    'not-a-struct': (type) => `これは ${type} 型です。メンバーがあるのは、構造体と共用体だけです。`,
    'wrong-member-operator': (operator) =>
      `ここには「${operator}」を書きます。構造体には「.」、構造体へのポインターには「->」を使います。`,
    'not-assignable': () =>
      'これは変数ではないので、値を変えられません。比べたいときは == と書きます。',
    'array-assignment': () =>
      '配列全体には代入できません。ループで要素を 1 つずつ代入してください。',
    'const-assignment': () =>
      'これは const なので値を変えられません。変えたいときは、宣言から const を外してください。',
    'no-address': () =>
      'これにはアドレスがありません。& が使えるのは、メモリに置かれるものだけです。',
    'not-constant': () =>
      'ここには実行前に決まる整数の定数が必要です。数、#define、enum のどれかを使ってください。',
    'initialiser-not-constant': () =>
      'グローバル変数と static 変数の初期値は定数でなければなりません。この値は関数の中で代入してください。',
    'too-many-initialisers': (type) =>
      `値が多すぎて ${type} に入りません。値を減らすか、大きさを増やしてください。`,
    'bad-designator': (type) => `${type} には、ここで指定された要素やメンバーがありません。`,
    'array-needs-braces': () => '配列の初期値は {1, 2, 3} のように波かっこで囲んでください。',
    'no-console': (name) =>
      `個体にはコンソールがないため、${name} は使えません。値を見たいときは変数に入れ、ステップ実行しながら「変数」の欄で確かめてください。`,
    'type-too-wide': (name) =>
      `数はすべて 8 ビットなので、${name} は使えません。int（-128〜127）か unsigned（0〜255）を使ってください。`,
    'no-floating-point': (text) =>
      `浮動小数点数はないため、${text} は使えません。整数で計算してください。`,
    'no-function-pointers': () =>
      '関数ポインターは使えません。名前に ( ) を付けて呼び出すか、switch で呼び分けてください。',
    'no-variadic-functions': () =>
      '可変長引数の関数は使えません。「...」の代わりに、引数をすべて書いてください。',
    'no-bit-fields': () =>
      'ビットフィールドは使えません。幅の指定を削除して、1 バイトのメンバーにしてください。',
    'no-variable-length-arrays': () =>
      '可変長配列は使えません。要素数は、数、#define、enum のどれかで指定してください。',
    'no-struct-values': () =>
      '構造体や共用体を値のまま渡したり返したりはできません。ポインターを渡してください。',
    'no-bus-pointers': () =>
      'ユニットはメモリではなくバスの先にあるため、ポインターで指したり、丸ごとコピーしたりはできません。hull[0].energy のように、レジスタを 1 つずつ使ってください。',
    'not-c99': (what) => `${what} は C99 にない機能なので、ここでは使えません。`,
  },
);
