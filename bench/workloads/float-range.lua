local area = 0.0
for k = 0, 29999999 do
  local x = k * 0.000001
  area = area + x * x * 0.000001
end
print(math.floor(area))
