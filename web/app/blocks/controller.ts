/** One Blockly workspace, kept in step with a source. */
import * as Blockly from 'blockly/core';
import { readBlocks } from '../../blocks/read.ts';
import type { Block, Script } from '../../blocks/shapes.ts';
import { texts } from '../../blocks/texts.ts';
import { type Place, placesOf, writeBlocks } from '../../blocks/write.ts';
import { diagnosticMessage } from '../../bridge/program/machine-texts.ts';
import { currentMessages } from '../i18n/language.ts';
import { toast } from '../ui/index.ts';
import { type Ids, readWorkspace, scriptState } from './convert.ts';
import { fit, overflows, reveal } from './framing.ts';
import { inject, type Layout } from './inject.ts';
import { drawMarks, type Mark } from './marks.ts';
import { messages } from './messages.ts';
import type { BlocksEditorProps } from './props.ts';
import { fadeLooseBlocks, keepStart, matchCalls, wrapFollowers } from './tidying.ts';

const { Events } = Blockly;
const USUAL_SCALE = 0.85;

const controllers = new WeakMap<Blockly.Workspace, Controller>();

function breakpointOf({ block }: Blockly.ContextMenuRegistry.Scope) {
  const controller = block && controllers.get(block.workspace);
  const { breakpoints = [], onBreakpointsChange } = controller?.props ?? {};
  const line = block && controller?.lineOf(block);
  if (!line || !onBreakpointsChange) return undefined;
  const isSet = breakpoints.includes(line);
  const toggled = isSet ? breakpoints.filter((other) => other !== line) : [...breakpoints, line];
  return { isSet, toggle: () => onBreakpointsChange(toggled.sort((a, b) => a - b)) };
}

Blockly.ContextMenuRegistry.registry.register({
  id: 'breakpoint',
  weight: 0,
  scopeType: Blockly.ContextMenuRegistry.ScopeType.BLOCK,
  preconditionFn: (scope) => (breakpointOf(scope) ? 'enabled' : 'hidden'),
  displayText: (scope) =>
    currentMessages(messages)[breakpointOf(scope)?.isSet ? 'removeBreakpoint' : 'addBreakpoint'],
  callback: (scope) => breakpointOf(scope)?.toggle(),
});

export class Controller {
  readonly workspace: Blockly.WorkspaceSvg;
  props: BlocksEditorProps;
  /** The text that the workspace shows. */
  #source: string | undefined;
  /** The same as the workspace itself spells it, to tell an edit from a mere opening. */
  #spelling = '';
  #entries: (Place & { id: string; block: Block })[] = [];
  #eraseMarks = () => {};
  #hasUsersZoom = false;

  constructor(host: HTMLElement, layout: Layout, props: BlocksEditorProps) {
    this.props = props;
    this.workspace = inject(host, layout);
    controllers.set(this.workspace, this);
    this.workspace.addChangeListener((event) => this.#hear(event));
  }

  dispose(): void {
    this.workspace.hideChaff();
    this.workspace.dispose();
  }

  update(props: BlocksEditorProps): void {
    const before = this.props;
    this.props = props;
    if (props.source !== this.#source) this.#load(props.source);
    this.#mark();
    for (const key of ['currentLine', 'markedLine'] as const) {
      const block = props[key] !== before[key] && this.blockOn(props[key]);
      if (block && !this.workspace.isDragging()) reveal(block);
    }
  }

  resize(): void {
    Blockly.svgResize(this.workspace);
    this.workspace.getFlyout()?.reflow();
    if (!this.#hasUsersZoom && !Blockly.WidgetDiv.isVisible()) this.fit();
  }

  fit(): void {
    this.#hasUsersZoom = false;
    fit(this.workspace, this.props.scale ?? USUAL_SCALE);
  }

  zoom(steps: number): void {
    this.#hasUsersZoom = true;
    this.workspace.zoomCenter(steps);
  }

  blockOn(line: number | null | undefined): Blockly.BlockSvg | null {
    return this.#blockWhere((entry) => entry.line === line);
  }

  lineOf(block: Blockly.Block | null): number | undefined {
    const own = block?.isShadow() ? block.getParent() : block;
    return this.#entries.find(({ id }) => id === own?.id)?.line;
  }

  /** The line of the block that an element is part of. */
  lineAt(element: Element): number | undefined {
    const id = element.closest('[data-id]')?.getAttribute('data-id');
    return this.lineOf(this.workspace.getBlockById(id ?? ''));
  }

  #blockWhere(test: (entry: Place) => boolean): Blockly.BlockSvg | null {
    return this.workspace.getBlockById(this.#entries.find(test)?.id ?? '');
  }

  #index(scripts: Script[], ids: Ids): void {
    this.#entries = [...placesOf(scripts)].map(([block, place]) => ({
      ...place,
      block,
      id: ids.get(block) ?? '',
    }));
    fadeLooseBlocks(this.workspace);
  }

  #load(source: string): void {
    const { workspace } = this;
    const { scripts = [] } = readBlocks(source);
    const ids: Ids = new Map();
    Events.disable();
    try {
      workspace.hideChaff();
      workspace.clear();
      for (const script of scripts) {
        Blockly.serialization.blocks.append(scriptState(script, ids), workspace);
      }
      keepStart(workspace);
    } finally {
      Events.enable();
    }
    workspace.clearUndo();
    Blockly.renderManagement.triggerQueuedRenders();
    this.#source = source;
    this.#spelling = writeBlocks(readWorkspace(workspace, new Map()));
    this.#index(scripts, ids);
    this.fit();
  }

  #hear(event: Blockly.Events.Abstract): void {
    const { workspace } = this;
    if (event instanceof Events.Selected) {
      const line = this.lineOf(workspace.getBlockById(event.newElementId ?? ''));
      this.props.onSelectLine?.(line ?? null);
    }
    const isDrop = event instanceof Events.BlockDrag && !event.isStart;
    if (isDrop) wrapFollowers(workspace.getBlockById(event.blockId ?? ''), event.group);
    if (workspace.isDragging()) this.#eraseMarks();
    else if (isDrop || !event.isUiEvent) this.#save(isDrop);
  }

  #save(isDrop: boolean): void {
    const { workspace, props } = this;
    matchCalls(workspace);
    const ids: Ids = new Map();
    const scripts = readWorkspace(workspace, ids);
    const source = writeBlocks(scripts);
    // What could not be opened again must never be saved.
    const { fault } = readBlocks(source);
    if (fault) {
      toast(diagnosticMessage(currentMessages(texts), fault), { tone: 'warning' });
      workspace.undo(false);
      return;
    }
    if (source !== this.#spelling) {
      const stops = props.breakpoints?.map((line) => this.blockOn(line)) ?? [];
      this.#source = this.#spelling = source;
      this.#index(scripts, ids);
      props.onChange?.(source);
      const moved = stops.flatMap((block) => this.lineOf(block) ?? []).sort((a, b) => a - b);
      if (stops.length > 0) props.onBreakpointsChange?.([...new Set(moved)]);
    } else if (source === this.#source) this.#index(scripts, ids);
    Blockly.renderManagement.finishQueuedRenders().then(() => {
      if (!workspace.rendered || workspace.isDragging()) return;
      if (isDrop && props.toolbox && !this.#hasUsersZoom && overflows(workspace)) this.fit();
      this.#mark();
    });
  }

  #mark(): void {
    const { currentLine, markedLine, breakpoints = [], diagnostics = [], values } = this.props;
    const marks: Mark[] = [];
    const add = (block: Blockly.BlockSvg | null, kind: Mark['kind'], text?: string) =>
      block && marks.push({ block, kind, text });
    add(this.blockOn(markedLine), 'marked');
    add(this.blockOn(currentLine), 'current');
    for (const line of breakpoints) add(this.blockOn(line), 'breakpoint');
    for (const diagnostic of diagnostics) {
      const block = this.#blockWhere(({ from }) => from === diagnostic.from);
      add(block, diagnostic.severity, diagnosticMessage(currentMessages(texts), diagnostic));
    }
    for (const { id, block } of values ? this.#entries : []) {
      const value = block[0] === 'get' && values?.get(block[1]);
      if (value) add(this.workspace.getBlockById(id), 'value', value);
    }
    this.#eraseMarks();
    this.#eraseMarks = drawMarks(marks);
  }
}
