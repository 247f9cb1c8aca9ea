import type { JSX } from 'preact';
import { LANGUAGE_NAMES, LANGUAGES } from '../../i18n/language.ts';
import { language, useMessages } from '../i18n/language.ts';
import { chooseLanguage } from '../i18n/texts.ts';
import { theme, themeChoice } from '../theme/theme.ts';
import { Button, classes, LinkButton } from '../ui/index.ts';
import { toastLoadFailure } from '../ui/on-demand.tsx';
import type { Command } from './keys.ts';
import { messages } from './messages.ts';
import type { Playback } from './playback.ts';
import type { Slide } from './slides.ts';

interface ToolbarProps {
  slides: readonly Slide[];
  place: number;
  playback: Playback;
  obey(command: Command): void;
}

function Elapsed({ playback }: { playback: Playback }): JSX.Element {
  return <i style={{ '--progress': playback.progress.value }} />;
}

export function Toolbar({ slides, place, playback, obey }: ToolbarProps): JSX.Element {
  const text = useMessages(messages);
  const playing = playback.playing.value;
  const otherLanguage = LANGUAGES.find((each) => each !== language.value) ?? language.value;
  return (
    // A clicked button must not keep the focus, or Space would press it again instead of going on.
    <nav
      class="present-bar"
      aria-label={text.controls}
      onMouseDown={(event) => event.preventDefault()}
    >
      <Button
        variant="quiet"
        icon="left"
        label={text.previous}
        aria-disabled={place === 0}
        onClick={() => obey('previous')}
      />
      <Button
        variant="quiet"
        icon={playing ? 'pause' : 'play'}
        label={playing ? text.pause : text.play}
        aria-disabled={slides[place]?.seconds === 0}
        onClick={() => obey('play')}
      />
      <Button
        variant="quiet"
        icon="right"
        label={text.next}
        aria-disabled={place === slides.length - 1}
        onClick={() => obey('next')}
      />
      <div class="present-track" aria-hidden="true">
        {slides.map(({ id }, at) => (
          <span key={id} class={classes(at < place && 'is-past', at === place && 'is-current')}>
            {at === place && <Elapsed playback={playback} />}
          </span>
        ))}
      </div>
      <span class="present-place muted">{`${place + 1} / ${slides.length}`}</span>
      <Button
        variant="quiet"
        lang={otherLanguage}
        onClick={() => {
          chooseLanguage(otherLanguage).catch(toastLoadFailure);
        }}
      >
        {LANGUAGE_NAMES[otherLanguage]}
      </Button>
      <Button
        variant="quiet"
        icon="hint"
        label={text.otherTheme}
        onClick={() => {
          themeChoice.value = theme.value === 'dark' ? 'light' : 'dark';
        }}
      />
      {document.fullscreenEnabled && (
        <Button
          variant="quiet"
          icon="fullscreen"
          label={text.fullscreen}
          onClick={() => obey('fullscreen')}
        />
      )}
      <LinkButton variant="quiet" icon="close" label={text.leave} href="#/" />
    </nav>
  );
}
