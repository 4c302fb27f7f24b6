local function build(depth, seed)
  if depth == 0 then
    if seed % 3 == 0 then return { kind = "constant", value = seed } end
    return { kind = "variable", slot = seed % 2 + 1 }
  end
  local left = build(depth - 1, (seed * 31 + 7) % 1009)
  local right = build(depth - 1, (seed * 17 + 3) % 1009)
  if seed % 4 < 2 then return { kind = "add", left = left, right = right } end
  if seed % 4 == 2 then return { kind = "multiply", left = left, right = right } end
  return { kind = "if_odd", test = { kind = "variable", slot = 1 }, odd = left, even = right }
end

local function evaluate(expression, variables)
  local kind = expression.kind
  if kind == "constant" then
    return expression.value
  elseif kind == "variable" then
    return variables[expression.slot]
  elseif kind == "add" then
    return (evaluate(expression.left, variables) + evaluate(expression.right, variables)) % 10007
  elseif kind == "multiply" then
    return evaluate(expression.left, variables) * evaluate(expression.right, variables) % 10007
  else
    return evaluate(evaluate(expression.test, variables) % 2 == 1 and expression.odd or expression.even, variables)
  end
end

local program = build(10, 1)
local variables = { 0, 1 }
local total = 0
for n = 0, 20000 - 1 do
  variables[1] = n % 10007
  variables[2] = evaluate(program, variables)
  total = total + variables[2]
end
print(total)
