#include "Lsp/Server.h"

#include "Lsp/BackgroundChecker.h"
#include "Lsp/ClientProcess.h"
#include "Lsp/Features.h"
#include "Support/Installation.h"
#include "Support/Output.h"

#include <deque>
#include <functional>
#include <unistd.h>

namespace gamec::lsp {
namespace {

enum class Failure : int32_t {
  Parse = -32700,
  InvalidRequest = -32600,
  UnknownMethod = -32601,
  InvalidParameters = -32602,
  NotInitialized = -32002,
  Refused = -32803,
};

class Server {
public:
  Server(ArrayRef<std::string> importDirectories, int64_t clientProcessId)
      : workspace{importDirectories.vec()},
        checker(workspace, [this](json::Value problems) { publish(std::move(problems)); }) {
    clients.emplace_back(clientProcessId);
  }

  Expected<ExitCode> run() {
    Inbox inbox(STDIN_FILENO);
    while (!hasExited && !writeFailure) {
      if (std::optional<Expected<json::Value>> message = inbox.take())
        *message ? handle(**message) : fail(nullptr, Failure::Parse, wordsOf(message->takeError()));
      else if ((inbox.isClosed() && checker.isIdle()) ||
               llvm::any_of(clients, std::mem_fn(&ClientProcess::hasEnded)))
        break;
      else
        awaitInput(inbox);
    }
    if (writeFailure)
      return makeError(*writeFailure);
    return stage == Stage::ShutDown ? ExitCode::Done : ExitCode::Failed;
  }

private:
  enum class Stage : uint8_t { New, Running, ShutDown };

  /// Checks files meanwhile, and returns now and then for a look at the client's process.
  void awaitInput(Inbox &inbox) {
    constexpr std::chrono::milliseconds interval(500);
    if (checker.isIdle())
      return inbox.receive(interval);
    checker.workUntil(BackgroundChecker::Clock::now() + interval, inbox.descriptor);
    inbox.receive();
  }

  void send(json::Object message) {
    message["jsonrpc"] = "2.0";
    if (Error error = writeFile("-", frame(std::move(message))))
      writeFailure = wordsOf(std::move(error));
  }
  void reply(const json::Value &id, json::Value result) {
    send(json::Object{{"id", id}, {"result", std::move(result)}});
  }
  void fail(const json::Value &id, Failure failure, const Twine &message) {
    send(json::Object{{"id", id},
                      {"error", json::Object{{"code", static_cast<int>(failure)},
                                             {"message", jsonText(message.str())}}}});
  }
  void publish(json::Value problems) {
    send(json::Object{{"method", "textDocument/publishDiagnostics"},
                      {"params", std::move(problems)}});
  }

  void handle(const json::Value &message) {
    const json::Value nothing = nullptr;
    const json::Object *fields = message.getAsObject();
    const json::Value *id = fields ? fields->get("id") : nullptr;
    const json::Value &params = fields && fields->get("params") ? *fields->get("params") : nothing;
    const std::optional<std::string> method = fieldOf<std::string>(message, {"method"});
    if (method && id)
      answer(*id, *method, params);
    else if (method == "exit")
      hasExited = true;
    else if (method && stage == Stage::Running)
      takeNote(*method, params);
    else if (!method && !(id && (fields->get("result") || fields->get("error"))))
      fail(id ? *id : nothing, Failure::InvalidRequest, "the message names no method");
  }

  void answer(const json::Value &id, StringRef method, const json::Value &params) {
    if (stage == Stage::New && method != "initialize")
      return fail(id, Failure::NotInitialized, "the first request is 'initialize'");
    if (stage == Stage::ShutDown || (stage == Stage::Running && method == "initialize"))
      return fail(id, Failure::InvalidRequest, "it is too late for '" + method + "'");
    if (method == "initialize")
      return reply(id, initialize(params));
    if (method == "shutdown") {
      checker.workUntil(BackgroundChecker::Clock::now() + std::chrono::seconds(1));
      stage = Stage::ShutDown;
      return reply(id, nullptr);
    }
    static constexpr StringRef known[] = {"hover",      "definition",    "documentSymbol",
                                          "completion", "prepareRename", "rename"};
    if (StringRef name = method;
        name.consume_front("textDocument/") && llvm::is_contained(known, name))
      return answerAboutFile(id, name, params);
    fail(id, Failure::UnknownMethod, "unknown method '" + method + "'");
  }

  json::Value initialize(const json::Value &params) {
    stage = Stage::Running;
    workspace.client = clientCapabilitiesIn(params);
    clients.emplace_back(fieldOf<int64_t>(params, {"processId"}).value_or(0));
    return json::Object{{"serverInfo", json::Object{{"name", "gamec"}, {"version", version()}}},
                        {"capabilities", serverCapabilitiesFor(workspace.client)}};
  }

  void answerAboutFile(const json::Value &id, StringRef name, const json::Value &params) {
    const auto found = workspace.documents.find(uriIn(params));
    const std::optional<Position> position = fieldOf<Position>(params, {"position"});
    if (found == workspace.documents.end() || (!position && name != "documentSymbol"))
      return fail(id, Failure::InvalidParameters, "expected an open file, and a position in it");
    const Document &document = found->second;
    if (name == "completion")
      return reply(id, completeAt(document, *position));

    const Snapshot snapshot(workspace, document.path, document.bytes);
    if (name == "hover")
      return reply(id, hover(snapshot, *position));
    if (name == "definition")
      return reply(id, findDefinition(snapshot, *position));
    if (name == "documentSymbol")
      return reply(id, outline(snapshot));
    Expected<json::Value> result =
        name == "rename"
            ? rename(snapshot, *position, fieldOf<std::string>(params, {"newName"}).value_or(""))
            : prepareRename(snapshot, *position);
    result ? reply(id, std::move(*result))
           : fail(id, Failure::Refused, wordsOf(result.takeError()));
  }

  /// Just after a file is opened, its cells are worth a short wait.
  json::Value completeAt(const Document &document, Position position) {
    const auto start = BackgroundChecker::Clock::now();
    checker.workUntil(start);
    return complete(workspace, document, position, [&] {
      if (document.cells.empty())
        checker.workUntil(start + std::chrono::milliseconds(30));
    });
  }

  static std::string uriIn(const json::Value &params) {
    return fieldOf<std::string>(params, {"textDocument", "uri"}).value_or("");
  }

  static void edit(Document &document, const json::Value &change) {
    if (const std::optional<std::string> text = fieldOf<std::string>(change, {"text"}))
      document.replace(fieldOf<Range>(change, {"range"}), *text);
  }

  void takeNote(StringRef method, const json::Value &params) {
    const std::string uri = uriIn(params);
    if (!method.consume_front("textDocument/did") || uri.empty())
      return;
    if (method == "Open")
      edit(workspace.documents[uri] = {pathOf(uri)}, *params.getAsObject()->get("textDocument"));
    const auto found = workspace.documents.find(uri);
    if (found == workspace.documents.end())
      return;
    Document &document = found->second;
    document.version =
        fieldOf<int64_t>(params, {"textDocument", "version"}).value_or(document.version);
    if (const json::Array *changes = params.getAsObject()->getArray("contentChanges"))
      for (const json::Value &change : *changes)
        edit(document, change);
    if (method == "Close") {
      workspace.documents.erase(found);
      publish(json::Object{{"uri", uri}, {"diagnostics", json::Array()}});
    }
    checker.noteChange(uri);
  }

  Workspace workspace;
  BackgroundChecker checker;
  /// The command line and `initialize` name these.
  std::deque<ClientProcess> clients;
  Stage stage = Stage::New;
  bool hasExited = false;
  std::optional<std::string> writeFailure;
};

} // namespace

Expected<ExitCode> serve(ArrayRef<std::string> importDirectories, int64_t clientProcessId) {
  return Server(importDirectories, clientProcessId).run();
}

} // namespace gamec::lsp
