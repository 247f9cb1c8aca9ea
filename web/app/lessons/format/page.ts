/** Reads one language's Markdown of a lesson into passages. Throws an Error that names the line. */
import MarkdownIt, { type Token } from 'markdown-it';
import { type Dialect, dialectOfFile } from '../../../bridge/machines/front-ends.ts';
import { isMachineId } from '../../../bridge/machines/index.ts';
import { languageField, type Program } from '../../../bridge/program/program.ts';

export type Passage =
  | { kind: 'text'; tokens: Token[] }
  | ({ kind: 'snippet'; runnable: boolean } & Program)
  | { kind: 'figure'; name: string; data: unknown }
  | Prediction;

export interface Prediction {
  kind: 'predict';
  /** Among the page's predictions, from 0. */
  index: number;
  question: Passage[];
  choices: Token[][];
  answer: number;
  explanation: Passage[];
}

export interface Page {
  title: string;
  summary: string;
  passages: Passage[];
  task: Passage[];
  hints: Passage[][];
  /** Shown once the exercise is passed. */
  afterword: Passage[];
}

interface Section {
  name: string;
  /** Of its first line, from 1. */
  line: number;
  lines: string[];
}

const SECTIONS = ['predict', 'task', 'hint', 'done'];
const CHOICE = /^- \[([ xX])\] +(.*)/;
const markdown = new MarkdownIt({ html: false }).disable('image');

function refuse(line: number, problem: string): never {
  throw new Error(`line ${line}: ${problem}`);
}

/** Plain text has the name "". */
function sectionsOf(lines: string[], firstLine: number): Section[] {
  let open: Section = { name: '', line: firstLine, lines: [] };
  const sections = [open];
  let fence: number | undefined;
  for (const [index, text] of lines.entries()) {
    const line = firstLine + index;
    if (text.startsWith('```')) fence = fence ? undefined : line;
    // A Markdown formatter indents the mark when it follows a list.
    const name = fence ? undefined : /^\s*:::\s*(.*?)\s*$/.exec(text)?.[1];
    if (name === undefined) {
      open.lines.push(text);
      continue;
    }
    if (name && !SECTIONS.includes(name)) {
      refuse(line, `"::: ${name}" is unknown. Use ${SECTIONS.join(', ')}.`);
    }
    if (name && open.name) refuse(line, `close "::: ${open.name}" with ":::" first.`);
    if (!name && !open.name) refuse(line, 'this ":::" closes nothing.');
    open = { name, line: line + 1, lines: [] };
    sections.push(open);
  }
  if (fence) refuse(fence, 'this code fence is never closed.');
  if (open.name) refuse(open.line - 1, `"::: ${open.name}" is never closed with ":::".`);
  return sections;
}

function fencedPassage({ info, content }: Token, line: number): Passage | undefined {
  const [language = '', option = ''] = info.trim().split(/\s+/);
  if (language === 'figure') {
    try {
      return { kind: 'figure', name: option, data: JSON.parse(content.trim() || '{}') };
    } catch (error) {
      refuse(line, `the figure's body is not JSON. ${(error as Error).message}`);
    }
  }
  if (language === 'text') return;
  const dialect: Dialect | undefined = isMachineId(language)
    ? { machine: language }
    : dialectOfFile(`.${language}`);
  if (!dialect) refuse(line, 'mark a code fence as syn (or another extension), text or figure.');
  if (option && option !== 'run') refuse(line, `"${option}" is unknown. Did you mean "run"?`);
  const program = { machine: dialect.machine, ...languageField(dialect), source: content };
  return { kind: 'snippet', ...program, runnable: option === 'run' };
}

function passagesOf(lines: string[], firstLine: number): Passage[] {
  const passages: Passage[] = [];
  for (const token of markdown.parse(lines.join('\n'), {})) {
    const line = firstLine + (token.map?.[0] ?? 0);
    const fenced = token.type === 'fence' ? fencedPassage(token, line) : undefined;
    if (fenced && token.level > 0) refuse(line, 'a code fence cannot stand in a list or a quote.');
    const last = passages.at(-1);
    if (fenced) passages.push(fenced);
    else if (last?.kind === 'text') last.tokens.push(token);
    else passages.push({ kind: 'text', tokens: [token] });
  }
  return passages;
}

function predictionOf({ lines, line }: Section, index: number): Prediction {
  const first = lines.findIndex((text) => CHOICE.test(text));
  const after = lines.findLastIndex((text) => CHOICE.test(text)) + 1;
  const choices = lines.slice(first, after).map((text, offset) => {
    return CHOICE.exec(text) ?? refuse(line + first + offset, 'keep each choice on one line.');
  });
  const marks = choices.map(([, mark]) => mark !== ' ');
  if (choices.length < 2 || marks.filter(Boolean).length !== 1) {
    refuse(line - 1, 'a prediction needs choices ("- [ ] …"), one of them right ("- [x] …").');
  }
  return {
    kind: 'predict',
    index,
    question: passagesOf(lines.slice(0, first), line),
    choices: choices.map(([, , text = '']) => markdown.parseInline(text, {})),
    answer: marks.indexOf(true),
    explanation: passagesOf(lines.slice(after), line + after),
  };
}

export function readPage(text: string): Page {
  const lines = text.split('\n');
  const title = /^# +(.+)/.exec(lines[0] ?? '')?.[1]?.trim();
  if (!title) refuse(1, 'start with the title, as "# Title".');
  const summaryAt = lines.findIndex((line, index) => index > 0 && line.trim() !== '');
  const summary = /^> +(.+)/.exec(lines[summaryAt] ?? '')?.[1]?.trim();
  if (!summary) refuse(Math.max(summaryAt, 1) + 1, 'follow the title with one line, "> Summary".');

  const page: Page = { title, summary, passages: [], task: [], hints: [], afterword: [] };
  const sections = sectionsOf(lines.slice(summaryAt + 1), summaryAt + 2);
  let predictions = 0;
  for (const section of sections) {
    if (section.name === 'predict') {
      page.passages.push(predictionOf(section, predictions++));
      continue;
    }
    const passages = passagesOf(section.lines, section.line);
    if (section.name === 'task') page.task = passages;
    else if (section.name === 'hint') page.hints.push(passages);
    else if (section.name === 'done') page.afterword.push(...passages);
    else page.passages.push(...passages);
  }
  if (sections.filter(({ name }) => name === 'task').length !== 1) {
    refuse(lines.length, 'a lesson needs exactly one "::: task".');
  }
  return page;
}

/** Every passage of a page, those inside others too. */
export function allPassages({ passages, task, hints, afterword }: Page): Passage[] {
  return [...passages, ...task, ...hints.flat(), ...afterword].flatMap((passage) =>
    passage.kind === 'predict' ? [passage, ...passage.question, ...passage.explanation] : passage,
  );
}
