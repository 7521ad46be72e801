// HexWorld, playhex and trmph links. All keep the game after the '#', in HexWorld's form or a part
// of it: size, display flags, ',', the moves shown, ',', the moves taken back.
#include "Import/Grid.h"
#include "Import/Record.h"
#include "Support/Limits.h"
#include "Support/Try.h"

#include "llvm/ADT/StringExtras.h"

namespace gamec {

static StringRef withoutScheme(StringRef address) {
  if (!address.consume_front_insensitive("https://"))
    address.consume_front_insensitive("http://");
  address.consume_front_insensitive("www.");
  return address;
}

bool looksLikeLink(StringRef text) {
  if (text.consume_front("#"))
    return !text.empty() && llvm::isDigit(text.front());
  return withoutScheme(text).size() != text.size() ||
         text.consume_front_insensitive("hexworld.org/") ||
         text.consume_front_insensitive("playhex.org/") ||
         text.consume_front_insensitive("trmph.com/") ||
         text.ltrim('/').take_front(10).equals_insensitive("hexplorer#");
}

namespace {

class LinkReader {
public:
  LinkReader(const Sources &sources, StringRef text) : sources(sources), rest(text.trim()) {}

  Expected<Record> run() {
    GAMEC_TRY(readAddress());
    record.name = ("#" + rest.take_until(llvm::isSpace)).str();
    GAMEC_TRY(readSizeAndFlags());
    GAMEC_TRY(readMoves());
    record.shownMove = record.events.size();
    GAMEC_TRY(readMoves());
    if (!rest.empty())
      return sources.error(rest, "expected the end of the link");
    return std::move(record);
  }

private:
  /// Mail and chat programs write marks as %XX.
  bool accept(char mark) {
    return rest.consume_front(StringRef(&mark, 1)) ||
           rest.consume_front_insensitive("%" + llvm::utohexstr(mark));
  }

  Error checkSite(StringRef address) const {
    const auto [host, path] = address.split('/');
    const StringRef folder = path.split('/').first;
    // playhex is also run under other names.
    if (address.empty() || address.equals_insensitive("hexplorer") ||
        folder.equals_insensitive("hexplorer"))
      return Error::success();
    if (host.equals_insensitive("playhex.org"))
      return sources.error(
          address, "of playhex's links, only those to 'hexplorer' hold the moves",
          {{{}, "links are never fetched; open the game in Hexplorer, or save it as SGF"}});
    const bool isTrmph = host.equals_insensitive("trmph.com");
    if (!isTrmph && !host.equals_insensitive("hexworld.org"))
      return sources.error(host,
                           "only HexWorld and trmph links can be read, and playhex's Hexplorer",
                           {{{}, "links are never fetched; save the game as SGF"}});
    if (!folder.empty() && !folder.equals_insensitive(isTrmph ? "hex" : "board"))
      return sources.error(folder, "this is a link to '" + folder + "', not to a Hex board");
    return Error::success();
  }

  Error readAddress() {
    const StringRef address = rest.take_front(rest.find('#'));
    rest = rest.drop_front(address.size());
    GAMEC_TRY(checkSite(withoutScheme(address).split('?').first));
    if (!accept('#'))
      return sources.error(address, "this link has no '#' with a board size and moves after it",
                           {{{}, "links are never fetched"}});
    return Error::success();
  }

  Error readSizeAndFlags() {
    const StringRef size = rest.take_while([](char c) { return llvm::isDigit(c) || c == 'x'; });
    rest = rest.drop_front(size.size());
    if (!size.empty())
      GAMEC_TRY(readBoardSize(sources, size, size, 'x', record));
    // Rotation, colours, mirroring and numbers change the picture only.
    while (!rest.empty() && !accept(',')) {
      if (accept('r') || accept('c'))
        rest = rest.drop_while(llvm::isDigit);
      else if (!accept('m') && !accept('n'))
        return sources.error(rest.take_front(1), "expected ',' before the moves");
    }
    return Error::success();
  }

  std::optional<RecordEvent::Kind> takeSpecialMove() {
    using Kind = RecordEvent::Kind;
    for (const auto &[letters, kind] : {std::pair("s", Kind::SwapPieces),
                                        {"S", Kind::SwapSides},
                                        {"p", Kind::Pass},
                                        {"rb", Kind::Resign},
                                        {"rw", Kind::Resign},
                                        {"fb", Kind::Resign},
                                        {"fw", Kind::Resign}})
      if (rest.consume_front(letters))
        return kind;
    return std::nullopt;
  }

  Error readMoves() {
    using Kind = RecordEvent::Kind;
    for (rest = rest.ltrim(); !rest.empty() && !accept(','); rest = rest.ltrim()) {
      const StringRef start = rest;
      if (record.events.size() == limits::recordEvents)
        return sources.error(start.take_front(1),
                             "more than the limit of " + Twine(limits::recordEvents) + " moves");
      RecordEvent event{Kind::Stone, toMove, {}, {}};
      if (accept(':')) {
        const std::optional<Kind> kind = takeSpecialMove();
        if (!kind)
          return sources.error(rest.take_front(1), "expected s, S, p, rb, rw, fb or fw after ':'");
        event.kind = *kind;
      } else if (const auto place = takeGridName(rest)) {
        event.place = *place;
      } else {
        return sources.error(rest.take_front(1), "expected a move, such as 'c4' or ':p'");
      }
      event.where = start.drop_back(rest.size());
      if (event.kind != Kind::SwapSides && event.kind != Kind::Resign)
        toMove = opponentOf(toMove);
      record.events.push_back(event);
    }
    return Error::success();
  }

  const Sources &sources;
  StringRef rest;
  Record record;
  Player toMove = Player::Black;
};

} // namespace

Expected<Record> readLink(const Sources &sources, StringRef text) {
  return LinkReader(sources, text).run();
}

} // namespace gamec
