import { loadTextlessMachine } from '../bridge/machines/index.ts';
import { type Family, raiseFamily } from '../experiments/mutation.ts';
import type { FamiliesTask } from './mutation-client.ts';
import { serveTasks } from './pool-worker.ts';

serveTasks<FamiliesTask, Family[]>(self, async ({ machine, images, patience }) => {
  const loaded = await loadTextlessMachine(machine);
  return images.map((image) => raiseFamily(loaded, image, patience));
});
