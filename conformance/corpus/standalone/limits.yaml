# The exact limits on depth, which only a script that starts at a known depth can show.
version: 1
manual: "6"
cases:
  - name: each kind of call through C uses one of the 200 levels
    manual: "2.7"
    level: reference
    files:
      main.lua: |
        local depth
        local function measure(dive)
          depth = 0
          pcall(dive)
          io.write(depth, " ")
        end
        local function protected() depth = depth + 1 pcall(protected) end
        local function resumed() depth = depth + 1 coroutine.wrap(resumed)() end
        local function replaced() depth = depth + 1 string.gsub("a", "a", replaced) end
        local function iterated() depth = depth + 1 for _ in iterated do end end
        local object = setmetatable({}, { __index = function(self) depth = depth + 1 return (self.key) end })
        for _, dive in ipairs({ protected, resumed, replaced, iterated, function() return object.key end }) do
          measure(dive)
        end
    args: [main.lua]
    stdout: "197 198 197 197 196 "
    exit: 0

  - name: nested syntax shares its 200 levels with the calls that load it
    manual: "2.4.1"
    level: reference
    files:
      main.lua: |
        local function deepest()
          local depth = 185
          while loadstring(("do "):rep(depth + 1) .. ("end "):rep(depth + 1)) do depth = depth + 1 end
          return depth
        end
        print(deepest(), select(2, pcall(deepest)), coroutine.wrap(deepest)(), select(3, pcall(pcall, deepest)))
    args: [main.lua]
    stdout: "197\t196\t196\t195\n"
    exit: 0
