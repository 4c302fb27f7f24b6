"""Loopi's printing and parsing, said in Python. Reads a JSON list of expressions, and prints the value of each."""

import json
import math
import random  # noqa: F401, for the expressions
import re
import struct
import sys
import unicodedata
from decimal import Decimal
from fractions import Fraction

WHITE_SPACE = "\t\n\v\f\r\u2028\u2029\ufeff" + "".join(
    chr(code) for code in range(0x10000) if unicodedata.category(chr(code)) == "Zs"
)
ESCAPES = {'"': '\\"', "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t"}


def literal(value):
    match value:
        case None:
            return "null"
        case bool():
            return str(value).lower()
        case int():
            return str(value)
        case float():
            return float_literal(value)
        case str():
            return '"' + "".join(map(escaped, value)) + '"'
        case list():
            return "[" + ", ".join(map(literal, value)) + "]"
        case tuple():
            return "(" + ", ".join(map(literal, value)) + ")"
        case dict():
            return "[" + ", ".join(f"{literal(key)} = {literal(part)}" for key, part in value.items()) + "]"
    raise TypeError(value)


def escaped(character):
    is_control = unicodedata.category(character) == "Cc"
    return ESCAPES.get(character, f"\\u{{{ord(character):x}}}" if is_control else character)


def float_literal(x):
    """The digits are Python's. Only where the exponent starts differs."""
    if not math.isfinite(x) or x == 0:
        return repr(x)
    if not 1e-6 <= abs(x) < 1e21:
        return re.sub(r"e\+?(-?)0*", r"e\1", repr(x))
    digits = format(Decimal(repr(x)), "f")
    return digits if "." in digits else digits + ".0"


def single(text):
    """The nearest f32 by exact arithmetic. `round` takes a tie to the even side."""
    exact = Fraction(text)
    too_few_bits = exact.numerator.bit_length() - exact.denominator.bit_length() - 25
    unit = Fraction(2) ** max(too_few_bits, -149)
    while abs(exact) >= unit * 2**24:
        unit *= 2
    return math.copysign(float(round(exact / unit) * unit), float(text))


def shortest_single(bits):
    """The f64 of the shortest decimal that reads back as the positive f32, and of those the nearest."""
    exact = Decimal(struct.unpack("f", struct.pack("I", bits))[0])
    for length in range(1, 10):
        unit = Decimal(1).scaleb(exact.adjusted() + 1 - length)
        around = [exact.quantize(unit, way) for way in ("ROUND_HALF_UP", "ROUND_FLOOR", "ROUND_CEILING")]
        for decimal in around:
            if single(str(decimal)) == exact:
                return float(decimal)


def parse_integer(text, radix, bits):
    """Python also takes spaces, underscores and prefixes such as 0x."""
    digits = "0123456789abcdefghijklmnopqrstuvwxyz"[:radix]
    if not re.fullmatch(f"[+-]?[{digits}{digits.upper()}]+", text):
        return []
    value = int(text, radix)
    return [value] if -(2 ** (bits - 1)) <= value < 2 ** (bits - 1) else []


def parse_float(text):
    """Python also takes spaces and underscores, and gives infinity for what is too large."""
    try:
        value = float(text)
    except ValueError:
        return []
    return [] if re.search(r"[\s_]", text) or math.isinf(value) else [value]


def words(text):
    return re.findall(f"[^{WHITE_SPACE}]+", text)


def lines(text):
    """For bytes, Python ends lines at LF, CR and CRLF alone."""
    return [line.decode() for line in text.encode().splitlines()]


def wrapped(value, bits):
    return int.from_bytes((value % 2**bits).to_bytes(bits // 8, "big"), "big", signed=True)


json.dump([literal([eval(expression)]) for expression in json.load(sys.stdin)], sys.stdout)
