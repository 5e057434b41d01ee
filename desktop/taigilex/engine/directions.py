"""Which languages are translated into which."""

from enum import StrEnum

from taigilex.engine.languages import Choices
from taigilex.errors import InputError
from taigilex.sentence import Language

TARGETS = (Language.MANDARIN, Language.TAIWANESE, Language.ENGLISH)


class Method(StrEnum):
    PHRASES = "phrases"
    EXAMPLES = "examples"  # Wu and Liu's engine alone


def usual_target(source: Language | None) -> Language:
    if source == Language.CANTONESE:
        return Language.ENGLISH
    return Language.MANDARIN if source == Language.TAIWANESE else Language.TAIWANESE


def check_target(target: Language) -> None:
    if target not in TARGETS:
        raise InputError(f"nothing is translated into {target}; choose {', '.join(TARGETS)}")


def translation_choices(source: Language | None, to: Language, method: Method) -> Choices:
    """Into English with no `source`, each sentence is told to be Mandarin or Taiwanese."""
    check_target(to)
    if source == to:
        raise InputError(f"the text is {to} already; choose another language to translate into")
    if source == Language.CANTONESE and to != Language.ENGLISH:
        raise InputError("Cantonese is translated only into English")
    if method == Method.EXAMPLES and to != Language.ENGLISH:
        raise InputError("the examples method translates only into English")
    if source is None and to != Language.ENGLISH:
        source = Language.TAIWANESE if to == Language.MANDARIN else Language.MANDARIN
    return Choices(source, to, by_examples=method == Method.EXAMPLES)
