// What a graph's file gives, as text that a test can state.
#pragma once

#include "Graphs/Readers.h"

#include "gtest/gtest.h"

#include <string>
#include <vector>

namespace gamec::graphs {

struct Reading {
  /// The edges in order, then the vertices that are at none. Empty if the file is refused.
  std::string graph;
  /// Each vertex as `number=name`.
  std::string labels;
  /// Each as `line: kind: words`, without the notes that have no place.
  std::vector<std::string> messages;

  explicit Reading(StringRef bytes) {
    Sources sources;
    Expected<Graph> read = readGraph(sources, llvm::cantFail(sources.add("file", bytes)));
    if (read) {
      describe(*read);
      record(sources.takeWarnings());
    } else {
      llvm::handleAllErrors(read.takeError(), [&](const Diagnostic &error) { record(error); });
    }
  }

private:
  void describe(const Graph &read) {
    for (const auto &[from, to] : read.edges())
      graph += read.labelOf(from).name + "-" + read.labelOf(to).name + " ";
    for (Vertex vertex : read.vertices()) {
      const auto &[number, name] = read.labelOf(vertex);
      labels += std::to_string(number) + "=" + name + " ";
      if (read.neighbours(vertex).empty())
        graph += name + " ";
    }
    graph.pop_back();
    labels.pop_back();
  }

  void record(const Diagnostic &diagnostic) {
    for (const llvm::SMDiagnostic &message : diagnostic.messages()) {
      const auto kind = message.getKind();
      if (kind == llvm::SourceMgr::DK_Note && !message.getLoc().isValid())
        continue;
      messages.push_back(std::to_string(message.getLineNo()) + ": " +
                         (kind == llvm::SourceMgr::DK_Error     ? "error"
                          : kind == llvm::SourceMgr::DK_Warning ? "warning"
                                                                : "note") +
                         ": " + noteOf(message).message);
    }
  }
};

/// The file gives `graph`, and in this order just one message that contains each of `messages`.
inline void expectGraph(StringRef bytes, StringRef graph, std::vector<std::string> messages = {}) {
  SCOPED_TRACE(bytes.take_front(300).str());
  const Reading reading(bytes);
  EXPECT_EQ(reading.graph, graph.str());
  for (size_t index = 0; index < std::min(messages.size(), reading.messages.size()); ++index)
    if (StringRef(reading.messages[index]).contains(messages[index]))
      messages[index] = reading.messages[index];
  EXPECT_EQ(reading.messages, messages);
}

inline void expectRefusal(StringRef bytes, StringRef message) {
  expectGraph(bytes, "", {message.str()});
}

} // namespace gamec::graphs
