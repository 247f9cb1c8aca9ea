import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { language, useMessages } from '../i18n/language.ts';
import { Button } from '../ui/index.ts';
import { Blocks } from './blocks.tsx';
import { useLesson } from './course/lesson-context.ts';
import { messages } from './course/messages.ts';
import { course } from './course/tutorials.ts';
import type { Block } from './format/page.ts';
import { partsUsed } from './format/parts.ts';
import { ProgramText } from './program-text.tsx';
import { updateWork, workOn } from './progress.ts';
import { takesOwnParts } from './starter.ts';

function PartList({ own }: { own: string[] }): JSX.Element | null {
  const text = useMessages(messages);
  const { lesson } = useLesson();
  const names = partsUsed(lesson.starter);
  if (names.length === 0 || !takesOwnParts(lesson)) return null;
  const isEdited = workOn(lesson.id).code !== undefined;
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
              <span class="muted">{own.includes(name) ? text.ownPart : text.standardPart}</span>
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

function Hints({ hints }: { hints: Block[][] }): JSX.Element {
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
        {hints.slice(0, shown).map((blocks, index) => (
          <Hint key={index} title={text.hint(index + 1)}>
            <Blocks blocks={blocks} />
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

interface TaskProps {
  blocks: Block[];
  hints: Block[][];
  /** The parts of the starter that are the learner's. */
  ownParts: string[];
}

export function Task({ blocks, hints, ownParts }: TaskProps): JSX.Element {
  return (
    <section class="lesson-box lesson-prose lesson-task">
      <h3 class="caption">{useMessages(messages).task}</h3>
      <Blocks blocks={blocks} />
      <PartList own={ownParts} />
      <Hints hints={hints} />
    </section>
  );
}
