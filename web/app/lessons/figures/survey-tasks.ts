/** The body of a `flip-survey` figure: see docs/writing-lessons.md. */
import * as z from 'zod/v4-mini';
import { machineOfFile } from '../../../bridge/machines/index.ts';
import type { SurveyTask } from '../../../experiments/flip-survey.ts';

const body = z.union([
  z.strictObject({ answer: z.int(), registers: z.record(z.string(), z.string()) }),
  z.strictObject({ parents: z.array(z.string()) }),
]);

export function surveyTasks(data: unknown, files: Record<string, string>): SurveyTask[] {
  function task(file: string, trial: SurveyTask['trial']): SurveyTask {
    const [machine, source] = [machineOfFile(file), files[file]];
    if (!machine || source === undefined) throw new Error(`The lesson has no program "${file}".`);
    return { machine, source, trial };
  }
  const read = body.safeParse(data, { jitless: true }).data;
  if (!read) throw new Error('A flip-survey needs "answer" and "registers", or "parents".');
  if ('parents' in read) return read.parents.map((file) => task(file, { kind: 'child' }));
  return Object.entries(read.registers).map(([file, register]) =>
    task(file, { kind: 'answer', register, value: read.answer }),
  );
}
