#include "Prove/ProofText.h"

#include "Support/Limits.h"

#include "llvm/ADT/StringExtras.h"

namespace gamec::searching {

ProofText::ProofText(unsigned version, const BoardPosition &board, const Schedule &schedule,
                     const Claim &claim)
    : ProofWriter(board) {
  llvm::raw_string_ostream out(text);
  out << "gamec-certificate " << version << "\ngame ";
  llvm::printEscapedString(board.name, out);
  out << "\nverdict " << nameOf(claim.verdict) << "\ndepth " << claim.depth << "\nturns ";
  for (Player mover : ArrayRef<Player>(schedule).take_front(claim.depth))
    out << nameOf(mover).front();
  out << (claim.depth == 0 || schedule.empty() ? "-" : "") << "\ncells " << board.numCells()
      << '\n';
  for (Player player : {Player::Black, Player::White}) {
    out << nameOf(player);
    for (Cell cell : board.stonesOf(player).list())
      out << ' ' << board.cells[cell].name;
    out << '\n';
  }
}

uint32_t ProofText::addStep(StringRef rule) {
  text += std::to_string(++numSteps) + ' ' + rule.str() + '\n';
  return numSteps;
}

uint32_t ProofText::addLeaf(StringRef rule) {
  uint32_t &number = leaves[rule];
  if (number == 0)
    number = addStep(rule);
  return number;
}

void ProofText::requireVersion(unsigned version) {
  char &digit = text[text.find('\n') - 1];
  digit = std::max(digit, llvm::hexdigit(version));
}

std::string ProofText::finishByMakersGame(StringRef proof) {
  requireVersion(4);
  text += "maker";
  return std::move(text += proof.substr(proof.find("\n1 ")));
}

bool ProofText::isTooLong(size_t bytes) { return bytes > limits::fileBytes - 4096; }

} // namespace gamec::searching
