import { catalog } from '../../i18n/language.ts';

export const messages = catalog(
  {
    body: 'Body',
    bud: 'bud',
    /** What a unit's parameters are, by its kind. */
    parameters: {
      HULL: ([size]) => `size ${size}`,
      ASSEMBLER: ([power]) => `power ${power}`,
      DISASSEMBLER: ([power]) => `power ${power}`,
      COMPUTER: ([clock, memory, ticks = 1]) =>
        `${memory || 256} bytes, clock ${ticks > 1 ? `${clock}/${ticks}` : clock}`,
    } as Record<string, (values: number[]) => string>,
    health: (percent: number) => `health ${percent}%`,
    building: (kind: string) => `building ${kind}`,
    repairing: (kind: string) => `repairing ${kind}`,
    registersOf: (unit: string) => `Bus registers of ${unit}`,
    watch: (name: string) => `Watch ${name}`,
    offspring: 'Offspring',
    noOffspring: 'Each child that is born appears here.',
    exact: 'exact copy',
    different: 'different',
    tick: (tick: string) => `tick ${tick}`,
    goToBirth: 'Go to this birth',
    bus: 'Bus',
    watches: 'Watch',
  },
  {
    body: '体',
    bud: '芽',
    parameters: {
      HULL: ([size]) => `サイズ ${size}`,
      ASSEMBLER: ([power]) => `出力 ${power}`,
      DISASSEMBLER: ([power]) => `出力 ${power}`,
      COMPUTER: ([clock, memory, ticks = 1]) =>
        `${memory || 256} バイト、クロック ${ticks > 1 ? `${clock}/${ticks}` : clock}`,
    },
    health: (percent) => `耐久 ${percent}%`,
    building: (kind) => `${kind} を組み立て中`,
    repairing: (kind) => `${kind} を修理中`,
    registersOf: (unit) => `${unit} のバスレジスタ`,
    watch: (name) => `${name} を監視`,
    offspring: '生まれた子',
    noOffspring: '子が生まれると、ここに並びます。',
    exact: '完全なコピー',
    different: '親と異なる',
    tick: (tick) => `ティック ${tick}`,
    goToBirth: 'この誕生の時点へ移動',
    bus: 'バス',
    watches: '監視',
  },
);
