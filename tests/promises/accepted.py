"""What the code accepts beyond bare names: the order of arguments, defaults, and flags' values."""

import inspect

import click

import taigilex
from taigilex.cli.program import taigilex as program


def commands(group=program, path="taigilex"):
    """Each command that can be run, by its full name."""
    for name in group.list_commands(None):
        command = group.get_command(None, name)
        if isinstance(command, click.Group):
            yield from commands(command, f"{path} {name}")
        else:
            yield f"{path} {name}", command


def flag_facts():
    """Lines such as `taigilex read --accent` and `taigilex read --accent quanzhou`."""
    facts = set()
    for name, command in commands():
        for option in command.params:
            for flag in (each for each in option.opts if each.startswith("--")):
                facts.add(f"{name} {flag}")
                facts |= {f"{name} {flag} {each}" for each in getattr(option.type, "choices", ())}
                if type(option.default) in (str, int, float) and option.default != "":
                    facts.add(f"{name} {flag} defaults to {option.default}")
    return facts


def argument_facts(names):
    """Lines such as `convert(source) is argument 2`, for those of `names` that are arguments."""
    facts = set()
    for name in (each for each in names if each.endswith(")")):
        path, argument = name.removesuffix(")").split("(")
        function = taigilex
        for step in path.split("."):
            function = getattr(function, step)
        parameters = dict(inspect.signature(function).parameters)
        parameters.pop("self", None)
        parameter = parameters[argument]
        if parameter.kind is parameter.POSITIONAL_OR_KEYWORD:
            facts.add(f"{name} is argument {list(parameters).index(argument) + 1}")
        if isinstance(parameter.default, str | int | float | None):
            facts.add(f"{name} defaults to {parameter.default}")
    return facts
