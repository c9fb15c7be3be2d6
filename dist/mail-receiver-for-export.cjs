"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));

// src/app/mail/receiver.ts
var import_node_events = require("node:events");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_consumers = require("node:stream/consumers");
var import_postal_mime = __toESM(require("./vendor/postal-mime.cjs"), 1);
var import_smtp_server = require("./vendor/smtp-server.cjs");
var MOST_BYTES = 25 * 1024 * 1024;
var FRESH_MS = 2e3;
var received = 0;
var connectedAt = /* @__PURE__ */ new Map();
function beginningOf({ remotePort }) {
  const connected = connectedAt.get(remotePort) ?? 0;
  connectedAt.delete(remotePort);
  return Date.now() - connected < FRESH_MS ? connected : Date.now();
}
var repaired = (text = "") => text.replace(
  /[\x80-\x9f]/g,
  (char) => new TextDecoder("windows-1252").decode(Buffer.from(char, "latin1"), { stream: true })
);
async function keep(folder2, stream, session) {
  const began = beginningOf(session);
  const raw = await (0, import_consumers.buffer)(stream);
  if (stream.sizeExceeded) throw Object.assign(new Error("The mail is larger than 25 MiB"), { responseCode: 552 });
  const { subject, html, text } = await import_postal_mime.default.parse(raw);
  const mail = {
    to: session.envelope.rcptTo.map(({ address }) => address),
    subject: repaired(subject),
    html: html && repaired(html),
    text: repaired(text)
  };
  const file = (0, import_node_path.join)(folder2, `${began}-${String(++received).padStart(8, "0")}`);
  (0, import_node_fs.writeFileSync)(file, JSON.stringify(mail), { mode: 384 });
  (0, import_node_fs.renameSync)(file, `${file}.json`);
}
async function listen(port2, host, folder2) {
  const server = new import_smtp_server.SMTPServer({
    size: MOST_BYTES,
    authOptional: true,
    allowInsecureAuth: true,
    authMethods: ["PLAIN", "LOGIN", "CRAM-MD5", "XOAUTH2"],
    // A client that is offered TLS would refuse our certificate.
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    onAuth: (_auth, _session, done) => done(null, { user: "anyone" }),
    onData: (stream, session, done) => void keep(folder2, stream, session).then(() => done(), done)
  });
  server.server.on("connection", ({ remotePort }) => connectedAt.set(remotePort, Date.now()));
  server.on("error", () => {
  });
  await (0, import_node_events.once)(server.listen(port2, host), "listening");
}
async function receiveMail(port2, folder2) {
  (0, import_node_fs.mkdirSync)(folder2, { recursive: true, mode: 448 });
  await listen(port2, "127.0.0.1", folder2);
  await listen(port2, "::1", folder2).catch((cause) => {
    if (cause.code === "EADDRINUSE") throw cause;
  });
}

// src/app/mail/for-export.ts
var [port, folder = ""] = process.argv.slice(2);
void receiveMail(Number(port), folder);
