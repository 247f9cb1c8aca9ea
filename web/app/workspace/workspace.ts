/**
 * The program on the bench. An example or a link is only looked at until it is edited; then it
 * becomes a draft of its own. Each program is an entry in the browser's history.
 */
import { batch, computed, signal } from '@preact/signals';
import { DEFAULT_MACHINE } from '../../bridge/machines/index.ts';
import type { BenchProgram } from '../../bridge/program/program.ts';
import { currentMessages } from '../i18n/language.ts';
import { type Route, route } from '../routing/route.ts';
import { hasUnsavedWork, newId, probeStorage, stored } from '../storage/stored.ts';
import { toast } from '../ui/index.ts';
import {
  onDraftChangedElsewhere,
  readDraft,
  saveUnsavedDrafts,
  unusedName,
  writeDraft,
} from './drafts.ts';
import { forgive, hungBefore, markBusy } from './hang-guard.ts';
import { type LoadedProgram, loadProgram, type Problem } from './load-program.ts';
import { messages } from './messages.ts';
import { FIRST_PLACE, goTo, isBenchRoute, type Place, placeOf, samePlace } from './place.ts';

export type BenchState =
  /** `opening` changes when another program is opened, but not when this one becomes a draft. */
  | { place: Place; program: LoadedProgram; opening: number; editedHere?: boolean }
  | ({ place: Place } & Problem)
  | { place: Place; fetchError: unknown };

/** Undefined until the first program has loaded. */
export const bench = signal<BenchState | undefined>(undefined);

export const currentProgram = computed<BenchProgram | undefined>(() =>
  bench.value && 'program' in bench.value ? bench.value.program : undefined,
);

export const currentMachine = computed<string>(
  () => currentProgram.value?.machine ?? DEFAULT_MACHINE,
);

const lastDraft = stored<string>('last-draft', {
  version: 1,
  parse: (id) => (typeof id === 'string' ? id : undefined),
  expendable: true,
});

/** Where the bench is, or is about to be. */
let wanted: Place | undefined;
let openings = 0;

async function stateAt(place: Place, opening: number): Promise<BenchState> {
  try {
    const suspect = await hungBefore(place);
    const program = await loadProgram(place);
    if ('problem' in program) return { place, ...program };
    if (suspect) return { place, problem: 'hung', text: program.source };
    return { place, program, opening };
  } catch (fetchError) {
    return { place, fetchError };
  }
}

async function show(place: Place): Promise<void> {
  wanted = place;
  const opening = ++openings;
  const state = await stateAt(place, opening);
  if (opening !== openings) return;
  if (place.kind === 'draft' && 'program' in state) lastDraft.write(place.id);
  bench.value = state;
}

function startingPlace(): Place {
  const last = lastDraft.read();
  const usable = last.status === 'ok' && readDraft(last.value).status === 'ok';
  return usable ? { kind: 'draft', id: last.value } : FIRST_PLACE;
}

function follow(current: Route): void {
  const onBench = isBenchRoute(current);
  const named = onBench ? placeOf(current) : undefined;
  const place = named ?? wanted ?? startingPlace();
  if (!samePlace(place, wanted)) show(place);
  if (onBench && !named) goTo(place, true);
}

/** Goes to a place as a new entry of the history, unless the page is there already. */
export function visit(place: Place): void {
  if (!isBenchRoute(route.peek()) || !samePlace(place, wanted)) goTo(place);
}

/** Puts another program on the bench without leaving the current view or adding to the history. */
export function replacePlace(place: Place): void {
  if (isBenchRoute(route.peek())) goTo(place, true);
  else show(place);
}

export function createDraft(program: BenchProgram): Place {
  const id = newId();
  writeDraft(id, { ...program, name: unusedName(program.name) });
  return { kind: 'draft', id };
}

/** Adds a program to the user's list and shows it on the bench. Back returns to where they were. */
export function openProgram(program: BenchProgram): void {
  goTo(createDraft(program));
}

type OpenState = Extract<BenchState, { program: LoadedProgram }>;

function openState(): OpenState | undefined {
  const state = bench.peek();
  return state && 'program' in state ? state : undefined;
}

/** Makes the program on the bench a new draft, without disturbing the editor or the run. */
function adopt(state: OpenState, changes: Partial<BenchProgram>): OpenState {
  const changed = { ...state.program, ...changes };
  const program = {
    ...changed,
    name: unusedName(changed.name || currentMessages(messages).untitled),
  };
  const adopted = { ...state, place: createDraft(program), program };
  const leaving = !samePlace(state.place, wanted);
  batch(() => {
    bench.value = adopted;
    if (leaving) return;
    wanted = adopted.place;
    if (isBenchRoute(route.peek())) goTo(adopted.place, true);
  });
  return adopted;
}

/** If another tab has changed the open draft, this tab's version goes on as a copy. */
function reconcile(state: OpenState): OpenState {
  const reading = state.place.kind === 'draft' ? readDraft(state.place.id) : undefined;
  if (!reading || reading.status === 'missing') return state;
  if (reading.status === 'ok' && reading.value.source === state.program.source) {
    const { name, neighbour } = reading.value;
    const isSame = name === state.program.name && !neighbour && !state.program.neighbour;
    return isSame ? state : { ...state, program: { ...state.program, name, neighbour } };
  }
  const copy = adopt(state, {});
  toast(currentMessages(messages).changedElsewhere(state.program.name, copy.program.name));
  return copy;
}

/** A tab that has only looked at a draft has nothing to lose, and shows the other tab's edits. */
function catchUp(state: OpenState): OpenState {
  const reading = readDraft(state.place.id);
  if (state.editedHere || reading.status !== 'ok') return reconcile(state);
  return { ...state, program: reading.value };
}

/** Saves at once: there is no moment at which closing the tab loses what was typed. */
export function editProgram(
  changes: Partial<Pick<BenchProgram, 'name' | 'source' | 'neighbour'>>,
): void {
  const before = openState();
  if (!before) return;
  let state: OpenState;
  if (before.place.kind === 'draft') {
    const reconciled = reconcile(before);
    state = { ...reconciled, program: { ...reconciled.program, ...changes } };
    writeDraft(state.place.id, state.program);
  } else state = adopt(before, changes);
  lastDraft.write(state.place.id);
  markBusy(state.place);
  bench.value = { ...state, editedHere: true };
}

/** Tries the bench's place again after a problem. */
export function reopen(): void {
  if (!wanted) return;
  forgive(wanted);
  show(wanted);
}

/** Not called by the embedded view, which leaves storage alone. */
export function startWorkspace(): void {
  probeStorage();
  saveUnsavedDrafts();
  route.subscribe(follow);
  onDraftChangedElsewhere((id) => {
    const state = openState();
    if (state && samePlace(state.place, { kind: 'draft', id })) bench.value = catchUp(state);
  });
  // An extra, which iOS lacks: the frame has said that it cannot save, and offers a file.
  addEventListener('beforeunload', (event) => {
    if (hasUnsavedWork()) event.preventDefault();
  });
}
