// Going back in a world: every tick is what a straight replay gives, in bounded memory.
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadMachine } from '../../web/bridge/machines/index.ts';
import { World } from '../../web/bridge/world/world.ts';
import { BODY, BODY_STRIDE } from '../../web/bridge/world/world-frame.ts';
import { WorldSession } from '../../web/worker/world-session.ts';
import { Waypoints } from '../../web/worker/world-waypoints.ts';
import { readProjectFile } from '../support/project.ts';
import { ANCESTOR_SOURCE, scenarioWith } from '../support/world-page.ts';
import { closeWorlds, hashOf, startWorld } from '../support/world-worker.ts';

test.after.each(closeWorlds);

/** A waypoint after every run, and room for only a few. */
const TIGHT = { bytes: 120_000, leastMilliseconds: 0, restFactor: 0 };
const BREEDER = readProjectFile('examples/genevol/breeder.gen');

function smallWorld(machine) {
  const isGuest = machine === 'genevol';
  const source = isGuest ? BREEDER : ANCESTOR_SOURCE.replace('.clock 1', '.clock 4');
  const own = { contact: 1, swimming: 25, radiation: 3000 };
  const scenario = scenarioWith({
    machine,
    laws: { width: 10, height: 10, ...(isGuest ? {} : own) },
    programs: [{ name: 'First', source, copies: 4 }],
    events: [
      { tick: 600, add: { name: 'Scripted', source, copies: 2 } },
      { tick: 900, place: 1, at: { x: 3, y: 3 } },
    ],
  });
  return { scenario, source };
}

async function withoutScenario(saved) {
  const world = World.load(await loadMachine(), saved);
  world.note = '';
  const bare = world.save();
  world.dispose();
  return bare;
}

async function openAt300(scenario, from) {
  const options = { limits: TIGHT };
  const first = await WorldSession.start(scenario, options);
  first.timeline.advance(300);
  if (from === 'scenario') return first;
  const checkpoint = first.checkpoint();
  first.dispose();
  if (from === 'checkpoint') return WorldSession.resume(checkpoint, checkpoint.scenario, options);
  const { saved } = checkpoint;
  return WorldSession.load(from === 'file' ? saved : await withoutScenario(saved), options);
}

function seek({ timeline }, tick) {
  timeline.jumpTowards(tick);
  timeline.advance(tick - timeline.run.world.tick);
}

// In hundreds, so that seeks and changes often fall on the tick of an event or a waypoint.
const ACTION = fc.tuple(
  fc.constantFrom(
    'run',
    'run',
    'run',
    'seek',
    'seek',
    'law',
    'add',
    'place',
    'step',
    'undo',
    'scout',
  ),
  fc.integer({ min: 0, max: 9 }),
);
const ORIGINS = [
  ['synthetica', 'scenario'],
  ['synthetica', 'checkpoint'],
  ['synthetica', 'file'],
  ['synthetica', 'bare file'],
  ['genevol', 'scenario'],
];

for (const [machine, from] of ORIGINS) {
  test(`${machine}, from a ${from}: any mix of run, seek, change and undo equals a straight replay`, async () => {
    const { scenario, source } = smallWorld(machine);
    const isBare = from === 'bare file';
    const play = async (actions) => {
      const session = await openAt300(scenario, from);
      const { timeline } = session;
      const law = session.world.rules.laws.find(({ fixed }) => !fixed);
      let beforeChange: unknown[] | undefined;
      const moment = () => [
        session.run.scenario,
        timeline.span.end,
        session.atWholeTick().audit().hash,
      ];
      const change = (made) => {
        const { tick } = session.world;
        if (tick < timeline.span.end) beforeChange = structuredClone(moment());
        session.change(made);
        assert.is(timeline.span.end, tick);
      };
      const acts = {
        run: (n) => [n, 1].map((hundreds) => timeline.advance(100 * hundreds)),
        seek(n) {
          const { start, end } = timeline.span;
          const tick = Math.max(start, 100 * Math.floor((end * n) / 900));
          seek(session, tick);
          assert.equal([session.world.tick, timeline.span.end], [tick, end]);
        },
        law: (n) => law && change({ law: law.name, value: law.least + n }),
        add: (n) => change({ add: { name: 'By hand', source, copies: n % 3 } }),
        place: (n) => change({ place: n % session.run.programs.length, at: { x: n, y: 5 } }),
        step: (n) => session.follow(1 + n) && session.stepFollowed(),
        scout: (n) => timeline.scout(100 * n),
        undo() {
          const tick = session.restoreFuture();
          if (tick !== undefined) seek(session, tick);
          assert.equal(tick === undefined ? undefined : moment(), beforeChange);
          beforeChange = undefined;
        },
      };
      for (const [name, n] of actions) {
        acts[name](n);
        assert.ok(timeline.span.bytes <= TIGHT.bytes);
      }
      assert.is(timeline.span.start, isBare ? 300 : 0);
      for (const tick of [session.world.tick, timeline.span.end, timeline.span.start]) {
        seek(session, tick);
        const { events } = session.run.scenario;
        assert.is(session.atWholeTick().audit().hash, await hashOf({ ...scenario, events, tick }));
        const scripted = events.filter((event) => event.add?.name === 'Scripted');
        assert.is(scripted.length, isBare ? 0 : 1);
      }
      session.dispose();
    };
    const actions = fc.array(ACTION, { minLength: 8, maxLength: 16 });
    await fc.assert(fc.asyncProperty(actions, play), { seed: 16, numRuns: 20 });
  });
}

test('waypoints stay within their bytes and evenly spread, and one that cannot fit is refused', () => {
  const waypoints = new Waypoints({ ...TIGHT, bytes: 50 }, true);
  const add = (tick, bytes) => waypoints.add({ tick, eventsDone: 0, saved: new Uint8Array(bytes) });
  for (let tick = 7; tick <= 10_000; tick++) add(tick, 1);
  assert.equal([waypoints.bytes, waypoints.first.tick], [50, 7]);
  for (let tick = 7; tick <= 10_000; tick++) assert.ok(tick - waypoints.at(tick).tick < 400);
  assert.equal([add(10_001, 51), waypoints.bytes], [false, 50]);
  add(10_001, 50);
  assert.equal([waypoints.bytes, waypoints.at(Infinity).tick], [1, 7]);
});

test('a loaded world scouts its past, so that going back is no replay from tick 0', async () => {
  const session = await openAt300(smallWorld('synthetica').scenario, 'file');
  while (session.timeline.scout(100));
  session.timeline.jumpTowards(250);
  assert.is(session.world.tick, 200);
  session.dispose();
});

test('the newest seek wins, and a change there drops later ones by hand but not the script', async () => {
  const { live, seen, replay, stateWith } = startWorld();
  const late = { tick: 2500, add: { name: 'Late', source: ANCESTOR_SOURCE, copies: 2 } };
  const placed = { tick: 2600, place: 1, at: { x: 3, y: 3 } };
  await replay({ tick: 2000, events: [late, placed] });
  await live.change({ add: { name: 'By hand', source: ANCESTOR_SOURCE, copies: 1 } });
  live.runTo(3000);
  await stateWith(({ summary }) => summary.tick === 3000);
  const [history, hash] = [await live.scenario(), await live.hash()];

  for (const tick of [100, 2900, -5, 1000]) live.seek(tick);
  assert.is(await live.hash(), await hashOf({ ...history, tick: 1000 }));
  const back = await stateWith(({ summary, goal }) => summary.tick === 1000 && !goal);
  assert.equal(
    [back.span.end, back.setup.programs.length, back.history.samples.at(-1).tick],
    [3000, 1, 1000],
  );
  await live.change({ law: 'width', value: 50 }).then(assert.unreachable, () => {});
  assert.equal((await live.scenario()).events, history.events, 'a refusal replaces nothing');

  await live.change({ law: 'radiation', value: 700 });
  const { span } = await stateWith((state) => state.span.replaced);
  assert.equal([span.end, span.replaced], [1000, { from: 1000, to: 3000 }]);
  const changed = { tick: 1000, law: 'radiation', value: 700 };
  assert.equal((await live.scenario()).events, [changed, late, placed]);

  live.restoreFuture();
  live.seek(Infinity);
  assert.equal([await live.hash(), await live.scenario()], [hash, history]);

  live.seek(500);
  const { setup } = await stateWith(({ summary, goal }) => summary.tick === 500 && !goal);
  seen.port.dispatchEvent(new Event('error'));
  await stateWith((state) => state.setup.serial > setup.serial && state.stop === 'arrived');
  live.seek(Infinity);
  assert.equal([await live.hash(), seen.errors], [hash, []], 'a new worker keeps the future');
});

test('a followed organism is unborn before its birth, and is let go if that may not happen', async () => {
  const { live, replay, stateWith } = startWorld();
  const { bodies } = await replay({ tick: 3000 });
  await live.follow(bodies.at(BODY.id - BODY_STRIDE));
  const { birthTick, id } = (await stateWith((state) => state.followed)).followed.organism;
  const at = async (tick) => {
    live.seek(tick);
    const { followed } = await stateWith(({ summary, goal }) => summary.tick === tick && !goal);
    return [followed.organism.id, followed.alive, followed.unborn];
  };
  assert.equal(await at(birthTick - 1), [id, false, true]);
  assert.equal(await at(birthTick), [id, true, false]);
  await at(10);
  await live.change({ law: 'sunlight', value: 50 });
  assert.is((await stateWith(({ span }) => span.replaced)).followed, undefined);
});

test.run();
