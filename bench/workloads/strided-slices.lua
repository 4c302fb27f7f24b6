local xs = {}
for i = 1, 6000 do xs[i] = (i - 1) % 17 end
local total = 0
for round = 0, 599 do
  for stride = 1, 500 do
    for i = round + 1, #xs, stride do total = total + xs[i] end
    for i = #xs, round + 2, -stride do total = total - xs[i] end
    total = math.abs(total) % 1000003 + stride
  end
  for i = 1, #xs, 2 do total = total + xs[i] end
end
print(total)
