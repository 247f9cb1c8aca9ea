import type { JSX } from 'preact';
import type { Compiler, HeaderName } from '../../bridge/program/compiler.ts';
import { useMessages } from '../i18n/language.ts';
import { messages } from './messages.ts';

export function HeaderCard(props: { compiler: Compiler; offered: HeaderName }): JSX.Element {
  const { compiler, offered } = props;
  const own = useMessages(compiler.texts).words;
  const machine = useMessages(compiler.machine.texts).words;
  const summary = offered.register ? machine[offered.register] : own[offered.name];
  return (
    <>
      <code class="entry-signature">{offered.signature}</code>
      <p>{summary}</p>
      <p class="muted">{useMessages(messages).inHeader}</p>
    </>
  );
}

export function DeclarationCard({ line }: { line: { number: number; text: string } }): JSX.Element {
  return (
    <>
      <code class="entry-signature">{line.text.replace(/\{\s*$/, '').trim()}</code>
      <p>{useMessages(messages).declared(line.number)}</p>
    </>
  );
}
