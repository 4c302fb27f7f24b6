local byte, sub = string.byte, string.sub

local function is_digit(c) return c >= 48 and c <= 57 end
local function is_letter(c) return (c >= 97 and c <= 122) or c == 95 end

local function scan(text)
  local score, at = 0, 1
  while at <= #text do
    local c = byte(text, at)
    if is_digit(c) then
      local number = 0
      while at <= #text and is_digit(byte(text, at)) do
        number = number * 10 + byte(text, at) - 48
        at = at + 1
      end
      score = score + number % 7
    elseif is_letter(c) then
      local start = at
      while at <= #text and is_letter(byte(text, at)) do at = at + 1 end
      score = score + (sub(text, start, at - 1) == "let" and 3 or 1)
    else
      if c ~= 32 and c ~= 10 then score = score + 2 end
      at = at + 1
    end
  end
  return score
end

local lines = {}
for n = 0, 19999 do lines[n + 1] = "let unit_price = (count + " .. n .. ") * " .. n % 97 .. " - rebate;" end
local text = table.concat(lines, "\n")
local total = 0
for _ = 1, 10 do total = total + scan(text) end
print(total)
