local function step(x, y)
  return (x + 2 * y) % 1009, (3 * x + y + 1) % 1013
end

local x, y, total = 1, 1, 0
for _ = 1, 3000000 do
  x, y = step(x, y)
  local around = { x - 1, x + 1, y - 1, y + 1 }
  for _, n in ipairs(around) do total = (total + n + 1) % 1000003 end
end
print(total)
