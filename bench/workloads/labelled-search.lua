local found = 0
for n = 0, 5499 do
  local a = 0
  while a * a <= n do
    for b = 0, a do
      for c = 0, b do
        local sum = a * a + b * b + c * c
        if sum == n then
          found = found + 1
          goto next_number
        end
        if sum > n then break end
      end
      if 3 * a * a < n then break end
    end
    a = a + 1
  end
  ::next_number::
end
print(found)
