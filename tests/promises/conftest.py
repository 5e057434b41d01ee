from tests.install.conftest import mirror, tiny_root  # noqa: F401
