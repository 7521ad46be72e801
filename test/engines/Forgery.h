// Tries to get a false claim past the checker, with a true certificate to start from.
#pragma once

#include "Search/Search.h"
#include "TinyGame.h"

#include <map>

namespace gamec {

struct Forgeries {
  /// The verdict is false for the game. The checker must refuse the certificate's steps for it, and
  /// also each attempt to mend the step that it refuses.
  Error requireRefusal(StringRef certificate, const Game &game, Verdict verdict, uint32_t seed);
  /// The same for the opposite verdict, and for games that differ a little and in which the naive
  /// player shows the claim to be false.
  Error attempt(const tiny::Game &spec, const SearchResult &result, uint32_t seed);
  /// Whether each rule of version 3 has stopped some false claim.
  Error requireEveryRule() const;

  /// By the rules of the step that was refused and of those that name it, or under "shared" if it
  /// was refused for its second use.
  std::map<std::string, size_t> numRefused;
};

} // namespace gamec
