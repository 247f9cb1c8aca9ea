import { catalog } from '../../../i18n/language.ts';

export const about = catalog(
  [
    {
      title: 'The game',
      paragraphs: [
        'Tribes share a grid, one individual to a cell. Each runs one command a tick, and pays 1 to 8 of its vitality for it, at random. At 0 it dies. A founder starts with 255 and a child with 192, so a tribe lives by breeding.',
        'An individual has the registers `A`, `B` and `C` and the flags `fail` and `carry`. `C` holds a direction: 1 is north, and they go on clockwise to 8.',
      ],
    },
    {
      title: 'Writing a genome',
      paragraphs: [
        'A genome is up to 256 commands, and after the last comes the first. Write mnemonics, `FIND_SPACE BREED`, or codes in hexadecimal, `20 25`. Case makes no difference, and `//` or `;` starts a comment.',
        'There are no operands or labels. A jump goes to the next `MARK`, and a call to the first or second `ENTRY`.',
      ],
    },
    {
      title: 'On the bench',
      paragraphs: [
        'The debugger follows one individual on a grid of 8 by 8. To its east lives a stranger with the same genome and a vitality of 192. The random numbers are the same each time.',
      ],
    },
    {
      title: 'Credit',
      paragraphs: [
        'The commands and their prices come from the rules of the artificial-life game Genevol, published at arslab.html.xdomain.jp without an author’s name. The mnemonics, and what the rules leave open, are ours.',
      ],
    },
  ],
  [
    {
      title: 'ゲームの仕組み',
      paragraphs: [
        'いくつかの部族が、1 セルに 1 個体ずつ、同じ格子の上で暮らします。各個体は 1 ティックにコマンドを 1 つ実行し、そのたびに活力をランダムに 1〜8 払います。活力が 0 になると死にます。始祖の活力は 255、子は 192 なので、部族は子を作ることで生き延びます。',
        '個体にはレジスタ `A`、`B`、`C` と、フラグ `fail`、`carry` があります。`C` には方向を入れます。1 が北で、時計回りに 8 まであります。',
      ],
    },
    {
      title: 'ゲノムの書き方',
      paragraphs: [
        'ゲノムは最大 256 個のコマンドの並びで、最後の次は先頭に戻ります。`FIND_SPACE BREED` のように名前で書くか、`20 25` のように 16 進数のコードで書きます。大文字と小文字は区別されず、`//` か `;` から後ろはコメントです。',
        'オペランドやラベルはありません。ジャンプは次の `MARK` へ、呼び出しは 1 つ目か 2 つ目の `ENTRY` へ進みます。',
      ],
    },
    {
      title: 'ベンチでは',
      paragraphs: [
        'デバッガは、8 × 8 の格子にいる 1 個体を追いかけます。東隣には、同じゲノムを持つ活力 192 のよそ者がいます。乱数は毎回同じです。',
      ],
    },
    {
      title: 'クレジット',
      paragraphs: [
        'コマンドとその消費量は、arslab.html.xdomain.jp で公開されている人工生命ゲーム Genevol のルールによります（作者名の記載はありません）。コマンドの名前と、ルールに書かれていない部分は、このプロジェクトで決めました。',
      ],
    },
  ],
);
