"use strict";
exports.id = 328;
exports.ids = [328];
exports.modules = {

/***/ 40328:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ATOM_BUILD_KEYS: () => (/* binding */ ATOM_BUILD_KEYS),
/* harmony export */   readAtomBuild: () => (/* binding */ readAtomBuild)
/* harmony export */ });
/* harmony import */ var _fault_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20135);
/* harmony import */ var _atom_target_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52951);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34447);



const ATOM_BUILD_KEYS = [..._atom_target_js__WEBPACK_IMPORTED_MODULE_1__/* .TARGET_KEYS */ .X5, 'targets'];
function readAtomBuild(top, reading) {
    top.warnOfUnknownKeys(ATOM_BUILD_KEYS, reading.warn);
    const hasCommand = (target) => Boolean(target.get('cmd').text() || target.get('exec').text());
    const entries = top.get('targets').entries();
    // An object lists the keys that are numbers first.
    if (entries.some(([name]) => /^\d+$/.test(name)))
        entries.sort(([, a], [, b]) => a.at.line - b.at.line);
    const targets = entries.map(([name, target]) => {
        target.object();
        target.warnOfUnknownKeys(_atom_target_js__WEBPACK_IMPORTED_MODULE_1__/* .TARGET_KEYS */ .X5, reading.warn);
        return (0,_atom_target_js__WEBPACK_IMPORTED_MODULE_1__/* .readTarget */ ._E)(target, name, reading);
    });
    if (hasCommand(top)) {
        return [{ ...(0,_atom_target_js__WEBPACK_IMPORTED_MODULE_1__/* .readTarget */ ._E)(top, top.get('name').text() || 'default', reading), manual: false }, ...targets];
    }
    if (targets.length === 0)
        throw new _fault_js__WEBPACK_IMPORTED_MODULE_0__/* .Fault */ .vC("there is no 'cmd' and there are no 'targets'", top.get('cmd').at);
    return (0,_command_js__WEBPACK_IMPORTED_MODULE_2__/* .withSoleDefault */ .t)(targets);
}


/***/ }),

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


/***/ })

};
;