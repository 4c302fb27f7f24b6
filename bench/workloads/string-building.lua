local total = 0
for _ = 1, 250 do
  local pieces = {}
  for i = 0, 19999 do
    pieces[#pieces + 1] = i
    pieces[#pieces + 1] = i % 10 == 9 and "\n" or ", "
  end
  total = total + #table.concat(pieces)
end
print(total)
