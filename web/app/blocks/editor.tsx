import * as Blockly from 'blockly/core';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { sensesOf } from '../../blocks/mistakes.ts';
import { readBlocks } from '../../blocks/read.ts';
import { texts } from '../../blocks/texts.ts';
import { diagnosticMessage } from '../../bridge/program/machine-texts.ts';
import { language, useMessages } from '../i18n/language.ts';
import { Button, type IconName, Loading, Trouble } from '../ui/index.ts';
import { LoadFailure, useLoaded } from '../ui/on-demand.tsx';
import { Controller } from './controller.ts';
import { defineBlocks } from './definitions.ts';
import { loadBlocklyTexts } from './inject.ts';
import { messages } from './messages.ts';
import type { BlocksEditorProps } from './props.ts';
import './blocks.css';

/** In pixels. Under it, the groups go along the bottom. */
const NARROW = 560;

function Canvas(props: BlocksEditorProps & { blocklyTexts: Record<string, string> }): JSX.Element {
  const { machine, toolbox, readOnly, blocklyTexts, onHoverLine } = props;
  const text = useMessages(messages);
  const host = useRef<HTMLDivElement>(null);
  const controller = useRef<Controller | undefined>(undefined);
  // Undefined until it has a size: Blockly cannot measure words out of sight.
  const [isNarrow, setNarrow] = useState<boolean | undefined>(undefined);

  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => {
      if (!entry?.contentRect.width) return;
      setNarrow(entry.contentRect.width < NARROW);
      controller.current?.resize();
    });
    if (host.current) observer.observe(host.current);
    return () => observer.disconnect();
  }, []);

  useLayoutEffect(() => {
    if (!host.current || isNarrow === undefined) return;
    Blockly.setLocale(blocklyTexts);
    defineBlocks(sensesOf(machine.description));
    const made = new Controller(host.current, { offered: toolbox, isNarrow, readOnly }, props);
    controller.current = made;
    return () => {
      controller.current = undefined;
      made.dispose();
    };
  }, [isNarrow, readOnly, blocklyTexts, JSON.stringify(toolbox)]);

  useLayoutEffect(() => controller.current?.update(props));

  const tool = (icon: IconName, label: string, act: (controller: Controller) => void) => (
    <Button
      small
      icon={icon}
      label={label}
      onClick={() => controller.current && act(controller.current)}
    />
  );
  return (
    <div class="blocks-editor" translate={false}>
      <div
        ref={host}
        class="blocks-canvas"
        onPointerOver={({ target }) =>
          onHoverLine?.(controller.current?.lineAt(target as Element) ?? null)
        }
        onPointerLeave={() => onHoverLine?.(null)}
      />
      <div class="blocks-tools">
        {!readOnly && tool('undo', text.undo, ({ workspace }) => workspace.undo(false))}
        {tool('plus', text.zoomIn, (shown) => shown.zoom(1))}
        {tool('minus', text.zoomOut, (shown) => shown.zoom(-1))}
        {tool('fullscreen', text.fit, (shown) => shown.fit())}
      </div>
      {!readOnly && <p class="blocks-keys">{text.keys}</p>}
    </div>
  );
}

/** Fills its parent. It needs nothing of the workbench. */
export function BlocksEditor(props: BlocksEditorProps): JSX.Element {
  const text = useMessages(messages);
  const faults = useMessages(texts);
  const { value, error } = useLoaded(() => loadBlocklyTexts(language.value), language.value);
  const { fault } = useMemo(() => readBlocks(props.source), [props.source]);
  if (fault) {
    return (
      <Trouble
        title={text.unreadable}
        reason={`${diagnosticMessage(faults, fault)} ${text.keptAsItIs}`}
      />
    );
  }
  if (error) return <LoadFailure error={error} />;
  return value ? <Canvas {...props} blocklyTexts={value} /> : <Loading />;
}

export default BlocksEditor;
