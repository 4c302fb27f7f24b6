local byte, min = string.byte, math.min

local function distance(a, b)
  local cells = {}
  for i = 0, #a do
    cells[i] = {}
    for j = 0, #b do cells[i][j] = i + j end
  end
  for i = 1, #a do
    for j = 1, #b do
      local change = byte(a, i) == byte(b, j) and 0 or 1
      cells[i][j] = min(cells[i - 1][j] + 1, cells[i][j - 1] + 1, cells[i - 1][j - 1] + change)
    end
  end
  return cells[#a][#b]
end

local function word(seed)
  local letters = {}
  for i = 0, 299 do letters[i + 1] = string.char(97 + (i * i + seed * i) % 23) end
  return table.concat(letters)
end

local total = 0
for seed = 0, 79 do total = total + distance(word(seed), word(seed + 1)) end
print(total)
