// A `.pg` file as sections, lines and words.
#pragma once

#include "Support/Sources.h"

#include <array>

namespace gamec {

enum class PgSection : uint8_t {
  Times,
  BlackTurns,
  Positions,
  BlackInitials,
  WhiteInitials,
  BlackWins,
  WhiteWins,
  Neighbours,
  StartBorder,
  EndBorder,
  Edges,
  CutEdges,
  Source,
  Target,
  BlackGoal,
  FirstMoves,
  Version,
  Distances,
  UnreachablePairs,
};
constexpr size_t numPgSections = static_cast<size_t>(PgSection::UnreachablePairs) + 1;

/// As in "#times".
StringRef headerOf(PgSection section);

class PgFile {
public:
  static Expected<PgFile> split(const Sources &sources, StringRef text);

  /// The section's header as the file first writes it; empty if the section is missing.
  StringRef header(PgSection section) const { return part(section).header; }
  bool has(PgSection section) const { return !header(section).empty(); }
  bool hasWords(PgSection section) const { return !part(section).bodies.empty(); }
  bool endsWith(PgSection section) const { return has(section) && last == section; }

  /// Calls `visit` with the words of each line that has any, until it fails.
  Error forEachLine(PgSection section, function_ref<Error(ArrayRef<StringRef>)> visit) const;
  Error forEachWord(PgSection section, function_ref<Error(StringRef)> visit) const;

private:
  struct Part {
    StringRef header;
    /// The text of each occurrence that has a word.
    SmallVector<StringRef, 1> bodies;
  };
  const Part &part(PgSection section) const { return parts[static_cast<size_t>(section)]; }

  std::array<Part, numPgSections> parts;
  PgSection last = PgSection::Times;
};

} // namespace gamec
