/** Changing who stands beside the program on the bench. */
import { encodeProgram } from '../../bridge/links/link.ts';
import { LinkError } from '../../bridge/links/link-error.ts';
import { type BenchProgram, bareProgram, type NamedProgram } from '../../bridge/program/program.ts';
import { currentMessages } from '../i18n/language.ts';
import { toast } from '../ui/index.ts';
import { listDrafts, stemOf, writeDraft } from '../workspace/drafts.ts';
import { messages as workspaceMessages } from '../workspace/messages.ts';
import { isSameProgram } from '../workspace/offer.ts';
import { samePlace } from '../workspace/place.ts';
import { bench, currentProgram, editProgram, openProgram, visit } from '../workspace/workspace.ts';
import { messages } from './neighbour-messages.ts';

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
  toast(currentMessages(messages).left(before.name || untitled), { action: { label: undo, run } });
}

/**
 * Opens the neighbour, with this program beside it. No source changes places: one of the user's
 * own opens as that draft, and any other as a link does, to become a draft only if it is edited.
 */
export function swapSides(): void {
  const program = currentProgram.peek();
  if (!program?.neighbour) return;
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
  try {
    visit({ kind: 'link', id: encodeProgram(swapped) });
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    openProgram(swapped);
  }
}
