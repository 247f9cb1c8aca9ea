/** `#/reference[/MACHINE][/ENTRY]`. Without a machine, it is that of the program on the bench. */
import { isMachineId } from '../../bridge/machines/index.ts';

export function referenceAddress(machine: string, name?: string): string {
  return `#/reference/${machine}${name ? `/${encodeURIComponent(name)}` : ''}`;
}

function decode(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

export function readAddress(path: string): { machine?: string; name?: string } {
  const [first, second] = path.split('/').filter(Boolean).map(decode);
  return isMachineId(first) ? { machine: first, name: second } : { name: second ?? first };
}
