import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { lineAt, plotOf } from '../../web/app/world/charts/plots.ts';
import { Kin } from '../../web/app/world/kin.ts';
import { lineColours } from '../../web/app/world/legend/line-colours.ts';
import { labOf } from '../../web/app/world/legend/oklab.ts';
import { choiceOf } from '../../web/app/world/offers.ts';
import { ringListing } from '../../web/app/world/ring-listing.ts';
import { loadMachine } from '../../web/bridge/machines/index.ts';
import description from '../../web/bridge/machines/synthetica/world-description.ts';
import { BODY, BODY_STRIDE } from '../../web/bridge/world/world-frame.ts';
import { rowsOf } from '../../web/experiments/genome/alignment.ts';
import { paletteOf } from '../support/palette.ts';

const line = (id, parent, founder = 0) => ({ id, parent, founder, genotype: String(id) });

/** Sixty branches, each from one of the three latest lines of its founder. */
function tree(founders) {
  const lines = Array.from({ length: founders }, (_, founder) => line(founder, null, founder));
  for (let id = 64; id < 124; id++) {
    const own = lines.filter(({ founder }) => founder === id % founders).slice(-3);
    lines.push(line(id, own[(id * 7) % own.length].id, id % founders));
  }
  return lines;
}

function hueGap(one, other) {
  const hueOf = (colour) => Math.atan2(labOf(colour)[2], labOf(colour)[1]);
  return Math.acos(Math.cos(hueOf(one) - hueOf(other)));
}

test('a line is near its parent in hue, apart from it in lightness, and stays by its founder', () => {
  for (const theme of ['light', 'dark']) {
    for (const founders of [1, 3]) {
      const lines = tree(founders);
      const colours = lineColours(lines, paletteOf(theme));
      for (const { id, parent, founder } of lines.slice(founders)) {
        const [own, elder] = [colours.get(id), colours.get(parent)];
        assert.ok(hueGap(own, elder) < 0.65, `hue of ${id}`);
        assert.ok(Math.abs(labOf(own)[0] - labOf(elder)[0]) > 0.075, `lightness of ${id}`);
        if (founders > 1) assert.ok(hueGap(own, colours.get(founder)) < 0.3, `founder of ${id}`);
      }
    }
  }
});

test('a line keeps its colour as others arise, and when its parent is forgotten', () => {
  const lines = tree(1);
  const early = lineColours(lines.slice(0, 20), paletteOf('light'));
  const palette = paletteOf('light');
  const late = lineColours(lines, palette);
  assert.equal([...late].slice(0, 20), [...early]);
  const gone = lines.find(({ id }) => id === lines[10].parent);
  const folded = lines
    .filter((each) => each !== gone)
    .map((each) => (each.parent === gone.id ? { ...each, parent: gone.parent } : each));
  assert.equal(
    [...lineColours(folded, palette)],
    [...late].filter(([id]) => id !== gone.id),
  );
});

test('a point of the lineage chart belongs to the innermost line there', () => {
  const cast = { setup: { rules: { maxFounders: 64 } }, summary: { founders: [{ name: 'A' }] } };
  const history = {
    lines: [line(0, null), line(64, 0), line(65, 64)],
    samples: [{ tick: 128, lines: [20, 40, 40] }],
  };
  const plot = plotOf(cast, history, { series: 'lines' }, 'en', paletteOf('light'));
  assert.equal(
    [5, 20, 50, 80, 95, 101].map((share) => lineAt(plot, 0, share)),
    [0, 64, 65, 64, 0, undefined],
  );
});

/** From [id, parent, line]; remains have the line -1. */
function bodiesOf(...rows) {
  const bodies = new Int32Array(rows.length * BODY_STRIDE);
  rows.forEach(([id, parent, own = 0], index) => {
    const record = { id, parent, line: own, generation: own < 0 ? -1 : 1 };
    for (const [name, value] of Object.entries(record))
      bodies[index * BODY_STRIDE + BODY[name]] = value;
  });
  return bodies;
}

test('the nearest relative is by descent, also through those who have died since', () => {
  const lines = [line(0, null), line(1, null, 1), line(64, 0), line(65, 64)];
  const kin = new Kin({ id: 5, parent: 2, line: 0 });
  const nearest = (...rows) => {
    const found = kin.nearest(bodiesOf(...rows), lines);
    return found && [found.relative.id, found.relation];
  };
  assert.equal(nearest([2, 1], [6, 2], [7, 5], [9, 3]), [7, 'child']);
  assert.equal(nearest([2, 1], [6, 2], [7, -1, -1], [10, 7]), [2, 'parent']);
  assert.equal(nearest([6, 2], [11, 10], [12, 3]), [6, 'sibling']);
  assert.equal(nearest([13, 11], [14, 3]), [13, 'family']);
  assert.equal(nearest([14, 3], [15, 4, 64]), [14, 'line']);
  assert.equal(nearest([15, 4, 64], [16, 4, 65], [17, 0, 1]), [15, 'otherLine']);
  assert.is(nearest([17, 0, 1], [18, -1, -1]), undefined);
});

test('the parts of the body are one entry, and a law that is off offers nothing', () => {
  const listed = (wanted, laws, random) => {
    const world = { setup: { programs: [{ random }] }, summary: { laws, births: 0 } };
    const { shown, options, members } = choiceOf(description.charts, wanted, world, 'en');
    return [shown.name, options.map(({ value }) => value).join(' '), members.length];
  };
  assert.equal(listed('infection', {}), [
    'population',
    'population lineage turnover build diversity',
    0,
  ]);
  assert.equal(listed('hull', { contact: 1 }), [
    'hull',
    'population infection lineage turnover hull diversity',
    4,
  ]);
  assert.equal(listed('order', { contact: 1 }, true), [
    'order',
    'population infection order build diversity',
    0,
  ]);
});

test('code that runs round the end of its memory is listed as it runs', async () => {
  const machine = await loadMachine();
  // The LOAD_IMM at 6 takes in address 0, which by itself would be another and hide the INC_As.
  const { bytes } = machine.assemble('LOAD_IMM 1\nINC_A').image;
  const [load, increase] = [bytes[0], bytes[3]];
  const image = machine.imageOf(Uint8Array.of(load, ...Array(5).fill(increase), load, 0), {
    memory: 8,
  });
  const listing = rowsOf(machine, image);
  const starts = (rows) => rows?.map(({ address }) => address);
  assert.equal(starts(listing), [0, 3, 4, 5, 6]);
  assert.equal(starts(ringListing(machine, image, listing, 4)), [0, 1, 2, 3, 4, 5, 6]);
  assert.is(ringListing(machine, image, listing, 7), undefined);
});

test.run();
