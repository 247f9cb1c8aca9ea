/** Why a run failed. Plain data, fit for a worker; `describeCause` puts it into words. */

/** A unit's parameters, by what they mean. */
export type Setting = 'size' | 'power' | 'clock' | 'memory' | 'clockTicks';

/** Of a virus, a host or a forager. */
export type EcologyReason =
  | { code: 'neverReached' | 'wokeVictim' | 'lockedVictim' | 'spreadsOnce' }
  | { code: 'notItself'; address: number }
  | { code: 'slowVirus'; steps: number }
  | { code: 'takenUnborn'; address: number; steps: number }
  | { code: 'neverSwam' | 'swamBlind' | 'steeredSeldom' };

/** `unit` is a kind's name, such as "HULL". */
export type Reason =
  // Building
  | { code: 'neverStarted' | 'startedWithZero' | 'busy' | 'notFinished'; unit: string }
  | { code: 'missingUnit' | 'extraUnit' | 'noBud' | 'builtOnParent' | 'repaired'; unit: string }
  | { code: 'wrongPlace'; unit: string }
  | { code: 'wrongKind'; unit: string; actual: string }
  | { code: 'wrongSetting'; unit: string; setting: Setting; expected: number; actual: number }
  | { code: 'noSuchUnit'; unit: string; index: number }
  | { code: 'deafRegister'; unit: string }
  | { code: 'childsAssembler' }
  | { code: 'memoryTooSmall'; size: number; needed: number }
  // Copying
  | { code: 'nothingWritten' | 'nothingCopied' | 'noChildYet' | 'wroteToSelf' | 'copiedTooFar' }
  | { code: 'oneAddress' | 'copiedOnce' | 'overwritten'; address: number }
  | { code: 'stoppedShort' | 'beganLate' | 'shifted'; bytes: number }
  | { code: 'notOwnBytes' | 'skipped' }
  | { code: 'byteNotWritten'; address: number }
  | { code: 'wrongByte'; address: number; expected: number; actual: number }
  // Parking and letting go
  | { code: 'ranEarly' | 'parkedLate' | 'badPark' | 'unparkedEarly' | 'leftParked' }
  | { code: 'lockedEarly' | 'notLocked' | 'letGoEarly' | 'neverLetGo' | 'letGoWithZero' }
  | { code: 'tooFewChildren' | 'tooManyChildren'; expected: number; actual: number }
  | { code: 'childFails' | 'slowBuilding' | 'slowClock' }
  | EcologyReason
  // The way through the program
  | {
      code:
        | 'endlessWait'
        | 'endlessLoop'
        | 'ranOffEnd'
        | 'ranIntoRoutine'
        | 'spoiltOwnCode'
        | 'neverReturns';
    }
  // Values. `name` is a register's, a variable's or a place's; empty for the program's result.
  | { code: 'lastSet'; name: string; value: number }
  | { code: 'neverSet' | 'loopTooFar'; name: string }
  | { code: 'wrongInstruction' | 'wrongOperand' | 'extraInstruction' | 'wrongOrder' }
  | { code: 'missingBefore' | 'missingAfter' | 'costliest' | 'lastOutput' | 'faulted' }
  | { code: 'unwantedChild' | 'barrenLoop' | 'notAsStarter' };

/** Something odd about the very instruction that a cause points to. */
export type Clue = 'unusedValue' | 'leftoverValue' | 'swapped';

export type Cause = Reason & {
  /** Seek here, and the instruction to blame is the next to run. */
  step: number;
  /** Of that instruction. */
  pc: number;
  /** From 1; in blocks, the block's number. For code in organism.h, the learner's call. */
  line?: number;
  clue?: Clue;
  /** The step is one of the child's own run. */
  isInChild?: boolean;
};
