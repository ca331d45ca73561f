"use strict";
exports.id = 0;
exports.ids = [0];
exports.modules = {

/***/ 67619:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  prepareDiagnosis: () => (/* binding */ prepareDiagnosis)
});

// UNUSED EXPORTS: Diagnoser

// EXTERNAL MODULE: ./src/text/cut.ts
var cut = __webpack_require__(83147);
// EXTERNAL MODULE: ./src/cause/clues.ts + 1 modules
var cause_clues = __webpack_require__(44653);
// EXTERNAL MODULE: ./src/cause/errors.ts
var cause_errors = __webpack_require__(70548);
// EXTERNAL MODULE: ./src/cause/passage.ts
var cause_passage = __webpack_require__(93219);
// EXTERNAL MODULE: ./src/cause/harmless.ts
var harmless = __webpack_require__(84904);
// EXTERNAL MODULE: ./src/cause/wording.ts
var wording = __webpack_require__(33099);
;// CONCATENATED MODULE: ./src/cause/weigh.ts




/** What each kind of line is worth by its words alone. The rest explain nothing. */
const WORTH = {
    decisive: 72,
    diagnostic: 72,
    test: 54,
    tagged: 50,
    mismatch: 50,
    finding: 46,
    complaint: 30,
    warning: 6,
};
const TEST_WITH_A_MESSAGE = 82;
const FATAL_WARNING = 72;
const CHECK_OF_A_TEST = 70;
const ANNOUNCED = 60;
const LISTED = 36;
const LABELLED_AN_ERROR = 22;
/** What its circumstances add. */
const AT_THE_END = 24;
const BEFORE_A_WRAPPER = 10;
const LEVELS = { error: 10, warning: -40 };
const LOGGED = -12;
const ROUTINE = -15;
const SURVIVED = -60;
/** After so many lines of other work, half of `AT_THE_END` is left. */
const HALF_AWAY = 25;
/** A suite goes on after a failed test, so no more lines than this count against one. */
const FURTHEST_TEST = 10;
const TIMES_FOR_ROUTINE = 4;
const JUST_BELOW = 6;
const REACH_OF_A_FATAL_WARNING = 200;
// 12 examples, 1 failure
const OF_TESTS = /\b(?:tests|specs|examples|scenarios|assertions|\d (?:failures?|failing|failed)|test fail\w+)\b/i;
const OTHER_WORK = new Set(['plain', 'progress', 'warning']);
/** Weighs the lines of a failed command by their wording, their position and their repetition. */
class Scales {
    clues;
    indexes;
    /** For each line, how many lines of other work followed it. */
    workAfter;
    timesOfShape = new Map();
    fatalWarning;
    testsFailed;
    constructor(clues) {
        this.clues = clues;
        const read = new Set(clues.worthReading());
        this.workAfter = new Uint32Array(clues.lines.length);
        for (let index = clues.lines.length - 1, work = 0; index >= 0; index--) {
            this.workAfter[index] = work;
            const clue = read.has(index) ? clues.at(index) : undefined;
            if (!clue || (OTHER_WORK.has(clue.kind) && clue.level !== 'error'))
                work++;
            else
                this.timesOfShape.set((0,cause_clues/* shapeOf */.F5)(clue.text), (this.timesOfShape.get((0,cause_clues/* shapeOf */.F5)(clue.text)) ?? 0) + 1);
        }
        const strict = [...read].findLast((index) => wording/* WARNINGS_ARE_FATAL */.Id.test(clues.at(index).text));
        const above = strict === undefined ? [] : clues.near(strict, -REACH_OF_A_FATAL_WARNING);
        this.fatalWarning = above.find((index) => /\bwarn(?:ing)?(?:[:\]]| {2})/i.test(clues.lines[index]?.printed ?? '') && clues.at(index).kind !== 'repeat');
        this.indexes = [...read];
        this.testsFailed = this.indexes.some((index) => clues.at(index).kind === 'repeat' && OF_TESTS.test(clues.at(index).text));
    }
    /** In the order in which they were printed. */
    candidates() {
        return this.indexes.flatMap((index) => {
            const worth = this.worthOf(index);
            return worth > 0 ? { index, weight: worth + this.circumstancesOf(index) } : [];
        });
    }
    worthOf(index) {
        const clue = this.clues.at(index);
        if (index === this.fatalWarning)
            return FATAL_WARNING;
        if ((0,cause_clues/* isHeading */.Vq)(clue) && (0,cause_passage/* messageOfTest */.h0)(this.clues, index) !== undefined)
            return TEST_WITH_A_MESSAGE;
        if (this.isCheckOfATest(index))
            return CHECK_OF_A_TEST;
        const own = WORTH[clue.kind] ?? 0;
        if (own === 0 && clue.kind !== 'plain')
            return 0;
        // It only introduces a wrapper's words.
        if (clue.text.endsWith(':') && this.clues.beside(index, 1)?.kind === 'repeat')
            return 0;
        const above = this.clues.beside(index, -1);
        if (wording/* ANNOUNCEMENT */.Mu.test(above?.text ?? ''))
            return Math.max(own, ANNOUNCED);
        if (wording/* LIST_OF_FAILURES */.ll.test(above?.text ?? ''))
            return Math.max(own, LISTED);
        return own || (clue.level === 'error' && above?.level !== 'error' ? LABELLED_AN_ERROR : 0);
    }
    circumstancesOf(index) {
        const clue = this.clues.at(index);
        const isFailureItself = (0,cause_clues/* isHeading */.Vq)(clue) || this.isCheckOfATest(index) || index === this.fatalWarning;
        const work = Math.min(this.workAfter[index] ?? 0, isFailureItself ? FURTHEST_TEST : Infinity);
        const position = (AT_THE_END * HALF_AWAY) / (HALF_AWAY + work);
        if (isFailureItself)
            return position;
        const isBeforeWrapper = this.clues.near(index, JUST_BELOW).some((below) => this.clues.at(below).kind === 'repeat');
        return (position +
            (clue.level ? LEVELS[clue.level] : 0) +
            (clue.logged ? LOGGED : 0) +
            (this.isRoutine(index) ? ROUTINE : 0) +
            (isBeforeWrapper ? BEFORE_A_WRAPPER : 0) +
            (this.wasSurvived(index) ? SURVIVED : 0));
    }
    /** How many lines of other work stand between two lines. */
    workBetween(first, second) {
        return (this.workAfter[first] ?? 0) - (this.workAfter[second] ?? 0);
    }
    /** The output has many lines like it. */
    isRoutine(index) {
        return (this.timesOfShape.get((0,cause_clues/* shapeOf */.F5)(this.clues.at(index).text)) ?? 0) >= TIMES_FOR_ROUTINE;
    }
    isCheckOfATest(index) {
        const { kind, logged, level } = this.clues.at(index);
        return this.testsFailed && kind === 'mismatch' && !logged && level !== 'warning';
    }
    /** It is a probe's, or it or a line just below says that the build goes on. A compiler or a quotation may say anything. */
    wasSurvived(index) {
        if (harmless/* PROBE */.vD.test(this.clues.at(index).text))
            return true;
        return [index, ...this.clues.near(index, JUST_BELOW)].some((near) => {
            const { goesOn, kind, text } = this.clues.at(near);
            const isQuoted = near !== index && /^\s/.test(text);
            return goesOn && !isQuoted && !['diagnostic', 'finding'].includes(kind) && this.workBetween(index, near) <= 3;
        });
    }
}

// EXTERNAL MODULE: ./src/cause/wrappers.ts
var wrappers = __webpack_require__(71699);
;// CONCATENATED MODULE: ./src/cause/suspects.ts






const MOST_SUSPECTS = 3;
const LONGEST_GIST = 300;
const WORTH_A_MENTION = 40;
const WORTH_A_MENTION_BESIDE_AN_ERROR = 70;
/** A lighter line is less likely than whatever the command said last. */
const LAST_WORDS = 49;
/** Errors with no more than this many lines of other work between them are one run. */
const SAME_RUN = { errors: 12, tests: 60 };
/** The first of a run is the cause of the rest, unless it is so much less telling, or so much lighter. */
const SLACK = { worth: 4, weight: 35 };
/** A second guess is of more use if it is of another kind. */
const MORE_OF_THE_SAME = -20;
function startOfRun(heaviest, candidates, scales, clues) {
    const worth = scales.worthOf(heaviest.index);
    const isTest = (0,cause_clues/* isHeading */.Vq)(clues.at(heaviest.index));
    const wrapper = clues.near(heaviest.index, -200).find((above) => clues.at(above).kind === 'repeat');
    let start = heaviest.index;
    for (const { index, weight } of candidates.filter((one) => one.index < heaviest.index).reverse()) {
        if (scales.workBetween(index, start) > (isTest ? SAME_RUN.tests : SAME_RUN.errors))
            break;
        // What stands above a wrapper's line is another tool's, and what is routine was no surprise.
        if (!isTest && index < (wrapper ?? 0))
            break;
        if (scales.isRoutine(index) && !scales.isRoutine(heaviest.index) && !isTest)
            continue;
        if (scales.worthOf(index) >= worth - SLACK.worth && weight > heaviest.weight - SLACK.weight)
            start = index;
    }
    return start;
}
function heaviestPassages(clues, scales, most) {
    const passages = [];
    let candidates = scales.candidates();
    while (candidates.length > 0 && passages.length < most) {
        const heaviest = candidates.reduce((best, one) => (one.weight >= best.weight ? one : best));
        if (heaviest.weight < WORTH_A_MENTION)
            break;
        const passage = (0,cause_passage/* passageAt */.aB)(clues, startOfRun(heaviest, candidates, scales, clues), heaviest.index);
        passages.push({ ...passage, weight: heaviest.weight });
        const told = new Set(passage.shown.map((index) => clues.at(index).text));
        const { kind } = clues.at(heaviest.index);
        candidates = candidates
            .filter(({ index }) => !told.has(clues.at(index).text))
            .map(({ index, weight }) => ({ index, weight: weight + (clues.at(index).kind === kind ? MORE_OF_THE_SAME : 0) }));
    }
    return passages;
}
/** Beside an error that has been found, a line must tell of a failure in its own words, and not only by its place. */
function isGoodGuess({ gist: [first = 0], weight }, clues) {
    return weight >= WORTH_A_MENTION_BESIDE_AN_ERROR && !['plain', 'complaint', 'warning'].includes(clues.at(first).kind);
}
function suspectOf(clues, { shown, gist }) {
    const parts = gist.map((index) => clues.at(index).text.trim());
    const line = parts.join(parts[0]?.endsWith(':') ? ' ' : ': ');
    return { line: (0,cut/* detached */.ht)((0,cut/* cut */.Jj)(line, LONGEST_GIST)), text: (0,cut/* detached */.ht)((0,cause_passage/* textOf */.b6)(clues, shown)) };
}
/** Looks through the output of a failed command. `problems` are those that were found in it, in order. */
function findSuspects(lines, problems) {
    const clues = new cause_clues/* Clues */.jx(lines);
    const scales = new Scales(clues);
    const passages = heaviestPassages(clues, scales, MOST_SUSPECTS + 2);
    const errors = problems.filter((problem) => problem.severity === 'error' && !(0,wrappers/* isWrappersError */.JO)(problem));
    const likeliest = passages.find(({ weight }) => weight >= LAST_WORDS);
    const incidental = likeliest ? (0,cause_errors/* outweighed */.Sq)(errors, likeliest, clues, scales) : [];
    const explaining = errors.filter((error) => !incidental.includes(error));
    const fallback = likeliest || errors.length > 0 ? undefined : (0,cause_passage/* lastWords */.aN)(clues);
    const isExplained = explaining.some(({ matcher }) => matcher !== 'any');
    const mentioned = isExplained ? passages.filter((passage) => isGoodGuess(passage, clues)) : passages;
    const suspects = (fallback ? [fallback, ...mentioned] : mentioned)
        .map((passage) => suspectOf(clues, passage))
        .filter(({ text }) => !explaining.some((error) => (0,cause_errors/* recaps */.hs)(text, error)));
    return { suspects: suspects.slice(0, MOST_SUSPECTS), incidental };
}

// EXTERNAL MODULE: ./src/fix/versions.ts + 1 modules
var fix_versions = __webpack_require__(94622);
;// CONCATENATED MODULE: ./src/match/patterns/function-match.ts
const ENTITIES = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'", nbsp: ' ' };
function plainText(html) {
    return html
        .replace(/<br\s*\/?>/gi, '\n')
        .replace(/<\/?[a-z][^<>]*>/gi, '')
        .replace(/&(?:#(\d{1,5}|x[\da-f]{1,4})|(\w+));/gi, (entity, code, name) => code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name ?? ''] ?? entity));
}
function objectsIn(value) {
    return [value].flat().filter((item) => typeof item === 'object' && item !== null);
}
function toRemark(match) {
    const text = (value) => String(value ?? '').trim() || undefined;
    const number = (value) => Number.parseInt(String(value), 10) || undefined;
    return {
        file: text(match.file ?? match.filename),
        line: number(match.line),
        column: number(match.col ?? match.column),
        endLine: number(match.line_end),
        endColumn: number(match.col_end),
        message: text(match.message) ?? plainText(text(match.html_message) ?? ''),
    };
}
/** Reads what a config's `functionMatch` returned. */
function findingsFrom(returned) {
    return objectsIn(returned).map((match) => {
        const type = String(match.type || 'error').toLowerCase();
        return {
            ...toRemark(match),
            severity: type === 'error' || type === 'warning' ? type : 'notice',
            trace: objectsIn(match.trace).map(toRemark),
        };
    });
}

// EXTERNAL MODULE: ./src/output/signs.ts
var signs = __webpack_require__(69899);
;// CONCATENATED MODULE: ./src/output/transcript.ts


const PAGE = 8 * 1024;
const KEPT_OF_THE_START = 256 * 1024;
const KEPT_OF_THE_END = 2 * 1024 * 1024;
const SIFTED_FINELY = 8 * 1024 * 1024;
const PAGES_FOR_A_SIGN = 8;
/** A shorter line counts as this long, as it costs about as much once it is looked through. */
const SHORTEST_LINE = 32;
const SAMPLE = 128;
const GAP = { parts: [{ text: `${cut/* CUT_MARK */.Hj}\n`, printed: `${cut/* CUT_MARK */.Hj}\n`, stream: '', announced: [] }], size: 0 };
/** Counting every line would slow a large output, so the first few stand for all. */
function sizeOf(text) {
    const sample = Math.min(text.length, SAMPLE);
    let lines = 0;
    for (let at = text.indexOf('\n'); at >= 0 && at < sample; at = text.indexOf('\n', at + 1))
        lines++;
    return Math.max(text.length, Math.ceil((SHORTEST_LINE * lines * text.length) / (sample || 1)));
}
/**
 * What is kept of a command's output, in flat memory, to be looked through once the command has failed: its start, its
 * end, and of the rest the pages with a sign of failure.
 */
class Transcript {
    keptOfTheEnd;
    early = [];
    recent = [];
    recentSize = 0;
    earlierSize = 0;
    signs = { fine: new signs/* Signs */.jb(signs/* ALL_SIGNS */.fz, PAGES_FOR_A_SIGN), coarse: new signs/* Signs */.jb(signs/* PLAIN_SIGNS */._H, PAGES_FOR_A_SIGN) };
    followsSign = false;
    split;
    constructor(keptOfTheEnd = KEPT_OF_THE_END) {
        this.keptOfTheEnd = keptOfTheEnd;
    }
    get isWhole() {
        return !this.early.includes(GAP);
    }
    /** Takes whole lines, each ended by LF, that share a stream and a folder. `printed` is the same with their labels. */
    add(text, stream, announced, printed = text) {
        let page = this.recent.at(-1);
        if (!page || page.size >= PAGE) {
            page = { parts: [], size: 0 };
            this.recent.push(page);
        }
        const size = sizeOf(printed);
        page.parts.push({ text, printed, stream, announced });
        page.size += size;
        this.recentSize += size;
        this.split = undefined;
        while (this.recentSize > this.keptOfTheEnd && this.recent.length > 1)
            this.retire(this.recent.shift());
    }
    /** Saves the search for signs, when the output has told of its failure already. */
    stopSifting() {
        this.signs = undefined;
    }
    /** In the order in which they were printed. A line of `…` stands for what was dropped. */
    lines() {
        this.split ??= [...this.early, ...this.recent]
            .flatMap(({ parts }) => parts)
            .flatMap(({ text, printed, stream, announced }) => {
            const texts = text.slice(0, -1).split('\n');
            const asPrinted = printed === text ? texts : printed.split('\n');
            return texts.map((one, at) => ({ text: one, printed: asPrinted[at] ?? one, stream, announced }));
        });
        return this.split;
    }
    retire(page) {
        const isAtStart = this.earlierSize < KEPT_OF_THE_START;
        const signs = this.signs?.[this.earlierSize < SIFTED_FINELY ? 'fine' : 'coarse'];
        const hasSign = !isAtStart && signs !== undefined && page.parts.some(({ printed }) => signs.areIn(printed));
        // A message may go on over the end of its page.
        if (isAtStart || hasSign || this.followsSign)
            this.early.push(page);
        else if (this.early.at(-1) !== GAP)
            this.early.push(GAP);
        this.followsSign = hasSign;
        this.recentSize -= page.size;
        this.earlierSize += page.size;
    }
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/once.ts
var once = __webpack_require__(78094);
;// CONCATENATED MODULE: ./src/repo/packages.ts



const MOST_MANIFESTS = 5000;
const MANIFESTS = [
    ...['package.json', 'project.json', 'tsconfig.json', 'Cargo.toml', 'go.mod', 'pyproject.toml', 'composer.json'],
    ...['pom.xml', 'build.gradle', 'build.gradle.kts', 'mix.exs', 'moon.yml', 'pubspec.yaml'],
];
function textOf(path) {
    try {
        return (0,external_node_fs_.readFileSync)(path, 'utf8');
    }
    catch {
        return '';
    }
}
function fieldOf(manifest, key) {
    try {
        return JSON.parse(textOf(manifest))[key];
    }
    catch {
        return undefined;
    }
}
/** A module's own `artifactId` is the first that is not its parent's. */
const artifactOf = (pom) => /<artifactId>([^<]*)/.exec(textOf(pom).replace(/<parent>.{0,2000}?<\/parent>/s, ''))?.[1]?.trim();
/** The packages of a repository, by the names that runners call them. Nothing is read until it is asked for. */
class Packages {
    root;
    filesNamed;
    byName = (0,once/* once */.O)(() => this.index(['package.json', 'project.json'], (path) => fieldOf(path, 'name')));
    byArtifact = (0,once/* once */.O)(() => this.index(['pom.xml'], artifactOf));
    folders = (0,once/* once */.O)(() => [...new Set(this.manifests(MANIFESTS).map((file) => external_node_path_.posix.dirname(file)))]);
    hasScripts = (0,once/* once */.O)(() => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(this.root, 'package.json')));
    /** `filesNamed` lists the repository's files of some name. */
    constructor(root, filesNamed) {
        this.root = root;
        this.filesNamed = filesNamed;
    }
    /** The folders of the JavaScript packages or Nx projects of this name. Like all here, they are absolute. */
    named(name) {
        return this.byName().get(name) ?? [];
    }
    /**
     * The package that a label or a banner names: `@shop/web:build:`, `[@shop/web]:`, `packages/web test:`.
     * Read loosely, the name of its folder will do.
     */
    labelled(label, how) {
        const name = /[\w@.][\w@/.-]*/.exec(label)?.[0] ?? '';
        if (!/[A-Za-z]/.test(name))
            return [];
        const named = this.named(name);
        if (named.length > 0 || how === 'exactly')
            return named;
        // pnpm shortens a long path to its end, `.../shop/web`, and a scope is seldom a folder.
        const path = name.replace(/^(?:\.+|@[^/]+)\//, '');
        return this.folders().includes(path) ? [(0,external_node_path_.join)(this.root, path)] : this.endingIn(path);
    }
    /** Whether a prefix is known for a label at first sight: it has a package's name, or is pnpm's folder and script. */
    isRunnersLabel(prefix) {
        if (!/^\[?[a-z@.][\w@/.:#-]*(?: [\w:.-]+)?\]?:?$/.test(prefix) || !this.hasScripts())
            return false;
        return this.labelled(prefix, /^\S+\/\S+ /.test(prefix) ? 'loosely' : 'exactly').length > 0;
    }
    /** Whether a folder above it declares workspaces. */
    isWorkspace(folder) {
        return this.above(folder).some((outer) => fieldOf((0,external_node_path_.join)(outer, 'package.json'), 'workspaces'));
    }
    mavenModule(artifact) {
        return this.byArtifact().get(artifact) ?? [];
    }
    /** `:shop:core` is in `shop/core`, unless the settings say otherwise. */
    gradleProject(path) {
        return path ? this.endingIn(path.slice(1).replaceAll(':', '/')) : [];
    }
    mixProject(name) {
        return this.endingIn(name).filter((folder) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, 'mix.exs')));
    }
    /** Cargo prints paths from the root of a crate's workspace, which is the crate's own folder if it has none. */
    cargoWorkspace(crate) {
        if (!(0,external_node_fs_.existsSync)((0,external_node_path_.join)(crate, 'Cargo.toml')))
            return [];
        const isRoot = (folder) => /^\s*\[workspace[\].]/m.test(textOf((0,external_node_path_.join)(folder, 'Cargo.toml')));
        return [[crate, ...this.above(crate)].find(isRoot) ?? crate];
    }
    /** The folders around one, from the nearest up to the root. */
    above(folder) {
        const outer = (0,external_node_path_.dirname)(folder);
        return outer !== folder && outer.startsWith(this.root) ? [outer, ...this.above(outer)] : [];
    }
    endingIn(path) {
        return this.folders().flatMap((folder) => (`/${folder}`.endsWith(`/${path}`) ? (0,external_node_path_.join)(this.root, folder) : []));
    }
    manifests(names) {
        return names.flatMap((name) => this.filesNamed(name).slice(0, MOST_MANIFESTS));
    }
    index(names, nameOf) {
        const index = new Map();
        for (const manifest of this.manifests(names).map((file) => (0,external_node_path_.join)(this.root, file))) {
            const name = nameOf(manifest);
            if (name)
                index.set(name, [...new Set([...(index.get(name) ?? []), (0,external_node_path_.dirname)(manifest)])]);
        }
        return index;
    }
}

// EXTERNAL MODULE: ./src/repo/sources.ts
var sources = __webpack_require__(46078);
;// CONCATENATED MODULE: ./src/repo/foreign.ts
const SYSTEM = [
    /^\/(?:lib\w*|nix\/store|rustc|snap|Library|System|Applications)\//,
    /^\/usr\/(?:local\/)?(?:include|lib\w*|share|s?bin|go|cargo|rustup|bundle|Cellar|cuda[^/]*|\w+-\w+-[\w-]+)\//,
    /^\/usr\/src\/(?:debug|linux[^/]*|rustc[^/]*)\//,
    /^\/opt\/(?:homebrew|hostedtoolcache|local|rh|conda|ros|intel|cuda[^/]*|llvm[^/]*|gcc[^/]*)\//,
    /^\/opt\/[^/]*(?:sdk|toolchain)[^/]*\/(?:.*\/)?include\//i,
    /^[a-z]:\/(?:Program Files[^/]*|Windows|Keil[^/]*|msys\d*|mingw\d*|hostedtoolcache|Python\d*)\//i,
    /\/(?:sysroot|include\/c\+\+|lib\/gcc|lib\/clang|arm-none-eabi|rustlib|lib\/python[\d.]+|lib\/ruby)\//,
];
const DEPENDENCY = /(?:^|\/)(?:node_modules|(?:site|dist)-packages|\.cargo\/(?:registry|git)|pkg\/mod|\.m2|\.gradle|\.nuget|\.conan2?|vcpkg_installed|_deps|vendor\/bundle|gems\/[^/]+-\d[^/]*)\//;
/** Whether an absolute path belongs to the operating system or a toolchain. */
const isSystemPath = (path) => SYSTEM.some((folder) => folder.test(path));
/** Whether a path leads through a package manager's folder. */
const isDependencyPath = (path) => DEPENDENCY.test(path);

;// CONCATENATED MODULE: ./src/place/candidates.ts



// After these, `…/include/config.h` is somebody else's file, and not a copy of our top-level `config.h`.
const INNER_FOLDER = /(?:^|\/)(?:include\/.*|(?:lib|vendor|third_party|external|deps)\/)$/i;
const isRooted = (path) => /^(?:\/|[a-z]:\/)/i.test(path);
const slashed = (path) => path.replaceAll('\\', '/');
const under = (folder, path) => (isRooted(path) ? path : `${slashed(folder)}/${path}`);
function realFile(path) {
    try {
        return (0,external_node_fs_.statSync)(path, { throwIfNoEntry: false })?.isFile() ? external_node_fs_.realpathSync.native(path) : undefined;
    }
    catch {
        return undefined;
    }
}
/** A printed path with forward slashes and no `file://`. */
function tidy(printed) {
    const path = slashed(printed.trim()).replace(/^\/\/\?\//, '');
    if (!/^file:\//i.test(path))
        return path;
    const encoded = path.replace(/^file:\/+(?=[a-z]:)/i, '').replace(/^file:\/+/i, '/');
    try {
        return decodeURIComponent(encoded);
    }
    catch {
        return encoded;
    }
}
/** Finds candidates for a tidy path: first on the disk, then by its ending. */
class CandidateFinder {
    root;
    index;
    sources;
    realRoot;
    constructor(root, index, sources) {
        this.root = root;
        this.index = index;
        this.sources = sources;
        this.realRoot = external_node_fs_.realpathSync.native(root);
    }
    /** The path under each folder of the origin in turn. */
    direct(path, origin) {
        const { announced, cwd, project } = origin;
        const groups = isRooted(path)
            ? [[cwd]]
            : [...announced, ...[...new Set([cwd, project, this.root])].map((folder) => [folder])];
        const result = { likely: [], doubtful: [] };
        for (const folders of groups) {
            const found = folders.map((folder) => this.at(under(cwd, tidy(folder)), path, origin));
            const files = [...new Set(found.flatMap(({ likely }) => likely.flat()))];
            const outside = found.find((candidates) => candidates.outside)?.outside;
            if (files.length > 0)
                result.isAnnounced ??= announced.includes(folders) && folders[0] !== '.';
            if (files.length > 0)
                result.likely.push(files);
            else if (outside && result.likely.length === 0)
                return { likely: [], doubtful: [], outside };
            result.doubtful.push(...found.flatMap(({ doubtful }) => doubtful));
        }
        return result;
    }
    /** The files that end in a relative path, or that it ends in. */
    byEnding(path, anyCase) {
        if (isRooted(path))
            return { likely: [], doubtful: [] };
        const tail = external_node_path_.posix.normalize(path).replace(/^(?:\.\.\/)+/, '');
        if (isDependencyPath(tail))
            return { likely: [], doubtful: [], outside: 'it is in a dependency' };
        const endings = this.index.endingLike(tail);
        const depth = tail.split('/').length;
        const alike = endings[depth - 1] ?? [];
        const exact = alike.filter((file) => `/${file}`.endsWith(`/${tail}`));
        const longer = anyCase || (exact.length === 0 && process.platform === 'win32') ? alike : exact;
        const closest = endings.at(-1) ?? [];
        // A name alone is too little to go by: `zlib/util.c` is not our `util.c`.
        const shorter = closest.filter((file) => endings.length > 1 && !tail.includes(' ') && tail.endsWith(`/${file}`));
        return { likely: [longer.length > 0 ? longer : shorter], doubtful: closest };
    }
    at(folder, printed, origin) {
        const path = under(folder, printed);
        const normal = external_node_path_.posix.normalize(path);
        // The system follows a link before it goes up from it. Text alone serves where a folder on the way is gone.
        const real = realFile(path) ?? (normal === path ? undefined : realFile(normal));
        const file = real === undefined ? undefined : this.inside(real);
        if (file !== undefined && !isDependencyPath(file))
            return { likely: [[file]], doubtful: [] };
        if (real === undefined && this.inside(normal) !== undefined)
            return { likely: [], doubtful: [] };
        if (file !== undefined || isDependencyPath(normal))
            return { likely: [], doubtful: [], outside: 'it is in a dependency' };
        if (isSystemPath(normal))
            return { likely: [], doubtful: [], outside: 'it is a system file' };
        if (real !== undefined)
            return this.copiedTo(real);
        // `../other/a.c` from one of our folders names a neighbour, not our own root under another name.
        const isNeighbour = !isRooted(printed) && this.inside(external_node_path_.posix.normalize(folder)) !== undefined;
        return isNeighbour ? { likely: [], doubtful: [] } : this.onAnotherMachine(normal, origin);
    }
    inside(path) {
        if (!(0,external_node_path_.isAbsolute)(path))
            return undefined;
        // The usual case, and `relative` is slow. Our callers' paths have no `..` left in them.
        if (path.startsWith(this.realRoot + external_node_path_.sep))
            return path.slice(this.realRoot.length + 1).replaceAll(external_node_path_.sep, '/');
        return [this.realRoot, this.root]
            .map((root) => (0,external_node_path_.relative)(root, path))
            .find((file) => file !== '..' && !file.startsWith(`..${external_node_path_.sep}`) && !(0,external_node_path_.isAbsolute)(file))
            ?.replaceAll(external_node_path_.sep, '/');
    }
    /** A file that exists outside the repository stands for one of ours only if it is a copy of it. */
    copiedTo(real) {
        const text = (file) => this.sources.lines(file)?.join('\n');
        const original = text(real);
        const copies = (this.index.endingLike(slashed(real)).at(-1) ?? []).filter((file) => text(file) === original);
        if (original !== undefined && copies.length > 0)
            return { likely: [copies], doubtful: [] };
        return { likely: [], doubtful: [], outside: 'it is outside the repository' };
    }
    /** In a container or on another machine, the root, the project or the command's folder had another name. */
    onAnotherMachine(path, { cwd, project }) {
        const endings = this.index.endingLike(path);
        const closest = endings.at(-1) ?? [];
        const fold = (text) => (/^[a-z]:/i.test(path) ? text.toLowerCase() : text);
        const segments = path.split('/');
        const tail = segments.slice(-endings.length).join('/');
        const mount = `${segments.slice(0, -endings.length).join('/')}/`;
        for (const folder of INNER_FOLDER.test(mount) ? [] : [cwd, project, this.root]) {
            const whole = fold(external_node_path_.posix.join(this.inside(folder) ?? '', tail));
            const file = closest.find((candidate) => fold(candidate) === whole);
            if (file)
                return { likely: [[file]], doubtful: endings[0] ?? [] };
        }
        return { likely: [], doubtful: endings[0] ?? [] };
    }
}

;// CONCATENATED MODULE: ./src/place/evidence.ts
const TAB_WIDTH = 8;
const MOST_NAMES = 8;
// 'total'   `total`   ‘total’   "total"
const QUOTED_NAME = /['"`‘“]([A-Za-z_$][\w$]{1,80})(?=['"`’”(])/g;
/** Messages quote these, and any line of source may have them. */
const COMMON = /^(?:string|number|bool(?:ean)?|u?int\d*|float|double|char|long|str|void|null|nil|none|undefined|any|unknown|never|object|true|false|const|let|var|if|in|of|as|is|for|new|this|self|return|function|import|export|class|type)$/i;
const squeezed = (text) => text.replace(/\s+/g, '');
/** A file and a tool's output may have been read in different code pages, which agree only on ASCII. */
function mayDifferInEncoding(text, quote) {
    const [start, quotedStart] = [text, quote].map((line) => /^\p{ASCII}*(?=\P{ASCII})/u.exec(line)?.[0]);
    return start !== undefined && start === quotedStart;
}
/** Whether the file has the quoted line where the tool says. Undefined when there is no telling. */
function hasQuote(lines, { line, source, word }) {
    if (!line || !lines)
        return undefined;
    const text = lines[line - 1] ?? '';
    if (word)
        return text.toLowerCase().includes(word.toLowerCase());
    // Tools shorten a long line with dots at either end.
    const quote = text === source ? source.trim() : squeezed(source ?? '').replace(/^(?:\.\.\.|…)|(?:\.\.\.|…)$/g, '');
    if (!quote)
        return undefined;
    const actual = squeezed(text);
    if (text === source || actual === quote || (quote.length >= 8 && actual.includes(quote)))
        return true;
    return mayDifferInEncoding(actual, quote) ? undefined : false;
}
/** False if the file has no such line or column, however the tool counts tabs and wide characters. */
function hasPosition(lines, { line, column = 0 }) {
    if (!line || !lines)
        return true;
    const text = lines[line - 1];
    if (text === undefined)
        return false;
    // A tool may point just past the end of the line, or past its CR.
    return column <= Buffer.byteLength(text.replaceAll('\t', ' '.repeat(TAB_WIDTH))) + 2;
}
/** The names that the first line of a message quotes. */
function namesIn(message) {
    const [first = ''] = message.split('\n', 1);
    const names = [...first.matchAll(QUOTED_NAME)].map(([, name = '']) => name);
    return names.filter((name) => !COMMON.test(name)).slice(0, MOST_NAMES);
}
function hasName(lines, { line = 0 }, names) {
    return (lines?.[line - 1] ?? '').split(/[^\w$]+/).some((word) => names.includes(word));
}

;// CONCATENATED MODULE: ./src/place/mentions.ts

const MOST_REMEMBERED = 20_000;
/** Tells files of the same name apart by the words that a tool says are in the one it means. */
class Mentions {
    sources;
    known = new Map();
    constructor(sources) {
        this.sources = sources;
    }
    /** Those of the files that are long enough, and have the most telling word that any of them has. */
    narrow(files, { line = 0, mentions = [], mustMention }) {
        const possible = files.filter((file) => line <= (this.sources.lines(file)?.length ?? line));
        for (const word of mentions) {
            const holders = possible.filter((file) => this.holds(file, word));
            if (holders.length > 0)
                return holders;
        }
        return mustMention ? [] : possible;
    }
    holds(file, word) {
        const key = `${file}\0${word}`;
        let holds = this.known.get(key);
        if (holds === undefined) {
            if (this.known.size >= MOST_REMEMBERED)
                this.known.clear();
            holds = this.sources.lines(file)?.some((text) => text.includes(word)) ?? true;
            this.known.set((0,cut/* detached */.ht)(key), holds);
        }
        return holds;
    }
}

;// CONCATENATED MODULE: ./src/place/namesakes.ts




const MOST_COMPARED = 200;
const distinct = (groups) => [...new Set(groups.flat())];
/** How many folders, counted from the innermost, a file shares with a package path. */
function sharedFolders(file, within) {
    const ours = external_node_path_.posix.dirname(file).split('/').reverse();
    const theirs = within.split('/').reverse();
    const firstDifference = ours.findIndex((segment, depth) => segment !== theirs[depth]);
    // A file whose whole folder matches beats one that only ends alike.
    if (firstDifference < 0)
        return ours.length + 0.5;
    return ours[0] === '.' ? 0.5 : firstDifference;
}
function byPackage(groups, { within }) {
    if (!within)
        return undefined;
    const scored = distinct(groups).map((file) => ({ file, score: sharedFolders(file, within) }));
    const [best, second] = scored.sort((a, b) => b.score - a.score);
    return best && best.score > (second?.score ?? 0) ? best.file : undefined;
}
/** Chooses among the files that a printed path fits. They come in groups of equally likely ones, the likeliest first. */
class Namesakes {
    root;
    sources;
    mentions;
    constructor(root, sources) {
        this.root = root;
        this.sources = sources;
        this.mentions = new Mentions(sources);
    }
    /** Undefined when the tool quoted nothing. */
    quotes(file, place) {
        return place.source || place.word ? hasQuote(this.sources.lines(file), place) : undefined;
    }
    /** The one file that the tool's own hints single out. `doubtful` files count only if they have the quoted line. */
    byHints(groups, doubtful, place) {
        return this.byQuote([...groups, ...doubtful], place) ?? byPackage(groups, place);
    }
    byMentions(groups, place, origin) {
        const named = distinct(groups);
        if (named.length === 0 || named.length > MOST_COMPARED)
            return this.sole(named, place, false);
        const fitting = this.mentions.narrow(named, place);
        if (fitting.length === 0)
            return { file: null, reason: `${named[0]} has the same name, but other contents` };
        const left = place.nameOnly ? [fitting] : groups.map((group) => group.filter((file) => fitting.includes(file)));
        const chosen = this.byHints(left, [], place);
        if (chosen !== undefined)
            return { file: chosen };
        return this.sole(this.inAnnounced(left.find((group) => group.length > 0) ?? [], origin), place, false);
    }
    /**
     * The likeliest group, less what the evidence rules out: first files that lack the line or the column, then those that
     * lack a name from the message that another has there. Only the first is enough to overrule an announced folder.
     */
    likeliest(groups, place, origin, isAnnounced) {
        const first = (files) => groups.map((group) => group.filter((file) => files.includes(file))).find((group) => group.length > 0) ?? [];
        const all = distinct(groups);
        if (all.length < 2 || all.length > MOST_COMPARED)
            return this.inAnnounced(groups.find((one) => one.length) ?? [], origin);
        const narrowed = (files, test) => {
            const passing = files.filter((file) => test(this.sources.lines(file)));
            return passing.length > 0 ? passing : files;
        };
        const possible = narrowed(all, (lines) => hasPosition(lines, place));
        const favourites = this.inAnnounced(first(possible), origin);
        const names = namesIn(place.message ?? '');
        if (names.length === 0)
            return favourites;
        const named = narrowed(isAnnounced ? favourites : possible, (lines) => hasName(lines, place, names));
        return this.inAnnounced(first(named), origin);
    }
    /** With nothing left to tell files apart, a problem is placed only if just one of them can be meant. */
    sole(files, place, onDisk) {
        const fitting = files.length > MOST_COMPARED ? files : files.filter((file) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(this.root, file)));
        const [file] = fitting;
        if (file === undefined)
            return { file: null, reason: 'no such file is in the repository' };
        if (fitting.length > 1) {
            const more = fitting.length > 3 ? ` and ${fitting.length - 3} more` : '';
            return { file: null, reason: `several files fit: ${fitting.slice(0, 3).join(', ')}${more}` };
        }
        if (onDisk || this.quotes(file, place) !== false)
            return { file };
        return { file: null, reason: `${file} has the same name, but not the quoted line` };
    }
    byQuote(groups, place) {
        for (const group of place.source || place.word ? groups : []) {
            if (group.length > MOST_COMPARED)
                return undefined;
            const agreeing = [...new Set(group)].filter((file) => this.quotes(file, place));
            if (agreeing.length > 0)
                return agreeing.length === 1 ? agreeing[0] : undefined;
        }
        return undefined;
    }
    /** A Java frame, for one, names no more than the end of a path. The module that was announced has the rest. */
    inAnnounced(files, { announced, cwd }) {
        let left = files;
        for (const folders of files.length > 1 ? announced : []) {
            const starts = folders.map((folder) => (0,external_node_path_.resolve)(cwd, folder) + external_node_path_.sep);
            const inside = left.filter((file) => starts.some((start) => (0,external_node_path_.join)(this.root, file).startsWith(start)));
            if (inside.length > 0)
                left = inside;
        }
        return left;
    }
}

// EXTERNAL MODULE: ./src/repo/files.ts
var files = __webpack_require__(21163);
;// CONCATENATED MODULE: ./src/place/suffixes.ts

const segmentFromEnd = (path, depth) => path.split('/').at(-1 - depth);
/** The repository's files by their endings, whatever the case. Nothing is listed or sorted until it is asked for. */
class SuffixIndex {
    root;
    all;
    constructor(root) {
        this.root = root;
    }
    /** Entry N holds the files that share the path's last N + 1 segments. */
    endingLike(path) {
        this.all ??= { files: (0,files/* listFiles */.CS)(this.root) };
        const found = [];
        let ending = this.all;
        for (const segment of path.toLowerCase().split('/').reverse()) {
            ending = this.longerThan(ending, found.length).get(segment);
            if (!ending)
                break;
            found.push(ending.files);
        }
        return found;
    }
    has(file) {
        return this.endingLike(file).at(-1)?.includes(file) ?? false;
    }
    longerThan(ending, depth) {
        if (ending.longer)
            return ending.longer;
        ending.longer = new Map();
        for (const file of ending.files) {
            const segment = segmentFromEnd(file, depth)?.toLowerCase();
            if (segment === undefined)
                continue;
            const known = ending.longer.get(segment);
            if (known)
                known.files.push(file);
            else
                ending.longer.set(segment, { files: [file] });
        }
        return ending.longer;
    }
}

;// CONCATENATED MODULE: ./src/place/locator.ts






const CACHED_PATHS = 20_000;
/** Turns a path that a tool printed into a file of the repository, or says why it cannot. */
class Locator {
    root;
    packages;
    index;
    sources;
    finder;
    namesakes;
    cache = new Map();
    constructor(root) {
        this.root = root;
        this.index = new SuffixIndex(root);
        this.packages = new Packages(root, (name) => this.index.endingLike(name)[0] ?? []);
        this.sources = new sources/* Sources */.j(root);
        this.finder = new CandidateFinder(root, this.index, this.sources);
        this.namesakes = new Namesakes(root, this.sources);
    }
    locate(place, origin) {
        if (!place.file)
            return { file: null, reason: 'the tool named no file' };
        const fuller = place.fuller === undefined ? undefined : this.locateAs(place.fuller, place, origin);
        if (fuller?.file)
            return fuller;
        const located = this.locateAs(place.file, place, origin);
        if (located.file !== null)
            return located;
        // A path may be glued to the end of an unfinished line of progress.
        const glued = place.file.indexOf(`${this.root}/`, 1);
        const isGlued = glued > 0 && place.file[glued - 1] !== ' ';
        for (const spelling of [...(place.spellings ?? []), ...(isGlued ? [place.file.slice(glued)] : [])]) {
            const other = this.locateAs(spelling, place, origin);
            if (other.file !== null)
                return other;
        }
        return located;
    }
    /** False for a file that git ignores, which a pull request cannot show. */
    isSource(file) {
        return this.index.has(file);
    }
    /** Whether any file of the repository has the name that a path ends in. Far cheaper than `locate`. */
    hasNameOf(printed) {
        const path = tidy(printed);
        return this.index.endingLike(path.slice(path.lastIndexOf('/') + 1)).length > 0;
    }
    linesOf(file) {
        return this.sources.lines(file) ?? [];
    }
    textAt(file, line) {
        return this.linesOf(file)[line - 1] ?? '';
    }
    /** A command may create the files that the next one complains about. */
    forgetDisk() {
        this.cache.clear();
    }
    locateAs(printed, place, origin) {
        const { namesakes } = this;
        const path = tidy(printed);
        const key = `${origin.cwd}\0${origin.announced.join('\0')}\0${path}`;
        const direct = this.cached(key, () => this.finder.direct(path, origin));
        if (direct.outside)
            return { file: null, reason: direct.outside };
        const [first] = direct.likely;
        const only = first?.length === 1 && !place.within && !place.mentions ? first[0] : undefined;
        const isQuoted = only === undefined ? false : namesakes.quotes(only, place);
        if (only !== undefined && isQuoted)
            return { file: only };
        const ending = this.cached(printed, () => this.finder.byEnding(path, printed.includes('\\')));
        if (ending.outside && !first)
            return { file: null, reason: ending.outside };
        const groups = [...direct.likely, ...ending.likely];
        const hasRival = groups.some((group) => group.some((file) => file !== only));
        if (only !== undefined && isQuoted === undefined && !hasRival)
            return { file: only };
        if (place.mentions)
            return namesakes.byMentions(groups, place, origin);
        const chosen = namesakes.byHints(groups, [direct.doubtful, ending.doubtful], place);
        if (chosen !== undefined)
            return { file: chosen };
        const left = namesakes.likeliest(groups, place, origin, direct.isAnnounced === true);
        const stands = left.every((file) => first?.includes(file));
        return namesakes.sole(left, place, stands && direct.doubtful.length === 0);
    }
    cached(key, find) {
        let candidates = this.cache.get(key);
        if (!candidates) {
            if (this.cache.size >= CACHED_PATHS)
                this.cache.clear();
            candidates = find();
            this.cache.set((0,cut/* detached */.ht)(key), candidates);
        }
        return candidates;
    }
}

// EXTERNAL MODULE: ./src/cause/repeats.ts
var repeats = __webpack_require__(83115);
;// CONCATENATED MODULE: ./src/match/any/listed-files.ts
// cart/cart.go, alone on its line
const PATH = /^\s*(?<file>[^\s:]+\.\w{1,7})$/;
// An echoed command or a script's complaint: `gofmt -l .`, `These files need formatting:`
const OF_FORMATTING = /fmt\b|\b(?:goimports|gofumpt|prettier)\b|\b(?:un|re|mis)?formatt(?:ed|ing)\b|\bre-?format\b/i;
const TOLD = 'The formatter would change this file';
const UNTOLD = 'The command only listed this file, as a formatter does with one that it would change';
const NEARBY = 2;
/**
 * The files that a formatter's check lists, as `gofmt -l` and `prettier -l` do. Many commands list files, so the list
 * must be all that was printed, or stand beside a word about formatting.
 */
function readListedFiles(page) {
    const { lines } = page;
    const readings = [];
    for (let start = 0; start < lines.length; start++) {
        const files = filesFrom(lines, start);
        if (files.length === 0)
            continue;
        const end = start + files.length;
        const beside = [...lines.slice(Math.max(0, start - NEARBY), start), ...lines.slice(end, end + NEARBY)];
        const isAll = beside.every((line) => line === '') && lines.length <= files.length + NEARBY;
        const isTold = beside.some((line) => OF_FORMATTING.test(line));
        for (const [index, file] of files.entries()) {
            const at = start + index;
            if (!(isTold || isAll) || !page.sourceOf({ file }, at))
                continue;
            const message = isTold ? TOLD : UNTOLD;
            readings.push({ finding: { file, severity: 'error', message, unformatted: true }, at, graded: false });
        }
        start = end;
    }
    return readings;
}
function filesFrom(lines, start) {
    const files = [];
    for (;;) {
        const file = PATH.exec(lines[start + files.length] ?? '')?.groups?.file;
        if (!file)
            return files;
        files.push(file);
    }
}

// EXTERNAL MODULE: ./src/match/reading/message-text.ts
var message_text = __webpack_require__(81173);
;// CONCATENATED MODULE: ./src/match/any/excerpt.ts
// The source that tools quote beside a message, and the marks that they draw under it.
const excerpt_NEARBY = 3;
//   12 | text      > 12 │ text      12: text
const GUTTER = /^[\s>×✖→➜│|]*(?:L|Line:? *)?(?<line>\d+)(?: *[|│┃┆▕:[] ?|\s|$)(?<text>.*)/;
// A pointer, or a line of a frame:      |   ^^^ expected a name
const DRAWING = /^\s*(?:[|│┃·┆:╭╰┌└├](?:\s|─|$)|[\^~]+(?:\s|$)|[-.]+\^)/;
const excerpt_squeezed = (text) => text.replace(/\s+/g, '');
const isDrawing = (text) => DRAWING.test(text) || !/[\p{L}\d]/u.test(text);
/** Whether a line of output repeats a line of the source: the one that its gutter names, or one near `line`. */
function quotesSource(text, source, line) {
    const gutter = GUTTER.exec(text)?.groups;
    const numbered = gutter && source[Number(gutter.line) - 1];
    if (numbered !== undefined &&
        excerpt_squeezed(gutter?.text ?? '').replace(/^[|│╭╰├─▶/>]+/, '') === excerpt_squeezed(numbered).replace(/^[|/>]+/, ''))
        return true;
    const quote = excerpt_squeezed(text.replace(/^\s*[>|]+/, ''));
    return source.slice(Math.max(0, line - 1 - excerpt_NEARBY), line + excerpt_NEARBY).some((near) => excerpt_squeezed(near) === quote);
}
const hasGutter = (text) => /^[\s>×✖→➜]*L?\d+ *[|│┃┆▕]/.test(text);
//      ^^^      Warning:   ^
const isPointer = (text = '') => /^(?:[\s|│#]*|\W*\w+: {2,})[\^~]+(?:[\s-]|$)/.test(text);
/** What a code frame below line `at` shows as the text of `line`. It tells files of one name apart. */
function quotedBelow(lines, at, line) {
    for (const text of lines.slice(at + 1, at + 3 + excerpt_NEARBY)) {
        const gutter = hasGutter(text) ? GUTTER.exec(text)?.groups : undefined;
        if (gutter && Number(gutter.line) === line)
            return gutter.text?.replace(/^\s*[|│╭╰├/][─▶ ]+/, '');
    }
    return undefined;
}
/** What is written after a pointer, as in `^^^ expected a name`. */
const pointedRemark = (text) => /^[\s|│·]*(?:[\^~]+|[╰└]─+) +(\p{L}.*)/u.exec(text)?.[1];

;// CONCATENATED MODULE: ./src/match/any/grade.ts
const WORDS = {
    error: 'errors?|err|fatal|fail(?:ed|ure)?|severe|critical|panic|blocker|exception',
    warning: 'warn(?:ing)?|deprecat(?:ed|ion)|caution|questionable|obsolescent',
    notice: 'info(?:rmation(?:al)?)?|notice|note|hint|remark|style|suggestion|advice|convention|refactor',
};
const WORD = `(?:${Object.values(WORDS).join('|')})`;
const CODE = String.raw `[A-Z]{1,8}[-_]?\d{1,7}(?:-[A-Z])?`;
// The places where a word is a label, and not part of a sentence such as "unchecked error"
const LABELS = [
    // warning: text      [WARN] text      Warning W123 text      ⚠ text
    new RegExp(String.raw `^\W*?(?:${CODE}\W+|info (?=w)|[A-Z]{2,5}_)?(?<word>${WORD}\b(?! [a-z]{2,20} [a-z])|not ok |[✖✘×✗❌⚠⚡ℹ])`, 'iu'),
    // lint warning: text      Warning-UNUSED: text      tool: warning 12: text
    new RegExp(String.raw `^(?:\S+\s+){0,3}?\S*?(?<word>${WORD})(?: ?[(\[#-]?[\w./-]*\d[\w-]*[)\]]?|[(\[][\w./ -]+[)\]])? ?:`, 'i'),
    // text [warning]      text (error)      text | WARNING | text
    new RegExp(String.raw `(?:[(\[|│\t]| {2}|severity\W+) *(?<word>${WORD}) *(?:[)\]|│\t/,]| {2}|$)`, 'i'),
    // W: text      [W] text      W0612 text
    /^\W*(?<word>[EFWINCR])(?:[:\])](?![\\/])|(?<=[EFWI])(?:,[A-Z]|\d{3,7}\b))/,
    // 1540-0053 (W) text
    /^(?:\S+ +)?\S*\((?<word>[EFWI])\)/,
    // Warning in the file      ERROR while reading, but not `info is not defined`
    new RegExp(String.raw `^\W*(?<word>${WORDS.error}|${WORDS.warning})\b`, 'i'),
    /^\W*(?<word>INFO|NOTICE|NOTE)\b/,
];
const SIGNS = [
    ['warning', /^[W⚠⚡]$/],
    ['notice', /^[INCRℹ]$/],
];
const NAMES = Object.entries(WORDS).map(([name, words]) => [name, new RegExp(`^(?:${words})$`, 'i')]);
/** The severity that a word names, if any. */
function severityNamed(word) {
    return [...NAMES, ...SIGNS].find(([, names]) => names.test(word))?.[0];
}
/** The severity that the first of the texts with a label carries. */
function severityIn(texts) {
    for (const label of LABELS) {
        for (const text of texts) {
            const word = label.exec(text)?.groups?.word;
            if (word)
                return severityNamed(word) ?? 'error';
        }
    }
    return undefined;
}
/** The severity of what is listed below a title such as `Warnings:` or `2 errors`. */
function severityOfSection(title) {
    const word = /^\W*(?:\d+ )?([a-z]+?)s?(?: \(\d+\))?\W*$/i.exec(title)?.[1];
    return word && word.length > 1 ? severityNamed(word) : undefined;
}
const CODES = [
    // error[E12]: text      warning(no-tabs): text
    new RegExp(String.raw `^\W*${WORD} ?[(\[](?<code>[\w./@-]+)[)\]]`, 'i'),
    // E501 text      error TS12: text      [D100] text
    new RegExp(String.raw `^\W*(?:(?:[Ee]rror|[Ww]arning|ERROR|WARNING)\W+)?(?<code>${CODE})[\]):]*\s`),
    // text [no-tabs]      text (style/no-tabs)      text  no-tabs
    /(?: [([]| {2})(?<code>@?[a-z]+(?:[-/_][a-z\d]+)+|[A-Z]{1,8}\d{2,5})[)\]]?(?: \[\d\])?$/,
];
function codeIn(text) {
    for (const pattern of CODES) {
        const code = pattern.exec(text)?.groups?.code;
        if (code)
            return code;
    }
    return undefined;
}
// The label that opens a message says nothing that the problem does not.
const OPENING_LABEL = new RegExp(String.raw `^(?:[✖✘×✗❌⚠ℹ]\uFE0F?\s+|\[${WORD}\]:? *|${WORD}(?: ?[(\[][\w./@-]+[)\]])?(?: *[:|│] *| {2,}| - |$))+`, 'iu');
// tool: WARNING      adds: Test Failed
const CLOSING_LABEL = new RegExp(String.raw `(?:: +|\S {2,})(?:test )?${WORD}$`, 'i');
const withoutLabel = (text) => text.replace(OPENING_LABEL, '');
const withoutClosingLabel = (text) => text.replace(CLOSING_LABEL, (label) => (label.startsWith(':') ? '' : label.charAt(0)));
const LABEL_WORD = new RegExp(String.raw `\b${WORD}\b`, 'gi');
/** Whether a text has no more than a tool's name, a severity and a number, as in `*** Error 12` or `lint: WARN`. */
const isOnlyLabel = (text) => /^[^\p{L}]*(?:[a-z][\w.-]*|[A-Z])?[^\p{L}]*$/u.test(text.replace(LABEL_WORD, '').replace(/[A-Z]+-?\d+/, ''));
const speaksOfTrouble = (text) => /error|exception|fail|fatal|panic|warn|assert|expected|invalid|cannot|can't|unable|not (?:ok|found)|undefined|unknown|missing|[✖✘×✗❌⚠]/i.test(text);

;// CONCATENATED MODULE: ./src/match/any/own-words.ts
// The words that share a line with a place.

const LONGEST_LEAD = 200;
// What joins a place to the words before it:      … at      … in file "      --> [      Location:
const JOINT = /(?:(?:^|[\s(])(?:at|in|on|near|of|from|for|(?:test )?file|loc(?:ation)?|source|path)\b|[^\p{L}\d.!?)\]>}✖✘×✗⚠⚡]|->)+$/iu;
const CLOSING_QUOTE = /^["'`’](?=[\s,.])/;
// What is left of the position, and the marks that part it from the message:      (3,9):      " -
const AFTER_A_PLACE = /^["'’”]?(?: ?\((?:C )?\d+[,+-]\d+\))?[\s:,;.)\]|│>─╮–—^-]*/;
// The right edge of a table or a banner
const BORDER = / (?:[─━]{3,200}|[|│])$/;
const WORD_OR_SIGN = /[\p{L}✖✘×✗⚠⚡]/u;
/** The words before and after a place, without what joins them to it. */
function ownWords({ before, after }) {
    const near = before.slice(-LONGEST_LEAD);
    const bare = near.replace(JOINT, '');
    const lead = bare + (CLOSING_QUOTE.exec(near.slice(bare.length))?.[0] ?? '');
    const rest = after.replace(AFTER_A_PLACE, '').replace(BORDER, '');
    return [lead, rest].map((text) => text.trim()).filter((text) => WORD_OR_SIGN.test(text));
}
/** The texts as one message, without what only names the tool, the severity or the rule. */
function messageOf(texts, code) {
    const [first = '', ...rest] = texts;
    const lead = rest.length === 0 ? [first] : isOnlyLabel(first) ? [] : [withoutClosingLabel(first)];
    const message = [...lead, ...rest].map(withoutLabel).filter(Boolean).join('\n');
    return code && message.startsWith(code) ? message.slice(code.length).replace(/^:?\s+/, '') || message : message;
}

;// CONCATENATED MODULE: ./src/match/any/message.ts
// The text that goes with a place: on its own line, below it or above it.




const MOST_LINES = 6;
const REACH = 14;
// The place completes what was said above:      --> a.c:1      at a.c:1      ╭─[a.c:1]      Location: a.c:1
const LOOKS_UP = /-+>|[╭┌,][─-]|^\W*(?:at|in|on|from|loc(?:ation)?|source)\b/i;
// at f (native)      at a.B.c(Native Method)      [1] f()
const FRAME = /^\s+(?:at \S.*\)$|\[\d+\] )/;
const ONLY_A_KIND = /^(?:parse|syntax|compile|compilation|runtime) error$/i;
const STACK_TITLE = /^\W*(?:stack|back|call)? ?(?:trace|traceback|stack)\b[^:]*:?$|^\s*location:$/i;
// These leave it to the lines below to say what is wrong:      Error found:      not ok 2 adds
const isHeadline = ([first = '', ...rest]) => first.startsWith('not ok ') ||
    (severityIn([first]) !== undefined && isOnlyLabel(first) && rest.every((text) => /^in /.test(text)));
const says = (text) => /\p{L}\P{L}*\p{L}/u.test(withoutLabel(text));
function proseTest({ source = [], place }) {
    return (text) => !isDrawing(text) &&
        !hasGutter(text) &&
        !STACK_TITLE.test(text) &&
        !FRAME.test(text) &&
        !quotesSource(text, source, place.line ?? 0);
}
/** The indented lines that carry a message on. */
function continuation({ lines, at, to }, isProse) {
    const depth = (0,message_text/* indentOf */._j)(lines[at] ?? '');
    let end = at + 1;
    while (end < to && end - at < MOST_LINES && (0,message_text/* indentOf */._j)(lines[end] ?? '') > depth && isProse(lines[end] ?? ''))
        end++;
    return { texts: lines.slice(at + 1, end), end };
}
/** The rest of a short paragraph, below a line that only opens it. */
function restOfParagraph({ lines, at, to }, isProse) {
    let end = at + 1;
    while (end < to && end - at <= MOST_LINES && isProse(lines[end] ?? '') && !severityIn([lines[end] ?? '']))
        end++;
    if (!(0,message_text/* isBlank */.z3)(lines[end]) || lines.slice(at + 1, end).some((text) => /^\W*\d/.test(text)))
        end = at + 1;
    return { texts: lines.slice(at + 1, end), end };
}
/** Whether line `start` is a paragraph of its own below an excerpt, of a place that has no message above it. */
function followsExcerpt({ lines, at, from }, start) {
    const overhead = lines.slice(Math.max(from, at - 2), at).filter(Boolean);
    return lines.slice(at + 1, start).some(hasGutter) && (0,message_text/* isBlank */.z3)(lines[start + 1]) && !overhead.some(speaksOfTrouble);
}
function below(around, isProse) {
    const { lines, at, to } = around;
    for (let start = at + 1; start < Math.min(to, at + REACH); start++) {
        const text = lines[start] ?? '';
        const remark = pointedRemark(text);
        if (remark)
            return { texts: [remark], end: start + 1 };
        if (!isProse(text))
            continue;
        const isApart = (0,message_text/* isBlank */.z3)(lines[start - 1]) && start > at + 2 && !speaksOfTrouble(text);
        if (isApart && !followsExcerpt(around, start))
            return undefined;
        const { texts, end } = continuation({ ...around, at: start }, isProse);
        return { texts: [text, ...texts], end };
    }
    return undefined;
}
/** From the nearest line with a severity, else from the nearest that speaks of trouble, else the nearest of all. */
function above({ lines, at, from }, isProse) {
    const prose = lines.slice(Math.max(from, at - REACH), at).filter(isProse);
    let start = prose.findLastIndex((text) => (severityIn([text]) ?? 'notice') !== 'notice');
    if (start < 0)
        start = prose.findLastIndex((text) => severityIn([text]) !== undefined);
    if (start < 0)
        start = prose.findLastIndex(speaksOfTrouble);
    return prose.length > 0 ? { texts: prose.slice(start).slice(0, MOST_LINES), end: at + 1 } : undefined;
}
/** For a place with words of its own, which may be only the start or the end of the message. */
function withOwnWords(own, { before, after }, around, isProse) {
    const { lines, at, from } = around;
    const isTitle = before !== '' && (/^\W*$/.test(after) || (/\(\W?$/.test(before) && isOnlyLabel(own[0] ?? '')));
    const goesOn = own.at(-1)?.endsWith(':') || (isTitle && ONLY_A_KIND.test(own.join(' ')));
    let more = goesOn ? below(around, isProse) : continuation(around, isProse);
    if (isTitle && more?.texts.length === 0)
        more = restOfParagraph(around, isProse);
    // A sentence that only says where follows the error that it is about.
    const overhead = lines.slice(Math.max(from, at - 2), at).findLast(Boolean) ?? '';
    const isSequel = /\p{L} (?:in|at) \W?$/u.test(before) && !severityIn(own) && severityIn([overhead]) === 'error';
    return { texts: [...(isSequel ? [overhead] : []), ...own, ...(more?.texts ?? [])], end: more?.end ?? at + 1 };
}
function looksUp({ before, after }, { lines, at, from }) {
    if (pointedRemark(lines[at + 1] ?? ''))
        return false;
    const overhead = lines.slice(Math.max(from, at - 2), at).findLast(Boolean) ?? '';
    const isAnnounced = overhead.endsWith(':') || (overhead === lines[at - 1] && severityIn([overhead]) !== undefined);
    return LOOKS_UP.test(before) || (isAnnounced && !after.startsWith(':'));
}
function toldAt(mention, around, isFrame) {
    const isProse = proseTest(mention);
    const own = isFrame ? [] : ownWords(mention);
    if (own.some(says))
        return withOwnWords(own, mention, around, isProse);
    const isUp = isFrame || (own.length === 0 && looksUp(mention, around));
    const [first, second] = isUp ? [above, below] : [below, above];
    const told = first(around, isProse);
    const isWhole = told ? !(isUp && isHeadline(told.texts)) : FRAME.test(around.lines[around.at - 1] ?? '');
    const more = isWhole ? undefined : second(around, isProse);
    return { texts: [...own, ...(told?.texts ?? []), ...(more?.texts ?? [])], end: (more ?? told)?.end ?? around.at + 1 };
}
/** The message of a stack that ends with its innermost frame. */
const toldBelow = (mention, around) => below(around, proseTest(mention));

;// CONCATENATED MODULE: ./src/match/any/page.ts

const MOST_LINES_TO_A_TITLE = 100;
/** The file's lines, if it is ours and has the place's line. */
function sourceWith(page, place, at) {
    const source = page.sourceOf(place, at);
    return source && (place.line ?? 0) <= source.length ? source : undefined;
}
/** The lines that this one is indented under, the nearest first. */
function titlesOf(lines, at) {
    const titles = [];
    let depth = (0,message_text/* indentOf */._j)(lines[at] ?? '');
    for (let above = at - 1; depth > 0 && above >= Math.max(0, at - MOST_LINES_TO_A_TITLE); above--) {
        const text = lines[above] ?? '';
        if ((0,message_text/* isBlank */.z3)(text) || (0,message_text/* indentOf */._j)(text) >= depth)
            continue;
        titles.push(text);
        depth = (0,message_text/* indentOf */._j)(text);
    }
    return titles;
}

;// CONCATENATED MODULE: ./src/match/any/fields.ts
// Output that names its parts: JSON, XML's attributes, `key=value` and `Key: value`.

const KEYS = [
    ['file', /^(?:(?:source)?file(?:name|path)?|path|uri|source)$/],
    ['line', /^(?:(?:start|begin)?(?:line|row)(?:no|num|number|s?start|s?begin)?)$/],
    ['column', /^(?:start|begin)?col(?:umn)?(?:no|num|number|start)?$/],
    ['severity', /^(?:severity|level|type|kind)$/],
    ['code', /^(?:(?:defect)?code|rule(?:id|name)?|check(?:id|name)?|(?:from)?linter|(?:type)?id)$/],
    ['message', /^(?:message|msg|description|desc|text|reason|issue|error|title)$/],
];
// file://$PROJECT_DIR$/a.c
const PROJECT_FOLDER = /^(?:file:\/\/)?\$\w+\$\//;
const PLACE = /^(?<file>\S+?):(?<line>\d+)(?::(?<column>\d+))?$/;
/** Scales that only a field can be trusted to hold. The numbers are those of ESLint. */
const RANKS = [
    ['error', /^(?:high|major|2)$/i],
    ['warning', /^(?:medium|moderate|minor|1)$/i],
    ['notice', /^low$/i],
];
const severityOf = (value) => severityNamed(value) ?? RANKS.find(([, names]) => names.test(value))?.[0];
/** Whether a value can be that part. `source` and `code` may also be a rule or a quoted line. */
function fits(part, name, value) {
    if (part === 'line' || part === 'column')
        return /^\d+$/.test(value);
    if (part === 'code')
        return !/\s/.test(value);
    if (part === 'file')
        return name !== 'source' || /[\\/]/.test(value);
    if (part !== 'severity' || /^(?:debug|trace)$/i.test(value))
        return true;
    return (name === 'severity' ? severityOf(value) : severityNamed(value)) !== undefined;
}
/** Keeps the first value of each part, and says whether it kept this one. */
function addField(fields, key, value) {
    const name = key.toLowerCase().replace(/[ _-]|^issue[_-]/g, '');
    const place = name === 'location' ? PLACE.exec(value)?.groups : undefined;
    if (place && fields.line === undefined) {
        Object.assign(fields, place);
        return true;
    }
    const part = KEYS.find(([, names]) => names.test(name))?.[0];
    if (!part || !fits(part, name, value))
        return false;
    // Some tools give the folder as the path, and then the file's name.
    const isInFolder = /^file(?:name)?$/.test(name) && /[\\/][^.]*$/.test(fields.file ?? '') && !/[\\/]/.test(value);
    if (isInFolder)
        fields.file = `${fields.file?.replace(/[\\/]$/, '')}/${value}`;
    else if (fields[part] !== undefined)
        return false;
    else
        fields[part] = part === 'file' ? value.replace(PROJECT_FOLDER, '') : value;
    return true;
}
function findingOf({ file, line, column, severity, code, message }) {
    const named = severity === undefined ? 'error' : severityOf(severity);
    if (!file || !line || !message || !named)
        return undefined;
    return { file, line: Number(line), column: Number(column) || undefined, severity: named, code, message };
}

// EXTERNAL MODULE: ./src/match/reading/fields.ts
var reading_fields = __webpack_require__(36549);
// EXTERNAL MODULE: ./src/match/tools/jvm/jvm-stack.ts
var jvm_stack = __webpack_require__(89959);
;// CONCATENATED MODULE: ./src/match/any/paths.ts
// Nothing marks where a path starts in a line of unknown form, so the repository is asked about each possible start.

const LONGEST_PATH = 300;
const MOST_STARTS = 6;
const NEVER_IN_A_PATH = /["`<>|*?\t‘“│]|: | {2}/g;
const MAY_PRECEDE = /[\s'([{=,;:@#─]/;
// C:\   file:///
const SCHEME = /(?:^|\W)(?:[A-Za-z]|file):$/;
// `C:\Program ` before `Files\a.h`
const ROOTED_HALF = /(?:^|\s)(?:[A-Za-z]:)?[\\/]\S*[\\/][^\s.:]+ $|(?:^|\W)[A-Za-z]:[\\/][^\s.:]+ $/;
// The `.c` of `src/a.c`, or all of `Dockerfile`
const NAME_END = /\.[A-Za-z][\w+-]*(?![\w\\/]|\.\w)|\b[A-Z][a-z]+file\b(?![\\/]|\.\w)/g;
/** Where a path that ends at `end` may start, the nearest first. */
function startsOf(text, end) {
    const from = Math.max(0, end - LONGEST_PATH);
    let limit = from;
    for (const stop of text.slice(from, end).matchAll(NEVER_IN_A_PATH))
        limit = from + stop.index + stop[0].length;
    const starts = [];
    for (let start = end - 1; start >= limit && starts.length < MOST_STARTS; start--) {
        if (text[start] === ' ' || (start > limit && !MAY_PRECEDE.test(text.charAt(start - 1))))
            continue;
        const lead = text.slice(limit, start);
        const isInside = /[\\/][([{@]+$/.test(lead) || (SCHEME.test(lead) && /[\\/]/.test(text.charAt(start)));
        const isOtherHalf = /[\\/]/.test(text.slice(start, end)) && ROOTED_HALF.test(lead) && text[start] !== '/';
        if (isInside || isOtherHalf)
            continue;
        starts.push(start);
        // Nothing before a root, or before a bracket that is still open, can be part of the path.
        const path = text.slice(start, end);
        if ((0,reading_fields/* isAbsolute */.oP)(path) || (/[([]$/.test(lead) && !/[)\]]/.test(path)))
            break;
    }
    return starts;
}
/** The longest path of ours that ends at `end` of line `at`, else the last word there. */
function pathEndingAt(page, at, end, line) {
    const text = page.lines[at] ?? '';
    const starts = startsOf(text, end);
    const ours = starts.findLast((start) => page.sourceOf({ file: text.slice(start, end), line }, at));
    const start = ours ?? starts[0] ?? end;
    return { file: text.slice(start, end), start, end, ours: ours !== undefined };
}
/** Everything in a line that looks like a file's name. */
function pathsIn(page, at) {
    const ends = [...(page.lines[at] ?? '').matchAll(NAME_END)].map((name) => name.index + name[0].length);
    return ends.map((end) => pathEndingAt(page, at, end));
}

;// CONCATENATED MODULE: ./src/match/any/positions.ts
// The ways in which tools spell a line and a column. Each has the groups that `placeOf` reads.
// 12   12:3   12.3-9   12:3-14:1   12-14
const NUMBERS = String.raw `(?<line>\d+)(?:[:.,](?<column>\d+)(?:(?:-| - |\.\.|:(?=\d+:\d))(?:(?<endLine>\d+)[:.,])?(?<endColumn>\d+))?|-(?<lastLine>\d+))?`;
// line 12   lines 12-14   Line: 12, Col: 3   line 12 (col. 3)   line 12, characters 3-9   line 12:3
const WORDED = String.raw `(?:lines?|ln|row)(?: number| no\.?)?[ :=#]{1,6}(?<line>\d+)(?:(?:-| to )(?<lastLine>\d+))?(?:(?::|[ ,;:|(]{1,3}(?:at |and )?(?:col(?:umn)?s?|char(?:acter)?s?|pos(?:ition)?|offset)[ .:=]{1,3})(?<column>\d+)(?:-\d+)?)?`;
const positions_CLOSING_QUOTE = `["'\`’”>]?`;
const afterPath = (source) => new RegExp(`${positions_CLOSING_QUOTE}(?:${source})`, 'iy');
/** Spellings so telling that the name before them needs no extension. */
const TIGHT = [
    // a.c:12:3
    afterPath(String.raw `:${NUMBERS}(?![\d%]|\.\d)`),
    // "a.c", line 12      a.c (line 12, column 3)      a.c: at line 12
    afterPath(String.raw `\]?[ ,:;(\[-]{1,3}(?:(?:at|on|near|around|in|@) )?${WORDED}`),
];
const LOOSE = [
    // a.c(12)   a.c (12, 3)   a.c:[12,3]   a.c [12:3]   a.c(12,3,14,1)   a.c:(12,3)-(14,1)
    afterPath(String.raw `:? ?[(\[{](?<line>\d+)(?:(?:[,:/.] ?|, col )(?<column>\d+)(?:(?:[,-]|\)-\()(?:(?<endLine>\d+)[,:.])?(?<endColumn>\d+))?|-(?<lastLine>\d+))?[)\]}]`),
    // a.c#L12   a.c@12:3   a.c:L12
    afterPath(String.raw `(?:#L?| ?@ ?|[: ]L)${NUMBERS}(?![\w.])`),
    // a.c 12:3   a.c: 12:3   "a.c" 12/3   a.c at 12:3
    afterPath(String.raw `(?:[:,]?| at| -) +(?<line>[1-9]\d*)[:/](?<column>\d+)(?![\w/]|[:.]\d)`),
    // a.c: 12: text   a.c, 12: text   a.c 12: text   a.c, 12
    afterPath(String.raw ` ?[:,]? (?<line>\d+) ?(?=:\D|\)|(?<=, \d+)$)`),
    // a.c; 12.3 text
    afterPath(String.raw `; (?<line>\d+)\.(?<column>\d*)(?= )`),
    // a.c|12 col 3| text   a.c,12,3,text   a.c<TAB>12<TAB>text   a.c  12  text
    afterPath(String.raw `(?: *[|│,;\t] *| {2,})"?(?<line>\d+)"?(?:(?: col | *[|│,;\t] *| {2,})(?<column>\d+))?(?=(?: *[|│,;\t] *| {2,}| (?:error|warning)\|)["\[]?[a-z]{1,}[\w -]{2})`),
];
// line 12 of a.c      at line 12, column 3 in file "a.c"
const BEFORE_PATH = new RegExp(String.raw `\b${WORDED}\)?,? (?:of|in|from) (?:the )?(?:(?:source |input )?file:? |script )?["'\`‘“]?`, 'i');
// a.js: Unexpected token (12:3)      text (at 12:3)
const IN_PASSING = /\((?:at )?(?<line>[1-9]\d*):(?<column>\d+)\)(?:(?<=\(at [\d:]+\))|$)/;
const ALONE = new RegExp(String.raw `\b${WORDED}`, 'i');

;// CONCATENATED MODULE: ./src/match/any/mentions.ts





const MOST_IN_A_LINE = 8;
// The end of `a.c` or `tool.1`, or of a name with no extension before a position
const mentions_NAME_END = /(?<extension>\.[A-Za-z][\w+-]*|(?<=[A-Za-z])\.\d\b)|[A-Za-z](?=:\d|["',:]{0,2} (?:at )?line \d)/g;
const EVERY_SPELLING = [...TIGHT, ...LOOSE];
// at com.shop.Cart.total(Cart.java:12) names only the file, and its package tells it from a namesake.
const JVM_FRAME = /\bat (?:\S+\/)?((?:[a-z]\w*\.)+[A-Z][\w$.<>]+)\($/;
const URL = /\b(?!file)\w+:\/\/\S*$/;
function positionOf({ groups = {} }) {
    return (0,reading_fields/* placeOf */.$t)({ ...groups, endLine: groups.endLine ?? groups.lastLine });
}
function mention(page, at, path, position, before, after) {
    const method = JVM_FRAME.exec(before)?.[1];
    const file = method ? [...(0,jvm_stack/* packageFolders */.sp)(method), path.file].join('/') : path.file;
    const place = { ...positionOf(position), file };
    const isOurs = path.ours && !(method && jvm_stack/* PLATFORM */.i9.test(method));
    return { place, before, after, source: isOurs ? sourceWith(page, place, at) : undefined };
}
function positionAt(text, from, spellings) {
    for (const spelling of spellings) {
        spelling.lastIndex = from;
        const position = spelling.exec(text);
        if (position)
            return position;
    }
    return undefined;
}
/** Places whose position follows the path. */
function adjoining(page, at) {
    const text = page.lines[at] ?? '';
    const found = [];
    for (const name of text.matchAll(mentions_NAME_END)) {
        const end = name.index + name[0].length;
        const hasExtension = name.groups?.extension !== undefined;
        const position = positionAt(text, end, hasExtension ? EVERY_SPELLING : TIGHT);
        if (!position || URL.test(text.slice(0, end)))
            continue;
        const path = pathEndingAt(page, at, end, positionOf(position).line);
        // Any word may stand before a colon and a number.
        if (!hasExtension && !path.ours && !/[\\/]/.test(path.file))
            continue;
        found.push(mention(page, at, path, position, text.slice(0, path.start), text.slice(end + position[0].length)));
        if (found.length === MOST_IN_A_LINE)
            break;
    }
    return found;
}
/** `line 3 of a.c`, or a line's only file with `line 3` somewhere else in it. */
function apart(page, at) {
    const text = page.lines[at] ?? '';
    const alone = ALONE.exec(text) ?? IN_PASSING.exec(text);
    if (!alone)
        return [];
    const paths = pathsIn(page, at);
    const leading = BEFORE_PATH.exec(text);
    if (leading) {
        const from = leading.index + leading[0].length;
        const word = from + text.slice(from).search(/[.:,]?(?:\s|$)|["'`’”)]/);
        const path = paths.find(({ start }) => start === from) ?? pathEndingAt(page, at, word);
        if (!path.ours && !/[./\\]/.test(path.file))
            return [];
        return [mention(page, at, path, leading, text.slice(0, leading.index), text.slice(path.end))];
    }
    const [path, other] = paths.filter(({ ours, file }) => ours || /[\\/]/.test(file));
    if (!path?.ours || other)
        return [];
    return [mention(page, at, path, alone, text.slice(0, path.start), text.slice(path.end))];
}
/** The places in a line, ours or not, from left to right. */
function mentionsIn(page, at) {
    const found = adjoining(page, at);
    return found.length > 0 ? found : apart(page, at);
}

;// CONCATENATED MODULE: ./src/match/any/tree.ts
// Finds the problems in parsed JSON or XML, whatever its schema.

const MOST_DEPTH = 12;
const MOST_DEPTH_OF_A_RECORD = 3;
const PLACES = /^(?:loc|label|span)/i;
/** What belongs to a problem, and may look like one. */
const ASIDES = /^(?:end|fix|suggest|related|note|children|codeflow|trace)/i;
const OF_A_LOGGER = /^(?:@?time(?:stamp)?|ts|caller|logger)$/i;
const isNode = (value) => typeof value === 'object' && value !== null;
/** A node's own values count first, then those of the nodes in it, such as `location` and its `start`. */
function flattened(node, name, fields, depth) {
    const entries = Object.entries(node);
    for (const [key, value] of entries) {
        if (value !== null && !isNode(value) && !addField(fields, key, String(value))) {
            addField(fields, name + key, String(value));
        }
    }
    for (const [key, value] of depth > 0 ? entries : []) {
        const inner = Array.isArray(value) && (value.length === 1 || PLACES.test(key)) ? value[0] : value;
        if (isNode(inner) && !Array.isArray(inner) && !ASIDES.test(key))
            flattened(inner, key, fields, depth - 1);
    }
    return fields;
}
/** The innermost nodes with a line and a message. A file is named by the node, one around it, or the key above it. */
function recordsIn(node, file, depth = 0) {
    if (!isNode(node) || depth > MOST_DEPTH)
        return [];
    const around = flattened(node, '', {}, 0).file ?? file;
    const inner = Object.entries(node)
        .filter(([key]) => /\.[a-z]/i.test(key) || !(PLACES.test(key) || ASIDES.test(key)))
        .flatMap(([key, value]) => recordsIn(value, /\.[a-z]/i.test(key) ? key : around, depth + 1));
    if (inner.length > 0 || Array.isArray(node))
        return inner;
    const whole = flattened(node, '', {}, MOST_DEPTH_OF_A_RECORD);
    const isLogged = whole.column === undefined && Object.keys(node).some((key) => OF_A_LOGGER.test(key));
    return whole.line && whole.message && !isLogged ? [{ file, ...whole }] : [];
}

// EXTERNAL MODULE: ./node_modules/saxen/dist/index.js
var dist = __webpack_require__(91239);
;// CONCATENATED MODULE: ./src/match/any/xml.ts

/** Past this, an element that has not closed was only quoted. */
const MOST_LINES_OF_TEXT = 200;
// <?xml version="1.0"?>      <issues format="4">
const OPENING = /^\s*<(?:\?xml|[A-Za-z][\w:.-]*(?=[\s>/]|$))/;
// The parser does not take `line = "12"`.
const LOOSE_EQUALS = /(?<=\w) ?= ?(?=")/g;
function addChild(parent, name, child) {
    const siblings = parent[name];
    if (Array.isArray(siblings))
        siblings.push(child);
    else
        parent[name] = Object.keys(child).join() === 'text' ? child.text : [child];
}
/** The element that opens on line `at`, as far as it is well formed, and the first line below that. */
function xmlAt(lines, at) {
    if (!OPENING.test(lines[at] ?? ''))
        return undefined;
    const document = Object.create(null);
    const open = [];
    const innermost = () => open.at(-1)?.element ?? document;
    let isOver = false;
    const addText = (text) => {
        if (text.trim())
            innermost().text = `${innermost().text ?? ''} ${text.trim()}`.trim();
    };
    const close = () => {
        const closed = open.pop();
        if (closed)
            addChild(innermost(), closed.name, closed.element);
        isOver ||= open.length === 0;
    };
    const parser = new dist/* Parser */.i()
        .on('openTag', (name, getAttributes) => {
        const element = Object.create(null);
        for (const [key, value] of Object.entries(getAttributes())) {
            element[/^file$/i.test(name) && key === 'name' ? 'file' : key] = (0,dist/* decode */.D)(value);
        }
        open.push({ name, element });
    })
        .on('closeTag', close)
        .on('text', (text) => addText((0,dist/* decode */.D)(text)))
        .on('cdata', addText)
        .on('error', () => {
        isOver = true;
    });
    let end = at;
    for (let lastTag = at; !isOver && end < lines.length && end - lastTag < MOST_LINES_OF_TEXT; end++) {
        const line = lines[end] ?? '';
        if (line.includes('<'))
            lastTag = end;
        parser.write(`${line.replace(LOOSE_EQUALS, '=')}\n`);
    }
    while (open.length > 0)
        close();
    return { value: document, end };
}

;// CONCATENATED MODULE: ./src/match/any/records.ts



const MOST_PAIR_LINES = 16;
// file=a.c line=12 message="text"
const ASSIGNMENT = /(?<![\w-])([\w-]+)=(?:"([^"]*)"|'([^']*)'|\[([^\]]*)\]|([^\s,;]+))/g;
// Line: 12
const PAIR = /^[\s*-]*([A-Za-z][\w ]{0,20}?) *:\s+(\S.*)/;
/** A JSON value that starts at the left edge: on one line, or indented down to its closing bracket. */
function json(lines, at) {
    if (!/^(?:\[?\{ ?"|\[?[[{]$)/.test(lines[at] ?? ''))
        return undefined;
    let last = at;
    if (!/[\]}]$/.test(lines[at] ?? ''))
        do
            last++;
        while (/^\s/.test(lines[last] ?? ''));
    try {
        return { records: recordsIn(JSON.parse(lines.slice(at, last + 1).join('\n'))), end: last + 1 };
    }
    catch {
        return undefined;
    }
}
function assignments(text, at) {
    if (!/line\w{0,6}=/i.test(text) || /\b(?:time|ts)=/.test(text))
        return undefined;
    const fields = {};
    for (const [, key = '', ...values] of text.matchAll(ASSIGNMENT))
        addField(fields, key, values.join(''));
    return fields.file && fields.line && fields.message ? { records: [fields], end: at + 1 } : undefined;
}
/** `Key: value` on lines in a row, until a part comes again. */
function pairs(lines, at) {
    const fields = {};
    const keys = new Set();
    let end = at;
    for (; end < at + MOST_PAIR_LINES; end++) {
        const [, key, value = ''] = PAIR.exec(lines[end] ?? '') ?? [];
        if (key === undefined || keys.has(key))
            break;
        keys.add(key);
        if (!addField(fields, key, value.trim()) && end === at)
            return undefined;
    }
    const message = fields.message ?? fields.code;
    return fields.file && fields.line && message ? { records: [{ ...fields, message }], end } : undefined;
}
/** Reads output that names its parts. A page's lines must be asked for from top to bottom. */
class RecordReader {
    lines;
    /** Quoted markup may never close, and is then not parsed again from each of its lines. */
    xmlEnd = 0;
    constructor(lines) {
        this.lines = lines;
    }
    at(at) {
        const { lines } = this;
        return json(lines, at) ?? this.xml(at) ?? assignments(lines[at] ?? '', at) ?? pairs(lines, at);
    }
    xml(at) {
        const xml = at >= this.xmlEnd ? xmlAt(this.lines, at) : undefined;
        if (!xml)
            return undefined;
        this.xmlEnd = xml.end;
        const records = recordsIn(xml.value);
        return records.length > 0 ? { records, end: xml.end } : undefined;
    }
}

;// CONCATENATED MODULE: ./src/match/reading/quotation.ts
// Lines that hold the words of an error without being one.

// A traced or echoed command, a side of a plain diff, a test that passed, a commit or its blame, a string in JSON
const QUOTES = /^(?:\++ |(?:echo|printf) |[<>] |\s*(?:[✓✔√]|ok \d+|# Subtest:) |\^?(?=[a-f]*\d)(?=\d*[a-f])[\da-f]{7,40} |\s*"(?:[^"\\]|\\.)*",?$)/;
// What grep, `cat -n` and TAP's comments put before a line. A message has one space after such a colon.
const quotation_LISTED = /^(?:[\w./-]+\.\w+:(?:\d+:(?! \S)|(?![\s\d:]))|\d+:[^\s\d]| *\d+\t|# )/;
const UNLIKE_A_PATH = /^[-+#>*]|[\s"'`:=]/;
const isQuotation = (line) => QUOTES.test(line);
/** For tools whose messages start with free text, which leaves no path to spoil. */
const isListed = (line) => quotation_LISTED.test(line);
/** Whether a path has swallowed the text that stood before it. Only the disk can say that it has not. */
const mayHoldProse = (file) => UNLIKE_A_PATH.test(file) && !(0,reading_fields/* isAbsolute */.oP)(file) && !file.startsWith('file:');

;// CONCATENATED MODULE: ./src/match/any/logged.ts
const MOST_WORDS_IN_A_HEADER = 4;
const CLOCK = /\d\d:\d\d:\d\d|\d{4}\/\d{6}\.\d/;
const LEVEL = '(?:TRACE|DEBUG|INFO|WARN(?:ING)?|ERROR|DBG|INF|WRN|ERR)';
const HAS_LEVEL = new RegExp(String.raw `\b${LEVEL}\b`);
const STARTS_WITH_LEVEL = new RegExp(String.raw `^\W*${LEVEL}\]? +[a-z]`);
const ONLY_A_LOGGERS = /\b(?:DEBUG|TRACE)\b/;
const HEADERS = [
    // ERROR pool: a.go:12 text      ERROR    root:a.py:12 text
    new RegExp(String.raw `^\W*${LEVEL}\]? +[a-z][\w./-]*: ?$`),
    // [ERROR:a.cc(12)] text      [7:7:ERROR:a.cc(12)] text      [lib WARNING a.cc:12] text
    new RegExp(String.raw `\[(?:(?:[\d/.]+:)*${LEVEL}:|\w+ ${LEVEL} )$`),
    // level=error msg="text" caller=a.go:12
    /\b(?:level|lvl)=\w+ .*=\W?$/,
];
// The program ends here, so this is where it failed:      F0102 12:00:01.5 7 a.cc:12] Check failed
const FATAL = /^F\d{4} |\b(?:FATAL|PANIC)\b/;
// How a compiler goes on, also behind a clock
const COMPILERS_LABEL = /^\W*(?:[Ee]rror|[Ww]arning)\b[^:]{0,12}:/;
// log.Printf(      self.logger.error(      LOG(ERROR)
const LOGGING_CALL = /(?:\b[a-z]?|_)(?:log|logger|logging|logrus)(?:\.|::|->)\w+!?\(|\b[A-Z]?LOG(?:_\w+)?\(/i;
// print("text
const PRINTED_TEXT = /(?:log|print|puts|debug|info)[^"']*["']([^"'%{$\\]{4,})/i;
const wordsIn = (text) => text.match(/(?<![\w.:/-])\p{L}{2}/gu)?.length ?? 0;
/** Whether a line starts as a logger's do. */
const isLogLine = (text) => CLOCK.test(text.slice(0, 40)) || STARTS_WITH_LEVEL.test(text);
function isLogged({ before, after, source, place }) {
    if (ONLY_A_LOGGERS.test(before))
        return true;
    if (place.column !== undefined || FATAL.test(before) || COMPILERS_LABEL.test(after))
        return false;
    if (HEADERS.some((header) => header.test(before)) && !after.startsWith(': '))
        return true;
    // A sentence that leads up to the place is about that place.
    const isHeader = wordsIn(before) <= MOST_WORDS_IN_A_HEADER && !/\b(?:at|in|of|file) \W?$/i.test(before);
    // A runner's clock may also stand before a compiler's `a.c:12: text` or `WARNING: a.c:12: text`.
    const isCompilers = /^: |^ [a-z]/.test(after) && !place.file?.endsWith('.go') && !/[A-Z]{3}[^:]*$/.test(before);
    if (isHeader && CLOCK.test(before) && !isCompilers)
        return true;
    const called = source?.[(place.line ?? 0) - 1] ?? '';
    const literal = PRINTED_TEXT.exec(called)?.[1]?.trim();
    if (literal && after.replace(/^\W+/, '').startsWith(literal))
        return true;
    // Where the text is not spelt out in the call, a level before the place tells a logger from a linter.
    return isHeader && LOGGING_CALL.test(called) && HAS_LEVEL.test(before);
}

;// CONCATENATED MODULE: ./src/match/any/role.ts
// A place is often printed for another reason than that something is wrong there.




// $ tool a.c:12      make: *** [Makefile:12: all] Error 1      Makefile:12: recipe for target 'all' failed
const ECHO = /^\s*\$ |\*\*\* \[.*\] |: recipe for target /;
// PASS a.t:12      [SKIPPED] a.t:12      a.c:12:adds:PASS
const PASSED = /^\W*(?:PASS(?:ED)?|[Pp]assed|OK|SKIP(?:PED)?|[Ss]kipp(?:ed|ing)|[Pp]ending|PENDING|XFAIL|TODO)\b|[\s:[](?:PASS(?:ED)?|OK|ok|passed|SKIP(?:PED)?|skipped)\W*(?:\(?[\d.]+ ?m?s\)?)?$/;
// What is indented below these is a test's own output:      --- PASS: TestAdd      === RUN   TestAdd      ✓ adds
const NO_FAILURE = /^\s*(?:--- (?:PASS|SKIP):|=== (?:RUN|CONT|NAME) |[✓✔√] |console\.\w+$)/;
const FAILED_TEST = /^\s*(?:--- FAIL|[✖✘×✗❌●]|\d+\) )/;
// Coverage and timings:      a.go:12:  Add  80.0%      0.3 seconds ./a.rb:12
const FIGURES = /(?:\s{2}|\t|\| ?)[\d.]+ ?%|^\s*[\d.]+ ?(?:m?s|seconds)\b|^\s*\d+(?:\/\d+)?(?: +\d+\.\d+){2}/;
// A list of tests, whose names may have any word:      Given a failure # a.rb:12      [3/9] a.ts:12 › fails
const LISTED_TEST = /\s# $|^\W*\[\d+\/\d+\] |^\s*- .* › $/;
// 12:00:01 INFO a.go:12 text      [debug] a.go:12      I0102 12:00:01.5 7 a.go:12] text
const CHATTER = /(?:\b|_)(?:INFO|DBG|INF)\b|\[(?:debug|trace)\]|level=(?:info|debug)|^I\d{4} /;
const role_CLOCK = /\d\d:\d\d:\d\d/;
const PROGRESS = /^\W*(?:Compil|Build|Check|Process|Runn|Load|Read|Pars|Lint|Test|Generat|Writ|Analy[sz]|Scann|Execut|Start|Download|Upload|Copy|Install)ing\b/i;
// at f (a.js:1:2)      from a.rb:1:in 'f'      #0 a.php(1): f()      called from a.c:1      3: a.ml:1
const FRAME_LEAD = /^\W*(?:at|from|(?:re-)?(?:called|raised|invoked) (?:from|at|by)|by|in (?:function|procedure|call|test file))\s|^\s*(?:# ?\d+|\s\[\d+\]|\d+[:.]|@)\s/i;
// a.lua:1: in function 'f'      File "a.py", line 1, in f      a.cs(1,0): at A.F()
const FRAME_TAIL = /^(?::in [`']|: at \S+\(|: in (?:function|main|method|local|upvalue|field)|, in \S+$)/;
const NOTE = /^\W*(?:(?:note|help|see(?: also)?)\b|in file included|(?:included|imported|required|instantiated|expanded|inlined|referenced) (?:from|by|at)|(?:previous(?:ly)?|first|originally) (?:de[cf]|seen|used)|(?:declared|defined) (?:here|at)|\.\.\. |in (?:instantiation|expansion|expression))|\bfrom here$|^\s*::: /i;
const OF_NOTES = /^\W*(?:references?|referenced by|related(?: \w+)?|see also):$/i;
// The command that runs a failed test again:      bin/rails test a_test.rb:12
const RERUN = /^\s*(?:bin\/)?(?:\w+ test|rspec|cucumber)(?: -\S+(?: \w+)?)* $/;
/** `grep -n` prints a place, and then that line. */
function isGrepped({ after, source, place }) {
    const text = source?.[(place.line ?? 0) - 1]?.trim();
    return Boolean(text) && after.slice(1).trim() === text;
}
function isOutputOfATest(titles) {
    const telling = titles.find((title) => NO_FAILURE.test(title) || FAILED_TEST.test(title));
    return telling !== undefined && NO_FAILURE.test(telling);
}
function roleOf(mention, lines, at) {
    const [above = '', text = ''] = [lines[at - 1], lines[at]];
    const { before, after } = mention;
    const severity = severityIn([before, after]);
    const isAlarming = severity === 'error' || severity === 'warning';
    if (isQuotation(text) && !/^> .*(?:error|warning)/i.test(text))
        return 'nothing';
    if (isGrepped(mention) || isLogged(mention) || ECHO.test(text))
        return 'nothing';
    const titles = titlesOf(lines, at);
    if (isOutputOfATest(titles))
        return 'nothing';
    if (OF_NOTES.test(titles[0] ?? ''))
        return 'note';
    if (FRAME_TAIL.test(after) || (FRAME_LEAD.test(before) && !/\p{L}+ \p{L}+ \p{L}/u.test(after)))
        return 'frame';
    if (NOTE.test(before) || NOTE.test(after) || RERUN.test(before))
        return 'note';
    if (isAlarming)
        return 'problem';
    if (PASSED.test(text) || FIGURES.test(text) || LISTED_TEST.test(before))
        return 'nothing';
    if (after === '' && /^\W*\w+: \W?$/.test(before) && PASSED.test(above))
        return 'nothing';
    const isRoutine = CHATTER.test(before) || role_CLOCK.test(before) || PROGRESS.test(before);
    return isRoutine && !speaksOfTrouble(text) ? 'nothing' : 'problem';
}

;// CONCATENATED MODULE: ./src/match/any/rows.ts
// Many tools name a file once, above rows that give only a position.





const MOST_LINES_BETWEEN = 12;
const LONGEST_HEADING = 400;
// A bullet, a severity or a rule's code, but not the sign of a diff or of a number
const LEAD = String.raw `^(?!\s*[+-]+\d)(?<lead>[^\w\[(]*(?:(?:\[?(?:error|warn(?:ing)?|info|[A-Z](?=[\]: ]))\]?|[A-Z]+-?\d+):? +)?)`;
const row = (source) => new RegExp(LEAD + source, 'i');
const ROWS = [
    // ERROR: 0:12: text, where a shader's compiler numbers its inputs
    row(String.raw `(?<=[A-Z]: )0:(?<line>\d+)(?=:)`),
    // 1: warning at line 12, col 3
    new RegExp(String.raw `^\d+[:.)] (?<lead>\w+) (?:at|on) ${WORDED}`, 'i'),
    // W: 12, 3: text
    row(String.raw `(?<=: +)(?<line>\d+), *(?<column>\d+)(?=:)`),
    //   12:3  text      12:3-12:9  text      (12,3): text      [12]:text
    row(String.raw `(?=[1-9]\d*:\d+(?![\d.]|:\d+\s))${NUMBERS}(?=[\s:])`),
    row(String.raw `[(\[](?<line>\d+)(?:[,:] ?(?<column>\d+)|(?:, \d+)+)?[)\]](?=:|(?<=[,:] ?\d+.) )`),
    // L12 text      L:  12 | P:  3 | text
    row(String.raw `L:? *(?<line>\d+)(?:[ |:,]+[CP]?:? *(?<column>\d+))?\b`),
    //   12 | text      12: text      12     text
    row(String.raw `(?<line>\d+)(?:-(?<lastLine>\d+))?(?:(?: *[|│] *| {2,})(?<column>\d+))?(?=(?: *[|│:] +| {2,}|\t)\W{0,2}[a-z])`),
    // A quoted line:      12 | source
    row(String.raw `(?<line>\d+) *[|│┃┆]`),
    ALONE,
    IN_PASSING,
];
// `Checking a.c`, `FILE: a.c` or `== [a.c]`, but not `python a.py`, which may be about any file
const INTRODUCES = /(?:^|:|\b(?:in|file|for|of|line|fail(?:ed)?|errors?|warnings?|[a-z]+ing))[^A-Za-z]*$/i;
// A rule, not a file:      python.security.audit.eval
const DOTTED_NAME = /^(?:[\w-]+\.){3}[\w.-]*\w{4}$/;
const COMMAND = /^\s*[$+>] |\b(?:running|executing|using|loading|config\w*)\b/i;
/** Finds the rows of a page, which must be asked for from top to bottom. */
class Rows {
    page;
    last;
    constructor(page) {
        this.page = page;
    }
    at(at) {
        const text = this.page.lines[at] ?? '';
        for (const spelling of ROWS) {
            const position = spelling.exec(text);
            if (!position)
                continue;
            const heading = this.headingAbove(at);
            this.last = { at, heading };
            const place = { ...positionOf(position), file: heading?.file };
            const source = heading && sourceWith(this.page, place, at);
            if (!source || (heading.hasPosition && hasGutter(text)))
                return undefined;
            if (quotesSource(text, source, place.line ?? 0) || (hasGutter(text) && isPointer(this.page.lines[at + 1]))) {
                return this.isSingledOut(at) && !heading.hasPosition ? { place, source, before: '', after: '' } : undefined;
            }
            const before = position.groups?.lead ?? text.slice(0, position.index);
            return { place, source, before, after: text.slice(position.index + position[0].length) };
        }
        return undefined;
    }
    /** Whether a quoted line is the one at fault, and not just near it. */
    isSingledOut(at) {
        const [above = '', text = '', below = ''] = [-1, 0, 1].map((step) => this.page.lines[at + step]);
        return isPointer(below) || (hasGutter(text) && (/^\s*>/.test(text) || !(hasGutter(above) || hasGutter(below))));
    }
    /** The nearest line that names a file decides, also against: its rows are not those of an earlier file. */
    headingAbove(row) {
        for (let at = row - 1; at >= Math.max(0, row - MOST_LINES_BETWEEN); at--) {
            if (at === this.last?.at)
                return this.last.heading;
            const text = this.page.lines[at] ?? '';
            if (text.length > LONGEST_HEADING)
                continue;
            const paths = pathsIn(this.page, at).filter(({ ours, file, start }) => ours ||
                /^(?!\/\/|https?:).*[\\/]/.test(file) ||
                (file === text.slice(start).trim() && !/\w/.test(text.slice(0, start)) && !DOTTED_NAME.test(file)));
            const [path] = paths;
            if (!path)
                continue;
            const lead = text.slice(0, path.start);
            if (paths.length > 1 || !path.ours || !INTRODUCES.test(lead) || COMMAND.test(lead))
                return undefined;
            return { file: path.file, hasPosition: mentionsIn(this.page, at).length > 0 };
        }
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/match/any/spots.ts
// Finds the lines that name a place, and which of them tell of the same problem.









const LONGEST_LINE = 4000;
const MOST_BETWEEN_FRAMES = 3;
const MOST_BETWEEN_NOTES = 11;
/** The message or the excerpt below a place may name its line once more. */
function restates(mention, at, last) {
    if (last?.role !== 'problem' || at - last.at > MOST_BETWEEN_NOTES)
        return false;
    const { file, line, column } = mention.place;
    if (line !== last.place.line || file !== last.place.file)
        return false;
    const isBare = column === undefined && ownWords(mention).length === 0 && !mention.after.startsWith(':');
    return isBare || (last.at === at - 1 && ownWords(last).every(isOnlyLabel));
}
/** Output that names its parts needs no more reading. */
function scan(page) {
    const [rows, records] = [new Rows(page), new RecordReader(page.lines)];
    const spots = [];
    const readings = [];
    for (let at = 0; at < page.lines.length; at++) {
        const text = page.lines[at] ?? '';
        const named = records.at(at);
        if (named) {
            for (const fields of named.records) {
                const finding = findingOf(fields);
                if (finding && sourceWith(page, finding, at))
                    readings.push({ finding, at, graded: 'severity' in fields });
            }
            at = named.end - 1;
        }
        else if (text.length <= LONGEST_LINE && /\d/.test(text)) {
            const mention = mentionsIn(page, at)[0] ?? rows.at(at);
            if (mention && !restates(mention, at, spots.at(-1))) {
                spots.push({ ...mention, at, role: roleOf(mention, page.lines, at) });
            }
        }
    }
    return { spots, readings };
}
function belongsTo(group, spot, lines) {
    const [head] = group;
    const last = group.at(-1) ?? head;
    if (spot.at - last.at - 1 > (spot.role === 'frame' ? MOST_BETWEEN_FRAMES : MOST_BETWEEN_NOTES))
        return false;
    if (spot.role === 'note')
        return true;
    if (lines.slice(last.at + 1, spot.at).some((text) => (0,message_text/* isBlank */.z3)(text) || severityIn([text])))
        return false;
    if (spot.role === 'frame')
        return true;
    const isDeeper = (0,message_text/* indentOf */._j)(lines[spot.at] ?? '') > (0,message_text/* indentOf */._j)(lines[head.at] ?? '');
    return isDeeper && !severityIn(ownWords(spot)) && /^\W*$/.test(head.before) === /^\W*$/.test(spot.before);
}
function grouped(spots, lines) {
    const groups = [];
    for (const spot of spots) {
        const group = groups.at(-1);
        if (group && spot.role !== 'nothing' && group[0].role !== 'nothing' && belongsTo(group, spot, lines))
            group.push(spot);
        else
            groups.push([spot]);
    }
    return groups;
}

;// CONCATENATED MODULE: ./src/match/any/stacks.ts
// Programs print stacks for many reasons, and go on after most of them.


/** A stack this near the end of the output may be what ended it. */
const LAST_LINES = 40;
const TITLE_LINES = 8;
const ON_PURPOSE = /^\W*Trace\b|deprecat/i;
// A step on the way to an error, which has a place of its own:      … while evaluating
const A_STEP = /^… while /;
const OF_A_TEST = /FAIL|\bFail(?:ed|ure)\b(?! to)|not ok|[✖✘×✗❌●]|[Aa]ssert|[Ee]xpect|^\s*\d+\) /;
/** Whether the stack on the lines from `first` to `last`, which has this message, tells of a failure. */
function isFailure(lines, first, last, message) {
    const [title = ''] = message;
    if (ON_PURPOSE.test(title) || (severityIn([title]) ?? 'error') !== 'error')
        return false;
    if (A_STEP.test(message.at(-1) ?? ''))
        return false;
    if (lines.length - last <= LAST_LINES)
        return true;
    if (message.some(isLogLine))
        return false;
    if (first === last && message.some(speaksOfTrouble))
        return true;
    return [...lines.slice(Math.max(0, first - TITLE_LINES), first), ...message].some((text) => OF_A_TEST.test(text));
}

;// CONCATENATED MODULE: ./src/match/any/reader.ts








const reader_toRemark = (spot) => ({ ...spot.place, message: ownWords(spot).map(withoutLabel).join(' ') });
/** The severity in the problem's own text, else that of the line or the section that introduces it. */
function reader_severityOf(head, texts, { lines, at, from }) {
    const overhead = at > from ? (lines[at - 1] ?? '') : '';
    // sbt prints a failed test at the level `info`.
    if (/\bFAILED\b/.test(overhead) && /^\[info\]/.test(head.before))
        return 'error';
    const introduced = overhead.endsWith(':') ? severityIn([overhead]) : undefined;
    return (severityIn([head.before, ...texts.slice(0, 2)]) ?? introduced ?? severityOfSection(titlesOf(lines, at)[0] ?? ''));
}
/** The problem that a group tells of, if any, and the first line below its message. */
function read(group, lines, from, to) {
    const [head, second] = group;
    const last = group.at(-1) ?? head;
    const stack = group.filter((spot) => (spot === head || spot.role === 'frame') && spot.source);
    const endsInnermost = /most recent call last/i.test(lines[head.at - 1] ?? '');
    const home = endsInnermost ? stack.at(-1) : stack[0];
    if (!home || head.role === 'nothing' || head.role === 'note')
        return { end: last.at + 1 };
    const around = { lines, at: head.at, from, to: second?.at ?? to };
    const isStack = head.role === 'frame';
    const told = (endsInnermost ? toldBelow(last, { ...around, at: last.at, to }) : undefined) ?? toldAt(head, around, isStack);
    const end = Math.max(last.at + 1, told.end);
    const texts = told.texts.map((text) => text.trim());
    const code = texts.slice(0, 2).map(codeIn).find(Boolean);
    const message = messageOf(texts, code);
    if (!message || (isStack && !isFailure(lines, head.at, last.at, texts)))
        return { end };
    const severity = reader_severityOf(head, texts, around);
    const others = group.filter((spot) => spot !== home && spot.source);
    const finding = {
        ...home.place,
        source: quotedBelow(lines, home.at, home.place.line),
        severity: severity ?? 'error',
        message,
        code,
        notes: others.slice(0, message_text/* MAX_FRAMES */.Wi).map(reader_toRemark),
    };
    return { reading: { finding, at: home.at, graded: severity !== undefined }, end };
}
/** The problems in the output of a tool that no matcher knows. Each is on a line of a file of the repository. */
function readAny(page) {
    const { lines } = page;
    const { spots, readings } = scan(page);
    const groups = grouped(spots, lines);
    let from = 0;
    for (const [index, group] of groups.entries()) {
        const { reading, end } = read(group, lines, from, groups[index + 1]?.[0].at ?? lines.length);
        if (reading)
            readings.push(reading);
        from = end;
    }
    return readings.sort((a, b) => a.at - b.at);
}

// EXTERNAL MODULE: ./src/place/settle.ts
var settle = __webpack_require__(94688);
;// CONCATENATED MODULE: ./src/diagnose/any-tool.ts




const MOST_MEGABYTES = 16;
/** How much of a command's output is kept for the reader when the user has asked for it. */
const KEPT_WHEN_NAMED = MOST_MEGABYTES * 1024 * 1024;
const TOO_LONG = `matchers: 'any' reads the start and the last ${MOST_MEGABYTES} MB of a command's output, and this one printed more, so it may have missed problems. A pattern in error-match or warning-match reads all of it.`;
/** `a.t:12: check failed` says little, but it does say which check. */
const isOfSubstance = ({ message }) => !(0,repeats/* onlyRepeatsFailure */.f7)(message) || /^(?:test|check|spec) failed\W*$/i.test(message);
function pageOf(stream, locator, originAt) {
    return {
        lines: stream.map(({ text }) => text),
        sourceOf(place, at) {
            // Most of what is asked about is no file at all, and the disk need not hear of it.
            if (!locator.hasNameOf(place.file ?? ''))
                return undefined;
            const { file } = locator.locate(place, originAt(at));
            return file !== null && locator.isSource(file) ? locator.linesOf(file) : undefined;
        },
    };
}
/** Returns a test of whether a problem is one of the known ones, or one of their notes, read again. */
function repeatTest(known) {
    const placeOf = ({ file, line }) => `${line} ${file}`;
    const byPlace = new Map();
    for (const problem of known)
        for (const place of [problem, ...problem.notes])
            byPlace.set(placeOf(place), problem);
    return (problem, { graded }) => {
        const other = byPlace.get(placeOf(problem));
        if (!other)
            return false;
        // An error can share its line with another tool's warning.
        const isWorse = graded && problem.severity === 'error' && other.severity !== 'error';
        return !isWorse || problem.message.includes(other.message.split('\n', 1)[0] ?? '');
    };
}
/** The problems that the reader for any tool finds in a command's output, beyond those that are known already. */
function problemsOfAnyTool(lines, known, where) {
    const { locator, cwd, project, command } = where;
    const repeats = repeatTest(known);
    const streams = new Map();
    for (const line of lines)
        (streams.get(line.stream) ?? streams.set(line.stream, []).get(line.stream))?.push(line);
    return [...streams.values()].flatMap((stream) => {
        const originAt = (at) => ({ announced: stream[at]?.announced ?? [], cwd, project });
        const page = pageOf(stream, locator, originAt);
        const placed = readAny(page);
        // A file's name also stands alone as the heading of its problems.
        const headings = new Set(placed.map(({ finding }) => finding.file));
        const listed = readListedFiles(page).filter(({ finding }) => !headings.has(finding.file));
        return [...placed, ...listed].flatMap((reading) => {
            const problem = (0,settle/* settle */.G)(reading.finding, { locator, origin: originAt(reading.at), matcher: 'any', command });
            return problem?.file && isOfSubstance(problem) && !repeats(problem, reading) ? [problem] : [];
        });
    });
}

;// CONCATENATED MODULE: ./src/match/reading/grepped.ts
/** grep prints a place and then text from that line, which only the source can tell from a message. */
const unlessGrepped = ({ message }) => ({
    unlessSource: (source, line) => message !== undefined && Boolean(source[line - 1]?.includes(message)),
});

;// CONCATENATED MODULE: ./src/match/reading/c/gcc-excerpt.ts
//    12 |   int n = size(list);      gcc 9 and clang 17 onwards
//       |           ^~~~
//   +++ |+#include <list.h>
const gcc_excerpt_GUTTER = /^ *(?:(?:\d+|\+\+\+) )?\||^ *\.{3,}$/;
const NUMBERED = /^ *(?<line>\d+) \| ?/;
// The second of two lines without a gutter, from older versions.
const CARETS = /^[ \t~]*\^[ ~^]*$/;
const gcc_excerpt_hasGutter = (line) => gcc_excerpt_GUTTER.test(line);
function extend(place, carets) {
    const caret = carets?.indexOf('^') ?? -1;
    if (carets === undefined || caret < 0 || place.column === undefined)
        return;
    let width = 0;
    while (carets[caret + width + 1] === '~')
        width++;
    if (width > 0)
        place.endColumn ??= place.column + width;
}
/** Reads the source that is quoted from line `at` on into `place`, and returns the offset of the line after it. */
function readExcerpt(log, at, place) {
    let end = at;
    for (let line = log.line(end); line !== undefined && gcc_excerpt_GUTTER.test(line); line = log.line(++end)) {
        const numbered = place.source === undefined ? NUMBERED.exec(line) : null;
        if (numbered && Number(numbered.groups?.line) === place.line) {
            place.source = line.slice(numbered[0].length);
            const below = log.line(end + 1);
            if (below !== undefined && !NUMBERED.test(below))
                extend(place, below);
        }
    }
    if (end > at)
        return end;
    const carets = log.line(at + 1);
    if (carets === undefined || !CARETS.test(carets))
        return at;
    place.source = log.line(at);
    extend(place, carets);
    return at + 2;
}

;// CONCATENATED MODULE: ./src/match/reading/code-frame.ts


//   > 3 │ const spare = 1
const code_frame_NUMBERED = /^[ >]*(?<line>\d+) ?[│|](?: (?<source>.*))?$/;
//       ·       ──┬──
const DRAWN = /^ *(?:[│·╷╵╰]|─+╯)/;
const isBoxed = (line) => DRAWN.test(line) || /^ *> \d+ ?\||^[ >\d]*│/.test(line);
/** Reads the source that is quoted at an offset into `place`, boxed or as gcc does. Returns the offset after it. */
function readCodeFrame(log, at, place) {
    const start = log.line(at)?.trim() === '' ? at + 1 : at;
    const frame = (0,reading_fields/* linesWhile */.DX)(log, start, (line) => isBoxed(line) || code_frame_NUMBERED.test(line) || /^ +\|/.test(line));
    if (!frame.some(isBoxed))
        return readExcerpt(log, at, place);
    const quoted = frame.map((line) => code_frame_NUMBERED.exec(line)?.groups).find((row) => Number(row?.line) === place.line);
    place.source ??= quoted?.source;
    return start + frame.length;
}

;// CONCATENATED MODULE: ./src/match/scan/openings.ts
// What the source of a cue says about its first character. A full parser would take longer to load than this saves.
const TOKEN = /\\.|\[(?:\\.|[^\]])*\]|\{[\w,]+\}|./sy;
const STRUCTURE = /\\.|\[(?:\\.|[^\]])*\]|[()]/gs;
const STRUCTURE_AND_BARS = /\\.|\[(?:\\.|[^\]])*\]|[()|]/gs;
const LITERAL = /^(?:[^.]|\\\W)$/;
const OPTIONAL = /^(?:[?*]|\{0)/;
/** A blank, its quantifier, or a look behind. */
const BEFORE_TEXT = /^(?:[ ?*+]|\\t|\[ \\t\]|\{[\d,]+\}|\(\?<[=!].*)$/s;
/** Escapes that are no single character, or not all of one. */
const UNCLEAR = /^(?:\\[bBcukx1-9]|[$^])/;
/** Where the group that opens at `start` ends. */
function endOfGroup(source, start) {
    let depth = 0;
    STRUCTURE.lastIndex = start;
    for (let found = STRUCTURE.exec(source); found; found = STRUCTURE.exec(source)) {
        if (found[0] === '(')
            depth++;
        else if (found[0] === ')' && --depth === 0)
            return STRUCTURE.lastIndex;
    }
    return source.length;
}
/** Each token that is in no group, and each outermost group, in order. */
function elementsOf(source) {
    const elements = [];
    for (let start = 0, end = 0; start < source.length; start = end) {
        TOKEN.lastIndex = start;
        end = source[start] === '(' ? endOfGroup(source, start) : TOKEN.test(source) ? TOKEN.lastIndex : source.length;
        elements.push(source.slice(start, end));
    }
    return elements;
}
function alternativesOf(source) {
    const alternatives = [];
    let [start, depth] = [0, 0];
    for (const { 0: token, index } of source.matchAll(STRUCTURE_AND_BARS)) {
        depth += Number(token === '(') - Number(token === ')');
        if (token !== '|' || depth > 0)
            continue;
        alternatives.push(source.slice(start, index));
        start = index + 1;
    }
    return [...alternatives, source.slice(start)];
}
/** The elements, each one character wide, that a match can start with. Undefined stands for any character. */
function firstElementsOf(elements) {
    const [first, next = '', ...rest] = elements;
    if (first?.startsWith('(?<') || first?.startsWith('(?!'))
        return firstElementsOf(elements.slice(1));
    if (first === undefined || UNCLEAR.test(first) || /^\((?!\?:)/.test(first))
        return undefined;
    const choices = first.startsWith('(')
        ? alternativesOf(first.slice(3, -1)).map((one) => firstElementsOf(elementsOf(one)))
        : [[first]];
    if (OPTIONAL.test(next))
        choices.push(rest[0] === '?' ? undefined : firstElementsOf(rest));
    return choices.includes(undefined) ? undefined : choices.flatMap((choice) => choice ?? []);
}
/** Few alternatives open in a way of their own. */
const compiled = new Map();
function testOf(elements) {
    const firsts = firstElementsOf(elements);
    if (!firsts)
        return () => true;
    if (firsts.every((first) => LITERAL.test(first)))
        return (char) => firsts.some((first) => first.at(-1) === char);
    const source = firsts.join('|');
    const pattern = compiled.get(source) ?? new RegExp(source);
    compiled.set(source, pattern);
    return (char) => pattern.test(char);
}
function openingOf(alternative) {
    const elements = elementsOf(alternative);
    const admits = testOf(elements);
    if (!admits(' ') && !admits('\t'))
        return { admits, admitsBlanksThen: () => false };
    const text = elements.findIndex((element) => !BEFORE_TEXT.test(element));
    const rest = testOf(text < 0 ? [] : elements.slice(text));
    return { admits, admitsBlanksThen: rest(' ') || rest('\t') ? () => true : rest };
}

;// CONCATENATED MODULE: ./src/match/shapes/fields.ts
// The fields that the pattern of a shape names in braces. Free text is bounded or last, which keeps patterns linear.
const fields_PATH = String.raw `(?:file:/{2,3})?(?:[A-Za-z]:)?[^\s:][^:]{0,400}?`;
const SEVERITY = '(?:[Ff]atal )?[Ee]rror|ERROR|[Ww]arn(?:ing)?|WARN(?:ING)?|[Ff]atal|FATAL|SEVERE|CRITICAL|[Ii]nfo|INFO(?:RMATION(?:AL)?)?|[Nn]ote|[Hh]int|[Rr]emark|style';
const FIELDS = {
    file: fields_PATH,
    line: String.raw `\d+`,
    column: String.raw `\d+`,
    endLine: String.raw `\d+`,
    endColumn: String.raw `\d+`,
    severity: SEVERITY,
    code: String.raw `[A-Za-z@][\w./@:-]{0,80}`,
    message: String.raw `\S.*?`,
};
/** Words that are passed over, and the usual severities for a group that adds others. */
const UNNAMED = { text: '.{0,200}?', grade: SEVERITY };
/** `{file.c|h}` is a file with one of these endings, and `{place}` is `file:line` with perhaps a column. */
const fields_PLACE = /\{place([^}]*)\}/g;
const FIELD = /\{([a-z][A-Za-z]+)(?:\.([^}]+))?\}/g;
const withPlacesSpelt = (source) => source.replace(fields_PLACE, '{file$1}:{line}(?::{column})?');
/** The source of a plain regular expression. */
function withFieldsSpelt(source) {
    return withPlacesSpelt(source).replace(FIELD, (_, name, endings) => UNNAMED[name] ?? `(?<${name}>${FIELDS[name]}${endings ? `\\.(?:${endings})` : ''})`);
}

;// CONCATENATED MODULE: ./src/match/shapes/cue.ts


const FREE = '\0';
const FREE_FIELD = /\{(?:file|message|text)(?:\.([^}]+))?\}/g;
const QUANTIFIER = /^(?:[?*+]|\{[\d,]+\})$/;
const cue_OPTIONAL = /(?:(?<!\\)[?*]|\{0,\d*\})$/;
/** Free text, or a group that holds some or looks to the end of the line. */
const UNFIT = new RegExp(String.raw `${FREE}|\.\*|\$\)`);
/** A cue that opens so would be tried on most lines. */
const COMMON_START = /^(?:\(\?<\w+>)?(?:\\w|\[\\w|\[a-z| \+)/;
const NOT_LITERAL = /\\[dw]|\(\?(?:<\w+>|.)|\[.*?\]|\{[\d,]+\}|[\\{}()+]/g;
const GROUP_NAME = /\(\?<\w+>/g;
/** The stretches of a pattern between its free text, as terms. The ending of a file belongs to the stretch after it. */
function stretchesOf(line) {
    const marked = withPlacesSpelt(line.source).replace(FREE_FIELD, (_, endings) => endings ? `${FREE}\\.(?:${endings})` : FREE);
    const terms = [];
    for (const element of elementsOf(marked))
        terms.push(QUANTIFIER.test(element) ? terms.pop() + element : element);
    const stretches = [[]];
    for (const term of terms) {
        if (UNFIT.test(term))
            stretches.push([]);
        else
            stretches.at(-1)?.push(term);
    }
    return stretches;
}
function cueIn(stretch, startsLine) {
    const terms = stretch.slice(0, stretch.findLastIndex((term) => !cue_OPTIONAL.test(term)) + 1);
    const required = terms.filter((term) => !cue_OPTIONAL.test(term));
    const weight = required.join('').replace(NOT_LITERAL, '').length;
    const source = terms.join('');
    if (startsLine && weight > 0 && !COMMON_START.test(source))
        return { kind: 'lineStart', source, weight };
    const colon = terms.indexOf(':');
    if (colon < 0)
        return undefined;
    const [before, after] = [terms.slice(0, colon).join(''), terms.slice(colon + 1).join('')];
    return { kind: 'afterColon', source: before ? `(?<=${before}:)${after}` : after, weight };
}
/** The most demanding stretch of the shape's line that starts the line or holds a colon. */
function cueOf({ line }) {
    const cues = stretchesOf(line).flatMap((stretch, index) => cueIn(stretch, index === 0) ?? []);
    const [best] = cues.sort((a, b) => b.weight - a.weight);
    if (!best?.source)
        throw new Error(`${line} needs a fixed start or a colon`);
    return best;
}
/** The cues of the shapes, joined with those that were written for the same matcher. */
function cuesOf(shapes, written = {}) {
    const derived = shapes.map(cueOf);
    const cues = { ...written };
    for (const kind of new Set(derived.map((cue) => cue.kind))) {
        const sources = new Set(derived.filter((cue) => cue.kind === kind).map(({ source }) => source));
        const joined = withFieldsSpelt([...sources].join('|')).replace(GROUP_NAME, '(?:');
        cues[kind] = new RegExp(cues[kind] ? `${cues[kind].source}|${joined}` : joined);
    }
    return cues;
}

;// CONCATENATED MODULE: ./src/match/shapes/record.ts

const MOST_BETWEEN = 20;
const MOST_FURTHER = 200;
const MOST_ABOVE = 4;
const record_WORD = /[\p{L}\d]/u;
const record_compiled = new Map();
/** The fields that a line gives, if it fits the pattern. */
function fieldsOf(pattern, line) {
    let whole = record_compiled.get(pattern);
    if (!whole) {
        whole = new RegExp(`^(?:${withFieldsSpelt(pattern.source)})$`);
        record_compiled.set(pattern, whole);
    }
    const match = line === undefined ? null : whole.exec(line.trimEnd());
    if (!match)
        return undefined;
    const fields = {};
    for (const name in match.groups)
        if (match.groups[name])
            fields[name] = match.groups[name];
    return fields;
}
/** The lines with words among the few above an offset, nearest first. */
function wordsAbove(log, from = 0) {
    const lines = Array.from({ length: MOST_ABOVE }, (_, index) => log.line(from - 1 - index) ?? '');
    return lines.filter((line) => record_WORD.test(line));
}
function findBelow(shape, pattern, log, from) {
    for (let at = from; at < from + MOST_BETWEEN; at++) {
        const fields = fieldsOf(pattern, log.line(at));
        if (fields)
            return { at, fields };
        if (fieldsOf(shape.line, log.line(at)))
            break;
    }
    return undefined;
}
/** The fields of each further line of the message. */
function furtherLines({ line, more, until }, log, from) {
    const lines = [];
    for (let text = log.line(from); text !== undefined; text = log.line(from + lines.length)) {
        if (!(more || until) || lines.length === MOST_FURTHER || fieldsOf(line, text))
            break;
        const last = until && fieldsOf(until, text);
        if (last)
            return [...lines, last];
        const fields = more ? fieldsOf(more, text) : { message: text };
        if (!fields)
            break;
        lines.push(fields);
    }
    return until ? [] : lines;
}
/** Reads on below the cued line, and adds to the fields that are known. */
function readRecord(shape, known, log) {
    const fields = { ...known };
    const breaks = [];
    let end = 1;
    for (const pattern of shape.below ?? []) {
        const found = findBelow(shape, pattern, log, end);
        if (!found)
            return undefined;
        Object.assign(fields, found.fields);
        breaks.push(end);
        end = found.at + 1;
    }
    const further = furtherLines(shape, log, end);
    fields.code ??= further.find(({ code }) => code)?.code;
    end += further.length;
    return { fields, more: further.flatMap(({ message }) => message ?? []), breaks: [...breaks, end], end };
}

;// CONCATENATED MODULE: ./src/match/shapes/shaped.ts





function gradeOf({ grades, severity, ifPassed }, word) {
    const grade = word ? (grades?.[word] ?? (0,reading_fields/* severityOf */.xJ)(word)) : severity;
    return grade ? { severity: grade, ifPassed } : { severity: 'error', ifPassed: ifPassed ?? 'warning' };
}
function matchOf(shape, { fields, more, breaks, end }, log) {
    const { tentative, unformatted } = shape;
    const first = fields.message ?? shape.message ?? (more.length > 0 ? '' : (log.line(0) ?? ''));
    const finding = {
        ...(0,reading_fields/* placeOf */.$t)(fields),
        ...gradeOf(shape, fields.severity),
        code: fields.code,
        message: (0,message_text/* paragraph */.FY)([first, ...more]),
        tentative,
        unformatted,
        ...shape.details?.(fields),
    };
    if (shape.columnsFromZero && finding.column !== undefined)
        finding.column++;
    // The next row of a table can look like quoted source.
    const quotations = breaks.filter((at) => !fieldsOf(shape.line, log.line(at)));
    const lines = Math.max(end, ...quotations.map((at) => readCodeFrame(log, at, finding)));
    return { lines, findings: [finding] };
}
function readerOf(shape) {
    /** The latest heading, and the last line with words that was read under it. */
    let table;
    const fieldsAbove = (log) => {
        const { above, heading } = shape;
        if (!heading)
            return above ? fieldsOf(above, wordsAbove(log)[0]) : {};
        const [nearest, next] = wordsAbove(log);
        if (table && nearest === table.last)
            return table.fields;
        return fieldsOf(heading, nearest) ?? fieldsOf(heading, next);
    };
    return (line, log) => {
        const own = fieldsOf(shape.line, line);
        if (!own || shape.unless?.test(line))
            return undefined;
        const above = fieldsAbove(log);
        const record = above && readRecord(shape, { ...above, ...own }, log);
        if (!record)
            return undefined;
        const match = matchOf(shape, record, log);
        if (shape.heading)
            table = { fields: above, last: wordsAbove(log, match.lines)[0] };
        return match;
    };
}
/** Makes a matcher of data. Its cues are derived, and only when there is output to search. */
function shaped({ name, reads, aliases = [], shapes, otherwise }) {
    let cues;
    return {
        name,
        reads,
        aliases,
        shapes,
        get cues() {
            cues ??= cuesOf(shapes, otherwise?.cues);
            return cues;
        },
        reader() {
            const readers = shapes.map(readerOf).concat(otherwise?.reader() ?? []);
            return (line, log) => {
                for (const read of readers) {
                    const match = read(line, log);
                    if (match)
                        return match;
                }
                return undefined;
            };
        },
    };
}

;// CONCATENATED MODULE: ./src/match/tools/spellings/place-first.ts
/** `file(line)`, as in Pascal, D, Nim, Intel's compilers, PC-lint and whatever imitates MSBuild. */
const IN_BRACKETS = [
    {
        sample: 'src/a.f90(3): (col. 7) remark #15300: LOOP WAS VECTORIZED',
        line: /{file}\({line}(?:,\d+)?\): (?:\(col\. |col: ){column}\)? {severity}(?: (?<code>#?\w+))?: {message}/,
    },
    {
        sample: 'web/a.scss(3,7): Warning shorthand-values : margin can be shorter',
        line: /{file}\({line}(?:, ?{column}(?:,{endLine},{endColumn})?)?\) ?: {1,3}(?:Hint (?=w))?(?<severity>{grade}|Deprecation|message)!?(?: {1,2}\(?(?<code>[#\w][\w./-]*)\)?)? ?[:,] *{message}/,
    },
    {
        sample: 'src/a.pas(3,7) Warning: Local variable "spare" not used',
        line: /{file}\({line}(?:, ?{column})?\) {severity}: {message}(?: \[{code}\])?/,
    },
    {
        sample: 'src/a.c(3,7): Msg(4:0240) This file contains a carriage return.',
        line: /{file}\({line},{column}\): (?<severity>Msg|Err)\(\d:(?<code>\d+)\) {message}/,
        grades: { Msg: 'warning' },
    },
];
/** `"file", line 3`, as in the compilers of Oracle, IBM, TI, Green Hills, Wind River and Analog Devices. */
const IN_WORDS = [
    {
        sample: '"src/a.c", line 3.7: 1506-045 (S) Undeclared identifier totl.',
        line: /"{file}", line {line}(?:\.{column})?: (?<code>[A-Z]*[\d-]+) ?\((?<severity>[USEWI])\) {message}/,
    },
    {
        sample: '"src/a.c", line 3 (col. 7): warning #225-D: function declared implicitly',
        line: /"?{file}"?, line {line}(?:(?: \(col\. |, col(?:umn)? ){column}\)?)?: (?:\w+: +(?:\{D\} )?)?(?:catastrophic )?{severity}(?: \([A-Z]\w+\))?(?:,? \(?(?<code>[#\w][\w:-]*)\)?)?(?: \([\w ]+\))? ?:(?: +{message})?/,
        more: / {10}{message}/,
    },
    {
        sample: '"src/a.asm", WARNING! at line 3: [W0001] Unexpected trailing operand',
        line: /"{file}", {severity}! +at line {line}:(?: \[{code}\])?(?: {message})?/,
        more: / {2,}{message}/,
    },
    {
        sample: '"src/a.c",3  Severity-Low[MISRAC2012-Rule-8.4]:The definition has no declaration.',
        line: /"{file}",{line} +Severity-(?<severity>\w+)\[(?<code>[^\]]+)\]: ?{message}/,
    },
    {
        sample: 'manifests/a.pp - WARNING: double quoted string containing no variables on line 3 (check: quotes)',
        line: /{file} - (?<severity>ERROR|WARNING): {message} on line {line}(?: \(check: {code}\))?/,
    },
    {
        sample: 'src/a.c  3  Warning 534: Ignoring return value of function',
        line: /{file} {2}{line} {2}{severity} (?<code>\d+): {message}/,
    },
];
/** `file:line`, then a severity that is not spelt in GNU's way. */
const WITH_COLONS = [
    {
        sample: 'views/a.haml:3:7 [W] LineLength: Line is too long. [96/80]',
        line: /{file}:{line}(?::{column}:?|:?(?= \[(?:[EWCRF]|warning|error)\])) \[(?<severity>[EWCRFI]|{grade})\]:? (?:(?<code>[A-Z][\w/]+): )?{message}/,
    },
    {
        sample: "Error: src/a.html:3:7 - error NG8001: 'shop-cart' is not a known element",
        line: /(?:Error: |Warning: )?{place}(?::| -)? {1,3}{severity} \(?(?<code>[A-Za-z#]{0,12}-?\d[\w.-]*|ts\(\d+\))\)?: {message}/,
    },
    {
        sample: 'src/a.js:3:7: WARNING - [JSC_UNREACHABLE_CODE] unreachable code',
        line: /{file}:{line}:{column}(?::| -)? {1,3}{severity}(?::| -| ) {0,9}(?:\[{code}\] )?{message}/,
    },
    // With no column, a level in capitals would be a logger's.
    {
        sample: 'src/a.h:3 Warning: Unsupported xml/html tag <item> found',
        line: /{file}:{line} (?<severity>Warning|Error): {message}/,
    },
    {
        sample: 'src/a.js:3: WARNING - unreachable code\n  return;\n  ^',
        line: /{file.js}:{line}: (?<severity>WARNING|ERROR) - (?:\[{code}\] )?{message}/,
        below: [/\s*\^+/],
        unless: undefined,
    },
    {
        sample: 'src/a.xml:3: parser error : Opening and ending tag mismatch',
        line: /{file}:{line}: (?:element [\w:-]+: )?(?:Schemas )?(?:parser|validity|namespace) {severity} : {message}/,
    },
    {
        sample: 'src/a.hx:3: characters 7-9 : Warning : Unused variable',
        line: /{file.hx}:{line}: (?:characters {column}-\d+|lines \d+-\d+) : (?:{severity} : )?{message}/,
    },
    {
        sample: 'manifests/a.pp:3:autoloader_layout:ERROR:shop not in autoload module layout',
        line: /{file}:{line}:(?<code>\w+):(?<severity>ERROR|WARNING):{message}/,
    },
];

;// CONCATENATED MODULE: ./src/match/tools/spellings/severity-first.ts
/** Loggers start with a level too, so each of these has a column, a rule or words of its own. */
const SEVERITY_FIRST = [
    {
        sample: '[WARN] src/a.xml:3:7: Line is longer than 80 characters. [LineLength]',
        line: /\[(?<severity>ERROR|WARN(?:ING)?|error|warn(?:ing)?|CRITICAL|HIGH|MEDIUM|LOW|STYLE)\] {file}:(?:line )?{line}:(?:column )?{column}(?:: ?| ){message}(?: \[{code}\])?/,
    },
    {
        sample: '[INFO] src/a.xml:3: Line has trailing spaces. [RegexpSingleline]',
        line: /\[{severity}\] {place}: {message} \[(?<code>[A-Z][a-z]+[A-Za-z]*)\]/,
    },
    {
        sample: '[WARNING] src/a.xml:[3,7] (sizes) LineLength: Line is longer than 80 characters.',
        line: /\[(?<severity>ERROR|WARN(?:ING)?)\] {file}:\[{line}(?:,(?:{column}|-1))?\]:? {message}/,
    },
    {
        sample: "ERROR: /app/a.bzl:3:7: name 'totl' is not defined",
        line: /(?<severity>ERROR|WARNING|[Ee]rror|[Ww]arning): {file}:{line}:{column}:? (?:- )?{message}(?: \[{code}\])?/,
    },
    {
        sample: 'Warning: src/a.f90, line 3: Unused local variable SPARE',
        line: /(?<severity>(?:Fatal )?Error|Warning|Info|Questionable|Extension|Obsolescent|Deleted feature used)(?:\(\w+\)| (?<code>\d+))?(?:: (?:file )?| in )"?{file}"?, line {line}(?::| #) {message}/,
        more: / {6,}{message}/,
        grades: {
            Questionable: 'warning',
            Extension: 'warning',
            Obsolescent: 'warning',
            'Deleted feature used': 'warning',
        },
    },
    {
        sample: "Warning W8004 src/a.cpp 3: 'spare' is assigned a value that is never used",
        line: /\[?{severity} (?<code>[A-Za-z]{1,4}\d{3,5})\]? "?{file}"?[: ]{line}:? {1,8}{message}/,
    },
    {
        sample: "  error - lib/a.dart:3:7 - Undefined name 'totl'. - undefined_identifier",
        line: / {0,4}{severity} - {file}:{line}:{column} - {message}(?: - {code})?/,
    },
    {
        sample: "  error • Undefined name 'totl' • lib/a.dart:3:7 • undefined_identifier",
        line: / {0,4}{severity} • {message} • {file}:{line}:{column} • {code}/,
    },
    {
        sample: 'WARNING|STATIC_WARNING|UNUSED_IMPORT|/app/lib/a.dart|3|7|9|Unused import.',
        line: /(?<severity>ERROR|WARNING|INFO)\|\w+\|{code}\|{file}\|{line}\|{column}\|\d+\|{message}/,
    },
    {
        sample: 'ctc W507: ["src/a.c" 3/7] variable "spare" is possibly uninitialized',
        line: /\w{2,8} (?=(?<severity>[EWFI]))(?<code>\w\d{3,4}): \["{file}" {line}(?:\/{column})?\] {message}/,
    },
    {
        sample: 'NVFORTRAN-W-0093-Type conversion of expression performed (src/a.f90: 3)',
        line: /(?:NV|PG|F9)[A-Z\d+]{1,8}-(?<severity>[IWSF])-(?<code>\d{4})-{message} \({file}: {line}\)/,
    },
    {
        sample: 'ftn-113 crayftn: ERROR MAIN, File = a.f90, Line = 3, Column = 7\n  IMPLICIT NONE is specified.',
        line: /(?<code>\w+-\d+) \w+: {severity} {text}File = {file}, Line = {line}(?:, Column = {column})?/,
        more: / {2}{message}/,
    },
    {
        sample: 'WARNING: line length of 120 exceeds 100 columns\n#12: FILE: src/a.c:3:',
        above: /(?<severity>ERROR|WARNING|CHECK):(?:{code}:)? {message}/,
        line: /#\d+: FILE: {file}:{line}:/,
    },
    {
        sample: '[WARNING] advice defined in Trace has not been applied [Xlint:adviceDidNotMatch]\n\t/app/src/a.aj:3',
        above: /\[(?<severity>ERROR|WARNING)\] {message}(?: \[{code}\])?/,
        line: /\t{file.java|aj}:{line}/,
    },
];

;// CONCATENATED MODULE: ./src/match/tools/spellings/ungraded.ts
/** With no severity, only a rule or a column tells these from a logger that names its caller. */
const UNGRADED = [
    {
        sample: 'roles/a.yml:3: [E301] Commands should not change things',
        line: /{file}:{line}(?:[:,]{column})?: [[(](?<code>[A-Z]{1,10}\d{3,5})[\])] {message}/,
    },
    {
        sample: 'src/a.pxd:3:7: E501 line too long',
        line: /{file}:{line}(?::{column})?:? (?<code>[A-Z]{1,5}\d{3,4}):? {message}/,
    },
    {
        sample: 'a.env:3 DuplicatedKey: The PORT key is duplicated',
        line: /{file}:{line}(?: |:\t)(?<code>[A-Z][a-z]+(?:[A-Z][a-z]+)+):[ \t]{message}/,
    },
    {
        sample: "src/a.php:3\tAvoid unused local variables such as '$spare'.",
        line: /{file.java|cls|php}:{line}(?::?\t| {2,9}(?<code>[A-Z][a-z]+(?:[A-Z][a-z]*)+) {2,60}){message}/,
    },
    {
        sample: 'cmake/a.cmake:3: Lines should be <= 80 characters long [linelength]',
        line: /{file.cmake|txt|md|rst|xml|json|toml|s?css|html}:{line}: {message} [[(](?<code>[A-Za-z][\w/-]{4,40})[\])]/,
    },
    {
        sample: '[api/a.proto:3:7] Found an incorrect indentation style',
        line: /\[{file.proto}:{line}:{column}\] {message}/,
    },
    {
        sample: 'api/a.proto:3:7:Field name "Total" should be lower_snake_case.',
        line: /{file}:{line}:{column}:(?:(?<code>[\w-]+\.\w+):|(?=[A-Z][a-z]+ )){message}/,
    },
    {
        sample: 'src/a.kt:3:7: Missing newline before ")" (standard:wrapping)',
        // gcc reports on its optimisations in this way too.
        line: /{file}:{line}:{column}: (?!- |optimized:|missed:){message}(?: [[(](?<code>[a-z]+(?:[:/-][a-z]+)+|[A-Z][a-z]+(?:[A-Z][a-z]+)+)[\])])?/,
    },
];

;// CONCATENATED MODULE: ./src/match/tools/one-line.ts





// cart_test.go:42: in these languages, a place with no column is more often a logger's caller.
const CALLER = /\.(?:go|py|[cm]?[jt]s|rb|rs|lua|exs?):\d+(?!\d|[:,]\d)/;
const SHAPES = [...IN_BRACKETS, ...IN_WORDS, ...WITH_COLONS, ...SEVERITY_FIRST, ...UNGRADED];
const oneLine = shaped({
    name: 'one-line',
    reads: 'Many other spellings of a place, a severity, a rule and a message, for files of the repository',
    aliases: ['generic'],
    shapes: SHAPES.map((shape) => ({ tentative: true, unless: CALLER, details: unlessGrepped, ...shape })),
});

// EXTERNAL MODULE: ./src/problem/collection.ts + 1 modules
var collection = __webpack_require__(86801);
// EXTERNAL MODULE: ./src/problem/problem.ts
var problem_problem = __webpack_require__(4000);
;// CONCATENATED MODULE: ./src/diagnose/command-problems.ts




const command_problems_MOST_REMEMBERED = 2000;
const placeOf = ({ file, rawFile, line }) => `${line} ${file ?? rawFile}`;
/** A general shape may fit only some of what its tool prints, which leaves the rest to the reader for any tool. */
const explains = ({ severity, matcher, file, message }) => severity === 'error' && matcher !== oneLine.name && file !== null && !(0,repeats/* onlyRepeatsFailure */.f7)(message);
/** The problems of one command, on their way to those of the run. Some wait to hear how the command ends. */
class CommandProblems {
    sink;
    /** The first few, against which later readers check theirs for repeats. */
    first = [];
    /** Whether an error of substance has been placed. */
    explainFailure = false;
    waiting = new Map();
    constructor(sink) {
        this.sink = sink;
    }
    add(problem, ifPassed = problem.severity) {
        const isError = problem.severity === 'error';
        if (ifPassed === problem.severity) {
            this.sink.add(problem);
            if (this.first.length < command_problems_MOST_REMEMBERED)
                this.first.push(problem);
            this.explainFailure ||= explains(problem);
        }
        else if (isError) {
            const queue = this.waiting.get(ifPassed) ?? new collection/* Collection */.p();
            this.waiting.set(ifPassed, queue);
            queue.add(problem);
        }
    }
    withdraw(problems) {
        if (problems.size === 0)
            return;
        this.sink.withdraw(problems);
        const gone = new Set([...problems].map(problem_problem/* identity */.D));
        const knowsAll = this.first.length < command_problems_MOST_REMEMBERED;
        this.first = this.first.filter((problem) => !gone.has((0,problem_problem/* identity */.D)(problem)));
        if (knowsAll)
            this.explainFailure = this.first.some(explains);
    }
    decide(failed) {
        // What `functionMatch` returned has no place in the output, so it could not be joined with its twin there.
        const returned = new Set(this.first.filter(({ matcher }) => matcher === 'functionMatch').map(placeOf));
        for (const [ifPassed, queue] of this.waiting) {
            const severity = failed ? 'error' : ifPassed;
            if (severity === 'nothing')
                continue;
            for (const problem of queue.list()) {
                if (ifPassed !== 'nothing' || !returned.has(placeOf(problem)))
                    this.add({ ...problem, severity });
            }
            this.sink.omitted[severity] += queue.omitted.error;
        }
        this.waiting.clear();
    }
}

;// CONCATENATED MODULE: ./src/fix/moves.ts
/** More than these are a generator's new file, and no move. */
const MOST_PARTS = 20;
const moves_WORD = /\w+/g;
const LINE = /\w.*/g;
/** How much more often each piece of text is there after an edit than before. */
function balanceOf({ before, after }, piece) {
    const balance = new Map();
    for (const text of before.match(piece) ?? [])
        balance.set(text, (balance.get(text) ?? 0) - 1);
    for (const text of after.match(piece) ?? [])
        balance.set(text, (balance.get(text) ?? 0) + 1);
    return balance;
}
/** The edits of one file that lose what another gains, or gain what another loses. */
function moving(edits, piece) {
    const balances = edits.map((edit) => [...balanceOf(edit, piece)]);
    const lost = new Set(balances.flat().flatMap(([text, count]) => (count < 0 ? text : [])));
    const gained = new Set(balances.flat().flatMap(([text, count]) => (count > 0 ? text : [])));
    return edits.filter((_, index) => balances[index]?.some(([text, count]) => count !== 0 && lost.has(text) && gained.has(text)));
}
/**
 * A tool that sorts imports removes one in this hunk and adds it in that. Half of that would damage the file, so such
 * hunks share one fix. Returns it for each of their problems.
 */
function sharedFixes(hunks) {
    const diffs = new Map();
    for (const hunk of hunks) {
        const { file, message, fix } = hunk.problem;
        const key = [file, message, fix?.edits[0]?.digest].join('\0');
        if (!diffs.get(key)?.push(hunk))
            diffs.set(key, [hunk]);
    }
    const shared = new Map();
    for (const diff of diffs.values()) {
        // The same diff may have been printed twice.
        const byLine = new Map(diff.flatMap(({ problem }) => problem.fix?.edits ?? []).map((edit) => [edit.line, edit]));
        // A formatter keeps the words, also where it joins or splits the lines that it moves.
        const edits = byLine.size > 1 ? moving([...byLine.values()], diff[0]?.byFormatter ? moves_WORD : LINE) : [];
        if (edits.length > MOST_PARTS)
            continue;
        for (const { problem } of diff) {
            if (edits.some(({ line }) => line === problem.fix?.edits[0]?.line))
                shared.set(problem, { edits });
        }
    }
    return shared;
}

;// CONCATENATED MODULE: ./src/match/tools/workflow-command.ts

// ::error file=a.c,line=1,col=2,title=Lint::message
const workflow_command_COMMAND = /^\s*::(?<severity>error|warning|notice)(?: (?<properties>.*?))?::(?<message>.*)$/s;
const MESSAGE_ESCAPES = /%(?:25|0A|0D)/g;
const PROPERTY_ESCAPES = /%(?:25|0A|0D|3A|2C)/g;
function propertiesOf(text) {
    const properties = new Map();
    for (const pair of text.split(',')) {
        const equals = pair.indexOf('=');
        const value = pair.slice(equals + 1).replace(PROPERTY_ESCAPES, decodeURIComponent);
        if (equals > 0 && value)
            properties.set(pair.slice(0, equals).trim().toLowerCase(), value);
    }
    return properties;
}
function workflow_command_read(line) {
    const command = workflow_command_COMMAND.exec(line)?.groups;
    if (!command)
        return undefined;
    const properties = propertiesOf(command.properties ?? '');
    const position = (name) => {
        const value = Number(properties.get(name));
        return Number.isSafeInteger(value) && value > 0 ? value : undefined;
    };
    const title = properties.get('title');
    const text = command.message?.replace(MESSAGE_ESCAPES, decodeURIComponent).replaceAll('\r', '').trim();
    const message = text || title;
    if (!message)
        return { lines: 1, findings: [] };
    const finding = {
        file: properties.get('file'),
        line: position('line'),
        column: position('col') ?? position('column'),
        endLine: position('endline'),
        endColumn: position('endcolumn'),
        severity: (0,reading_fields/* severityOf */.xJ)(command.severity),
        message,
        code: text ? title : undefined,
    };
    return { lines: 1, findings: [finding] };
}
const workflowCommand = {
    name: 'workflow-command',
    reads: "A tool's own `::error`, `::warning` and `::notice` lines. On unless `matchers` is `none`.",
    aliases: ['workflow-commands', 'github', 'github-actions'],
    cues: { afterColon: /:(?:error|warning|notice)[ :]/ },
    reader: () => workflow_command_read,
};

;// CONCATENATED MODULE: ./src/diagnose/held-diffs.ts



const MOST_HELD = 50_000;
// @@ -3,7 +3,8 @@        Diff in /src/main.rs:12:
const HUNK_HEADING = /^(?:@@ -\d|Diff in )/;
const ROW = /^(?:[ +\\-]|$)/;
const GIT_ROW = /^(?:[ +\\@-]|(?:index|old|new|deleted|similarity|rename) )/;
/** A script's `::error::Run the generator` says no more than the diff above it. */
function held_diffs_isOfSubstance({ severity, message, matcher, file }) {
    return severity === 'error' && !(0,repeats/* onlyRepeatsFailure */.f7)(message) && (file !== null || matcher !== workflowCommand.name);
}
function withoutGitDiffs(lines) {
    let inDiff = false;
    return lines.filter(({ text }) => {
        inDiff = text.startsWith('diff --git ') || (inDiff && GIT_ROW.test(text));
        return !inDiff;
    });
}
/** The hunks in one command's output. What they mean is known only when it has ended. */
class HeldDiffs {
    hunks = [];
    unformatted = [];
    errors = 0;
    /** Is shown all problems in their order, and returns whether it keeps this one for later. */
    holds(problem, { hunk, unformatted, ifPassed } = {}) {
        if (this.hunks.length + this.unformatted.length >= MOST_HELD)
            return hunk !== undefined;
        const held = { problem, ifPassed };
        if (hunk)
            this.hunks.push({ ...held, byFormatter: hunk.formatter !== undefined, errorsBefore: this.errors });
        else if (unformatted)
            this.unformatted.push(held);
        else if (held_diffs_isOfSubstance(problem))
            this.errors++;
        return Boolean(hunk || unformatted);
    }
    /** Those that say only that a file is not formatted, where no hunk says how. */
    withoutHunks() {
        const files = new Set(this.hunks.map(({ problem }) => problem.file));
        return this.unformatted.filter(({ problem }) => !files.has(problem.file));
    }
    /** The output that may still tell of another failure: that below the last hunk, but for what git quotes. */
    below(lines) {
        if (this.hunks.length === 0)
            return withoutGitDiffs(lines);
        let at = lines.findLastIndex(({ text }) => HUNK_HEADING.test(text)) + 1;
        while (ROW.test(lines[at]?.text ?? 'the end'))
            at++;
        return lines.slice(at);
    }
    /** A formatter's diff is why a command failed unless an error follows it; any other, if there is no error at all. */
    decide(failed) {
        const shared = sharedFixes(this.hunks);
        return this.hunks.flatMap(({ problem, ifPassed, byFormatter, errorsBefore }) => {
            if (!failed && (!byFormatter || ifPassed === 'nothing'))
                return [];
            const isWhy = failed && this.errors === (byFormatter ? errorsBefore : 0);
            return { ...problem, fix: shared.get(problem) ?? problem.fix, severity: isWhy ? 'error' : 'notice' };
        });
    }
}

// EXTERNAL MODULE: ./src/fault.ts
var fault = __webpack_require__(20135);
;// CONCATENATED MODULE: ./src/match/patterns/corrections.ts
/** The sightings of a config's own pattern, open to correction. */
function correctable(scan) {
    return (window) => scan(window).map((sighting) => ({ ...sighting, correctable: true }));
}
/** The sightings of matchers that nobody asked for. They correct a pattern, or else count only as a failure's errors. */
function standingBy(scan, asked) {
    const standBy = (sighting) => ({
        ...sighting,
        finding: { ...sighting.finding, ifPassed: 'nothing' },
    });
    return (window) => scan(window).map((sighting) => (asked.has(sighting.matcher) ? sighting : standBy(sighting)));
}
const isOn = ({ line }, own) => line === own.finding.line;
function mentions({ trace = [], notes = [] }, own) {
    return [...trace, ...notes].some(({ line }) => line !== undefined && line === own.finding.line);
}
/** Of the findings in the pattern's part of the output, the one that it meant. */
function counterpart(own, nearby, taken) {
    const overlapping = nearby.filter(({ start, end }) => start < own.end && own.start < end);
    return (overlapping.find((other) => isOn(other.finding, own) && !taken.has(other)) ??
        overlapping.find(({ finding }) => isOn(finding, own) || mentions(finding, own)) ??
        overlapping.find(({ start }) => start === own.start));
}
function merged({ finding: own, lacksMessage }, known) {
    const [ownWords = '', knownWords = ''] = [own, known].map(({ message }) => message.split('\n', 1)[0]);
    const agrees = !lacksMessage && (ownWords.includes(knownWords) || knownWords.includes(ownWords));
    const ownPaths = own.file && own.line === known.line ? [own.file, ...(own.spellings ?? [])] : [];
    return {
        ...known,
        message: agrees ? own.message : known.message,
        // A pattern may strip a folder that only its author knows to be foreign.
        spellings: [...(known.spellings ?? []), ...ownPaths],
        tentative: false,
        // A passing command gains no error.
        ifPassed: known.severity === 'error' ? (own.ifPassed ?? own.severity) : undefined,
    };
}
/** Joins each correctable sighting with a built-in one of the same output. They must be sorted by their start. */
function withCorrections(sightings) {
    const owners = new Map();
    const absorbed = new Set();
    const builtIn = sightings.filter((sighting) => sighting.builtIn);
    let [first, last] = [0, 0];
    for (const own of sightings.filter((sighting) => sighting.correctable)) {
        while ((builtIn[first]?.end ?? Infinity) <= own.start)
            first++;
        while ((builtIn[last]?.start ?? Infinity) < own.end)
            last++;
        const known = counterpart(own, builtIn.slice(first, last), owners);
        if (!known)
            continue;
        absorbed.add(own);
        const rival = owners.get(known);
        if (!rival || own.finding.severity === known.finding.severity)
            owners.set(known, own);
    }
    return sightings.flatMap((sighting) => {
        const own = owners.get(sighting);
        if (own)
            return { ...sighting, matcher: own.matcher, finding: merged(own, sighting.finding) };
        return absorbed.has(sighting) ? [] : sighting;
    });
}

// EXTERNAL MODULE: ./src/text/decode.ts
var decode = __webpack_require__(74261);
// EXTERNAL MODULE: ./src/output/clean.ts
var clean = __webpack_require__(88980);
;// CONCATENATED MODULE: ./src/output/blocks.ts


const BLOCK = 1024 * 1024;
/**
 * Small strings stay in the processor's cache and in V8's young heap, and one accented letter makes only its own piece
 * take the slow way through the decoder.
 */
const PIECE = 8 * 1024;
const LF = 0x0a;
const CR = 0x0d;
/** A line that fills the block is cut before a character, or it would no longer be UTF-8. */
function lastCharacterOf(block) {
    const first = block.subarray(-4).findLastIndex((byte) => (byte & 0xc0) !== 0x80);
    return BLOCK - 4 + Math.max(0, first);
}
/** Turns bytes into blocks of clean lines, each in pieces. The cuts never depend on how the bytes arrived. */
class BlockCutter {
    current;
    take;
    block;
    filled = 0;
    inLongLine = false;
    /** The notes that take effect further on in the block. */
    coming = [];
    constructor(current, take) {
        this.current = current;
        this.take = take;
    }
    write(chunk) {
        this.block ??= Buffer.allocUnsafeSlow(BLOCK);
        for (let at = 0; at < chunk.length;) {
            const copied = chunk.copy(this.block, this.filled, at);
            at += copied;
            this.filled += copied;
            if (this.filled < BLOCK)
                continue;
            const end = this.block.lastIndexOf(LF) + 1 || this.block.lastIndexOf(CR) + 1;
            this.take(this.cut(this.block, end || lastCharacterOf(this.block)), false);
            this.inLongLine = end === 0;
        }
    }
    /** The note holds for the lines that start from here on. */
    note(note) {
        if (this.coming.at(-1)?.at === this.filled)
            this.coming.pop();
        this.coming.push({ at: this.filled, note });
    }
    end() {
        this.take(this.block ? this.cut(this.block, this.filled) : [], true);
    }
    cut(block, length) {
        const bytes = block.subarray(0, length);
        const pieces = [];
        const lineEnds = this.inLongLine ? [bytes.indexOf(LF), bytes.indexOf(CR)].filter((at) => at >= 0) : [-1];
        let noted = 0;
        for (let start = Math.min(length - 1, ...lineEnds) + 1; start < length;) {
            let next = this.coming[noted];
            for (; next && next.at <= start; next = this.coming[++noted])
                this.current = next.note;
            const end = bytes.indexOf(LF, Math.min(start + PIECE, (next?.at ?? Infinity) - 1)) + 1 || length;
            const text = (0,clean/* clean */.u)((0,decode/* decodeLines */.a9)(bytes.subarray(start, end)));
            if (text)
                pieces.push({ text, note: this.current });
            start = end;
        }
        this.coming.splice(0, noted);
        for (const later of this.coming)
            later.at -= length;
        block.copyWithin(0, length, this.filled);
        this.filled -= length;
        return pieces;
    }
}

// EXTERNAL MODULE: ./src/output/window.ts
var output_window = __webpack_require__(41705);
;// CONCATENATED MODULE: ./src/output/window-cutter.ts


const REACH_AHEAD = 256 * 1024;
const REACH_BACK = 32 * 1024;
/** How much other output may go by while a stream waits for its next lines. This bounds what all streams hold. */
const LONGEST_WAIT = 2 * 1024 * 1024;
/** Gathers the lines of one stream, and cuts them into windows. */
class WindowCutter {
    pieces = [];
    searched = 1;
    length = 1;
    add(text, { position, stream, announced }) {
        // A copy, as the caller's may hold the lines in other forms too.
        const source = { position, stream, announced };
        const last = this.pieces.at(-1);
        if (last && last.offset >= this.searched && last.text.length + text.length <= PIECE) {
            last.sources.push(source);
            last.starts.push(last.text.length);
            last.text += text;
        }
        else
            this.pieces.push({ text, offset: this.length, sources: [source], starts: [0] });
        this.length += text.length;
    }
    /** The position of the first line that has been in no window. */
    get waitingSince() {
        return this.pieces.find(({ offset }) => offset >= this.searched)?.sources[0]?.position ?? Infinity;
    }
    /** The next window, if one is due when the whole output has reached `position`. It is good until lines are added. */
    next(position) {
        const start = this.searched;
        // With many streams, their context is cut to one piece each.
        const isStale = (piece) => (0,output_window/* endOf */.pJ)(piece) < start && position - (piece.sources[0]?.position ?? 0) > LONGEST_WAIT && position < Infinity;
        this.pieces = this.pieces.filter((piece) => (0,output_window/* endOf */.pJ)(piece) > start - REACH_BACK && !isStale(piece));
        const overdue = position - this.waitingSince > LONGEST_WAIT ? position - LONGEST_WAIT / 2 : 0;
        const isDue = (piece) => (0,output_window/* endOf */.pJ)(piece) <= this.length - REACH_AHEAD || (piece.sources[0]?.position ?? 0) < overdue;
        const last = this.pieces.findLast(isDue);
        if (!last || (0,output_window/* endOf */.pJ)(last) <= start)
            return undefined;
        this.searched = (0,output_window/* endOf */.pJ)(last);
        return new output_window/* Window */.p8(this.pieces, start, this.searched);
    }
    /** Where the line that holds an offset of the last window came from. */
    sourceAt(offset) {
        const piece = this.pieces.findLast((one) => one.offset <= offset) ?? this.pieces[0];
        const at = Math.max(0, offset - (piece?.offset ?? 0));
        const index = piece?.starts.findLastIndex((start) => start <= at) ?? 0;
        const source = piece?.sources[index];
        if (!piece || !source)
            throw new Error('a stream with no lines was asked for one');
        let { position } = source;
        for (let end = piece.text.indexOf('\n', piece.starts[index]); end >= 0 && end < at; position++) {
            end = piece.text.indexOf('\n', end + 1);
        }
        return { position, stream: source.stream, announced: source.announced };
    }
}

;// CONCATENATED MODULE: ./src/output/clocks.ts
const MONTH = '(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)';
// 2024-03-09T   2024/03/09   09.03.2024   09-Mar-2024   Sat Mar  9   Mar 9, 2024
const DATE = String.raw `(?:\d{1,4}[-/.](?:\d\d?|${MONTH})[-/.]\d{1,4}|(?:[A-Z][a-z]{2},? )?(?:${MONTH} {1,2}\d\d?|\d\d? ${MONTH})(?:,? \d{4})?),?[T _]`;
// 14:02:07   14:02:07.1234567Z   14:02:07,123 +0100   2:02:07 PM   14:02:07 UTC 2024
const TIME = String.raw `\d\d?:\d\d:\d\d(?:[.,:]\d{1,9})?(?: ?[AP]M)?(?:Z| ?[+-]\d\d:?\d\d| (?:UTC|GMT|[A-Z]{1,2}[SDE]T)(?: \d{4})?)?`;
// 1710000000.123
const EPOCH = String.raw `1\d{9}(?:\.\d{1,9})?`;
const MOMENT = `(?:(?:${DATE})?${TIME}|${EPOCH})`;
// [   12.345678]   [+1.5s]   [01:07]
const ELAPSED = String.raw ` {0,6}\+?\d{1,6}(?:\.\d{1,9}s?|m?s|:\d\d(?:\.\d{1,6})?)`;
// GitLab numbers the stream after the time: 01O
const AFTER = String.raw `(?: \d\d[OE]\+|(?: \d\d[OE]|:)?(?:[ \t]|(?=\n)))`;
/** A time at the start of a line, with the space after it. */
const clocks_CLOCK = new RegExp(String.raw `(?:${MOMENT}|[[(](?:${MOMENT}|${ELAPSED})[\])])${AFTER}`, 'y');
/** What some put after each time. On only some lines it is the tool's own: a diff's `-`, or an indent. */
const SEPARATOR = /[|:-](?: |(?=\n))| /y;
const SEPARATED_CLOCK = new RegExp(`${clocks_CLOCK.source}(?:${SEPARATOR.source})?`, 'y');
/** The seconds that `docker build` prints after the number of a step. Alone, they are just a number. */
const STEP_CLOCK = /\d{1,5}\.\d{1,3}(?: |(?=\n))/y;
/** Where a sticky pattern's match at `at` ends, or `at` if there is none. */
function past(pattern, text, at) {
    pattern.lastIndex = at;
    return pattern.test(text) ? pattern.lastIndex : at;
}

;// CONCATENATED MODULE: ./src/output/label-shapes.ts

const ANT_WIDTH = '    [javac]'.length;
const LETTER = String.raw `\w\u00c0-\u1fff\u3040-\ud7ff`;
const label_shapes_WORD = `[${LETTER}@.][${LETTER}@/.:#+-]{0,100}`;
const label_shapes_WORDS = `${label_shapes_WORD}(?:(?<!:) ${label_shapes_WORD}){0,2}?`;
const FENCED = [
    // [web]       [javac]   [@shop/web]:   [1]   (api)   <db>
    String.raw ` {0,16}\[ {0,30}[\w@.](?:[^\]\n[%]|\[\w{1,9}\]){0,100}\]:?|[(<{«][\w@.][^\n)>}»]{0,60}[)>}»]:?`,
    // web-1  |   web:build |   api>   worker 3 ::
    String.raw `(?: {0,16}(?=[a-z]\S))?(?![\d ]+[|│])${label_shapes_WORDS}(?<!:)(?: {0,40}[|│┃]| ?(?:>{1,3}|[»›→])| (?:::|=>))`,
    // ctest's number of a test
    String.raw `\d{1,5}:`,
];
/** A label is followed by one space, unless it ends in a tab or is MSBuild's `12>`. */
const label_shapes_SHAPES = [
    ['step', /#\d{1,4}(?= \d{1,5}\.\d{1,3}[ \n])/y],
    // @shop/web:build:
    ['scoped', /@[\w.-]{1,60}\/[\w.-]{1,100}(?:[: ][\w:-]{1,60})?:(?=[ \n])/y],
    ['fenced', new RegExp(String.raw ` {0,6}\d{1,4}(?::\d{1,4})?>|(?:${FENCED.join('|')})(?=[ \n])`, 'y')],
    // web:build:   packages/web test:   job<tab>
    ['named', new RegExp(String.raw `${label_shapes_WORDS}(?::(?=[ \n])|(?<!:)(?: --?(?=[ \n])|\t))`, 'y')],
    ['word', /(?=\S{0,60}[A-Za-z])[^\s+#>*<-]\S{2,60}(?=[ \n])/y],
];
const label_shapes_LEVEL = 'errors?|err!?|warn(?:ings?)?|fatal|info|debug|trace|notes?|notice|hint|help|remark|success|severe|critical|fail(?:ed|ure)?|pass(?:ed)?|ok|panic|deprecated';
/** What tools say for themselves, and matchers need to see. */
const OWN = [
    // warning:   [ERROR]   PHP Fatal error:   npm ERR!   TypeError:   error[E0308]:
    new RegExp(String.raw `(?:^|[\s[(<])(?:${label_shapes_LEVEL})(?:\[.*)?[\s\]:)>|-]*$|^\W*(?:error|warning)\s`, 'i'),
    /(?:Error|Exception|Warning)\b|^[A-Za-z]\W*$/,
    // main.c:   a.c:3:1:   [a.c:3]:
    /\.[A-Za-z][\w+]{0,9}(?::\d+)*\]?(?::| -)(?:$| )/,
    // [ RUN      ]   [gw0]   <command-line>:
    /^\[(?: +[A-Z]+ +|gw\d+)\]$|^<.*>:$/,
    // Programs that sign each message, and the numbers of valgrind's processes
    /^(?:(?:\S*-)?ld|mold|[gb]?make(?:\[\d+\])?|ninja|go|(?:ba|da|z)?sh|npm|\[tsl\]|==\d+==):?$/,
];
/** What could be a label at `at`, going by its looks alone. */
function prefixAt(text, at) {
    for (const [shape, pattern] of label_shapes_SHAPES) {
        const end = past(pattern, text, at);
        if (end === at)
            continue;
        // An indented list may have brackets too. Ant aligns its own at one column.
        const isListed = end - at !== ANT_WIDTH && /^ +\[/.test(text.slice(at, end));
        return { text: text.slice(at, end), shape: isListed ? 'named' : shape };
    }
    return undefined;
}
const isToolsOwn = (prefix) => OWN.some((pattern) => pattern.test(prefix));
/** Whether a space after the label belongs to it. */
const takesSpace = (label) => !/\t$|^[ \d:]+>$/.test(label);

;// CONCATENATED MODULE: ./src/output/margins.ts


// Maven's [INFO], sbt's [error]
const margins_LEVEL = String.raw `\[(?:INFO|WARN(?:ING)?|ERROR|info|warn|error)\] `;
// npm's `npm error `, and a Cargo build script's `cargo:warning=` or `warning: zlib-sys@1.0.0: `
const RELAY = String.raw `npm (?:ERR!|error) | {0,8}cargo:warning=|warning: [\w-]{1,64}@[\w.+-]{1,40}: `;
// An old Gradle leaves a task's name on the line that the task then writes to: :app:compileJava/src/A.java:3: …
const GRADLE_TASK = String.raw `(?::[\w-]{1,60}){1,8}?(?=/|[A-Z]:\\|[ew]: |Exception in thread)`;
/** The margins that are looked behind for the start of any record. */
const USUAL_MARGINS = new RegExp(`${margins_LEVEL}|${RELAY}|${GRADLE_TASK}`, 'y');
const OPENS_WITH_LEVEL = new RegExp(`^${margins_LEVEL}`);
const OPENS_WITH_RELAY = new RegExp(`^(?:${RELAY}|${GRADLE_TASK})`);
const ANY_LEVEL = new RegExp(`^${margins_LEVEL}?`);
function fixed(prefix, kind) {
    const alone = prefix.trimEnd();
    const remove = (line) => {
        if (line.startsWith(prefix))
            return line.slice(prefix.length);
        return line === alone ? '' : line;
    };
    return { length: prefix.length, kind, remove };
}
const withoutClock = (line) => line.slice(past(clocks_CLOCK, `${line}\n`, 0));
function marginOf(line) {
    const relay = OPENS_WITH_RELAY.exec(line)?.[0];
    if (relay)
        return fixed(relay, 'relay');
    const level = OPENS_WITH_LEVEL.exec(line)?.[0];
    if (level)
        return { length: level.length, kind: 'level', remove: (next) => next.replace(ANY_LEVEL, '') };
    const clock = past(clocks_CLOCK, line, 0);
    if (clock > 0)
        return { length: clock, kind: 'guess', remove: withoutClock };
    const prefix = prefixAt(line, 0);
    if (prefix && prefix.shape !== 'word' && !isToolsOwn(prefix.text)) {
        return fixed(takesSpace(prefix.text) ? `${prefix.text} ` : prefix.text, prefix.shape === 'named' ? 'guess' : 'relay');
    }
    const indent = /^[ \t]+/.exec(line)?.[0];
    return indent ? fixed(indent, 'indent') : undefined;
}

;// CONCATENATED MODULE: ./src/match/scan/behind-margins.ts


const MOST_MARGINS = 3;
const GRADED = /error|warn/i;
const ALARMING = /^\[(?:error|warn)|::(?:error|warning)\b/i;
// [warn] src/A.java:3:1: text, where the level is all that grades the line
const ONLY_WARNED = /^\[warn(?:ing)?\] (?!.*error)/i;
function behind(margin, log) {
    return {
        line(offset) {
            const line = log.line(offset);
            return line && margin.remove(line);
        },
    };
}
/** Whether a reading has taken some of the margin for a part of the path. */
function swallows({ match }, line, margin) {
    const at = line.indexOf(match.findings[0]?.file ?? '\n');
    return at >= 0 && at < margin.length;
}
/** Loggers print times, levels and their caller's place too. Behind those it takes more than a place to be a problem. */
function isCredible({ lines, findings: [first] }, margin, log) {
    const line = log.line(0) ?? '';
    if (!first || margin.kind === 'relay' || margin.kind === 'indent')
        return true;
    const next = log.line(1) ?? '';
    if (lines > 1)
        return margin.kind !== 'level' || next === '' || margin.remove(next) !== next;
    return first.code !== undefined || (GRADED.test(line) && (first.column !== undefined || ALARMING.test(line)));
}
/** Offers a line to the matchers as it stands and, where that makes no sense of it, without its margin. */
function offerBehindMargins(offer, log, margins = 0) {
    const line = log.line(0) ?? '';
    const margin = margins < MOST_MARGINS ? marginOf(line) : undefined;
    if (!margin)
        return offer(log);
    const asItStands = margin.kind === 'relay' ? undefined : offer(log);
    if (asItStands && !swallows(asItStands, line, margin))
        return asItStands;
    if (margin.kind === 'guess' && (isQuotation(line) || isListed(line)))
        return asItStands;
    const inner = offerBehindMargins(offer, behind(margin, log), margins + 1);
    if (!inner)
        return margin.kind === 'relay' ? offer(log) : asItStands;
    if (!isCredible(inner.match, margin, log))
        return asItStands;
    for (const finding of inner.match.findings) {
        if (margin.kind === 'guess')
            finding.tentative = true;
        if (finding.severity === 'error' && ONLY_WARNED.test(line))
            finding.severity = 'warning';
    }
    return inner;
}

;// CONCATENATED MODULE: ./src/match/scan/cue-table.ts

const NOT_ASCII = 0x80;
const SPACE = 0x20;
const TAB = 0x09;
const cue_table_LF = 0x0a;
const codeAt = (text, at) => (at < text.length ? Math.min(text.charCodeAt(at), NOT_ASCII) : cue_table_LF);
function holds(pattern, text, at) {
    if (!pattern)
        return false;
    pattern.lastIndex = at;
    return pattern.test(text);
}
/** Cues of one kind, sorted by the first character after any blanks. Most places then have few to try, or none. */
class CueTable {
    slots = new Array(2 * (NOT_ASCII + 1)).fill(undefined);
    byOwner;
    alternatives;
    /** The place of a cue in the list is the number of its owner. */
    constructor(cues) {
        this.byOwner = cues.map((cue) => cue && new RegExp(cue.source, 'y'));
        this.alternatives = cues.flatMap((cue, owner) => cue ? alternativesOf(cue.source).map((source) => ({ source, owner, ...openingOf(source) })) : []);
    }
    holdsAt(text, at) {
        return holds(this.slotFor(text, at)?.any, text, at);
    }
    /** If any cue holds at `at`, a test of whether an owner's does. */
    ownersAt(text, at) {
        const slot = this.slotFor(text, at);
        if (!slot || !holds(slot.any, text, at))
            return undefined;
        return (owner) => slot.owners[owner] === true && holds(this.byOwner[owner], text, at);
    }
    slotFor(text, at) {
        let end = at;
        let code = codeAt(text, at);
        while (code === SPACE || code === TAB)
            code = codeAt(text, ++end);
        const key = 2 * code + Number(end > at);
        if (this.slots[key] === undefined)
            this.slots[key] = this.compile(code, end > at);
        return this.slots[key];
    }
    compile(code, isAfterBlanks) {
        const char = String.fromCharCode(code);
        const possible = this.alternatives.filter(({ admits, admitsBlanksThen }) => code === NOT_ASCII || (isAfterBlanks ? admitsBlanksThen : admits)(char));
        if (possible.length === 0)
            return null;
        const sources = new Set(possible.map(({ source }) => source));
        const owners = this.byOwner.map(() => false);
        for (const { owner } of possible)
            owners[owner] = true;
        return { any: new RegExp([...sources].join('|'), 'y'), owners };
    }
}

;// CONCATENATED MODULE: ./src/match/scan/cues.ts



const COLON = 0x3a;
// A logger's 12:03:45 looks like a line and a column.
const REST_OF_A_TIME = /(?<=(?:^|[\s[(]|\dT)\d\d?):\d\d:\d\d/y;
function isInTime(text, colon) {
    if (colon + 3 >= text.length || text.charCodeAt(colon + 3) !== COLON)
        return false;
    REST_OF_A_TIME.lastIndex = colon;
    return REST_OF_A_TIME.test(text);
}
/**
 * Finds the lines that matchers care about. It hops between line ends and colons with `indexOf`, which is several times
 * quicker than a regular expression that looks for them.
 */
class CueFinder {
    atStart;
    afterColon;
    anywhere;
    margins = new CueTable([USUAL_MARGINS]);
    constructor(matchers) {
        this.atStart = new CueTable(matchers.map(({ cues }) => cues.lineStart));
        this.afterColon = new CueTable(matchers.map(({ cues }) => cues.afterColon));
        this.anywhere = matchers.flatMap(({ cues: { anywhere } }, owner) => anywhere ? { owner, pattern: new RegExp(anywhere.source, 'g') } : []);
    }
    /** The starts of the lines that have any cue, in order. */
    linesIn(text) {
        const starts = [];
        for (let at = 0; at < text.length; at = text.indexOf('\n', at) + 1) {
            if (this.atStart.holdsAt(text, at) || this.holdsBehindMargin(text, at))
                starts.push(at);
        }
        const inOrder = starts.length;
        const takeLineOf = (at) => {
            starts.push((0,output_window/* lineStart */.PT)(text, at));
            return text.indexOf('\n', at);
        };
        for (let at = text.indexOf(':'); at >= 0; at = text.indexOf(':', at + 1)) {
            if (isInTime(text, at))
                at += 3;
            else if (this.afterColon.holdsAt(text, at + 1))
                at = takeLineOf(at);
        }
        for (const { pattern } of this.anywhere) {
            pattern.lastIndex = 0;
            for (let found = pattern.exec(text); found; found = pattern.exec(text))
                pattern.lastIndex = takeLineOf(found.index);
        }
        if (starts.length === inOrder)
            return starts;
        return starts.sort((a, b) => a - b).filter((start, index) => start !== starts[index + 1]);
    }
    /** Tests of whether a matcher, by its number, has a cue in the line. Most lines go to an early one, so they are lazy. */
    cuesIn(line) {
        const tests = [];
        const add = (test) => test && tests.push(test);
        add(this.atStart.ownersAt(line, 0));
        for (let at = line.indexOf(':'); at >= 0; at = line.indexOf(':', at + 1))
            add(this.afterColon.ownersAt(line, at + 1));
        for (const { owner, pattern } of this.anywhere)
            if (line.search(pattern) >= 0)
                add((one) => one === owner);
        return tests;
    }
    holdsBehindMargin(text, at) {
        if (!this.margins.holdsAt(text, at))
            return false;
        USUAL_MARGINS.lastIndex = at;
        return USUAL_MARGINS.test(text) && this.atStart.holdsAt(text, USUAL_MARGINS.lastIndex);
    }
}

;// CONCATENATED MODULE: ./src/match/scan/in-context.ts

/** Judges a reader's findings by what stands before them on their line. */
function inContext(read) {
    return (line, log) => {
        const match = read(line, log);
        if (!match?.findings.length)
            return match;
        if (isQuotation(line))
            return { lines: 1, findings: [] };
        for (const finding of match.findings)
            if (finding.file && mayHoldProse(finding.file))
                finding.tentative = true;
        return match;
    };
}

;// CONCATENATED MODULE: ./src/match/scan/built-in.ts




/** The lines around one line of a window, found on demand. */
class Surroundings {
    window;
    origin;
    below;
    above;
    lines = [];
    constructor(window, origin) {
        this.window = window;
        this.origin = origin;
        this.below = [origin];
        this.above = [origin];
    }
    line(offset) {
        const known = offset >= 0 ? this.lines[offset] : undefined;
        if (known !== undefined)
            return known;
        const start = this.startOf(offset);
        if (start === undefined || start - this.origin >= REACH_AHEAD || this.origin - start > REACH_BACK)
            return undefined;
        const line = this.window.lineAt(start);
        if (offset === this.lines.length && line !== undefined)
            this.lines.push(line);
        return line;
    }
    /** Where so many lines end, or the window if it has fewer. */
    endOf(lines) {
        return this.startOf(lines) ?? this.below.at(-1) ?? this.origin;
    }
    startOf(offset) {
        const starts = offset < 0 ? this.above : this.below;
        while (starts.length <= Math.abs(offset)) {
            const last = starts.at(-1) ?? this.origin;
            const next = offset < 0 ? this.window.startAbove(last) : this.window.startBelow(last);
            if (next === undefined)
                return undefined;
            starts.push(next);
        }
        return starts[Math.abs(offset)];
    }
}
/**
 * Prepares built-in matchers and returns a maker of scanners, one for each stream. Only the few lines with a cue are
 * offered to a matcher; the others are never even cut out of the window.
 */
function builtInScanners(matchers) {
    let prepared;
    return () => {
        // This takes milliseconds, which a command that prints nothing is spared.
        prepared ??= new CueFinder(matchers);
        const cues = prepared;
        // Made as they are needed, since there may be hundreds of streams.
        const readers = new Map();
        const readerOf = (matcher) => {
            const read = readers.get(matcher) ?? (matcher.judgesOwnPaths ? matcher.reader() : inContext(matcher.reader()));
            readers.set(matcher, read);
            return read;
        };
        let consumed = 0;
        const offer = (log) => {
            const line = log.line(0) ?? '';
            const tests = cues.cuesIn(line);
            for (let index = 0; tests.length > 0 && index < matchers.length; index++) {
                const matcher = tests.some((isCued) => isCued(index)) ? matchers[index] : undefined;
                const match = matcher && readerOf(matcher)(line, log);
                if (match)
                    return { matcher: matcher.name, match };
            }
            return undefined;
        };
        return (window) => {
            const sightings = [];
            for (const start of window.own().flatMap(({ text, offset }) => cues.linesIn(text).map((at) => offset + at))) {
                if (start < consumed)
                    continue;
                const log = new Surroundings(window, start);
                const taken = offerBehindMargins(offer, log);
                if (!taken)
                    continue;
                consumed = log.endOf(Math.max(1, taken.match.lines));
                for (const finding of taken.match.findings) {
                    sightings.push({ finding, matcher: taken.matcher, builtIn: true, start, end: consumed });
                }
            }
            return sightings;
        };
    };
}

// EXTERNAL MODULE: ./src/match/reading/c/c-family.ts
var c_family = __webpack_require__(30578);
;// CONCATENATED MODULE: ./src/match/tools/build/cmake.ts


// CMake Warning (dev) at cmake/deps.cmake:12 (find_package):
//   The message, indented, in paragraphs.
// Call Stack (most recent call first):
//   CMakeLists.txt:4 (include)
const HEADING = /^CMake (?<severity>(?:Internal |Deprecation )?(?:Error|Warning))(?: \([\w -]+\))?(?<rest>(?::| at | in ).*)/;
const AT = /^ (?:at|in) (?<file>.+?)(?::(?<line>\d+))?(?: \((?<command>\w+)\))?:$/;
const CALL = /^ {2}(?<file>.+?):(?<line>\d+) \((?<command>\w+)\)$/;
// CMake Error: Error in cmake code at
// /src/CMakeLists.txt:4:
// Parse error.  Function missing ending ")".
const PARSE_PLACE = /^(?<file>.+?):(?<line>\d+):(?:\d+)?$/;
const POLICY = /^Policy (?<code>CMP\d+) /;
/** The indented paragraphs from line 1 on. Two blank lines end them. */
function paragraphs(log) {
    const lines = [];
    for (;;) {
        const line = log.line(1 + lines.length);
        const goesOn = line === '' ? log.line(2 + lines.length)?.startsWith('  ') : line?.startsWith('  ');
        if (line === undefined || !goesOn)
            return lines;
        lines.push(line);
    }
}
function readCalls(log, from) {
    const at = log.line(from) === '' ? from + 1 : from;
    if (!log.line(at)?.startsWith('Call Stack (most recent call first)'))
        return { trace: [], end: from };
    const calls = (0,reading_fields/* linesWhile */.DX)(log, at + 1, (line) => line.startsWith('  '));
    const trace = calls.slice(0, c_family/* REMARKS */.Am).flatMap((call) => {
        const groups = CALL.exec(call)?.groups;
        return groups ? [{ ...(0,reading_fields/* placeOf */.$t)(groups), word: groups.command, message: `called from ${groups.command}()` }] : [];
    });
    return { trace, end: at + 1 + calls.length };
}
const cmake_read = (line, log) => {
    const { severity: word, rest } = HEADING.exec(line)?.groups ?? {};
    if (!rest)
        return undefined;
    const severity = (0,reading_fields/* severityOf */.xJ)(word);
    const unparsed = rest.endsWith(' in cmake code at') ? PARSE_PLACE.exec(log.line(1) ?? '')?.groups : undefined;
    if (unparsed)
        return { lines: 3, findings: [{ ...(0,reading_fields/* placeOf */.$t)(unparsed), severity, message: log.line(2) ?? '' }] };
    const body = paragraphs(log);
    const { trace, end } = readCalls(log, 1 + body.length);
    const text = [
        rest.startsWith(':') ? rest.slice(1) : '',
        ...body.slice(0, c_family/* MESSAGE_LINES */.WC).map((next) => next.slice(2)),
    ];
    const message = text.join('\n').trim();
    // A script that failed is named once more, without a line.
    const isRepeat = message.startsWith('Error processing file');
    const code = POLICY.exec(message)?.groups?.code;
    const at = AT.exec(rest)?.groups ?? {};
    // Paths start at the source folder, which `cmake -S` may have put anywhere.
    const finding = { ...(0,reading_fields/* placeOf */.$t)(at), word: at.command, severity, message, code, trace };
    return { lines: end, findings: isRepeat ? [] : [finding] };
};
const cmake = {
    name: 'cmake',
    reads: 'Configure errors and warnings',
    aliases: [],
    cues: { lineStart: / {0,8}CMake [DEIW]/ },
    reader: () => cmake_read,
};

;// CONCATENATED MODULE: ./src/match/tools/build/make.ts


// Makefile:7: *** missing separator.  Stop.
const AT_LINE = new RegExp(`^(?<file>${c_family/* PATH */.gI}):(?<line>\\d+): (?<text>.*)`);
// make[1]: *** No rule to make target 'list.c', needed by 'list.o'.  Stop.
const BY_MAKE = /^(?:\S*[\\/])?(?:g|gnu|mingw32-)?make(?:\.exe)?(?:\[\d+\])?: (?<text>.*)/;
// make: "/src/Makefile" line 7: Need an operator          BSD make
const BSD = /^b?make(?:\[\d+\])?: "(?<file>[^"]+)" line (?<line>\d+): (?<warning>warning: )?(?<text>.*)/;
const MAKEFILE = /(?:^|[\\/])(?:GNU)?[Mm]akefile[^\\/]*$|\.(?:mk|mak|make)$/;
const STOP = /\. {2}Stop\.$/;
const NO_TARGET = /^\*\*\* (?:No rule to make target|No targets)/;
const NO_COMMAND = /^[^\s:]+: (?:Command not found|No such file or directory|Permission denied)$/;
const MISSING_INCLUDE = /^(?<name>[^:]+): No such file or directory$/;
// Version 4.1 and older sum up a failed recipe at its line; --trace and --debug explain themselves there.
const make_CHATTER = /^(?:recipe for target |(?:update )?target '.*' (?:due to|does not exist)|\s)/;
const one = (finding) => ({ lines: 1, findings: [finding] });
const faultOf = (text) => text.replace(/^\*\*\* /, '').replace(STOP, '');
/** `$(info ...)` prints no place, but its text may start with one. */
const onlyInforms = (lines, line) => /^(?!.*\$[({](?:warning|call|eval) ).*\$[({]info /.test(lines[line - 1] ?? '');
const readAtLine = (line, log) => {
    const groups = AT_LINE.exec(line)?.groups;
    if (!groups)
        return undefined;
    const { file = '', text = '' } = groups;
    const place = (0,reading_fields/* placeOf */.$t)(groups);
    if (text.startsWith('*** ') && (STOP.test(text) || MAKEFILE.test(file))) {
        return one({ ...place, severity: 'error', message: faultOf(text) });
    }
    if (!MAKEFILE.test(file))
        return undefined;
    const name = MISSING_INCLUDE.exec(text)?.groups?.name;
    if (name) {
        // Before version 4.2 this is also said of a file that make then goes on to build.
        const missing = (0,reading_fields/* linesWhile */.DX)(log, 1, (next) => MISSING_INCLUDE.test(AT_LINE.exec(next)?.groups?.text ?? ''));
        const stop = log.line(1 + missing.length);
        if (!stop?.includes('*** No rule'))
            return { lines: 1 + missing.length, findings: [] };
        const isCause = stop.includes(`${name}'.`);
        return { lines: isCause ? 2 + missing.length : 1, findings: [{ ...place, severity: 'error', message: text }] };
    }
    if (make_CHATTER.test(text) || text.startsWith('error: '))
        return undefined;
    // `$(warning ...)` prints its text with no severity.
    const message = text.replace(/^warning: /i, '');
    const finding = { ...place, severity: 'warning', message, tentative: true, unlessSource: onlyInforms };
    const old = AT_LINE.exec(log.line(1) ?? '')?.groups;
    if (!old?.text?.startsWith('warning: ignoring old '))
        return one(finding);
    return { lines: 2, findings: [{ ...finding, notes: [{ ...(0,reading_fields/* placeOf */.$t)(old), message: old.text.slice(9) }] }] };
};
const make_read = (line, log) => {
    const text = BY_MAKE.exec(line)?.groups?.text;
    if (text === undefined)
        return readAtLine(line, log);
    // A missing command is harmless in `$(shell ...)`, and in a recipe whose failure is ignored.
    const stopsRecipe = NO_COMMAND.test(text) && /\*\*\* \[|recipe for target/.test(log.line(1) ?? '');
    if (NO_TARGET.test(text) || stopsRecipe)
        return one({ severity: 'error', message: faultOf(text) });
    const bsd = BSD.exec(line)?.groups;
    return bsd && one({ ...(0,reading_fields/* placeOf */.$t)(bsd), severity: bsd.warning ? 'warning' : 'error', message: bsd.text ?? '' });
};
const make = {
    name: 'make',
    reads: 'Errors in a makefile',
    aliases: ['gmake', 'bmake', 'makefile'],
    cues: {
        afterColon: / (?:\*\*\* [^[]|No such file|Command not found|Permission denied)|(?<=(?:akefile|\.mk|\.mak|\.make):)\d+: /,
        lineStart: /b?make(?:\[\d+\])?: "/,
    },
    reader: () => make_read,
};

;// CONCATENATED MODULE: ./src/match/tools/build/meson.ts


// src/meson.build:7:0: ERROR: Unknown function "exectuable".
const HEAD = new RegExp(`^(?<file>${c_family/* PATH */.gI}):(?<line>\\d+)(?::(?<column>\\d+))?: (?<severity>ERROR|WARNING|DEPRECATION|NOTICE): (?<message>.*)`);
const BUILD_FILE = /(?:^|[\\/])(?:meson\.build|meson\.options|meson_options\.txt)$/;
const CARET = /^ *\^[-_^]*$/;
const meson_read = (line, log) => {
    const groups = HEAD.exec(line)?.groups;
    if (!groups || !BUILD_FILE.test(groups.file ?? ''))
        return undefined;
    const finding = {
        ...(0,reading_fields/* placeOf */.$t)(groups),
        // Meson counts columns from 0.
        column: groups.column === undefined ? undefined : Number(groups.column) + 1,
        severity: (0,reading_fields/* severityOf */.xJ)(groups.severity),
        message: groups.message ?? '',
    };
    // A syntax error quotes its line, after a blank one in later versions.
    const caret = [2, 3].find((offset) => CARET.test(log.line(offset) ?? ''));
    if (caret)
        return { lines: caret + 1, findings: [{ ...finding, source: log.line(caret - 1) }] };
    const items = (0,reading_fields/* linesWhile */.DX)(log, 1, (next) => next.startsWith(' * '));
    return { lines: 1 + items.length, findings: [{ ...finding, message: [finding.message, ...items].join('\n') }] };
};
const meson = {
    name: 'meson',
    reads: 'Errors in a build file',
    aliases: [],
    cues: { afterColon: /\d+: (?:ERROR|WARNING|DEPRECATION|NOTICE): / },
    reader: () => meson_read,
};

;// CONCATENATED MODULE: ./src/match/tools/build/ninja.ts


// ninja: error: build.ninja:7: unknown build rule 'cxx'
// build list.o: cxx list.c
//               ^ near here
const ninja_HEAD = /^(?:ninja|samu): (?<severity>error|warning|fatal): (?<text>.*)/;
const ninja_AT_LINE = new RegExp(`^(?<file>${c_family/* PATH */.gI}):(?<line>\\d+): (?<message>.*)`);
const NEAR = /^ *\^ near here$/;
// The first follows the generator's own error; the others are about ninja's records, and mend themselves.
const NO_PROBLEM = /^rebuilding '.*': subcommand failed|; (?:recovering|starting over)$/;
const ninja_read = (line, log) => {
    const { severity: word, text } = ninja_HEAD.exec(line)?.groups ?? {};
    if (!text)
        return undefined;
    if (NO_PROBLEM.test(text))
        return { lines: 1, findings: [] };
    const groups = ninja_AT_LINE.exec(text)?.groups ?? {};
    const finding = { ...(0,reading_fields/* placeOf */.$t)(groups), severity: (0,reading_fields/* severityOf */.xJ)(word), message: groups.message ?? text };
    const near = log.line(2) ?? '';
    if (!NEAR.test(near))
        return { lines: 1, findings: [finding] };
    return { lines: 3, findings: [{ ...finding, column: near.indexOf('^') + 1, source: log.line(1) }] };
};
const ninja = {
    name: 'ninja',
    reads: 'Errors in a build file',
    aliases: ['samu', 'samurai'],
    cues: { lineStart: /(?:ninja|samu): [efw]/ },
    reader: () => ninja_read,
};

;// CONCATENATED MODULE: ./src/text/c-escapes.ts

const NAMED = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
/** The text inside a C string, as compilers and git write it: `caf\303\251\n`. An octal escape is a byte. */
function fromCEscapes(escaped) {
    const bytes = Buffer.from(escaped)
        .toString('latin1')
        .replace(/\\([0-7]{1,3}|.)/g, (_, what) => /^[0-7]/.test(what) ? String.fromCharCode(Number.parseInt(what, 8)) : (NAMED[what] ?? what));
    return (0,decode/* decodeLines */.a9)(Buffer.from(bytes, 'latin1'));
}

;// CONCATENATED MODULE: ./src/match/reading/c/fix-its.ts

// fix-it:"src/list.c":{3:28-3:32}:"head"
const FIX_IT = /^fix-it:"(?<file>(?:[^"\\]|\\.)*)":\{(?<line>\d+):(?<column>\d+)-(?<endLine>\d+):(?<endColumn>\d+)\}:"(?<text>.*)"$/;
function changeOf(line = '') {
    const groups = FIX_IT.exec(line)?.groups;
    return (groups && {
        file: fromCEscapes(groups.file ?? ''),
        line: Number(groups.line),
        column: Number(groups.column),
        endLine: Number(groups.endLine),
        endColumn: Number(groups.endColumn),
        unit: 'byte',
        text: fromCEscapes(groups.text ?? ''),
    });
}
/** Reads the fix-it lines under an excerpt that ends at `from`. Together they are one fix. */
function readFixIts(log, from) {
    const next = log.line(from) ?? '';
    // Where there is no gutter, the new text stands bare between the carets and the fix-it lines.
    const isHint = !next.startsWith('fix-it:') && !/:[ \d]/.test(next) && log.line(from - 1)?.includes('^');
    const start = isHint ? from + 1 : from;
    const changes = [];
    for (let change = changeOf(log.line(start)); change; change = changeOf(log.line(start + changes.length))) {
        changes.push(change);
    }
    return { changes, end: changes.length > 0 ? start + changes.length : from };
}
/** A fix under a note is one of several ways out, but for the header that gcc says is missing. */
function soleInclude(underNotes) {
    const [changes, rival] = underNotes.filter(({ length }) => length > 0);
    return !rival && changes?.every(({ text }) => text.startsWith('#include ')) ? changes : undefined;
}

;// CONCATENATED MODULE: ./src/match/reading/c/gcc-context.ts



const gcc_context_PLACE = `(?<file>${c_family/* PATH */.gI}):(?<line>\\d+)(?::(?<column>\\d+))?`;
// In file included from list.h:2,
//                  from main.c:1:
const INCLUDE = new RegExp(`^(?:In file included|(?<further> +)) from ${gcc_context_PLACE}[:,]$`);
// main.cc:9:12:   required from here
const REQUIRED = new RegExp(`^${gcc_context_PLACE}: {3}(?<message>(?:required|recursively|instantiated|in|\\[ skipping) .*)`);
//     inlined from ‘int main()’ at main.cc:9:12:
const INLINED = new RegExp(`^ +(?<message>inlined from ['‘][^'’]*['’]) at ${gcc_context_PLACE}[:,]$`);
// list.h: In instantiation of ‘void add(T) [with T = int]’:
const SCOPE = new RegExp(`^(?:${c_family/* PATH */.gI}: (?:In |At (?:top|global) )|In (?:[a-z]+ ){1,3}['‘]| +inlined from )`);
/** The most lines of source that gcc 14 and later are taken to quote under a `required from`. */
const QUOTED_LINES = 8;
/** All of these lines but `required from` end in punctuation, which spares most others the expressions. */
const isHeading = (line) => line.endsWith(':') || line.endsWith(',');
function isContext(line) {
    return (isHeading(line) && (INCLUDE.test(line) || SCOPE.test(line))) || isRequired(line);
}
const isRequired = (line) => line.includes(':   ') && REQUIRED.test(line);
/** The lines of context right above the cued one, from the top down. */
function linesAbove(log) {
    const lines = [];
    let quoted = 0;
    for (let at = -1, line = log.line(at); line !== undefined; line = log.line(--at)) {
        if (quoted > 0 ? isRequired(line) : isContext(line)) {
            lines.push(line);
            quoted = 0;
        }
        else if (!gcc_excerpt_hasGutter(line) || ++quoted > QUOTED_LINES)
            break;
    }
    return lines.reverse();
}
function contextAbove(log) {
    const context = { includes: [] };
    for (const line of linesAbove(log).slice(-c_family/* REMARKS */.Am)) {
        const include = INCLUDE.exec(line)?.groups;
        if (include) {
            const link = { ...(0,reading_fields/* placeOf */.$t)(include), column: undefined, message: 'included from here' };
            // gcc lists a chain from the inside out, under one heading; clang from the outside in, with a heading each.
            if (include.further)
                context.includes.push(link);
            else
                context.includes.unshift(link);
            continue;
        }
        const use = (REQUIRED.exec(line) ?? INLINED.exec(line))?.groups;
        context.uses ??= [];
        if (!use?.message)
            continue;
        const remark = { ...(0,reading_fields/* placeOf */.$t)(use), message: use.message };
        // Constant expansions alone are listed from the outside in.
        if (use.message.startsWith('in '))
            context.uses.unshift(remark);
        else
            context.uses.push(remark);
    }
    return context;
}

;// CONCATENATED MODULE: ./src/match/reading/c/gcc-record.ts





// [-Wshadow]  [-Werror=shadow]  [-Werror,-Wshadow]  [bugprone-branch-clone,-warnings-as-errors]  [core.DivideZero]
const RULES = /^(?:-[WRf]|[a-z]\w*[-.][A-Za-z])[\w.=+#-]*(?:,[\w.,=+# -]*)?$/;
// The notes that say where the faulty text was used, rather than what else bears on it.
const USE = /^(?:in (?:expansion of|instantiation of|call to|implicit|defaulted|evaluation of)|while (?:sub|check|build|calc)|during )/;
const MACRO_BODY = /^(?:expanded from|in definition of|\(skipping)/;
//   • candidate 1: ‘void add(int)’       gcc 15 and later nest their notes
//     list.h:5:8:
const BULLET = /^ {2,}[•*] (?<message>.*)/;
const BULLET_PLACE = /^ +(?<file>[^\s:][^:]*):(?<line>\d+):(?<column>\d+):$/;
/** Moves the rule at the end of the message to `code`. A warning keeps its name under -Werror. */
function takeRule(finding) {
    const { message } = finding;
    const start = message.endsWith(']') ? message.lastIndexOf(' [') : -1;
    const rules = message.slice(start + 2, -1);
    if (start < 0 || !RULES.test(rules))
        return;
    finding.message = message.slice(0, start);
    finding.code = rules.replace(/^-Werror(?:=|,-W)/, '-W').split(',', 1)[0];
}
function gcc_record_findingOf(head) {
    const finding = Object.assign((0,reading_fields/* placeOf */.$t)(head), {
        severity: (0,reading_fields/* severityOf */.xJ)(head.severity),
        message: head.message ?? '',
    });
    takeRule(finding);
    return finding;
}
const isPragmaMessage = (head) => /^['‘]?#pragma message/.test(head.message ?? '');
const isNote = (head) => head.severity === 'note' && !isPragmaMessage(head);
/** Skips what may stand between a diagnostic and its note: a suggested fix without a gutter, then the note's context. */
function skipToHead(log, from, afterCarets) {
    const first = log.line(from);
    const start = afterCarets && first !== undefined && !/:[ \d]/.test(first) ? from + 1 : from;
    let at = start;
    for (let line = log.line(at); line !== undefined; line = log.line(++at)) {
        if (!isContext(line) && !(at > start && gcc_excerpt_hasGutter(line)))
            break;
    }
    return at;
}
function readBullet(log, at) {
    const message = BULLET.exec(log.line(at) ?? '')?.groups?.message;
    if (message === undefined)
        return undefined;
    const place = BULLET_PLACE.exec(log.line(at + 1) ?? '')?.groups;
    const note = { ...(0,reading_fields/* placeOf */.$t)(place ?? {}), message };
    return { note, end: readExcerpt(log, at + (place ? 2 : 1), note) };
}
function readNote(log, from, headOf, previous) {
    const afterCarets = previous.source !== undefined && !gcc_excerpt_hasGutter(log.line(from - 1) ?? '');
    const at = skipToHead(log, from, afterCarets);
    const head = headOf(log.line(at) ?? '');
    // gcc words the reason for rejecting an overload as an error of its own.
    const isReason = at > from && previous.message.endsWith('substitution failed:');
    if (!head || !(isNote(head) || isReason))
        return readBullet(log, from);
    const note = { ...(0,reading_fields/* placeOf */.$t)(head), message: head.message ?? '' };
    return { note, end: readExcerpt(log, at + 1, note) };
}
/** Returns a reader of whole records, given their first line. `headOf` recognises the notes that follow. */
function recordReader(headOf) {
    // Compilers leave out the context of a diagnostic when it is the same as that of the one before.
    let last = { includes: [] };
    return (head, log) => {
        const finding = gcc_record_findingOf(head);
        const own = readFixIts(log, readExcerpt(log, 1, finding));
        let lines = own.end;
        // The problem that a lone note belongs to was cut off, or parted from it by a parallel job.
        if (isNote(head))
            return { lines, findings: [] };
        const uses = [];
        const notes = [];
        const underNotes = [];
        let next = readNote(log, lines, headOf, finding);
        for (let leading = true; next; next = readNote(log, lines, headOf, next.note)) {
            const isUse = leading && USE.test(next.note.message);
            leading &&= isUse || MACRO_BODY.test(next.note.message);
            if (uses.length + notes.length < c_family/* REMARKS */.Am)
                (isUse ? uses : notes).push(next.note);
            const { changes, end } = readFixIts(log, next.end);
            underNotes.push(changes);
            lines = end;
        }
        const context = contextAbove(log);
        const inSameHeader = last.file === head.file && last.includes.length > 0;
        if (inSameHeader && context.includes.length === 0)
            context.includes = last.includes;
        if (inSameHeader && uses.length === 0)
            context.uses ??= last.uses;
        const instantiations = uses.filter(({ message }) => !message.startsWith('in expansion'));
        last = { file: head.file, includes: context.includes, uses: context.uses ?? instantiations };
        finding.trace = uses.concat(context.uses ?? [], context.includes);
        finding.notes = notes;
        finding.proposal = own.changes.length > 0 ? own.changes : soleInclude(underNotes);
        return { lines, findings: [finding] };
    };
}

;// CONCATENATED MODULE: ./src/match/tools/c/cppcheck.ts



const cppcheck_SEVERITY = '(?<severity>error|warning|style|performance|portability|information|note)';
// src/list.c:12:9: style: Variable 'n' is assigned a value that is never used. [unreadVariable]
const cppcheck_HEAD = new RegExp(`^(?<file>${c_family/* PATH */.gI}):(?<line>-?\\d+)(?::(?<column>\\d+))?: ${cppcheck_SEVERITY}: ?(?<message>.*)`);
// No compiler names a rule without a dash or a dot.
const ID = /^(?:[a-z][A-Za-z\d_]{3,}|(?:misra|cert|premium|y2038|threadsafety)-[\w.-]+)$/;
// [src/list.c:9] -> [src/list.c:12]: (error) Null pointer dereference        version 1
const OLD = /^(?<places>\[.*?:\d+\]): \((?<severity>[a-z]+)(?:, inconclusive)?\) (?<message>.*)/;
const OLD_PLACE = new RegExp(`^(?<file>${c_family/* PATH */.gI}):(?<line>\\d+)$`);
/** These report on the run, not on the code. */
const ABOUT_THE_RUN = /^(?:checkersReport|toomanyconfigs|normalCheckLevelMaxBranches)$/;
const headOf = (line) => cppcheck_HEAD.exec(line)?.groups;
function idOf(line) {
    const id = line.endsWith(']') ? line.slice(line.lastIndexOf(' [') + 2, -1) : '';
    return id[0] !== '-' && ID.test(id) ? id : undefined;
}
const readOld = (line) => {
    const { places, severity, message = '' } = OLD.exec(line)?.groups ?? {};
    if (!places)
        return undefined;
    const path = places
        .slice(1, -1)
        .split('] -> [')
        .map((place) => (0,reading_fields/* placeOf */.$t)(OLD_PLACE.exec(place)?.groups ?? {}));
    const place = path.pop();
    if (!(0,c_family/* isCFamily */.ip)(place?.file ?? ''))
        return undefined;
    const notes = path.map((step) => ({ ...step, message: 'on the way here' }));
    const finding = { ...place, severity: (0,reading_fields/* severityOf */.xJ)(severity), message, notes };
    return { lines: 1, findings: [finding] };
};
const cppcheck = {
    name: 'cppcheck',
    reads: 'cppcheck',
    aliases: [],
    cues: { afterColon: / \(?(?:error|warning|style|performance|portability|information)[:),]/ },
    reader() {
        const readRecord = recordReader(headOf);
        return (line, log) => {
            if (line.startsWith('['))
                return readOld(line, log);
            const code = idOf(line);
            const head = code ? headOf(line) : undefined;
            if (!code || !head?.message || !(head.file === 'nofile' || (0,c_family/* isCFamily */.ip)(head.file ?? '')))
                return undefined;
            const message = head.message.slice(0, -` [${code}]`.length).replace(/^inconclusive: /, '');
            const { lines, findings } = readRecord({ ...head, message }, log);
            const isChatter = ABOUT_THE_RUN.test(code) || (head.file === 'nofile' && head.severity === 'information');
            return { lines, findings: isChatter ? [] : findings.map((finding) => ({ ...finding, code })) };
        };
    },
};

;// CONCATENATED MODULE: ./src/match/reading/c/edg.ts


const edg_CARET = /^\s+\^$/;
const INSTANTIATION = /^ +(?:detected during|instantiation of|implicit generation of)/;
//   instantiation of "void add(T) [with T=int]" at line 9 of "main.cc"
const edg_AT_LINE = / at line (?<line>\d+)(?: of "?(?<file>[^"]+)"?)?$/;
// main.cu(9): here       older versions of nvcc
const HERE = /^(?<file>\S.*?)??\((?<line>\d+)\): here$/;
/** A message that is too long for a line goes on at this indent, or deeper. */
const WRAPPED = /^ {10}/;
function traceOf(lines, file) {
    const steps = [];
    for (const line of lines) {
        if (INSTANTIATION.test(line) || HERE.test(line))
            steps.push(line.trim());
        else
            steps.push(`${steps.pop()} ${line.trim()}`);
    }
    return steps.flatMap((step) => {
        const at = edg_AT_LINE.exec(step.slice(Math.max(step.lastIndexOf(' at line '), 0)));
        const groups = (at ?? HERE.exec(step))?.groups;
        const message = at ? step.slice(0, -at[0].length) : 'instantiated here';
        return groups ? [{ ...(0,reading_fields/* placeOf */.$t)(groups), file: groups.file ?? file, message }] : [];
    });
}
/** Whether EDG's way of listing instantiations is among the first lines under the cued one. */
function hasEdgTrace(log) {
    for (let at = 1; at < 10 && log.line(at)?.startsWith(' '); at++) {
        if (INSTANTIATION.test(log.line(at) ?? ''))
            return true;
    }
    return false;
}
/** Completes a finding from the indented lines under it. IAR quotes the source above instead: pass `quotes: false`. */
function readEdgRecord(finding, log, { quotes = true } = {}) {
    const body = (0,reading_fields/* linesWhile */.DX)(log, 1, (line) => (quotes ? /^\s+\S/ : WRAPPED).test(line) || HERE.test(line));
    const traceAt = body.findIndex((line) => INSTANTIATION.test(line));
    const text = traceAt < 0 ? body : body.slice(0, traceAt);
    const caret = text.findIndex((line) => edg_CARET.test(line));
    // Without a caret, as under µVision, the last line is the source.
    const sourceAt = caret > 0 ? caret - 1 : text.length - (quotes ? 1 : 0);
    const rest = text.slice(0, Math.min(Math.max(sourceAt, 0), c_family/* MESSAGE_LINES */.WC)).filter((line) => WRAPPED.test(line));
    finding.message = [finding.message, ...rest]
        .map((line) => line.trim())
        .join(' ')
        .trim();
    if (caret > 0)
        finding.source = text[sourceAt];
    if (traceAt >= 0)
        finding.trace = traceOf(body.slice(traceAt, traceAt + c_family/* REMARKS */.Am), finding.file);
    // Indented lines that nothing marks as ours may be another tool's.
    const isOurs = !quotes || caret > 0 || traceAt >= 0 || rest.length > 0;
    return { lines: isOurs ? 1 + body.length : 1, findings: [finding] };
}

;// CONCATENATED MODULE: ./src/match/tools/c/gcc.ts



// The capitals are the assembler's.
const gcc_SEVERITY = '(?<severity>[Ww]arning|[Ee]rror|note|[Ff]atal error|remark|sorry, unimplemented|internal compiler error)';
// src/list.c:12:9: warning: unused variable ‘n’ [-Wunused-variable]
// src/list.c:12:9:{12:5-12:8}: error: ...        clang -fdiagnostics-print-source-range-info
// cc1: error: unrecognized command-line option ‘-Wfast’
const gcc_HEAD = new RegExp(`^(?<file>${c_family/* PATH */.gI})(?::(?<line>\\d+)(?::(?<column>\\d+))?)?(?::\\{[\\d:{}-]+)?: ${gcc_SEVERITY}: +(?<message>.*)`);
// kernel.cu(12): warning #177-D: variable "n" was declared but never referenced
const NVCC = /^(?<file>(?:[A-Za-z]:)?[^:]+)\((?<line>\d+)\): (?<severity>(?:catastrophic )?error|warning|remark)(?: (?<code>#\d+(?:-D)?))?: (?<message>.*)/;
// nvcc fatal   : Unsupported gpu architecture 'compute_20'
const NVCC_DRIVER = /^(?:nvcc|ptxas|nvlink) (?<severity>fatal|error|warning) *: (?<message>.*)/;
// warning: unknown warning option '-Wfast' [-Wunknown-warning-option]
const CLANG_OPTION = /^(?<severity>error|warning): (?<message>unknown (?:warning option|argument:?) '.*)/;
// x86_64-linux-gnu-g++-12, /usr/bin/cc, armclang.exe
const DRIVER = /(?:^|[\\/-])(?:g?cc|[gc]\+\+|cpp|cc1(?:plus|obj)?|(?:arm)?clang(?:\+\+|-cl)?|em(?:cc|\+\+)|icp?x|gfortran|f951|lto1|as)(?:-[\d.]+)?(?:\.exe)?$/;
const ONLY_A_TOTAL = /^(?:linker|assembler|clang frontend) command failed|^\S+ returned \d+ exit status/;
const gcc_headOf = (line) => gcc_HEAD.exec(line)?.groups;
function isCompiled({ file = '', message = '' }) {
    // cmocka puts a label before the same form.
    return !file.startsWith('[ ') && ((0,c_family/* isCFamily */.ip)(file) || message.includes(' [-W'));
}
function withoutPlace({ severity, message = '' }) {
    const isProblem = severity !== 'note' && !ONLY_A_TOTAL.test(message);
    return { lines: 1, findings: isProblem ? [gcc_record_findingOf({ severity, message })] : [] };
}
function readOtherShapes(line, log) {
    const cuda = NVCC.exec(line)?.groups;
    if (cuda && (0,c_family/* isCFamily */.ip)(cuda.file ?? ''))
        return readEdgRecord({ ...gcc_record_findingOf(cuda), code: cuda.code }, log);
    const option = (NVCC_DRIVER.exec(line) ?? CLANG_OPTION.exec(line))?.groups;
    return option && withoutPlace(option);
}
const gcc = {
    name: 'gcc',
    reads: 'gcc, clang, clang-tidy and nvcc, with notes, include chains, macro expansions and template backtraces',
    aliases: ['g++', 'cc', 'c++', 'clang', 'clang++', 'clang-tidy', 'clang-format', 'as', 'gas', 'nvcc', 'emcc'],
    cues: {
        afterColon: / (?:[Ww]arning|(?:[Ff]atal |catastrophic |internal compiler )?[Ee]rror|note|remark|sorry)[:, ]/,
        lineStart: /(?:nvcc|ptxas|nvlink) [few]|(?:error|warning): unknown [aw]/,
    },
    reader() {
        const readRecord = recordReader(gcc_headOf);
        return (line, log) => {
            const head = gcc_headOf(line);
            if (!head)
                return readOtherShapes(line, log);
            if (head.line === undefined && !(0,c_family/* isCFamily */.ip)(head.file ?? '') && DRIVER.test(head.file ?? '')) {
                return withoutPlace(head);
            }
            return isCompiled(head) ? readRecord(head, log) : readOtherShapes(line, log);
        };
    },
};

;// CONCATENATED MODULE: ./src/match/tools/c/gfortran.ts



// solver.f90:12:9:                 before version 5: solver.f90:12.9:
//
//    12 |   x = y + 1
//       |       1
// Error: Symbol ‘y’ at (1) has no IMPLICIT type
const LOCUS = new RegExp(`^(?<file>${c_family/* PATH */.gI}):(?<line>\\d+)(?:[:.](?<column>\\d+)(?:-(?<endColumn>\\d+))?)?:$`);
const VERDICT = /^(?<severity>Error|Warning|Fatal Error|note|internal compiler error): (?<message>.*)/;
const QUOTED = /^ *(?<line>\d+) \| ?(?<source>.*)/;
const MARKS = /^(?: *\|)?[ ~]*[12][ ~12]*$/;
const INCLUDED = /^ +Included at /;
// With -fno-diagnostics-show-caret it is one line, or two for two places, the first of them saying only `(1)`.
const ONE_LINE = new RegExp(`^(?<file>${c_family/* PATH */.gI}):(?<line>\\d+):(?<column>\\d+)(?:-(?<endColumn>\\d+))?: (?<severity>Error|Warning|Fatal Error): (?<message>.*)`);
// f951: Warning: Nonexistent include directory ‘mod’
const gfortran_DRIVER = /^f951(?:\.exe)?: (?<severity>Error|Warning|Fatal Error): (?<message>.*)/;
// At line 7 of file solver.f90 (unit = 10, file = 'mesh.dat')
// Fortran runtime error: End of file
const RUNTIME_PLACE = /^At line (?<line>\d+) of file (?<file>.+?)(?: \(unit = .*)?$/;
const RUNTIME = /^Fortran runtime (?<severity>error|warning): (?<message>.*)/;
const FORTRAN = /\.(?:f(?:or|pp|tn|77|90|95|03|08|18)?|fypp)$/i;
/** The most lines that one locus and its source take. */
const LOCUS_LINES = 12;
/** The places of one locus, by the number that marks each. Two in the same file can share a locus. */
function markedPlaces(locus, lines) {
    const places = new Map();
    for (const [index, marks] of lines.entries()) {
        if (index === 0 || !MARKS.test(marks))
            continue;
        const quoted = QUOTED.exec(lines[index - 1] ?? '')?.groups;
        const line = quoted ? Number(quoted.line) : locus.line;
        const place = { ...(line === locus.line ? locus : { file: locus.file, line }), source: quoted?.source };
        for (const mark of marks.match(/[12]/g) ?? [])
            places.set(mark, place);
    }
    return places.size > 0 ? places : places.set('1', locus);
}
/** The lines from a locus down to the next locus or verdict, if they hold nothing but quoted source. */
function linesUnder(log, at) {
    const lines = [];
    for (let line = log.line(at + 1); line !== undefined; line = log.line(at + 1 + lines.length)) {
        if ((LOCUS.test(line) && !INCLUDED.test(line)) || VERDICT.test(line))
            return lines;
        const isQuoted = /^(?:$| *(?:\d+ )?\||\.{3})/.test(line) || INCLUDED.test(line) || MARKS.test(line);
        if (lines.length === LOCUS_LINES || !(isQuoted || MARKS.test(log.line(at + 2 + lines.length) ?? '')))
            break;
        lines.push(line);
    }
    return undefined;
}
function readBlock(log) {
    const places = new Map();
    let at = 0;
    for (let count = 0; count < 2; count++) {
        const locus = LOCUS.exec(log.line(at) ?? '')?.groups;
        const lines = locus && linesUnder(log, at);
        if (!locus || !lines)
            break;
        for (const [mark, place] of markedPlaces((0,reading_fields/* placeOf */.$t)(locus), lines))
            places.set(places.has(mark) ? '2' : mark, place);
        at += 1 + lines.length;
    }
    const verdict = VERDICT.exec(log.line(at) ?? '')?.groups;
    const [first] = places.values();
    const place = places.get('1') ?? first;
    if (!verdict || !place)
        return undefined;
    const isFortran = FORTRAN.test(place.file ?? '') || verdict.message?.includes('(1)') || place.source !== undefined;
    if (!isFortran)
        return undefined;
    if (verdict.severity === 'note')
        return { lines: at + 1, findings: [] };
    const other = places.get('2');
    const notes = other && other !== place ? [{ ...other, message: '(2)' }] : [];
    return { lines: at + 1, findings: [{ ...gcc_record_findingOf(verdict), ...place, notes }] };
}
// #3  0x55d1c2a4b1f2 in solve
// 	at /src/solver.f90:7
const FRAME_PLACE = new RegExp(`^\\s+at (?<file>${c_family/* PATH */.gI}):(?<line>\\d+)$`);
const BACKTRACE = /^(?:$|#\d+ +0x|\s+at \S|Backtrace for this error:|Error termination\. Backtrace:)/;
function readCrash(finding, log) {
    const lines = (0,reading_fields/* linesWhile */.DX)(log, 1, (line) => BACKTRACE.test(line));
    const trace = lines.slice(0, 2 * c_family/* REMARKS */.Am).flatMap((line, index) => {
        const groups = FRAME_PLACE.exec(line)?.groups;
        return groups ? [{ ...(0,reading_fields/* placeOf */.$t)(groups), message: lines[index - 1]?.replace(/^#\d+ +\w+ /, '') ?? '' }] : [];
    });
    return { lines: 1 + lines.length, findings: [{ ...finding, trace }] };
}
function readRuntime(line, log) {
    const fault = RUNTIME.exec(line)?.groups;
    if (fault)
        return readCrash(gcc_record_findingOf({ ...RUNTIME_PLACE.exec(log.line(-1) ?? '')?.groups, ...fault }), log);
    const isSignal = line.startsWith('Program received signal ') && log.line(2) === 'Backtrace for this error:';
    return isSignal ? readCrash({ severity: 'error', message: line }, log) : undefined;
}
function readOneLine(line, log) {
    const head = ONE_LINE.exec(line)?.groups;
    if (!head || !FORTRAN.test(head.file ?? ''))
        return undefined;
    const second = head.message === '(1)' ? ONE_LINE.exec(log.line(1) ?? '')?.groups : undefined;
    if (!second)
        return { lines: 1, findings: [gcc_record_findingOf(head)] };
    const notes = [{ ...(0,reading_fields/* placeOf */.$t)(second), message: '(2)' }];
    return { lines: 2, findings: [{ ...gcc_record_findingOf({ ...head, message: second.message }), notes }] };
}
const gfortran = {
    name: 'gfortran',
    reads: 'gfortran, and its runtime errors',
    aliases: ['fortran', 'f77', 'f95'],
    cues: {
        afterColon: /\d+(?:[.-]\d+){0,2}:(?:(?![ -~])| [EWF])/,
        lineStart: /f951|Fortran runtime |Program received signal /,
    },
    reader: () => (line, log) => {
        if (line.endsWith(':'))
            return readBlock(log);
        const driver = gfortran_DRIVER.exec(line)?.groups;
        return driver ? { lines: 1, findings: [gcc_record_findingOf(driver)] } : (readOneLine(line, log) ?? readRuntime(line, log));
    },
};

;// CONCATENATED MODULE: ./src/match/tools/c/iar.ts


const TEXT = '(?<severity>(?:Fatal |Internal )?[Ee]rror|[Ww]arning|[Rr]emark)\\[(?<code>[A-Za-z]{0,2}\\d+)\\]:(?<message>.*)';
//     total = n + 1;
//             ^
// "C:\src\list.c",12  Error[Pe020]: identifier "n" is undefined
const COMMAND_LINE = new RegExp(`^"(?<file>[^"]+)",(?<line>\\d+) +${TEXT}`);
// C:\src\list.c(12) : Error[Pe020]: identifier "n" is undefined          iarbuild
const IARBUILD = new RegExp(`^(?<file>(?:[A-Za-z]:)?[^:]+)\\((?<line>\\d+)\\) ?: ${TEXT}`);
// Error[Li005]: no definition for "add" [referenced from main.o]
const UNPLACED = new RegExp(`^${TEXT}`);
// The IDE's build log has the file and the line last, after tabs or, for an absolute path, spaces.
const TRAILING_PLACE = /(?:\t| (?=[A-Za-z]:\\))(?<file>(?:[A-Za-z]:)?[^\t:]+\.\w+)[\t ](?<line>\d+)$/;
// Rust's `error[E0308]` has the same outline.
const OWN_CODE = /^(?:[A-Z][a-z]\d{3,4}|[ew]\d+)$/;
const iar_CARET = /^[ -]*\^$/;
const iar_read = (line, log) => {
    const placed = (COMMAND_LINE.exec(line) ?? IARBUILD.exec(line))?.groups;
    const groups = placed ?? UNPLACED.exec(line)?.groups;
    if (!groups || !(placed || OWN_CODE.test(groups.code ?? '')))
        return undefined;
    const message = groups.message?.trim() ?? '';
    const trailing = placed ? null : TRAILING_PLACE.exec(message);
    const finding = {
        ...(0,reading_fields/* placeOf */.$t)(trailing?.groups ?? groups),
        severity: (0,reading_fields/* severityOf */.xJ)(groups.severity),
        code: groups.code,
        message: message.slice(0, trailing?.index),
        source: iar_CARET.test(log.line(-1) ?? '') ? log.line(-2) : undefined,
    };
    return readEdgRecord(finding, log, { quotes: false });
};
const iar = {
    name: 'iar',
    reads: "IAR's compiler, assembler and linker",
    aliases: ['iccarm', 'iasmarm', 'ilinkarm', 'ilink', 'xlink', 'iarbuild', 'ewarm'],
    cues: { afterColon: /(?<=(?:rror|arning|emark)\[[A-Za-z]{0,2}\d{1,5}\]:)/ },
    reader: () => iar_read,
};

;// CONCATENATED MODULE: ./src/match/tools/c/keil.ts



const keil_SEVERITY = '(?<severity>(?:[Ff]atal |[Ii]nternal |Serious |catastrophic )?[Ee]rror|[Ww]arning|[Rr]emark|note)';
const keil_TEXT = `${keil_SEVERITY}(?::? +(?<code>#\\d+(?:-D)?|[ACLQ]\\d{3,4}[A-Z]?(?:-D)?))?:(?: +(?<message>.*))?$`;
// "src/list.c", line 12: Error:  #20: identifier "n" is undefined                armcc, armasm, a scatter file
const keil_QUOTED = new RegExp(`^"(?<file>[^"]+)", line (?<line>\\d+)(?: \\(column (?<column>\\d+)\\))?: ${keil_TEXT}`);
// ..\src\list.c(12): warning:  #177-D: variable "n" was declared but ...         any of them under µVision
const IDE = new RegExp(`^(?<file>(?:[A-Za-z]:)?[^:]+)\\((?<line>\\d+)\\): ${keil_TEXT}`);
// .\Objects\app.axf: Error: L6218E: Undefined symbol add (referred from main.o).
const keil_UNPLACED = new RegExp(`^(?:(?:[A-Za-z]:)?[^:]+: )?${keil_TEXT}`);
// *** ERROR C202 IN LINE 12 OF src\list.c: 'n': undefined identifier             C51, C166, C251
const C51 = /^\*\*\* (?<severity>ERROR|WARNING) (?<code>[AC]\d+) IN LINE (?<line>\d+) OF (?<file>.+?): (?<message>.*)/;
// *** ERROR L107: ADDRESS SPACE OVERFLOW
const BL51 = /^\*\*\* (?:FATAL )?(?<severity>ERROR|WARNING) (?<code>L\d+): (?<message>.*)/;
const ideHeadOf = (line) => IDE.exec(line)?.groups;
function unplacedOf(line) {
    const head = keil_UNPLACED.exec(line)?.groups;
    return /^[ACLQ]\d{4}[A-Z]/.test(head?.code ?? '') ? head : undefined;
}
const keil = {
    name: 'keil',
    reads: "Keil's compilers, assembler and linker",
    aliases: ['armcc', 'armclang', 'armasm', 'armlink', 'uvision', 'uv4', 'mdk', 'c51'],
    cues: {
        afterColon: /(?<=\d\):) [a-z]|(?<=line \d{1,7}(?: \(column \d{1,4}\))?:) [A-Za-z]| [ACLQ]\d{4}[A-Z]/,
        lineStart: /\*\*\* (?:FATAL )?(?:ERROR|WARNING) [ACL]\d/,
    },
    reader() {
        const readClang = recordReader(ideHeadOf);
        const read = (line, log) => {
            const ide = ideHeadOf(line);
            // nvcc has the same form.
            if (ide && (/\.cuh?$/.test(ide.file ?? '') || (!ide.code && hasEdgTrace(log))))
                return undefined;
            if (ide && !ide.code)
                return (0,c_family/* isCFamily */.ip)(ide.file ?? '') ? readClang(ide, log) : undefined;
            const edg = ide ?? keil_QUOTED.exec(line)?.groups;
            if (edg && (edg.code || (0,c_family/* isCFamily */.ip)(edg.file ?? '')))
                return readEdgRecord({ ...gcc_record_findingOf(edg), code: edg.code }, log);
            const plain = (C51.exec(line) ?? BL51.exec(line))?.groups ?? unplacedOf(line);
            return plain && { lines: 1, findings: [{ ...gcc_record_findingOf(plain), code: plain.code }] };
        };
        return read;
    },
};

// EXTERNAL MODULE: ./src/match/reading/c/symbols.ts
var symbols = __webpack_require__(20093);
;// CONCATENATED MODULE: ./src/match/tools/c/apple-ld.ts


// Undefined symbols for architecture arm64:
//   "_list_size", referenced from:
//       _main in main.o
const APPLE_UNDEFINED = /^(?:ld: )?Undefined symbols(?: for architecture \w+)?:$/;
const APPLE_SYMBOL = /^ {2}"?(?<symbol>\S.*?)"?, referenced from:$/;
const APPLE_DUPLICATE = /^duplicate symbol .* in:$/;
function readApple(line, log) {
    const isDuplicate = APPLE_DUPLICATE.test(line);
    if (!isDuplicate && !APPLE_UNDEFINED.test(line))
        return undefined;
    const body = (0,reading_fields/* linesWhile */.DX)(log, 1, (next) => next.startsWith('  '));
    const faults = isDuplicate ? [[line]] : [];
    for (const next of body) {
        const symbol = APPLE_SYMBOL.exec(next)?.groups?.symbol;
        if (symbol)
            faults.push([`Undefined symbol "${symbol}", referenced from:`]);
        else
            faults.at(-1)?.push(next.trim());
    }
    const findings = faults.map((lines) => ({ severity: 'error', message: lines.slice(0, c_family/* MESSAGE_LINES */.WC).join('\n') }));
    return { lines: 1 + body.length, findings };
}

;// CONCATENATED MODULE: ./src/match/tools/c/linker.ts




// /usr/bin/ld: ...    arm-none-eabi-ld.exe: ...    ld.lld-17: error: ...
const SPEAKER = new RegExp(`^(?<tool>${c_family/* PATH */.gI}): (?<rest>.*)`);
const LINKER = /(?:^|[\\/-])(?:ld(?:64)?(?:\.(?:bfd|gold|lld|mold))?|lld(?:-link)?|mold)(?:-\d+)?(?:\.exe)?$/;
const linker_LEVEL = /^(?:[^:]+\.(?:o|obj|so)\)?: )?(?<severity>(?:fatal )?error|fatal|[Ww]arning): (?<text>.*)/;
// /src/main.c:5: ...    /src/main.c:5:(.text+0x1c): ...    main.c:(.text+0x1c): ...    main.o:main.c:function f: ...
const linker_AT_LINE = new RegExp(`^(?:[^:]+\\.o(?:bj)?\\)?:)?(?<file>${c_family/* PATH */.gI}):(?<line>\\d+)(?::\\d+| \\(discriminator \\d+\\))?(?::\\([^)]*\\))?: (?<text>.*)`);
const IN_SECTION = new RegExp(`^(?:${c_family/* PATH */.gI}\\.o(?:bj)?\\)?(?:\\([^)]*\\))?:)?(?:(?<file>${c_family/* PATH */.gI}):)?(?:\\(\\.[^)]*\\)|function .+?): (?<text>.*)`);
// What only a linker says. Versions before 2.31, and gold, do not put their name in front.
const LINK_FAULT = /^(?:error: )?(?:undefined reference to|multiple definition of|relocation truncated to fit)/;
// GNU ld gives its errors no severity, and a summary of settings can have a line `ld: gold` too.
const COMPLAINT = /can(?:'t| ?not)|\bnot? |undefined|unrecogni|unknown|multiple def|overflow|overlap|error|invalid|incompatible|missing|fail|truncated/i;
// /usr/bin/ld: CMakeFiles/app.dir/net/io.c.o: in function `send':
const OBJECT_FOLDER = /^(?:[^:]+: )?(?<folder>[^:]+)[\\/][^:\\/]+: [Ii]n function /;
const FUNCTION = /: [Ii]n function [`'‘](?<name>.+)['’]:$/;
const SYMBOL = /(?:reference to|definition of) [`'‘](?<name>[^'’]+)|symbol: (?<bare>.+)/;
const linker_NO_PROBLEM = /^(?:.*: [Ii]n function [`'‘].*:$|NOTE: |note: |final link failed|link errors found|symbol\(s\) not found|\d+ duplicate symbols?|too many errors|skipping incompatible|mode \w+$|failed to set dynamic)|(?:first defined|previous definition) here$|more undefined references to /;
function placed(text) {
    const groups = (linker_AT_LINE.exec(text) ?? IN_SECTION.exec(text))?.groups;
    // Without debug information the name is that of a source or an object, and there is no line.
    const isSource = groups?.line !== undefined || (0,c_family/* isCFamily */.ip)(groups?.file ?? '');
    return { ...(isSource && groups ? (0,reading_fields/* placeOf */.$t)(groups) : {}), text: groups?.text ?? text };
}
function leveled(text) {
    const groups = linker_LEVEL.exec(text)?.groups;
    return { severity: groups?.severity, text: groups?.text ?? text };
}
function symbolIn(text) {
    const groups = SYMBOL.exec(text)?.groups;
    return groups?.name ?? groups?.bare;
}
/** Without debug information only a source's base name is printed. Its object and its symbols hint at the rest. */
function hintsAbove(file, text, log) {
    let at = -1;
    while (at > -20 && log.line(at)?.includes(':(.'))
        at--;
    const heading = log.line(at) ?? '';
    const within = OBJECT_FOLDER.exec(heading)?.groups?.folder?.replace(/\/?CMakeFiles\/[^/]+\.dir/, '');
    const caller = FUNCTION.exec(heading)?.groups?.name;
    // A macro may hide the symbol, so its absence alone rules nothing out.
    const hints = (0,symbols/* symbolHints */.d)(file, [symbolIn(text), caller]);
    return { ...hints, mustMention: hints.mustMention && caller !== undefined, within };
}
/** GNU ld and gold: `[LEVEL: ][PLACE: ][LEVEL: ]text[; PLACE: first defined here]`. */
function readGnu(said, log) {
    const [fault = '', first] = said.endsWith(' first defined here') ? splitLast(said) : [said];
    if (linker_NO_PROBLEM.test(fault))
        return { lines: 1, findings: [] };
    const outer = leveled(fault);
    const { text, ...place } = placed(outer.text);
    const inner = leveled(text);
    const severity = outer.severity ?? inner.severity;
    if (!severity && !place.file && !COMPLAINT.test(text))
        return undefined;
    const finding = {
        ...place,
        ...(place.line === undefined && hintsAbove(place.file, text, log)),
        severity: (0,reading_fields/* severityOf */.xJ)(severity ?? 'error'),
        message: inner.text,
        notes: first ? [{ ...placed(first), message: 'first defined here' }] : [],
    };
    return { lines: 1, findings: [finding] };
}
function splitLast(said) {
    const at = said.lastIndexOf('; ');
    return at < 0 ? [said] : [said.slice(0, at), said.slice(at + 2)];
}
// >>> referenced by main.c:5 (/src/main.c:5)
// >>> defined at list.c:3
const REFERENCE = /^>>> (?<message>referenced by|defined at) (?<where>.*)/;
const FILE_LINE = new RegExp(`^(?<file>${c_family/* PATH */.gI}):(?<line>\\d+)$`);
// >>>               util.o:(send) in archive libnet.a
const REFERRER = /:\((?<name>\w[^()]*)/;
function referenceOf(line, below, symbol) {
    const { message, where } = REFERENCE.exec(line)?.groups ?? {};
    if (!message || !where)
        return [];
    const inBrackets = where.endsWith(')') ? /:\d+ \((?<path>.*)/.exec(where)?.groups?.path?.slice(0, -1) : undefined;
    const groups = FILE_LINE.exec(inBrackets ?? where)?.groups;
    if (groups)
        return [{ ...(0,reading_fields/* placeOf */.$t)(groups), message }];
    const caller = REFERRER.exec(below)?.groups?.name;
    return (0,c_family/* isCFamily */.ip)(where) ? [{ file: where, ...(0,symbols/* symbolHints */.d)(where, [symbol, caller]), message }] : [];
}
/** lld and mold. Each use of a missing symbol is a problem, as it is for GNU ld; a duplicate is one, at the later. */
function readLld(said, log) {
    const details = (0,reading_fields/* linesWhile */.DX)(log, 1, (line) => line.startsWith('>>>'));
    const { severity, text: whole } = leveled(said);
    const { text, ...own } = placed(whole);
    const hints = details.filter((line) => /^>>> (?:did you mean|the vtable)/.test(line)).map((line) => line.slice(4));
    const fault = { severity: (0,reading_fields/* severityOf */.xJ)(severity), message: [text, ...hints].slice(0, c_family/* MESSAGE_LINES */.WC).join('\n') };
    const places = details.flatMap((line, index) => referenceOf(line, details[index + 1] ?? '', symbolIn(text)));
    const uses = places.filter(({ message }) => message === 'referenced by');
    const findings = uses.length > 0
        ? uses.map((use) => ({ ...use, ...fault }))
        : [{ ...own, ...fault, trace: places.map((place) => ({ ...place, message: 'also defined here' })).reverse() }];
    return { lines: 1 + details.length, findings };
}
// /usr/bin/ld:board.ld:14: syntax error
const SCRIPT = /^(?<tool>[^:]+):(?<rest>[^ :][^:]*:\d+:? .*)/;
const linker_read = (line, log) => {
    const apple = readApple(line, log);
    if (apple)
        return apple;
    const { tool = '', rest = '' } = (SPEAKER.exec(line) ?? SCRIPT.exec(line))?.groups ?? {};
    if (LINKER.test(tool) && !/\.ld$/.test(tool)) {
        return log.line(1)?.startsWith('>>>') ? readLld(rest, log) : readGnu(rest, log);
    }
    if (!/ reference to|multiple def|truncated|:\(\./.test(line))
        return undefined;
    const { text } = placed(line);
    const isWarning = line.includes(':(.') && text.startsWith('warning: ');
    return text !== line && (isWarning || LINK_FAULT.test(text)) ? readGnu(line, log) : undefined;
};
const linker = {
    name: 'linker',
    reads: "GNU ld, gold, lld, mold and Apple's ld",
    aliases: ['ld', 'gold', 'lld', 'ld.lld', 'ld64', 'mold'],
    cues: {
        afterColon: / (?:error: )?(?:undefined reference|multiple definition|relocation truncated)|\(\.[a-z]|(?<=(?:ld|ld\.bfd|ld\.exe|ld-\d\d|lld-link|link-\d\d):)/,
        lineStart: /Undefined symbols|duplicate symbol /,
    },
    reader: () => linker_read,
};

;// CONCATENATED MODULE: ./src/match/tools/c/linters.ts

const C_LINTERS = [
    shaped({
        name: 'cpplint',
        reads: 'cpplint',
        shapes: [
            {
                sample: 'src/a.cc:3:  Missing space before {  [whitespace/braces] [5]',
                line: /{file}:{line}: {1,2}{message} {1,2}\[(?<code>\w+\/[\w+]+)\] \[\d\]/,
                severity: 'warning',
            },
        ],
    }),
    shaped({
        name: 'flawfinder',
        reads: 'Flawfinder. Its levels 4 and 5 are errors, and 2 and 3 warnings.',
        shapes: [
            {
                sample: 'src/a.c:3:  [4] (buffer) strcpy:\n  Does not check for buffer overflows',
                line: /{place}: {2}\[(?<severity>[0-5])\] \({code}\) {message}/,
                more: / {2}{message}/,
                grades: { 5: 'error', 4: 'error', 3: 'warning', 2: 'warning' },
            },
        ],
    }),
];

;// CONCATENATED MODULE: ./src/match/tools/c/msvc-notes.ts



// list.h(9): note: see declaration of 'add'        cl; MSBuild says `message :`, and before 2015 it is only indented
const msvc_notes_NOTE = /^(?<indent>\s*)(?<file>\S.*?)\((?<line>\d+)(?:,(?<column>\d+))?\) ?:(?: (?<word>note|message) ?:)?(?: (?<message>.*))?$/;
const DETAIL = /^\s+(?:with|\[|\]|and|\w+=.*)$|^\s*\(compiling source file /;
const msvc_notes_USE = /^(?:see reference to|while compiling|see the first reference)/;
const PROJECT = /\.(?:\w*proj|sln|slnx|targets)(?:::[^\]]*)?\]$/;
/** Whether the line only lists template arguments, or names the source being compiled. */
const isDetail = (line) => DETAIL.test(line);
/** Splits off the `[C:\src\app.vcxproj]` that MSBuild adds to a line. */
function splitProject(line) {
    const start = line.endsWith(']') ? line.lastIndexOf(' [') : -1;
    if (start < 0 || !PROJECT.test(line.slice(start, start + 1024)))
        return { text: line };
    return { text: line.slice(0, start), project: line.slice(start + 2, -1).split('::', 1)[0] };
}
function msvc_notes_readNote(log, at) {
    const groups = msvc_notes_NOTE.exec(splitProject(log.line(at) ?? '').text)?.groups;
    if (!groups || !(groups.word || (groups.indent && !/^(?:fatal )?(?:error|warning)/.test(groups.message ?? '')))) {
        return undefined;
    }
    // Visual Studio 17.8 and later put the text on a line of its own.
    const message = groups.message ?? log.line(at + 1)?.trim() ?? '';
    const note = { ...(0,reading_fields/* placeOf */.$t)(groups), message };
    return { note, end: readExcerpt(log, at + (groups.message === undefined ? 2 : 1), note) };
}
/** Adds the notes from line `from` on to the finding, and returns the offset of the line after them. */
function readNotes(log, from, finding) {
    const notes = [];
    let end = from;
    for (let line = log.line(end); line !== undefined; line = log.line(end)) {
        const next = isDetail(splitProject(line).text) ? { end: end + 1, note: undefined } : msvc_notes_readNote(log, end);
        if (!next)
            break;
        if (next.note && notes.length < c_family/* REMARKS */.Am)
            notes.push(next.note);
        end = next.end;
    }
    const isOldestFirst = ({ message }) => message.includes('(the oldest one first)');
    const uses = notes.filter(({ message }) => msvc_notes_USE.test(message));
    finding.trace = notes.some(isOldestFirst) ? uses.reverse() : uses;
    finding.notes = notes.filter((note) => !msvc_notes_USE.test(note.message) && !isOldestFirst(note));
    return end;
}

;// CONCATENATED MODULE: ./src/match/tools/c/msvc.ts





// MSBuild's form for every tool: an origin, a severity, a code.
//   src\list.c(12,9): error C2065: 'n': undeclared identifier [C:\src\app.vcxproj]
//   main.obj : error LNK2019: unresolved external symbol add referenced in function main
//   cl : Command line warning D9002 : ignoring unknown option '-g'
const msvc_HEAD = /^(?:(?<origin>(?:[A-Za-z]:)?[^:]+): )?(?:[Cc]ommand line |fatal )?(?<severity>error|warning|info) (?<code>[A-Za-z]+\d+|[A-Z]+)? ?: ?(?<message>.*)/;
// (12)  (12-14)  (12,9)  (12,9-11)  (12,9,14,2)
const POSITION = /^\((?<line>\d+)(?:-(?<lastLine>\d+))?(?:,(?<column>\d+)(?:-(?<lastColumn>\d+)|,(?<endLine>\d+),(?<endColumn>\d+))?)?\+?\)$/;
// src\list.c(12,9): warning: unused variable 'n' [-Wunused-variable]
const CLANG_CL = /^(?<file>(?:[A-Za-z]:)?[^:]+)\((?<line>\d+),(?<column>\d+)\) ?: (?<severity>(?:fatal )?error|warning|note|message) ?: (?<message>.*)/;
/** The codes that are unmistakable with no place before them. */
const msvc_OWN_CODE = /^(?:[CDU]\d{4}|(?:LNK|CS|MSB|NU|NETSDK|RC|BC|FS|CVT)\d{4,5})$/;
const TOTAL = /^(?:LNK1120|LNK1169|U1077|MSB3073|MSB6006|MSB8066|MSB3721|C1003)$/;
// With no position the origin may also be a tool, or something that was built.
const SOURCE_FILE = /\.(?!(?:exe|dll|obj|o|lib|a|pdb|res|exp)$)[a-z]\w*$/i;
function locate(origin) {
    const start = origin.lastIndexOf('(');
    const position = start > 0 ? POSITION.exec(origin.slice(start))?.groups : undefined;
    if (!position)
        return SOURCE_FILE.test(origin) || (0,c_family/* isCFamily */.ip)(origin) ? { file: origin } : {};
    const { lastLine, lastColumn, endLine = lastLine, endColumn = lastColumn } = position;
    return { ...position, file: origin.slice(0, start), endLine, endColumn };
}
/** MSBuild gives each line of a longer message the heading of the first. */
function msvc_continuation(log, heading) {
    const lines = [];
    for (let line = log.line(1); line?.startsWith(`${heading} `); line = log.line(1 + lines.length)) {
        lines.push(splitProject(line).text.slice(heading.length).trim());
    }
    return lines;
}
function readCanonical(line, log) {
    const { text, project } = splitProject(line);
    const { origin = '', severity, code, message = '' } = msvc_HEAD.exec(text)?.groups ?? {};
    if (!severity || code?.startsWith('TS'))
        return undefined;
    const place = (0,reading_fields/* placeOf */.$t)(locate(origin.trimEnd()));
    const isCertain = place.line !== undefined || project || msvc_OWN_CODE.test(code ?? '');
    if (!isCertain && !(place.file && code))
        return undefined;
    const rest = msvc_continuation(log, text.slice(0, text.length - message.length));
    const finding = {
        ...place,
        severity: (0,reading_fields/* severityOf */.xJ)(severity),
        code,
        message: [message, ...rest.filter((next) => !isDetail(` ${next}`)).slice(0, c_family/* MESSAGE_LINES */.WC)].join('\n'),
        // A relative path starts at the folder of the project.
        within: project?.replaceAll('\\', '/').split('/').slice(0, -1).join('/'),
        tentative: !isCertain,
    };
    const lines = readNotes(log, readExcerpt(log, 1 + rest.length, finding), finding);
    return { lines, findings: TOTAL.test(code ?? '') ? [] : [finding] };
}
function clangHeadOf(line) {
    const head = CLANG_CL.exec(splitProject(line).text)?.groups;
    return head?.severity === 'message' ? { ...head, severity: 'note' } : head;
}
const msvc = {
    name: 'msvc',
    reads: 'MSVC, its linker, MSBuild and C#',
    aliases: ['cl', 'link', 'clang-cl', 'msbuild', 'nmake', 'dotnet', 'csharp', 'csc', 'mcs', 'vbc', 'fsc'],
    cues: {
        afterColon: / (?:[Cc]ommand line |fatal )?(?:error|warning|info) [A-Za-z]{0,12}\d{0,6} ?:|(?<=\d\) ?:) [efw]/,
        lineStart: /(?:error|warning) [A-Z]{2,6}\d/,
    },
    reader() {
        const readClang = recordReader(clangHeadOf);
        return (line, log) => {
            const clang = clangHeadOf(line);
            return clang && (0,c_family/* isCFamily */.ip)(clang.file ?? '') ? readClang(clang, log) : readCanonical(line, log);
        };
    },
};

// EXTERNAL MODULE: ./src/match/tools/c/sanitizer.ts + 2 modules
var sanitizer = __webpack_require__(69052);
;// CONCATENATED MODULE: ./src/match/tools/compilers.ts

/** Compilers and interpreters whose problems need no code to read. */
const COMPILERS = [
    shaped({
        name: 'ocaml',
        reads: 'OCaml and Dune',
        aliases: ['ocamlc', 'ocamlopt', 'dune'],
        shapes: [
            {
                sample: 'File "src/a.ml", line 3, characters 6-9:\nWarning 26 [unused-var]: unused variable spare.',
                line: /File "{file}", lines? {line}(?:-{endLine})?(?:, characters {column}-{endColumn})?:/,
                below: [
                    /(?<severity>Error|Warning|Alert)(?: \(?(?:warning |alert )?(?:\d+ \[)?(?<code>[\w-]+)\]?\)?)?: {message}/,
                ],
                more: /(?<message> {2,}\S.*)/,
                grades: { Alert: 'warning' },
                columnsFromZero: true,
            },
        ],
    }),
    shaped({
        name: 'scala',
        reads: 'Scala 2 and 3, bare and under sbt or Maven, and Scalastyle',
        aliases: ['scalac', 'sbt', 'scalastyle'],
        shapes: [
            {
                sample: '-- [E006] Not Found Error: src/a.scala:3:6 ------\n3 |  sum(totl)\n  |      ^^^^\n  |      Not found: totl',
                line: /(?:\[\w+\] )?-- (?:\[{code}\] )?[\w ]{0,40}?(?<severity>Error|Warning): {file}:{line}:{column}[ -]*/,
                below: [/(?:\[\w+\] )? +\| *(?![ ^]){message}/],
                more: /(?:\[\w+\] )? +\| *{message}/,
                columnsFromZero: true,
            },
            {
                sample: '[error] /app/src/a.scala:3:7: type mismatch;\n[error]  found   : String\n[error]  required: Int',
                line: /\[(?<severity>[Ee]rror|[Ww]arn|ERROR|WARNING)\] {file.scala|sbt|sc}(?::{line}(?::{column})?)?: (?:error: |warning: )?{message}/,
                more: /\[\w+\] {2}(?=found {3}:|required:){message}/,
            },
            {
                sample: 'src/a.scala:3: error: type mismatch;\n found   : String\n required: Int',
                line: /{place.scala|sbt|sc}: (?<severity>error|warning): {message}/,
                more: / (?=found {3}:|required:){message}/,
            },
            {
                sample: 'warning file=/app/src/a.scala message=Magic Number line=3 column=6',
                line: /{severity} file={file} message={message}(?: line={line})?(?: column={column})?/,
                columnsFromZero: true,
            },
        ],
    }),
    shaped({
        name: 'groovy',
        reads: 'The Groovy compiler',
        aliases: ['groovyc'],
        shapes: [
            {
                sample: '/app/src/a.groovy: 3: unable to resolve class Till\n @ line 3, column 7.',
                line: /{file.groovy}: {line}: {message}(?: @ line \d+, column {column}\.)?/,
                severity: 'error',
            },
        ],
    }),
    shaped({
        name: 'lua',
        reads: 'Lua, LuaJIT and Luacheck',
        aliases: ['luac', 'luajit', 'luacheck'],
        shapes: [
            {
                sample: "lua5.4: ./lib/a.lua:3: attempt to index a nil value (local 't')",
                line: /[\w/.-]{0,80}lua(?:c|jit)?[\d.]*(?:\.exe)?: {file}:{line}: {message}/,
                severity: 'error',
            },
            {
                sample: "    lib/a.lua:3:7: (E011) expected identifier near '='",
                line: / {0,4}{file.lua|rockspec}:{line}:{column}(?:-{endColumn})?: (?=\(E\d|expected )(?:\({code}\) )?{message}/,
                severity: 'error',
            },
            {
                sample: "    lib/a.lua:3:7: (W211) unused variable 'spare'",
                line: / {0,4}{file.lua|rockspec}:{line}:{column}(?:-{endColumn})?: (?!{severity}:)(?:\((?<code>W\d+)\) )?{message}/,
                severity: 'warning',
            },
        ],
    }),
    shaped({
        name: 'sass',
        reads: 'Dart Sass, also under Vite',
        aliases: ['scss'],
        shapes: [
            {
                sample: 'Error: Undefined variable.\n  ╷\n3 │   top: $gap;\n  │        ^^^^\n  ╵\n  styles/a.scss 3:7  root stylesheet',
                line: /(?:(?<severity>Error|(?:DEPRECATION )?WARNING|(?:Deprecation )?Warning)(?: \[{code}\])?:(?: \[sass\])?| *\[(?:vite:css\] \[)?sass\]) {message}/,
                below: [/ {2,6}{file.s[ac]ss|css} {line}:{column} {2}{text}/],
                severity: 'error',
            },
        ],
    }),
    shaped({
        name: 'xcpretty',
        reads: 'xcodebuild behind xcpretty or xcbeautify',
        aliases: ['xcodebuild', 'xcbeautify', 'fastlane'],
        shapes: [
            {
                sample: "❌  /app/Shop/a.swift:3:7: cannot find 'totl' in scope\n\n  sum(totl)\n      ^~~~",
                line: /(?<severity>❌|⚠️?|\[[x!]\]) {1,3}{place}: {message}/,
                grades: { '[x]': 'error', '[!]': 'warning' },
            },
            {
                sample: '  testSum, XCTAssertEqual failed: ("2") is not equal to ("3")\n  /app/ShopTests/a.swift:3',
                above: / {2}(?=\w+, ){message}/,
                line: / {2}{file.swift|mm?}:{line}/,
                severity: 'error',
            },
        ],
    }),
];

;// CONCATENATED MODULE: ./src/match/tools/diff-header.ts

/** How the two names of one file are told apart, and by which formatter. */
const NAMINGS = [
    [/^[aciwo]\//, /^[biw]\//],
    [/^old\/(?=.*\.(?:tf|tfvars|hcl|tofu)$)/, /^new\//, 'Terraform'],
    [/^current\//, /^tidy\//, 'go mod tidy'],
    [/^original\//, /^fixed\//, 'The formatter'],
    [/(?<=\.go)\.orig$/, /$/, 'gofmt'],
    [/\.orig$/, /$/, 'The formatter'],
    [/:before$/, /:after$/, 'isort'],
];
// 2026-01-05 09:30:00.123456789 +0000, from diff itself, which names two files that both exist
const PLAIN_STAMP = /^[\d-]{10} [\d:]{8}(?:\.\d{9})?(?: [+-]\d{4})?$|^\w{3} \w{3} [ \d]\d /;
// 2026-01-05 09:30:00.123456+00:00
const BLACK_STAMP = /^[\d-]{10} [\d:.]{8,15}\+00:00$/;
/** A pipe or a temporary file, as in `clang-format a.c | diff -u a.c -`. */
const NAMELESS = /^(?:-$|\/dev\/(?:stdin|fd\/)|\/proc\/self\/fd\/|(?:\/private)?\/(?:tmp|var\/tmp|var\/folders)\/)/;
const EXPECTATION = /expect|golden|snap|approved|baseline|fixture|testdata|\.(?:out|ok|ref|log|std(?:out|err))$/i;
const NEAR_TESTS = /test|spec|example|\.(?:txt|csv)$|(?:^|\/)[^./]+$/i;
function sideOf(line) {
    const [name = '', stamp = ''] = line.slice('--- '.length).split('\t');
    return { name: /^".*"$/.test(name) ? fromCEscapes(name.slice(1, -1)) : name.trimEnd(), stamp };
}
function byNaming(old, updated) {
    for (const [oldMark, newMark, formatter] of NAMINGS) {
        const file = old.name.replace(oldMark, '');
        if (file === old.name || file !== updated.name.replace(newMark, ''))
            continue;
        // gofmt before 1.19 ran diff, and kept its stamps.
        if (formatter === 'gofmt' || !PLAIN_STAMP.test(old.stamp))
            return { file, formatter };
    }
    return undefined;
}
function besidePipe(old, updated) {
    const reversed = !NAMELESS.test(updated.name);
    const [file, other] = reversed ? [updated.name, old.name] : [old.name, updated.name];
    if (!NAMELESS.test(other) || EXPECTATION.test(file))
        return undefined;
    return { file, reversed, mayBeTestData: NEAR_TESTS.test(file) };
}
/** Undefined for a comparison of two different things, such as an assertion's. */
function subjectOf(oldLine, newLine, byGit) {
    if (!oldLine.startsWith('--- '))
        return undefined;
    const [old, updated] = [sideOf(oldLine), sideOf(newLine)];
    if (old.name !== updated.name)
        return byNaming(old, updated) ?? besidePipe(old, updated);
    if (byGit || PLAIN_STAMP.test(old.stamp))
        return { file: old.name };
    return { file: old.name, formatter: BLACK_STAMP.test(old.stamp) ? 'Black' : 'The formatter' };
}

;// CONCATENATED MODULE: ./src/match/tools/diff-rows.ts

// @@ -3,7 +3,8 @@, where a count of one is left out
const COUNTS = /^@@ -(?<oldStart>\d+)(?:,(?<removed>\d+))? \+(?<newStart>\d+)(?:,(?<added>\d+))? @@/;
const RUSTFMT_CONTEXT = 3;
/** Only a line of output that is far longer than this is ever cut. */
const LONG_ROW = 8 * 1024;
const wasCut = (row) => row.length > LONG_ROW && row.endsWith(`${cut/* CUT_MARK */.Hj}\n`);
/** Some logs drop the space of an empty line of context. */
function rowAt(log, at) {
    const line = log.line(at);
    return line !== undefined && /^(?:[ +-]|$)/.test(line) ? `${line || ' '}\n` : undefined;
}
/** Reads the hunk at the cued line. One that `head` cut short ends at the first line that does not fit. */
function readCountedHunk(log) {
    const counts = COUNTS.exec(log.line(0) ?? '')?.groups;
    if (!counts)
        return undefined;
    let removed = Number(counts.removed ?? 1);
    let added = Number(counts.added ?? 1);
    // A side with no lines gives the line above it.
    const oldStart = Number(counts.oldStart) + Number(removed === 0);
    const newStart = Number(counts.newStart) + Number(added === 0);
    const rows = [];
    let lines = 1;
    while (removed > 0 || added > 0) {
        const row = rowAt(log, lines);
        if (row === undefined)
            break;
        if (!row.startsWith('+'))
            removed--;
        if (!row.startsWith('-'))
            added--;
        // \ No newline at end of file
        const hasNoEnd = log.line(lines + 1)?.startsWith('\\ ');
        rows.push(hasNoEnd ? row.slice(0, -1) : row);
        lines += hasNoEnd ? 2 : 1;
    }
    return { lines, hunk: { oldStart, newStart, rows, whole: removed === 0 && added === 0 && !rows.some(wasCut) } };
}
/** Reads the rows under rustfmt's heading, which end with their context. */
function readUncountedHunk(log, start) {
    const rows = [];
    let contextLeft = Number.POSITIVE_INFINITY;
    for (let row = rowAt(log, 1); row !== undefined && contextLeft > 0; row = rowAt(log, rows.length + 1)) {
        contextLeft = row.startsWith(' ') ? contextLeft - 1 : RUSTFMT_CONTEXT;
        rows.push(row);
    }
    const hunk = {
        oldStart: start,
        newStart: start,
        rows,
        whole: !rows.some(wasCut),
        uncounted: true,
        formatter: 'rustfmt',
    };
    return { lines: 1 + rows.length, hunk };
}
function reversed(hunk) {
    const rows = hunk.rows.map((row) => row.replace(/^[+-]/, (sign) => (sign === '+' ? '-' : '+')));
    return { ...hunk, rows, oldStart: hunk.newStart, newStart: hunk.oldStart };
}
/** Whether the two sides differ only in white space. */
function changesOnlyLayout({ rows }) {
    const without = (sign) => rows.flatMap((row) => (row.startsWith(sign) ? [] : row.slice(1).replace(/\s+/g, ''))).join('');
    return without('+') === without('-');
}

;// CONCATENATED MODULE: ./src/match/tools/diff.ts



// Diff in /src/main.rs:12:        before 1.80: Diff in /src/main.rs at line 12:
const RUSTFMT = /^Diff in (?<file>.+?)(?::| at line )(?<line>\d+):$/;
// What git prints between `diff --git` and `---`.
const GIT_DETAIL = /^(?:index [\da-f]+\.\.|(?:old|new|deleted file|new file) mode |(?:dis)?similarity |rename |copy )/;
// 1a2b3c4 A commit's subject
const ONE_LINE_COMMIT = /^(?:commit )?[\da-f]{7,64}(?: |$)/;
const OUT_OF_DATE = 'The build changes these lines, so the committed ones are out of date';
/** A hunk is a finding at its first changed line. */
function findingsOf(file, hunk) {
    const first = hunk.rows.findIndex((row) => !row.startsWith(' '));
    if (first < 0)
        return [];
    const message = hunk.byGit ? OUT_OF_DATE : `${hunk.formatter ?? 'A diff in the output'} would change these lines`;
    const source = hunk.rows[first]?.startsWith('-') ? hunk.rows[first].slice(1).trimEnd() : undefined;
    return [{ file, line: hunk.oldStart + first, source, severity: 'error', message, hunk }];
}
function readRustfmt(line, log) {
    const groups = RUSTFMT.exec(line)?.groups;
    if (!groups?.file)
        return undefined;
    const { lines, hunk } = readUncountedHunk(log, Number(groups.line));
    return { lines, findings: findingsOf(groups.file, hunk) };
}
/** Where `diff --git` stands above the cued `+++`, if it does. */
function gitHeadingAbove(log) {
    let at = -2;
    while (GIT_DETAIL.test(log.line(at) ?? ''))
        at--;
    return log.line(at)?.startsWith('diff --git ') ? at : undefined;
}
/** Takes a hunk at a time, as the whole diff of a file may be longer than a matcher can see. */
function diffReader() {
    let sawCommit = false;
    /** The diff that is being read, and its last line so far. */
    let open;
    const readHeader = (line, log) => {
        if (!log.line(1)?.startsWith('@@ -'))
            return undefined;
        const heading = gitHeadingAbove(log);
        const byGit = heading !== undefined;
        sawCommit ||= byGit && ONE_LINE_COMMIT.test(log.line(heading - 1) ?? '');
        open = { subject: subjectOf(log.line(-1) ?? '', line, byGit), byGit, last: line };
        return { lines: 1, findings: [] };
    };
    const readHunk = (log) => {
        const read = open && open.last === log.line(-1) ? readCountedHunk(log) : undefined;
        if (!open || !read)
            return undefined;
        const { subject, byGit } = open;
        open.last = log.line(read.lines - 1);
        if (!subject || (subject.mayBeTestData && !changesOnlyLayout(read.hunk)))
            return { lines: read.lines, findings: [] };
        const hunk = {
            ...(subject.reversed ? reversed(read.hunk) : read.hunk),
            formatter: subject.formatter,
            byGit,
            afterCommit: byGit && sawCommit,
        };
        return { lines: read.lines, findings: findingsOf(subject.file, hunk) };
    };
    const readCommitMessage = (log) => {
        if (!/^(?:Author|Commit): /.test(log.line(-1) ?? '') || log.line(1) !== '')
            return undefined;
        sawCommit = true;
        return { lines: 2 + (0,reading_fields/* linesWhile */.DX)(log, 2, (line) => line.startsWith('    ')).length, findings: [] };
    };
    return (line, log) => {
        if (line.startsWith('+'))
            return readHeader(line, log);
        if (line.startsWith('@'))
            return readHunk(log);
        return readRustfmt(line, log) ?? readCommitMessage(log);
    };
}
/** It also keeps the text that any diff or commit message quotes from the other matchers. */
const diff = {
    name: 'diff',
    reads: "Formatters' diffs, and any unified diff that fits a file, with their fixes",
    aliases: ['git', 'black', 'ruff', 'isort', 'gofmt', 'shfmt', 'rustfmt', 'terraform', 'pre-commit'],
    cues: { lineStart: /\+\+\+ |@@ -|Diff in |Date: {3}|CommitDate: / },
    judgesOwnPaths: true,
    reader: diffReader,
};

;// CONCATENATED MODULE: ./src/match/tools/dotnet-trace.ts


// .NET puts the exception after these words, Mono and the .NET Framework below them.
const UNHANDLED = /^Unhandled [Ee]xception[.:] ?(?<text>.*)/;
//   Failed Shop.CartTests.Sums [12 ms]
const dotnet_trace_FAILED_TEST = /^ {2}Failed (?<name>.+) \[[^[]+\]$/;
const STACK_LINE = /^ *(?:at \S|--- End of )/;
//    at Shop.Cart.Total() in /src/Cart.cs:line 4, or in Mono `in /src/Cart.cs:4`
const FRAME_END = /:(?:line )?(?<line>[1-9]\d*) ?$/;
const MOST_MESSAGE_LINES = 50;
function frameOf(text) {
    const end = FRAME_END.exec(text);
    const start = text.search(/(?<=[)\]]) in /);
    if (!end || start < 0)
        return [];
    const file = text.slice(start + ' in '.length, end.index);
    return [{ ...(0,reading_fields/* placeOf */.$t)({ ...end.groups, file }), message: text.slice(0, start).trim() }];
}
/** Reads the lines below the cued one as a message, and the stack that ends it. */
function readTrace(log) {
    let count = 0;
    const isText = (line) => count++ < MOST_MESSAGE_LINES && !STACK_LINE.test(line) && !UNHANDLED.test(line) && !dotnet_trace_FAILED_TEST.test(line);
    const text = (0,reading_fields/* linesWhile */.DX)(log, 1, isText);
    const stack = (0,reading_fields/* linesWhile */.DX)(log, 1 + text.length, (line) => STACK_LINE.test(line));
    if (stack.length === 0)
        return undefined;
    return { lines: 1 + text.length + stack.length, text, trace: stack.slice(0, message_text/* MAX_FRAMES */.Wi).flatMap(frameOf) };
}
function dotnet_trace_read(line, log) {
    const crash = UNHANDLED.exec(line)?.groups;
    const test = crash ? undefined : dotnet_trace_FAILED_TEST.exec(log.line(-1) ?? '')?.groups;
    const found = (crash ?? test) && readTrace(log);
    if (!found || (crash && !/Exception\b/.test(crash.text || (found.text[0] ?? ''))))
        return undefined;
    const text = [crash?.text ?? '', ...found.text.filter((next) => next !== '  Stack Trace:')];
    // The test runner indents only the first line of a message.
    const message = (0,message_text/* titled */.dJ)(test?.name, (0,message_text/* paragraph */.FY)(text).trimStart());
    return { lines: found.lines, findings: [{ severity: 'error', message, trace: found.trace }] };
}
const dotnetTrace = {
    name: 'dotnet-trace',
    reads: 'Unhandled exceptions in .NET and Mono, and failures of `dotnet test`',
    aliases: ['dotnet', 'csharp', 'mono', 'dotnet-test', 'xunit', 'nunit', 'mstest'],
    cues: { lineStart: /Unhandled [Ee]xception[.:]| {2}Error Message:/ },
    reader: () => dotnet_trace_read,
};

;// CONCATENATED MODULE: ./src/match/tools/elixir/module-hints.ts
// Shop.Cart.total/2, or Shop.Cart (module)
const MODULE = /^[A-Z]\w*(?:\.[A-Z]\w*)*/;
/** Every project has a `mix.exs`, and Mix reads those of dependencies unannounced. The module tells whose it is. */
function mixFileHints(file, name) {
    const module = file === 'mix.exs' ? MODULE.exec(name ?? '')?.[0] : undefined;
    return module ? { mentions: [module], mustMention: true } : {};
}
/** Where Mix compiles a dependency, a file of ours with the same path lacks that one's namespace. */
function namespaceHints(file, name) {
    const namespace = /^lib\/.*\.ex$/.test(file ?? '') && MODULE.exec(name ?? '')?.[0].split('.')[0];
    return namespace ? { mentions: [`defmodule ${namespace}`, namespace], mustMention: true } : mixFileHints(file, name);
}

;// CONCATENATED MODULE: ./src/match/tools/elixir/elixir-trace.ts



// ** (KeyError) key :a not found
const EXCEPTION = /^\*\* \((?<type>[A-Z][\w.]*|exit|throw|EXIT from [^)]+)\) (?<message>.*)/;
// The compiler's exceptions start with a place: `a.ex:2:18: syntax error`, or `invalid syntax found on a.ex:2:18:`
const OWN_PLACE = /^(?:[a-z ]+ on )?(?<file>[^\s:][^:]*\.(?:exs?|[hl]?eex))(?::(?<line>\d+)(?::(?<column>\d+))?)?:(?: (?<message>.*))?$/;
//     (shop 0.1.0) lib/shop.ex:6: Shop.each/2
const elixir_trace_FRAME = /^ {4,}(?:\((?<app>\w+)[^()]*\) )?(?<file>[^\s:(#][^:]*\.(?:exs?|erl|[hl]?eex)):(?<line>\d+): (?<name>.+)/;
const FRAME_WITHOUT_PLACE = /^ {4,}(?:\(\w+[^()]*\) (?:expanding |[:A-Z])|:\w+\.\w+[(/])/;
// Their paths, such as lib/task.ex, could pass for a project's own.
const STANDARD_APP = /^(?:elixir|ex_unit|mix|eex|iex|logger|stdlib|kernel|erts|compiler)$/;
const elixir_trace_DRAWING = /^ *(?:(?:\d+ )?[│|]|└─|\.\.\.$)/;
const SUMMARY = /errors have been logged|^Compilation failed|^Encountered compilation errors/;
//   2) test splits (ShopTest)
const TEST = /^ {0,2}\d+\) (?<test>(?:test|doctest|property|feature) .+ \([\w.]+\)$|[A-Z][\w.]*: failure on setup_all.*)/;
const TEST_PLACE = /^ +(?<file>\S.*\.exs?):(?<line>\d+)$/;
function framesOf(lines) {
    const frames = lines.flatMap((line) => {
        const groups = elixir_trace_FRAME.exec(line)?.groups;
        if (!groups || STANDARD_APP.test(groups.app ?? ''))
            return [];
        // In an umbrella project each application has a folder of its name.
        const spellings = groups.app ? [`${groups.app}/${groups.file}`] : undefined;
        return [{ ...(0,reading_fields/* placeOf */.$t)(groups), ...mixFileHints(groups.file, groups.name), spellings, message: `in ${groups.name}` }];
    });
    return frames.slice(0, message_text/* MAX_FRAMES */.Wi);
}
const isProse = (line) => !elixir_trace_FRAME.test(line) && !FRAME_WITHOUT_PLACE.test(line) && !elixir_trace_DRAWING.test(line);
/** The lines under an exception, to the end of its stack. Unindented lines belong to it only if a stack follows. */
function bodyOf(log) {
    const lines = [];
    let hasStack = false;
    for (let line = log.line(1); line !== undefined && lines.length < 300; line = log.line(1 + lines.length)) {
        if (/^(?:\*\* \(|==| *(?:warning: |\d+\) ))/.test(line) || (hasStack && !line.startsWith('    ')))
            break;
        hasStack ||= elixir_trace_FRAME.test(line);
        lines.push(line);
    }
    const end = hasStack ? -1 : lines.findIndex((line) => /^\S/.test(line));
    return end < 0 ? lines : lines.slice(0, end);
}
function readException(line, log) {
    const { type, message = '' } = EXCEPTION.exec(line)?.groups ?? {};
    if (!type)
        return undefined;
    const body = bodyOf(log);
    const lines = 1 + body.length;
    // The logger reports processes that crash while the program, or a test that passes, goes on.
    if (SUMMARY.test(message) || log.line(-1)?.includes('[error] '))
        return { lines, findings: [] };
    const own = OWN_PLACE.exec(message)?.groups;
    const prose = body.filter(isProse).map((next) => next.replace(/^ +error: /, ''));
    const text = (0,message_text/* paragraph */.FY)([own ? (own.message ?? '') : message, ...prose]);
    const trace = framesOf(body);
    return { lines, findings: [{ ...(0,reading_fields/* placeOf */.$t)(own ?? {}), severity: 'error', message: `(${type}) ${text}`, trace }] };
}
function readTestFailure(line, log) {
    const test = TEST.exec(line)?.groups?.test;
    if (!test)
        return undefined;
    const body = (0,reading_fields/* linesWhile */.DX)(log, 1, (next) => next === '' || next.startsWith('     '));
    const start = TEST_PLACE.exec(body[0] ?? '')?.groups;
    if (!start && !test.includes('setup_all'))
        return undefined;
    const logged = body.findIndex((next) => next.includes('The following output was logged:'));
    const report = body.slice(start ? 1 : 0, logged < 0 ? undefined : logged);
    const prose = report.filter((next) => isProse(next) && next.trim() !== 'stacktrace:').map((next) => next.slice(5));
    const finding = {
        severity: 'error',
        message: `${test}: ${(0,message_text/* paragraph */.FY)(prose).replace(/^\*\* /, '')}`,
        trace: [...framesOf(report), ...(start ? [{ ...(0,reading_fields/* placeOf */.$t)(start), message: 'in this test' }] : [])],
    };
    return { lines: 1 + body.length, findings: [finding] };
}

;// CONCATENATED MODULE: ./src/match/tools/elixir/elixir.ts




const HEADER = /^(?<indent> *)(?<severity>warning|error): (?<message>.+)/;
// `  lib/shop.ex:4: Shop.total/2`, and since Elixir 1.16 `    └─ lib/shop.ex:4:20: Shop.total/2`
const LOCATION = /^(?: {2}| +└─ )(?:\([\w .+-]+\) )?(?<file>[^\s#][^:]*\.(?:exs?|[hl]?eex))(?::(?<line>\d+)(?::(?<column>\d+))?)?(?:: (?<name>.*))?$/;
//   4 │   def total(items, tax) do
const SNIPPET = /^ *(?:(?<line>\d+) )?│(?: (?<text>.*))?$/;
const BEFORE_LOCATION = /found at(?: \d+ locations)?:?$/;
// src/shop.erl:4:7: Warning: variable 'Items' is unused
const ERLANG = /^(?<file>[^\s:][^:]*\.[ehxy]rl):(?<line>\d+)(?::(?<column>\d+))?: (?<warning>Warning: )?(?<message>\S.*)/;
const ERLANG_QUOTE = /^% +\d+\| (?<source>.*)/;
// rebar3 draws `┌─ src/shop.erl:`, a bar, the source, and then `│     ╰── Warning: the message`
const REBAR = /^ +┌─ (?<file>.+\.[ehxy]rl):$/;
const REBAR_MESSAGE = /^ +│ +╰── (?<warning>Warning: )?(?<message>.+)/;
const LONGEST_BODY = 200;
/** The quoted line of a place, and the end of the `~~~` or `^^^` under it. */
function quoteOf(body, { line, column }) {
    const index = body.findIndex((text) => Number(SNIPPET.exec(text)?.groups?.line) === line);
    if (index < 0)
        return {};
    const length = /[~^]+/.exec(body[index + 1] ?? '')?.[0].length ?? 0;
    const endColumn = column && length > 1 ? column + length - 1 : undefined;
    return { source: SNIPPET.exec(body[index] ?? '')?.groups?.text, endColumn };
}
/** The place comes last, after a message that may have blank lines in it. */
function readDiagnostic(line, log) {
    const { indent = '', severity, message } = HEADER.exec(line)?.groups ?? {};
    if (!message)
        return undefined;
    const body = [];
    for (let next = log.line(1); !LOCATION.test(next ?? ''); next = log.line(1 + body.length)) {
        if (next === undefined || HEADER.test(next) || /^(?:\*\* \(|==)/.test(next))
            return undefined;
        if (body.push(next) > LONGEST_BODY)
            return undefined;
    }
    const locations = (0,reading_fields/* linesWhile */.DX)(log, 1 + body.length, (next) => LOCATION.test(next));
    const places = locations.map((next) => {
        const groups = LOCATION.exec(next)?.groups ?? {};
        return { ...(0,reading_fields/* placeOf */.$t)(groups), ...namespaceHints(groups.file, groups.name) };
    });
    const prose = body.filter((next) => !SNIPPET.test(next) && !BEFORE_LOCATION.test(next));
    const text = (0,message_text/* paragraph */.FY)([
        message,
        ...prose.map((next) => (next.startsWith(indent) ? next.slice(indent.length) : next)),
    ]);
    const at = (place) => ({
        ...place,
        ...quoteOf(body, place),
        severity: (0,reading_fields/* severityOf */.xJ)(severity),
        message: text,
    });
    // Several places are either each at fault or a stack.
    const isEach = body.at(-1)?.endsWith(' locations:') || locations[0]?.includes('└─');
    const stack = places.map((place) => ({ ...place, message: 'called from here' }));
    const findings = isEach ? places.map(at) : [{ ...at(places[0] ?? {}), trace: stack.slice(1, message_text/* MAX_FRAMES */.Wi) }];
    return { lines: 1 + body.length + locations.length, findings };
}
function readErlang(line, log) {
    const groups = ERLANG.exec(line)?.groups;
    if (!groups)
        return undefined;
    const source = ERLANG_QUOTE.exec(log.line(1) ?? '')?.groups?.source;
    const severity = groups.warning ? 'warning' : 'error';
    const finding = {
        ...(0,reading_fields/* placeOf */.$t)(groups),
        source,
        severity,
        message: groups.message ?? '',
        tentative: !groups.column,
    };
    return { lines: source === undefined ? 1 : 2, findings: [finding] };
}
function readRebar(line, log) {
    const file = REBAR.exec(line)?.groups?.file;
    const { warning, message } = (file && REBAR_MESSAGE.exec(log.line(3) ?? '')?.groups) || {};
    if (!message)
        return undefined;
    const place = (0,reading_fields/* placeOf */.$t)({ ...SNIPPET.exec(log.line(2) ?? '')?.groups, file });
    return { lines: 4, findings: [{ ...place, severity: warning ? 'warning' : 'error', message }] };
}
const elixir = {
    name: 'elixir',
    reads: 'Elixir, ExUnit and Erlang',
    aliases: ['elixirc', 'mix', 'exunit', 'erlang', 'erlc', 'rebar3'],
    cues: {
        lineStart: / {0,8}(?:warning: |error: |┌─ )|\*\* \(| {0,2}\d+\) (?:test|doctest|property|feature|[A-Z][\w.]*: failure) /,
        afterColon: /(?<=\.[ehxy]rl:)\d+:/,
    },
    reader: () => (line, log) => readDiagnostic(line, log) ??
        readException(line, log) ??
        readTestFailure(line, log) ??
        readErlang(line, log) ??
        readRebar(line, log),
};

;// CONCATENATED MODULE: ./src/match/tools/formatters.ts

/** A check that names only the file. Loggers and lists of files can look alike, so it must be the repository's. */
const unformatted = (message) => ({ message, severity: 'error', unformatted: true, tentative: true });
const FORMATTERS = [
    shaped({
        name: 'prettier',
        reads: 'The files that `prettier --check` names, and those that it cannot parse',
        shapes: [
            {
                sample: '[warn] src/a.js',
                line: /\[warn\] {file.[cm]?[jt]sx?|json[c5]?|[sp]?css|less|html|vue|svelte|astro|mdx?|ya?ml|graphql|gql|hbs}/,
                ...unformatted('Prettier would reformat this file'),
            },
            {
                sample: '[error] src/a.js: SyntaxError: Unexpected token (3:7)',
                line: /\[error\] {file}: (?=\w*Error: ){message} \({line}:{column}\)/,
                severity: 'error',
            },
        ],
    }),
    shaped({
        name: 'black',
        reads: 'The files that Black or `ruff format` would change, or cannot parse',
        aliases: ['ruff'],
        shapes: [
            {
                sample: 'would reformat app/a.py',
                line: /would reformat {file}/,
                ...unformatted('Black would reformat this file'),
            },
            {
                sample: 'Would reformat: app/a.py',
                line: /Would reformat: {file}/,
                ...unformatted('Ruff would reformat this file'),
            },
            {
                sample: 'error: cannot parse: app/a.py:3:6\n    def f(:\n         ^\nParseError: bad input',
                line: /error: cannot parse(?: for target version Python [\d.]+)?: {place}/,
                message: 'Black cannot parse this file',
                severity: 'error',
                columnsFromZero: true,
            },
            {
                sample: 'error: cannot format app/a.py: Cannot parse: 3:6: def f(:',
                line: /error: cannot format {file}: Cannot parse{text}: {line}:{column}:{text}/,
                message: 'Black cannot parse this file',
                severity: 'error',
                columnsFromZero: true,
            },
            {
                sample: 'error: Failed to parse app/a.py:3:7: Expected a parameter',
                line: /error: Failed to parse {place}: {message}/,
                severity: 'error',
            },
        ],
    }),
    shaped({
        name: 'isort',
        reads: 'The files that `isort --check` names',
        shapes: [
            {
                sample: 'ERROR: app/a.py Imports are incorrectly sorted and/or formatted.',
                line: /ERROR: {file} Imports are incorrectly sorted{text}/,
                ...unformatted('Imports are incorrectly sorted or formatted'),
            },
        ],
    }),
    shaped({
        name: 'deno-fmt',
        reads: 'The files that `deno fmt --check` names',
        aliases: ['deno'],
        shapes: [
            {
                sample: 'from /app/a.ts:\n3 | -const n  = 1;\n3 | +const n = 1;',
                line: /from {file.\w+}:/,
                below: [/ *\d+ \| [+-].*/],
                ...unformatted('Deno would reformat this file'),
            },
        ],
    }),
];

;// CONCATENATED MODULE: ./src/match/tools/framed.ts

//  --> a.py:3:7      ╭─[a.js:3:7]      ,-[a.js:3:7]      ┌─ a.gleam:3:7      ╭▸ a.md:3:7
const line = / {1,12}(?:--> |[╭┌][─▸] |(?:╭─|,-)\[ ?){place}(?::| ?\])?/;
const framed = shaped({
    name: 'framed',
    reads: "Any message above an arrow or a box that names the place, in rustc's manner",
    aliases: ['oxlint', 'swc', 'typos', 'ty', 'pyrefly', 'solc', 'forge', 'gleam', 'typst', 'zizmor', 'deno'],
    shapes: [
        {
            sample: 'error[no-unused-vars]: `spare` is never used\n --> a.ts:3:7',
            above: /(?:[A-Z][a-z]+(?=Error))?{severity}(?: ?[[(](?<code>[\w./:-]+)[\])])?: {message}/,
            line,
        },
        {
            sample: '  ⚠ eslint(no-debugger): `debugger` statement is not allowed\n   ╭─[src/a.js:3:7]',
            above: /(?:Error: )? {1,3}(?<severity>[×x⚠!]) (?:(?<code>[\w-]+\([\w/-]+\)): )?{message}/,
            line,
        },
        {
            sample: 'ERROR Could not find name `totl` [unknown-name]\n --> app/a.py:3:7',
            above: / ?{severity} {message} \[{code}\]/,
            line,
        },
    ],
});

;// CONCATENATED MODULE: ./src/match/tools/ghc.ts

const ghc = shaped({
    name: 'ghc',
    reads: 'GHC and HLint',
    aliases: ['haskell', 'cabal', 'stack', 'hlint'],
    shapes: [
        {
            sample: 'src/a.hs:3:7-9: Suggestion: Redundant bracket\nFound:\n  (x)\nPerhaps:\n  x',
            line: /{file.l?hs}:\(?{line}[:,]{column}(?:[)-][\d(),-]{1,24})?: (?<severity>Error|Warning|Suggestion): {message}/,
            more: /(?<message>(?:Found|Perhaps|Why not):| {2}.*)/,
        },
        {
            sample: 'src/a.hs:3:7: warning: [GHC-66111] [-Wunused-imports]\n    The import of ‘Data.List’ is redundant',
            line: /{file.l?hs|hsc|hs-boot}:\(?{line}[:,]{column}(?:[)-][\d(),-]{1,24})?:(?: (?<severity>error|[Ww]arning):)?(?: \[GHC-\d+\](?= \[))?(?: \[(?<code>[\w-]+)[^\]]*\])?(?: {message})?/,
            more: / {4}(?<message> *[^ |].*)/,
            severity: 'error',
        },
    ],
});

// EXTERNAL MODULE: ./src/match/tools/c/c-tests.ts
var c_tests = __webpack_require__(89834);
;// CONCATENATED MODULE: ./src/match/tools/gnu.ts



// 12   12:9   12.9   12.9-14   12.9-13.2   12:9-14   12-13
const gnu_POSITION = '(?<line>\\d+)(?:[:.](?<column>\\d+)(?:-(?:(?<endLine>\\d+)[:.])?(?<endColumn>\\d+))?|-(?<lastLine>\\d+))?';
const gnu_SEVERITY = '(?<severity>(?:fatal |syntax |parse )?error|fatal|warning|note|notice|info|hint|style|remark)';
// [program:]parser.y:12.9-14: error[code]: symbol ‘expr’ is used, but is not defined
const gnu_HEAD = new RegExp(`^(?:[a-z][\\w+-]+: ?(?=[^\\d\\s]))?(?<file>${c_family/* PATH */.gI}):${gnu_POSITION}: ?${gnu_SEVERITY}(?: ?\\[(?<code>[\\w./-]+)\\])?: +(?<message>.*)`, 'i');
// scanner.l:12: undefined definition {DIGIT}           flex and protoc name no severity for an error
const BARE = new RegExp(`^(?<file>${c_family/* PATH */.gI}\\.(?:l|proto)):(?<line>\\d+)(?::(?<column>\\d+))?: (?:(?<severity>warning), )?(?<message>[\\w"].*)`);
// A clock and a URL with a port can be followed by a severity as well.
const TIME_OR_HOST = /^[\d .TZ/[-]+$|^\/\//;
const LOG_LEVEL = /^(?:TRACE|DEBUG|INFO):/;
const FILE_NAME = /\w\.[A-Za-z][\w+]{0,9}$/;
const HOST_NAME = /^[^\\/]*(?:\.[^\\/.]*\.[^\\/.]*|\.(?:com|org|net|io|dev|app|cloud|local|internal|lan|svc|test))$/;
/** Any program's log can have this shape. Without a file of the repository, it takes a compiler's very words. */
function speaksForItself({ file = '', column, severity = '' }) {
    const isFile = FILE_NAME.test(file) && (column !== undefined || !HOST_NAME.test(file));
    return isFile && /^(?:(?:fatal )?error|warning)$/.test(severity);
}
function gnu_headOf(line) {
    const head = gnu_HEAD.exec(line)?.groups;
    if (!head) {
        const bare = BARE.exec(line)?.groups;
        return bare && { ...bare, severity: bare.severity ?? 'error' };
    }
    // Without a column, this is a logger that names its caller.
    if (head.column === undefined && /^(?:info|notice)$/i.test(head.severity ?? ''))
        return undefined;
    return head.lastLine ? { ...head, endLine: head.lastLine } : head;
}
const gnu = {
    name: 'gnu',
    reads: 'Any `file:line[:col]: severity: message`, and C test frameworks',
    aliases: [
        ...['generic', 'bison', 'flex', 'm4', 'protoc', 'nasm', 'swift', 'swiftc', 'doxygen', 'sphinx', 'flang'],
        ...['googletest', 'gtest', 'catch2', 'doctest', 'unity', 'check', 'cmocka'],
    ],
    cues: {
        afterColon: /\d[\d.-]{0,20}: ?(?:[Ee]rror|ERROR|[Ww]arning|WARNING|[Ff]atal|FA[IT]|Failure|syntax e|parse e|not[ei]|[Ii]nfo|hint|style|remark|[FE]:)|FAIL\b| FAILED:| ERROR: [A-Z]|(?<=\.(?:l|proto):)\d/,
    },
    reader() {
        const readRecord = recordReader(gnu_headOf);
        return (line, log) => {
            const failure = (0,c_tests/* readTestFailure */.r)(line, log);
            const head = failure ? undefined : gnu_headOf(line);
            if (!head || LOG_LEVEL.test(line) || TIME_OR_HOST.test(head.file ?? ''))
                return failure;
            const { lines, findings } = readRecord(head, log);
            const tentative = !gnu_HEAD.test(line) || !speaksForItself(head);
            return { lines, findings: findings.map((one) => ({ ...one, tentative, code: head.code ?? one.code })) };
        };
    },
};

;// CONCATENATED MODULE: ./src/match/tools/go/go.ts


// ./main.go:11:2: undefined: missing
const DIAGNOSTIC = /^(?:vet(?:\.exe)?: |go: )?(?<file>(?:[A-Za-z]:)?[^\s:][^:]*(?:\.go|go\.mod|go\.work)):(?<line>\d+)(?::(?<column>\d+))?: (?:(?<severity>error|fatal error|warning): )?(?<message>\S.*)/;
const RELATED = /^\t(?<file>\S.*?\.go):(?<line>\d+)(?::(?<column>\d+))?: (?<message>.+)/;
// # example.com/shop/cart [example.com/shop/cart.test]
const PACKAGE = /^# \[?(?<path>[^\s\]]+)(?:\]| \[\S+\])?$/;
// What the compiler says of its optimisations, and when it gives up.
const go_CHATTER = /^(?:can(?:not)? inline |inlining call |leaking param|moved to heap: |devirtualizing |Found Is|too many errors$|note: )|(?:escapes to heap:?|does not escape)$/;
const RULE = / \((?<code>(?:SA|ST|QF|S|U)\d{4}|[a-z][a-z\d_]+)\)$/;
// A message may end in a word in brackets by chance, so the word is a rule only if it is known or the source follows.
const KNOWN_RULE = /^(?:[A-Z]|go(?:vet|sec|simple|critic|fmt|fumpt|imports|cyclo|const|dot|dox)$|(?:err|static|style|type)check$|(?:compile|unused|ineffassign|revive|misspell|unparam|unconvert|gci|lll|dupl|funlen)$|\w+lint$)/;
const FAULT = /^go: (?<message>(?:go\.mod (?:file not found|requires go)|cannot find main module|updates to go\.mod needed|inconsistent vendoring|\S+@\S+(?: requires$|: (?:missing go\.sum|invalid version|reading |module lookup))).*)/;
const PACKAGE_FAULT = /^package \S+$/;
function go_readDiagnostic(line, log, lastPackage) {
    const groups = DIAGNOSTIC.exec(line)?.groups;
    if (!groups)
        return undefined;
    const { file = '', column, severity = 'error', message = '' } = groups;
    if (go_CHATTER.test(message))
        return { lines: 1, findings: [] };
    const isQuoted = /^\s*\^$/.test(log.line(2) ?? '') && !DIAGNOSTIC.test(log.line(1) ?? '');
    const rule = RULE.exec(message);
    const code = isQuoted || KNOWN_RULE.test(rule?.groups?.code ?? '') ? rule?.groups?.code : undefined;
    // Without a column this is also how Go's own `log` package starts a line.
    const isCertain = column || code || !file.endsWith('.go') || file.startsWith('./') || PACKAGE.test(log.line(-1) ?? '');
    if (!isCertain)
        return undefined;
    const details = isQuoted ? [] : (0,reading_fields/* linesWhile */.DX)(log, 1, (next) => next.startsWith('\t'));
    const text = [code ? message.slice(0, rule?.index) : message];
    const notes = [];
    for (const detail of code ? details.filter((next) => RELATED.test(next)) : details) {
        const related = RELATED.exec(detail)?.groups;
        if (related)
            notes.push({ ...(0,reading_fields/* placeOf */.$t)(related), message: related.message?.trim() ?? '' });
        else
            text.push(detail.slice(1));
    }
    const finding = {
        ...(0,reading_fields/* placeOf */.$t)(groups),
        // After a `cd` that nothing announced, the package still tells which of several files is meant.
        spellings: lastPackage ? [`${lastPackage.split('/').at(-1)}/${file.split(/[\\/]/).at(-1)}`] : undefined,
        source: isQuoted ? log.line(1) : undefined,
        severity: (0,reading_fields/* severityOf */.xJ)(severity),
        code,
        message: (0,message_text/* paragraph */.FY)(text),
        notes,
    };
    return { lines: isQuoted ? 3 : 1 + details.length, findings: [finding] };
}
/** A fault in the graph of modules or packages, which has no place. */
function readFault(line, log) {
    const message = FAULT.exec(line)?.groups?.message;
    if (!message && !PACKAGE_FAULT.test(line))
        return undefined;
    const details = (0,reading_fields/* linesWhile */.DX)(log, 1, (next) => next.startsWith('\t'));
    if (!message && !/^\timports \S+: (?!\S+\.go:)|^\timports .* import cycle/.test(details.at(-1) ?? ''))
        return undefined;
    return {
        lines: 1 + details.length,
        findings: [{ severity: 'error', message: (0,message_text/* paragraph */.FY)([message ?? line, ...details]) }],
    };
}
const go = {
    name: 'go',
    reads: '`go build`, `go vet` and linters of that form',
    aliases: ['golang', 'go-build', 'go-vet', 'vet', 'staticcheck', 'golangci-lint', 'golint', 'revive'],
    cues: { lineStart: /go: (?!downloading)|package [\w./-]+(?![^\n])/, afterColon: /(?<=\.go:|go\.mod:|go\.work:)\d+:/ },
    reader() {
        let lastPackage;
        return (line, log) => {
            const above = log.line(-1) ?? '';
            if (!above.startsWith('\t') && !DIAGNOSTIC.test(above))
                lastPackage = PACKAGE.exec(above)?.groups?.path;
            return go_readDiagnostic(line, log, lastPackage) ?? readFault(line, log);
        };
    },
};

// EXTERNAL MODULE: ./src/match/reading/replay.ts
var replay = __webpack_require__(58387);
// EXTERNAL MODULE: ./src/match/tools/go/go-test.ts + 2 modules
var go_test = __webpack_require__(13772);
;// CONCATENATED MODULE: ./src/match/tools/go/go-json.ts



const MOST_OPEN = 200;
const LONGEST_OUTPUT = 64 * 1024;
const CRASH = /^(?:panic|fatal error): /;
// {"Time":"…","Action":"output","Package":"example.com/shop","Test":"TestAdd","Output":"    a_test.go:5: no\n"}
function eventOf(line) {
    try {
        const fields = JSON.parse(line);
        const field = (name) => (typeof fields[name] === 'string' ? fields[name] : '');
        const owner = field('Package') || field('ImportPath');
        return owner ? { action: field('Action'), owner, test: field('Test'), text: field('Output') } : undefined;
    }
    catch {
        return undefined;
    }
}
function failuresIn({ owner, test, text, hasFailedSubtest }) {
    // The headings are those that `go test -v` would have printed, whatever has been cut from the text.
    const lines = [...(test ? [`=== RUN   ${test}`] : []), ...text.split('\n'), `FAIL\t${owner}`];
    const findings = (0,replay/* replay */.e)(lines, go_test/* goTest */.b.reader());
    return hasFailedSubtest ? findings.filter(({ file, trace }) => file || trace) : findings;
}
/** Tests of several packages print in turn, so each one's output is gathered until its result is known. */
class Events {
    open = new Map();
    read(event) {
        const { action, owner, test } = event;
        if (action === 'output' || action === 'build-output')
            this.gather(event);
        if (!/^(?:pass|skip|fail|build-fail)$/.test(action))
            return [];
        const ended = this.close(owner, test);
        if (action === 'build-fail')
            return ended.flatMap(({ text }) => (0,replay/* replay */.e)(text.split('\n'), go.reader()));
        if (action !== 'fail')
            return [];
        const parent = this.open.get(`${owner} ${test.slice(0, Math.max(0, test.lastIndexOf('/')))}`);
        if (parent)
            parent.hasFailedSubtest = true;
        return ended.flatMap(failuresIn);
    }
    gather(event) {
        const key = `${event.owner} ${event.test}`;
        const output = this.open.get(key) ?? { ...event, text: '' };
        this.open.set(key, output);
        if (this.open.size > MOST_OPEN)
            this.open.delete(this.open.keys().next().value ?? '');
        output.hasCrashed ||= CRASH.test(event.text);
        // A failure is told last, but a crash by the start of its dump.
        if (output.text.length > LONGEST_OUTPUT && !output.hasCrashed)
            output.text = output.text.slice(-LONGEST_OUTPUT / 2);
        if (output.text.length <= 2 * LONGEST_OUTPUT)
            output.text += event.text;
    }
    /** The end of a package is also that of its tests, which have no result of their own after a crash. */
    close(owner, test) {
        const keys = test ? [`${owner} ${test}`] : [...this.open.keys()].filter((key) => key.startsWith(`${owner} `));
        return keys.flatMap((key) => {
            const output = this.open.get(key);
            this.open.delete(key);
            return output ?? [];
        });
    }
}
const goJson = {
    name: 'go-test-json',
    reads: 'The same from `go test -json`',
    aliases: ['go-test', 'gotest', 'test2json'],
    cues: { lineStart: /\{"(?:Time|Action|ImportPath)":"/ },
    reader() {
        const events = new Events();
        return (line) => {
            const event = eventOf(line);
            return event && { lines: 1, findings: events.read(event) };
        };
    },
};

;// CONCATENATED MODULE: ./src/match/tools/hardware.ts

const hardware = shaped({
    name: 'hdl',
    reads: 'Verilator, Questa, Xcelium, Vivado and Quartus',
    aliases: ['verilator', 'questa', 'modelsim', 'xcelium', 'vivado', 'quartus'],
    shapes: [
        {
            sample: '%Warning-WIDTH: rtl/a.v:3:7: Operator ASSIGN expects 8 bits',
            line: /%(?<severity>Warning|Error)(?:-(?<code>\w+))?: {place}: {message}/,
        },
        {
            sample: '# ** Error: (vlog-13069) rtl/a.sv(3): near "end": syntax error',
            line: /(?:# )?\*\* {severity}(?: \(suppressible\))?: (?:\({code}\) )?{file}\({line}\): {message}/,
        },
        {
            sample: "xmvlog: *E,EXPSMC (rtl/a.sv,3|7): expecting a semicolon (';')",
            line: /\w+: \*(?<severity>[EWFN]),(?<code>\w+) \({file},{line}(?:\|{column})?\): {message}/,
        },
        {
            sample: 'WARNING: [Synth 8-3331] design has an unconnected port [/app/rtl/a.v:3]',
            line: /(?:CRITICAL )?(?<severity>WARNING|ERROR): \[(?<code>\w+ \d+-\d+)\] {message} \[(?<file>(?:[A-Z]:)?[^\s:[]+):{line}\]/,
        },
        {
            sample: 'Warning (10036): object "spare" assigned a value but never read File: /app/a.v Line: 3',
            line: /(?:Critical )?(?<severity>Warning|Error) \((?<code>\d+)\): {message} File: {file} Line: {line}/,
        },
    ],
});

// EXTERNAL MODULE: ./src/match/reading/javascript/v8-stack.ts
var v8_stack = __webpack_require__(87037);
;// CONCATENATED MODULE: ./src/match/tools/javascript/ava.ts



//   ✘ [fail]: cart › adds Error thrown in test
const FAILED = /^ {2}[✘✖×] \[fail\]: (?<text>.+)/;
const ava_RULE = '  ─';
const ava_CRASH = /^ {2}(?:Uncaught exception|Unhandled rejection) in (?<file>.+)/;
//   test/a.js:4, above the quoted source
const ava_PLACE = /^ {2}(?<file>[^\s:›][^:]*):(?<line>\d+)$/;
const ava_QUOTED = /^ {3,}\d+:(?: |$)/;
const OWN_FRAME = /^ {2}› /;
const MOST_FAILED = 1000;
function ava_findingOf(title, body) {
    const place = body.map((line) => ava_PLACE.exec(line)?.groups).find(Boolean);
    // AVA prints its own frames as URLs of relative paths.
    const lines = body.map((line) => OWN_FRAME.test(line) ? `  at ${line.slice(4).replace(/file:\/\/(?!\/)/, '')}` : line);
    const text = lines.filter((line) => !(0,v8_stack/* isFrame */.qt)(line) && !ava_QUOTED.test(line) && !ava_PLACE.test(line));
    const trace = (0,v8_stack/* framesOf */.kA)(lines);
    if (place && trace.length === 0)
        trace.push({ ...(0,reading_fields/* placeOf */.$t)(place), message: 'the assertion' });
    return { severity: 'error', message: (0,message_text/* titled */.dJ)(title, (0,message_text/* paragraph */.FY)(text)), trace };
}
const ava_bodyOf = (log) => (0,reading_fields/* linesWhile */.DX)(log, 1, (line) => (0,message_text/* isBlank */.z3)(line) || (/^ {2}(?![─✘✖×✔√])/.test(line) && !ava_CRASH.test(line)));
/** Between two rules, each failure is told under its title. Only the list above shows which lines are titles. */
function readFailures(log, failed) {
    const body = ava_bodyOf(log);
    const failures = [];
    for (const [index, line] of body.entries()) {
        const title = line.slice(2);
        const next = failed[failures.length];
        const isTitle = title !== '' && (0,message_text/* isBlank */.z3)(body[index - 1]) && `${next} `.startsWith(`${title} `);
        if (isTitle)
            failures.push({ title, lines: [] });
        else
            failures.at(-1)?.lines.push(line);
    }
    return { lines: 1 + body.length, findings: failures.map(({ title, lines }) => ava_findingOf(title, lines)) };
}
function reader() {
    const failed = [];
    return (line, log) => {
        if (line === ava_RULE)
            return failed.length > 0 ? readFailures(log, failed.splice(0)) : undefined;
        const file = ava_CRASH.exec(line)?.groups?.file;
        if (file) {
            const body = ava_bodyOf(log);
            const finding = ava_findingOf(line.trim(), body);
            finding.trace?.push({ file, message: 'the suite' });
            return { lines: 1 + body.length, findings: [finding] };
        }
        const text = FAILED.exec(line)?.groups?.text;
        if (text && failed.length < MOST_FAILED)
            failed.push(text);
        return text ? { lines: 1, findings: [] } : undefined;
    };
}
const ava = {
    name: 'ava',
    reads: 'AVA',
    aliases: [],
    cues: { lineStart: / {2}(?:─|[✘✖×] \[fail|Uncaught exception in |Unhandled rejection in )/ },
    reader,
};

;// CONCATENATED MODULE: ./src/match/reading/javascript/thrown.ts


const thrown_MOST_LINES = 100;
/** Reads down to a stack. There is none if the head of another error comes first. */
function readThrown(log, isHead) {
    let count = 0;
    const text = (0,reading_fields/* linesWhile */.DX)(log, 1, (line) => count++ < thrown_MOST_LINES && !(0,v8_stack/* isFrame */.qt)(line) && !isHead(line));
    const stack = (0,reading_fields/* linesWhile */.DX)(log, 1 + text.length, v8_stack/* isFrame */.qt);
    return stack.length > 0 ? { text, trace: (0,v8_stack/* framesOf */.kA)(stack), end: 1 + text.length + stack.length } : undefined;
}

;// CONCATENATED MODULE: ./src/match/tools/javascript/bun.ts




// 2 | import "./absent";
//            ^
// error: Could not resolve: "./absent"
const bun_QUOTED = /^ *\d+ \| (?<source>.*)/;
const bun_CARET = /^ +\^$/;
const bun_HEAD = /^(?:error: |(?<warning>warn): |(?=\w+: ))(?<message>.+)/;
// (fail) cart > adds [1.25ms]
const bun_FAILED = /^(?:\(fail\)|✗) (?<title>.+?)(?: \[[\d.]+m?s\])?$/;
// The bundler's one frame is indented less than those of a stack.
const BUNDLER_FRAME = /^ {3,4}at /;
const AFTER_CRASH = /^(?:Bun v\d|-{20,}$)/;
function bun_read(line, log) {
    const source = bun_CARET.test(log.line(-1) ?? '') ? bun_QUOTED.exec(log.line(-2) ?? '')?.groups?.source : undefined;
    const head = source === undefined ? undefined : bun_HEAD.exec(line)?.groups;
    const thrown = head && readThrown(log, (next) => bun_CARET.test(next) || bun_FAILED.test(next));
    if (!thrown)
        return undefined;
    const { text, trace } = thrown;
    // Under Actions the error follows again as a command, with less to say.
    const end = thrown.end + (0,reading_fields/* linesWhile */.DX)(log, thrown.end, (next) => next === '' || next.startsWith('::error ')).length;
    const next = log.line(end) ?? '';
    const title = bun_FAILED.exec(next)?.groups?.title;
    // `console.error` prints an error in the same way, and the program goes on.
    const isFatal = title || AFTER_CRASH.test(next) || BUNDLER_FRAME.test(log.line(thrown.end - 1) ?? '');
    if (!isFatal)
        return { lines: end, findings: [] };
    const message = (0,message_text/* titled */.dJ)(title, (0,message_text/* paragraph */.FY)([head?.message ?? '', ...text]));
    return { lines: end, findings: [{ severity: head?.warning ? 'warning' : 'error', message, trace }] };
}
const bun = shaped({
    name: 'bun',
    reads: "Bun's bundler, crashes and failed tests",
    shapes: [
        {
            sample: "error: Cannot find module './gone' from '/app/a.test.ts'",
            line: /error: (?<message>Cannot find (?:module|package) ['"][^'"]+['"]) from ['"]{file}['"]/,
            severity: 'error',
        },
    ],
    otherwise: { cues: { lineStart: /error: |warn: |E[A-Z]{3,12}: /, afterColon: /(?<=Error:) / }, reader: () => bun_read },
});

;// CONCATENATED MODULE: ./src/match/tools/javascript/deno.ts


// error: Uncaught (in promise) Error: no luck      TS2322 [ERROR]: Type 'number' is not assignable…
const deno_HEAD = /^(?:error: )?(?<code>TS\d+) \[(?<warning>WARN)?\w*\]: (?<checked>.+)|^error: (?<thrown>.+)/;
// adds => ./cart_test.ts:2:6
const deno_TEST = /^(?<title>\S.*) => \S.*:\d+:\d+$/;
const POINTER = /^[ \t|]*[\^~]+$/;
const deno_GUTTER = /^ *\d* \|/;
// A logger prints `error: ` and a stack too, but neither quotes the source nor uses these words.
const OWN_WORDS = /^(?:Uncaught |Module not found |Relative import path |Import "|The module's source code )/;
function deno_read(line, log) {
    const head = deno_HEAD.exec(line)?.groups;
    const thrown = head && readThrown(log, (next) => deno_HEAD.test(next));
    if (!thrown?.trace.some(({ file }) => file?.startsWith('file:')))
        return undefined;
    const { code, warning, checked, thrown: first = checked ?? '' } = head ?? {};
    const title = deno_TEST.exec(log.line(-1) ?? '')?.groups?.title;
    const quotes = POINTER.test(thrown.text.at(-1) ?? '');
    if (!(code || title || quotes || OWN_WORDS.test(first)))
        return undefined;
    const text = thrown.text.slice(0, quotes ? -2 : undefined).filter((next) => !deno_GUTTER.test(next));
    const message = (0,message_text/* titled */.dJ)(title, (0,message_text/* paragraph */.FY)([first, ...text]));
    const severity = warning ? 'warning' : 'error';
    return { lines: thrown.end, findings: [{ severity, code, message, trace: thrown.trace }] };
}
const deno = {
    name: 'deno',
    reads: "Deno's type errors, crashes and failed tests",
    aliases: [],
    cues: { lineStart: /error: |TS\d+ \[/ },
    reader: () => deno_read,
};

;// CONCATENATED MODULE: ./src/match/tools/javascript/esbuild.ts


// ✘ [ERROR] message [rule]
const esbuild_HEAD = /^[✘X▲] \[(?<severity>ERROR|WARNING)\] (?<text>.*)$/;
const esbuild_RULE = / \[(?<code>[a-z][a-z-]*|plugin [\w:@/-]+)\]$/;
//     src/a.js:3:10:
const esbuild_PLACE = /^ {4}(?<file>\S.*):(?<line>\d+):(?<column>\d+):$/;
//       3 │ source, then the underline after ╵
const EXCERPT = /^ +(?:\d+ )?[│╵](?: |$)/;
//  > src/a.js:3:10: error: message (before 0.14), or src/a.js:3:10: ERROR: message (thrown by the API)
const esbuild_ONE_LINE = /^(?: > )?(?<file>(?:[A-Za-z]:)?[^:]+):(?<line>\d+):(?<column>\d+): (?<severity>ERROR|error|warning): (?<text>.*)$/;
const afterGutter = (line) => line !== undefined && EXCERPT.test(line) ? line.replace(EXCERPT, '') : undefined;
/** esbuild counts columns from 0. */
function esbuild_locate(groups, quoted, marks) {
    const column = Number(groups.column) + 1;
    const range = (0,reading_fields/* underline */.V1)(afterGutter(marks) ?? '');
    const endColumn = range && column + range.endColumn - range.column;
    return { ...(0,reading_fields/* placeOf */.$t)(groups), column, endColumn, source: afterGutter(quoted) };
}
function readReport(head, log) {
    const body = (0,reading_fields/* linesWhile */.DX)(log, 1, (line) => line === '' || line.startsWith('  '));
    const text = head.text ?? '';
    const finding = {
        severity: (0,reading_fields/* severityOf */.xJ)(head.severity),
        message: text.replace(esbuild_RULE, ''),
        code: esbuild_RULE.exec(text)?.groups?.code,
    };
    const notes = [];
    // Each place belongs to the prose above it.
    let current = finding;
    for (const [index, line] of body.entries()) {
        const place = esbuild_PLACE.exec(line)?.groups;
        if (place) {
            if (!current.file)
                Object.assign(current, esbuild_locate(place, body[index + 1], body[index + 2]));
        }
        else if (line !== '' && !EXCERPT.test(line)) {
            if (current !== finding && body[index - 1] !== '')
                current.message += `\n${line.trim()}`;
            else {
                current = { message: line.trim() };
                notes.push(current);
            }
        }
    }
    for (const note of notes)
        note.message = (0,message_text/* paragraph */.FY)(note.message.split('\n'));
    return { lines: 1 + body.length, findings: [{ ...finding, notes }] };
}
function esbuild_read(line, log) {
    const head = esbuild_HEAD.exec(line)?.groups;
    if (head)
        return readReport(head, log);
    const groups = esbuild_ONE_LINE.exec(line)?.groups;
    if (!groups?.text || !(line.startsWith(' > ') || groups.severity === 'ERROR'))
        return undefined;
    const place = esbuild_locate(groups, log.line(1), log.line(2));
    return { lines: 1, findings: [{ ...place, severity: (0,reading_fields/* severityOf */.xJ)(groups.severity), message: groups.text }] };
}
const esbuild = {
    name: 'esbuild',
    reads: 'esbuild',
    aliases: ['tsup'],
    cues: { lineStart: /[✘X▲] \[[EW]| > \S/, afterColon: /(?<=(?:[jt]sx?|css):)\d+:\d+: ERROR/ },
    reader: () => esbuild_read,
};

;// CONCATENATED MODULE: ./src/match/tools/javascript/eslint.ts



//   3:7  error  message  rule, below the file's name. Stylelint prints a sign for the severity.
const eslint_ROW = /^ +(?<line>\d+):(?<column>\d+) +(?<severity>error|warning|[✖×⚠‼]) {2}(?<text>.*)$/;
const eslint_RULE = /^@?[a-z][\w/@.-]*$/i;
const eslint_PATH = /^(?:[A-Za-z]:)?[^\s:][^:]*$/;
const eslint_SCRIPT = /\.(?:[cm]?[jt]sx?|vue|svelte|astro)$/;
const YAML = /(?:\.ya?ml|\.yamllint)$/;
const MAX_WRAPPED_LINES = 30;
/** Splits "message  rule". A fatal error has no rule. */
function splitRule(text) {
    const start = text.lastIndexOf('  ');
    const code = text.slice(start + 2);
    return start > 0 && eslint_RULE.test(code) ? { message: text.slice(0, start).trim(), code } : { message: text.trim() };
}
function headingAbove(log) {
    const above = log.line(-1)?.trimEnd() ?? '';
    if (!eslint_PATH.test(above))
        return undefined;
    const isPath = /^(?:[A-Za-z]:|\.)?[\\/]/.test(above) || /\.\w+$/.test(above);
    return (isPath && (0,message_text/* isBlank */.z3)(log.line(-2))) || (eslint_SCRIPT.test(above) && !above.includes(' -')) ? above : undefined;
}
/** The further lines of a message whose rule comes at the end of the last of them. */
function wrappedLines(log) {
    const lines = [];
    while (lines.length < MAX_WRAPPED_LINES) {
        const line = log.line(lines.length + 1);
        if (line === undefined || eslint_ROW.test(line) || line.startsWith('✖'))
            break;
        lines.push(line);
        if (/[/-]/.test(splitRule(line).code ?? ''))
            return lines;
    }
    return [];
}
function eslint_reader() {
    let file;
    return (line, log) => {
        const row = eslint_ROW.exec(line)?.groups;
        if (!row?.text)
            return undefined;
        file = headingAbove(log) ?? file;
        const text = row.text.trim();
        // yamllint has the same layout, with the rule in brackets.
        if (!file || (text.endsWith(')') && (YAML.test(file) || / {2}\([a-z-]+\)$/.test(text))))
            return undefined;
        const wrapped = splitRule(text).code ? [] : wrappedLines(log);
        const { message, code } = splitRule([text, ...wrapped].join('\n'));
        const finding = { ...(0,reading_fields/* placeOf */.$t)(row), file, severity: (0,reading_fields/* severityOf */.xJ)(row.severity), code };
        return { lines: 1 + wrapped.length, findings: [{ ...finding, message: (0,message_text/* paragraph */.FY)(message.split('\n')) }] };
    };
}
const eslint = shaped({
    name: 'eslint',
    reads: 'The stylish, compact and unix formats',
    aliases: ['eslint-stylish', 'eslint-compact', 'eslint-unix', 'stylelint'],
    shapes: [
        {
            sample: 'a.js: line 3, col 7, Error - Missing semicolon. (semi)',
            line: /{file}: line {line}, col {column}, {severity} - {message}(?: \({code}\))?/,
        },
        {
            sample: 'a.js:3:7: Missing semicolon. [Error/semi]',
            line: /{file.[cm]?[jt]sx?|vue|svelte|astro}:{line}:{column}: {message} \[{severity}(?:\/(?<code>[^\s\]]+))?\]/,
        },
    ],
    otherwise: { cues: { afterColon: /\d+ {2,}(?:error|warning|[✖×⚠‼]) {2}/ }, reader: eslint_reader },
});

;// CONCATENATED MODULE: ./src/match/tools/javascript/tsc.ts


// error TS2322: message, alone or after a place
const tsc_DIAGNOSTIC = /(?:^|: | - )(?<severity>error|warning|message|suggestion) (?<code>TS\d+): /;
// src/a.ts(3,7)
const PLAIN_PLACE = /^(?<file>.+)\((?<line>\d+),(?<column>\d+)\)$/;
// src/a.ts:3:7
const PRETTY_PLACE = /^(?<file>.+):(?<line>\d+):(?<column>\d+)$/;
//   src/b.ts:2:3, with a message here or below its excerpt
const tsc_RELATED = /^ {2}(?<file>\S.*?):(?<line>\d+):(?<column>\d+)(?: - (?<message>.*))?$/;
// 12 const a = 1;
const tsc_QUOTED = /^(?<gutter> *(?<line>\d+))(?: (?<source>.*))?$/;
const isChained = (line) => /^ {2,}\S/.test(line) && !tsc_DIAGNOSTIC.test(line);
/** Reads the source that the pretty format quotes: pairs of a numbered line and its underline. */
function tsc_readExcerpt(log, from) {
    const range = {};
    let end = from;
    for (;;) {
        const quoted = tsc_QUOTED.exec(log.line(end) ?? '')?.groups;
        const marks = log.line(end + 1) ?? '';
        if (!quoted?.gutter || !/^ [ ~]*$/.test(marks))
            return { end, range };
        const last = (0,reading_fields/* underline */.V1)(marks.slice(quoted.gutter.length + 1))?.endColumn;
        if (end === from)
            range.source = quoted.source;
        else
            range.endLine = Number(quoted.line);
        range.endColumn = last;
        end += log.line(end + 2)?.trim() === '...' ? 3 : 2;
    }
}
function readRelated(log, from) {
    const notes = [];
    let end = from;
    for (;;) {
        const start = log.line(end) === '' ? end + 1 : end;
        const related = tsc_RELATED.exec(log.line(start) ?? '')?.groups;
        if (!related || tsc_DIAGNOSTIC.test(log.line(start) ?? ''))
            return { end, notes };
        end = tsc_readExcerpt(log, start + 1).end;
        const text = (0,reading_fields/* linesWhile */.DX)(log, end, (line) => line.startsWith('    '));
        notes.push({ ...(0,reading_fields/* placeOf */.$t)(related), message: related.message ?? (0,message_text/* paragraph */.FY)(text) });
        end += text.length;
    }
}
function readTscDiagnostic(line, log) {
    const diagnostic = tsc_DIAGNOSTIC.exec(line);
    if (!diagnostic?.groups)
        return undefined;
    const where = line.slice(0, diagnostic.index).trim();
    const pretty = PRETTY_PLACE.exec(where)?.groups;
    const place = (0,reading_fields/* placeOf */.$t)(pretty ?? PLAIN_PLACE.exec(where)?.groups ?? {});
    const chain = (0,reading_fields/* linesWhile */.DX)(log, 1, isChained);
    const finding = {
        ...place,
        severity: (0,reading_fields/* severityOf */.xJ)(diagnostic.groups.severity),
        code: diagnostic.groups.code,
        message: (0,message_text/* paragraph */.FY)([line.slice(diagnostic.index + diagnostic[0].length), ...chain]),
    };
    const lines = 1 + chain.length;
    if (!pretty || log.line(lines) !== '')
        return { lines, findings: [finding] };
    const excerpt = tsc_readExcerpt(log, lines + 1);
    const { end, notes } = readRelated(log, excerpt.end);
    return { lines: end, findings: [{ ...finding, ...excerpt.range, notes }] };
}
const tsc = {
    name: 'tsc',
    reads: 'TypeScript, plain and pretty',
    aliases: ['typescript', 'ts', 'tsgo', 'vue-tsc'],
    cues: {
        lineStart: /error TS\d/,
        afterColon: /(?:\d+ -)? (?:error|warning|message|suggestion) TS\d/,
    },
    reader: () => readTscDiagnostic,
};

;// CONCATENATED MODULE: ./src/match/tools/javascript/jest.ts





// FAIL test/a.test.js (5.1 s)
const SUITE = /^ ?(?<verdict>FAIL|PASS) +(?<file>\S.*?\.[cm]?[jt]sx?)(?: \(\d.*)?$/;
//   ● cart › adds
const TITLE = /^ {2}● (?<title>\S.*)$/;
const CONSOLE = /^ {2}(?:● Console$|console\.[a-z])/;
const BAD_CONFIG = /^● (?<title>Validation Error|Unrecognized CLI Parameters?|Multiple configs found):?$/;
//     > 5 | source
const CODE_FRAME = /^ +(?:> +)?\d+ \|(?: |$)/;
const MARKED = /^ +> +(?<line>\d+) \| (?<source>.*)/;
const jest_bodyOf = (log, margin) => (0,reading_fields/* linesWhile */.DX)(log, 1, (line) => (0,message_text/* isBlank */.z3)(line) || line.startsWith(margin));
/** The diagnostics that ts-jest prints for a suite that does not compile. */
function typeErrorsOf(body) {
    const lines = body.map((line) => line.slice(4));
    return (0,replay/* replay */.e)(lines, readTscDiagnostic);
}
function failuresOf(title, body, suite) {
    const broken = title === 'Test suite failed to run';
    const typeErrors = broken ? typeErrorsOf(body) : [];
    if (typeErrors.length > 0)
        return typeErrors;
    // A page of general advice comes before the details of a syntax error.
    const details = broken ? body.slice(body.findIndex((line) => line.trim() === 'Details:') + 1) : body;
    const text = (0,message_text/* paragraph */.FY)((0,message_text/* before */.gM)(details, (line) => (0,v8_stack/* isFrame */.qt)(line) || CODE_FRAME.test(line)));
    const marked = MARKED.exec(details.find((line) => MARKED.test(line)) ?? '')?.groups;
    const frames = [...(broken ? (0,v8_stack/* unparsedPlaceOf */.HC)(details) : []), ...(0,v8_stack/* framesOf */.kA)(details)];
    const trace = (0,v8_stack/* withQuote */.Xm)(frames, marked?.line, marked?.source);
    // The name of a project may stand before the suite's path.
    if (suite)
        trace.push({ file: suite, spellings: [suite.slice(suite.indexOf(' ') + 1).trim()], message: 'the suite' });
    return trace.length > 0 && text ? [{ severity: 'error', message: (0,message_text/* titled */.dJ)(title, text), trace }] : [];
}
function readBadConfig(line, log) {
    const title = BAD_CONFIG.exec(line)?.groups?.title;
    if (!title)
        return undefined;
    const body = jest_bodyOf(log, '  ');
    return { lines: 1 + body.length, findings: [{ severity: 'error', message: (0,message_text/* titled */.dJ)(title, (0,message_text/* paragraph */.FY)(body)) }] };
}
function jest_reader() {
    const isRepeat = (0,message_text/* repeatDetector */.qU)();
    let suite;
    let inSummary = false;
    return (line, log) => {
        if (line === 'Summary of all failing tests' || line.startsWith('Test Suites: ')) {
            inSummary = line.startsWith('Summary');
            suite = undefined;
            return { lines: 1, findings: [] };
        }
        const heading = SUITE.exec(line)?.groups;
        if (heading) {
            suite = heading.verdict === 'FAIL' ? heading.file : undefined;
            return { lines: 1, findings: [] };
        }
        const title = TITLE.exec(line)?.groups?.title;
        if (!title && !CONSOLE.test(line))
            return readBadConfig(line, log);
        const body = jest_bodyOf(log, '    ');
        const failures = title && title !== 'Console' ? failuresOf(title, body, suite) : [];
        const findings = failures.filter(({ message }) => !(isRepeat(`${suite} ${message}`) && inSummary));
        return { lines: 1 + body.length, findings };
    };
}
const jest = {
    name: 'jest',
    reads: 'Jest',
    aliases: ['ts-jest'],
    cues: {
        lineStart: / ?(?:FAIL|PASS) | {2}(?:● |console\.)|● [VUM]|Summary of all f|Test Suites: /,
    },
    reader: jest_reader,
};

;// CONCATENATED MODULE: ./src/match/tools/javascript/jshint.ts



// Grunt's rows look like any compiler's excerpt, so they are read only below the task's own heading.
const GRUNT_TASK = /^Running "jshint:.*" \(jshint\) task$/;
const GRUNT_FILE = /^ {3}(?<file>\S.*)$/;
const GRUNT_SOURCE = /^ *(?<line>\d+) \|(?<source>.*)$/;
const GRUNT_MESSAGE = /^ {9}(?<indent> *)\^ (?<message>.+)$/;
function readGruntTask(line, log) {
    if (!GRUNT_TASK.test(line))
        return undefined;
    const body = (0,reading_fields/* linesWhile */.DX)(log, 1, (next) => (0,message_text/* isBlank */.z3)(next) || /^(?: |>> )/.test(next));
    const findings = [];
    let file;
    let lines = 1;
    for (const [index, row] of body.entries()) {
        const quoted = GRUNT_SOURCE.exec(row)?.groups;
        if (!quoted)
            file = GRUNT_FILE.exec(row)?.groups?.file ?? file;
        const { indent = '', message } = GRUNT_MESSAGE.exec(body[index + 1] ?? '')?.groups ?? {};
        if (!file || !quoted || !message)
            continue;
        const place = { ...(0,reading_fields/* placeOf */.$t)(quoted), file, column: indent.length + 1, source: quoted.source };
        findings.push({ ...place, severity: 'error', message });
        lines = index + 3;
    }
    return { lines, findings };
}
const jshint = shaped({
    name: 'jshint',
    reads: "JSHint's default reporter and Grunt's. A report is an error unless `jshint --verbose` gives it another code.",
    aliases: ['grunt-contrib-jshint'],
    shapes: [
        {
            sample: 'a.js: line 3, col 7, Missing semicolon. (W033)',
            line: /{file}: line {line}, col {column}, {message}(?: \((?<code>(?<severity>[EWI])\d{3})\))?/,
            severity: 'error',
            tentative: true,
        },
    ],
    otherwise: { cues: { lineStart: /Running "jshint:/ }, reader: () => readGruntTask },
});

;// CONCATENATED MODULE: ./src/match/tools/javascript/linters.ts

//   src/a.js:3:7 lint/style/useConst  FIXABLE  ━━━━━━
const BIOME_PLACE = /{file}(?::{line}:{column})? {code} {1,2}(?:FIXABLE {2})?━+/;
const JAVASCRIPT_LINTERS = [
    shaped({
        name: 'biome',
        reads: "Biome's linter, formatter and parser",
        shapes: [
            {
                sample: 'src/a.js format ━━━━━━━━━━━━\n\n  × Formatter would have printed the following content:',
                above: BIOME_PLACE,
                line: / {2}[×✖] (?:Formatter would have printed|File content differs from formatting){text}/,
                message: 'Biome would reformat this file',
                severity: 'error',
                unformatted: true,
            },
            {
                sample: 'src/a.js:3:7 lint/suspicious/noDebugger  FIXABLE  ━━━━━━━━━━━━\n\n  × This is an unexpected debugger.',
                above: BIOME_PLACE,
                line: / {2}(?<severity>[×✖!⚠iℹ]) (?!Code formatting aborted){message}/,
                more: / {4}{message}/,
            },
        ],
    }),
    shaped({
        name: 'svelte-check',
        reads: "svelte-check's human and machine formats",
        aliases: ['svelte'],
        shapes: [
            {
                sample: "src/a.svelte:3:7\nError: Type 'string' is not assignable to type 'number'. (ts)",
                above: /{file.svelte|[cm]?[jt]s}:{line}:{column}/,
                line: /(?<severity>Error|Warn|Hint): {message}(?: \((?:[jt]s|svelte|s?css|less)\))?/,
                more: /https:\/\/svelte\.dev\/e\/{code} \(svelte\)/,
            },
            {
                sample: '1798003103352 ERROR "src/a.svelte" 3:7 "Cannot find name \'totl\'."',
                line: /\d{13} {severity} "{file}" {line}:{column} "{message}(?:\\nhttps:\S+)?"/,
            },
        ],
    }),
    shaped({
        name: 'next',
        reads: 'The type errors and the lint of `next build`',
        aliases: ['nextjs'],
        shapes: [
            {
                sample: "./src/a.tsx:3:7\nType error: Type 'number' is not assignable to type 'string'.",
                above: /{place}/,
                line: /Type error: {message}/,
                more: /(?<message> {2,}[A-Z].*)/,
                severity: 'error',
            },
            {
                sample: "./src/a.tsx\n3:7  Warning: 'spare' is assigned a value but never used.  no-unused-vars",
                heading: /{file.[cm]?[jt]sx?}/,
                line: /{line}:{column} {2}(?<severity>Warning|Error): {message}(?: {2}{code})?/,
            },
        ],
    }),
    shaped({
        name: 'standard',
        reads: 'JavaScript Standard Style',
        aliases: ['standardjs', 'ts-standard', 'semistandard'],
        shapes: [
            {
                sample: 'standard: Use JavaScript Standard Style (https://standardjs.com)\n  src/a.js:3:7: Extra semicolon. (semi)',
                heading: /[\w-]*standard: {text}/,
                line: / {2}{file}:{line}:{column}: {message}(?: \({code}\))?(?: \((?<severity>warning)\))?/,
                severity: 'error',
            },
        ],
    }),
    shaped({
        name: 'tslint',
        reads: 'TSLint',
        shapes: [
            {
                sample: "src/a.ts:3:7\nERROR: 3:7  no-var-keyword  Forbidden 'var' keyword",
                heading: /{file}(?::\d+:\d+)?/,
                line: /(?<severity>ERROR|WARNING): {line}:{column} {2,20}{code} {2,60}{message}/,
            },
            {
                sample: "ERROR: (no-var-keyword) src/a.ts[3, 7]: Forbidden 'var' keyword",
                line: /(?:{severity}: )?(?:\({code}\) )?{file.tsx?|jsx?}\[{line}, {column}\]: {message}/,
            },
        ],
    }),
];

;// CONCATENATED MODULE: ./src/match/tools/javascript/mocha.ts


const mocha_TOTAL = /^ {2}(?<count>\d+) failing$/;
//   1) cart, with the rest of the title below it and a colon at its end
const ENTRY = /^ {2}\d+\) /;
// Timeout of 2000ms exceeded. ... (/src/test/a.js)
const TIMEOUT = /^ *Error: Timeout of \d+ms exceeded\.[^(]*\(\)[^(]*\((?<file>.+)\)$/;
/** An entry ends after its stack or, if it has none, at the next entry or two blank lines. */
function entryOf(log) {
    const lines = [];
    let inStack = false;
    for (let line = log.line(0); line !== undefined; line = log.line(lines.length)) {
        const ends = inStack ? !line.startsWith('  ') : line === '' && lines.at(-1) === '';
        if (lines.length > 0 && (ends || ENTRY.test(line)))
            break;
        inStack ||= (0,v8_stack/* isFrame */.qt)(line);
        lines.push(line);
    }
    return lines;
}
function mocha_reader() {
    // Entries look like the progress above them, so only as many are read as the total announces.
    let awaited = 0;
    return (line, log) => {
        const total = mocha_TOTAL.exec(line)?.groups;
        if (total) {
            awaited = Number(total.count);
            return { lines: 1, findings: [] };
        }
        if (awaited === 0 || !ENTRY.test(line))
            return undefined;
        awaited--;
        const entry = entryOf(log);
        const titleLines = Math.max(1, entry.findIndex((next) => next.endsWith(':')) + 1);
        const parts = entry.slice(0, titleLines).map((next) => next.replace(ENTRY, '').trim());
        const [first = '', ...rest] = (0,message_text/* before */.gM)(entry.slice(titleLines), v8_stack/* isFrame */.qt).filter((next) => !(0,message_text/* isBlank */.z3)(next));
        const trace = (0,v8_stack/* framesOf */.kA)(entry);
        const file = TIMEOUT.exec(first)?.groups?.file;
        if (file)
            trace.push({ file, message: 'the suite' });
        const message = (0,message_text/* titled */.dJ)(parts.join(' ').replace(/:$/, ''), (0,message_text/* paragraph */.FY)([first.trim(), ...rest]));
        return { lines: entry.length, findings: [{ severity: 'error', message, trace }] };
    };
}
const mocha = {
    name: 'mocha',
    reads: 'Mocha',
    aliases: [],
    cues: { lineStart: / {2}\d+(?: failing|\) )/ },
    reader: mocha_reader,
};

;// CONCATENATED MODULE: ./src/match/tools/javascript/last-words.ts



const ERROR = /^(?:.{0,80} )?\w*Error(?: \[\w+\])?: /;
const last_words_MOST_MESSAGE_LINES = 10;
const MOST_AFTER = 30;
// What npm, pnpm, Yarn and make add when their command has failed
const WRAPPER = /^(?:\}?$|npm (?:error|ERR!)|\W*ELIFECYCLE|error Command failed|info Visit |g?make(?:\[\d+\])?: )/;
/**
 * Reads, from its first frame, an error that a program caught and printed: `catch (error) { console.error(error) }`.
 * Programs also log errors and go on, so it counts only as the last thing in the output.
 */
function readLastWords(line, log) {
    if (!(0,v8_stack/* isFrame */.qt)(line) || (0,v8_stack/* isFrame */.qt)(log.line(-1) ?? ''))
        return undefined;
    const stack = (0,reading_fields/* linesWhile */.DX)(log, 0, (next) => next.startsWith('  '));
    let end = stack.length;
    while (end < stack.length + MOST_AFTER && WRAPPER.test(log.line(end) ?? '.'))
        end++;
    if (log.line(end) !== undefined)
        return undefined;
    const above = Array.from({ length: last_words_MOST_MESSAGE_LINES }, (_, index) => log.line(index - last_words_MOST_MESSAGE_LINES) ?? '');
    const head = above.findLastIndex((text) => ERROR.test(text));
    if (head < 0)
        return undefined;
    const message = (0,message_text/* paragraph */.FY)(above.slice(head));
    return { lines: stack.length, findings: [{ severity: 'error', message, trace: (0,v8_stack/* framesOf */.kA)(stack), tentative: true }] };
}

;// CONCATENATED MODULE: ./src/match/reading/javascript/tap-block.ts



/** The YAML below the cued test line, without its markers and with its keys at the margin. */
function blockBelow(log) {
    const opening = log.line(1);
    if (opening?.trim() !== '---')
        return undefined;
    const end = opening.replace('---', '...');
    const margin = Math.max((0,message_text/* indentOf */._j)(log.line(0) ?? '') + 1, (0,message_text/* indentOf */._j)(log.line(2) ?? ''));
    const isInside = (line) => line !== end && ((0,message_text/* isBlank */.z3)(line) || (0,message_text/* indentOf */._j)(line) >= margin);
    return (0,reading_fields/* linesWhile */.DX)(log, 2, isInside).map((line) => line.slice(margin));
}
/** A key's line and those below that belong to it. */
function tap_block_entryOf(block, key) {
    const start = block.findIndex((line) => line.startsWith(`${key}:`));
    const head = block[start];
    return head === undefined ? [] : [head, ...(0,message_text/* before */.gM)(block.slice(start + 1), (line) => /^\S/.test(line))];
}
/** The lines of one key's value. */
function tap_block_fieldOf(block, key) {
    const [head, ...below] = tap_block_entryOf(block, key);
    const value = head?.slice(key.length + 1).trim();
    if (!value || /^[|>]/.test(value))
        return below;
    return [/^['"`]/.test(value) ? value.slice(1, -1).replaceAll('\\\\', '\\') : value];
}
/** Reads a stack whose frames have lost their `at`. */
const bareFramesOf = (lines) => (0,v8_stack/* framesOf */.kA)(lines.map((frame) => ` at ${frame.trim()}`));

;// CONCATENATED MODULE: ./src/match/tools/javascript/node-test.ts




// ✖ adds (1.5ms)
const SPEC_FAILURE = /^ *✖ (?<name>.+) \([\d.]+ms\)$/;
// not ok 3 - adds
const TAP_FAILURE = /^ *not ok \d+ - (?<name>.+)$/;
const DECLARATION = /^(?:test at )?(?<file>.+):(?<line>\d+):(?<column>\d+)$/;
// Failures that only follow from another one
const CONSEQUENCE = /^'?(?:\d+ subtests? failed|test did not finish before its parent)/;
const FILE_FAILED = /^'?test failed'?$/;
function declaredAt(text) {
    const place = DECLARATION.exec(text)?.groups;
    return place ? [{ ...(0,reading_fields/* placeOf */.$t)(place), message: 'the test' }] : [];
}
function readSpec(line, log) {
    const name = SPEC_FAILURE.exec(line)?.groups?.name;
    if (!name)
        return undefined;
    const body = (0,reading_fields/* linesWhile */.DX)(log, 1, (next) => (0,message_text/* isBlank */.z3)(next) || ((0,message_text/* indentOf */._j)(next) > (0,message_text/* indentOf */._j)(line) && !/^ *[✖✔▶]/.test(next)));
    const above = log.line(-1) ?? '';
    const trace = [...(0,v8_stack/* framesOf */.kA)(body), ...(above.startsWith('test at ') ? declaredAt(above) : [])];
    return { lines: 1 + body.length, name, text: (0,message_text/* paragraph */.FY)((0,message_text/* before */.gM)(body, v8_stack/* isFrame */.qt)), trace };
}
function readTap(line, log) {
    const name = TAP_FAILURE.exec(line)?.groups?.name;
    const block = name && log.line(2)?.includes('duration_ms:') && blockBelow(log);
    if (!block)
        return undefined;
    const text = [...tap_block_fieldOf(block, 'name'), (0,message_text/* paragraph */.FY)(tap_block_fieldOf(block, 'error'))].join(': ');
    const frames = bareFramesOf(tap_block_fieldOf(block, 'stack'));
    const trace = / # (?:TODO|SKIP)/.test(name) ? [] : [...frames, ...tap_block_fieldOf(block, 'location').flatMap(declaredAt)];
    return { lines: 2 + block.length, name, text, trace };
}
/** Reads the spec and TAP reporters of `node --test`. A file that crashed also fails as a test, which adds nothing. */
function nodeTestReader(hasCrashed) {
    const isRepeat = (0,message_text/* repeatDetector */.qU)();
    return (line, log) => {
        const failure = readSpec(line, log) ?? readTap(line, log);
        if (!failure)
            return undefined;
        const { lines, name, text, trace } = failure;
        const finding = { severity: 'error', message: (0,message_text/* titled */.dJ)(name, text), trace };
        const [first] = trace;
        // One without a place comes again in the closing list, which says where the test is.
        const adds = first && !CONSEQUENCE.test(text) && !(FILE_FAILED.test(text) && hasCrashed());
        return { lines, findings: adds && !isRepeat(`${first.file}:${first.line} ${finding.message}`) ? [finding] : [] };
    };
}

;// CONCATENATED MODULE: ./src/match/tools/javascript/node.ts





// /src/a.js:3, above the line that threw and a caret
const THROW_SITE = /^(?<file>[^\s#].*):(?<line>\d+)$/;
const node_CARETS = /^[ \t]*\^*$/;
const LAST_LINE = /^(?:Node\.js v\d|\(Use `node --trace-uncaught)/;
// Errors printed without the line that threw: a rejection before Node 15, and a file that mocha cannot load
const node_ANNOUNCED = /^(?:\(node:\d+\) UnhandledPromiseRejectionWarning| ?Exception during run): (?<text>.*)$/;
const MAX_MESSAGE_SCAN = 300;
/** Reads an error's text and stack. It declines unless a frame or Node's last words show that this is one. */
function readError(log, from) {
    const text = [];
    for (let end = from; end < from + MAX_MESSAGE_SCAN; end++) {
        const line = log.line(end);
        if (line === undefined || node_ANNOUNCED.test(line) || isThrowSite(log, end))
            break;
        if ((0,v8_stack/* isFrame */.qt)(line) || LAST_LINE.test(line)) {
            // The indented rest holds the error's properties and its cause.
            const stack = (0,reading_fields/* linesWhile */.DX)(log, end, (next) => next.startsWith('  '));
            return { end: end + stack.length, message: (0,message_text/* paragraph */.FY)(text), frames: (0,v8_stack/* framesOf */.kA)(stack) };
        }
        text.push(line);
    }
    return undefined;
}
function isThrowSite(log, offset) {
    const carets = log.line(offset + 2);
    if (carets === undefined || !node_CARETS.test(carets) || !THROW_SITE.test(log.line(offset) ?? ''))
        return false;
    // There is nothing to point at when the input ends too soon, or in a very long line.
    return !(0,message_text/* isBlank */.z3)(carets) || [3, 4].some((below) => /^\w*Error\b/.test(log.line(offset + below) ?? ''));
}
/** The offset of the carets. Node's TypeScript parser quotes the lines before the faulty one too. */
function caretsBelow(log) {
    if (isThrowSite(log, 0))
        return 2;
    if (!/\.[cm]?ts:\d+$/.test(log.line(0) ?? ''))
        return undefined;
    return [3, 4, 5].find((offset) => /^\s*\^+$/.test(log.line(offset) ?? ''));
}
function node_readCrash(log) {
    const carets = caretsBelow(log);
    if (!carets)
        return undefined;
    const error = readError(log, carets + 1);
    if (!error?.message)
        return undefined;
    const { end, frames } = error;
    const typeScriptError = error.message.indexOf('SyntaxError [ERR_');
    const message = error.message.slice(Math.max(0, typeScriptError));
    const place = { ...(0,reading_fields/* placeOf */.$t)(THROW_SITE.exec(log.line(0) ?? '')?.groups ?? {}), source: log.line(carets - 1) };
    const site = (0,v8_stack/* hasSource */.o2)(place.file ?? '')
        ? [{ ...place, ...(0,reading_fields/* underline */.V1)(log.line(carets) ?? ''), message: 'thrown here' }]
        : [];
    // The stack of a syntax error shows who loaded the file. Any other error may have been thrown again, far from its stack.
    const trace = message.startsWith('SyntaxError') ? [...site, ...frames] : [...frames, ...site];
    const distinct = trace.filter((one, index) => index === 0 || one.line !== trace[0]?.line || one.file !== trace[0]?.file);
    return { lines: end, findings: [{ severity: 'error', message, trace: [...distinct, ...(0,v8_stack/* importerOf */.ql)(message)] }] };
}
function readAnnounced(line, log) {
    const text = node_ANNOUNCED.exec(line)?.groups?.text;
    if (!text)
        return undefined;
    const shifted = { line: (offset) => (offset === 0 ? text : log.line(offset)) };
    const crash = node_readCrash(shifted);
    const error = crash ? undefined : readError(shifted, 0);
    if (!error || text.startsWith('Unhandled promise rejection.'))
        return crash;
    const message = (0,message_text/* before */.gM)(error.message.split('\n'), (next) => next.startsWith('(')).join('\n');
    const trace = [...error.frames, ...(0,v8_stack/* importerOf */.ql)(message)];
    return { lines: Math.max(1, error.end), findings: [{ severity: 'error', message, trace }] };
}
/** The test runner's TAP reporter turns the output of a test file into comments. */
const uncommented = (log) => ({ line: (offset) => /^# ?(.*)$/.exec(log.line(offset) ?? '')?.[1] });
function node_reader() {
    let crashed = false;
    const readTest = nodeTestReader(() => crashed);
    return (line, log) => {
        const crash = node_readCrash(line.startsWith('# ') ? uncommented(log) : log) ?? readAnnounced(line, log);
        if (crash)
            crashed = true;
        return crash ?? readTest(line, log) ?? readLastWords(line, log);
    };
}
const node = {
    name: 'node',
    reads: "Uncaught exceptions, Node's test runner, and an error that a script prints last",
    aliases: ['nodejs', 'node-test', 'javascript', 'js'],
    cues: {
        lineStart: / {0,40}(?:not ok \d|✖ )|\(node:\d+\) Unh| ?Exception during run| {4}at /,
        afterColon: /\d+(?!.)/,
    },
    reader: node_reader,
};

// EXTERNAL MODULE: ./src/match/reading/closing-line.ts
var closing_line = __webpack_require__(18848);
;// CONCATENATED MODULE: ./src/match/tools/javascript/playwright.ts




//   1) [chromium] › tests/cart.spec.js:4:3 › cart › adds ──────
const FAILURE = /^ {2}\d+\) (?<test>(?:\[[^\]]*\] › )?(?<file>[^›]+):(?<line>\d+):(?<column>\d+) › (?<title>[^─]+))/;
// The `github` reporter prints each attempt once more, as a command.
const playwright_COMMAND = /^::error file=[^:]*::(?<text> {2}\d+\) .*)/;
const playwright_TOTAL = /^ {2}\d+ (?:failed|interrupted|flaky|skipped|did not run|passed \(.*\))$/;
const AFTER_MESSAGE = /^ +(?:(?:> +)?\d+ \||at \S+:\d+$|Error Context: |attachment #\d)/;
const nameOf = (test) => (test.split(/─| \(retry #\d/, 1)[0] ?? '').trim();
/** The tests that passed on a retry, from the totals at the end of the run. */
function readFlaky(line, log, offset) {
    if (!playwright_TOTAL.test(line))
        return undefined;
    const totals = (0,reading_fields/* linesWhile */.DX)(log, offset, (next) => playwright_TOTAL.test(next) || next.startsWith('    '));
    const heading = totals.findIndex((next) => /^ {2}\d+ flaky$/.test(next));
    return heading < 0 ? [] : (0,message_text/* before */.gM)(totals.slice(heading + 1), (next) => playwright_TOTAL.test(next)).map(nameOf);
}
function playwright_reader() {
    const flaky = new closing_line/* ClosingLine */.a(readFlaky);
    let isRepeat = (0,message_text/* repeatDetector */.qU)();
    return (line, log) => {
        const relayed = playwright_COMMAND.exec(line)?.groups?.text?.replaceAll('%0A', '\n').replaceAll('%25', '%').split('\n');
        const head = FAILURE.exec(relayed?.[0] ?? line)?.groups;
        if (!head) {
            if (!playwright_TOTAL.test(line))
                return undefined;
            flaky.forget();
            isRepeat = (0,message_text/* repeatDetector */.qU)();
            return undefined;
        }
        const test = nameOf(head.test ?? '');
        const body = relayed?.slice(1) ?? (0,reading_fields/* linesWhile */.DX)(log, 1, (next) => (0,message_text/* isBlank */.z3)(next) || next.startsWith('    '));
        const lines = relayed ? 1 : 1 + body.length;
        if (isRepeat(test))
            return { lines, findings: [] };
        const attempt = (0,message_text/* before */.gM)(body, (next) => next.startsWith('    Retry #'));
        const text = (0,message_text/* paragraph */.FY)((0,message_text/* before */.gM)(attempt, (next) => (0,v8_stack/* isFrame */.qt)(next) || AFTER_MESSAGE.test(next)));
        const trace = [...(0,v8_stack/* framesOf */.kA)(attempt), { ...(0,reading_fields/* placeOf */.$t)(head), message: 'the test' }];
        const severity = flaky.ahead(log)?.includes(test) ? 'warning' : 'error';
        return { lines, findings: [{ severity, message: (0,message_text/* titled */.dJ)(nameOf(head.title ?? ''), text), trace }] };
    };
}
const playwright = {
    name: 'playwright',
    reads: 'Playwright Test. A test and its retries are one problem, and a flaky test is a warning.',
    aliases: [],
    cues: { lineStart: / {2}\d+(?:\) | [fp])|::error file=/ },
    reader: playwright_reader,
};

;// CONCATENATED MODULE: ./src/match/tools/javascript/tap.ts





// not ok 3 adds, from tape, and not ok 3 - adds, from node-tap
const tap_FAILURE = /^ *not ok \d+(?: -)?(?: (?<name>.*))?$/;
// A failure that was foreseen, or a parent that fails because its own tests have
const ADDS_NOTHING = /(?:^| )# (?:TODO|SKIP|time=)/i;
const COMPARED = ['expected', 'actual', 'wanted', 'found', 'doNotWant', 'pattern'];
// ✖ cart > adds, above a file's name and an excerpt of it
const REPORTED = /^ ?✖ (?<name>\S.*)$/;
const tap_SCRIPT = /^ {2}\S.*\.[cm]?[jt]sx? *$/;
const tap_EXCERPT = /^(?:[> ] +\d+(?: |$)| +\| -*\^| +━*┛)/;
// A line of the diff may end in a place too, but it starts with a sign or is quoted.
const tap_FRAME = /^ +[^\s"+-].*:\d+:\d+\)? *$/;
/** node-tap spells the place out as a map, whose keys changed in version 18. */
function assertedAt(block) {
    const at = tap_block_fieldOf(block, 'at').map((line) => line.trim());
    const [file, line, column] = [
        ['fileName', 'file'],
        ['lineNumber', 'line'],
        ['columnNumber', 'column'],
    ].map((keys) => keys.flatMap((key) => tap_block_fieldOf(at, key))[0]);
    return file ? [{ ...(0,reading_fields/* placeOf */.$t)({ file, line, column }), message: 'asserted here' }] : bareFramesOf(at);
}
function tap_traceOf(block) {
    const stack = tap_block_fieldOf(block, 'stack');
    const frames = stack.some(v8_stack/* isFrame */.qt) ? (0,v8_stack/* framesOf */.kA)(stack) : bareFramesOf(stack);
    const isNew = (place) => !frames.some(({ file, line }) => file === place.file && line === place.line);
    return [...frames, ...assertedAt(block).filter(isNew)];
}
function comparisonIn(block) {
    const values = COMPARED.flatMap((key) => tap_block_entryOf(block, key)).map((line) => line.replace(/(?<=^\w+:) [|>]\S*$/, ''));
    return (0,message_text/* paragraph */.FY)(tap_block_fieldOf(block, 'diff')) || (0,message_text/* paragraph */.FY)(values);
}
function readProtocol(line, log) {
    const head = tap_FAILURE.exec(line)?.groups;
    const block = head && blockBelow(log);
    if (!head || !block)
        return undefined;
    const { name = '' } = head;
    const lines = 2 + block.length;
    if (ADDS_NOTHING.test(name))
        return { lines, findings: [] };
    const frames = tap_traceOf(block);
    // Other producers put a compiler's or a linter's own words in the block.
    if (frames.length === 0)
        return undefined;
    // tape leaves its own frames in every stack.
    const trace = frames.filter(({ file = '' }) => !isDependencyPath(file.replaceAll('\\', '/')));
    return { lines, findings: [{ severity: 'error', message: (0,message_text/* titled */.dJ)(name, comparisonIn(block)), trace }] };
}
/** What node-tap prints in place of TAP when it has colours. */
function tap_readReport(line, log) {
    const name = REPORTED.exec(line)?.groups?.name;
    if (!name)
        return undefined;
    const heading = (0,message_text/* isBlank */.z3)(log.line(1)) ? 2 : 1;
    if (!tap_SCRIPT.test(log.line(heading) ?? '') || !tap_EXCERPT.test(log.line(heading + 1) ?? ''))
        return undefined;
    const start = heading + 1 + (0,reading_fields/* linesWhile */.DX)(log, heading + 1, (next) => tap_EXCERPT.test(next)).length;
    const details = (0,reading_fields/* linesWhile */.DX)(log, start, (next) => (0,message_text/* isBlank */.z3)(next) || next.startsWith('  '));
    const trace = bareFramesOf(details.filter((next) => tap_FRAME.test(next)));
    const text = (0,message_text/* paragraph */.FY)((0,message_text/* before */.gM)(details, (next) => /^ {2}\w/.test(next)));
    const findings = [{ severity: 'error', message: (0,message_text/* titled */.dJ)(name.trimEnd(), text), trace }];
    return { lines: start + details.length, findings };
}
const tap = {
    name: 'tap',
    reads: 'tape and node-tap',
    aliases: ['tape', 'node-tap'],
    cues: { lineStart: / {0,40}(?:not ok \d|✖ )/ },
    reader: () => (line, log) => readProtocol(line, log) ?? tap_readReport(line, log),
};

;// CONCATENATED MODULE: ./src/match/tools/javascript/vite.ts

//    ╭─[ src/a.js:3:7 ]
const ROLLDOWN_PLACE = / {1,12}╭─\[ {place} \]/;
const vite = shaped({
    name: 'vite',
    reads: 'Vite, Rollup and Rolldown',
    aliases: ['rollup', 'rolldown', 'tsdown'],
    shapes: [
        {
            sample: '[MISSING_EXPORT] "gone" is not exported by "src/lib.js".\n   ╭─[ src/a.js:3:7 ]',
            above: / *\[(?<code>\w*ERROR|UN(?:RESOLVED|LOADABLE)_\w+|MISSING_EXPORT|ASSIGN_TO_IMPORT|ILLEGAL_\w+|builtin:[\w-]+)\] (?:{severity}: )?{message}/,
            line: ROLLDOWN_PLACE,
            severity: 'error',
        },
        {
            sample: '[EVAL] Use of direct `eval` function is strongly discouraged\n   ╭─[ src/a.js:3:7 ]',
            above: / *\[{code}\] (?:{severity}: )?{message}/,
            line: ROLLDOWN_PLACE,
            severity: 'warning',
        },
        {
            sample: '[!] RollupError: src/a.js (3:6): Unexpected token `=`',
            line: /\[!\] (?:\(plugin [^)]+\) )?\w*Error: (?:\[plugin [^\]]+\] )?{file} \({line}:{column}\): {message}/,
            severity: 'error',
            columnsFromZero: true,
        },
        {
            sample: 'error during build:\nsrc/a.js (3:6): "gone" is not exported by "src/lib.js"',
            above: /error during build:/,
            line: /(?:RollupError: )?(?:\[[^\]]{1,60}\] ){0,3}{file} \({line}:{column}\): {message}/,
            below: [/file: {text}/],
            severity: 'error',
            columnsFromZero: true,
        },
        {
            sample: 'src/a.js (3:6): Use of eval in "src/a.js" is strongly discouraged',
            line: /(?:\(!\) )?(?:\[plugin [^\]]+\] )?{file.[cm]?[jt]sx?|vue|svelte} \({line}:{column}\): {message}/,
            severity: 'warning',
            tentative: true,
            columnsFromZero: true,
        },
        {
            sample: '[vite:vue] Element is missing end tag.\nfile: /app/src/a.vue:3:7',
            above: /\[{code}\] {message}/,
            line: /file: {file}(?::{line}:{column})?(?: \({text}\))?/,
            severity: 'error',
        },
        {
            sample: 'Could not resolve "./absent.js" from "src/a.js"',
            line: /(?:\[!\] )?(?:RollupError: )?(?<message>Could not resolve "[^"]+") from "{file}"/,
            severity: 'error',
        },
        {
            sample: '[vite]: Rollup failed to resolve import "absent" from "/app/src/a.js".',
            line: / *(?:Error: )?\[vite\]: (?<message>Roll(?:up|down) failed to resolve import "[^"]+") from "{file}"\./,
            severity: 'error',
        },
    ],
});

;// CONCATENATED MODULE: ./src/match/tools/javascript/vitest.ts



//  FAIL  test/a.test.js > cart > adds, or  FAIL  test/a.test.js [ test/a.test.js ]
const vitest_FAILURE = /^ FAIL {2}(?:\|[^|]+\| | \S+ {2})?(?<file>\S.*?\.\w+) (?:> (?<name>.+)|\[ .*)$/;
// ⎯⎯⎯ Unhandled Rejection ⎯⎯⎯
const vitest_UNHANDLED = /^⎯+ (?<name>Unhandled Rejection|Uncaught Exception|Unhandled Error) ⎯/;
//  ❯ run src/a.js:3:7
const vitest_FRAME = /^ ❯ (?<file>.+):(?<line>\d+):(?<column>\d+)$/;
//       3|   expect(sum).toBe(5);
const vitest_CODE_FRAME = /^ +(?<line>\d+)\| (?<source>.*)/;
const MOST_FRAME_LINES = 4;
function vitest_quotedBelow(body, at, line) {
    const below = body.slice(at + 1, at + 1 + MOST_FRAME_LINES);
    const rows = (0,message_text/* before */.gM)(below, (next) => vitest_FRAME.test(next)).map((next) => vitest_CODE_FRAME.exec(next)?.groups);
    return rows.find((row) => row?.line === line)?.source;
}
/** The function's name is optional and a path may hold spaces, so there are two readings. */
function vitest_frameOf(line, at, body) {
    const frame = vitest_FRAME.exec(line)?.groups;
    if (!frame?.file)
        return [];
    const afterName = frame.file.slice(frame.file.indexOf(' ') + 1);
    if (!(0,v8_stack/* hasSource */.o2)(afterName))
        return [];
    const [file, other] = /^[^ ]*[\\/]/.test(frame.file) ? [frame.file, afterName] : [afterName, frame.file];
    const source = vitest_quotedBelow(body, at, frame.line);
    return [{ ...(0,reading_fields/* placeOf */.$t)(frame), file, source, spellings: [other], message: 'called from here' }];
}
function vitest_read(line, log) {
    const head = (vitest_FAILURE.exec(line) ?? vitest_UNHANDLED.exec(line))?.groups;
    if (!head)
        return undefined;
    // Tests that failed with the same error are listed together.
    const others = (0,reading_fields/* linesWhile */.DX)(log, 1, (next) => vitest_FAILURE.test(next));
    const body = (0,reading_fields/* linesWhile */.DX)(log, 1 + others.length, (next) => !/^(?:⎯| FAIL {2}| Test Files )/.test(next));
    const names = [head.name, ...others.map((next) => vitest_FAILURE.exec(next)?.groups?.name)].flatMap((name) => name ?? []);
    const text = (0,message_text/* paragraph */.FY)((0,message_text/* before */.gM)(body, (next) => next.startsWith(' ❯ ')));
    const unparsed = head.name ? [] : (0,v8_stack/* unparsedPlaceOf */.HC)(body);
    const trace = [...unparsed, ...body.flatMap(vitest_frameOf).slice(0, message_text/* MAX_FRAMES */.Wi), ...(0,v8_stack/* importerOf */.ql)(text)];
    if (head.file)
        trace.push({ file: head.file, message: 'the suite' });
    const message = (0,message_text/* titled */.dJ)((0,message_text/* paragraph */.FY)(names), text);
    return { lines: 1 + others.length + body.length, findings: [{ severity: 'error', message, trace }] };
}
const vitest = {
    name: 'vitest',
    reads: 'Vitest',
    aliases: [],
    cues: { lineStart: / FAIL {2}|⎯+ Un/ },
    reader: () => vitest_read,
};

;// CONCATENATED MODULE: ./src/match/tools/javascript/webpack.ts



const webpack_HEADING = /^(?:\[tsl\] )?(?<severity>ERROR|WARNING) in (?<where>.+)$/;
// /src/a.ts(3,7) from ts-loader, ./src/a.ts:3:7 from fork-ts-checker
const TYPED_PLACE = /^(?<file>.+)[(:](?<line>\d+)[,:](?<column>\d+)\)?$/;
const TYPE_ERROR = /^ *(?<code>TS\d+): (?<message>.*)/;
// ./src/a.js 3:6-20, with columns counted from 0
const webpack_MODULE = /^(?<file>\.\.?\/.+?\.\w+)(?: (?<line>\d+):(?<column>\d+)(?:-[\d:]+)?)?$/;
// The source that is quoted below a message, and the chain of modules that asked for this one
const webpack_AFTER_MESSAGE = /^(?: *>? *\d* ?\| |> | @ |resolve '|You may need an |File was processed with )/;
const webpack_bodyOf = (log) => (0,reading_fields/* linesWhile */.DX)(log, 1, (line) => line !== '' && !webpack_HEADING.test(line));
function readTypeError(where, severity, log) {
    const { code, message = '' } = TYPE_ERROR.exec(log.line(1) ?? '')?.groups ?? {};
    if (!code)
        return undefined;
    const body = webpack_bodyOf(log);
    const chain = (0,message_text/* before */.gM)(body.slice(1), (line) => !line.startsWith('  ') || webpack_AFTER_MESSAGE.test(line));
    const place = (0,reading_fields/* placeOf */.$t)(TYPED_PLACE.exec(where)?.groups ?? { file: where });
    const finding = { ...place, severity: (0,reading_fields/* severityOf */.xJ)(severity), code, message: (0,message_text/* paragraph */.FY)([message, ...chain]) };
    return { lines: 2 + chain.length, findings: [finding] };
}
/** Webpack counts lines in what the loaders made of a file, which for other languages than its own is another text. */
function placeInModule(groups) {
    const { file = '', line, column } = (0,reading_fields/* placeOf */.$t)(groups);
    return line && /\.[cm]?js$/.test(file) ? { file, line, column: (column ?? 0) + 1 } : { file };
}
function webpack_read(line, log) {
    const { severity, where } = webpack_HEADING.exec(line)?.groups ?? {};
    if (!severity || !where)
        return undefined;
    const typeError = readTypeError(where, severity, log);
    const module = typeError ? undefined : webpack_MODULE.exec(where)?.groups;
    const body = module ? webpack_bodyOf(log) : [];
    // ts-loader repeats the heading, with the exact place.
    const isToldBelow = webpack_HEADING.test(log.line(1 + body.length) ?? '') && body.length < 2;
    if (!module || body.length === 0 || isToldBelow)
        return typeError;
    const message = (0,message_text/* paragraph */.FY)((0,message_text/* before */.gM)(body, (next) => webpack_AFTER_MESSAGE.test(next) || (0,v8_stack/* isFrame */.qt)(next)));
    const [unparsed] = (0,v8_stack/* unparsedPlaceOf */.HC)(body.map((next) => ` ${next}`));
    const finding = { ...(unparsed ?? placeInModule(module)), severity: (0,reading_fields/* severityOf */.xJ)(severity), message };
    return { lines: 1 + body.length, findings: [finding] };
}
const webpack = {
    name: 'webpack',
    reads: 'webpack and its TypeScript loaders',
    aliases: ['ts-loader', 'fork-ts-checker', 'rspack'],
    cues: { lineStart: /(?:\[tsl\] )?(?:ERROR|WARNING) in / },
    reader: () => webpack_read,
};

;// CONCATENATED MODULE: ./src/match/tools/jvm/javac.ts


// src/Cart.java:6: warning: [rawtypes] found raw type: List
const PLAIN = /^(?<margin>\[(?<level>ERROR|WARNING)\] | *)(?<file>(?:[A-Za-z]:)?[^\s:][^:]*\.java):(?<line>\d+): (?:(?<severity>error|warning|[Nn]ote)(?::| -) )?(?<message>\S.*)/;
// [ERROR] /app/src/Cart.java:[10,20] cannot find symbol
const MAVEN = /^(?:\[(?<level>ERROR|WARN(?:ING)?)\] )?(?<file>\/?(?:[A-Za-z]:)?[^\s:[][^:]*\.java):\[(?<line>\d+)(?:,(?<column>-?\d+))?\](?: |$)(?:(?<severity>error|warning): )?(?<message>.*)/;
// [WARN] /app/src/Cart.java:3:5: Missing a Javadoc comment. [MissingJavadocMethod]
const CHECKSTYLE = /^\[(?<level>ERROR|WARN)\] (?<file>\S.*?\.java):(?<line>\d+)(?::(?<column>\d+))?: (?<message>.+)/;
// 1. ERROR in /app/src/Cart.java (at line 9)
const ECLIPSE = /^\d+\. (?<severity>ERROR|WARNING|INFO) in (?<file>.+\.java) \(at line (?<line>\d+)\)$/;
const USAGE = /^(?:error|javac): (?<message>(?:invalid (?:flag|(?:source|target) release): |release version \d+ not supp|file not found: .*\.java$|Source option \d+ is no longer|module not found: ).*)/;
const LINT = /^\[(?<code>[\w-]+)\] /;
const javac_LEVEL = /^\[(?<level>ERROR|WARNING)\]/;
const MOST_UNDER_A_LEVEL = 50;
const ECLIPSE_MARKS = /^\s+\^+$/;
const javac_CARET = /^\s*\^$/;
function toFinding(groups, details) {
    const { message = '' } = groups;
    return {
        ...(0,reading_fields/* placeOf */.$t)(groups),
        severity: (0,reading_fields/* severityOf */.xJ)(groups.severity ?? groups.level ?? 'error'),
        code: LINT.exec(message)?.groups?.code,
        message: (0,message_text/* paragraph */.FY)([message.replace(LINT, ''), ...details]),
    };
}
/** The message, then the source and a caret, then the rest of the message. */
function readPlain(groups, log) {
    const { margin = '' } = groups;
    const at = (offset) => {
        const line = log.line(offset) ?? '';
        return line.startsWith(margin) ? line.slice(margin.length) : line;
    };
    let caret = 2;
    while (caret < 6 && !javac_CARET.test(at(caret)) && !PLAIN.test(at(caret)))
        caret++;
    if (!javac_CARET.test(at(caret)) || PLAIN.test(at(1))) {
        return groups.severity ? { lines: 1, findings: [toFinding(groups, [])] } : undefined;
    }
    const details = Array.from({ length: caret - 2 }, (_, index) => at(1 + index));
    let lines = caret + 1;
    for (; /^ {2,}[^\s[]/.test(at(lines)) && !PLAIN.test(at(lines)); lines++)
        details.push(at(lines));
    return { lines, findings: [{ ...toFinding(groups, details), source: at(caret - 1), column: at(caret).length }] };
}
/** An old compiler plugin logs all of javac's output as one message, so only its first line has a level. */
function levelAbove(log) {
    for (let offset = -1; offset >= -MOST_UNDER_A_LEVEL; offset--) {
        const line = log.line(offset);
        if (line === undefined || line.startsWith('['))
            return javac_LEVEL.exec(line ?? '')?.groups?.level;
    }
    return undefined;
}
/** ecj puts the source and its marks between the place and the message. */
function readMavenEclipse(groups, log) {
    const marks = [2, 3, 4, 5, 6, 7, 8].find((offset) => ECLIPSE_MARKS.test(log.line(offset) ?? ''));
    const message = marks && log.line(marks + 1)?.replace(javac_LEVEL, '');
    return marks && message ? { lines: marks + 2, findings: [toFinding({ ...groups, message }, [])] } : undefined;
}
function readMaven(printed, log) {
    const groups = { ...printed, level: printed.level ?? levelAbove(log) };
    if (!printed.message?.trim())
        return readMavenEclipse(groups, log);
    const isDetail = (line) => /^(?:\[(?:ERROR|WARNING)\] )? {2,}\S/.test(line) && !MAVEN.test(line);
    const details = (0,reading_fields/* linesWhile */.DX)(log, 1, isDetail).map((line) => line.replace(/^\[\w+\] /, ''));
    return { lines: 1 + details.length, findings: [toFinding(groups, details)] };
}
function readCheckstyle(line) {
    const groups = CHECKSTYLE.exec(line)?.groups;
    const rule = / \[(?<code>\w+)\]$/.exec(line);
    if (!groups || !rule)
        return undefined;
    const finding = toFinding({ ...groups, message: groups.message?.slice(0, -rule[0].length) }, []);
    return { lines: 1, findings: [{ ...finding, code: rule.groups?.code }] };
}
/** The source without its indentation, so the carets tell no column, and then the message. */
function readEclipse(groups, log) {
    const body = (0,reading_fields/* linesWhile */.DX)(log, 1, (line) => !line.startsWith('----------') && !ECLIPSE.test(line));
    const marks = body.findIndex((line) => /^\s/.test(line) && /^[\s^]+$/.test(line));
    const [message, ...details] = body.slice(marks + 1);
    return { lines: 1 + body.length, findings: [toFinding({ ...groups, message }, details)] };
}
const javac = {
    name: 'javac',
    reads: "javac and ecj, also behind Ant's, Maven's and Gradle's prefixes",
    aliases: ['java', 'javadoc', 'maven', 'mvn', 'gradle', 'ant', 'ecj', 'checkstyle', 'errorprone'],
    cues: {
        lineStart: /error: |javac: |\d+\. [EWI][A-Z]+ in /,
        afterColon: /(?<=\.java:)(?:\d+:|\[\d)/,
    },
    reader() {
        // The build tool prints the compiler's errors again at its end.
        const isRepeat = (0,message_text/* repeatDetector */.qU)();
        return (line, log) => {
            const styled = readCheckstyle(line);
            if (styled)
                return styled;
            const eclipse = ECLIPSE.exec(line)?.groups;
            if (eclipse)
                return readEclipse(eclipse, log);
            const usage = USAGE.exec(line)?.groups;
            if (usage)
                return { lines: 1, findings: [toFinding(usage, [])] };
            const maven = MAVEN.exec(line)?.groups;
            const groups = maven ?? PLAIN.exec(line)?.groups;
            const match = groups && (maven ? readMaven(groups, log) : readPlain(groups, log));
            if (!match)
                return undefined;
            const repeats = isRepeat([groups.line, groups.column, groups.file, groups.message].join());
            return repeats && (maven || groups.margin) ? { lines: match.lines, findings: [] } : match;
        };
    },
};

;// CONCATENATED MODULE: ./src/match/tools/jvm/jvm-build.ts


// Build file '/app/build.gradle' line: 2
const GRADLE_PLACE = /^[A-Z][a-z ]+ '(?<file>.+)'(?: line: (?<line>\d+))?$/;
// With no place, most of Gradle's failures only sum up what a compiler or a test has said.
const GRADLE_FAULT = /Could not (?:resolve|find) |^Task '.{1,200}' not found in /;
// /app/build.xml:4: Could not find file
const ANT_PLACE = /^(?<file>\S.*?\.xml):(?<line>\d+): (?<message>.*)/;
const ANT_SUMMARY = /^(?:Compile failed; see|Tests? .*failed|Java returned: |\w+ returned: \d|Got \d+ errors)/;
// [ERROR]   The project com.acme:shop:1 (/app/pom.xml) has 1 error
const POM = /^\[ERROR\] {3}The project [^(]*\((?<file>.+)\) has \d+ errors?$/;
const POM_POSITION = / @ (?:[^@]*, )?line (?<line>\d+), column (?<column>\d+)/;
const MAVEN_FAULT = /^\[ERROR\] Failed to execute goal .*?: (?<message>(?:Could not resolve dep|Fatal error compiling).*)/;
function readGradle(log) {
    const where = log.line(-3) === '* Where:' ? GRADLE_PLACE.exec(log.line(-2) ?? '')?.groups : undefined;
    const text = (0,reading_fields/* linesWhile */.DX)(log, 1, (line) => line !== '' && !line.startsWith('* '));
    if (!where && !text.some((line) => GRADLE_FAULT.test(line)))
        return undefined;
    const isKotlinError = text[0]?.startsWith('Script compilation error');
    if (isKotlinError && [6, 7, 8, 9, 10].some((above) => log.line(-above)?.startsWith('e: ')))
        return undefined;
    const detail = isKotlinError ? (0,reading_fields/* linesWhile */.DX)(log, 2 + text.length, (line) => line.startsWith(' ')) : [];
    const message = (0,message_text/* paragraph */.FY)([...text, ...detail]);
    return { lines: 1 + text.length, findings: [{ ...(0,reading_fields/* placeOf */.$t)(where ?? {}), severity: 'error', message }] };
}
/** Ant lists the calls that led to a fault, outermost first. */
function readAnt(log) {
    const text = (0,reading_fields/* linesWhile */.DX)(log, 1, (line) => line !== '' && !/^(?:BUILD FAILED|Total time|\tat )/.test(line));
    const trace = text.flatMap((line) => {
        const groups = ANT_PLACE.exec(line)?.groups;
        return groups ? [{ ...(0,reading_fields/* placeOf */.$t)(groups), message: groups.message ?? '' }] : [];
    });
    const fault = trace.pop();
    if (!fault)
        return undefined;
    const rest = text.slice(text.findLastIndex((line) => ANT_PLACE.test(line)) + 1);
    const message = (0,message_text/* paragraph */.FY)([fault.message, ...rest]);
    const finding = { ...fault, severity: 'error', message, trace: trace.reverse() };
    return { lines: 1 + text.length, findings: ANT_SUMMARY.test(message) ? [] : [finding] };
}
function readPom(file, log) {
    const faults = (0,reading_fields/* linesWhile */.DX)(log, 1, (line) => line.startsWith('[ERROR]     '));
    const findings = faults.map((line) => {
        const position = POM_POSITION.exec(line);
        const message = line.slice('[ERROR]'.length, position?.index);
        return { ...(0,reading_fields/* placeOf */.$t)({ file, ...position?.groups }), severity: 'error', message };
    });
    return { lines: 1 + faults.length, findings };
}
/** Reads a fault in the build itself: in a script of Gradle or Ant, or in Maven's POM. */
function readBuildFault(line, log) {
    if (line === '* What went wrong:')
        return readGradle(log);
    if (line === 'BUILD FAILED')
        return readAnt(log);
    const pom = POM.exec(line)?.groups?.file;
    if (pom)
        return readPom(pom, log);
    const message = MAVEN_FAULT.exec(line)?.groups?.message?.replace(' -> [Help 1]', '');
    return message ? { lines: 1, findings: [{ severity: 'error', message }] } : undefined;
}

;// CONCATENATED MODULE: ./src/match/tools/jvm/jvm-trace.ts





// Only a trace under one of these headings is a problem. Any other was logged by code that went on running.
const UNCAUGHT = /^Exception in thread "(?<thread>[^"]*)" (?<exception>.+)/;
// [ERROR] splits(com.acme.PriceTest)  Time elapsed: 0.008 s  <<< FAILURE!
const SUREFIRE = /^(?:\[ERROR\] )?(?!Tests run|\[ERROR)(?<test>\S.*?) (?:-- | )Time elapsed: [^<:]+<<< (?:FAILURE|ERROR)!$/;
// JUnit 4's `1) splits(com.acme.PriceTest)` and TestNG's `FAILED: splits`
const jvm_trace_CONSOLE = /^(?:\d+\) (?=[\w.$]+$|.*\([\w.$]+\)$)|FAILED: )(?<test>.+)/;
// Ant's `Testcase: splits(com.acme.PriceTest):	FAILED`, or `Testcase: splits took 0.01 sec` with the result below
const ANT = /^Testcase: (?<test>.+?)(?::\t(?<result>.+)| took [\d.,]+ sec)$/;
// PriceTest > splits() FAILED
const GRADLE = /^(?<test>(?<suite>[^>]+) > .+) FAILED$/;
//     java.lang.AssertionError at PriceTest.java:8
const GRADLE_SHORT = /^ +(?:Caused by: )?[\w.$]+(?: at (?<file>[^:]+):(?<line>\d+))?$/;
// [ERROR]   PriceTest.splits:8->check:20 expected:<4> but was:<3>
const jvm_trace_SUMMARY = /^\[ERROR\] {3}(?<test>(?<type>[A-Z]\w*)[\w$]*\.[^\s:]+):(?<line>\d+)\S* (?<message>.*)/;
const jvm_trace_EXCEPTION = /^(?:[a-z]\w*\.)+[A-Z][\w$]*(?::|$)|^[A-Z][\w$]*(?:Exception|Error)\b/;
const NEXT_RECORD = /^(?:Exception in thread |\[(?:INFO|ERROR|WARNING)\] |Testcase: |FAILED: |\d+\) (?:[\w.$]+|.*\))$| {4}=> |BUILD |FAILURE: )| FAILED$|<<< [A-Z]+!$/;
const BUILD_RESULT = /^(?:\[INFO\] )?BUILD (?<result>SUCCESS|FAIL)/;
function failure(log, from, test, first = log.line(from) ?? '') {
    const { lines, message, trace } = (0,jvm_stack/* readStack */.bA)(log, from, first, NEXT_RECORD);
    return { lines, findings: [{ severity: 'error', message: test ? `${test}: ${message}` : message, trace }] };
}
/** The cue is the exception, since the heading above it has nothing to be found by. */
function jvm_trace_readGradle(line, log) {
    const { test, suite = '' } = GRADLE.exec(log.line(-1) ?? '')?.groups ?? {};
    if (!test)
        return undefined;
    if (!GRADLE_SHORT.test(line) || log.line(1)?.startsWith('        at '))
        return failure(log, 0, test, line.trim());
    const chain = [line, ...(0,reading_fields/* linesWhile */.DX)(log, 1, (next) => next.includes('Caused by: ') && GRADLE_SHORT.test(next))];
    const trace = chain.flatMap((link) => {
        const { file, line: number } = GRADLE_SHORT.exec(link)?.groups ?? {};
        const path = [...(0,jvm_stack/* packageFolders */.sp)(suite), file].join('/');
        return file ? [{ ...(0,reading_fields/* placeOf */.$t)({ file: path, line: number }), spellings: [file], message: link.trim() }] : [];
    });
    const message = `${test}: ${(0,message_text/* paragraph */.FY)(chain.map((link) => link.trim().replace(/ at [^ ]+$/, '')))}`;
    return { lines: chain.length, findings: [{ severity: 'error', message, trace }] };
}
function readFailedTest(line, log) {
    const next = log.line(1) ?? '';
    const surefire = SUREFIRE.exec(line)?.groups?.test;
    if (surefire)
        return failure(log, 1, surefire);
    const listed = jvm_trace_CONSOLE.exec(line)?.groups?.test;
    if (listed) {
        // Other runners number their failures too, so it takes a JVM's frames to be sure.
        const match = jvm_trace_EXCEPTION.test(next) ? failure(log, 1, listed) : undefined;
        return match?.findings[0]?.trace?.length ? match : undefined;
    }
    const ant = ANT.exec(line)?.groups;
    if (ant) {
        const from = ant.result ? 1 : 2;
        if (!/^\s*(?:FAILED|Caused an ERROR)$/.test(ant.result ?? next))
            return undefined;
        // Ant prints the exception's text before the exception.
        return failure(log, jvm_trace_EXCEPTION.test(log.line(from + 1) ?? '') ? from + 1 : from, ant.test);
    }
    if (!line.startsWith('    => '))
        return jvm_trace_readGradle(line, log);
    const heading = [-1, -2].map((offset) => log.line(offset) ?? '').find((above) => /^ {2}\w[^:]*:\S/.test(above));
    const exception = line.slice('    => '.length);
    if (!heading || !jvm_trace_EXCEPTION.test(exception))
        return undefined;
    return failure(log, 0, heading.slice(heading.indexOf(':') + 1), exception);
}
function readSummary(line) {
    const { test, type, message, ...place } = jvm_trace_SUMMARY.exec(line)?.groups ?? {};
    if (!test)
        return undefined;
    const file = `${type}.java`;
    return {
        ...(0,reading_fields/* placeOf */.$t)({ ...place, file }),
        spellings: [`${type}.kt`],
        severity: 'error',
        message: `${test}: ${message}`,
    };
}
const jvmTrace = {
    name: 'jvm-trace',
    reads: 'Uncaught exceptions, failed tests and errors in build scripts',
    aliases: ['java', 'jvm', 'junit', 'testng', 'surefire', 'failsafe', 'maven', 'mvn', 'gradle', 'ant'],
    cues: {
        lineStart: /Exception in thread "|Testcase: |\d+\) \S|FAILED: \w| {4}(?:=> )?[a-z]+\.[\w.]*[A-Z]|\[ERROR\] (?: {2}[A-Z]|Failed to exec)|\* What went|(?:\[INFO\] )?BUILD [SF]/,
        afterColon: / [\d.,]+ s(?:ec)? {1,2}<<< /,
    },
    reader() {
        const build = new closing_line/* ClosingLine */.a((line) => BUILD_RESULT.exec(line)?.groups?.result);
        let sawFailure = false;
        return (line, log) => {
            if (BUILD_RESULT.test(line))
                build.forget();
            const { thread, exception } = UNCAUGHT.exec(line)?.groups ?? {};
            if (exception) {
                const match = failure(log, 0, undefined, exception);
                // A test may let another thread die and still pass.
                return thread !== 'main' && build.ahead(log) === 'SUCCESS' ? { lines: match.lines, findings: [] } : match;
            }
            const failed = readFailedTest(line, log);
            if (failed)
                sawFailure = true;
            const summary = sawFailure ? undefined : readSummary(line);
            return failed ?? (summary ? { lines: 1, findings: [summary] } : readBuildFault(line, log));
        };
    },
};

;// CONCATENATED MODULE: ./src/match/tools/jvm/kotlin.ts


// src/Main.kt:4:13: error: unresolved reference: missing
const kotlin_PLAIN = /^(?<file>\S.*?\.kts?):(?<line>\d+):(?<column>\d+): (?<severity>error|warning|info): (?<message>.*)/;
// `e: file:///app/Main.kt:4:13 Unresolved`, `e: /app/Main.kt: (4, 13): Unresolved`, `[ERROR] /app/Main.kt:[4,13] Unresolved`
const TAGGED = /^(?:(?<letter>[ew]): (?:\[ksp\] )?|\[(?<level>ERROR|WARNING)\] )(?<file>\S.*?\.kts?):(?: \(|\[)?(?<line>\d+)(?:(?:, ?|:)(?<column>\d+))?[)\]]?:? (?<message>.*)/;
// With -Xrender-internal-diagnostic-names: [UNRESOLVED_REFERENCE] Unresolved reference
const NAME = /^\[(?<code>[A-Z_]+)\] /;
const OTHER_OUTPUT = /^(?:$|[ewiv]: |\[[A-Z]+\] |> |:\w|FAILURE: | FAILED$|BUILD )/;
const kotlin_CARETS = /^\s*\^+$/;
const MOST_DETAILS = 100;
function kotlin_toFinding(groups, details) {
    const { letter, level, severity, message = '' } = groups;
    return {
        ...(0,reading_fields/* placeOf */.$t)(groups),
        severity: (0,reading_fields/* severityOf */.xJ)(severity ?? level ?? (letter === 'e' ? 'error' : 'warning')),
        code: NAME.exec(message)?.groups?.code,
        message: (0,message_text/* paragraph */.FY)([message.replace(NAME, ''), ...details]),
    };
}
/** The whole message, then the source and carets. */
function kotlin_readPlain(groups, log) {
    const body = [];
    for (let line = log.line(1); line !== undefined && !kotlin_PLAIN.test(line); line = log.line(1 + body.length)) {
        if (kotlin_CARETS.test(line)) {
            const source = body.pop();
            const { column = 0, endColumn = 0 } = (0,reading_fields/* underline */.V1)(line) ?? {};
            // Before Kotlin 2 there is one caret, whatever the length of the span.
            const end = endColumn > column ? Number(groups.column) + endColumn - column : undefined;
            return { lines: body.length + 3, findings: [{ ...kotlin_toFinding(groups, body), source, endColumn: end }] };
        }
        if (body.push(line) > MOST_DETAILS)
            break;
    }
    return { lines: 1, findings: [kotlin_toFinding(groups, [])] };
}
/** Nothing marks the further lines of a message, except that they are indented or follow a colon. */
function readTagged(groups, log) {
    const announcesMore = groups.message?.trimEnd().endsWith(':');
    const details = (0,reading_fields/* linesWhile */.DX)(log, 1, (line) => !OTHER_OUTPUT.test(line) && (announcesMore || line.startsWith('    ')));
    return { lines: 1 + details.length, findings: [kotlin_toFinding(groups, details)] };
}
const kotlin = {
    name: 'kotlin',
    reads: 'The Kotlin compiler',
    aliases: ['kotlinc', 'ksp', 'gradle', 'maven', 'mvn'],
    cues: { afterColon: /(?<=\.kts?:)(?: \(|\[)?\d/ },
    reader() {
        // The build tool prints the compiler's errors again at its end.
        const isRepeat = (0,message_text/* repeatDetector */.qU)();
        return (line, log) => {
            const tagged = TAGGED.exec(line)?.groups;
            if (tagged) {
                const match = readTagged(tagged, log);
                const repeats = tagged.level && isRepeat([tagged.line, tagged.column, tagged.file, tagged.message?.trim()].join());
                return repeats ? { lines: match.lines, findings: [] } : match;
            }
            const plain = kotlin_PLAIN.exec(line)?.groups;
            return plain && kotlin_readPlain(plain, log);
        };
    },
};

;// CONCATENATED MODULE: ./src/match/tools/latex.ts


// ! Undefined control sequence.      or, with -file-line-error, ./doc.tex:5: Undefined control sequence.
const latex_ERROR = /^(?:! |(?<file>(?:[A-Za-z]:)?[^\s:][^:]*\.(?:tex|sty|cls|bbl|dtx)):\d+: )(?<message>\S.*)/;
// l.5 \nope
const CONTEXT = /^l\.(?<line>\d+) /;
// (babel)       the rest of the message
const CONTINUED = /^\(\w+\) +(?<text>.*)/;
const WARNING = /^(?:LaTeX|(?:Package|Class) \w+) Warning: (?<message>.+) on input line (?<line>\d+)\.$/;
// Every first pass has these, and the next one mends them.
const UNSETTLED = /^(?:Reference|Citation|Hyper reference) /;
const BRACKET = /\("?(?<file>[^\s()"]+\.[a-z]\w{1,6}(?![^\s()"]))?|\)/g;
// These quote the document, whose brackets need not pair.
const latex_QUOTES = /^(?:l\.\d+ | {2}|\[\]|\\|<)/;
const MOST_TO_CONTEXT = 20;
/** TeX prints `(name` as it opens a file and `)` as it closes it, and nothing else tells whose line it means. */
class OpenFiles {
    brackets = [];
    readTo;
    /** The innermost file that is open at the cued line. */
    at(log) {
        let offset = -1;
        const stops = (line) => line === undefined || line === this.readTo || /^This is \w*TeX/.test(line);
        while (!stops(log.line(offset)))
            offset--;
        if (this.readTo === undefined || log.line(offset) !== this.readTo)
            this.brackets = [];
        while (++offset < 0)
            this.follow(log.line(offset) ?? '');
        this.readTo = log.line(0);
        return this.brackets.findLast(Boolean);
    }
    follow(line) {
        if (latex_QUOTES.test(line))
            return;
        for (const { 0: bracket, groups } of line.matchAll(BRACKET)) {
            if (bracket === ')')
                this.brackets.pop();
            else
                this.brackets.push(groups?.file);
        }
    }
}
function latex_readError(line, log, open) {
    const head = latex_ERROR.exec(line)?.groups;
    if (!head)
        return undefined;
    const text = [head.message ?? ''];
    for (let at = 1; at <= MOST_TO_CONTEXT; at++) {
        const next = log.line(at) ?? '';
        const context = CONTEXT.exec(next)?.groups;
        if (context) {
            const place = (0,reading_fields/* placeOf */.$t)({ ...context, file: head.file ?? open.at(log) });
            return { lines: at + 2, findings: [{ ...place, severity: 'error', message: (0,message_text/* paragraph */.FY)(text) }] };
        }
        if (at === text.length)
            text.push(...(CONTINUED.exec(next)?.slice(1) ?? []));
    }
    return undefined;
}
function latex_reader() {
    const open = new OpenFiles();
    return (line, log) => {
        const warning = WARNING.exec(line)?.groups;
        if (!warning?.message)
            return latex_readError(line, log, open);
        if (UNSETTLED.test(warning.message))
            return undefined;
        const place = (0,reading_fields/* placeOf */.$t)({ ...warning, file: open.at(log) });
        const finding = { ...place, severity: 'warning', message: warning.message, tentative: true };
        return { lines: 1, findings: [finding] };
    };
}
const latex = {
    name: 'latex',
    reads: "TeX's errors, and LaTeX's warnings other than those of undefined references",
    aliases: ['tex', 'pdflatex', 'xelatex', 'lualatex', 'latexmk'],
    cues: { lineStart: /! \S|LaTeX W|(?:Package|Class) \w+ W/, afterColon: /(?<=\.(?:tex|sty|cls|bbl|dtx):)\d+: / },
    reader: latex_reader,
};

;// CONCATENATED MODULE: ./src/match/tools/other-linters.ts

/** Linters of the languages that have no file of linters. */
const OTHER_LINTERS = [
    shaped({
        name: 'gosec',
        reads: 'gosec',
        shapes: [
            {
                sample: '[/app/a.go:3] - G104 (CWE-703): Errors unhandled. (Confidence: HIGH, Severity: LOW)',
                line: /\[{file}:{line}(?:-{endLine})?\] - (?<code>G\d+)(?: \(CWE-?\d*\))?: {message} \(Confidence: \w+, Severity: (?<severity>\w+)\)/,
            },
        ],
    }),
    shaped({
        name: 'spotbugs',
        reads: 'SpotBugs',
        aliases: ['findbugs'],
        shapes: [
            {
                sample: '[ERROR] Medium: Dead store to spare in shop.Till.sum() At a.java:[line 3] DLS_DEAD_LOCAL_STORE',
                line: /(?:\[{severity}\] |[HML] [A-Z] ){message} [Aa]t (?<file>\w+\.java):\[lines? {line}(?:-\d+)?\](?: {code})?/,
                details: () => ({ nameOnly: true }),
            },
        ],
    }),
    shaped({
        name: 'credo',
        reads: 'Credo',
        shapes: [
            {
                sample: '┃ [R] → Modules should have a @moduledoc tag.\n┃       lib/a.ex:3:7 #(Shop)',
                line: /┃ \[(?<severity>[CDFRW])\] \S {message}/,
                below: [/┃ +{place.exs?}(?: {text})?/],
                grades: { F: 'notice' },
            },
        ],
    }),
    shaped({
        name: 'perlcritic',
        reads: 'Perl::Critic. Its levels 4 and 5 are errors, and 3 a warning.',
        shapes: [
            {
                sample: 'lib/a.pm: Bareword file handle opened at line 3, column 7.  See page 202 of PBP.  (Severity: 5)',
                line: /{file}: {message} at line {line}, column {column}\. {text} \(Severity: (?<severity>\d)\)/,
                grades: { 5: 'error', 4: 'error', 3: 'warning' },
            },
        ],
    }),
    shaped({
        name: 'rflint',
        reads: 'robotframework-lint',
        shapes: [
            {
                sample: '+ tests/a.robot\nW: 3, 6: Line is too long (exceeds 100 characters) (LineTooLong)',
                heading: /\+ {file}/,
                line: /(?<severity>[EW]): {line}, {column}: {message} \({code}\)/,
                columnsFromZero: true,
            },
        ],
    }),
];

;// CONCATENATED MODULE: ./src/match/tools/perl.ts




// text at a.pl line 3. | line 3, near "source" | line 3, <$in> line 9.
const LINE_NUMBER = / line (?<line>\d+)(?=\.$|, | \(#\d+\)$|$| during global destruction)/;
const PERL_FILE = /\.(?:pl|pm|t|PL|cgi|psgi|plx)$/;
// Lines that say how Perl got to the error above them
const perl_CALLER = /^(?:\t.* called|\t(?:eval \{\.\.\.\}|\.\.\.propagated)|Compilation failed in require|BEGIN (?:failed|not safe).*)$/;
const ABORTED = /aborted due to compilation errors|had compilation errors|has too many errors|^BEGIN |^Compilation failed/;
// Perl prints no severity. These are its commonest warnings, and the words that a script's own tend to use.
const perl_WARNING = /^(?:Use of uninitialized|Argument ".*" isn't numeric|Useless |Name ".*" used only once|"(?:my|our|state)" (?:variable|subroutine) |(?:Constant s|S)ubroutine \S+ redefined|Odd number of|Reference found where|Scalar value |Possible |Wide character|Deep recursion|Unquoted string|Found = in|Exiting \w+ via|Prototype mismatch|Ambiguous |Variable ".*" (?:will not stay|is not)|(?:Redundant|Missing) argument in|Invalid conversion|Illegal \w+ digit .* ignored|Unrecognized escape|Unsuccessful \w+ on|Negative repeat|Statement unlikely|substr outside|splice\(\) offset|\w+(?:\(\))? on (?:closed|unopened)|\w+ \(\.\.\.\) interpreted|\w+ found where operator expected|[Ww]arning\b|WARN)|\bdeprecated\b| is experimental/;
const perl_FATAL = /^(?:Can't |Undefined subroutine|syntax error|Global symbol|Illegal division|Not an? |Died$)/;
// #   Failed test 'adds'
const perl_FAILED_TEST = /^ *# +Failed (?<todo>\(TODO\) )?test\b/;
// A test's name or note may quote a message.
const TAP = /^\s*(?:#|(?:not )?ok \d)/;
const LOAD_FAILED = /^ +Tried to (?:use|require) '/;
const MAX_SCAN = 12;
function saidIn(line) {
    const number = LINE_NUMBER.exec(line ?? '');
    const at = line?.lastIndexOf(' at ', number?.index) ?? -1;
    if (!line || !number?.groups || at < 0)
        return undefined;
    const file = line.slice(at + ' at '.length, number.index);
    const tail = line.slice(number.index + number[0].length);
    return { ...(0,reading_fields/* placeOf */.$t)(number.groups), file, message: line.slice(0, at), tail };
}
const remarkOf = ({ file, line, message }) => ({ file, line, message: message.trim() });
/** Whether the script went on to say more, which it cannot do after `die`. */
function survived(said, log) {
    if (saidIn(log.line(1))?.file !== said.file || perl_FATAL.test(said.message))
        return false;
    for (let offset = 1; offset <= MAX_SCAN; offset++) {
        const line = log.line(offset) ?? '';
        if (ABORTED.test(line) || (offset === 1 && (line.startsWith('\t') || line === log.line(0))))
            return false;
        if (!line.includes(said.file))
            break;
    }
    return true;
}
/** The rest of the source that `near "...` quotes. */
function nearLines(tail, log) {
    if (!tail.startsWith(', near "') || (tail.endsWith('"') && tail !== ', near "'))
        return [];
    const lines = [];
    for (let line = log.line(1); line !== undefined && lines.length < MAX_SCAN; line = log.line(lines.length + 1)) {
        if (saidIn(line))
            break;
        lines.push(line);
        if (line.endsWith('"'))
            return lines;
    }
    return [];
}
function perl_readDiagnostic(line, log) {
    const said = saidIn(line);
    if (!said?.tail || TAP.test(line) || isListed(line))
        return undefined;
    const isPerl = PERL_FILE.test(said.file);
    if (!isPerl && /\.\w+$/.test(said.file))
        return undefined;
    if (perl_CALLER.test(said.message))
        return { lines: 1, findings: [] };
    const near = nearLines(said.tail, log);
    const hints = (0,reading_fields/* linesWhile */.DX)(log, 1 + near.length, (next) => /^(?:\t| {2})\(.*\)$/.test(next));
    const start = 1 + near.length + hints.length;
    const callers = (0,reading_fields/* linesWhile */.DX)(log, start, (next) => perl_CALLER.test(saidIn(next)?.message ?? ''));
    // A message that ends in a line break leaves the place on a line of its own.
    const text = said.message.trim() || (log.line(-1) ?? '');
    const context = /^, (?:near|at|within) /.test(said.tail) ? said.tail : '';
    const mild = !perl_FATAL.test(text) && (perl_WARNING.test(text) || survived(said, log));
    const finding = {
        file: said.file,
        line: said.line,
        severity: mild ? 'warning' : 'error',
        message: (0,message_text/* paragraph */.FY)([text + context, ...near, ...hints.map((hint) => hint.trim())]),
        trace: callers
            .slice(0, message_text/* MAX_FRAMES */.Wi)
            .flatMap((next) => saidIn(next) ?? [])
            .map(remarkOf),
        tentative: mild || !isPerl,
    };
    return { lines: start + callers.length, findings: [finding] };
}
/** A subtest fails after its own tests have, and their count stands indented just above. */
function followsSubtest(line, log) {
    const above = [-1, -2, -3].map((offset) => log.line(offset) ?? '').find((next) => /^ *#/.test(next)) ?? '';
    return above.includes('# Looks like you failed') && (0,message_text/* indentOf */._j)(above) > (0,message_text/* indentOf */._j)(line);
}
/** `use_ok` and `require_ok` quote why a module did not load, and that is where the fault lies. */
function loadErrorsIn([first = '', ...quoted], test) {
    if (!LOAD_FAILED.test(first))
        return [];
    const lines = quoted.map((next) => next.replace(/^ (?: +Error: +)?/, ''));
    const isOther = ({ file = '', line }) => PERL_FILE.test(file) && (file !== test.file || line !== test.line);
    return (0,replay/* replay */.e)(lines, perl_readDiagnostic)
        .filter(isOther)
        .map((error) => ({
        ...error,
        severity: 'error',
        tentative: false,
        trace: [...(error.trace ?? []).filter(isOther), test],
    }));
}
function perl_readFailedTest(line, log) {
    const head = perl_FAILED_TEST.exec(line)?.groups;
    if (!head)
        return undefined;
    const isDetail = (next) => next.startsWith(`${' '.repeat((0,message_text/* indentOf */._j)(line))}#`) &&
        !perl_FAILED_TEST.test(next) &&
        !/# (?:Looks like|Subtest|Tests were)/.test(next);
    const lines = [line, ...(0,reading_fields/* linesWhile */.DX)(log, 1, isDetail)];
    const text = lines.map((next) => next.slice(next.indexOf('#') + 1));
    const index = text.findIndex((next) => saidIn(next));
    const said = saidIn(text[index]);
    if (!said || head.todo || followsSubtest(line, log))
        return { lines: lines.length, findings: [] };
    const title = (0,message_text/* paragraph */.FY)([...text.slice(0, index), said.message]);
    const details = text.slice(index + 1);
    const causes = loadErrorsIn(details, remarkOf({ ...said, message: title }));
    if (causes.length > 0)
        return { lines: lines.length, findings: causes };
    const message = `${title}\n${(0,message_text/* paragraph */.FY)(details)}`.trimEnd();
    return { lines: lines.length, findings: [{ file: said.file, line: said.line, severity: 'error', message }] };
}
const perl = {
    name: 'perl',
    reads: "Errors, warnings and Test::More. A failed `use_ok` or `require_ok` goes to the module's error.",
    aliases: ['prove', 'test-more'],
    // Perl's messages have neither a colon nor a fixed start.
    cues: { lineStart: / {0,16}# +Failed /, anywhere: / line \d+[., ]/ },
    reader: () => (line, log) => perl_readFailedTest(line, log) ?? perl_readDiagnostic(line, log),
};

;// CONCATENATED MODULE: ./src/match/tools/php/linters.ts


const PHP_LINTERS = [
    shaped({
        name: 'phpstan',
        reads: "PHPStan's table and raw formats",
        aliases: ['larastan'],
        shapes: [
            {
                sample: '  Line   a.php\n ------ ------\n  3      Undefined variable: $totl\n         🪪  variable.undefined',
                heading: / {2}Line {2,4}{file}(?: \(in context of {text}\))?/,
                line: / {2}:?{line} {2,7}{message}/,
                more: / {9,}(?:🪪 +{code}|{message})/,
                severity: 'error',
            },
            {
                sample: '/app/src/a.php:3:Undefined variable: $totl [identifier=variable.undefined]',
                line: /{file.php}:{line}:(?=[A-Z][a-z]+ |PHPDoc ){message}(?: \[identifier={code}\])?/,
                tentative: true,
                details: unlessGrepped,
            },
        ],
    }),
    shaped({
        name: 'psalm',
        reads: 'Psalm',
        shapes: [
            {
                sample: 'ERROR: UndefinedVariable - src/a.php:3:7 - Cannot find referenced variable $totl',
                line: /(?<severity>ERROR|INFO): (?<code>\w+) - {place} - {message}/,
            },
            {
                sample: '/app/src/a.php:3:7:error - UndefinedVariable: Cannot find referenced variable $totl',
                line: /{file}:{line}:{column}:{severity} - (?:(?<code>[A-Z]\w+): )?{message}/,
            },
        ],
    }),
    shaped({
        name: 'phpcs',
        reads: 'PHP_CodeSniffer',
        shapes: [
            {
                sample: 'FILE: /app/a.php\n------\nFOUND 1 ERROR AFFECTING 1 LINE\n------\n 3 | ERROR | [x] Missing doc comment',
                heading: /FILE: {file}/,
                line: / {1,5}{line} \| (?<severity>ERROR|WARNING) {1,3}\| (?:\[[ x]\] )?{message}/,
                more: / +\| +\| +{message}/,
            },
        ],
    }),
];

// EXTERNAL MODULE: ./src/match/tools/php/phpunit.ts
var phpunit = __webpack_require__(33388);
;// CONCATENATED MODULE: ./src/match/tools/php/php.ts




// PHP Warning:  text (the log, perhaps after a date or progress), or Warning: text (the display)
const php_HEAD = /(?:^|PHP )(?<level>(?:Recoverable f|Catchable f|F)atal error|Parse error|Warning|Notice|Deprecated|Strict Standards): +(?=\S)/;
// What follows the last " in ": a.php on line 3, or a.php:3
const php_PLACE = /^(?<file>.+?)(?: on line |:)(?<line>\d+)$/;
// #0 a.php(3): run()
const php_FRAME = /^#\d+ (?<file>.+?)\((?<line>\d+)\): (?<call>.*)$/;
const MAX_EXCEPTION_SCAN = 400;
/** Splits "text in a.php on line 3". */
function php_locate(text) {
    // Both the text and the path may hold " in ", but the path is usually absolute.
    const absolute = [...text.matchAll(/ in (?=\/|[A-Za-z]:\\)/g)].at(-1)?.index;
    const at = absolute ?? text.lastIndexOf(' in ');
    const place = at < 0 ? undefined : php_PLACE.exec(text.slice(at + ' in '.length))?.groups;
    if (!place)
        return undefined;
    const evaluated = /^(?<file>.+?)\((?<line>\d+)\) : eval\(\)'d code/.exec(place.file ?? '')?.groups;
    const inFile = !/^(?:Unknown|Command line code|Standard input code)$/.test(place.file ?? '');
    return { ...(inFile ? (0,reading_fields/* placeOf */.$t)(evaluated ?? place) : {}), message: text.slice(0, at).replace(/ and defined$/, '') };
}
/** The lines of an uncaught exception below its first, down to "thrown in". */
function exceptionLines(log) {
    const lines = [];
    while (lines.length < MAX_EXCEPTION_SCAN) {
        const line = log.line(lines.length + 1);
        if (line === undefined || php_HEAD.test(line))
            break;
        lines.push(line);
        if (line.startsWith('  thrown in '))
            return lines;
    }
    return (0,message_text/* before */.gM)(lines, (line) => !/^(?:Stack trace:|#\d)/.test(line));
}
/** A chain is printed from the first cause to the exception that escaped, each after "Next ". */
function exceptionOf(lines) {
    const start = lines.findLastIndex((line, index) => line.startsWith('Next ') && lines[index - 1] === '');
    const last = lines.slice(Math.max(0, start));
    const text = (0,message_text/* before */.gM)(last, (line) => line === 'Stack trace:').join('\n');
    const thrown = php_locate(text.replace(/^Next /, 'Uncaught ')) ?? php_locate(last.at(-1) ?? '');
    const trace = last.flatMap((line) => {
        const frame = php_FRAME.exec(line)?.groups;
        return frame ? [{ ...(0,reading_fields/* placeOf */.$t)(frame), message: `calls ${frame.call}` }] : [];
    });
    if (!thrown)
        return undefined;
    const message = thrown.message === '  thrown' ? text : thrown.message;
    return {
        message: (0,message_text/* paragraph */.FY)(message.split('\n')),
        trace: (0,phpunit/* ownFirst */.d)([{ ...thrown, message: 'thrown here' }, ...trace]),
    };
}
function php_reader() {
    // With both log_errors and display_errors on, everything is printed twice.
    const isRepeat = (0,message_text/* repeatDetector */.qU)();
    const readPhpunit = (0,phpunit/* phpunitReader */.q)();
    return (line, log) => {
        const head = php_HEAD.exec(line);
        if (!head)
            return readPhpunit(line, log);
        if (isListed(line))
            return undefined;
        const text = line.slice(head.index + head[0].length);
        const uncaught = text.startsWith('Uncaught ');
        const rest = uncaught ? exceptionLines(log) : [];
        const remark = uncaught
            ? exceptionOf([text, ...rest])
            : / on line \d+$/.test(text) && php_locate(text);
        if (!remark)
            return undefined;
        const severity = (0,reading_fields/* severityOf */.xJ)(head.groups?.level);
        const { file = '', line: number } = remark.trace?.[0] ?? remark;
        const sure = severity === 'error' && (head[0].startsWith('PHP') || /\.(?:php|phtml|inc)$/.test(file));
        const finding = { ...remark, severity, tentative: !sure };
        const repeated = isRepeat(`${file}:${number} ${remark.message}`);
        return { lines: 1 + rest.length, findings: repeated ? [] : [finding] };
    };
}
const php = {
    name: 'php',
    reads: 'Errors, warnings and PHPUnit',
    aliases: ['phpunit', 'php-lint'],
    cues: {
        lineStart: /There w(?:as|ere) \d|\d+ tests? triggered |\d+\) | ✘ /,
        afterColon: / (?<=(?:atal error|Parse error|Warning|Notice|Deprecated|Standards): )/,
    },
    reader: php_reader,
};

;// CONCATENATED MODULE: ./src/match/reading/python/ruff-fix.ts

// 3 | def f():            The numbers are those of the new text.
//   -     return f"a"
// 4 +     return "a"
const ruff_fix_ROW = /^ *(?:(?<line>\d+) +(?<sign>[|+])|-)(?: (?<text>.*))?$/;
// What stands around the rows, and between those that are far apart.
const ruff_fix_RULE = /^ *\|$|^-{20,}$/;
/** Reads the diff that Ruff draws from line `from` on. It does not show a last line's end, so `terminated` must tell. */
function readRuffFix(log, from, terminated) {
    const drawn = (0,reading_fields/* linesWhile */.DX)(log, from, (line) => ruff_fix_ROW.test(line) || ruff_fix_RULE.test(line));
    const changes = [];
    let old = [];
    let lines = [];
    let [nextLine, gained] = [1, 0];
    for (const row of drawn) {
        const { line, sign, text = '' } = ruff_fix_ROW.exec(row)?.groups ?? {};
        if (sign === '+')
            lines.push(text);
        else if (sign === undefined && !ruff_fix_RULE.test(row))
            old.push(text);
        else {
            if (old.length + lines.length > 0)
                changes.push({ line: nextLine - gained, count: old.length, lines, old, terminated });
            gained += lines.length - old.length;
            [old, lines] = [[], []];
            if (line)
                nextLine = Number(line) + 1;
        }
    }
    // Without the closing rule, the diff may have been cut short.
    const isWhole = drawn.at(-1)?.trim() === '|';
    return { changes: isWhole ? changes : [], end: from + drawn.length };
}

;// CONCATENATED MODULE: ./src/match/tools/python/flake8.ts


// a.py:3:7: text. A notebook names the cell before the line.
const CONCISE = /^(?<file>(?:[A-Za-z]:)?[^\s:][^:]*):(?<cell>cell \d+:)?(?<line>\d+)(?::(?<column>\d+))?:? (?<text>\S.*)$/;
//  --> a.py:3:7, below the text, since ruff 0.12.9
const ARROW = /^ *--> (?<file>(?:[A-Za-z]:)?[^:]+):(?<cell>cell \d+:)?(?<line>\d+):(?<column>\d+)$/;
//   3:7  F401 message, below `a.py:`, in ruff's grouped format
const flake8_ROW = /^ +(?<cell>cell \d+:)?(?<line>\d+):(?<column>\d+) +(?<text>\S.*)$/;
const GROUP = /^(?<file>\S.*\.(?:py[iwx]?|ipynb)):$/;
// F401 [*] message, [F401] message, error[F401]: message or invalid-syntax: message
const CODED = [
    /^(?<code>[A-Z]{1,5}\d{1,4}):? (?:\[\*\] )?(?<message>.+)$/,
    /^\[(?<code>[A-Z]{1,5}\d{3,4})\] (?<message>.+)$/,
    /^(?<severity>error|warning)\[(?<code>[\w-]+)\](?:\[\*\])?:? (?:\[\*\] )?(?<message>.+)$/,
    /^(?<code>unformatted|[a-z]+(?:-[a-z\d]+)+): (?:\[\*\] )?(?<message>.+)$/,
];
const PYTHON_FILE = /\.(?:py[iwx]?|ipynb)$/;
// Old versions of pyflakes print no column, which leaves only their words to tell them from grep.
const PYFLAKES_WORDS = /^undefined name '|' imported but unused$|^local variable '|^redefinition of unused '/;
// 3 | source, in ruff's excerpt
const flake8_EXCERPT = /^ *(?:(?<line>\d+) +)?\|(?: (?<text>.*))?$/;
const ADVICE = /^(?: *= )?help: (?<message>.+)$/;
const codedOf = (text) => CODED.map((shape) => shape.exec(text)?.groups).find(Boolean);
/** Reads the source that ruff, or flake8 with --show-source, quotes below a finding. */
function flake8_readExcerpt(log, place) {
    const excerpt = (0,reading_fields/* linesWhile */.DX)(log, 1, (line) => flake8_EXCERPT.test(line) || ADVICE.test(line));
    if (excerpt.length === 0) {
        const quoted = /^\s*\^$/.test(log.line(2) ?? '') && !CONCISE.test(log.line(1) ?? '');
        return quoted ? { lines: 2, details: { source: log.line(1) } } : { lines: 0, details: {} };
    }
    const rows = excerpt.map((line) => flake8_EXCERPT.exec(line)?.groups);
    const index = rows.findIndex((row) => Number(row?.line) === place.line);
    const marks = index < 0 ? '' : (rows[index + 1]?.text ?? '');
    const range = /^ *\^/.test(marks) ? (0,reading_fields/* underline */.V1)(marks) : undefined;
    const details = {
        source: range && rows[index]?.text,
        endColumn: range && place.column && place.column + range.endColumn - range.column,
        notes: excerpt.flatMap((line) => ADVICE.exec(line)?.groups?.message ?? []).map((message) => ({ message })),
    };
    return { lines: excerpt.length, details };
}
/** Ruff draws a file's new format in place of an excerpt, and a rule's fix under its help. */
function readFix(log, code) {
    const isFormat = code === 'unformatted';
    const help = 1 + (0,reading_fields/* linesWhile */.DX)(log, 1, (line) => flake8_EXCERPT.test(line)).length;
    if (!isFormat && !log.line(help)?.startsWith('help: '))
        return { end: 0 };
    const { changes, end } = readRuffFix(log, isFormat ? 1 : help + 1, isFormat || code === 'W292');
    // A fix without the star may change what the code does.
    const isSafe = isFormat || log.line(-1)?.includes('[*]');
    return { proposal: isSafe && changes.length > 0 ? changes : undefined, end };
}
/** These tools fail the build for any finding. Only pycodestyle's W and mccabe's C codes call themselves less. */
function flake8_matchOf(where, { severity, code, message = '' }, log) {
    // A line of a cell is no line of the notebook's file.
    const place = where.cell ? { file: where.file } : (0,reading_fields/* placeOf */.$t)(where);
    const { lines, details } = flake8_readExcerpt(log, place);
    const mild = severity === 'warning' || /^(?:W|C9)\d/.test(code ?? '');
    const { proposal, end } = readFix(log, code);
    return {
        lines: Math.max(1 + lines, end),
        findings: [
            {
                ...place,
                ...details,
                proposal: where.cell ? undefined : proposal,
                severity: mild ? 'warning' : 'error',
                code,
                message,
            },
        ],
    };
}
function flake8_read(line, log) {
    const arrow = ARROW.exec(line)?.groups;
    if (arrow) {
        const coded = PYTHON_FILE.test(arrow.file ?? '') ? codedOf(log.line(-1) ?? '') : undefined;
        return coded && flake8_matchOf(arrow, coded, log);
    }
    const groups = CONCISE.exec(line)?.groups;
    if (!groups?.file || !groups.text)
        return undefined;
    const isPython = PYTHON_FILE.test(groups.file);
    const coded = codedOf(groups.text);
    if (coded) {
        const isScript = !/\.\w+$/.test(groups.file) && /^[EWFC]\d{3}$/.test(coded.code ?? '');
        const sure = groups.column ? isPython || isScript : isPython && groups.text.startsWith('[');
        return sure ? flake8_matchOf(groups, coded, log) : undefined;
    }
    const fromPyflakes = groups.column
        ? !/^(?:(?:fatal )?error|warning|note|info)\b|^- /i.test(groups.text)
        : PYFLAKES_WORDS.test(groups.text);
    if (!isPython || !fromPyflakes)
        return undefined;
    const { lines, findings } = flake8_matchOf(groups, { message: groups.text }, log);
    return { lines, findings: findings.map((finding) => ({ ...finding, tentative: true })) };
}
function flake8_reader() {
    let file;
    return (line, log) => {
        const row = flake8_ROW.exec(line)?.groups;
        if (!row?.text)
            return flake8_read(line, log);
        const above = log.line(-1) ?? '';
        if (/^\S/.test(above))
            file = GROUP.exec(above)?.groups?.file;
        const coded = codedOf(row.text) ?? (row.text.startsWith('SyntaxError: ') ? { message: row.text } : undefined);
        return file && coded ? flake8_matchOf({ ...row, file }, coded, log) : undefined;
    };
}
const flake8 = {
    name: 'flake8',
    reads: 'flake8, Ruff, pycodestyle and pyflakes',
    aliases: ['ruff', 'pycodestyle', 'pep8', 'pyflakes'],
    cues: {
        afterColon: /(?<=\.py[iwx]?:)\d|cell \d|\d+: [EWFC]\d{3} |\d+ {1,4}(?:[A-Z]{1,5}\d{1,4} |SyntaxError: |invalid-syntax: )/,
    },
    reader: flake8_reader,
};

;// CONCATENATED MODULE: ./src/match/tools/python/linters.ts

const PYTHON_LINTERS = [
    shaped({
        name: 'bandit',
        reads: 'Bandit. High, medium and low are an error, a warning and a notice.',
        shapes: [
            {
                sample: '>> Issue: [B307:blacklist] Use of eval.\n   Severity: Medium   Confidence: High\n   Location: a.py:3:6',
                line: />> Issue: \[(?<code>B\d+):\w+\] {message}/,
                below: [/ +Severity: (?<severity>\w+) {text}/, / +Location: {place}/],
                columnsFromZero: true,
            },
            {
                sample: 'a.py:3: B101[bandit]: LOW: Use of assert detected.',
                line: /{file}:{line}: (?<code>B\d+)\[bandit\]: (?<severity>\w+): {message}/,
            },
        ],
    }),
    shaped({
        name: 'pydocstyle',
        reads: 'pydocstyle',
        shapes: [
            {
                sample: 'app/a.py:3 in public function `f`:\n        D103: Missing docstring in public function',
                above: /{file}:{line} (?:at|in) {text}:/,
                line: / {8}(?<code>D\d{3}): {message}/,
            },
        ],
    }),
];

;// CONCATENATED MODULE: ./src/match/tools/python/mypy.ts


// a.py:3:7:3:9: error: message  [code], where each number is optional
const mypy_DIAGNOSTIC = /^(?<file>(?:[A-Za-z]:)?[^\s:][^:]*\.pyi?)(?::(?<line>\d+)(?::(?<column>\d+)(?::(?<endLine>\d+):(?<endColumn>\d+))?)?)?: (?<severity>error|warning|note):(?: (?<text>.*))?$/;
const mypy_CODE = / \[(?<code>[a-z][a-z-]*)\]$/;
// Notes that point away from their error, and so may be sorted far from it
const CROSS_REFERENCE = /(?:defined|imported|declared) here|^\.\.\. from here|^See https:|^\(Using --follow-imports/;
//   /src/a.py:3:7 - error: message (reportRule), from pyright
const PYRIGHT = /^ *(?<file>(?:[A-Za-z]:)?[^\s:][^:]*\.pyi?):(?<line>\d+):(?<column>\d+) - (?<severity>error|warning|information): (?<text>.*)$/;
const PYRIGHT_RULE = / \((?<code>report\w+)\)$/;
// A run that passes says this about its own settings.
const UNCHECKED = '[annotation-unchecked]';
const mypy_MAX_WRAPPED_LINES = 12;
/** With --pretty the message is wrapped, and the source and a caret follow. */
function prettyLines(log) {
    const lines = [];
    while (lines.length < mypy_MAX_WRAPPED_LINES) {
        const line = log.line(lines.length + 1);
        if (!line || mypy_DIAGNOSTIC.test(line))
            break;
        lines.push(line);
        if (/^ {4,}\^~*$/.test(line) && lines.at(-2)?.startsWith('    '))
            return lines;
    }
    return [];
}
function mypy_readNotes(log, from, owner) {
    const notes = [];
    for (;;) {
        const note = mypy_DIAGNOSTIC.exec(log.line(from + notes.length) ?? '')?.groups;
        if (note?.severity !== 'note' || !note.line)
            return notes;
        const remark = { ...(0,reading_fields/* placeOf */.$t)(note), message: note.text ?? '' };
        const samePlace = remark.file === owner.file && remark.line === owner.line;
        if (remark.message.startsWith('Revealed type') || !(samePlace || CROSS_REFERENCE.test(remark.message)))
            return notes;
        notes.push(remark);
    }
}
function readMypy(line, log) {
    const groups = mypy_DIAGNOSTIC.exec(line)?.groups;
    if (!groups)
        return undefined;
    if (groups.severity === 'note' && (!groups.line || CROSS_REFERENCE.test(groups.text ?? ''))) {
        return { lines: 1, findings: [] };
    }
    if (groups.severity === 'note' && groups.text?.endsWith(UNCHECKED))
        return { lines: 1, findings: [] };
    const pretty = prettyLines(log);
    const text = [groups.text ?? '', ...pretty.slice(0, -2)].map((part) => part.trim()).join(' ');
    const source = pretty.at(-2);
    const finding = {
        ...(0,reading_fields/* placeOf */.$t)(groups),
        source: source?.includes('...') ? undefined : source?.slice(4),
        severity: (0,reading_fields/* severityOf */.xJ)(groups.severity),
        message: text.replace(mypy_CODE, '').trim(),
        code: mypy_CODE.exec(text)?.groups?.code,
    };
    const notes = mypy_readNotes(log, 1 + pretty.length, finding);
    return { lines: 1 + pretty.length + notes.length, findings: [{ ...finding, notes }] };
}
function readPyright(line, log) {
    const groups = PYRIGHT.exec(line)?.groups;
    if (!groups)
        return undefined;
    const detail = (0,reading_fields/* linesWhile */.DX)(log, 1, (next) => /^\s{4}/.test(next) && !PYRIGHT.test(next));
    const text = [groups.text, ...detail.map((next) => next.slice(2).replaceAll('\u00a0', ' '))].join('\n');
    const message = (0,message_text/* paragraph */.FY)(text.replace(PYRIGHT_RULE, '').split('\n'));
    const code = PYRIGHT_RULE.exec(text)?.groups?.code;
    const finding = { ...(0,reading_fields/* placeOf */.$t)(groups), severity: (0,reading_fields/* severityOf */.xJ)(groups.severity), message, code };
    return { lines: 1 + detail.length, findings: [finding] };
}
const mypy = {
    name: 'mypy',
    reads: 'mypy and Pyright',
    aliases: ['dmypy', 'pyright', 'basedpyright'],
    cues: { afterColon: /(?<=\.pyi?:)(?:\d[\d:]{0,30}(?: -)?)? (?:error|warning|note|information):/ },
    reader: () => (line, log) => readMypy(line, log) ?? readPyright(line, log),
};

;// CONCATENATED MODULE: ./src/match/tools/python/pylint.ts

const pylint = shaped({
    name: 'pylint',
    reads: 'Pylint',
    shapes: [
        {
            sample: "a.py:3:6: W0612: Unused variable 'spare' (unused-variable)",
            line: /{file}:{line}:(?:{column}:|-1:)? (?<code>(?<severity>[CRWEFI])\d{4}): {message} \([a-z][a-z\d-]*\)/,
            columnsFromZero: true,
        },
        {
            sample: 'a.py:3:6: R0801: Similar lines in 2 files\n==a:[1:9]\n    return total (duplicate-code)',
            line: /{file}:{line}:(?:{column}:|-1:)? (?<code>(?<severity>[CRWEFI])\d{4}): {message}/,
            until: /(?<message>.*) \([a-z][a-z\d-]*\)/,
            columnsFromZero: true,
        },
        {
            sample: "a.py:3: [W0612(unused-variable), total] Unused variable 'spare'",
            line: /{file}(?::|\(){line}\)?: \[(?<code>(?<severity>[CRWEFI])\d{4})(?:[(,][^\]]{0,200})?\] {message}/,
        },
        {
            sample: "a.py:3: [W, total] Unused variable 'spare'",
            line: /{file.py}:{line}: \[(?<severity>[CRWEF])(?:, [\w.]+)?\] {message}/,
            tentative: true,
        },
    ],
});

// EXTERNAL MODULE: ./src/match/tools/python/pytest-report.ts
var pytest_report = __webpack_require__(46480);
;// CONCATENATED MODULE: ./src/match/tools/python/pytest.ts



// ===== FAILURES =====
const SECTION = /^=+ (?<name>[^=].*) =+$/;
// _____ TestCart.test_add _____, but not the _ _ _ between frames
const REPORT = /^_+ (?<title>(?!_ ).+) _+$/;
// /src/a.py:3: text, with --tb=line
const pytest_ONE_LINE = /^(?<file>(?:[A-Za-z]:)?[^\s:][^:]*\.\w+):(?<line>\d+): (?<message>.+)$/;
// FAILED tests/a.py::test_add - text
const pytest_SUMMARY = /^(?<outcome>FAILED|ERROR) (?<file>(?:[A-Za-z]:)?[^:]+?\.(?:py|rst|txt|md))(?<rest>::.+| - .*|)$/;
// 2 failed, 1 passed in 0.12s: a heading, or a bare line with -q
const TOTALS = /^\d+ (?:failed|passed|skipped|deselected|warning|error).* in \d/;
const CONFTEST = /^\w+ while loading conftest '/;
const OUTCOMES = { FAILURES: 'FAILED', ERRORS: 'ERROR' };
const HARMLESS_SECTIONS = ['PASSES', 'XFAILURES', 'XPASSES'];
const MAX_WAITING = 1000;
const pytest_isHeading = (line) => REPORT.test(line) || SECTION.test(line);
function stopWaiting({ waiting }) {
    const findings = [...waiting.values()];
    waiting.clear();
    return findings;
}
function readOneLiners(log) {
    const body = (0,reading_fields/* linesWhile */.DX)(log, 1, (line) => !pytest_isHeading(line) && !TOTALS.test(line));
    const findings = body.flatMap((line) => {
        const groups = pytest_ONE_LINE.exec(line)?.groups;
        // The path is always absolute, unlike most that a test prints.
        if (!groups?.message || !/^(?:[A-Za-z]:|\/)/.test(line))
            return [];
        return [{ ...(0,reading_fields/* placeOf */.$t)(groups), severity: 'error', message: groups.message }];
    });
    return { lines: 1 + body.length, findings };
}
function enterSection(name, log, run) {
    run.section = name;
    if (name === 'test session starts')
        run.detailed.clear();
    const outcome = OUTCOMES[name];
    if (outcome)
        run.detailed.add(outcome);
    if (name === 'FAILURES' && !REPORT.test(log.line(1) ?? ''))
        return readOneLiners(log);
    return TOTALS.test(name) ? { lines: 1, findings: stopWaiting(run) } : undefined;
}
function readTest(title, log, run) {
    const harmless = HARMLESS_SECTIONS.includes(run.section);
    if (!harmless && !OUTCOMES[run.section])
        return undefined;
    const body = (0,reading_fields/* linesWhile */.DX)(log, 1, (line) => !pytest_isHeading(line) && !TOTALS.test(line));
    const lines = 1 + body.length;
    const finding = (0,pytest_report/* readReport */.t)(title, body);
    const findings = [];
    if (!harmless && !/^contains \d+ failed subtest/.test(body[0] ?? '')) {
        // Each module that imports a broken one has a report on the same fault. Without their titles, they are one problem.
        if (finding.trace?.length && title.startsWith('ERROR collecting '))
            findings.push((0,pytest_report/* readReport */.t)(undefined, body));
        else if (finding.trace?.length || run.waiting.size >= MAX_WAITING)
            findings.push(finding);
        else
            run.waiting.set(title.replace(/^ERROR (?:at \w+ of|collecting) /, ''), finding);
    }
    return { lines, findings: TOTALS.test(log.line(lines) ?? '') ? [...findings, ...stopWaiting(run)] : findings };
}
function pytest_readSummary(line, run) {
    const { outcome = '', file, rest = '' } = pytest_SUMMARY.exec(line)?.groups ?? {};
    if (!file || (run.section !== 'short test summary info' && !rest.startsWith('::')))
        return undefined;
    const [id = '', ...text] = rest.split(' - ');
    const name = id.slice(2).replaceAll('::', '.') || file;
    const waiting = run.waiting.get(name);
    run.waiting.delete(name);
    if (!waiting && run.detailed.has(outcome))
        return { lines: 1, findings: [] };
    const message = waiting?.message ?? (0,message_text/* titled */.dJ)(name, text.join(' - '));
    return { lines: 1, findings: [{ file, severity: 'error', message }] };
}
function readConftest(line, log) {
    if (!CONFTEST.test(line))
        return undefined;
    const body = (0,reading_fields/* linesWhile */.DX)(log, 1, (next) => /^(?:E |E$| {4})|:\d+: in /.test(next));
    return { lines: 1 + body.length, findings: [(0,pytest_report/* readReport */.t)(undefined, body)] };
}
function pytest_reader() {
    const run = { section: '', detailed: new Set(), waiting: new Map() };
    return (line, log) => {
        const section = SECTION.exec(line)?.groups?.name;
        if (section)
            return enterSection(section, log, run);
        const title = REPORT.exec(line)?.groups?.title;
        return title ? readTest(title, log, run) : (pytest_readSummary(line, run) ?? readConftest(line, log));
    };
}
const pytest = {
    name: 'pytest',
    reads: 'pytest',
    aliases: ['py.test'],
    cues: { lineStart: /=+ (?!RUN |PAUSE |CONT |NAME )\w|_+ [^ ]|FAILED |ERROR |ImportError while l/ },
    reader: pytest_reader,
};

// EXTERNAL MODULE: ./src/match/tools/python/python.ts + 1 modules
var python = __webpack_require__(57611);
;// CONCATENATED MODULE: ./src/match/tools/python/sphinx.ts

/** The line of a file that holds a line of an object's docstring. It takes one definition of that name to tell. */
function lineOfDocstring(source, name, line) {
    const definition = new RegExp(`^\\s*(?:class|(?:async )?def) ${name}\\b`);
    const [start, rival] = source.flatMap((text, index) => (definition.test(text) ? [index] : []));
    if (start === undefined || rival !== undefined)
        return undefined;
    const quotes = source.findIndex((text, index) => index > start && /^\s*r?(?:"""|''')/.test(text));
    if (quotes < 0)
        return undefined;
    // Python leaves out a first line that holds only the quotes.
    return quotes + line + (/^\s*r?(?:"""|''')$/.test(source[quotes] ?? '') ? 1 : 0);
}
const sphinx = shaped({
    name: 'sphinx',
    reads: 'What Sphinx and docutils say of a docstring or a whole file. The rest has the form of `gnu`.',
    aliases: ['docutils', 'rstcheck'],
    shapes: [
        {
            sample: '/app/a.py:docstring of kiln.bake:3: WARNING: py:class reference target not found: Tray [ref.class]',
            line: /{file}:docstring of (?:\w+\.)*(?<name>\w+):(?<offset>\d*): {severity}: {message}(?: \[{code}\])?/,
            details: ({ name = '', offset = '1' }) => ({ lineIn: (source) => lineOfDocstring(source, name, Number(offset)) }),
        },
        {
            sample: "/app/docs/a.rst: WARNING: document isn't included in any toctree [toc.not_included]",
            line: /{file.rst|md|txt|ipynb}:(?:(?:None)?:)? (?<severity>WARNING|ERROR|SEVERE|CRITICAL): {message}(?: \[{code}\])?/,
            tentative: true,
        },
        {
            sample: 'docs/a.rst:3: (WARNING/2) Inline emphasis start-string without end-string.',
            line: /{file}:{line}: \({severity}\/\d\) {message}/,
        },
        {
            sample: 'docs/a.rst:3: SEVERE: Unexpected section title.',
            line: /{file.rst|md|txt}:{line}: (?<severity>SEVERE|CRITICAL): {message}(?: \[{code}\])?/,
        },
    ],
});

;// CONCATENATED MODULE: ./src/match/tools/ruby/linters.ts

const RUBY_LINTERS = [
    shaped({
        name: 'standardrb',
        reads: 'Standard Ruby and Reek',
        aliases: ['reek'],
        shapes: [
            {
                sample: '  lib/a.rb:3:7: Lint/UselessAssignment: Useless assignment to variable - `spare`.',
                line: / {2}{file}:{line}:{column}: (?<code>[A-Z]\w+(?:\/\w+)+): {message}/,
            },
            {
                sample: "  lib/a.rb:3: UncommunicativeVariableName: Cart#sum has the variable name 'x'",
                line: / {0,2}{file.rb|rake}:{line}: (?<code>Attribute|[A-Z][a-z]+(?:[A-Z][a-z]+)+(?<!Error|Warning)): {message}(?: \[https:\S+\])?/,
                severity: 'warning',
            },
            {
                sample: "lib/a.rb -- 1 warning:\n  [3, 5]:DuplicateMethodCall: Cart#sum calls 'item.price' 2 times",
                heading: /{file} -- \d+ warnings?:/,
                line: / {2}\[{line}(?:, \d+)*\]:(?<code>\w+): {message}(?: \[https:\S+\])?/,
                severity: 'warning',
            },
        ],
    }),
    shaped({
        name: 'sorbet',
        reads: 'Sorbet',
        aliases: ['srb'],
        shapes: [
            {
                sample: 'lib/a.rb:3: Method `totl` does not exist on `Cart` https://srb.help/7003',
                line: /{file.rbi?}:{line}: {message} https:\/\/srb\.help\/(?<code>\d+)/,
                severity: 'error',
            },
        ],
    }),
    shaped({
        name: 'erb-lint',
        reads: 'ERB Lint',
        shapes: [
            {
                sample: 'Extra space detected where there should be no space.\nIn file: views/a.html.erb:3',
                above: /{message}/,
                line: /In file: {file}:{line}/,
            },
        ],
    }),
    shaped({
        name: 'brakeman',
        reads: 'Brakeman',
        shapes: [
            {
                sample: 'Check: SQL\nMessage: Possible SQL injection\nCode: User.where(text)\nFile: app/a.rb\nLine: 3',
                above: /Check: {code}/,
                line: /Message: {message}/,
                below: [/File: {file}/, /Line: {line}/],
                severity: 'warning',
            },
        ],
    }),
];

;// CONCATENATED MODULE: ./src/match/reading/ruby/ruby-backtrace.ts


// a.rb:3:in `run', after "from " in a crash and "# " in RSpec. Ruby 3.4 opens the name with a plain quote.
const ruby_backtrace_FRAME = /^\s*(?:from |# )?(?<file>(?:<internal:|[A-Za-z]:)?[^\s:][^:]*):(?<line>\d+)(?::in [`'](?<name>.*)')?$/;
// a.rb:3: syntax error, ..., perhaps after the name of the program or the frame that loaded the file
const UNPARSED = /^(?<file>(?:[A-Za-z]:)?[^\s:][^:]*):(?<line>\d+): (?<text>\S.*)$/;
const PARSER_WORDS = /^(?:syntax errors?\b|unterminated |Invalid (?:return|break|next|redo|retry|yield|char|escape)|invalid multibyte|dynamic constant assignment|(?:class|module) definition in method|class\/module name must|duplicated argument|formal argument cannot|can't find string|Can't (?:assign to|change the value)|embedded document meets|unknown regexp option|else without rescue|void value expression)/;
// Prism's excerpt: "> 2 | source", then "    | ^~ explanation"
const PRISM_LINE = /^(?:> +| +)(?:\d+ |~ )?\|(?: |$)/;
const PRISM_MARK = /^ +\|\s+\^~* (?<text>.+)$/;
const RUBY_FILE = /(?:\.(?:rb|rake|ru|gemspec|erb|jbuilder)|(?:Gem|Rake|Pod|Fast)file)$/;
const isFrame = (line) => ruby_backtrace_FRAME.test(line);
/** The frames among the lines, innermost first, without those inside the interpreter. */
function ruby_backtrace_framesOf(lines) {
    const frames = lines.flatMap((line) => {
        const frame = ruby_backtrace_FRAME.exec(line)?.groups;
        if (!frame || /^[<(]|^-e$/.test(frame.file ?? ''))
            return [];
        return [{ ...(0,reading_fields/* placeOf */.$t)(frame), message: frame.name ? `in ${frame.name}` : 'called from here' }];
    });
    return frames.slice(0, message_text/* MAX_FRAMES */.Wi);
}
/** Reads the parser's complaint in `text`, the end of the cued line, and the source that it quotes below. */
function readSyntaxError(text, log) {
    const groups = UNPARSED.exec(text)?.groups;
    const words = groups?.text?.replace(/ \(SyntaxError\)$/, '');
    if (!groups || !words)
        return undefined;
    if (words === groups.text && !PARSER_WORDS.test(words))
        return undefined;
    if (words === groups.text && !RUBY_FILE.test(groups.file ?? '') && !/^syntax errors? found/.test(words))
        return undefined;
    const excerpt = (0,reading_fields/* linesWhile */.DX)(log, 1, (line) => PRISM_LINE.test(line));
    const marks = excerpt.flatMap((line) => PRISM_MARK.exec(line)?.groups?.text ?? []);
    const remark = { ...(0,reading_fields/* placeOf */.$t)(groups), message: (0,message_text/* paragraph */.FY)([words, ...marks]) };
    if (excerpt.length > 0)
        return { lines: 1 + excerpt.length, remark };
    return { lines: /^[\s.]*\^~*$/.test(log.line(2) ?? '') ? 3 : 1, remark };
}
/** The place of a syntax error that is quoted in the text of an exception. */
function unparsedIn(lines) {
    for (const line of lines) {
        const found = readSyntaxError(line.trim().replace(/^SyntaxError: /, ''), { line: () => undefined });
        if (found)
            return [{ ...found.remark, message: 'does not parse' }];
    }
    return [];
}

;// CONCATENATED MODULE: ./src/match/tools/ruby/rspec.ts



//   1) Cart adds
const rspec_ENTRY = /^ {2}\d+\) (?<title>.+)$/;
//      1.2) Failure/Error: ..., one of the failures that an example aggregates
const PART = /^ +\d+(?:\.\d+)+\) /;
const OUTSIDE_EXAMPLES = /^(?:An error occurred (?:while loading|in an? `)|While loading .* a(?:n `exit`| `raise))/;
// rspec ./spec/a_spec.rb:3 # Cart adds
const rspec_RERUN = /^rspec (?<file>[^:]+\.rb):(?<line>\d+) # (?<message>.+)$/;
const MAX_UNINDENTED_LINES = 100;
const isComment = (line) => /^ *# /.test(line);
const rspec_isFrame = (line) => /^ *# \S.*:\d+(?::in |$)/.test(line);
/** Drops the source that follows `Failure/Error:`, on the same line or indented below it. */
function withoutSource(lines) {
    const start = lines.findIndex((line) => line.trimStart().startsWith('Failure/Error:'));
    const head = lines[start];
    if (head === undefined)
        return lines;
    const rest = lines.slice(start + 1);
    const quoted = head.endsWith('Error:') && rest.some(message_text/* isBlank */.z3) ? (0,message_text/* before */.gM)(rest, message_text/* isBlank */.z3).length : 0;
    return (0,message_text/* isBlank */.z3)(rest.slice(quoted).join('')) ? lines : rest.slice(quoted);
}
function failureOf(title, lines) {
    const text = withoutSource((0,message_text/* before */.gM)(lines, rspec_isFrame));
    const trace = [...unparsedIn(text), ...ruby_backtrace_framesOf(lines.filter(rspec_isFrame))];
    return { severity: 'error', message: (0,message_text/* titled */.dJ)(title, (0,message_text/* paragraph */.FY)(text)), trace };
}
function rspec_failuresOf(title, body) {
    const starts = body.flatMap((line, index) => (PART.test(line) ? [index] : []));
    const parts = starts.map((start, index) => body.slice(start, starts[index + 1]).map((line) => line.replace(PART, (number) => ' '.repeat(number.length))));
    const leaves = parts.filter((part) => !/^ +Got \d+ failure/.test(part[0] ?? ''));
    return (leaves.length > 0 ? leaves : [body]).map((lines) => failureOf(title, lines));
}
function readOutsideExamples(line, log) {
    if (!OUTSIDE_EXAMPLES.test(line))
        return undefined;
    let count = 0;
    const text = (0,reading_fields/* linesWhile */.DX)(log, 1, (next) => count++ < MAX_UNINDENTED_LINES && !rspec_isFrame(next) && !OUTSIDE_EXAMPLES.test(next) && !/^Finished in /.test(next));
    const body = [...text, ...(0,reading_fields/* linesWhile */.DX)(log, 1 + text.length, isComment)];
    return { lines: 1 + body.length, findings: [failureOf(line, body)] };
}
function rspec_reader() {
    let section;
    let detailed = false;
    return (line, log) => {
        if (line === 'Failures:')
            section = 'failures';
        else if (line.startsWith('Pending:'))
            section = 'pending';
        else if (line.startsWith('Finished in '))
            section = undefined;
        const title = section && rspec_ENTRY.exec(line)?.groups?.title;
        if (title) {
            const body = (0,reading_fields/* linesWhile */.DX)(log, 1, (next) => (0,message_text/* isBlank */.z3)(next) || (0,message_text/* indentOf */._j)(next) > 2);
            if (section === 'failures')
                detailed = true;
            return { lines: 1 + body.length, findings: section === 'failures' ? rspec_failuresOf(title, body) : [] };
        }
        const rerun = rspec_RERUN.exec(line)?.groups;
        if (!rerun?.message)
            return readOutsideExamples(line, log);
        return { lines: 1, findings: detailed ? [] : [{ ...(0,reading_fields/* placeOf */.$t)(rerun), severity: 'error', message: rerun.message }] };
    };
}
const rspec = {
    name: 'rspec',
    reads: 'RSpec',
    aliases: [],
    cues: { lineStart: /Failures:|Pending:|Finished in | {2}\d+\) |An error occurred [wi]|While loading |rspec \./ },
    reader: rspec_reader,
};

;// CONCATENATED MODULE: ./src/match/tools/ruby/minitest.ts



//   1) Failure:, without the number in Rails
const minitest_HEAD = /^(?: +\d+\) )?(?:Failure|Error):$/;
// CartTest#test_add [test/a.rb:3]:, with no place for an error
const minitest_TEST = /^(?<name>\S[^#]*#.*?)(?: \[(?<file>(?:[A-Za-z]:)?[^:[]+):(?<line>\d+)\])?:$/;
// Failure: test_add(CartTest), from test-unit
const TEST_UNIT = /^(?:Failure|Error): (?<name>test.*)$/;
const END = /^(?: +\d+\) \w+:$|(?:Failure|Error):$|\d+ (?:runs|tests), |(?:bin\/)?rails test |Finished in |={20})/;
// test-unit quotes the source around the assertion.
const minitest_EXCERPT = /^ +(?:=> +)?\d+:(?: |$)/;
function readMinitest(line, log) {
    const inBox = log.line(-1)?.startsWith('====');
    const testUnit = inBox ? TEST_UNIT.exec(line)?.groups : undefined;
    const test = testUnit ?? (minitest_HEAD.test(line) ? minitest_TEST.exec(log.line(1) ?? '')?.groups : undefined);
    if (!test)
        return undefined;
    const start = testUnit ? 1 : 2;
    const body = (0,reading_fields/* linesWhile */.DX)(log, start, (next) => !END.test(next));
    const text = testUnit ? body.filter((next) => !isFrame(next) && !minitest_EXCERPT.test(next)) : (0,message_text/* before */.gM)(body, isFrame);
    const trace = test.file ? [{ ...(0,reading_fields/* placeOf */.$t)(test), message: 'the assertion' }] : [...unparsedIn(text), ...ruby_backtrace_framesOf(body)];
    const message = (0,message_text/* titled */.dJ)(test.name, (0,message_text/* paragraph */.FY)(text));
    return { lines: start + body.length, findings: [{ severity: 'error', message, trace }] };
}

;// CONCATENATED MODULE: ./src/match/tools/ruby/rubocop.ts

// a.rb:3:7: C: text
const OFFENCE = /^(?<file>(?:[A-Za-z]:)?[^\s:][^:]*):(?<line>\d+):(?<column>\d+): (?<level>[CRWEFI]): (?<text>.+)$/;
// C:  3:  7: text, below == a.rb == in the simple format
const rubocop_ROW = /^(?<level>[CRWEFI]): *(?<line>\d+): *(?<column>\d+): (?<text>.+)$/;
// [Correctable] Style/Name: message
const rubocop_TEXT = /^(?:\[(?<status>Correctable|Corrected|Todo)\] )?(?:(?<code>[A-Z]\w*(?:\/\w+)+): )?(?<message>.*)$/;
const SEVERITIES = { F: 'error', E: 'error', W: 'warning' };
const rubocopHeading = (line) => /^== (?<file>.+) ==$/.exec(line)?.groups?.file;
/** `inspected` is the file of the latest heading. */
function readRubocop(line, log, inspected) {
    const offence = OFFENCE.exec(line)?.groups ?? (inspected ? rubocop_ROW.exec(line)?.groups : undefined);
    if (!offence)
        return undefined;
    const { status, code, message = '' } = rubocop_TEXT.exec(offence.text ?? '')?.groups ?? {};
    const place = (0,reading_fields/* placeOf */.$t)({ file: inspected, ...offence });
    const marks = /^\s*\^+$/.test(log.line(2) ?? '') ? (0,reading_fields/* underline */.V1)(log.line(2) ?? '') : undefined;
    const source = marks && log.line(1);
    const finding = {
        ...place,
        // An offence of several lines is quoted up to an ellipsis.
        source: source?.endsWith(' ...') ? undefined : source,
        endColumn: marks && Number(offence.column) + marks.endColumn - marks.column,
        severity: SEVERITIES[offence.level ?? ''] ?? 'notice',
        message,
        code,
    };
    return { lines: marks ? 3 : 1, findings: status === 'Corrected' ? [] : [finding] };
}

;// CONCATENATED MODULE: ./src/match/tools/ruby/ruby.ts





// a.rb:3:in `run': text
const RAISED = /^(?<frame>(?:<internal:|[A-Za-z]:)?[^\s:#][^:]*:\d+:in [`'][^']*'): (?<text>.*)$/;
const CLASS = / \((?<name>[A-Z][\w:]*)\)$/;
// a.rb:3: warning: text
const ruby_WARNING = /^(?<file>(?:[A-Za-z]:)?[^\s:][^:]*):(?<line>\d+): warning: (?<message>.+)$/;
// These rescue what a test raises and report it in their own form, so a stack through them was only printed.
const TEST_RUNNER = /\/lib\/(?:rspec\/core\/example|minitest\/test|test\/unit\/testcase)\.rb$/;
const ruby_MAX_MESSAGE_SCAN = 50;
const isCaller = (line) => /^\t(?:from | \.\.\. \d+ levels)/.test(line);
/** The lines between an exception's first line and its callers. With no callers, only Ruby's own hints are known. */
function ruby_furtherLines(log, from) {
    const lines = [];
    while (lines.length < ruby_MAX_MESSAGE_SCAN) {
        const line = log.line(from + lines.length);
        if (line === undefined || RAISED.test(line))
            break;
        if (isCaller(line))
            return lines;
        lines.push(line);
    }
    const excerpt = lines[0] === '' && /^\s*\^+$/.test(lines[2] ?? '') ? 3 : 0;
    return lines.slice(0, lines[excerpt]?.startsWith('Did you mean?') ? excerpt + 1 : excerpt);
}
function ruby_readException(log, from) {
    const { frame, text = '' } = RAISED.exec(log.line(from) ?? '')?.groups ?? {};
    const name = CLASS.exec(text)?.groups?.name;
    if (!frame || !(name || text === 'unhandled exception'))
        return undefined;
    const further = ruby_furtherLines(log, from + 1);
    const callers = (0,reading_fields/* linesWhile */.DX)(log, from + 1 + further.length, isCaller);
    const end = from + 1 + further.length + callers.length;
    const trace = ruby_backtrace_framesOf([frame, ...callers]);
    const syntax = name === 'SyntaxError' && readSyntaxError(text, { line: (offset) => further[offset - 1] });
    if (syntax)
        return { end, message: syntax.remark.message, trace: [syntax.remark, ...trace] };
    const carets = further.findIndex((line) => /^\s*\^+$/.test(line));
    const prose = further.filter((line, index) => !(0,message_text/* isBlank */.z3)(line) && (carets < 0 || index < carets - 1 || index > carets));
    return { end, message: (0,message_text/* paragraph */.FY)([name ? `${name}: ${text.replace(CLASS, '')}` : text, ...prose]), trace };
}
function ruby_readCrash(log) {
    const crash = ruby_readException(log, 0);
    if (!crash)
        return undefined;
    const { message, trace } = crash;
    const notes = [];
    let { end } = crash;
    // Causes follow with nothing to mark them, but their stacks start in the same file.
    for (let cause = ruby_readException(log, end); cause && notes.length < message_text/* MAX_FRAMES */.Wi; cause = ruby_readException(log, end)) {
        if (cause.trace.at(-1)?.file !== trace.at(-1)?.file || cause.message === message)
            break;
        notes.push({ ...cause.trace[0], message: `caused by ${cause.message}` });
        end = cause.end;
    }
    if (trace.some(({ file = '' }) => TEST_RUNNER.test(file)))
        return { lines: end, findings: [] };
    return { lines: end, findings: [{ severity: 'error', message, trace, notes }] };
}
/** Rake prints the exception, then its frames with nothing before them. */
function readRake(line, log) {
    if (!/^(?:rake|rails) aborted!$/.test(line))
        return undefined;
    let count = 0;
    const ahead = (0,reading_fields/* linesWhile */.DX)(log, 1, (next) => count++ < ruby_MAX_MESSAGE_SCAN && !next.endsWith(' aborted!'));
    const text = (0,message_text/* before */.gM)(ahead, isFrame);
    if (text.length === ahead.length)
        return undefined;
    const frames = (0,reading_fields/* linesWhile */.DX)(log, 1 + text.length, isFrame);
    const lines = 1 + text.length + frames.length;
    if (text[0]?.startsWith('Command failed with status'))
        return { lines, findings: [] };
    const trace = [...unparsedIn(text), ...ruby_backtrace_framesOf(frames)];
    return { lines, findings: [{ severity: 'error', message: (0,message_text/* paragraph */.FY)(text), trace }] };
}
function readUnparsed(line, log) {
    const found = readSyntaxError(line, log) ?? readSyntaxError(line.slice(line.indexOf(': ') + 2), log);
    return found && { lines: found.lines, findings: [{ ...found.remark, severity: 'error' }] };
}
function readWarning(line, log) {
    const warning = ruby_WARNING.exec(line)?.groups;
    if (!warning?.message || !RUBY_FILE.test(warning.file ?? ''))
        return undefined;
    const next = ruby_WARNING.exec(log.line(1) ?? '')?.groups;
    const related = next?.message && /^(?:previous definition of|The called method) /.test(next.message);
    const notes = related ? [{ ...(0,reading_fields/* placeOf */.$t)(next), message: next.message ?? '' }] : [];
    // A warning inside a gem is not the project's problem.
    const finding = {
        ...(0,reading_fields/* placeOf */.$t)(warning),
        severity: 'warning',
        message: warning.message,
        notes,
        tentative: true,
    };
    return { lines: 1 + notes.length, findings: [finding] };
}
const ruby = {
    name: 'ruby',
    reads: 'Exceptions, syntax errors, minitest and RuboCop',
    aliases: ['rb', 'rake', 'minitest', 'test-unit', 'rubocop'],
    cues: {
        lineStart: /ra(?:ke|ils) aborted!|== \S|[CRWEFI]:[ \d]{3}|(?: {1,3}\d+\) )?(?:Failure|Error):(?!.)|(?:Failure|Error): test/,
        afterColon: /in [`']| [CRWEFI]: |(?<=(?:\.rb|\.rake|\.ru|spec|\.erb|file):)\d+: |\d+: syntax err/,
    },
    reader() {
        let inspected;
        return (line, log) => {
            inspected = rubocopHeading(line) ?? inspected;
            return (ruby_readCrash(log) ??
                readRubocop(line, log, inspected) ??
                readWarning(line, log) ??
                readUnparsed(line, log) ??
                readMinitest(line, log) ??
                readRake(line, log));
        };
    },
};

// EXTERNAL MODULE: ./src/match/tools/rust/rust-panic.ts
var rust_panic = __webpack_require__(11266);
;// CONCATENATED MODULE: ./src/text/cells.ts
const NARROW = /[ -~\u00a1-\u00ac\u00ae-\u02ff\u0370-\u0482\u2010-\u2027]/;
const WIDE = /[\u3001-\u3003\u3041-\u3096\u30a1-\u30ff\u4e00-\u9fff\uac00-\ud7a3\uff01-\uff60\u{1f600}-\u{1f64f}]/u;
/**
 * Where a cell of the screen, counted from 0, starts in a line. Past its end each cell is a space. Undefined inside a
 * wide letter, and after a character whose width is not certain.
 */
function indexOfCell(line, cell) {
    let [cells, index] = [0, 0];
    for (const char of line) {
        if (cells >= cell)
            break;
        if (!NARROW.test(char) && !WIDE.test(char))
            return undefined;
        cells += WIDE.test(char) ? 2 : 1;
        index += char.length;
    }
    return cells > cell ? undefined : index + cell - cells;
}

;// CONCATENATED MODULE: ./src/match/tools/rust/rust-inline-help.ts
// The suggestion that rustc writes beside the marks under a line of source.

// help: if this is intentional, prefix it with an underscore: `_n`
const WITH_CODE = /^help: (?=.*`$).*?: `(?<code>.*)`$/;
// help: add `;` here
const ADDITION = /^help: add `(?<code>[^`]+)` here$/;
// help: remove this `mut`
const REMOVAL = /^help: remove (?:this|the)\b[^`:]*(?:`(?<what>[^`]+)`[^`:]*)?$/;
/** `at` is the cell where the help starts: right after its marks, or on a later row under the first of them. */
function markedBy(marks, at, beside) {
    const drawn = /^[ ^-]*/.exec(marks)?.[0] ?? '';
    const runs = [...drawn.matchAll(/\^+|-+/g)].map(({ index, 0: run }) => ({ from: index, to: index + run.length }));
    const run = runs.find(({ from, to }) => (beside ? to + 1 : from) === at);
    return run && { ...run, clear: !runs.some(({ from, to }) => from === run.to || to === run.from) };
}
function newText(help, old, clear) {
    const removal = REMOVAL.exec(help)?.groups;
    if (removal)
        return clear || removal.what === old.trim() ? '' : undefined;
    return clear ? (WITH_CODE.exec(help) ?? ADDITION.exec(help))?.groups?.code : undefined;
}
/** The source line as the help would have it. `marks` is the row under the source, and `row` the one with the help. */
function withInlineHelp(source, marks, row) {
    const at = row.indexOf('help: ');
    const marked = markedBy(marks, at, row === marks);
    const [from, to] = marked ? [indexOfCell(source, marked.from), indexOfCell(source, marked.to)] : [];
    if (!marked || from === undefined || to === undefined)
        return undefined;
    const [left, old, right] = [source.slice(0, from), source.slice(from, to), source.slice(to)];
    const text = newText(row.slice(at), old, marked.clear);
    if (text === undefined)
        return undefined;
    if (text === '' || marked.to - marked.from > 1)
        return left + text + right;
    // A single mark stands for one character, but also for the place before it.
    if (old.trim() === '' || ADDITION.test(row.slice(at)))
        return left + text + old + right;
    const isWord = /^\W\w\W$/.test((left.at(-1) ?? ' ') + old + (right[0] ?? ' '));
    return isWord && /^\S*\w$/.test(text) ? left + text + right : undefined;
}

;// CONCATENATED MODULE: ./src/match/tools/rust/rust-suggestion.ts


const rust_suggestion_TAB_WIDTH = 4;
// 6 -     p.haed        6 +     p.head        6 |     take(&s);          |          +
const rust_suggestion_ROW = /^ *(?:(?<line>\d+) (?<sign>[|+~-])|\|)(?: (?<text>.*))?$/;
const ELSEWHERE = /^ *(?:-->|:::) /;
// What the user has yet to fill in: /* value */, <type>
const PLACEHOLDER = /\/\* .{1,60} \*\/|<(?:type|item|expr|name|body)>/;
function rowOf(printed) {
    const { line, sign, text = '' } = rust_suggestion_ROW.exec(printed)?.groups ?? {};
    return rust_suggestion_ROW.test(printed) ? { line: line ? Number(line) : undefined, sign, text } : [];
}
/** The parts of a diagnostic: its snippet, and then each note or help with what is drawn under it. */
function sectionsOf(body) {
    const sections = [[]];
    for (const line of body) {
        if (/^(?:note|help)\b/.test(line))
            sections.push([]);
        sections.at(-1)?.push(line);
    }
    return sections;
}
function inlineHelps(rows) {
    let quoted = -1;
    return rows.flatMap(({ line, text }, index) => {
        if (line !== undefined)
            quoted = index;
        if (line !== undefined || !/(?:^| )help: /.test(text))
            return [];
        const [source, marks] = [rows[quoted], rows[quoted + 1]];
        const changed = source && marks && withInlineHelp(source.text, marks.text, text);
        if (source?.line === undefined || changed === undefined)
            return [undefined];
        return [{ line: source.line, count: 1, lines: [changed], old: [source.text] }];
    });
}
/** A whole new line, with `+` under what is added. */
function underlined({ line = 0, text }, marks) {
    if (!/^[ +]+$/.test(marks))
        return undefined;
    let old = text;
    for (const { index, 0: run } of [...marks.matchAll(/\++/g)].reverse()) {
        const [from, to] = [indexOfCell(text, index), indexOfCell(text, index + run.length)];
        if (from === undefined || to === undefined)
            return undefined;
        old = old.slice(0, from) + old.slice(to);
    }
    return { line, count: 1, lines: [text], old: [old] };
}
/** Rows with `~` do not say how many lines they replace, so only the two other forms are read. */
function changeOfRows(rows) {
    const [first, second] = rows;
    if (first?.sign === '|' && second && second.line === undefined)
        return underlined(first, second.text);
    const textsOf = (sign) => rows.filter((row) => row.sign === sign).map(({ text }) => text);
    const signs = rows.map(({ sign = '?' }) => sign).join('');
    const line = rows.find(({ sign }) => sign !== '|')?.line;
    const isOneRun = rows.every((row, at) => row.sign !== rows[at - 1]?.sign || row.line === (rows[at - 1]?.line ?? 0) + 1);
    if (line === undefined || !isOneRun || !/^(?:-+\+*|\|?\++\|?)$/.test(signs))
        return undefined;
    return { line, count: textsOf('-').length, lines: textsOf('+'), old: textsOf('-') };
}
/** A help draws each of its alternatives as rows that end with an empty or a marked one. */
function drawnHelps(section) {
    const groups = [[]];
    for (const row of section.flatMap(rowOf)) {
        if (row.line !== undefined || row.text !== '')
            groups.at(-1)?.push(row);
        if (row.line === undefined)
            groups.push([]);
    }
    const isChange = ({ line, sign, text }) => (line === undefined ? /^[ +~]+$/.test(text) : sign !== '|');
    const isPlain = !section.some((line) => ELSEWHERE.test(line) || line.startsWith('...'));
    return groups.filter((rows) => rows.some(isChange)).map((rows) => (isPlain ? changeOfRows(rows) : undefined));
}
/** The change that the lines under a diagnostic's arrow suggest, if they suggest exactly one. */
function suggestionIn(body) {
    if (!body.some((line) => line.includes('help')))
        return undefined;
    const [snippet = [], ...rest] = sectionsOf(body);
    const inline = inlineHelps(snippet.flatMap(rowOf));
    const seen = [...inline, ...rest.filter(([heading]) => heading?.startsWith('help')).flatMap(drawnHelps)];
    const [change] = seen;
    if (!change || seen.length > 1 || (inline.length > 0 && snippet.some((line) => ELSEWHERE.test(line))))
        return undefined;
    const hasPlaceholder = (lines = []) => lines.some((line) => PLACEHOLDER.test(line));
    return hasPlaceholder(change.lines) && !hasPlaceholder(change.old) ? undefined : [{ ...change, tabWidth: rust_suggestion_TAB_WIDTH }];
}

;// CONCATENATED MODULE: ./src/match/tools/rust/rust-snippet.ts


//  --> src/main.rs:4:9, or ::: for a further file of the same snippet
const rust_snippet_ARROW = /^ *(?<arrow>-->|:::) (?<file>.+?):(?<line>\d+)(?::(?<column>\d+))?$/;
// 4 |     let n: i32 = "a";
const QUOTE = /^ *(?<line>\d+) \|(?<text>.*)/;
//   |            ---   ^^^ expected `i32`, found `&str`
const rust_snippet_MARKS = /^ +\|(?<before>[ |_/-]*)(?<carets>\^+)[\^_-]*(?: (?<label>[^ |^-].*))?/;
const REMARK = /^(?: += )?(?<message>(?:note|help): .*)/;
const BODY = /^(?: *(?:\d+ [|+~-]|\d+$)| +(?:\||= |--> |::: )|\.\.\.|(?:note|help)(?::|$)| {6,}[^A-Z ])/;
const rust_snippet_LINT = /^note: (?:`#\[(?:warn|deny|forbid)\(|(?:requested on the command line with )?`-[DWF] )(?<name>[\w:-]+)|rust-clippy\/\S+#(?<clippy>\w+)/;
/** The source, the end and the label of the span that starts at `place`. */
function readSpan(body, { line, column }) {
    let quoted;
    let source;
    for (const text of body) {
        if (REMARK.test(text))
            break;
        const quote = QUOTE.exec(text)?.groups;
        if (quote)
            quoted = Number(quote.line);
        // A span of several lines is drawn with `/` and `|` in front of the source.
        if (quote && quoted === line)
            source ??= quote.text?.replace(/^(?: [/|](?= ))+/, '');
        const { before = '', carets, label } = rust_snippet_MARKS.exec(text)?.groups ?? {};
        if (!carets || source === undefined)
            continue;
        if (quoted !== line)
            return { source, label, endLine: quoted };
        if (before.endsWith('_'))
            continue;
        // Carets count cells on the screen, which are columns only in plain text.
        const countable = column !== undefined && /^[ -~]*$/.test(source) && !source.includes('...');
        return { source, label, endColumn: countable ? column + carets.length - 1 : undefined };
    }
    return { source };
}
function lintOf(notes) {
    for (const { message } of notes) {
        const { name, clippy } = rust_snippet_LINT.exec(message)?.groups ?? {};
        if (name || clippy)
            return name?.replaceAll('-', '_') ?? `clippy::${clippy}`;
    }
    return undefined;
}
/** Reads what rustc draws under a message, from the arrow `from` lines below the cued one. */
function readSnippets(log, from) {
    const place = (0,reading_fields/* placeOf */.$t)(rust_snippet_ARROW.exec(log.line(from) ?? '')?.groups ?? {});
    const body = (0,reading_fields/* linesWhile */.DX)(log, from + 1, (line) => BODY.test(line));
    const trace = [];
    const notes = [];
    for (const line of body) {
        const message = REMARK.exec(line)?.groups?.message;
        const arrow = rust_snippet_ARROW.exec(line)?.groups;
        const note = notes.at(-1);
        if (message)
            notes.push({ message });
        else if (arrow && !note)
            trace.push({ ...(0,reading_fields/* placeOf */.$t)(arrow), message: 'used here' });
        else if (arrow && note && !note.file)
            Object.assign(note, (0,reading_fields/* placeOf */.$t)(arrow));
    }
    // An error met while generic code is compiled names its caller in a note.
    const isCaller = ({ message }) => /^note: (?:inside `|the above error was enc)/.test(message);
    return {
        ...place,
        ...readSpan(body, place),
        lines: 1 + body.length,
        lint: lintOf(notes),
        proposal: suggestionIn(body),
        trace: [...trace, ...notes.filter(isCaller)],
        notes: notes.filter((note) => !isCaller(note)),
    };
}

;// CONCATENATED MODULE: ./src/match/tools/rust/rust.ts





// error[E0308]: mismatched types
const rust_HEADER = /^(?<severity>error|warning)(?:\[(?<code>[\w:-]+)\])?: (?<message>.+)/;
// Other tools draw the same arrow, at other kinds of file.
const OWN_FILE = /\.rs(?:\.in)?$|\.md$|(?:Cargo|clippy|config)\.toml$/;
const CARGO_FAULT = /^(?:failed to (?:(?:parse|load) (?:manifest|lock file|source for)|select a version for|get `|run custom build)|no matching package |could not find `Cargo\.toml`|cyclic package dependency|(?:the|cannot update the) lock file |package `[^`]+` cannot be built|rustc [\d.]+ is not supported|linker `[^`]+` not found|linking with `|couldn't read \S+\.rs)/;
const MANIFEST = /(?:parse manifest at|parse lock file at:) `?(?<file>[^`\n]+)/;
const MANIFEST_POSITION = / at line (?<line>\d+),? column (?<column>\d+)/;
// warning: /app/Cargo.toml: unused manifest key: package.autor
const UNUSED_KEY = /^(?:(?<file>.+Cargo\.toml): )?(?<message>unused manifest key: .+)/;
// What a linker says of a use: `>>> referenced by main.rs:4 (src/main.rs:4)` or `src/main.rs:4: undefined reference`
const rust_REFERENCE = /^ +(?:>>> referenced by \S+ \()?(?<file>[^\s(]+\.rs):(?<line>\d+)[:)]/;
const rust_isDetail = (line) => /^(?:$| {2}|Caused by:$|location searched: |required by |note: To improve back)/.test(line);
const isProgress = (line) => /^ {2,}(?:Compiling|Checking|Finished|Running|Download\w+) /.test(line);
/** An error of cargo or the linker, which has causes and no snippet. */
function rust_readFault(header, log) {
    const details = (0,reading_fields/* linesWhile */.DX)(log, 1, (line) => rust_isDetail(line) && !isProgress(line));
    // The panic of a build script says where it went wrong, and is read by itself.
    if (details.some((line) => line.includes(' panicked at ')))
        return undefined;
    const told = details.filter((line) => line.trim() !== '' && !/^[ \d]+\||^ {2}= note: +(?:LC_ALL=|env |"|some arguments are)/.test(line));
    const message = (0,message_text/* paragraph */.FY)([header.message, ...told]);
    const file = MANIFEST.exec(message)?.groups?.file;
    const place = file ? (0,reading_fields/* placeOf */.$t)({ file, ...MANIFEST_POSITION.exec(message)?.groups }) : {};
    const trace = details.flatMap((line) => {
        const groups = rust_REFERENCE.exec(line)?.groups;
        return groups ? [{ ...(0,reading_fields/* placeOf */.$t)(groups), message: 'referenced here' }] : [];
    });
    return { lines: 1 + details.length, findings: [{ ...header, ...place, message, trace: trace.slice(0, 20) }] };
}
function rust_readDiagnostic(line, log) {
    const groups = rust_HEADER.exec(line)?.groups;
    if (!groups)
        return undefined;
    const { code, message = '' } = groups;
    const header = { severity: (0,reading_fields/* severityOf */.xJ)(groups.severity), code, message };
    const more = (0,reading_fields/* linesWhile */.DX)(log, 1, (next) => next.startsWith('       ') && !rust_snippet_ARROW.test(next));
    const arrow = rust_snippet_ARROW.exec(log.line(1 + more.length) ?? '')?.groups;
    const isRustc = /^E\d{4}$/.test(code ?? '');
    if (arrow && (isRustc || OWN_FILE.test(arrow.file ?? ''))) {
        const { lines, label, lint, ...rest } = readSnippets(log, 1 + more.length);
        const text = (0,message_text/* paragraph */.FY)([message, ...more.map((next) => next.trim()), label ?? '']);
        return { lines: 1 + more.length + lines, findings: [{ ...header, ...rest, code: code ?? lint, message: text }] };
    }
    if (isRustc || CARGO_FAULT.test(message))
        return rust_readFault(header, log);
    const unused = UNUSED_KEY.exec(message)?.groups;
    return unused && { lines: 1, findings: [{ ...header, file: unused.file, message: unused.message ?? '' }] };
}
const rust = shaped({
    name: 'rust',
    reads: 'rustc, Cargo and Clippy; test failures and panics',
    aliases: ['rustc', 'cargo', 'clippy', 'rustdoc', 'cargo-test', 'nextest'],
    shapes: [
        {
            sample: 'src/a.rs:3:7: error[E0308]: mismatched types',
            line: /{file.rs}:{line}:{column}: (?<severity>error|warning)(?:\[{code}\])?: {message}/,
        },
    ],
    otherwise: {
        cues: {
            lineStart: /(?:error|warning)[:[]|[ \t]{0,8}(?:thread '|test result: |running \d+ test|---- \S)|test \S+ (?:- should panic )?\.\.\. thread '/,
        },
        reader() {
            const readPanic = (0,rust_panic/* panicReader */.P)();
            return (line, log) => rust_readDiagnostic(line, log) ?? readPanic(line, log);
        },
    },
});

;// CONCATENATED MODULE: ./src/match/reading/shellcheck-fix.ts

/** The corrected lines that follow the comments, unless it is unclear where they end. */
function readCorrection(log, from) {
    if (log.line(from) !== '' || log.line(from + 1)?.trimEnd() !== 'Did you mean:')
        return [];
    const lines = (0,reading_fields/* linesWhile */.DX)(log, from + 2, (line) => line !== '');
    // The first empty line may also be one of a long command's own.
    const next = log.line(from + 3 + lines.length) ?? '';
    return next === '' || next === 'For more information:' ? lines : [];
}
/**
 * ShellCheck corrects a line once for all its comments, so that goes to the comment at the first change. Returns how
 * many lines of output the correction takes.
 */
function attachCorrection(findings, log, from) {
    const lines = readCorrection(log, from);
    const [first] = findings;
    if (lines[0] === undefined || first?.line === undefined || first.source === undefined)
        return 0;
    const corrected = [...lines[0]];
    const differs = [...first.source].findIndex((char, index) => char !== corrected[index]);
    const owner = findings.findLast(({ column = 1 }) => differs < 0 || column <= differs + 1) ?? first;
    owner.proposal = [{ line: first.line, count: lines.length, lines, old: [first.source] }];
    return 2 + lines.length;
}

;// CONCATENATED MODULE: ./src/match/tools/shellcheck.ts



// In run.sh line 5:
const shellcheck_HEADING = /^In (?<file>.+) line (?<line>\d+):$/;
//    ^---^ SC2086 (info): Double quote to prevent globbing. Before version 0.8 only a colour told the severity.
const COMMENT = /^(?<margin> *)(?<marks>\^-*\^?) (?<code>SC\d+)(?: \((?<severity>\w+)\))?: (?<message>.+)/;
// bash's `run.sh: line 3: tool: command not found` and dash's `run.sh: 3: tool: not found`
const SHELL = /^(?<file>[^\s:][^:]*): (?:eval: )?(?<bash>line )?(?<line>\d+): (?<warning>warning: )?(?<message>.+)/;
const shellcheck_SCRIPT = /(?:\.(?:sh|bash|ksh|bats|env|command)|(?:^|\/)\.?[^./]+)$/;
const DASH_FAULT = /not found$|^Syntax error: |^Bad substitution|parameter not set|Permission denied$|^cannot (?:open|create) |can't cd to |Illegal (?:option|number)|unexpected operator$|bad variable name$|^arithmetic expression: |: cannot open /;
// The line of a syntax error quoted back, and the news that a job was told to stop.
const NOT_A_FAULT = /^`.*'$|^ *\d+ (?:Terminated|Hangup|Done)/;
const TAB_STOP = 8;
/** The column of the character that is drawn in a cell of the screen. */
function columnAt(source, cell) {
    if (!source.includes('\t'))
        return cell;
    let width = 0;
    let column = 0;
    while (width < cell)
        width += source[column++] === '\t' ? TAB_STOP - (width % TAB_STOP) : 1;
    return column;
}
function readComments(line, log) {
    const heading = shellcheck_HEADING.exec(line)?.groups;
    const comments = heading ? (0,reading_fields/* linesWhile */.DX)(log, 2, (next) => COMMENT.test(next)) : [];
    if (!heading || comments.length === 0)
        return undefined;
    const source = log.line(1) ?? '';
    const findings = comments.map((comment) => {
        const { margin = '', marks = '', code, severity = 'warning', message = '' } = COMMENT.exec(comment)?.groups ?? {};
        const column = columnAt(source, margin.length + 1);
        const endColumn = marks.endsWith('-^') ? columnAt(source, margin.length + marks.length) : undefined;
        return { ...(0,reading_fields/* placeOf */.$t)(heading), column, endColumn, source, severity: (0,reading_fields/* severityOf */.xJ)(severity), code, message };
    });
    const lines = 2 + comments.length;
    return { lines: lines + attachCorrection(findings, log, lines), findings };
}
function readShellError(line) {
    const groups = SHELL.exec(line)?.groups;
    if (!groups)
        return undefined;
    const { file = '', bash, warning, message = '' } = groups;
    if (!shellcheck_SCRIPT.test(file) || !(bash || DASH_FAULT.test(message)))
        return undefined;
    const finding = { ...(0,reading_fields/* placeOf */.$t)(groups), severity: warning ? 'warning' : 'error', message, tentative: true };
    return { lines: 1, findings: NOT_A_FAULT.test(message) ? [] : [finding] };
}
const shellcheck = shaped({
    name: 'shellcheck',
    reads: "ShellCheck, and the shell's own errors",
    aliases: ['shell', 'sh', 'bash', 'dash'],
    shapes: [
        {
            sample: 'a.sh:3:7: note: Double quote to prevent globbing. [SC2086]',
            line: /{file}:{line}:{column}: (?<severity>error|warning|note): {message} \[(?<code>SC\d+)\]/,
        },
    ],
    otherwise: {
        cues: { lineStart: /In (?!file included|function|member)[^\n]{1,300} line \d+:/, afterColon: / (?:line )?\d+: / },
        reader: () => (line, log) => readComments(line, log) ?? readShellError(line),
    },
});

;// CONCATENATED MODULE: ./src/match/tools/text-linters.ts


/** Checkers of prose, markup and configuration. */
const TEXT_LINTERS = [
    shaped({
        name: 'yamllint',
        reads: 'yamllint',
        aliases: ['yaml'],
        shapes: [
            {
                sample: 'a.yml\n  3:7       error    too many spaces after colon  (colons)',
                heading: /{file}/,
                // ESLint draws the same table, with no brackets around the rule.
                line: / {2}{line}:{column} {1,9}(?<severity>error|warning) {1,9}(?=syntax error: |.*\)$){message}(?: {1,2}\((?<code>[a-z-]+)\))?/,
            },
            {
                sample: 'a.yml:3:7: [error] too many spaces after colon (colons)',
                line: /{file}:{line}:{column}: \[(?<severity>error|warning)\] {message}(?: \((?<code>[a-z-]+)\))?/,
            },
        ],
    }),
    shaped({
        name: 'markdownlint',
        reads: 'markdownlint',
        aliases: ['markdownlint-cli2', 'mdl'],
        shapes: [
            {
                sample: 'docs/a.md:3:7 error MD009/no-trailing-spaces Trailing spaces [Expected: 0 or 2; Actual: 1]',
                line: /{place}:? (?:{severity} )?(?<code>MD\d{3})(?:\/[\w/-]+)? {message}/,
                severity: 'error',
            },
        ],
    }),
    shaped({
        name: 'remark-lint',
        reads: "remark's and retext's reports",
        aliases: ['remark', 'retext', 'alex'],
        shapes: [
            {
                sample: 'docs/a.md\n3:7-3:9 warning Unexpected hard break  hard-break-spaces remark-lint',
                heading: /{file.mdx?|markdown}/,
                line: / {0,9}{line}:{column}(?:-\d+:\d+)? {1,20}{severity} {1,9}{message} {1,200}{code} {1,60}(?:remark|retext)-[\w-]+/,
            },
        ],
    }),
    shaped({
        name: 'vale',
        reads: 'Vale',
        shapes: [
            {
                sample: " docs/a.md\n 3:7  warning  Consider removing 'very'.  write-good.Weasel",
                heading: / {file.\w+}/,
                line: / {line}:{column} {2,9}(?<severity>error|warning|suggestion) {2,9}{message} {2,99}(?<code>[\w-]+\.\w+)/,
                more: / {12,}{message}/,
            },
        ],
    }),
    shaped({
        name: 'spelling',
        reads: 'codespell, CSpell and misspell',
        aliases: ['codespell', 'cspell', 'misspell'],
        shapes: [
            { sample: 'docs/a.md:3: teh ==> the', line: /{file}:{line}: (?=[^\s:]+ ==> ){message}/, severity: 'error' },
            {
                sample: 'docs/a.md:3:7 - Unknown word (wrod) fix: (word)',
                line: /{file}:{line}:{column} {1,9}- (?=(?:Unknown|Forbidden|Misspelled) word ){message}/,
                severity: 'error',
            },
            {
                sample: 'docs/a.md:3:6: "teh" is a misspelling of "the"',
                line: /{file}:{line}:{column}: (?="\w+" is a misspelling ){message}/,
                columnsFromZero: true,
            },
        ],
    }),
    shaped({
        name: 'actionlint',
        reads: 'actionlint',
        shapes: [
            {
                sample: '.github/workflows/a.yml:3:7: property "os" is not defined in object type {} [expression]',
                line: /{file.ya?ml}:{line}:{column}: (?!{severity}\b){message} \[(?<code>[a-z-]+)\]/,
                severity: 'error',
            },
        ],
    }),
    shaped({
        name: 'ansible-lint',
        reads: 'ansible-lint',
        shapes: [
            {
                sample: 'name[missing]: All tasks should be named.\nroles/a.yml:3 Task/Handler: shell ls',
                above: /(?<code>[a-z][a-z-]+(?:\[[\w-]+\])?): {message}(?: \((?<severity>warning)\))?/,
                line: /{place.ya?ml}(?: Task\/Handler: {text})?/,
                severity: 'error',
                tentative: true,
            },
            {
                sample: 'roles/a.yml:3: name[missing]: All tasks should be named.',
                line: /{place.ya?ml}: (?:\[(?=\d{3}\])|(?=[a-z]+[-[][\w[\]-]+:? [A-Z]))(?<code>\d+|[\w[\]-]+)[:\]]? {message}/,
                tentative: true,
                details: unlessGrepped,
            },
        ],
    }),
    shaped({
        name: 'hadolint',
        reads: 'Hadolint',
        shapes: [
            {
                sample: 'a:3 DL3008 warning: Pin versions in apt get install',
                line: /{file}:{line} (?<code>(?:DL|SC)\d{4}) (?:{severity}: )?{message}/,
            },
        ],
    }),
    shaped({
        name: 'sqlfluff',
        reads: 'SQLFluff',
        shapes: [
            {
                sample: '== [q/a.sql] FAIL\nL:   3 | P:   7 | LT05 | Line is too long (96 > 80).\n                       | [layout]',
                heading: /== \[{file}\] (?:FAIL|PASS)/,
                line: /L: *{line} \| P: *{column} \| +{code} \| (?:(?<severity>WARNING): )?{message}/,
                more: / {20,}\| {message}/,
                severity: 'error',
            },
        ],
    }),
    shaped({
        name: 'terraform',
        reads: 'Terraform, OpenTofu and TFLint',
        aliases: ['tofu', 'tflint', 'packer'],
        shapes: [
            {
                sample: '│ Error: Unsupported argument\n│ \n│   on a.tf line 3, in resource "null_resource" "a":',
                line: /(?:│ )?(?<severity>Error|Warning|Notice): {message}(?: \((?<code>[a-z]+_\w+)\))?/,
                below: [/│? {2,3}on {file.tf|tfvars|hcl|tofu} line {line}{text}:/],
            },
        ],
    }),
    shaped({
        name: 'chktex',
        reads: 'ChkTeX',
        shapes: [
            {
                sample: 'Warning 26 in a.tex line 3: You ought to remove spaces in front of punctuation.',
                line: /(?<severity>Error|Warning|Message) (?<code>\d+) in {file} line {line}: {message}/,
            },
        ],
    }),
];

;// CONCATENATED MODULE: ./src/match/tools/index.ts
































































/**
 * A line goes to the first matcher that takes it, so the narrow shapes come before the general ones. gcc's warnings
 * come by the thousand, so the rare shapes stand behind it.
 */
const BUILT_IN = [
    playwright,
    workflowCommand,
    goJson,
    sanitizer/* sanitizer */.O,
    cmake,
    meson,
    ninja,
    make,
    linker,
    gfortran,
    cppcheck,
    msvc,
    keil,
    iar,
    rust,
    go,
    go_test/* goTest */.b,
    javac,
    kotlin,
    jvmTrace,
    tsc,
    webpack,
    eslint,
    esbuild,
    vitest,
    jest,
    mocha,
    node,
    pytest,
    python/* python */.H,
    mypy,
    pylint,
    rspec,
    ruby,
    php,
    elixir,
    shellcheck,
    ghc,
    gcc,
    ava,
    bun,
    deno,
    vite,
    latex,
    sphinx,
    hardware,
    ...FORMATTERS,
    ...COMPILERS,
    ...C_LINTERS,
    ...RUBY_LINTERS,
    ...JAVASCRIPT_LINTERS,
    ...PHP_LINTERS,
    ...PYTHON_LINTERS,
    ...OTHER_LINTERS,
    ...TEXT_LINTERS,
    flake8,
    framed,
    tap,
    jshint,
    perl,
    gnu,
    oneLine,
    dotnetTrace,
    diff,
];

// EXTERNAL MODULE: ./src/repo/paths.ts
var paths = __webpack_require__(25092);
// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(71670);
;// CONCATENATED MODULE: ./src/diagnose/matcher-choice.ts








const matcher_choice_WORDS = ['auto', 'all', 'none', 'any'];
function named(name) {
    const wanted = name.toLowerCase();
    const found = BUILT_IN.filter((matcher) => matcher.name === wanted || matcher.aliases.includes(wanted));
    if (found.length > 0)
        return found;
    const known = [...matcher_choice_WORDS, ...BUILT_IN.map((matcher) => matcher.name).sort()];
    throw new fault/* Fault */.vC(`matchers: '${name}' is not valid${(0,words/* suggestion */.h)(name, known)}; use a JSON file or ${known.join(', ')}`);
}
// XRegExp takes longer to load than all the built-in matchers, so it waits for a pattern.
const compile = async (pattern, warn) => (await Promise.all(/* import() */[__webpack_require__.e(897), __webpack_require__.e(895), __webpack_require__.e(223)]).then(__webpack_require__.bind(__webpack_require__, 223))).patternScanners(pattern, warn);
/** Checks the matching options, and returns a function that picks the matchers for a command. */
async function chooseMatchers({ matchers, patterns }, start, warn) {
    const wants = (word) => matchers.some((name) => name.toLowerCase() === word);
    const auto = matchers.length === 0 || wants('auto');
    const listed = new Set(wants('none') ? [] : [workflowCommand]);
    const extra = [];
    for (const name of matchers.filter((item) => !matcher_choice_WORDS.includes(item.toLowerCase()))) {
        if ((0,paths/* isFile */.fo)((0,external_node_path_.resolve)(start, name))) {
            extra.push(...(await Promise.all(/* import() */[__webpack_require__.e(547), __webpack_require__.e(895), __webpack_require__.e(437)]).then(__webpack_require__.bind(__webpack_require__, 69437))).problemMatcherScanners((0,external_node_path_.resolve)(start, name), warn));
        }
        else if (/\.json$/i.test(name))
            throw new fault/* Fault */.vC(`matchers: there is no file ${name}`);
        else
            for (const matcher of named(name))
                listed.add(matcher);
    }
    for (const { name, label, value } of patterns) {
        const severity = name === 'error-match' ? 'error' : 'warning';
        extra.push(await compile({ source: value, severity, name: label.replace('--ub-', '') }, warn));
    }
    const everyBuiltIn = builtInScanners(BUILT_IN);
    const listedBuiltIn = listed.size > 0 ? [builtInScanners(BUILT_IN.filter((matcher) => listed.has(matcher)))] : [];
    // One maker for a pattern, however often it is met, so that it is warned of once and stays dropped.
    const compiled = new Map();
    const ownMakers = (pattern) => {
        const key = JSON.stringify([pattern.name, pattern.source, pattern.flags]);
        const ignore = (fault) => {
            warn(`${fault.message}; it is ignored`, fault.at);
            return [];
        };
        const makers = compiled.get(key) ?? compile(pattern, warn).then((maker) => [maker], ignore);
        compiled.set(key, makers);
        return makers;
    };
    return async (command) => {
        const own = auto || wants('all') ? command : undefined;
        const makers = (await Promise.all((own?.patterns ?? []).map(ownMakers))).flat();
        const functions = own?.hooks?.matchers ?? [];
        const useEvery = wants('all') || (auto && command?.builtInMatchers !== false);
        const anyTool = wants('any') ? 'always' : useEvery ? 'unexplained-failure' : 'never';
        const ownComeFirst = makers.length + functions.length > 0 && !wants('all') && command?.builtInMatchers === undefined;
        if (!ownComeFirst) {
            const builtIn = useEvery ? [everyBuiltIn] : listedBuiltIn;
            return { makers: { patterns: [...makers, ...extra], builtIn }, functions, anyTool };
        }
        const asked = new Set([...listed].map(({ name }) => name));
        const corrected = makers.map((make) => () => correctable(make()));
        const builtIn = [() => standingBy(everyBuiltIn(), asked)];
        return { makers: { patterns: [...corrected, ...extra], builtIn }, functions, anyTool };
    };
}

;// CONCATENATED MODULE: ./src/results/usual-places.ts


/** Any XML file in these, or below them, may hold tests. */
const RESULTS_FOLDER = /^(?:\w+-reports|reports?|(?:\w*test[-_]?)?results?|test[-_]?(?:reports?|output)|[jx]unit[\w-]*|nextest|meson-logs)$/i;
/** And these, like any TRX file, in every folder that is visited. */
const RESULTS_FILE = /^(?:TEST-.*|.*(?:[jx]unit|pytest|rspec|phpunit).*|(?:.*[-_.])?(?:tests?[-_.]?)?(?:results?|reports?)|test_detail)\.xml$/i;
/** A build's products: of what is below them, only results are visited. */
const OUTPUT_FOLDER = /^(?:target|build|builddir|_build|out|outputs?|dist|bin|obj|logs|coverage|tmp)$/;
const NEVER_VISITED = /^(?:\..*|node_modules|vendor|venv|site-packages|resources|testdata|_*fixtures_*|__pycache__)$/;
/** Ant and TestNG write the same tests once more. */
const SECOND_COPY = /^(?:TESTS-TestSuites\.xml|junitreports)$/;
const JVM_PROJECT = /^(?:pom\.xml|build\.gradle(?:\.kts)?|build\.sbt)$/;
/** Opening a folder costs about as much as listing so many entries. */
const FOLDER_COST = 20;
/** Folders of products and results that have been sighted are worth more effort. */
const LEEWAY = 4;
function entriesOf(folder) {
    try {
        return (0,external_node_fs_.readdirSync)(folder, { withFileTypes: true });
    }
    catch {
        return [];
    }
}
function kindOf(name, parent, isJvmProject) {
    if (NEVER_VISITED.test(name) || SECOND_COPY.test(name) || (isJvmProject && name === 'src'))
        return undefined;
    if (parent === 'results' || RESULTS_FOLDER.test(name))
        return 'results';
    if (OUTPUT_FOLDER.test(name))
        return 'output';
    return parent === 'sources' ? 'sources' : undefined;
}
function mayHoldTests(name, folder) {
    if (!name.endsWith('.xml'))
        return name.endsWith('.trx');
    return (folder === 'results' || RESULTS_FILE.test(name)) && !SECOND_COPY.test(name);
}
/**
 * The files that test runners usually write, below the folders, and the number of entries that were listed. The
 * shallowest folders come first, and the search winds down after `effort` entries, so a huge tree costs no more than a
 * large one.
 */
function inUsualPlaces(starts, effort) {
    const files = [];
    const queue = new Map(starts.map((folder) => [folder, 'sources']));
    let spent = 0;
    for (const [folder, expected] of queue) {
        const isAffordable = spent < (expected === 'sources' ? effort : effort * LEEWAY);
        if (!isAffordable && !starts.includes(folder))
            continue;
        const entries = entriesOf(folder);
        spent += FOLDER_COST + entries.length;
        // A module may well be called `reports` or `build`.
        const isJvmProject = entries.some(({ name }) => JVM_PROJECT.test(name));
        const kind = isJvmProject ? 'sources' : expected;
        for (const entry of entries) {
            const { name } = entry;
            if (entry.isDirectory()) {
                const inner = kindOf(name, kind, isJvmProject);
                if (inner && !queue.has((0,external_node_path_.join)(folder, name)))
                    queue.set((0,external_node_path_.join)(folder, name), inner);
            }
            else if (entry.isFile() && mayHoldTests(name, kind))
                files.push((0,external_node_path_.join)(folder, name));
        }
    }
    return { files: files.sort(), spent };
}

;// CONCATENATED MODULE: ./src/results/finder.ts



/** The system stamps files by a clock that ticks more coarsely than ours. */
const CLOCK_TICK_MS = 20;
const COARSEST_STAMP_MS = 2000;
/** Commands that pass this quickly must not be slowed down, so all of a run's share the effort of one search. */
const QUICK_MS = 1000;
/** In entries of folders. */
const EFFORT = { glance: 3000, search: 300_000 };
function timesOf(path) {
    try {
        const { mtimeMs, ctimeMs, size } = (0,external_node_fs_.statSync)(path);
        // A date of modification can be set to any time, even a future one, and the other also moves on `chmod`.
        return { changed: Math.min(mtimeMs, ctimeMs), stamp: `${mtimeMs} ${ctimeMs} ${size}` };
    }
    catch {
        return undefined;
    }
}
/** Finds the files that `result-files` asks for, over a whole run. No file is given twice unless it has changed. */
class ResultFinder {
    folders;
    auto;
    globs;
    stamps = new Map();
    matched = new Set();
    spareEffort = EFFORT.search;
    constructor(asked, folders) {
        this.folders = folders;
        const has = (word) => asked.some((line) => line.toLowerCase() === word);
        this.auto = asked.length === 0 || (has('auto') && !has('none'));
        this.globs = asked.filter((line) => !/^(?:auto|none)$/i.test(line));
    }
    async writtenBy(command) {
        const found = this.auto ? this.usual(command) : [];
        const files = [...(await this.named()), ...found.map((path) => ({ path, named: false }))];
        return files.filter(({ path }) => this.claim(path, command.began));
    }
    /** What the globs match and no command wrote. It is asked once, when nothing is left to run. */
    async remaining(warn) {
        const files = (await this.named()).filter(({ path }) => !this.stamps.has(path));
        for (const glob of this.globs) {
            if (!glob.startsWith('!') && !this.matched.has(glob))
                warn(`result-files: nothing matches ${glob}`);
        }
        return files;
    }
    usual({ cwd, began, failed }) {
        const isQuick = !failed && Date.now() - began < QUICK_MS;
        const effort = isQuick ? Math.max(EFFORT.glance, this.spareEffort) : EFFORT.search;
        const { files, spent } = inUsualPlaces([cwd, this.folders.root], effort);
        if (isQuick)
            this.spareEffort -= spent;
        return files;
    }
    async named() {
        if (this.globs.length === 0)
            return [];
        const { expandGlobs } = await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 24699));
        const { start } = this.folders;
        const exclusions = this.globs.filter((glob) => glob.startsWith('!'));
        const paths = new Set();
        for (const glob of this.globs.filter((one) => !exclusions.includes(one))) {
            for (const file of expandGlobs([glob, ...exclusions], start, false)) {
                this.matched.add(glob);
                paths.add((0,external_node_path_.resolve)(start, file));
            }
        }
        return [...paths].map((path) => ({ path, named: true }));
    }
    claim(path, began) {
        const times = timesOf(path);
        if (!times || this.stamps.get(path) === times.stamp)
            return false;
        const slack = times.changed % 1000 === 0 ? COARSEST_STAMP_MS : CLOCK_TICK_MS;
        if (times.changed < began - slack)
            return false;
        this.stamps.set(path, times.stamp);
        return true;
    }
}

;// CONCATENATED MODULE: ./src/diagnose/result-files.ts

/** The result files of a whole run. The parsers are loaded only once there is a file to read. */
class ResultFiles {
    run;
    finder;
    constructor(asked, run) {
        this.run = run;
        this.finder = new ResultFinder(asked, run);
    }
    async writtenBy(command) {
        return this.readerOf(await this.finder.writtenBy(command));
    }
    async remaining() {
        return this.readerOf(await this.finder.remaining(this.run.warn));
    }
    async readerOf(files) {
        if (files.length === 0)
            return undefined;
        const { readResults } = await Promise.all(/* import() */[__webpack_require__.e(547), __webpack_require__.e(619)]).then(__webpack_require__.bind(__webpack_require__, 4619));
        const { root, problems, warn } = this.run;
        return (owner) => readResults(files, { ...owner, root, warn, logged: () => problems.of(owner.command) });
    }
}

// EXTERNAL MODULE: ./src/fix/settle-with-fix.ts + 5 modules
var settle_with_fix = __webpack_require__(70450);
;// CONCATENATED MODULE: ./src/match/scan/overlap.ts
const linesOf = (finding) => [finding, ...(finding.trace ?? [])].map(({ line }) => line);
function sameOutput(a, b) {
    if (a.scanner === b.scanner)
        return false;
    if ((a.builtIn !== b.builtIn || a.ownsLine) && a.start === b.start)
        return true;
    return linesOf(a.finding).includes(b.finding.line) || linesOf(b.finding).includes(a.finding.line);
}
/** The user's pattern wins, and borrows what a built-in matcher knows of the same place. */
function better(a, b) {
    if (a.builtIn !== b.builtIn) {
        const [own, { finding }] = a.builtIn ? [b, a] : [a, b];
        if (finding.line !== own.finding.line)
            return own;
        const { source, code, notes, trace } = finding;
        return { ...own, finding: { source, code, notes, trace, ...own.finding } };
    }
    if (a.finding.severity === b.finding.severity)
        return a;
    // Real configs pair a catch-all error pattern with a narrow warning one, or the other way round.
    const [error, milder] = a.finding.severity === 'error' ? [a, b] : [b, a];
    return error.saysWarning ? milder : error;
}
/** Leaves one sighting of each piece of output. They must be sorted by their start. */
function withoutOverlaps(sightings) {
    const kept = [];
    let open = [];
    for (const sighting of sightings) {
        open = open.filter((index) => (kept[index]?.end ?? 0) > sighting.start).slice(-32);
        const index = open.find((at) => kept[at] && sameOutput(kept[at], sighting));
        const rival = index === undefined ? undefined : kept[index];
        if (index !== undefined && rival)
            kept[index] = better(rival, sighting);
        else
            open.push(kept.push(sighting) - 1);
    }
    return kept;
}

;// CONCATENATED MODULE: ./src/output/announcements.ts


const task = (folders) => ({ kind: 'task', folders });
const taskIfKnown = (folders) => (folders.length > 0 ? task(folders) : undefined);
const FOLDER = String.raw `["']?(?<path>[\w./@+-]{1,200})["']?`;
const ROOTED = String.raw `(?<path>(?:[A-Za-z]:)?[\\/].*)`;
const announcements_GROUP = String.raw `(?:::group::|##\[group\])`;
/** Each is a whole line. The first that fits counts. */
const BANNERS = [
    // > @shop/web@1.0.0 build /work/packages/web            pnpm; also an old npm, for a dependency's install script
    [
        new RegExp(String.raw `> \S{1,200}@\S{0,40} \S{1,200} ${ROOTED}`),
        ({ path = '' }) => task(path.includes('node_modules') ? [] : [path]),
    ],
    // > @shop/web@1.0.0 build
    [/> (?<name>\S{1,200})@\d\S{0,40} \S{1,200}/, ({ name = '' }) => ({ kind: 'npm-start', name })],
    [/npm (?:ERR!|error) {1,3}(?:path|at location:) (?<path>.+)/, ({ path = '' }) => ({ kind: 'npm-failure', path })],
    // > nx run web:build      ::group::✅ > nx run web:build  [local cache]
    [
        new RegExp(String.raw `${announcements_GROUP}?(?:[^\x00-\x7f]{1,3} )?> nx run (?<name>\S+).*`),
        ({ name = '' }, packages) => task(packages.labelled(name, 'exactly')),
    ],
    // > @shop/web      > @shop/web:build                    Yarn and Lerna. Below npm's banner, this is the command.
    [
        new RegExp(String.raw `${announcements_GROUP}?(?:[^\x00-\x7f]{1,3} )?> (?<name>[\w@][\w@/.:-]{0,200})(?: --.*| {1,2}\[.*)?`),
        ({ name = '' }, packages, above) => above.startsWith('> ') ? undefined : taskIfKnown(packages.labelled(name, 'exactly')),
    ],
    // Turborepo heads a task with `::group::web:build`, or `web:build` if it failed, and goes on like this:
    [
        /cache (?:miss, executing|hit, replaying|hit \(outputs|bypass, force) .*/,
        (_, packages, above) => task(packages.labelled(above.replace(new RegExp(`^${announcements_GROUP}`), ''), 'exactly')),
    ],
    //  RUN  v3.2.4 /work/packages/web                       Vitest
    [new RegExp(String.raw ` RUN {2}v\d\S{0,40} ${ROOTED}`), ({ path = '' }) => task([path])],
    // [INFO] --- surefire:3.2.5:test (default-test) @ shop-core ---
    [/\[INFO\] --- .{1,200} @ (?<name>\S{1,200}) ---/, ({ name = '' }, packages) => task(packages.mavenModule(name))],
    [/\[INFO\] Using the MultiThreadedBuilder .*/, () => ({ kind: 'parallel' })],
    // > Task :shop:core:test FAILED
    [
        /> Task (?<name>(?::[\w.-]{1,100}){0,12}):\S+(?: [A-Z-]+)?/,
        ({ name = '' }, packages) => task(packages.gradleProject(name)),
    ],
    // ==> shop                                              Mix, for each application of an umbrella
    [/==> (?<name>[a-z]\w*)/, ({ name = '' }, packages) => task(packages.mixProject(name))],
    //    Compiling shop v0.1.0 (/work/shop)
    [
        new RegExp(String.raw ` {1,4}(?:Compiling|Checking|Documenting) \S+ v\S+ \(${ROOTED}\)`),
        ({ path = '' }, packages) => task(packages.cargoWorkspace(path)),
    ],
    //      Running unittests src/lib.rs (tools/gen/target/debug/deps/gen-52ffcc24)
    [
        / {5}Running [^(\n]{1,200} \((?<path>.{0,300}?)target[\\/].{1,300}\)/,
        ({ path = '' }, packages) => ((0,external_node_path_.isAbsolute)(path) ? taskIfKnown(packages.cargoWorkspace(path)) : task([path || '.'])),
    ],
    // The end of a task of Yarn, Turborepo, Nx, Maven, Gradle or Mix
    [
        /Done in [\d.]+s\.|::endgroup::| Tasks: {4}\d.*| >? ? ?NX {3}.*|(?:\[INFO\] )?BUILD SUCCESS.*|Generated \w+ app/,
        () => task([]),
    ],
    // cd web && tsc exited with code 2
    [
        new RegExp(String.raw `cd ${FOLDER} ?&&(?!.*\bcd ).* exited with code \w+`),
        ({ path = '' }) => ({ kind: 'ran-in', path }),
    ],
    // cd web && tsc            as make, npm or Yarn echo it. A compiler quotes its source, which is better evidence.
    [
        new RegExp(String.raw `(?:[>$] )?\(?cd ${FOLDER} ?(?:&&|;)(?!.*(?:\bcd | -o )).*`),
        ({ path = '' }) => ({ kind: 'cd', path, commands: 0 }),
    ],
    // + cd web                 as `set -x` shows it, above the command
    [new RegExp(String.raw `\+{1,4} cd ${FOLDER}`), ({ path = '' }) => ({ kind: 'cd', path, commands: 1 })],
];
const WHOLE = BANNERS.map(([{ source }, read]) => ({ pattern: new RegExp(`^(?:${source})$`), read }));
const ANY_BANNER = new RegExp(`(?:${BANNERS.map(([{ source }]) => source.replace(/\?<\w+>/g, '?:')).join('|')})\\n`, 'y');
// make[1]: Entering directory '/work/lib'                  also from ninja, waf and upbuild
const DIRECTORY = /(?:^|[\s/\\])(?<tool>[\w.-]{1,40})(?:\[(?<level>\d+)\])?: (?<verb>Entering|Leaving) directory [`'‘"](?<path>.+)['’"] ?$/;
const DIRECTORY_MARK = 'ing directory ';
function announcements_read(line, above, packages) {
    const { tool, level, verb, path = '' } = (line.includes(DIRECTORY_MARK) && DIRECTORY.exec(line)?.groups) || {};
    if (tool) {
        const makeLevel = level !== undefined || /make/i.test(tool) ? Number(level ?? 0) : undefined;
        return { kind: verb === 'Leaving' ? 'leave' : 'enter', tool, path, makeLevel };
    }
    for (const { pattern, read } of WHOLE) {
        const match = pattern.exec(line);
        if (match)
            return read(match.groups ?? {}, packages, above);
    }
    return undefined;
}
/** The starts of the lines that may be announcements, in order. */
function candidatesIn(text) {
    const starts = [];
    for (let start = 0; start < text.length; start = text.indexOf('\n', start) + 1) {
        ANY_BANNER.lastIndex = start;
        if (ANY_BANNER.test(text))
            starts.push(start);
    }
    for (let at = text.indexOf(DIRECTORY_MARK); at >= 0; at = text.indexOf(DIRECTORY_MARK, text.indexOf('\n', at))) {
        starts.push((0,output_window/* lineStart */.PT)(text, at));
    }
    return starts.length > 1 ? [...new Set(starts)].sort((a, b) => a - b) : starts;
}
/** The announcements in some whole lines, each with the end of its line. */
function announcementsIn(text, packages) {
    return candidatesIn(text).flatMap((start) => {
        const end = text.indexOf('\n', start) + 1;
        const above = start > 0 ? text.slice((0,output_window/* lineStart */.PT)(text, start - 1), start - 1) : '';
        const announcement = announcements_read(text.slice(start, end - 1), above, packages);
        return announcement ? { end, announcement } : [];
    });
}

;// CONCATENATED MODULE: ./src/output/open-folders.ts
const open_folders_MOST_OPEN = 64;
/** The folders that tools have entered and not left. Under `make -j` there are several at once. */
class OpenFolders {
    open = [];
    /** Only make nests, and has levels. The others need not say when they leave, so a new folder replaces their last. */
    enter(tool, paths, makeLevel) {
        if (makeLevel === undefined)
            this.close(tool);
        const level = makeLevel ?? (this.open.at(-1)?.level ?? -1) + 0.5;
        this.open = [...this.open.slice(1 - open_folders_MOST_OPEN), { tool, paths, level }];
    }
    leave(path) {
        const left = this.open.findLast(({ paths }) => paths[0] === path);
        if (left)
            this.open = this.open.filter((open) => open !== left && open.level !== left.level + 0.5);
    }
    close(tool) {
        this.open = this.open.filter((open) => open.tool !== tool);
    }
    /** Groups of equally likely folders. A tool that has started a deeper one is less likely to be the one that prints. */
    ranked() {
        const isWaiting = (parent) => {
            const alone = this.open.every((other) => other === parent || other.level !== parent.level);
            const isInside = ({ paths }) => paths[0]?.startsWith(parent.paths[0] ?? '') ?? false;
            return this.open.some((other) => other.level > parent.level && (alone || isInside(other)));
        };
        const waiting = this.open.filter(isWaiting).reverse();
        const working = this.open.filter((open) => !waiting.includes(open)).flatMap(({ paths }) => paths);
        return working.length > 0 ? [[...new Set(working)], ...waiting.map(({ paths }) => [...paths])] : [];
    }
}

;// CONCATENATED MODULE: ./src/output/folders.ts

const TASK = '(task)';
const folders_ROOTED = /^(?:[A-Za-z]:)?[\\/]/;
// What looks like the next command, or make's verdict:   + tsc   $ tsc   tsc -p .   make: *** [all] Error 2
const NEXT_COMMAND = /^(?:\++ |\$ |[a-z.][\w./-]*(?: [^:\n]*)?$|g?make(?:\[\d+\])?: )/gm;
/** A relative folder starts from where the tool that names it was running. */
function inside(outer, group) {
    const bases = outer[0] ?? ['.'];
    return [...new Set(group.flatMap((path) => (folders_ROOTED.test(path) ? path : bases.map((base) => `${base}/${path}`))))];
}
/** Follows the folder that the lines of one stream are printed from. */
class Folders {
    packages;
    labelled;
    open = new OpenFolders();
    echoed;
    /** The package of a script that has probably ended. */
    lapsed = [];
    isParallel = false;
    known;
    /** `labelled` are the folders that the stream's label names. */
    constructor(packages, labelled = []) {
        this.packages = packages;
        this.labelled = labelled;
    }
    /** What is announced now, given what is announced to the runner of this stream. */
    within(outer) {
        if (this.known?.outer === outer)
            return this.known.announced;
        const base = this.labelled.length > 0 ? [this.labelled] : outer;
        let announced = [...this.open.ranked().map((group) => inside(base, group)), ...base];
        if (this.echoed)
            announced = [inside(announced, [this.echoed.path]), ...announced];
        if (this.lapsed.length > 0)
            announced.push(['.'], this.lapsed);
        this.known = { outer, announced };
        return announced;
    }
    /** The whole stream was printed from this folder. */
    start(path) {
        this.hear({ kind: 'enter', tool: '(start)', path }, undefined);
    }
    /** `next` is the stream's next announcement, if it has been printed yet. */
    hear(announcement, next) {
        this.known = undefined;
        switch (announcement.kind) {
            case 'cd':
                this.echoed = { ...announcement };
                break;
            case 'parallel':
                this.isParallel = true;
                break;
            case 'task':
                this.startTask(this.isParallel ? [] : announcement.folders);
                break;
            case 'npm-start':
                this.startScript(announcement.name, next);
                break;
            case 'npm-failure':
                this.startTask([]);
                break;
            case 'enter':
                this.echoed = undefined;
                this.open.enter(announcement.tool, [announcement.path], announcement.makeLevel);
                break;
            case 'leave':
                this.echoed = undefined;
                this.open.leave(announcement.path);
        }
    }
    /** Nothing marks the end of an echoed command's output. Returns where in the lines the next seems to start, if it does. */
    endOfEchoed(lines) {
        if (!this.echoed)
            return undefined;
        for (const { index } of lines.matchAll(NEXT_COMMAND)) {
            if (this.echoed.commands-- > 0)
                continue;
            this.echoed = this.known = undefined;
            return index;
        }
        return undefined;
    }
    startTask(folders) {
        this.echoed = undefined;
        this.lapsed = [];
        if (folders.length > 0)
            this.open.enter(TASK, folders);
        else
            this.open.close(TASK);
    }
    startScript(name, next) {
        const [folder, namesake] = next?.kind === 'npm-failure' ? [next.path] : this.packages.named(name);
        if (folder === undefined || namesake !== undefined)
            return;
        // npm reports the failure of every workspace. So this script passed, and an error below is from what ran next.
        const hasPassed = next?.kind !== 'npm-failure' && this.packages.isWorkspace(folder);
        this.lapsed = hasPassed ? [folder] : [];
        if (!hasPassed)
            this.open.enter(TASK, [folder]);
    }
}

;// CONCATENATED MODULE: ./src/output/label.ts



const MOST_INNER = 2048;
const escaped = (text) => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
/** A label that lines are known to carry, and those that are known to follow it. The outermost one is empty. */
class Label {
    text;
    outer;
    /** The whole stack of labels up to this one, which names the stream of its lines. */
    stream;
    takesSpace;
    depth;
    /** The kind of time that has been seen right after it. */
    clock;
    inner = new Map();
    anyInner;
    constructor(text = '', outer) {
        this.text = text;
        this.outer = outer;
        this.stream = `${outer?.stream ?? ''} ${text.trim()}`.trim();
        this.takesSpace = takesSpace(text);
        this.depth = outer ? outer.depth + 1 : 0;
    }
    /** Whether anything is known to stand between it and a tool's text. */
    get wraps() {
        return this.inner.size > 0 || this.clock !== undefined;
    }
    add(text) {
        const label = this.inner.get(text) ?? new Label((0,cut/* detached */.ht)(text), this);
        this.inner.set(label.text, label);
        if (this.inner.size > MOST_INNER)
            this.inner.delete(this.inner.keys().next().value ?? '');
        this.anyInner = undefined;
        return label;
    }
    /** The known label that stands at `at`. */
    innerAt(text, at) {
        if (this.inner.size === 0)
            return undefined;
        this.anyInner ??= this.compile();
        const end = past(this.anyInner, text, at);
        return end > at ? this.inner.get(text.slice(at, end)) : undefined;
    }
    compile() {
        const labels = [...this.inner.values()];
        const anyOf = (spaced) => labels.flatMap(({ text, takesSpace }) => (takesSpace === spaced ? escaped(text) : [])).join('|') || '(?!)';
        return new RegExp(`(?:${anyOf(true)})(?=[ \\n])|${anyOf(false)}`, 'y');
    }
}

;// CONCATENATED MODULE: ./src/output/label-learner.ts


const MOST_STACKED = 5;
const MOSTLY = 0.7;
// src/a.c:3   src/a.ts(3,   /usr/bin/ld:
const PLACE_OR_PROGRAM = /[^\s:(]{1,200}(?:\.\w{1,10}[:(]\d|:[ \n])/y;
const label_learner_SEVERITY = /\W?(?:error|warn|fatal|note|info)/iy;
// A logger names its thread before the level, and leaves the stack trace below without it.
const label_learner_LOGGED = /(?:TRACE|DEBUG|INFO|WARN|WARNING|ERROR) (?!in )/y;
function startAt(text, at) {
    if (text[at] === '\n')
        return 'blank';
    if (text[at] === ' ' || text[at] === '\t')
        return 'indent';
    if (past(label_learner_SEVERITY, text, at) > at)
        return 'text';
    const hasPrefix = past(PLACE_OR_PROGRAM, text, at) > at || (prefixAt(text, at)?.shape ?? 'word') !== 'word';
    return hasPrefix ? 'afresh' : 'text';
}
/** What has been seen of one prefix. A runner labels every line, whatever it holds; a tool signs only its sentences. */
class Evidence {
    lines = 0;
    /** The most lines with it in one stretch of lines that all have some prefix. */
    together = 0;
    starts = new Set();
    stretch = -1;
    inStretch = 0;
    add(stretch, start) {
        this.inStretch = stretch === this.stretch ? this.inStretch + 1 : 1;
        this.stretch = stretch;
        this.together = Math.max(this.together, this.inStretch);
        this.lines++;
        this.starts.add(start);
    }
    get isVaried() {
        return this.starts.size > 1 && (this.starts.has('blank') || this.starts.has('indent'));
    }
    proves(shape) {
        const { together, lines, isVaried, starts } = this;
        if (shape === 'fenced')
            return together > 1 || (lines > 2 && isVaried);
        if (shape === 'named')
            return together > 1 && (isVaried || starts.has('afresh'));
        return shape !== 'word' || (together > 3 && isVaried);
    }
}
/** What has been seen right behind one known label. */
class Behind {
    prefixes = new Map();
    clocks = new Evidence();
    separators = new Set();
    hasFlushText = false;
    lines = 0;
    stretch = 0;
    lastWord;
    /** A program's logger has a clock too, but only on some lines. */
    get clock() {
        const { lines, together, isVaried } = this.clocks;
        const { separators } = this;
        const isSeparated = separators.size === 1 && !separators.has('') && this.hasFlushText;
        if (lines <= this.lines * MOSTLY && !(together > 2 && isVaried))
            return undefined;
        return isSeparated ? SEPARATED_CLOCK : clocks_CLOCK;
    }
    see(text, at) {
        this.lines++;
        const clockEnd = past(clocks_CLOCK, text, at);
        if (clockEnd > at) {
            this.seeBehindClock(text, clockEnd);
            return true;
        }
        const prefix = prefixAt(text, at);
        // Every line has a first word, so such a label has to stand on line after line.
        const word = prefix?.shape === 'word' ? prefix.text : undefined;
        const breaksStretch = !prefix || (word !== undefined && word !== this.lastWord);
        this.lastWord = word;
        if (breaksStretch) {
            this.stretch++;
            return false;
        }
        const end = at + prefix.text.length;
        const rest = text[end] === ' ' && takesSpace(prefix.text) ? end + 1 : end;
        if (past(label_learner_LOGGED, text, rest) > rest)
            return false;
        const seen = this.prefixes.get(prefix.text) ?? { shape: prefix.shape, evidence: new Evidence() };
        this.prefixes.set(prefix.text, seen);
        seen.evidence.add(this.stretch, startAt(text, rest));
        return word === undefined;
    }
    seeBehindClock(text, at) {
        this.clocks.add(this.stretch, startAt(text, at));
        if (text[at] === '\n')
            return;
        const end = past(SEPARATOR, text, at);
        this.separators.add(text.slice(at, end).charAt(0));
        this.hasFlushText ||= text[end] !== ' ';
    }
}
/** Looks at what is left of lines behind their known labels, and finds the labels and clocks that are not yet known. */
class LabelLearner {
    namesPackage;
    behind = new Map();
    constructor(namesPackage) {
        this.namesPackage = namesPackage;
    }
    /** Returns whether the line may have a label that is not known. */
    see(label, text, at) {
        const behind = this.behind.get(label) ?? new Behind();
        this.behind.set(label, behind);
        return behind.see(text, at);
    }
    /** Adds what is proven to the known labels, and returns whether there was any. */
    conclude() {
        let learned = false;
        for (const [outer, { prefixes, clock }] of this.behind) {
            if (clock && !outer.clock) {
                outer.clock = clock;
                learned = true;
            }
            for (const [text, { shape, evidence }] of outer.depth < MOST_STACKED ? prefixes : []) {
                const isLabel = evidence.proves(shape) || (shape !== 'word' && this.namesPackage(text));
                if (!isLabel || isToolsOwn(text))
                    continue;
                const label = outer.add(text);
                if (shape === 'step')
                    label.clock = STEP_CLOCK;
                learned = true;
            }
        }
        return learned;
    }
}

;// CONCATENATED MODULE: ./src/output/unwrap.ts



/** Each round takes off one more label or clock. */
const MOST_ROUNDS = 8;
/** Looking for new labels costs far more than taking off known ones, so a long output is only sampled. */
const STUDIED_BLOCKS = 1;
const SAMPLE_ONE_PIECE_IN = 64;
const SAMPLED_LINES = 2;
const MOST_SAMPLED_IN_A_PIECE = 12;
const unwrap_SPACE = 0x20;
/** Takes the labels and clocks that runners put before lines off a command's clean output. */
class Unwrapper {
    namesPackage;
    outermost = new Label();
    blocks = 0;
    pieces = 0;
    constructor(namesPackage) {
        this.namesPackage = namesPackage;
    }
    /** The runs in each piece of a block. The evidence for a label may come after its first line, hence the rounds. */
    unwrap(pieces, isLast) {
        const studyAll = isLast || this.blocks++ < STUDIED_BLOCKS;
        const studied = pieces.map(() => studyAll || this.pieces++ % SAMPLE_ONE_PIECE_IN === 0);
        for (let round = 1;; round++) {
            const learner = new LabelLearner(this.namesPackage);
            const runs = pieces.map((text, index) => this.split(text, learner, studied[index] ?? false));
            if (round === MOST_ROUNDS || !learner.conclude())
                return runs;
        }
    }
    split(text, learner, studyAll) {
        const { outermost } = this;
        if (!studyAll && !outermost.wraps)
            return [{ label: outermost, text, printed: text }];
        const runs = [];
        let current = outermost;
        let bare = '';
        let runStart = 0;
        let copied = 0;
        let toStudy = 0;
        let allowance = MOST_SAMPLED_IN_A_PIECE;
        const endRun = (end) => {
            const printed = text.slice(runStart, end);
            if (printed)
                runs.push({ label: current, text: bare + text.slice(copied, end), printed });
            bare = '';
            runStart = copied = end;
        };
        for (let start = 0; start < text.length;) {
            let label = outermost;
            let at = start;
            while (label.wraps) {
                if (label.clock)
                    at = past(label.clock, text, at);
                const inner = label.innerAt(text, at);
                if (!inner)
                    break;
                label = inner;
                at += inner.text.length;
                if (inner.takesSpace && text.charCodeAt(at) === unwrap_SPACE)
                    at++;
            }
            // Where a known label ends, a runner's next one is likely to start.
            if (label.depth < current.depth)
                toStudy = SAMPLED_LINES;
            if (studyAll || (toStudy > 0 && allowance-- > 0))
                toStudy = learner.see(label, text, at) ? SAMPLED_LINES : toStudy - 1;
            if (label !== current)
                endRun(start);
            current = label;
            if (at > start) {
                bare += text.slice(copied, start);
                copied = at;
            }
            start = text.indexOf('\n', at) + 1;
        }
        endRun(text.length);
        return runs;
    }
}

;// CONCATENATED MODULE: ./src/output/passages.ts




/** Where so many lines as `lines` has end in `printed`, counted from `from`. */
function sameLinesOn(lines, printed, from) {
    let end = from;
    for (let at = 0; at < lines.length; at = lines.indexOf('\n', at) + 1)
        end = printed.indexOf('\n', end) + 1;
    return end;
}
/** The whole way from a command's bytes to its clean lines, each with its stream and its folder. */
class Passages {
    packages;
    take;
    cutter = new BlockCutter([], (pieces, isLast) => this.read(pieces, isLast));
    unwrapper;
    folders = new WeakMap();
    ofScript = [];
    position = 1;
    /** `take` gets a block of passages at a time, and the position that the output has reached. */
    constructor(packages, take) {
        this.packages = packages;
        this.take = take;
        this.unwrapper = new Unwrapper((prefix) => packages.isRunnersLabel(prefix));
    }
    write(chunk) {
        this.cutter.write(chunk);
    }
    /** The script has changed folder at this point of its output. */
    moveTo(announced) {
        this.cutter.note(announced);
    }
    end() {
        this.cutter.end();
    }
    read(pieces, isLast) {
        const runs = this.unwrapper.unwrap(pieces.map(({ text }) => text), isLast);
        const heard = this.announcementsOf(runs.flat());
        const passages = [];
        pieces.forEach(({ note }, index) => {
            // The script has gone on to another command, so what the last one announced is over.
            if (note !== this.ofScript)
                this.folders = new WeakMap();
            this.ofScript = note;
            for (const run of runs[index] ?? [])
                this.divide(run, heard.get(run) ?? [], passages);
        });
        this.take(passages, isLast ? Infinity : this.position);
    }
    announcementsOf(runs) {
        const byRun = new Map();
        const latest = new Map();
        for (const run of runs) {
            const heard = announcementsIn(run.text, this.packages);
            if (heard.length > 0)
                byRun.set(run, heard);
            for (const one of heard) {
                if (one.announcement.kind === 'ran-in' && run.label.outer)
                    this.foldersOf(run.label).start(one.announcement.path);
                const before = latest.get(run.label);
                if (before)
                    before.next = one.announcement;
                // A script's own command may be an echoed `cd`.
                if (one.announcement.kind !== 'cd')
                    latest.set(run.label, one);
            }
        }
        return byRun;
    }
    /** Adds a run to the passages, cut wherever its folder changes. */
    divide({ label, text, printed }, heard, passages) {
        const folders = this.foldersOf(label);
        let done = 0;
        let printedDone = 0;
        const emit = (end, announced) => {
            if (end === done)
                return;
            const lines = text.slice(done, end);
            let printedEnd = end === text.length ? printed.length : end;
            if (end < text.length && text.length < printed.length)
                printedEnd = sameLinesOn(lines, printed, printedDone);
            const { position } = this;
            passages.push({
                text: lines,
                printed: printed.slice(printedDone, printedEnd),
                stream: label.stream,
                announced,
                position,
            });
            this.position += printedEnd - printedDone;
            done = end;
            printedDone = printedEnd;
        };
        const emitUpTo = (end) => {
            const announced = this.announcedTo(label);
            const lapse = folders.endOfEchoed(text.slice(done, end));
            if (lapse !== undefined)
                emit(done + lapse, announced);
            emit(end, lapse === undefined ? announced : this.announcedTo(label));
        };
        for (const { end, announcement, next } of heard) {
            emitUpTo(end);
            folders.hear(announcement, next);
        }
        emitUpTo(text.length);
    }
    announcedTo(label) {
        return this.foldersOf(label).within(label.outer ? this.announcedTo(label.outer) : this.ofScript);
    }
    foldersOf(label) {
        let folders = this.folders.get(label);
        if (!folders) {
            folders = new Folders(this.packages, label.outer ? this.packages.labelled(label.text, 'loosely') : []);
            this.folders.set(label, folders);
        }
        return folders;
    }
}

// EXTERNAL MODULE: ./src/problem/heap.ts + 1 modules
var heap = __webpack_require__(81321);
;// CONCATENATED MODULE: ./src/diagnose/echoes.ts


const echoes_MOST_REMEMBERED = 2000;
const oneSaysTheOther = (a, b) => a.includes(b.split('\n', 1)[0] ?? '');
/** Under Actions some tools print each problem twice: in their own form, and as an `::error` line. */
class Echoes {
    seen = new Map();
    /** Whether the problem has been seen already, in the other form. */
    repeats({ file, line, severity, matcher, message }) {
        const isCommand = matcher === workflowCommand.name;
        const place = `${severity} ${line} ${file}`;
        const other = this.seen.get(place);
        if (!other && this.seen.size < echoes_MOST_REMEMBERED) {
            this.seen.set(place, { isCommand, message: (0,cut/* detached */.ht)(message.slice(0, 1000)) });
        }
        if (!other || other.isCommand === isCommand)
            return false;
        return oneSaysTheOther(message, other.message) || oneSaysTheOther(other.message, message);
    }
}

;// CONCATENATED MODULE: ./src/diagnose/stream-scanner.ts

const MOST_STREAMS = 256;
class Lane {
    asPrinted;
    cutter = new WindowCutter();
    scanners;
    constructor(makers, asPrinted = false) {
        this.asPrinted = asPrinted;
        this.scanners = makers.map((make) => make());
    }
    scan(position) {
        const { cutter, scanners, asPrinted } = this;
        const window = cutter.next(position);
        if (!window)
            return [];
        return scanners.flatMap((scan, scanner) => scan(window).map((sighting) => {
            const { position: start, stream, announced } = cutter.sourceAt(sighting.start);
            const end = cutter.sourceAt(sighting.end - 1).position + 1;
            return Object.assign(sighting, { start, end, scanner, stream, announced, asPrinted });
        }));
    }
}
/** Scans the lines of each label apart from the others. */
class StreamScanner {
    makers;
    lanes = new Map();
    /** A user's pattern may have been written for the labelled line. */
    printed;
    constructor(makers) {
        this.makers = makers;
    }
    /** No sighting that starts before this is still to come. */
    get scannedUpTo() {
        return Math.min(...this.allLanes().map(({ cutter }) => cutter.waitingSince));
    }
    /** Takes the next passages, and returns the sightings that are due, in no order. */
    scan(passages, position) {
        const { patterns, builtIn } = this.makers;
        const sightings = [];
        if (patterns.length > 0 && passages.some(({ text, printed }) => text.length < printed.length)) {
            this.printed ??= new Lane(patterns, true);
        }
        for (const passage of passages) {
            let open = this.lanes.get(passage.stream);
            if (!open) {
                if (this.lanes.size >= MOST_STREAMS + Number(this.lanes.has('')))
                    sightings.push(this.closeOldest());
                open = { lane: new Lane([...patterns, ...builtIn]), lastPosition: 0 };
                this.lanes.set(passage.stream, open);
            }
            open.lastPosition = passage.position;
            open.lane.cutter.add(passage.text, passage);
            this.printed?.cutter.add(passage.printed, passage);
        }
        return [...sightings, ...this.allLanes().map((lane) => lane.scan(position))].flat();
    }
    allLanes() {
        return [...[...this.lanes.values()].map(({ lane }) => lane), ...(this.printed ? [this.printed] : [])];
    }
    /** The lines without a label are never closed. */
    closeOldest() {
        const labelled = [...this.lanes].filter(([stream]) => stream !== '');
        const [stream, { lane }] = labelled.reduce((a, b) => (b[1].lastPosition < a[1].lastPosition ? b : a));
        this.lanes.delete(stream);
        return lane.scan(Infinity);
    }
}

;// CONCATENATED MODULE: ./src/diagnose/stream-search.ts







const inOrder = (a, b) => a.start - b.start || a.scanner - b.scanner;
/** Where a pattern matches a line both with its label and without, the reading without it has the cleaner path. */
function withoutLabelledTwins(sightings) {
    if (!sightings.some(({ asPrinted }) => asPrinted))
        return sightings;
    const ends = ({ scanner, start, end }) => [`${scanner} ${start}-`, `${scanner} -${end}`];
    const unwrapped = new Set(sightings.filter(({ asPrinted }) => !asPrinted).flatMap(ends));
    return sightings.filter((one) => !one.asPrinted || !ends(one).some((end) => unwrapped.has(end)));
}
/** Leaves one sighting of each piece of output, where several scanners saw it. */
function reconciled(sightings) {
    const streams = new Map();
    for (const one of withoutLabelledTwins(sightings)) {
        (streams.get(one.stream) ?? streams.set(one.stream, []).get(one.stream))?.push(one);
    }
    return [...streams.values()].flatMap((stream) => withoutOverlaps(withCorrections(stream))).sort(inOrder);
}
/** Turns one command's output, as it streams by, into placed problems. */
class Search {
    setup;
    output;
    scanner;
    echoes = new Echoes();
    watchHeap = (0,heap/* heapWatcher */.$)();
    /** Sightings wait until all the output up to their end has been scanned, so that they come in the order of printing. */
    waiting = [];
    constructor(setup) {
        this.setup = setup;
        this.scanner = new StreamScanner(setup.makers);
        this.output = new Passages(setup.locator.packages, (passages, position) => this.search(passages, position));
    }
    /** Places a finding, which may also come from outside the stream. */
    add(finding, matcher, announced = []) {
        const { locator, versions, cwd, project, command, found } = this.setup;
        const problem = (0,settle_with_fix/* settleWithFix */.f)(finding, {
            locator,
            versions,
            origin: { announced, cwd, project },
            matcher,
            command,
        });
        if (problem && !this.echoes.repeats(problem))
            found(problem, finding);
    }
    search(passages, position) {
        const { transcript, makers } = this.setup;
        if (position < Infinity)
            this.watchHeap();
        for (const { text, stream, announced, printed } of passages)
            transcript.add(text, stream, announced, printed);
        const all = [...this.waiting, ...this.scanner.scan(passages, position)].sort(inOrder);
        const { scannedUpTo } = this.scanner;
        const unfinished = all.findIndex(({ end }) => end > scannedUpTo);
        this.waiting = unfinished < 0 ? [] : all.splice(unfinished);
        for (const { finding, matcher, announced } of makers.patterns.length > 0 ? reconciled(all) : all) {
            this.add(finding, matcher, announced);
        }
    }
}

;// CONCATENATED MODULE: ./src/diagnose/diagnoser.ts











/** Finds the problems in one run of a command. */
class Diagnoser {
    chosen;
    setup;
    problems;
    resultFiles;
    warn;
    functions;
    /** Streams are searched apart, as their chunks may meet in the middle of a line. */
    searches = new Map();
    transcript;
    diffs = new HeldDiffs();
    found;
    readResults;
    constructor(chosen, setup, problems, resultFiles, warn) {
        this.chosen = chosen;
        this.setup = setup;
        this.problems = problems;
        this.resultFiles = resultFiles;
        this.warn = warn;
        this.transcript = new Transcript(chosen.anyTool === 'always' ? KEPT_WHEN_NAMED : undefined);
        this.found = new CommandProblems(problems);
        this.functions = chosen.functions;
    }
    write(chunk, stream) {
        this.searchOf(stream).output.write(chunk);
    }
    /** The script has changed folder at this point of its output. */
    moveTo(announced) {
        for (const stream of ['stdout', 'stderr'])
            this.searchOf(stream).output.moveTo(announced);
    }
    /** Takes what one of the `functions` returned. */
    addReturned(returned) {
        for (const finding of findingsFrom(returned))
            this.searchOf('stdout').add(finding, 'functionMatch');
    }
    /** Finds the result files for `end` to read: those that the command wrote, or those that no command did. */
    async findResults(which) {
        const { resultFiles, setup } = this;
        this.readResults = await (which === 'remaining'
            ? resultFiles.remaining()
            : resultFiles.writtenBy({ ...which, cwd: setup.cwd }));
    }
    end(failed) {
        for (const search of this.searches.values())
            search.output.end();
        const { found, diffs, chosen, transcript, setup } = this;
        for (const { problem, ifPassed } of diffs.withoutHunks())
            found.add(problem, ifPassed);
        found.decide(failed);
        const results = this.readResults?.({ ...setup, found: (problem) => this.add(problem) });
        if (results)
            found.withdraw(results.superseded);
        if (chosen.anyTool === 'always' || (chosen.anyTool === 'unexplained-failure' && failed && !found.explainFailure)) {
            const known = [...found.first, ...this.problems.of(setup.command)];
            for (const problem of problemsOfAnyTool(diffs.below(transcript.lines()), known, setup))
                this.add(problem);
        }
        if (chosen.anyTool === 'always' && !transcript.isWhole)
            this.warn(TOO_LONG);
        for (const problem of diffs.decide(failed))
            found.add(problem);
        return { tests: results?.tests, suspects: failed ? this.suspects() : undefined };
    }
    suspects() {
        const { suspects, incidental } = findSuspects(this.transcript.lines(), this.found.first);
        for (const error of incidental)
            this.problems.markIncidental(error);
        return suspects.length > 0 ? suspects : undefined;
    }
    add(problem, finding) {
        if (!this.diffs.holds(problem, finding))
            this.found.add(problem, finding?.ifPassed);
        if (this.found.explainFailure && this.chosen.anyTool !== 'always')
            this.transcript.stopSifting();
    }
    searchOf(stream) {
        const search = this.searches.get(stream) ??
            new Search({
                ...this.setup,
                makers: this.chosen.makers,
                found: (problem, finding) => this.add(problem, finding),
                transcript: this.transcript,
            });
        this.searches.set(stream, search);
        return search;
    }
}
/** Prepares the matchers for a whole run, or throws a fault for a bad option. */
async function prepareDiagnosis(options, { root, start, problems, warn }) {
    const choose = await chooseMatchers(options, start, warn);
    const locator = new Locator(root);
    const versions = new fix_versions/* Versions */.u(root);
    const resultFiles = new ResultFiles(options.resultFiles, { root, start, problems, warn });
    let previous = null;
    return async ({ command, index, cwd }) => {
        if (index !== previous)
            locator.forgetDisk();
        previous = index;
        return new Diagnoser(await choose(command), { locator, versions, cwd, project: command?.folder ?? cwd, command: index }, problems, resultFiles, warn);
    };
}


/***/ }),

/***/ 70450:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  f: () => (/* binding */ settleWithFix)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/place/settle.ts
var settle = __webpack_require__(94688);
// EXTERNAL MODULE: ./src/repo/paths.ts
var paths = __webpack_require__(25092);
// EXTERNAL MODULE: ./src/problem/fix.ts
var fix = __webpack_require__(38916);
// EXTERNAL MODULE: ./src/text/cut.ts
var cut = __webpack_require__(83147);
;// CONCATENATED MODULE: ./src/fix/edit.ts


/** A review comment needs a line to stand on, and cannot tell one empty line from none. */
function needsNeighbour(before, after) {
    const dropsLastLine = after.length === 0 && !before.at(-1)?.endsWith('\n');
    return before.length === 0 || dropsLastLine || after.join('') === '\n';
}
/** The smallest edit that makes a replacement. Undefined if it changes nothing, or the file cannot hold its text. */
function editOf(file, version, { line, count, text }) {
    const { lines, digest } = version;
    const wanted = (0,fix/* linesIn */.h)(text);
    let [first, end] = [line - 1, line - 1 + count];
    let [from, to] = [0, wanted.length];
    for (; first < end && from < to && lines[first] === wanted[from]; first++)
        from++;
    for (; first < end && from < to && lines[end - 1] === wanted[to - 1]; end--)
        to--;
    const [before, after] = [lines.slice(first, end), wanted.slice(from, to)];
    if (before.length + after.length === 0 || !version.canStore(text))
        return undefined;
    if (needsNeighbour(before, after)) {
        const [above, below] = [lines[first - 1], lines[end]];
        for (const side of [before, after]) {
            if (above !== undefined)
                side.unshift(above);
            else if (below !== undefined)
                side.push(below);
        }
        if (above !== undefined)
            first--;
    }
    return { file, line: first + 1, before: (0,cut/* detached */.ht)(before.join('')), after: (0,cut/* detached */.ht)(after.join('')), digest };
}

// EXTERNAL MODULE: ./src/fix/codec.ts
var codec = __webpack_require__(96257);
;// CONCATENATED MODULE: ./src/fix/tabs.ts
const INDENT = /^\s*/;
/** The new line, with the start and the end that it shares with the old one as the file spells them. */
function alongside(old, shown, width) {
    const chars = [...old];
    const cells = chars.map((char) => (char === '\t' ? ' '.repeat(width) : char));
    let [first, end, middle] = [0, chars.length, shown];
    for (; first < end && middle.startsWith(cells[first] ?? ''); first++)
        middle = middle.slice(cells[first]?.length);
    for (; first < end && middle.endsWith(cells[end - 1] ?? ''); end--)
        middle = middle.slice(0, -(cells[end - 1]?.length ?? 0));
    if (chars.slice(first, end).includes('\t'))
        return undefined;
    return [...chars.slice(0, first), middle, ...chars.slice(end)].join('');
}
/**
 * Gives back the tabs of lines that a tool showed with spaces. `old` are the file's lines that they replace, and `near`
 * is one that shows how it indents. Undefined if a tab may have been lost.
 */
function withTabsRestored(shown, old, near, width) {
    if (shown.length === old.length) {
        const restored = shown.flatMap((line, index) => alongside(old[index] ?? '', line, width) ?? []);
        return restored.length === shown.length ? restored : undefined;
    }
    if (shown.length > 0 && old.some((line) => line.trimStart().includes('\t')))
        return undefined;
    if (!near.startsWith('\t'))
        return shown;
    return shown.map((line) => line.replace(INDENT, (indent) => indent.replaceAll(' '.repeat(width), '\t')));
}

;// CONCATENATED MODULE: ./src/fix/spans.ts


const withoutEnd = (line) => line.replace(/\n$/, '');
/** The place after the last character. */
function endOf({ lines }) {
    const last = lines.at(-1) ?? '\n';
    return last.endsWith('\n') ? { row: lines.length, at: 0 } : { row: lines.length - 1, at: last.length };
}
/** Undefined for a column that the line lacks, that splits a character, or that tools count in different ways. */
function pointAt(version, line, column, unit) {
    const row = line - 1;
    if (row === version.lines.length && (column ?? 1) === 1)
        return endOf(version);
    const whole = version.lines[row];
    if (whole === undefined)
        return undefined;
    const text = withoutEnd(whole);
    if (column === undefined)
        return { row, at: text.length };
    // Compilers differ on whether a byte-order mark takes up columns.
    if (unit === 'byte' && row === 0 && version.hasBom && column > 1)
        return undefined;
    let [counted, at] = [1, 0];
    for (const char of text) {
        if (counted >= column)
            break;
        // Outside Unicode, nobody knows how many bytes the tool took for a character.
        if (unit !== 'byte' && char > '\x7f' && version.codec === codec/* WINDOWS_1252 */.f)
            return undefined;
        if (unit === 'byte')
            counted += version.codec.encode(char).length;
        else
            counted += unit === 'utf16' ? char.length : 1;
        at += char.length;
    }
    return counted === column ? { row, at } : undefined;
}
function spanOfRange(change, version) {
    const start = pointAt(version, change.line, change.column, change.unit);
    const end = pointAt(version, change.endLine, change.endColumn, change.unit);
    return start && end && { start, end, text: change.text.replaceAll('\r\n', '\n') };
}
function spanOfLines({ line, count, lines, old = [], tabWidth, terminated }, version) {
    const start = pointAt(version, line, 1, 'utf16');
    const end = pointAt(version, line + count, 1, 'utf16');
    const actual = version.lines.slice(line - 1, line - 1 + count).map(withoutEnd);
    const compared = (text = '') => (tabWidth ? text.replace(/\s+/g, '') : text.trimEnd());
    if (!start || !end || old.some((text, index) => compared(text) !== compared(actual[index])))
        return undefined;
    const near = version.lines[line - 1] ?? '';
    const restored = tabWidth ? withTabsRestored(lines, actual, near, tabWidth) : lines;
    if (!restored)
        return undefined;
    const text = restored.map((one) => `${one}\n`).join('');
    // A file that has no final line break is left without one.
    const ended = end.at > 0 && !terminated ? withoutEnd(text) : text;
    return { start, end, text: start.at > 0 ? `\n${ended}` : ended };
}
/** Undefined if the change does not fit the file. */
function spanOf(change, version) {
    return 'lines' in change ? spanOfLines(change, version) : spanOfRange(change, version);
}

;// CONCATENATED MODULE: ./src/fix/from-changes.ts


/** An edit may take in a neighbour on either side, so spans this near must share one. */
const NEAR = 2;
const compare = (a, b) => a.row - b.row || a.at - b.at;
/** Spans in order, as runs of those that are near each other. Undefined if any overlap. */
function runsOf(spans) {
    const runs = [];
    for (const span of spans.toSorted((a, b) => compare(a.start, b.start) || compare(a.end, b.end))) {
        const last = runs.at(-1)?.at(-1);
        if (compare(span.start, span.end) > 0 || (last && compare(last.end, span.start) > 0))
            return undefined;
        if (last && span.start.row - last.end.row <= NEAR)
            runs.at(-1)?.push(span);
        else
            runs.push([span]);
    }
    return runs;
}
function replacementOf(run, { lines }) {
    const between = (from, to) => {
        const rows = lines.slice(from.row, to.row).join('') + (lines[to.row] ?? '').slice(0, to.at);
        return rows.slice(from.at);
    };
    const first = run[0]?.start.row ?? 0;
    let reached = { row: first, at: 0 };
    let text = '';
    for (const span of run) {
        text += between(reached, span.start) + span.text;
        reached = span.end;
    }
    const end = Math.min(reached.row + 1, lines.length);
    return { line: first + 1, count: end - first, text: text + (lines[reached.row] ?? '').slice(reached.at) };
}
/** The edits that a tool's changes to one file come to. Undefined unless all of them fit. */
function editsOfChanges(file, version, changes) {
    const spans = changes.flatMap((change) => spanOf(change, version) ?? []);
    const fits = spans.length === changes.length && spans.every(({ text }) => version.canStore(text));
    const runs = fits ? runsOf(spans) : undefined;
    return runs?.flatMap((run) => editOf(file, version, replacementOf(run, version)) ?? []);
}

;// CONCATENATED MODULE: ./src/fix/from-hunk.ts

function sideOf(rows, without) {
    return rows.filter((row) => !row.startsWith(without)).map((row) => row.slice(1).replace(/^\uFEFF/, ''));
}
function countedReplacement({ oldStart, rows }, version) {
    const old = sideOf(rows, '+');
    if (!version.has(oldStart, old))
        return undefined;
    return { line: oldStart, count: old.length, text: sideOf(rows, '-').join('') };
}
/** rustfmt compares the texts between line breaks, so a final one is followed by an empty line. */
function uncountedReplacement({ oldStart, rows }, version) {
    const pieces = version.lines
        .slice(oldStart - 1, oldStart + rows.length)
        .join('')
        .split('\n');
    const own = [];
    let used = 0;
    for (const row of rows) {
        // Past the end of the file, what looks like a row is the next tool's output.
        if (used === pieces.length && (!row.startsWith('+') || own.at(-1) === ' \n'))
            break;
        if (!row.startsWith('+') && row.slice(1, -1) !== pieces[used++])
            return undefined;
        own.push(row);
    }
    if (oldStart > version.lines.length + 1)
        return undefined;
    const text = sideOf(own, '-').join('');
    if (used < pieces.length)
        return { line: oldStart, count: used, text };
    return { line: oldStart, count: version.lines.length - oldStart + 1, text: text.slice(0, -1) };
}
/** The version that a hunk's old side may be from. */
function baseOf(file, hunk, versions) {
    const disk = versions.onDisk(file);
    if (!disk || hunk.uncounted)
        return disk;
    const [old, updated] = [sideOf(hunk.rows, '+'), sideOf(hunk.rows, '-')];
    // Where a hunk only adds or only removes at the end of its rows, a file can hold both of its sides.
    const [hasOld, hasNew] = [disk.has(hunk.oldStart, old), disk.has(hunk.newStart, updated)];
    const isPending = hasOld && !(hasNew && updated.length > old.length);
    if (isPending && !hunk.byGit)
        return disk;
    const committed = versions.committed(file);
    const fitsCommit = committed?.has(hunk.oldStart, old);
    // The tool has written its change, as before `git diff --exit-code`.
    if (hasNew && fitsCommit && committed?.digest !== disk.digest)
        return committed;
    if (hunk.afterCommit)
        return undefined;
    if (isPending || (hasOld && hunk.formatter))
        return disk;
    // A change that the commit has already is history.
    return fitsCommit && !hasNew ? committed : undefined;
}
/** Undefined if the hunk is not of this file, as it is committed or on disk. */
function fitHunk(file, hunk, versions) {
    const version = baseOf(file, hunk, versions);
    const replacement = version && (hunk.uncounted ? uncountedReplacement : countedReplacement)(hunk, version);
    if (!version || !replacement)
        return undefined;
    const changed = hunk.oldStart + hunk.rows.findIndex((row) => !row.startsWith(' '));
    const line = Math.max(1, Math.min(changed, version.lines.length));
    return { line, edit: hunk.whole ? editOf(file, version, replacement) : undefined };
}

;// CONCATENATED MODULE: ./src/fix/settle-with-fix.ts





/** The file that a place is in, unless it is outside the repository or git ignores it. */
function sourceAt(place, { locator, origin }) {
    const { file } = locator.locate(place, origin);
    return file !== null && locator.isSource(file) ? file : undefined;
}
const squeezed = (text = '') => text.replace(/\s+/g, '');
/** A range says nothing of the text in it, so the line that the tool quoted must show which version it read. */
function versionQuoted(file, { line, source }, versions) {
    const disk = versions.onDisk(file);
    const agrees = (version) => squeezed(version?.lines[(line ?? 0) - 1]) === squeezed(source);
    if (source === undefined || agrees(disk))
        return disk;
    const committed = versions.committed(file);
    return agrees(committed) ? committed : undefined;
}
function fixOf(finding, changes, context) {
    const edits = [];
    const home = sourceAt(finding, context);
    const files = changes.map(({ file = finding.file }) => (file === finding.file ? home : sourceAt({ file }, context)));
    for (const file of new Set(files)) {
        if (file === undefined || context.versions.wasEditedAfter(file, context.writtenAt ?? Infinity))
            return undefined;
        const version = versionQuoted(file, file === home ? finding : {}, context.versions);
        const own = changes.filter((_, index) => files[index] === file);
        const made = version && editsOfChanges(file, version, own);
        if (!made)
            return undefined;
        edits.push(...made);
    }
    return edits.length > 0 ? { edits } : undefined;
}
function settleHunk(finding, hunk, context) {
    // Whatever folder git runs in, it names files from the top of the checkout.
    const top = hunk.byGit && (0,paths/* checkoutRoot */.Re)(context.origin.cwd);
    for (const place of [...(top ? [{ file: (0,external_node_path_.join)(top, finding.file ?? ''), source: undefined }] : []), finding]) {
        const file = sourceAt(place, context);
        const fit = file === undefined ? undefined : fitHunk(file, hunk, context.versions);
        const problem = fit && (0,settle/* settle */.G)({ ...finding, ...place }, context);
        if (problem)
            return { ...problem, line: fit.line, fix: fit.edit && { edits: [fit.edit] } };
    }
    return undefined;
}
/** Places a finding, with the tool's correction if that fits the repository's text. A hunk that does not is nothing. */
function settleWithFix(finding, context) {
    if (finding.hunk)
        return settleHunk(finding, finding.hunk, context);
    const problem = (0,settle/* settle */.G)(finding, context);
    const fix = problem && finding.proposal && fixOf(finding, finding.proposal, context);
    return fix ? { ...problem, fix } : problem;
}


/***/ }),

/***/ 30578:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Am: () => (/* binding */ REMARKS),
/* harmony export */   WC: () => (/* binding */ MESSAGE_LINES),
/* harmony export */   gI: () => (/* binding */ PATH),
/* harmony export */   ip: () => (/* binding */ isCFamily)
/* harmony export */ });
/** A path up to the colon that ends it, for building larger expressions. */
const PATH = '(?:[A-Za-z]:(?=[\\\\/]))?[^:]+';
/** The most lines that a message keeps. */
const MESSAGE_LINES = 50;
/** The most notes or frames that a finding keeps. */
const REMARKS = 100;
const SOURCE = /\.(?:[ch](?:c|h|pp|xx|\+\+)?|cp|cppm|ixx|[it](?:cc|pp|xx)|in[clo]|ii?|def|mm?|cuh?|hip|cl|s|sx|pde)(?:\.in)?$/i;
// <command-line>, {standard input}, /usr/include/c++/12/vector
const UNNAMED_SOURCE = /^[<{][a-z -]+[>}]$|[\\/](?:include|c\+\+)[\\/](?:[^\\/]+[\\/]){0,6}\w+$/;
/** Whether the file is C, C++, Objective-C, CUDA or assembly, going by its name. */
const isCFamily = (file) => SOURCE.test(file) || UNNAMED_SOURCE.test(file);


/***/ }),

/***/ 20093:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ symbolHints)
/* harmony export */ });
// fill, or fill.constprop.0 after the optimiser has cloned it
const PLAIN = /^(?<name>[A-Za-z_]\w*)(?:\.[\w.]+)?$/;
const SHORTEST_PART = 4;
/** A macro may have pasted a word to either end of the name, as test frameworks do. */
function formsOf(symbol) {
    const name = PLAIN.exec(symbol)?.groups?.name;
    if (!name)
        return symbol.split(/[(<]/, 1)[0]?.match(/\w+/g)?.slice(-2).reverse() ?? [];
    const parts = [name.slice(0, Math.max(0, name.lastIndexOf('_'))), name.slice(name.indexOf('_') + 1)];
    return [name, ...parts.filter((part) => part !== name && part.length >= SHORTEST_PART)];
}
/**
 * What to look for in a file that a tool names without its folder, given the symbols that it defines or uses.
 * Only in C does their absence rule a file out: C++ and Fortran make up names that the source never spells.
 */
function symbolHints(file, symbols) {
    if (!file || /[\\/]/.test(file))
        return {};
    const mentions = symbols.flatMap((symbol) => (symbol ? formsOf(symbol) : []));
    return { mentions, mustMention: mentions.length > 0 && file.endsWith('.c') };
}


/***/ }),

/***/ 18848:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ ClosingLine)
/* harmony export */ });
// After a search in vain the next one waits, so that searching costs at most this many lines for each question.
const LINES_PER_QUESTION = 32;
/** What a test runner says at the end of a run, found ahead of time and looked for only once. */
class ClosingLine {
    read;
    known;
    wait = 0;
    /** `read` gives the verdict if the line, `offset` lines below the cued one, holds it. */
    constructor(read) {
        this.read = read;
    }
    ahead(log) {
        if (this.known !== undefined || this.wait-- > 0)
            return this.known;
        let offset = 1;
        for (let line = log.line(offset); line !== undefined; line = log.line(++offset)) {
            this.known = this.read(line, log, offset);
            if (this.known !== undefined)
                return this.known;
        }
        this.wait = Math.floor(offset / LINES_PER_QUESTION);
        return undefined;
    }
    /** To be called when the output reaches the verdict's line. */
    forget() {
        this.known = undefined;
        this.wait = 0;
    }
}


/***/ }),

/***/ 36549:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   DX: () => (/* binding */ linesWhile),
/* harmony export */   V1: () => (/* binding */ underline),
/* harmony export */   oP: () => (/* binding */ isAbsolute),
/* harmony export */   xJ: () => (/* binding */ severityOf)
/* harmony export */ });
const numberOf = (digits) => (digits ? Number(digits) : undefined);
/** The place named by the groups `file`, `line`, `column`, `endLine` and `endColumn`. */
function placeOf(groups) {
    return {
        file: groups.file,
        line: numberOf(groups.line),
        column: numberOf(groups.column),
        endLine: numberOf(groups.endLine),
        endColumn: numberOf(groups.endColumn),
    };
}
/** Whether a printed path is absolute, on whichever system it was printed. */
const isAbsolute = (file) => /^(?:[A-Za-z]:)?[\\/]/.test(file);
/** Reads a tool's word, letter or sign for a severity. What is neither an error nor a warning is a notice. */
function severityOf(word) {
    if (/err|fatal|fail|sorry|catastroph|severe|critical|^(?:[EFSU×✖❌x]|high)$/i.test(word ?? ''))
        return 'error';
    return /warn|deprecat|⚠|^(?:[W!‼]|medium)$/i.test(word ?? '') ? 'warning' : 'notice';
}
/** The run of lines, starting `from` lines below the cued one, that pass the test. */
function linesWhile(log, from, test) {
    const lines = [];
    for (let line = log.line(from); line !== undefined && test(line); line = log.line(from + lines.length)) {
        lines.push(line);
    }
    return lines;
}
/** The columns, counted from 1 and inclusive, that the first run of `^` and `~` in the text covers. */
function underline(text) {
    const marks = /[~^]+/.exec(text);
    return marks ? { column: marks.index + 1, endColumn: marks.index + marks[0].length } : undefined;
}


/***/ }),

/***/ 87037:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HC: () => (/* binding */ unparsedPlaceOf),
/* harmony export */   Xm: () => (/* binding */ withQuote),
/* harmony export */   kA: () => (/* binding */ framesOf),
/* harmony export */   o2: () => (/* binding */ hasSource),
/* harmony export */   ql: () => (/* binding */ importerOf),
/* harmony export */   qt: () => (/* binding */ isFrame)
/* harmony export */ });
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36549);
/* harmony import */ var _message_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81173);


const PLACE = /^(?<file>.+):(?<line>\d+):(?<column>\d+)$/;
// Node's own modules, and code that came from a string
const NO_SOURCE = /^(?:node:|internal\/|\[|<|eval at |data:|wasm:|evalmachine)/;
// Cannot find module './a.js' imported from /src/b.js
const IMPORTER = / imported from '?(?<file>[^'\n]+)/;
// Where a file does not parse, in the words of Babel, V8, swc or oxc, and esbuild
const UNPARSED = [
    /^ +SyntaxError: (?<file>(?:[A-Za-z]:)?[^:]+): .*\((?<line>\d+):\d+\):?$/,
    /^ +(?<file>(?:[A-Za-z]:)?[\\/][^:]+):(?<line>\d+)$/,
    /^ +(?:,-|╭─)\[ ?(?<file>\S.*):(?<line>\d+):\d+ ?\]$/,
    /^(?<file>(?:[A-Za-z]:)?[^:]+):(?<line>\d+):\d+: ERROR: /,
];
const hasSource = (file) => !NO_SOURCE.test(file);
const isFrame = (line) => /^\s+at \S/.test(line) && /(?::\d+|\)|<anonymous>)(?: \{|,)?$/.test(line);
/** Reads `at run (/src/a.js:3:7)` or `at /src/a.js:3:7`. The last frame of an error with properties ends in ` {`. */
function frameOf(line) {
    const text = line
        .trim()
        .replace(/^at (?:async )?/, '')
        .replace(/(?: \{|,)$/, '');
    const open = text.endsWith(')') ? text.indexOf(' (') : -1;
    const place = PLACE.exec(open < 0 ? text : text.slice(open + 2, -1))?.groups;
    if (!place?.file || !hasSource(place.file))
        return [];
    const file = place.file.startsWith('file:') ? place.file.split('?')[0] : place.file;
    return [{ ...(0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .placeOf */ .$t)(place), file, message: open < 0 ? 'called from here' : `in ${text.slice(0, open)}` }];
}
/** The frames among the lines that name a source file, innermost first. */
const framesOf = (lines) => lines.filter(isFrame).flatMap(frameOf).slice(0, _message_text_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_FRAMES */ .Wi);
/** The first frame on the line of a code frame gets its source, which tells files of the same path apart. */
function withQuote(frames, line, source) {
    const quoted = frames.find((frame) => frame.line === Number(line));
    return frames.map((frame) => (frame === quoted ? { ...frame, source } : frame));
}
/** A missing ES module has no frame outside Node, but the message names the file that wanted it. */
function importerOf(message) {
    const file = IMPORTER.exec(message)?.groups?.file;
    return file ? [{ file, message: 'imported here' }] : [];
}
function unparsedPlaceOf(body) {
    for (const line of body) {
        const place = UNPARSED.map((shape) => shape.exec(line)?.groups).find(Boolean);
        if (place)
            return [{ ...(0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .placeOf */ .$t)(place), message: 'does not parse' }];
    }
    return [];
}


/***/ }),

/***/ 81173:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FY: () => (/* binding */ paragraph),
/* harmony export */   Wi: () => (/* binding */ MAX_FRAMES),
/* harmony export */   _j: () => (/* binding */ indentOf),
/* harmony export */   dJ: () => (/* binding */ titled),
/* harmony export */   gM: () => (/* binding */ before),
/* harmony export */   qU: () => (/* binding */ repeatDetector),
/* harmony export */   z3: () => (/* binding */ isBlank)
/* harmony export */ });
const MAX_MESSAGE_LINES = 50;
const MAX_REMEMBERED = 10_000;
const KEY_LENGTH = 400;
const MAX_FRAMES = 100;
const isBlank = (line) => !line?.trim();
const indentOf = (line) => line.length - line.trimStart().length;
/** The lines before the first that passes the test. */
function before(lines, test) {
    const end = lines.findIndex(test);
    return end < 0 ? lines : lines.slice(0, end);
}
/** Joins lines into a message of bounded length, without their common indent or blank lines at either end. */
function paragraph(lines) {
    const start = lines.findIndex((line) => !isBlank(line));
    if (start < 0)
        return '';
    const kept = lines.slice(start, start + MAX_MESSAGE_LINES).map((line) => line.trimEnd());
    const indent = Math.min(...kept.filter(Boolean).map(indentOf));
    return kept
        .map((line) => line.slice(indent))
        .join('\n')
        .trimEnd();
}
/** The message of a failed test: its name, then what went wrong. */
const titled = (title, text) => [title, text].filter(Boolean).join('\n');
/** Returns a test of whether it has been given the same text before, for tools that print a problem twice. */
function repeatDetector() {
    const seen = new Set();
    return (text) => {
        const key = `${text.length} ${text.slice(0, KEY_LENGTH)}`;
        if (seen.has(key))
            return true;
        if (seen.size < MAX_REMEMBERED)
            seen.add(key);
        return false;
    };
}


/***/ }),

/***/ 79732:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dm: () => (/* binding */ frameOf),
/* harmony export */   N: () => (/* binding */ readTraceback),
/* harmony export */   bw: () => (/* binding */ readGroupMembers),
/* harmony export */   hj: () => (/* binding */ CHAIN_LINK),
/* harmony export */   x4: () => (/* binding */ TRACEBACK)
/* harmony export */ });
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36549);
/* harmony import */ var _message_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81173);


//   File "a.py", line 3, in run. A syntax error has no function, and faulthandler no second comma.
const FRAME = /^ *File "(?<file>[^"]+)", line (?<line>\d+)(?:,? in (?<name>.+))?$/;
// pkg.BadValue: text
const EXCEPTION = /^[\p{L}_][\p{L}\d_.<>]*(?::(?: |$)|$)/u;
// The margin of an exception group
const GROUP_MARGIN = /^ +[|+](?: |$)/;
const TRACEBACK = /^(?: +\+ Exception Group )? *Traceback \(most recent call last\):$/;
const CHAIN_LINK = /^(?:During handling of the above exception|The above exception was the direct cause)/;
/** Reads a frame and its quoted source. Code that came from a string, or is frozen into Python, has no file. */
function frameOf(line, below) {
    const frame = FRAME.exec(line)?.groups;
    if (!frame || frame.file?.startsWith('<'))
        return undefined;
    const source = below?.startsWith('    ') && !FRAME.test(below) ? below.trim() : undefined;
    return { ...(0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .placeOf */ .$t)(frame), source, message: frame.name ? `in ${frame.name}` : 'does not parse' };
}
/** Reads from a `Traceback` line or a first frame down to the exception, which is empty if the output breaks off. */
function readTraceback(log, from) {
    const head = log.line(from) ?? '';
    const grouped = GROUP_MARGIN.test(head);
    const margin = TRACEBACK.test(head) && !grouped ? head.indexOf('T') : 0;
    const lineAt = (offset) => {
        const line = log.line(offset);
        return grouped ? line?.replace(GROUP_MARGIN, '') : line?.slice(margin);
    };
    const frames = [];
    let end = TRACEBACK.test(head) ? from + 1 : from;
    for (let line = lineAt(end); line?.startsWith('  '); line = lineAt(++end)) {
        const frame = frameOf(line, lineAt(end + 1));
        if (frame)
            frames.push(frame);
    }
    const last = lineAt(end) ?? '';
    const exception = EXCEPTION.test(last) ? last : '';
    return { end: exception ? end + 1 : end, exception, frames: frames.reverse().slice(0, _message_text_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_FRAMES */ .Wi) };
}
/** Reads the exceptions inside a group, which stand in a box below its traceback. */
function readGroupMembers(log, from) {
    const members = [];
    let innermost;
    let end = from;
    for (let line = log.line(end); line !== undefined && /^ +[|+]/.test(line); line = log.line(++end)) {
        if (TRACEBACK.test(line))
            break;
        const text = line.replace(GROUP_MARGIN, '');
        innermost = frameOf(text, undefined) ?? innermost;
        if (!EXCEPTION.test(text))
            continue;
        if (members.length < _message_text_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_FRAMES */ .Wi)
            members.push({ ...innermost, message: text });
        innermost = undefined;
    }
    return { end, members };
}


/***/ }),

/***/ 58387:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ replay)
/* harmony export */ });
/** Offers each of the lines to a reader, for output that another tool has wrapped in its own. */
function replay(lines, read) {
    const findings = [];
    for (let index = 0; index < lines.length;) {
        const start = index;
        const match = read(lines[start] ?? '', { line: (offset) => lines[start + offset] });
        findings.push(...(match?.findings ?? []));
        index += Math.max(1, match?.lines ?? 1);
    }
    return findings;
}


/***/ }),

/***/ 89834:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ readTestFailure)
/* harmony export */ });
/* harmony import */ var _reading_c_c_family_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30578);
/* harmony import */ var _reading_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36549);


// list_test.cc:12: Failure           list_test.cc(12): error: ... on Windows has a compiler's form
const GOOGLE_TEST = new RegExp(`^(?<file>${_reading_c_c_family_js__WEBPACK_IMPORTED_MODULE_0__/* .PATH */ .gI}):(?<line>\\d+): Failure$`);
// list_test.cc:12: FAILED:
const CATCH = new RegExp(`^(?<file>${_reading_c_c_family_js__WEBPACK_IMPORTED_MODULE_0__/* .PATH */ .gI}?)[:(](?<line>\\d+)\\)?: FAILED:$`);
// list_test.cc:12: ERROR: CHECK( size == 2 ) is NOT correct!
const DOCTEST = new RegExp(`^(?<file>${_reading_c_c_family_js__WEBPACK_IMPORTED_MODULE_0__/* .PATH */ .gI}?)[:(](?<line>\\d+)\\)?: (?:FATAL )?ERROR: (?<text>[A-Z_]+\\(.*|test case .*)`);
// test_list.c:12:test_add:FAIL: Expected 2 Was 1
const UNITY = new RegExp(`^(?<file>${_reading_c_c_family_js__WEBPACK_IMPORTED_MODULE_0__/* .PATH */ .gI}):(?<line>\\d+):(?<test>[^:]+):FAIL(?:: ?(?<text>.*))?$`);
// check_list.c:12:F:core:test_add:0: Assertion 'size == 2' failed
const CHECK = new RegExp(`^(?<file>${_reading_c_c_family_js__WEBPACK_IMPORTED_MODULE_0__/* .PATH */ .gI}):(?<line>\\d+):[FE]:[^:]+:(?<test>[^:]+):\\d+: (?<text>.*)`);
// [  ERROR   ] --- 0x1 != 0x2
// [   LINE   ] --- test_list.c:12: error: Failure!
const CMOCKA = new RegExp(`^\\[ {3}LINE {3}\\] --- (?<file>${_reading_c_c_family_js__WEBPACK_IMPORTED_MODULE_0__/* .PATH */ .gI}):(?<line>\\d+): error: (?<text>.*)`);
const CMOCKA_REASON = '[  ERROR   ] --- ';
const RUNNING = /^\[ RUN {6}\] (?<test>.*)/;
const TEST_CASE = /^TEST CASE: +(?<test>.*)/;
/** How far above a failure the name of its test is looked for. */
const LOOK_BACK = 60;
function nameAbove(log, nameAt) {
    for (let at = -1; at >= -LOOK_BACK && log.line(at) !== undefined; at--) {
        const name = nameAt(at);
        if (name)
            return name;
    }
    return undefined;
}
const headedBy = (heading, log) => nameAbove(log, (at) => heading.exec(log.line(at) ?? '')?.groups?.test);
/** Catch2 prints the name under a rule of dashes, and the test's own place under a second one. */
const catchName = (log) => nameAbove(log, (at) => log.line(at - 1)?.startsWith('-----') && !log.line(at + 1)?.startsWith('.....') ? log.line(at) : undefined);
function textBelow(log) {
    const lines = [];
    for (let line = log.line(1); line && lines.length < _reading_c_c_family_js__WEBPACK_IMPORTED_MODULE_0__/* .MESSAGE_LINES */ .WC; line = log.line(1 + lines.length)) {
        if (/^\[[ =-][ =A-Z-]{9}\]|^={20}|^\S[^:]*:\d+:(?:\d+:)? (?:Fail|FAIL|error|warning)/.test(line))
            break;
        lines.push(line);
    }
    return lines;
}
function failure(groups, test, text, below = 0) {
    const { file = '' } = groups;
    if (!(0,_reading_c_c_family_js__WEBPACK_IMPORTED_MODULE_0__/* .isCFamily */ .ip)(file))
        return undefined;
    const reason = text.filter(Boolean).join('\n').trim() || 'Failure';
    const message = test ? `${test}: ${reason}` : reason;
    return {
        lines: 1 + below,
        findings: [{ ...(0,_reading_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .placeOf */ .$t)(groups), severity: 'error', message }],
    };
}
const readTestFailure = (line, log) => {
    const whole = (UNITY.exec(line) ?? CHECK.exec(line))?.groups;
    if (whole)
        return failure(whole, whole.test, [whole.text]);
    const cmocka = CMOCKA.exec(line)?.groups;
    if (cmocka) {
        const above = log.line(-1);
        const reason = above?.startsWith(CMOCKA_REASON) ? above.slice(CMOCKA_REASON.length) : cmocka.text;
        return failure(cmocka, headedBy(RUNNING, log), [reason]);
    }
    const google = GOOGLE_TEST.exec(line)?.groups;
    const doctest = DOCTEST.exec(line)?.groups;
    const groups = google ?? doctest ?? CATCH.exec(line)?.groups;
    if (!groups)
        return undefined;
    const test = google || doctest ? headedBy(google ? RUNNING : TEST_CASE, log) : catchName(log);
    const below = textBelow(log);
    return failure(groups, test, [groups.text, ...below], below.length);
};


/***/ }),

/***/ 69052:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: () => (/* binding */ sanitizer)
});

// EXTERNAL MODULE: ./src/match/reading/c/c-family.ts
var c_family = __webpack_require__(30578);
// EXTERNAL MODULE: ./src/match/reading/fields.ts
var fields = __webpack_require__(36549);
;// CONCATENATED MODULE: ./src/match/tools/c/native-frames.ts

// #1 0x55d0 in add(int, char*) /src/my list.c:12:9      ASan, MSan, UBSan
// #1 add /src/list.c:12 (app+0x1234) (BuildId: 5f)      TSan
const FRAME = /^\s*#\d+ (?:0x[\da-f]+ +(?:in )?)?(?<rest>.*)/;
const POSITION = /:(?<line>\d+)(?::(?<column>\d+))?(?= \(|$)/;
const PATH_START = / (?=\.{0,2}\/|[A-Za-z]:[\\/])/;
// The sanitizers' own sources and the C library's are printed as relative paths, which could pass for the project's.
const RUNTIME = /libsanitizer[\\/]|compiler-rt[\\/]|(?:^|\/)(?:sysdeps|csu|nptl|libio|stdio-common)\/|^\.\/(?:stdlib|assert|malloc|string)\//;
const isFrame = (line) => FRAME.test(line);
/** Where a path starts in `function path`, given that both may hold spaces. */
function startOfPath(text) {
    const rooted = text.search(PATH_START);
    if (rooted >= 0)
        return rooted + 1;
    const afterSignature = /\)(?: const)? (?=[^()]*$)/.exec(text);
    if (afterSignature)
        return afterSignature.index + afterSignature[0].length;
    return (text.includes('<') || text.startsWith('operator') ? text.lastIndexOf(' ') : text.indexOf(' ')) + 1;
}
/** The frame on a line of a sanitizer's stack, if it names a source line. */
function frameOf(line) {
    const rest = FRAME.exec(line)?.groups?.rest ?? '';
    const position = POSITION.exec(rest);
    if (!position)
        return [];
    const text = rest.slice(0, position.index);
    const start = startOfPath(text);
    const file = text.slice(start);
    return RUNTIME.test(file)
        ? []
        : [{ ...(0,fields/* placeOf */.$t)({ ...position.groups, file }), message: `in ${text.slice(0, start).trim()}` }];
}

// EXTERNAL MODULE: ./src/match/reading/c/symbols.ts
var symbols = __webpack_require__(20093);
;// CONCATENATED MODULE: ./src/match/tools/c/valgrind.ts



// ==4021== Invalid read of size 4
// ==4021==    at 0x109181: last (list.c:12)
// ==4021==    by 0x1091B2: main (main.c:5)
// ==4021==  Address 0x4a4e050 is 0 bytes after a block of size 16 alloc'd
const LINE = /^(?<prefix>==\d+==) (?<text>\S.*)/;
const valgrind_FRAME = /^ +(?:at|by) 0x[\dA-F]+: (?<rest>.*)/;
const SOURCE = /^(?<file>[^:]+):(?<line>\d+)\)$/;
const NO_PROBLEM = /still reachable|indirectly lost in|^Thread #\d+ (?:was created|is the)| Lock at /;
function valgrind_frameOf(text) {
    const rest = valgrind_FRAME.exec(text)?.groups?.rest ?? '';
    const start = rest.lastIndexOf(' (');
    const groups = SOURCE.exec(rest.slice(start + 2))?.groups;
    if (!groups || groups.file?.startsWith('vg_replace_'))
        return [];
    const name = rest.slice(0, start);
    const hints = (0,symbols/* symbolHints */.d)(groups.file, name === 'UnknownInlinedFun' ? [] : [name]);
    return [{ ...(0,fields/* placeOf */.$t)(groups), ...hints, nameOnly: true, message: `in ${name}` }];
}
/** Valgrind prints bare file names, so the C library's `malloc.c` looks like a file of the project. */
const isOfLibc = ({ message }) => /^in (?:_|\(below main\)|raise$|abort$|pthread_)/.test(message);
const readValgrind = (line, log) => {
    const { prefix, text } = LINE.exec(line)?.groups ?? {};
    if (!prefix || !text)
        return undefined;
    const isBody = (next) => next.startsWith(`${prefix}  `) && next.length > prefix.length + 2;
    const body = (0,fields/* linesWhile */.DX)(log, 1, isBody).map((next) => next.slice(prefix.length));
    const start = body.findIndex((next) => valgrind_FRAME.test(next));
    if (start < 0)
        return undefined;
    const lines = 1 + body.length;
    // A segmentation fault has just been reported as an invalid read or write.
    if (NO_PROBLEM.test(text) || body[0]?.includes('Access not within mapped'))
        return { lines, findings: [] };
    const after = body.findIndex((next, index) => index > start && !valgrind_FRAME.test(next));
    const end = after < 0 ? body.length : after;
    const causes = body.filter((next) => !valgrind_FRAME.test(next)).slice(0, 2);
    const framesOf = (part) => part
        .slice(0, c_family/* REMARKS */.Am)
        .flatMap(valgrind_frameOf)
        .filter((frame) => !isOfLibc(frame));
    const finding = {
        severity: text.includes('possibly lost') ? 'warning' : 'error',
        message: [text, ...causes.map((cause) => cause.trim())].join('\n'),
        trace: framesOf(body.slice(start, end)),
        notes: framesOf(body.slice(end)),
    };
    return { lines, findings: [finding] };
};

;// CONCATENATED MODULE: ./src/match/tools/c/sanitizer.ts




// ==4021==ERROR: AddressSanitizer: heap-use-after-free on address 0x6020 at pc 0x55d0 bp 0x7ffc sp 0x7ffc
// WARNING: ThreadSanitizer: data race (pid=4021)
const REPORT = /^(?:==[\w.=-]+== ?)?(?<severity>ERROR|WARNING): (?<tool>\w+Sanitizer|libFuzzer): (?<what>.*)/;
const PARTICULARS = / (?:on (?:unknown )?(?:address )?0x|at pc |\(pc |\(pid=)/;
const ACCESS = /^(?:READ|WRITE|Read|Write|Atomic \w+) of size \d+|^The signal is caused by .*|^Hint: .*/;
// Direct leak of 40 byte(s) in 1 object(s) allocated from:
const LEAK = /^(?<message>(?:Direct|Indirect) leak of .*) allocated from:$/;
// src/list.c:12:9: runtime error: signed integer overflow: ...
const UNDEFINED = new RegExp(`^(?<file>${c_family/* PATH */.gI}):(?<line>\\d+)(?::(?<column>\\d+))?: runtime error: (?<message>.*)`);
// app: src/list.c:12: int last(list*): Assertion `n > 0' failed.                    glibc
const GLIBC_ASSERT = new RegExp(`^(?:[^:]+: )?(?<file>${c_family/* PATH */.gI}):(?<line>\\d+): .*?(?<message>Assertion [\`'‘].*)`);
// Assertion failed: (n > 0), function last, file list.c, line 12.                   macOS, BSD, Windows
const BSD_ASSERT = /^(?<message>Assertion failed: .*?), file (?<file>[^,]+), line (?<line>\d+)\.?$/;
// Assertion failed: n > 0 (list.c: last: 12)                                        musl
const MUSL_ASSERT = /^(?<message>Assertion failed: .*) \((?<file>[^:()]+): [^:]+: (?<line>\d+)\)$/;
/** The most lines between a report's heading and its stack, or between two of its stacks. */
const GAP = 6;
function readStack(log, from) {
    const headings = [];
    for (let at = from; at < from + GAP; at++) {
        const line = log.line(at);
        if (line === undefined || line.startsWith('SUMMARY: ') || REPORT.test(line) || /:\d+: /.test(line))
            break;
        if (isFrame(line)) {
            const lines = (0,fields/* linesWhile */.DX)(log, at, isFrame);
            return { headings, frames: lines.slice(0, c_family/* REMARKS */.Am).flatMap(frameOf), end: at + lines.length };
        }
        if (line.trim())
            headings.push(line.trim().replace(/^==\d+==/, ''));
    }
    return undefined;
}
/** The first stack is the fault's. The others say where the memory was freed or allocated, or what raced with it. */
function readReport({ severity, tool, what = '' }, log) {
    if (what === 'detected memory leaks')
        return { lines: 1, findings: [] };
    const first = readStack(log, 1);
    const notes = [];
    let lines = first?.end ?? 1;
    for (let stack = first && readStack(log, lines); stack && notes.length < c_family/* REMARKS */.Am; stack = readStack(log, lines)) {
        const heading = stack.headings.at(-1) ?? '';
        if (LEAK.test(heading))
            break;
        notes.push(...stack.frames.slice(0, 3).map((frame) => ({ ...frame, message: `${heading} ${frame.message}` })));
        lines = stack.end;
    }
    // Addresses and process numbers differ from run to run, and would keep repeats of one fault apart.
    const [kind = what] = what.split(PARTICULARS, 1);
    const access = first?.headings.flatMap((heading) => ACCESS.exec(heading) ?? []) ?? [];
    const message = [`${tool}: ${kind}`, ...access].join('\n');
    return { lines, findings: [{ severity: (0,fields/* severityOf */.xJ)(severity), message, trace: first?.frames, notes }] };
}
function readLeak(message, log) {
    const stack = readStack(log, 1);
    const finding = { severity: 'error', message: `LeakSanitizer: ${message}`, trace: stack?.frames };
    return { lines: stack?.end ?? 1, findings: [finding] };
}
function readFault(groups, log) {
    const frames = (0,fields/* linesWhile */.DX)(log, 1, isFrame);
    const finding = {
        ...(0,fields/* placeOf */.$t)(groups),
        severity: 'error',
        message: groups.message ?? '',
        trace: frames.slice(0, c_family/* REMARKS */.Am).flatMap(frameOf),
    };
    // The innermost frame is the place of the fault over again.
    if (finding.trace?.[0]?.line === finding.line)
        finding.trace?.shift();
    return { lines: 1 + frames.length, findings: [finding] };
}
function assertionOf(line) {
    if (line.startsWith('Assertion failed: '))
        return BSD_ASSERT.exec(line) ?? MUSL_ASSERT.exec(line);
    return line.endsWith(' failed.') ? GLIBC_ASSERT.exec(line) : null;
}
const read = (line, log) => {
    const report = REPORT.exec(line)?.groups;
    if (report)
        return readReport(report, log);
    const leak = LEAK.exec(line)?.groups?.message;
    if (leak)
        return readLeak(leak, log);
    const fault = (UNDEFINED.exec(line) ?? assertionOf(line))?.groups;
    return fault ? readFault(fault, log) : readValgrind(line, log);
};
const sanitizer = {
    name: 'sanitizer',
    reads: 'The sanitizers, valgrind and failed `assert`s',
    aliases: ['sanitizers', 'asan', 'lsan', 'ubsan', 'tsan', 'msan', 'libfuzzer', 'valgrind', 'memcheck', 'assert'],
    cues: {
        afterColon: / (?:[A-Z][A-Za-z]{3,16}Sanitizer:|runtime error: |Assertion [`'‘f]|(?:Direct|Indirect) leak|==\d)/,
        lineStart: /==\d+==|(?:Direct|Indirect) leak of |Assertion failed: /,
    },
    reader: () => read,
};


/***/ }),

/***/ 13772:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  b: () => (/* binding */ goTest)
});

// EXTERNAL MODULE: ./src/text/cut.ts
var cut = __webpack_require__(83147);
// EXTERNAL MODULE: ./src/match/reading/closing-line.ts
var closing_line = __webpack_require__(18848);
// EXTERNAL MODULE: ./src/match/reading/fields.ts
var fields = __webpack_require__(36549);
// EXTERNAL MODULE: ./src/match/reading/message-text.ts
var message_text = __webpack_require__(81173);
;// CONCATENATED MODULE: ./src/match/tools/go/go-crash.ts


const CRASH = /^(?:panic: |fatal error: |SIG[A-Z]+: )/;
const GOROUTINE = /^(?:goroutine \d+ .*\]:|runtime stack:)$/;
// 	/app/tax/tax.go:4 +0x1a, under the name of the function
const FRAME = /^\s+(?<file>\S.*?\.(?:go|s)):(?<line>\d+)(?: \+0x\w+| fp=.*| \+0x\w+ fp=.*)?$/;
const BETWEEN_FRAMES = /^(?:$|created by |\.\.\..*elided)/;
const FAILED_TEST = /^ *--- FAIL: (?<test>\S+)/;
const RACE_END = '==================';
function framesOf(stack) {
    const frames = [];
    for (const [index, line] of stack.entries()) {
        const groups = FRAME.exec(line)?.groups;
        const name = stack[index - 1]?.trim().replace(/\([^()]*\)$/, '') ?? '';
        if (!groups || /^(?:created by )?(?:runtime\.|testing\.|panic$)/.test(name))
            continue;
        // Under -trimpath a path starts with the module's name, of which the repository knows nothing.
        const inModule = /^[\w-]+\.[\w.-]+\/[^@]+$/.test(groups.file ?? '') ? groups.file?.split('/') : undefined;
        const own = inModule && { spellings: inModule.slice(-1), within: inModule.slice(0, -1).join('/') };
        frames.push({ ...(0,fields/* placeOf */.$t)(groups), ...own, message: name.startsWith('created by') ? name : `in ${name}` });
        if (frames.length === message_text/* MAX_FRAMES */.Wi)
            break;
    }
    return frames;
}
/** Every goroutine's stack: after a timeout or a deadlock the first need not be ours. */
function stacksAt(log, from) {
    const lines = [];
    for (let line = log.line(from); line !== undefined; line = log.line(from + lines.length)) {
        const next = log.line(from + lines.length + 1) ?? '';
        if (GOROUTINE.test(line) || BETWEEN_FRAMES.test(line) || FRAME.test(line) || FRAME.test(next))
            lines.push(line);
        else
            break;
    }
    return lines;
}
function readPanic(line, log) {
    const more = [];
    for (let next = log.line(1); !GOROUTINE.test(next ?? ''); next = log.line(1 + more.length)) {
        if (next === undefined || CRASH.test(next) || more.length > 100)
            return undefined;
        more.push(next);
    }
    const stack = stacksAt(log, 1 + more.length);
    const test = FAILED_TEST.exec(log.line(-1) ?? '')?.groups?.test;
    const first = line.replace(/ \[recovered[^[]*\]$/, '');
    const text = [test ? `${test}: ${first}` : first, ...more.filter((next) => next.trim() !== first)];
    return {
        lines: 1 + more.length + stack.length,
        findings: [{ severity: 'error', message: (0,message_text/* paragraph */.FY)(text), trace: framesOf(stack) }],
    };
}
function readRace(log) {
    const report = (0,fields/* linesWhile */.DX)(log, 1, (line) => /^(?:$| {2}|[A-Z][a-z]+ .*:$)/.test(line));
    const accesses = report.filter((line) => / at 0x\w{1,16} by /.test(line));
    // Addresses and goroutine numbers differ from run to run, and would keep repeats apart.
    const kinds = accesses.map((line) => line.slice(0, line.indexOf(' at 0x')).toLowerCase());
    return {
        lines: 1 + report.length + (log.line(1 + report.length) === RACE_END ? 1 : 0),
        findings: [
            { severity: 'error', message: `DATA RACE: ${kinds.slice(0, 2).join(' and ')}`, trace: framesOf(report) },
        ],
    };
}
/** Reads a panic, a fatal error of the runtime or a report of the race detector. */
function readCrash(line, log) {
    if (line === 'WARNING: DATA RACE')
        return readRace(log);
    return CRASH.test(line) ? readPanic(line, log) : undefined;
}

;// CONCATENATED MODULE: ./src/match/tools/go/go-logging.ts
// `t.Log` and `t.Error` print alike, so only the source tells a failure from a remark.
const LOGS = /\.(?:Log|Skip)f?\(|^\s*(?:log|debug|trace)f?\(/;
const FAILS = /\b(?:t|b|tb)\.(?:Error|Fatal)/;
const BARE_FAIL = /\.Fail(?:Now)?\(\)/;
// start(t, …) or s := start(t)
const HELPER_CALL = /^\s*(?:defer |[\w, ]{1,80}:?= )?(?<name>\w+)\((?:t|b|tb)\b/;
// A helper that hands its `t` on may fail through whatever gets it.
const MAY_FAIL = /\.(?:Error|Fatal)f?\([^)]|\.Fail|[(,] ?(?:t|b|tb)[,)]/;
const LINES_TO_FAIL = 4;
const MOST_SEARCHED = 5000;
function helperOnlyLogs(lines, name) {
    const near = lines.slice(0, MOST_SEARCHED);
    const start = near.findIndex((text) => text.startsWith(`func ${name}(`));
    if (start < 0)
        return false;
    const end = near.findIndex((text, index) => index >= start && /^(?:func .*)?\}\s*$/.test(text));
    const body = near.slice(start, end + 1);
    return body.some((text) => LOGS.test(text)) && !body.some((text) => MAY_FAIL.test(text));
}
/** Whether a line of a test only logs, by itself or through a helper in the same file. */
function onlyLogs(lines, line) {
    const text = lines[line - 1] ?? '';
    // A logged line is the failure's message if a bare `t.Fail()` follows it.
    if (FAILS.test(text) || lines.slice(line - 1, line - 1 + LINES_TO_FAIL).some((next) => BARE_FAIL.test(next))) {
        return false;
    }
    const helper = HELPER_CALL.exec(text)?.groups?.name;
    return LOGS.test(text) || (helper !== undefined && helperOnlyLogs(lines, helper));
}

;// CONCATENATED MODULE: ./src/match/tools/go/go-test.ts






//     cart_test.go:14: total = 1
const ENTRY = /^(?<indent>[ \t]+)(?:Test\S*: )?(?<file>(?:[A-Za-z]:)?[^\s:][^:]*\.go):(?<line>\d+):(?: (?<text>.*))?$/;
// `--- FAIL: TestTotal (0.00s)`, `=== RUN   TestTotal`, or gotestsum's `=== FAIL: cart TestTotal (0.00s)`
const HEADING = /^(?<indent>[ \t]*)(?:--- (?<result>[A-Z]+):|=== (?<summary>FAIL|SKIP): (?<folder>\S+)|=== (?:RUN|CONT|NAME|PAUSE)) +(?<test>\S+)/;
// FAIL	example.com/shop/cart	0.027s
const PACKAGE_END = /^(?:FAIL|ok +)\t(?<path>[^\t]+)/;
// 	Error Trace:	/app/cart_test.go:10, and its callers below it
const TESTIFY_FRAME = /^\s*(?:Error Trace:\s+)?(?<file>\S.*\.go):(?<line>\d+)$/;
const INDENT = 4;
const MOST_TESTS = 200;
const MOST_ENTRIES = 20;
const LONGEST_KEPT = 4096;
/** Testify repeats the place and the test's name around its message. */
function withoutTestifyFrame(lines) {
    const start = lines.findIndex((line) => /^\s*Error:\s/.test(line));
    if (start < 0 || !TESTIFY_FRAME.test(lines[start - 1] ?? ''))
        return lines;
    return lines
        .slice(start)
        .filter((line) => !/^\tTest: +\t/.test(line))
        .map((line) => line.replace(/^\t(?:Error:|Messages:)? *\t/, ''));
}
function readEntry(groups, log) {
    const { indent = '', text = '' } = groups;
    const deeper = (line) => line.startsWith(`${indent}    `) || line.startsWith(`${indent}\t`);
    const more = (0,fields/* linesWhile */.DX)(log, 1, (line) => deeper(line) && !HEADING.test(line));
    const lines = withoutTestifyFrame(more.map((line) => line.slice(indent.length).replace(/^ {4}/, '')));
    return { lines: 1 + more.length, entry: { ...(0,fields/* placeOf */.$t)(groups), message: (0,message_text/* paragraph */.FY)([text, ...lines]) } };
}
/** The nearest heading above, unless an earlier entry or the end of a package comes first. */
function headingAbove(log) {
    for (let offset = -1, line = log.line(offset); line !== undefined; line = log.line(--offset)) {
        if (PACKAGE_END.test(line))
            return undefined;
        if (ENTRY.test(line))
            break;
        const groups = HEADING.exec(line)?.groups;
        if (groups)
            return groups;
    }
    return 'as before';
}
/** Under -v a test's lines come before its result, so they are kept until it is known to have failed. */
class TestRun {
    kept = new Map();
    packagePath = new closing_line/* ClosingLine */.a((line) => PACKAGE_END.exec(line)?.groups?.path);
    failedAtDepth = new Map();
    heading;
    read(line, log) {
        const entry = ENTRY.exec(line)?.groups;
        if (entry)
            return this.onEntry(entry, log);
        const heading = HEADING.exec(line)?.groups;
        if (heading?.result === 'FAIL')
            return this.onFailure(heading, log);
        if (PACKAGE_END.test(line)) {
            this.kept.clear();
            this.packagePath.forget();
            this.heading = undefined;
        }
        return readCrash(line, log);
    }
    onEntry(groups, log) {
        const above = headingAbove(log);
        if (above !== 'as before')
            this.heading = above;
        if (!this.heading)
            return undefined;
        const { result, summary, folder, test = '', indent = '' } = this.heading;
        const { lines, entry } = readEntry(groups, log);
        if (!result && !summary)
            this.keep(test, entry);
        if ((result ?? summary) !== 'FAIL')
            return { lines, findings: [] };
        // A test's line may follow its subtests, one step deeper than its own heading.
        const depth = groups.indent?.length ?? 0;
        const name = depth > indent.length ? test : (this.failedAtDepth.get(depth - INDENT) ?? test);
        return { lines, findings: this.failures(name, [entry], folder ?? this.packagePath.ahead(log)) };
    }
    onFailure({ test = '', indent = '' }, log) {
        this.failedAtDepth.set(indent.length, test);
        const entries = this.kept.get(test);
        this.kept.delete(test);
        if (entries)
            return { lines: 1, findings: this.failures(test, entries, this.packagePath.ahead(log)) };
        const next = log.line(1) ?? '';
        const isToldBelow = next.startsWith('panic: ') || (next.startsWith(indent) && /^\s/.test(next.slice(indent.length)));
        if (isToldBelow)
            return { lines: 1, findings: [] };
        // An example prints what it got and what it wants.
        const output = next === 'got:' ? (0,fields/* linesWhile */.DX)(log, 1, (line) => !/^(?:FAIL|--- |=== )/.test(line)) : [];
        const message = (0,message_text/* paragraph */.FY)([`${test} failed`, ...output]);
        return { lines: 1 + output.length, findings: [{ severity: 'error', message }] };
    }
    keep(test, entry) {
        const entries = this.kept.get(test) ?? [];
        // A piece of a string keeps the whole window of log alive; a copy does not.
        entries.push(structuredClone({ ...entry, message: entry.message.slice(0, LONGEST_KEPT) }));
        if (entries.length > MOST_ENTRIES)
            entries.shift();
        if (entries.length === 1)
            this.kept.set((0,cut/* detached */.ht)(test), entries);
        if (this.kept.size > MOST_TESTS)
            this.kept.delete(this.kept.keys().next().value ?? '');
    }
    failures(test, entries, within) {
        // The race detector has made its own report, at the right place.
        return entries
            .filter(({ message }) => !message.startsWith('race detected during execution'))
            .map((entry) => ({
            ...entry,
            within,
            severity: 'error',
            message: `${test}: ${entry.message}`,
            unlessSource: onlyLogs,
        }));
    }
}
const goTest = {
    name: 'go-test',
    reads: 'Test failures, panics and races',
    aliases: ['gotest', 'testify', 'gotestsum', 'go-panic', 'go-race'],
    cues: {
        lineStart: /[ \t]{0,40}--- FAIL: |FAIL\t|ok {2}\t|panic: |fatal error: |SIG[A-Z]+: |WARNING: DATA RACE/,
        afterColon: /(?<=\.go:)\d+:/,
    },
    reader() {
        const run = new TestRun();
        return (line, log) => run.read(line, log);
    },
};


/***/ }),

/***/ 89959:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bA: () => (/* binding */ readStack),
/* harmony export */   i9: () => (/* binding */ PLATFORM),
/* harmony export */   sp: () => (/* binding */ packageFolders)
/* harmony export */ });
/* harmony import */ var _reading_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36549);
/* harmony import */ var _reading_message_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81173);


// 	at app//com.acme.Price.each(Price.java:5). JUnit's console leaves out the `at`.
const FRAME = /^\s+(?:at )?(?:[\w.@-]*\/){0,2}(?<method>[\p{L}\w$]+\.[^(]+)\((?:(?<file>[^():]+\.\w+)(?::(?<line>\d+))?|Native Method|Unknown Source)\)(?: ~?\[.*\])?$/u;
const ELIDED = /^\s+(?:\.\.\. ?\d+ |\[\.\.\.\]$)/;
const CAUSE = /^\s*(?<kind>Caused by|Suppressed): /;
const PLATFORM = /^(?:javax?|jdk|sun|com\.sun|kotlinx?|scala|groovy|junit|worker|org\.(?:junit|opentest4j|testng|hamcrest|assertj|mockito|gradle|codehaus|apache\.(?:maven|tools)))\./;
const LONGEST_MESSAGE = 500;
/** The folders that the package of a class, or of a method's class, stands for. */
function packageFolders(name) {
    const segments = name.split('.');
    const type = segments.findIndex((segment) => /^[A-Z]/.test(segment));
    return segments.slice(0, type < 0 ? -2 : type);
}
function traceOf(chain) {
    // An assertion is at fault where it stands; any other exception, where its first cause was thrown.
    const ordered = /Assertion|ComparisonFailure/.test(chain[0]?.text[0] ?? '') ? chain : chain.toReversed();
    const frames = ordered.flatMap((thrown) => thrown.frames).filter(({ line }) => line);
    const own = frames.filter(({ method = '' }) => !PLATFORM.test(method));
    const organisation = (method = '') => packageFolders(method).slice(0, 2).join('.');
    const ours = organisation(own.at(-1)?.method);
    return (own.length > 0 ? own : frames).slice(0, _reading_message_text_js__WEBPACK_IMPORTED_MODULE_0__/* .MAX_FRAMES */ .Wi).map(({ method = '', file = '', line }) => ({
        ...(0,_reading_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .placeOf */ .$t)({ file: [...packageFolders(method), file].join('/'), line }),
        // Folders need not mirror packages, but a bare name is safe only for code akin to the test or `main` that ran it.
        spellings: own.length > 0 && organisation(method) === ours ? [file] : undefined,
        message: `in ${method}`,
    }));
}
/**
 * Reads an exception and its causes. `first` is its first line, which stands `from` lines below the cued one.
 * The text may run on for many lines, so `endsText` says where to give up looking for frames.
 */
function readStack(log, from, first, endsText) {
    let current = { text: [first], frames: [] };
    const chain = [current];
    let end = from + 1;
    let pending = [];
    for (let offset = end, line = log.line(offset); line !== undefined; line = log.line(++offset)) {
        const frame = FRAME.exec(line)?.groups;
        const cause = CAUSE.exec(line)?.groups;
        if (frame || ELIDED.test(line)) {
            current.text.push(...pending);
            if (frame)
                current.frames.push(frame);
        }
        else if (cause) {
            current = { text: [line.trim()], frames: [] };
            if (cause.kind === 'Caused by')
                chain.push(current);
        }
        else if (current.frames.length === 0 && end > offset - LONGEST_MESSAGE && !endsText.test(line)) {
            pending.push(line);
            continue;
        }
        else if (line === '' && /^ +Caused by:$/.test(log.line(offset + 1) ?? '')) {
            // Gradle sets a cause apart, and gives its text on the next line.
            offset += 2;
            current = { text: [`Caused by: ${log.line(offset)?.trim()}`], frames: [] };
            chain.push(current);
        }
        else
            break;
        pending = [];
        end = offset + 1;
    }
    const text = chain.flatMap((thrown) => thrown.text).filter((line) => line.trim() !== '');
    return { lines: end, message: (0,_reading_message_text_js__WEBPACK_IMPORTED_MODULE_0__/* .paragraph */ .FY)(text), trace: traceOf(chain) };
}


/***/ }),

/***/ 33388:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ ownFirst),
/* harmony export */   q: () => (/* binding */ phpunitReader)
/* harmony export */ });
/* harmony import */ var _reading_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36549);
/* harmony import */ var _reading_message_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81173);


// There were 2 failures:, or 1 test triggered 2 PHP warnings:
const LIST = /^(?:There w(?:as|ere)|\d+ tests? triggered) (?<count>\d+) (?<kind>[A-Za-z ]+):$/;
// 1) CartTest::testAdd, or 1) /src/a.php:3
const ENTRY = /^\d+\) (?<title>.+)$/;
const FRAME = /^(?<file>(?:[A-Za-z]:|phar:)?[^\s:][^:]*\.(?:phpt?|inc|phtml)):(?<line>\d+)$/;
const END = /^(?:--$|(?:FAILURES|ERRORS|WARNINGS)!|OK[, ]|Tests: \d)/;
// --testdox sets the details of " ✘ Adds" behind a bar.
const TESTDOX_MARGIN = /^ +[│┐├╵┴] ?/;
/** Composer installs dependencies inside the project, so their frames go last. */
function ownFirst(frames) {
    const isVendored = ({ file }) => /(?:^|[\\/])vendor[\\/]/.test(file ?? '');
    return [...frames.filter((frame) => !isVendored(frame)), ...frames.filter(isVendored)].slice(0, _reading_message_text_js__WEBPACK_IMPORTED_MODULE_0__/* .MAX_FRAMES */ .Wi);
}
/** Undefined for skipped and incomplete tests. */
function severityOfList(kind) {
    if (/error|failure/.test(kind))
        return 'error';
    if (/warning|risky|deprecation/.test(kind))
        return 'warning';
    return kind.includes('notice') ? 'notice' : undefined;
}
function findingOf(title, body, severity) {
    const trace = [title, ...body].flatMap((line) => {
        const frame = FRAME.exec(line.trim())?.groups;
        return frame ? [{ ...(0,_reading_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .placeOf */ .$t)(frame), message: 'called from here' }] : [];
    });
    const text = (0,_reading_message_text_js__WEBPACK_IMPORTED_MODULE_0__/* .paragraph */ .FY)((0,_reading_message_text_js__WEBPACK_IMPORTED_MODULE_0__/* .before */ .gM)(body, (line) => FRAME.test(line) || line === 'Triggered by:'));
    const message = (0,_reading_message_text_js__WEBPACK_IMPORTED_MODULE_0__/* .titled */ .dJ)(FRAME.test(title) ? undefined : title, text);
    return { severity, message, trace: ownFirst(trace), tentative: severity !== 'error' };
}
function readTestdox(line, log) {
    if (!line.startsWith(' ✘ '))
        return undefined;
    const body = (0,_reading_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .linesWhile */ .DX)(log, 1, (next) => TESTDOX_MARGIN.test(next)).map((next) => next.replace(TESTDOX_MARGIN, ''));
    if (body.length === 0)
        return undefined;
    return { lines: 1 + body.length, findings: [findingOf(line.slice(3), body, 'error')] };
}
function readEntry(log, from, severity) {
    const title = ENTRY.exec(log.line(from) ?? '')?.groups?.title;
    // JUnit has the same list, with names like add(com.acme.CartTest).
    if (!title || /^[^:]+\([\w.$]+\)$/.test(title))
        return undefined;
    const body = (0,_reading_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .linesWhile */ .DX)(log, from + 1, (next) => !ENTRY.test(next) && !END.test(next) && !LIST.test(next));
    const finding = severity && findingOf(title, body, severity);
    const isPhp = finding && (finding.trace?.length || /::|^[\w\\]+$/.test(title));
    return { lines: 1 + body.length, findings: isPhp ? [finding] : [] };
}
function phpunitReader() {
    // A list is read from its heading. What lies beyond a matcher's reach is picked up at the next entry.
    let awaited = 0;
    let severity;
    return (line, log) => {
        const list = LIST.exec(line)?.groups;
        if (list) {
            awaited = log.line(1) === '' ? Number(list.count) : 0;
            severity = severityOfList(list.kind ?? '');
        }
        const start = list ? 2 : 0;
        const match = { lines: start, findings: [] };
        for (; awaited > 0; awaited--) {
            const entry = readEntry(log, match.lines, severity);
            if (!entry)
                break;
            match.lines += entry.lines;
            match.findings.push(...entry.findings);
        }
        return match.lines > start ? match : readTestdox(line, log);
    };
}


/***/ }),

/***/ 46480:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ readReport)
/* harmony export */ });
/* harmony import */ var _reading_fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36549);
/* harmony import */ var _reading_message_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81173);
/* harmony import */ var _reading_python_python_traceback_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79732);
/* harmony import */ var _python_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57611);




// a.py:3: in run, above its source; or a.py:3: ValueError, below it
const FRAME = /^(?<file>(?:[A-Za-z]:)?[^\s:<>][^:=]*):(?<line>\d+)(?::(?: (?<words>in \S+|[\w.]*))?)?$/;
// file a.py, line 3: who asked for a fixture that does not exist
const REQUESTER = /^file (?<file>.+), line (?<line>\d+)$/;
const CAPTURED = /^-+ (?:Captured |generated |coverage: )/;
const isExplanation = (line) => line === 'E' || line.startsWith('E  ');
/** The frames of one exception in the long and short styles, innermost first. */
function framesOf(lines) {
    const frames = [];
    let marked;
    for (const [index, line] of lines.entries()) {
        const frame = (FRAME.exec(line) ?? REQUESTER.exec(line))?.groups;
        const below = lines[index + 1];
        if (line.startsWith('>   '))
            marked = line.slice(1).trim();
        else if (isExplanation(line)) {
            // The place of a syntax error is part of its text.
            const unparsed = (0,_reading_python_python_traceback_js__WEBPACK_IMPORTED_MODULE_1__/* .frameOf */ .Dm)(line.slice(1), undefined);
            if (unparsed?.message === 'does not parse')
                frames.push(unparsed);
        }
        else if (frame && /[\\/.]/.test(frame.file ?? '')) {
            const short = frame.words?.startsWith('in ') ? frame.words : undefined;
            // In the long style the frame that compiled the file follows the syntax error's own place.
            const position = !short && frames.at(-1)?.message === 'does not parse' ? -1 : frames.length;
            const source = short ? below?.trim() : frame.words === undefined ? undefined : marked;
            frames.splice(position, 0, { ...(0,_reading_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .placeOf */ .$t)(frame), source, message: short ?? 'called from here' });
            marked = undefined;
        }
    }
    return frames.reverse();
}
function explanationOf(lines) {
    const explanation = lines.filter(isExplanation).map((line) => line.slice(1));
    const syntaxError = explanation.findIndex((line) => /^ +(?:Syntax|Indentation|Tab)Error: /.test(line));
    if (explanation.length > 0)
        return (0,_reading_message_text_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraph */ .FY)(explanation.slice(Math.max(0, syntaxError)));
    // A doctest has numbered source in place of marked lines, and `pytest.fail` may have only its text.
    return (0,_reading_message_text_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraph */ .FY)(lines.filter((line) => !FRAME.test(line) && !/^(?:\d{3,} |\[gw\d+\] )/.test(line)));
}
/** Reads the report on one test, in any style of traceback. The trace is empty if the report has no frames. */
function readReport(title, body) {
    const report = (0,_reading_message_text_js__WEBPACK_IMPORTED_MODULE_3__/* .before */ .gM)(body, (line) => CAPTURED.test(line));
    const native = report.some(isExplanation) ? -1 : report.findIndex((line) => _reading_python_python_traceback_js__WEBPACK_IMPORTED_MODULE_1__/* .TRACEBACK */ .x4.test(line));
    if (native >= 0) {
        const { end, finding } = (0,_python_js__WEBPACK_IMPORTED_MODULE_0__/* .readException */ .c)({ line: (offset) => report[offset] }, native);
        const rest = (0,_reading_message_text_js__WEBPACK_IMPORTED_MODULE_3__/* .before */ .gM)(report.slice(end), (line) => FRAME.test(line));
        const trace = [...framesOf(report.slice(end)), ...(finding?.trace ?? [])];
        if (finding)
            return { ...finding, trace, message: (0,_reading_message_text_js__WEBPACK_IMPORTED_MODULE_3__/* .titled */ .dJ)(title, (0,_reading_message_text_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraph */ .FY)([finding.message, ...rest])) };
    }
    const link = report.findLastIndex((line) => _reading_python_python_traceback_js__WEBPACK_IMPORTED_MODULE_1__/* .CHAIN_LINK */ .hj.test(line));
    const last = report.slice(link + 1);
    const trace = [...framesOf(last), ...framesOf(report.slice(0, link + 1))].slice(0, _reading_message_text_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_FRAMES */ .Wi);
    return { severity: 'error', message: (0,_reading_message_text_js__WEBPACK_IMPORTED_MODULE_3__/* .titled */ .dJ)(title, explanationOf(last)), trace };
}


/***/ }),

/***/ 57611:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  H: () => (/* binding */ python),
  c: () => (/* binding */ readException)
});

// EXTERNAL MODULE: ./src/match/reading/fields.ts
var fields = __webpack_require__(36549);
// EXTERNAL MODULE: ./src/match/reading/message-text.ts
var message_text = __webpack_require__(81173);
// EXTERNAL MODULE: ./src/match/reading/python/python-traceback.ts
var python_traceback = __webpack_require__(79732);
;// CONCATENATED MODULE: ./src/match/tools/python/python-logged.ts
// ERROR:root:text, or the level after a time, a name or a bracket
const CALM_RECORD = /^.{0,80}?\b(?:DEBUG|INFO)\b/;
const ALARMED_RECORD = /^.{0,80}?\b(?:DEBUG|WARN(?:ING)?|ERROR)\b/;
const TEST_PASSED = /^(?:ok$|PASSED\b|\.+$)/;
const RUN_FAILED = /\*\*\* |^npm (?:ERR!|error)|\bexit(?:ed|ing)?\b(?!\D*\b0\b)|\b(?:abort|fatal|critical)|^error: /i;
const TEST_FAILED = /\bFAILED\b|\*\*\*Failed/;
// The frames that a program or a thread starts in, and the place of a syntax error
const ENTRY = /, line \d+(?:, in (?:<module>|_run_module_as_main|_bootstrap(?:_inner)?))?$/;
const LINES_AFTER = 3;
const LINES_READ_ON = 12;
/**
 * Whether a traceback, which ends before line `end`, is of an exception that the program caught and outlived.
 * Python lists the frames from the one that caught it, so that of an uncaught one reaches the program's start.
 */
function isOnlyLogged(log, heading, end) {
    const after = Array.from({ length: LINES_AFTER }, (_, index) => log.line(end + index) ?? '').filter(Boolean);
    const [next] = after;
    if (next === undefined)
        return false;
    const traceback = Array.from({ length: end }, (_, offset) => log.line(offset) ?? '');
    if (traceback.some((line) => ENTRY.test(line))) {
        const isInRecord = ALARMED_RECORD.test(log.line(heading - 1) ?? '');
        return isInRecord && (TEST_PASSED.test(next) || (CALM_RECORD.test(next) && !RUN_FAILED.test(next)));
    }
    return TEST_PASSED.test(next) || !after.some((line) => RUN_FAILED.test(line) || TEST_FAILED.test(line));
}
/** The source, from the outermost frame on, of a `try` whose handler prints the exception and carries on. */
function loggingHandler(exception) {
    const name = /^(?:\w+\.)*(\w*)/.exec(exception)?.[1];
    const restOfTry = String.raw `[ \t].*\n(?:(?!\s*(?:try|def|except)\b)(?:[ \t].*)?\n)*`;
    const handler = String.raw `[ \t]*except(?::| .*\b(?:(?:Base)?Exception|OSError|${name})\b)`;
    const givesUp = String.raw `[\s\S]*\b(?:raise|_?exit|return (?:-?[1-9]|False))`;
    const prints = String.raw `(?:.*\n){0,3}.*(?:\.exception\(|print_exc|format_exc|exc_info=)`;
    return new RegExp(`^${restOfTry}(?=${handler})(?!${givesUp})${prints}`);
}
/** Lets the source say what the log cannot: a script's top level may catch an exception too. */
function checkedAgainstHandler(frames, exception) {
    const outermost = frames.at(-1);
    const unlessSource = (lines, line) => {
        const source = lines.slice(line - 1, line - 1 + LINES_READ_ON).join('\n');
        return loggingHandler(exception).test(source);
    };
    return outermost ? frames.with(-1, { ...outermost, unlessSource }) : frames;
}

;// CONCATENATED MODULE: ./src/match/tools/python/python.ts




// a.py:3: DeprecationWarning: text, indented in pytest's summary
const WARNING = /^ *(?<file>(?:[A-Za-z]:)?[^\s:][^:]*):(?<line>\d+): (?<code>(?:[A-Z]\w*)?Warning): (?<message>.*)$/;
// Sorry: IndentationError: text (a.py, line 3), from compileall
const SORRY = /^Sorry: (?<message>\w+Error: .*) \((?<file>[^(]+), line (?<line>\d+)\)$/;
// FAIL: test_add (tests.Calc.test_add), between two rules
const UNITTEST = /^(?:FAIL|ERROR): (?<name>.+)$/;
const RULE = /^(?:={70}|-{70})$/;
const MAX_CHAIN_GAP = 50;
/** The offset of the traceback that this one led to, if any. The lines between are the rest of its message. */
function nextInChain(log, from) {
    for (let offset = from; offset < from + MAX_CHAIN_GAP; offset++) {
        const line = log.line(offset);
        if (line === undefined || python_traceback/* TRACEBACK */.x4.test(line) || line.startsWith('  File "'))
            break;
        if (python_traceback/* CHAIN_LINK */.hj.test(line.trimStart()) && python_traceback/* TRACEBACK */.x4.test(log.line(offset + 2) ?? ''))
            return offset + 2;
    }
    return undefined;
}
/** Reads a chain of tracebacks as one problem: the last exception, with its causes as notes. */
function readException(log, from) {
    const causes = [];
    for (let start = from;;) {
        const { exception, frames, end: boxStart } = (0,python_traceback/* readTraceback */.N)(log, start);
        const { end, members } = (0,python_traceback/* readGroupMembers */.bw)(log, boxStart);
        const next = exception ? nextInChain(log, end) : undefined;
        if (next === undefined) {
            if (!exception)
                return { end };
            const message = (0,message_text/* paragraph */.FY)([exception, ...members.map((member) => `  ${member.message}`)]);
            const placed = members.filter(({ file }) => file);
            // A task group wraps even a single failure, and the group's own frames then only show who waited for it.
            const [inner, others] = members.length === 1 ? [placed, []] : [[], placed];
            const notes = [...others, ...causes.reverse()].slice(0, message_text/* MAX_FRAMES */.Wi);
            return { end, finding: { severity: 'error', message, trace: [...inner, ...frames], notes } };
        }
        causes.push({ ...frames[0], message: `after ${exception}` });
        start = next;
    }
}
/** Nothing marks the end of a message, so more lines are taken only where its first line or its source promises them. */
function restOfMessage({ message, trace }, log, from) {
    const isText = (next) => !(0,message_text/* isBlank */.z3)(next) && !python_traceback/* TRACEBACK */.x4.test(next);
    if (message.trimEnd().endsWith(':'))
        return (0,fields/* linesWhile */.DX)(log, from, isText);
    const [, ...written] = trace?.[0]?.source?.split('\\n') ?? [];
    // A line is known by its start, up to the first placeholder or quote.
    const starts = written.map((text) => /^[^{%"'\\]*/.exec(text)?.[0] ?? '');
    return (0,fields/* linesWhile */.DX)(log, from, (next) => {
        const start = starts.shift() ?? '';
        return !(0,message_text/* isBlank */.z3)(start) && next.startsWith(start) && isText(next);
    });
}
function readCrash(line, log) {
    const { end, finding } = readException(log, 0);
    // The heading may end a line that the program had begun.
    const heading = python_traceback/* TRACEBACK */.x4.test(line) ? 0 : log.line(-1)?.endsWith('(most recent call last):') ? -1 : undefined;
    // Without a heading, only a syntax error is a problem: the rest is a stack that a program chose to print.
    if (!finding || !(heading !== undefined || /^(?:Syntax|Indentation|Tab)Error/.test(finding.message))) {
        return { lines: Math.max(1, finding ? end - 1 : end), findings: [] };
    }
    const rest = restOfMessage(finding, log, end);
    finding.message = (0,message_text/* paragraph */.FY)([finding.message, ...rest]);
    const lines = end + rest.length;
    if (log.line(-1)?.startsWith('Exception ignored ')) {
        return { lines, findings: [{ ...finding, severity: 'warning', tentative: true }] };
    }
    const { trace = [], message } = finding;
    if (heading !== undefined && isOnlyLogged(log, heading, lines))
        return { lines, findings: [] };
    return { lines, findings: [{ ...finding, trace: checkedAgainstHandler(trace, message) }] };
}
function readUnittest(name, log) {
    const rule = [1, 2].find((offset) => RULE.test(log.line(offset) ?? ''));
    if (!rule || !RULE.test(log.line(-1) ?? ''))
        return undefined;
    const body = (0,fields/* linesWhile */.DX)(log, rule + 1, (line) => !RULE.test(line));
    const start = body.findIndex((line) => python_traceback/* TRACEBACK */.x4.test(line));
    const { end, finding } = readException({ line: (offset) => body[offset] }, Math.max(0, start));
    const text = (0,message_text/* paragraph */.FY)(finding ? [finding.message, ...body.slice(end)] : body);
    return { lines: rule + 1 + body.length, findings: [{ ...finding, severity: 'error', message: (0,message_text/* titled */.dJ)(name, text) }] };
}
/** Reads `File "a.py", line 3, in run` and the failed example below it. */
function readDoctest(line, log) {
    const place = log.line(1) === 'Failed example:' ? (0,python_traceback/* frameOf */.Dm)(line, undefined) : undefined;
    if (!place)
        return undefined;
    const body = (0,fields/* linesWhile */.DX)(log, 1, (next) => /^(?: {4}|Failed example:|Expected|Got|Exception raised:|Differences)/.test(next));
    const raised = body.indexOf('Exception raised:');
    const { finding } = raised < 0 ? {} : readException({ line: (offset) => body[offset] }, raised + 1);
    const message = (0,message_text/* paragraph */.FY)(finding ? [...body.slice(0, raised), finding.message] : body);
    return { lines: 1 + body.length, findings: [{ ...place, severity: 'error', message }] };
}
/** Reads the dump of faulthandler, which lists each thread with its innermost frame first. */
function readFatalError(line, log) {
    const dump = (0,fields/* linesWhile */.DX)(log, 1, (next) => /^(?:$| {2}|Current thread |Thread 0x|Stack \(|Python runtime)/.test(next));
    const current = dump.findIndex((next) => next.startsWith('Current thread '));
    const trace = dump.slice(current + 1).flatMap((next) => (0,python_traceback/* frameOf */.Dm)(next, undefined) ?? []);
    const message = line.slice(line.indexOf(': ') + 2);
    return { lines: 1 + dump.length, findings: [{ severity: 'error', message, trace: trace.slice(0, message_text/* MAX_FRAMES */.Wi) }] };
}
function readWarning(line, log) {
    const warning = WARNING.exec(line)?.groups;
    if (!warning?.file || (warning.code === 'Warning' && !warning.file.endsWith('.py')))
        return undefined;
    // The dots of a test run's progress may stand before the path.
    warning.file = warning.file.replace(/^[.EFsx]{3,}(?=\/)/, '');
    const below = log.line(1) ?? '';
    const quoted = below.startsWith(line.startsWith('  ') ? '    ' : '  ') && !/^ +File "|Warning: /.test(below);
    const message = warning.message?.trim() || below.trim();
    // A warning inside a dependency is not the project's problem.
    const finding = { ...(0,fields/* placeOf */.$t)(warning), severity: 'warning', code: warning.code, message, tentative: true };
    return { lines: quoted ? 2 : 1, findings: [finding] };
}
function read(line, log) {
    if (python_traceback/* TRACEBACK */.x4.test(line) || /^(?:\*\*\* )? {2}File "/.test(line)) {
        return readCrash(line, { line: (offset) => (offset === 0 ? line.replace(/^\*\*\* /, '') : log.line(offset)) });
    }
    if (line.startsWith('Fatal Python error: '))
        return readFatalError(line, log);
    const test = UNITTEST.exec(line)?.groups?.name;
    if (test)
        return readUnittest(test, log);
    const sorry = SORRY.exec(line.replace(/^\*\*\* /, ''))?.groups;
    if (sorry?.message)
        return { lines: 1, findings: [{ ...(0,fields/* placeOf */.$t)(sorry), severity: 'error', message: sorry.message }] };
    return readDoctest(line, log) ?? readWarning(line, log);
}
const python = {
    name: 'python',
    reads: 'Tracebacks, syntax errors, warnings, unittest and doctest',
    aliases: ['python3', 'py', 'traceback', 'unittest', 'doctest'],
    cues: {
        lineStart: / {0,16}Traceback \(| {2}(?:File "|\+ Exception G)|\*\*\* (?: {2}File|Sorry)|File "|Sorry: |FAIL: |ERROR: |Fatal Python/,
        afterColon: /\d+: \w*Warning: /,
    },
    reader: () => read,
};


/***/ }),

/***/ 11266:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ panicReader)
/* harmony export */ });
/* harmony import */ var _reading_closing_line_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18848);
/* harmony import */ var _reading_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36549);
/* harmony import */ var _reading_message_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81173);



// thread 'splits' (17074) panicked at src/lib.rs:7:5:
const PANIC = /^(?:test (?<test>\S+) (?:- should panic )?\.\.\. |\s*)thread '(?<thread>[^']*)' (?:\(\d+\) )?(?:panicked at (?<rest>.*)|(?<overflow>has overflowed its stack))/;
const PLACE = /^(?<file>.+):(?<line>\d+):(?<column>\d+):$/;
// Before Rust 1.73 the place came last: panicked at 'the message', src/lib.rs:7:5
const OLD_PLACE = /', (?<file>[^']+\.rs):(?<line>\d+)(?::(?<column>\d+))?$/;
const AFTER_MESSAGE = /^ *(?:note: (?:[Rr]un with|panic did not)|stack backtrace:|thread '|---- |(?:failures|successes):$|test \S+ .*\.\.\. |test result: |error[:[]|ok$|FAILED$|make\b.*\*\*\*)/;
const BACKTRACE = /^ *(?:stack backtrace:$|\d+: | at )/;
const FRAME = /^ +at (?<file>.+?):(?<line>\d+)(?::(?<column>\d+))?$/;
// ---- cart::splits stdout ----, or ---- src/lib.rs - next (line 3) stdout ----
const SECTION = /^ *---- (?<test>.+) stdout ----$/;
const DOCTEST = /^(?<file>.+?) - (?:\S+ )?\(line (?<line>\d+)\)/;
// How a test fails without a panic.
const OTHER_FAILURE = /^(?:note: (?=test did not)|(?=Error: |Test compiled successfully, but|Test executable succeeded, but))(?<message>.+?)(?: at (?<file>\S+\.rs):(?<line>\d+):(?<column>\d+))?$/;
const BOUNDARY = /^ *(?:test result: (?<result>ok|FAILED)|running \d+ tests?$)/;
/** The failed tests, which are listed above the result. A run that starts first means that we are in none. */
function failedTests(line, log, offset) {
    const groups = BOUNDARY.exec(line)?.groups;
    if (!groups?.result)
        return groups && 'no run';
    const names = new Set();
    for (let above = offset - 2; groups.result === 'FAILED' && log.line(above)?.startsWith('    '); above--) {
        names.add(log.line(above)?.trim() ?? '');
    }
    return groups.result === 'FAILED' && names.size === 0 ? 'no run' : names;
}
function framesOf(backtrace) {
    const frames = backtrace.flatMap((line, index) => {
        const groups = FRAME.exec(line)?.groups;
        const name = backtrace[index - 1]?.replace(/^ *\d+: +(?:0x\w+ - )?/, '');
        return groups ? [{ ...(0,_reading_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .placeOf */ .$t)(groups), message: `in ${name}` }] : [];
    });
    return frames.slice(0, _reading_message_text_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_FRAMES */ .Wi);
}
/** The lines of a message that is quoted and followed by its place, which may hold blank lines. */
function oldMessage(first, log) {
    const lines = [first];
    while (!OLD_PLACE.test(lines.at(-1) ?? '')) {
        const line = log.line(lines.length);
        if (line === undefined || AFTER_MESSAGE.test(line))
            break;
        lines.push(line);
    }
    return lines;
}
/** A test's captured output has a clear end. Anywhere else, a blank line is taken for the end of the message. */
function readPanic(rest, isCaptured, log) {
    const isOld = rest.startsWith("'");
    const inMessage = (line) => (isCaptured || line !== '') && !AFTER_MESSAGE.test(line);
    const lines = isOld ? oldMessage(rest.slice(1), log) : [rest, ...(0,_reading_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .linesWhile */ .DX)(log, 1, inMessage)];
    const groups = (isOld ? OLD_PLACE.exec(lines.at(-1) ?? '') : PLACE.exec(rest))?.groups ?? {};
    const text = isOld ? lines.map((line) => line.replace(OLD_PLACE, '')) : lines.slice(1);
    const gap = log.line(lines.length) === '' ? 1 : 0;
    const backtrace = (0,_reading_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .linesWhile */ .DX)(log, lines.length + gap, (line) => BACKTRACE.test(line));
    const place = (0,_reading_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .placeOf */ .$t)(groups);
    const callers = framesOf(backtrace).filter(({ line, column }) => line !== place.line || column !== place.column);
    const trace = [{ ...place, message: 'panicked here' }, ...callers];
    return { lines: lines.length + (backtrace.length && gap + backtrace.length), text, trace };
}
function readOtherFailure(test, log) {
    const output = (0,_reading_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .linesWhile */ .DX)(log, 1, (line) => !/^ *(?:---- |failures:$|successes:$)/.test(line));
    const isToldBelow = output.some((line) => PANIC.test(line) || /^error[:[]/.test(line));
    const groups = OTHER_FAILURE.exec(output.findLast((line) => OTHER_FAILURE.test(line)) ?? '')?.groups;
    if (!groups || isToldBelow)
        return { lines: 1, findings: [] };
    const place = (0,_reading_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .placeOf */ .$t)(groups.file ? groups : (DOCTEST.exec(test)?.groups ?? {}));
    return {
        lines: 1 + output.length,
        findings: [{ ...place, severity: 'error', message: `${test}: ${groups.message}` }],
    };
}
/** Reads the panics of programs and failed tests. Tests that pass may panic too, and say so under `--nocapture`. */
function panicReader() {
    const verdict = new _reading_closing_line_js__WEBPACK_IMPORTED_MODULE_2__/* .ClosingLine */ .a(failedTests);
    let section;
    const hasPassed = (test, log) => {
        const failed = verdict.ahead(log);
        if (!(failed instanceof Set))
            return false;
        return test === undefined ? failed.size === 0 : !failed.has(test);
    };
    return (line, log) => {
        if (BOUNDARY.test(line)) {
            verdict.forget();
            section = undefined;
            return undefined;
        }
        const heading = SECTION.exec(line)?.groups?.test;
        if (heading) {
            section = heading;
            return hasPassed(heading, log) ? undefined : readOtherFailure(heading, log);
        }
        const groups = PANIC.exec(line)?.groups;
        if (!groups)
            return undefined;
        const { thread = '', rest = '', overflow } = groups;
        if (overflow)
            return { lines: 1, findings: [{ severity: 'error', message: `thread '${thread}' ${overflow}` }] };
        // The test harness names a thread after its test.
        const test = section ?? groups.test ?? (/^(?!main$)[\w:]+$/.test(thread) ? thread : undefined);
        const { lines, text, trace } = readPanic(rest, section !== undefined, log);
        if (hasPassed(test, log))
            return { lines, findings: [] };
        const doctest = DOCTEST.exec(test ?? '')?.groups;
        const finding = {
            severity: 'error',
            message: `${test ?? `thread '${thread}'`} panicked: ${(0,_reading_message_text_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraph */ .FY)(text)}`,
            trace: doctest ? inDoctest(trace, doctest) : trace,
        };
        return { lines, findings: [finding] };
    };
}
/** Rustdoc wraps an example in code of its own, so the lines that it reports are not those of the file. */
function inDoctest(trace, doctest) {
    const example = { ...(0,_reading_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .placeOf */ .$t)(doctest), message: 'in this example' };
    // Code outside the example is indented; the example's own statements start in the first column.
    const outside = trace.filter(({ file = '', column }) => !file.includes('doctest_bundle') && column !== 1);
    return [...outside, example];
}


/***/ }),

/***/ 41705:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PT: () => (/* binding */ lineStart),
/* harmony export */   p8: () => (/* binding */ Window),
/* harmony export */   pJ: () => (/* binding */ endOf)
/* harmony export */ });
const lineStart = (text, at) => (at <= 0 ? 0 : text.lastIndexOf('\n', at - 1) + 1);
const endOf = ({ text, offset }) => offset + text.length;
/** The part of the output that is next to be searched, with some context on each side. */
class Window {
    pieces;
    start;
    end;
    recent;
    whole;
    /** Of the `pieces`, those from `start` up to `end` are the window's own. */
    constructor(pieces, start, end) {
        this.pieces = pieces;
        this.start = start;
        this.end = end;
    }
    own() {
        return this.pieces.filter(({ offset }) => offset >= this.start && offset < this.end);
    }
    /** The line that starts at an offset, without its LF. */
    lineAt(start) {
        const piece = this.pieceAt(start);
        return piece?.text.slice(start - piece.offset, piece.text.indexOf('\n', start - piece.offset));
    }
    startBelow(start) {
        const piece = this.pieceAt(start);
        return piece && piece.offset + piece.text.indexOf('\n', start - piece.offset) + 1;
    }
    startAbove(start) {
        const piece = this.pieceAt(start - 1);
        return piece && piece.offset + lineStart(piece.text, start - 1 - piece.offset);
    }
    stretch() {
        const offset = (this.pieces[0]?.offset ?? this.start) - 1;
        this.whole ??= {
            text: ['\n', ...this.pieces.map(({ text }) => text)].join(''),
            from: this.start - offset,
            to: this.end - offset,
            offset,
        };
        return this.whole;
    }
    pieceAt(at) {
        const holds = (piece) => piece.offset <= at && at < endOf(piece);
        if (!this.recent || !holds(this.recent))
            this.recent = this.pieces.find(holds);
        return this.recent;
    }
}


/***/ }),

/***/ 94688:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ settle)
/* harmony export */ });
/* harmony import */ var _text_cut_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83147);

const MOST_NOTES = 20;
const LONGEST_MESSAGE = 32 * 1024;
const LONGEST_NOTE = 2 * 1024;
const LABELLED = /^\s*(?:error|warning|fatal|note|notice|info|hint): +(?<rest>.*)/i;
const positive = (value) => value !== undefined && value >= 1 && value < 2 ** 31 ? Math.floor(value) : null;
function toNote({ remark, located: { file } }) {
    return {
        file,
        rawFile: file === null ? remark.file : undefined,
        line: positive(remark.line),
        column: positive(remark.column) ?? undefined,
        message: (0,_text_cut_js__WEBPACK_IMPORTED_MODULE_0__/* .cut */ .Jj)(remark.message, LONGEST_NOTE),
    };
}
/** The stops in the repository come first when there are too many, as a reader can follow those. */
function toNotes(stops) {
    let spare = MOST_NOTES - stops.filter(({ located }) => located.file !== null).length;
    return stops
        .filter(({ located }) => located.file !== null || spare-- > 0)
        .slice(0, MOST_NOTES)
        .map(toNote);
}
/** Foreign frames would bury ours, and a file without a line says nothing beside a line of that file. */
function addsTo(home, { remark, located: { file } }) {
    if (home.located.file === null)
        return true;
    return file !== null && (file !== home.located.file || remark.line !== undefined);
}
function isExplained({ remark: { line, unlessSource }, located: { file } }, locator) {
    return Boolean(file && line && unlessSource?.(locator.linesOf(file), line));
}
/** `grep -n` or `git grep --column` on a line that starts with `error:`, such as a label or a YAML key, prints what a compiler would. */
function isGrepped({ remark: { line, source, message }, located: { file } }, locator) {
    if (!file || !line || source !== undefined)
        return false;
    return LABELLED.exec(locator.textAt(file, line))?.groups?.rest?.trim() === message.trim();
}
/** Puts a finding on its own place or, if that is not ours, on the nearest step of its trace that is. */
function settle(finding, context) {
    const { locator, origin, matcher, command } = context;
    const visit = (remark) => ({ remark, located: locator.locate(remark, origin) });
    const own = visit(finding);
    const path = [...(finding.file ? [own] : []), ...(finding.trace ?? []).map(visit)];
    const ours = path.filter(({ located }) => located.file !== null);
    const inSource = ours.length > 1 && ours.find(({ located }) => located.file && locator.isSource(located.file));
    const home = inSource || ours[0] || path[0] || own;
    const { remark, located } = home;
    const line = located.file !== null && remark.lineIn ? remark.lineIn(locator.linesOf(located.file)) : remark.line;
    if (located.file === null && finding.tentative)
        return undefined;
    if (isGrepped(own, locator) || ours.some((stop) => isExplained(stop, locator)))
        return undefined;
    // Where the problem moved, the place that the tool named stays as a note.
    const others = path
        .filter((stop) => stop !== home && (stop === path[0] || addsTo(home, stop)))
        .map((stop) => (stop === own ? { ...own, remark: { ...finding, message: 'reported here' } } : stop));
    return {
        file: located.file,
        rawFile: located.file === null ? remark.file : undefined,
        unplaced: located.file === null ? located.reason : undefined,
        line: positive(line),
        column: positive(remark.column),
        endLine: positive(remark.endLine) ?? (positive(remark.endColumn) && positive(remark.line)),
        endColumn: positive(remark.endColumn),
        severity: finding.severity,
        message: (0,_text_cut_js__WEBPACK_IMPORTED_MODULE_0__/* .cut */ .Jj)(finding.message.trim(), LONGEST_MESSAGE) || `${finding.severity} with no message`,
        code: finding.code ?? null,
        matcher,
        command,
        count: 1,
        notes: toNotes([...others, ...(finding.notes ?? []).map(visit)]),
    };
}


/***/ })

};
;