# Add path("api/autonoma", autonoma_view) at the top of the root urlpatterns. It answers only while DEBUG is on.
from functools import lru_cache, partial

from asgiref.sync import async_to_sync
from django.conf import settings
from django.core.handlers.base import BaseHandler
from django.db import transaction
from django.http import HttpResponse
from django.test import RequestFactory
from django.views.decorators.csrf import csrf_exempt

from .handler import endpoint


@csrf_exempt
@transaction.non_atomic_requests
def autonoma_view(request):
    status, text = endpoint.answer(
        request.body,
        request.headers.get("x-signature"),
        is_production=not settings.DEBUG,
        send=partial(send, request),
        wait=lambda function, *args: async_to_sync(function)(*args),
    )
    return HttpResponse(text, status=status, content_type="application/json")


# What @login_not_required sets, from Django 5.1 on.
autonoma_view.login_required = False


@lru_cache(None)
def app():
    handler = BaseHandler()
    handler.load_middleware()
    return handler


def send(outer, method, path, headers, body):
    """Through the app's middleware and URLs, in this process. Only the CSRF token is not asked for."""
    meta = {f"HTTP_{name.upper().replace('-', '_')}": value for name, value in headers.items()}
    content_type = meta.pop("HTTP_CONTENT_TYPE")
    request = RequestFactory(HTTP_HOST=outer.get_host()).generic(
        method, path, body, content_type, secure=outer.is_secure(), **meta
    )
    request._dont_enforce_csrf_checks = True
    response = app().get_response(request)
    cookies = [("set-cookie", cookie.OutputString()) for cookie in response.cookies.values()]
    return response.status_code, [*response.items(), *cookies], response.getvalue()
