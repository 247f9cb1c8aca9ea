import { catalog } from '../../i18n/language.ts';

export const messages = catalog(
  {
    views: {
      bench: 'Bench',
      world: 'World',
      lessons: 'Lessons',
      reference: 'Reference',
      present: 'Present',
      tournament: 'Tournament',
    },
    skip: 'Skip to the content',
    navigation: 'Main',
    programs: 'Programs',
    share: 'Share',
    menu: 'Menu',
    machine: 'Machine',
    settings: 'Settings',
    language: 'Language',
    theme: 'Theme',
    themes: { system: 'Same as the device', light: 'Light', dark: 'Dark' },
    offlineReady: 'Ready to work offline.',
    offlineNotReady: 'No offline copy yet: the network is needed.',
    update: 'Update now',
    updateDetail: 'A new version is waiting. This reloads the page.',
    closeOtherTabs: 'Close the playground’s other tabs first: they are still using this version.',
    cannotSave: {
      full: 'Cannot save: this browser’s storage is full. Delete a program to make room, or download your work before you leave.',
      blocked:
        'Cannot save: this browser blocks storage. Everything else works; download your work or copy its link before you leave.',
    },
    mayBeErased:
      'This browser may clear your programs and lessons if you stay away for a week or more. One file keeps them all safe.',
    saveAll: 'Save all my work',
    bringBack: 'Bring my work back…',
    noSuchPage: 'There is no such page',
    checkAddress: 'The address may be cut short, or come from a newer version of the playground.',
    toBench: 'Go to the bench',
    unsupported: 'This browser cannot run the playground',
    needsWasm:
      'It needs WebAssembly with SIMD, which is missing or turned off here. Use a current Chrome, Edge, Firefox or Safari; on an iPhone or Mac, Lockdown Mode turns it off.',
  },
  {
    views: {
      bench: 'ベンチ',
      world: 'ワールド',
      lessons: 'レッスン',
      reference: 'リファレンス',
      present: '発表',
      tournament: 'トーナメント',
    },
    skip: '本文へ移動',
    navigation: 'メイン',
    programs: 'プログラム',
    share: '共有',
    menu: 'メニュー',
    machine: 'マシン',
    settings: '設定',
    language: '言語',
    theme: 'テーマ',
    themes: { system: '端末に合わせる', light: 'ライト', dark: 'ダーク' },
    offlineReady: 'オフラインでも使えます。',
    offlineNotReady: 'オフライン用のコピーはまだありません。',
    update: '今すぐ更新',
    updateDetail: '新しいバージョンがあります。ページを再読み込みします。',
    closeOtherTabs: 'ほかのタブがまだこのバージョンを使っています。先にそちらを閉じてください。',
    cannotSave: {
      full: 'ブラウザーの保存領域がいっぱいで、保存できません。不要なプログラムを削除するか、ページを閉じる前にダウンロードしてください。',
      blocked:
        'ブラウザーの設定により、保存できません。ほかの機能は使えます。ページを閉じる前に、ダウンロードするかリンクをコピーしてください。',
    },
    mayBeErased:
      '1 週間以上このサイトを開かないと、ブラウザーがプログラムやレッスンの記録を消すことがあります。ファイルにまとめて保存しておくと安心です。',
    saveAll: '作業をまとめて保存',
    bringBack: '保存した作業を読み込む…',
    noSuchPage: 'ページが見つかりません',
    checkAddress: 'アドレスが途中で切れているか、新しいバージョンのものかもしれません。',
    toBench: 'ベンチへ移動',
    unsupported: 'このブラウザーでは実行できません',
    needsWasm:
      'SIMD 対応の WebAssembly が必要ですが、このブラウザーでは使えないか、無効になっています。最新の Chrome、Edge、Firefox、Safari をお使いください。iPhone や Mac では、ロックダウンモードが原因のこともあります。',
  },
);
