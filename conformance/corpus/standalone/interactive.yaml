# Interactive mode. A line editor may echo the input, so only platform cases state stdout in full, and the others
# look for text that the input does not contain.
version: 1
manual: "6"
cases:
  - name: "-i runs each line as it comes"
    args: [-i]
    stdin: |
      print(6 * 7)
      print(7 * 8)
    stdout:
      contains: ["42\n", "56\n"]
    exit: 0

  - name: globals last from line to line
    args: [-i]
    stdin: |
      a = 6
      print(a * 7)
    stdout:
      contains: ["42\n"]
    exit: 0

  - name: "-i comes after the script"
    files:
      main.lua: |
        a = 6
    args: [-i, main.lua]
    stdin: |
      print(a * 7)
    stdout:
      contains: ["42\n"]
    exit: 0

  - name: "-i comes after every other option"
    args: [-i, -e, "a = 6"]
    stdin: |
      print(a * 7)
    stdout:
      contains: ["42\n"]
    exit: 0

  - name: an incomplete statement waits for its end
    args: [-i]
    stdin: |
      if true then
      print(6 * 7)
      end
    stdout:
      contains: ["42\n"]
    exit: 0

  - name: an incomplete expression waits for its end
    args: [-i]
    stdin: |
      a = 6 *
      7
      print(a)
    stdout:
      contains: ["42\n"]
    exit: 0

  - name: a function may span lines
    args: [-i]
    stdin: |
      function f(n)
      local m = n * 7
      return m
      end
      print(f(6))
    stdout:
      contains: ["42\n"]
    exit: 0

  - name: a long string may span lines
    args: [-i]
    stdin: |
      s = [[a
      b]]
      print(s:byte(2) * 100 + #s)
    stdout:
      contains: ["1003\n"]
    exit: 0

  - name: a long comment may span lines
    args: [-i]
    stdin: |
      --[[
      print(7 * 8)
      ]] print(6 * 7)
    stdout:
      contains: ["42\n"]
      lacks: ["56"]
    exit: 0

  - name: a comment does not swallow the next line of a statement
    args: [-i]
    stdin: |
      do -- note
      print(6 * 7) end
    stdout:
      contains: ["42\n"]
    exit: 0

  - name: _PROMPT is the prompt
    args: [-e, '_PROMPT = "first:"', -i]
    stdin: |
      a = 1
    stdout:
      contains: ["first:"]
    exit: 0

  - name: _PROMPT2 is the prompt for more lines
    args: [-e, '_PROMPT, _PROMPT2 = "first:", "more:"', -i]
    stdin: |
      do
      end
    stdout:
      contains: ["first:", "more:", "first:"]
    exit: 0

  - name: a complete statement does not show _PROMPT2
    args: [-e, '_PROMPT2 = "more:"', -i]
    stdin: |
      a = 1
    stdout:
      lacks: ["more:"]
    exit: 0

  - name: the prompt can change between lines
    args: [-i]
    stdin: |
      _PROMPT = ("ab"):rep(3)
      a = 1
    stdout:
      contains: ["ababab"]
    exit: 0

  - name: os.exit ends interactive mode
    args: [-i]
    stdin: |
      os.exit(3)
      print(6 * 7)
    stdout:
      lacks: ["42"]
    exit: 3

  - name: "-i prints the version"
    level: reference
    args: [-i]
    stdin: ""
    stdout:
      contains: ["> "]
    stderr: "<version>\n"
    exit: 0

  - name: the default prompts are > and >>
    level: reference
    args: [-i]
    stdin: |
      do
      end
    stdout:
      contains: ["> ", ">> ", "> "]
    stderr: "<version>\n"
    exit: 0

  - name: each line is a chunk with its own locals
    level: reference
    args: [-i]
    stdin: |
      local a = 1
      print(a)
    stdout:
      contains: ["nil\n"]
    stderr: "<version>\n"
    exit: 0

  - name: "= prints the values of a list"
    level: reference
    args: [-i]
    stdin: |
      = 6 * 7, nil, ("a"):upper()
    stdout:
      contains: ["42\tnil\tA\n"]
    stderr: "<version>\n"
    exit: 0

  - name: return prints its values
    level: reference
    args: [-i]
    stdin: |
      return 6 * 7, 1 == 2
    stdout:
      contains: ["42\tfalse\n"]
    stderr: "<version>\n"
    exit: 0

  - name: "= needs no space after it"
    level: reference
    args: [-i]
    stdin: "=21 * 2\n"
    stdout:
      contains: ["42\n"]
    stderr: "<version>\n"
    exit: 0

  - name: "= may span lines"
    level: reference
    args: [-i]
    stdin: |
      = 6 *
      7
    stdout:
      contains: ["42\n"]
    stderr: "<version>\n"
    exit: 0

  - name: "= is special only at the start of the first line"
    level: reference
    args: [-i]
    stdin: " = 6 * 7\na\n= 7 * 8\n"
    stdout:
      lacks: ["42", "56"]
    stderr: |
      <version>
      stdin:1: unexpected symbol near '='
    exit: 0

  - name: the results of a call are not printed
    level: reference
    args: [-i]
    stdin: |
      math.max(6 * 7)
    stdout:
      lacks: ["42"]
    stderr: "<version>\n"
    exit: 0

  - name: an expression is not a statement
    level: reference
    args: [-i]
    stdin: |
      6 * 7
    stdout:
      lacks: ["42"]
    stderr: |
      <version>
      stdin:1: unexpected symbol near '6'
    exit: 0

  - name: values are printed by the current global print
    level: reference
    args: [-i]
    stdin: |
      function print(...) io.write(select("#", ...), "!\n") end
      = 1, 2, 3
      =
    stdout:
      contains: ["3!\n"]
      lacks: ["0!"]
    stderr: "<version>\n"
    exit: 0

  - name: a print that fails is reported
    level: reference
    args: [-i]
    stdin: |
      print = nil
      = 1
    stdout:
      contains: []
    stderr: |
      <version>
      error calling 'print' (attempt to call a nil value)
    exit: 0

  - name: an error has no program name and does not end the session
    level: reference
    args: [-i]
    stdin: |
      error("x")
      print(6 * 7)
    stdout:
      contains: ["42\n"]
    stderr: |
      <version>
      stdin:1: x
      stack traceback:
      	[C]: in function 'error'
      	stdin:1: in main chunk
      	[C]: ?
    exit: 0

  - name: a syntax error drops the lines so far
    level: reference
    args: [-i]
    stdin: |
      do
      x = = 1
      print(6 * 7)
    stdout:
      contains: ["42\n"]
    stderr: |
      <version>
      stdin:2: unexpected symbol near '='
    exit: 0

  - name: lines are counted within a statement
    level: reference
    args: [-i]
    stdin: |
      a = 1
      do

      error("x") end
    stdout:
      contains: []
    stderr: |
      <version>
      stdin:3: x
      stack traceback:
      	[C]: in function 'error'
      	stdin:3: in main chunk
      	[C]: ?
    exit: 0

  - name: an error object is not a message
    level: reference
    args: [-i]
    stdin: |
      error({})
      error()
    stdout:
      contains: []
    stderr: |
      <version>
      (error object is not a string)
    exit: 0

  - name: an open short string asks for one more line
    level: reference
    args: [-i]
    stdin: |
      s = "a
      b"
      print(6 * 7)
    stdout:
      contains: [">> ", "42\n"]
    stderr: |
      <version>
      stdin:1: unfinished string near '"a'
    exit: 0

  - name: the end of input drops an incomplete statement
    level: reference
    args: [-i]
    stdin: |
      print(6 * 7) do
    stdout:
      lacks: ["42"]
    stderr: "<version>\n"
    exit: 0

  - name: the last line needs no newline
    level: reference
    args: [-i]
    stdin: "print(6 * 7)"
    stdout:
      contains: ["42\n"]
    stderr: "<version>\n"
    exit: 0

  - name: a failed script does not enter interactive mode
    level: reference
    files:
      main.lua: |
        error()
    args: [-i, main.lua]
    stdin: |
      print(6 * 7)
    stdout: ""
    stderr: "<version>\n"
    exit: 1

  - name: arg stays set in interactive mode
    level: reference
    files:
      main.lua: |
        --
    args: [-i, main.lua, word]
    stdin: |
      print(arg[1]:upper())
    stdout:
      contains: ["WORD\n"]
    stderr: "<version>\n"
    exit: 0

  - name: a number is a prompt
    level: reference
    args: [-e, "_PROMPT = 6 * 7", -i]
    stdin: |
      a = 1
    stdout:
      contains: ["42"]
    stderr: "<version>\n"
    exit: 0

  - name: a table is no prompt
    level: reference
    args: [-e, '_PROMPT = setmetatable({}, { __tostring = function() return "mine" end })', -i]
    stdin: |
      a = 1
    stdout:
      contains: ["> "]
      lacks: ["mine"]
    stderr: "<version>\n"
    exit: 0

  - name: finalizers run when interactive mode ends
    level: reference
    args: [-i]
    stdin: |
      p = newproxy(true)
      getmetatable(p).__gc = function() print(6 * 7) end
    stdout:
      contains: ["42\n"]
    stderr: "<version>\n"
    exit: 0

  - name: the end of input ends the line of the prompt
    level: platform
    args: [-i]
    stdin: ""
    stdout: ">\ \n"
    stderr: "<version>\n"
    exit: 0

  - name: readline echoes piped lines after the prompt
    level: platform
    args: [-i]
    stdin: |
      a = 1

      = a, 2
    stdout: "> a = 1\n>\ \n> = a, 2\n1\t2\n>\ \n"
    stderr: "<version>\n"
    exit: 0

  - name: readline echoes the lines of a statement
    level: platform
    args: [-i]
    stdin: |
      for i = 1, 2 do
      print(i)
      end
    stdout: "> for i = 1, 2 do\n>> print(i)\n>> end\n1\n2\n>\ \n"
    stderr: "<version>\n"
    exit: 0
