import type { Setting } from './cause.ts';
import { ecologyCauses } from './ecology-messages.ts';
import type { Wording } from './wording.ts';

const SETTINGS: Record<Setting, string> = {
  size: 'size',
  power: 'power',
  clock: 'clock',
  memory: 'memory size',
  clockTicks: 'clock divider',
};

const a = (unit: string): string => `${unit === 'ASSEMBLER' ? 'an' : 'a'} ${unit}`;
const bytes = (count: number): string => (count === 1 ? '1 byte' : `${count} bytes`);
const children = (count: number): string => (count === 1 ? '1 child' : `${count} children`);

const wait = {
  any: 'Wait here until it has finished.',
  asm: 'Wait here: read STATUS again and again until it is 0.',
  c: 'Wait here until assembler[0].status is 0.',
};
const onBud = {
  any: 'Build it on the bud.',
  asm: 'Write 1 to PLACE: the bud is HULL[1].',
  c: 'Build it on HULL 1, the bud.',
};
const park = { any: 'Park the child before you copy.', c: 'Call park(1) before you copy.' };
const toEnd = {
  any: 'Make it go to the end of your program.',
  asm: 'Make it stop at the label after your last byte.',
  c: 'Make it go up to PROGRAM_END.',
};
const fromStart = {
  any: 'Begin at the start of your program.',
  asm: 'Begin at address 2, just after the first jump.',
  c: 'Begin at PROGRAM_START.',
};
const sameAddress = {
  any: 'Use the loop’s address both to read and to write.',
  asm: 'Read and write at the same address, the one in B.',
};
const watch = 'Step through it from here, and watch the values.';

export const english: Wording = {
  causes: {
    ...ecologyCauses.en,
    neverStarted: ({ unit }) => [
      `The ASSEMBLER was set up for ${a(unit)}, but never started.`,
      {
        any: 'Start it, then wait for it.',
        asm: 'Write 1 to START, then wait for it.',
        c: 'Set assembler[0].start to 1, then wait for it.',
      },
    ],
    startedWithZero: () => [
      'The ASSEMBLER never started, because a 0 does not start it.',
      { any: 'Start it with a 1.', asm: 'Put 1 in A just before you write to START.' },
    ],
    busy: ({ unit }) => [
      `The order for the ${unit} was lost: the ASSEMBLER was still busy with the job before.`,
      wait,
    ],
    notFinished: ({ unit }) => [`The program went on before the ${unit} was finished.`, wait],
    missingUnit: ({ unit }) =>
      unit === 'HULL'
        ? ['No bud was built.', 'Build a HULL first: that is the bud.']
        : [`No ${unit} was built for the child.`, `Build ${a(unit)} on the bud.`],
    extraUnit: ({ unit }) => [
      `One ${unit} too many was built.`,
      'Build only what the task asks for.',
    ],
    noBud: ({ unit }) => [
      `There was no bud to build the ${unit} on.`,
      'Build a HULL first: that is the bud.',
    ],
    builtOnParent: ({ unit }) => [
      `The ${unit} was built on the parent, so the child does not get it.`,
      onBud,
    ],
    wrongPlace: ({ unit }) => [
      `The ${unit} was ordered for a place that is wrong, or not there yet.`,
      unit === 'HULL'
        ? {
            any: 'Build it on your own HULL.',
            asm: 'Write 0 to PLACE: that is your own HULL.',
            c: 'Build it on HULL 0, your own.',
          }
        : onBud,
    ],
    repaired: ({ unit }) => [
      `The ASSEMBLER did a repair instead of building the ${unit}.`,
      { any: 'Turn repairing off before you build.', asm: 'REPAIR must be 0 to build.' },
    ],
    wrongKind: ({ unit, actual }) => [
      `The ASSEMBLER was asked for ${a(actual)} where ${a(unit)} was needed.`,
      { any: `Build ${a(unit)} here.`, asm: `Write ${unit} to KIND before this job starts.` },
    ],
    wrongSetting: ({ unit, setting, expected, actual }) => [
      `The ${unit} was built with ${SETTINGS[setting]} ${actual}.`,
      `Make it ${expected}.`,
    ],
    noSuchUnit: ({ unit, index }) => [
      `This went to ${unit} number ${index}, and there is no such ${unit}.`,
      {
        any: 'Choose one that has been built.',
        asm: 'Your own is number 0, and the child’s is number 1.',
        c: 'Your own is number 0, and the child’s is number 1.',
      },
    ],
    memoryTooSmall: ({ size, needed }) => [
      `The child’s memory is too small: it has ${bytes(size)}, and the program needs ${needed}.`,
      { any: 'Give it as much memory as you have.', c: 'Give it MEMORY_SIZE bytes.' },
    ],
    nothingWritten: () => [
      'Nothing was written into the child’s memory.',
      'Write a byte after its COMPUTER is built.',
    ],
    nothingCopied: () => [
      'Your program was never copied into the child.',
      'Copy each of your bytes into its memory, with a loop.',
    ],
    noChildYet: () => [
      'The child’s memory was written to before its COMPUTER was there.',
      'Finish building the COMPUTER first.',
    ],
    wroteToSelf: () => [
      'This wrote into the parent’s own memory, not the child’s.',
      {
        any: 'Write to the child.',
        asm: 'The child is COMPUTER[1].',
        c: 'The child is computer[1].',
      },
    ],
    copiedTooFar: () => [
      'The loop did not stop at the end of your program, and wrote over other bytes.',
      'Check where it is told to stop.',
    ],
    oneAddress: ({ address }) => [
      `Only address ${address} was copied: the loop writes to the same place each time.`,
      {
        any: 'Write at the loop’s address, which moves on each time.',
        asm: 'Write at B, and add 1 to B each time round.',
      },
    ],
    copiedOnce: ({ address }) => [
      `Only address ${address} was copied: the copying was not repeated.`,
      'Repeat it for every address of your program.',
    ],
    overwritten: ({ address }) => [
      `This wrote over address ${address} of the child, which had to stay as it was.`,
      'Check which address it writes to.',
    ],
    stoppedShort: (reason) => [
      `The loop stopped ${bytes(reason.bytes)} short, so the child is not whole.`,
      toEnd,
    ],
    beganLate: (reason) => [
      `The loop began ${bytes(reason.bytes)} late, so the child is not whole.`,
      fromStart,
    ],
    skipped: () => [
      'The loop jumps about, and leaves addresses out.',
      'Move on by exactly 1 each time round.',
    ],
    shifted: (reason) => [
      `Every byte landed ${bytes(reason.bytes)} away from its place.`,
      sameAddress,
    ],
    notOwnBytes: () => [
      'What the loop wrote is not your program’s bytes.',
      {
        any: 'Write what your own memory holds at the same address.',
        asm: 'Load the byte at B just before you write it.',
      },
    ],
    byteNotWritten: ({ address }) => [
      `Nothing was written to address ${address} of the child.`,
      'Check which address each write goes to.',
    ],
    wrongByte: ({ address, expected, actual }) => [
      `Address ${address} of the child was given ${actual}.`,
      `It needs ${expected}.`,
    ],
    ranEarly: () => ['The child started running before it was whole.', park],
    parkedLate: () => [
      'The child was parked too late: it had already run while half copied.',
      park,
    ],
    badPark: () => [
      'The child was not properly parked, so it ran before it was whole.',
      { ...park, asm: 'Write 0x60 to its address 0 and -2 to its address 1: a jump to itself.' },
    ],
    unparkedEarly: () => [
      'The child was unparked too early, so it ran before it was whole.',
      'Leave its addresses 0 and 1 alone until the copy is done.',
    ],
    leftParked: () => [
      'The child was left parked, so it will never do anything.',
      {
        any: 'Unpark it after copying, before you lock it.',
        asm: 'After copying, and before locking, write 0 to its address 1.',
      },
    ],
    lockedEarly: () => [
      'The child was locked too early: it ignored what was written after that.',
      'Lock it last, just before you let it go.',
    ],
    notLocked: () => [
      'The child was not locked, so others can write into it.',
      {
        any: 'Lock it just before you let it go.',
        asm: 'Write 0 to its WRITABLE just before you let it go.',
      },
    ],
    letGoEarly: () => [
      'The bud was let go before the child was finished.',
      'Let it go last of all.',
    ],
    neverLetGo: () => [
      'The child was never let go, so it was never born.',
      {
        any: 'Let the bud go at the end.',
        asm: 'At the end, write 1 to DETACH of HULL[1].',
        c: 'Call detach(1) at the end.',
      },
    ],
    letGoWithZero: () => [
      'The bud stayed on, because a 0 does not let it go.',
      { any: 'Let it go with a 1.', asm: 'Put 1 in A just before you write to DETACH.' },
    ],
    tooFewChildren: ({ actual }) => [
      `The program stopped after ${children(actual)}.`,
      'Make it go round again for the next one.',
    ],
    tooManyChildren: ({ expected }) => [
      `The program went on after ${children(expected)}.`,
      'Check how it counts them.',
    ],
    childFails: () => [
      'A child was born, but it does not work as its parent does.',
      'Check that it gets all that the parent started with.',
    ],
    slowBuilding: () => [
      'The child spends most of its time waiting for its ASSEMBLER.',
      'Try more power, or smaller things to build.',
    ],
    slowClock: () => [
      'The child spends most of its time running instructions.',
      'Try a faster clock, or a shorter program.',
    ],
    endlessWait: () => [
      'The program waits here for something that never happens.',
      'Check what it is waiting for.',
    ],
    endlessLoop: () => [
      'This loop never ends.',
      'Check what should end it, and that this changes each time round.',
    ],
    ranOffEnd: () => [
      'After this the run left your instructions, and took other bytes for code.',
      'Check for a missing or wrong jump or return.',
    ],
    ranIntoRoutine: () => [
      'After this the run fell into a subroutine that nobody had called.',
      'Check for a missing jump or return.',
    ],
    neverReturns: () => ['This call never returns.', 'Check which label it calls.'],
    loopTooFar: ({ name }) => [
      `The loop went round too often, and changed ${name || 'a byte'}, which had to stay as it was.`,
      'Check where it is told to stop.',
    ],
    lastSet: ({ name, value }) => [
      `This is where ${name || 'the result'} became ${value}.`,
      'Step back from here to see where that came from.',
    ],
    neverSet: ({ name }) => [
      `The program got here without ever setting ${name || 'the result'}.`,
      'Put the answer there before it stops.',
    ],
    wrongInstruction: () => [
      'The run goes wrong here: with something else in this one place, it would pass.',
      watch,
    ],
    wrongOperand: () => [
      'This uses the wrong number or place: with another, the run would pass.',
      watch,
    ],
    extraInstruction: () => ['This spoils the answer: without it, the run would pass.', watch],
    wrongOrder: () => ['This runs too soon: after the next step, it would be right.', watch],
    missingBefore: () => [
      'One step is missing just before this.',
      'Look at the values here. Are they what this needs?',
    ],
    missingAfter: () => [
      'One step is missing just after this.',
      'Look at the values once this has run. What is left to do?',
    ],
    costliest: () => [
      'This is where the most energy went.',
      'Look for a way to do it less often, or more cheaply.',
    ],
    lastOutput: () => [
      'This printed the wrong answer.',
      'Step back from here to see where that came from.',
    ],
    unwantedChild: () => [
      'A child was born here, when none should have been.',
      'Check the test that should keep the run from getting here.',
    ],
    barrenLoop: () => [
      'The program goes round from here without ever having a child.',
      'Step through one turn, and see which test fails.',
    ],
    notAsStarter: () => [
      'This differs from the starting program.',
      'Put back all but the change that you mean.',
    ],
    childsAssembler: () => [
      'This went to the child’s ASSEMBLER, which is not the one that builds.',
      'Your own is number 0.',
    ],
    deafRegister: ({ unit }) => [
      `The ${unit} ignored this: it takes no orders at that place.`,
      'Check which unit this is for, and which part of it.',
    ],
    spoiltOwnCode: () => [
      'This wrote over the program’s own instructions.',
      'Check whether it should write at all, and where.',
    ],
    faulted: () => ['The machine could not go on from here.', 'Step back to see how it got here.'],
  },
  clues: {
    swapped: 'This instruction and the next are the wrong way round.',
    unusedValue: 'What this instruction works out is never used.',
    leftoverValue: 'Here A still holds a value left over from before.',
  },
  join: (one, other) => `${one} ${other}`,
};
