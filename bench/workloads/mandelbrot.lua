local size = 900
local inside = 0
for row = 0, size - 1 do
  for column = 0, size - 1 do
    local cr, ci = 2.0 * column / size - 1.5, 2.0 * row / size - 1.0
    local zr, zi, left = 0.0, 0.0, 60
    while left > 0 and zr * zr + zi * zi <= 4.0 do
      zr, zi = zr * zr - zi * zi + cr, 2.0 * zr * zi + ci
      left = left - 1
    end
    if left == 0 then inside = inside + 1 end
  end
end
print(inside)
