"""What a numeral is: a Han character that writes a number."""

DIGIT_VALUES = {
    "〇": 0, "零": 0, "一": 1, "二": 2, "兩": 2, "三": 3, "四": 4, "五": 5, "六": 6, "七": 7,
    "八": 8, "九": 9,
}  # fmt: skip
UNIT_VALUES = {"十": 10, "百": 100, "千": 1000, "萬": 10**4, "億": 10**8}

NUMERALS = "".join(DIGIT_VALUES | UNIT_VALUES)
"""Those of both languages."""

TAIWANESE_ZERO = "空"
"""Khòng. It is kept apart because in Mandarin it only means "empty"."""

NONZERO_DIGITS = "".join(digit for digit, value in DIGIT_VALUES.items() if value)
ZEROS = "".join(digit for digit, value in DIGIT_VALUES.items() if not value) + TAIWANESE_ZERO
