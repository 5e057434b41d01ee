from taigilex.memo import Memo


def test_each_key_is_worked_out_once_until_the_memo_is_full():
    asked = []
    memo = Memo(lambda key: asked.append(key) or key.upper(), most=3)
    assert memo.each("abab") == list("ABAB")
    assert asked == list("ab")
    assert memo.each("cda") == list("CDA")
    assert asked == list("abcda")
    assert len(memo) <= 3
