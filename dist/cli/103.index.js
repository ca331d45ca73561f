"use strict";
exports.id = 103;
exports.ids = [103];
exports.modules = {

/***/ 52951:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X5: () => (/* binding */ TARGET_KEYS),
/* harmony export */   _E: () => (/* binding */ readTarget),
/* harmony export */   ce: () => (/* binding */ readPatterns)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_1__);


const TARGET_KEYS = [
    ...['cmd', 'exec', 'args', 'name', 'sh', 'cwd', 'env', 'errorMatch', 'warningMatch', 'functionMatch'],
    ...['preBuild', 'postBuild', 'killSignals', 'keymap', 'atomCommandName'],
];
function readPatterns(field, name, severity) {
    return field.items().flatMap((item) => {
        const regExp = node_util__WEBPACK_IMPORTED_MODULE_1__.types.isRegExp(item.value) ? item.value : undefined;
        const source = regExp?.source ?? item.text();
        return source ? { source, flags: regExp?.flags.replace(/[^is]/g, ''), severity, name, at: item.at } : [];
    });
}
function readSignal(field) {
    const name = `SIG${field.requiredText().toUpperCase().replace(/^SIG/, '')}`;
    return name in node_os__WEBPACK_IMPORTED_MODULE_0__.constants.signals ? name : field.refuse('a signal such as SIGINT');
}
function readHooks(target, reread) {
    const preBuild = target.get('preBuild').callable();
    const postBuild = target.get('postBuild').callable();
    const matchers = target
        .get('functionMatch')
        .items()
        .flatMap((item) => item.callable()?.bind(target.value) ?? []);
    if (!preBuild && !postBuild && matchers.length === 0)
        return undefined;
    // `length` does not count rest parameters or those with defaults.
    const readsOutput = postBuild && (postBuild.length > 1 || /\barguments\b|^[^)]*(?:\.\.\.|,)/.test(String(postBuild)));
    return {
        matchers,
        streams: readsOutput ? Infinity : undefined,
        revise: preBuild &&
            (async () => {
                // The editor gave every target these, and hooks add to them.
                const { args, env } = target.object();
                Reflect.set(target.object(), 'args', args ?? []);
                Reflect.set(target.object(), 'env', env ?? {});
                await preBuild.call(target.value);
                return reread();
            }),
        finish: postBuild &&
            ((ending, { values }) => postBuild.call(target.value, ending === 'passed', values.stdout, values.stderr)),
    };
}
/** A target of `.atom-build` or of a provider, as a manual command tagged with its name. */
function readTarget(target, name, reading) {
    const program = target.get(target.get('cmd').absent && !target.get('exec').absent ? 'exec' : 'cmd');
    const cwd = target.get('cwd');
    const cwdPath = cwd.text();
    const killSignals = target.get('killSignals').items().map(readSignal);
    return {
        name,
        at: program.at,
        folder: reading.folder,
        tags: [name],
        manual: true,
        words: [program.requiredText(), ...target.get('args').texts()],
        defaults: [],
        launch: target.get('sh').flag(true) ? 'shell' : 'direct',
        dialect: 'atom-build',
        cwd: cwdPath ? { path: cwdPath, at: cwd.at } : undefined,
        env: target.get('env').textMap(),
        killSignals: killSignals.length > 0 ? killSignals : undefined,
        patterns: [
            ...readPatterns(target.get('errorMatch'), 'errorMatch', 'error'),
            ...readPatterns(target.get('warningMatch'), 'warningMatch', 'warning'),
        ],
        hooks: readHooks(target, () => readTarget(target, name, reading)),
    };
}


/***/ }),

/***/ 59103:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readShellCommands: () => (/* binding */ readShellCommands)
/* harmony export */ });
/* harmony import */ var _atom_target_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52951);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34447);


const KEYS = ['name', 'command', 'arguments', 'matchs', 'selector', 'options'];
const OPTION_KEYS = [
    ...['cwd', 'env', 'file', 'silent', 'mode', 'context'],
    ...['save', 'keymap', 'sound', 'closeWhenFinished', 'keepOpenOnMatch'],
];
const PACKAGES = ['atom-shell-commands', 'dqs-shell-commands'];
function readCommand(entry, { folder, warn }) {
    entry.object();
    const options = entry.get('options');
    entry.warnOfUnknownKeys(KEYS, warn);
    options.warnOfUnknownKeys(OPTION_KEYS, warn);
    const name = entry.get('name').requiredText();
    const cwd = options.get('cwd').text();
    const silent = options.get('silent').flag(false) || options.get('mode').text() === 'silent';
    return {
        name,
        at: entry.get('command').at,
        folder,
        tags: [name],
        manual: true,
        words: [entry.get('command').requiredText(), ...entry.get('arguments').texts()],
        defaults: [],
        launch: 'direct',
        dialect: 'shell-commands',
        cwd: cwd ? { path: cwd, at: options.get('cwd').at } : undefined,
        env: options.get('env').textMap(),
        needsFile: options.get('context').text()?.includes('f'),
        hideOutput: silent ? 'unless-failed' : undefined,
        copyOutput: options.get('file').text() || undefined,
        patterns: (0,_atom_target_js__WEBPACK_IMPORTED_MODULE_0__/* .readPatterns */ .ce)(entry.get('matchs'), 'matchs', 'by-result'),
    };
}
/** Reads `.shell-commands.cson`, or the same list from the editor's whole `config.cson`. */
function readShellCommands(top, reading) {
    const sections = PACKAGES.flatMap((name) => [top.get('*').get(name), top.get(name)]).filter(({ absent }) => !absent);
    if (sections.length === 0 && top.get('*').absent)
        top.warnOfUnknownKeys(['commands'], reading.warn);
    const entries = [top, ...sections].flatMap((section) => section.get('commands').items());
    if (entries.length === 0 && top.get('commands').absent)
        throw (0,_command_js__WEBPACK_IMPORTED_MODULE_1__/* .noCommands */ .K)(top.get('commands').at);
    return (0,_command_js__WEBPACK_IMPORTED_MODULE_1__/* .withSoleDefault */ .t)(entries.map((entry) => readCommand(entry, reading)));
}


/***/ })

};
;