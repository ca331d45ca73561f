"use strict";
exports.id = 474;
exports.ids = [474];
exports.modules = {

/***/ 90474:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   completionScript: () => (/* binding */ completionScript)
/* harmony export */ });
/* harmony import */ var _options_table_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1434);

/** One script for both shells. Tags come from `--ub-list`, whose other lines are indented or in brackets. */
function completionScript() {
    const flags = Object.values(_options_table_js__WEBPACK_IMPORTED_MODULE_0__/* .DECLARATIONS */ .UJ).flatMap(({ flag, takes }) => (flag ? `${flag}${takes ? '=' : ''}` : []));
    return `# Load with: source <(upbuild --ub-completion)
_upbuild_words() {
  local word
  case $1 in
    --ub-select=* | --ub-reject=*)
      local lead="\${1%"\${1##*[=,]}"}"
      upbuild --ub-list 2>/dev/null | while IFS= read -r word; do
        case $word in ' '* | '(no tag)') continue ;; esac
        case $lead$word in "$1"*) printf '%s\\n' "$lead$word" ;; esac
      done ;;
    -*)
      for word in ${flags.join(' ')}; do
        case $word in "$1"*) printf '%s\\n' "$word" ;; esac
      done ;;
  esac
}

if [ -n "\${ZSH_VERSION-}" ]; then
  _upbuild() {
    local word found=
    while IFS= read -r word; do
      found=1
      case $word in *=) compadd -S '' -- "$word" ;; *) compadd -- "$word" ;; esac
    done < <(_upbuild_words "$PREFIX")
    [ -n "$found" ] || { compset -P '--ub-*='; _files; }
  }
  whence compdef >/dev/null || { autoload -Uz compinit && compinit -i; }
  compdef _upbuild upbuild
else
  _upbuild() {
    # Bash cuts words at "=" and ":", and replaces only the last piece.
    local typed=\${COMP_LINE:0:COMP_POINT} piece=\${COMP_WORDS[COMP_CWORD]} word
    typed=\${typed##* }
    typed=\${typed:-$piece}
    case $piece in = | :) piece= ;; esac
    COMPREPLY=()
    while IFS= read -r word; do
      word=\${word#"\${typed%"$piece"}"}
      case $word in *[!A-Za-z0-9_=,:./+-]*) printf -v word %q "$word" ;; esac
      COMPREPLY+=("$word")
    done < <(_upbuild_words "$typed")
    case \${COMPREPLY[0]-} in *=) compopt -o nospace 2>/dev/null ;; esac
    return 0
  }
  complete -o default -F _upbuild upbuild
fi`;
}


/***/ })

};
;