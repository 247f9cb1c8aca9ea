import type { JSX } from 'preact';
import { LANGUAGE_NAMES } from '../../i18n/language.ts';
import { language, useMessages } from '../i18n/language.ts';
import { chooseLanguage } from '../i18n/texts.ts';
import { checkOfflineCopy, waitingUpdate } from '../offline/offline.ts';
import { navigate } from '../routing/route.ts';
import { Button, classes, type IconName, LinkButton, Menu, type MenuEntry } from '../ui/index.ts';
import { toastLoadFailure } from '../ui/on-demand.tsx';
import { machineName } from '../workspace/machine-names.ts';
import { currentMachine } from '../workspace/workspace.ts';
import { ExamplesMenu } from './examples-menu.tsx';
import { machineEntries, settingsEntries } from './menus.ts';
import { messages } from './messages.ts';
import type { ViewName } from './views.ts';

interface HeaderProps {
  view: string;
  onShowPrograms(): void;
  onShare(): void;
}

const ICONS = {
  lessons: 'book',
  reference: 'search',
  tournament: 'trophy',
  present: 'present',
} satisfies Partial<Record<ViewName, IconName>>;

type LinkedView = keyof typeof ICONS;

function ViewLink({ name, view }: { name: LinkedView; view: string }): JSX.Element {
  const label = useMessages(messages).views[name];
  return (
    <LinkButton
      class={`header-wide header-${name}`}
      variant="quiet"
      icon={ICONS[name]}
      href={`#/${name}`}
      title={label}
      aria-current={name === view ? 'page' : undefined}
    >
      <span>{label}</span>
    </LinkButton>
  );
}

function BenchOrWorld({ view }: { view: string }): JSX.Element {
  const { views } = useMessages(messages);
  return (
    <div class="ui-segmented header-switch">
      <a href="#/" aria-current={view === 'bench' ? 'page' : undefined}>
        {views.bench}
      </a>
      <a href="#/world" aria-current={view === 'world' ? 'page' : undefined}>
        {views.world}
      </a>
    </div>
  );
}

function Brand(): JSX.Element {
  return (
    <a class="header-brand" href="#/welcome" aria-label="Synthetica Playground">
      <img src="./favicon.svg" alt="" width="28" height="28" />
      <span>Synthetica</span>
    </a>
  );
}

function LanguageSwitch(props: { class?: string }): JSX.Element {
  const other = language.value === 'en' ? 'ja' : 'en';
  return (
    <Button
      class={classes('header-language', props.class)}
      variant="quiet"
      lang={other}
      onClick={() => chooseLanguage(other).catch(toastLoadFailure)}
    >
      {LANGUAGE_NAMES[other]}
    </Button>
  );
}

/** For a beginner's views, which offer their own few ways on. */
export function PlainHeader(): JSX.Element {
  return (
    <header class="header is-plain">
      <nav aria-label={useMessages(messages).navigation}>
        <Brand />
        <LanguageSwitch />
      </nav>
    </header>
  );
}

export function Header({ view, onShowPrograms, onShare }: HeaderProps): JSX.Element {
  const text = useMessages(messages);
  const machine = machineName(currentMachine.value);
  const badge = waitingUpdate.value && 'has-update';
  const narrowEntries: MenuEntry[] = [
    { label: text.programs, icon: 'folder', onSelect: onShowPrograms },
    ...(Object.keys(ICONS) as LinkedView[]).map((name) => ({
      label: text.views[name],
      icon: ICONS[name],
      onSelect: () => navigate(`#/${name}`),
    })),
    'separator',
    ...machineEntries(),
    'separator',
    ...settingsEntries(),
  ];
  return (
    <header class="header">
      <nav aria-label={text.navigation}>
        <div class="header-group">
          <Brand />
          <ExamplesMenu />
          <Button
            class="header-wide header-programs"
            variant="quiet"
            icon="folder"
            onClick={onShowPrograms}
          >
            {text.programs}
          </Button>
          <ViewLink name="lessons" view={view} />
          <ViewLink name="reference" view={view} />
        </div>
        <BenchOrWorld view={view} />
        <div class="header-group">
          <ViewLink name="tournament" view={view} />
          <ViewLink name="present" view={view} />
          <Button class="header-share" icon="link" onClick={onShare}>
            <span>{text.share}</span>
          </Button>
          <Menu
            class="header-wide header-machine"
            variant="quiet"
            icon="chip"
            label={`${text.machine}: ${machine}`}
            items={machineEntries()}
          >
            <span>{machine}</span>
          </Menu>
          <LanguageSwitch class="header-wide" />
          <Menu
            class={classes('header-wide', badge)}
            variant="quiet"
            icon="settings"
            label={text.settings}
            items={settingsEntries()}
            onOpen={checkOfflineCopy}
          />
          <Menu
            class={classes('header-narrow', badge)}
            onOpen={checkOfflineCopy}
            variant="quiet"
            icon="menu"
            label={text.menu}
            items={narrowEntries}
          />
        </div>
      </nav>
    </header>
  );
}
