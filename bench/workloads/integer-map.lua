local counts, state = {}, 1
for _ = 1, 20000000 do
  state = (state * 75 + 74) % 65537
  local key = state * 31
  counts[key] = (counts[key] or 0) + 1
end
local total = 0
for key, count in pairs(counts) do total = (total + key % 100 * count) % 1000003 end
print(total)
