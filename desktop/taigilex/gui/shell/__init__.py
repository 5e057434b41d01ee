"""The frame around the tabs: rail, menus, status bar, banner and first run."""
