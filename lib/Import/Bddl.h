// BDDL, Q-sage's language for games on a grid, described in docs/formats.md.
#pragma once

#include "Game/Question.h"
#include "Support/Sources.h"

namespace gamec {

/// Whether the first section that only one of the two formats has is BDDL's, not a `.pg` file's.
bool hasBddlSections(StringRef text);

/// Where the domain of the problem at `path` is, unless another is named.
std::string domainBeside(StringRef path);

/// `problem` is a file of `sources`. `loadDomain` gives another, and is asked once the problem has
/// been read. `depth` overrides the problem's. The game has a rulebook.
Expected<Question> readBddl(const Sources &sources, StringRef problem,
                            function_ref<Expected<StringRef>()> loadDomain,
                            std::optional<Depth> depth = {});

} // namespace gamec
