"use strict";
exports.id = 299;
exports.ids = [299];
exports.modules = {

/***/ 91680:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  watchAndBuild: () => (/* binding */ watchAndBuild)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/config/find.ts + 1 modules
var find = __webpack_require__(18717);
// EXTERNAL MODULE: ./src/fault.ts
var fault = __webpack_require__(20135);
// EXTERNAL MODULE: ./src/repo/paths.ts
var paths = __webpack_require__(25092);
// EXTERNAL MODULE: ./src/cli/build.ts + 3 modules
var build = __webpack_require__(49329);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./node_modules/chokidar/esm/index.js + 2 modules
var esm = __webpack_require__(9518);
// EXTERNAL MODULE: ./src/repo/files.ts
var repo_files = __webpack_require__(21163);
// EXTERNAL MODULE: ./src/repo/git.ts
var git = __webpack_require__(38800);
;// CONCATENATED MODULE: ./src/cli/saves.ts






const DEBOUNCE_MS = 150;
const NEVER_SOURCE = /(?:^|\/)(?:\.git|node_modules|\.#[^/]*|#[^/]*#|4913)(?:\/|$)|(?:~|\.sw[a-px])$/;
const ignoredAmong = (root, paths) => (0,git/* gitPaths */.BQ)(root, ['check-ignore', '-z', '--stdin'], paths) ?? [];
function untrackedAmong(root, files) {
    const tracked = new Set((0,repo_files/* trackedFiles */.O)(root));
    return files.filter((file) => !tracked.has(file));
}
function isBinary(path) {
    try {
        const descriptor = (0,external_node_fs_.openSync)(path, 'r');
        const start = Buffer.alloc(1024);
        const length = (0,external_node_fs_.readSync)(descriptor, start);
        (0,external_node_fs_.closeSync)(descriptor);
        return start.subarray(0, length).includes(0);
    }
    catch {
        return false;
    }
}
/** Reports each burst of saved, added or removed files that git does not ignore. Returns how to stop. */
async function watchSaves(root, skipped, saved, failed) {
    // Git also lists a folder that merely has nothing but ignored files so far.
    const listed = (0,git/* gitPaths */.BQ)(root, ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory']) ?? [];
    const folders = ignoredAmong(root, listed.filter((path) => path.endsWith('/')).map((path) => path.slice(0, -1)));
    const pruned = new Set([...skipped, ...folders.map((path) => (0,external_node_path_.join)(root, path))]);
    const pending = new Set();
    let timer;
    const flush = () => {
        const ignored = new Set(ignoredAmong(root, [...pending]));
        const files = [...pending].filter((file) => !ignored.has(file));
        pending.clear();
        if (files.length > 0)
            saved(files);
    };
    const watcher = (0,esm/* watch */.wB)(root, {
        ignoreInitial: true,
        followSymlinks: false,
        ignored: (path) => pruned.has((0,external_node_path_.join)(path)) || NEVER_SOURCE.test((0,paths/* relativeTo */.Mf)(root, path)),
    });
    let since = 0;
    watcher.on('error', failed).on('all', (event, path) => {
        if (event.endsWith('Dir'))
            return;
        if (pending.size === 0)
            since = Date.now();
        pending.add((0,paths/* relativeTo */.Mf)(root, path));
        clearTimeout(timer);
        // A build that keeps writing ignored files must not put off a save for ever.
        timer = setTimeout(flush, Date.now() - since > 5 * DEBOUNCE_MS ? 0 : DEBOUNCE_MS);
    });
    await new Promise((resolve) => watcher.once('ready', () => resolve()));
    return () => {
        clearTimeout(timer);
        return watcher.close();
    };
}

;// CONCATENATED MODULE: ./src/cli/watch.ts







/** A save is reported this long after it, so one that comes in now may still be the last build's doing. */
const ECHO_MS = 400;
const STRIKES = 3;
/**
 * Tells the user's saves from the build's own output where git does not ignore it, which would restart the build for
 * ever. Output is an untracked file that changes during a build, and is either binary or has done so in each of the
 * last builds.
 */
class OutputGuess {
    root;
    strikes = new Map();
    constructor(root) {
        this.root = root;
    }
    isOutput(file, build) {
        const last = this.strikes.get(file);
        const count = last && build - last.build <= 1 ? last.count + (build - last.build) : 1;
        this.strikes.set(file, { build, count });
        return count >= STRIKES || isBinary((0,external_node_path_.join)(this.root, file));
    }
}
/** Builds, and builds again after each save, until it is interrupted. */
async function watchAndBuild(options, log, signal) {
    const start = process.cwd();
    const root = (0,paths/* checkoutRoot */.Re)(start) ?? (0,find/* configFolder */.v)(start, (0,external_node_os_.homedir)());
    const reports = [options.reportFile, options.sarifFile, options.summaryFile, options.patchFile].flatMap((file) => file ? (0,external_node_path_.resolve)(file) : []);
    const guess = new OutputGuess(root);
    let builds = 0;
    let busyUntil = 0;
    let stale = new AbortController();
    const saved = (files) => {
        const suspects = Date.now() < busyUntil ? untrackedAmong(root, files) : [];
        const output = new Set(suspects.filter((file) => guess.isOutput(file, builds)));
        const file = files.find((one) => !output.has(one));
        if (file === undefined || stale.signal.aborted)
            return;
        log.tell(`upbuild: ${file} changed`);
        stale.abort('save');
    };
    const stop = await watchSaves(root, reports, saved, (error) => log.tell(`upbuild: cannot watch: ${(0,fault/* causeOf */.rl)(error)}`));
    signal.addEventListener('abort', () => stale.abort(signal.reason));
    while (!signal.aborted) {
        stale = new AbortController();
        const current = stale.signal;
        builds++;
        busyUntil = Infinity;
        const code = await (0,build/* build */.j)(options, log, current);
        busyUntil = Date.now() + ECHO_MS;
        if (current.aborted)
            continue;
        log.tell(`upbuild: ${code === 0 ? 'passed' : `failed with exit code ${code}`}; watching for changes`);
        await new Promise((resolve) => current.addEventListener('abort', resolve));
    }
    await stop();
    return fault/* EXIT */.dc.interrupted;
}


/***/ })

};
;