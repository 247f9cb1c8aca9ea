/** A first visit: one sentence, the ancestor dividing on the real engine, and three ways in. */
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Snapshot } from '../../bridge/debug/snapshot-types.ts';
import { DEFAULT_MACHINE, loadTextlessMachine } from '../../bridge/machines/index.ts';
import { createSessionClient } from '../../worker/session-client.ts';
import { Creature } from '../creature/creature.tsx';
import { loadExample } from '../examples/examples.ts';
import { useMessages } from '../i18n/language.ts';
import { reducedMotion } from '../theme/theme.ts';
import { Button, classes, Icon } from '../ui/index.ts';
import { useLoaded } from '../ui/on-demand.tsx';
import { messages } from './messages.ts';
import './door.css';

/** A birth within six seconds. */
const STEPS_A_SECOND = 250;
/** For someone who asked for no motion: the child is half filled. */
const STILL_STEP = 800;

const WAYS = [
  { name: 'start', href: '#/start', icon: 'birth' },
  { name: 'present', href: '#/present', icon: 'present' },
  { name: 'editor', href: '#/', icon: 'code' },
] as const;

async function loadAncestor() {
  const [machine, example] = await Promise.all([loadTextlessMachine(), loadExample('ancestor')]);
  return machine.assemble(example?.source ?? '').image;
}

/** If the engine cannot be fetched its place stays empty: each way in has its own message for that. */
function Division(): JSX.Element {
  const text = useMessages(messages);
  const { value: image } = useLoaded(loadAncestor, 'ancestor');
  const [snapshot, setSnapshot] = useState<Snapshot>();
  const [isPlaying, setPlaying] = useState(!reducedMotion.peek());
  const [session] = useState(() =>
    createSessionClient({
      onState: (state) => setSnapshot(state.snapshot),
      onRestart: () => setPlaying(false),
      onError: () => setPlaying(false),
    }),
  );
  useEffect(() => () => session.dispose(), []);
  useEffect(() => {
    if (!image) return;
    session.setSpeed(STEPS_A_SECOND);
    session.load({ machine: DEFAULT_MACHINE, image });
    if (!isPlaying) session.seek(STILL_STEP);
  }, [image]);
  useEffect(() => {
    if (!image || !isPlaying) return;
    session.run();
    return () => session.pause();
  }, [image, isPlaying]);

  return (
    <div class="door-picture">
      {snapshot && <Creature snapshot={snapshot} />}
      {snapshot && (
        <Button
          variant="quiet"
          icon={isPlaying ? 'pause' : 'play'}
          label={isPlaying ? text.pause : text.play}
          onClick={() => setPlaying(!isPlaying)}
        />
      )}
    </div>
  );
}

export default function Door(): JSX.Element {
  const text = useMessages(messages);
  return (
    <div class="door">
      <h2>{text.sentence}</h2>
      <Division />
      <div class="door-ways">
        {WAYS.map(({ name, href, icon }) => (
          <a key={name} class={classes('door-way', name === 'start' && 'is-first')} href={href}>
            <Icon name={icon} />
            <strong>{text.ways[name].title}</strong>
            <span>{text.ways[name].detail}</span>
          </a>
        ))}
      </div>
    </div>
  );
}
