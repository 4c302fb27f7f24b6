local total = 0
for i = 0, 9999 do
  for j = 0, 7999 do
    total = (total + i * j) % 1000003
  end
end
print(total)
