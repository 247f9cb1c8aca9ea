import type { JSX } from 'preact';
import { EDITOR_SHORTCUTS } from '../editor/shortcuts.ts';
import { language, useMessages } from '../i18n/language.ts';
import { Dialog } from '../ui/index.ts';
import { messages as controlsMessages } from './messages.ts';
import { messages } from './shortcut-messages.ts';
import { type Command, keyNames, SHORTCUTS, singleKeys } from './shortcuts.ts';
import './shortcut-dialog.css';

function ShortcutList(props: { title: string; rows: [string, string[]][] }): JSX.Element {
  return (
    <section>
      <h3 class="caption">{props.title}</h3>
      <dl>
        {props.rows.map(([label, choices]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>
              {choices.map((keys) => (
                <kbd key={keys}>{keyNames(keys).join('+')}</kbd>
              ))}
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

interface ShortcutDialogProps {
  commands: Command[];
  onClose(): void;
}

export default function ShortcutDialog({ commands, onClose }: ShortcutDialogProps): JSX.Element {
  const text = useMessages(messages);
  const words = useMessages(controlsMessages);
  return (
    <Dialog wide title={words.commands.showShortcuts} onClose={onClose}>
      <div class="shortcuts">
        <ShortcutList
          title={text.debugger}
          rows={commands.map((command) => [words.commands[command], SHORTCUTS[command]])}
        />
        <div class="stack">
          <ShortcutList
            title={text.editor}
            rows={EDITOR_SHORTCUTS.map(({ label, keys }) => [label[language.value], [keys]])}
          />
          <p class="muted">{text.arrowsHint}</p>
          <label>
            <input
              type="checkbox"
              checked={singleKeys.value}
              onChange={(event) => {
                singleKeys.value = event.currentTarget.checked;
              }}
            />{' '}
            {text.singleKeys}
          </label>
        </div>
      </div>
    </Dialog>
  );
}
