local function is_safe(columns, row, column)
  for earlier = 1, row - 1 do
    local other = columns[earlier]
    if other == column or other - column == row - earlier or column - other == row - earlier then return false end
  end
  return true
end

local function solutions(columns, row)
  if row > #columns then return 1 end
  local count = 0
  for column = 1, #columns do
    if is_safe(columns, row, column) then
      columns[row] = column
      count = count + solutions(columns, row + 1)
    end
  end
  return count
end

local columns = {}
for row = 1, 11 do columns[row] = 0 end
local total = 0
for _ = 1, 3 do total = total + solutions(columns, 1) end
print(total)
