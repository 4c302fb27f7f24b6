local SIZE = 400
local MOVES = { { 1, 0 }, { -1, 0 }, { 0, 1 }, { 0, -1 } }

local function is_open(x, y, maze)
  return x >= 0 and y >= 0 and x < SIZE and y < SIZE and (x * x + 3 * x * y + 7 * y + maze) % 11 < 9
end

local function total_distance(maze)
  local seen = { [200 * SIZE + 200] = true }
  local frontier = { { 200, 200 } }
  local distance, total = 0, 0
  while #frontier > 0 do
    local next = {}
    for _, cell in ipairs(frontier) do
      total = total + distance
      for _, move in ipairs(MOVES) do
        local x, y = cell[1] + move[1], cell[2] + move[2]
        if is_open(x, y, maze) and not seen[x * SIZE + y] then
          seen[x * SIZE + y] = true
          next[#next + 1] = { x, y }
        end
      end
    end
    frontier = next
    distance = distance + 1
  end
  return total
end

local total = 0
for maze = 0, 9 do total = total + total_distance(maze) end
print(total)
