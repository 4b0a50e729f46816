// Fits on a subset of the rows, or on a sketch of them.
#pragma once

#include <cstdint>
#include <vector>

#include "corefit/data.hpp"
#include "corefit/result.hpp"

namespace corefit {

enum class Sampling : std::uint8_t { poisson, multinomial };

struct SamplingOptions : SubsampleOptions {
  Family family;
  Sampling sampling = Sampling::poisson;
  /// False fits the drawn rows without their inverse-probability weights. A logistic fit then
  /// corrects for the sampling by an offset (Wang, Zhang and Wang 2021).
  bool weighted = true;
};

struct UniformOptions : SamplingOptions {
  /// For a rare binary event: take every positive row, and about `size` of the others.
  bool keep_positives = false;
};

Fit fit_uniform(const Data& data, const UniformOptions& options = {});

enum class LeverageMethod : std::uint8_t { exact, sketch };

struct LeverageScoreOptions : WeightOptions {
  bool fit_intercept = false;
  LeverageMethod method = LeverageMethod::exact;
};

/// The diagonal of the hat matrix.
std::vector<double> leverage_scores(const Data& data, const LeverageScoreOptions& options = {});

struct LeverageOptions : SamplingOptions {
  double uniform_mix = 0.1;
  LeverageMethod method = LeverageMethod::exact;
};

/// Leverage sampling (Ma and Sun 2015). A GLM takes its leverages at a pilot fit.
Fit fit_leverage(const Data& data, const LeverageOptions& options = {});

enum class Criterion : std::uint8_t { l, a, prediction, matrix };

struct ScoreRule {
  Criterion criterion = Criterion::l;
  Matrix matrix;  ///< For Criterion::matrix: each row is a combination of the parameters.
};

/// Ai et al.'s delta, as a share of the mean size of a residual. No residual scores as less.
inline constexpr double kResidualFloor = 1e-6;

struct OptimalScoreOptions : WeightOptions, ScoreRule {
  std::span<const double> offset;
  bool standardize = false;
  double residual_floor = kResidualFloor;
};

/// The norm of each row's weighted gradient at the pilot's parameters, with the Hessian of all
/// rows.
std::vector<double> optimal_scores(const Data& data, const Fit& pilot,
                                   const OptimalScoreOptions& options = {});

/// How Poisson sampling keeps the probabilities below 1.
enum class Cap : std::uint8_t {
  automatic,  ///< As `pilot`, but only to normalise them, so that a gross outlier is still drawn.
  pilot,      ///< At a quantile of the pilot's scores, as Wang and Zou do.
  exact,      ///< As `inclusion_probabilities` does, for one more pass.
  none,
};
enum class Combine : std::uint8_t { pool, average };
enum class Pilot : std::uint8_t {
  balanced,  ///< Balances the classes, and covers rare columns.
  uniform,
};

struct OptimalOptions : UniformOptions, ScoreRule {
  Index pilot_size = 0;  ///< 0 picks a default.
  Pilot pilot = Pilot::balanced;
  double uniform_mix = 0.1;
  bool standardize = true;  ///< Centre and scale the columns for the L score.
  Combine combine = Combine::pool;
  Cap cap = Cap::automatic;
  double cap_factor = 5.0;  ///< Wang and Zou's b.
  double residual_floor = kResidualFloor;
};

/// Two-stage optimal subsampling (Ai et al. 2021; Wang and Zou 2021). `size` is the second stage's.
Fit fit_optimal(const Data& data, const OptimalOptions& options = {});

enum class Design : std::uint8_t { iboss, oss, d_optimal, d_optimal_diagonal };

struct SubdataOptions : SubsampleOptions {
  Design design = Design::iboss;
};

/// Least squares on rows that a deterministic design picks from X alone.
Fit fit_subdata(const Data& data, const SubdataOptions& options = {});

struct SketchOptions : SubsampleOptions {
  Family family;
};

/// Doubly sketching: 5 * size uniform rows, then a CountSketch down to `size`.
Fit fit_sketch(const Data& data, const SketchOptions& options = {});

}  // namespace corefit
