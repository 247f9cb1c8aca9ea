import { surveyFlips } from '../bridge/flip-survey.ts';
import { serveTasks } from './pool-worker.ts';

serveTasks(self, surveyFlips);
