"use strict";
exports.id = 429;
exports.ids = [429];
exports.modules = {

/***/ 69429:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   xregexpForScripts: () => (/* binding */ xregexpForScripts)
/* harmony export */ });
/* harmony import */ var xregexp__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63897);
/* harmony import */ var xregexp__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(xregexp__WEBPACK_IMPORTED_MODULE_0__);

const { exec } = (xregexp__WEBPACK_IMPORTED_MODULE_0___default());
/**
 * XRegExp for scripts that were written against any version. Version 2 exported it under its own name, and until
 * version 5 a match had its named captures as properties, not in `groups`.
 */
const xregexpForScripts = Object.assign((xregexp__WEBPACK_IMPORTED_MODULE_0___default()), {
    XRegExp: (xregexp__WEBPACK_IMPORTED_MODULE_0___default()),
    exec(...args) {
        const match = exec(...args);
        const captures = Object.entries(match?.groups ?? {}).filter(([name]) => match && !(name in match));
        return match && Object.assign(match, Object.fromEntries(captures));
    },
});


/***/ })

};
;