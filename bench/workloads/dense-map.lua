local total = 0
for _ = 1, 30 do
  local doubles = {}
  for n = 1, 300000 do doubles[n] = 2 * n end
  for n = 1, 300000 do total = (total + doubles[n]) % 1000003 end
  for key, value in pairs(doubles) do total = (total + key + value) % 1000003 end
end
print(total)
