import { catalog } from '../../i18n/language.ts';

export const messages = catalog(
  {
    close: 'Close',
    dismiss: 'Dismiss',
    loading: 'Loading…',
    notLoaded: 'This part did not load',
    checkConnection:
      'Part of the playground could not be fetched. Check the connection and try again.',
    stillOffline: 'The site still cannot be reached.',
    tryAgain: 'Try again',
    failed: 'Something went wrong',
    workIsSafe: 'This view stopped with an error. Your programs are not affected.',
  },
  {
    close: '閉じる',
    dismiss: '通知を閉じる',
    loading: '読み込み中…',
    notLoaded: '読み込めませんでした',
    checkConnection:
      '必要なファイルを取得できませんでした。接続を確認して、もう一度お試しください。',
    stillOffline: 'まだサイトに接続できません。',
    tryAgain: 'もう一度試す',
    failed: '問題が発生しました',
    workIsSafe: 'この画面はエラーで停止しました。プログラムには影響ありません。',
  },
);
