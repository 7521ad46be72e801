#include "Import/SgfDecoding.h"

#include "Import/SgfSyntax.h"
#include "Support/Charset.h"
#include "Support/TextDecoding.h"
#include "Support/Try.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/StringMap.h"
#include "llvm/Support/JSON.h"

namespace gamec {
namespace {

/// ISO 2022 changes sets with these.
bool hasShift(StringRef bytes) { return bytes.find_first_of("\x1b\x0e") != StringRef::npos; }

bool mayHideMarks(StringRef bytes) {
  for (size_t i = 1; i < bytes.size(); ++i)
    if ((bytes[i] == '\\' || bytes[i] == ']') && !llvm::isASCII(bytes[i - 1]))
      return true;
  return hasShift(bytes);
}

/// One game read in one character set, and followed just far enough to tell where it ends and
/// whether the reading makes sense.
class GameReading {
public:
  enum class Patience : uint8_t { UntilSuspect, ToTheEnd };

  /// With no `charset`, the bytes are taken as they are.
  GameReading(StringRef bytes, Charset *charset, Patience patience) : patience(patience) {
    StringRef rest = bytes;
    if (charset) {
      charset->restart();
    } else if (!takeLittleGolemHeader(rest).empty()) {
      text = bytes.drop_back(rest.size()).str();
      followed = text.size();
      depth = 1;
    }
    // The game can only end at the byte of `)`, and the next one may be in another set.
    for (size_t pending = 0; state == State::Open && pending < rest.size();) {
      StringRef piece = rest.take_front(std::min(rest.find(')', pending), rest.size() - 1) + 1);
      const size_t size = piece.size();
      if (!charset)
        text += std::exchange(piece, {});
      else
        fits = charset->decode(piece, text);
      pending = piece.size();
      rest = rest.drop_front(size - pending);
      follow();
      if (!fits || (charset && numNodes > 1 && declared.empty()))
        state = State::Broken;
    }
    length = bytes.size() - rest.size();
  }

  bool isWhole() const { return state == State::Closed; }
  bool isClean() const { return isWhole() && !suspect; }

  std::string text;
  /// In bytes.
  size_t length = 0;
  /// The value of `CA`, if the reading came to one.
  std::string declared;
  /// Whether the bytes are characters of the set.
  bool fits = true;

private:
  enum class State : uint8_t { Open, Closed, Broken };

  void follow() {
    for (; state == State::Open && followed < text.size(); ++followed) {
      const char c = text[followed];
      if (!valueStart)
        followMark(c);
      else if (c == '\\')
        ++followed;
      else if (c == ']')
        closeValue();
    }
  }

  void followMark(char c) {
    if (llvm::isAlpha(c)) {
      property += c;
    } else if (c == '[') {
      valueStart = followed + 1;
    } else if (c == ';') {
      ++numNodes;
    } else if (c == '(') {
      ++depth;
    } else if (c == ')') {
      state = --depth == 0 ? State::Closed : state;
    } else if (!llvm::isSpace(c)) {
      // It could be a wide space, so only the parser can refuse it.
      markSuspect();
    }
  }

  void closeValue() {
    const StringRef value = StringRef(text).slice(*valueStart, followed);
    if (declared.empty() && sgfPropertyName(property) == "CA")
      declared = value.trim().str();
    if (!swallowedTail(value).empty())
      markSuspect();
    valueStart.reset();
    property.clear();
  }

  void markSuspect() {
    suspect = true;
    if (patience == Patience::UntilSuspect)
      state = State::Broken;
  }

  Patience patience;
  State state = State::Open;
  bool suspect = false;
  size_t followed = 0;
  size_t depth = 0;
  size_t numNodes = 0;
  std::optional<size_t> valueStart;
  std::string property;
};

class SgfDecoder {
public:
  SgfDecoder(const Sources &sources, StringRef bytes) : sources(sources), rest(bytes) {
    constexpr size_t longestName = 40;
    for (size_t at = bytes.find('['); at != StringRef::npos; at = bytes.find('[', at + 1))
      if (bytes.take_front(at).rtrim().take_back(2).equals_insensitive("CA"))
        mentions.push_back(bytes.substr(at + 1, longestName).split(']').first.trim());
  }

  std::string run() {
    std::string text;
    for (size_t start = 0; (start = findSgfGame(rest)) != StringRef::npos;) {
      text += rest.take_front(start);
      rest = rest.drop_front(start);
      const GameReading game = readGame();
      text += game.text;
      rest = rest.drop_front(game.length);
      if (!game.isWhole())
        break;
    }
    return text + rest.str();
  }

  std::string doubt;

private:
  using Patience = GameReading::Patience;

  Charset *charsetNamed(StringRef name) {
    const auto [entry, isNew] = charsets.try_emplace(name);
    if (isNew)
      entry->second = Charset::named(name);
    return entry->second ? &*entry->second : nullptr;
  }

  /// The names after the next few `CA[`, of which one may be the game's own.
  ArrayRef<StringRef> nextMentions() const {
    const auto next = llvm::partition_point(
        mentions, [&](StringRef mention) { return mention.data() < rest.data(); });
    return ArrayRef<StringRef>(mentions).drop_front(next - mentions.begin()).take_front(4);
  }

  /// The reading in a set that the game, read in that set, names.
  std::optional<GameReading> readAsDeclared(Patience patience) {
    for (StringRef name : nextMentions()) {
      if (Charset *charset = charsetNamed(name)) {
        GameReading reading(rest, charset, patience);
        if (reading.declared == name && reading.fits &&
            (reading.isWhole() || patience == Patience::ToTheEnd))
          return reading;
      }
    }
    return std::nullopt;
  }

  /// A hidden `\` or `]` makes the bytes as they are a suspect reading, or ends it too soon. So
  /// where that reading is clean and leaves nothing over, it has the right moves whatever `CA`
  /// says.
  GameReading readGame() {
    GameReading plain(rest, nullptr, Patience::UntilSuspect);
    const StringRef bytes = rest.take_front(plain.length);
    // Editors convert a file to UTF-8 and leave its CA.
    if (plain.isClean() && llvm::json::isUTF8(bytes) && !hasShift(bytes))
      return plain;
    if (std::optional<GameReading> declared = readAsDeclared(Patience::UntilSuspect))
      return std::move(*declared);
    const StringRef after = rest.drop_front(plain.length);
    if (plain.isClean() && findPositionProperty(after.take_front(findSgfGame(after))).empty()) {
      if (!plain.declared.empty() && !std::exchange(hasWarned, true))
        sources.warn({}, whyNotUsed(plain.declared) + "; names may be garbled, but no move is");
      return plain;
    }
    plain = GameReading(rest, nullptr, Patience::ToTheEnd);
    const StringRef span = rest.take_front(plain.length);
    if (!mayHideMarks(span))
      return plain;
    std::optional<GameReading> declared = readAsDeclared(Patience::ToTheEnd);
    const bool isUtf8 =
        llvm::json::isUTF8(span) && !hasShift(span) && (!declared || declared->text == plain.text);
    if (doubt.empty() && !isUtf8)
      doubt = declared ? "the text was read as CA[" + declared->declared + "] says; is that right?"
                       : whyNotUsed(plain.declared) +
                             ". Shift_JIS, Big5 and GBK hide '\\' and ']' in characters; name "
                             "the right set, as in CA[Shift_JIS], or save the file as UTF-8";
    return declared ? std::move(*declared) : std::move(plain);
  }

  std::string whyNotUsed(const std::string &name) {
    if (name.empty())
      return "the text is not UTF-8 and has no CA that fits it";
    return charsetNamed(name) ? "the text is not in the character set CA[" + name + "]"
                              : "CA[" + name + "] is no character set that fits SGF on this system";
  }

  const Sources &sources;
  StringRef rest;
  std::vector<StringRef> mentions;
  llvm::StringMap<std::optional<Charset>> charsets;
  bool hasWarned = false;
};

} // namespace

Expected<DecodedSgf> decodeSgf(Sources &sources, StringRef file) {
  const StringRef bytes = sources.bytesOf(file);
  if (isWideText(bytes) || (llvm::isASCII(bytes) && !hasShift(bytes)))
    return DecodedSgf{file, ""};
  SgfDecoder decoder(sources, bytes);
  const std::string decoded = decoder.run();
  if (decoded == bytes)
    return DecodedSgf{file, decoder.doubt};
  GAMEC_TRY_VALUE(text, sources.add(sources.nameOf(file), decoded));
  return DecodedSgf{text, decoder.doubt};
}

} // namespace gamec
