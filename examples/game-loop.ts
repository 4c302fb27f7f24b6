// A game loop. Each guard is an instance of one script, whose generator the game advances once a tick.
// Run it with `npx tsx examples/game-loop.ts`.
import { hostFunction, load, type ScriptIterator } from 'loopi';

const GUARD = `
enum Move { Left, Right, Wait }

mut alarm : i32? = null

// The game calls this between ticks.
func hear(place : i32) { alarm = place }

func walk_to(place : i32) : Iterator<Move> {
    while position(name) < place { yield Move.Right }
    while position(name) > place { yield Move.Left }
}

func patrol(route : [_]i32) : Iterator<Move> {
    rounds: for {
        for post in route {
            for move in walk_to(post) {
                yield move
                if alarm != null { break rounds }
            }
            yield Move.Wait
        }
    }
    print(name, "runs to the noise")
    for move in walk_to(alarm ?: 0) { yield move }
}`;

type Move = 'Left' | 'Right' | 'Wait';

const WIDTH = 12;
const positions = new Map([
  ['Ann', 0],
  ['Bob', 11],
]);

const { script, diagnostics } = (await load()).compile(GUARD, {
  name: 'guard.loopi',
  inputs: { name: 'string' },
  functions: { position: hostFunction(['string'], 'i32', (name) => positions.get(name) ?? 0) },
});
if (!script) throw new Error(diagnostics[0].rendered);

const guards = Object.entries({ Ann: [3, 0], Bob: [9, 11] }).map(([name, route]) => {
  // The limit on steps holds for each tick, so no script can stall the game.
  const { instance } = script.start({ inputs: { name }, maxSteps: 1000, maxMemory: 1 });
  const moves = instance?.call<ScriptIterator<Move>>('patrol', [route]).value;
  if (!instance || !moves) throw new Error(`${name} could not start`);
  return { name, instance, moves };
});

for (let tick = 1; tick <= 10; tick++) {
  if (tick === 6) for (const { instance } of guards) instance.call('hear', [6]);
  const corridor = Array.from({ length: WIDTH }, () => '.');
  for (const { name, moves } of guards) {
    const { value = 'Wait', output, panic } = moves.next();
    if (output || panic) console.log(`${output}${panic?.rendered ?? ''}`.trimEnd());
    const position = (positions.get(name) ?? 0) + { Left: -1, Right: 1, Wait: 0 }[value];
    positions.set(name, position);
    corridor[position] = name[0];
  }
  console.log(String(tick).padStart(2), corridor.join(''));
}
