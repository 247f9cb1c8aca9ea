import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import {
  LinkError,
  loadMachine,
  openScenarioLink,
  ScenarioRun,
  scenarioFromJson,
  scenarioLink,
  scenarioToJson,
  World,
  WorldError,
} from '../../web/bridge/index.ts';
import { packLink } from '../../web/bridge/links/link-envelope.ts';
import { decodeScenario } from '../../web/bridge/links/scenario-link.ts';
import { readScenario } from '../../web/bridge/world/scenario.ts';
import { readProjectFile } from '../support/project.ts';

const machine = await loadMachine();
const ancestor = { name: 'Ancestor', source: readProjectFile('examples/ancestor.syn'), copies: 3 };
const small = (more = {}) =>
  readScenario({ laws: { width: 10, height: 8 }, programs: [ancestor], ...more });
const SEEDED = { seed: 1, numRuns: 150 };

function replayedHash(scenario) {
  const run = ScenarioRun.start(machine, scenario);
  run.run(scenario.tick);
  const { hash } = run.world.audit();
  run.world.dispose();
  return hash;
}

const anyProgram = fc.record({
  name: fc.string({ unit: 'binary' }),
  source: fc.string({ unit: 'binary' }),
  copies: fc.nat(),
});
const anyScenario = fc.record({
  name: fc.string(),
  seed: fc.nat(),
  laws: fc.dictionary(fc.string(), fc.nat()),
  programs: fc.array(anyProgram),
  tick: fc.maxSafeNat(),
});

test('any scenario survives its link and its file', () => {
  fc.assert(
    fc.property(anyScenario.map(readScenario), (scenario) => {
      const json = scenarioToJson(scenario);
      assert.is(scenarioToJson(openScenarioLink(scenarioLink(scenario, 'x'))), json);
      assert.is(scenarioToJson(scenarioFromJson(json)), json);
    }),
    SEEDED,
  );
});

test('any value in any field gives a world or a named error', () => {
  const events = [
    { tick: 0, law: 'push', value: 1 },
    { tick: 1, add: ancestor },
    { tick: 2, place: 1, at: { x: 1, y: 1 } },
  ];
  const places = (value) =>
    Object.entries(value).flatMap(([key, inner]) => [
      [value, key],
      ...(typeof inner === 'object' ? places(inner) : []),
    ]);
  const anyValue = fc.oneof(
    fc.jsonValue(),
    fc.nat(300),
    fc.constantFrom(2 ** 32, 1e300, '__proto__'),
  );
  const outcomes = new Set();
  fc.assert(
    fc.property(fc.nat(), anyValue, (choice, value) => {
      const content = structuredClone(small({ events }));
      const [owner, key] = places(content)[choice % places(content).length];
      owner[key] = value;
      try {
        const payload = packLink({ kind: 'w', version: 1, read: () => {} }, content);
        replayedHash({ ...decodeScenario(payload), tick: 3 });
        outcomes.add('ran');
      } catch (error) {
        assert.ok(error instanceof LinkError || error instanceof WorldError, error.stack);
        outcomes.add(error.name);
      }
    }),
    { ...SEEDED, numRuns: 600 },
  );
  assert.is(outcomes.size, 3);
});

test('a bad file names its cause', () => {
  const file = (more) => () => scenarioFromJson(JSON.stringify({ ...small(), ...more }));
  assert.throws(() => scenarioFromJson('{'), /not valid JSON/);
  assert.throws(file({ version: 3 }), /newer version/);
  assert.throws(file({ programs: [{ name: 'x' }] }), /"programs\[0\].source"/);
  assert.throws(
    file({ events: [{ tick: 1, place: 1, at: { x: 0, y: 0 } }] }),
    /"events\[0\].place"/,
  );
  assert.throws(
    file({ events: [2, 1].map((tick) => ({ tick, add: ancestor })) }),
    /"events\[1\].tick"/,
  );
});

test('what would fail later is refused at the start', () => {
  const start = (event) => () =>
    ScenarioRun.start(machine, small({ events: [{ tick: 1e6, ...event }] }));
  assert.throws(start({ law: 'gravity', value: 1 }), /no law "gravity"/);
  assert.throws(start({ law: 'width', value: 9 }), /cannot change/);
  assert.throws(
    start({ add: { name: 'Late', source: '\nJUMP' } }),
    /"Late" has an error on line 2/,
  );
  assert.throws(start({ add: { ...ancestor, copies: 250_001 } }), /at most 250000 bodies/);
});

test('whatever is changed by hand, the recorded scenario replays it', () => {
  const point = fc.record({ x: fc.double({ min: 0, max: 12, noNaN: true }), y: fc.nat(8) });
  const action = fc.oneof(
    fc.nat(1500),
    fc.record({ law: fc.constantFrom('radiation', 'sunlight'), value: fc.nat(900) }),
    fc.record({ place: fc.constant(0), at: point }),
    fc.constant({ add: ancestor }),
  );
  const events = [
    { tick: 900, add: { ...ancestor, name: 'Late' } },
    { tick: 2000, place: 1, at: { x: 1, y: 1 } },
  ];
  fc.assert(
    fc.property(fc.array(action, { maxLength: 12 }), (actions) => {
      const run = ScenarioRun.start(machine, small({ events }));
      for (const each of actions) typeof each === 'number' ? run.run(each) : run.change(each);
      run.run(2000);
      const late = run.programs.findIndex(({ name }) => name === 'Late');
      assert.ok(run.scenario.events.some(({ tick, place }) => tick === 2000 && place === late));
      assert.is(
        replayedHash(openScenarioLink(scenarioLink(run.scenario, 'x'))),
        run.world.audit().hash,
      );
      run.world.dispose();
    }),
    { ...SEEDED, numRuns: 40 },
  );
});

test('a loaded world still meets the events that lay ahead', () => {
  const scenario = small({
    events: [500, 1500].map((tick) => ({ tick, add: ancestor })),
    tick: 3000,
  });
  const first = ScenarioRun.start(machine, scenario);
  first.run(500);
  const second = new ScenarioRun(World.load(machine, first.world.save()), first.scenario);
  second.run(2500);
  assert.is(second.world.audit().hash, replayedHash(scenario));
});

test('the frozen link and file of version 1 replay the same world', () => {
  const { link, file, hash } = JSON.parse(readProjectFile('tests/frozen/scenario-v1.json'));
  assert.equal(openScenarioLink(link), scenarioFromJson(JSON.stringify(file)));
  assert.is(replayedHash(openScenarioLink(link)), hash);
});

test('a JSON error names its line, and what is there', () => {
  const faults = {
    '{\n"a": 1\n"b": 2}': 'line 3, "\\"" is',
    '{\r\n"a": [1, {}, [],\r\n]}': 'line 3, "]" is',
    '{"a": {"b": "\\u2028\u2028"},\n“c”: 1}': 'line 2, "“" is',
    '{\n"a": "open\n}': 'line 2, "\\n" is',
    '{}\n\n// note': 'line 3, "/" is',
    '{\n"a": [-1.5e3, true\n\n': 'ends too soon, on line 2',
    ['['.repeat(100_000)]: 'ends too soon, on line 1',
  };
  for (const [json, expected] of Object.entries(faults)) {
    assert.throws(
      () => scenarioFromJson(json),
      ({ message }) => message.includes(expected),
      expected,
    );
  }
});

test.run();
