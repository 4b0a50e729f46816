#include "matrix/encoding.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstring>
#include <limits>

#include "kernels/early_loads.hpp"
#include "runtime/errors.hpp"
#include "runtime/hash.hpp"
#include "runtime/numbering.hpp"

namespace corefit::detail {
namespace {

constexpr Index kWordBytes = sizeof(std::uint64_t);
constexpr Index kViewBytes = 16;

template <class T>
T load_at(const std::uint8_t* bytes) {
  T value;
  std::memcpy(&value, bytes, sizeof(T));
  return value;
}

struct Text {
  const std::uint8_t* bytes;
  Index size;
  std::uint64_t word;  ///< Short text itself, and the hash of longer text.

  /// `room` bytes may be read.
  static Text at(const std::uint8_t* bytes, Index size, Index room) {
    std::uint64_t word = 0;
    if (size > kWordBytes) {
      for (Index k = 0; k + kWordBytes < size; k += kWordBytes)
        word = mix(word + load_at<std::uint64_t>(bytes + k));
      word += load_at<std::uint64_t>(bytes + size - kWordBytes);
    } else if (room >= kWordBytes && std::endian::native == std::endian::little) {
      // In two steps, since a shift by all 64 bits is undefined.
      const std::uint64_t beyond = ~std::uint64_t{0} << (4 * size) << (4 * size);
      word = load_at<std::uint64_t>(bytes) & ~beyond;
    } else if (size > 0) {
      std::memcpy(&word, bytes, size);
    }
    return {bytes, size, word};
  }

  static Text within(Bytes buffer, Index begin, Index end) {
    if (begin < 0 || end < begin || end > std::ssize(buffer))
      reject("a text column is corrupt: a row points outside its buffer");
    return at(buffer.data() + begin, end - begin, std::ssize(buffer) - begin);
  }

  bool operator==(const Text& other) const {
    return word == other.word && size == other.size &&
           (size <= kWordBytes || std::memcmp(bytes, other.bytes, size) == 0);
  }
  friend std::uint64_t word_of(const Text& text) { return text.word; }
};

template <class Key>
class Encoder {
 public:
  Encoder(Index rows, Index limit) : rows_(rows), limit_(limit) {
    result_.narrow_codes.reserve(rows);
  }

  template <class KeyAt>
  void add(Index count, KeyAt key_at) {
    constexpr Index kRun = 2048;
    std::int32_t codes[kRun];
    for (Index first = 0; first < count && keys_.size() <= limit_; first += kRun) {
      const Index length = std::min(kRun, count - first);
      keys_.number_all(
          length, [&](Index i) { return key_at(first + i); }, codes,
          [&](Index i) { result_.first_rows.push_back(done_ + i); });
      store(std::span(codes, length));
    }
  }

  std::optional<Encoded> finish() {
    return keys_.size() <= limit_ ? std::optional(std::move(result_)) : std::nullopt;
  }

 private:
  void store(std::span<const std::int32_t> codes) {
    auto& [narrow, wide, first_rows] = result_;
    done_ += std::ssize(codes);
    if (keys_.size() - 1 <= std::numeric_limits<std::uint8_t>::max()) {
      narrow.insert(narrow.end(), codes.begin(), codes.end());
      return;
    }
    wide.reserve(rows_);
    wide.insert(wide.end(), narrow.begin(), narrow.end());
    narrow = std::vector<std::uint8_t>();
    wide.insert(wide.end(), codes.begin(), codes.end());
  }

  Index rows_;
  Index limit_;
  Index done_ = 0;
  Numbering<Key> keys_;
  Encoded result_;
};

Index rows_of(const TextRun& run) {
  if (run.layout == TextRun::Layout::views) return std::ssize(run.rows) / kViewBytes;
  const Index offset_bytes = run.layout == TextRun::Layout::offsets_32 ? 4 : 8;
  return std::max<Index>((std::ssize(run.rows) / offset_bytes) - 1, 0);
}

template <class Offset>
Text text_by_offsets(const std::uint8_t* offsets, Bytes buffer, Index row) {
  const std::uint8_t* at = offsets + (row * Index{sizeof(Offset)});
  return Text::within(buffer, load_at<Offset>(at), load_at<Offset>(at + sizeof(Offset)));
}

/// A view has the size, and then the text itself or else its start, its buffer and its offset.
Text text_by_view(const TextRun& run, Index row) {
  constexpr Index kInlineBytes = 12;
  const std::uint8_t* view = run.rows.data() + (row * kViewBytes);
  const Index size = load_at<std::uint32_t>(view);
  if (size <= kInlineBytes) return Text::at(view + 4, size, kInlineBytes);
  const std::size_t buffer = load_at<std::uint32_t>(view + 8);
  const Index begin = load_at<std::uint32_t>(view + 12);
  return Text::within(buffer < run.buffers.size() ? run.buffers[buffer] : Bytes(), begin,
                      begin + size);
}

/// Calls `use` with the number of words, and a function that gives each.
template <class Use>
void with_words(Bytes words, Index word_bytes, Use use) {
  const auto use_if_of = [&]<class Word>() {
    if (word_bytes != sizeof(Word)) return false;
    use(std::ssize(words) / word_bytes, [from = words.data()](Index i) -> std::uint64_t {
      return load_at<Word>(from + (i * Index{sizeof(Word)}));
    });
    return true;
  };
  const bool used = use_if_of.template operator()<std::uint8_t>() ||
                    use_if_of.template operator()<std::uint16_t>() ||
                    use_if_of.template operator()<std::uint32_t>() ||
                    use_if_of.template operator()<std::uint64_t>();
  if (!used) reject("labels of ", word_bytes, " bytes cannot be encoded");
}

}  // namespace

std::optional<Encoded> encode_words(Bytes labels, Index label_bytes, Index limit) {
  std::optional<Encoded> encoded;
  with_words(labels, label_bytes, [&](Index rows, auto word_at) {
    Encoder<std::uint64_t> encoder(rows, limit);
    encoder.add(rows, word_at);
    encoded = encoder.finish();
  });
  return encoded;
}

std::vector<std::uint8_t> levels_present(Bytes codes, Index code_bytes, Index levels) {
  constexpr Index kRun = 4096;  // After each, the search ends if it has seen all.
  std::vector<std::uint8_t> present(levels + 1);
  with_words(codes, code_bytes, [&](Index rows, auto code_at) {
    std::uint8_t* marks = present.data();
    Index unseen = 0;
    for (Index first = 0; first < rows && unseen < levels; first += kRun) {
      with_early_loads(
          first, std::min(first + kRun, rows),
          [=](Index i) { return std::min<std::uint64_t>(code_at(i), levels); },
          [marks](Index, std::uint64_t level) { marks[level] = 1; });
      while (unseen < levels && marks[unseen] != 0) ++unseen;
    }
  });
  present.pop_back();
  return present;
}

std::optional<Encoded> encode_text(std::span<const TextRun> runs, Index limit) {
  Index rows = 0;
  for (const TextRun& run : runs) rows += rows_of(run);
  Encoder<Text> encoder(rows, limit);
  for (const TextRun& run : runs) {
    const Bytes buffer = run.buffers.empty() ? Bytes() : run.buffers[0];
    const std::uint8_t* offsets = run.rows.data();
    if (run.layout == TextRun::Layout::views) {
      encoder.add(rows_of(run), [&](Index i) { return text_by_view(run, i); });
    } else if (run.layout == TextRun::Layout::offsets_32) {
      encoder.add(rows_of(run),
                  [=](Index i) { return text_by_offsets<std::int32_t>(offsets, buffer, i); });
    } else {
      encoder.add(rows_of(run),
                  [=](Index i) { return text_by_offsets<std::int64_t>(offsets, buffer, i); });
    }
  }
  return encoder.finish();
}

bool convert_decimals(std::span<const std::int64_t> words, Index words_each, int scale,
                      double* __restrict out) {
  const double divisor = std::pow(10.0, scale);  // A division rounds as reading the digits would.
  const Index count = std::ssize(words) / words_each;
  std::int64_t beyond = 0;
  const auto convert = [&](auto step) {
    for (Index i = 0; i < count; ++i) {
      const std::int64_t* value = words.data() + (i * step);
      out[i] = static_cast<double>(value[0]) / divisor;
      for (Index k = 1; k < step; ++k) beyond |= value[k] ^ (value[0] >> 63);
    }
  };
  words_each == 2 ? convert(std::integral_constant<Index, 2>()) : convert(words_each);
  return beyond == 0;
}

}  // namespace corefit::detail
