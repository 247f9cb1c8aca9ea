import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { linkMessages } from '../../bridge/links/link-error.ts';
import type { NamedProgram } from '../../bridge/program/program.ts';
import { useMessages } from '../i18n/language.ts';
import { pickFiles } from '../storage/files.ts';
import { Banner, Button, Dialog, Loading } from '../ui/index.ts';
import { LoadFailure, toastLoadFailure, useLoaded } from '../ui/on-demand.tsx';
import { loadProgram } from '../workspace/load-program.ts';
import { machineName } from '../workspace/machine-names.ts';
import { messages as workspaceMessages } from '../workspace/messages.ts';
import { offerPrograms } from '../workspace/offer.ts';
import { PasteLink } from '../workspace/paste-link.tsx';
import { readProgramFile } from '../workspace/program-files.ts';
import { setNeighbour } from './neighbour-commands.ts';
import { messages } from './neighbour-messages.ts';
import './neighbour-dialog.css';

interface NeighbourDialogProps {
  /** On the bench. */
  program: NamedProgram;
  onClose(): void;
}

export default function NeighbourDialog({ program, onClose }: NeighbourDialogProps): JSX.Element {
  const text = useMessages(messages);
  const words = useMessages(workspaceMessages);
  const problems = { ...useMessages(linkMessages), ...words.problems };
  const { machine } = program;
  const { value: offer, error } = useLoaded(() => offerPrograms(machine), machine);
  const [badFile, setBadFile] = useState<string>();

  /** Gives the reason if it is refused. One with errors is taken, and the bench names them. */
  const choose = (chosen: NamedProgram): string | undefined => {
    if (chosen.machine !== machine) return text.otherMachine(machineName(chosen.machine));
    setNeighbour(chosen);
    onClose();
  };
  const chooseFile = async (): Promise<void> => {
    const [file] = await pickFiles({});
    if (!file) return;
    const reason = await readProgramFile(file, machine).then(choose, (refusal) => refusal.message);
    setBadFile(reason && words.fileRefused(file.name, reason));
  };
  const chooseLink = async ({ route, payload }: { route: string; payload: string }) => {
    if (route !== 'p' && route !== 'example') return text.notAProgram;
    const loaded = await loadProgram({ kind: route === 'p' ? 'link' : route, id: payload }).catch(
      toastLoadFailure,
    );
    if (!loaded) return undefined;
    return 'problem' in loaded ? problems[loaded.problem] : choose(loaded);
  };
  const list = (heading: string, programs: NamedProgram[]) =>
    programs.length > 0 && (
      <fieldset>
        <legend class="caption">{heading}</legend>
        {programs.map((each, at) => (
          <Button key={at} variant="quiet" onClick={() => choose(each)}>
            <span>{each.name || words.untitled}</span>
          </Button>
        ))}
      </fieldset>
    );

  return (
    <Dialog wide title={text.title} onClose={onClose}>
      <div class="stack">
        <p class="muted">{text.lead}</p>
        <div class="neighbour-offer">
          {offer && [list(text.yourPrograms, offer.own), list(text.examples, offer.examples)]}
          {!offer && (error ? <LoadFailure error={error} /> : <Loading />)}
        </div>
        <div class="row">
          <Button icon="folder" onClick={chooseFile}>
            {words.openFile}
          </Button>
        </div>
        {badFile && <Banner tone="error">{badFile}</Banner>}
        <PasteLink verb={text.putBeside} onLink={chooseLink} />
      </div>
    </Dialog>
  );
}
