#include "Lsp/BackgroundChecker.h"

#include "Lsp/Diagnostics.h"

#include <array>
#include <climits>
#include <poll.h>

namespace gamec::lsp {

void BackgroundChecker::noteChange(const std::string &uri) {
  child.reset();
  waiting.clear();
  for (const auto &[other, document] : workspace.documents)
    waiting.insert(other == uri ? waiting.begin() : waiting.end(), other);
}

void BackgroundChecker::startNext() {
  const Document &document = workspace.documents.at(waiting.front());
  hasPublished = false;
  child.emplace([&](ChildProcess::Send send) { diagnose(workspace, document, send); });
}

void BackgroundChecker::publishProblems(json::Value problems) {
  hasPublished = true;
  publish(json::Object{{"uri", waiting.front()},
                       {"version", workspace.documents.at(waiting.front()).version},
                       {"diagnostics", std::move(problems)}});
}

void BackgroundChecker::collect() {
  while (std::optional<Expected<json::Value>> message = child->inbox.take()) {
    json::Value value = llvm::cantFail(std::move(*message));
    json::Object &fields = *value.getAsObject();
    if (json::Value *problems = fields.get("diagnostics"))
      publishProblems(std::move(*problems));
    json::Path::Root root;
    if (const json::Value *cells = fields.get("cells"))
      fromJSON(*cells, workspace.documents.at(waiting.front()).cells, root);
  }
  if (!child->inbox.isClosed())
    return;
  if (!hasPublished)
    publishProblems(json::Array{
        problemAt(Range(), Severity::Warning,
                  "checking this file took too much time or memory; try `gamec check`")});
  child.reset();
  waiting.pop_front();
}

void BackgroundChecker::workUntil(Clock::time_point deadline, int descriptor) {
  while (!waiting.empty()) {
    if (!child)
      startNext();
    const int left =
        std::min<int64_t>((deadline - Clock::now()) / std::chrono::milliseconds(1), INT_MAX);
    if (left <= 0)
      return;
    std::array<pollfd, 2> watched{{{descriptor, POLLIN, 0}, {child->inbox.descriptor, POLLIN, 0}}};
    if (!child->inbox.isClosed() && poll(watched.data(), watched.size(), left) > 0 &&
        watched[1].revents != 0)
      child->inbox.receive();
    collect();
    if (watched[0].revents != 0)
      return;
  }
}

} // namespace gamec::lsp
