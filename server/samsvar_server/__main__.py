from samsvar_server.cli.main import start

start()
