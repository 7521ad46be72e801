#include "Htp/Session.h"

#include "Htp/Request.h"
#include "Support/Output.h"
#include "Support/StandardInput.h"
#include "Support/Try.h"

#include <deque>
#include <optional>
#include <string>

namespace gamec::htp {
namespace {

bool isInterrupt(StringRef line) { return Request(line).isInterrupt; }

/// The controller's lines, which are read ahead during a search to find an interrupt.
class CommandQueue {
public:
  std::optional<std::string> next() {
    if (waiting.empty())
      return readInputLine();
    std::string line = std::move(waiting.front());
    waiting.pop_front();
    return line;
  }

  /// Call it as a search starts. An interrupt that is already there comes from a script, and is
  /// meant for the last search above it.
  bool takeScriptedInterrupt() {
    while (readAhead()) {
    }
    const auto found = llvm::find_if(
        waiting, [](StringRef line) { return isInterrupt(line) || Engine::startsSearch(line); });
    if (found == waiting.end() || !isInterrupt(*found))
      return false;
    waiting.erase(found);
    return true;
  }

  /// One that arrives during a search is meant for that search, whatever was sent in between.
  bool takeNewInterrupt() {
    while (readAhead()) {
      if (isInterrupt(waiting.back())) {
        waiting.pop_back();
        return true;
      }
    }
    return false;
  }

private:
  bool readAhead() {
    // The rest of an endless script stays in its pipe.
    constexpr size_t mostWaiting = 4096;
    std::optional<std::string> line = waiting.size() < mostWaiting ? pollInputLine() : std::nullopt;
    if (line)
      waiting.push_back(std::move(*line));
    return line.has_value();
  }

  std::deque<std::string> waiting;
};

} // namespace

Error serve(Engine &engine, raw_ostream &log) {
  CommandQueue queue;
  for (std::optional<std::string> line; !engine.hasQuit() && (line = queue.next());) {
    log << *line << '\n';
    log.flush();
    bool isInterrupted = Engine::startsSearch(*line) && queue.takeScriptedInterrupt();
    const std::string reply = engine.answer(*line, [&] {
      isInterrupted = isInterrupted || queue.takeNewInterrupt();
      return isInterrupted;
    });
    log << (isInterrupted ? "# interrupt\n" : "") << reply;
    log.flush();
    GAMEC_TRY(writeFile("-", reply));
  }
  return Error::success();
}

} // namespace gamec::htp
