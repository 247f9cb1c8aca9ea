import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { GenomeComparison } from '../genome/comparison.tsx';
import { formatNumber, language, useMessages } from '../i18n/language.ts';
import { checkOfflineCopy, offlineReady } from '../offline/offline.ts';
import { siteUrl } from '../routing/route.ts';
import { isLoopback } from '../share/link-box.tsx';
import { QrCode } from '../share/qr-code.tsx';
import { Icon } from '../ui/index.ts';
import type { BenchAct } from './bench-act.ts';
import { captions } from './caption-messages.ts';
import { descendantCaption } from './captions.ts';
import { endsWithSoup } from './ending.ts';
import type { Film } from './film.ts';
import { messages } from './messages.ts';
import { Sheet } from './sheet.tsx';
import { Waiting } from './waiting.tsx';

const KEYS = { move: ['←', '→'], play: ['P'], replay: ['R'], blank: ['B'], fullscreen: ['F'] };

export function StartSlide({ films }: { films: Film[] }): JSX.Element {
  const text = useMessages(messages);
  useEffect(checkOfflineCopy, []);
  const error = films.map((film) => film.error.value).find(Boolean);
  const readiness = films.reduce((sum, film) => sum + film.readiness, 0) / films.length;
  const computing = text.computing(formatNumber(100 * readiness));
  const checks = [
    { ok: offlineReady.value, says: offlineReady.value ? text.offline : text.notOffline },
    error
      ? { ok: false, says: text.failed(error.message) }
      : { ok: readiness === 1, says: readiness === 1 ? text.computed : computing },
  ];
  return (
    <section class="slide is-start">
      <h2>{text.question}</h2>
      <p>{text.promise}</p>
      <div class="slide-notes muted">
        <label class="slide-option">
          <input
            type="checkbox"
            checked={endsWithSoup.value}
            onChange={({ currentTarget }) => {
              endsWithSoup.value = currentTarget.checked;
            }}
            // After a click, Space is to go on, and not to undo it.
            onClick={({ currentTarget, detail }) => detail > 0 && currentTarget.blur()}
          />
          {text.soupEnding}
          <kbd>S</kbd>
        </label>
        <ul>
          {Object.entries(KEYS).map(([action, keys]) => (
            <li key={action}>
              {keys.map((key) => (
                <kbd key={key}>{key}</kbd>
              ))}
              {text.keys[action as keyof typeof KEYS]}
            </li>
          ))}
        </ul>
        <ul>
          {checks.map(({ ok, says }, at) => (
            <li key={at}>
              <Icon name={ok ? 'check' : 'info'} />
              {says}
            </li>
          ))}
        </ul>
      </div>
    </section>
  );
}

export function DescendantSlide({ act, film }: { act: BenchAct; film: Film }): JSX.Element {
  const text = useMessages(messages);
  const { title } = useMessages(captions).descendant;
  const descendant = film.lastOf('evolution')?.descendant;
  if (!descendant) {
    return (
      <Sheet title={title} lead="">
        <Waiting film={film} />
      </Sheet>
    );
  }
  return (
    <Sheet {...descendantCaption(descendant, language.value)}>
      <div class="slide-genome">
        <GenomeComparison
          machine={act.machine}
          before={descendant.founderGenome}
          after={descendant.genome}
          beforeName={text.ancestor}
          afterName={text.descendant}
          context={0}
          hideSilent
        />
      </div>
    </Sheet>
  );
}

/** The example's address, since a link that holds the source makes a code too fine for a room. */
export function QrSlide(): JSX.Element {
  const text = useMessages(messages);
  const link = `${siteUrl()}#/example/ancestor`;
  return (
    <section class="slide is-last">
      <div class="slide-invitation">
        <h2>{text.yours}</h2>
        <p>{text.scan}</p>
        {isLoopback() && <small class="muted">{text.loopback}</small>}
      </div>
      <QrCode link={link} />
      <a class="mono" href={link}>
        {link}
      </a>
    </section>
  );
}
