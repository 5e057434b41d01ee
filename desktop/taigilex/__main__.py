import sys

from taigilex.cli import main

sys.exit(main())
