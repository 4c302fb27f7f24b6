local function product(a, b)
  local n, result = #a, {}
  for i = 1, n do
    local row = {}
    for j = 1, n do
      local sum = 0.0
      for k = 1, n do sum = sum + a[i][k] * b[k][j] end
      row[j] = sum
    end
    result[i] = row
  end
  return result
end

local a = {}
for i = 1, 200 do
  a[i] = {}
  for j = 1, 200 do a[i][j] = (i - 1) * (j - 1) % 7 + 0.0 end
end
local trace = 0.0
for _ = 1, 8 do
  local square = product(a, a)
  for i = 1, 200 do trace = trace + square[i][i] end
end
print(math.floor(trace))
