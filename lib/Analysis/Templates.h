// Static reasons why Black wins.
#pragma once

#include "Analysis/Family.h"

namespace gamec::threats {

/// If Black owns `stones`, White has nothing in `carrier`, and he is to move, he wins within
/// `moves` moves. Stones and moves together are never more than the family's moves.
struct Threat {
  Mask stones;
  Mask carrier;
  unsigned moves;
  /// This is his first move.
  Cell key;
};

/// Threats that can be looked up by their stones.
class ThreatIndex {
public:
  void add(Threat threat);
  /// Appends the places in `all` of those whose stones are among `stones`, but for `numOthers`.
  void find(const Mask &stones, std::vector<uint32_t> &found, Work &work,
            unsigned numOthers = 0) const {
    find(nodes.front(), stones, numOthers, found, work);
  }

  /// Appends the places of those that have exactly `stones`.
  void findExactly(const Mask &stones, std::vector<uint32_t> &found, Work &work) const;

  std::vector<Threat> all;

private:
  /// The nodes form a trie over the stones, in increasing order.
  struct Node {
    SmallVector<std::pair<Cell, uint32_t>, 2> children;
    SmallVector<uint32_t, 2> threats;

    std::optional<uint32_t> childAt(Cell stone) const;
  };
  void find(const Node &node, const Mask &stones, unsigned numOthers, std::vector<uint32_t> &found,
            Work &work) const;

  std::vector<Node> nodes{1};
};

/// Which threats are joined to templates.
enum class Joining : uint8_t {
  /// Joins threats with the same stones. They are few, and little work reaches long wins.
  Narrow,
  /// Also joins those with some of the stones, or with one other.
  Wide,
};

/// Finds some of the threats, those with the fewest moves first.
ThreatIndex findThreats(const Family &family, Joining joining, Work &work,
                        unsigned longest = UINT32_MAX);

/// Some templates, the winning sets among them. A template is as a threat, but holds with White to
/// move, and has no key.
std::vector<Threat> findTemplates(const Family &family, Work &work, unsigned longest);

/// White's must-play region, when she is to move.
struct MustPlay {
  /// After any other move that is asked about, Black wins.
  Mask moves;
  /// The relevance zone of those wins.
  Mask zone;
};

/// Keeps the moves of `among` after which Black has no threat that needs no stone.
MustPlay mustPlay(const Family &family, Mask among, Work &work);

} // namespace gamec::threats
