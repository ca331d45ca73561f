/** A path up to the colon that ends it, for building larger expressions. */
export const PATH = '(?:[A-Za-z]:(?=[\\\\/]))?[^:]+';

const SOURCE =
  /\.(?:[ch](?:c|h|pp|xx|\+\+)?|cp|cppm|ixx|[it](?:cc|pp|xx)|in[clo]|ii?|def|mm?|cuh?|hip|cl|s|sx|pde)(?:\.in)?$/i;
// <command-line>, {standard input}, /usr/include/c++/12/vector
const UNNAMED_SOURCE = /^[<{][a-z -]+[>}]$|[\\/](?:include|c\+\+)[\\/](?:[^\\/]+[\\/]){0,6}\w+$/;

/** Whether the file is C, C++, Objective-C, CUDA or assembly, going by its name. */
export const isCFamily = (file: string): boolean => SOURCE.test(file) || UNNAMED_SOURCE.test(file);
