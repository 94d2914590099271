version: 1
manual: "6"
cases:
  - name: every input reaches the script
    level: reference
    files:
      main.lua: "io.write(..., os.getenv('WORD'), io.read('*a')) io.open('left', 'w'):write('\\255')"
    env: {WORD: two}
    args: [main.lua, one]
    stdin: "\xfe\n"
    leaves: {left: "\xff"}
    stdout: "onetwo\xfe\n"
    stderr: ""
    exit: 0
  - name: an earlier run prepares the folder
    manual: 5.4 string.dump
    before: [-e, "io.open('made', 'wb'):write(string.dump(function() print(1) end))"]
    args: [made]
    stdout: "1\n"
    exit: 0
  - name: a stream is stated loosely
    args: [-e, "error('on purpose')"]
    stderr: {contains: [on, purpose], lacks: [accident]}
    stdout: ""
    exit: failure
