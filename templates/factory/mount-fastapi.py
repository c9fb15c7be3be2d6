# Call mount_autonoma(app, is_production=...) right after the app is made, with the app's own idea of production, such as
# `settings.ENVIRONMENT != "local"`. The route has none of the app's dependencies. Let it through any login middleware.
from functools import partial
from urllib.parse import quote, unquote

import anyio
from anyio import from_thread
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import Response

from .handler import endpoint


def mount_autonoma(app, *, is_production):
    async def autonoma(request):
        status, text = await run_in_threadpool(
            endpoint.answer,
            await request.body(),
            request.headers.get("x-signature"),
            is_production=is_production,
            send=partial(from_thread.run, send, app, request),
            wait=from_thread.run,
        )
        return Response(text, status, media_type="application/json")

    app.router.add_route("/api/autonoma", autonoma, methods=["POST"], include_in_schema=False)


async def send(app, outer, method, address, headers, body):
    """Through the app's middleware and routes, in this process."""
    path, _, query = address.partition("?")
    headers = {"host": outer.url.netloc, "content-length": str(len(body)), **headers}
    scope = {key: outer.scope.get(key) for key in ("type", "asgi", "http_version", "scheme", "client", "server")}
    scope.update(method=method, root_path="", path=unquote(path), raw_path=quote(unquote(path)).encode())
    scope.update(query_string=query.encode(), state=dict(outer.scope.get("state", {})))
    scope["headers"] = [(name.encode(), value.encode()) for name, value in headers.items()]
    unread, messages = [{"type": "http.request", "body": body}], []

    async def receive():
        return unread.pop() if unread else await anyio.sleep_forever()

    async def keep(message):
        messages.append(message)

    await app(scope, receive, keep)
    start, *parts = messages
    pairs = [(name.decode(), value.decode("latin-1")) for name, value in start.get("headers", [])]
    return start["status"], pairs, b"".join(part.get("body", b"") for part in parts)
