# A real Devise session, with no password and no login form. The user must be confirmed, if the model asks for that.
# With the cookie store a session leaves no row. With another, the user's teardown removes it.
module Autonoma
  module Login
    def self.session_of(user)
      scope = Devise::Mapping.find_scope!(user)
      sign_in = lambda do |env|
        # Add here whatever else the app's own login puts into the session.
        env["rack.session"]["warden.user.#{scope}.key"] = user.class.serialize_into_session(user)
        [200, {}, []]
      end
      config = Rails.application.config
      app = ActionDispatch::Cookies.new(config.session_store.new(sign_in, config.session_options.merge(secure: false)))
      _, headers, = app.call(Rails.application.env_config.merge(Rack::MockRequest.env_for("/")))
      lines = Array(headers["Set-Cookie"] || headers["set-cookie"]).join("\n")
      {cookies: lines.scan(/^([^=\n]+)=([^;\n]*)/).map { |name, value| {name: name, value: value, httpOnly: true} }}
    end
  end
end
