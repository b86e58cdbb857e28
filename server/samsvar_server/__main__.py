import sys

from samsvar_server.cli.main import main

sys.exit(main())
