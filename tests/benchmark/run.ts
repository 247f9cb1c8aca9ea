/** `npm run benchmark` runs every part; `npm run benchmark -- interpreter world` runs some. */
import { cpus } from 'node:os';
import { measureCompiler } from './compiler.ts';
import { measureDebugger } from './debugger.ts';
import { measureInterpreter } from './interpreter.ts';
import { measureLaws, measureSoup } from './laws.ts';
import { report } from './measure.ts';
import { measurePage } from './page.ts';
import { measureTimeline } from './timeline.ts';
import { measureReports } from './why.ts';
import { measureEndurance, measureWorlds } from './world.ts';

const PARTS = {
  interpreter: measureInterpreter,
  world: measureWorlds,
  laws: measureLaws,
  soup: measureSoup,
  endurance: measureEndurance,
  timeline: measureTimeline,
  debugger: measureDebugger,
  compiler: measureCompiler,
  why: measureReports,
  async page() {
    const { populations, pageRate, commandLineRate, longTasks, longestStall } = await measurePage();
    report(`the page with ${populations.join(' to ')} organisms`, pageRate, 'ticks/s', 0);
    report('  over the command line', pageRate / commandLineRate, '', 2);
    report('  main-thread tasks of over 50 ms', longTasks.length, '', 0);
    report('  longest wait of a 4 ms timer', longestStall, 'ms');
  },
};

const asked = process.argv.slice(2);
if (asked.some((name) => !Object.hasOwn(PARTS, name))) {
  console.error(`Usage: npm run benchmark -- [PART...]\nParts: ${Object.keys(PARTS).join(', ')}`);
  process.exit(2);
}
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
for (const [name, measure] of Object.entries(PARTS)) {
  if (asked.length === 0 || asked.includes(name)) await measure();
}
