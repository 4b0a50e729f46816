// Rows that come a chunk at a time, here or on workers.
#pragma once

#include <deque>
#include <optional>

#include "corefit/data.hpp"
#include "dataset/row_stream.hpp"
#include "runtime/context.hpp"

namespace corefit::detail {

class ChunkStream final : public RowStream {
 public:
  /// Makes the first pass, which checks every value. Only a `panel` reads the chunks' keys.
  /// `rider` is as in FirstPassJob.
  ChunkStream(const ChunkSource& source, bool panel, std::shared_ptr<Context> context,
              std::shared_ptr<ChunkJob> rider = {});

  Index rows() const override { return facts_.rows; }
  const StreamFacts& facts() const override { return facts_; }
  void run(ChunkJob& job) override;
  std::optional<OwnedTable> find(const std::vector<Index>& rows) const override;
  std::optional<PoissonDraws> draw_pilot(const Vector& rates) const override;
  std::string describe_row(Index row) const override;

 private:
  void scan(ChunkJob& job) const;
  void check_unchanged(const ChunkRecord& record, std::size_t number) const;

  const ChunkSource& source_;
  bool panel_;
  std::shared_ptr<Context> context_;
  StreamFacts facts_;
  std::optional<std::vector<ChunkRecord>> records_;
  std::deque<KeptRows>
      kept_;  // The first pass's, and then those of the last passes that drew rows.
};

}  // namespace corefit::detail
