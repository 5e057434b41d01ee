"""What the dictionary shows in place of an entry."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtWidgets import QLayout

from taigilex.gui.dictionary import words
from taigilex.gui.i18n import tr
from taigilex.gui.session import Session
from taigilex.gui.widgets.basics import add, button, column, heading, label
from taigilex.gui.widgets.empty import empty_state
from taigilex.gui.widgets.flow import Flow
from taigilex.lexicon import Topic

_SUGGESTIONS = ("今天", "食飯", "to-siā", "tsiah png", "teacher", "*頭")


def welcome(session: Session) -> QLayout:
    advice = tr(
        "Type it in Mandarin, Taiwanese characters, romanisation or English.\n"
        "Tones and hyphens are optional. * stands for anything, and ? for one character."
    )
    starters = [
        button(query, partial(session.query_wanted.emit, query), "chip", scale=1.15)
        for query in _SUGGESTIONS
    ]
    return empty_state(tr("Look up a word, and hear it"), advice, starters)


def nothing_found(session: Session, query: str) -> QLayout:
    starters = [button(tr("Read it as a sentence"), partial(session.text_wanted.emit, query))]
    if "dictionary" not in session.engine.data.packs:
        starters.append(button(tr("Get the full dictionary…"), session.packs_wanted.emit))
    advice = tr("Try fewer characters, leave out the tones, or put * for the part you don't know.")
    return empty_state(tr("Nothing found"), advice, starters)


def topic_index(session: Session, topics: Sequence[Topic]) -> QLayout:
    groups: dict[str, list[Topic]] = {}
    for topic in topics:
        groups.setdefault(words.topic_group(topic.group), []).append(topic)
    page = column(label(tr("Topics"), scale=1.45), margin=20)
    for name, members in groups.items():
        chips = [
            button(
                f"{words.topic_name(topic.name)}  {topic.size}",
                partial(session.topic_wanted.emit, topic.name),
                "chip",
                scale=session.scale,
            )
            for topic in members
        ]
        add(page, 6, heading(name), Flow(chips))
    add(page, None)
    return page
