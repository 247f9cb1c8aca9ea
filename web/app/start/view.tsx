/** The first hour: a beginner grows one program of blocks into a creature, step by step. */
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { STEPS } from '../../experiments/first-hour/steps.ts';
import { loadExample } from '../examples/examples.ts';
import { useMessages } from '../i18n/language.ts';
import { loadPageFrontEnd } from '../i18n/page-machine.ts';
import { navigate } from '../routing/route.ts';
import { download } from '../storage/files.ts';
import { Banner, Button, Loading } from '../ui/index.ts';
import { LoadFailure, useLoaded } from '../ui/on-demand.tsx';
import { addressOf, PAGES } from './dots.tsx';
import { Finish } from './finish.tsx';
import { messages } from './messages.ts';
import { StepPage } from './step-page.tsx';
import type { Kit } from './use-attempt.ts';
import { BLOCKS, unreadable, work } from './work.ts';
import { reached } from './work-format.ts';
import './start.css';
import './finish.css';

async function loadKit(): Promise<Kit> {
  const [frontEnd, example] = await Promise.all([
    loadPageFrontEnd(BLOCKS),
    loadExample('ancestor'),
  ]);
  return { frontEnd, ancestor: example?.source ?? '' };
}

function Unreadable(): JSX.Element | null {
  const text = useMessages(messages);
  const held = unreadable.value;
  if (!held) return null;
  const save = (): void => download('first-hour.json', held.text, 'application/json');
  return (
    <Banner
      tone="warning"
      actions={<Button onClick={save}>{text.saveUnreadable}</Button>}
      onDismiss={() => {
        unreadable.value = null;
      }}
    >
      {text.unreadable[held.status]}
    </Banner>
  );
}

export default function Start({ path }: { path: string }): JSX.Element {
  const { value: kit, error } = useLoaded(loadKit, 'kit');
  const furthest = reached(work.value);
  const asked = (PAGES as readonly string[]).indexOf(path);
  const at = asked < 0 ? furthest : Math.min(asked, furthest);
  useEffect(() => {
    if (at !== asked) navigate(addressOf(at), { replace: true });
  }, [at, asked]);

  if (error) return <LoadFailure error={error} />;
  if (!kit) return <Loading />;
  const step = STEPS[at];
  return (
    <div class="hour-frame">
      <Unreadable />
      {step ? <StepPage step={step} kit={kit} /> : <Finish frontEnd={kit.frontEnd} />}
    </div>
  );
}
