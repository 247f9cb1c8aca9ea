import type { JSX } from 'preact';
import type { Build, FrontEnd } from '../../bridge/program/front-end.ts';
import { diagnosticMessage } from '../../bridge/program/machine-texts.ts';
import type { NamedProgram } from '../../bridge/program/program.ts';
import { lineNumberAt } from '../../bridge/program/source-text.ts';
import { language, useMessages } from '../i18n/language.ts';
import { Banner } from '../ui/index.ts';
import { messages } from './messages.ts';

export interface UnfitProps {
  program: NamedProgram;
  /** Left out if the program is of another machine, or in a language that this version lacks. */
  failed?: { frontEnd: FrontEnd; build: Build };
}

/** Why the neighbour does not run. */
export function Unfit({ program, failed }: UnfitProps): JSX.Element {
  const text = useMessages(messages);
  const name = program.name || text.neighbour;
  const error = failed?.build.diagnostics.find(({ severity }) => severity === 'error');
  let reason = text.cannotRunHere(name);
  if (failed && error) {
    const { frontEnd } = failed;
    const line = error.line ?? lineNumberAt(program.source, error.from);
    const block = frontEnd.describeLine?.(program.source, line, language.value);
    const message = diagnosticMessage(frontEnd.texts[language.value], error);
    reason = text.hasError(name, block ? text.block(block) : text.line(line), message);
  }
  return (
    <Banner tone="warning" class="neighbour-unfit">
      {reason}
    </Banner>
  );
}
