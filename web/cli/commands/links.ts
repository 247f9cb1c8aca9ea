import { openProgramLink, programLink } from '../../bridge/links/link.ts';
import { splitLink } from '../../bridge/links/link-envelope.ts';
import { MAX_LINK_CHARACTERS } from '../../bridge/links/link-error.ts';
import { openScenarioLink, scenarioLink } from '../../bridge/links/scenario-link.ts';
import { scenarioToJson } from '../../bridge/world/scenario.ts';
import { type Call, type Command, parseWhole } from '../io/call.ts';
import { InputError, UsageError } from '../io/errors.ts';
import { readBytes } from '../io/files.ts';
import { formatCount, write, writeJson, writeText } from '../io/terminal.ts';
import { PROGRAM_OPTIONS, readProgramText } from '../programs/program.ts';
import { isScenario, readScenarioOperand } from '../programs/scenarios.ts';
import { DEFAULT_PORT } from './serve.ts';

const DEFAULT_BASE = `http://127.0.0.1:${DEFAULT_PORT}/`;

function baseOf(call: Call): string {
  const base = call.text('base') ?? DEFAULT_BASE;
  if (/^https?:\/\//i.test(base) && URL.canParse(base)) return new URL(base).href;
  throw new UsageError(
    `--base must be an address that starts with https:// or http://, not "${base}"`,
  );
}

export const share: Command = {
  operands: 'FILE',
  summary: 'Print the link for a program or a scenario',
  options: {
    base: { value: 'URL', help: `where the playground is (default: ${DEFAULT_BASE})` },
    step: { value: 'N', help: 'open after N instructions' },
    breakpoint: { value: 'LINE', repeats: true, help: 'open with a breakpoint; may be repeated' },
    embed: { help: 'link to the compact view' },
    ...PROGRAM_OPTIONS,
  },

  async run(call) {
    const base = baseOf(call);
    if (isScenario(call.onlyFile())) {
      const forPrograms = ['step', 'breakpoint', 'embed', ...Object.keys(PROGRAM_OPTIONS)];
      call.forbid(forPrograms, 'is for a program, not a scenario');
      return write(`${scenarioLink(await readScenarioOperand(call.onlyFile()), base)}\n`);
    }
    const step = call.whole('step', 0) ?? 0;
    // It is not assembled: a program that does not work is the one to ask for help with.
    const { machine, frontEnd, name, source } = await readProgramText(call, call.onlyFile());
    const lines = source.split('\n').length;
    const breakpoints = call
      .all('breakpoint')
      .map((line) => parseWhole(line, '--breakpoint', 1, lines));
    const position = step > 0 || breakpoints.length > 0 ? { step, breakpoints } : undefined;
    const program = { machine: machine.id, language: frontEnd.language, name, source, position };
    await write(`${programLink(program, base, call.has('embed') ? 'embed' : 'p')}\n`);
  },
};

async function linkText({ operands }: Call): Promise<string> {
  if (operands.length === 0) throw new UsageError('a URL is needed');
  // The shell splits a wrapped link into words.
  if (operands[0] !== '-') return operands.join('');
  const limit = `a link is ${formatCount(MAX_LINK_CHARACTERS)} characters`;
  return new TextDecoder().decode(await readBytes('-', 2 * MAX_LINK_CHARACTERS, limit));
}

export const open: Command = {
  operands: 'URL',
  summary: 'Print the source or the scenario in a link',
  options: { json: { help: 'print its machine, name, language, source and position as JSON' } },

  async run(call) {
    const text = await linkText(call);
    const route = splitLink(text)?.route;
    if (route === 'w') return writeText(`${scenarioToJson(openScenarioLink(text))}\n`);
    if (route !== 'p' && route !== 'embed') {
      throw new InputError(
        'this is not a link to a program or a world, or it was cut short: it has no "#/p/" or "#/w/"',
      );
    }
    const program = openProgramLink(text);
    await (call.has('json') ? writeJson(program) : writeText(program.source));
  },
};
