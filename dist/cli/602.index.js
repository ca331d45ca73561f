"use strict";
exports.id = 602;
exports.ids = [602];
exports.modules = {

/***/ 39602:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  buildAndReport: () => (/* binding */ buildAndReport)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./src/judge/filter.ts
/** Undefined when there is no diff. */
function isOnChangedLine({ file, line, endLine }, changes) {
    if (file === null || line === null)
        return changes && file !== null && changes.hasFile(file);
    return changes?.hasLines(file, line, Math.max(line, endLine ?? line));
}
/** With no baseline, `new` means `changed-lines`. */
function passesFilter(problem, filter, changes) {
    if (filter === 'all' || problem.matcher === 'config')
        return true;
    if (filter === 'new' && problem.new !== undefined)
        return problem.new;
    if (!changes)
        return true;
    // Nothing shows that an error with no place is an old one.
    if (problem.file === null)
        return problem.severity === 'error';
    return filter === 'changed-files' ? changes.hasFile(problem.file) : isOnChangedLine(problem, changes) === true;
}

// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
// EXTERNAL MODULE: ./src/repo/paths.ts
var paths = __webpack_require__(25092);
;// CONCATENATED MODULE: ./src/judge/ignore.ts



/** A glob stands for the files that it matches, and for those in the folders that it matches. */
function globTest(globs, start) {
    const tidy = (glob) => ((0,external_node_path_.isAbsolute)(glob) ? (0,paths/* relativeTo */.Mf)(start, glob) : glob).replace(/^(?:\.\/)+|\/$/g, '');
    const withContents = globs.map(tidy).flatMap((glob) => (glob ? [glob, `${glob}/**`] : []));
    return picomatch_default()(withContents, { dot: true });
}
function pathTest(globs, root, start) {
    const isNamed = globTest(globs.filter((glob) => !glob.startsWith('!')), start);
    const isExcepted = globTest(globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1)), start);
    const answers = new Map();
    return (file) => {
        if (!answers.has(file)) {
            const path = (0,paths/* relativeTo */.Mf)(start, (0,external_node_path_.resolve)(root, file));
            answers.set(file, isNamed(path) && !isExcepted(path));
        }
        return answers.get(file) === true;
    };
}
/** What `ignore-paths` and `ignore-rules` name. Problems' paths are relative to `root`, and the globs to `start`. */
function ignoreTest({ ignorePaths, ignoreRules }, root, start) {
    const isIgnoredPath = pathTest(ignorePaths, root, start);
    const rules = ignoreRules.map((rule) => rule
        .split('*')
        .map((text) => text.replace(/\W/g, '\\$&'))
        .join('.*'));
    const ignoredRule = new RegExp(`^(?:${rules.join('|')})$`, 'i');
    return ({ file, rawFile, code, matcher }) => {
        const path = file ?? rawFile;
        if (matcher === 'config')
            return false;
        return Boolean((code && ignoredRule.test(code)) || (path && isIgnoredPath(path)));
    };
}

// EXTERNAL MODULE: ./src/fault.ts
var src_fault = __webpack_require__(20135);
// EXTERNAL MODULE: ./src/problem/problem.ts
var problem_problem = __webpack_require__(4000);
// EXTERNAL MODULE: ./src/process/ending.ts
var ending = __webpack_require__(28978);
// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(71670);
// EXTERNAL MODULE: ./src/cause/errors.ts
var errors = __webpack_require__(70548);
// EXTERNAL MODULE: ./src/cause/wrappers.ts
var cause_wrappers = __webpack_require__(71699);
;// CONCATENATED MODULE: ./src/judge/order.ts

const MOST_AT_ONE_PLACE = 3;
/** Errors first; within a severity, new problems first, then changed lines, then as they appeared. */
function ranked(problems) {
    const rank = (problem) => problem_problem/* SEVERITIES */.o.indexOf(problem.severity) * 4 + Number(!problem.new) * 2 + Number(!problem.changed);
    return problems.toSorted((a, b) => rank(a) - rank(b));
}
// 'total' is declared but its value is never read      declared and not used: total
const UNUSED = /\b(?:never (?:read|used)|and not used|but (?:not used|unused)|unused (?:variable|import))\b/i;
// Cannot find name 'totl'      undefined: totl      'totl' undeclared
const UNKNOWN = /\b(?:cannot find|undefined|undeclared|not (?:defined|declared))\b/i;
/** The error to open with: the first that has a place, if any has, unless it only follows from a later one. */
function firstError(problems) {
    const errors = problems.filter(({ severity }) => severity === 'error');
    const first = errors.find(({ file }) => file !== null);
    if (!first || !UNUSED.test(first.message))
        return first ?? errors[0];
    // A misspelt name leaves the right one unused, and that is declared further up.
    return errors.find(({ file, message }) => file === first.file && UNKNOWN.test(message)) ?? first;
}
/** For a short list. Thirty tests that crash on one line must not take all of its room. */
function repeatsLast(problems) {
    const seen = new Map();
    const repeats = new Set(problems.filter(({ severity, file, rawFile, line, column }) => {
        const place = [severity, file ?? rawFile, line, column].join();
        seen.set(place, (seen.get(place) ?? 0) + 1);
        return (seen.get(place) ?? 0) > MOST_AT_ONE_PLACE;
    }));
    return [...problems.filter((problem) => !repeats.has(problem)), ...repeats];
}

;// CONCATENATED MODULE: ./src/judge/cause.ts




/** It was stopped from outside, so nothing that it had printed is the reason. */
const wasStopped = ({ status, signal }) => status === 'timed-out' || status === 'cancelled' || ['SIGKILL', 'SIGTERM'].includes(signal ?? '');
/** Leaves out a wrapper's error where its command has a real one. */
function withoutWrappers(problems) {
    const errors = problems.filter(({ severity }) => severity === 'error');
    const wrappers = new Set(errors.filter(cause_wrappers/* isWrappersError */.JO));
    const explained = new Set(errors.flatMap((error) => (wrappers.has(error) || error.incidental ? [] : [error.command])));
    return problems.filter((problem) => !wrappers.has(problem) || !explained.has(problem.command));
}
/** A linter may fail on a warning. If the likeliest line is that of one, the warning itself tells it better. */
function fatalWarning(command, printed) {
    const [suspect] = command?.signal ? [] : (command?.suspects ?? []);
    const warnings = printed.filter(({ severity, file }) => severity !== 'error' && file !== null);
    return suspect && warnings.find((warning) => (0,errors/* tellsOf */.Cz)(suspect.line, warning));
}
/** The error that best explains a failure, else the first command that failed. */
function causeOfFailure({ verdict, commands, problems, printedBy, failsByItself }) {
    if (verdict.status === 'passed')
        return undefined;
    const first = commands.findIndex(({ status }) => (0,ending/* isFailure */.N6)(status));
    if (first < 0) {
        const failing = problems.filter(failsByItself);
        return { problem: firstError(failing) ?? failing[0] };
    }
    const endedByItself = (index) => {
        const command = commands[index ?? -1];
        return !command || ((0,ending/* isFailure */.N6)(command.status) && !wasStopped(command));
    };
    const printed = problems.filter((problem) => problem.matcher === 'config' || printedBy(problem).some(endedByItself));
    const problem = firstError(printed.filter((error) => !error.incidental && !(0,cause_wrappers/* isWrappersError */.JO)(error)));
    // Where nothing else was said, a wrapper's error at least has a place.
    const lastResort = commands[first]?.suspects ? fatalWarning(commands[first], printed) : firstError(printed);
    return (problem ?? lastResort) ? { problem: problem ?? lastResort } : { command: first };
}

// EXTERNAL MODULE: ./src/judge/fails-run.ts
var fails_run = __webpack_require__(37014);
// EXTERNAL MODULE: ./src/problem/fingerprint.ts
var fingerprint = __webpack_require__(74539);
;// CONCATENATED MODULE: ./src/judge/compare.ts


/** Guessing costs a fingerprint for each unmatched problem and each file that is gone. */
const MOST_GUESSES = 200_000;
function groupBy(problems, keyOf) {
    const groups = new Map();
    for (const problem of problems) {
        const key = keyOf(problem);
        if (!groups.get(key)?.push(problem))
            groups.set(key, [problem]);
    }
    return groups;
}
/** Strikes the problems off the baseline's counts, and returns those that it did not have. */
function strikeOff(problems, left, pathOf, changes) {
    const untouchedFirst = (a, b) => Number(isOnChangedLine(a, changes)) - Number(isOnChangedLine(b, changes)) || (a.line ?? 0) - (b.line ?? 0);
    return [...groupBy(problems, (problem) => (0,fingerprint/* fingerprintOf */.ax)(problem, pathOf))].flatMap(([fingerprint, twins]) => {
        const old = left.get(fingerprint) ?? 0;
        if (old === 0)
            return twins;
        left.set(fingerprint, Math.max(0, old - twins.length));
        return twins.length > old ? twins.sort(untouchedFirst).slice(old) : [];
    });
}
/**
 * The renames that no diff tells of, as when a stored report is older than the branch. A file whose problems are all
 * unknown takes the place of a file that is gone and had most of them.
 */
function guessRenames(candidates, goneFiles, left) {
    const renames = new Map();
    const gone = new Set(candidates.length * goneFiles.length > MOST_GUESSES ? [] : goneFiles);
    for (const [file, problems] of groupBy(candidates, ({ file }) => file ?? '')) {
        const shared = (other) => problems.filter((one) => left.get((0,fingerprint/* fingerprintOf */.ax)(one, () => other))).length;
        const former = [...gone].find((other) => shared(other) * 2 >= problems.length);
        if (former === undefined)
            continue;
        renames.set(file, former);
        gone.delete(former);
    }
    return renames;
}
/** Matches problems with a baseline by count. Of twins, those on changed lines are the new ones. */
function compare(problems, { fingerprints, goneFiles = [] }, repositoryPath, changes) {
    const left = (0,fingerprint/* tally */.N4)(fingerprints);
    let fresh = strikeOff(problems, left, repositoryPath, changes);
    const unmatched = new Set(fresh);
    const known = new Set(problems.filter((problem) => !unmatched.has(problem)).map(({ file }) => file));
    const wasEdited = (file) => Boolean(changes?.hasFile(file) && !changes.hasLines(file, 1, 1));
    const mayBeRenamed = ({ file }) => file !== null && !known.has(file) && !changes?.formerPath(file) && !wasEdited(file);
    const guessed = goneFiles.length > 0 ? guessRenames(fresh.filter(mayBeRenamed), goneFiles, left) : undefined;
    const formerPath = (file) => file === null ? undefined : (changes?.formerPath(file) ?? guessed?.get(file));
    const renamed = fresh.filter(({ file }) => formerPath(file));
    fresh = fresh.filter(({ file }) => !formerPath(file));
    fresh = fresh.concat(strikeOff(renamed, left, (file) => formerPath(file) ?? file, changes));
    return { fresh: new Set(fresh), fixed: (0,fingerprint/* untallied */.Pl)(left) };
}

;// CONCATENATED MODULE: ./src/judge/sift.ts



/** Applies the baseline, the ignore lists and `filter`. None of them hides a problem for which `mustShow` holds. */
function sift(all, filter, { changes, baseline, isIgnored, repositoryPath }, mustShow) {
    const comparison = baseline && compare(all, baseline, repositoryPath, changes);
    const kept = new Map();
    const unlisted = { filtered: [], ignored: [], fixed: comparison?.fixed ?? [] };
    for (const problem of all) {
        const marks = {
            changed: isOnChangedLine(problem, changes) ?? problem.changed,
            new: comparison?.fresh.has(problem) ?? problem.new,
        };
        const marked = changes || comparison ? Object.assign({}, problem, marks) : problem;
        const hiddenAs = isIgnored(problem) ? 'ignored' : !passesFilter(marked, filter, changes) && 'filtered';
        if (hiddenAs && !mustShow(problem))
            unlisted[hiddenAs].push((0,fingerprint/* fingerprintOf */.ax)(problem, repositoryPath));
        else
            kept.set(marked, problem);
    }
    return { kept, unlisted };
}

;// CONCATENATED MODULE: ./src/judge/judge.ts








/** Applies `fail-on` to a build that passed. */
function withFailOn(verdict, counts, failOn) {
    const watched = problem_problem/* SEVERITIES */.o.slice(0, ['error', 'warning'].indexOf(failOn) + 1);
    const found = watched.flatMap((severity) => (counts[severity] > 0 ? (0,words/* counted */.hS)(counts[severity], severity) : []));
    if (verdict.status !== 'passed' || found.length === 0)
        return verdict;
    const reason = `fail-on is ${failOn}, and the build has ${found.join(' and ')}`;
    return { status: 'failed', exitCode: src_fault/* EXIT */.dc.failed, reason };
}
/** Decides what is reported, in what order, and whether the run fails. It reads and changes nothing. */
function judge(evidence, { filter, failOn }) {
    const { commands, problems: found } = evidence;
    const failed = (index) => (0,ending/* isFailure */.N6)(commands[index ?? -1]?.status ?? 'passed');
    const explainsFailure = (problem) => problem.severity === 'error' && found.printedBy(problem).some(failed);
    const { kept: originals, unlisted } = sift(withoutWrappers(found.list()), filter, evidence, explainsFailure);
    const problems = ranked([...originals.keys()]);
    const counts = { ...found.omitted };
    for (const { severity } of problems)
        counts[severity]++;
    const verdict = withFailOn(evidence.verdict, counts, failOn);
    const filtered = found.unwanted + unlisted.filtered.length;
    const cause = causeOfFailure({
        verdict,
        commands,
        problems,
        printedBy: (problem) => found.printedBy(originals.get(problem) ?? problem),
        failsByItself: ({ matcher, legs = [] }) => verdict !== evidence.verdict || matcher === 'config' || legs.some((leg) => evidence.failedLegs?.includes(leg)),
    });
    return {
        cause,
        problems,
        counts,
        omitted: found.omitted,
        filtered,
        unlisted,
        verdict,
        fails: (0,fails_run/* failsRun */.F)(verdict, { failOn }),
    };
}

// EXTERNAL MODULE: ./src/problem/collection.ts + 1 modules
var collection = __webpack_require__(86801);
// EXTERNAL MODULE: ./src/text/cut.ts
var cut = __webpack_require__(83147);
;// CONCATENATED MODULE: ./src/report/summary/markdown.ts

const ORDINARY = /^(?! )[^`\r\n]+(?<! )$/;
const flat = (text) => text.replace(/[\r\n]+/g, ' ');
function fenceFor(text, shortest) {
    const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
    return '`'.repeat(Math.max(shortest, longest + 1));
}
/** Text shown as typed, in a line. In code, GitHub makes no links, mentions, emoji or formulas of it. */
function code(text, limit = 300) {
    if (text.length <= limit && ORDINARY.test(text))
        return `\`${text}\``;
    const inner = (0,cut/* cut */.Jj)(flat(text), limit) || ' ';
    const fence = fenceFor(inner, 1);
    const pad = /^[ `]|[ `]$/.test(inner) ? ' ' : '';
    return fence + pad + inner + pad + fence;
}
const htmlText = (text) => text.replace(/[&<>|\\`*[\]~$]|(?<![a-z\d])_/gi, (char) => `&#${char.charCodeAt(0)};`);
/** Code inside HTML, where Markdown's code spans do not work. */
function htmlCode(text, limit = 300) {
    return `<code>${htmlText((0,cut/* cut */.Jj)(flat(text), limit))}</code>`;
}
/** The same in a table, where a `|` ends the cell even inside a code span. */
const cellCode = (text, limit) => (text.includes('|') ? htmlCode : code)(text, limit);
function block(text, indent = '', language = 'text') {
    const fence = fenceFor(text, 3);
    return [fence + language, ...text.split(/\r\n?|\n/), fence].map((line) => `${indent}${line}\n`).join('');
}
/** One of our sentences, which may quote a name: plain if that is safe, else as code. */
function sentence(text) {
    const isPlain = /^[A-Za-z][\w ,;'"()/=+?-]*(?:[.:] [\w ,;'"()/=+?-]*)*\.?$/.test(text) && !/\b_|_\b/.test(text);
    return isPlain && text.length <= 1000 ? text : code(text, 1000);
}
const markdown_link = (label, url) => (url ? `[${label}](${url})` : label);
const foldStart = (title, open = false) => `<details${open ? ' open' : ''}><summary>${title}</summary>\n\n`;
const FOLD_END = '\n</details>\n\n';

;// CONCATENATED MODULE: ./src/report/summary/baseline.ts


const newAndFixed = ({ new: fresh, fixed }) => `${(0,words/* counted */.hS)(fresh, 'new problem')}, ${(0,words/* grouped */.zD)(fixed)} fixed`;
/** For the log. */
function baselineNews({ baseline, noBaseline }) {
    return [baseline && `${newAndFixed(baseline)}, against ${baseline.source}`, noBaseline].flatMap((line) => line ?? []);
}
/** For the summary's opening. */
function baselineLines({ baseline, noBaseline }) {
    const compared = baseline ? `**${newAndFixed(baseline)}**, against ${sentence(baseline.source)}\n\n` : '';
    return compared + (noBaseline ? `${sentence(noBaseline)}\n\n` : '');
}

// EXTERNAL MODULE: ./src/secret/input-words.ts
var input_words = __webpack_require__(75544);
;// CONCATENATED MODULE: ./src/secret/fragments.ts

/** Less of a word than this tells nothing. */
const SHORTEST_PART = 4;
function withoutStartOf(word, piece, instead) {
    const opening = word.slice(0, SHORTEST_PART);
    const first = piece.indexOf(opening, piece.length - word.length + 1);
    for (let at = first; at >= 0; at = piece.indexOf(opening, at + 1)) {
        if (word.startsWith(piece.slice(at)))
            return piece.slice(0, at) + instead;
    }
    return piece;
}
function withoutEndOf(word, piece, instead) {
    const opening = piece.slice(0, SHORTEST_PART);
    if (opening.length < SHORTEST_PART)
        return piece;
    for (let at = word.indexOf(opening, 1); at >= 0; at = word.indexOf(opening, at + 1)) {
        if (piece.startsWith(word.slice(at)))
            return instead + piece.slice(word.length - at);
    }
    return piece;
}
/** Nothing recognises a word that a cut has split, so this removes what is left of it on either side of the mark. */
function withoutFragments(text, words, instead = '') {
    if (!text.includes(cut/* CUT_MARK */.Hj))
        return text;
    const pieces = text.split(cut/* CUT_MARK */.Hj).map((whole, index, { length }) => {
        let piece = whole;
        for (const word of words) {
            if (index < length - 1)
                piece = withoutStartOf(word, piece, instead);
            if (index > 0)
                piece = withoutEndOf(word, piece, instead);
        }
        return piece;
    });
    return pieces.join(cut/* CUT_MARK */.Hj);
}

// EXTERNAL MODULE: ./src/secret/rewrite.ts
var rewrite = __webpack_require__(74512);
// EXTERNAL MODULE: ./src/secret/shapes.ts
var shapes = __webpack_require__(1200);
;// CONCATENATED MODULE: ./src/secret/secrets.ts



const SECRET_NAME = /TOKEN|SECRET|PASSW(?:OR)?D|PASSPHRASE|CREDENTIAL|(?:API|ACCESS|PRIVATE)KEY|(?:^|_)(?:KEY|PASS|PAT|AUTH|AUTHORIZATION|DSN)(?:_|$)|(?:SQL|DB)_PWD$|WEBHOOK(?:_URL)?$/i;
/** These tell where a secret is or what it is called. */
const ABOUT_A_SECRET = /_(?:FILE|PATH|DIR|SOCK|NAME|TYPE|PARALLELISM)$|^GIT_CONFIG_KEY_/i;
/** Removing a shorter value would garble messages, and such a value is hardly a secret. */
const SHORTEST_GUESS = 6;
/** A text as it is, and as it stands within either kind of quotes in a shell command that we wrote. */
const shellForms = (text) => [
    text,
    text.replaceAll("'", `'\\''`),
    text.replace(/["$`\\]/g, '\\$&'),
];
/** The values that must not reach anything that the runner does not mask. */
class Secrets {
    values = new Set();
    add(value) {
        const lines = value.split(/[\r\n]+/).filter((line) => line.trim().length >= SHORTEST_PART);
        const parts = [value, ...lines].map((text) => text.trim()).filter(Boolean);
        for (const form of parts.flatMap(shellForms))
            this.values.add(form);
    }
    addFrom(variables) {
        for (const [name, value = ''] of Object.entries(variables)) {
            if (value.length < SHORTEST_GUESS)
                continue;
            if (SECRET_NAME.test(name) && !ABOUT_A_SECRET.test(name))
                this.add(value);
            for (const token of (0,shapes/* tokensIn */.g)(value))
                this.add(token);
        }
    }
    /** The parts of the inputs that look secret, but for those in the public text that they were `written` in. */
    addFromInputs({ run = '', args, env, vars }, written = '') {
        const passed = args.words.map((word) => (/\s/.test(word) ? word.replace(/^([\w.-]+=)?(.*)$/s, '$1"$2"') : word));
        const pairs = [env, vars].flatMap(Object.entries).map(([name, value]) => `${name}=${value}`);
        for (const secret of [run, passed.join(' '), ...pairs].flatMap(shapes/* secretsInCommand */.E)) {
            if (!written.includes(secret))
                this.add(secret);
        }
        for (const variables of [env, vars])
            this.addFrom(variables);
    }
    /** Replaces the secrets in all the text of some plain data, in place. */
    redact(data) {
        if (this.values.size === 0)
            return data;
        const secrets = (0,rewrite/* longestFirst */.z3)(this.values);
        const any = new RegExp(secrets.map(rewrite/* literally */.Dk).join('|'), 'g');
        // Output is cut while it streams, before all secrets are known.
        return (0,rewrite/* rewriteText */.QT)(data, (text) => withoutFragments(text.replace(any, '***'), secrets, '***'));
    }
}

// EXTERNAL MODULE: ./src/repo/sources.ts
var sources = __webpack_require__(46078);
;// CONCATENATED MODULE: ./src/cause/help.ts
/** Well-known kinds of failure, and what usually mends them. The first that fits is taken. */
const HELP = [
    [
        // sh: 1: tsc: not found
        /: command not found|sh: (?:\d+: )?\S+: not found|is not recognized as (?:an internal|the name)|\bspawn \S+ ENOENT/,
        'A program is missing. Install it in an earlier step, or correct its name or the PATH.',
    ],
    [
        // write error: No space left on device
        /No space left on device|Disk quota exceeded|not enough space on the disk/i,
        'The disk is full. Delete what the build does not need in an earlier step, or use a larger runner.',
    ],
    [
        // FATAL ERROR: JavaScript heap out of memory
        /out of memory|OutOfMemoryError|Cannot allocate memory|memory exhausted/i,
        "Memory ran out. Run fewer jobs at once, raise the tool's own limit, or use a larger runner.",
    ],
    [
        // ci.sh: line 4: 211 Killed ./check
        /(?:^|\d +|: )Killed\b|\bSIGKILL\b|signal: killed|exit code 137\b/m,
        'The process was killed from outside, most often for lack of memory. Run fewer jobs at once, or use a larger runner.',
    ],
    [
        // The lockfile would have been modified by this install
        /\block(?: ?file)?\b.{0,80}(?:out of date|outdated|not up to date|needs to be updated|would have been modified|are in sync)|OUTDATED_LOCKFILE|missing go\.sum entry/i,
        "The lock file is out of date. Run the package manager's install locally, and commit the lock file.",
    ],
    [
        // bash: ./gradlew: Permission denied
        /^\S*sh: (?:(?:line )?\d+: )?\S+: Permission denied|cannot be run: permission denied/m,
        'The file may lack its run bit. Set it with git update-index --chmod=+x, and commit.',
    ],
    [
        // fatal: could not read Username for 'https://example.com'
        /could not read Username|Authentication failed|Permission denied \(publickey|401 Unauthorized|Bad credentials/i,
        'Credentials are missing or were refused. Pull requests from forks get no secrets.',
    ],
    [
        // curl: (6) Could not resolve host: example.com
        /Could not resolve host|Temporary failure in name resolution|\bEAI_AGAIN\b|returned error: (?:5\d\d|429)|\b50[234] (?:Bad Gateway|Service|Gateway)|429 Too Many/i,
        'A server could not be reached, or was in trouble. If its address is right, running the job again may be enough.',
    ],
];
const helpFor = (cause) => HELP.find(([pattern]) => pattern.test(cause))?.[1];

// EXTERNAL MODULE: ./src/report/report.ts
var report_report = __webpack_require__(88850);
;// CONCATENATED MODULE: ./src/report/explanation.ts






const LONGEST_CAUSE = 400;
const LAST_LINES = 4;
const endOf = (command) => `${(0,ending/* labelOf */.Wy)(command)} ${(0,ending/* describeEnd */.lA)(command)}`;
function ofProblem(problem, problems) {
    const place = (0,report_report/* placeText */.Z9)(problem);
    const said = problem.message.split(/[\r\n]+/, 3).map((line) => line.trim());
    return { line: `${place && `${place}: `}${said.join(' ')}`, problem: problems.indexOf(problem) };
}
/** Of a command that hung, what it did last says more than any error before that. */
function ofStopped(command) {
    const last = (command.tail ?? '').split('\n').filter((line) => line.trim());
    return {
        line: `${endOf(command)}; its last line: ${last.at(-1)?.trim()}`,
        text: [...last.slice(-LAST_LINES), `upbuild: ${endOf(command)}`].join('\n'),
    };
}
function ofCommand(command) {
    if (wasStopped(command))
        return command.tail ? ofStopped(command) : undefined;
    const [suspect] = command.suspects ?? [];
    if (!suspect || !command.signal)
        return suspect && { ...suspect, likely: true };
    const end = endOf(command);
    return { line: `${end}: ${suspect.line}`, text: `${suspect.text}\nupbuild: ${end}`, likely: true };
}
function tell({ problem, command: index }, { commands, problems, reason = '' }) {
    if (problem)
        return ofProblem(problem, problems);
    const command = commands[index ?? -1];
    const told = command && ofCommand(command);
    return told ? { ...told, command: index } : { line: reason, text: reason };
}
/** Puts a cause into the words of the report. */
function explain(cause, run) {
    if (!cause)
        return {};
    const { line, ...explanation } = tell(cause, run);
    const help = helpFor(cause.problem ? line : `${explanation.text}\n${run.reason}`);
    return { cause: (0,cut/* cut */.Jj)(line.replace(/[\r\n]+/g, ' ').trim(), LONGEST_CAUSE), explanation: { ...explanation, help } };
}
/** The problem that the summary opens with: the cause, or the first error of a run that passed. */
function leadingProblem({ problems, explanation, }) {
    return explanation ? problems[explanation.problem ?? -1] : firstError(problems);
}

// EXTERNAL MODULE: ./src/report/rerun.ts
var rerun = __webpack_require__(41452);
// EXTERNAL MODULE: ./src/repo/files.ts
var repo_files = __webpack_require__(21163);
;// CONCATENATED MODULE: ./src/pipeline/mark-inputs.ts




/** The start of a command line, up to the first word that came from an input. Undefined if none did. */
function publicLineOf({ name, line = name }, { run, args, vars }) {
    if (run !== undefined)
        return 'run: ***';
    const given = [...args.words, ...Object.values(vars)].flatMap((value) => value.match(/[^\s"']+/g) ?? []);
    const words = line.split(/\s+/);
    const pattern = (0,input_words/* anyOf */.EB)(given);
    const first = words.findIndex((word) => word.includes('***') || word.search(pattern) >= 0);
    return first < 0 || given.length === 0 ? undefined : [...words.slice(0, first), '***'].join(' ');
}
/** A word that is part of a tracked path is no secret, and a problem there must keep its place. */
function inTrackedPaths(words, { problems }, root) {
    const files = [...new Set(problems.flatMap(({ file }) => file ?? []))].filter((file) => words.some((word) => file.includes(word)));
    const tracked = files.length > 0 ? (0,repo_files/* trackedFiles */.O)(root) : undefined;
    const known = tracked ? tracked.filter((file) => files.includes(file)) : files;
    return words.filter((word) => known.some((file) => file.includes(word)));
}
/**
 * Notes in a report which of its text came from the inputs, so that whoever publishes it, in this job or after a
 * merge, can leave that out. `words` are those to withhold wherever they stand.
 */
function markInputs(report, inputs, words, root) {
    const paths = inTrackedPaths(words, report, root);
    const pattern = (0,input_words/* anyOf */.EB)(words.filter((word) => !paths.includes(word)));
    const present = new Set();
    const note = (text) => {
        for (const word of text.match(pattern) ?? [])
            present.add(word);
        return withoutFragments(text, words);
    };
    if (words.length > 0)
        (0,rewrite/* rewriteText */.QT)(report, note);
    for (const command of report.commands)
        command.publicLine ??= publicLineOf(command, inputs);
    // Only those that the report holds anyway.
    report.withheld = [...present];
}

;// CONCATENATED MODULE: ./src/pipeline/secret-paths.ts

/**
 * Removing secrets must not leave a problem on a file that does not exist. Call this before, and its result after.
 * A path that git tracks is no secret, even if `POSTGRES_PASSWORD` is `postgres`; any other loses its place.
 */
function guardPaths(problems, root) {
    const places = problems.flatMap((problem) => [problem, ...problem.notes]);
    const paths = places.map(({ file }) => file);
    let tracked;
    return ({ excerpt }) => {
        for (const [index, place] of places.entries()) {
            const path = paths[index];
            if (!path || place.file === path)
                continue;
            tracked ??= new Set((0,repo_files/* trackedFiles */.O)(root));
            if (!tracked.has(path)) {
                Object.assign(place, { file: null, rawFile: place.file }, 'severity' in place && { unplaced: 'its path holds a secret' });
                continue;
            }
            if (excerpt?.file === place.file)
                excerpt.file = path;
            place.file = path;
        }
    };
}

;// CONCATENATED MODULE: ./src/pipeline/assemble-report.ts








const OUTCOMES = {
    passed: 'success',
    failed: 'failure',
    'timed-out': 'timed-out',
    cancelled: 'cancelled',
};
function excerptOf(problem, { root, merged }) {
    const { file, line } = problem ?? {};
    // A line of a dotenv file that cannot be read may well be a secret.
    if (!file || !line || /(?:^|[/.])env(?:\.|$)/.test(file))
        return undefined;
    const covers = ({ file: path, firstLine, lines }) => path === file && line >= firstLine && line < firstLine + lines.length;
    const source = merged ? undefined : new sources/* Sources */.j(root).lines(file);
    if (!source || line > source.length)
        return merged?.excerpts.find(covers);
    const firstLine = Math.max(1, line - 2);
    const last = Math.max(line, Math.min(line + 2, source.length - Number(source.at(-1) === '')));
    return { file, firstLine, lines: source.slice(firstLine - 1, last).map((text) => (0,cut/* cut */.Jj)(text, 4000)) };
}
/** Puts the report together, with no secret in it. */
function assembleReport(build, judgement, circumstances) {
    const { options, host, warnings, secrets, pasted, comparison } = circumstances;
    const { root, commands, merged } = build;
    const { problems, counts, omitted, filtered, verdict } = judgement;
    const repeatable = options.mode === 'run' && commands.length > 0;
    const folder = (0,paths/* isWithin */.UO)(root, host.start) ? (0,paths/* relativeTo */.Mf)(root, host.start) : '.';
    const reason = verdict.status === 'passed' ? undefined : (verdict.reason ?? `the run was ${verdict.status}`);
    const { cause, explanation } = explain(judgement.cause, { commands, problems, reason });
    const restorePaths = guardPaths(problems, root);
    const report = secrets.redact({
        version: report_report/* REPORT_VERSION */.Aj,
        name: host.name,
        outcome: OUTCOMES[verdict.status],
        exitCode: verdict.exitCode,
        reason,
        cause,
        explanation,
        counts,
        omitted,
        filtered: filtered + (merged?.filtered ?? 0),
        commands,
        problems,
        warnings: warnings.map(({ message, at }) => at && (0,paths/* isWithin */.UO)(root, at.file) ? { message, file: (0,paths/* relativeTo */.Mf)(root, at.file), line: at.line } : { message }),
        excerpt: excerptOf(leadingProblem({ problems, explanation }), build),
        tests: build.tests,
        advice: build.advice,
        rerun: repeatable ? (0,rerun/* rerunLine */.V)(options, host.repositoryPath?.(folder) ?? folder) : undefined,
        legs: merged?.legs,
    });
    restorePaths(report);
    // Commits and fingerprints are no secrets, whatever they happen to spell.
    const whole = { ...report, ...comparison, checkout: host.checkout };
    markInputs(whole, options, [...pasted, ...(merged?.withheld ?? [])], root);
    return whole;
}

;// CONCATENATED MODULE: ./src/pipeline/comparison.ts

/** Whether a problem that was not seen is really gone. */
function sawEverything({ commands, merged, verdict }, { changedOnly }) {
    // A leg that only its `fail-on` failed has been built to the end.
    const legsWereBuilt = merged && commands.length > 0 && !commands.some(({ status }) => (0,ending/* isFailure */.N6)(status) || status === 'not-run');
    return !changedOnly && (verdict.status === 'passed' || Boolean(legsWereBuilt && !verdict.inexcusable));
}
function comparisonOf({ problems, unlisted: own }, { merged }, { baseline, noBaseline, isComplete }) {
    const ownFixed = isComplete ? own.fixed : [];
    const unlisted = {
        filtered: own.filtered.concat(merged?.unlisted.filtered ?? []),
        ignored: own.ignored.concat(merged?.unlisted.ignored ?? []),
        fixed: baseline ? ownFixed : (merged?.unlisted.fixed ?? []),
    };
    const source = baseline?.source ?? merged?.baselines.join(' and ');
    const fresh = problems.filter((problem) => problem.new).length;
    return {
        ignored: unlisted.ignored.length || undefined,
        baseline: source ? { source, new: fresh, fixed: unlisted.fixed.length } : undefined,
        noBaseline: baseline ? undefined : (noBaseline ?? merged?.noBaseline),
        unlisted: Object.values(unlisted).some((list) => list.length > 0) ? unlisted : undefined,
    };
}

// EXTERNAL MODULE: ./src/problem/fix.ts
var problem_fix = __webpack_require__(38916);
;// CONCATENATED MODULE: ./src/fix/choice.ts

const isSame = (a, b) => a.line === b.line && a.before === b.before && a.after === b.after;
function linesOf(edit) {
    return Array.from({ length: (0,problem_fix/* lastLineOf */.S)(edit) - edit.line + 1 }, (_, index) => `${edit.line + index} ${edit.file}`);
}
/** Edits that can all be made. Of two fixes that want the same line, the one that is offered first gets it. */
class Choice {
    byFile = new Map();
    owners = new Map();
    /** Takes all of a fix or none of it. Two problems may well have the same fix, which is then a `repeat`. */
    offer({ edits }) {
        const fresh = edits.filter((edit) => {
            const owner = this.owners.get(`${edit.line} ${edit.file}`);
            return !owner || !isSame(owner, edit);
        });
        const wanted = fresh.flatMap(linesOf);
        if (new Set(wanted).size < wanted.length || wanted.some((line) => this.owners.has(line)))
            return 'overlap';
        for (const edit of fresh) {
            for (const line of linesOf(edit))
                this.owners.set(line, edit);
            if (!this.byFile.get(edit.file)?.push(edit))
                this.byFile.set(edit.file, [edit]);
        }
        return fresh.length > 0 ? 'taken' : 'repeat';
    }
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
;// CONCATENATED MODULE: ./src/fix/replace-file.ts



/** Gives a file new contents, with its mode and its owner, in one step: it is never seen half written. */
function replaceFile(path, bytes) {
    const { mode, uid, gid } = (0,external_node_fs_.statSync)(path);
    const temporary = (0,external_node_path_.join)((0,external_node_path_.dirname)(path), `.upbuild-${(0,external_node_crypto_.randomUUID)()}`);
    try {
        (0,external_node_fs_.writeFileSync)(temporary, bytes, { flag: 'wx', mode: 0o600, flush: true });
        // Only root can give a file away, and it is root who builds in a container that mounts the user's files.
        if (process.getuid?.() === 0)
            (0,external_node_fs_.chownSync)(temporary, uid, gid);
        (0,external_node_fs_.chmodSync)(temporary, mode);
        (0,external_node_fs_.renameSync)(temporary, path);
    }
    finally {
        (0,external_node_fs_.rmSync)(temporary, { force: true });
    }
}

;// CONCATENATED MODULE: ./src/fix/apply.ts





const CHANGED = 'the file has changed since';
/** Why an edit cannot be made on disk, if it cannot. */
function obstacleTo({ file, line, before, after, digest }, versions) {
    const disk = versions.onDisk(file);
    if (disk?.digest === digest && disk.has(line, (0,problem_fix/* linesIn */.h)(before)) && disk.canStore(after))
        return undefined;
    const text = disk?.lines.join('') ?? before;
    const isMade = versions.committed(file)?.digest === digest && (after ? text.includes(after) : !text.includes(before));
    return isMade ? 'the build has made this change already' : CHANGED;
}
function write(file, edits, versions) {
    const disk = versions.onDisk(file);
    if (!disk || disk.digest !== edits[0]?.digest)
        return CHANGED;
    try {
        replaceFile((0,external_node_path_.join)(versions.root, file), disk.edited(edits));
        return undefined;
    }
    catch (error) {
        return `cannot write the file: ${(0,src_fault/* causeOf */.rl)(error)}`;
    }
}
/** Makes the fixes in the working tree. Returns those that it skipped, each with the reason. */
function applyFixes(fixes, versions) {
    const skipped = new Map();
    const choice = new Choice();
    for (const fix of fixes) {
        const obstacle = fix.edits.map((edit) => obstacleTo(edit, versions)).find(Boolean);
        if (obstacle)
            skipped.set(fix, obstacle);
        else if (choice.offer(fix) === 'overlap')
            skipped.set(fix, 'another fix changes the same lines; run again');
    }
    for (const [file, edits] of choice.byFile) {
        const failure = write(file, edits, versions);
        if (!failure)
            continue;
        for (const fix of fixes)
            if (fix.edits.some((edit) => edit.file === file))
                skipped.set(fix, failure);
    }
    return skipped;
}

// EXTERNAL MODULE: ./src/repo/diff.ts
var diff = __webpack_require__(90409);
// EXTERNAL MODULE: ./src/repo/git.ts
var git = __webpack_require__(38800);
// EXTERNAL MODULE: ./node_modules/diff/libesm/patch/create.js + 1 modules
var create = __webpack_require__(85725);
;// CONCATENATED MODULE: ./src/fix/unified.ts


/** The search for a short diff takes the square of this in time. */
const MOST_CHANGED_LINES = 4000;
function wholeHunk(before, after) {
    const rows = (sign, lines) => lines.flatMap((line) => line.endsWith('\n') ? sign + line.slice(0, -1) : [sign + line, '\\ No newline at end of file']);
    const [old, updated] = [(0,problem_fix/* linesIn */.h)(before), (0,problem_fix/* linesIn */.h)(after)];
    const lines = [...rows('-', old), ...rows('+', updated)];
    return { oldStart: 1, oldLines: old.length, newStart: 1, newLines: updated.length, lines };
}
/** One file's part of a patch, in git's form. */
function unifiedDiff(path, before, after, context) {
    const [oldFileName, newFileName] = [`a/${path}`, `b/${path}`];
    const options = { context, maxEditLength: MOST_CHANGED_LINES };
    const hunks = (0,create/* structuredPatch */.YB)('', '', before, after, '', '', options)?.hunks ?? [wholeHunk(before, after)];
    if (hunks.length === 0)
        return '';
    return (0,create/* formatPatch */.Gu)({ oldFileName, newFileName, oldHeader: undefined, newHeader: undefined, hunks, isGit: true });
}

;// CONCATENATED MODULE: ./src/fix/patch.ts






const CONTEXT = 3;
function baseOf(file, versions) {
    const [disk, committed] = [versions.onDisk(file), versions.committed(file)];
    if (!disk)
        return undefined;
    if (!committed) {
        const hasCommit = (0,git/* git */.$Y)((0,external_node_path_.dirname)((0,external_node_path_.join)(versions.root, file)), 'rev-parse', '--verify', '--quiet', 'HEAD') !== undefined;
        return hasCommit ? undefined : { version: disk };
    }
    if (committed.digest === disk.digest)
        return { version: committed };
    const drift = (0,diff/* editsOf */.t7)(unifiedDiff(file, committed.lines.join(''), disk.lines.join(''), 0));
    return { version: committed, built: { digest: disk.digest, drift } };
}
/** The edit on the lines of the base, unless the build or the user has changed those. */
function carried(edit, { version, built }) {
    const moved = edit.digest === built?.digest ? (0,diff/* oldLineOf */.hi)(built.drift, edit.line) : undefined;
    if (!(moved ? moved.exact : edit.digest === version.digest))
        return undefined;
    const line = moved?.line ?? edit.line;
    return version.has(line, (0,problem_fix/* linesIn */.h)(edit.before)) && version.canStore(edit.after) ? { ...edit, line } : undefined;
}
function contextOf(edit, base) {
    return base?.version.lines.slice(Math.max(0, edit.line - 1 - CONTEXT), (0,problem_fix/* lastLineOf */.S)(edit) + CONTEXT).join('') ?? '';
}
/** The fixes for `git apply` on the commit that is checked out, or on the files themselves where there is no commit. */
function patchOf(fixes, { versions, repositoryPath, holdsSecret }) {
    const files = new Set(fixes.flatMap(({ edits }) => edits.map(({ file }) => file)));
    const bases = new Map([...files].map((file) => [file, baseOf(file, versions)]));
    const choice = new Choice();
    const whyNot = (fix) => {
        const edits = fix.edits.flatMap((edit) => {
            const base = bases.get(edit.file);
            return (base && carried(edit, base)) ?? [];
        });
        if (edits.length < fix.edits.length)
            return 'the checked-out commit does not have those lines';
        if (edits.some((edit) => holdsSecret(contextOf(edit, bases.get(edit.file)))))
            return 'a line nearby holds a secret';
        return choice.offer({ edits }) === 'overlap' ? 'another fix changes the same lines' : undefined;
    };
    const leftOut = new Map();
    for (const reason of fixes.map(whyNot))
        if (reason)
            leftOut.set(reason, (leftOut.get(reason) ?? 0) + 1);
    // Latin-1 has a character for each byte, so the patch has the file's own encoding and line ends.
    const parts = [...bases].map(([file, base]) => {
        const edits = choice.byFile.get(file);
        if (!base || !edits)
            return '';
        const [before, after] = [base.version.bytes, base.version.edited(edits)];
        return unifiedDiff(repositoryPath(file), before.toString('latin1'), after.toString('latin1'), CONTEXT);
    });
    return { bytes: Buffer.from(parts.join(''), 'latin1'), leftOut };
}

// EXTERNAL MODULE: ./src/fix/versions.ts + 1 modules
var fix_versions = __webpack_require__(94622);
;// CONCATENATED MODULE: ./src/pipeline/screen-fixes.ts

const MOST_LINES_SHOWN = 1000;
const MASK = /(?<!\*)\*{3}(?!\*)/;
/** Any line of these may be a secret that we were never told of. */
const DOTENV = /\.env$|(?:^|\/)\.env\.[^/]*$/;
const holdsSecret = (text, secrets) => secrets.redact(text) !== text;
/** A log or a report from elsewhere may have had a secret masked already. */
const addsMask = ({ before, after }) => after.split(MASK).length > before.split(MASK).length;
function isTooLong({ edits }) {
    const count = (side) => edits.reduce((sum, edit) => sum + (0,problem_fix/* linesIn */.h)(edit[side]).length, 0);
    return Math.max(count('before'), count('after')) > MOST_LINES_SHOWN;
}
/**
 * Gives the problems as they may be reported, and the fixes that may be made. A fix with a secret in it is neither, as
 * its redacted text would be wrong. A very long one is made, but not shown.
 */
function screenFixes(all, secrets) {
    const isSecret = ({ file, before, after, digest }) => DOTENV.test(file) || holdsSecret([file, before, after, digest].join('\0'), secrets);
    const remedies = [];
    const problems = all.map((problem) => {
        const { fix } = problem;
        if (!fix)
            return problem;
        if (fix.edits.some((edit) => isSecret(edit) || addsMask(edit)))
            return { ...problem, fix: undefined };
        remedies.push({ fix, title: secrets.redact(problem.message).split('\n', 1)[0] ?? '' });
        return isTooLong(fix) ? { ...problem, fix: undefined } : problem;
    });
    return { problems, remedies };
}

;// CONCATENATED MODULE: ./src/pipeline/hand-over-fixes.ts






const fixesOf = (remedies) => remedies.map(({ fix }) => fix);
const fixCount = (count) => `${(0,words/* grouped */.zD)(count)} ${count === 1 ? 'fix' : 'fixes'}`;
/** The contents of `patch-file`. */
function makePatch(remedies, { host, root, secrets }) {
    const versions = new fix_versions/* Versions */.u(root);
    const repositoryPath = host.repositoryPath ?? ((file) => file);
    const { bytes, leftOut } = patchOf(fixesOf(remedies), {
        versions,
        repositoryPath,
        holdsSecret: (text) => holdsSecret(text, secrets),
    });
    for (const [reason, count] of leftOut)
        host.log.tell(`upbuild: the patch lacks ${fixCount(count)}: ${reason}`);
    return bytes;
}
/** Does what `--ub-fix` asks. */
function fixWorkingTree(remedies, { host, root, journal }) {
    const skipped = applyFixes(fixesOf(remedies), new fix_versions/* Versions */.u(root));
    for (const { fix, title } of remedies) {
        const [{ file = '', line = 1 } = {}] = fix.edits;
        const place = `${journal.show((0,external_node_path_.resolve)(root, file))}, line ${line}`;
        const reason = skipped.get(fix);
        host.log.tell(`upbuild: ${reason ? `skipped ${place}: ${reason}` : `fixed ${place}: ${title}`}`);
    }
    const rest = skipped.size > 0 ? `, skipped ${(0,words/* grouped */.zD)(skipped.size)}` : '';
    host.log.tell(`upbuild: applied ${fixCount(remedies.length - skipped.size)}${rest}`);
}

// EXTERNAL MODULE: ./src/pipeline/obtain-build.ts + 40 modules
var obtain_build = __webpack_require__(84969);
// EXTERNAL MODULE: ./src/repo/checkout-record.ts
var checkout_record = __webpack_require__(71826);
;// CONCATENATED MODULE: ./src/report/fingerprints.ts

/** A report as a baseline: the fingerprints of its problems, listed or filtered. */
function fingerprintsIn({ problems, unlisted }, repositoryPath) {
    return problems.map((problem) => (0,fingerprint/* fingerprintOf */.ax)(problem, repositoryPath)).concat(unlisted?.filtered ?? []);
}

// EXTERNAL MODULE: ./src/report/stored.ts
var stored = __webpack_require__(37527);
;// CONCATENATED MODULE: ./src/pipeline/obtain-baseline.ts






function fromReport(name, { host, root, journal }) {
    const path = (0,external_node_path_.resolve)(host.start, name);
    if (!(0,paths/* isFile */.fo)(path))
        return `there is no file ${name}`;
    try {
        const { problems, checkout = host.checkout, outcome, filtered, omitted, unlisted } = (0,stored/* readStoredReport */.k)(path);
        if (filtered > (unlisted?.filtered.length ?? 0) || omitted.error + omitted.warning + omitted.notice > 0) {
            journal.warn(`the baseline ${name} does not list all the problems of its run, so some old ones may count as new`);
        }
        else if (outcome === 'cancelled' || outcome === 'timed-out') {
            journal.warn(`the baseline ${name} is of a run that did not finish, so some old problems may count as new`);
        }
        const inRepository = (file) => (0,checkout_record/* pathInCheckout */.B)(checkout?.path ?? '.', file);
        const files = new Set(problems.flatMap(({ file }) => file ?? []));
        const isGone = (file) => !(0,paths/* isFile */.fo)((0,external_node_path_.resolve)(root, host.checkout?.path ?? '', file));
        return {
            source: name,
            fingerprints: fingerprintsIn({ problems, unlisted }, inRepository).concat(unlisted?.ignored ?? []),
            goneFiles: [...files].map(inRepository).filter(isGone),
        };
    }
    catch (error) {
        return `${name}: ${(0,src_fault/* causeOf */.rl)(error)}`;
    }
}
/** The report that `baseline` names, or else what the host has stored; or why there is neither. */
async function obtainBaseline({ baseline: name }, services) {
    if (name !== undefined)
        return fromReport(name, services);
    const { host, secrets } = services;
    // It was stored under the name that its report had.
    return (await host.baseline?.(secrets.redact(host.name ?? ''))) ?? 'none was named with --ub-baseline';
}

;// CONCATENATED MODULE: ./src/pipeline/obtain-yardsticks.ts



async function baselineFor(options, { root, merged, verdict }, sources) {
    const hasProblems = (options.mode === 'run' || options.mode === 'merge') && !verdict.inexcusable;
    // Legs that compared have marked their problems already, each against its own baseline.
    const isWanted = options.baseline !== undefined || (options.filter === 'new' && !merged?.baselines.length);
    if (!hasProblems || !isWanted)
        return undefined;
    const baseline = await obtainBaseline(options, { ...sources, root });
    if (typeof baseline === 'string' || !merged)
        return baseline;
    const hidden = merged.unlisted.filtered.concat(merged.unlisted.ignored);
    return { ...baseline, fingerprints: (0,fingerprint/* without */.FF)(baseline.fingerprints, hidden) };
}
/** What a build's problems are held against, and one sentence if a baseline was wanted in vain. */
async function obtainYardsticks(options, build, problems, sources) {
    const { host, secrets } = sources;
    const { filter, changedOnly, ignorePaths, ignoreRules } = options;
    const found = await baselineFor(options, build, sources);
    const baseline = typeof found === 'object' ? { ...found, source: secrets.redact(found.source) } : undefined;
    const fallsBack = typeof found === 'string' && filter === 'new';
    const marksChanges = host.workspace !== undefined || changedOnly || baseline !== undefined;
    // A filter that goes by the diff also hides the warnings that have no file.
    const needsChanges = problems.some(({ file }) => filter !== 'all' || (marksChanges && file !== null));
    const changes = needsChanges ? await sources.changes(fallsBack ? 'nothing is filtered' : undefined) : undefined;
    // Fingerprints must be those that a stored report gives, whose messages have no secrets.
    if (baseline || filter !== 'all' || ignorePaths.length + ignoreRules.length > 0) {
        const messages = secrets.redact(problems.map(({ message }) => message));
        for (const [index, problem] of problems.entries())
            problem.message = messages[index] ?? '';
    }
    const instead = fallsBack && changes ? ' The problems on changed lines count as new.' : '';
    return {
        changes,
        baseline,
        noBaseline: typeof found === 'string' ? secrets.redact(`There is no baseline: ${found}.${instead}`) : undefined,
        isIgnored: ignoreTest(options, build.root, host.start),
        repositoryPath: host.repositoryPath ?? ((file) => file),
    };
}

;// CONCATENATED MODULE: ./src/report/code-quality.ts

const SEVERITY_NAMES = { error: 'critical', warning: 'minor', notice: 'info' };
/** GitLab's Code Quality report. GitLab stops at the first item without a place, so those are left out. */
function toCodeQuality({ problems }, repositoryPath) {
    const fingerprints = (0,fingerprint/* numberTwins */.$g)(problems, (problem) => (0,fingerprint/* fingerprintOf */.ax)(problem, repositoryPath));
    return problems.flatMap((problem) => {
        const { file, line, severity, message, code, matcher } = problem;
        if (file === null)
            return [];
        return {
            description: message,
            check_name: code ?? matcher,
            fingerprint: fingerprints.get(problem),
            severity: SEVERITY_NAMES[severity],
            location: { path: repositoryPath(file), lines: { begin: line ?? 1 } },
        };
    });
}

;// CONCATENATED MODULE: ./src/text/url.ts
/** A file's path as part of a URL. Parentheses are escaped too, as they would end a Markdown link. */
function urlPath(path) {
    const wellFormed = Buffer.from(path).toString();
    return encodeURIComponent(wellFormed).replaceAll('%2F', '/').replaceAll('(', '%28').replaceAll(')', '%29');
}

;// CONCATENATED MODULE: ./src/report/sarif-fixes.ts

/** A region of whole lines leaves out the last line break, so where that stays, the file's own is kept. */
function replacementOf(edit) {
    const { line: startLine, before, after } = edit;
    const endLine = (0,problem_fix/* lastLineOf */.S)(edit);
    const replacing = (deletedRegion, text) => ({ deletedRegion, insertedContent: { text } });
    if (!before.endsWith('\n'))
        return replacing({ startLine, endLine }, after);
    if (after.endsWith('\n'))
        return replacing({ startLine, endLine }, after.slice(0, -1));
    return replacing({ startLine, startColumn: 1, endLine: endLine + 1, endColumn: 1 }, after);
}
/** A result's `fixes`. `artifactOf` gives a file's `artifactLocation`. */
function sarifFixes({ edits }, artifactOf) {
    const artifactChanges = [...new Set(edits.map(({ file }) => file))].map((file) => ({
        artifactLocation: artifactOf(file),
        replacements: edits.filter((edit) => edit.file === file).map(replacementOf),
    }));
    return [{ description: { text: "The tool's own correction" }, artifactChanges }];
}

;// CONCATENATED MODULE: ./src/report/sarif.ts






const LEVELS = { error: 'error', warning: 'warning', notice: 'note' };
/** The exit codes for a program that is missing or cannot be run: ours, a shell's and cmd's. */
const NOT_STARTED = [src_fault/* EXIT */.dc.noProgram, 126, 127, 9009];
/** What code scanning takes. Errors come first, so they are the last to go. */
const MOST_RESULTS = 25_000;
const isPlaced = (place) => place.file !== null;
const ruleOf = ({ code, matcher }) => code ?? matcher;
function regionOf({ line, column, endLine, endColumn }) {
    const startLine = line ?? 1;
    const lastLine = Math.max(startLine, endLine ?? startLine);
    const endsAfterStart = lastLine > startLine || (endColumn ?? 0) >= (column ?? 1);
    return {
        startLine,
        startColumn: column ?? undefined,
        endLine: endLine ? lastLine : undefined,
        // SARIF's end column is the one after the last.
        endColumn: endColumn && endsAfterStart ? endColumn + 1 : undefined,
    };
}
/**
 * A tool that fails for what it found has done its work. One that found nothing and failed, or was never started, has
 * not, and code scanning must not take its silence for fixes.
 */
function ranToItsEnd({ outcome, problems, commands }) {
    const found = problems.filter(({ file, matcher }) => file !== null && matcher !== 'config');
    const wasStarted = commands.every(({ rawExitCode }) => !NOT_STARTED.includes(rawExitCode ?? 0));
    return outcome === 'success' || (outcome === 'failure' && found.length > 0 && wasStarted);
}
/** `repositoryPath` turns a path in the workspace into one in the repository. */
function toSarif(report, repositoryPath) {
    const placed = report.problems.filter(isPlaced);
    const rules = new Map([...new Set(placed.map(ruleOf))].map((id, index) => [id, index]));
    const prints = (0,fingerprint/* numberTwins */.$g)(placed, (problem) => (0,fingerprint/* fingerprintOf */.ax)(problem, repositoryPath));
    const artifactOf = (file) => ({ uri: urlPath(repositoryPath(file)), uriBaseId: '%SRCROOT%' });
    const locate = (place) => ({
        artifactLocation: artifactOf(place.file),
        region: regionOf(place),
    });
    const results = placed.slice(0, MOST_RESULTS).map((problem) => ({
        ruleId: ruleOf(problem),
        ruleIndex: rules.get(ruleOf(problem)),
        level: LEVELS[problem.severity],
        message: { text: problem.message },
        locations: [{ physicalLocation: locate(problem) }],
        relatedLocations: problem.notes.filter(isPlaced).map((note, index) => ({
            id: index + 1,
            physicalLocation: locate(note),
            message: { text: note.message || 'related' },
        })),
        fixes: problem.fix && sarifFixes(problem.fix, artifactOf),
        partialFingerprints: { 'upbuild/v1': prints.get(problem) },
        occurrenceCount: problem.count,
    }));
    // Code scanning refuses a whole file for one result without a location.
    const toolExecutionNotifications = report.problems
        .filter(({ file }) => file === null)
        .map((problem) => ({
        level: LEVELS[problem.severity],
        message: { text: [(0,report_report/* placeText */.Z9)(problem), problem.message].filter(Boolean).join(': ') },
    }));
    if (placed.length > results.length) {
        const text = `${(0,words/* counted */.hS)(placed.length - results.length, 'more problem')} left out, past the limit of ${(0,words/* grouped */.zD)(MOST_RESULTS)}`;
        toolExecutionNotifications.push({ level: 'warning', message: { text } });
    }
    const driver = { name: 'upbuild', rules: [...rules.keys()].map((id) => ({ id, shortDescription: { text: id } })) };
    return {
        $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
        version: '2.1.0',
        runs: [
            {
                tool: { driver },
                invocations: [{ executionSuccessful: ranToItsEnd(report), toolExecutionNotifications }],
                results,
            },
        ],
    };
}

// EXTERNAL MODULE: ./src/problem/test-counts.ts
var test_counts = __webpack_require__(92412);
;// CONCATENATED MODULE: ./src/report/summary/budget.ts
/** Hands out a summary's bytes. Parts ask in the order of their importance, whatever their order on the page. */
class Budget {
    left;
    /** Whether anything was refused. */
    short = false;
    constructor(left) {
        this.left = left;
    }
    get remaining() {
        return this.left;
    }
    /** The text if it fits, else nothing. `instead` is a text taken earlier, whose place this one takes. */
    take(text, instead = '') {
        const bytes = Buffer.byteLength(text) - Buffer.byteLength(instead);
        if (bytes > this.left) {
            this.short = true;
            return '';
        }
        this.left -= bytes;
        return text;
    }
    /** Lets a part spend no more than a share of what is left. */
    share(fraction, render) {
        const part = new Budget(this.left * fraction);
        const text = this.take(render(part));
        this.short ||= part.short;
        return text;
    }
}

// EXTERNAL MODULE: ./src/process/windows/exit-code.ts
var exit_code = __webpack_require__(47201);
;// CONCATENATED MODULE: ./src/report/summary/commands.ts






const ICONS = {
    passed: '✅',
    failed: '❌',
    'timed-out': '⏱️',
    cancelled: '🚫',
    skipped: '⏭️',
    'not-run': '⏭️',
    planned: '📋',
};
const MOST_ROWS = 100;
const MOST_FILES = 20;
const MOST_OTHER_SUSPECTS = 2;
function timeOf(ms) {
    const seconds = Math.round(ms / 1000);
    if (ms < 1000)
        return `${ms} ms`;
    return seconds < 60 ? `${(ms / 1000).toFixed(1)} s` : `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}
function resultOf({ status, exitCode, rawExitCode, signal, files }) {
    const ranToItsEnd = status === 'passed' || status === 'failed';
    const mapped = ranToItsEnd && rawExitCode !== null && rawExitCode !== exitCode;
    const details = [
        files && (files.failed.length > 0 ? `${files.failed.length} of ` : '') + (0,words/* counted */.hS)(files.total, 'file'),
        ranToItsEnd && signal && cellCode(signal),
        mapped
            ? `exit code ${(0,exit_code/* spelled */.uQ)(rawExitCode)} → ${(0,exit_code/* spelled */.uQ)(exitCode)}`
            : status === 'failed' && !signal && `exit code ${(0,exit_code/* spelled */.uQ)(exitCode)}`,
    ];
    return [`${ICONS[status]} ${status.replace('-', ' ')}`, ...details].filter(Boolean).join(' · ');
}
/** Commands that were not selected are left out. When the rows are too many, the failures keep theirs. */
function commandTable({ commands, legs }, budget) {
    const shown = commands.filter(({ status, files }) => status !== 'skipped' || files);
    const header = budget.take(`${legs ? '| Leg ' : ''}| Command | Result | Time |\n${legs ? '|:--' : ''}|:--|:--|--:|\n`);
    if (shown.length === 0 || !header)
        return '';
    const rows = new Map();
    const failuresFirst = shown.toSorted((a, b) => Number((0,ending/* isFailure */.N6)(b.status)) - Number((0,ending/* isFailure */.N6)(a.status)));
    for (const command of failuresFirst.slice(0, MOST_ROWS)) {
        const { name, line, leg, exitCode, durationMs } = command;
        const label = (0,ending/* labelOf */.Wy)(command);
        const what = line && name !== 'default' ? `${cellCode(label, 60)}: ${cellCode(line, 100)}` : cellCode(label, 120);
        const cells = [
            ...(legs ? [cellCode(leg ?? '', 100)] : []),
            what,
            resultOf(command),
            exitCode === null ? '' : timeOf(durationMs),
        ];
        const row = budget.take(`| ${cells.join(' | ')} |\n`);
        if (row)
            rows.set(command, row);
    }
    const more = shown.length > rows.size ? `And ${(0,words/* counted */.hS)(shown.length - rows.size, 'more command')}.\n\n` : '';
    return `${header}${shown.map((command) => rows.get(command) ?? '').join('')}\n${more}`;
}
const titleOf = (command) => `${command.leg ? `${command.leg}: ` : ''}${(0,ending/* labelOf */.Wy)(command)}`;
/** What else may be the cause: for each failed command, up to two passages that the summary does not open with. */
function otherSuspects({ commands, explanation, problems }, budget) {
    const leading = problems[explanation?.problem ?? -1];
    const isTold = (text) => (leading ? (0,errors/* tellsOf */.Cz)(text, leading) : explanation?.text?.includes(text));
    return commands
        .map((command) => {
        const unseen = (command.suspects ?? []).filter(({ text }) => !isTold(text));
        const others = unseen.slice(0, MOST_OTHER_SUSPECTS);
        if (others.length === 0)
            return '';
        const title = `What else may have failed ${htmlCode(titleOf(command), 120)}`;
        return budget.take(foldStart(title) + others.map(({ text }) => block(text)).join('\n') + FOLD_END);
    })
        .join('');
}
/** The end of each failure's output. The first is unfolded, unless a problem explains the run or the cause has it all. */
function logTails({ commands, explanation }, budget) {
    return commands
        .filter(({ tail }) => tail)
        .map((command, index) => {
        const lines = (command.tail ?? '').split('\n');
        const addsMuch = explanation?.problem === undefined && !explanation?.text?.includes(command.tail ?? '');
        const fold = (count) => foldStart(`The last output of ${htmlCode(titleOf(command), 120)}`, index === 0 && addsMuch) +
            block(lines.slice(-count).join('\n')) +
            FOLD_END;
        return budget.take(fold(lines.length)) || budget.take(fold(5));
    })
        .join('');
}
/** The files that failed, and what the config's own templates said. */
function commandDetails({ commands }, budget) {
    return commands
        .flatMap((command) => {
        const failed = command.files?.failed ?? [];
        const names = failed.slice(0, MOST_FILES).map(({ file }) => code(file, 200));
        const more = failed.length > MOST_FILES ? ` and ${failed.length - MOST_FILES} more` : '';
        const said = command.messages?.join('\n');
        return [
            failed.length > 0 ? `${code(titleOf(command), 120)} failed on ${names.join(', ')}${more}.\n\n` : '',
            said ? `${code(titleOf(command), 120)} says:\n\n${block((0,cut/* cut */.Jj)(said, 4000))}\n` : '',
        ];
    })
        .map((text) => budget.take(text))
        .join('');
}

// EXTERNAL MODULE: ./node_modules/diff/libesm/diff/array.js
var array = __webpack_require__(61318);
;// CONCATENATED MODULE: ./src/report/fix-diff.ts




const fix_diff_MOST_ROWS = 40;
const WIDEST_ROW = 500;
/** Past this many changed lines, the old ones are shown before the new, which takes no search. */
const MOST_ALIGNED = 200;
function rowsOf({ before, after }) {
    const [old, updated] = [(0,problem_fix/* linesIn */.h)(before), (0,problem_fix/* linesIn */.h)(after)];
    const parts = (0,array/* diffArrays */.E)(old, updated, { maxEditLength: MOST_ALIGNED }) ?? [
        { value: old, removed: true, added: false },
        { value: updated, removed: false, added: true },
    ];
    return parts.flatMap(({ value, added, removed }) => {
        const sign = added ? '+' : removed ? '-' : ' ';
        return value.flatMap((line) => line.endsWith('\n') ? sign + line.slice(0, -1) : [sign + line, '\\ No newline at end of file']);
    });
}
/** A problem's fix as a diff for people to read, or nothing. `lineOf` gives the number to show for a line. */
function fixDiff({ fix, file, line }, lineOf = (_file, built) => built) {
    const rows = (fix?.edits ?? []).flatMap((edit, index) => {
        const isHere = index === 0 && edit.file === file && line !== null && edit.line <= line + 1 && line <= (0,problem_fix/* lastLineOf */.S)(edit) + 1;
        const heading = `@@ ${edit.file === file ? '' : `${edit.file}, `}line ${lineOf(edit.file, edit.line)} @@`;
        return [...(isHere ? [] : [heading]), ...rowsOf(edit)];
    });
    const more = rows.length > fix_diff_MOST_ROWS ? [`@@ and ${(0,words/* counted */.hS)(rows.length - fix_diff_MOST_ROWS, 'more line')} @@`] : [];
    return [...rows.slice(0, fix_diff_MOST_ROWS).map((row) => (0,cut/* cut */.Jj)(row, WIDEST_ROW)), ...more].join('\n');
}

;// CONCATENATED MODULE: ./src/report/summary/problems.ts






const problems_ICONS = { error: '❌', warning: '⚠️', notice: 'ℹ️' };
const ONE_LINE = 200;
/** A short list needs no unfolding. */
const MOST_UNFOLDED = 8;
/** The files after these share one fold, so that what follows the list stays in sight. */
const MOST_FILES_IN_SIGHT = 12;
/** Kept for each file's counts, which are known only at the end. */
const COUNTS_ROOM = ' '.repeat(80);
function factsOf(problem, allLegs) {
    const { code: rule, count, changed, legs, unplaced, rawFile } = problem;
    const facts = [
        rule && code(rule, 80),
        count > (legs?.length ?? 1) && `×${(0,words/* grouped */.zD)(count)}`,
        problem.new ? '**new**' : changed && '**changed line**',
        legs &&
            `${legs.length === allLegs && allLegs > 1 ? `all ${allLegs} legs` : 'in'} ${legs
                .slice(0, 20)
                .map((leg) => code(leg, 100))
                .join(', ')}`,
        rawFile && unplaced && sentence(unplaced),
    ];
    return facts.map((fact) => (fact ? ` · ${fact}` : '')).join('');
}
function noteLines(notes, linkTo, indent) {
    return notes
        .map((note) => {
        const place = (0,report_report/* placeText */.Z9)(note);
        const parts = [place && markdown_link(code(place), linkTo(note)), note.message && code(note.message)];
        return `${indent}- ${parts.filter(Boolean).join(' ')}\n`;
    })
        .join('');
}
const fixBlock = (problem, indent = '') => problem.fix ? block(fixDiff(problem), indent, 'diff') : '';
const isLong = (message) => message.length > ONE_LINE || /[\r\n]/.test(message);
function entry(problem, report, linkTo, inFull) {
    const { file, line, column, severity, message, notes } = problem;
    const where = line ? `line ${line}${column ? `:${column}` : ''}` : 'file';
    const place = file === null ? (0,report_report/* placeText */.Z9)(problem) && code((0,report_report/* placeText */.Z9)(problem)) : markdown_link(where, linkTo(problem));
    const asBlock = inFull && isLong(message);
    const head = [problems_ICONS[severity], place, !asBlock && code(message, ONE_LINE)].filter(Boolean).join(' ');
    const detail = (asBlock ? block((0,cut/* cut */.Jj)(message, 4000), '  ') : '') +
        (inFull ? fixBlock(problem, '  ') + noteLines(notes, linkTo, '  ') : '');
    return `- ${head}${factsOf(problem, report.legs?.length)}\n${detail}`;
}
const problems_titleOf = (file) => (file === null ? 'Not placed in a file' : htmlCode(file));
function countsOf(problems) {
    return problem_problem/* SEVERITIES */.o.flatMap((severity) => {
        const count = problems.filter((problem) => problem.severity === severity).length;
        return count > 0 ? (0,words/* counted */.hS)(count, severity) : [];
    }).join(', ');
}
function byFile(problems) {
    const files = new Map();
    for (const problem of problems) {
        if (!files.get(problem.file)?.push(problem))
            files.set(problem.file, [problem]);
    }
    return files;
}
/** As many problems as fit in a line each, and then as many of those in full. */
function problemsByFile(report, linkTo, budget) {
    const entries = new Map();
    const opened = new Set();
    for (const problem of report.problems) {
        const frame = opened.has(problem.file) ? '' : foldStart(problems_titleOf(problem.file), true) + COUNTS_ROOM + FOLD_END;
        const brief = entry(problem, report, linkTo, false);
        if (!budget.take(frame + brief))
            break;
        opened.add(problem.file);
        entries.set(problem, brief);
    }
    for (const [problem, brief] of entries) {
        const hasMore = problem.notes.length > 0 || problem.fix || isLong(problem.message);
        const full = hasMore && budget.take(entry(problem, report, linkTo, true), brief);
        if (full)
            entries.set(problem, full);
    }
    const all = byFile(report.problems);
    let unfolded = 0;
    const folds = [...byFile(entries.keys())].map(([file, problems]) => {
        const title = `${problems_titleOf(file)} · ${countsOf(all.get(file) ?? [])}`;
        unfolded += problems.length;
        const open = report.outcome !== 'success' && unfolded <= MOST_UNFOLDED;
        return foldStart(title, open) + problems.map((problem) => entries.get(problem)).join('') + FOLD_END;
    });
    const rest = folds.length > MOST_FILES_IN_SIGHT + 1 ? folds.splice(MOST_FILES_IN_SIGHT) : [];
    if (rest.length > 0)
        folds.push(foldStart((0,words/* counted */.hS)(rest.length, 'more file')) + rest.join('') + FOLD_END);
    return { text: folds.join(''), listed: entries.size };
}
function frequentRules({ problems }) {
    const counts = new Map();
    for (const { code: rule } of problems)
        if (rule)
            counts.set(rule, (counts.get(rule) ?? 0) + 1);
    const top = [...counts].sort((a, b) => b[1] - a[1]).slice(0, 5);
    if ((top[0]?.[1] ?? 0) < 2)
        return '';
    return `Most frequent: ${top.map(([rule, count]) => `${code(rule, 80)} ×${(0,words/* grouped */.zD)(count)}`).join(' · ')}\n\n`;
}

;// CONCATENATED MODULE: ./src/report/summary/headline.ts









const VERDICTS = {
    success: ['✅', 'Build passed'],
    failure: ['❌', 'Build failed'],
    'timed-out': ['⏱️', 'Build timed out'],
    cancelled: ['🚫', 'Build cancelled'],
};
const WIDEST = 140;
const MOST_NOTES = 5;
/** `Build failed: 2 errors, 1 warning` */
function verdictLine({ outcome, counts, commands, legs }) {
    const found = problem_problem/* SEVERITIES */.o.flatMap((severity) => (counts[severity] > 0 ? (0,words/* counted */.hS)(counts[severity], severity) : []));
    let verdict = VERDICTS[outcome][1];
    if (outcome === 'success' && !legs && commands.length === 0)
        verdict = 'Log read';
    if (outcome === 'success' && commands.some(({ status }) => status === 'planned'))
        verdict = 'Commands printed, none run';
    return found.length > 0 ? `${verdict}: ${found.join(', ')}` : verdict;
}
/** A reason that opens with a command shows that as code. */
function reasonText(reason, { commands }) {
    const fitting = commands.map(ending/* labelOf */.Wy).filter((one) => reason.startsWith(`${one} `));
    // A target called `go` fits `go build ./... failed` too.
    const [label] = fitting.sort((a, b) => b.length - a.length);
    return label ? `${code(label)} ${sentence(reason.slice(label.length + 1))}` : sentence(reason);
}
function verdict(report) {
    const { outcome, counts, reason, explanation } = report;
    const icon = outcome === 'success' && counts.error > 0 ? '⚠️' : VERDICTS[outcome][0];
    // A fault in the config, or a failure with no output, is the cause, which follows.
    const repeated = reason?.endsWith(leadingProblem(report)?.message ?? explanation?.text ?? '\0');
    return `## ${icon} ${verdictLine(report)}\n\n${reason && !repeated ? `${reasonText(reason, report)}\n\n` : ''}`;
}
/** Source lines with a marker under the column. Tabs are kept in the marker's lead, so that it lines up. */
function sourceLines({ line, column, endLine, endColumn }, { firstLine, lines }) {
    const width = String(firstLine + lines.length - 1).length;
    const skipped = column && column > WIDEST - 20 ? column - WIDEST / 2 : 0;
    const visible = (text) => (0,cut/* cut */.Jj)(skipped ? cut/* CUT_MARK */.Hj + text.slice(skipped + 1) : text, WIDEST);
    return lines.flatMap((text, index) => {
        const here = firstLine + index === line;
        const shown = `${here ? '>' : ' '} ${String(firstLine + index).padStart(width)} | ${visible(text)}`.trimEnd();
        if (!here || !column || column > text.length + 1)
            return shown;
        const lead = text.slice(skipped, column - 1).replace(/[^\t]/gu, ' ');
        const last = Math.min(endLine === line ? (endColumn ?? column) : column, text.length, skipped + WIDEST);
        return [shown, `  ${' '.repeat(width)} | ${lead}^${'~'.repeat(Math.max(0, last - column))}`];
    });
}
/** Whether the headline leaves nothing for a list of problems to add. */
function tellsAll(report) {
    return report.problems.length === 1 && (leadingProblem(report)?.notes.length ?? Infinity) <= MOST_NOTES;
}
function problemHeadline(problem, { excerpt, legs }, linkTo) {
    const place = (0,report_report/* placeText */.Z9)(problem);
    const title = place ? `**${markdown_link(code(place), linkTo(problem))}**` : '**First error**';
    const source = excerpt?.file === problem.file ? ['', ...sourceLines(problem, excerpt)] : [];
    const body = block([`${problem.severity}: ${(0,cut/* cut */.Jj)(problem.message, 3000)}`, ...source].join('\n'));
    const notes = noteLines(problem.notes.slice(0, MOST_NOTES), linkTo, '');
    return `${title}${factsOf(problem, legs?.length)}\n\n${body}${fixBlock(problem)}\n${notes && `${notes}\n`}`;
}
function textHeadline({ explanation, commands }) {
    if (!explanation?.text)
        return '';
    const command = commands[explanation.command ?? -1];
    const isOneOfSeveral = command && (command.leg || commands.filter(({ status }) => (0,ending/* isFailure */.N6)(status)).length > 1);
    const where = isOneOfSeveral ? ` · in ${code(titleOf(command), 120)}` : '';
    return `**${explanation.likely ? 'Likely cause' : 'Cause'}**${where}\n\n${block((0,cut/* cut */.Jj)(explanation.text, 4000))}\n`;
}
/** The cause, or the first error of a run that passed. */
function headline(report, linkTo) {
    const problem = leadingProblem(report);
    const help = report.explanation?.help;
    return (problem ? problemHeadline(problem, report, linkTo) : textHeadline(report)) + (help ? `> 💡 ${help}\n\n` : '');
}

;// CONCATENATED MODULE: ./src/report/summary/summary.ts









const JOB_SUMMARY_BYTES = 1024 * 1024;
/** For the heading of the problems, the fold of the last files and the closing words on what is missing. */
const RESERVED = 480;
const MOST_WARNINGS = 20;
function ownWarnings({ warnings }, budget) {
    const lines = warnings.slice(0, MOST_WARNINGS).map(({ message, file = null, line = null }) => {
        const place = (0,report_report/* placeText */.Z9)({ file, line });
        return budget.take(`> ⚠️ ${place && `${code(place)} `}${sentence(message)}\n\n`);
    });
    budget.short ||= warnings.length > MOST_WARNINGS;
    return lines.join('');
}
function whatIsMissing({ counts, filtered, ignored, baseline }, listed, short) {
    const unlisted = counts.error + counts.warning + counts.notice - listed;
    const sentences = [
        unlisted > 0 && `${(0,words/* counted */.hS)(unlisted, 'more problem')} not shown, for lack of room.`,
        unlisted === 0 && short && 'Some detail is not shown, for lack of room.',
        (unlisted > 0 || short) && 'The JSON report has more.',
        filtered > 0 &&
            `${baseline ? (0,words/* counted */.hS)(filtered, 'old problem') : `${(0,words/* counted */.hS)(filtered, 'problem')} outside this change`} not shown.`,
        ignored && `${(0,words/* counted */.hS)(ignored, 'problem')} ignored.`,
    ].filter(Boolean);
    return sentences.length > 0 ? `_${sentences.join(' ')}_\n\n` : '';
}
/** The run as GitHub-flavoured Markdown, in at most `limit` bytes. */
function renderSummary(report, limit, linkTo = () => undefined) {
    const budget = new Budget(limit - RESERVED);
    const opening = budget.take(verdict(report) + baselineLines(report));
    if (!opening)
        return '';
    const first = budget.take(headline(report, linkTo));
    const tests = report.tests ? budget.take(`**Tests:** ${(0,test_counts/* describeTests */.Z_)(report.tests)}\n\n`) : '';
    const { advice, rerun, outcome, problems } = report;
    const worthRepeating = rerun && (outcome !== 'success' || problems.length > 0);
    const repeat = worthRepeating
        ? budget.share(0.1, (part) => part.take(`To repeat this locally:\n\n${block(rerun, '', 'sh')}`))
        : '';
    const next = advice
        ? budget.share(0.1, (part) => part.take(`${advice.text}\n\n${block(advice.code, '', advice.language)}\n`))
        : '';
    const tails = budget.share(0.4, (part) => logTails(report, part));
    const suspects = budget.share(0.1, (part) => otherSuspects(report, part));
    const table = budget.share(0.4, (part) => commandTable(report, part));
    const details = budget.share(0.2, (part) => ownWarnings(report, part) + commandDetails(report, part));
    const rules = budget.take(frequentRules(report));
    const { text, listed } = first && tellsAll(report) ? { text: '', listed: 1 } : problemsByFile(report, linkTo, budget);
    const list = text && `### Problems\n\n${rules}${text}`;
    return [
        opening,
        first,
        tests,
        table,
        next,
        details,
        list,
        whatIsMissing(report, listed, budget.short),
        suspects,
        tails,
        repeat,
    ].join('');
}

;// CONCATENATED MODULE: ./src/pipeline/save-files.ts







const ROWS_AT_ONCE = 200;
function* save_files_rowsOf(items) {
    for (let first = 0; first < items.length; first += ROWS_AT_ONCE) {
        const rows = items.slice(first, first + ROWS_AT_ONCE).map((item) => `\n${JSON.stringify(item)}`);
        yield `${first > 0 ? ',' : ''}${rows.join(',')}`;
    }
}
/** One command or problem a line: half the size of an indented file, and easy to grep. It is never whole in memory. */
function* toJson({ commands, problems, ...rest }) {
    yield `${JSON.stringify(rest).slice(0, -1)},\n"commands":[`;
    yield* save_files_rowsOf(commands);
    yield '\n],\n"problems":[';
    yield* save_files_rowsOf(problems);
    yield '\n]}\n';
}
function save_files_write(file, pieces) {
    (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(file), { recursive: true });
    const descriptor = (0,external_node_fs_.openSync)(file, 'w');
    try {
        for (const piece of pieces)
            (0,external_node_fs_.writeFileSync)(descriptor, piece);
    }
    finally {
        (0,external_node_fs_.closeSync)(descriptor);
    }
}
/** Writes the files that were asked for. One that cannot be written fails the run, and the files after it say so. */
function saveFiles(report, remedies, options, setting) {
    const { host, journal } = setting;
    let complete = true;
    const save = (name, path, render) => {
        if (path === undefined)
            return undefined;
        const file = (0,external_node_path_.resolve)(host.start, path);
        const text = render();
        try {
            save_files_write(file, typeof text === 'string' || Buffer.isBuffer(text) ? [text] : text);
            return file;
        }
        catch (error) {
            const fault = new src_fault/* Fault */.vC(`${name}: cannot write ${path}: ${(0,src_fault/* causeOf */.rl)(error)}`);
            journal.fault(fault);
            complete = false;
            if (report.outcome !== 'success')
                report.warnings.push({ message: fault.message });
            else
                Object.assign(report, { outcome: 'failure', exitCode: src_fault/* EXIT */.dc.invalid, reason: fault.message });
            return undefined;
        }
    };
    const inRepository = host.repositoryPath ?? ((file) => file);
    save('sarif-file', options.sarifFile, () => `${JSON.stringify(toSarif(report, inRepository))}\n`);
    save('code-quality-file', options.codeQualityFile, () => `${JSON.stringify(toCodeQuality(report, inRepository))}\n`);
    save('patch-file', options.patchFile, () => makePatch(remedies, setting));
    save('summary-file', options.summaryFile, () => renderSummary(report, JOB_SUMMARY_BYTES));
    const reportFile = save('report-file', options.reportFile, () => toJson(report));
    return { reportFile, complete };
}

// EXTERNAL MODULE: ./src/pipeline/services.ts + 1 modules
var pipeline_services = __webpack_require__(43660);
;// CONCATENATED MODULE: ./src/pipeline/pipeline.ts















function secretsOf(options, host) {
    const secrets = new Secrets();
    for (const secret of host.secrets)
        secrets.add(secret);
    secrets.addFrom(process.env);
    secrets.addFromInputs(options, host.workflow?.text);
    return secrets;
}
/** One whole run. It never throws for the user's faults: `refused` is one that the options already had. */
async function runPipeline(options, host, refused) {
    const { filter, mode } = options;
    const secrets = secretsOf(options, host);
    const pasted = (0,input_words/* privateWords */.fN)(options, host.workflow, host.start);
    const services = { ...(0,pipeline_services/* servicesOf */.Y)(host), secrets };
    const { journal } = services;
    // 1. The diff comes first, so that a warning on a changed line is never among those that the limit drops.
    const filtersByDiff = (filter === 'changed-files' || filter === 'changed-lines') && mode !== 'list' && !refused;
    const changes = filtersByDiff ? await services.changes('nothing is filtered') : undefined;
    const isIgnored = ignoreTest(options, services.root, host.start);
    const problems = new collection/* Collection */.p((problem) => !isIgnored(problem) && passesFilter(problem, filter, changes));
    // 2. Build.
    const build = await (0,obtain_build/* obtainBuild */.q)(options, { ...services, problems }, refused);
    const { commands, verdict, root, tags, merged } = build;
    const isComplete = sawEverything(build, options);
    // 3. Judge.
    const { noBaseline, ...yardsticks } = await obtainYardsticks(options, build, problems.list(), services);
    const failedLegs = merged?.legs?.flatMap(({ name, outcome }) => (outcome === 'success' ? [] : name));
    const judgement = judge({ commands, verdict, problems, failedLegs, ...yardsticks }, options);
    const comparison = comparisonOf(judgement, build, { baseline: yardsticks.baseline, noBaseline, isComplete });
    for (const line of baselineNews(comparison))
        host.log.tell(`upbuild: ${line}`);
    if (judgement.verdict !== verdict)
        host.log.tell(`upbuild: ${judgement.verdict.reason}`);
    // 4. Report.
    const { problems: shown, remedies } = screenFixes(judgement.problems, secrets);
    const circumstances = { options, host, warnings: journal.warnings, secrets, pasted, comparison };
    const report = assembleReport(build, { ...judgement, problems: shown }, circumstances);
    const { reportFile, complete: isSaved } = saveFiles(report, remedies, options, { ...services, root });
    // 5. Fix. It comes last, as the reports read the files that were built.
    if (options.fix && !host.signal.aborted)
        fixWorkingTree(remedies, { ...services, root });
    return { report, fails: judgement.fails || !isSaved, reportFile, isComplete, root, tags, journal, secrets };
}

// EXTERNAL MODULE: ./src/report/terminal.ts
var terminal = __webpack_require__(87496);
;// CONCATENATED MODULE: ./src/cli/report-build.ts



/** A build whose problems are wanted. Returns the exit code. */
async function buildAndReport(options, host, listsProblems) {
    const { report, fails, root, journal } = await runPipeline(options, host);
    if (listsProblems && report.problems.length > 0) {
        // The list's paths are relative to where the user is, so an editor must hear that we are back.
        journal.enter(host.start, {}, options);
        host.log.say((0,terminal/* problemList */.gH)(report, (file) => journal.show((0,external_node_path_.resolve)(root, file))).join('\n'));
    }
    // A fault in the config has just been printed in the same words.
    if (listsProblems && !journal.hasTold(report.cause ?? ''))
        for (const line of (0,terminal/* causeLines */.t1)(report))
            host.log.tell(line);
    return fails ? report.exitCode : 0;
}


/***/ }),

/***/ 74539:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $g: () => (/* binding */ numberTwins),
/* harmony export */   FF: () => (/* binding */ without),
/* harmony export */   KC: () => (/* binding */ union),
/* harmony export */   N4: () => (/* binding */ tally),
/* harmony export */   Pl: () => (/* binding */ untallied),
/* harmony export */   ax: () => (/* binding */ fingerprintOf)
/* harmony export */ });
/* unused harmony export FINGERPRINT_BYTES */
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
// Fingerprints are stored in check runs and in other services. A change to what goes into them needs a new version
// of `github/baseline-text.ts`.

const FINGERPRINT_BYTES = 6;
// /work/widget/src/ or C:\work\src\
const FOLDERS = /(?<![^\s'(=])(?:[A-Za-z]:)?[\\/](?:[^\s\\/']{1,255}[\\/])+/g;
// 12 or 0x7ffe, but not the 1 of x1
const NUMBER = /\b(?:0x[\da-f]+|\d+)\b/gi;
/** What a problem says, without what changes when it moves, when its line is edited, or on another machine. */
function gistOf({ file, message }) {
    const [first = ''] = message.slice(0, 500).split('\n', 1);
    const name = file?.slice(file.lastIndexOf('/') + 1);
    // Quotation marks depend on the locale.
    const plain = first.replace(/[‘’“”"`]/g, "'").replace(FOLDERS, '');
    return (file && name ? plain.replaceAll(file, '').replaceAll(name, '') : plain).replace(NUMBER, '0');
}
/** Identifies a problem across commits; twins in one file share it. `pathOf` gives a file's path in the repository. */
function fingerprintOf(problem, pathOf) {
    const path = problem.file === null ? '' : pathOf(problem.file);
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.hash)('sha256', `${path}\0${problem.code ?? ''}\0${gistOf(problem)}`).slice(0, FINGERPRINT_BYTES * 2);
}
/** How often each fingerprint occurs. */
function tally(fingerprints) {
    const counts = new Map();
    for (const fingerprint of fingerprints)
        counts.set(fingerprint, (counts.get(fingerprint) ?? 0) + 1);
    return counts;
}
/** The opposite of `tally`. */
function untallied(counts) {
    return [...counts].flatMap(([fingerprint, count]) => Array(count).fill(fingerprint));
}
function without(fingerprints, others) {
    const left = tally(fingerprints);
    for (const other of others)
        left.set(other, Math.max(0, (left.get(other) ?? 0) - 1));
    return untallied(left);
}
/** For the legs of a matrix, which mostly see the same problems: each as often as any one list has it. */
function union(lists) {
    const most = new Map();
    for (const list of lists) {
        for (const [fingerprint, count] of tally(list))
            most.set(fingerprint, Math.max(count, most.get(fingerprint) ?? 0));
    }
    return untallied(most);
}
/**
 * For services that take equal fingerprints for one problem. Twins are numbered in the order of the source, so that
 * they keep their numbers whichever the build printed first.
 */
function numberTwins(problems, identify) {
    const seen = new Map();
    const numbered = new Map();
    for (const problem of problems.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0))) {
        const fingerprint = identify(problem);
        seen.set(fingerprint, (seen.get(fingerprint) ?? 0) + 1);
        numbered.set(problem, `${fingerprint}:${seen.get(fingerprint)}`);
    }
    return numbered;
}


/***/ }),

/***/ 71826:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ pathInCheckout),
/* harmony export */   p: () => (/* binding */ moveFiles)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/** A path of the workspace as the repository in `folder` has it. That of a file beside it starts with `../`. */
function pathInCheckout(folder, file) {
    return folder === '.' ? file : node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(`/workspace/${folder}`, `/workspace/${file}`) || '.';
}
/** Rewrites every `file` in some plain data, for a workspace that has the repository in another folder. */
function moveFiles(data, from, to) {
    if (from === to || typeof data !== 'object' || data === null)
        return;
    if ('file' in data && typeof data.file === 'string')
        data.file = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(to, pathInCheckout(from, data.file));
    for (const value of Object.values(data))
        moveFiles(value, from, to);
}


/***/ }),

/***/ 41452:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ holdsInputs),
/* harmony export */   V: () => (/* binding */ rerunLine)
/* harmony export */ });
/* harmony import */ var _options_table_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1434);
/* harmony import */ var _plan_posix_shell_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60851);


const LOCAL_DETAILS = new Set([
    'report-file',
    'sarif-file',
    'summary-file',
    'code-quality-file',
    'patch-file',
    'problems',
    'watch',
]);
/** Like `quote`, but with no escape inside the text, where the runner may have a secret to mask. */
function unescaped(text) {
    if (!text.includes("'"))
        return (0,_plan_posix_shell_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .h)(text);
    if (!/["$`\\!]/.test(text))
        return `"${text}"`;
    return text.split('\n').includes('UPBUILD') || text.endsWith('\n')
        ? (0,_plan_posix_shell_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .h)(text)
        : `"$(cat <<'UPBUILD'\n${text}\nUPBUILD\n)"`;
}
function flagsFor({ name, value }) {
    const { flag, takes, default: usual } = _options_table_js__WEBPACK_IMPORTED_MODULE_0__/* .DECLARATIONS */ .UJ[name];
    if (!flag || LOCAL_DETAILS.has(name) || value.toLowerCase() === usual)
        return [];
    if (!takes)
        return [flag];
    const items = name === 'run' ? [value] : value.split(/\r?\n/).filter((line) => line.trim());
    return items.map((item) => `${flag}=${unescaped(item)}`);
}
/** The command line that repeats a run from the top of a checkout. `folder` is where the run started. */
function rerunLine({ settings, args }, folder) {
    const separator = args.dropDefaults ? ['---'] : args.words.length > 0 ? ['--'] : [];
    const words = ['upbuild', ...settings.flatMap(flagsFor), ...separator, ...args.words.map(unescaped)];
    return `${folder === '.' ? '' : `cd ${(0,_plan_posix_shell_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .h)(folder)} && `}${words.join(' ')}`;
}
/** Whether such a line has any text of `run`, `args`, `env` or `vars`. */
const holdsInputs = (rerun) => / --ub-(?:run|env|var)=| ---? \S/.test(rerun);


/***/ }),

/***/ 37527:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ readStoredReport)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _fault_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20135);
/* harmony import */ var _problem_problem_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4000);
/* harmony import */ var _process_ending_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28978);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74261);
/* harmony import */ var _report_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(88850);






function when(expected, test) {
    return (value, path) => {
        if (test(value))
            return value;
        throw new Error(`${path || 'it'} is not ${expected}`);
    };
}
const text = when('text', (value) => typeof value === 'string');
const number = when('a number', Number.isFinite);
const commit = when('a commit', (value) => typeof value === 'string' && /^[\da-f]+$/.test(value));
const anyList = when('a list', Array.isArray);
const anyObject = when('an object', (value) => Object(value) === value && !Array.isArray(value));
const oneOf = (words) => when(`one of ${words.join(', ')}`, (value) => words.includes(value));
const optional = (shape, otherwise) => (value, path) => value === undefined || value === null ? otherwise && structuredClone(otherwise) : shape(value, path);
const listOf = (shape) => (value, path) => anyList(value, path).map((item, index) => shape(item, `${path}[${index}]`));
/** Fields that this version does not know are kept. */
function object(fields) {
    const entries = Object.entries(fields);
    return (value, path) => {
        const record = anyObject(value, path);
        for (const [key, shape] of entries) {
            const checked = shape(record[key], path ? `${path}.${key}` : key);
            if (checked !== record[key])
                record[key] = checked;
        }
        return record;
    };
}
const place = { file: optional(text, null), rawFile: optional(text), line: optional(number, null), message: text };
const edit = object({ file: text, line: number, before: text, after: text, digest: text });
const fingerprints = listOf(when('a fingerprint', (value) => typeof value === 'string' && /^[\da-f]{12}$/.test(value)));
const tests = optional(object({ passed: number, failed: number, skipped: number, flaky: number }));
const REPORT = object({
    outcome: oneOf(_report_js__WEBPACK_IMPORTED_MODULE_4__/* .OUTCOMES */ .im),
    exitCode: number,
    name: optional(text),
    reason: optional(text),
    omitted: optional(object({ error: number, warning: number, notice: number }), { error: 0, warning: 0, notice: 0 }),
    filtered: optional(number, 0),
    baseline: optional(object({ source: text, new: number, fixed: number })),
    noBaseline: optional(text),
    unlisted: optional(object({ filtered: fingerprints, ignored: fingerprints, fixed: fingerprints })),
    warnings: optional(listOf(object({ message: text, file: optional(text), line: optional(number) })), []),
    excerpt: optional(object({ file: text, firstLine: number, lines: listOf(text) })),
    rerun: optional(text),
    withheld: optional(listOf(when('a word', (value) => typeof value === 'string' && value !== ''))),
    checkout: optional(object({ path: text, commit: optional(commit), head: optional(commit) })),
    tests,
    commands: listOf(object({
        name: text,
        status: oneOf(_process_ending_js__WEBPACK_IMPORTED_MODULE_2__/* .STATUSES */ .f),
        argv: optional(listOf(text), []),
        cwd: optional(text, '.'),
        tags: optional(listOf(text), []),
        exitCode: optional(number, null),
        rawExitCode: optional(number, null),
        durationMs: optional(number, 0),
        ...Object.fromEntries(['line', 'publicLine', 'signal', 'tail', 'leg'].map((key) => [key, optional(text)])),
        suspects: optional(listOf(object({ line: text, text }))),
        messages: optional(listOf(text)),
        tests,
        files: optional(object({ total: number, failed: listOf(object({ file: text, exitCode: number })) })),
    })),
    problems: listOf(object({
        ...place,
        ...Object.fromEntries(['column', 'endLine', 'endColumn', 'command'].map((key) => [key, optional(number, null)])),
        severity: oneOf(_problem_problem_js__WEBPACK_IMPORTED_MODULE_5__/* .SEVERITIES */ .o),
        unplaced: optional(text),
        code: optional(text, null),
        matcher: optional(text, 'unknown'),
        count: optional(number, 1),
        notes: optional(listOf(object({ ...place, column: optional(number) })), []),
        fix: optional(object({ edits: listOf(edit) })),
        legs: optional(listOf(text)),
    })),
});
/** Reads a report that an earlier run stored, or refuses it by name. */
function readStoredReport(file) {
    const at = { file, line: 1 };
    try {
        const data = JSON.parse((0,_text_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeFile */ .JG)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file)));
        const { version } = Object(data);
        if (typeof version === 'number' && version > _report_js__WEBPACK_IMPORTED_MODULE_4__/* .REPORT_VERSION */ .Aj) {
            throw new _fault_js__WEBPACK_IMPORTED_MODULE_1__/* .Fault */ .vC(`this report is of version ${version}, newer than the ${_report_js__WEBPACK_IMPORTED_MODULE_4__/* .REPORT_VERSION */ .Aj} that this release reads`, at);
        }
        oneOf([_report_js__WEBPACK_IMPORTED_MODULE_4__/* .REPORT_VERSION */ .Aj])(version, 'version');
        return REPORT(data, '');
    }
    catch (error) {
        throw error instanceof _fault_js__WEBPACK_IMPORTED_MODULE_1__/* .Fault */ .vC ? error : new _fault_js__WEBPACK_IMPORTED_MODULE_1__/* .Fault */ .vC(`this report is damaged: ${(0,_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .causeOf */ .rl)(error)}`, at);
    }
}


/***/ }),

/***/ 75544:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EB: () => (/* binding */ anyOf),
/* harmony export */   fN: () => (/* binding */ privateWords)
/* harmony export */ });
/* unused harmony exports PASTED_INPUTS, wordsOf */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _rewrite_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74512);



const PASTED_INPUTS = new Set(['run', 'args', 'env', 'vars']);
const SHORTEST = 6;
/** With the workflow at hand there are few false alarms, so shorter words count too. */
const SHORTEST_UNWRITTEN = 4;
const SHORTEST_PASTED = 3;
// <<'END' … END
const HERE_DOCUMENT = /<<-? *["']?(\w+)["']?(.*\n)((?:.*\n)*?)\s*\1$/gm;
const COMMAND = /(?:"[^"]*"|'[^']*'|[^;&\n])+/g;
const WORD = /(?:"[^"]*"|'[^']*'|[^\s|<>()])+/g;
// --verbose   -Wunused-variable
const FLAG = /^(?:--|-[Wf])[a-z][a-z-]*$/;
// TS2322   NETSDK1045
const RULE = /^[A-Z]{1,6}\d{3,5}$/;
const unquoted = (word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2');
const isOpaque = (word) => word.length >= 8 && /\d/.test(word) && /[a-z]/i.test(word) && !RULE.test(word);
/** A word, and the parts of it that a tool may print alone: a value without its name, a URL's password, a key. */
function partsOf(word) {
    const values = [...word.matchAll(/=(?=([^=].*))/gs)].slice(0, 4).map(([, value = '']) => value);
    const pieces = word.replace(/^[\w.-]+=(?=[^=])/, '').split(/[\s=:,;@/\\&?"']+/);
    // Basic a1/b+c==   -pk3y4you   k3y4you.example.com
    const keys = [/\S+/g, /(?<=^-[a-z]).+/gi, /[a-z\d]+/gi].flatMap((shape) => word.match(shape) ?? []).filter(isOpaque);
    return [word, ...values, ...keys, ...pieces.filter((piece) => piece.length >= SHORTEST)];
}
/** Without the workflow to compare with: what a script hands to a program, and whatever else in it reads as no word. */
function likelyPasted(script) {
    const handed = (script.replace(HERE_DOCUMENT, '$2').match(COMMAND) ?? []).flatMap((command) => {
        const [program = '', ...rest] = command.match(WORD) ?? [];
        const prints = /^(?:echo|printf)$/.test(program) && !/\|(?![^"']*["'])/.test(command);
        const words = (prints ? [] : program.includes('=') ? [program, ...rest] : rest).map(unquoted);
        // A phrase is a message or code, and a short word in lower case is a subcommand.
        return words.filter((word) => !/\s|^[a-z]{1,8}$/.test(word));
    });
    return [...handed.flatMap(partsOf), ...(script.match(/[\w+-]+/g) ?? []).filter(isOpaque)];
}
function scriptWords(script) {
    const bare = (script.match(/\S+/g) ?? []).map((word) => word.replace(/^["']+|["';]+$/g, ''));
    return [...bare, ...(script.match(WORD) ?? []).map(unquoted)];
}
const valuesIn = ({ args, env, vars }) => [...args.words, ...Object.values({ ...env }), ...Object.values(vars)].map((value) => value.trim());
/** Every word of the inputs that may hold a secret, the longest first. */
function wordsOf(inputs, workflow) {
    const words = [...scriptWords(inputs.run ?? ''), ...valuesIn(inputs), ...(workflow?.pasted ?? [])].flatMap(partsOf);
    return longestFirst(words).filter((word) => word.length >= SHORTEST && !workflow?.text.includes(word));
}
/**
 * The words to withhold from the API even where the build prints them. What the workflow spells out was not pasted in,
 * and the name of a file in `folder` is no secret.
 */
function privateWords(inputs, workflow, folder) {
    const script = inputs.run ?? '';
    const inScript = workflow === undefined ? likelyPasted(script) : scriptWords(script).flatMap(partsOf);
    const shortest = workflow === undefined ? SHORTEST : SHORTEST_UNWRITTEN;
    const words = (0,_rewrite_js__WEBPACK_IMPORTED_MODULE_2__/* .longestFirst */ .z3)([
        ...[...inScript, ...valuesIn(inputs).flatMap(partsOf)].filter((word) => word.length >= shortest),
        ...(workflow?.pasted ?? []).flatMap(partsOf).filter((word) => word.length >= SHORTEST_PASTED),
    ]).filter((word) => !FLAG.test(word) && !workflow?.text.includes(word));
    const paths = words.filter((word) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, word))).join('\n');
    return words.filter((word) => !paths.includes(word));
}
/** Finds any of some words. A short one does not count inside a longer word. */
function anyOf(words) {
    const patterns = (0,_rewrite_js__WEBPACK_IMPORTED_MODULE_2__/* .longestFirst */ .z3)(words).map((word) => word.length < 8 && !/\d/.test(word) ? `(?<![a-zA-Z])${(0,_rewrite_js__WEBPACK_IMPORTED_MODULE_2__/* .literally */ .Dk)(word)}(?![a-zA-Z])` : (0,_rewrite_js__WEBPACK_IMPORTED_MODULE_2__/* .literally */ .Dk)(word));
    return new RegExp(patterns.join('|') || '(?!)', 'g');
}


/***/ }),

/***/ 74512:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dk: () => (/* binding */ literally),
/* harmony export */   QT: () => (/* binding */ rewriteText),
/* harmony export */   z3: () => (/* binding */ longestFirst)
/* harmony export */ });
/** Fields that hold our own words, which a masked value such as "error" must not spoil. */
const FIXED_FIELDS = new Set(['outcome', 'status', 'severity', 'matcher']);
/** Rewrites all the text of some plain data, in place, so that a field added later is covered too. */
function rewriteText(data, rewrite) {
    if (typeof data === 'string')
        return rewrite(data);
    if (typeof data !== 'object' || data === null)
        return data;
    for (const key in data)
        if (!FIXED_FIELDS.has(key))
            data[key] = rewriteText(data[key], rewrite);
    return data;
}
const longestFirst = (texts) => [...new Set(texts)].sort((a, b) => b.length - a.length);
/** A pattern that matches just this text. */
const literally = (text) => text.replace(/\W/g, '\\$&');


/***/ }),

/***/ 1200:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ secretsInCommand),
/* harmony export */   g: () => (/* binding */ tokensIn)
/* harmony export */ });
/** Removing a shorter value would garble messages, so it goes only together with what stands before it. */
const SHORTEST_ALONE = 6;
const TELLING = '(?:token|secret|passw(?:or)?d|passphrase|credentials?|login|auth|key|pwd|(?<!by|com)pass|(?<![a-z])pat)';
const VALUE = String.raw `("[^"\n]+"|'[^'\n]+'|[^\s"']+)`;
/** These tell a secret wherever they stand. Each captures it. */
const ANYWHERE = [
    // postgres://user:hunter2@host
    /:(?<=:\/\/[^\s:/@]{0,100}:)([^\s/]{1,500})@/g,
    // https://0123456789abcdef0123@host
    /:\/\/([^\s:/@]{16,500})@/g,
    // ghp_…   github_pat_…   glpat-…   xoxb-…   sk-…   npm_…   pypi-…   hf_…
    /(?<![\w-])((?:gh[pousr]_|github_pat_|glpat-|xox[a-z]-|sk-|[sr]k_(?:live|test)_|npm_|pypi-|hf_|dckr_pat_|sq[apu]_)(?=[\w-]{0,200}\d|[a-zA-Z]{30})[\w-]{16,})/g,
    // AKIA…   AIza…   a JSON Web Token
    /(?<![\w-])(A[KS]IA[A-Z\d]{16}|AIza[\w-]{35}|eyJ[\w-]{8,}\.[\w-]{8,}\.[\w-]*)/g,
];
const IN_COMMANDS = [
    // --token=…   -Dsonar.login=…   DB_PASSWORD=…   /p:ApiKey=…
    new RegExp(`${TELLING}=${VALUE}`, 'gi'),
    // ?sig=…&   ?access_token=…&
    new RegExp(String.raw `[?&]\w{0,40}(?:${TELLING}|sig|signature)=([^\s"'&]+)`, 'gi'),
    // --password …   -storepass …
    new RegExp(String.raw `(?<!\S)-(?!-no-)[\w.-]{0,40}${TELLING}[ \t]+(?!-)${VALUE}`, 'gi'),
    // Authorization: Bearer …   X-Api-Key: …   "password": "…"
    new RegExp(`(?:authorization:(?: *(?:bearer|basic|token))?|-(?:key|token):|${TELLING}":) *${VALUE}`, 'gi'),
    // curl -u user:…
    /(?<!\S)(?:-u|--user)[ =]["']?[\w.@-]{1,100}:(?!\d+(?!\S))([^\s"']+)/g,
    // docker login -u me -p …   mysql -p…
    new RegExp(String.raw `\b(?:login|sshpass|mysql\w*)\b[^\n;|&]{0,200}? -p ?(?!-)${VALUE}`, 'g'),
    // -----BEGIN RSA PRIVATE KEY-----
    /PRIVATE KEY-----([^-]+)-----END/g,
    // A long run of letters of both cases, with digits strewn among them.
    /(?<![\w+-])(?=[\w+-]{0,99}[a-z]\d*[A-Z])(?=(?:[a-zA-Z_+-]{0,30}\d+(?!\d)){4})([\w+-]{24,})/g,
];
// "$TOKEN"   %TOKEN%   {TOKEN}   true
const NO_SECRET = /^(?:\$\{?[A-Za-z_:]+\d?\}?|\$\(.*|%\w+%|\{\w+\}|\d{1,3}|true|false|none)$/i;
function partsOf(text, shapes) {
    return shapes.flatMap((shape) => [...text.matchAll(shape)].flatMap(([whole, captured = '']) => {
        const value = captured.replace(/^(["'])(.*)\1$/, '$2');
        if (NO_SECRET.test(value))
            return [];
        return value.length >= SHORTEST_ALONE ? value : whole;
    }));
}
/** The passwords in URLs, and the tokens of well-known services. */
const tokensIn = (text) => partsOf(text, ANYWHERE);
/** Also what follows a telling name or flag. */
const secretsInCommand = (text) => partsOf(text, [...ANYWHERE, ...IN_COMMANDS]);


/***/ })

};
;