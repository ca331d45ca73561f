files:
  main.lua: |
    local m = require("lib.m")
    m.f()
  lib/m.lua: |
    local m = {}
    function m.f(t)
      return t.x
    end
    return m
  bad.lua: |
    local a = 1
    local = 2
  table.lua: |
    assert(io.open("absent"))
command: |
  lua main.lua
  luac -p bad.lua
  lua table.lua
expect:
  - { file: lib/m.lua, line: 3, severity: error, message: attempt to index }
  - { file: bad.lua, line: 2, severity: error, message: expected near }
  - { file: table.lua, line: 1, severity: error, message: No such file }
