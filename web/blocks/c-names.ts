/** Whatever a user writes as a name or a note becomes C that can mean nothing else. */

const RESERVED = new Set(
  `asm auto bool break case char const continue default defined do double else enum extern false
  float for goto if inline int long register restrict return short signed sizeof static struct
  switch true typedef union unsigned void volatile while main memory hull assembler disassembler
  computer start_job build_hull build_assembler build_disassembler build_computer park unpark lock
  detach search_template`.split(/\s+/),
);

export class CNames {
  /** The user's name for each C name. */
  readonly written = new Map<string, string>();
  readonly #given = new Map<string, string>();
  readonly #taken = new Set(RESERVED);

  /** The same each time. A variable and a function may share a name, which in C they may not. */
  of(kind: 'variable' | 'function', name: string): string {
    const key = `${kind} ${name}`;
    let given = this.#given.get(key);
    if (!given) {
      // Lower case, because every macro has a capital; `_t` ends the names of types.
      const plain = name.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
      const stem = (plain.match(/[a-z0-9]+/g) ?? []).join('_').slice(0, 24);
      given = this.fresh(/^[a-z]/.test(stem) && !stem.endsWith('_t') ? stem : kind);
      this.#given.set(key, given);
      this.written.set(given, name);
    }
    return given;
  }

  fresh(stem: string): string {
    let name = stem;
    for (let number = 2; this.#taken.has(name); number++) name = `${stem}_${number}`;
    this.#taken.add(name);
    return name;
  }
}

/** Nothing in it ends the line, or joins the next line to it as a backslash or `??/` would. */
export function cComment(text: string): string {
  const safe = text.replace(/[\p{C}\p{Z}\\＼﹨¥￥]+/gu, ' ').replace(/\?(?=\?)/g, '? ');
  return `// ${safe}`.trimEnd();
}
