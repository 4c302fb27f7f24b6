-- Just enough of a lexer for indentation: comments vanish, and a string is the one token `"`.
local M = {}

--- Returns the position after the string whose text begins at `at`. One that is not closed ends with its line.
local function skip_string(line, at, is_interpolated)
  local depth = 0
  while at <= #line do
    local character = line:sub(at, at)
    if character == '"' and depth == 0 then
      return at + 1
    elseif character == '"' then
      at = skip_string(line, at + 1, line:sub(at - 1, at - 1) == '$') - 1
    elseif character == '\\' then
      at = at + 1
    elseif character == '{' and is_interpolated then
      depth = depth + 1
    elseif character == '}' and depth > 0 then
      depth = depth - 1
    end
    at = at + 1
  end
  return at
end

local PATTERNS = { '^%$?"', '^//', '^/%*', '^[%w_\128-\255]+', '^%+%+', '^%-%-', '^%?:', '^[-=]>', '^.' }

local function token_at(line, at)
  for _, pattern in ipairs(PATTERNS) do
    local token = line:match(pattern, at)
    if token then
      return token
    end
  end
end

--- Takes whether the line begins inside a block comment. Returns its tokens, and whether it ends inside one.
function M.of_line(line, is_in_comment)
  -- The no-break spaces
  line = line:gsub('\194\160', ' '):gsub('\226\128[\135\175]', ' ')
  local tokens, at = {}, 1
  while true do
    if is_in_comment then
      at = line:match('%*/()', at)
      if not at then
        return tokens, true
      end
    end
    at = line:find('%S', at)
    local token = at and token_at(line, at)
    if not token or token == '//' or token == '#' then
      return tokens, false
    end
    at, is_in_comment = at + #token, token == '/*'
    if token:sub(-1) == '"' then
      at, token = skip_string(line, at, token == '$"'), '"'
    end
    -- The end of `Set<i32>` is no operator.
    if token == '>' and line:sub(1, at - 2):find('<.*[%w_%]?>]$') and not line:sub(1, at - 2):find('%s>+$') then
      token = 'type>'
    end
    if not is_in_comment then
      tokens[#tokens + 1] = token
    end
  end
end

return M
