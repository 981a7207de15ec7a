"""A device's link to the server, as a loopback TCP proxy that can fail the way mobile networks do.

Playwright's offline mode leaves open streams alive and misses some of the service worker's requests.
"""

import asyncio
import contextlib
import mimetypes
import re
import threading

_REQUEST_LINE = re.compile(rb"([A-Z]+ \S+) HTTP/1\.1\r\n")


class Radio:
    def __init__(self, server_port):
        self.server_port = server_port
        self.requests = []  # "METHOD /path" of each request that the device has made, in order
        self._up = True
        self._canned = None
        self._files = None
        self._replies_to_lose = 0
        self._transports = set()
        self._loop = asyncio.new_event_loop()
        self._thread = threading.Thread(target=self._loop.run_forever, daemon=True)
        self._thread.start()
        self._listener = self._run(asyncio.start_server(self._serve, "127.0.0.1", 0))
        self.port = self._listener.sockets[0].getsockname()[1]

    def cut(self):
        self._up = False
        self._run(self._drop_connections())

    def restore(self):
        self._up, self._canned = True, None

    def answer_everything_with(self, status, body, content_type="text/html"):
        """Stand in for the server, as a broken gateway or a captive portal does, until `restore`."""
        self._up, self._canned = True, _response(status, body.encode(), content_type)
        self._run(self._drop_connections())

    def deploy(self, files):
        """From now on the app's files are these, by path, and no others. The API is still the server's."""
        self._files = files

    def lose_upload_replies(self, count):
        """Let the next uploads reach the server, and lose its answers. Nothing else gets through meanwhile."""
        self._replies_to_lose = count
        self._run(self._drop_connections())

    @property
    def uploads(self):
        return [request for request in self.requests if _is_upload(request)]

    def close(self):
        self._run(self._shut_down())
        self._loop.call_soon_threadsafe(self._loop.stop)
        self._thread.join()
        self._loop.close()

    def _run(self, coroutine):
        return asyncio.run_coroutine_threadsafe(coroutine, self._loop).result(30)

    def _file(self, request):
        path = request.split()[1].partition("?")[0].lstrip("/") or "index.html"
        if self._files is None or path.startswith("api/"):
            return None
        if path not in self._files:
            return _response(404, b"", "text/plain")
        return _response(200, self._files[path], mimetypes.guess_type(path)[0] or "application/octet-stream")

    async def _drop_connections(self):
        for transport in list(self._transports):
            transport.abort()

    async def _shut_down(self):
        self._up = False
        self._listener.close()
        await self._drop_connections()
        if others := asyncio.all_tasks() - {asyncio.current_task()}:
            await asyncio.wait(others, timeout=10)

    async def _serve(self, from_device, to_device):
        transports = {to_device.transport}
        self._transports |= transports
        doomed = False

        async def forward_requests(to_server):
            nonlocal doomed
            while (data := await from_device.read(65536)) and self._up:
                if line := _REQUEST_LINE.match(data):
                    self.requests.append(line[1].decode())
                    if answer := self._canned or self._file(self.requests[-1]):
                        to_device.write(answer)
                        return
                    if doomed := self._replies_to_lose > 0:
                        if not _is_upload(self.requests[-1]):
                            return
                        self._replies_to_lose -= 1
                to_server.write(data)

        async def forward_replies(from_server):
            while (data := await from_server.read(65536)) and self._up and not doomed:
                to_device.write(data)
                await to_device.drain()

        with contextlib.suppress(OSError):
            if self._up:
                from_server, to_server = await asyncio.open_connection("127.0.0.1", self.server_port)
                transports.add(to_server.transport)
                self._transports |= transports
                pumps = map(asyncio.create_task, [forward_requests(to_server), forward_replies(from_server)])
                done, pending = await asyncio.wait(list(pumps), return_when=asyncio.FIRST_COMPLETED)
                for pump in pending:
                    pump.cancel()
                await asyncio.gather(*done, *pending, return_exceptions=True)
        self._transports -= transports
        for transport in transports:
            transport.close()


def _is_upload(request):
    return request.startswith("POST ") and request.endswith("/events")


def _response(status, body, content_type):
    head = f"HTTP/1.1 {status} X\r\nContent-Type: {content_type}\r\nContent-Length: {len(body)}"
    return f"{head}\r\nConnection: close\r\n\r\n".encode() + body
