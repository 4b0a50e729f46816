#include "matrix/encoding.hpp"

#include <algorithm>
#include <bit>
#include <cstring>
#include <limits>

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

}  // namespace

std::optional<Encoded> encode_words(Bytes labels, Index label_bytes, Index limit) {
  const Index rows = std::ssize(labels) / label_bytes;
  Encoder<std::uint64_t> encoder(rows, limit);
  const auto add_if_of = [&]<class Word>() {
    if (label_bytes != sizeof(Word)) return false;
    encoder.add(rows, [from = labels.data()](Index i) -> std::uint64_t {
      return load_at<Word>(from + (i * Index{sizeof(Word)}));
    });
    return true;
  };
  const bool added = add_if_of.operator()<std::uint8_t>() || add_if_of.operator()<std::uint16_t>() ||
                     add_if_of.operator()<std::uint32_t>() || add_if_of.operator()<std::uint64_t>();
  return added ? encoder.finish() : std::nullopt;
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

}  // namespace corefit::detail
