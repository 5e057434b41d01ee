"""What a release promised stays. Never edit its list; a new release adds one of its own."""

from pathlib import Path

import pytest

from tests.promises import accepted, documented

LISTS = sorted(Path(__file__).with_name("released").glob("surface-*.txt"))


def surface():
    """Its names are those of the docs, all of which the other tests here must use."""
    library = documented.library_names()
    names = library | documented.command_line_names()
    return names | accepted.argument_facts(library) | accepted.flag_facts()


@pytest.mark.parametrize("released", LISTS, ids=lambda path: path.stem)
def test_nothing_that_was_released_is_gone(released):
    assert set(released.read_text("utf-8").splitlines()) - surface() == set()
