/** Ruff's rules for layout, quotes and the order of imports, and a few others whose fixes keep the meaning. */
const SAFE_IN_RUFF = /^(?:E[23]\d\d|E(?:401|502|703|713|714)|W(?:292|391|605)|F(?:401|541|901)|I00\d|Q00\d|COM81\d)$/;

/** Ruff writes its unsafe fixes to a result file too, with no mark. */
export function mayBeUnsafe(tool: string | undefined, rule = '', file = ''): boolean {
  // An import in `__init__.py` may be there for others to use.
  return tool === 'ruff' && (!SAFE_IN_RUFF.test(rule) || (rule === 'F401' && file.endsWith('__init__.py')));
}
