-- Indentation from the tokens above a line. A syntax tree would not do: the brackets around a line that is being
-- typed are often not closed yet.
local tokens = require('loopi.tokens')

local M = {}

local function set_of(words)
  local set = {}
  for word in words:gmatch('%S+') do
    set[word] = true
  end
  return set
end

local OPENER_OF = { [')'] = '(', [']'] = '[', ['}'] = '{' }
local OPENERS = set_of('( [ {')
local HEADER_KEYWORDS = set_of('if for foreach while')
--- After these come braces in which a comma parts items, and does not continue a statement.
local LIST_KEYWORDS = set_of('struct enum match')
--- The last characters of the operators after which a statement goes on.
local CONTINUING = set_of('+ - * / % < > & | ^ = , ?: -> =>')

-- What is known between two lines. It names lines, not columns, so it stays true when they are shifted.
--
--   frames     one for the file and one for each open bracket:
--     opener     the bracket
--     line       the line that its contents are indented from
--     after      the token before it
--     is_header  whether it is the `(` of `if (`, `for (` or `while (`
--     is_list    whether it is the `{` of a struct, an enum or a `match`
--     has_list   whether the next `{` in it is such a one
--     statement  the line in which its latest statement, or body without braces, begins
--     ifs        the lines of the `if`s that an `else` could belong to
--     dos        the lines of the `do`s without braces that still lack their `while`
--   last       the latest token
--   last_line  its line
--   closed     the frame that `last` closed, if it did
--   ends_do    whether `last` is the `while` of a `do` loop
--   comment    the line in which an unfinished block comment begins
local function new_state()
  return { next_line = 1, frames = { { opener = '{', ifs = {}, dos = {} } } }
end

--- Whether a header has just ended: `if (…)`, `for (…)`, `while (…)`, `else` or `do`.
local function expects_body(state)
  return state.last == 'else' or state.last == 'do' or (state.last == ')' and state.closed and state.closed.is_header)
end

local function goes_on(state, frame)
  return CONTINUING[state.last] and not (state.last == ',' and frame.is_list)
end

--- The frame that a bracket would close, and its depth.
local function frame_closed_by(state, closer)
  -- A `}` also closes the `(` and `[` that were left open, so that one mistake does not shift the rest of the file.
  for depth = #state.frames, 2, -1 do
    local frame = state.frames[depth]
    if frame.opener == OPENER_OF[closer] then
      return frame, depth
    elseif frame.opener == '{' then
      return nil
    end
  end
end

local function begin_line(state, frame, token, line)
  local has_own_line = token ~= '{' and not OPENER_OF[token]
  if expects_body(state) or token == 'else' then
    frame.statement = has_own_line and line or frame.statement
  elseif frame.opener ~= '{' then
    frame.statement = line
  elseif not goes_on(state, frame) then
    frame.statement, frame.ifs = has_own_line and line or frame.statement, {}
  end
end

local function read_token(state, token, line, is_first)
  local frame, closed, depth = state.frames[#state.frames], nil, nil
  if is_first then
    begin_line(state, frame, token, line)
  end
  if token == 'if' then
    table.insert(frame.ifs, frame.statement or line)
  elseif token == 'else' then
    table.remove(frame.ifs)
  end
  local ends_do = token == 'while' and not expects_body(state) and table.remove(frame.dos)
  if state.last == 'do' and token ~= '{' then
    table.insert(frame.dos, state.last_line)
  end

  if OPENERS[token] then
    local is_body = token == '{' and not is_first and (state.last == '=>' or not CONTINUING[state.last])
    local is_header = token == '(' and HEADER_KEYWORDS[state.last] and not state.ends_do
    local from = is_body and frame.statement or line
    local opened = { opener = token, line = from, after = state.last, is_header = is_header, ifs = {}, dos = {} }
    if token == '{' then
      opened.is_list, frame.has_list = frame.has_list, false
    end
    table.insert(state.frames, opened)
  elseif LIST_KEYWORDS[token] then
    frame.has_list = true
  elseif OPENER_OF[token] then
    closed, depth = frame_closed_by(state, token)
    for inner = #state.frames, depth or math.huge, -1 do
      state.frames[inner] = nil
    end
  end
  state.ends_do = ends_do or (token == 'while' and state.closed and state.closed.after == 'do')
  state.last, state.last_line, state.closed = token, line, closed
end

local function read_up_to(state, line)
  for _, text in ipairs(vim.api.nvim_buf_get_lines(0, state.next_line - 1, line - 1, false)) do
    local found, is_in_comment = tokens.of_line(text, state.comment ~= nil)
    for index, token in ipairs(found) do
      read_token(state, token, state.next_line, index == 1)
    end
    local is_same_comment = state.comment and not text:find('*/', 1, true)
    state.comment = is_same_comment and state.comment or (is_in_comment and state.next_line or nil)
    state.next_line = state.next_line + 1
  end
  return state
end

local latest

--- `=` asks about one line after another, and each answer builds on the one before.
local function state_before(line)
  local version = vim.api.nvim_get_current_buf() .. ':' .. vim.b.changedtick
  local is_typing = vim.fn.mode():find('^[iR]')
  if is_typing or not latest or latest.version ~= version or latest.next_line > line then
    latest = new_state()
    latest.version = not is_typing and version
  end
  return read_up_to(latest, line)
end

local function within_comment(state, text)
  local start = vim.fn.getline(state.comment):match('^(.*)/%*')
  return text:find('^%s*%*') and vim.fn.strdisplaywidth(start) + 1 or -1
end

--- The value of 'indentexpr'.
function M.of_line(line)
  local state, text = state_before(line), vim.fn.getline(line)
  if state.comment then
    return within_comment(state, text)
  end
  local frame, step = state.frames[#state.frames], vim.fn.shiftwidth()
  local first = tokens.of_line(text, false)[1]
  local closed = OPENER_OF[first] and frame_closed_by(state, first)
  if closed then
    return vim.fn.indent(closed.line)
  elseif first == 'else' and #frame.ifs > 0 then
    return vim.fn.indent(frame.ifs[#frame.ifs])
  elseif expects_body(state) then
    return vim.fn.indent(frame.statement or frame.line) + (first == '{' and 0 or step)
  elseif first == 'while' and #frame.dos > 0 then
    return vim.fn.indent(frame.dos[#frame.dos])
  elseif frame.opener == '{' and frame.statement and goes_on(state, frame) then
    return vim.fn.indent(frame.statement) + (first == '{' and 0 or step)
  end
  return frame.line and vim.fn.indent(frame.line) + step or 0
end

return M
