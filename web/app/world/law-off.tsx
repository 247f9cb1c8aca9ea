/** Says why a virus or a forager does nothing in a world whose law for it is off. */
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { keptImage } from '../../bridge/world/compiled.ts';
import { lawsUsedBy, type OptionalLaw } from '../../experiments/diagnosis/laws-used.ts';
import type { WorldSetup, WorldState } from '../../worker/world-types.ts';
import { useMessages } from '../i18n/language.ts';
import { loadPageMachine } from '../i18n/page-machine.ts';
import { Banner, Button } from '../ui/index.ts';
import { useLoaded } from '../ui/on-demand.tsx';
import { lawOffMessages } from './law-off-messages.ts';
import { founderNames } from './legend/names.ts';
import { live, report } from './store.ts';

const WHEN_ON: Record<OptionalLaw, number> = { contact: 1, swimming: 25 };

/** By founder's number. The page gets a turn between programs, since a tournament has many. */
async function lawsUsedIn({ scenario, programs }: WorldSetup): Promise<OptionalLaw[][]> {
  const machine = await loadPageMachine(scenario.machine);
  const used: OptionalLaw[][] = [];
  for (const program of programs) {
    await new Promise((resume) => setTimeout(resume));
    used.push(lawsUsedBy(machine, keptImage(program) ?? machine.assemble(program.source).image));
  }
  return used;
}

export function LawOff({ state }: { state: WorldState }): JSX.Element | null {
  const text = useMessages(lawOffMessages);
  const { setup, summary } = state;
  const [dismissed, setDismissed] = useState<string[]>([]);
  const isOff = (law: string): boolean =>
    setup.rules.laws.some(({ name }) => name === law) && !summary.laws[law];
  const isAnyOff = Object.keys(WHEN_ON).some(isOff);
  const { value: used = [] } = useLoaded(
    async () => (isAnyOff ? lawsUsedIn(setup) : []),
    `${setup.serial} ${setup.programs.length} ${isAnyOff}`,
  );
  const need = used
    .flatMap((laws, founder) =>
      laws.map((law) => ({ law, founder, key: `${setup.serial} ${founder} ${law}` })),
    )
    .findLast(({ law, key }) => isOff(law) && !dismissed.includes(key));
  if (!need) return null;
  const { law, founder, key } = need;
  const turnOn = (
    <Button small onClick={() => live.change({ law, value: WHEN_ON[law] }).catch(report)}>
      {text.turnOn}
    </Button>
  );
  return (
    <Banner tone="warning" actions={turnOn} onDismiss={() => setDismissed([...dismissed, key])}>
      {text[law](founderNames(state)[founder] ?? '')}{' '}
      {law === 'contact' && used.length === 1 && text.needsHosts}
    </Banner>
  );
}
