local function build(depth)
  if depth == 0 then return {} end
  return { left = build(depth - 1), right = build(depth - 1) }
end

local function size(tree)
  local count = 1
  if tree.left then count = count + size(tree.left) end
  if tree.right then count = count + size(tree.right) end
  return count
end

local lasting = build(16)
local total = 0
for depth = 4, 16, 4 do
  for _ = 1, 2 ^ (18 - depth) do total = total + size(build(depth)) end
end
print(total + size(lasting))
