local wrap, yield, abs = coroutine.wrap, coroutine.yield, math.abs

local function noise(count)
  return wrap(function()
    local state = 1
    for _ = 1, count do
      state = (state * 75 + 74) % 65537
      yield(state)
    end
  end)
end

local function without_multiples(numbers, divisor)
  return wrap(function()
    for n in numbers do
      if n % divisor ~= 0 then yield(n) end
    end
  end)
end

local function gaps(numbers)
  return wrap(function()
    local previous = 0
    for n in numbers do
      yield(abs(n - previous))
      previous = n
    end
  end)
end

local total = 0
for gap in without_multiples(gaps(without_multiples(noise(2500000), 3)), 5) do
  total = (total + gap) % 1000003
end
print(total)
