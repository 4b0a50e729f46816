#include "estimators/open_dataset.hpp"

#include "dataset/underflow.hpp"
#include "runtime/errors.hpp"
#include "stream/chunk_stream.hpp"

namespace corefit::detail {

Dataset open_dataset(const Data& data, Values weights, Values offset, bool intercept,
                     const RunOptions& options, const OwnFields& own) {
  const PanelKeys keys = own.panel.value_or(PanelKeys());
  const Labels labels = own.labels.value_or(Labels());
  auto context = std::make_shared<Context>(options);
  if (const std::optional<MatrixView>& x = data.x())
    return {{*x, data.response(), weights, offset, keys, labels}, intercept, std::move(context)};
  if (!weights.empty() || !offset.empty() || !keys.empty() || !keys.period_weights.empty() ||
      !labels.groups.empty() || !std::ranges::all_of(labels.absorb, &ColumnView::empty)) {
    reject("with a source, the values for each row must come in its chunks");
  }
  Dataset dataset(
      std::make_shared<ChunkStream>(*data.source(), own.panel.has_value(), context, own.rider),
      intercept, context);
  const auto [absorb, groups] = dataset.label_counts();
  if (!own.labels && absorb + groups > 0)
    reject("only fit takes absorb and groups, but the source's chunks have them");
  if (!labels.absorb.empty() && std::ssize(labels.absorb) != absorb)
    reject("absorb names ", labels.absorb.size(), " factors, but the chunks have ", absorb);
  return dataset;
}

Dataset open_with_response(const Data& data, Values weights, Values offset, bool intercept,
                           const RunOptions& options, const OwnFields& own) {
  Dataset dataset = open_dataset(data, weights, offset, intercept, options, own);
  if (!dataset.has_response()) reject("y is missing");
  if (dataset.cols() == 0 && !intercept && dataset.label_counts().absorb == 0)
    reject("the model has no columns and no intercept");
  check_scales(dataset);
  return dataset;
}

void require_in_memory(const Data& data, const std::string& what) {
  if (data.source() != nullptr)
    reject(what,
           " cannot stream, because it keeps a value for each row. It needs the data in memory");
}

void require_columns(const Dataset& data, const char* function) {
  if (data.cols() == 0) reject(function, " chooses by the columns of X, and X has none. Use fit");
}

void require_plain_rows(const Dataset& data, const char* function) {
  if (!data.has_weights() && !data.totals().has_offset) return;
  reject(function, " takes no ", data.has_weights() ? "sample_weight" : "offset",
         ", but the source's chunks have one");
}

}  // namespace corefit::detail
