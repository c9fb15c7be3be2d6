# A real Flask-Login session, with no password and no login form.
from flask import current_app, request, session
from flask_login import login_user


def session_of(user_id):
    """`user_id` is what the app's user_loader takes."""
    app = current_app._get_current_object()
    # An app context of its own, or the user would stay logged in for the rest of this request.
    with app.app_context(), app.test_request_context(base_url=request.host_url):
        login_user(app.login_manager._user_callback(str(user_id)))
        # It ties the session to an address and a browser. With session_protection = "strong", use credentials instead.
        session.pop("_id", None)
        response = app.response_class()
        app.session_interface.save_session(app, session, response)
    pairs = [line.split(";")[0].split("=", 1) for line in response.headers.getlist("set-cookie")]
    return {"cookies": [{"name": name, "value": value, "httpOnly": True} for name, value in pairs]}
