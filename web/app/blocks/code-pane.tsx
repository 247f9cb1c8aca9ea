import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import type { Build } from '../../bridge/program/front-end.ts';
import type { Program } from '../../bridge/program/program.ts';
import { AssemblyPane } from '../c/assembly-pane.tsx';
import { CCode } from '../c/code.tsx';
import type { Debugger } from '../debugger/use-debugger.ts';
import { useMessages } from '../i18n/language.ts';
import { preference } from '../storage/preference.ts';
import { Button, classes, Tabs } from '../ui/index.ts';
import { messages } from './messages.ts';

const TABS = ['c', 'asm'] as const;
const tab = preference('blocks-code', TABS, 'c');

function CLines({ c, debug }: { c: NonNullable<Build['c']>; debug: Debugger }): JSX.Element {
  const list = useRef<HTMLDivElement>(null);
  const coloured = useMemo(
    () =>
      c.text
        .trimEnd()
        .split('\n')
        .map((line, index) => <CCode key={index} source={line || ' '} />),
    [c.text],
  );
  const pointed = debug.links.lineOf(debug.pointed?.address);
  const current = debug.blocked ? null : debug.currentLine;
  useEffect(() => {
    const row = list.current?.children[c.lines.indexOf(pointed ?? current ?? 0)];
    const panel = list.current?.parentElement;
    if (row instanceof HTMLElement && panel)
      panel.scrollTop = row.offsetTop - panel.clientHeight / 2;
  }, [pointed, current]);
  return (
    <div class="blocks-c" ref={list} translate={false}>
      {coloured.map((code, index) => {
        const line = c.lines[index] ?? 0;
        return (
          <div
            key={index}
            class={classes(line === current && 'is-current', line === pointed && 'is-pointed')}
          >
            {code}
          </div>
        );
      })}
    </div>
  );
}

interface CodePaneProps {
  debug: Debugger;
  onContinueIn?(program: Program): void;
}

/** What the blocks became, to read: their C, or its assembly. */
export function CodePane({ debug, onContinueIn }: CodePaneProps): JSX.Element {
  const text = useMessages(messages);
  const { c, ok } = debug.edited.build;
  const toC = onContinueIn && tab.value === 'c' && (
    <Button
      small
      variant="quiet"
      icon="edit"
      title={text.continueHint}
      disabled={!c || !ok}
      onClick={() =>
        c && onContinueIn({ machine: debug.machine.id, language: 'c', source: c.text })
      }
    >
      {text.continueInC}
    </Button>
  );
  return (
    <Tabs
      class="ui-panel workbench-listing blocks-code"
      label={text.shownAs}
      options={TABS.map((value) => ({ value, label: text.tabs[value] }))}
      value={tab.value}
      onChange={(chosen) => {
        tab.value = chosen;
      }}
      actions={toC}
    >
      {tab.value === 'asm' && <AssemblyPane debug={debug} onContinueIn={onContinueIn} />}
      {tab.value === 'c' && c && <CLines c={c} debug={debug} />}
    </Tabs>
  );
}
