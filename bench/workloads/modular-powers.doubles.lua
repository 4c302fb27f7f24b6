local MODULUS = 1000000007.0

-- In two halves, so that every product is exact in a double.
local function times(a, b)
  local low = b % 32768
  return (a * ((b - low) / 32768) % MODULUS * 32768 + a * low) % MODULUS
end

local function power(base, exponent)
  local result = 1.0
  while exponent > 0 do
    if exponent % 2 == 1 then result = times(result, base) end
    base = times(base, base)
    exponent = math.floor(exponent / 2)
  end
  return result
end

local total = 0.0
for n = 1, 800000 do
  total = (total + power(n + 0.0, MODULUS - 2)) % MODULUS
end
print(math.floor(total))
