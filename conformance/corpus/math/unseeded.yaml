# The generator before any seed, which only a new process can show.
version: 1
manual: "5.6"
cases:
  - name: a program that sets no seed gets the sequence of the seed 1
    manual: "5.6 math.random"
    level: platform
    files:
      main.lua: |
        local first, second = math.random(), math.random(1000)
        math.randomseed(1)
        print(first, second, first == math.random(), second == math.random(1000))
    args: [main.lua]
    stdout: "0.84018771715471\t395\ttrue\ttrue\n"
    exit: 0
