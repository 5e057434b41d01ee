"""schema.py accounts for every table that a build makes."""

import inspect
from importlib import import_module

import pytest

from taigilex.lexicon import schema


def test_every_built_table_is_described(lexicon):
    built = {name for (name,) in lexicon.query("SELECT name FROM sqlite_master WHERE type='table'")}
    ours = {name for name in built if not name.startswith(("entry_text_", "sqlite_"))}
    assert ours == {*schema.TABLES, *schema.SQL_TABLES, *schema.MODEL_TABLES}


def test_the_described_columns_are_the_built_ones(lexicon):
    for name, layout in schema.TABLES.items():
        built = lexicon.query("SELECT name FROM pragma_table_info(?)", (name,))
        assert [column for (column,) in built] == list(layout.columns), name


@pytest.mark.parametrize(("table", "module"), schema.MODEL_TABLES.items())
def test_a_models_table_is_described_where_the_schema_says(builtin_lexicon, table, module):
    source = inspect.getsource(import_module(module))
    columns = builtin_lexicon.query("SELECT name FROM pragma_table_info(?)", (table,))
    assert [name for (name,) in [(table,), *columns] if name not in source] == []
