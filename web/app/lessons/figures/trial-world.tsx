/** A button that opens the lesson's first world, with the program in the editor. */
import type { JSX } from 'preact';
import { scenarioOf } from '../../../experiments/exercise/world-case.ts';
import { useMessages } from '../../i18n/language.ts';
import { Button } from '../../ui/index.ts';
import { useLesson } from '../course/lesson-context.ts';
import { messages } from '../course/messages.ts';
import { course } from '../course/tutorials.ts';
import { isAttacked, watchWorld } from '../course/watch-world.ts';

export default function TrialWorld(): JSX.Element {
  const text = useMessages(messages);
  const { lesson, frontEnd, source } = useLesson();
  const [world] = lesson.exercise.worlds ?? [];
  const watch = () =>
    world && watchWorld(lesson, scenarioOf(frontEnd, course.attempt(lesson, source), world));
  return (
    <Button icon="world" onClick={watch}>
      {isAttacked(lesson) ? text.watchAttack : text.openWorld}
    </Button>
  );
}
