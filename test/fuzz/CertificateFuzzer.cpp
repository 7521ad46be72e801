// Whatever the checker accepts about one of a few small games must be true.
#include "Certificate/Certificate.h"
#include "Driver/Load.h"
#include "Harness.h"
#include "Support/Try.h"

using namespace gamec;

static std::vector<Question> smallGames() {
  std::vector<Question> games;
  for (StringRef text :
       {"#3,b1a2:pc2", "#3x2,b1",
        "#positions a b c d e\n#blackwins\na b\nb c\n#whitewins\nd e\na d\n",
        "#positions a b c\n#source s\n#target t\n#cutedges\ns a\na b\nb t\na c\nc t\ns c\n",
        "#positions a b c\n#neighbours\na b na\nb c na\nc na na\n#blackgoal\nup(p,q)\n",
        R"(game-ir 3; cells a b c; stones black a; schedule black white black white black;
           rules { turns : black white;
             black { no-move passes; move go own a not-own b: free a own b;
                     move go own b free c: free b own c; move go own b free a: free b own a;
                     wins { case own c; } }
             white { no-move resigns; move b free b: own b; move a free a: own a;
                     loses { case own a own b; } } })",
        R"(game-ir 3; cells a b; schedule black white black;
           rules { turns : black white;
             black { no-move draws; move a free a: own a; move b free b: own b;
                     wins { case own a own b; } }
             white { no-move resigns; move a free a: own a; move b free b: own b; } })"}) {
    Sources sources;
    games.push_back(
        llvm::cantFail(readQuestion(sources, llvm::cantFail(sources.add("small", text)))));
  }
  return games;
}

static bool winsByExhaustion(const Question &game) {
  const MoveList moves = legalMoves(game);
  if (moves.empty())
    return winnerOf(game) == Player::Black;
  auto wins = [&](Move move) { return winsByExhaustion(afterMove(game, move)); };
  return game.mover() == Player::Black ? llvm::any_of(moves, wins) : llvm::all_of(moves, wins);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  static const std::vector<Question> games = smallGames();
  return fuzzReader(data, size, [&](Sources &sources, StringRef text) -> Error {
    GAMEC_TRY_VALUE(certificate, readCertificate(sources, text));
    for (const Question &game : games) {
      Expected<size_t> steps = checkCertificate(sources, certificate, game);
      if (!steps) {
        llvm::consumeError(steps.takeError());
        continue;
      }
      Question asked = game;
      asked.depth = std::min(certificate.depth, game.depth);
      fuzzRequire(winsByExhaustion(asked) == (certificate.verdict == Verdict::Win),
                  "the checker accepts a false claim");
    }
    return Error::success();
  });
}
