const SYSTEM = [
  /^\/(?:lib\w*|nix\/store|rustc|snap|Library|System|Applications)\//,
  /^\/usr\/(?:local\/)?(?:include|lib\w*|share|s?bin|go|cargo|rustup|bundle|Cellar|cuda[^/]*|\w+-\w+-[\w-]+)\//,
  /^\/usr\/src\/(?:debug|linux[^/]*|rustc[^/]*)\//,
  /^\/opt\/(?:homebrew|hostedtoolcache|local|rh|conda|ros|intel|cuda[^/]*|llvm[^/]*|gcc[^/]*)\//,
  /^\/opt\/[^/]*(?:sdk|toolchain)[^/]*\/(?:.*\/)?include\//i,
  /^[a-z]:\/(?:Program Files[^/]*|Windows|Keil[^/]*|msys\d*|mingw\d*|hostedtoolcache|Python\d*)\//i,
  /\/(?:sysroot|include\/c\+\+|lib\/gcc|lib\/clang|arm-none-eabi|rustlib|lib\/python[\d.]+|lib\/ruby)\//,
];

const DEPENDENCY =
  /(?:^|\/)(?:node_modules|(?:site|dist)-packages|\.cargo\/(?:registry|git)|pkg\/mod|\.m2|\.gradle|\.nuget|\.conan2?|vcpkg_installed|_deps|vendor\/bundle|gems\/[^/]+-\d[^/]*)\//;

/** Whether an absolute path belongs to the operating system or a toolchain. */
export const isSystemPath = (path: string): boolean => SYSTEM.some((folder) => folder.test(path));

/** Whether a path leads through a package manager's folder. */
export const isDependencyPath = (path: string): boolean => DEPENDENCY.test(path);
