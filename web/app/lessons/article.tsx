import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { language, useMessages } from '../i18n/language.ts';
import { Banner, LinkButton } from '../ui/index.ts';
import { useLesson } from './course/lesson-context.ts';
import { messages } from './course/messages.ts';
import { course } from './course/tutorials.ts';
import { Passages } from './passages.tsx';
import { PredictionBox } from './prediction.tsx';
import { isFromNewerVersion, workOn } from './progress.ts';

/** By lesson, so that coming back from the world or the reference finds the same paragraph. */
const scrolled = new Map<string, number>();

function LessonBar(): JSX.Element {
  const text = useMessages(messages);
  const index = course.lessons.indexOf(useLesson().lesson);
  const link = (offset: number, icon: 'left' | 'right', label: (title: string) => string) => {
    const other = course.lessons[index + offset];
    if (!other) return;
    const name = label(other.pages[language.value].title);
    return (
      <LinkButton small variant="quiet" icon={icon} label={name} href={`#/lessons/${other.id}`} />
    );
  };
  return (
    <nav class="ui-panel-head lesson-bar" aria-label={text.lesson}>
      <LinkButton small variant="quiet" icon="menu" href="#/lessons">
        {text.allLessons}
      </LinkButton>
      <div class="ui-panel-actions">
        {link(-1, 'left', text.previous)}
        <span class="muted">{text.position(index + 1, course.lessons.length)}</span>
        {link(1, 'right', text.next)}
      </div>
    </nav>
  );
}

export function Article(): JSX.Element {
  const text = useMessages(messages);
  const { lesson } = useLesson();
  const { title, summary, passages, afterword } = lesson.pages[language.value];
  const article = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    article.current?.scrollTo(0, scrolled.get(lesson.id) ?? 0);
  }, [lesson]);
  return (
    <div class="ui-panel lesson-reading">
      <LessonBar />
      <article
        ref={article}
        class="lesson-prose"
        aria-label={title}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so keys must reach it
        tabIndex={0}
        onScroll={({ currentTarget }) => scrolled.set(lesson.id, currentTarget.scrollTop)}
      >
        <header>
          <h2>{title}</h2>
          <p class="muted">{summary}</p>
        </header>
        {isFromNewerVersion(lesson.id) && <Banner tone="warning">{text.newerWork}</Banner>}
        {passages.map((passage, index) =>
          passage.kind === 'predict' ? (
            <PredictionBox key={index} {...passage} />
          ) : (
            <Passages key={index} passages={[passage]} />
          ),
        )}
        {workOn(lesson.id).passed !== undefined && afterword.length > 0 && (
          <section class="lesson-box lesson-prose lesson-afterword">
            <h3 class="caption">{text.afterword}</h3>
            <Passages passages={afterword} />
          </section>
        )}
      </article>
    </div>
  );
}
