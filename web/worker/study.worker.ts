import { frontEndFor } from '../bridge/machines/front-ends.ts';
import { loadTextlessMachine } from '../bridge/machines/index.ts';
import { languageOf, SOURCE_LANGUAGES } from '../bridge/program/program.ts';
import { type Broken, type Study, type StudyTask, study } from '../experiments/why/study.ts';
import { serveTasks } from './pool-worker.ts';

serveTasks<StudyTask, Study | Broken>(self, async (task) => {
  const machine = await loadTextlessMachine();
  const written = [task.subject, task.other, ...task.company].map(({ program }) =>
    languageOf(program ?? {}),
  );
  const frontEnds = await Promise.all(
    SOURCE_LANGUAGES.filter((language) => written.includes(language)).map((language) =>
      frontEndFor(machine, { language }),
    ),
  );
  return study(machine, frontEnds, task);
});
