# A real Django session, with no login form.
from functools import lru_cache
from importlib import import_module

from django.conf import settings
from django.contrib import auth
from django.contrib.auth.hashers import make_password
from django.http import HttpRequest
from django.utils.crypto import get_random_string

SessionStore = import_module(settings.SESSION_ENGINE).SessionStore
# Hashing takes longer than all the rest of a seeding.
hashed = lru_cache(make_password)


def session_of(user_id, password=None):
    """Pass `password` only where the app's creation code takes none. A test can then use the login form."""
    user = auth.get_user_model()._default_manager.get(pk=user_id)
    if password:
        user.password = hashed(password)
        user.save(update_fields=["password"])
    request = HttpRequest()
    request.session = SessionStore()
    # The backend's get_user loads the user on each request. If the first one has none, name another.
    auth.login(request, user, backend=settings.AUTHENTICATION_BACKENDS[0])
    # Set here whatever else the app's own login puts into the session, such as a passed second factor.
    request.session.save()
    session = {"name": settings.SESSION_COOKIE_NAME, "value": request.session.session_key, "httpOnly": True}
    # A page's script may read this cookie before any form has set it.
    return {"cookies": [session, {"name": settings.CSRF_COOKIE_NAME, "value": get_random_string(32)}]}


def end_sessions(*user_ids):
    """For the user's teardown. A session's row has no foreign key, so no cascade removes it."""
    if not hasattr(SessionStore, "get_model_class"):
        return
    wanted = {str(user_id) for user_id in user_ids}
    for row in SessionStore.get_model_class().objects.all():
        if row.get_decoded().get(auth.SESSION_KEY) in wanted:
            SessionStore().delete(row.session_key)
