/** The input is at fault: exit status 1. With no message, the diagnostics have said it all. */
export class InputError extends Error {}

/** The call is at fault: exit status 2. */
export class UsageError extends Error {}

const SYSTEM_REASONS: Record<string, string> = {
  EACCES: 'permission denied',
  EADDRINUSE: 'another program is using it',
  EFBIG: 'the file would be larger than the system allows',
  EISDIR: 'it is a folder',
  ENOENT: 'no such file or folder',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'part of the path is not a folder',
  EPERM: 'permission denied',
  EROFS: 'the disk is read-only',
};

/** Words a failed system call as "cannot ACTION: reason", and passes any other error on. */
export function cannot(action: string, error: unknown): unknown {
  const { code, syscall, message } = error as NodeJS.ErrnoException;
  if (!syscall) return error;
  return new InputError(`cannot ${action}: ${SYSTEM_REASONS[code ?? ''] ?? message}`);
}

/** Puts the name of a file before whatever is found wrong while it is read. */
export async function blaming<T>(file: string, read: () => T | Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    throw new InputError(`${file}: ${(error as Error).message}`);
  }
}
