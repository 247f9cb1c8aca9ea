import { catalog } from '../../i18n/language.ts';

const counted = (one: string, many: string) => (count: number) =>
  `${count} ${count === 1 ? one : many}`;

export const messages = catalog(
  {
    refused: (file: string, reason: string) => `Nothing was taken from ${file}. ${reason}`,
    tooLarge: (mebibytes: number) => `It is larger than the limit of ${mebibytes} MiB.`,
    tooMany: (most: number) => `It holds more than the limit of ${most} programs and lessons.`,
    damaged: 'It is not a file from “Save all my work”, or it is damaged.',
    newer: 'It was saved by a newer version of Synthetica Playground. Update to open it.',
    counts: {
      programs: counted('program', 'programs'),
      lessons: counted('lesson', 'lessons'),
      entries: counted('tournament entry', 'tournament entries'),
      hour: (_: number) => 'the first hour',
    },
    broughtBack: (parts: string[]) => `Brought back ${parts.join(', ')}.`,
    nothingNew: 'Everything in that file is here already.',
    leftOut: (count: number) =>
      `${count} of the file’s items could not be read. Keep the file: a newer version may open them.`,
  },
  {
    refused: (file, reason) => `${file} は読み込みませんでした。${reason}`,
    tooLarge: (mebibytes) => `上限の ${mebibytes} MiB を超えています。`,
    tooMany: (most) => `プログラムとレッスンの数が、上限の ${most} 個を超えています。`,
    damaged: '「作業をまとめて保存」で作ったファイルではないか、壊れています。',
    newer:
      '新しいバージョンの Synthetica Playground で保存されたファイルです。更新してから開いてください。',
    counts: {
      programs: (count) => `プログラム ${count} 個`,
      lessons: (count) => `レッスン ${count} 個`,
      entries: (count) => `トーナメントのエントリー ${count} 件`,
      hour: () => '「最初の 1 時間」',
    },
    broughtBack: (parts) => `${parts.join('、')}を読み込みました。`,
    nothingNew: 'このファイルの内容は、すべてすでにここにあります。',
    leftOut: (count) =>
      `${count} 件は読み込めませんでした。新しいバージョンなら開けるかもしれないので、ファイルは残しておいてください。`,
  },
);
