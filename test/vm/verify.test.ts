import test from 'ava';
import { nameAt, WIDTH } from '../../src/vm/bytecode.ts';
import { OP_NAMES, OPCODES } from '../../src/vm/opcodes.ts';
import { FLOAT, INT, registerAt } from '../../src/vm/registers.ts';
import { verify } from '../../src/vm/verify.ts';
import { compiled } from './programs.ts';

const SOUND = compiled(`func twice(n : i32) : i32 = { return n + n }
func once() : Iterator<i32> { yield 1 }
for x in [1, 2] { if x > 1 { print(twice(x), once()) } }`);

/** The faults once a word of the first such instruction is changed. Word 0 is the opcode. */
function faultsWith(name, word, value) {
  const code = SOUND.code.slice();
  const start = code.findIndex((opcode, at) => at % WIDTH === 0 && opcode === OPCODES[name].code);
  code[start + word] = value;
  return verify({ ...SOUND, code }).join('\n');
}

test('an opcode is its position in the table', (t) => {
  t.deepEqual(
    OP_NAMES.map((name) => OPCODES[name].code),
    [...OP_NAMES.keys()],
  );
});

test('compiled code is sound', (t) => t.deepEqual(verify(SOUND), []));

const DAMAGE = [
  ['an unknown opcode', 'addInt', 0, 255, /no opcode 255/],
  ['a jump into another function', 'jump', 1, 0, /outside the function/],
  ['a jump past the end', 'jump', 1, SOUND.origins.length, /outside the function/],
  ['a call into the middle of a function', 'call', 1, 1, /the start of no function/],
  ['a register of the wrong kind', 'addInt', 2, registerAt(FLOAT, 0), /wrong file/],
  ['a register of no kind', 'addInt', 2, 7, /no register/],
  ['a register out of range', 'addInt', 2, registerAt(INT, 999), /out of range/],
  ['a write to a constant', 'addInt', 1, registerAt(INT, SOUND.files[INT].writable), /is a constant/],
  ['a release of too many registers', 'release', 2, 999, /out of range/],
  ['a missing list', 'library', 2, 999, /no list/],
  ['falling off a function', 'return', 0, OPCODES.step.code, /falls off the end/],
  ['falling off the script', 'halt', 0, OPCODES.step.code, /falls off the end/],
  ['a yield that resumes elsewhere', 'yield', 3, 0, /resume point is elsewhere/],
  ['a generator of a plain function', 'generate', 3, SOUND.functions.length - 1, /is no generator/],
  ['a return from a generator', 'finish', 0, OPCODES.return.code, /cannot stand in a generator/],
  ['a flag that is neither 0 nor 1', 'nextInt', 5, 2, /no flag/],
  [
    'a jump into a loop',
    'jump',
    1,
    SOUND.origins.findIndex((_, pc) => nameAt(SOUND, pc) === 'call'),
    /middle of a loop/,
  ],
  ['a return from the script', 'halt', 0, OPCODES.return.code, /cannot stand in the script/],
];

for (const [title, name, word, value, fault] of DAMAGE)
  test(`it finds ${title}`, (t) => t.regex(faultsWith(name, word, value), fault));
