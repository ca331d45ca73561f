/** Without any white space, for comparing texts that a tool may have laid out anew. */
export const squeezed = (text = ''): string => text.replace(/\s+/g, '');
