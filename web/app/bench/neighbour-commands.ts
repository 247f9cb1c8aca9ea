/** Changing who stands beside the program on the bench. */
import { encodeProgram } from '../../bridge/links/link.ts';
import { LinkError } from '../../bridge/links/link-error.ts';
import { type BenchProgram, bareProgram, type NamedProgram } from '../../bridge/program/program.ts';
import { listExamples, loadExample } from '../examples/examples.ts';
import { currentMessages } from '../i18n/language.ts';
import { toast, withdrawToast } from '../ui/index.ts';
import { listDrafts, stemOf, writeDraft } from '../workspace/drafts.ts';
import { messages as workspaceMessages } from '../workspace/messages.ts';
import { isSameProgram } from '../workspace/offer.ts';
import { samePlace } from '../workspace/place.ts';
import { bench, currentProgram, editProgram, openProgram, visit } from '../workspace/workspace.ts';
import { messages } from './neighbour-messages.ts';

/** The toasts that have offered to undo a change of neighbour. */
const undoOffers = new Set<string>();

/** The one that leaves may be the only copy of a file or a link, so it can be had back. */
export function setNeighbour(neighbour: NamedProgram | undefined): void {
  const before = currentProgram.peek()?.neighbour;
  editProgram({ neighbour: neighbour && bareProgram(neighbour) });
  if (!before || isSameProgram(before, neighbour)) return;
  const place = bench.peek()?.place;
  const run = (): void => {
    if (place && samePlace(place, bench.peek()?.place)) editProgram({ neighbour: before });
    else openProgram(before);
  };
  const { undo, untitled } = currentMessages(workspaceMessages);
  const offer = currentMessages(messages).left(before.name || untitled);
  undoOffers.add(offer);
  toast(offer, { action: { label: undo, run } });
}

async function isUneditedExample({ machine, name, source }: NamedProgram): Promise<boolean> {
  const examples = await listExamples(machine);
  const namesake = examples.find(({ title }) => Object.values(title).includes(name));
  return !!namesake && (await loadExample(namesake.path))?.source === source;
}

/**
 * Opens the neighbour, with this program beside it. No source changes places: one of the user's
 * own opens as that draft, and any other as a link does, to become a draft only if it is edited.
 */
export async function swapSides(): Promise<void> {
  const program = currentProgram.peek();
  if (!program?.neighbour) return;
  for (const offer of undoOffers) withdrawToast(offer);
  const swapped: BenchProgram = { ...program.neighbour, neighbour: bareProgram(program) };
  for (const draft of listDrafts()) {
    if (draft.status !== 'ok' || !isSameProgram(draft.value, swapped)) continue;
    // Another neighbour of that draft's stays, unless it is an earlier state of this program.
    const beside = draft.value.neighbour;
    if (beside && stemOf(beside.name) !== stemOf(program.name)) continue;
    writeDraft(draft.id, swapped, draft.value.edited);
    visit({ kind: 'draft', id: draft.id });
    return;
  }
  // Only the badge depends on it, so a failed fetch must not stop the swap.
  const isExample = await isUneditedExample(swapped).catch(() => false);
  if (currentProgram.peek() !== program) return;
  try {
    visit({ kind: 'link', id: encodeProgram(swapped), isExample });
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    openProgram(swapped);
  }
}
