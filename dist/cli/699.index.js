"use strict";
exports.id = 699;
exports.ids = [699];
exports.modules = {

/***/ 24699:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MX: () => (/* binding */ coverTest),
/* harmony export */   QJ: () => (/* binding */ isMisread),
/* harmony export */   ds: () => (/* binding */ exceptionsAmong),
/* harmony export */   expandGlobs: () => (/* binding */ expandGlobs)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21163);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25092);




/** A name that is not UTF-8 is listed with replacement characters, and Node can pass it to no program. */
const isMisread = (folder, file) => file.includes('\uFFFD') && !(0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, file));
/** Windows' paths ignore case. */
const MATCHING = { dot: true, nocase: process.platform === 'win32' };
/** With forward slashes, and relative to the folder unless it is on another drive. */
function tidyGlob(glob, folder) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(glob) ? (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativeTo */ .Mf)(folder, glob) : glob.replaceAll(node_path__WEBPACK_IMPORTED_MODULE_0__.sep, '/').replace(/^(?:\.\/)+/, '');
}
/** Whether globs match a file, or a folder that holds it. The file is relative to `folder`. */
function coverTest(globs, folder) {
    const tidied = globs.map((glob) => tidyGlob(glob, folder).replace(/\/$/, ''));
    const withContents = tidied.flatMap((glob) => (glob ? [glob, `${glob}/**`] : []));
    return picomatch__WEBPACK_IMPORTED_MODULE_3___default()(withContents, MATCHING);
}
/** The globs that start with `!`, without it. */
const exceptionsAmong = (globs) => globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1));
/**
 * The files that globs match, sorted and relative to `folder`. A glob that starts with `!` excludes.
 * With `sourcesFirst`, files that git ignores count only for a glob that matches nothing else.
 */
function expandGlobs(globs, folder, sourcesFirst) {
    const tidy = (glob) => tidyGlob(glob, folder);
    const isExcluded = coverTest(exceptionsAmong(globs), folder);
    const sources = sourcesFirst ? (0,_files_js__WEBPACK_IMPORTED_MODULE_1__/* .listFiles */ .CS)(folder) : [];
    const isPresent = (file) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, file)) || isMisread(folder, file);
    const expand = (glob) => {
        if ((0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, glob)))
            return [glob];
        const isMatch = picomatch__WEBPACK_IMPORTED_MODULE_3___default()(glob, MATCHING);
        const tracked = sources.filter((file) => isMatch(file) && isPresent(file));
        if (tracked.length > 0)
            return tracked;
        const { base } = picomatch__WEBPACK_IMPORTED_MODULE_3___default().scan(glob);
        const prefix = base.replace(/[^/]$/, '$&/');
        const walked = (0,_files_js__WEBPACK_IMPORTED_MODULE_1__/* .walkFiles */ .Fv)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, prefix), '').map((file) => prefix + file);
        return walked.filter((file) => isMatch(file) && isPresent(file));
    };
    const included = globs.filter((glob) => !glob.startsWith('!')).flatMap((glob) => expand(tidy(glob)));
    return [...new Set(included)].filter((file) => !isExcluded(file)).sort();
}


/***/ })

};
;