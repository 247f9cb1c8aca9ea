/** Text, snippets and figures: what any stretch of a lesson is made of. */

import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { languageField, type Program } from '../../bridge/program/program.ts';
import { language, useMessages } from '../i18n/language.ts';
import { Button, Loading } from '../ui/index.ts';
import { ErrorBoundary, type Loader, LoadFailure, useLoaded } from '../ui/on-demand.tsx';
import { useLesson } from './course/lesson-context.ts';
import { messages } from './course/messages.ts';
import { course, type FigureProps } from './course/tutorials.ts';
import type { Passage } from './format/page.ts';
import { Markdown } from './markdown.tsx';
import { ProgramText } from './program-text.tsx';

const figures = import.meta.glob('./figures/*.tsx') as Record<string, Loader<FigureProps>>;

type SnippetProps = Passage & { kind: 'snippet' };

function programOf(snippet: SnippetProps): Program {
  const source = course.program(snippet.source, language.value);
  return { machine: snippet.machine, ...languageField(snippet), source };
}

export function TryButton(props: SnippetProps): JSX.Element {
  const { showVisitor } = useLesson();
  const run = (): void => showVisitor({ kind: 'example', ...programOf(props) });
  return (
    <Button small icon="step" onClick={run}>
      {useMessages(messages).runExample}
    </Button>
  );
}

function Snippet(props: SnippetProps): JSX.Element {
  return (
    <div class="lesson-snippet">
      <ProgramText {...programOf(props)} />
      {props.runnable && <TryButton {...props} />}
    </div>
  );
}

function Figure({ name, data }: Passage & { kind: 'figure' }): JSX.Element {
  const { lesson, source } = useLesson();
  const { value, error } = useLoaded(async () => figures[`./figures/${name}.tsx`]?.(), name);
  const files = useMemo(() => {
    const entries = Object.entries(lesson.files);
    return Object.fromEntries(
      entries.map(([file, text]) => [file, course.program(text, language.value)]),
    );
  }, [lesson, language.value]);
  const program = useMemo(() => ({ ...lesson.dialect, source }), [lesson, source]);
  if (error) return <LoadFailure error={error} />;
  return (
    <figure class="lesson-figure">
      <ErrorBoundary>
        {value ? <value.default data={data} files={files} program={program} /> : <Loading />}
      </ErrorBoundary>
    </figure>
  );
}

export function Passages({ passages }: { passages: Passage[] }): JSX.Element {
  return (
    <>
      {passages.map((passage, index) => {
        if (passage.kind === 'snippet') return <Snippet key={index} {...passage} />;
        if (passage.kind === 'figure') return <Figure key={index} {...passage} />;
        return passage.kind === 'text' && <Markdown key={index} tokens={passage.tokens} />;
      })}
    </>
  );
}
