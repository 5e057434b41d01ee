"""Puts back into the Mandarin what the Taiwanese says, English needs and Mandarin omits."""

from collections.abc import Sequence

from taigilex.sentence import Word

_ACTIONS = ("VA", "VB", "VC", "VD", "VE", "VF")
_NO_WORD = Word("", "")


def explicit_mandarin(words: Sequence[Word], mandarin: str) -> tuple[list[Word], str]:
    """The words with their new shares, and the new sentence."""
    changed = []
    for at, word in enumerate(words):
        before = words[at - 1] if at else _NO_WORD
        after = words[at + 1] if at + 1 < len(words) else _NO_WORD
        share = _share(before, word, after)
        # Where a share stands twice in the Mandarin, nothing says which is this word's.
        if share is not None and word.mandarin and mandarin.count(word.mandarin) == 1:
            mandarin = mandarin.replace(word.mandarin, share)
            word = word._replace(mandarin=share)
        changed.append(word)
    if _is_a_suggestion(words, mandarin):
        mandarin = mandarin.rstrip("。！.! ") + "吧。"
    return changed, mandarin


def _share(before: Word, word: Word, after: Word) -> str | None:
    acts = after.pos.startswith(_ACTIONS)
    match word.han, word.mandarin:
        case "阮", "阮" if after.han not in ("先生", "小姐", "太太"):
            return "我" if after.pos.startswith("N") else "我們"
        case "愛" | "著" | "著愛" | "愛著", "要" if word.english == "must":
            return "必須"
        case "袂", "不" if acts:
            return "不會"
        case "無欲" | "無愛", "不" | "不要":
            return "不想"
        case "無", "不" | "不要" if after.han in ("欲", "愛") and not after.mandarin:
            return "不想"
        case "欲", "要" if before.han == "無":
            return "想"
        case "欲", "要" if before.han in ("我", "伊") and acts:
            return "想要"  # never "have to"
        case "咧", "在" if after.pos.startswith("VH"):
            return ""
        case "咧", "在" if acts:
            return "正在"
        case "佇咧", "正在" if not after.pos.startswith("V"):
            return "在"
        case "會", "會" if after.pos.startswith(("VH", "VK")) and before.pos in ("", "Nh", "Na"):
            return ""  # 你會熱袂 asks how you are, and not what you can do or will be
        case "有", "有" if after.pos.startswith((*_ACTIONS, "VK")) and len(after.han) > 1:
            return ""
    if word.pos == "Nf" and before.han in ("大", "細") and not after.pos.startswith("N"):
        return ""  # 傷大雙 is just "too big"
    if before.han == "有" and word.pos.startswith(_ACTIONS) and len(word.han) == 1:
        return word.mandarin + "了" if len(word.mandarin) == 1 and after.han != "過" else None
    return None


def _is_a_suggestion(words: Sequence[Word], mandarin: str) -> bool:
    """咱 includes the hearer, so 咱來去食飯 is "let's go and eat"."""
    if not words or words[0].han != "咱" or any(mark in mandarin for mark in "？?，,吧了"):
        return False
    verb = next((word for word in words[1:] if not word.pos.startswith("Nd")), _NO_WORD)
    return verb.han in ("來", "來去", "做伙", "先", "緊", "閣") or verb.pos.startswith(_ACTIONS)
