local sqrt = math.sqrt

local function new_body(x, y, z, vx, vy, vz, mass)
  return { x = x, y = y, z = z, vx = vx, vy = vy, vz = vz, mass = mass }
end

local function advance(bodies, dt)
  for i = 1, #bodies do
    local a = bodies[i]
    for j = i + 1, #bodies do
      local b = bodies[j]
      local dx, dy, dz = a.x - b.x, a.y - b.y, a.z - b.z
      local squared = dx * dx + dy * dy + dz * dz
      local pull = dt / (squared * sqrt(squared))
      a.vx = a.vx - dx * b.mass * pull
      a.vy = a.vy - dy * b.mass * pull
      a.vz = a.vz - dz * b.mass * pull
      b.vx = b.vx + dx * a.mass * pull
      b.vy = b.vy + dy * a.mass * pull
      b.vz = b.vz + dz * a.mass * pull
    end
  end
  for i = 1, #bodies do
    local body = bodies[i]
    body.x = body.x + dt * body.vx
    body.y = body.y + dt * body.vy
    body.z = body.z + dt * body.vz
  end
end

local bodies = { new_body(0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 40.0) }
for n = 1, 4 do
  local radius = 5.0 * n
  bodies[n + 1] = new_body(radius, 0.0, 0.1 * n, 0.0, sqrt(40 / radius), 0.0, 0.001 * n)
end
for _ = 1, 250000 do advance(bodies, 0.01) end
print(math.floor(bodies[5].x * 1000))
