# Call mount_autonoma(app, is_production=...) where the app is made, with the app's own idea of production, such as
# `not app.debug`. If a before_request guards /api, let this path through.
import asyncio
import contextvars

from flask import Response, request

from .handler import endpoint


def mount_autonoma(app, *, is_production):
    def send(method, path, headers, body):
        client = app.test_client(use_cookies=False)
        options = {"method": method, "base_url": request.host_url, "headers": headers, "data": body}
        # In a context of its own. It would otherwise share `g`, and so the logged-in user, with the request before it.
        response = contextvars.Context().run(client.open, path, buffered=True, **options)
        return response.status_code, list(response.headers), response.get_data()

    @app.post("/api/autonoma")
    def autonoma():
        status, text = endpoint.answer(
            request.get_data(),
            request.headers.get("x-signature"),
            is_production=is_production,
            send=send,
            wait=lambda function, *args: asyncio.run(function(*args)),
        )
        return Response(text, status, mimetype="application/json")

    # Flask-WTF. A form that a factory posts still needs its token: GET the page first, or set WTF_CSRF_ENABLED for tests.
    if "csrf" in app.extensions:
        app.extensions["csrf"].exempt(autonoma)
