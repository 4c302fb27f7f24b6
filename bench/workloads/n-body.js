function newBody(x, y, z, vx, vy, vz, mass) {
  return { x, y, z, vx, vy, vz, mass };
}

function advance(bodies, dt) {
  for (let i = 0; i < bodies.length; i++) {
    const a = bodies[i];
    for (let j = i + 1; j < bodies.length; j++) {
      const b = bodies[j];
      const dx = a.x - b.x;
      const dy = a.y - b.y;
      const dz = a.z - b.z;
      const squared = dx * dx + dy * dy + dz * dz;
      const pull = dt / (squared * Math.sqrt(squared));
      a.vx -= dx * b.mass * pull;
      a.vy -= dy * b.mass * pull;
      a.vz -= dz * b.mass * pull;
      b.vx += dx * a.mass * pull;
      b.vy += dy * a.mass * pull;
      b.vz += dz * a.mass * pull;
    }
  }
  for (const body of bodies) {
    body.x += dt * body.vx;
    body.y += dt * body.vy;
    body.z += dt * body.vz;
  }
}

const bodies = [newBody(0, 0, 0, 0, 0, 0, 40)];
for (let n = 1; n <= 4; n++) {
  const radius = 5 * n;
  bodies.push(newBody(radius, 0, 0.1 * n, 0, Math.sqrt(40 / radius), 0, 0.001 * n));
}
for (let step = 0; step < 250000; step++) advance(bodies, 0.01);
console.log(Math.floor(bodies[4].x * 1000));
