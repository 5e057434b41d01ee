"""Mandarin's prepositions and the words of place and time that follow a phrase."""

from taigilex.translation.grammar.predicates import verb_follows
from taigilex.translation.grammar.words import SourceClause

_NOT_SURFACES = ("走廊", "人行道", "位子", "椅子", "世界", "社會", "馬路", "課堂", "草地", "沙灘")
_FOLLOWING = ("唸", "念", "讀", "走", "來", "做", "唱")
_AFTER_A_PHRASE = {"以前": "進前:tsin3-tsing5 以前:i2-tsing5", "以後": "了後:liau2-au7"}


def disposal_and_passive(clause: SourceClause) -> None:
    """把 is 共. 被 is 予, which cannot do without an agent: 被罵 is 予人罵."""
    for index in clause.find("把"):
        if clause[index].tags != "m" and verb_follows(clause, index + 1):
            clause[index].allow("disposal", "共:ka7 將:tsiong1")
    for index in clause.find("被"):
        if verb_follows(clause, index):
            agentless = clause[index + 1].tag == "v"
            clause[index].allow("passive", "予人:hoo7-lang5" if agentless else "予:hoo7")


def progressive(clause: SourceClause) -> None:
    for index in clause.find("正在"):
        if clause[index + 1].tag in "lx" or clause[index + 2].text in ("裡", "上"):
            clause[index].allow("progressive", "佇:ti7 佇咧:ti7-teh4")
    for index in clause.find("在"):
        doing = clause[index + 1].tags == "v" and clause[index - 1].tag != "v"
        if doing and not clause.find("的", "時"):
            clause[index].allow("progressive", "咧:teh4")


def bringing(clause: SourceClause) -> None:
    """One leads people (𤆬) and carries things (紮)."""
    for index in clause.find("帶"):
        led = clause[index + 1]
        if (led.tag == "r" and clause[index + 2].text != "的") or led.among("kin"):
            clause[index].allow("bringing", "𤆬:tshua7")


def addressees(clause: SourceClause) -> None:
    """Whoever is told or asked comes before the verb, after 共: 告訴我 is 共我講."""
    for index in clause.find("跟", "向"):
        verb = clause[index + 2]
        if clause[index + 1].tag not in "rnx":
            continue
        if verb.among("telling"):
            clause[index].allow("addressee", "共:ka7")
        elif verb.text in _FOLLOWING and clause[index].text == "跟":
            clause[index].allow("addressee", "綴:tue3")
    for index in clause.find("告訴"):
        verb = clause[index]
        someones_kin = clause[index + 1].tag == "r" and clause[index + 2].among("kin")
        end = index + 3 if someones_kin else index + 2
        if clause[index + 1].tag in "rnx" and not verb.choices:
            verb.allow("addressee", "講:kong2")
            clause.move(index, end)
            clause.add(index, verb, "addressee", "共:ka7")


def localisers(clause: SourceClause) -> None:
    for index in clause.find("上"):
        placed = any(word.text in ("在", "到", "從") for word in clause.words[:index])
        holds = (
            clause[index + 1].text in ("有", "的", "沒有", "都") or clause[index + 2].text == "著"
        )
        if clause[index - 1].tag in "nl" and (placed or holds):
            is_place = clause[index - 1].tag == "l" or clause[index - 1].text in _NOT_SURFACES
            on_top = "頂:ting2 頂懸:ting2-kuan5 頂面:ting2-bin7"
            clause[index].allow("localiser", f"_ 裡:--li2 {on_top}" if is_place else on_top)
    for index in clause.find(*_AFTER_A_PHRASE):
        if clause[index - 1].among("kin") or clause[index - 1].text == "是":
            continue  # in 爺爺以前是農夫 it is "formerly"
        before = clause[index - 1]
        is_subject = before.tag in "n?" and all(word.tag != "v" for word in clause.words[:index])
        if is_subject and clause[index + 1].text == "會":
            clause[index].allow("localiser", clause[index].text)  # "in future", not "after"
        ends_action = before.tag == "l" and clause[index - 2].tag == "v"
        if before.tag in "vn" or ends_action or (before.tag == "a" and index > 1):
            clause[index].allow("localiser", _AFTER_A_PHRASE[clause[index].text])
