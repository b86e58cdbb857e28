"""A Debian mirror on loopback."""

import threading
from contextlib import contextmanager, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer


@contextmanager
def serving(files, stall=None):
    """`files` are bytes by name. `stall` is called when half of one has been sent."""

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            folder, _, name = self.path.rpartition("/")
            if name not in files or folder != f"/debian/pool/main/a/{name.partition('_')[0]}":
                self.send_error(404)
                return
            self.send_response(200)
            self.send_header("Content-Length", str(len(files[name])))
            self.end_headers()
            with suppress(OSError):
                self.wfile.write(files[name][: len(files[name]) // 2] if stall else files[name])
            if stall:
                stall()

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/debian/"
        finally:
            server.shutdown()
