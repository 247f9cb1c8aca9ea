/** Worlds from files, and worlds, figures and pictures to files. */

import { decodeText } from '../../bridge/program/source-text.ts';
import { historyCsv } from '../../bridge/world/history-csv.ts';
import { isScenarioFile, scenarioFromJson, scenarioToJson } from '../../bridge/world/scenario.ts';
import { MAX_WORLD_FILE_BYTES } from '../../bridge/world/world.ts';
import { WorldError } from '../../bridge/world/world-error.ts';
import type { WorldState } from '../../worker/world-types.ts';
import { download, fileName, readBytes } from '../storage/files.ts';
import { toast } from '../ui/index.ts';
import { css, palette, type Rgb } from './legend/palette.ts';
import { openSaved, openScenario } from './opening.ts';
import { explain, live, state } from './store.ts';

function nameFor(subject: string, extension: string): string {
  const { setup, summary } = state.peek() as WorldState;
  return fileName(`${setup.scenario.name || 'world'} ${subject} ${summary.tick}`, extension);
}

export async function openWorldFile([file]: File[]): Promise<void> {
  if (!file) return;
  try {
    if (file.size > MAX_WORLD_FILE_BYTES)
      throw new WorldError('fileTooLarge', MAX_WORLD_FILE_BYTES / 2 ** 20);
    const bytes = await readBytes(file);
    await (isScenarioFile(bytes)
      ? openScenario(scenarioFromJson(decodeText(bytes)))
      : openSaved(bytes));
  } catch (error) {
    toast(`${file.name}: ${explain(error)}`, { tone: 'error' });
  }
}

export async function saveScenario(): Promise<void> {
  download(nameFor('', '.json'), scenarioToJson(await live.scenario()), 'application/json');
}

export async function saveWorld(): Promise<void> {
  const saved = await live.save();
  if (saved) download(nameFor('', '.world'), saved);
  else await saveScenario();
}

export function saveFigures({ setup, summary, history }: WorldState): void {
  const names = summary.founders.map(({ name }) => name);
  const { figures } = setup.description;
  download(nameFor('', '.csv'), historyCsv(names, history, figures), 'text/csv');
}

/** A canvas as a PNG that stands alone: on the page's surface, with a title above and a key below. */
export function savePicture(
  source: HTMLCanvasElement,
  subject: string,
  title: string,
  key: { label: string; colour: Rgb }[],
): void {
  const colours = palette.peek();
  const line = Math.round((24 * source.width) / source.clientWidth);
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  const font = `${0.55 * line}px ${colours.font}`;
  context.font = font;
  let [x, y] = [line / 2, source.height + 2.25 * line];
  const entries = key.map((entry) => {
    const width = context.measureText(entry.label).width + 1.4 * line;
    if (x > line && x + width > source.width + line) [x, y] = [line / 2, y + line];
    x += width;
    return { ...entry, x: x - width, y };
  });
  Object.assign(canvas, { width: source.width + line, height: y + line });

  context.fillStyle = css(colours.surface);
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(source, line / 2, 1.5 * line);
  Object.assign(context, { font, textBaseline: 'middle', fillStyle: css(colours.text) });
  context.fillText(title, line / 2, 0.8 * line, source.width);
  for (const entry of entries) {
    context.fillStyle = css(entry.colour);
    context.fillRect(entry.x, entry.y - line / 4, line / 2, line / 2);
    context.fillStyle = css(colours.text);
    context.fillText(entry.label, entry.x + 0.7 * line, entry.y);
  }
  const name = nameFor(subject, '.png');
  canvas.toBlob((blob) => blob && download(name, blob, 'image/png'));
}
