"""Why a syllable's tone changed or did not, in a learner's words."""


def _both(english: str, chinese: str) -> dict[str, str]:
    return {"en": english, "zh_TW": chinese}


EXPLANATIONS: dict[str, dict[str, str]] = {
    # The tone changes.
    "inside_word": _both(
        "It is not the last syllable of its word, so its tone changes.",
        "它不是這個詞的最後一個音節，所以變調。",
    ),
    "inside_group": _both(
        "It runs on into the next word, in the same tone group, so its tone changes.",
        "它和下一個詞連著唸，在同一個變調組裡，所以變調。",
    ),
    "pronoun": _both(
        "A pronoun leans on the word after it, so its tone changes unless it is stressed.",
        "代名詞和後面的詞連著唸，所以變調；特別強調時才唸本調。",
    ),
    "verb": _both(
        "A verb runs on into the words that complete it, so its tone changes.",
        "動詞和後面的賓語或補語連著唸，所以變調。",
    ),
    "adverb": _both(
        "An adverb or helping verb runs on into the word it describes, so its tone changes.",
        "副詞、助動詞和它修飾的詞連著唸，所以變調。",
    ),
    "linking_word": _both(
        "A preposition or conjunction runs on into what it introduces, so its tone changes.",
        "介詞、連接詞和後面的詞連著唸，所以變調。",
    ),
    "counting": _both(
        "A number, measure word or pointing word runs on into the next word, so its tone changes.",
        "數詞、量詞、指示詞和後面的詞連著唸，所以變調。",
    ),
    "modifier": _both(
        "It forms one phrase with the word after it, so its tone changes.",
        "它和後面的詞合成一個詞組，所以變調。",
    ),
    "linking_e": _both(
        "的 (ê) belongs to the tone group of the words after it, so its tone changes.",
        "「的」和後面的詞同屬一個變調組，所以變調。",
    ),
    "before_a": _both(
        "It comes before the suffix 仔 (á), which has tone changes of its own.",
        "它在詞尾「仔」的前面，照「仔前變調」的規則變調。",
    ),
    "tripled": _both(
        "It is the first syllable of a tripled word, which has tone changes of its own.",
        "它是三疊詞的第一個音節，照「三疊音變調」的規則變調。",
    ),
    "tone_nine": _both(
        "Tone 9 never changes, even in the middle of a tone group.",
        "第九調不變調，就算在變調組的中間也一樣。",
    ),
    "chosen_changed": _both(
        "You joined it to the next tone group, so its tone changes.",
        "你把它併入下一個變調組，所以變調。",
    ),
    "chosen_level": _both(
        "Many speakers change tone 5 before an unstressed 的 or 矣, and you chose that way.",
        "第五調在輕聲的「的」或「矣」前面，很多人會變調；你選了這種唸法。",
    ),
    # The tone stays.
    "alone": _both(
        "A word said on its own keeps the tone of its last syllable.",
        "單獨唸一個詞時，最後一個音節唸本調。",
    ),
    "before_pause": _both(
        "It is the last syllable before a pause, so it keeps its own tone.",
        "它是停頓前的最後一個音節，所以唸本調。",
    ),
    "before_neutral": _both(
        "The next syllable has a neutral tone, so this one keeps its own tone.",
        "下一個音節是輕聲，所以它唸本調。",
    ),
    "before_e": _both(
        "The words before 的 (ê) end a tone group, so it keeps its own tone.",
        "「的」前面的詞語自成一個變調組，所以唸本調。",
    ),
    "noun_end": _both(
        "It ends a noun phrase, which ends a tone group, so it keeps its own tone.",
        "它在名詞組的結尾，也就是變調組的結尾，所以唸本調。",
    ),
    "time_or_place": _both(
        "A phrase of time or place ends a tone group, so it keeps its own tone.",
        "表示時間或處所的詞語自成一個變調組，所以唸本調。",
    ),
    "verb_end": _both(
        "It ends a verb or adjective phrase, which ends a tone group, so it keeps its own tone.",
        "它在動詞組或形容詞組的結尾，也就是變調組的結尾，所以唸本調。",
    ),
    "compound": _both(
        "This expression is said in more than one tone group. One ends here, so the tone stays.",
        "這個詞語分成幾個變調組來唸，其中一組在這裡結束，所以唸本調。",
    ),
    "group_end": _both(
        "It is the last syllable of its tone group, so it keeps its own tone.",
        "它是變調組的最後一個音節，所以唸本調。",
    ),
    "chosen_citation": _both(
        "You ended the tone group here, so it keeps its own tone.",
        "你指定變調組在這裡結束，所以唸本調。",
    ),
    # Neutral tones.
    "neutral": _both(
        "It is unstressed here (written --), so it is said low and short: the neutral tone.",
        "它在這裡不重讀（寫作 --），唸得又低又短，也就是輕聲。",
    ),
    "neutral_particle": _both(
        "A particle that closes a phrase is said low and short: the neutral tone (written --).",
        "句尾的語氣詞唸得又低又短，也就是輕聲（寫作 --）。",
    ),
    "following": _both(
        "It is unstressed (written --) and carries on the pitch at which the last syllable ended.",
        "它是輕聲（寫作 --），音高跟著前一個音節的結尾，也就是「隨前變調」。",
    ),
    "unknown": _both(
        "Its reading is not known, so neither is its tone.",
        "查不到它的讀音，所以也不知道聲調。",
    ),
}
"""For each `SpokenSyllable.reason`, its text in "en" and "zh_TW"."""


def explain(reason: str, locale: str = "en") -> str:
    """The text of a reason: Chinese for any `zh` locale, else English; empty for no reason."""
    texts = EXPLANATIONS.get(reason)
    return texts["zh_TW" if locale.startswith("zh") else "en"] if texts else ""
