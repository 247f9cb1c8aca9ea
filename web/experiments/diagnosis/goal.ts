/** What a run should bring about. Whatever is left out is not asked for. */

export interface NeededUnit {
  kind: string;
  on?: 'bud' | 'parent';
  /** Any will do where one is undefined. */
  parameters?: (number | undefined)[];
}

export interface BodyGoal {
  units?: NeededUnit[];
  /** Nothing else may be built. */
  onlyThose?: boolean;
  /** Bytes of the child's memory, by address; `'any'` asks for one write, of anything. */
  written?: Record<number, number> | 'any';
  /** The child holds the parent's bytes: these, or the whole program from its start. */
  copied?: { from: number; to: number } | 'program';
  /** The child runs none of the copy before all of it is there. */
  parked?: boolean;
  /** At least so many; with `noMoreBirths`, just so many. */
  births?: number;
  noMoreBirths?: boolean;
  /** The first child to look at, from 1. */
  fromChild?: number;
  /** Each child is born with all of its parent's memory, and so locked. */
  exact?: boolean;
  /** The first child can have one of its own. */
  breeds?: boolean;
}

const BUD: NeededUnit = { kind: 'HULL' };
const body: BodyGoal = {
  units: [BUD, { kind: 'ASSEMBLER', on: 'bud' }, { kind: 'COMPUTER', on: 'bud' }],
};

/** The stages on the way to a replicator. Spread one to ask for more, such as `births: 2`. */
export const GOALS = {
  bud: { units: [BUD] },
  body,
  written: { ...body, written: 'any' },
  copied: { ...body, copied: 'program' },
  parked: { ...body, copied: 'program', parked: true },
  replicator: { ...body, copied: 'program', births: 1, breeds: true },
} satisfies Record<string, BodyGoal>;
