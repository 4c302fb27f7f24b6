// Generated from src/vm/instructions by `npm run generate:vm`. Do not edit.
// @ts-nocheck
import { UNBOUNDED_LOOP_EXPRESSION } from '../../program/faults.ts';
import { I64_MIN } from '../../program/types.ts';
import { emptyArray, makeArray } from '../../runtime/arrays.ts';
import { compare as compareValues } from '../../runtime/compare.ts';
import { convert as convertValue } from '../../runtime/convert.ts';
import { copySlice } from '../../runtime/elements.ts';
import { PENDING } from '../../runtime/engine.ts';
import { STACK_BYTES } from '../../runtime/frames.ts';
import { iterate } from '../../runtime/iterators.ts';
import { NO_SLOT } from '../../runtime/maps.ts';
import { assertionFailed, panicOf, unassignedRead } from '../../runtime/panic.ts';
import { toText as printed } from '../../runtime/printing.ts';
import { Range, select } from '../../runtime/ranges.ts';
import { appendRow } from '../../runtime/rows.ts';
import { makeStruct } from '../../runtime/structs.ts';
import { stringOf, peekCode, textOfCode, concat, concatFreely, concatIntFreely, textOf, textsEqual } from '../../runtime/text.ts';
import { makeVariant } from '../../runtime/variants.ts';
import { advanceIterator, endGenerator, makeGenerator, suspendGenerator } from '../machine/generators.ts';
import { POWERS, SHIFT_LIMITS } from '../machine/shifts.ts';
import { grown } from '../machine/stack.ts';
import { followEdits, lastInRange, lastValue } from '../machine/walks.ts';
import { extraBytesOfAll } from '../machine/weights.ts';

/** By opcode. */
export function templates(): readonly string[] {
  return [
    "$a = $b;", // moveInt
    "$a = $b;", // moveLong
    "$a = $b;", // moveFloat
    "$a = $b;", // moveRef
    "const taken = $b;\n$b = undefined;\n$a = taken;", // takeRef
    "for (let n = 0; n < $b; n++) $a{n} = undefined;", // release
    "$a = $b;", // boxInt
    "$a = $b;", // boxFloat
    "$a = $b !== 0;", // boxBool
    "if ($b.low >> 31 === $b.high) {\n  $a = $b.low;\n} else {\n  const rounded = $b.high * 4294967296 + ($b.low >>> 0);\n  if (Number.isSafeInteger(rounded)) {\n    $a = rounded;\n  } else {\n    $a = $b;\n  }\n}", // boxLong
    "$a = $b | 0;", // unboxInt
    "$a = +$b;", // unboxFloat
    "$a = ($b ?? $c) | 0;", // unboxOrInt
    "$a = $b === true ? 1 : 0;", // unboxBool
    "if (typeof $b === 'bigint') {\n  $a = $b;\n} else {\n  if (($b | 0) === $b) {\n    $a = BigInt($b | 0);\n  } else {\n    $a = BigInt.asIntN(64, BigInt(Math.floor($b / 4294967296) | 0) * BigInt(65536) * BigInt(65536) + BigInt($b >>> 0));\n  }\n}", // unboxLong
    "$a = BigInt($b | 0);", // intToLong
    "if ($b.low >> 31 !== $b.high) $fail();\n$a = $b.low;", // longToInt
    "$a = $b;", // intToFloat
    "$a = $b.high * 4294967296 + ($b.low >>> 0);", // longToFloat
    "if (!($b > -2147483649 && $b < 2147483648)) $fail();\n$a = $b | 0;", // floatToInt
    "$a = Math.fround($b);", // roundToSingle
    "const rounded = Math.fround($b);\nif (Number.isFinite($b) && !Number.isFinite(rounded)) $fail();\n$a = rounded;", // floatToSingle
    "$slowly();\n$a = convertValue($b, $origin.operandType, $origin.type);", // convert
    "const sum = $b + $c;\nif ((sum | 0) !== sum) $fail();\n$a = sum | 0;", // addInt
    "const difference = $b - $c;\nif ((difference | 0) !== difference) $fail();\n$a = difference | 0;", // subInt
    "const product = $b * $c;\nif ((product | 0) !== product) $fail();\n$a = product | 0;", // mulInt
    "if ($c === 0 || $c === -1 && $b === -2147483648) $fail();\n$a = $b / $c | 0;", // divInt
    "if ($c === 0) $fail();\n$a = $b % $c | 0;", // remInt
    "if ($b === -2147483648) $fail();\n$a = 0 - $b | 0;", // negInt
    "if ($b === -2147483648) $fail();\n$a = Math.abs($b) | 0;", // absInt
    "$a = Math.min($b, $c);", // minInt
    "$a = Math.max($b, $c);", // maxInt
    "$a = $b === 0 ? 1 : 0;", // isZero
    "$a = $b & $c;", // andInt
    "$a = $b | $c;", // orInt
    "$a = $b ^ $c;", // xorInt
    "if ($c >>> 0 > 31 || $c.wide) $fail();\nconst shifted = $b << $c;\nif (shifted >> $c !== $b) $fail();\n$a = shifted;", // shlInt
    "if ($c >>> 0 > 31 || $c.wide) $fail();\n$a = $b >> $c;", // shrInt
    "if ($c >>> 0 > 31 || $c.wide) $fail();\n$a = $b >>> $c | 0;", // ushrInt
    "$a = $b + $c | 0;", // wrappingAddInt
    "$a = $b - $c | 0;", // wrappingSubInt
    "$a = Math.imul($b, $c);", // wrappingMulInt
    "if ($c >>> 0 > 31 || $c.wide) $fail();\n$a = $b << $c;", // wrappingShlInt
    "const product = $b * $c;\nif ((product | 0) !== product) $fail();\nconst first = product | 0;\nconst sum = first + $d;\nif ((sum | 0) !== sum) $fail();\n$a = sum | 0;", // mulAddInt
    "const sum = $b + $c;\nif ((sum | 0) !== sum) $fail();\nconst first = sum | 0;\nif ($d === 0) $fail();\n$a = first % $d | 0;", // addRemInt
    "const sum = $b + $c;\nif ((sum | 0) !== sum) $fail();\nconst total = sum | 0;\nif (($b | $c) < 0 || $b >= $d) {\n  if ($d === 0) $fail();\n  $a = total % $d | 0;\n} else {\n  const excess = ($c % $d | 0) - $d + $b | 0;\n  $a = excess + (excess >> 31 & $d) | 0;\n}", // addToRemInt
    "if ($c === 0) $fail();\nconst remainder = $b % $c | 0;\nif (remainder === $d === $e) $jump($a);", // jumpOnRemInt
    "const sum = $b + $d;\nif ((sum | 0) !== sum) $fail();\nconst next = sum | 0;\n$b = next;\nif (next < $c) $stepTo($a);", // addLoopIfLessInt
    "const sum = $b + $d;\nif ((sum | 0) !== sum) $fail();\nconst next = sum | 0;\n$b = next;\nif (next <= $c) $stepTo($a);", // addLoopIfAtMostInt
    "const current = $b;\nif (current !== $c) {\n  $b = (current + $d | 0);\n  $stepTo($a);\n}", // strideInt
    "$a = BigInt.asIntN(64, $b + $c);", // wrappingAddLong
    "$a = BigInt.asIntN(64, $b - $c);", // wrappingSubLong
    "$a = BigInt.asIntN(64, $b * $c);", // wrappingMulLong
    "const sum = BigInt.asIntN(64, $b + $c);\nif ((($b ^ sum) & ($c ^ sum)) < BigInt(0)) $fail();\n$a = sum;", // addLong
    "const difference = BigInt.asIntN(64, $b - $c);\nif ((($b ^ $c) & ($b ^ difference)) < BigInt(0)) $fail();\n$a = difference;", // subLong
    "const product = BigInt.asIntN(64, $b * $c);\nconst isLarge = BigInt.asIntN(32, $b) !== $b || BigInt.asIntN(32, $c) !== $c;\nif (isLarge && $c !== BigInt(0) && ($c === BigInt(-1) ? $b === I64_MIN : product / $c !== $b)) $fail();\n$a = product;", // mulLong
    "if ($c <= BigInt(0) && ($c === BigInt(0) || $c === BigInt(-1) && $b === I64_MIN)) $fail();\n$a = $b / $c;", // divLong
    "if ($c === BigInt(0)) $fail();\n$a = $b % $c;", // remLong
    "const difference = BigInt.asIntN(64, BigInt(0) - $b);\nif (((BigInt(0) ^ $b) & (BigInt(0) ^ difference)) < BigInt(0)) $fail();\n$a = difference;", // negLong
    "const sign = BigInt($b.high >> 31 | 1);\nconst result = BigInt.asIntN(64, $b * sign);\nif (result < BigInt(0)) $fail();\n$a = result;", // absLong
    "if ($c < $b) {\n  $a = $c;\n} else {\n  $a = $b;\n}", // minLong
    "if ($c > $b) {\n  $a = $c;\n} else {\n  $a = $b;\n}", // maxLong
    "$a = $b & $c;", // andLong
    "$a = $b | $c;", // orLong
    "$a = $b ^ $c;", // xorLong
    "if ($c >>> 0 > 63 || $c.wide) $fail();\n$a = BigInt.asIntN(64, $b * POWERS[$c]);", // wrappingShlLong
    "if ($c >>> 0 > 63 || $c.wide) $fail();\nconst shifted = BigInt.asIntN(64, $b * POWERS[$c]);\nconst most = SHIFT_LIMITS[$c];\nif ($b > most || $b < (most ^ BigInt(-1))) $fail();\n$a = shifted;", // shlLong
    "if ($c >>> 0 > 63 || $c.wide) $fail();\n$a = BigInt.asIntN(64, BigInt(($b.high >> Math.min($c, 31)) | 0) * BigInt(65536) * BigInt(65536) + BigInt(($c < 32 ? ($b.low >>> $c | $b.high << 1 << 31 - $c) : $b.high >> $c - 32) >>> 0));", // shrLong
    "if ($c >>> 0 > 63 || $c.wide) $fail();\n$a = BigInt.asIntN(64, BigInt(($c < 32 ? $b.high >>> $c : 0) | 0) * BigInt(65536) * BigInt(65536) + BigInt(($c < 32 ? ($b.low >>> $c | $b.high << 1 << 31 - $c) : $b.high >>> $c - 32) >>> 0));", // ushrLong
    "const wide = BigInt($c | 0);\nconst sum = BigInt.asIntN(64, $b + wide);\nif ((($b ^ sum) & (wide ^ sum)) < BigInt(0)) $fail();\n$a = sum;", // addIntToLong
    "$a = BigInt($b | 0) * BigInt($c | 0);", // mulIntsToLong
    "const product = BigInt.asIntN(64, $b * $c);\nconst isLarge = BigInt.asIntN(32, $b) !== $b || BigInt.asIntN(32, $c) !== $c;\nif (isLarge && $c !== BigInt(0) && ($c === BigInt(-1) ? $b === I64_MIN : product / $c !== $b)) $fail();\nconst first = product;\nconst sum = BigInt.asIntN(64, first + $d);\nif (((first ^ sum) & ($d ^ sum)) < BigInt(0)) $fail();\n$a = sum;", // mulAddLong
    "const product = BigInt.asIntN(64, $b * $c);\nconst isLarge = BigInt.asIntN(32, $b) !== $b || BigInt.asIntN(32, $c) !== $c;\nif (isLarge && $c !== BigInt(0) && ($c === BigInt(-1) ? $b === I64_MIN : product / $c !== $b)) $fail();\nconst first = product;\nif ($d === BigInt(0)) $fail();\n$a = first % $d;", // mulRemLong
    "const sum = BigInt.asIntN(64, $b + $c);\nif ((($b ^ sum) & ($c ^ sum)) < BigInt(0)) $fail();\nconst first = sum;\nif ($d === BigInt(0)) $fail();\n$a = first % $d;", // addRemLong
    "if ($c === BigInt(0)) $fail();\nconst remainder = $b % $c;\nif (remainder === $d === $e) $jump($a);", // jumpOnRemLong
    "const current = $b;\nconst sum = BigInt.asIntN(64, current + $d);\nif (((current ^ sum) & ($d ^ sum)) < BigInt(0)) $fail();\nconst next = sum;\n$b = next;\nif (next < $c) $stepTo($a);", // addLoopIfLessLong
    "const current = $b;\nconst sum = BigInt.asIntN(64, current + $d);\nif (((current ^ sum) & ($d ^ sum)) < BigInt(0)) $fail();\nconst next = sum;\n$b = next;\nif (next <= $c) $stepTo($a);", // addLoopIfAtMostLong
    "const current = $b;\nif (current !== $c) {\n  $b = (BigInt.asIntN(64, current + $d));\n  $stepTo($a);\n}", // strideLong
    "$a = $b + $c;", // addFloat
    "$a = $b - $c;", // subFloat
    "$a = $b * $c;", // mulFloat
    "$a = $b / $c;", // divFloat
    "$a = $b % $c;", // remFloat
    "$a = $b * $c + $d;", // mulAddFloat
    "$a = -$b;", // negFloat
    "$a = Math.abs($b);", // absFloat
    "$a = Math.min($b, $c);", // minFloat
    "$a = Math.max($b, $c);", // maxFloat
    "$a = Math.sqrt($b);", // sqrt
    "$a = Math.floor($b);", // floor
    "$a = $origin.onFloats($b, $c);", // applyToFloats
    "$jump($a);", // jump
    "if ($b === $c) $jump($a);", // jumpIfEqualInt
    "if ($b === $c) $jump($a);", // jumpIfEqualLong
    "if ($b === $c) $jump($a);", // jumpIfEqualFloat
    "if ($b === $c) $jump($a);", // jumpIfEqualRef
    "if ($b !== $c) $jump($a);", // jumpIfUnequalInt
    "if ($b !== $c) $jump($a);", // jumpIfUnequalLong
    "if ($b !== $c) $jump($a);", // jumpIfUnequalFloat
    "if ($b !== $c) $jump($a);", // jumpIfUnequalRef
    "if ($b < $c) $jump($a);", // jumpIfLessInt
    "if ($b < $c) $jump($a);", // jumpIfLessLong
    "if ($b < $c) $jump($a);", // jumpIfLessFloat
    "if ($b <= $c) $jump($a);", // jumpIfAtMostInt
    "if ($b <= $c) $jump($a);", // jumpIfAtMostLong
    "if ($b <= $c) $jump($a);", // jumpIfAtMostFloat
    "if (!($b < $c)) $jump($a);", // jumpUnlessLessFloat
    "if (!($b <= $c)) $jump($a);", // jumpUnlessAtMostFloat
    "if ($b === null) $jump($a);", // jumpIfNull
    "if ($b !== null) $jump($a);", // jumpUnlessNull
    "if ($b === undefined) $jump($a);", // jumpIfFailed
    "$slowly();\n$a = compareValues($origin.operator, $b, $c, $origin.left.type, $runtime) ? 1 : 0;", // compare
    "$stepOn();", // step
    "$stepTo($a);", // loop
    "if ($b < $c) $stepTo($a);", // loopIfLessInt
    "if ($b < $c) $stepTo($a);", // loopIfLessLong
    "if ($b <= $c) $stepTo($a);", // loopIfAtMostInt
    "if ($b <= $c) $stepTo($a);", // loopIfAtMostLong
    "if ($b !== $c) $stepTo($a);", // loopIfUnequalInt
    "if ($b !== $c) $stepTo($a);", // loopIfUnequalLong
    "$slowly();\nthrow assertionFailed($a === undefined ? undefined : stringOf($a));", // failAssertion
    "$slowly();\nthrow unassignedRead($origin.variable, $origin.guard ?? 'unassigned');", // failUnassigned
    "$slowly();\nthrow panicOf(UNBOUNDED_LOOP_EXPRESSION);", // failEndless
    "$a{1} = $c.newestEdit?.seen ? $c.newestEdit : $c.watch();\n$a{0} = $c;\n$b = -1;", // openArray
    "const array = $c{0};\nif (array.newestEdit !== $c{1}) {\n  $slowly();\n  $d = followEdits($c{1}, $d);\n  $c{1} = array.watch();\n  $resume();\n}\nconst position = $d + 1 | 0;\nif (position < array.length) {\n  $d = position;\n  $b = array.data[array.start + position | 0];\n  $stepTo($a, $e);\n}", // nextInt
    "const array = $c{0};\nif (array.newestEdit !== $c{1}) {\n  $slowly();\n  $d = followEdits($c{1}, $d);\n  $c{1} = array.watch();\n  $resume();\n}\nconst position = $d + 1 | 0;\nif (position < array.length) {\n  $d = position;\n  $b = array.data[array.start + position | 0];\n  $stepTo($a, $e);\n}", // nextBool
    "const array = $c{0};\nif (array.newestEdit !== $c{1}) {\n  $slowly();\n  $d = followEdits($c{1}, $d);\n  $c{1} = array.watch();\n  $resume();\n}\nconst position = $d + 1 | 0;\nif (position < array.length) {\n  $d = position;\n  $b = array.data[array.start + position | 0];\n  $stepTo($a, $e);\n}", // nextLong
    "const array = $c{0};\nif (array.newestEdit !== $c{1}) {\n  $slowly();\n  $d = followEdits($c{1}, $d);\n  $c{1} = array.watch();\n  $resume();\n}\nconst position = $d + 1 | 0;\nif (position < array.length) {\n  $d = position;\n  $b = array.data[array.start + position | 0];\n  $stepTo($a, $e);\n}", // nextFloat
    "const array = $c{0};\nif (array.newestEdit !== $c{1}) {\n  $slowly();\n  $d = followEdits($c{1}, $d);\n  $c{1} = array.watch();\n  $resume();\n}\nconst position = $d + 1 | 0;\nif (position < array.length) {\n  $d = position;\n  $b = array.data[array.start + position | 0];\n  $stepTo($a, $e);\n}", // nextRef
    "$slowly();\n$c = followEdits($b{1}, $c);\n$b{1} = $b{0}.watch();\n$a = $c + 1 >= $b{0}.length ? 1 : 0;", // lastInArray
    "$slowly();\nconst selected = select($d, $c.length, $origin.clamped);\nconst stride = selected.step !== 1 && selected.count <= 1 ? -1 : selected.step | 0;\n$a{1} = $c.watch();\n$a{0} = $c;\n$b{0} = selected.first - stride | 0;\n$b{1} = selected.count | 0;\n$b{2} = stride;\n$b{3} = $c.length;", // openSlice
    "const array = $c{0};\nconst stride = $d{2};\nif (array.newestEdit !== $c{1}) {\n  if (stride !== 1) $fail();\n  $slowly();\n  $d{0} = followEdits($c{1}, $d{0});\n  $c{1} = array.watch();\n  $resume();\n} else {\n  if (array.length !== $d{3} && stride !== 1) $fail();\n}\nconst position = $d{0} + stride | 0;\nif ($d{1} !== 0 && position < array.length) {\n  $d{1} = $d{1} - 1 | 0;\n  $d{0} = position;\n  $b = array.data[array.start + position | 0];\n  $stepTo($a, $e);\n}", // nextInSliceInt
    "const array = $c{0};\nconst stride = $d{2};\nif (array.newestEdit !== $c{1}) {\n  if (stride !== 1) $fail();\n  $slowly();\n  $d{0} = followEdits($c{1}, $d{0});\n  $c{1} = array.watch();\n  $resume();\n} else {\n  if (array.length !== $d{3} && stride !== 1) $fail();\n}\nconst position = $d{0} + stride | 0;\nif ($d{1} !== 0 && position < array.length) {\n  $d{1} = $d{1} - 1 | 0;\n  $d{0} = position;\n  $b = array.data[array.start + position | 0];\n  $stepTo($a, $e);\n}", // nextInSliceBool
    "const array = $c{0};\nconst stride = $d{2};\nif (array.newestEdit !== $c{1}) {\n  if (stride !== 1) $fail();\n  $slowly();\n  $d{0} = followEdits($c{1}, $d{0});\n  $c{1} = array.watch();\n  $resume();\n} else {\n  if (array.length !== $d{3} && stride !== 1) $fail();\n}\nconst position = $d{0} + stride | 0;\nif ($d{1} !== 0 && position < array.length) {\n  $d{1} = $d{1} - 1 | 0;\n  $d{0} = position;\n  $b = array.data[array.start + position | 0];\n  $stepTo($a, $e);\n}", // nextInSliceLong
    "const array = $c{0};\nconst stride = $d{2};\nif (array.newestEdit !== $c{1}) {\n  if (stride !== 1) $fail();\n  $slowly();\n  $d{0} = followEdits($c{1}, $d{0});\n  $c{1} = array.watch();\n  $resume();\n} else {\n  if (array.length !== $d{3} && stride !== 1) $fail();\n}\nconst position = $d{0} + stride | 0;\nif ($d{1} !== 0 && position < array.length) {\n  $d{1} = $d{1} - 1 | 0;\n  $d{0} = position;\n  $b = array.data[array.start + position | 0];\n  $stepTo($a, $e);\n}", // nextInSliceFloat
    "const array = $c{0};\nconst stride = $d{2};\nif (array.newestEdit !== $c{1}) {\n  if (stride !== 1) $fail();\n  $slowly();\n  $d{0} = followEdits($c{1}, $d{0});\n  $c{1} = array.watch();\n  $resume();\n} else {\n  if (array.length !== $d{3} && stride !== 1) $fail();\n}\nconst position = $d{0} + stride | 0;\nif ($d{1} !== 0 && position < array.length) {\n  $d{1} = $d{1} - 1 | 0;\n  $d{0} = position;\n  $b = array.data[array.start + position | 0];\n  $stepTo($a, $e);\n}", // nextInSliceRef
    "$slowly();\nif ($c{2} === 1) {\n  $c{0} = followEdits($b{1}, $c{0});\n  $b{1} = $b{0}.watch();\n}\n$a = $c{1} === 0 || $c{2} === 1 && $c{0} + 1 >= $b{0}.length ? 1 : 0;", // lastInSlice
    "const position = $d + 1 | 0;\nif (position < $c.length) {\n  const code = peekCode($c, position);\n  if (code > 65535) {\n    $slowly();\n    $b = textOfCode(code, $memory);\n    $resume();\n  } else {\n    $b = String.fromCharCode(code);\n  }\n  $d = position;\n  $stepTo($a, $e);\n}", // nextCharacter
    "if ($d === 0) $fail();\n$a = new Range($b, $c, $d, $e);", // range
    "$slowly();\nconst last = lastInRange($e, $origin.type);\nif (last === null) $jump($a);\n$b = $e.first;\n$c = last;\n$d = $e.step ?? 1;", // openRange
    "$a = $b.to === null ? 1 : 0;", // isEndless
    "if ($d === 0) $fail();\nconst last = lastValue($c, $b, $d, $e);\nif (last === null) $jump($a);\n$b = last;", // lastOfRange
    "$slowly();\nconst iterator = iterate($b, $origin.type);\nif ($c && iterator.endless) throw panicOf(UNBOUNDED_LOOP_EXPRESSION);\n$a = iterator;", // openIterator
    "$slowly();\nconst value = $c.next($memory);\nif (value !== undefined) {\n  $b = value;\n  $stepTo($a, $d);\n}", // nextValue
    "if ($c !== undefined) {\n  $b = $c | 0;\n  $stepTo($a, $d);\n}", // nextResultInt
    "if ($c !== undefined) {\n  $b = +$c;\n  $stepTo($a, $d);\n}", // nextResultFloat
    "if ($c !== undefined) {\n  $b = $c;\n  $stepTo($a, $d);\n}", // nextResultRef
    "const position = $c.position;\nconst steps = $c.steps;\nif (position < steps.count) {\n  $b = position > 0 && position < steps.plainCount ? steps.from + position * steps.step : +steps.valueAt(position);\n  $c.position = position + 1;\n  $stepTo($a, $d);\n}", // nextInFloatRange
    "if (!$d.movesAtOnce()) {\n  $slowly();\n  $d.search();\n  $resume();\n}\nif (!$d.hasEnded) {\n  $b = $d.key;\n  $c = $d.value;\n  $stepTo($a, $e);\n}", // nextEntry
    "if (!$c.movesAtOnce()) {\n  $slowly();\n  $c.search();\n  $resume();\n}\nif (!$c.hasEnded) {\n  $b = $c.value;\n  $stepTo($a, $d);\n}", // nextInMap
    "$slowly();\n$a = $b.hasNext() ? 0 : 1;", // lastInIterator
    "$slowly();\n$a = makeArray($origin.type.element, $b, $memory);", // array
    "$slowly();\nconst made = emptyArray($origin.type.element, $b, $memory);\nmade.length = $b;\n$a = made;", // blankArray
    "$a = $b.length;", // length
    "if ($c >>> 0 >= $b.length || $c.wide) $fail();\n$a = $b.data[$b.start + $c | 0];", // getInt
    "if ($c >>> 0 >= $b.length || $c.wide) $fail();\n$a = $b.data[$b.start + $c | 0];", // getBool
    "if ($c >>> 0 >= $b.length || $c.wide) $fail();\n$a = $b.data[$b.start + $c | 0];", // getLong
    "if ($c >>> 0 >= $b.length || $c.wide) $fail();\n$a = $b.data[$b.start + $c | 0];", // getFloat
    "if ($c >>> 0 >= $b.length || $c.wide) $fail();\n$a = $b.data[$b.start + $c | 0];", // getRef
    "if ($c >>> 0 >= $b.length) $fail();\nconst array = $b.data[$b.start + $c | 0];\nif ($d >>> 0 >= array.length || $d.wide) $fail();\n$a = array.data[array.start + $d | 0];", // getCellInt
    "if ($c >>> 0 >= $b.length) $fail();\nconst array = $b.data[$b.start + $c | 0];\nif ($d >>> 0 >= array.length || $d.wide) $fail();\n$a = array.data[array.start + $d | 0];", // getCellBool
    "if ($c >>> 0 >= $b.length) $fail();\nconst array = $b.data[$b.start + $c | 0];\nif ($d >>> 0 >= array.length || $d.wide) $fail();\n$a = array.data[array.start + $d | 0];", // getCellLong
    "if ($c >>> 0 >= $b.length) $fail();\nconst array = $b.data[$b.start + $c | 0];\nif ($d >>> 0 >= array.length || $d.wide) $fail();\n$a = array.data[array.start + $d | 0];", // getCellFloat
    "if ($c >>> 0 >= $b.length || $c.wide) $fail();\n$b.data[$b.start + $c | 0] = $a;", // setInt
    "if ($c >>> 0 >= $b.length || $c.wide) $fail();\n$b.data[$b.start + $c | 0] = $a;", // setBool
    "if ($c >>> 0 >= $b.length || $c.wide) $fail();\n$b.data[$b.start + $c | 0] = $a;", // setLong
    "if ($c >>> 0 >= $b.length || $c.wide) $fail();\n$b.data[$b.start + $c | 0] = $a;", // setFloat
    "if ($c >>> 0 >= $b.length || $c.wide) $fail();\n$slowly();\n$b.set($c, $a, $memory);", // setRef
    "const count = $b.length;\nif ($b.start + count >= $b.end || $b.lengthIsChecked) {\n  $slowly();\n  $b.push(0, $memory);\n  $resume();\n}\n$b.data[$b.start + count | 0] = $a;\n$b.length = count + 1 | 0;", // pushInt
    "const count = $b.length;\nif ($b.start + count >= $b.end || $b.lengthIsChecked) {\n  $slowly();\n  $b.push(0, $memory);\n  $resume();\n}\n$b.data[$b.start + count | 0] = $a;\n$b.length = count + 1 | 0;", // pushBool
    "const count = $b.length;\nif ($b.start + count >= $b.end || $b.lengthIsChecked) {\n  $slowly();\n  $b.push(0, $memory);\n  $resume();\n}\n$b.data[$b.start + count | 0] = $a;\n$b.length = count + 1 | 0;", // pushLong
    "const count = $b.length;\nif ($b.start + count >= $b.end || $b.lengthIsChecked) {\n  $slowly();\n  $b.push(0, $memory);\n  $resume();\n}\n$b.data[$b.start + count | 0] = $a;\n$b.length = count + 1 | 0;", // pushFloat
    "$slowly();\n$b.push($a, $memory);", // pushRef
    "$slowly();\nappendRow($b, $a, $origin.collect, $runtime);", // pushRow
    "$slowly();\n$a = $b.pop($memory);", // pop
    "$slowly();\n$a = copySlice($b, $c, $origin.clamped, $origin.target.type, $runtime);", // slice
    "$slowly();\n$a = $b.get($c);", // findEntry
    "const slot = $b.peek($c, $c >> 31);\nif (slot >= 0) {\n  $a = $b.values[slot];\n} else {\n  if (slot === NO_SLOT) {\n    $a = undefined;\n  } else {\n    $slowly();\n    $a = $b.get($c);\n    $resume();\n  }\n}", // findByInt
    "const slot = $b.peek($c.low, $c.high);\nif (slot >= 0) {\n  $a = $b.values[slot];\n} else {\n  if (slot === NO_SLOT) {\n    $a = undefined;\n  } else {\n    $slowly();\n    $a = $b.get($c.boxed);\n    $resume();\n  }\n}", // findByLong
    "$slowly();\n$b.set($c, $a, $memory);", // setEntry
    "const slot = $b.recall($c, ($c >> 31));\nif (slot >= 0 && $b.values[slot] !== undefined) {\n  $b.values[slot] = $a;\n} else {\n  $slowly();\n  $b.setPlain($c, ($c >> 31), $a, $memory);\n  $resume();\n}", // setByInt
    "const slot = $b.recall($c.low, $c.high);\nif (slot >= 0 && $b.values[slot] !== undefined) {\n  $b.values[slot] = $a;\n} else {\n  $slowly();\n  $b.setPlain($c.low, $c.high, $a, $memory);\n  $resume();\n}", // setByLong
    "$slowly();\n$a = $b.add($c, $memory) ? 1 : 0;", // addToSet
    "$a = $b === undefined ? 0 : 1;", // isFound
    "if ($a === undefined) $fail();", // expectFound
    "$a = $b;", // tuple
    "$a = $b[$c] | 0;", // partInt
    "$a = +$b[$c];", // partFloat
    "$a = $b[$c];", // partRef
    "$slowly();\n$a = makeStruct($origin.type.definition, $b, $memory);", // struct
    "if ($memory.allowance < $b) {\n  $slowly();\n  $memory.charge($b);\n  $resume();\n} else {\n  $memory.allowance -= $b;\n}\nconst made = new ($origin).Struct();\nmade.mark = 0;\n$a = made;", // blankStruct
    "$slowly();\nconst weight = $b + extraBytesOfAll($c);\nif ($memory.allowance < weight) {\n  $slowly();\n  $memory.charge(weight);\n  $resume();\n} else {\n  $memory.allowance -= weight;\n}\nconst made = new ($origin).Struct();\nmade.mark = 0;\n$a = made;", // blankHeavyStruct
    "$a = $b.$c | 0;", // getFieldInt
    "$a = +$b.$c;", // getFieldFloat
    "$a = $b.$c;", // getFieldRef
    "$b.$c = $a;", // setFieldInt
    "$b.$c = $a;", // setFieldFloat
    "$b.$c = $a;", // setFieldRef
    "$slowly();\n$b.set($c, $a, $memory);", // setHeavyField
    "$slowly();\n$a = makeVariant($origin.variant.index, $b, $memory);", // variant
    "$a = $b.index;", // variantIndex
    "$a = $b.$c | 0;", // variantFieldInt
    "$a = +$b.$c;", // variantFieldFloat
    "$a = $b.$c;", // variantFieldRef
    "$slowly();\n$a = textOf($b, $memory);", // text
    "$slowly();\n$a = printed($b, $origin.operandType, $runtime);", // toText
    "$slowly();\n$a = concat($b, printed($c, $origin.operandType, $runtime), $memory);", // append
    "const joined = concatFreely($b, $c);\nif (joined !== undefined) {\n  $a = joined;\n} else {\n  $slowly();\n  $a = concat($b, $c, $memory);\n  $resume();\n}", // appendText
    "const joined = concatIntFreely($b, $c);\nif (joined !== undefined) {\n  $a = joined;\n} else {\n  $slowly();\n  $a = concat($b, String($c), $memory);\n  $resume();\n}", // appendInt
    "$a = $b.length;", // textLength
    "if ($c >>> 0 >= $b.length || $c.wide) $fail();\nconst code = peekCode($b, $c);\nif (code > 65535) {\n  $slowly();\n  $a = textOfCode(code, $memory);\n  $resume();\n} else {\n  $a = String.fromCharCode(code);\n}", // getCharacter
    "if ($b.length !== 1) $fail();\n$a = typeof $b === 'string' ? $b.charCodeAt(0) : peekCode($b, 0);", // ord
    "$a = $b.length === 0 ? -1 : (typeof $b === 'string' ? $b.charCodeAt(0) : peekCode($b, 0)) << 1 | ($b.length > 1 ? 1 : 0);", // rankOfText
    "if (typeof $b !== 'string' && typeof $c !== 'string') {\n  $slowly();\n  if (textsEqual($b, $c) === $d) $jump($a);\n} else {\n  if ($b === $c === $d) $jump($a);\n}", // jumpOnEqualText
    "$slowly();\nif ($b.length <= $c.length && stringOf($b) === $c) $jump($a);", // jumpIfSpelled
    "const depth = $stack.depth;\nconst weight = $stack.bytes + $b;\nif (depth >= $stack.freeDepth || weight > STACK_BYTES || $c > $memory.allowance) {\n  $slowly();\n  $execution.enterAt($a);\n  $jump($a);\n}\nif ($c !== 0) $memory.allowance -= $c;\n$stack.returns[depth] = $following;\n$stack.depth = depth + 1;\n$stack.bytes = weight;\n$stepTo($a);", // call
    "for (let n = 0; n < $b; n++) $a{n} = undefined;\n$e = $d;\n$stack.bytes -= $c;\n$jump($stack.returns[--$stack.depth]);", // return
    "const top = $stack.intCount;\nif (top + $b > $stack.ints.length) {\n  $slowly();\n  $stack.ints = grown($stack.ints, top + $b);\n  $resume();\n}\nconst saved = $stack.ints;\nfor (let n = 0; n < $b; n++) saved[top + n] = $a{n};\n$stack.intCount = top + $b;", // saveInts
    "const top = $stack.longCount;\nif (top + $b > $stack.longs.length) {\n  $slowly();\n  $stack.longs = grown($stack.longs, top + $b);\n  $resume();\n}\nconst saved = $stack.longs;\nfor (let n = 0; n < $b; n++) saved[top + n] = $a{n};\n$stack.longCount = top + $b;", // saveLongs
    "const top = $stack.floatCount;\nif (top + $b > $stack.floats.length) {\n  $slowly();\n  $stack.floats = grown($stack.floats, top + $b);\n  $resume();\n}\nconst saved = $stack.floats;\nfor (let n = 0; n < $b; n++) saved[top + n] = $a{n};\n$stack.floatCount = top + $b;", // saveFloats
    "for (let n = 0; n < $b; n++) $stack.refs.push($a{n});", // saveRefs
    "const saved = $stack.ints;\nconst top = $stack.intCount -= $b;\nfor (let n = 0; n < $b; n++) $a{n} = saved[top + n];", // restoreInts
    "const saved = $stack.longs;\nconst top = $stack.longCount -= $b;\nfor (let n = 0; n < $b; n++) $a{n} = saved[top + n];", // restoreLongs
    "const saved = $stack.floats;\nconst top = $stack.floatCount -= $b;\nfor (let n = 0; n < $b; n++) $a{n} = saved[top + n];", // restoreFloats
    "for (let n = $b - 1; n >= 0; n--) $a{n} = $stack.refs.pop();", // restoreRefs
    "$slowly();\n$a = makeGenerator($execution, $execution.bytecode.functions[$c], $b);", // generate
    "$slowly();\nif (advanceIterator($execution, $a)) $stop('entered');", // advance
    "$slowly();\nsuspendGenerator($execution, $a, $b, $c);", // yield
    "$slowly();\nendGenerator($execution, $a);", // finish
    "$slowly();\n$a = $origin.implementation($b, $origin.call, $runtime);", // library
    "$slowly();\nconst result = $runtime.host.call?.($origin.callee, $b, $runtime);\nif (result === PENDING) $stop('pending');\n$a = result;", // callHost
    "$slowly();\n$execution.result = $a;\n$stop('halted');", // halt
    "$slowly();\n$stop('paused');", // pause
  ];
}

/** What the templates call, by name. */
export function helpers(): Readonly<Record<string, unknown>> {
  return { convertValue, I64_MIN, POWERS, SHIFT_LIMITS, UNBOUNDED_LOOP_EXPRESSION, compareValues, assertionFailed, panicOf, unassignedRead, stringOf, iterate, Range, select, peekCode, textOfCode, followEdits, lastInRange, lastValue, emptyArray, makeArray, copySlice, appendRow, NO_SLOT, makeStruct, makeVariant, extraBytesOfAll, printed, concat, concatFreely, concatIntFreely, textOf, textsEqual, PENDING, STACK_BYTES, advanceIterator, endGenerator, makeGenerator, suspendGenerator, grown };
}
