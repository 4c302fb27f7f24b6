local counts, state = {}, 1
for _ = 1, 5000000 do
  state = (state * 75 + 74) % 65537
  local word = "word" .. state % 5000
  counts[word] = (counts[word] or 0) + 1
end
local most = 0
for _, count in pairs(counts) do most = math.max(most, count) end
print(most)
