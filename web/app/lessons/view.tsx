import type { JSX } from 'preact';
import { useMessages } from '../i18n/language.ts';
import { LinkButton, Trouble } from '../ui/index.ts';
import { KeepAlive } from '../ui/keep-alive.tsx';
import { Contents } from './contents.tsx';
import { messages } from './course/messages.ts';
import { course } from './course/tutorials.ts';
import { LessonPage } from './lesson-page.tsx';

function MissingLesson({ id }: { id: string }): JSX.Element {
  const text = useMessages(messages);
  const problem = course.broken.find((lesson) => lesson.id === id)?.problem;
  return (
    <Trouble
      title={problem ? text.brokenLesson : text.noSuchLesson}
      reason={problem ? text.brokenReason : text.checkAddress(id)}
      detail={problem}
    >
      <div class="row">
        <LinkButton variant="primary" href="#/lessons">
          {text.allLessons}
        </LinkButton>
      </div>
    </Trouble>
  );
}

export default function LessonsView({ path }: { path: string }): JSX.Element {
  // An address copied from a sentence may bring its punctuation along.
  const id = /^[\w-]+/.exec(path)?.[0].toLowerCase() ?? path;
  const lesson = course.lesson(id);
  return (
    <>
      <KeepAlive shown={!!lesson}>{lesson && <LessonPage lesson={lesson} />}</KeepAlive>
      {!lesson && (id === '' ? <Contents /> : <MissingLesson id={id} />)}
    </>
  );
}
