// A table's columns as X needs them: labels as codes, and decimals as doubles. Codes count from 0
// in the order in which labels first come.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "corefit/types.hpp"

namespace corefit::detail {

using Bytes = std::span<const std::uint8_t>;

struct Encoded {
  /// The codes are in the first while they fit, and otherwise in the second.
  std::vector<std::uint8_t> narrow_codes;
  std::vector<std::int32_t> wide_codes;
  std::vector<Index> first_rows;  ///< Of each label.
};

/// Consecutive rows of text, in one of Arrow's layouts.
struct TextRun {
  enum class Layout : std::uint8_t { offsets_32, offsets_64, views };
  Layout layout;
  Bytes rows;  ///< One more offset than there are rows, or a view of 16 bytes for each.
  std::vector<Bytes> buffers;
};

/// Labels of 1, 2, 4 or 8 bytes, told apart by their bits. Nothing, if there are more than `limit`.
std::optional<Encoded> encode_words(Bytes labels, Index label_bytes, Index limit);
/// The same for text. Throws if a row points outside its buffer.
std::optional<Encoded> encode_text(std::span<const TextRun> runs, Index limit);
/// For each of so many levels, whether some code of 1, 2, 4 or 8 bytes names it.
std::vector<std::uint8_t> levels_present(Bytes codes, Index code_bytes, Index levels);

/// Writes each value over 10^scale. A value is a little-endian integer of so many words, and false
/// means that one does not fit in its first.
bool convert_decimals(std::span<const std::int64_t> words, Index words_each, int scale,
                      double* out);

}  // namespace corefit::detail
