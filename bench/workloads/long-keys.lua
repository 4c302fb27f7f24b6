local visits, x, y, state = {}, 500000, 500000, 1
for _ = 1, 6000000 do
  state = state * 48271 % 2147483647
  x = x + state % 3 - 1
  y = y + state % 5 - 2
  local key = x << 32 | y
  visits[key] = (visits[key] or 0) + 1
end
local places, most = 0, 0
for _, count in pairs(visits) do
  places = places + 1
  most = math.max(most, count)
end
print(places .. " " .. most)
