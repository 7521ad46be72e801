// Threats and templates, grown backwards from the winning sets by two rules. A template is as a
// threat, but holds with White to move; a winning set is one that takes no move.
//
// A template with one stone taken off is a threat: Black puts that stone back. Threats whose
// carriers have no cell in common are a template, as one White stone cannot stop them all. So {a,
// x} and {a, y} give: own a, keep x and y free, win in one move. In Hex that finds bridges and edge
// templates, with the number of moves that they cost.
#include "Analysis/Templates.h"

#include <set>

namespace gamec::threats {

std::optional<uint32_t> ThreatIndex::Node::childAt(Cell stone) const {
  const auto *child = llvm::find_if(children, [&](auto entry) { return entry.first == stone; });
  return child == children.end() ? std::nullopt : std::optional(child->second);
}

void ThreatIndex::add(Threat threat) {
  uint32_t at = 0;
  for (Cell stone : cellsOf(threat.stones)) {
    const std::optional<uint32_t> child = nodes[at].childAt(stone);
    at = child ? *child : nodes[at].children.emplace_back(stone, nodes.size()).second;
    nodes.resize(std::max<size_t>(nodes.size(), at + 1));
  }
  nodes[at].threats.push_back(all.size());
  all.push_back(std::move(threat));
}

void ThreatIndex::find(const Node &node, const Mask &stones, unsigned numOthers,
                       std::vector<uint32_t> &found, Work &work) const {
  work.spend(4 + node.children.size() / 2 + node.threats.size());
  llvm::append_range(found, node.threats);
  for (const auto &[stone, child] : node.children)
    if (const bool isOwn = has(stones, stone); isOwn || numOthers > 0)
      find(nodes[child], stones, numOthers - (isOwn ? 0 : 1), found, work);
}

void ThreatIndex::findExactly(const Mask &stones, std::vector<uint32_t> &found, Work &work) const {
  const Node *node = &nodes.front();
  for (Cell stone : cellsOf(stones)) {
    const std::optional<uint32_t> child = node->childAt(stone);
    if (!child)
      return;
    node = &nodes[*child];
  }
  work.spend(4 + node->threats.size());
  llvm::append_range(found, node->threats);
}

namespace {

class ThreatFinder {
public:
  ThreatFinder(const Family &family, Joining joining) : family(family), joining(joining) {}

  void run(unsigned longest, Work &work) {
    for (const Mask &set : family.sets)
      latest.push_back({set, {}, 0, {}});
    for (moves = 1; moves <= longest && !latest.empty() && work.isLeft(); ++moves) {
      // The short ones are many, and must leave work for the long ones.
      work.lend(std::min(longest - moves + 1, 3U), [&](Work &share) {
        const size_t first = threats.all.size();
        share.lend(2, [&](Work &half) { takeStonesOff(half); });
        if (moves < longest)
          joinNewThreats(first, share);
      });
    }
  }

  ThreatIndex threats, templates;

private:
  /// The smallest first, as they are the most general.
  using StoneSets = std::set<std::pair<unsigned, Mask>>;

  static void sortBySize(std::vector<Threat> &list) {
    llvm::stable_sort(list, [](const Threat &a, const Threat &b) {
      return std::pair(a.stones.count(), a.carrier.count()) <
             std::pair(b.stones.count(), b.carrier.count());
    });
  }

  void lookUp(const ThreatIndex &known, const Mask &stones, Work &work) {
    found.clear();
    if (joining == Joining::Narrow)
      known.findExactly(stones, found, work);
    else
      known.find(stones, found, work);
  }

  /// Whether one of `known` holds wherever `threat` does. None takes more moves.
  bool isImplied(const Threat &threat, const ThreatIndex &known, Work &work) {
    lookUp(known, threat.stones, work);
    const Mask safe = threat.stones | threat.carrier;
    return llvm::any_of(found, [&](uint32_t at) { return known.all[at].carrier.isWithin(safe); });
  }

  void takeStonesOff(Work &work) {
    sortBySize(latest);
    for (const Threat &known : std::exchange(latest, {})) {
      for (Cell stone : cellsOf(known.stones)) {
        if (!work.spend(60))
          return;
        Threat threat{known.stones - maskOf(stone), known.carrier | maskOf(stone), moves, stone};
        if (!isImplied(threat, threats, work))
          threats.add(std::move(threat));
      }
    }
  }

  void joinNewThreats(size_t first, Work &work) {
    StoneSets own, wider;
    for (const Threat &threat : llvm::drop_begin(threats.all, first))
      own.emplace(threat.stones.count(), threat.stones);
    for (const auto &entry : own)
      if (work.isLeft())
        joinWithin(entry.second, work);
    if (joining == Joining::Narrow)
      return;
    work.lend(2, [&](Work &half) {
      for (const Threat &threat : llvm::drop_begin(threats.all, first))
        if (half.isLeft() && threat.stones.count() + moves < family.moves)
          addPartners(threat, wider, half);
    });
    for (const auto &entry : wider)
      if (work.isLeft() && own.count(entry) == 0)
        joinWithin(entry.second, work);
  }

  /// Its stones and one more, if that makes a second threat elsewhere.
  void addPartners(const Threat &threat, StoneSets &wider, Work &work) {
    found.clear();
    threats.find(threat.stones, found, work, 1);
    Mask further;
    for (uint32_t at : found)
      if (const Threat &other = threats.all[at]; !other.carrier.meets(threat.carrier))
        further |= other.stones;
    for (Cell stone : cellsOf(further - threat.stones - threat.carrier))
      if (work.spend(30))
        wider.emplace(threat.stones.count() + 1, threat.stones | maskOf(stone));
  }

  /// Keeps a few of the templates that need all of `stones`.
  void joinWithin(const Mask &stones, Work &work) {
    constexpr size_t mostTemplates = 6;
    std::vector<Threat> joined = joinInPairs(stones, partsWithin(stones, work), work);
    sortBySize(joined);
    const size_t first = latest.size();
    for (Threat &candidate : joined) {
      if (latest.size() < first + mostTemplates && !isImplied(candidate, templates, work)) {
        templates.add(candidate);
        latest.push_back(std::move(candidate));
      }
    }
  }

  /// The quickest and smallest threats. None if one cell stops them all.
  std::vector<Threat> partsWithin(const Mask &stones, Work &work) {
    constexpr size_t mostParts = 24;
    lookUp(threats, stones, work);
    Mask common = threats.all[found.front()].carrier - stones;
    for (uint32_t at : found)
      common &= threats.all[at].carrier;
    if (common.any())
      return {};
    work.spend(20 * found.size());
    auto rankOf = [&](uint32_t at) {
      return std::tuple(threats.all[at].moves, threats.all[at].carrier.count(), at);
    };
    llvm::sort(found, [&](uint32_t a, uint32_t b) { return rankOf(a) < rankOf(b); });
    std::vector<Threat> parts;
    for (uint32_t at : ArrayRef<uint32_t>(found).take_front(mostParts))
      parts.emplace_back(threats.all[at]).carrier -= stones;
    return parts;
  }

  /// Joins each new one with each before it, and with more until no cell is in all carriers.
  std::vector<Threat> joinInPairs(const Mask &stones, ArrayRef<Threat> parts, Work &work) const {
    std::vector<Threat> result;
    for (size_t last = 0; last < parts.size(); ++last) {
      if (parts[last].moves < moves)
        continue;
      for (const Threat &second : parts.take_front(last)) {
        Threat joined = parts[last];
        Mask common = joined.carrier;
        auto join = [&](const Threat &part) {
          work.spend(1);
          if (!common.isWithin(part.carrier)) {
            common &= part.carrier;
            joined.carrier |= part.carrier;
            joined.stones |= part.stones;
          }
          return !common.any();
        };
        if ((join(second) || llvm::any_of(parts, join)) && joined.stones == stones &&
            work.spend(20))
          result.push_back(std::move(joined));
      }
    }
    return result;
  }

  const Family &family;
  const Joining joining;
  unsigned moves = 0;
  /// The templates that have given no threats yet.
  std::vector<Threat> latest;
  std::vector<uint32_t> found;
};

} // namespace

ThreatIndex findThreats(const Family &family, Joining joining, Work &work, unsigned longest) {
  ThreatFinder finder(family, joining);
  finder.run(std::min(longest, family.moves), work);
  return std::move(finder.threats);
}

std::vector<Threat> findTemplates(const Family &family, Work &work, unsigned longest) {
  ThreatFinder finder(family, Joining::Narrow);
  finder.run(std::min(longest + 1, family.moves), work);
  std::vector<Threat> all;
  for (const Mask &set : family.sets)
    all.push_back({set, {}, 0, {}});
  llvm::append_range(all, finder.templates.all);
  return all;
}

MustPlay mustPlay(const Family &family, Mask among, Work &work) {
  MustPlay result{std::move(among), {}};
  for (const Threat &threat : findThreats(family, Joining::Narrow, work).all) {
    if (!threat.stones.any() && !result.moves.isWithin(threat.carrier)) {
      result.moves &= threat.carrier;
      result.zone |= threat.carrier;
    }
  }
  return result;
}

} // namespace gamec::threats
