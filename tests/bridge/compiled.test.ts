import { test } from 'uvu';
import * as assert from 'uvu/assert';
import {
  compileScenario,
  loadFrontEnd,
  loadMachine,
  openProgramLink,
  openScenarioLink,
  programLink,
  ScenarioRun,
  scenarioFromJson,
  scenarioLink,
  scenarioToJson,
} from '../../web/bridge/index.ts';
import { readProjectFile } from '../support/project.ts';

const frozen = (name) => JSON.parse(readProjectFile(`tests/frozen/${name}.json`));
const machine = await loadMachine();
const SAMPLE = frozen('scenario-v2');
const sampleWith = (change) => {
  const file = structuredClone(SAMPLE.file);
  change(file.programs[0]);
  return scenarioFromJson(JSON.stringify(file));
};

function hashOf(scenario) {
  const run = ScenarioRun.start(machine, scenario);
  run.run(scenario.tick);
  const { hash } = run.world.audit();
  run.world.dispose();
  return hash;
}

test('the frozen link to a C program opens whole', () => {
  const [{ link, program }] = frozen('program-links-v2').samples;
  assert.equal(openProgramLink(link), program);
});

test('only data that names another language than assembly is version 2', () => {
  const program = { machine: 'synthetica', name: 'A', source: '' };
  assert.match(programLink({ ...program, language: 'c' }, ''), /^#\/p\/2p/);
  assert.match(programLink(program, ''), /^#\/p\/1p/);
  assert.is(programLink({ ...program, language: 'asm' }, ''), programLink(program, ''));

  const late = scenarioFromJson(JSON.stringify({ ...SAMPLE.file, programs: [] }));
  const versions = (scenario) => [
    JSON.parse(scenarioToJson(scenario)).version,
    scenarioLink(scenario, '').slice(0, 6),
  ];
  assert.equal(versions(late), [2, '#/w/2w']);
  assert.equal(versions({ ...late, events: [] }), [1, '#/w/1w']);
});

test('the frozen scenario replays from its own bytes, as a file and as a link', async () => {
  const given = sampleWith(() => {});
  assert.equal(openScenarioLink(SAMPLE.link), given);
  assert.equal(await compileScenario(given), { scenario: given, recompiled: [] });
  assert.is(hashOf(given), SAMPLE.hash);
});

test('kept bytes win over what this compiler would give', async () => {
  const given = sampleWith((program) => {
    program.compiled.bytes = '60fe';
  });
  const { scenario, recompiled } = await compileScenario(given);
  assert.equal([scenario.programs[0].compiled.bytes, recompiled], ['60fe', []]);
  assert.is.not(hashOf(scenario), SAMPLE.hash);
});

test('an edited source is compiled again and named; one without bytes is only compiled', async () => {
  const edited = sampleWith((program) => {
    program.source = program.source.replace('memory 160', 'memory 200');
  });
  assert.throws(() => hashOf(edited), /"Replicator" has no bytes that match its source/);
  const { scenario, recompiled } = await compileScenario(edited);
  assert.equal([scenario.programs[0].compiled.settings.memory, recompiled], [200, ['Replicator']]);

  const fresh = await compileScenario(sampleWith((program) => delete program.compiled));
  assert.equal([fresh.scenario.programs[0].compiled.settings.memory, fresh.recompiled], [160, []]);
});

test('what is wrong with a compiled program is named', async () => {
  const refusal = (changes) =>
    compileScenario(sampleWith((program) => Object.assign(program, changes)))
      .then(({ scenario }) => hashOf(scenario))
      .catch(({ message }) => message);
  const { compiled } = SAMPLE.file.programs[0];
  assert.match(await refusal({ source: '\nint main(void) { x; }' }), 'has an error on line 2');
  assert.match(await refusal({ language: 'lisp', compiled: undefined }), 'written in "lisp"');
  const cramped = { ...compiled, settings: { memory: 8 } };
  assert.match(await refusal({ compiled: cramped }), 'do not fit its body');
  assert.throws(
    () => sampleWith((program) => Object.assign(program.compiled, { bytes: '6' })),
    /programs\[0\]\.compiled\.bytes/,
  );
});

test('positions in C count UTF-16 units, in diagnostics and in debug data', async () => {
  const compiler = await loadFrontEnd({ language: 'c' });
  const textOf = (source, { from, to }) => source.slice(from, to);
  const broken = '// 🦠 数\nint main(void) { return nothing; }';
  assert.is(textOf(broken, compiler.build(broken).diagnostics[0]), 'nothing');
  const sound = '// 🦠 数\nvolatile int 個数;\nint main(void) { return 個数; }';
  const { variables } = compiler.build(sound).debug;
  assert.equal(
    variables.map(({ range }) => textOf(sound, range)),
    ['個数'],
  );
});

test.run();
