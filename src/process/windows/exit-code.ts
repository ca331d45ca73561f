/** The codes with which Windows itself ends a process, from ntstatus.h. */
const CRASHES = new Map([
  [0x80000003, 'breakpoint'],
  [0xc0000005, 'access violation'],
  [0xc0000017, 'out of memory'],
  [0xc000001d, 'illegal instruction'],
  [0xc000007b, 'a DLL is for another processor, or damaged'],
  [0xc0000094, 'division by zero'],
  [0xc00000fd, 'stack overflow'],
  [0xc0000135, 'a DLL was not found'],
  [0xc0000139, 'a DLL lacks an entry point'],
  [0xc0000142, 'a DLL failed to start'],
  [0xc0000374, 'heap corruption'],
  [0xc0000409, 'abort, or a stack buffer overrun'],
  [0xe0434352, 'unhandled .NET exception'],
  [0xe06d7363, 'unhandled C++ exception'],
]);

/** Node gives Windows' 32-bit codes without a sign, so a program's `exit(-1)` arrives as 4294967295. */
export const signed = (code: number): number => code | 0;

export const isCrash = (code: number | null | undefined): boolean => CRASHES.has(code ?? 0);

/** An exit code as its program's manual would give it. */
export function spelled(code: number | null | undefined): string {
  if (!code || code < 0x80000000) return String(code);
  if (code >= 0xffff0000) return String(signed(code));
  const hex = `0x${code.toString(16).toUpperCase()}`;
  return isCrash(code) ? `${hex} (${CRASHES.get(code)})` : hex;
}
