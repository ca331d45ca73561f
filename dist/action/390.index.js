"use strict";
exports.id = 390;
exports.ids = [390,680];
exports.modules = {

/***/ 78390:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  addDetected: () => (/* binding */ addDetected),
  unrecognised: () => (/* binding */ unrecognised)
});

// EXTERNAL MODULE: ./src/fault.ts
var fault = __webpack_require__(20135);
// EXTERNAL MODULE: ./src/config/pool.ts
var pool = __webpack_require__(10070);
;// CONCATENATED MODULE: ./src/config/detect/script.ts
const anyOf = (...patterns) => new RegExp(patterns.map(({ source }) => source).join('|'), 'i');
// pnpm -r publish, twine upload dist/*, docker buildx build --push, ./scripts/deploy.sh, mvn deploy
const PUBLISHES = anyOf(/(?:^|[\s:])(?:publish|deploy)(?:To(?!MavenLocal)\w+)?(?:\s|$)/, /^(?:(?:sh|bash|node|tsx|python3?) )?(?:\S*\/)?(?:publish|deploy|release)\.\w+|\b(?:npm|pnpm|yarn) (?:run )?release(?!\S)/, /\b(?:git|docker|podman|gem|nuget|helm)\)? push\b|\s--push\b/, /\b(?:twine|gh release|cabal|stack)\)? (?:upload|create)\b|\bgoreleaser(?: release|$)/, /(?:^|\s)(?:semantic-release|release-it|gh-pages|gh-deploy|hex\.publish|release:perform)(?:\s|$)/, /\b(?:kubectl|terraform) apply\b|\bs3 (?:sync|cp)\b/);
// `dotnet publish` and `prisma migrate deploy` send nothing anywhere, and a dry run sends nothing yet.
const STAYS_HERE = /\bdotnet publish\b|\bmigrate deploy\b|--dry-run\b|--snapshot\b|^(?:mkdir|rm|cp|mv|cd)\s/;
// jest --watchAll, tsc -w, nodemon app.js, next dev, python -m http.server
const NEVER_ENDS = anyOf(/\s--watch(?:All)?(?:=true)?(?!\S|\s+false)/, /\b(?:tsc|webpack|rollup|mocha|ava|vitest|babel)\b.{0,200}\s-w(?:\s|$)/, /(?:^|\s)(?:nodemon|watchexec|entr|ptw|webpack-dev-server|http\.server|runserver)(?:\s|$)/, /\b(?:cargo|vitest|gulp|grunt|dotnet) watch\b|\b(?:next|nuxt|vite|astro) dev\b|\b(?:webpack|ng|mkdocs|jekyll) serve\b/, /\bcypress open\b|\bng test\b(?!.{0,200}(?:--no-watch|--watch[= ]false))/);
const ONLY_TALKS = /^(?:echo|printf|true|false|exit|:|\$\((?:info|warning))(?:\s|$)/;
// echo "Error: no test specified", echo "Usage: make <target>"
const EXCUSE = /\b(?:no (?:\w+ )?(?:tests?|build|lint|default)|not (?:specified|implemented|needed)|nothing to|todo|usage|targets|available|specify|(?:use|run|try) .?make)\b/i;
const LISTS_TASKS = /MAKEFILE_LIST|\bjust\b.{0,100}\s(?:--list|-l|--choose|--summary)\b|\b(?:grep|awk|sed)\b.{0,200}##/;
// npm ci, pip install -r requirements.txt, go mod download, pre-commit install
const INSTALLS = anyOf(/^(?:npm|pnpm|yarn|bun) (?:ci|i|install)\b|^yarn$/, /\b(?:pip3?|poetry|pipenv|pdm|bundle|composer|pre-commit)\)? install\b/, /^(?:uv (?:sync|venv)|go mod download|git submodule|virtualenv|rustup)\b|-m venv\b/, /^(?:sudo )?(?:apt|apt-get|brew|dnf) (?:-\S+ )*(?:install|update)\b|^go install \S+@/);
// rm -rf dist, find . -name '*.pyc' -delete
const REMOVES = /^(?:rm|\$[({]RM[)}])\s|^find\s.*\s-(?:delete|exec rm)\b/;
// What goes with an install: test -d venv, . venv/bin/activate, touch .installed
const PREPARES = /^(?:test|cd|source|\.|mkdir|touch)\s/;
const NAMED_IDLE = /^_?(?:(?:show|print|list)[-_]?)?(?:help|usage|list|targets|clean)$/;
const NAMED_PUBLISHING = /^(?:publish|deploy)(?:$|[-_:])|^(?:upload|push)$/;
const NAMED_ENDLESS = /(?:^|[-_:])(?:watch|serve)$/;
/** A script's name, and those of all the scripts that it leads to. */
function reachedFrom(name, scripts) {
    const reached = new Set([name]);
    for (const one of reached)
        for (const called of scripts.get(one)?.calls ?? [])
            reached.add(called);
    return reached;
}
/** The simple commands of some lines. Quoted text loses its separators first, as they are not the shell's. */
function commandsIn(lines) {
    return lines
        .map((line) => line.replace(/"[^"]*"|'[^']*'/g, (quoted) => quoted.replace(/[;&|]/g, ' ')))
        .flatMap((line) => line.split(/&&|\|\||;/))
        .map((command) => command.replace(/^[\s@+-]+/, '').trimEnd())
        .filter((command) => command && !command.startsWith('#'));
}
/** Such a command may name a tool, as `pip install pytest` and `rm -rf .tox` do, but does not run it. */
const isChore = (command) => [INSTALLS, REMOVES, PREPARES].some((kind) => kind.test(command));
/** How a script by itself does no work. One that only prints is `passive` unless its words are an excuse or a guide. */
function idleness(name, script) {
    if (NAMED_IDLE.test(name))
        return 'builds nothing';
    // What has no script is a file, or has a name that we cannot work out.
    if (!script)
        return undefined;
    if (script.lines.some((line) => LISTS_TASKS.test(line)))
        return 'builds nothing';
    const doings = commandsIn(script.lines).filter((command) => !ONLY_TALKS.test(command) || command.includes(' >'));
    if (doings.length === 0)
        return script.lines.some((line) => EXCUSE.test(line)) ? 'builds nothing' : 'passive';
    if (doings.every((command) => /^(?:\$[({]MAKE[)}]|make|just)(?: -\S+)* help$/.test(command)))
        return 'builds nothing';
    if (doings.every((command) => REMOVES.test(command)))
        return 'builds nothing';
    return doings.some((command) => INSTALLS.test(command)) && doings.every(isChore) ? 'only installs' : undefined;
}
function flawOf(names, commands, scripts) {
    if (NAMED_IDLE.test(names[0] ?? ''))
        return 'builds nothing';
    const idle = names.map((name) => idleness(name, scripts.get(name)));
    if (!idle.includes(undefined) && idle.includes('only installs'))
        return 'only installs';
    if (!idle.includes(undefined) && idle.includes('builds nothing'))
        return 'builds nothing';
    const doings = commands.filter((command) => !ONLY_TALKS.test(command));
    const publishes = (command) => PUBLISHES.test(command) && !STAYS_HERE.test(command);
    if (names.some((name) => NAMED_PUBLISHING.test(name)) || doings.some(publishes))
        return 'publishes';
    // A server in the background is there for the tests that follow it.
    const neverEnds = (command) => NEVER_ENDS.test(command) && !command.includes(' &');
    return NAMED_ENDLESS.test(names[0] ?? '') || doings.some(neverEnds) ? 'never ends' : undefined;
}
/** Whether a script, with all that it calls, does no more than print. */
function onlyPrints(name, scripts) {
    return [...reachedFrom(name, scripts)].every((one) => idleness(one, scripts.get(one)) === 'passive');
}
/** What a script runs, with all that it calls, and why it should not be run unasked. */
function appraise(name, scripts) {
    const names = [...reachedFrom(name, scripts)];
    const commands = commandsIn(names.flatMap((one) => scripts.get(one)?.lines ?? []));
    const text = commands.filter((command) => !ONLY_TALKS.test(command)).join('\n');
    return { text, flaw: flawOf(names, commands, scripts) };
}

;// CONCATENATED MODULE: ./src/config/detect/tool.ts
const task = (name, ...words) => ({ name, words });
/** A task for each name, from its arguments. */
function tasksOf(program, argumentsByName, more) {
    const entries = Object.entries(argumentsByName).map(([name, args]) => [
        name,
        { ...task(name, ...program, ...args.split(' ')), ...more },
    ]);
    return Object.fromEntries(entries);
}
const isSound = ({ flaw }) => flaw === undefined;
const isIdle = ({ flaw }) => flaw === 'builds nothing' || flaw === 'only installs';

;// CONCATENATED MODULE: ./src/config/detect/choose.ts


const choices = (tool, role, tasks = []) => tasks.map((task) => ({ tool, task, role }));
/** A tool's usual command if that builds, else what it has in its place. */
function buildsOf(tool) {
    const { usual, builds = [] } = tool;
    return choices(tool, 'build', usual.some(isSound) || builds.length === 0 ? usual : builds);
}
/** The first tool that builds; else the first that has tests; else nothing. */
function chooseDefault(tools) {
    const [first] = tools;
    if (!first)
        return [];
    // What the first tool does by itself is the project's own word on how it is built, unless that is nothing.
    const isTrusted = (task) => !isIdle(task) && !task.needs?.length && first.trustsUsual === true;
    if (first.usual.some(isTrusted))
        return choices(first, 'build', first.usual);
    const candidates = [...tools.map(buildsOf), ...tools.map((tool) => choices(tool, 'test', tool.tests))];
    const sound = candidates.map((list) => list.filter(({ task }) => isSound(task)));
    const chosen = sound.find((list) => list.length > 0) ?? [];
    // An install that stood in the place of a build is what the build needs first.
    const installs = first.usual.filter(({ flaw }) => flaw === 'only installs').flatMap((task) => task.needs ?? task);
    return chosen.map((one) => ({ ...one, task: { ...one.task, needs: [...installs, ...(one.task.needs ?? [])] } }));
}
/** Of the tools that are rival ways to build the same sources, the first that has something to offer. */
function firstOfEachFamily(all) {
    const leaderOf = (family) => all.find(({ tool, task }) => tool.family === family && isSound(task))?.tool;
    return all.filter(({ tool }) => tool.family === undefined || tool === (leaderOf(tool.family) ?? tool));
}
const isSameTask = (a, b) => a.cwd === b.cwd && a.words.join('\0') === b.words.join('\0');
/** A Makefile that wraps a tool knows best how to call it. But a linter that starts `tox` runs no tests with it. */
function wraps(wrapper, { tool, task, role }) {
    if (wrapper.tool === tool || (wrapper.role === 'lint' && role === 'test'))
        return false;
    return (wrapper.task.text ?? '').split('\n').some((command) => !isChore(command) && task.doneBy?.test(command));
}
/** The default, then every ecosystem's build, checks and tests, each once; and those that must not run unasked. */
function chooseCi(tools, byDefault) {
    const builds = [...byDefault.filter(({ role }) => role === 'build'), ...tools.flatMap(buildsOf)];
    const checks = tools.flatMap((tool) => choices(tool, 'lint', tool.checks));
    const tests = [
        ...byDefault.filter(({ role }) => role === 'test'),
        ...tools.flatMap((tool) => choices(tool, 'test', tool.tests)),
    ];
    const all = [builds, checks, tests]
        .flatMap(firstOfEachFamily)
        .filter(({ task }, index, list) => list.findIndex((other) => isSameTask(other.task, task)) === index);
    const sound = all.filter(({ task }) => isSound(task));
    return {
        chosen: sound.filter((one) => byDefault.includes(one) || !sound.some((other) => wraps(other, one))),
        leftOut: all.filter(({ task }) => !isSound(task) && !isIdle(task)),
    };
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/repo/files.ts
var files = __webpack_require__(21163);
// EXTERNAL MODULE: ./src/repo/paths.ts
var paths = __webpack_require__(25092);
// EXTERNAL MODULE: ./src/repo/programs.ts
var programs = __webpack_require__(68083);
// EXTERNAL MODULE: ./src/text/decode.ts
var decode = __webpack_require__(74261);
;// CONCATENATED MODULE: ./src/config/detect/folder.ts






const PROGRAM_ENDINGS = process.platform === 'win32' ? ['.exe', '.cmd', '.bat'] : [''];
function isExecutable(path) {
    try {
        (0,external_node_fs_.accessSync)(path, external_node_fs_.constants.X_OK);
        return true;
    }
    catch {
        return false;
    }
}
/** A folder as detection sees it: its files, and the environment and arguments that its build will get. */
class Folder {
    root;
    env;
    args;
    listed;
    constructor(root, env, args) {
        this.root = root;
        this.env = env;
        this.args = args;
    }
    path(name) {
        return (0,external_node_path_.resolve)(this.root, name);
    }
    /** The first of these files that is there. */
    first(...names) {
        return names.find((name) => (0,paths/* isFile */.fo)(this.path(name)));
    }
    has(...names) {
        return this.first(...names) !== undefined;
    }
    /** Empty if the file cannot be read, which the tool will then say in its own words. */
    text(name) {
        try {
            return (0,decode/* decodeFile */.JG)((0,external_node_fs_.readFileSync)(this.path(name))).replaceAll('\r\n', '\n');
        }
        catch {
            return '';
        }
    }
    /** The names in this folder or in another, sorted. */
    names(other = '.') {
        try {
            return (0,external_node_fs_.readdirSync)(this.path(other)).sort();
        }
        catch {
            return [];
        }
    }
    /** The source files at any depth whose paths match. */
    files(pattern) {
        this.listed ??= (0,files/* listFiles */.CS)(this.root);
        return this.listed.filter((file) => pattern.test(file));
    }
    /** Where a program is on the path. */
    program(name) {
        const path = this.env.PATH ?? this.env.Path ?? '';
        const folders = process.platform === 'win32' ? (0,programs/* windowsPathFolders */.i)(path) : path.split(':').filter(Boolean);
        return folders.flatMap((folder) => PROGRAM_ENDINGS.map((ending) => (0,external_node_path_.join)(folder, name + ending))).find(paths/* isFile */.fo);
    }
    /** The words that run one of the project's scripts. One that was committed from Windows has no run bit. */
    script(name) {
        const [firstLine] = this.text(name).split('\n', 1);
        if (!firstLine || isExecutable(this.path(name)))
            return [`./${name}`];
        const interpreter = /^#!\s*(?:\S*\/env\s+)?(\S+)/.exec(firstLine)?.[1] ?? 'sh';
        return [(0,external_node_path_.basename)(interpreter), `./${name}`];
    }
    /** The project's own copy of a program if it has one, else the name to look up on the path. */
    wrapper(name, otherwise) {
        return this.has(name) ? this.script(name) : [otherwise];
    }
}

;// CONCATENATED MODULE: ./src/config/detect/roles.ts


// Of each list the first sound one is taken. A name is compared without its `:`, `-` and `_`.
const BUILDS = ['build', 'all', 'compile'];
const CHECKS = [
    ['lintci', 'cilint', 'lintcheck', 'checklint', 'lint', 'eslint'],
    ['formatcheck', 'checkformat', 'fmtcheck', 'checkfmt', 'prettiercheck'],
    ['typecheck', 'checktypes', 'typescheck', 'testtypes', 'linttypes', 'tsc', 'mypy'],
    ['vet'],
    ['check'],
];
const TESTS = ['testci', 'citest', 'test', 'tests', 'testrun', 'testunit', 'unittest', 'unittests'];
/** The tasks for scripts, which `run` starts. They are appraised only when asked: a Makefile may have thousands. */
class ScriptTasks {
    scripts;
    names;
    run;
    needsOf;
    constructor(scripts, names, run, 
    /** What a script needs first, by its text. */
    needsOf) {
        this.scripts = scripts;
        this.names = names;
        this.run = run;
        this.needsOf = needsOf;
    }
    appraised(name) {
        const appraisal = appraise(name, this.scripts);
        return { needs: this.needsOf?.(appraisal.text), ...this.run(name), ...appraisal };
    }
    /** What runs when nothing is named. Beside a real build, one such as `info` or `version` is no build. */
    asGoal(name) {
        const isAside = !BUILDS.includes(name) && onlyPrints(name, this.scripts) && this.best(BUILDS).some(isSound);
        return { ...this.appraised(name), ...(isAside && { flaw: 'builds nothing' }) };
    }
    /** One task for each name. The project's own `ci` is the only one that may be run unasked. */
    targets() {
        return this.names.map((name) => (name === 'ci' || this.needsOf ? this.appraised(name) : this.run(name)));
    }
    /** The scripts whose names say that they build, check and test, but for those that another of them or `goal` calls. */
    roles(goal) {
        const builds = this.best(BUILDS);
        const named = CHECKS.flatMap((names) => this.best(names));
        const ownTests = this.best(TESTS);
        // By GNU's convention, `check` is the tests.
        const tests = ownTests.length > 0 ? ownTests : named.filter(({ name }) => name === 'check');
        const checks = named.filter((one) => !tests.includes(one));
        const build = goal && isSound(goal) ? [goal] : builds;
        return {
            builds,
            checks: this.notCalledBy([...build, ...checks, ...tests], checks),
            tests: this.notCalledBy(build, tests),
        };
    }
    notCalledBy(callers, tasks) {
        const calls = (caller, one) => caller !== one && isSound(caller) && reachedFrom(caller.name, this.scripts).has(one.name);
        return tasks.filter((one) => !callers.some((caller) => calls(caller, one)));
    }
    /** With no sound one, a flawed one is returned, so that the user can be told why it does not run. */
    best(wanted) {
        const found = wanted
            .flatMap((plain) => this.names.filter((name) => name.replace(/[-_:]/g, '') === plain))
            .map((name) => this.appraised(name));
        return [...found.filter(isSound), ...found].slice(0, 1);
    }
}

;// CONCATENATED MODULE: ./src/config/detect/tools/makefile.ts
// `a b: c` and `a:: c; recipe`, but not `A := c`, `A ::= c` or `a: FLAGS = c`.
const RULE = /^(?<targets>[^\s:=#][^:=#]*)::?(?![:=])(?<calls>[^=;#]*)(?:;(?<recipe>.*)|#.*)?$/;
const INCLUDE = /^[-s]?include\s(?<files>.*)/;
// .DEFAULT_GOAL := help
const DEFAULT_GOAL = /^\.DEFAULT_GOAL\s*[:?]*=\s*(?<goal>[^\s#]+)/;
// CARGO ?= cargo
const VARIABLE = /^(?:export\s+)?(?<name>\w+)\s*[:?]*=\s*(?<value>[^#]*)/;
const DIRECTIVE = /^(?:ifn?eq|ifn?def|else|export|vpath|\$\((?:error|warning|info))\b/;
// $(MAKE) -j4 lint test
const SUB_MAKE = /(?:\$[({]MAKE[)}]|\bmake) (?<words>[^;&|]*)/g;
const isName = (word) => !/^[.-]|[%$()]/.test(word);
/** A word with a variable in it is kept as `$`: something that we cannot name. */
const wordsIn = (list) => list.replace(/\$\([^()]*\)/g, '$').match(/[^\s|]+/g) ?? [];
/** A makefile's lines, with the included ones in place and without `define` blocks. */
function linesOf(file, folder, seen) {
    if (seen.has(folder.path(file)))
        return [];
    seen.add(folder.path(file));
    let inDefine = false;
    const lines = folder.text(file).replaceAll('\\\n', ' ').split('\n');
    return lines.flatMap((line) => {
        inDefine = inDefine ? !/^\s*endef\b/.test(line) : /^(?:(?:export|override) )?define\s/.test(line);
        if (inDefine)
            return [];
        const included = INCLUDE.exec(line)?.groups?.files;
        if (!included)
            return line;
        // A file that we cannot read may hold the first goal, so a rule that we cannot name takes its place.
        const unread = line.startsWith('include') ? '$:$' : [];
        return wordsIn(included).flatMap((name) => (folder.has(name) ? linesOf(name, folder, seen) : unread));
    });
}
/** Reads the rules from the text, as even `make -n -p` runs `$(shell …)` and remakes included files. */
function readMakefile(file, folder) {
    const rules = new Map();
    const variables = new Map();
    let goal;
    let open = [];
    const addRecipe = (written) => {
        const line = written.replace(/\$[({](\w+)[)}]/g, (whole, name) => variables.get(name) ?? whole);
        const called = [...line.matchAll(SUB_MAKE)].flatMap(({ groups }) => wordsIn(groups?.words ?? ''));
        for (const rule of open) {
            rule.lines.push(line);
            if (!/^[\s@]*(?:echo|printf)\b/.test(line))
                rule.calls.push(...called.filter(isName));
        }
    };
    for (const line of linesOf(file, folder, new Set())) {
        if (line.startsWith('\t'))
            addRecipe(line);
        const { name, value = '' } = VARIABLE.exec(line)?.groups ?? {};
        if (name)
            variables.set(name, value.trim());
        goal = DEFAULT_GOAL.exec(line)?.groups?.goal ?? goal;
        const { targets, calls = '', recipe } = (DIRECTIVE.test(line) ? undefined : RULE.exec(line)?.groups) ?? {};
        if (!targets)
            continue;
        const names = wordsIn(targets).filter((target) => !/^\.[^/]*$|%/.test(target));
        goal ??= names[0];
        for (const target of names)
            if (!rules.has(target))
                rules.set(target, { lines: [], calls: [] });
        open = names.flatMap((target) => rules.get(target) ?? []);
        for (const rule of open)
            rule.calls = rule.calls.concat(wordsIn(calls));
        if (recipe)
            addRecipe(recipe);
    }
    // What we cannot name may do anything.
    rules.delete('$');
    return { rules, goal };
}

;// CONCATENATED MODULE: ./src/config/detect/tools/node-manager.ts


/** npm is last, as its lock file is the one that gets left behind by mistake. */
const LOCK_FILES = {
    pnpm: ['pnpm-lock.yaml'],
    yarn: ['yarn.lock'],
    bun: ['bun.lock', 'bun.lockb'],
    npm: ['package-lock.json', 'npm-shrinkwrap.json'],
};
const OTHER_SIGNS = { pnpm: 'pnpm-workspace.yaml', yarn: '.yarnrc.yml', bun: 'bunfig.toml' };
const PNPM_BY_LOCK_VERSION = { 5: '7', 6: '8' };
/** GitHub's runners have neither pnpm nor Bun. npx also puts the manager on the path of the scripts that it runs. */
const fetched = (release) => ['npx', '--yes', release];
/** Yarn 1 refuses a project of a later Yarn, unless the project has a copy of that for it to hand over to. */
function isYarnOne(program, folder) {
    const manifest = folder.text((0,external_node_path_.join)((0,external_node_path_.dirname)((0,external_node_fs_.realpathSync)(program)), '../package.json'));
    return /"name": "yarn"/.test(manifest) && /"version": "1\./.test(manifest);
}
function yarn(version, lock, root, folder) {
    const settings = folder.text((0,external_node_path_.join)(root, '.yarnrc.yml'));
    const isModern = version ? !version.startsWith('1.') : /^__metadata:/m.test(lock ?? '') || (!lock && settings !== '');
    const onPath = folder.program('yarn');
    const anyWillDo = !isModern || /^yarnPath:/m.test(settings);
    const release = anyWillDo ? 'yarn@1' : `@yarnpkg/cli-dist@${version ?? '4'}`;
    const program = onPath && (anyWillDo || !isYarnOne(onPath, folder)) ? ['yarn'] : fetched(release);
    // In CI a later Yarn is immutable unless told otherwise, and would refuse to write a first lock file.
    if (isModern)
        return { program, install: ['install', lock === undefined ? '--no-immutable' : '--immutable'] };
    return { program, install: lock === undefined ? ['install'] : ['install', '--frozen-lockfile'] };
}
/** The manager that `packageManager` names, else the one whose files are in the workspace's root. */
function managerOf(declared, root, folder) {
    const lockOf = (name) => folder.first(...(LOCK_FILES[name] ?? []).map((file) => (0,external_node_path_.join)(root, file)));
    // pnpm@9.1.0+sha512.0a1b
    const [, named, version] = /^\^?(npm|pnpm|yarn|bun)\b(?:@(\d[\w.-]*))?/.exec(declared ?? '') ?? [];
    const name = named ??
        Object.keys(LOCK_FILES).find(lockOf) ??
        Object.entries(OTHER_SIGNS).find(([, file]) => folder.has((0,external_node_path_.join)(root, file)))?.[0] ??
        'npm';
    const lockFile = lockOf(name);
    if (name === 'npm')
        return { name, program: ['npm'], install: [lockFile ? 'ci' : 'install'] };
    const lock = lockFile && folder.text(lockFile);
    if (name === 'yarn')
        return { name, ...yarn(version, lock, root, folder) };
    const lockVersion = /^lockfileVersion: '?(\d+)/.exec(lock ?? '')?.[1] ?? '';
    const usual = name === 'bun' ? '1' : (PNPM_BY_LOCK_VERSION[lockVersion] ?? '10');
    return {
        name,
        program: folder.program(name) ? [name] : fetched(`${name}@${version ?? usual}`),
        install: lockFile ? ['install', '--frozen-lockfile'] : ['install'],
    };
}

// EXTERNAL MODULE: ./src/config/file.ts
var config_file = __webpack_require__(11974);
// EXTERNAL MODULE: ./src/config/syntax/field.ts
var field = __webpack_require__(88076);
// EXTERNAL MODULE: ./src/config/syntax/json.ts
var json = __webpack_require__(71680);
;// CONCATENATED MODULE: ./src/config/detect/tools/node-package.ts



// npm run -s lint, yarn build, run-p "lint:*" test, concurrently npm:build
const RUNS_SCRIPTS = /\b(?:(?:npm|pnpm|yarn|bun|run-[sp]|npm-run-all2?)[ :]|node --run )(?<words>[^;&|]*)/g;
/** Old packages have a list where an object is usual, and the other way round. */
const keysOf = (field) => Object.keys(Object(field.value));
const textOf = (value) => (typeof value === 'string' ? value : undefined);
function callsOf(name, line, names) {
    const words = [...line.matchAll(RUNS_SCRIPTS)].flatMap(({ groups }) => groups?.words?.match(/[\w:.*/-]+/g) ?? []);
    const isCalled = (other) => words.some((word) => (word.endsWith('*') ? other.startsWith(word.replace(/\*+$/, '')) : word === other));
    return names.filter((other) => other === `pre${name}` || other === `post${name}` || isCalled(other));
}
/** A file that is not JSON is refused, with its line. */
function readPackage(file) {
    const top = field/* Field */.D.topOf((0,json.parseJson)(file, (0,config_file/* readConfigText */.i)(file)));
    const entries = top.get('scripts').entries();
    const names = entries.map(([name]) => name);
    const scripts = entries.map(([name, { value }]) => {
        const line = textOf(value) ?? '';
        return [name, { lines: [line], calls: callsOf(name, line, names) }];
    });
    const required = textOf(Object(Object(top.get('devEngines').value).packageManager).name);
    const workspaces = top.get('workspaces').value;
    return {
        name: textOf(top.get('name').value),
        engines: keysOf(top.get('engines')),
        scripts: new Map(scripts),
        dependencies: ['dependencies', 'devDependencies', 'optionalDependencies'].flatMap((key) => keysOf(top.get(key))),
        manager: textOf(top.get('packageManager').value) ?? required,
        insistsOnManager: required !== undefined,
        workspaces: [Object(workspaces).packages ?? workspaces].flat().flatMap((glob) => textOf(glob) ?? []),
    };
}

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./src/repo/globs.ts
var repo_globs = __webpack_require__(24699);
;// CONCATENATED MODULE: ./src/config/detect/tools/node-workspace.ts





/** A file that cannot be read is left to the package manager, which has more to say about it. */
function unlessDamaged(read) {
    try {
        return read();
    }
    catch {
        return [];
    }
}
function memberFolders(root, folder) {
    const globs = [
        ...unlessDamaged(() => readPackage((0,external_node_path_.join)(root, 'package.json')).workspaces),
        ...unlessDamaged(() => (0,dist/* parse */.qg)(folder.text((0,external_node_path_.join)(root, 'pnpm-workspace.yaml'))).packages.map(String)),
    ];
    if (globs.length === 0)
        return [];
    const manifests = globs.map((glob) => (glob.startsWith('!') ? glob : external_node_path_.posix.join(glob, 'package.json')));
    return (0,repo_globs.expandGlobs)(manifests, root, true)
        .map(external_node_path_.posix.dirname)
        .filter((member) => member !== '.');
}
/** The folder where a package's dependencies are installed: that of the workspace it belongs to, or its own. */
function workspaceRoot(folder) {
    const top = (0,paths/* checkoutRoot */.Re)(folder.root);
    for (let root = folder.root; root !== (0,external_node_path_.dirname)(root) && (!top || (0,paths/* isWithin */.UO)(top, (0,external_node_path_.dirname)(root)));) {
        root = (0,external_node_path_.dirname)(root);
        if (memberFolders(root, folder).includes((0,paths/* relativeTo */.Mf)(root, folder.root)))
            return root;
    }
    return folder.root;
}
/** A workspace's packages, each after those that it depends on. */
function membersOf(folder) {
    const members = memberFolders(folder.root, folder).flatMap((member) => unlessDamaged(() => [{ ...readPackage(folder.path(`${member}/package.json`)), folder: member }]));
    const byName = new Map(members.map((member) => [member.name, member]));
    const entered = new Set();
    const ordered = [];
    const visit = (member) => {
        if (!member || entered.has(member))
            return;
        entered.add(member);
        for (const dependency of member.dependencies)
            visit(byName.get(dependency));
        ordered.push(member);
    };
    for (const member of members)
        visit(member);
    return ordered;
}

;// CONCATENATED MODULE: ./src/config/detect/tools/node-project.ts






/** A cache that was restored into node_modules is no install. */
const isFilled = (root, folder) => folder.names((0,external_node_path_.join)(root, 'node_modules')).some((name) => name !== '.cache' && name !== '.vite');
function isResolved(dependency, from) {
    if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(from, 'node_modules', dependency)))
        return true;
    return (0,external_node_path_.dirname)(from) !== from && isResolved(dependency, (0,external_node_path_.dirname)(from));
}
function read(folder) {
    const own = readPackage(folder.path('package.json'));
    const root = workspaceRoot(folder);
    const isMember = root !== folder.root;
    const top = isMember && folder.has((0,external_node_path_.join)(root, 'package.json')) ? readPackage((0,external_node_path_.join)(root, 'package.json')) : own;
    const members = membersOf(folder);
    const manager = managerOf(top.manager, root, folder);
    const install = {
        name: 'install',
        words: [...manager.program, ...manager.install],
        cwd: isMember ? (0,paths/* relativeTo */.Mf)(folder.root, root) : undefined,
    };
    const hasPlugAndPlay = folder.has((0,external_node_path_.join)(root, '.pnp.cjs'), (0,external_node_path_.join)(root, '.pnp.js'));
    // Yarn's loader may be committed, and says nothing of the packages that it loads.
    const isInstalled = hasPlugAndPlay ? folder.has((0,external_node_path_.join)(root, '.yarn/install-state.gz')) : isFilled(root, folder);
    const dependencies = [top, own, ...members].flatMap((one) => one.dependencies);
    const isMissing = !isInstalled && !dependencies.every((dependency) => isResolved(dependency, folder.root));
    const callsManager = [...own.scripts.values()].some(({ lines }) => lines.join().includes(`${manager.name} `));
    const mustBeFetched = callsManager && !folder.program(manager.name);
    // npm runs scripts on the node_modules of any manager, and it is always there.
    const needsManager = isMissing || hasPlugAndPlay || top.insistsOnManager || mustBeFetched;
    return { own, members, install, needs: isMissing ? [install] : [], runner: needsManager ? manager.program : ['npm'] };
}
const known = new WeakMap();
/** Read once for a folder, as several tools ask. */
function nodeProject(folder) {
    if (!known.has(folder) && folder.has('package.json'))
        known.set(folder, read(folder));
    return known.get(folder);
}
/** The install of a JavaScript project's dependencies, if there is such a project and they are missing. */
const installOf = (folder) => nodeProject(folder)?.needs ?? [];
/** Another tool's script needs that install if it uses the packages and does not install them by itself. */
function installIfUsed(folder) {
    const install = installOf(folder);
    const uses = /\bnode_modules\/|\b(?:node|npx|(?:npm|pnpm|yarn|bun) (?:run|test|exec|build|lint))(?!\S)/;
    const installs = /\b(?:npm|pnpm|yarn|bun) (?:ci|i|install)\b|^yarn(?: -|$)|^rm\b.{0,200}node_modules/m;
    return install.length > 0 ? (text) => (uses.test(text) && !installs.test(text) ? install : undefined) : undefined;
}

;// CONCATENATED MODULE: ./src/config/detect/tools/make.ts




const MAKEFILES = ['GNUmakefile', 'makefile', 'Makefile'];
// `all`, but not `-j`, `4` or `V=1`.
const isGoal = (argument) => !/^-|^\d+$|=/.test(argument);
const make = {
    name: 'make',
    detect(folder) {
        const file = folder.first(...MAKEFILES);
        if (!file)
            return undefined;
        const { rules, goal } = readMakefile(file, folder);
        const tasks = new ScriptTasks(rules, [...rules.keys()].filter(isName), (name) => task(name, 'make', name), installIfUsed(folder));
        // A goal among the caller's arguments replaces the first one.
        const firstGoal = goal === undefined || folder.args.some(isGoal) ? undefined : tasks.asGoal(goal);
        return {
            file,
            usual: [{ ...firstGoal, ...task('default', 'make') }],
            trustsUsual: true,
            ...tasks.roles(firstGoal),
            targets: tasks.targets().map((one) => (one.name === 'default' ? { ...one, name: 'make:default' } : one)),
        };
    },
};

;// CONCATENATED MODULE: ./src/config/detect/tools/c.ts


const CMAKE_BUILD = 'cmake -S . -B build && cmake --build build';
const CTEST = 'cd build && ctest --output-on-failure --no-tests=error';
const anyHas = (folder, files, text) => folder.files(files).some((file) => text.test(folder.text(file)));
const cmake = {
    name: 'CMake',
    family: 'C',
    detect(folder) {
        if (!folder.has('CMakeLists.txt'))
            return undefined;
        const build = { ...task('build', CMAKE_BUILD), shell: true, doneBy: /\bcmake\b/ };
        const test = { ...task('test', CTEST), shell: true, needs: [build], doneBy: /\bctest\b/ };
        const target = { ...task('test', `${CMAKE_BUILD} && ${CTEST}`), shell: true };
        // add_test(NAME …), gtest_discover_tests(…), catch_discover_tests(…)
        const hasTests = anyHas(folder, /(?:^|\/)CMakeLists\.txt$|\.cmake$/, /^[ \t]*\w*(?:add_tests?|discover_tests)\s*\(/im);
        return { file: 'CMakeLists.txt', usual: [build], tests: hasTests ? [test] : [], targets: [target] };
    },
};
const meson = {
    name: 'Meson',
    family: 'C',
    detect(folder) {
        if (!folder.has('meson.build'))
            return undefined;
        // Not `build`, which is CMake's in a project that has both.
        const needs = folder.has('builddir/build.ninja') ? [] : [task('configure', 'meson', 'setup', 'builddir')];
        const build = { ...task('build', 'meson', 'compile', '-C', 'builddir'), needs, doneBy: /\b(?:meson|ninja)\b/ };
        const test = {
            ...task('test', 'meson', 'test', '-C', 'builddir', '--print-errorlogs'),
            needs,
            doneBy: /\bmeson test\b/,
        };
        // `meson test` passes when there are no tests.
        const tests = anyHas(folder, /(?:^|\/)meson\.build$/, /^[ \t]*test\s*\(/m) ? [test] : [];
        return { file: 'meson.build', usual: [build], tests, targets: tests };
    },
};
function configureSteps(folder) {
    if (folder.has('configure'))
        return [task('configure', ...folder.script('configure'))];
    const script = folder.first('autogen.sh', 'bootstrap', 'bootstrap.sh', 'buildconf');
    // By convention, that variable stops the script from running `configure` as well.
    const generate = script
        ? { words: folder.script(script), env: { NOCONFIGURE: '1' } }
        : { words: ['autoreconf', '-i'] };
    return [{ name: 'bootstrap', ...generate }, task('configure', './configure')];
}
const autotools = {
    name: 'Autotools',
    family: 'C',
    detect(folder) {
        const file = folder.first('configure.ac', 'configure.in', 'configure');
        const template = folder.first('Makefile.am', 'Makefile.in', 'GNUmakefile.in');
        // Once it is configured, it is a project of make's.
        if (!file || !template || folder.has(...MAKEFILES))
            return undefined;
        const needs = configureSteps(folder);
        const goal = template === 'Makefile.am' ? 'check' : /^(check|test) *:/m.exec(folder.text(template))?.[1];
        const tests = goal ? [{ ...task('test', 'make', goal), needs, env: { VERBOSE: '1' } }] : [];
        const targets = tests.flatMap((test) => [test, { ...test, name: 'check' }]);
        return { file, usual: [{ ...task('build', 'make'), needs }], tests, targets };
    },
};

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
;// CONCATENATED MODULE: ./src/config/detect/enforced.ts
const GATES = ['.pre-commit-config.yaml', '.gitlab-ci.yml'];
const WORKFLOWS = '.github/workflows';
/**
 * Whether the project's hooks or workflows have a line that matches. A formatter's settings would not be enough: many
 * projects have them and are not formatted, and `ci` must not fail what the project itself lets pass.
 */
function isEnforced(sign, folder) {
    const files = [...GATES, ...folder.names(WORKFLOWS).map((name) => `${WORKFLOWS}/${name}`)];
    const lines = files.flatMap((file) => folder.text(file).split('\n'));
    return lines.some((line) => !line.trimStart().startsWith('#') && sign.test(line));
}

;// CONCATENATED MODULE: ./src/config/detect/tools/cargo.ts




/** rustup has a component's program on the path whether or not any toolchain has the component. */
function hasComponent(program, folder) {
    const found = folder.program(program);
    const holds = (bin, name) => folder.has((0,external_node_path_.join)(bin, name), (0,external_node_path_.join)(bin, `${name}.exe`));
    if (!found || !holds((0,external_node_path_.dirname)(found), 'rustup'))
        return found !== undefined;
    const toolchains = (0,external_node_path_.join)(folder.env.RUSTUP_HOME ?? (0,external_node_path_.join)((0,external_node_os_.homedir)(), '.rustup'), 'toolchains');
    return folder.names(toolchains).some((name) => holds((0,external_node_path_.join)(toolchains, name, 'bin'), program));
}
// run: cargo fmt --all -- --check      - id: cargo-fmt
/** Not `cargo +nightly fmt`, whose settings the stable formatter would ignore. */
const FORMATS = /\bcargo fmt\b.{0,80}--check|\bid: (?:cargo-|rust)?fmt\s*$/;
const cargo = {
    name: 'Cargo',
    detect(folder) {
        if (!folder.has('Cargo.toml'))
            return undefined;
        const { build, ...targets } = tasksOf(['cargo'], {
            build: 'build',
            test: 'test',
            check: 'check',
            clippy: 'clippy',
        });
        // A root package's commands leave the other members of its workspace out.
        const all = /^\s*\[workspace[\].]/m.test(folder.text('Cargo.toml')) ? ' --workspace' : '';
        const { clippy, fmt, test } = tasksOf(['cargo'], {
            clippy: `clippy${all}`,
            fmt: 'fmt --all --check',
            test: `test${all}`,
        });
        const doneBy = (command) => new RegExp(`\\bcargo ${command}\\b${all && '.*--(?:workspace|all)(?!\\S)'}`);
        const linter = hasComponent('cargo-clippy', folder) ? [{ ...clippy, doneBy: doneBy('clippy') }] : [];
        const isFormatted = isEnforced(FORMATS, folder) && hasComponent('cargo-fmt', folder);
        const formatter = isFormatted ? [{ ...fmt, doneBy: /\bcargo fmt\b/ }] : [];
        return {
            file: 'Cargo.toml',
            usual: [{ ...build, doneBy: /\bcargo build\b/ }],
            checks: [...linter, ...formatter],
            tests: [{ ...test, doneBy: doneBy('(?:test|nextest)') }],
            targets: Object.values(targets),
        };
    },
};

;// CONCATENATED MODULE: ./src/config/detect/tools/dotnet.ts

const SOLUTION = /\.slnx?$/;
const PROJECT = /\.(?:cs|fs|vb)proj\b/;
const TEST_PACKAGE = /Microsoft\.NET\.Test\.Sdk|<IsTestProject>true|"(?:MSTest|xunit|NUnit|TUnit)\b/i;
const dotnet = {
    name: 'dotnet',
    detect(folder) {
        const names = folder.names().filter((name) => folder.has(name));
        // A solution of C++ projects is Visual Studio's. Of several, those with longer names are variants: App.Samples.sln.
        const [solution] = names
            .filter((name) => SOLUTION.test(name) && PROJECT.test(folder.text(name)))
            .sort((a, b) => a.length - b.length);
        const files = solution ? [solution] : names.filter((name) => /\.(?:cs|fs|vb)proj$/.test(name));
        const [file] = files;
        if (!file)
            return undefined;
        // dotnet will not choose among several.
        const isAlone = names.filter((name) => SOLUTION.test(name) || /\.\w*proj$/.test(name)).length === 1;
        const each = (command) => files.map((one) => ({
            ...task(command, 'dotnet', command, ...(isAlone ? [] : [one])),
            doneBy: new RegExp(`\\bdotnet ${command}\\b`),
        }));
        // `dotnet test` passes when there are no tests.
        const hasTests = folder.files(/\.(?:(?:cs|fs|vb)proj|props)$/).some((one) => TEST_PACKAGE.test(folder.text(one)));
        const tests = hasTests ? each('test') : [];
        return { file, usual: each('build'), tests, targets: tests };
    },
};

;// CONCATENATED MODULE: ./src/config/detect/tools/go.ts


// `use ./api`, or `use (` with one folder a line up to `)`
const USE = /^use\s*(?:\((?<several>[^)]*)\)|(?<one>.+))/gm;
/** `./...` stops at the edge of a module, so a workspace needs a pattern for each of its own. */
function workspacePatterns(folder) {
    const uses = [
        ...folder
            .text('go.work')
            .replace(/\/\/.*/g, '')
            .matchAll(USE),
    ];
    const modules = uses.flatMap(({ groups }) => (groups?.several ?? groups?.one ?? '').split('\n'));
    return modules
        .map((module) => module.trim().replace(/^["`]|["`]$/g, ''))
        .filter(Boolean)
        .map((module) => `./${external_node_path_.posix.join(module, '...')}`);
}
const goTask = (name, ...args) => ({
    ...task(name, 'go', name, ...args),
    doneBy: new RegExp(`\\bgo ${name}\\b`),
});
function checksAndTests(folder) {
    const inWorkspace = folder.env.GOWORK === 'off' ? [] : workspacePatterns(folder);
    const patterns = inWorkspace.length > 0 ? inWorkspace : ['./...'];
    const wantsLinter = folder.names().some((name) => name.startsWith('.golangci.')) && folder.program('golangci-lint');
    const linter = { ...task('lint', 'golangci-lint', 'run', ...patterns), doneBy: /\bgolangci-lint\b/ };
    return {
        checks: [goTask('vet', ...patterns), ...(wantsLinter ? [linter] : [])],
        tests: [goTask('test', ...patterns)],
    };
}
const go = {
    name: 'Go',
    detect(folder) {
        if (!folder.has('go.mod'))
            return undefined;
        const targets = [goTask('test', './...'), goTask('vet', './...')];
        return { file: 'go.mod', usual: [goTask('build', './...')], ...checksAndTests(folder), targets };
    },
};
const goWorkspace = {
    name: 'Go',
    detect(folder) {
        const patterns = workspacePatterns(folder);
        if (patterns.length === 0 || folder.has('go.mod'))
            return undefined;
        // A sole program would be written under its folder's name, which the folder has taken.
        const usual = [goTask('build', '-o', process.platform === 'win32' ? 'NUL' : '/dev/null', ...patterns)];
        const targets = [goTask('test', ...patterns), goTask('vet', ...patterns)];
        return { file: 'go.work', usual, ...checksAndTests(folder), targets };
    },
};

;// CONCATENATED MODULE: ./src/config/detect/tools/just.ts



// @test filter="" *flags: build (lint "src")
const RECIPE = /^@?(?<name>[A-Za-z_][\w-]*)(?<parameters>(?: [^:]*)?):(?!=)(?<calls>[^#]*)/;
// The first recipe is often whatever its author types most, such as `run` or `fmt`.
const NOT_A_BUILD = /^(?:run|dev|start|up|fmt|format|fix|install|setup|init|bootstrap|release|bump|update)\b/;
function readJustfile(text) {
    const justfile = { recipes: new Map(), names: [] };
    let open;
    let attributes = '';
    for (const line of text.replaceAll('\\\n', ' ').split('\n')) {
        if (/^\s/.test(line)) {
            open?.lines.push(line);
            const called = /\bjust ([A-Za-z_][\w-]*)/.exec(line)?.[1];
            if (called && !/^[\s@]*echo\b/.test(line))
                open?.calls.push(called);
        }
        if (line.startsWith('['))
            attributes += line;
        const { name, parameters = '', calls = '' } = RECIPE.exec(line.replace(/"[^"]*"|'[^']*'/g, '""'))?.groups ?? {};
        if (!name)
            continue;
        open = { lines: [], calls: calls.match(/[A-Za-z_][\w-]*/g) ?? [] };
        const needsArgument = parameters.split(' ').some((parameter) => /^[+$]*[\w-]+$/.test(parameter));
        const isPrivate = name.startsWith('_') || /\bprivate\b/.test(attributes);
        if (!needsArgument && !isPrivate && !justfile.names.includes(name))
            justfile.names.push(name);
        if (!needsArgument && (justfile.recipes.size === 0 || /[[ ]default[\],]/.test(attributes)))
            justfile.goal = name;
        justfile.recipes.set(name, open);
        attributes = '';
    }
    return justfile;
}
const just = {
    name: 'just',
    detect(folder) {
        const file = folder.names().find((name) => /^\.?justfile$/i.test(name));
        if (!file)
            return undefined;
        const { recipes, names, goal } = readJustfile(folder.text(file));
        const tasks = new ScriptTasks(recipes, names, (name) => task(name, 'just', name), installIfUsed(folder));
        const [build] = tasks.roles().builds;
        const isOutranked = build !== undefined && goal !== 'default' && goal !== build.name;
        const first = goal === undefined || NOT_A_BUILD.test(goal) || isOutranked ? undefined : tasks.appraised(goal);
        return {
            file,
            usual: first ? [{ ...first, ...task('default', 'just') }] : [],
            ...tasks.roles(first),
            targets: tasks.targets(),
            isMissing: !folder.program('just'),
        };
    },
};

;// CONCATENATED MODULE: ./src/config/detect/tools/jvm.ts

const maven = {
    name: 'Maven',
    family: 'JVM',
    detect(folder) {
        if (!folder.has('pom.xml'))
            return undefined;
        const program = [...folder.wrapper('mvnw', 'mvn'), '-B'];
        const { build, ...targets } = tasksOf(program, {
            build: 'compile',
            test: 'test',
            package: 'package',
            verify: 'verify',
        });
        return {
            file: 'pom.xml',
            usual: [{ ...build, doneBy: /\bmvnw?\b/ }],
            // The last phase before those that install and deploy. Linters are bound to it, or to one before it.
            tests: [{ ...targets.verify, doneBy: /\bmvnw?\b.{0,200}\b(?:verify|install)\b/ }],
            targets: Object.values(targets),
        };
    },
};
const BUILD_FILES = ['build.gradle', 'build.gradle.kts'];
function gradleTool(files, unless) {
    return {
        name: 'Gradle',
        family: 'JVM',
        detect(folder) {
            const file = folder.first(...files);
            if (!file || folder.has(...unless))
                return undefined;
            const goals = { build: 'build', test: 'test', assemble: 'assemble', check: 'check' };
            const { build, ...targets } = tasksOf(folder.wrapper('gradlew', 'gradle'), goals);
            // `build` has the checks and the tests in it.
            return { file, usual: [{ ...build, doneBy: /\bgradlew?\b.{0,200}\bbuild\b/ }], targets: Object.values(targets) };
        },
    };
}
const gradle = gradleTool(BUILD_FILES, []);
const gradleSettings = gradleTool(['settings.gradle', 'settings.gradle.kts'], BUILD_FILES);

;// CONCATENATED MODULE: ./src/config/detect/tools/mix.ts

const mix = {
    name: 'Mix',
    detect(folder) {
        if (!folder.has('mix.exs'))
            return undefined;
        // {:jason, "~> 1.4"}, {:mine, github: "acme/mine"}
        const hasDependencies = folder.has('mix.lock') || /\{:\w+, *(?:"|git(?:hub)?:)/.test(folder.text('mix.exs'));
        const isMissing = hasDependencies && folder.names(folder.env.MIX_DEPS_PATH ?? 'deps').length === 0;
        const needs = isMissing ? [task('install', 'mix', 'deps.get')] : [];
        const { build, test } = tasksOf(['mix'], { build: 'compile', test: 'test' }, { needs });
        return { file: 'mix.exs', usual: [build], tests: [{ ...test, doneBy: /\bmix test\b/ }], targets: [test] };
    },
};

// EXTERNAL MODULE: ./node_modules/jsonc-parser/lib/umd/main.js
var main = __webpack_require__(99547);
;// CONCATENATED MODULE: ./src/config/detect/tools/nx.ts


/** A library that is never bundled is compiled only by `typecheck`, and Nx passes if no project has a target. */
const TARGETS = { builds: ['build', 'typecheck'], checks: ['lint'], tests: ['test'] };
/** The targets that are in no package's scripts: a plugin's options name them, or a project.json does. */
function declaredTargets(folder) {
    const plugins = JSON.stringify((0,main.parse)(folder.text('nx.json'))?.plugins ?? []);
    const projects = folder.files(/(?:^|\/)project\.json$/).map((file) => (0,main.parse)(folder.text(file))?.targets);
    return (name) => plugins.includes(`:"${name}"`) || projects.some((targets) => Object(targets)[name] !== undefined);
}
/** What an Nx workspace does in each role, for all of its projects at once. */
function nxRoles({ own, runner, needs }, folder) {
    const usesNx = folder.has('nx.json') && own.dependencies.includes('nx');
    const isDeclared = usesNx ? declaredTargets(folder) : () => false;
    const nx = runner[0] === 'npm' ? ['npx', '--no-install', 'nx'] : [...runner, 'nx'];
    const runMany = (targets) => {
        const [name] = targets;
        if (!name || !targets.some(isDeclared))
            return [];
        const doneBy = new RegExp(`\\bnx\\b.{0,200}\\b${name}\\b`);
        return [{ ...task(name, ...nx, 'run-many', `--targets=${targets.join(',')}`), needs, doneBy }];
    };
    return { builds: runMany(TARGETS.builds), checks: runMany(TARGETS.checks), tests: runMany(TARGETS.tests) };
}

;// CONCATENATED MODULE: ./src/config/detect/tools/node.ts





const INSTALL_SCRIPTS = ['install', 'postinstall', 'prepublish', 'prepare'];
const COMPILES = /\b(?:build|compile|tsc|babel|rollup|webpack|tsup|esbuild|gulp|grunt|make|node-gyp|coffee)\b/;
function tasksOfPackage({ scripts }, { runner, needs }, cwd) {
    return new ScriptTasks(scripts, [...scripts.keys()], (name) => ({
        ...task(name, ...runner, 'run', name),
        cwd,
        needs,
        // `make test` may well be `npm test`.
        doneBy: /^[\w:-]+$/.test(name) ? new RegExp(`\\b(?:npm|pnpm|yarn|bun) (?:run )?${name}(?!\\S)`) : undefined,
    }));
}
/** The root's scripts speak for a workspace. For a role that it has none for, Nx runs, else each package's own script. */
function offerOf(project, folder) {
    const root = tasksOfPackage(project.own, project);
    const own = root.roles();
    const members = project.members.map((member) => tasksOfPackage(member, project, member.folder).roles());
    const nx = nxRoles(project, folder);
    const inRole = (role) => {
        if (!own[role].every(isIdle))
            return own[role];
        return [...own[role], ...(nx[role].length > 0 ? nx[role] : members.flatMap((roles) => roles[role]))];
    };
    const [builds, checks, tests] = [inRole('builds'), inRole('checks'), inRole('tests')];
    const ofMembers = [...builds, ...checks, ...tests].filter((one) => !root.names.includes(one.name) && !isIdle(one));
    // Vitest, react-scripts and others watch for changes unless they are in CI.
    const once = tests.map((one) => ({ ...one, env: { CI: 'true' } }));
    return { builds, checks, tests: once, targets: [...root.targets(), ...ofMembers] };
}
/** Whether installing compiles the package: an addon, or a `prepare` script that does all the building there is. */
function installBuilds({ own: { scripts } }, folder) {
    const hooks = INSTALL_SCRIPTS.filter((name) => scripts.has(name));
    if (scripts.has('build'))
        return hooks.some((name) => reachedFrom(name, scripts).has('build'));
    return folder.has('binding.gyp') || hooks.some((name) => COMPILES.test(appraise(name, scripts).text));
}
/** A package ranks by what it has, so each package is found by exactly one of three tools. */
function packageTool(applies, offer) {
    return {
        name: 'npm',
        family: 'JavaScript',
        detect(folder) {
            const project = nodeProject(folder);
            if (!project || !applies(project.own))
                return undefined;
            return { file: 'package.json', usual: [], ...offerOf(project, folder), ...offer(project, folder) };
        },
    };
}
const hasEngine = ({ engines }) => engines.includes('node');
const npmWithEngine = packageTool(hasEngine, (project, folder) => {
    const { install, needs, runner } = project;
    const having = 'engines.node';
    // Only npm runs `prepare` whenever it installs.
    if (install.words[0] === 'npm' && installBuilds(project, folder)) {
        const usual = [task('install', 'npm', 'install')];
        return { having, usual, ...offerOf({ ...project, needs: needs.length > 0 ? usual : [] }, folder) };
    }
    const [installing = task('install', ...runner, 'install')] = needs;
    return { having, usual: [{ ...installing, needs, flaw: 'only installs' }] };
});
const npmWithBuild = packageTool((own) => !hasEngine(own) && own.scripts.has('build'), (project) => ({
    having: 'a build script',
    usual: [tasksOfPackage(project.own, project).appraised('build')],
    trustsUsual: true,
}));
const npmWithNeither = packageTool((own) => !hasEngine(own) && !own.scripts.has('build'), () => ({}));
const apm = {
    name: 'apm',
    detect(folder) {
        if (!nodeProject(folder)?.own.engines.includes('atom'))
            return undefined;
        const install = { ...task('install', 'apm', 'install'), flaw: 'only installs' };
        const tests = folder.names('spec').length > 0 ? [task('test', 'apm', 'test')] : [];
        return { file: 'package.json', having: 'engines.atom', usual: [install], tests, targets: [] };
    },
};

// EXTERNAL MODULE: ./node_modules/smol-toml/dist/index.js + 8 modules
var smol_toml_dist = __webpack_require__(3292);
;// CONCATENATED MODULE: ./src/config/detect/tools/python-environment.ts


function settingsOf(folder) {
    try {
        const top = (0,smol_toml_dist/* parse */.qg)(folder.text('pyproject.toml'));
        return (...keys) => keys.reduce((value, key) => Object(value)[key], top);
    }
    catch {
        return () => undefined;
    }
}
const PROGRAMS = ['pytest', 'ruff', 'flake8', 'mypy', 'black'];
/** The names of the groups or extras that hold a program of ours. */
function holders(groups) {
    const holds = new RegExp(`"(?:${PROGRAMS.join('|')})\\b`);
    return Object.entries(Object(groups)).flatMap(([name, group]) => (holds.test(JSON.stringify(group)) ? name : []));
}
const isLocked = (program, lock) => lock.includes(`\nname = "${program}"\n`);
function uv(lock, settings) {
    const groups = holders(settings('dependency-groups')).filter((name) => name !== 'dev');
    const extras = holders(settings('project', 'optional-dependencies'));
    const run = [
        ...['uv', 'run', '--frozen'],
        ...(settings('tool', 'uv', 'workspace') ? ['--all-packages'] : []),
        ...groups.map((name) => `--group=${name}`),
        ...extras.map((name) => `--extra=${name}`),
    ];
    return {
        python: [...run, 'python'],
        needs: [],
        start(program) {
            if (isLocked(program, lock))
                return [...run, program];
            // A pytest from outside would not see the project's dependencies.
            return program === 'pytest' ? [...run, '--with=pytest', program] : undefined;
        },
    };
}
function poetry(lock, settings) {
    const groups = holders(settings('tool', 'poetry', 'group'));
    const optional = groups.filter((name) => settings('tool', 'poetry', 'group', name, 'optional'));
    const extras = holders(settings('tool', 'poetry', 'extras') ?? settings('project', 'optional-dependencies'));
    const flags = [...optional.map((name) => `--with=${name}`), ...extras.map((name) => `--extras=${name}`)];
    return {
        python: ['poetry', 'run', 'python'],
        needs: [task('install', 'poetry', 'install', '--no-interaction', ...flags)],
        start: (program) => (program === 'pytest' || isLocked(program, lock) ? ['poetry', 'run', program] : undefined),
    };
}
/** What is on the path, after a virtual environment in the project that nobody has activated. */
function asItIs(folder) {
    const local = (program) => folder.first(...['.venv', 'venv'].flatMap((venv) => [`./${venv}/bin/${program}`, `./${venv}/Scripts/${program}.exe`]));
    const python = local('python') ?? (folder.program('python') ? 'python' : 'python3');
    return {
        python: [python],
        needs: [],
        start(program) {
            const found = local(program) ?? (folder.program(program) && program);
            return found ? [found] : undefined;
        },
    };
}
function environmentOf(folder, settings) {
    const plain = asItIs(folder);
    // Without its manager, a locked project may still have had everything installed by an earlier step.
    const uses = (manager) => folder.has(`${manager}.lock`) && (folder.program(manager) !== undefined || !plain.start('pytest'));
    if (uses('uv'))
        return uv(folder.text('uv.lock'), settings);
    return uses('poetry') ? poetry(folder.text('poetry.lock'), settings) : plain;
}

;// CONCATENATED MODULE: ./src/config/detect/tools/python.ts




const SIGNS = [
    ...['pyproject.toml', 'setup.py', 'setup.cfg', 'pytest.ini', 'pytest.toml', 'tox.ini', 'noxfile.py'],
    ...['requirements.txt', 'requirements-dev.txt', 'Pipfile', 'manage.py', 'conftest.py'],
];
// tests/test_cart.py, cart_test.py, shop/tests.py
const TEST_FILE = /(?:^|\/)(?:test_[^/]*|[^/]*_test|tests)\.py$/;
/** These have sessions that publish or need other Pythons, so they run whole only when selected. */
const RUNNERS = { tox: 'tox.ini', nox: 'noxfile.py' };
const FORMATTERS = [
    // - id: ruff-format      run: ruff format --check
    { name: 'ruff', args: ['format', '--diff'], sign: /\bruff[- ]format\b/ },
    // - id: black      run: black --check .      uses: psf/black@stable
    { name: 'black', args: ['--check', '--diff', '.'], sign: /\bid: black\s*$|\bblack .{0,80}--check|\bpsf\/black@/ },
];
function isConfigured(program, ownFiles, folder, settings) {
    // [flake8], [tool:pytest]
    const section = new RegExp(`^\\[(?:tool:)?${program}\\]`, 'm');
    const hasSection = ['setup.cfg', 'tox.ini'].some((file) => section.test(folder.text(file)));
    return hasSection || folder.has(...ownFiles) || settings('tool', program) !== undefined;
}
/** Left to itself, Ruff would then correct the checkout and pass. */
const ruffFixes = (folder, settings) => settings('tool', 'ruff', 'fix') === true ||
    ['ruff.toml', '.ruff.toml'].some((file) => /^fix *= *true/m.test(folder.text(file)));
/** The formatters that the project enforces, and that are installed. Their diffs become fixes. */
function formattersOf(folder, { start, needs }) {
    return FORMATTERS.flatMap(({ name, args, sign }) => {
        const program = isEnforced(sign, folder) && start(name);
        return program ? { ...task('format', ...program, ...args), needs, doneBy: sign } : [];
    });
}
/** The linters that the project has set up. */
function lintersOf(folder, settings, { start, needs }) {
    const iniFiles = ['mypy.ini', '.mypy.ini'];
    const namesFiles = ['files', 'packages', 'modules'].some((key) => settings('tool', 'mypy', key)) ||
        [...iniFiles, 'setup.cfg'].some((file) => /^files *=/m.test(folder.text(file)));
    const linters = [
        {
            name: 'ruff',
            files: ['ruff.toml', '.ruff.toml'],
            args: ['check', ...(ruffFixes(folder, settings) ? ['--no-fix'] : [])],
        },
        {
            name: 'flake8',
            files: ['.flake8'],
            args: folder.has('uv.lock', '.venv/pyvenv.cfg') ? ['--extend-exclude=.venv'] : [],
        },
        { name: 'mypy', files: iniFiles, args: namesFiles ? [] : [folder.names('src').length > 0 ? 'src' : '.'] },
    ];
    return linters.flatMap(({ name, files, args }) => {
        if (!isConfigured(name, files, folder, settings))
            return [];
        const program = start(name);
        const linter = { ...task(name, ...(program ?? [name]), ...args), needs, doneBy: new RegExp(`\\b${name}\\b`) };
        return program ? linter : { ...linter, flaw: 'is not installed' };
    });
}
/** Lets the tests import a package that is not installed. One with compiled parts has to be, and must not be shadowed. */
function importPath(folder) {
    if (folder.files(/\.(?:c|cc|cpp|pyx|rs|f90)$/).length > 0)
        return undefined;
    const own = folder.names('src').length > 0 ? ['src', '.'] : ['.'];
    return { PYTHONPATH: [folder.env.PYTHONPATH || [], own.map((name) => folder.path(name))].flat().join(external_node_path_.delimiter) };
}
/** The one folder whose tests the standard library can run, if all of the tests are such. */
function unittestFolder(testFiles, folder) {
    const isPlain = (file) => external_node_path_.posix.basename(file).startsWith('test') &&
        /\bTestCase\b/.test(folder.text(file)) &&
        !/\bpytest\b|^def test/m.test(folder.text(file));
    const folders = new Set(testFiles.map(external_node_path_.posix.dirname));
    return folders.size === 1 && testFiles.every(isPlain) ? [...folders][0] : undefined;
}
function testTask(folder, settings, { start, python }) {
    const hasPytestConfig = isConfigured('pytest', ['pytest.ini', 'pytest.toml', 'conftest.py'], folder, settings);
    const testFiles = folder.files(TEST_FILE);
    if (!hasPytestConfig && testFiles.length === 0)
        return undefined;
    // Django's tests need its settings, which pytest has only if it was told of them.
    if (!hasPytestConfig && /django/i.test(folder.text('manage.py')))
        return task('test', ...python, 'manage.py', 'test');
    const pytest = start('pytest');
    if (pytest)
        return task('test', ...pytest);
    const tox = (/^\[testenv\]/m.test(folder.text('tox.ini')) || settings('tool', 'tox') !== undefined) && start('tox');
    if (tox)
        return task('test', ...tox, '-e', 'py');
    const plain = unittestFolder(testFiles, folder);
    if (plain)
        return task('test', ...python, '-m', 'unittest', 'discover', '-s', plain);
    const caveat = "pytest is not on the path: install it, and the project's dependencies, before this runs";
    return { ...task('test', ...python, '-m', 'pytest'), caveat };
}
/** A project with no manifest at all still has its tests in the usual places. */
function signOf(folder) {
    const nearby = ['.', 'tests', 'test'].flatMap((where) => folder.names(where).map((name) => external_node_path_.posix.join(where, name)));
    return folder.first(...SIGNS) ?? nearby.find((file) => TEST_FILE.test(file));
}
const python = {
    name: 'Python',
    detect(folder) {
        const file = signOf(folder);
        if (!file)
            return undefined;
        const settings = settingsOf(folder);
        const environment = environmentOf(folder, settings);
        const test = testTask(folder, settings, environment);
        const doneBy = /\b(?:pytest|tox|nox|unittest|manage\.py test)\b/;
        const tests = test ? [{ ...test, needs: environment.needs, env: importPath(folder), doneBy }] : [];
        const checks = [...lintersOf(folder, settings, environment), ...formattersOf(folder, environment)];
        const runners = Object.entries(RUNNERS).flatMap(([name, config]) => (folder.has(config) ? task(name, name) : []));
        return { file, usual: [], checks, tests, targets: [...tests, ...checks, ...runners] };
    },
};

;// CONCATENATED MODULE: ./src/config/detect/tools/task-runners.ts



// grunt.registerTask('default', ['sass', 'watch']);  exports.default = series(build, serve);
const DEFAULT_TASK = /(?:[tT]ask[\s(]+['"`]default['"`]|\bexports\.default\b|^export default\b)[^;\n]*/m;
function flawOfDefault(text) {
    const [declaration = ''] = DEFAULT_TASK.exec(text) ?? [];
    if (/\b(?:publish|deploy)\b/.test(declaration))
        return 'publishes';
    return /\b(?:watch|serve)\b/.test(declaration) ? 'never ends' : undefined;
}
function tasksIn(text, declarations) {
    const names = declarations
        .flatMap((declaration) => [...text.matchAll(declaration)])
        .sort((a, b) => a.index - b.index)
        .flatMap(({ groups }) => groups?.task ?? groups?.list?.split(',').map((item) => /([\w$]+)\s*(?::|$)/.exec(item)?.[1] ?? '') ?? []);
    return [...new Set(names.filter(Boolean))];
}
/** Reads task names from the script's text, since running it to ask could start anything. */
function taskRunner(name, files, declarations) {
    return {
        name,
        family: 'JavaScript',
        detect(folder) {
            const file = folder.first(...files);
            if (!file)
                return undefined;
            const [command, needs] = [name.toLowerCase(), installOf(folder)];
            const local = `node_modules/.bin/${command}`;
            const willBeLocal = needs.length > 0 && new RegExp(`"${command}(?:-cli)?"\\s*:\\s*"[^a-z]`).test(folder.text('package.json'));
            const program = willBeLocal || folder.has(local) ? `./${local}` : command;
            const text = (0,config_file/* readConfigText */.i)(folder.path(file)).replace(/^[ \t]*\/\/.*/gm, '');
            const targets = tasksIn(text, declarations).map((one) => ({ ...task(one, program, one), needs }));
            const named = (wanted) => targets.filter((one) => one.name === wanted);
            return {
                file,
                usual: [{ ...task('default', program), needs, flaw: flawOfDefault(text) }],
                trustsUsual: true,
                builds: named('build'),
                checks: named('lint'),
                tests: named('test'),
                targets,
            };
        },
    };
}
const grunt = taskRunner('Grunt', ['Gruntfile.js', 'gruntfile.js', 'Gruntfile.cjs', 'Gruntfile.coffee'], [
    /\bregister(?:Multi)?Task[\s(]+['"`](?<task>[^'"`\n$]+)['"`](?!\s*\+)/g,
    /\bloadNpmTasks[\s(]+['"]grunt-(?:contrib-)?(?<task>[\w-]+)/g,
]);
const gulp = taskRunner('gulp', ['gulpfile.js', 'Gulpfile.js', 'gulpfile.mjs', 'gulpfile.cjs', 'gulpfile.babel.js'], [
    /\btask\(\s*['"`](?<task>[^'"`\n$]+)['"`]\s*,/g,
    /\btask\(\s*(?:(?:async\s+)?function\s+)?(?<task>[\w$]+)\s*[()]/g,
    /\bexports(?:\.|\[['"])(?<task>[\w$:-]+)(?:['"]\])?\s*=(?!=)/g,
    /^export\s+(?:async\s+)?(?:function|const|let|var)\s+(?<task>[\w$]+)/gm,
    /^(?:export|module\.exports\s*=)\s*\{(?<list>[^{}()]*)\}/gm,
]);

;// CONCATENATED MODULE: ./src/config/detect/index.ts











/** The order decides who supplies the default and who keeps a target's name, so a new tool goes last. */
const TOOLS = [
    ...[npmWithEngine, apm, grunt, gulp, mix, make, cargo, go, cmake, maven, gradle, npmWithBuild],
    ...[meson, autotools, dotnet, goWorkspace, gradleSettings, just, npmWithNeither, python],
];
function detectTools(folder) {
    return TOOLS.flatMap(({ name, family, detect }) => {
        const offer = detect(folder);
        return offer ? { ...offer, name, family } : [];
    });
}

// EXTERNAL MODULE: external "node:path/posix"
var posix_ = __webpack_require__(53916);
;// CONCATENATED MODULE: ./src/config/detect/unrecognised.ts

// web/package.json, src/app/App.csproj
const PROJECT_BELOW = /^(?:[\w-][\w. -]*\/){1,2}(?:package\.json|Makefile|Cargo\.toml|go\.mod|CMakeLists\.txt|pom\.xml|(?:build|settings)\.gradle(?:\.kts)?|mix\.exs|meson\.build|pyproject\.toml|[^/]+\.(?:slnx?|csproj))$/;
const SIDELINE = /^(?:docs?|examples?|samples?|tests?|vendor|third_party)\//;
/** The usual commands of tools that we do not run unasked, by the file that shows each. */
const USUAL_LINES = {
    'build.sh': ['./build.sh'],
    Gemfile: ['bundle install', 'bundle exec rake'],
    'composer.json': ['composer install', 'vendor/bin/phpunit'],
    'Package.swift': ['swift build'],
    'build.zig': ['zig build'],
    'build.sbt': ['sbt compile'],
    'build.xml': ['ant'],
    'deno.json': ['deno test'],
    'pubspec.yaml': ['dart pub get', 'dart analyze'],
    'stack.yaml': ['stack build'],
    'dune-project': ['dune build'],
    'MODULE.bazel': ['bazel build //...'],
    'Taskfile.yml': ['task'],
    SConstruct: ['scons'],
    'platformio.ini': ['pio run'],
};
/** The lines to add to a workflow's step, where detection finds nothing to build. */
function linesToAdd(folder) {
    const sign = folder.first(...Object.keys(USUAL_LINES));
    const lines = USUAL_LINES[sign ?? ''] ?? ['./build.sh # your own commands, one a line'];
    const [below] = folder
        .files(PROJECT_BELOW)
        .filter((file) => !SIDELINE.test(file))
        .sort((a, b) => a.split('/').length - b.split('/').length);
    const instead = below ? [`  # or, for the project in that folder:`, `  # working-directory: ${(0,posix_.dirname)(below)}`] : [];
    return {
        text: 'To say what to build, add these lines to the step:',
        code: ['with:', '  run: |', ...lines.map((line) => `    ${line}`), ...instead].join('\n'),
        language: 'yaml',
    };
}

;// CONCATENATED MODULE: ./src/config/detect/commands.ts







const MOST_NAMED = 12;
const folderFor = (root, { options }) => new Folder(root, { ...process.env, ...options.env }, options.args.words);
const lineOf = ({ words, cwd }) => (cwd ? `cd ${cwd} && ` : '') + words.join(' ');
const inFolder = (name, { cwd }) => (cwd ? `${name} in ${cwd}` : name);
function toCommand(task, tag, tool, folder, more) {
    const needs = (task.needs ?? []).map((need) => ({
        ...toCommand(need, need.name, tool, folder),
        tags: [],
        takesNoArguments: true,
    }));
    return {
        name: inFolder(tag, task),
        at: { file: folder.path(tool.file), line: 1 },
        folder: folder.root,
        tags: [tag],
        manual: true,
        words: task.words,
        defaults: [],
        launch: task.shell ? 'shell' : 'direct',
        dialect: 'none',
        cwd: task.cwd ? { path: task.cwd } : undefined,
        env: task.env ?? {},
        patterns: [],
        offered: { needs, caveats: task.caveat ? [task.caveat] : [], ...more },
    };
}
/** A tool's targets. Its usual command goes by the tool's name, unless the tool is the first: then it is `default`. */
function targetsOf(tool, isFirst, folder) {
    const usual = isFirst ? [] : tool.usual.map((task) => toCommand(task, tool.name.toLowerCase(), tool, folder));
    const named = tool.targets
        .filter(({ name }) => name !== 'default')
        .map((task) => toCommand(task, task.name, tool, folder));
    return [...usual, ...named];
}
/** Where there is nothing to build, `default` can still go before a selected target, but cannot pass by itself. */
function idleDefault(first, tags, folder, { inWorkflow }) {
    const [usual = { name: 'default', words: [] }] = first.usual;
    const why = usual.flaw
        ? `'${lineOf(usual)}' ${usual.flaw}, and no other build or tests were found`
        : `there is a ${first.file}, but no build or tests were found`;
    const idle = { why, advice: inWorkflow ? linesToAdd(folder) : undefined };
    const command = toCommand({ ...usual, needs: [] }, 'default', first, folder, { idle });
    return { ...command, tags, manual: false, disabled: !isIdle(usual) };
}
function ciCommands(chosen, leftOut, folder) {
    const omissions = leftOut.map(({ task }) => `ci leaves out '${lineOf(task)}', as it ${task.flaw}`);
    return chosen.map(({ tool, task, role }) => {
        const [prefix, name] = [tool.name.toLowerCase(), task.name === 'default' ? role : task.name];
        const rejectedBy = [role, name, prefix, `${prefix}:${name}`];
        const caveats = [...(task.caveat ? [task.caveat] : []), ...omissions];
        const command = toCommand(task, 'ci', tool, folder, { rejectedBy, caveats });
        return { ...command, name: inFolder(tool === chosen[0]?.tool ? name : `${prefix}:${name}`, task) };
    });
}
function adviceOn(ci, byDefault) {
    const lines = ci.filter((task) => !byDefault.some((one) => isSameTask(one.task, task))).map(lineOf);
    if (lines.length === 0)
        return undefined;
    const more = lines.length > MOST_NAMED ? [`# and ${lines.length - MOST_NAMED} more`] : [];
    const text = 'Only the default ran. With `select: ci`, this would run too:';
    return { text, code: [...lines.slice(0, MOST_NAMED), ...more].join('\n'), language: 'sh' };
}
function withTargets(commands, tools, first, folder) {
    return tools.reduce((all, tool) => (0,pool/* pool */.d)(all, targetsOf(tool, tool === first, folder), tool.name.toLowerCase()), commands);
}
/** Adds the targets of the tools that the folder shows signs of and, if nothing before them had any, `default` and `ci`. */
function addDetected(config, setting) {
    const folder = folderFor(config.folder, setting);
    const tools = detectTools(folder);
    const [first] = tools;
    if (!first || config.commands.length > 0) {
        return { ...config, commands: withTargets(config.commands, tools, undefined, folder) };
    }
    const installed = tools.filter(({ isMissing }) => !isMissing);
    const usable = chooseDefault(installed).length > 0 ? installed : tools;
    const byDefault = chooseDefault(usable);
    const defaults = byDefault.map(({ tool, task }) => ({ ...toCommand(task, 'default', tool, folder), manual: false }));
    const ownCi = usable.flatMap(({ targets }) => targets).find((task) => task.name === 'ci' && !isIdle(task));
    const { chosen, leftOut } = ownCi ? { chosen: [], leftOut: [] } : chooseCi(usable, byDefault);
    // An empty `ci` is answered as an empty default is, with what to do.
    const hasCi = chosen.length > 0 || tools.some(({ targets }) => targets.some(({ name }) => name === 'ci'));
    const composed = [
        ...(defaults.length > 0
            ? defaults
            : [idleDefault(first, hasCi ? ['default'] : ['default', 'ci'], folder, setting)]),
        ...ciCommands(chosen, leftOut, folder),
    ];
    const { name, file, having } = byDefault[0]?.tool ?? first;
    return {
        ...config,
        file: folder.path(file),
        commands: withTargets(composed, tools, first, folder),
        detected: `No config: using ${name}, because there is a ${file}${having ? ` with ${having}` : ''}`,
        advice: adviceOn(ownCi ? [ownCi].filter(isSound) : chosen.map(({ task }) => task), byDefault),
    };
}
/** The fault for a folder with no config and no tool. */
function unrecognised(noConfig, root, setting) {
    const message = `${noConfig}, and no build tool was recognised there; give the command as run`;
    if (!setting.inWorkflow)
        return new fault/* Fault */.vC(`${message} (--ub-run=)`, undefined, fault/* EXIT */.dc.failed);
    return new fault/* Fault */.vC(message, undefined, fault/* EXIT */.dc.failed, linesToAdd(folderFor(root, setting)));
}


/***/ }),

/***/ 88076:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ Field)
/* harmony export */ });
/* harmony import */ var _fault_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20135);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71670);


const isRecord = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
function kindOf(value) {
    if (value === undefined || value === null)
        return 'empty';
    if (Array.isArray(value))
        return 'a list';
    if (typeof value === 'object')
        return 'an object';
    return typeof value === 'function' ? 'a function' : `'${String(value).slice(0, 60)}'`;
}
/** One value of a document, read as the type that a format expects or refused with its line. */
class Field {
    document;
    value;
    path;
    constructor(document, value, path = []) {
        this.document = document;
        this.value = value;
        this.path = path;
    }
    static topOf(document) {
        return new Field(document, document.value);
    }
    /** The line is looked up only if someone asks: in a large file that takes a while. */
    get at() {
        const { document, path } = this;
        return {
            file: document.file,
            get line() {
                return document.lineOf(path);
            },
        };
    }
    get name() {
        const steps = this.path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`));
        return steps.join('').replace(/^\./, '') || 'the file';
    }
    get absent() {
        return this.value === undefined || this.value === null;
    }
    refuse(expected) {
        throw new _fault_js__WEBPACK_IMPORTED_MODULE_0__/* .Fault */ .vC(`${this.name} must be ${expected}, but it is ${kindOf(this.value)}`, this.at);
    }
    object() {
        return isRecord(this.value) ? this.value : this.refuse('an object with keys');
    }
    get(key) {
        return new Field(this.document, this.absent ? undefined : this.object()[key], [...this.path, key]);
    }
    entries() {
        return this.absent ? [] : Object.keys(this.object()).map((key) => [key, this.get(key)]);
    }
    /** A single value counts as a list of one. */
    items() {
        if (!Array.isArray(this.value))
            return this.absent ? [] : [this];
        return Array.from(this.value, (item, index) => new Field(this.document, item, [...this.path, index]));
    }
    text() {
        if (this.absent)
            return undefined;
        if (!['string', 'number', 'boolean'].includes(typeof this.value))
            this.refuse('text');
        const text = String(this.value);
        return text.includes('\0') ? this.refuse('text without a NUL character') : text;
    }
    requiredText() {
        const text = this.text();
        if (text?.trim())
            return text;
        throw new _fault_js__WEBPACK_IMPORTED_MODULE_0__/* .Fault */ .vC(`${this.name} is ${text === undefined ? 'missing' : 'empty'}`, this.at);
    }
    texts() {
        return this.items().flatMap((item) => item.text() ?? []);
    }
    textMap() {
        return Object.fromEntries(this.entries().map(([key, field]) => [key, field.text() ?? '']));
    }
    /** Real files have `"true"`, and `true,` in YAML. */
    flag(otherwise) {
        if (this.absent)
            return otherwise;
        const word = typeof this.value === 'object' ? '' : String(this.value).trim();
        if (/^(?:true|yes|on|1),?$/i.test(word))
            return true;
        return /^(?:false|no|off|0),?$/i.test(word) ? false : this.refuse('true or false');
    }
    callable() {
        if (this.absent)
            return undefined;
        if (typeof this.value !== 'function')
            this.refuse('a function, in a .js file');
        return this.value;
    }
    warnOfUnknownKeys(known, warn) {
        for (const [key, field] of this.entries().filter(([key]) => key !== '$schema' && !known.includes(key))) {
            warn(`unknown key '${key}' is ignored (the nearest is '${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .nearest */ .pA)(key, known, 200)}')`, field.at);
        }
    }
}


/***/ }),

/***/ 71680:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseJson: () => (/* binding */ parseJson)
/* harmony export */ });
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99547);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _fault_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20135);
/* harmony import */ var _file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11974);



const CAUSES = {
    CloseBraceExpected: "a '}' is missing",
    CloseBracketExpected: "a ']' is missing",
    EndOfFileExpected: 'there is more text after the end of the document',
    InvalidSymbol: 'unexpected text; names and strings need double quotes',
    InvalidEscapeCharacter: 'invalid escape in a string; write a backslash as \\\\',
    UnexpectedEndOfString: 'a string is never closed',
};
function toValue(node, text) {
    const children = node.children ?? [];
    // `1.10` is a version more often than it is a number.
    if (node.type === 'number')
        return text.slice(node.offset, node.offset + node.length);
    if (node.type === 'array')
        return children.map((child) => toValue(child, text));
    if (node.type !== 'object')
        return node.value;
    return Object.fromEntries(children.map(({ children: [key, value] = [] }) => [key?.value, value && toValue(value, text)]));
}
function parseJson(file, text) {
    const errors = [];
    const root = (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.parseTree)(text, errors, { allowTrailingComma: true });
    const [error] = errors;
    if (error) {
        const code = (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.printParseErrorCode)(error.error);
        const cause = text.trim() ? (CAUSES[code] ?? code.replace(/\B[A-Z]/g, ' $&').toLowerCase()) : 'the file is empty';
        throw new _fault_js__WEBPACK_IMPORTED_MODULE_1__/* .Fault */ .vC(`invalid JSON: ${cause}`, { file, line: (0,_file_js__WEBPACK_IMPORTED_MODULE_2__/* .lineAt */ .m)(text.trimEnd(), error.offset) });
    }
    const lineOf = (path) => {
        const node = root && (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.findNodeAtLocation)(root, path);
        if (!node)
            return path.length > 0 ? lineOf(path.slice(0, -1)) : 1;
        return (0,_file_js__WEBPACK_IMPORTED_MODULE_2__/* .lineAt */ .m)(text, node.parent?.type === 'property' ? node.parent.offset : node.offset);
    };
    return { file, value: root && toValue(root, text), lineOf };
}


/***/ })

};
;