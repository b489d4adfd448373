using Workerd = import "/workerd/workerd.capnp";

const config :Workerd.Config = (
  services = [
    (name = "main", worker = (
      modules = [(name = "worker", esModule = embed "bundle.js")],
      # Before the date from which Node's built-ins are on by default.
      compatibilityDate = "2025-01-01",
      bindings = [(name = "SANDBOXES", fromEnvironment = "SANDBOXES")],
      globalOutbound = "loopback",
    )),
    (name = "loopback", network = (allow = ["127.0.0.1/32"])),
  ],
);
