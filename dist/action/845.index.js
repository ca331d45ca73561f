"use strict";
exports.id = 845;
exports.ids = [845];
exports.modules = {

/***/ 37845:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   obtainBaseline: () => (/* binding */ obtainBaseline)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _fault_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20135);
/* harmony import */ var _repo_checkout_record_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71826);
/* harmony import */ var _repo_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25092);
/* harmony import */ var _report_fingerprints_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(18105);
/* harmony import */ var _report_stored_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(37527);






function fromReport(name, { host, root, journal }) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(host.start, name);
    if (!(0,_repo_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)(path))
        return `there is no file ${name}`;
    try {
        const { problems, checkout = host.checkout, outcome, filtered, omitted, unlisted } = (0,_report_stored_js__WEBPACK_IMPORTED_MODULE_5__/* .readStoredReport */ .k)(path);
        if (filtered > (unlisted?.filtered.length ?? 0) || omitted.error + omitted.warning + omitted.notice > 0) {
            journal.warn(`the baseline ${name} does not list all the problems of its run, so some old ones may count as new`);
        }
        else if (outcome === 'cancelled' || outcome === 'timed-out') {
            journal.warn(`the baseline ${name} is of a run that did not finish, so some old problems may count as new`);
        }
        const inRepository = (file) => (0,_repo_checkout_record_js__WEBPACK_IMPORTED_MODULE_2__/* .pathInCheckout */ .B)(checkout?.path ?? '.', file);
        const files = new Set(problems.flatMap(({ file }) => file ?? []));
        const isGone = (file) => !(0,_repo_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(root, host.checkout?.path ?? '', file));
        return {
            source: name,
            fingerprints: (0,_report_fingerprints_js__WEBPACK_IMPORTED_MODULE_4__/* .fingerprintsIn */ .p)({ problems, unlisted }, inRepository).concat(unlisted?.ignored ?? []),
            goneFiles: [...files].map(inRepository).filter(isGone),
        };
    }
    catch (error) {
        return `${name}: ${(0,_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .causeOf */ .rl)(error)}`;
    }
}
/** The report that `baseline` names, or else what the host has stored; or why there is neither. */
async function obtainBaseline({ baseline: name }, services) {
    if (name !== undefined)
        return fromReport(name, services);
    return (await services.host.baseline?.()) ?? 'none was named with --ub-baseline';
}


/***/ })

};
;