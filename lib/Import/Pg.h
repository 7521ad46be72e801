// The `.pg` format, described in docs/formats.md.
#pragma once

#include "Game/Positional/PositionalGame.h"
#include "Game/Question.h"
#include "Support/Sources.h"

namespace gamec {

struct PgOptions {
  /// The graph is White's, and Black must cut it.
  bool graphIsCut = false;
  /// Overrides the length of the file's schedule.
  std::optional<Depth> depth;
};

/// Whether the first word of `line` is the header of a section.
bool startsPgSection(StringRef line);

/// `text` is a file of `sources`.
Expected<PositionalGame> readPg(const Sources &sources, StringRef text,
                                const PgOptions &options = {});

/// Writes a file that readPg, with no options, reads as a game with the same winning moves. Writes
/// nothing if it fails.
Error emitPg(const Question &question, raw_ostream &out);

} // namespace gamec
