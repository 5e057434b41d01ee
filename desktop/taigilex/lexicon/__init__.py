"""The dictionary: its schema, its entries and the search."""

from taigilex.lexicon.entries import (
    Credit,
    Entry,
    EntryDetails,
    Example,
    Link,
    LocalForm,
    LocalWords,
    Match,
    OtherReading,
    Sense,
    Topic,
    UserWord,
)
from taigilex.lexicon.lexicon import Lexicon
from taigilex.lexicon.names import CREDITS, LOCALITIES
from taigilex.lexicon.schema import HeadwordKind, Source
from taigilex.lexicon.simplified import to_traditional
from taigilex.lexicon.topics import TOPIC_GROUPS

__all__ = [
    "CREDITS", "LOCALITIES", "TOPIC_GROUPS",
    "Credit", "Entry", "EntryDetails", "Example", "HeadwordKind", "Lexicon", "Link", "LocalForm",
    "LocalWords", "Match", "OtherReading", "Sense", "Source", "Topic", "UserWord",
    "to_traditional",
]  # fmt: skip
