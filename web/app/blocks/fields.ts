/** The parts of a block that can be edited. Each takes whatever a valid file may hold. */
import * as Blockly from 'blockly/core';
import { LIMITS } from '../../blocks/read.ts';
import { currentMessages } from '../i18n/language.ts';
import { toast } from '../ui/index.ts';
import { messages } from './messages.ts';

/** Blockly's own number field would quietly turn 300 into 255. */
export class WholeField extends Blockly.FieldTextInput {
  constructor(private readonly most: number) {
    super('0', (typed) => {
      const digits = typed.normalize('NFKC').trim();
      return /^\d+$/.test(digits) && Number(digits) <= most ? String(Number(digits)) : null;
    });
    this.setSpellcheck(false);
  }

  override getAriaTypeName(): string | null {
    return Blockly.Msg.ARIA_TYPE_FIELD_NUMBER ?? null;
  }

  protected override widgetCreate_(): HTMLInputElement | HTMLTextAreaElement {
    const input = super.widgetCreate_();
    input.inputMode = 'numeric';
    return input;
  }

  protected override widgetDispose_(): void {
    if (!this.isTextValid_) {
      toast(currentMessages(messages).notInRange(this.most), { tone: 'warning' });
    }
    super.widgetDispose_();
  }
}

/** It keeps a value that its menu does not offer. */
export class MenuField extends Blockly.FieldDropdown {
  constructor(
    first: string,
    offered: () => string[],
    private readonly labelOf: (value: string) => string,
  ) {
    super(Blockly.Field.SKIP_SETUP);
    this.menuGenerator_ = () =>
      [...new Set([...offered(), this.getValue() ?? first])].map((value) => [
        labelOf(value),
        value,
      ]);
    this.setValue(first);
  }

  override getOptions(): Blockly.MenuOption[] {
    return super.getOptions(false);
  }

  protected override doClassValidation_(value?: string): string | null {
    return value ?? null;
  }

  protected override getText_(): string {
    return this.labelOf(this.getValue() ?? '');
  }
}

type Named = 'variable' | 'function';

// Longer than any name.
const NEW_NAME = 'new'.padEnd(LIMITS.name + 1);
const RENAME = 'rename'.padEnd(LIMITS.name + 1);

function nameFields(workspace: Blockly.Workspace, named: Named): NameField[] {
  return workspace
    .getAllBlocks()
    .flatMap((block) => [...block.getFields()])
    .filter((field) => field instanceof NameField)
    .filter((field) => field.named === named && field.isVisible());
}

export function namesIn(workspace: Blockly.Workspace, named: Named): string[] {
  return [...new Set(nameFields(workspace, named).map((field) => field.getText()))].sort();
}

/** A name exists while a block uses it. Blockly's variables would take `x` and `X` for one. */
export class NameField extends MenuField {
  constructor(
    block: Blockly.Block,
    readonly named: Named,
    first: string,
  ) {
    super(first, () => namesIn(block.workspace, named), String);
  }

  override getOptions(): Blockly.MenuOption[] {
    const text = currentMessages(messages);
    return [...super.getOptions(), [text.rename(this.getText()), RENAME], [text.newName, NEW_NAME]];
  }

  protected override onItemSelected_(menu: Blockly.Menu, item: Blockly.MenuItem): void {
    const choice = item.getValue();
    if (choice === RENAME || choice === NEW_NAME) this.#ask(choice === RENAME);
    else super.onItemSelected_(menu, item);
  }

  #ask(isRenaming: boolean): void {
    const text = currentMessages(messages);
    const old = this.getText();
    Blockly.dialog.prompt(text.askName, isRenaming ? old : '', (typed) => {
      const name = typed?.trim();
      const workspace = this.getSourceBlock()?.workspace;
      if (!name || name === old || !workspace) return;
      const refuse = (reason: string) => void toast(reason, { tone: 'warning' });
      if (name.length > LIMITS.name) return refuse(text.nameTooLong(LIMITS.name));
      const all = nameFields(workspace, this.named);
      const called = (wanted: string) => all.filter((field) => field.getText() === wanted);
      if (isRenaming && called(name).length > 0) return refuse(text.nameTaken(name));
      Blockly.Events.setGroup(true);
      for (const field of isRenaming ? called(old) : [this]) field.setValue(name);
      Blockly.Events.setGroup(false);
    });
  }
}
