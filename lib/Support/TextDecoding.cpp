#include "Support/TextDecoding.h"

#include "Support/Diagnostic.h"

#include "llvm/Support/ConvertUTF.h"

namespace gamec {
namespace {

constexpr uint8_t dosEndOfFile = 0x1a;
constexpr char32_t byteOrderMark = 0xfeff;

struct CodeUnit {
  size_t bytes = 1;
  bool bigEndian = false;

  char32_t read(StringRef text) const {
    char32_t value = 0;
    for (size_t i = 0; i < bytes; ++i)
      value = value << 8 | static_cast<uint8_t>(text[bigEndian ? i : bytes - 1 - i]);
    return value;
  }
};

/// Every format starts with an ASCII character, so that tells the width where no mark does.
CodeUnit detectCodeUnit(StringRef bytes) {
  for (const CodeUnit unit : {CodeUnit{4, false}, {4, true}, {2, false}, {2, true}}) {
    const char32_t first = bytes.size() < unit.bytes ? 0 : unit.read(bytes);
    if (first == byteOrderMark || (first >= '\t' && first < 0x7f))
      return unit;
  }
  return {};
}

char32_t takeUtf8OrLegacy(StringRef &bytes) {
  const llvm::UTF8 *next = bytes.bytes_begin();
  llvm::UTF32 point = *next;
  if (point >= 0x80 && llvm::convertUTF8Sequence(&next, bytes.bytes_end(), &point,
                                                 llvm::strictConversion) == llvm::conversionOK) {
    bytes = bytes.drop_front(next - bytes.bytes_begin());
    return point;
  }
  constexpr std::u16string_view windows1252 =
      u"\u20ac\x81\u201a\u0192\u201e\u2026\u2020\u2021\u02c6\u2030\u0160\u2039\u0152\x8d\u017d\x8f"
      u"\x90\u2018\u2019\u201c\u201d\u2022\u2013\u2014\u02dc\u2122\u0161\u203a\u0153\x9d\u017e"
      u"\u0178";
  const uint8_t byte = bytes.front();
  bytes = bytes.drop_front();
  return byte >= 0x80 && byte < 0xa0 ? windows1252[byte - 0x80] : byte;
}

char32_t takeWide(StringRef &bytes, CodeUnit unit) {
  char32_t point = unit.read(bytes);
  bytes = bytes.drop_front(unit.bytes);
  if (point >> 10 == 0xd800 >> 10 && !bytes.empty() && unit.read(bytes) >> 10 == 0xdc00 >> 10) {
    point = 0x10000 + ((point & 0x3ff) << 10 | (unit.read(bytes) & 0x3ff));
    bytes = bytes.drop_front(unit.bytes);
  }
  const bool valid = point <= 0x10ffff && point >> 11 != 0xd800 >> 11;
  return valid ? point : 0xfffd;
}

bool isWideSpace(char32_t point) {
  return point == 0xa0 || (point >= 0x2000 && point <= 0x200a) || point == 0x202f ||
         point == 0x3000;
}

bool isInvisible(char32_t point) {
  return point == byteOrderMark || point == 0x200b || point == 0x200e || point == 0x200f ||
         point == 0x2060;
}

bool hasLineFeedAfterReturns(StringRef bytes, CodeUnit unit) {
  while (!bytes.empty() && unit.read(bytes) == '\r')
    bytes = bytes.drop_front(unit.bytes);
  return !bytes.empty() && unit.read(bytes) == '\n';
}

/// Goes on while `visit` returns true. A template, so that decodeText pays for no call.
template <typename Visit>
void decodeCharacters(StringRef bytes, Visit visit) {
  const CodeUnit unit = detectCodeUnit(bytes);
  bytes = bytes.drop_back(bytes.size() % unit.bytes);
  // Any number of CRs and an LF are one line end, for which the first CR stands.
  bool isInLineEnd = false;
  for (char32_t previous = 0; !bytes.empty();) {
    const StringRef rest = bytes;
    const char32_t point = unit.bytes == 1 ? takeUtf8OrLegacy(bytes) : takeWide(bytes, unit);
    char encoded[UNI_MAX_UTF8_BYTES_PER_CODE_POINT];
    char *end = encoded;
    if (!isInLineEnd && !isInvisible(point) && !(point == dosEndOfFile && bytes.empty()))
      llvm::ConvertCodePointToUTF8(point == '\r' ? '\n' : isWideSpace(point) ? ' ' : point, end);
    if (!visit({rest.drop_back(bytes.size()), point, StringRef(encoded, end - encoded)}))
      return;
    isInLineEnd =
        point == '\r' && (previous == '\r' ? isInLineEnd : hasLineFeedAfterReturns(bytes, unit));
    previous = point;
  }
}

} // namespace

bool isPlainText(StringRef bytes) {
  // No early exit: the loop then has no branch, and large files are nearly always plain.
  uint8_t unusual = 0;
  for (const uint8_t byte : bytes.bytes())
    unusual |= static_cast<uint8_t>(static_cast<int8_t>(byte) <= 0) |
               static_cast<uint8_t>(byte == '\r') | static_cast<uint8_t>(byte == dosEndOfFile);
  return unusual == 0;
}

bool isWideText(StringRef bytes) { return detectCodeUnit(bytes).bytes != 1; }

Expected<std::string> decodeText(StringRef name, StringRef bytes) {
  const CodeUnit unit = detectCodeUnit(bytes);
  if (bytes.size() % unit.bytes != 0)
    return makeError("'" + name + "' is not text, or is cut short inside a UTF-" +
                     Twine(8 * unit.bytes) + " character");
  std::string text;
  text.reserve(bytes.size() / unit.bytes);
  decodeCharacters(bytes, [&](const DecodedCharacter &character) {
    for (const char byte : character.text)
      text += byte;
    return character.point != 0;
  });
  if (!text.empty() && text.back() == '\0')
    return makeError("'" + name + "' is not text: line " + Twine(llvm::count(text, '\n') + 1) +
                     " has a zero byte");
  return text;
}

void forEachCharacter(StringRef bytes, function_ref<void(const DecodedCharacter &)> visit) {
  decodeCharacters(bytes, [&](const DecodedCharacter &character) {
    visit(character);
    return true;
  });
}

} // namespace gamec
