import type { JSX } from 'preact';
import { noticeText } from '../../bridge/program/machine-texts.ts';
import { lineNumberAt } from '../../bridge/program/source-text.ts';
import { describeBirth } from '../../experiments/diagnosis/birth-messages.ts';
import type { SessionState } from '../../worker/session-types.ts';
import type { Debugger } from '../debugger/use-debugger.ts';
import type { Remark } from '../debugger/use-run.ts';
import { formatNumber, language, useMessages } from '../i18n/language.ts';
import { formatAddress } from '../registers/numbers.ts';
import { Icon, type Tone } from '../ui/index.ts';
import { statusMessages } from './status-messages.ts';

type Text = (typeof statusMessages)['en'];

/** `news` leads in bold; `sentence` explains the step. */
export interface Status {
  tone?: Tone;
  news?: string;
  sentence?: string;
}

/** A language's own way to put things. It is given what would be said otherwise. */
export type StatusSource = (debug: Debugger, usual: Status) => Status;

function placeOf(debug: Debugger, address: number | undefined, text: Text): string {
  const line = debug.links.lineOf(address);
  const size = debug.state?.snapshot.memories[0]?.size;
  return line === null ? text.address(formatAddress(address ?? 0, size)) : text.line(line);
}

function remarkStatus(debug: Debugger, remark: Remark, text: Text, sentence?: string): Status {
  if (remark.kind === 'failed')
    return { tone: 'error', news: text.failed, sentence: remark.detail };
  if (remark.kind !== 'lastWrite') return { tone: 'warning', news: text[remark.kind] };
  const { place, write } = remark;
  if (!write) return { tone: 'info', news: text.neverWritten(place) };
  const writer =
    write.by === 'program' ? placeOf(debug, write.address, text) : text.writers[write.by];
  const news = text.lastWritten(place, writer, formatNumber(write.step));
  return { tone: 'info', news, sentence: write.by === 'program' ? sentence : undefined };
}

function errorStatus({ edited }: Debugger, text: Text): Status {
  const from = edited.build.diagnostics.find(({ severity }) => severity === 'error')?.from;
  const line = lineNumberAt(edited.source, from ?? 0);
  return { tone: 'warning', news: text.mendFirst(line) };
}

function stopStatus(debug: Debugger, { snapshot, stop, birth }: SessionState, text: Text): Status {
  const { currentLine } = debug;
  const here = currentLine
    ? text.line(currentLine)
    : placeOf(debug, snapshot.memories[0]?.pc, text);
  const { stopped, body, last } = snapshot;
  if (stopped) {
    const sentence = noticeText(debug.machine.texts[language.value], stopped.notice);
    if (stopped.reason === 'fault') return { tone: 'error', news: text.fault(here), sentence };
    return { tone: 'info', sentence };
  }
  if (stop === 'breakpoint') return { tone: 'info', news: text.breakpoint(here) };
  if (stop === 'yield') return { tone: 'info', news: text.yielded };
  if (stop === 'watchpoint') {
    return { tone: 'info', news: text.watchpoint(placeOf(debug, last?.address, text)) };
  }
  const born = body?.shelf.find((child) => child.step === snapshot.step);
  if (!born || !birth) return {};
  return {
    tone: birth.copy || birth.breeding ? 'warning' : 'success',
    news: text.born(formatNumber(born.number)),
    sentence: describeBirth(birth, language.value),
  };
}

function statusOf(debug: Debugger, text: Text): Status {
  const { state, remark, machine } = debug;
  const last = state?.snapshot.last;
  const sentence = last && noticeText(machine.texts[language.value], last.explanation);
  if (remark && remark.kind !== 'reloaded') return remarkStatus(debug, remark, text, sentence);
  if (debug.hasErrors && !state?.running) return errorStatus(debug, text);
  if (!state) return {};
  const note: Status = remark ? { tone: 'info', news: text.reloaded } : {};
  if (debug.tooFastToRead) return { ...note, sentence: text.running };
  if (state.running) return { ...note, sentence };
  const idle = state.snapshot.step === 0 ? text.ready : undefined;
  return { ...note, sentence: sentence ?? idle, ...stopStatus(debug, state, text) };
}

/** One line that keeps its height: the last step explained, after any news. */
export function StatusLine(props: { debug: Debugger; source?: StatusSource }): JSX.Element {
  const { debug, source } = props;
  const text = useMessages(statusMessages);
  const usual = statusOf(debug, text);
  const { tone, news, sentence } = source?.(debug, usual) ?? usual;
  return (
    <p
      class={`status is-${tone ?? 'plain'}`}
      role="status"
      aria-live={debug.state?.running ? 'off' : 'polite'}
    >
      {tone && <Icon name={tone} />}
      <span>
        {news && <strong>{news} </strong>}
        {sentence}
      </span>
    </p>
  );
}
