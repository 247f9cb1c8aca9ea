import { surveyFlips } from '../experiments/flip-survey.ts';
import { serveTasks } from './pool-worker.ts';

serveTasks(self, surveyFlips);
