import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { worldDescription } from '../../bridge/machines/world-descriptions.ts';
import { type FrontEnd, frontEndOf } from '../../bridge/program/front-end.ts';
import type { NamedProgram } from '../../bridge/program/program.ts';
import type { Laws } from '../../bridge/world/world-types.ts';
import type { WorldSetup } from '../../worker/world-types.ts';
import { useMessages } from '../i18n/language.ts';
import { loadPageFrontEnds } from '../i18n/page-machine.ts';
import { pickFiles } from '../storage/files.ts';
import { Banner, Button, Dialog, Field, Loading } from '../ui/index.ts';
import { useLoaded } from '../ui/on-demand.tsx';
import { offerPrograms, type ProgramOffer } from '../workspace/offer.ts';
import { readProgramFile } from '../workspace/program-files.ts';
import { currentProgram } from '../workspace/workspace.ts';
import { messages } from './messages.ts';
import { panelMessages } from './panel-messages.ts';
import { founderOf, placeByClick, releaseIntoNewWorld, releaseIntoThisWorld } from './release.ts';
import { explain } from './store.ts';
import { wholeNumber } from './whole-number.ts';

interface ReleaseDialogProps {
  setup: WorldSetup;
  /** As they are now. */
  laws: Laws;
  /** Chosen to begin with. By default, the program in the editor. */
  program?: NamedProgram;
  onClose(): void;
}

interface Offer extends ProgramOffer {
  frontEnds: FrontEnd[];
  copies: number;
}

async function offerFor(id: string, first: NamedProgram | undefined): Promise<Offer> {
  const [frontEnds, programs] = await Promise.all([
    loadPageFrontEnds(id),
    offerPrograms(id, first),
  ]);
  return { frontEnds, copies: worldDescription(id).copies, ...programs };
}

function Choices(props: {
  heading: string;
  frontEnds: FrontEnd[];
  programs: NamedProgram[];
  chosen: NamedProgram[];
  onChange(chosen: NamedProgram[]): void;
}): JSX.Element | null {
  const { programs, chosen, frontEnds } = props;
  const text = useMessages(panelMessages);
  const sound = useMemo(
    () => programs.map((program) => frontEndOf(frontEnds, program)?.build(program.source).ok),
    [programs],
  );
  if (programs.length === 0) return null;
  const toggle = (program: NamedProgram): void =>
    props.onChange(
      chosen.includes(program) ? chosen.filter((other) => other !== program) : [...chosen, program],
    );
  return (
    <fieldset class="world-choices">
      <legend class="caption">{props.heading}</legend>
      {programs.map((program, at) => (
        <label key={at}>
          <input
            type="checkbox"
            checked={chosen.includes(program)}
            disabled={!sound[at] && !chosen.includes(program)}
            onChange={() => toggle(program)}
          />
          <span>{program.name}</span>
          {!sound[at] && <small class="muted">{text.hasErrors}</small>}
        </label>
      ))}
    </fieldset>
  );
}

export function ReleaseDialog({ setup, laws, program, onClose }: ReleaseDialogProps): JSX.Element {
  const text = useMessages(panelMessages);
  const words = useMessages(messages);
  const id = program?.machine ?? setup.scenario.machine;
  const [first] = useState(
    program ?? (currentProgram.value?.machine === id ? currentProgram.value : undefined),
  );
  const { value: offer, error: loadError } = useLoaded(() => offerFor(id, first), id);
  const [chosen, setChosen] = useState(first ? [first] : []);
  const [files, setFiles] = useState<NamedProgram[]>([]);
  const [typed, setTyped] = useState<string>();
  const [isRandom, setRandom] = useState(false);
  const [error, setError] = useState<string>();
  const copiesText = typed ?? String(offer?.copies ?? 1);
  const copies = wholeNumber(copiesText, 1, setup.rules.maxBodies);
  const programs = chosen.map((each) => {
    const founder = founderOf(each, copies ?? 0);
    return isRandom ? { ...founder, random: true as const } : founder;
  });
  const ready = programs.length > 0 && copies !== undefined;
  const fitsHere = id === setup.scenario.machine;
  const attempt = (act: Promise<void>) =>
    act.then(onClose, (refusal) => setError(explain(refusal)));

  const addFiles = async (): Promise<void> => {
    const read: NamedProgram[] = [];
    for (const file of await pickFiles({ multiple: true })) {
      try {
        read.push(await readProgramFile(file, id));
      } catch (refusal) {
        setError(`${file.name}: ${explain(refusal)}`);
      }
    }
    setFiles([...files, ...read]);
    setChosen([...chosen, ...read]);
  };

  const footer = (
    <>
      <Button
        icon="target"
        disabled={!fitsHere || programs.length !== 1}
        onClick={() => programs[0] && attempt(placeByClick(programs[0]))}
      >
        {text.placeByClick}
      </Button>
      <Button
        disabled={!ready || !fitsHere}
        onClick={() => attempt(releaseIntoThisWorld(programs))}
      >
        {text.intoThisWorld}
      </Button>
      <Button
        variant="primary"
        disabled={!ready}
        autofocus
        onClick={() => attempt(releaseIntoNewWorld(id, programs, isRandom ? laws : undefined))}
      >
        {text.intoNewWorld}
      </Button>
    </>
  );
  const shared = offer && { frontEnds: offer.frontEnds, chosen, onChange: setChosen };
  return (
    <Dialog wide title={text.releaseTitle} footer={footer} onClose={onClose}>
      <div class="stack">
        <div class="world-offer">
          {shared ? (
            <>
              <Choices {...shared} heading={text.yourPrograms} programs={offer.own} />
              <Choices {...shared} heading={text.files} programs={files} />
              <Choices {...shared} heading={text.examples} programs={offer.examples} />
            </>
          ) : loadError ? (
            <Banner tone="error">{explain(loadError)}</Banner>
          ) : (
            <Loading />
          )}
        </div>
        <div class="world-copies">
          <Field
            inline
            label={text.copies}
            error={copies === undefined ? text.wholeNumber(1, setup.rules.maxBodies) : undefined}
          >
            <input
              inputMode="numeric"
              value={copiesText}
              aria-invalid={copies === undefined}
              onInput={(event) => setTyped(event.currentTarget.value)}
            />
          </Field>
          <Button icon="upload" onClick={addFiles}>
            {text.addFiles}
          </Button>
        </div>
        {fitsHere && laws.contact === 1 && (
          <label class="world-random">
            <input
              type="checkbox"
              checked={isRandom}
              onChange={(event) => setRandom(event.currentTarget.checked)}
            />
            <span>
              {words.randomBytes} <small class="muted">{words.randomBytesAbout}</small>
            </span>
          </label>
        )}
        {error && <Banner tone="error">{error}</Banner>}
      </div>
    </Dialog>
  );
}
