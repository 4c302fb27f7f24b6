local MODULUS <const> = 1000000007

local function power(base, exponent)
  local result = 1
  while exponent > 0 do
    if exponent & 1 == 1 then result = result * base % MODULUS end
    base = base * base % MODULUS
    exponent = exponent >> 1
  end
  return result
end

local total = 0
for n = 1, 800000 do
  total = (total + power(n, MODULUS - 2)) % MODULUS
end
print(total)
