/** The words of the bus log and the watch list, which are fetched with them. */
import { catalog } from '../../i18n/language.ts';

export const messages = catalog(
  {
    noTraffic: 'Nothing yet. Every read or write of a unit’s register is listed here.',
    step: 'Step',
    access: 'Access',
    register: 'Register',
    value: 'Value',
    read: 'read',
    write: 'write',
    outcomes: { done: '', absent: 'no such unit', ignored: 'ignored' },
    goToStep: (step: string) => `Go to step ${step}`,
    noWatches: 'A run pauses when something watched is written. Select a memory cell to watch it.',
    memoryAt: { own: 'Memory', child: 'Child’s memory' },
    neighboursMemoryAt: { own: 'Neighbour’s memory', child: 'Neighbour’s child' },
    readsToo: 'reads too',
    stopWatching: (name: string) => `Stop watching ${name}`,
    busRegister: 'Bus register',
    unitIndex: 'Unit number',
    add: 'Watch',
  },
  {
    noTraffic: 'まだ通信はありません。ユニットのレジスタを読み書きすると、ここに記録されます。',
    step: 'ステップ',
    access: '操作',
    register: 'レジスタ',
    value: '値',
    read: '読み出し',
    write: '書き込み',
    outcomes: { done: '', absent: 'ユニットなし', ignored: '無視' },
    goToStep: (step) => `ステップ ${step} へ移動`,
    noWatches:
      '監視中の場所に書き込まれると一時停止します。メモリのセルは、選んでから監視できます。',
    memoryAt: { own: 'メモリ', child: '子のメモリ' },
    neighboursMemoryAt: { own: '隣のメモリ', child: '隣の子のメモリ' },
    readsToo: '読み出しも',
    stopWatching: (name) => `${name} の監視をやめる`,
    busRegister: 'バスレジスタ',
    unitIndex: 'ユニット番号',
    add: '監視する',
  },
);
