import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { FrontEnd } from '../../bridge/program/front-end.ts';
import { currentMessages, language } from '../i18n/language.ts';
import { loadPageFrontEnd } from '../i18n/page-machine.ts';
import { passingFormat } from '../registers/number-format.ts';
import { classes, Loading, toast } from '../ui/index.ts';
import { KeepAlive, useIsShown } from '../ui/keep-alive.tsx';
import { LoadFailure, useLoaded } from '../ui/on-demand.tsx';
import { shows } from '../workbench/props.ts';
import { Article } from './article.tsx';
import { CheckPanel } from './check-panel.tsx';
import { LessonContext, type OpenLesson, type Visitor } from './course/lesson-context.ts';
import { messages } from './course/messages.ts';
import { course } from './course/tutorials.ts';
import type { Lesson } from './format/lesson.ts';
import { starterFor } from './format/starter.ts';
import { type CaseChoice, OwnBench, VisitorBench } from './lesson-bench.tsx';
import { replaceCode, typeCode, workOn } from './progress.ts';
import { Task } from './task.tsx';
import './lesson.css';
import './lesson-bench.css';
import './prose.css';

/** Each lesson opens in its own number format, and leaves the bench's choice alone. */
function useNumberFormat({ exercise }: Lesson): void {
  const isShown = useIsShown();
  useLayoutEffect(() => {
    if (!isShown) return;
    passingFormat.value = exercise.numbers ?? 'decimal';
    return () => {
      passingFormat.value = undefined;
    };
  }, [isShown]);
}

function LessonDesk({ lesson, frontEnd }: { lesson: Lesson; frontEnd: FrontEnd }): JSX.Element {
  const [choice, setChoice] = useState<CaseChoice>({ benchCase: lesson.exercise.cases[0] });
  const [visit, setVisit] = useState<{ visitor: Visitor; number: number }>();
  const bench = useRef<HTMLDivElement>(null);
  const starter = useMemo(
    () => starterFor(course, lesson, frontEnd, language.value, (id) => workOn(id).passed),
    [language.value],
  );
  useNumberFormat(lesson);
  const { code } = workOn(lesson.id);
  // A ref, since two edits may come before the next drawing.
  const shown = useRef(code);
  shown.current = code;

  const onType = (typed: string): void => {
    typeCode(lesson.id, typed, shown.current);
    shown.current = typed;
  };
  const showBench = (visitor?: Visitor): void => {
    setVisit(visitor && { visitor, number: (visit?.number ?? 0) + 1 });
    bench.current?.scrollIntoView({ block: 'nearest' });
  };
  const unshown = ['child', 'energy'].map(
    (panel) => !shows(lesson.exercise, panel) && `has-no-${panel}`,
  );
  const open: OpenLesson = {
    lesson,
    frontEnd,
    source: code ?? starter.source,
    starter,
    showVisitor: showBench,
    showCase(benchCase, step = 0) {
      setChoice({ benchCase, moment: { step, source: open.source } });
      showBench();
    },
    replaceSource(replacement) {
      replaceCode(lesson.id, replacement);
      if (code !== undefined && code !== replacement) toast(currentMessages(messages).replaced);
      showBench();
    },
  };
  return (
    <LessonContext.Provider value={open}>
      <div class="lesson" data-lesson={lesson.id}>
        <Article />
        <Task />
        <CheckPanel onCheck={() => setVisit(undefined)} />
        <div ref={bench} class={classes('lesson-bench', visit && 'is-visited', ...unshown)}>
          {visit && (
            <VisitorBench key={visit.number} visitor={visit.visitor} onLeave={() => showBench()} />
          )}
          <KeepAlive shown={!visit}>
            <OwnBench choice={choice} onType={onType} />
          </KeepAlive>
        </div>
      </div>
    </LessonContext.Provider>
  );
}

export function LessonPage({ lesson }: { lesson: Lesson }): JSX.Element {
  const { value: frontEnd, error } = useLoaded(
    () => loadPageFrontEnd(lesson.dialect),
    JSON.stringify(lesson.dialect),
  );
  if (error) return <LoadFailure error={error} />;
  return frontEnd ? (
    <LessonDesk key={lesson.id} lesson={lesson} frontEnd={frontEnd} />
  ) : (
    <Loading />
  );
}
