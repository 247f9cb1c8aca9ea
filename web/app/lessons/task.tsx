import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { partsUsed } from '../../experiments/exercise/parts.ts';
import { language, useMessages } from '../i18n/language.ts';
import { Button } from '../ui/index.ts';
import { useLesson } from './course/lesson-context.ts';
import { messages } from './course/messages.ts';
import { course } from './course/tutorials.ts';
import type { Passage } from './format/page.ts';
import { takesOwnParts } from './format/reuse.ts';
import { Passages } from './passages.tsx';
import { ProgramText } from './program-text.tsx';
import { updateWork, workOn } from './progress.ts';

function PartList(): JSX.Element | null {
  const text = useMessages(messages);
  const { lesson, starter } = useLesson();
  const names = partsUsed(lesson.starter);
  if (names.length === 0 || !takesOwnParts(lesson)) return null;
  const isEdited = workOn(lesson.id).code !== undefined;
  const ownerOf = (name: string): string => {
    if (starter.own.includes(name)) return text.ownPart;
    return starter.unfit.includes(name) ? text.unfitPart : text.standardPart;
  };
  return (
    <details class="lesson-parts">
      <summary>{text.parts}</summary>
      <ul>
        {names.map((name) => {
          const origin = course.parts.get(name)?.lesson;
          return (
            <li key={name}>
              <code>{name}</code>
              <a href={`#/lessons/${origin?.id}`}>{origin?.pages[language.value].title}</a>
              <span class="muted">{ownerOf(name)}</span>
            </li>
          );
        })}
      </ul>
      <p class="muted">{isEdited ? text.partsChanged : text.partsNote}</p>
    </details>
  );
}

function Hint(props: { title: string; children: ComponentChildren }): JSX.Element {
  return (
    <div class="lesson-hint lesson-prose" tabIndex={-1}>
      <h4 class="caption">{props.title}</h4>
      {props.children}
    </div>
  );
}

function Hints({ hints }: { hints: Passage[][] }): JSX.Element {
  const text = useMessages(messages);
  const { lesson, replaceSource } = useLesson();
  const shown = workOn(lesson.id).hints;
  const solution = course.program(lesson.solution, language.value);
  const list = useRef<HTMLDivElement>(null);
  const asked = useRef(false);
  useLayoutEffect(() => {
    if (asked.current) (list.current?.lastElementChild as HTMLElement | null)?.focus();
    asked.current = false;
  }, [shown]);
  const showNext = (): void => {
    asked.current = true;
    updateWork(lesson.id, (work) => ({ ...work, hints: shown + 1 }));
  };
  return (
    <>
      <div ref={list} class="lesson-prose">
        {hints.slice(0, shown).map((passages, index) => (
          <Hint key={index} title={text.hint(index + 1)}>
            <Passages passages={passages} />
          </Hint>
        ))}
        {shown > hints.length && (
          <Hint title={text.solution}>
            <div class="lesson-snippet">
              <ProgramText {...lesson.dialect} source={solution} />
              <Button small icon="edit" onClick={() => replaceSource(solution)}>
                {text.useSolution}
              </Button>
            </div>
          </Hint>
        )}
      </div>
      {shown <= hints.length && (
        <Button small icon="hint" onClick={showNext}>
          {shown < hints.length ? text.showHint(shown + 1, hints.length) : text.showSolution}
        </Button>
      )}
    </>
  );
}

/** It has a panel of its own, so that it stays in sight beside the editor. */
export function Task(): JSX.Element {
  const text = useMessages(messages);
  const { task, hints } = useLesson().lesson.pages[language.value];
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so keys must reach it
    <section class="ui-panel lesson-prose lesson-task" aria-label={text.task} tabIndex={0}>
      <h3 class="caption">{text.task}</h3>
      <Passages passages={task} />
      <PartList />
      <Hints hints={hints} />
    </section>
  );
}
