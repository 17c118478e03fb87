import asyncio
from urllib.parse import quote

import httpx
import pytest

from dutypoint.ruleset.library import shipped
from dutypoint.web.app import create_app

PORT = 8123  # Nothing listens: requests go straight to the application.


class Site:
    """Asks as the page does."""

    def __init__(self, app):
        self.app = app

    def client(self):
        transport = httpx.ASGITransport(self.app)
        return httpx.AsyncClient(transport=transport, base_url=f"http://127.0.0.1:{PORT}")

    def request(self, method, path, **options):
        async def send():
            async with self.client() as client:
                return await client.request(method, path, **options)

        return asyncio.run(send())

    def post(self, action, files=(), field="files", **fields):
        parts = [(name, (None, text)) for name, text in fields.items()]
        parts += [(field, (quote(name), content)) for name, content in dict(files).items()]
        return self.request("POST", f"/{action}", files=parts)

    def judge(self, files=(), **fields):
        return self.post("judge", files, **fields).json()

    def download(self, name, files=(), **fields):
        response = self.post("download", files, name=name, **fields)
        assert response.headers["content-type"] == "application/octet-stream", response.text
        return response.content


@pytest.fixture(scope="session")
def site_with():
    return lambda *settings: Site(create_app(*settings, port=PORT))


@pytest.fixture(scope="session")
def site(site_with):
    return site_with(shipped())


@pytest.fixture
def files_in():
    """Every file below a folder, without its own folder, as a browser gives them."""

    def read(folder):
        paths = (path for path in sorted(folder.rglob("*.*")) if path.suffix not in (".py", ".pyc"))
        return {path.name: path.read_bytes() for path in paths}

    return read
