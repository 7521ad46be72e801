#pragma once

#include "Game/Goals/Kind.h"

namespace gamec {

/// Each undirected edge as a block of two cells.
inline Lists<Cell> blocksOfEdges(const Relation &symmetric) {
  Lists<Cell> blocks;
  for (const auto &[from, to] : symmetric.edges())
    if (from < to)
      blocks.add({from, to});
  return blocks;
}

/// What paths and cuts share.
template <typename Term>
class NetworkKind : public GoalKind<Term> {
protected:
  ~NetworkKind() = default;

  /// The network without the cells of `owned`, where a path may still cross those of `absorbed`.
  static std::optional<Network> without(const Network &network, const CellSet &owned,
                                        const CellSet &absorbed) {
    return contract(network, owned.complement(), absorbed, keepingAll(owned.boardSize()),
                    owned.boardSize());
  }

private:
  bool addBlocks(const Term &term, Blocks &blocks) const override {
    if (!term.network.edges.isSymmetric())
      return false;
    // One family for both borders: an undirected path may be turned round.
    blocks.emplace_back().add(term.network.sources);
    blocks.back().add(term.network.targets);
    blocks.push_back(blocksOfEdges(term.network.edges));
    return true;
  }

  void print(const Term &term, const GoalPrinter &printer) const override {
    printer.network(term.network);
  }

  Term parse(GoalReader &reader) const override { return {reader.network()}; }

  std::string summary(const Term &term) const override {
    return (this->facts().keyword + " of " + Twine(term.network.edges.numEdges()) + " arcs").str();
  }

  void verify(const Term &term, GoalVerifier &verifier) const override {
    verifier.check(term.network);
  }

  bool areSame(const Term &a, const Term &b) const override { return a.network == b.network; }

  uint64_t storage(const Term &term) const override {
    return storageOf(term.network.edges) + term.network.sources.size() +
           term.network.targets.size();
  }
};

} // namespace gamec
