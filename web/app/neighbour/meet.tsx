/** The way in to all that the workbench shows of a second program, fetched only when there is one. */
import type { JSX } from 'preact';
import { findDialect } from '../../bridge/machines/front-ends.ts';
import type { Build } from '../../bridge/program/front-end.ts';
import { canHaveNeighbour, type Machine } from '../../bridge/program/machine.ts';
import type { NamedProgram } from '../../bridge/program/program.ts';
import type { BirthWatchProps } from '../controls/birth-watch.tsx';
import type { StatusSource } from '../controls/status.tsx';
import type { Debugger } from '../debugger/use-debugger.ts';
import { loadPageFrontEnd } from '../i18n/page-machine.ts';
import { Heatmap, type HeatmapProps } from '../memory/heatmap.tsx';
import type { Loader } from '../ui/on-demand.tsx';
import { ContactLog } from './contact-log.tsx';
import { PairPicture } from './pair-picture.tsx';
import { contactStatus } from './status.ts';
import { Unfit, type UnfitProps } from './unfit.tsx';
import './layout.css';
import './neighbour.css';

export interface Neighbour {
  /** Undefined if it cannot run. The picture then says why, and the program runs alone. */
  build?: Build;
  drawMemories(debug: Debugger, own: HeatmapProps): JSX.Element;
  drawContacts(debug: Debugger): JSX.Element;
  /** Adds news of the neighbour to what a language says. */
  statusAfter(language?: StatusSource): StatusSource;
  loadBirthWatch?: Loader<BirthWatchProps>;
}

const always = {
  drawContacts: (debug: Debugger) => <ContactLog debug={debug} />,
  statusAfter:
    (language?: StatusSource): StatusSource =>
    (debug, usual) =>
      contactStatus(debug, language?.(debug, usual) ?? usual),
};

function unfit(why: UnfitProps): Neighbour {
  const drawMemories = (_: Debugger, own: HeatmapProps) => (
    <>
      <Unfit {...why} />
      <Heatmap {...own} />
    </>
  );
  return { ...always, drawMemories };
}

export async function meet(machine: Machine, program: NamedProgram): Promise<Neighbour> {
  const fits = program.machine === machine.id && canHaveNeighbour(machine) && findDialect(program);
  if (!fits) return unfit({ program });
  const frontEnd = await loadPageFrontEnd(program);
  const build = frontEnd.build(program.source);
  if (!build.ok) return unfit({ program, failed: { frontEnd, build } });
  return {
    ...always,
    build,
    drawMemories: (debug, own) => (
      <PairPicture debug={debug} own={own} name={program.name} build={build} />
    ),
    async loadBirthWatch() {
      const { PairBirthWatch } = await import('./birth-watch.tsx');
      return { default: (props) => <PairBirthWatch {...props} neighbour={build.image} /> };
    },
  };
}
