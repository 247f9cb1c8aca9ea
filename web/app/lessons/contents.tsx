/** The course at a glance. */
import type { JSX } from 'preact';
import { formatNumber, language, useMessages } from '../i18n/language.ts';
import { Banner, classes, Icon, LinkButton, Progress } from '../ui/index.ts';
import { messages } from './course/messages.ts';
import { chapters, course } from './course/tutorials.ts';
import { numberOf } from './format/course.ts';
import type { Lesson } from './format/lesson.ts';
import { workOn } from './progress.ts';
import { ProgressFile } from './progress-file.tsx';
import './contents.css';

const isPassed = ({ id }: Lesson): boolean => workOn(id).passed !== undefined;

function LessonLink({ lesson }: { lesson: Lesson }): JSX.Element {
  const text = useMessages(messages);
  const { title, summary } = lesson.pages[language.value];
  const { code, best } = workOn(lesson.id);
  const { scoredBy } = lesson.exercise;
  const record = scoredBy && best[scoredBy];
  const passed = isPassed(lesson);
  return (
    <a class={classes('course-lesson', passed && 'is-passed')} href={`#/lessons/${lesson.id}`}>
      <span class="course-number">
        {passed ? <Icon name="check" /> : course.lessons.indexOf(lesson) + 1}
      </span>
      <span>
        <strong>{title}</strong>
        <small class="muted">{summary}</small>
      </span>
      <small class="course-status">
        {passed ? text.passed : code !== undefined && text.begun}
        {scoredBy && record !== undefined && (
          <span class="muted">{`${text.scores[scoredBy]} ${formatNumber(record, 1)}`}</span>
        )}
      </small>
    </a>
  );
}

export function Contents(): JSX.Element {
  const text = useMessages(messages);
  const { lessons, broken } = course;
  const passed = lessons.filter(isPassed).length;
  const next =
    lessons.slice(lessons.findLastIndex(isPassed) + 1)[0] ??
    lessons.find((each) => !isPassed(each));
  const chapterOf = ({ folder }: Lesson) =>
    chapters.findLast(({ from }) => from <= numberOf(folder)) ?? chapters[0];
  return (
    <div class="course">
      <header class="stack">
        <h2>{text.courseTitle}</h2>
        <p>{text.courseLead}</p>
        <div class="row">
          {next && (
            <LinkButton variant="primary" icon="book" href={`#/lessons/${next.id}`}>
              {passed === 0 ? text.start : text.resume(next.pages[language.value].title)}
            </LinkButton>
          )}
          <Progress label={text.progress} value={passed} max={lessons.length} />
          <span class="muted">{text.passedCount(passed, lessons.length)}</span>
        </div>
        <p>
          <a href="#/start">{text.firstHour}</a>
        </p>
      </header>
      {broken.map(({ folder, problem }) => (
        <Banner key={folder} tone="warning">
          <strong>{text.brokenLesson}</strong> <code>{problem}</code>
        </Banner>
      ))}
      {chapters.map((chapter) => {
        const own = lessons.filter((lesson) => chapterOf(lesson) === chapter);
        if (own.length === 0) return null;
        return (
          <section key={chapter.from}>
            <h3 class="caption">{chapter[language.value]}</h3>
            <ol>
              {own.map((lesson) => (
                <li key={lesson.id}>
                  <LessonLink lesson={lesson} />
                </li>
              ))}
            </ol>
          </section>
        );
      })}
      <ProgressFile />
    </div>
  );
}
