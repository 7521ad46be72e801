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
  /// His first move.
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

  /// Likewise those that have exactly `stones`.
  void findExactly(const Mask &stones, std::vector<uint32_t> &found, Work &work) const;

  std::vector<Threat> all;

private:
  /// Of a trie over the stones, in increasing order.
  struct Node {
    SmallVector<std::pair<Cell, uint32_t>, 2> children;
    SmallVector<uint32_t, 2> threats;
  };
  void find(const Node &node, const Mask &stones, unsigned numOthers, std::vector<uint32_t> &found,
            Work &work) const;

  std::vector<Node> nodes{1};
};

/// Which threats are joined to templates.
enum class Joining : uint8_t {
  /// Those with the same stones. They are few, and little work reaches long wins.
  Narrow,
  /// Also those with some of the stones, or with one other.
  Wide,
};

/// Some of the threats, those with the fewest moves first.
ThreatIndex findThreats(const Family &family, Joining joining, Work &work,
                        unsigned longest = UINT32_MAX);

/// Some templates, the winning sets among them. A template is as a threat, but holds with White to
/// move, and has no key.
std::vector<Threat> findTemplates(const Family &family, Work &work, unsigned longest);

/// With White to move.
struct MustPlay {
  /// After any other move that is asked about, Black wins.
  Mask moves;
  /// The cells that he needs for that.
  Mask relied;
};

/// Those of `among` after which Black has no threat that needs no stone.
MustPlay mustPlay(const Family &family, Mask among, Work &work);

} // namespace gamec::threats
