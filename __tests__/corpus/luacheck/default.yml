files:
  lib/m.lua: |
    local spare = 1
    print(totl)
  lib/bad.lua: |
    local = 1
command: |
  luacheck --no-color lib/bad.lua
  luacheck --no-color --codes lib/m.lua
expect:
  - { file: lib/bad.lua, line: 1, column: 7, severity: error, message: expected identifier }
  - { file: lib/m.lua, line: 1, column: 7, severity: warning, code: W211, message: unused }
  - { file: lib/m.lua, line: 2, column: 7, severity: warning, code: W113, message: undefined }
